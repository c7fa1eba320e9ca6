//! The short question: which subset a word reaches.

use super::{Determinization, draft};
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Block, say};
use crate::exercise::OldKind;
use crate::exercise::automata::trace::Trace;
use crate::exercise::automata::{MANY, PROBE_LINE, aim, settings, show};
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Conventions, Kind, Link, Metrics, Object, OldExercise, OldMark, OldMetric,
    OldStatement,
};
use crate::notation::Source;
use crate::notation::regular::automaton;
use crate::theory::Shape;
use serde_json::{Value, json};

pub const PROBE: Kind = Kind::old(&PROBE_OLD, Variant::Probe);
const PROBE_OLD: OldKind = OldKind {
    settings: settings!["sink", "word", "ask"],
    metrics: &[
        OldMetric::new("nfa_states", [3..=4, 5..=6, 6..=7]),
        OldMetric::new("letters", [2..=2, 2..=3, 4..=4]),
        OldMetric::new("alphabet", [2..=2, 2..=3, 2..=3]),
        OldMetric::new("epsilon_arcs", [1..=1, 2..=3, 3..=4]),
        OldMetric::new("choices", [0..=MANY, 1..=MANY, 2..=MANY]),
        OldMetric::new("members", [1..=3, 2..=4, 2..=5]),
        OldMetric::free("accepted"),
    ],
    verdict: Some("accepted"),
    room: 10,
    questions: &[],
    chain: Chaining {
        word: Some(aim::word),
        unbounded: &["nfa_states", "epsilon_arcs"],
        ..Chaining::new(&[Link::new(Object::Nfa, 'N')])
    },
    example: "ask: probe\nword: a b\nstart: 0\naccept: 3\n0 a,b 0\n0 a 1\n1 ε 2\n1 b 2\n2 b 3\n",
    generators: &[Generator::first(draft::probe)],
    read,
    ..super::KIND_OLD
};

struct Reach {
    whole: Determinization,
    trace: Trace,
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let whole = Determinization::read(source)?;
    let word = match source.setting("word") {
        Some(value) => automaton::read_word(value, whole.nfa())?,
        None => whole.subsets.word_to_last(),
    };
    let trace = Trace::new(whole.nfa(), word)?;
    Ok(Box::new(Reach { whole, trace }))
}

impl OldExercise for Reach {
    fn input(&self) -> String {
        let word = automaton::write_word(&self.trace.word, &self.trace.nfa);
        format!("{PROBE_LINE}{word}{}", self.whole.input())
    }

    fn metrics(&self) -> Metrics {
        let Trace { nfa, word, run } = &self.trace;
        vec![
            ("work", self.trace.work()),
            ("nfa_states", nfa.states.len()),
            ("letters", word.len()),
            ("alphabet", nfa.alphabet.len()),
            ("epsilon_arcs", nfa.epsilon_arcs()),
            ("choices", run.choices()),
            ("members", run.last().len()),
            ("accepted", run.is_accepted.into()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.trace.shape(shape);
    }

    fn answer(&self) -> Value {
        let (mut answer, Trace { nfa, run, .. }) = (self.whole.answer(), &self.trace);
        answer["subset"] = json!(nfa.names(run.last()));
        answer["accepted"] = run.is_accepted.into();
        answer
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let Trace { nfa, run, .. } = &self.trace;
        vec![
            Field::set("subset", say!("subset.typed_subset"), nfa.names(run.last()), &nfa.states)
                .weighing(3),
            Field::flag("accepted", say!("subset.typed_final"), run.is_accepted),
        ]
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let task = &self.whole.task;
        let blocks = show::given(&task.given, say!("automaton.nfa"), conventions);
        let mut ask = say!("subset.probe", word = self.trace.word());
        if !task.keeps_sink {
            ask = ask.then(say!("subset.probe_empty"));
        }
        OldStatement::new(blocks, [ask])
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let mut blocks = vec![say!("subset.probe_method").into()];
        blocks.extend(self.trace.steps());
        blocks.extend([self.trace.ending().into(), Block::Result(self.results(conventions))]);
        blocks
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        let Trace { nfa, run, .. } = &self.trace;
        let key = match run.is_accepted {
            true => "subset.reaches_accepting",
            false if run.last().is_empty() && !self.whole.task.keeps_sink => "subset.reaches_none",
            false => "subset.reaches_other",
        };
        vec![say!(key, word = self.trace.word(), set = show::set(nfa, run.last())).into()]
    }

    fn marking(&self) -> Vec<OldMark> {
        vec![
            OldMark::new(3, say!("subset.mark_subset")),
            OldMark::new(1, say!("subset.mark_is_final")),
        ]
    }
}
