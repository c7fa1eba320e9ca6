//! The four LR kinds and their probes, as the registry lists them.

use super::{draft, probe, read};
use crate::exercise::OldKind;
use crate::exercise::chaining::Work;
use crate::exercise::grammars::words;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{ANY, Chaining, Kind, OldMetric, OldQuestion, Topic};
use crate::theory::parsing::lr::Method::{Lalr1, Lr0, Lr1, Slr1};

/// By method.
pub const KINDS: [&Kind; 4] = [&LR0, &SLR1, &LALR1, &LR1];

const EITHER: [std::ops::RangeInclusive<usize>; 3] = [0..=1, 0..=1, 0..=1];
const NONTERMINALS: OldMetric = OldMetric::free("nonterminals");
const CONFLICT_STATES: OldMetric = OldMetric::new("conflict_states", [0..=2, 0..=2, 0..=3]);
const WEAKER: OldMetric = OldMetric::free("weaker");
const WORD_LENGTH: OldMetric = OldMetric::new("word_length", [2..=4, 3..=6, 4..=8]);
const REJECTED: OldMetric = OldMetric::free("rejected");
const QUESTIONS: &[OldQuestion] = &[
    OldQuestion::new("automaton"),
    OldQuestion::new("table").follows("automaton"),
    OldQuestion::new("verdict").needs(&["table"]),
    OldQuestion::new("path").needs(&["table"]).follows("automaton"),
    OldQuestion::new("parse").needs(&["verdict"]).follows("table"),
];
const WITH_WORD: Chaining = Chaining { word: Some(words::for_parser), ..Chaining::ON_GRAMMAR };
const LR0_STATES: Work = Work { name: "LR(0) states", question: "automaton" };
const LR1_STATES: Work = Work { name: "LR(1) states", question: "automaton" };

pub const LR0: Kind = Kind::old(&LR0_OLD, Variant::WithProbe(&LR0_PROBE));
const LR0_OLD: OldKind = OldKind {
    name: "lr0",
    topic: Topic::Parsing,
    settings: &["terminals", "start", "word", "path"],
    metrics: &[
        OldMetric::new("lr0", EITHER),
        NONTERMINALS,
        OldMetric::new("states", [6..=9, 8..=12, 13..=16]),
        OldMetric::new("transitions", [0..=13, 12..=22, 18..=30]),
        OldMetric::new("closure_depth", [ANY, 2..=usize::MAX, 2..=usize::MAX]),
        OldMetric::new("loop", [0..=1, 1..=1, 1..=1]),
        CONFLICT_STATES,
    ],
    verdict: Some("lr0"),
    room: 24,
    questions: QUESTIONS,
    chain: Chaining::ON_GRAMMAR.sharing(LR0_STATES),
    example: "S -> A A\nA -> a A | b\n",
    generators: &[Generator::first(draft::lr0)],
    read: |source| read(source, Lr0),
};

pub const SLR1: Kind = Kind::old(&SLR1_OLD, Variant::WithProbe(&SLR1_PROBE));
const SLR1_OLD: OldKind = OldKind {
    name: "slr1",
    metrics: &[
        OldMetric::new("slr1", EITHER),
        NONTERMINALS,
        OldMetric::new("states", [6..=9, 8..=14, 13..=16]),
        OldMetric::new("transitions", [0..=14, 10..=24, 16..=30]),
        CONFLICT_STATES,
        WEAKER,
        WORD_LENGTH,
        REJECTED,
    ],
    verdict: Some("slr1"),
    room: 28,
    questions: QUESTIONS,
    chain: WITH_WORD.sharing(LR0_STATES),
    example: "word: a a b\nS -> A b\nA -> a A | ε\n",
    generators: &[Generator::first(|stream, constraints| {
        draft::with_word(stream, constraints, Slr1)
    })],
    read: |source| read(source, Slr1),
    ..LR0_OLD
};

pub const LALR1: Kind = Kind::old(&LALR1_OLD, Variant::WithProbe(&LALR1_PROBE));
const LALR1_OLD: OldKind = OldKind {
    name: "lalr1",
    metrics: &[
        OldMetric::new("lalr1", EITHER),
        NONTERMINALS,
        OldMetric::new("states", [6..=10, 8..=14, 13..=16]),
        OldMetric::new("transitions", [0..=14, 0..=20, 0..=26]),
        OldMetric::new("merged", [0..=4, 1..=5, 2..=8]),
        OldMetric::free("merge_conflict"),
        CONFLICT_STATES,
        WEAKER,
        WORD_LENGTH,
        REJECTED,
    ],
    verdict: Some("lalr1"),
    room: 20,
    questions: &[
        OldQuestion::new("automaton"),
        OldQuestion::new("merge").follows("automaton"),
        OldQuestion::new("table").follows("merge"),
        OldQuestion::new("verdict").needs(&["table"]),
        OldQuestion::new("path").needs(&["table"]).follows("merge"),
        OldQuestion::new("parse").needs(&["verdict"]).follows("table"),
    ],
    chain: WITH_WORD.sharing(LR1_STATES),
    example: "word: * id = id\nS -> L = R | R\nL -> * R | id\nR -> L\n",
    generators: &[Generator::first(|stream, constraints| {
        draft::with_word(stream, constraints, Lalr1)
    })],
    read: |source| read(source, Lalr1),
    ..LR0_OLD
};

pub const LR1: Kind = Kind::old(&LR1_OLD, Variant::WithProbe(&LR1_PROBE));
const LR1_OLD: OldKind = OldKind {
    name: "lr1",
    metrics: &[
        OldMetric::new("lr1", EITHER),
        NONTERMINALS,
        OldMetric::new("states", [6..=11, 8..=14, 15..=18]),
        OldMetric::new("transitions", [0..=14, 10..=22, 0..=28]),
        OldMetric::new("split", [ANY, 1..=usize::MAX, 1..=usize::MAX]),
        CONFLICT_STATES,
        WEAKER,
        WORD_LENGTH,
        REJECTED,
    ],
    verdict: Some("lr1"),
    room: 24,
    questions: QUESTIONS,
    chain: WITH_WORD.sharing(LR1_STATES),
    example: "word: a b b\nS -> A A\nA -> a A | b\n",
    generators: &[Generator::first(|stream, constraints| {
        draft::with_word(stream, constraints, Lr1)
    })],
    read: |source| read(source, Lr1),
    ..LR0_OLD
};

pub const LR0_PROBE: Kind = Kind::old(&LR0_PROBE_OLD, Variant::Probe);
const LR0_PROBE_OLD: OldKind = OldKind {
    settings: &["ask", "terminals", "start", "path", "question"],
    metrics: &[
        OldMetric::new("conflict", EITHER),
        OldMetric::new("nonterminals", [1..=2, 1..=3, 2..=3]),
        OldMetric::new("productions", [3..=4, 4..=6, 5..=6]),
        OldMetric::new("path_length", [1..=2, 2..=3, 3..=4]),
        OldMetric::new("items", [2..=5, 2..=7, 3..=9]),
        OldMetric::new("collection", [0..=14, 0..=20, 0..=26]),
    ],
    verdict: Some("conflict"),
    room: 14,
    questions: &[],
    example: "ask: probe\nquestion: conflicts\npath: A a\nS -> A a A | b\nA -> a A | ε\n",
    generators: &[Generator::first(|stream, constraints| draft::probe(stream, constraints, Lr0))],
    read: |source| probe::read(source, Lr0),
    ..LR0_OLD
};

pub const SLR1_PROBE: Kind = Kind::old(&SLR1_PROBE_OLD, Variant::Probe);
const SLR1_PROBE_OLD: OldKind = OldKind {
    name: "slr1",
    generators: &[Generator::first(|stream, constraints| draft::probe(stream, constraints, Slr1))],
    read: |source| probe::read(source, Slr1),
    ..LR0_PROBE_OLD
};

pub const LALR1_PROBE: Kind = Kind::old(&LALR1_PROBE_OLD, Variant::Probe);
const LALR1_PROBE_OLD: OldKind = OldKind {
    name: "lalr1",
    generators: &[Generator::first(|stream, constraints| draft::probe(stream, constraints, Lalr1))],
    read: |source| probe::read(source, Lalr1),
    ..LR0_PROBE_OLD
};

pub const LR1_PROBE: Kind = Kind::old(&LR1_PROBE_OLD, Variant::Probe);
const LR1_PROBE_OLD: OldKind = OldKind {
    name: "lr1",
    generators: &[Generator::first(|stream, constraints| draft::probe(stream, constraints, Lr1))],
    read: |source| probe::read(source, Lr1),
    ..LR0_PROBE_OLD
};
