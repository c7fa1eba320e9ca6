//! Which of LL(1), LR(0), SLR(1), LALR(1) and LR(1) a grammar is.

mod solution;
#[cfg(test)]
mod tests;

use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Block, say};
use crate::exercise::OldKind;
use crate::exercise::grammars::show::Show;
use crate::exercise::parsing::record::built;
use crate::exercise::parsing::show::lookahead;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Constraints, Conventions, Kind, Metrics, OldExercise, OldMark, OldMetric,
    OldStatement, Topic,
};
use crate::generate::Stream;
use crate::generate::grammar::hierarchy;
use crate::notation::Source;
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::Shape;
use crate::theory::grammar::Grammar;
use crate::theory::parsing::ll::Ll1;
use crate::theory::parsing::lr::{Lr, Method};
use serde_json::Value;
use solution::Page;

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "grammar-class",
    topic: Topic::Parsing,
    settings: &["terminals", "start"],
    metrics: &[
        OldMetric::new("ll1", [0..=1, 0..=1, 0..=1]),
        OldMetric::new("lr0", [0..=1, 0..=1, 0..=1]),
        OldMetric::new("slr1", [0..=1, 0..=1, 0..=1]),
        OldMetric::new("lalr1", [0..=1, 0..=1, 0..=1]),
        OldMetric::new("lr1", [0..=1, 0..=1, 0..=1]),
        OldMetric::new("states", [9..=14, 12..=17, 17..=21]),
    ],
    verdict: Some("lalr1"),
    room: 26,
    questions: &[],
    chain: Chaining::ON_GRAMMAR,
    example: "S -> A a | b A c | d c | b d a\nA -> d\n",
    generators: &[Generator::first(draft)],
    read,
};

/// The metric and the field of the answer for each of [`Method::ALL`].
const LR_CLASSES: [&str; 4] = ["lr0", "slr1", "lalr1", "lr1"];

/// Each step of the hierarchy by the first method that works, with a weight that evens out how
/// often drafts miss, and with the symbols that a grammar has per hundred states.
const STEPS: [(usize, (Option<Method>, usize)); 5] = [
    (3, (Some(Method::Lr0), 100)),
    (2, (Some(Method::Slr1), 100)),
    (8, (Some(Method::Lalr1), 90)),
    (7, (Some(Method::Lr1), 95)),
    (2, (None, 75)),
];

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let allows = |name, holds: bool| constraints.range(name).contains(&holds.into());
    let is_allowed = |weakest: Option<Method>| {
        let holds = |method| weakest.is_some_and(|weakest| weakest <= method);
        let mut classes = Method::ALL.into_iter().zip(LR_CLASSES);
        // A grammar that is not LR(1) is not LL(1) either.
        (allows("ll1", false) || allows("ll1", true) && weakest.is_some())
            && classes.all(|(method, name)| allows(name, holds(method)))
    };
    let steps: Vec<_> = STEPS.into_iter().filter(|step| is_allowed(step.1.0)).collect();
    let states = constraints.size("states", stream);
    if steps.is_empty() || !constraints.range("states").contains(&states) {
        return None;
    }
    let &(weakest, density) = stream.weighted(&steps);
    let grammar = hierarchy::draw(stream, weakest, states * density / 100)?;
    // This is far cheaper to find out than the LR classes.
    let misses = |wanted| Ll1::of(&grammar).is_ok_and(|table| table.conflicts.is_empty() != wanted);
    (!constraints.flag("ll1").is_some_and(misses)).then(|| notation::write(&grammar))
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let grammar = notation::read(source, Purpose::Lr)?;
    let mut parsers: Vec<Lr> = Vec::new();
    for method in Method::ALL {
        if parsers.last().is_none_or(|weaker| !weaker.conflicts.is_empty()) {
            parsers.push(Lr::new(&grammar, method)?);
        }
    }
    Ok(Box::new(Classes { table: Ll1::of(&grammar)?, grammar, parsers }))
}

struct Classes {
    grammar: Grammar,
    table: Ll1,
    /// From LR(0) up to the first without conflicts. A stronger method's table has no more
    /// reductions, whatever the grammar, so it has no conflict either.
    parsers: Vec<Lr>,
}

impl Classes {
    fn parser(&self, method: Method) -> Option<&Lr> {
        self.parsers.get(method as usize)
    }

    /// The last parser that it takes to answer.
    fn decisive(&self) -> &Lr {
        &self.parsers[self.parsers.len() - 1]
    }

    fn holds(&self, method: Method) -> bool {
        self.parser(method).is_none_or(|parser| parser.conflicts.is_empty())
    }

    fn verdicts(&self) -> impl Iterator<Item = (&'static str, bool)> {
        let lr = LR_CLASSES.into_iter().zip(Method::ALL.map(|method| self.holds(method)));
        [("ll1", self.table.conflicts.is_empty())].into_iter().chain(lr)
    }
}

impl OldExercise for Classes {
    fn input(&self) -> String {
        notation::write(&self.grammar)
    }

    fn metrics(&self) -> Metrics {
        // The largest automaton that is needed shows the smaller ones too.
        let automaton = built(self.decisive());
        let items: usize = automaton.states.iter().map(|set| set.items().count()).sum();
        let sets = self.table.sets.members() + self.table.entries();
        let mut metrics = vec![("work", sets + items + automaton.transitions.len())];
        metrics.extend(self.verdicts().map(|(name, holds)| (name, holds.into())));
        metrics.push(("states", automaton.states.len()));
        metrics
    }

    fn shape(&self, shape: &mut Shape) {
        self.grammar.shape(shape);
    }

    fn answer(&self) -> Value {
        self.verdicts().collect()
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let names = [solution::LL1].into_iter().chain(Method::ALL.map(Method::name));
        let field = |((key, holds), name)| {
            Field::flag(key, say!("check.in_class", class = solution::class(name)), holds)
        };
        self.verdicts().zip(names).map(field).collect()
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let end = lookahead(&self.grammar, self.grammar.end(), conventions);
        let production = Show(&self.decisive().augmented.grammar);
        let production = production.production(&self.decisive().augmented.productions[0]);
        let provisos = say!("grammar-class.conventions", production = production, end = end);
        OldStatement::new(Show(&self.grammar).given_whole(), [KIND.say("ask").then(provisos)])
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        Page { exercise: self, conventions }.solution()
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        vec![Page { exercise: self, conventions }.summary().into()]
    }

    /// A class that holds by inclusion counts for less than one that takes a table.
    fn marking(&self) -> Vec<OldMark> {
        let mark = |weight, name: &str| {
            OldMark::new(weight, say!("grammar-class.mark", class = solution::class(name)))
        };
        let weight = |method| if self.parser(method).is_some() { 3 } else { 1 };
        let lr = Method::ALL.map(|method| mark(weight(method), method.name()));
        [mark(3, solution::LL1)].into_iter().chain(lr).collect()
    }
}
