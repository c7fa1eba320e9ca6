//! Attribute grammars: writing the rules, decorating a tree, dependencies, classes and the evaluator.
//! Each question has a file of its own.

mod classes;
mod dependencies;
mod draft;
mod edition1;
mod evaluator;
mod given;
mod rules;
mod show;
#[cfg(test)]
mod tests;
mod tree;
mod wording;

use crate::document::Table;
use crate::exercise::prelude::*;
use crate::theory::attributes::{self, Role, sweep};
use given::Given;
use serde_json::Map;

pub const KIND: Kind = Kind {
    name: "attributes",
    topic: Topic::Code,
    variant: Variant::Full,
    settings: &["family", "mode", "goal", "word", "start", "indices"],
    verdict: Some("one_sweep"),
    room: 50,
    chain: Chaining::NONE,
    example: "word: 9 - 5 - 2\n\
              E -> num R { R.acc = num.val; E.val = R.val }\n\
              R -> - num R1 { R1.acc = R.acc - num.val; R.val = R1.val }\n\
              R -> ε { R.val = R.acc }\n",
    generators: &[
        Generator::first(edition1::draft),
        Generator::since(Edition::Two, draft::draft).with_cases(draft::cases),
    ],
    solver: &Solver {
        read: Given::read,
        metrics: METRICS,
        questions: &[
            rules::QUESTION,
            tree::QUESTION,
            dependencies::QUESTION,
            classes::QUESTION,
            evaluator::QUESTION,
        ],
    },
};

const METRICS: &[Metric<Given>] = &[
    Metric::new("values", [9..=16, 19..=29, 30..=38], Given::values),
    Metric::revised("inherited", [ANY, 1..=MANY, 1..=MANY], &[(Edition::Two, FREE)], |it| {
        it.grammar.attributes.iter().filter(|attribute| attribute.role == Role::Inherited).count()
    }),
    Metric::free("rules", Given::rules),
    Metric::free("l_attributed", |it| sweep::is_l_attributed(&it.grammar).into()),
    Metric::free("one_sweep", |it| sweep::is_one_sweep(&it.grammar).into()),
];

/// An empty box with a title, so many lines high.
fn answer_box(title: Text, lines: usize) -> Room {
    let mut table = Table::new([title]);
    table.row([Text::gap(42, lines)]);
    Room::Form(vec![table.into()])
}

/// A number that is not whole is a string, so that it stays exact.
fn to_json(value: &attributes::Value) -> Value {
    use attributes::Value::{Boolean, Number, Set, Text};
    match value {
        Number(n) => n.whole().map_or_else(|| n.to_string().into(), Into::into),
        Boolean(truth) => json!(truth),
        Text(text) => json!(text),
        Set(members) => members.iter().map(to_json).collect(),
    }
}

impl Exercise for Given {
    fn input(&self) -> String {
        self.write()
    }

    fn shape(&self, shape: &mut Shape) {
        self.grammar.shape(self.run.as_ref().map_or(&[], |run| &run.word), shape);
    }

    fn answer(&self) -> Value {
        let value = match &self.results()[..] {
            [] => json!(null),
            [(_, only)] => to_json(only),
            all => {
                Map::from_iter(all.iter().map(|(name, v)| (name.to_string(), to_json(v)))).into()
            }
        };
        let classes = classes::verdicts(self).map(|(name, holds)| (name.to_owned(), json!(holds)));
        Map::from_iter([("value".to_owned(), value)].into_iter().chain(classes)).into()
    }

    fn preamble(&self, _: &Conventions) -> Preamble {
        Preamble::new(wording::preamble(self))
    }

    fn remarks(&self, _: &Conventions) -> Vec<Block> {
        Vec::from_iter(self.show().syntax().oddities())
    }
}
