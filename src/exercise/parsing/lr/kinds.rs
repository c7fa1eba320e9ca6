//! The four LR kinds and their probes, as the registry lists them.

use super::{Construction, cases, draft, probe, questions, read};
use crate::exercise::chaining::Work;
use crate::exercise::metric::Levels;
use crate::exercise::parsing::record::built;
use crate::exercise::parsing::word;
use crate::exercise::prelude::*;
use crate::theory::parsing::lr::Method::{Lalr1, Lr0, Lr1, Slr1};
use std::collections::BTreeSet;

const WITH_WORD: Chaining = Chaining {
    word: Some(|stream, c, text| word::for_chain(stream, c, text, c.flag("rejected").map(|r| !r))),
    ..Chaining::ON_GRAMMAR
};
const LR0_STATES: Work = Work { name: "LR(0) states", question: "automaton" };
const LR1_STATES: Work = Work { name: "LR(1) states", question: "automaton" };

pub const LR0: Kind = Kind {
    name: "lr0",
    topic: Topic::Parsing,
    variant: Variant::WithProbe(&LR0_PROBE),
    settings: &["terminals", "start", "word", "path"],
    verdict: Some("lr0"),
    room: 24,
    chain: Chaining::ON_GRAMMAR.sharing(LR0_STATES).ranked(Lr0 as usize),
    example: "S -> A A\nA -> a A | b\n",
    generators: &[Generator::first(draft::lr0)],
    solver: &Solver {
        read: |source| read(source, Lr0),
        metrics: &[
            verdict("lr0"),
            NONTERMINALS,
            states([6..=9, 8..=12, 13..=16]),
            transitions([0..=13, 12..=22, 18..=30]),
            Metric::new("closure_depth", [ANY, 2..=MANY, 2..=MANY], |it| {
                it.lr.automaton.states.iter().map(|set| set.depth).max().unwrap_or(0)
            }),
            Metric::new("loop", [0..=1, 1..=1, 1..=1], |it| it.lr.automaton.has_loop().into()),
            CONFLICT_STATES,
        ],
        questions: questions::USUAL,
    },
};

pub const SLR1: Kind = Kind {
    name: "slr1",
    variant: Variant::WithProbe(&SLR1_PROBE),
    verdict: Some("slr1"),
    room: 28,
    chain: WITH_WORD.sharing(LR0_STATES).ranked(Slr1 as usize),
    example: "word: a a b\nS -> A b\nA -> a A | ε\n",
    generators: &[
        Generator::first(|stream, c| draft::with_word(stream, c, Slr1)),
        Generator::since(Edition::Two, |stream, c| draft::with_word(stream, c, Slr1))
            .with_cases(|c| cases::with_word(c, Slr1)),
    ],
    solver: &Solver {
        read: |source| read(source, Slr1),
        metrics: &[
            verdict("slr1"),
            NONTERMINALS,
            states([6..=9, 8..=14, 13..=16]),
            transitions([0..=14, 10..=24, 16..=30]),
            CONFLICT_STATES,
            WEAKER,
            WORD_LENGTH,
            REJECTED,
        ],
        questions: questions::USUAL,
    },
    ..LR0
};

pub const LALR1: Kind = Kind {
    name: "lalr1",
    variant: Variant::WithProbe(&LALR1_PROBE),
    verdict: Some("lalr1"),
    room: 20,
    chain: WITH_WORD.sharing(LR1_STATES).ranked(Lalr1 as usize),
    example: "word: * id = id\nS -> L = R | R\nL -> * R | id\nR -> L\n",
    generators: &[
        Generator::first(|stream, c| draft::with_word(stream, c, Lalr1)),
        Generator::since(Edition::Two, |stream, c| draft::with_word(stream, c, Lalr1))
            .with_cases(|c| cases::with_word(c, Lalr1)),
    ],
    solver: &Solver {
        read: |source| read(source, Lalr1),
        metrics: &[
            verdict("lalr1"),
            NONTERMINALS,
            states([6..=10, 8..=14, 13..=16]),
            transitions([0..=14, 0..=20, 0..=26]),
            Metric::new("merged", [0..=4, 1..=5, 2..=8], |it| {
                built(&it.lr).states.len() - it.lr.automaton.states.len()
            }),
            Metric::free("merge_conflict", |it| it.merge_conflict.into()),
            CONFLICT_STATES,
            WEAKER,
            WORD_LENGTH,
            REJECTED,
        ],
        questions: questions::WITH_MERGE,
    },
    ..LR0
};

pub const LR1: Kind = Kind {
    name: "lr1",
    variant: Variant::WithProbe(&LR1_PROBE),
    verdict: Some("lr1"),
    chain: WITH_WORD.sharing(LR1_STATES).ranked(Lr1 as usize),
    example: "word: a b b\nS -> A A\nA -> a A | b\n",
    generators: &[
        Generator::first(|stream, c| draft::with_word(stream, c, Lr1)),
        Generator::since(Edition::Two, |stream, c| draft::with_word(stream, c, Lr1))
            .with_cases(|c| cases::with_word(c, Lr1)),
    ],
    solver: &Solver {
        read: |source| read(source, Lr1),
        metrics: &[
            verdict("lr1"),
            NONTERMINALS,
            states([6..=11, 8..=14, 15..=18]),
            transitions([0..=14, 10..=22, 0..=28]),
            Metric::new("split", [ANY, 1..=MANY, 1..=MANY], |it| {
                let states = &it.lr.automaton.states;
                states.len() - BTreeSet::from_iter(states.iter().map(|set| &set.kernel)).len()
            }),
            CONFLICT_STATES,
            WEAKER,
            WORD_LENGTH,
            REJECTED,
        ],
        questions: questions::USUAL,
    },
    ..LR0
};

const fn verdict(name: &'static str) -> Metric<Construction> {
    Metric::new(name, [0..=1, 0..=1, 0..=1], |it| it.lr.conflicts.is_empty().into())
}

const fn states(levels: Levels) -> Metric<Construction> {
    Metric::new("states", levels, |it| it.lr.automaton.states.len())
}

const fn transitions(levels: Levels) -> Metric<Construction> {
    Metric::new("transitions", levels, |it| it.lr.automaton.transitions.len())
}

const NONTERMINALS: Metric<Construction> =
    Metric::free("nonterminals", |it| it.given.nonterminals().len());
const CONFLICT_STATES: Metric<Construction> =
    Metric::new("conflict_states", [0..=2, 0..=2, 0..=3], |it| it.lr.conflict_states().len());
const WEAKER: Metric<Construction> = Metric::free("weaker", |it| {
    it.weaker.as_ref().is_some_and(|lr| lr.conflicts.is_empty()).into()
});
const WORD_LENGTH: Metric<Construction> =
    Metric::new("word_length", [2..=4, 3..=6, 4..=8], |it| it.word.as_ref().map_or(0, Vec::len));
const REJECTED: Metric<Construction> =
    Metric::free("rejected", |it| it.parse.as_ref().is_some_and(|run| !run.is_accepted()).into());

const LR0_PROBE: Kind = Kind {
    name: "lr0",
    topic: Topic::Parsing,
    variant: Variant::Probe,
    settings: &["ask", "terminals", "start", "path", "question"],
    verdict: Some("conflict"),
    room: 14,
    chain: Chaining::ON_GRAMMAR,
    example: "ask: probe\nquestion: conflicts\npath: A a\nS -> A a A | b\nA -> a A | ε\n",
    generators: &[Generator::first(|stream, c| draft::probe(stream, c, Lr0))],
    solver: &probe::solver(|source| probe::read(source, Lr0)),
};

const SLR1_PROBE: Kind = Kind {
    name: "slr1",
    generators: &[
        Generator::first(|stream, c| draft::probe(stream, c, Slr1)),
        Generator::since(Edition::Two, |stream, c| draft::probe(stream, c, Slr1))
            .with_cases(cases::probe),
    ],
    solver: &probe::solver(|source| probe::read(source, Slr1)),
    ..LR0_PROBE
};

const LALR1_PROBE: Kind = Kind {
    name: "lalr1",
    generators: &[
        Generator::first(|stream, c| draft::probe(stream, c, Lalr1)),
        Generator::since(Edition::Two, |stream, c| draft::probe(stream, c, Lalr1))
            .with_cases(cases::probe),
    ],
    solver: &probe::solver(|source| probe::read(source, Lalr1)),
    ..LR0_PROBE
};

const LR1_PROBE: Kind = Kind {
    name: "lr1",
    generators: &[
        Generator::first(|stream, c| draft::probe(stream, c, Lr1)),
        Generator::since(Edition::Two, |stream, c| draft::probe(stream, c, Lr1))
            .with_cases(cases::probe),
    ],
    solver: &probe::solver(|source| probe::read(source, Lr1)),
    ..LR0_PROBE
};
