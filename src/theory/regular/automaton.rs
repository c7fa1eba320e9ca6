//! Finite automata, with ε-arcs and any number of start states.

use crate::theory::collections::reached;
use crate::theory::{Shape, Term};
use std::collections::BTreeSet;
use std::ops::Deref;

/// An index into [`Automaton::states`].
pub type State = usize;
/// An index into [`Automaton::alphabet`].
pub type Letter = usize;
pub type States = BTreeSet<State>;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Transition {
    pub from: State,
    /// None is ε.
    pub label: Option<Letter>,
    pub to: State,
}

/// Algorithms take states and letters in the order in which they stand here.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Automaton {
    pub states: Vec<String>,
    pub alphabet: Vec<String>,
    pub start: States,
    pub accept: States,
    pub transitions: BTreeSet<Transition>,
}

/// An automaton with one start state, no ε-arc and at most one arc per state and letter.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Dfa(pub(super) Automaton);

/// A, B, ..., Z, AA, AB, ...
pub fn letter_name(index: usize) -> String {
    let prefix = if index < 26 { String::new() } else { letter_name(index / 26 - 1) };
    format!("{prefix}{}", char::from(b'A' + (index % 26) as u8))
}

/// Adds primes to `stem` until the name is not taken.
pub(super) fn unused(stem: &str, is_taken: impl Fn(&String) -> bool) -> String {
    let mut name = stem.to_owned();
    while is_taken(&name) {
        name.push('\'');
    }
    name
}

impl Automaton {
    /// A name for a new state: `stem`, with primes if that is taken.
    pub fn unused_name(&self, stem: &str) -> String {
        unused(stem, |name| self.states.contains(name))
    }

    pub fn add_state(&mut self, name: String) -> State {
        self.states.push(name);
        self.states.len() - 1
    }

    pub fn connect(&mut self, from: State, label: Option<Letter>, to: State) {
        self.transitions.insert(Transition { from, label, to });
    }

    pub fn names(&self, states: &States) -> Vec<&str> {
        states.iter().map(|&state| self.states[state].as_str()).collect()
    }

    pub fn leaving(&self, from: State) -> impl Iterator<Item = &Transition> {
        let first = |from| Transition { from, label: None, to: 0 };
        self.transitions.range(first(from)..first(from + 1))
    }

    pub fn targets(&self, from: State, label: Option<Letter>) -> impl Iterator<Item = State> {
        let arc = |to| Transition { from, label, to };
        self.transitions.range(arc(0)..=arc(State::MAX)).map(|arc| arc.to)
    }

    /// Whether another arc leaves the same state with the same label.
    pub fn forks(&self, arc: &Transition) -> bool {
        self.targets(arc.from, arc.label).any(|to| to != arc.to)
    }

    /// move(T, a): where one arc labelled `letter` leads from `states`.
    pub fn step(&self, states: &States, letter: Letter) -> States {
        states.iter().flat_map(|&state| self.targets(state, Some(letter))).collect()
    }

    /// ε-closure(T): Aho, Lam, Sethi and Ullman, figure 3.33.
    pub fn closure(&self, states: &States) -> States {
        reached(states.clone(), |state| self.targets(state, None))
    }

    pub fn reachable(&self) -> States {
        reached(self.start.clone(), |state| self.leaving(state).map(|arc| arc.to))
    }

    /// The states from which an accepting state can be reached.
    pub fn live(&self) -> States {
        let entering = |state| self.transitions.iter().filter(move |arc| arc.to == state);
        reached(self.accept.clone(), |state| entering(state).map(|arc| arc.from))
    }

    pub fn unreachable(&self) -> States {
        let reachable = self.reachable();
        (0..self.states.len()).filter(|state| !reachable.contains(state)).collect()
    }

    pub fn accepts_nothing(&self) -> bool {
        self.reachable().is_disjoint(&self.accept)
    }

    pub fn lettered_arcs(&self) -> impl Iterator<Item = &Transition> {
        self.transitions.iter().filter(|arc| arc.label.is_some())
    }

    pub fn epsilon_arcs(&self) -> usize {
        self.transitions.iter().filter(|arc| arc.label.is_none()).count()
    }

    /// The automaton on the states of `kept` alone, in that order and under their own names.
    pub fn restricted(&self, kept: &[State]) -> Self {
        let mut places = vec![None; self.states.len()];
        kept.iter().enumerate().for_each(|(place, &state)| places[state] = Some(place));
        let among = |states: &States| states.iter().filter_map(|&state| places[state]).collect();
        let inside = |arc: &Transition| {
            Some(Transition { from: places[arc.from]?, label: arc.label, to: places[arc.to]? })
        };
        Self {
            states: kept.iter().map(|&state| self.states[state].clone()).collect(),
            alphabet: self.alphabet.clone(),
            start: among(&self.start),
            accept: among(&self.accept),
            transitions: kept.iter().flat_map(|&s| self.leaving(s)).filter_map(inside).collect(),
        }
    }

    pub fn shape(&self, shape: &mut Shape) {
        let state = |index| Term::Thing("state", index);
        self.start.iter().for_each(|&start| shape.fact("start", [state(start)]));
        self.accept.iter().for_each(|&accept| shape.fact("accept", [state(accept)]));
        for arc in &self.transitions {
            let label = arc.label.map_or(Term::Fixed(0), |letter| Term::Thing("letter", letter));
            shape.fact("arc", [state(arc.from), label, state(arc.to)]);
        }
    }
}

impl Dfa {
    /// None unless `automaton` is deterministic.
    pub fn new(automaton: &Automaton) -> Option<Self> {
        let is_alone = |arc: &Transition| arc.label.is_some() && !automaton.forks(arc);
        let is_deterministic =
            automaton.start.len() == 1 && automaton.transitions.iter().all(is_alone);
        is_deterministic.then(|| Self(automaton.clone()))
    }

    /// The same DFA, with each state named from its number.
    pub fn with_names(mut self, name: impl Fn(State) -> String) -> Self {
        self.0.states = (0..self.states.len()).map(name).collect();
        self
    }

    pub fn initial(&self) -> State {
        *self.start.first().expect("a DFA has a start state")
    }

    /// δ(state, letter), where it is defined.
    pub fn next(&self, state: State, letter: Letter) -> Option<State> {
        self.targets(state, Some(letter)).next()
    }

    /// The states and letters for which δ is not defined.
    pub fn missing(&self) -> Vec<(State, Letter)> {
        let row = |state| (0..self.alphabet.len()).map(move |letter| (state, letter));
        let cells = (0..self.states.len()).flat_map(row);
        cells.filter(|&(state, letter)| self.next(state, letter).is_none()).collect()
    }
}

impl Deref for Dfa {
    type Target = Automaton;

    fn deref(&self) -> &Automaton {
        &self.0
    }
}
