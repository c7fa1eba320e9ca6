//! From an automaton to a regex by eliminating states: Sipser, lemma 1.60.

use super::{Automaton, Operator, Regex, Repetition, State, algebra};
use crate::theory::{Limit, TooLarge};
use std::collections::BTreeMap;

const LABEL: Limit = Limit { max: 1_500, what: "symbols in a label of a state elimination" };
const SYMBOLS: Limit = Limit { max: 50_000, what: "symbols in a state elimination" };

/// The arcs of an automaton whose labels are regexes, by their ends.
pub type Labels = BTreeMap<(State, State), Regex>;

#[derive(Debug, Clone)]
pub struct Elimination {
    /// The two new states, numbered after the automaton's own.
    pub entry: State,
    pub exit: State,
    /// The arcs before any state is removed.
    pub first: Labels,
    pub removals: Vec<Removal>,
    pub regex: Regex,
}

#[derive(Debug, Clone)]
pub struct Removal {
    pub state: State,
    /// The label of its loop.
    pub cycle: Option<Regex>,
    /// The arcs that stand for the paths through it, with their labels not yet simplified.
    pub bypasses: Labels,
    /// All the arcs that are left.
    pub labels: Labels,
}

/// `order` has every state once, and every letter is one character.
pub fn eliminate(automaton: &Automaton, order: &[State]) -> Result<Elimination, TooLarge> {
    let (entry, exit) = (automaton.states.len(), automaton.states.len() + 1);
    let mut first = Labels::new();
    first.extend(automaton.start.iter().map(|&state| ((entry, state), Regex::Epsilon)));
    first.extend(automaton.accept.iter().map(|&state| ((state, exit), Regex::Epsilon)));
    for arc in &automaton.transitions {
        let letter = arc.label.and_then(|letter| automaton.alphabet[letter].chars().next());
        let label = letter.map_or(Regex::Epsilon, Regex::Letter);
        let label = alternative_to(first.remove(&(arc.from, arc.to)), label);
        first.insert((arc.from, arc.to), label);
    }

    let (mut labels, mut removals, mut symbols) = (first.clone(), Vec::new(), 0);
    for &state in order {
        let cycle = labels.remove(&(state, state));
        let (touching, others): (Labels, Labels) =
            labels.into_iter().partition(|&((from, to), _)| from == state || to == state);
        labels = others;
        let mut bypasses = Labels::new();
        for (&(from, _), inward) in touching.iter().filter(|(ends, _)| ends.1 == state) {
            for (&(_, to), outward) in touching.iter().filter(|(ends, _)| ends.0 == state) {
                let old = labels.remove(&(from, to));
                let repeated = cycle.as_ref().map_or(Regex::Epsilon, algebra::star);
                let path = algebra::concat([inward, &repeated, outward]);
                let label = old.as_ref().map(|old| algebra::union(old, &path)).unwrap_or(path);
                let written = alternative_to(old, through(inward, cycle.as_ref(), outward));
                symbols += written.length();
                LABEL.check(label.length()).and(SYMBOLS.check(symbols))?;
                labels.insert((from, to), label);
                bypasses.insert((from, to), written);
            }
        }
        symbols += labels.values().map(Regex::length).sum::<usize>();
        SYMBOLS.check(symbols)?;
        removals.push(Removal { state, cycle, bypasses, labels: labels.clone() });
    }
    let regex = labels.remove(&(entry, exit)).unwrap_or(Regex::Empty);
    Ok(Elimination { entry, exit, first, removals, regex })
}

/// `old | new`, not simplified.
fn alternative_to(old: Option<Regex>, new: Regex) -> Regex {
    old.into_iter().chain([new]).reduce(Regex::or).unwrap_or(Regex::Empty)
}

/// `inward cycle* outward`, not simplified.
fn through(inward: &Regex, cycle: Option<&Regex>, outward: &Regex) -> Regex {
    let repeated = cycle.map(|cycle| cycle.clone().repeated(Repetition::Star));
    let rest = repeated.into_iter().chain(outward.members(Operator::Concat).into_iter().cloned());
    rest.fold(inward.clone(), Regex::then)
}

/// The states by the number of paths through them. In a tie the later comes first.
pub fn fewest_paths_first(automaton: &Automaton) -> Vec<State> {
    let paths = |&state: &State| {
        let arcs = || automaton.transitions.iter().filter(|arc| arc.from != arc.to);
        let inward = arcs().filter(|arc| arc.to == state).count();
        let outward = arcs().filter(|arc| arc.from == state).count();
        (inward + usize::from(automaton.start.contains(&state)))
            * (outward + usize::from(automaton.accept.contains(&state)))
    };
    let mut order: Vec<State> = (0..automaton.states.len()).rev().collect();
    order.sort_by_cached_key(paths);
    order
}

/// An elimination with a short regex. It starts from [`fewest_paths_first`]; then, in a small
/// automaton, neighbours in the order swap for as long as that helps.
pub fn eliminate_for_short_regex(automaton: &Automaton) -> Result<Elimination, TooLarge> {
    const MOST_STATES_TRIED: usize = 10;
    let mut order = fewest_paths_first(automaton);
    let mut best = eliminate(automaton, &order)?;
    let mut at = 1;
    while at < order.len() && order.len() <= MOST_STATES_TRIED {
        order.swap(at - 1, at);
        match eliminate(automaton, &order) {
            Ok(other) if other.regex.length() < best.regex.length() => {
                (best, at) = (other, at.saturating_sub(1).max(1));
            }
            _ => {
                order.swap(at - 1, at);
                at += 1;
            }
        }
    }
    Ok(best)
}
