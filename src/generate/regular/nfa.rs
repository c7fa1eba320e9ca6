//! Small NFAs that can be drawn along a line.

use super::Naming;
use crate::generate::Stream;
use crate::theory::regular::{Automaton, State, Transition};

#[derive(Debug, Clone, Copy)]
pub struct NfaPlan {
    pub states: usize,
    pub alphabet: usize,
    pub epsilon_arcs: usize,
    pub start_states: usize,
    /// Whether some state has two arcs with the same letter.
    pub has_fork: bool,
    pub naming: Naming,
}

/// An NFA with no useless state, or none if this try came out badly.
pub fn nfa(plan: NfaPlan, stream: &mut Stream) -> Option<Automaton> {
    let size = plan.states;
    if size < 2 || plan.alphabet == 0 || !(1..=size).contains(&plan.start_states) {
        return None;
    }
    let mut nfa = plan.naming.automaton(size, plan.alphabet, stream);
    let mut others: Vec<State> = (1..size).collect();
    stream.shuffle(&mut others);
    nfa.start.extend(&others[..plan.start_states - 1]);
    nfa.accept.insert(size - 1);
    if size > 3 && stream.chance(35) {
        nfa.accept.insert(stream.below(size - 1));
    }

    // A backbone reaches every state; then come loops, ways back and short cuts.
    let mut ends: Vec<(State, State)> =
        (1..size).map(|to| (to - 1 - usize::from(to > 1 && stream.chance(25)), to)).collect();
    let arcs = (size + stream.within(1..=3) + size / 5).max(plan.epsilon_arcs + plan.alphabet + 1);
    for _ in 0..4 * arcs {
        // A state that no arc leaves yet gets the next one.
        let stuck = (0..size - 1).find(|&state| ends.iter().all(|end| end.0 != state));
        let from = stuck.unwrap_or_else(|| stream.below(size));
        let offset = *stream.weighted(&[(5, 0), (4, -1), (3, -2), (1, -3), (2, 1), (3, 2)]);
        let to = from.checked_add_signed(offset).filter(|&to| to < size);
        let is_free = |to: &State| {
            (stuck.is_none() || *to != from)
                && ends.iter().all(|&other| other != (from, *to) && !cross(other, (from, *to)))
        };
        if let Some(to) = to.filter(is_free).filter(|_| ends.len() < arcs) {
            ends.push((from, to));
        }
    }

    stream.shuffle(&mut ends);
    for (from, to) in ends {
        let wants_epsilon = nfa.epsilon_arcs() < plan.epsilon_arcs;
        // A cycle of ε-arcs would make its states one.
        if wants_epsilon && !nfa.closure(&[to].into()).contains(&from) {
            nfa.connect(from, None, to);
            continue;
        }
        nfa.connect(from, Some(stream.below(plan.alphabet)), to);
        if stream.chance(if from == to { 30 } else { 10 }) {
            nfa.connect(from, Some(stream.below(plan.alphabet)), to);
        }
    }

    let uses = |letter| nfa.transitions.iter().filter(|arc| arc.label == Some(letter)).count();
    let forks = |arc: &Transition| arc.label.is_some() && nfa.forks(arc);
    // A start state whose only arc is an ε-arc adds nothing to the exercise.
    let is_idle = nfa.leaving(0).map(|arc| arc.label).eq([None]);
    let is_good = !is_idle
        && (0..plan.alphabet).all(|letter| uses(letter) >= size.min(4) / 2)
        && nfa.transitions.iter().any(forks) == plan.has_fork
        && nfa.live().len() == size;
    is_good.then_some(nfa)
}

/// Whether two arcs cross, with the states on a line, arcs forward above it and the others below.
fn cross(a: (State, State), b: (State, State)) -> bool {
    let span = |(from, to): (State, State)| (from.min(to), from.max(to));
    let (first, second) = (span(a).min(span(b)), span(a).max(span(b)));
    (a.0 < a.1) == (b.0 < b.1) && first.0 < second.0 && second.0 < first.1 && first.1 < second.1
}
