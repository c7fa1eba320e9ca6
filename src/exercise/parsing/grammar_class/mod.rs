//! Which of LL(1), LR(0), SLR(1), LALR(1) and LR(1) a grammar is.

mod solution;
#[cfg(test)]
mod tests;

use super::lr::NAMES as LR_CLASSES;
use crate::exercise::grammars::show::Show;
use crate::exercise::parsing::record::built;
use crate::exercise::parsing::show::lookahead;
use crate::exercise::prelude::*;
use crate::generate::grammar::hierarchy;
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::grammar::Grammar;
use crate::theory::parsing::ll::Ll1;
use crate::theory::parsing::lr::{Lr, Method};
use solution::{LL1, Page, class};

pub const KIND: Kind = Kind {
    name: "grammar-class",
    topic: Topic::Parsing,
    variant: Variant::Full,
    settings: &["terminals", "start"],
    verdict: Some("lalr1"),
    room: 26,
    chain: Chaining::ON_GRAMMAR,
    example: "S -> A a | b A c | d c | b d a\nA -> d\n",
    generators: &[Generator::first(draft), Generator::since(Edition::Two, draft).with_cases(cases)],
    solver: &Solver { read, metrics: METRICS, questions: &[CLASSES] },
};

const METRICS: &[Metric<Classes>] = &[
    Metric::new("ll1", [0..=1, 0..=1, 0..=1], |it| it.table.conflicts.is_empty().into()),
    Metric::new("lr0", [0..=1, 0..=1, 0..=1], |it| it.holds(Method::Lr0).into()),
    Metric::new("slr1", [0..=1, 0..=1, 0..=1], |it| it.holds(Method::Slr1).into()),
    Metric::new("lalr1", [0..=1, 0..=1, 0..=1], |it| it.holds(Method::Lalr1).into()),
    Metric::new("lr1", [0..=1, 0..=1, 0..=1], |it| it.holds(Method::Lr1).into()),
    Metric::new("states", [9..=14, 12..=17, 17..=21], |it| built(it.decisive()).states.len()),
];

const CLASSES: Question<Classes> = Question {
    work: |it| {
        // Only the largest automaton counts, since the smaller ones can be read off it.
        let automaton = built(it.decisive());
        let items: usize = automaton.states.iter().map(|set| set.items().count()).sum();
        it.table.sets.members() + it.table.entries() + items + automaton.transitions.len()
    },
    prompt: |it, c| {
        let augmented = &it.decisive().augmented;
        let production = Show(&augmented.grammar).production(&augmented.productions[0]);
        let end = lookahead(&it.grammar, it.grammar.end(), c);
        let conventions = say!("grammar-class.conventions", production = production, end = end);
        KIND.say("ask").then(conventions).into()
    },
    solution: |exercise, conventions| Page { exercise, conventions }.solution(),
    result: Some(|exercise, conventions| vec![Page { exercise, conventions }.summary().into()]),
    marks: |it| {
        let mark =
            |weight, name| Mark::new(weight, say!("grammar-class.mark", class = class(name)));
        // A class that holds by inclusion counts for less than one that takes a table.
        let weight = |method| if it.parser(method).is_some() { 3 } else { 1 };
        let lr = Method::ALL.map(|method| mark(weight(method), method.name()));
        [mark(3, LL1)].into_iter().chain(lr).collect()
    },
    fields: |it, _| {
        let names = [LL1].into_iter().chain(Method::ALL.map(Method::name));
        let field = |((key, holds), name)| {
            Field::flag(key, say!("check.in_class", class = class(name)), holds)
        };
        it.verdicts().zip(names).map(field).collect()
    },
    ..Question::ONLY
};

/// The steps of the LR hierarchy. Each has a weight, which is larger where more drafts fail; the
/// weakest method that works; and how many symbols its grammars have for a hundred states.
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

/// The lowest step of the hierarchy that is allowed gets 40% of the draws, and so does the highest.
/// The classes are nested, so with much less the weakest would nearly always be answered "no", or
/// the strongest "yes".
fn cases(constraints: &Constraints) -> Vec<Case> {
    // A step is the number of methods that fail.
    let verdicts =
        |step: usize| (0..).zip(LR_CLASSES).map(move |(i, name)| (name, usize::from(i >= step)));
    let not_lr1 = LR_CLASSES.len();
    let is_allowed = |&step: &usize| {
        verdicts(step).all(|(name, value)| constraints.range(name).contains(&value))
            && (step < not_lr1 || constraints.flag("ll1") != Some(true))
    };
    let steps = Vec::from_iter((0..=not_lr1).filter(is_allowed));
    // No grammar of the last step is LL(1), so most of the others must be.
    let ll1_percent = if steps.contains(&not_lr1) { 80 } else { 50 };
    let mut cases = Vec::new();
    for (place, &step) in steps.iter().enumerate() {
        let weight =
            if place == 0 || place + 1 == steps.len() { 120 } else { 60 / (steps.len() - 2) };
        let case = |percent| {
            let case = Case::new(weight * percent);
            verdicts(step).fold(case, |case, (name, value)| case.require(name, value..=value))
        };
        // Few small grammars are LL(1) and not LALR(1), so they are left to chance.
        if step > Method::Lalr1 as usize || constraints.flag("ll1").is_some() {
            cases.push(case(100));
        } else {
            cases.push(case(ll1_percent).require("ll1", 1..=1));
            cases.push(case(100 - ll1_percent).require("ll1", 0..=0));
        }
    }
    cases
}

fn read(source: &Source) -> Result<Classes> {
    let grammar = notation::read(source, Purpose::Lr)?;
    let mut parsers: Vec<Lr> = Vec::new();
    for method in Method::ALL {
        if parsers.last().is_none_or(|weaker| !weaker.conflicts.is_empty()) {
            parsers.push(Lr::new(&grammar, method)?);
        }
    }
    Ok(Classes { table: Ll1::of(&grammar)?, grammar, parsers })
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

    /// The strongest parser that must be built to answer.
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

impl Exercise for Classes {
    fn input(&self) -> String {
        notation::write(&self.grammar)
    }

    fn shape(&self, shape: &mut Shape) {
        self.grammar.shape(shape);
    }

    fn answer(&self) -> Value {
        self.verdicts().collect()
    }

    fn preamble(&self, _: &Conventions) -> Preamble {
        Preamble::new(Show(&self.grammar).given_whole())
    }
}
