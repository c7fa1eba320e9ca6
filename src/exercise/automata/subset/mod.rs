//! From an NFA to a DFA, by the subset construction.

mod draft;
mod probe;
pub mod solution;

use super::trace::Trace;
use super::{DfaInput, settings, show};
use crate::answer::AutomatonForm;
use crate::exercise::SubsetNames;
use crate::exercise::prelude::*;
use crate::formula::math;
use crate::notation::regular::{Given, automaton};
use crate::theory::regular::{Automaton, States, Subsets, determinize};

pub const KIND: Kind = Kind {
    name: "subset",
    topic: Topic::Automata,
    variant: Variant::WithProbe(&probe::PROBE),
    settings: settings!["sink"],
    verdict: None,
    room: 24,
    chain: Chaining::new(&[Link::new(Object::Nfa, 'N').gives(Object::Dfa)]),
    example: "start: 0\naccept: 3\n0 a,b 0\n0 a 1\n1 ε 2\n1 b 2\n2 b 3\n",
    generators: &[Generator::first(draft::draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[TABLE, DFA] },
};

const METRICS: &[Metric<Determinization>] = &[
    Metric::new("nfa_states", [3..=4, 4..=14, 6..=17], |it| it.nfa().states.len()),
    Metric::new("dfa_states", [3..=4, 4..=6, 7..=9], |it| it.subsets.sets.len()),
    Metric::new("alphabet", [2..=2, 2..=3, 2..=3], |it| it.nfa().alphabet.len()),
    Metric::new("epsilon_arcs", [0..=1, 1..=MANY, 2..=MANY], |it| it.nfa().epsilon_arcs()),
    Metric::new("choices", [1..=MANY, 1..=MANY, 2..=MANY], |it| {
        it.subsets.moves.iter().flatten().filter(|step| step.reached.len() > 1).count()
    }),
    Metric::new("start_states", [1..=1, 1..=1, 1..=2], |it| it.nfa().start.len()),
    Metric::new("thompson", [0..=0, ANY, ANY], |it| {
        matches!(it.task.given, Given::Regex(_)).into()
    }),
    Metric::free("empty_set", |it| it.subsets.reaches_empty_set().into()),
];

const TABLE: Question<Determinization> = Question {
    work: |it| work(&it.subsets),
    prompt: |it, conventions| question(&it.task, conventions).into(),
    heading: |_, _| KIND.say("heading_table"),
    solution: |it, conventions| solution::construction(it.nfa(), &it.on_page(conventions)),
    marks: |it| {
        // A start state that its closure does not enlarge is only copied.
        let start = if it.subsets.sets[0] == it.nfa().start { 1 } else { 2 };
        KIND.marks(&[(start, "mark_start"), (7 - start, "mark_table")])
    },
    fields: |it, _| vec![field(it.nfa(), &it.subsets)],
    checkpoints: |it| {
        let (nfa, sets) = (it.nfa(), &it.subsets.sets);
        let set = |label, set: &States| Field::set("set", label, nfa.names(set), &nfa.states);
        let mut words = Vec::from_iter((0..nfa.alphabet.len()).map(|letter| vec![letter]));
        words.extend(Some(it.subsets.word_to_last()).filter(|word| word.len() > 1));
        let traces = words.into_iter().filter_map(|word| Trace::new(nfa, word).ok());
        let reached = traces
            .map(|trace| set(say!("subset.quiz_reached", word = trace.word()), trace.run.last()));
        let count = Field::count("states", KIND.say("quiz_states"), sets.len());
        [set(KIND.say("quiz_start"), &sets[0])].into_iter().chain(reached).chain([count]).collect()
    },
    room: |it, _| Room::Table(solution::header(it.nfa())),
    ..Question::named("table")
};

const DFA: Question<Determinization> = Question {
    prompt: |_, _| KIND.say("ask_figure").into(),
    heading: |_, _| KIND.say("heading_figure"),
    solution: |it, conventions| {
        let subsets = it.on_page(conventions);
        let figure = Block::Result(vec![show::figure(&subsets.dfa)]);
        vec![solution::acceptance(it.nfa(), &subsets).into(), figure]
    },
    marks: |_| KIND.marks(&[(1, "mark_accept"), (2, "mark_figure")]),
    fields: TABLE.fields,
    checkpoints: |it| {
        vec![Field::count("accepting", KIND.say("quiz_accepting"), it.subsets.dfa.accept.len())]
    },
    ..Question::named("dfa").follows("table")
};

struct Determinization {
    task: DfaInput,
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

/// Asks for the construction, and fixes the names and whether the empty set is a state.
pub(super) fn question(task: &DfaInput, conventions: &Conventions) -> Text {
    let sink = KIND.say(if task.keeps_sink { "keep_empty" } else { "omit_empty" });
    KIND.say("ask_table").then(order(task.given.automaton(), conventions)).then(sink)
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

/// The DFA as a student types it, with the set that each state stands for.
pub fn field<'a>(nfa: &Automaton, Subsets { dfa, sets, .. }: &Subsets) -> Field<'a> {
    let mut field = Field::automaton("dfa", say!("check.dfa"), dfa, AutomatonForm::Constructed);
    field.model = automaton::write_with_sets(dfa, sets, nfa);
    field
}

/// The members of each subset, by its name.
pub fn members_json(nfa: &Automaton, Subsets { dfa, sets, .. }: &Subsets) -> Value {
    dfa.states.iter().zip(sets.iter().map(|set| nfa.names(set))).collect()
}

fn read(source: &Source) -> Result<Determinization> {
    let task = DfaInput::read(source)?;
    let subsets = determinize(task.given.automaton(), task.keeps_sink)?;
    Ok(Determinization { task, subsets })
}

impl Determinization {
    fn nfa(&self) -> &Automaton {
        self.task.given.automaton()
    }

    fn on_page(&self, conventions: &Conventions) -> Subsets {
        on_page(self.nfa(), &self.subsets, conventions)
    }
}

impl Exercise for Determinization {
    fn input(&self) -> String {
        self.task.write()
    }

    fn shape(&self, shape: &mut Shape) {
        self.nfa().shape(shape);
    }

    fn answer(&self) -> Value {
        let subsets = members_json(self.nfa(), &self.subsets);
        json!({ "dfa": automaton::json(&self.subsets.dfa), "subsets": subsets })
    }

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        Preamble::new(show::given(&self.task.given, say!("automaton.nfa"), conventions))
    }

    fn summary(&self, conventions: &Conventions) -> Option<Vec<Block>> {
        let subsets = self.on_page(conventions);
        let table = solution::table(self.nfa(), &subsets);
        Some(vec![Block::Row(vec![table.into(), show::figure(&subsets.dfa)])])
    }

    fn product(&self, conventions: Option<&Conventions>) -> Option<Product> {
        let named = conventions.map(|conventions| self.on_page(conventions));
        let text = automaton::write(&named.as_ref().unwrap_or(&self.subsets).dfa);
        Some(Product { object: Object::Dfa, text })
    }
}
