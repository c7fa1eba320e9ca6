//! The four LR kinds and their probes, as the registry lists them.

use super::{draft, probe, read};
use crate::exercise::chain::Work;
use crate::exercise::grammars::words;
use crate::exercise::{ANY, Chaining, Kind, Metric, Question, Topic};
use crate::theory::parsing::lr::Method::{Lalr1, Lr0, Lr1, Slr1};

/// By method.
pub const KINDS: [&Kind; 4] = [&LR0, &SLR1, &LALR1, &LR1];

const EITHER: [std::ops::RangeInclusive<usize>; 3] = [0..=1, 0..=1, 0..=1];
const NONTERMINALS: Metric = Metric::free("nonterminals");
const CONFLICT_STATES: Metric = Metric::new("conflict_states", [0..=2, 0..=2, 0..=3]);
const WEAKER: Metric = Metric::free("weaker");
const WORD_LENGTH: Metric = Metric::new("word_length", [2..=4, 3..=6, 4..=8]);
const REJECTED: Metric = Metric::free("rejected");
const QUESTIONS: &[Question] = &[
    Question::new("automaton"),
    Question::new("table").follows("automaton"),
    Question::new("verdict").needs(&["table"]),
    Question::new("path").needs(&["table"]).follows("automaton"),
    Question::new("parse").needs(&["verdict"]).follows("table"),
];
const WITH_WORD: Chaining = Chaining { word: Some(words::for_parser), ..Chaining::ON_GRAMMAR };
const LR0_STATES: Work = Work { name: "LR(0) states", question: "automaton" };
const LR1_STATES: Work = Work { name: "LR(1) states", question: "automaton" };

pub const LR0: Kind = Kind {
    name: "lr0",
    topic: Topic::Parsing,
    settings: &["terminals", "start", "word", "path"],
    metrics: &[
        Metric::new("lr0", EITHER),
        NONTERMINALS,
        Metric::new("states", [6..=9, 8..=12, 13..=16]),
        Metric::new("transitions", [0..=13, 12..=22, 18..=30]),
        Metric::new("closure_depth", [ANY, 2..=usize::MAX, 2..=usize::MAX]),
        Metric::new("loop", [0..=1, 1..=1, 1..=1]),
        CONFLICT_STATES,
    ],
    verdict: Some("lr0"),
    room: 24,
    questions: QUESTIONS,
    chain: Chaining::ON_GRAMMAR.sharing(LR0_STATES),
    example: "S -> A A\nA -> a A | b\n",
    draft: draft::lr0,
    read: |source| read(source, Lr0),
};

pub const SLR1: Kind = Kind {
    name: "slr1",
    metrics: &[
        Metric::new("slr1", EITHER),
        NONTERMINALS,
        Metric::new("states", [6..=9, 8..=14, 13..=16]),
        Metric::new("transitions", [0..=14, 10..=24, 16..=30]),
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
    draft: |stream, brief| draft::with_word(stream, brief, Slr1),
    read: |source| read(source, Slr1),
    ..LR0
};

pub const LALR1: Kind = Kind {
    name: "lalr1",
    metrics: &[
        Metric::new("lalr1", EITHER),
        NONTERMINALS,
        Metric::new("states", [6..=10, 8..=14, 13..=16]),
        Metric::new("transitions", [0..=14, 0..=20, 0..=26]),
        Metric::new("merged", [0..=4, 1..=5, 2..=8]),
        Metric::free("merge_conflict"),
        CONFLICT_STATES,
        WEAKER,
        WORD_LENGTH,
        REJECTED,
    ],
    verdict: Some("lalr1"),
    room: 20,
    questions: &[
        Question::new("automaton"),
        Question::new("merge").follows("automaton"),
        Question::new("table").follows("merge"),
        Question::new("verdict").needs(&["table"]),
        Question::new("path").needs(&["table"]).follows("merge"),
        Question::new("parse").needs(&["verdict"]).follows("table"),
    ],
    chain: WITH_WORD.sharing(LR1_STATES),
    example: "word: * id = id\nS -> L = R | R\nL -> * R | id\nR -> L\n",
    draft: |stream, brief| draft::with_word(stream, brief, Lalr1),
    read: |source| read(source, Lalr1),
    ..LR0
};

pub const LR1: Kind = Kind {
    name: "lr1",
    metrics: &[
        Metric::new("lr1", EITHER),
        NONTERMINALS,
        Metric::new("states", [6..=11, 8..=14, 15..=18]),
        Metric::new("transitions", [0..=14, 10..=22, 0..=28]),
        Metric::new("split", [ANY, 1..=usize::MAX, 1..=usize::MAX]),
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
    draft: |stream, brief| draft::with_word(stream, brief, Lr1),
    read: |source| read(source, Lr1),
    ..LR0
};

pub const LR0_PROBE: Kind = Kind {
    settings: &["ask", "terminals", "start", "path", "question"],
    metrics: &[
        Metric::new("conflict", EITHER),
        Metric::new("nonterminals", [1..=2, 1..=3, 2..=3]),
        Metric::new("productions", [3..=4, 4..=6, 5..=6]),
        Metric::new("path_length", [1..=2, 2..=3, 3..=4]),
        Metric::new("items", [2..=5, 2..=7, 3..=9]),
        Metric::new("collection", [0..=14, 0..=20, 0..=26]),
    ],
    verdict: Some("conflict"),
    room: 14,
    questions: &[],
    example: "ask: probe\nquestion: conflicts\npath: A a\nS -> A a A | b\nA -> a A | ε\n",
    draft: |stream, brief| draft::probe(stream, brief, Lr0),
    read: |source| probe::read(source, Lr0),
    ..LR0
};

pub const SLR1_PROBE: Kind = Kind {
    name: "slr1",
    draft: |stream, brief| draft::probe(stream, brief, Slr1),
    read: |source| probe::read(source, Slr1),
    ..LR0_PROBE
};

pub const LALR1_PROBE: Kind = Kind {
    name: "lalr1",
    draft: |stream, brief| draft::probe(stream, brief, Lalr1),
    read: |source| probe::read(source, Lalr1),
    ..LR0_PROBE
};

pub const LR1_PROBE: Kind = Kind {
    name: "lr1",
    draft: |stream, brief| draft::probe(stream, brief, Lr1),
    read: |source| probe::read(source, Lr1),
    ..LR0_PROBE
};
