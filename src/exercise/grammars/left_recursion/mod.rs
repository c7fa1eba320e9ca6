//! Removing left recursion.

mod solution;

use super::show::Show;
use super::{simplify, words};
use crate::answer::{Field, GrammarForm};
use crate::diagnostic::Result;
use crate::document::{Block, Text, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Constraints, Conventions, Difficulty, Kind, Link, Metrics, Object, OldExercise,
    OldMark, OldMetric, OldQuestion, OldStatement, Product, Topic,
};
use crate::generate::Stream;
use crate::generate::grammar::{planted, recursive, themes};
use crate::notation::Source;
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::grammar::analysis::Nullable;
use crate::theory::grammar::left_recursion::{Immediate, Removal, remove};
use crate::theory::grammar::recursion::{CornerGraph, immediate};
use crate::theory::grammar::{Grammar, Nonterminal, Rule, Symbol, size};
use crate::theory::{Shape, Term};
use serde_json::{Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "left-recursion",
    topic: Topic::Grammars,
    settings: &["terminals", "start", "order"],
    metrics: &[
        OldMetric::new("nonterminals", [1..=2, 2..=3, 3..=4]),
        OldMetric::new("immediate", [1..=2, 1..=3, 1..=4]),
        OldMetric::new("indirect", [0..=0, 2..=3, 3..=4]),
        OldMetric::free("substitutions"),
        OldMetric::new("result_productions", [4..=10, 9..=17, 17..=28]),
        OldMetric::new("preparation", [0..=0, 0..=0, 0..=1]),
    ],
    verdict: None,
    room: 10,
    questions: &[OldQuestion::new("recursion"), OldQuestion::new("removal")],
    chain: Chaining {
        plant: Some(plant),
        ..Chaining::new(&[Link::new(Object::Grammar, 'G').gives(Object::Grammar).by("removal")])
    },
    example: "S -> A a | b\nA -> A c | S d | c\n",
    generators: &[Generator::first(draft)],
    read,
};

/// A drawn instance's result has no longer right side than this.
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

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let given = notation::read(source, Purpose::Rewriting)?;
    let order = notation::read_order(source, &given)?;
    Ok(Box::new(LeftRecursion { removal: remove(&given, &order)?, given, order }))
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

    /// The answer to the first question.
    fn recursion(&self) -> Text {
        let line = |key: &'static str, heads: Vec<Nonterminal>| {
            let none = heads.is_empty().then(|| say!("left-recursion.none"));
            say!(key, symbols = none.unwrap_or_else(|| Show(&self.given).list(heads).into()))
        };
        line("left-recursion.immediate_in", self.immediate())
            .then(line("left-recursion.indirect_in", self.indirect()))
    }

    /// What the statement must settle for primes, ε-productions or cycles, whether or not they
    /// turn out to matter.
    fn provisos(&self) -> impl Iterator<Item = Text> {
        let nullable = Nullable::of(&self.given);
        let has_empty = nullable.members().len() > 0;
        let has_cycle = CornerGraph::whole(&self.given).loops().next().is_some();
        let start = self.given.start;
        let mut extended = self.given.clone();
        extended.add_start("0");
        let new_start = Show(&extended).symbol(extended.start);
        [
            Show(&self.given).taken_names(),
            has_empty.then(|| say!("left-recursion.if_empty")),
            (nullable.contains(start) && self.given.mentions(start))
                .then(|| say!("left-recursion.if_nullable_start", start = new_start)),
            has_cycle.then(|| say!("left-recursion.if_cycle")),
        ]
        .into_iter()
        .flatten()
    }
}

impl OldExercise for LeftRecursion {
    fn input(&self) -> String {
        let order: Vec<&str> = self.order.iter().map(|&head| self.given.name(head)).collect();
        notation::write_with(&self.given, &[("order", order.join(" "))])
    }

    fn metrics(&self) -> Metrics {
        vec![
            ("work", self.work()),
            ("nonterminals", self.order.len()),
            ("immediate", self.immediate().len()),
            ("indirect", self.indirect().len()),
            ("substitutions", self.substitutions()),
            ("result_productions", self.removal.grammar.productions().count()),
            ("preparation", self.removal.preparation.is_some().into()),
        ]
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

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let names = |heads: Vec<Nonterminal>| heads.into_iter().map(|head| self.given.name(head));
        let set = |key: &str, heads| {
            let all = names(self.given.nonterminals().collect());
            Field::set(key, KIND.say(&format!("typed_{key}")), names(heads), all)
                .of(&["recursion"])
                .supplementary()
        };
        let grammar = Field::grammar(
            "grammar",
            say!("check.grammar"),
            &self.removal.grammar,
            GrammarForm::NotLeftRecursive,
        );
        vec![
            set("immediate", self.immediate()),
            set("indirect", self.indirect()),
            grammar.of(&["removal"]),
        ]
    }

    fn statement(&self, _: &Conventions) -> OldStatement {
        let show = Show(&self.given);
        let order = show.list(self.order.iter().copied());
        let removal = say!("left-recursion.ask_removal", n = self.order.len(), order = order);
        let questions =
            [say!("left-recursion.ask_recursion"), self.provisos().fold(removal, Text::then)];
        OldStatement::new(show.given(), questions)
    }

    fn product(&self, _: Option<&Conventions>) -> Option<Product> {
        Some(Product { object: Object::Grammar, text: notation::write(&self.removal.grammar) })
    }

    fn sequel(&self, _: &Conventions) -> OldStatement {
        let removal = self.provisos().fold(KIND.say("ask_sequel"), Text::then);
        OldStatement::new(vec![], [KIND.say("ask_recursion"), removal])
    }

    fn work_on(&self, question: &str) -> usize {
        if question == "removal" { self.work().saturating_sub(self.order.len()) } else { 0 }
    }

    fn solution(&self, _: &Conventions) -> Vec<Block> {
        solution::blocks(self)
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        [vec![self.recursion().into()], simplify::result(&self.given, &self.removal.grammar)]
            .concat()
    }

    fn marking(&self) -> Vec<OldMark> {
        let is_recursive = self.immediate().len() + self.indirect().len() > 0;
        let removal = [
            (2, "mark_preparation", self.removal.preparation.is_some()),
            (3, "mark_substitutions", self.substitutions() > 0),
            (4, "mark_immediate", is_recursive),
            (1, "mark_result", true),
        ];
        let removal = removal.into_iter().filter(|mark| mark.2);
        let removal = removal.map(|(weight, key, _)| KIND.mark(weight, key).of("removal"));
        [KIND.mark(2, "mark_recursion").of("recursion")].into_iter().chain(removal).collect()
    }
}
