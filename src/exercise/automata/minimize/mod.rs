//! The minimal DFA, by refining a partition of the states.

mod draft;
mod probe;
mod solution;
mod staircase;

pub use probe::PROBE;

use super::{MANY, Task, settings, show, subset};
use crate::answer::{AutomatonForm, Field};
use crate::diagnostic::Result;
use crate::document::{Block, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    ANY, Chaining, Conventions, Kind, Link, Metrics, Minimisation, Object, OldExercise, OldMark,
    OldMetric, OldQuestion, OldStatement, Product, Topic,
};
use crate::formula::Math;
use crate::notation::Source;
use crate::notation::regular::automaton;
use crate::theory::Shape;
use crate::theory::regular::{Dfa, Minimization, Subsets, determinize, minimize};
use serde_json::{Value, json};
use std::borrow::Cow;

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::WithProbe(&PROBE));
const KIND_OLD: OldKind = OldKind {
    name: "minimize",
    topic: Topic::Automata,
    settings: settings!["sink"],
    metrics: &[
        OldMetric::new("states", [4..=5, 6..=8, 9..=10]),
        OldMetric::new("dfa_states", [3..=4, 3..=5, 5..=7]),
        OldMetric::new("merged", [1..=MANY, 1..=MANY, 2..=MANY]),
        OldMetric::new("rounds", [1..=2, 2..=MANY, 3..=MANY]),
        OldMetric::new("alphabet", [2..=2, 2..=2, 2..=2]),
        OldMetric::new("unreachable", [0..=0, 0..=1, 0..=1]),
        OldMetric::new("partial", [0..=0, ANY, ANY]),
    ],
    verdict: None,
    room: 18,
    questions: &[
        OldQuestion::new("subsets"),
        OldQuestion::new("classes").follows("subsets"),
        OldQuestion::new("dfa").needs(&["classes"]).follows("subsets"),
    ],
    chain: Chaining::new(&[
        Link::new(Object::Dfa, 'M').gives(Object::Dfa).by("dfa"),
        Link::new(Object::Nfa, 'N').gives(Object::Dfa).by("dfa").undrawn(),
    ]),
    example: "start: A\naccept: E\nA a B\nA b C\nB a B\nB b D\nC a B\nC b C\nD a B\nD b E\nE a B\nE b C\n",
    generators: &[Generator::first(draft::draft)],
    read: |source| Ok(Box::new(Reduction::read(source)?)),
};

#[derive(Clone)]
struct Reduction {
    task: Task,
    /// The subset construction, if what is given is not deterministic.
    subsets: Option<Subsets>,
    dfa: Dfa,
    minimization: Minimization,
}

impl Reduction {
    fn read(source: &Source) -> Result<Self> {
        let task = Task::read(source)?;
        let given = task.given.automaton();
        let (dfa, subsets) = match Dfa::new(given) {
            Some(dfa) => (dfa, None),
            None => {
                let subsets = determinize(given, task.keeps_sink)?;
                (subsets.dfa.clone(), Some(subsets))
            }
        };
        let minimization = minimize(&dfa, task.keeps_sink)?;
        Ok(Self { task, subsets, dfa, minimization })
    }

    /// The same, with the states of a subset construction named as the page names them.
    fn on_page(&self, conventions: &Conventions) -> Cow<'_, Self> {
        let Some(subsets) = &self.subsets else { return Cow::Borrowed(self) };
        let subsets = subset::on_page(self.task.given.automaton(), subsets, conventions);
        let (task, dfa) = (self.task.clone(), subsets.dfa.clone());
        let minimization = minimize(&dfa, task.keeps_sink).expect("names do not change its size");
        Cow::Owned(Self { task, subsets: Some(subsets), dfa, minimization })
    }

    fn is_by_pairs(&self, conventions: &Conventions) -> bool {
        conventions.minimisation == Minimisation::Staircase
            && self.minimization.complete.states.len() <= staircase::MOST_STATES
    }

    /// Members of partitions, cells of tables, and the states and arcs of the result.
    fn work(&self) -> usize {
        let done = &self.minimization;
        let examined = done.rounds.iter().flat_map(|round| done.examined(round));
        let rows: usize = examined.map(|block| done.blocks[block].len()).sum();
        self.subsets.as_ref().map_or(0, subset::work)
            + done.rounds.len() * done.complete.states.len()
            + rows * self.dfa.alphabet.len()
            + done.minimal.states.len()
            + done.minimal.transitions.len()
    }
}

impl OldExercise for Reduction {
    fn input(&self) -> String {
        self.task.write()
    }

    fn metrics(&self) -> Metrics {
        let done = &self.minimization;
        vec![
            ("work", self.work()),
            ("states", self.dfa.states.len()),
            ("dfa_states", done.minimal.states.len()),
            ("merged", done.merged()),
            ("rounds", done.rounds.len() - 1),
            ("alphabet", self.dfa.alphabet.len()),
            ("unreachable", self.dfa.unreachable().len()),
            ("partial", (!done.missing.is_empty()).into()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.task.given.automaton().shape(shape);
    }

    fn answer(&self) -> Value {
        let Minimization { complete, classes, minimal, .. } = &self.minimization;
        let classes: Vec<_> = classes.iter().map(|class| complete.names(class)).collect();
        json!({ "dfa": automaton::json(minimal), "classes": classes })
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let Minimization { complete, classes, minimal, dead, .. } = &self.minimization;
        let dfa =
            Field::automaton("dfa", say!("check.minimal_dfa"), minimal, AutomatonForm::Minimal);
        let classes = classes.iter().map(|class| complete.names(class)).collect();
        let aside = dead.iter().flat_map(|dead| complete.names(dead)).collect();
        let classes = Field::partition(
            "classes",
            say!("minimize.typed_classes"),
            classes,
            &complete.states,
            aside,
        );
        // The classes of an NFA's subsets go by names that depend on the course.
        let classes =
            self.subsets.is_none().then(|| classes.of(&["classes"]).supplementary().weighing(3));
        classes.into_iter().chain([dfa.of(&["dfa"])]).collect()
    }

    fn checkpoints(&self) -> Vec<Field<'_>> {
        let Minimization { complete, classes, minimal, dead, .. } = &self.minimization;
        let given = &self.dfa.states;
        let class = |state: &String| {
            let mut all = classes.iter().chain(dead).map(|class| complete.names(class));
            let mut class = all.find(|class| class.contains(&&**state)).unwrap_or_default();
            class.retain(|name| given.iter().any(|state| state == name));
            let label = say!("minimize.quiz_class", state = Math::name(state));
            Field::set("class", label, class, given).of(&["classes"])
        };
        let counts = [
            Field::count("states", say!("minimize.typed_states"), minimal.states.len()),
            Field::count("accepting", say!("minimize.typed_accepting"), minimal.accept.len()),
        ];
        let classes = given.iter().filter(|_| self.subsets.is_none()).map(class);
        classes.chain(counts.map(|field| field.of(&["dfa"]))).collect()
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let Task { given, keeps_sink } = &self.task;
        let noun = if self.subsets.is_some() { "automaton.nfa" } else { "automaton.dfa" };
        let blocks = show::given(given, say!(noun), conventions);
        let first = self
            .subsets
            .as_ref()
            .map(|_| subset::question(given.automaton(), *keeps_sink, conventions));
        let method = if self.is_by_pairs(conventions) { "ask_pairs" } else { "ask_classes" };
        let sink = Math::name(&self.on_page(conventions).dfa.sink_name());
        let classes = say!(format!("minimize.{method}"), sink = sink);
        let dead = if *keeps_sink { "minimize.keep_dead" } else { "minimize.omit_dead" };
        let figure = say!("minimize.ask_figure").then(say!(dead));
        OldStatement::new(blocks, first.into_iter().chain([classes, figure]))
    }

    fn product(&self, conventions: Option<&Conventions>) -> Option<Product> {
        let page = conventions.map_or(Cow::Borrowed(self), |conventions| self.on_page(conventions));
        Some(Product { object: Object::Dfa, text: automaton::write(&page.minimization.minimal) })
    }

    fn has(&self, question: &str) -> bool {
        question != "subsets" || self.subsets.is_some()
    }

    fn work_on(&self, question: &str) -> usize {
        let minimal = &self.minimization.minimal;
        let figure = minimal.states.len() + minimal.transitions.len();
        match question {
            "classes" => self.work() - figure - self.subsets.as_ref().map_or(0, subset::work),
            "dfa" => figure,
            _ => 0,
        }
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        solution::solution(&self.on_page(conventions), conventions)
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        let (nfa, page) = (self.task.given.automaton(), self.on_page(conventions));
        let table = |subsets| subset::solution::table(nfa, subsets).into();
        let mut blocks: Vec<Block> = page.subsets.iter().map(table).collect();
        blocks.extend(solution::findings(&page, conventions));
        blocks.push(show::figure(&page.minimization.minimal));
        blocks
    }

    fn marking(&self) -> Vec<OldMark> {
        let subsets = self
            .subsets
            .as_ref()
            .map(|_| OldMark::new(6, say!("minimize.mark_subsets")).of("subsets"));
        let own = [
            OldMark::new(2, say!("minimize.mark_start")).of("classes"),
            OldMark::new(5, say!("minimize.mark_rounds")).of("classes"),
            OldMark::new(3, say!("minimize.mark_figure")).of("dfa"),
        ];
        subsets.into_iter().chain(own).collect()
    }
}
