//! From an automaton to a regular expression, by eliminating its states.

mod solution;

use super::{aim, settings, show};
use crate::exercise::prelude::*;
use crate::formula::Math;
use crate::notation::regular::regex::{self, Syntax};
use crate::notation::regular::{Given, automaton};
use crate::theory::Term;
use crate::theory::regular::{Automaton, Elimination, Regex, State, eliminate};

pub const KIND: Kind = Kind {
    name: "state-elimination",
    topic: Topic::Automata,
    variant: Variant::Full,
    settings: settings!["order"],
    verdict: None,
    room: 28,
    chain: Chaining::new(&[Link::new(Object::Nfa, 'M'), Link::new(Object::Dfa, 'M').undrawn()]),
    example: "order: 1 2 0\nstart: 0\naccept: 2\n0 a 1\n0 b 0\n1 a 1\n1 b 2\n2 a 0\n",
    generators: &[Generator::first(draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[REGEX] },
};

const METRICS: &[Metric<Conversion>] = &[
    Metric::new("states", [3..=3, 3..=5, 5..=6], |it| it.nfa().states.len()),
    Metric::new("alphabet", [2..=2, 2..=3, 2..=3], |it| it.nfa().alphabet.len()),
    Metric::new("epsilon_arcs", [0..=0, 0..=1, 0..=1], |it| it.nfa().epsilon_arcs()),
    Metric::new("loops", [1..=2, 2..=MANY, 2..=MANY], |it| {
        it.elimination.removals.iter().filter(|removal| removal.cycle.is_some()).count()
    }),
    Metric::new("bypasses", [3..=6, 6..=11, 10..=MANY], |it| it.new_labels().count()),
    Metric::new("longest_label", [0..=10, 0..=14, 0..=18], |it| {
        let before_last = it.elimination.removals.iter().rev().skip(1);
        before_last
            .flat_map(|removal| removal.labels.values())
            .map(Regex::length)
            .max()
            .unwrap_or(0)
    }),
    Metric::new("length", [5..=16, 12..=28, 20..=42], |it| it.elimination.regex.length()),
];

const REGEX: Question<Conversion> = Question {
    work: |it| {
        let Elimination { first, removals, .. } = &it.elimination;
        let arcs: usize = removals.iter().map(|removal| removal.labels.len()).sum();
        first.len() + arcs + it.new_labels().flat_map(Regex::letters).count()
    },
    prompt: |it, _| {
        let ((entry, exit), n) = (it.ends(), it.order.len());
        let order = Text::join(it.order.iter().map(|&state| it.state(state)), ", ");
        say!("state-elimination.ask", n = n, entry = entry, exit = exit, order = order).into()
    },
    chained_prompt: Some(|it, _| {
        let (entry, exit) = it.ends();
        say!("state-elimination.ask_sequel", entry = entry, exit = exit).into()
    }),
    solution: |it, conventions| {
        [solution::working(it, conventions), vec![Block::Result(solution::result(it, conventions))]]
            .concat()
    },
    result: Some(solution::result),
    marks: |_| KIND.marks(&[(1, "mark_ends"), (7, "mark_steps"), (2, "mark_regex")]),
    fields: |it, conventions| {
        vec![Field::regex("regex", say!("check.regex"), &it.elimination.regex, conventions.union)]
    },
    ..Question::ONLY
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
    let epsilon_arcs = aim::yes_or_no(constraints, "epsilon_arcs", [0, 10, 20], stream).into();
    let epsilon_arcs = aim::nearest_allowed(constraints, "epsilon_arcs", epsilon_arcs);
    // Where a word has several paths the regex tends to repeat itself, so forks are rare.
    let nfa = aim::nfa(constraints, states, epsilon_arcs, stream.chance(10), stream)?;
    let mut order: Vec<State> = (0..states).collect();
    stream.shuffle(&mut order);
    Some(automaton::write_order(&order, &nfa) + &automaton::write(&nfa))
}

fn read(source: &Source) -> Result<Conversion> {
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
    Ok(Conversion { given, order, elimination, has_figures: true })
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

    /// The two states that are added: the entry and the exit.
    fn ends(&self) -> (Math, Math) {
        (self.state(self.elimination.entry), self.state(self.elimination.exit))
    }

    /// The label of each arc that bypasses an eliminated state.
    fn new_labels(&self) -> impl Iterator<Item = &Regex> {
        let removals = self.elimination.removals.iter();
        removals.flat_map(|removal| removal.bypasses.keys().map(|ends| &removal.labels[ends]))
    }
}

impl Exercise for Conversion {
    fn input(&self) -> String {
        automaton::write_order(&self.order, self.nfa()) + &self.given.write()
    }

    fn shape(&self, shape: &mut Shape) {
        self.nfa().shape(shape);
        for (at, &state) in self.order.iter().enumerate() {
            shape.fact("order", [Term::Fixed(at), Term::Thing("state", state)]);
        }
    }

    fn answer(&self) -> Value {
        json!({ "regex": regex::write(&self.elimination.regex, Syntax::default()) })
    }

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        Preamble::new(show::given(&self.given, say!("automaton.any"), conventions))
    }
}
