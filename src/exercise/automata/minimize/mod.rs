//! The minimal DFA, by refining a partition of the states.

mod draft;
mod solution;

use super::{Task, show, subset};
use crate::diagnostic::Result;
use crate::document::{Block, say};
use crate::exercise::{ANY, Conventions, Exercise, Kind, Mark, Metric, Metrics, Topic};
use crate::formula::Math;
use crate::notation::Source;
use crate::notation::regular::automaton;
use crate::theory::Shape;
use crate::theory::regular::{Dfa, Minimization, Subsets, determinize, minimize};
use serde_json::{Value, json};

const MANY: usize = usize::MAX;

pub const KIND: Kind = Kind {
    name: "minimize",
    topic: Topic::Automata,
    settings: Task::SETTINGS,
    metrics: &[
        Metric::new("states", [4..=5, 6..=8, 9..=10]),
        Metric::new("dfa_states", [3..=4, 3..=5, 5..=7]),
        Metric::new("merged", [1..=MANY, 1..=MANY, 2..=MANY]),
        Metric::new("rounds", [1..=2, 2..=MANY, 3..=MANY]),
        Metric::new("alphabet", [2..=2, 2..=2, 2..=2]),
        Metric::new("unreachable", [0..=0, 0..=1, 0..=1]),
        Metric::new("partial", [0..=0, ANY, ANY]),
    ],
    verdict: None,
    room: 18,
    example: "start: A\naccept: E\nA a B\nA b C\nB a B\nB b D\nC a B\nC b C\nD a B\nD b E\nE a B\nE b C\n",
    draft: draft::draft,
    read,
};

struct Reduction {
    task: Task,
    /// The subset construction, if what is given is not deterministic.
    subsets: Option<Subsets>,
    dfa: Dfa,
    minimization: Minimization,
}

fn read(source: &Source) -> Result<Box<dyn Exercise>> {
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
    Ok(Box::new(Reduction { task, subsets, dfa, minimization }))
}

impl Reduction {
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

impl Exercise for Reduction {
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

    fn answer_text(&self) -> String {
        let Minimization { complete, classes, minimal, .. } = &self.minimization;
        automaton::write_with_sets(minimal, classes, complete)
    }

    fn statement(&self, conventions: &Conventions) -> Vec<Block> {
        let Task { given, keeps_sink } = &self.task;
        let noun = if self.subsets.is_some() { "automaton.nfa" } else { "automaton.dfa" };
        let mut blocks = show::given(given, say!(noun), conventions);
        let first = self.subsets.as_ref().map(|_| subset::question(given.automaton(), *keeps_sink));
        let classes = say!("minimize.ask_classes", sink = Math::name(&self.dfa.sink_name()));
        let dead = if *keeps_sink { "minimize.keep_dead" } else { "minimize.omit_dead" };
        let figure = say!("minimize.ask_figure").then(say!(dead));
        blocks.push(Block::questions(first.into_iter().chain([classes, figure])));
        blocks
    }

    fn solution(&self, _: &Conventions) -> Vec<Block> {
        solution::solution(self)
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        let nfa = self.task.given.automaton();
        let table =
            self.subsets.as_ref().map(|subsets| subset::solution::table(nfa, subsets).into());
        let done = &self.minimization;
        table
            .into_iter()
            .chain([solution::classes(done).into(), show::figure(&done.minimal)])
            .collect()
    }

    fn marking(&self) -> Vec<Mark> {
        let subsets = self.subsets.as_ref().map(|_| Mark::new(6, say!("minimize.mark_subsets")));
        let own = [
            Mark::new(2, say!("minimize.mark_start")),
            Mark::new(5, say!("minimize.mark_rounds")),
            Mark::new(3, say!("minimize.mark_figure")),
        ];
        subsets.into_iter().chain(own).collect()
    }
}
