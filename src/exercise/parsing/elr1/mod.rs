//! The pilot of a net, the conditions ELR(1) and ELL(1), and the guide sets.

mod draft;
mod guide_sets;
mod pilot;

use super::net::Shown;
use crate::exercise::prelude::*;
use crate::notation::net::Given;
use crate::theory::grammar::Terminal;
use crate::theory::net::analysis::{Analysis, Terminals};
use crate::theory::net::guides::Guides;
use crate::theory::net::pilot::{Cause, Pilot};

pub const KIND: Kind = Kind {
    name: "elr1",
    topic: Topic::Parsing,
    variant: Variant::Full,
    settings: &["terminals", "start"],
    verdict: Some("elr1"),
    room: 22,
    chain: Chaining {
        unbounded: &["machines", "states", "kin"],
        ..Chaining::new(&[Link::new(Object::Net, 'M')])
    },
    example: "machine S\nstart: 0\naccept: 2\n0 a 1\n0 A 2\n1 S 3\n3 b 2\n\
              machine A\nstart: 0\naccept: 1\n0 c 1\n1 c 1\n",
    generators: &[
        Generator::first(draft::draft),
        Generator::since(Edition::Two, draft::draft).with_cases(cases),
    ],
    solver: &Solver {
        read,
        metrics: METRICS,
        questions: &[pilot::GRAPH, pilot::ELR1, pilot::SINGLE_TRANSITION, guide_sets::ELL1],
    },
};

const METRICS: &[Metric<Parser>] = &[
    Metric::new("machines", [2..=2, 2..=3, 3..=4], |it| it.given.net.symbols.nonterminals().len()),
    Metric::new("states", [4..=8, 6..=11, 9..=15], |it| it.given.net.states().len()),
    Metric::new("m_states", [5..=7, 8..=14, 15..=19], |it| it.pilot.m_states.len()),
    Metric::new("kin", [ANY, 1..=MANY, 1..=MANY], |it| {
        it.pilot.kin().iter().map(|group| group.len() - 1).sum()
    }),
    Metric::new("conflicts", [0..=2, 0..=3, 0..=4], |it| it.pilot.conflicts.len()),
    Metric::free("shift_reduce", |it| it.pilot.has("shift-reduce").into()),
    Metric::free("reduce_reduce", |it| it.pilot.has("reduce-reduce").into()),
    Metric::free("convergence", |it| it.pilot.has("convergence").into()),
    Metric::free("elr1", |it| it.pilot.is_elr1().into()),
    Metric::free("ell1", |it| it.is_ell1.into()),
    Metric::new("guides_differ", [0..=0, 0..=0, 0..=0], |it| {
        (it.guides.overlaps().next().is_none() != it.is_ell1).into()
    }),
];

/// An ELL(1) net is also ELR(1), so both verdicts are near even only if few nets are just ELR(1).
fn cases(constraints: &Constraints) -> Vec<Case> {
    let case = |weight, elr1, ell1| {
        Case::new(weight).require("elr1", elr1..=elr1).require("ell1", ell1..=ell1)
    };
    let mut conflicts = ["conflicts"].iter().chain(&draft::CONFLICT_METRICS);
    if conflicts.any(|metric| !constraints.range(metric).contains(&0)) {
        return Vec::new();
    }
    let with_conflicts = (*constraints.range("conflicts").end() > 0).then(|| case(3, 0, 0));
    [case(3, 1, 1), case(1, 1, 0)].into_iter().chain(with_conflicts).collect()
}

struct Parser {
    given: Given,
    analysis: Analysis,
    pilot: Pilot,
    guides: Guides,
    /// According to the pilot. The guide sets can be too large to tell.
    is_ell1: bool,
}

fn read(source: &Source) -> Result<Parser> {
    let given = Given::read_for_lookahead(source)?;
    let analysis = Analysis::of(&given.net);
    let pilot = Pilot::new(&given.net, &analysis)?;
    let (guides, is_ell1) =
        (Guides::new(&given.net, &analysis), pilot.is_ell1(&given.net, &analysis));
    Ok(Parser { given, analysis, pilot, guides, is_ell1 })
}

impl Parser {
    fn shown<'a>(&'a self, conventions: &'a Conventions) -> Shown<'a> {
        Shown { net: &self.given.net, conventions }
    }

    fn conflict_kinds(&self) -> Vec<&'static str> {
        Cause::KINDS.into_iter().filter(|kind| self.pilot.has(kind)).collect()
    }

    /// The members of a set, as they are typed.
    fn typed(&self, set: Terminals) -> Vec<String> {
        set.iter().map(|terminal| self.given.net.symbols.name(terminal).to_owned()).collect()
    }

    /// Every terminal and the end of the input, as they are typed.
    fn lookaheads(&self) -> Vec<String> {
        let symbols = &self.given.net.symbols;
        (0..=symbols.end().0).map(|index| symbols.name(Terminal(index)).to_owned()).collect()
    }
}

/// The field for whether the net is in a class.
fn class_field(key: &str, class: &str, holds: bool) -> Field<'static> {
    Field::flag(key, say!("check.in_class", class = Text::plain(class)), holds).with_weight(2)
}

impl Exercise for Parser {
    fn input(&self) -> String {
        self.given.write(&[])
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.net.shape(shape);
    }

    fn answer(&self) -> Value {
        json!({
            "states": self.pilot.m_states.len(),
            "conflict_kinds": self.conflict_kinds(),
            "elr1": self.pilot.is_elr1(),
            "ell1": self.is_ell1,
        })
    }

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        Preamble::new(self.shown(conventions).given(&self.given))
    }

    fn remarks(&self, conventions: &Conventions) -> Vec<Block> {
        Vec::from_iter(self.shown(conventions).oddities())
    }

    fn summary(&self, conventions: &Conventions) -> Option<Vec<Block>> {
        let shown = self.shown(conventions);
        let mut blocks = vec![self.figure(shown).into()];
        blocks.extend(self.elr1_verdict(shown));
        blocks.extend([self.ell1_verdict().into(), self.guide_table(shown, false).into()]);
        Some(blocks)
    }
}
