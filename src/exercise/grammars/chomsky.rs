//! Chomsky normal form.

use super::show::Show;
use super::simplify;
use crate::answer::{Field, GrammarForm};
use crate::diagnostic::Result;
use crate::document::{Block, Item, Text, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Constraints, Conventions, Kind, Metrics, Object, OldExercise, OldMark, OldMetric,
    OldStatement, Product, Topic,
};
use crate::formula::{Math, math};
use crate::generate::Stream;
use crate::generate::grammar::untidy;
use crate::notation::Source;
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::Shape;
use crate::theory::grammar::Grammar;
use crate::theory::grammar::chomsky::{Conversion, Stems, convert};
use serde_json::{Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "chomsky",
    topic: Topic::Grammars,
    settings: &["terminals", "start"],
    metrics: &[
        OldMetric::new("productions", [4..=5, 6..=8, 9..=11]),
        OldMetric::new("nullable", [0..=1, 1..=2, 2..=3]),
        OldMetric::new("unit_productions", [0..=1, 1..=3, 2..=5]),
        OldMetric::new("splits", [1..=2, 2..=4, 3..=7]),
        OldMetric::new("result_productions", [7..=13, 13..=22, 22..=36]),
    ],
    verdict: None,
    room: 10,
    questions: &[],
    chain: Chaining::REWRITING,
    example: "S -> a A b A | A\nA -> a A b | c | ε\n",
    generators: &[Generator::first(draft)],
    read,
};

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let (productions, nullable) =
        (constraints.size("productions", stream), constraints.size("nullable", stream));
    let plan = untidy::Plan { productions, nullable, barren: 0, stranded: 0, is_long: true };
    untidy::draw(stream, &plan).as_ref().map(notation::write)
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let given = notation::read(source, Purpose::Rewriting)?;
    Ok(Box::new(Chomsky { conversion: convert(&given)?, given }))
}

struct Chomsky {
    given: Grammar,
    conversion: Conversion,
}

pub fn work(given: &Grammar, conversion: &Conversion) -> usize {
    simplify::work(given, &conversion.simplification, &[&conversion.separated, &conversion.grammar])
}

/// The five steps as a statement asks for them.
pub fn tasks(given: &Grammar) -> Block {
    let stems = Stems::of(given);
    let proxies = given.terminals().map(|terminal| {
        math!("{} → {}", Math::name(&stems.proxy(terminal)), Show(given).symbol(terminal))
    });
    let [first, second] = [0, 1].map(|index| Math::name(&stems.tail(index)));
    let mut tasks = simplify::tasks(given);
    if given.terminals().len() > 0 {
        tasks.push(say!("chomsky.ask_terminals", productions = Text::join(proxies, ", ")));
    }
    tasks.push(say!("chomsky.ask_split", first = first, second = second));
    Block::steps(tasks)
}

/// The five steps as a solution takes them, and the normal form.
pub fn solution(given: &Grammar, conversion: &Conversion) -> Vec<Block> {
    let Conversion { simplification, proxies, separated, tails, grammar } = conversion;
    let show = Show(grammar);
    let mut items = simplify::items(given, simplification);
    if given.terminals().len() > 0 {
        let title = say!("chomsky.terminals");
        let pairs = proxies.iter().map(|(&terminal, &proxy)| {
            say!("chomsky.replaced", terminal = show.symbol(terminal), proxy = show.symbol(proxy))
        });
        items.push(if proxies.is_empty() {
            title.then(say!("chomsky.no_terminals")).into()
        } else {
            let text = title.then(say!("chomsky.replace", pairs = Text::series(pairs)));
            Item::new(text, vec![Show(separated).grammar()])
        });
    }
    let pairs = tails.iter().map(|(head, tail)| {
        say!("chomsky.stands_for", head = show.symbol(*head), tail = show.string(tail))
    });
    let split = match tails.len() {
        0 => say!("simplify.none"),
        n => say!("chomsky.split", n = n, pairs = Text::series(pairs)),
    };
    items.push(say!("chomsky.long").then(split).into());
    simplify::worked(items, simplify::result(given, grammar))
}

impl OldExercise for Chomsky {
    fn input(&self) -> String {
        notation::write(&self.given)
    }

    fn metrics(&self) -> Metrics {
        let Conversion { simplification, tails, grammar, .. } = &self.conversion;
        vec![
            ("work", work(&self.given, &self.conversion)),
            ("productions", self.given.productions().count()),
            ("nullable", simplification.empty.nullable.len()),
            ("unit_productions", simplify::unit_productions(simplification).len()),
            ("splits", tails.len()),
            ("result_productions", grammar.productions().count()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.shape(shape);
    }

    fn answer(&self) -> Value {
        json!({"grammar": Show(&self.conversion.grammar).json()})
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        vec![Field::grammar(
            "grammar",
            say!("check.grammar"),
            &self.conversion.grammar,
            GrammarForm::Chomsky,
        )]
    }

    fn statement(&self, _: &Conventions) -> OldStatement {
        let task = Item::new(say!("chomsky.task"), vec![tasks(&self.given)]);
        OldStatement::new(Show(&self.given).given(), [task])
    }

    fn product(&self, _: Option<&Conventions>) -> Option<Product> {
        Some(Product { object: Object::Grammar, text: notation::write(&self.conversion.grammar) })
    }

    fn solution(&self, _: &Conventions) -> Vec<Block> {
        solution(&self.given, &self.conversion)
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        simplify::result(&self.given, &self.conversion.grammar)
    }

    fn marking(&self) -> Vec<OldMark> {
        vec![
            OldMark::new(3, say!("simplify.mark_empty")),
            OldMark::new(2, say!("simplify.mark_units")),
            OldMark::new(1, say!("simplify.mark_useless")),
            OldMark::new(2, say!("chomsky.mark_terminals")),
            OldMark::new(2, say!("chomsky.mark_split")),
        ]
    }
}
