//! From an automaton to a regular expression, by eliminating its states.

mod solution;

use super::{MANY, aim, settings, show};
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Block, Text, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Constraints, Conventions, Kind, Link, Metrics, Object, OldExercise, OldMark,
    OldMetric, OldStatement, Topic,
};
use crate::formula::Math;
use crate::generate::Stream;
use crate::notation::Source;
use crate::notation::regular::regex::{self, Syntax};
use crate::notation::regular::{Given, automaton};
use crate::theory::regular::{Automaton, Elimination, Regex, State, eliminate};
use crate::theory::{Shape, Term};
use serde_json::{Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "state-elimination",
    topic: Topic::Automata,
    settings: settings!["order"],
    metrics: &[
        OldMetric::new("states", [3..=3, 3..=5, 5..=6]),
        OldMetric::new("alphabet", [2..=2, 2..=3, 2..=3]),
        OldMetric::new("epsilon_arcs", [0..=0, 0..=1, 0..=1]),
        OldMetric::new("loops", [1..=2, 2..=MANY, 2..=MANY]),
        OldMetric::new("bypasses", [3..=6, 6..=11, 10..=MANY]),
        OldMetric::new("longest_label", [0..=10, 0..=14, 0..=18]),
        OldMetric::new("length", [5..=16, 12..=28, 20..=42]),
    ],
    verdict: None,
    room: 28,
    questions: &[],
    chain: Chaining::new(&[Link::new(Object::Nfa, 'M'), Link::new(Object::Dfa, 'M').undrawn()]),
    example: "order: 1 2 0\nstart: 0\naccept: 2\n0 a 1\n0 b 0\n1 a 1\n1 b 2\n2 a 0\n",
    generators: &[Generator::first(draft)],
    read,
};

struct Conversion {
    given: Given,
    order: Vec<State>,
    elimination: Elimination,
    /// Whether the solution shows the automaton that each step leaves.
    has_figures: bool,
}

/// The steps of an elimination with no figures, for a kind in which it is one stage of several.
pub fn outline(
    automaton: &Automaton,
    elimination: &Elimination,
    conventions: &Conventions,
) -> Vec<Block> {
    let conversion = Conversion {
        given: Given::Automaton(automaton.clone()),
        order: elimination.removals.iter().map(|removal| removal.state).collect(),
        elimination: elimination.clone(),
        has_figures: false,
    };
    solution::working(&conversion, conventions)
}

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let states = constraints.size("states", stream);
    let epsilon_arcs = aim::toss(constraints, "epsilon_arcs", [0, 10, 20], stream).into();
    let epsilon_arcs = aim::near(constraints, "epsilon_arcs", epsilon_arcs);
    // Where a word has several paths the regex tends to repeat itself, so forks are rare.
    let nfa = aim::nfa(constraints, states, epsilon_arcs, stream.chance(10), stream)?;
    let mut order: Vec<State> = (0..states).collect();
    stream.shuffle(&mut order);
    Some(automaton::write_order(&order, &nfa) + &automaton::write(&nfa))
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let given = Given::read(source)?;
    let nfa = given.automaton();
    if let Some(long) = nfa.alphabet.iter().find(|letter| letter.chars().count() > 1) {
        let message = format!("`{long}` is more than one character");
        let mut lines = source.body().iter().copied().chain(source.setting("alphabet"));
        let place = lines.find_map(|line| line.matches(long).next().map(|part| line.part(part)));
        return Err(place
            .map_or(source.missing(&message), |place| place.error(&message))
            .hint("the letters of a regular expression are single characters: write `0 a,b 1`"));
    }
    let order = automaton::read_order(source, nfa)?;
    let elimination = eliminate(nfa, &order)?;
    Ok(Box::new(Conversion { given, order, elimination, has_figures: true }))
}

impl Conversion {
    fn nfa(&self) -> &Automaton {
        self.given.automaton()
    }

    /// A state of the automaton, or one of the two that are added.
    fn state(&self, state: State) -> Math {
        match state.checked_sub(self.elimination.entry) {
            Some(added) => Math::name(&self.nfa().unused_name(["s", "f"][added])),
            None => show::state(self.nfa(), state),
        }
    }

    fn regex_text(&self) -> String {
        regex::write(&self.elimination.regex, Syntax::default())
    }
}

impl OldExercise for Conversion {
    fn input(&self) -> String {
        automaton::write_order(&self.order, self.nfa()) + &self.given.write()
    }

    fn metrics(&self) -> Metrics {
        let Elimination { first, removals, regex, .. } = &self.elimination;
        let (nfa, earlier) = (self.nfa(), &removals[..removals.len() - 1]);
        let new = removals.iter().flat_map(|r| r.bypasses.keys().map(|ends| &r.labels[ends]));
        let arcs: usize = removals.iter().map(|removal| removal.labels.len()).sum();
        let drawn = earlier.iter().flat_map(|removal| removal.labels.values());
        vec![
            ("work", first.len() + arcs + new.clone().flat_map(Regex::letters).count()),
            ("states", nfa.states.len()),
            ("alphabet", nfa.alphabet.len()),
            ("epsilon_arcs", nfa.epsilon_arcs()),
            ("loops", removals.iter().filter(|removal| removal.cycle.is_some()).count()),
            ("bypasses", new.count()),
            ("longest_label", drawn.map(Regex::length).max().unwrap_or(0)),
            ("length", regex.length()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.nfa().shape(shape);
        for (at, &state) in self.order.iter().enumerate() {
            shape.fact("order", [Term::Fixed(at), Term::Thing("state", state)]);
        }
    }

    fn answer(&self) -> Value {
        json!({ "regex": self.regex_text() })
    }

    fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        vec![Field::regex("regex", say!("check.regex"), &self.elimination.regex, conventions.union)]
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let blocks = show::given(&self.given, say!("automaton.any"), conventions);
        let ask = say!(
            "state-elimination.ask",
            n = self.order.len(),
            entry = self.state(self.elimination.entry),
            exit = self.state(self.elimination.exit),
            order = Text::join(self.order.iter().map(|&state| self.state(state)), ", ")
        );
        OldStatement::new(blocks, [ask])
    }

    fn sequel(&self, _: &Conventions) -> OldStatement {
        let [entry, exit] = [self.elimination.entry, self.elimination.exit].map(|s| self.state(s));
        OldStatement::new(
            vec![],
            [say!("state-elimination.ask_sequel", entry = entry, exit = exit)],
        )
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        solution::solution(self, conventions)
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        vec![solution::result(self, conventions)]
    }

    fn marking(&self) -> Vec<OldMark> {
        vec![
            OldMark::new(1, say!("state-elimination.mark_ends")),
            OldMark::new(7, say!("state-elimination.mark_steps")),
            OldMark::new(2, say!("state-elimination.mark_regex")),
        ]
    }
}
