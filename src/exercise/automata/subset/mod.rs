//! From an NFA to a DFA, by the subset construction.

mod draft;
mod probe;
pub mod solution;

pub use probe::PROBE;

use super::trace::Trace;
use super::{MANY, Task, settings, show};
use crate::answer::{AutomatonForm, Field};
use crate::diagnostic::Result;
use crate::document::{Block, Text, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    ANY, Chaining, Conventions, Kind, Link, Metrics, Object, OldExercise, OldMark, OldMetric,
    OldQuestion, OldStatement, Product, SubsetNames, Topic,
};
use crate::formula::math;
use crate::notation::Source;
use crate::notation::regular::{Given, automaton};
use crate::theory::Shape;
use crate::theory::regular::{Automaton, States, Subsets, determinize};
use serde_json::{Map, Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::WithProbe(&PROBE));
const KIND_OLD: OldKind = OldKind {
    name: "subset",
    topic: Topic::Automata,
    settings: settings!["sink"],
    metrics: &[
        OldMetric::new("nfa_states", [3..=4, 4..=14, 6..=17]),
        OldMetric::new("dfa_states", [3..=4, 4..=6, 7..=9]),
        OldMetric::new("alphabet", [2..=2, 2..=3, 2..=3]),
        OldMetric::new("epsilon_arcs", [0..=1, 1..=MANY, 2..=MANY]),
        OldMetric::new("choices", [1..=MANY, 1..=MANY, 2..=MANY]),
        OldMetric::new("start_states", [1..=1, 1..=1, 1..=2]),
        OldMetric::new("thompson", [0..=0, ANY, ANY]),
        OldMetric::free("empty_set"),
    ],
    verdict: None,
    room: 24,
    questions: &[OldQuestion::new("table"), OldQuestion::new("dfa").follows("table")],
    chain: Chaining::new(&[Link::new(Object::Nfa, 'N').gives(Object::Dfa)]),
    example: "start: 0\naccept: 3\n0 a,b 0\n0 a 1\n1 ε 2\n1 b 2\n2 b 3\n",
    generators: &[Generator::first(draft::draft)],
    read: |source| Ok(Box::new(Determinization::read(source)?)),
};

struct Determinization {
    task: Task,
    subsets: Subsets,
}

/// The most states of an NFA whose subsets are short enough to serve as names.
const MOST_IN_NAME: usize = 6;

pub fn naming(nfa: &Automaton, conventions: &Conventions) -> SubsetNames {
    match conventions.subset_names {
        SubsetNames::Sets if nfa.states.len() > MOST_IN_NAME => SubsetNames::Letters,
        names => names,
    }
}

/// The construction on `nfa`, with its states named as the page names them.
pub fn on_page(nfa: &Automaton, subsets: &Subsets, conventions: &Conventions) -> Subsets {
    match naming(nfa, conventions) {
        SubsetNames::Letters => subsets.clone(),
        SubsetNames::Numbered => subsets.renamed(|state, _| format!("T{state}")),
        SubsetNames::Sets => subsets.renamed(|_, set| match set.is_empty() {
            true => "∅".to_owned(),
            false => format!("[{}]", nfa.names(set).join(" ")),
        }),
    }
}

/// The members of every set that is written, and the cells of the table.
pub fn work(subsets: &Subsets) -> usize {
    let members: usize = subsets.sets.iter().map(|set| set.len()).sum();
    members + subsets.moves.iter().flatten().map(|step| step.reached.len() + 1).sum::<usize>()
}

/// Asks for the construction, and fixes the names and the fate of the empty set.
pub fn question(nfa: &Automaton, keeps_sink: bool, conventions: &Conventions) -> Text {
    let sink = if keeps_sink { say!("subset.keep_empty") } else { say!("subset.omit_empty") };
    say!("subset.ask_table").then(order(nfa, conventions)).then(sink)
}

/// Fixes the names of the subsets, and the order in which they are found.
pub fn order(nfa: &Automaton, conventions: &Conventions) -> Text {
    let names = match naming(nfa, conventions) {
        SubsetNames::Letters => math!("A, B, C, …").into(),
        SubsetNames::Numbered => math!("T_0, T_1, T_2, …").into(),
        SubsetNames::Sets => say!("subset.by_members"),
    };
    let letters = Text::join(show::letters(nfa), ", ");
    if nfa.alphabet.len() > 1 {
        say!("subset.order", names = names, letters = letters)
    } else {
        say!("subset.names", names = names)
    }
}

impl Determinization {
    fn read(source: &Source) -> Result<Self> {
        let task = Task::read(source)?;
        let subsets = determinize(task.given.automaton(), task.keeps_sink)?;
        Ok(Self { task, subsets })
    }

    fn nfa(&self) -> &Automaton {
        self.task.given.automaton()
    }
}

impl OldExercise for Determinization {
    fn input(&self) -> String {
        self.task.write()
    }

    fn metrics(&self) -> Metrics {
        let (nfa, subsets) = (self.nfa(), &self.subsets);
        vec![
            ("work", work(subsets)),
            ("nfa_states", nfa.states.len()),
            ("dfa_states", subsets.sets.len()),
            ("alphabet", nfa.alphabet.len()),
            ("epsilon_arcs", nfa.epsilon_arcs()),
            ("choices", subsets.moves.iter().flatten().filter(|m| m.reached.len() > 1).count()),
            ("start_states", nfa.start.len()),
            ("thompson", matches!(self.task.given, Given::Regex(_)).into()),
            ("empty_set", subsets.reaches_empty_set().into()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.nfa().shape(shape);
    }

    fn answer(&self) -> Value {
        let Subsets { dfa, sets, .. } = &self.subsets;
        let members = sets.iter().map(|set| json!(self.nfa().names(set)));
        let subsets: Map<String, Value> = dfa.states.iter().cloned().zip(members).collect();
        json!({ "dfa": automaton::json(dfa), "subsets": subsets })
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let Subsets { dfa, sets, .. } = &self.subsets;
        let mut field = Field::automaton("dfa", say!("check.dfa"), dfa, AutomatonForm::Constructed);
        field.model = automaton::write_with_sets(dfa, sets, self.nfa());
        vec![field.of(&["table", "dfa"])]
    }

    fn checkpoints(&self) -> Vec<Field<'_>> {
        let (nfa, Subsets { dfa, sets, .. }) = (self.nfa(), &self.subsets);
        let set = |label, set: &States| Field::set("set", label, nfa.names(set), &nfa.states);
        let mut words = Vec::from_iter((0..nfa.alphabet.len()).map(|letter| vec![letter]));
        words.extend(Some(self.subsets.word_to_last()).filter(|word| word.len() > 1));
        let traces = words.into_iter().filter_map(|word| Trace::new(nfa, word).ok());
        let reached = traces
            .map(|trace| set(say!("subset.quiz_reached", word = trace.word()), trace.run.last()));
        let table = [set(say!("subset.quiz_start"), &sets[0])].into_iter().chain(reached);
        let table = table.chain([Field::count("states", say!("subset.quiz_states"), sets.len())]);
        let accepting = Field::count("accepting", say!("subset.quiz_accepting"), dfa.accept.len());
        table.map(|field| field.of(&["table"])).chain([accepting.of(&["dfa"])]).collect()
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let blocks = show::given(&self.task.given, say!("automaton.nfa"), conventions);
        let table = question(self.nfa(), self.task.keeps_sink, conventions);
        OldStatement::new(blocks, [table, say!("subset.ask_figure")])
    }

    fn product(&self, conventions: Option<&Conventions>) -> Option<Product> {
        let named = conventions.map(|conventions| on_page(self.nfa(), &self.subsets, conventions));
        Some(Product {
            object: Object::Dfa,
            text: automaton::write(&named.as_ref().unwrap_or(&self.subsets).dfa),
        })
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let (nfa, subsets) = (self.nfa(), &on_page(self.nfa(), &self.subsets, conventions));
        let mut blocks = vec![Block::Heading(say!("subset.heading_table"))];
        blocks.extend(solution::construction(nfa, subsets));
        blocks.extend([
            Block::Heading(say!("subset.heading_figure")),
            solution::acceptance(nfa, subsets).into(),
            Block::Result(vec![show::figure(&subsets.dfa)]),
        ]);
        blocks
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        let subsets = on_page(self.nfa(), &self.subsets, conventions);
        let table = solution::table(self.nfa(), &subsets);
        vec![Block::Row(vec![table.into(), show::figure(&subsets.dfa)])]
    }

    fn marking(&self) -> Vec<OldMark> {
        // A start state that its closure does not enlarge is only copied.
        let start = if self.subsets.sets[0] == self.nfa().start { 1 } else { 2 };
        vec![
            OldMark::new(start, say!("subset.mark_start")).of("table"),
            OldMark::new(7 - start, say!("subset.mark_table")).of("table"),
            OldMark::new(1, say!("subset.mark_accept")).of("dfa"),
            OldMark::new(2, say!("subset.mark_figure")).of("dfa"),
        ]
    }

    fn answer_table(&self, _: &Conventions) -> Option<Vec<Text>> {
        Some(solution::header(self.nfa()))
    }
}
