//! Mirroring an automaton, determinising it and mirroring it again.

mod solution;
#[cfg(test)]
mod tests;

use super::{aim, settings, show, subset};
use crate::answer::{AutomatonForm, Field};
use crate::diagnostic::Result;
use crate::document::{Block, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Constraints, Conventions, Kind, Link, Metrics, Object, OldExercise, OldMark,
    OldMetric, OldQuestion, OldStatement, Topic,
};
use crate::generate::Stream;
use crate::generate::regular::{self, DfaPlan};
use crate::notation::Source;
use crate::notation::regular::{Given, automaton};
use crate::theory::Shape;
use crate::theory::regular::{Automaton, Dfa, Reversal, Subsets};
use serde_json::{Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "reversal",
    topic: Topic::Automata,
    settings: settings![],
    metrics: &[
        OldMetric::new("states", [3..=4, 4..=5, 6..=7]),
        OldMetric::new("mirror_states", [2..=3, 3..=5, 4..=7]),
        OldMetric::new("merged", [1..=2, 1..=2, 1..=3]),
        OldMetric::new("alphabet", [2..=3, 2..=3, 2..=3]),
        OldMetric::free("deterministic"),
    ],
    verdict: Some("deterministic"),
    room: 34,
    questions: &[OldQuestion::new("mirrors"), OldQuestion::new("compare").follows("mirrors")],
    chain: Chaining::new(&[Link::new(Object::Dfa, 'M'), Link::new(Object::Nfa, 'M').undrawn()]),
    example: "start: 1\naccept: 2 4\n1 c 2\n2 b 3\n3 a 4\n4 b 3\n",
    generators: &[Generator::first(draft)],
    read: |source| Ok(Box::new(Mirroring::read(source)?)),
};

struct Mirroring {
    given: Given,
    reversal: Reversal,
}

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let is_reversible = constraints.flag("deterministic").unwrap_or_else(|| stream.chance(50));
    let copies = constraints.size("merged", stream);
    let plan = DfaPlan {
        classes: constraints.size("states", stream).checked_sub(copies)?,
        copies,
        unreachable: 0,
        alphabet: aim::alphabet(constraints, [60, 60, 50], stream),
        is_partial: true,
        naming: aim::naming(stream),
    };
    let dfa = regular::sparse_dfa(plan, is_reversible, stream)?;
    let is_clear = |automaton: &Automaton| regular::excess_edges(automaton) <= 2;
    let is_varied = dfa.accept.len() < dfa.states.len() && dfa.transitions.len() > dfa.states.len();
    (is_varied && is_clear(&dfa) && is_clear(&Reversal::of(&dfa).ok()?.determinized.dfa))
        .then(|| automaton::write(&dfa))
}

impl Mirroring {
    fn read(source: &Source) -> Result<Self> {
        let given = Given::read(source)?;
        let reversal = Reversal::of(given.automaton())?;
        Ok(Self { given, reversal })
    }

    fn is_deterministic(&self) -> bool {
        self.reversal.redeterminized.is_none()
    }

    /// The automata of the answer, by their names in a record.
    fn automata(&self) -> [(&'static str, Automaton); 4] {
        [
            ("reversed", self.reversal.reversed.clone()),
            ("determinized", Automaton::clone(&self.reversal.determinized.dfa)),
            ("reversed_again", self.reversal.reversed_again()),
            ("minimal", self.reversal.minimal()),
        ]
    }
}

impl OldExercise for Mirroring {
    fn input(&self) -> String {
        self.given.write()
    }

    fn metrics(&self) -> Metrics {
        let (given, classes) = (self.given.automaton(), self.reversal.classes());
        vec![
            ("work", self.work_on("mirrors") + self.work_on("compare")),
            ("states", given.states.len()),
            ("mirror_states", self.reversal.determinized.sets.len()),
            ("merged", classes.iter().map(|class| class.len() - 1).sum()),
            ("alphabet", given.alphabet.len()),
            ("deterministic", self.is_deterministic().into()),
        ]
    }

    /// The states and arcs to draw, and the cells of the first table.
    fn work_on(&self, question: &str) -> usize {
        let size = |automaton: &Automaton| automaton.states.len() + automaton.transitions.len();
        let Reversal { reversed, determinized: Subsets { dfa, .. }, redeterminized } =
            &self.reversal;
        match (question, redeterminized) {
            ("mirrors", _) => {
                size(reversed) + dfa.states.len() * dfa.alphabet.len() + 2 * size(dfa)
            }
            (_, Some(last)) => size(&last.dfa),
            (_, None) => reversed.states.len(),
        }
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.automaton().shape(shape);
    }

    fn answer(&self) -> Value {
        let automata = self.automata().map(|(name, one)| (name, automaton::json(&one)));
        automata.into_iter().chain([("deterministic", json!(self.is_deterministic()))]).collect()
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let field = |(name, one): (&str, Automaton)| {
            let field = |form| {
                Field::automaton(
                    name.replace('_', "-"),
                    KIND.say(&format!("typed_{name}")),
                    &one,
                    form,
                )
                .inapplicable_if(one.start.is_empty())
            };
            match name {
                "minimal" => field(AutomatonForm::Minimal).of(&["compare"]).supplementary(),
                _ => field(AutomatonForm::Constructed).of(&["mirrors"]),
            }
        };
        let verdict =
            Field::flag("deterministic", KIND.say("typed_deterministic"), self.is_deterministic());
        self.automata()
            .map(field)
            .into_iter()
            .chain([verdict.of(&["compare"]).weighing(4)])
            .collect()
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let given = self.given.automaton();
        let noun = if Dfa::new(given).is_some() { "automaton.dfa" } else { "automaton.any" };
        let mut ask = KIND.say("ask_mirrors");
        if !given.unreachable().is_empty() {
            ask = KIND.say("ask_reachable").then(ask);
        }
        let order = subset::order(&self.reversal.reversed, conventions);
        let questions = [ask.then(order).then(say!("subset.omit_empty")), KIND.say("ask_compare")];
        OldStatement::new(show::given(&self.given, say!(noun), conventions), questions)
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let page = self.on_page(conventions);
        [page.mirror_steps(), page.comparison()].concat()
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        let result = |block| if let Block::Result(inner) = block { inner } else { Vec::new() };
        self.solution(conventions).into_iter().flat_map(result).collect()
    }

    fn marking(&self) -> Vec<OldMark> {
        let last = if self.is_deterministic() { "mark_minimal" } else { "mark_again" };
        vec![
            KIND.mark(2, "mark_first").of("mirrors"),
            KIND.mark(3, "mark_second").of("mirrors"),
            KIND.mark(1, "mark_third").of("mirrors"),
            KIND.mark(2, "mark_compare").of("compare"),
            KIND.mark(2, last).of("compare"),
        ]
    }
}
