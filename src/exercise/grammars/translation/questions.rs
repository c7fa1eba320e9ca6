//! The three questions: the transducer, the translation grammar, and a run.

use super::show::{letter, word};
use super::{KIND, Problem, Run, judge};
use crate::answer::{Entry, Notation};
use crate::document::{Align, Equation, Table};
use crate::exercise::grammars::show::barred;
use crate::exercise::prelude::*;
use crate::formula::{Math, math};
use crate::notation::translation::{write_scheme, write_transducer};
use crate::theory::translation::{Configuration, END, Element, Move, Scheme};

const MOVE_COLUMNS: [&str; 6] = ["state", "read", "pop", "next", "push", "write"];
const RUN_COLUMNS: [&str; 4] = ["state", "input", "stack", "output"];

pub const TRANSDUCER: Question<Problem> = Question {
    work: |it| 2 * it.transducer.moves.len() + it.transducer.states().len(),
    prompt: |it, conventions| {
        let key =
            if it.is_total() { "translation.ask_total" } else { "translation.ask_transducer" };
        say!(key, end = end(conventions)).into()
    },
    heading: |_, _| KIND.say("heading_transducer"),
    solution: |it @ Problem { transducer, .. }, conventions| {
        let states = it.legend("state", transducer.states());
        let symbols = it.legend("stack", transducer.stack_symbols());
        let determinism = match transducer.conflict() {
            None => KIND.say("deterministic"),
            Some((i, j)) => say!("translation.nondeterministic", first = i + 1, second = j + 1),
        };
        let start = say!("translation.transducer", start = Math::name(&transducer.start));
        vec![
            it.say("idea").into(),
            Block::bullets([states, symbols].concat()),
            say!("translation.reading", end = end(conventions)).then(determinism).into(),
            Block::Result(vec![start.into(), moves(it, conventions).into()]),
        ]
    },
    marks: |_| KIND.marks(&[(2, "mark_idea"), (3, "mark_moves")]),
    fields: |it, _| {
        let (label, entry) = (KIND.say("typed_transducer"), Entry::Block(Notation::Transducer));
        vec![Field::new("transducer", label, entry, write_transducer(&it.transducer), |typed| {
            judge::transducer(&typed.alone(), &it.scheme)
        })]
    },
    room: |it, _| empty_table("heading_transducer", &MOVE_COLUMNS, it.transducer.moves.len(), 4),
    ..Question::named("transducer")
};

pub const SCHEME: Question<Problem> = Question {
    work: |it| 2 * it.scheme.rules.len(),
    prompt: |_, _| KIND.say("ask_scheme").into(),
    heading: |_, _| KIND.say("heading_scheme"),
    solution: |it, _| {
        let axiom = say!("translation.scheme", axiom = Math::name(it.scheme.axiom()));
        vec![
            KIND.say("braces").then(it.say("scheme")).into(),
            Block::bullets(it.legend("rule", it.scheme.nonterminals())),
            Block::Result(vec![axiom.into(), rules(&it.scheme)]),
        ]
    },
    marks: |_| KIND.marks(&[(2, "mark_source"), (2, "mark_target")]),
    fields: |it, _| {
        let (label, entry) = (KIND.say("typed_scheme"), Entry::Block(Notation::Scheme));
        vec![Field::new("scheme", label, entry, write_scheme(&it.scheme), |typed| {
            judge::scheme(&typed.alone(), &it.scheme)
        })]
    },
    ..Question::named("scheme")
};

pub const RUN: Question<Problem> = Question {
    applies: |it| it.run.is_some(),
    work: |it| run(it).steps,
    prompt: |it, _| say!("translation.ask_run", word = word(&run(it).word)).into(),
    heading: |_, _| KIND.say("heading_run"),
    solution: |it, conventions| {
        let translation = math!("τ({}) = {}", word(&run(it).word), word(&run(it).output));
        vec![
            KIND.say("trace").into(),
            trace(it, conventions).into(),
            Block::Result(vec![Block::Display(translation)]),
        ]
    },
    marks: |_| KIND.marks(&[(1, "mark_run")]),
    fields: |it, _| {
        let letters = run(it).output.chars().map(String::from).collect();
        vec![Field::tokens("output", KIND.say("typed_output"), letters, &[]).with_weight(3)]
    },
    room: |it, _| empty_table("heading_run", &RUN_COLUMNS, run(it).steps, 8),
    ..Question::named("run").follows("transducer")
};

fn run(problem: &Problem) -> &Run {
    problem.run.as_ref().expect("the question applies only if there is a word")
}

fn end(conventions: &Conventions) -> Math {
    letter(conventions.end_marker)
}

fn numbered(columns: &[&str]) -> Table {
    Table::new(["move"].iter().chain(columns).map(|key| KIND.say(key)))
}

fn moves(problem: &Problem, conventions: &Conventions) -> Table {
    let mut table = numbered(&MOVE_COLUMNS);
    for (index, step) in problem.transducer.moves.iter().enumerate() {
        let Move { from, read, pop, to, push, write } = step;
        let read = read.map(|own| if own == END { end(conventions) } else { letter(own) });
        table.row([
            math!("{}", index + 1).into(),
            Math::name(from).into(),
            read.unwrap_or_else(Math::epsilon).into(),
            problem.stack(pop.as_deref().as_slice()),
            Math::name(to).into(),
            problem.stack(&Vec::from_iter(push.iter().map(String::as_str))),
            word(write).into(),
        ]);
    }
    table
}

fn rules(scheme: &Scheme) -> Block {
    let element = |element: &Element| match element {
        Element::Read(own) => letter(*own),
        Element::Write(own) => Math::set([word(own)]),
        Element::Nonterminal(name) => Math::name(name),
    };
    let line = |head| {
        let bodies = scheme.alternatives(head).map(|body| Math::string(body.iter().map(element)));
        Equation::new(Math::name(head), '→', barred(bodies))
    };
    Block::Aligned(scheme.nonterminals().into_iter().map(line).collect())
}

fn trace(problem: &Problem, conventions: &Conventions) -> Table {
    let source = &run(problem).word;
    let tape = Vec::from_iter(source.chars().map(letter).chain([end(conventions)]));
    let mut table = numbered(&RUN_COLUMNS);
    for (index, now) in problem.transducer.computations(source).into_iter().flatten().flatten() {
        let Configuration { state, position, stack, output } = now;
        table.row([
            index.map(|index| math!("{}", index + 1)).unwrap_or_default().into(),
            Math::name(state).into(),
            Math::string(tape[position..].iter().cloned()).into(),
            problem.stack(&stack),
            word(&output).into(),
        ]);
    }
    table.aligned(Align::Right, [2]).aligned(Align::Left, [3, 4])
}

/// It has some rows more than the key's `rows`, since a student's transducer may have more moves.
fn empty_table(title: &str, columns: &[&str], rows: usize, ems: usize) -> Room {
    let mut table = numbered(columns);
    table.groups = vec![(KIND.say(title), table.header.len())];
    for _ in 0..(rows + 2).next_multiple_of(4) {
        table.row([Text::gap(2, 1)].into_iter().chain(columns.iter().map(|_| Text::gap(ems, 1))));
    }
    Room::Form(vec![table.into()])
}
