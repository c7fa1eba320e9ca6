//! Removing left recursion.

mod solution;

use super::show::Show;
use super::words;
use crate::answer::GrammarForm;
use crate::exercise::Difficulty;
use crate::exercise::prelude::*;
use crate::generate::grammar::{planted, recursive, themes};
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::Term;
use crate::theory::grammar::analysis::Nullable;
use crate::theory::grammar::left_recursion::{Immediate, Removal, remove};
use crate::theory::grammar::recursion::{CornerGraph, immediate};
use crate::theory::grammar::{Grammar, Nonterminal, Rule, Symbol, size};

pub const KIND: Kind = Kind {
    name: "left-recursion",
    topic: Topic::Grammars,
    variant: Variant::Full,
    settings: &["terminals", "start", "order"],
    verdict: None,
    room: 10,
    chain: Chaining {
        plant: Some(plant),
        ..Chaining::new(&[Link::new(Object::Grammar, 'G').gives(Object::Grammar).by("removal")])
    },
    example: "S -> A a | b\nA -> A c | S d | c\n",
    generators: &[Generator::first(draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[RECURSION, REMOVAL] },
};

const METRICS: &[Metric<LeftRecursion>] = &[
    Metric::new("nonterminals", [1..=2, 2..=3, 3..=4], |it| it.order.len()),
    Metric::new("immediate", [1..=2, 1..=3, 1..=4], |it| it.immediate().len()),
    Metric::new("indirect", [0..=0, 2..=3, 3..=4], |it| it.indirect().len()),
    Metric::free("substitutions", LeftRecursion::substitutions),
    Metric::new("result_productions", [4..=10, 9..=17, 17..=28], |it| {
        it.removal.grammar.productions().count()
    }),
    Metric::new("preparation", [0..=0, 0..=0, 0..=1], |it| it.removal.preparation.is_some().into()),
];

const RECURSION: Question<LeftRecursion> = Question {
    prompt: |_, _| say!("left-recursion.ask_recursion").into(),
    heading: |_, _| say!("left-recursion.heading_recursion"),
    solution: |it, _| solution::recursion(it),
    marks: |_| KIND.marks(&[(2, "mark_recursion")]),
    fields: |it, _| {
        let names = |heads: Vec<Nonterminal>| heads.into_iter().map(|head| it.given.name(head));
        let set = |key: &str, heads| {
            let all = names(it.given.nonterminals().collect());
            Field::set(key, KIND.say(&format!("typed_{key}")), names(heads), all).intermediate()
        };
        vec![set("immediate", it.immediate()), set("indirect", it.indirect())]
    },
    ..Question::named("recursion")
};

const REMOVAL: Question<LeftRecursion> = Question {
    work: |it| it.work().saturating_sub(it.order.len()),
    prompt: |it, _| {
        let order = Show(&it.given).list(it.order.iter().copied());
        it.with_provisos(say!("left-recursion.ask_removal", n = it.order.len(), order = order))
    },
    chained_prompt: Some(|it, _| it.with_provisos(say!("left-recursion.ask_sequel"))),
    heading: |_, _| say!("left-recursion.heading_removal"),
    solution: |it, _| solution::removal(it),
    marks: |it| {
        let steps = [
            it.removal.preparation.is_some().then_some((2, "mark_preparation")),
            (it.substitutions() > 0).then_some((3, "mark_substitutions")),
            it.is_recursive().then_some((4, "mark_immediate")),
            Some((1, "mark_result")),
        ];
        KIND.marks(&Vec::from_iter(steps.into_iter().flatten()))
    },
    fields: |it, _| vec![Show(&it.removal.grammar).field(GrammarForm::NotLeftRecursive)],
    ..Question::named("removal")
};

/// The longest right side allowed in the result of a drawn instance.
const LONGEST_RESULT: usize = 7;

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let grammar = if stream.chance(15) {
        themes::draw(stream, themes::LEFT_RECURSIVE)?
    } else {
        let is_hidden = constraints.flag("preparation").unwrap_or_else(|| stream.chance(8));
        let ring = constraints.size("indirect", stream);
        let plan = recursive::Plan {
            nonterminals: constraints.size("nonterminals", stream),
            immediate: constraints
                .size("immediate", stream)
                .min(constraints.size("immediate", stream)),
            ring: if is_hidden { ring.saturating_sub(1) } else { ring },
            further: stream.below(if constraints.difficulty == Difficulty::Medium { 2 } else { 3 }),
            is_hidden,
        };
        recursive::draw(stream, &plan)?
    };
    let result = remove(&grammar, &Vec::from_iter(grammar.nonterminals())).ok()?.grammar;
    let is_short = result.productions().all(|(_, body)| body.len() <= LONGEST_RESULT);
    is_short.then(|| notation::write(&grammar))
}

fn plant(stream: &mut Stream, _: &Constraints, text: &str) -> Option<String> {
    let grammar = words::grammar_of(text)?;
    if CornerGraph::left(&grammar).loops().next().is_some() {
        return Some(text.to_owned());
    }
    planted::left_recursion(stream, &grammar).as_ref().map(notation::write)
}

fn read(source: &Source) -> Result<LeftRecursion> {
    let given = notation::read(source, Purpose::Rewriting)?;
    let order = notation::read_order(source, &given)?;
    Ok(LeftRecursion { removal: remove(&given, &order)?, given, order })
}

struct LeftRecursion {
    given: Grammar,
    order: Vec<Nonterminal>,
    removal: Removal,
}

impl LeftRecursion {
    fn immediate(&self) -> Vec<Nonterminal> {
        self.given.nonterminals().filter(|&n| immediate(&self.given, n).next().is_some()).collect()
    }

    fn indirect(&self) -> Vec<Nonterminal> {
        CornerGraph::indirect(&self.given).loops().map(|(head, _)| head).collect()
    }

    fn is_recursive(&self) -> bool {
        !self.immediate().is_empty() || !self.indirect().is_empty()
    }

    fn substitutions(&self) -> usize {
        self.removal.turns.iter().map(|turn| turn.substitutions.len()).sum()
    }

    /// The symbols on the right sides that the steps and the result write.
    fn work(&self) -> usize {
        let Removal { preparation, turns, grammar } = &self.removal;
        let mut rules: Vec<&Rule> = Vec::new();
        for turn in turns {
            rules.extend(turn.substitutions.iter().map(|step| &step.result));
            if let Immediate::Removed { rules: new, .. } = &turn.immediate {
                rules.extend(new);
            }
        }
        let prepared = preparation.iter().flat_map(|preparation| {
            let empty = preparation.empty.iter().map(|step| &step.grammar);
            empty.chain(preparation.cycles.iter().map(|step| &step.grammar))
        });
        let grammars = prepared.chain([grammar]).map(Grammar::size);
        grammars.chain(rules.iter().map(|rule| size(&rule.alternatives))).sum()
    }

    /// The task, and how to treat any primes, ε-productions or cycles that the grammar has. This is
    /// said even if they turn out not to matter, so that it gives nothing away.
    fn with_provisos(&self, task: Text) -> Item {
        let nullable = Nullable::of(&self.given);
        let has_empty = nullable.members().len() > 0;
        let has_cycle = CornerGraph::whole(&self.given).loops().next().is_some();
        let start = self.given.start;
        let mut extended = self.given.clone();
        extended.add_start("0");
        let new_start = Show(&extended).symbol(extended.start);
        let provisos = [
            Show(&self.given).taken_names(),
            has_empty.then(|| say!("left-recursion.if_empty")),
            (nullable.contains(start) && self.given.mentions(start))
                .then(|| say!("left-recursion.if_nullable_start", start = new_start)),
            has_cycle.then(|| say!("left-recursion.if_cycle")),
        ];
        provisos.into_iter().flatten().fold(task, Text::then).into()
    }
}

impl Exercise for LeftRecursion {
    fn input(&self) -> String {
        let order: Vec<&str> = self.order.iter().map(|&head| self.given.name(head)).collect();
        notation::write_with(&self.given, &[("order", order.join(" "))])
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.shape(shape);
        for (place, &head) in self.order.iter().enumerate() {
            shape.fact("order", [Symbol::from(head).term(), Term::Fixed(place)]);
        }
    }

    fn answer(&self) -> Value {
        json!({"grammar": Show(&self.removal.grammar).json()})
    }

    fn preamble(&self, _: &Conventions) -> Preamble {
        Preamble::new(Show(&self.given).given())
    }

    fn remarks(&self, _: &Conventions) -> Vec<Block> {
        Vec::from_iter(Show(&self.given).oddities())
    }

    fn product(&self, _: Option<&Conventions>) -> Option<Product> {
        Some(Product { object: Object::Grammar, text: notation::write(&self.removal.grammar) })
    }

    /// Either question has the student look at each nonterminal.
    fn shared_work(&self) -> usize {
        self.order.len().min(self.work())
    }
}
