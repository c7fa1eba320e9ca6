//! Chomsky normal form.

use super::show::Show;
use super::simplify;
use crate::answer::GrammarForm;
use crate::exercise::prelude::*;
use crate::formula::{Math, math};
use crate::generate::grammar::untidy;
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::grammar::Grammar;
use crate::theory::grammar::chomsky::{Conversion, Stems, convert};

pub const KIND: Kind = Kind {
    name: "chomsky",
    topic: Topic::Grammars,
    variant: Variant::Full,
    settings: &["terminals", "start"],
    verdict: None,
    room: 10,
    chain: Chaining::REWRITING,
    example: "S -> a A b A | A\nA -> a A b | c | ε\n",
    generators: &[Generator::first(draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[NORMAL_FORM] },
};

const METRICS: &[Metric<Chomsky>] = &[
    Metric::new("productions", [4..=5, 6..=8, 9..=11], |it| it.given.productions().count()),
    Metric::new("nullable", [0..=1, 1..=2, 2..=3], |it| {
        it.conversion.simplification.empty.nullable.len()
    }),
    Metric::new("unit_productions", [0..=1, 1..=3, 2..=5], |it| {
        simplify::unit_productions(&it.conversion.simplification).len()
    }),
    Metric::new("splits", [1..=2, 2..=4, 3..=7], |it| it.conversion.tails.len()),
    Metric::new("result_productions", [7..=13, 13..=22, 22..=36], |it| {
        it.conversion.grammar.productions().count()
    }),
];

const NORMAL_FORM: Question<Chomsky> = Question {
    work: |it| work(&it.given, &it.conversion),
    prompt: |it, _| Item::new(say!("chomsky.task"), vec![tasks(&it.given)]),
    solution: |it, _| solution(&it.given, &it.conversion),
    marks: |_| {
        let first = [(3, "mark_empty"), (2, "mark_units"), (1, "mark_useless")];
        let own = KIND.marks(&[(2, "mark_terminals"), (2, "mark_split")]);
        simplify::KIND.marks(&first).into_iter().chain(own).collect()
    },
    fields: |it, _| vec![Show(&it.conversion.grammar).field(GrammarForm::Chomsky)],
    ..Question::ONLY
};

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let (productions, nullable) =
        (constraints.size("productions", stream), constraints.size("nullable", stream));
    let plan =
        untidy::Plan { productions, nullable, non_generating: 0, stranded: 0, is_long: true };
    untidy::draw(stream, &plan).as_ref().map(notation::write)
}

fn read(source: &Source) -> Result<Chomsky> {
    let given = notation::read(source, Purpose::Rewriting)?;
    Ok(Chomsky { conversion: convert(&given)?, given })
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

impl Exercise for Chomsky {
    fn input(&self) -> String {
        notation::write(&self.given)
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.shape(shape);
    }

    fn answer(&self) -> Value {
        json!({"grammar": Show(&self.conversion.grammar).json()})
    }

    fn preamble(&self, _: &Conventions) -> Preamble {
        Preamble::new(Show(&self.given).given())
    }

    fn product(&self, _: Option<&Conventions>) -> Option<Product> {
        Some(Product { object: Object::Grammar, text: notation::write(&self.conversion.grammar) })
    }
}
