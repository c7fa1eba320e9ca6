//! The pilot of a net, the conditions ELR(1) and ELL(1), and the guide sets.

mod draft;
mod fields;
mod guide_sets;
mod pilot_page;

use super::net::Shown;
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Block, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    ANY, Chaining, Conventions, Kind, Link, Metrics, Object, OldExercise, OldMark, OldMetric,
    OldQuestion, OldStatement, Topic,
};
use crate::notation::Source;
use crate::notation::net::Given;
use crate::theory::Shape;
use crate::theory::grammar::Symbol;
use crate::theory::net::analysis::Analysis;
use crate::theory::net::analysis::Terminals;
use crate::theory::net::guides::Guides;
use crate::theory::net::pilot::{Cause, Pilot};
use crate::theory::net::{Branch, State};
use serde_json::{Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "elr1",
    topic: Topic::Parsing,
    settings: &["terminals", "start"],
    metrics: &[
        OldMetric::new("machines", [2..=2, 2..=3, 3..=4]),
        OldMetric::new("states", [4..=8, 6..=11, 9..=15]),
        OldMetric::new("m_states", [5..=7, 8..=14, 15..=19]),
        OldMetric::new("kin", [ANY, 1..=usize::MAX, 1..=usize::MAX]),
        OldMetric::new("conflicts", [0..=2, 0..=3, 0..=4]),
        OldMetric::free("shift_reduce"),
        OldMetric::free("reduce_reduce"),
        OldMetric::free("convergence"),
        OldMetric::free("elr1"),
        OldMetric::free("ell1"),
        OldMetric::new("guides_differ", [0..=0, 0..=0, 0..=0]),
    ],
    verdict: Some("elr1"),
    room: 22,
    questions: &[
        OldQuestion::new("pilot"),
        OldQuestion::new("elr1").follows("pilot"),
        OldQuestion::new("stp").follows("pilot").needs(&["elr1"]),
        OldQuestion::new("ell1"),
    ],
    chain: Chaining {
        unbounded: &["machines", "states", "kin"],
        ..Chaining::new(&[Link::new(Object::Net, 'M')])
    },
    example: "machine S\nstart: 0\naccept: 2\n0 a 1\n0 A 2\n1 S 3\n3 b 2\n\
              machine A\nstart: 0\naccept: 1\n0 c 1\n1 c 1\n",
    generators: &[Generator::first(draft::draft)],
    read,
};

/// The metrics that tell of each of [`Cause::KINDS`].
const CONFLICT_METRICS: [&str; 3] = ["shift_reduce", "reduce_reduce", "convergence"];

struct Parser {
    given: Given,
    analysis: Analysis,
    pilot: Pilot,
    guides: Guides,
    /// By the pilot, which decides it.
    is_ell1: bool,
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let given = Given::read_for_lookahead(source)?;
    let analysis = Analysis::of(&given.net);
    let pilot = Pilot::new(&given.net, &analysis)?;
    let (guides, is_ell1) =
        (Guides::new(&given.net, &analysis), pilot.is_ell1(&given.net, &analysis));
    Ok(Box::new(Parser { given, analysis, pilot, guides, is_ell1 }))
}

impl Parser {
    fn shown<'a>(&'a self, conventions: &'a Conventions) -> Shown<'a> {
        Shown { net: &self.given.net, conventions }
    }

    /// Whether the guide sets would give the other verdict on ELL(1).
    fn guides_differ(&self) -> bool {
        self.guides.overlaps().next().is_none() != self.is_ell1
    }

    /// The calls and the exits, whose guide sets take some work.
    fn asked_guides(&self) -> impl Iterator<Item = (State, Branch, Terminals)> {
        let of =
            |state: State| self.guides.branches[state].iter().map(move |&(b, set)| (state, b, set));
        let all = self.given.net.states().flat_map(of);
        all.filter(|guide| !matches!(guide.1, Branch::Arc(Symbol::Terminal(_), _)))
    }
}

impl OldExercise for Parser {
    fn input(&self) -> String {
        self.given.write(&[])
    }

    fn metrics(&self) -> Metrics {
        let (net, pilot) = (&self.given.net, &self.pilot);
        let mut metrics = vec![
            ("work", KIND_OLD.questions.iter().map(|question| self.work_on(question.name)).sum()),
            ("machines", net.symbols.nonterminals().len()),
            ("states", net.states().len()),
            ("m_states", pilot.m_states.len()),
            ("kin", pilot.kin().iter().map(|group| group.len() - 1).sum()),
            ("conflicts", pilot.conflicts.len()),
        ];
        metrics.extend(
            CONFLICT_METRICS.into_iter().zip(Cause::KINDS.map(|kind| pilot.has(kind).into())),
        );
        metrics.push(("elr1", pilot.is_elr1().into()));
        metrics.push(("ell1", self.is_ell1.into()));
        metrics.push(("guides_differ", self.guides_differ().into()));
        metrics
    }

    fn work_on(&self, question: &str) -> usize {
        let m_states = self.pilot.m_states.iter();
        match question {
            "pilot" => m_states
                .map(|m| m.arcs.len() + m.candidates.iter().map(|c| 1 + c.1.len()).sum::<usize>())
                .sum(),
            "ell1" => 1 + self.asked_guides().map(|guide| 1 + guide.2.len()).sum::<usize>(),
            _ => 2,
        }
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.net.shape(shape);
    }

    fn answer(&self) -> Value {
        let kinds: Vec<&str> =
            Cause::KINDS.into_iter().filter(|kind| self.pilot.has(kind)).collect();
        json!({
            "states": self.pilot.m_states.len(),
            "conflict_kinds": kinds,
            "elr1": self.pilot.is_elr1(),
            "ell1": self.is_ell1,
        })
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        self.typed_fields()
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let shown = self.shown(conventions);
        let start = shown.state(shown.net.initial(shown.net.axiom()));
        let questions = [
            say!("elr1.ask_pilot", start = start, end = shown.end()),
            say!("elr1.ask_elr1"),
            say!("elr1.ask_stp"),
            say!("elr1.ask_ell1", end = shown.end()),
        ];
        OldStatement::new(shown.given(&self.given), questions)
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let shown = self.shown(conventions);
        let sections = [
            self.construction(shown),
            self.conflicts(shown),
            self.transitions(shown),
            self.guide_sets(shown),
        ];
        shown.solution(&KIND, sections)
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        let shown = self.shown(conventions);
        let mut blocks = vec![self.figure(shown).into()];
        blocks.extend(self.elr1_verdict(shown));
        blocks.extend([self.ell1_verdict().into(), self.guide_table(shown, false).into()]);
        blocks
    }

    fn marking(&self) -> Vec<OldMark> {
        let weights = KIND_OLD.questions.iter().map(|question| question.name).zip([9, 3, 2, 6]);
        weights.map(|(name, weight)| KIND.mark(weight, &format!("mark_{name}")).of(name)).collect()
    }

    fn form(&self, question: &str, conventions: &Conventions) -> Vec<Block> {
        Vec::from_iter(
            (question == "ell1").then(|| self.guide_form(self.shown(conventions)).into()),
        )
    }
}
