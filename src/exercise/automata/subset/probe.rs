//! The short question: which subset a word reaches.

use super::{Determinization, KIND, draft};
use crate::exercise::automata::trace::Trace;
use crate::exercise::automata::{PROBE_LINE, aim, settings, show};
use crate::exercise::prelude::*;
use crate::notation::regular::automaton;

pub const PROBE: Kind = Kind {
    name: "subset",
    topic: Topic::Automata,
    variant: Variant::Probe,
    settings: settings!["sink", "word", "ask"],
    verdict: Some("accepted"),
    room: 10,
    chain: Chaining {
        word: Some(aim::word),
        unbounded: &["nfa_states", "epsilon_arcs"],
        ..Chaining::new(&[Link::new(Object::Nfa, 'N')])
    },
    example: "ask: probe\nword: a b\nstart: 0\naccept: 3\n0 a,b 0\n0 a 1\n1 ε 2\n1 b 2\n2 b 3\n",
    generators: &[Generator::first(draft::probe)],
    solver: &Solver { read, metrics: METRICS, questions: &[SUBSET] },
};

const METRICS: &[Metric<Reach>] = &[
    Metric::new("nfa_states", [3..=4, 5..=6, 6..=7], |it| it.trace.nfa.states.len()),
    Metric::new("letters", [2..=2, 2..=3, 4..=4], |it| it.trace.word.len()),
    Metric::new("alphabet", [2..=2, 2..=3, 2..=3], |it| it.trace.nfa.alphabet.len()),
    Metric::new("epsilon_arcs", [1..=1, 2..=3, 3..=4], |it| it.trace.nfa.epsilon_arcs()),
    Metric::new("choices", [0..=MANY, 1..=MANY, 2..=MANY], |it| it.trace.run.choices()),
    Metric::new("members", [1..=3, 2..=4, 2..=5], |it| it.trace.run.last().len()),
    Metric::free("accepted", |it| it.trace.run.is_accepted.into()),
];

const SUBSET: Question<Reach> = Question {
    work: |it| it.trace.work(),
    prompt: |it, _| {
        let ask = say!("subset.probe", word = it.trace.word());
        if it.whole.task.keeps_sink { ask } else { ask.then(KIND.say("probe_empty")) }.into()
    },
    solution: |it, _| {
        let (nfa, run) = (&it.trace.nfa, &it.trace.run);
        let key = match run.is_accepted {
            true => "subset.reaches_accepting",
            false if run.last().is_empty() && !it.whole.task.keeps_sink => "subset.reaches_none",
            false => "subset.reaches_other",
        };
        let result = say!(key, word = it.trace.word(), set = show::set(nfa, run.last()));
        let end = vec![it.trace.ending().into(), Block::Result(vec![result.into()])];
        [vec![KIND.say("probe_method").into()], it.trace.steps(), end].concat()
    },
    marks: |_| KIND.marks(&[(3, "mark_subset"), (1, "mark_is_final")]),
    fields: |it, _| {
        let Trace { nfa, run, .. } = &it.trace;
        let subset =
            Field::set("subset", KIND.say("typed_subset"), nfa.names(run.last()), &nfa.states);
        vec![
            subset.with_weight(3),
            Field::flag("accepted", KIND.say("typed_final"), run.is_accepted),
        ]
    },
    ..Question::ONLY
};

struct Reach {
    whole: Determinization,
    trace: Trace,
}

fn read(source: &Source) -> Result<Reach> {
    let whole = super::read(source)?;
    let word = match source.setting("word") {
        Some(value) => automaton::read_word(value, whole.nfa())?,
        None => whole.subsets.word_to_last(),
    };
    let trace = Trace::new(whole.nfa(), word)?;
    Ok(Reach { whole, trace })
}

impl Exercise for Reach {
    fn input(&self) -> String {
        let word = automaton::write_word(&self.trace.word, &self.trace.nfa);
        format!("{PROBE_LINE}{word}{}", self.whole.input())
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

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        self.whole.preamble(conventions)
    }
}
