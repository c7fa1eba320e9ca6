//! The short question: how many states the minimal DFA has, and how many of them accept.

use super::{Reduction, draft, solution};
use crate::answer::Field;
use crate::document::{Block, Text, say};
use crate::exercise::OldKind;
use crate::exercise::automata::{PROBE_LINE, settings, show, subset};
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Conventions, Kind, Link, Metrics, Object, OldExercise, OldMark, OldMetric,
    OldStatement,
};
use crate::notation::regular::Given;
use crate::theory::Shape;
use serde_json::Value;

pub const PROBE: Kind = Kind::old(&PROBE_OLD, Variant::Probe);
const PROBE_OLD: OldKind = OldKind {
    settings: settings!["sink", "ask"],
    metrics: &[
        OldMetric::new("states", [4..=4, 5..=6, 7..=8]),
        OldMetric::new("dfa_states", [2..=4, 3..=6, 4..=8]),
        OldMetric::new("alphabet", [2..=2, 2..=2, 2..=2]),
        OldMetric::free("regex"),
        OldMetric::free("minimal"),
    ],
    verdict: Some("minimal"),
    room: 5,
    questions: &[],
    chain: Chaining::new(&[Link::new(Object::Dfa, 'M'), Link::new(Object::Nfa, 'N').undrawn()]),
    example: "ask: probe\n(a|b)*abb\n",
    generators: &[Generator::first(draft::probe)],
    read: |source| Ok(Box::new(Count(Reduction::read(source)?))),
    ..super::KIND_OLD
};

struct Count(Reduction);

impl Count {
    /// The states of the minimal DFA, and the accepting ones.
    fn counts(&self) -> (usize, usize) {
        let minimal = &self.0.minimization.minimal;
        (minimal.states.len(), minimal.accept.len())
    }

    /// Whether the DFA loses no state. It may still gain a sink.
    fn is_minimal(&self) -> bool {
        let Reduction { dfa, minimization: done, .. } = &self.0;
        dfa.unreachable().is_empty() && done.merged() == 0 && self.counts().0 >= dfa.states.len()
    }

    fn result(&self) -> Text {
        let (states, accepting) = self.counts();
        let counts = say!("minimize.size", n = states).then(match accepting {
            0 => say!("minimize.count_none"),
            n => say!("minimize.count_accepting", n = n),
        });
        let verdict = match self.is_minimal() {
            _ if self.0.subsets.is_some() => return counts,
            true if states > self.0.dfa.states.len() => "minimize.lacks_sink",
            true => "minimize.is_minimal",
            false => "minimize.not_minimal",
        };
        say!(verdict).then(counts)
    }
}

impl OldExercise for Count {
    fn input(&self) -> String {
        format!("{PROBE_LINE}{}", self.0.input())
    }

    fn metrics(&self) -> Metrics {
        let Reduction { task, dfa, minimization: done, .. } = &self.0;
        vec![
            ("work", self.0.work() - done.minimal.transitions.len()),
            ("states", dfa.states.len()),
            ("dfa_states", self.counts().0),
            ("alphabet", dfa.alphabet.len()),
            ("regex", matches!(task.given, Given::Regex(_)).into()),
            ("minimal", self.is_minimal().into()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.0.shape(shape);
    }

    fn answer(&self) -> Value {
        let (mut answer, (states, accepting)) = (self.0.answer(), self.counts());
        answer["states"] = states.into();
        answer["accepting"] = accepting.into();
        answer["minimal"] = self.is_minimal().into();
        answer
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let (states, accepting) = self.counts();
        let verdict = self
            .0
            .subsets
            .is_none()
            .then(|| Field::flag("minimal", say!("minimize.typed_minimal"), self.is_minimal()));
        let counts = [
            Field::count("states", say!("minimize.typed_states"), states),
            Field::count("accepting", say!("minimize.typed_accepting"), accepting),
        ];
        verdict.into_iter().chain(counts).collect()
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let Reduction { task, subsets, .. } = &self.0;
        let given = |noun| show::given(&task.given, say!(noun), conventions);
        let (blocks, ask) = match (&task.given, subsets) {
            (Given::Regex(expression), _) => {
                (vec![show::expression(expression, conventions).into()], "minimize.probe_regex")
            }
            (_, Some(_)) => (given("automaton.nfa"), "minimize.probe_nfa"),
            (_, None) => (given("automaton.dfa"), "minimize.probe_dfa"),
        };
        let sink = if task.keeps_sink { "minimize.count_sink" } else { "minimize.skip_sink" };
        OldStatement::new(blocks, [say!(ask).then(say!(sink))])
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let page = self.0.on_page(conventions);
        let (mut blocks, done) = (Vec::new(), &page.minimization);
        if let Given::Regex(expression) = &page.task.given {
            let thompson = &expression.thompson;
            blocks.push(say!("minimize.by_thompson").into());
            blocks.push(show::piece(thompson, thompson.root()));
        }
        if let Some(subsets) = &page.subsets {
            blocks.push(say!("minimize.by_subsets").into());
            blocks.push(subset::solution::table(page.task.given.automaton(), subsets).into());
        }
        blocks.extend(solution::rounds(&page, conventions));
        blocks.extend(solution::findings(&page, conventions));
        let accepting = done.minimal.accept.iter().map(|&state| &done.classes[state]);
        let classes = Text::series(accepting.map(|class| show::set(&done.complete, class)));
        let accepting = match self.counts().1 {
            0 => say!("automaton.empty_language"),
            n => say!("minimize.accepting_classes", n = n, classes = classes),
        };
        let remarks = [accepting].into_iter().chain(solution::dead_class(&page));
        blocks.push(Text::join(remarks, " ").into());
        blocks.push(Block::Result(self.results(conventions)));
        blocks
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        vec![self.result().into()]
    }

    fn marking(&self) -> Vec<OldMark> {
        vec![
            OldMark::new(2, say!("minimize.mark_count")),
            OldMark::new(1, say!("minimize.mark_count_accepting")),
        ]
    }
}
