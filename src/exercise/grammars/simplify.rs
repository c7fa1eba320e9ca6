//! Removing ε-productions, unit productions and useless symbols.

use super::show::Show;
use crate::answer::GrammarForm;
use crate::exercise::prelude::*;
use crate::formula::{Math, math};
use crate::generate::grammar::untidy;
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::grammar::analysis::Nullable;
use crate::theory::grammar::simplify::{
    EmptyRemoval, Simplification, UnitRemoval, UselessRemoval, simplify, unit,
};
use crate::theory::grammar::{Grammar, Production};

pub const KIND: Kind = Kind {
    name: "simplify",
    topic: Topic::Grammars,
    variant: Variant::Full,
    settings: &["terminals", "start"],
    verdict: None,
    room: 12,
    chain: Chaining::REWRITING,
    example: "S -> A b A | B C\nA -> a A | D | ε\nB -> b B\nC -> c\nD -> d\n",
    generators: &[Generator::first(draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[SIMPLIFICATION] },
};

const METRICS: &[Metric<Simplify>] = &[
    Metric::new("productions", [7..=9, 10..=12, 13..=16], |it| it.given.productions().count()),
    Metric::new("nullable", [1..=1, 1..=3, 2..=4], |it| it.steps.empty.nullable.len()),
    Metric::new("unit_productions", [1..=3, 2..=4, 3..=7], |it| unit_productions(&it.steps).len()),
    Metric::new("non_generating", [0..=1, 1..=1, 1..=2], |it| {
        it.steps.useless.non_generating.len()
    }),
    Metric::new("unreachable", [1..=1, 1..=2, 1..=3], |it| it.steps.useless.unreachable.len()),
    Metric::new("result_productions", [4..=12, 8..=16, 14..=26], |it| {
        it.steps.useless.grammar.productions().count()
    }),
];

const SIMPLIFICATION: Question<Simplify> = Question {
    work: |it| work(&it.given, &it.steps, &[]),
    prompt: |it, _| Item::new(say!("simplify.task"), vec![Block::steps(tasks(&it.given))]),
    solution: |it, _| {
        worked(items(&it.given, &it.steps), result(&it.given, &it.steps.useless.grammar))
    },
    marks: |_| KIND.marks(&[(4, "mark_empty"), (3, "mark_units"), (3, "mark_useless")]),
    fields: |it, _| vec![Show(&it.steps.useless.grammar).field(GrammarForm::Simplified)],
    ..Question::ONLY
};

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let plan = untidy::Plan {
        productions: constraints.size("productions", stream),
        nullable: constraints.size("nullable", stream),
        non_generating: constraints.size("non_generating", stream),
        stranded: constraints.size("unreachable", stream).min(1),
        is_long: false,
    };
    untidy::draw(stream, &plan).as_ref().map(notation::write)
}

fn read(source: &Source) -> Result<Simplify> {
    let given = notation::read(source, Purpose::Rewriting)?;
    Ok(Simplify { steps: simplify(&given)?, given })
}

struct Simplify {
    given: Grammar,
    steps: Simplification,
}

/// The unit productions that the second step finds.
pub fn unit_productions(steps: &Simplification) -> Vec<Production> {
    let units = steps.empty.grammar.productions().filter(|(_, body)| unit(body).is_some());
    units.map(|(head, body)| Production::new(head, body)).collect()
}

/// Counts the symbols of each grammar that differs from the one before, and the members of the sets
/// that the steps compute. `later` are the grammars of any further steps.
pub fn work(given: &Grammar, steps: &Simplification, later: &[&Grammar]) -> usize {
    let Simplification { empty, units, useless } = steps;
    let grammars = [&[given, &empty.grammar, &units.grammar, &useless.grammar], later].concat();
    let written = grammars.windows(2).filter(|pair| pair[0] != pair[1]).map(|pair| pair[1].size());
    let reached = units.reached.iter().map(|(_, others)| others.len());
    written.chain(reached).sum::<usize>()
        + empty.nullable.len()
        + units.grammar.nonterminals().len()
}

/// The three steps as a statement asks for them.
pub fn tasks(given: &Grammar) -> Vec<Text> {
    let mut extended = given.clone();
    extended.add_start("0");
    let show = Show(&extended);
    let mut empty = say!("simplify.ask_empty");
    if given.productions().any(|(_, body)| body.is_empty()) {
        let is_used = given.mentions(given.start);
        empty = empty.then(say!(
            if is_used { "simplify.ask_new_start" } else { "simplify.ask_same_start" },
            start = show.symbol(given.start),
            new = show.symbol(extended.start),
        ));
    }
    vec![empty, say!("simplify.ask_units"), say!("simplify.ask_useless")]
}

/// The three steps as a solution takes them, each with its grammar if it changes anything.
pub fn items(given: &Grammar, steps: &Simplification) -> Vec<Item> {
    vec![
        without_empty(given, &steps.empty),
        without_units(&unit_productions(steps), &steps.units),
        without_useless(&steps.units.grammar, &steps.useless),
    ]
}

/// The steps of a solution, and the result in place of the last one's grammar.
pub fn worked(mut items: Vec<Item>, result: Vec<Block>) -> Vec<Block> {
    items.last_mut().into_iter().for_each(|last| last.body.clear());
    vec![Block::steps(items), Block::Result(result)]
}

/// A new grammar, with its start symbol if that is not the old one.
pub fn result(given: &Grammar, grammar: &Grammar) -> Vec<Block> {
    let start = say!("simplify.new_start", start = Show(grammar).symbol(grammar.start));
    let start = (grammar.start != given.start).then(|| start.into());
    start.into_iter().chain([Show(grammar).grammar()]).collect()
}

fn without_empty(given: &Grammar, step: &EmptyRemoval) -> Item {
    let EmptyRemoval { nullable, vanished, grammar } = step;
    let (show, title) = (Show(grammar), say!("simplify.empty"));
    if nullable.is_empty() {
        return title.then(say!("simplify.none")).into();
    }
    let reasons = Nullable::of(given).reasons.into_iter().map(|reason| {
        say!("simplify.because", head = show.symbol(reason.head), why = show.production(&reason))
    });
    let is_new = grammar.start != given.start;
    let kept = if is_new { "simplify.keep_empty_apart" } else { "simplify.keep_empty" };
    let sentences = [
        Some(say!("simplify.nullable", n = nullable.len(), symbols = Text::series(reasons))),
        show.about("simplify.vanished", vanished),
        nullable.contains(&given.start).then(|| say!(kept, start = show.symbol(grammar.start))),
    ];
    Item::new(sentences.into_iter().flatten().fold(title, Text::then), vec![show.grammar()])
}

fn without_units(units: &[Production], step: &UnitRemoval) -> Item {
    let (show, title) = (Show(&step.grammar), say!("simplify.units"));
    if units.is_empty() {
        return title.then(say!("simplify.none")).into();
    }
    let productions = Text::series(units.iter().map(|unit| show.production(unit)));
    let sets = step.reached.iter().map(|(head, others)| {
        let members = [head].into_iter().chain(others).map(|&member| show.symbol(member));
        math!("unit({}) = {}", show.symbol(*head), Math::set(members))
    });
    let text = title
        .then(say!("simplify.units_are", n = units.len(), productions = productions))
        .then(say!("simplify.reached", sets = Text::series(sets)));
    Item::new(text, vec![show.grammar()])
}

fn without_useless(before: &Grammar, step: &UselessRemoval) -> Item {
    let UselessRemoval { non_generating, unreachable, grammar } = step;
    let (show, title) = (Show(grammar), say!("simplify.useless"));
    if non_generating.contains(&grammar.start) {
        let start = show.symbol(grammar.start);
        return title.then(say!("simplify.empty_language", start = start)).into();
    }
    if before == grammar {
        return title.then(say!("simplify.all_useful")).into();
    }
    let sentences = [
        show.about("simplify.barren", non_generating)
            .unwrap_or_else(|| say!("simplify.all_generate")),
        show.about("simplify.unreachable", unreachable)
            .unwrap_or_else(|| say!("simplify.all_reachable")),
    ];
    Item::new(sentences.into_iter().fold(title, Text::then), vec![show.grammar()])
}

impl Exercise for Simplify {
    fn input(&self) -> String {
        notation::write(&self.given)
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.shape(shape);
    }

    fn answer(&self) -> Value {
        json!({"grammar": Show(&self.steps.useless.grammar).json()})
    }

    fn preamble(&self, _: &Conventions) -> Preamble {
        Preamble::new(Show(&self.given).given())
    }

    fn product(&self, _: Option<&Conventions>) -> Option<Product> {
        Some(Product {
            object: Object::Grammar,
            text: notation::write(&self.steps.useless.grammar),
        })
    }
}
