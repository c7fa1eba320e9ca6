//! DFAs with a known number of classes: a minimal one, some of whose states are then doubled.

use super::{Naming, excess_edges};
use crate::generate::Stream;
use crate::theory::regular::{Automaton, Dfa, State, States, Transition, minimize};

#[derive(Debug, Clone, Copy)]
pub struct DfaPlan {
    /// Classes of equivalent states, without that of the missing arcs.
    pub classes: usize,
    /// Reachable states beyond one for each class.
    pub copies: usize,
    pub unreachable: usize,
    pub alphabet: usize,
    pub is_partial: bool,
    pub naming: Naming,
}

/// Tries at a minimal DFA, which cost far less than the rest of a draft.
const CORE_TRIES: usize = 4;

/// A DFA with one or two accepting classes, or None if this try came out badly. Its reachable states
/// are named breadth first.
pub fn dfa(plan: DfaPlan, stream: &mut Stream) -> Option<Automaton> {
    build(plan, stream, |stream| {
        let size = plan.classes;
        let mut accept = States::from([size - 1 - stream.below(size.min(2))]);
        if size > 2 && stream.chance(45) {
            accept.insert(stream.below(size));
        }
        accept
    })
}

/// The same, with exactly `accepting` accepting classes.
pub fn dfa_accepting(plan: DfaPlan, accepting: usize, stream: &mut Stream) -> Option<Automaton> {
    build(plan, stream, |stream| {
        // One of the last states accepts, so that those before it are not dead.
        let late = plan.classes - 1 - stream.below(plan.classes.min(2));
        let mut others = Vec::from_iter((0..plan.classes).filter(|&state| state != late));
        stream.shuffle(&mut others);
        [late].into_iter().chain(others).take(accepting).collect()
    })
}

fn build(
    plan: DfaPlan,
    stream: &mut Stream,
    accept: impl Fn(&mut Stream) -> States,
) -> Option<Automaton> {
    if plan.classes == 0 || plan.alphabet == 0 {
        return None;
    }
    with_extra_states(
        (0..CORE_TRIES).find_map(|_| minimal_core(plan, stream, &accept))?,
        plan,
        stream,
    )
}

/// A DFA with many arcs missing and no dead state, though some classes may coincide. If it
/// `is_reversible`, the mirror of its minimal DFA is a DFA too.
pub fn sparse_dfa(plan: DfaPlan, is_reversible: bool, stream: &mut Stream) -> Option<Automaton> {
    let size = plan.classes;
    if size == 0 || plan.alphabet == 0 {
        return None;
    }
    let mut dfa = plan.naming.automaton(size, plan.alphabet, stream);
    let mut add = |from, to, stream: &mut Stream| {
        let label = Some(stream.below(plan.alphabet));
        let clashes = |arc: &Transition| {
            arc.label == label && (arc.from == from || is_reversible && arc.to == to)
        };
        (!dfa.transitions.iter().any(clashes)).then(|| dfa.connect(from, label, to))
    };
    for to in 1..size {
        (0..4).find_map(|_| add(to - 1 - usize::from(to > 1 && stream.chance(25)), to, stream))?;
    }
    // Fewer arcs fit in a reversible one, so it has more tries.
    for _ in 0..if is_reversible { 4 * size } else { size + 1 } {
        add(stream.below(size), stream.below(size), stream);
    }
    dfa.accept.insert(stream.below(size));
    if !is_reversible && stream.chance(30) {
        dfa.accept.insert(stream.below(size));
    }
    let is_used = |letter| dfa.transitions.iter().any(|arc| arc.label == Some(letter));
    let is_good = dfa.live().len() == size && (0..plan.alphabet).all(is_used);
    is_good.then(|| with_extra_states(dfa, plan, stream))?
}

/// Adds the copies and the unreachable states to a DFA that has a state for each class.
fn with_extra_states(mut dfa: Automaton, plan: DfaPlan, stream: &mut Stream) -> Option<Automaton> {
    let mut class_of: Vec<usize> = (0..plan.classes).collect();
    for _ in 0..plan.copies {
        let original = (0..4).find_map(|_| double(&mut dfa, stream))?;
        class_of.push(class_of[original]);
    }
    disguise(&mut dfa, &class_of, stream);

    let mut order = vec![0];
    for done in 0..dfa.states.len() {
        for arc in dfa.leaving(order[done]) {
            order.extend((!order.contains(&arc.to)).then_some(arc.to));
        }
    }
    for _ in 0..plan.unreachable {
        let unreachable = dfa.add_state(String::new());
        // Its targets are neighbours, so that it can be drawn beside them.
        let arc =
            **stream.pick(&Vec::from_iter(dfa.transitions.iter().filter(|t| t.from < unreachable)));
        let first = stream.below(3);
        for letter in 0..plan.alphabet {
            dfa.connect(
                unreachable,
                Some(letter),
                [arc.from, arc.to, unreachable][(first + letter) % 3],
            );
        }
        dfa.accept.extend(stream.chance(35).then_some(unreachable));
        order.insert(stream.within(order.len().div_ceil(2)..=order.len()), unreachable);
    }
    Some(Automaton { states: plan.naming.names(order.len()), ..dfa.restricted(&order) })
}

/// A minimal DFA with a state for each class. `accept` draws its accepting states.
fn minimal_core(
    plan: DfaPlan,
    stream: &mut Stream,
    accept: impl Fn(&mut Stream) -> States,
) -> Option<Automaton> {
    let size = plan.classes;
    let mut dfa = plan.naming.automaton(size, plan.alphabet, stream);
    let row = |state| (0..plan.alphabet).map(move |letter| (state, letter));
    let mut free: Vec<_> = row(0).collect();
    for state in 1..size {
        // Recent states are preferred: long paths take more rounds to tell apart.
        let recent = stream.below(free.len().min(plan.alphabet + 1));
        let (from, letter) = free.remove(free.len() - 1 - recent);
        dfa.connect(from, Some(letter), state);
        free.extend(row(state));
    }
    stream.shuffle(&mut free);
    let missing = if plan.is_partial { stream.within(1..=plan.alphabet) } else { 0 };
    for &(from, letter) in free.iter().skip(missing) {
        let to = if stream.chance(60) {
            from.saturating_sub(stream.below(3))
        } else {
            stream.below(size)
        };
        dfa.connect(from, Some(letter), to);
    }
    dfa.accept = accept(stream);
    let minimal = minimize(&Dfa::new(&dfa)?, true).ok()?;
    let has_arcs = !dfa.transitions.is_empty();
    (has_arcs && minimal.classes.len() == size + usize::from(plan.is_partial)).then_some(dfa)
}

/// `dfa` with `arc` redirected to `to` instead, if every state can still be reached.
fn redirected(dfa: &Automaton, arc: Transition, to: State) -> Option<Automaton> {
    let mut changed = dfa.clone();
    changed.transitions.remove(&arc);
    changed.connect(arc.from, arc.label, to);
    changed.unreachable().is_empty().then_some(changed)
}

fn any_arc(dfa: &Automaton, stream: &mut Stream) -> Option<Transition> {
    dfa.transitions.iter().nth(stream.below(dfa.transitions.len())).copied()
}

/// Redirects some arc to a new copy of its target. Returns the state that was copied.
fn double(dfa: &mut Automaton, stream: &mut Stream) -> Option<State> {
    let arc = any_arc(dfa, stream)?;
    let mut larger = dfa.clone();
    let copy = larger.add_state(String::new());
    larger.transitions.extend(dfa.leaving(arc.to).map(|&out| Transition { from: copy, ..out }));
    larger.accept.extend(dfa.accept.contains(&arc.to).then_some(copy));
    *dfa = redirected(&larger, arc, copy)?;
    Some(arc.to)
}

/// Moves arcs within the class of their target, towards a clear figure in which equivalent states
/// do not give themselves away by equal rows.
fn disguise(dfa: &mut Automaton, class_of: &[usize], stream: &mut Stream) {
    let states = 0..class_of.len();
    let cost = |dfa: &Automaton| {
        let row = |state| dfa.leaving(state).map(|arc| arc.to);
        let is_twin = |&a: &State| (0..a).any(|b| class_of[a] == class_of[b] && row(a).eq(row(b)));
        excess_edges(dfa) + states.clone().filter(is_twin).count()
    };
    let mut least = cost(dfa);
    for _ in 0..2 * class_of.len() {
        let Some(arc) = any_arc(dfa, stream) else { return };
        let is_peer = |&state: &State| state != arc.to && class_of[state] == class_of[arc.to];
        let peers: Vec<State> = states.clone().filter(is_peer).collect();
        let changed = peers.get(stream.below(peers.len())).and_then(|&to| redirected(dfa, arc, to));
        if let Some((cost, changed)) = changed.map(|c| (cost(&c), c)).filter(|c| c.0 <= least) {
            (least, *dfa) = (cost, changed);
        }
    }
}
