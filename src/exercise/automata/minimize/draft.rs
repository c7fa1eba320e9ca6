//! Drawing a DFA to minimise, so that the numbers of states and of accepting states that are left
//! cannot be guessed.

use crate::exercise::Difficulty;
use crate::exercise::automata::{PROBE_LINE, aim};
use crate::exercise::prelude::*;
use crate::generate::regular::{self, DfaPlan, Naming};
use crate::notation::regular::automaton;
use crate::theory::regular::Automaton;

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let states = constraints.size("states", stream);
    let is_partial = aim::yes_or_no(constraints, "partial", [0, 15, 15], stream);
    let wish = stream.chance(aim::by_level(constraints, [0, 25, 40])).into();
    let unreachable = aim::nearest_allowed(constraints, "unreachable", wish);
    // The sink may count as a state of the result, by a setting or by the style.
    let sink = usize::from(is_partial && stream.chance(30));
    let classes = constraints.size("dfa_states", stream).checked_sub(sink)?;
    let copies = states.checked_sub(unreachable + classes)?;
    // A single pair of equivalent states is found too easily.
    let usual_copies =
        aim::nearest_allowed(constraints, "merged", aim::by_level(constraints, [1, 2, 2]));
    if copies < usual_copies && stream.chance(90) {
        return None;
    }
    let alphabet = aim::nearest_allowed(constraints, "alphabet", 2);
    let plan =
        DfaPlan { classes, copies, unreachable, alphabet, is_partial, naming: naming(stream) };
    let dfa = build(plan, constraints, stream)?;
    // With many arcs missing, little is left but a path.
    (5 * dfa.transitions.len() >= 4 * states * alphabet).then(|| automaton::write(&dfa))
}

pub fn probe(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let is_minimal = constraints.flag("minimal").unwrap_or_else(|| stream.chance(50));
    let alphabet = aim::nearest_allowed(constraints, "alphabet", 2);
    // The subset construction on a regex with a star hardly ever gives a minimal DFA.
    if aim::yes_or_no(constraints, "regex", if is_minimal { [0; 3] } else { [75, 75, 70] }, stream)
    {
        let letters = stream.within(aim::by_level(constraints, [3..=4, 4..=5, 6..=7]));
        let (text, _) =
            (!is_minimal).then(|| aim::starred_regex(constraints, letters, alphabet, stream))??;
        return Some(format!("{PROBE_LINE}{text}"));
    }
    let copies = if is_minimal { 0 } else { stream.within(1..=2) };
    let classes = constraints.size("states", stream).checked_sub(copies)?;
    let naming = naming(stream);
    let plan = DfaPlan { classes, copies, unreachable: 0, alphabet, is_partial: false, naming };
    let dfa = build(plan, constraints, stream)?;
    // With a dead state, being minimal would be a matter of convention.
    (dfa.live().len() == dfa.states.len())
        .then(|| format!("{PROBE_LINE}{}", automaton::write(&dfa)))
}

/// The sizes of the minimal DFA in a chain. The DFA that an earlier part builds seldom has
/// equivalent states, and a plain search would mostly find the smallest that has some.
pub fn sizes(constraints: &Constraints) -> Vec<Case> {
    let weighted_sizes: &[(usize, usize)] = match constraints.difficulty {
        _ if !constraints.has_free_input || !constraints.require.is_empty() => &[],
        // The DFA that is given has too few states for more than one size.
        Difficulty::Easy => &[],
        Difficulty::Medium => &[(7, 3), (8, 4), (5, 5)],
        // Six states would take thousands of tries after `berry-sethi`.
        Difficulty::Hard => &[(1, 4), (1, 5)],
    };
    let case = |&(weight, size)| Case::new(weight).require("dfa_states", size..=size);
    weighted_sizes.iter().map(case).collect()
}

/// A DFA with up to three accepting classes, if it can be drawn clearly.
fn build(plan: DfaPlan, constraints: &Constraints, stream: &mut Stream) -> Option<Automaton> {
    let wish = stream.within(1..=plan.classes.saturating_sub(1).clamp(1, 3));
    let dfa =
        regular::dfa_accepting(plan, aim::nearest_allowed(constraints, "accepting", wish), stream)?;
    let states = dfa.states.len();
    let most_excess = 2 + states / 7 + states * plan.alphabet.saturating_sub(2) / 2;
    (regular::excess_edges(&dfa) <= most_excess).then_some(dfa)
}

fn naming(stream: &mut Stream) -> Naming {
    if stream.chance(50) { Naming::Capitals } else { aim::naming(stream) }
}
