//! How edition 1 draws a DFA to minimise. Most of its minimal DFAs have one accepting state.

use crate::exercise::Constraints;
use crate::exercise::automata::{PROBE_LINE, aim};
use crate::generate::Stream;
use crate::generate::regular::{self, DfaPlan, Naming};
use crate::notation::regular::automaton;
use crate::theory::regular::Automaton;

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let states = constraints.size("states", stream);
    let is_partial = aim::yes_or_no(constraints, "partial", [0, 15, 15], stream);
    let wish = stream.chance(aim::by_level(constraints, [0, 25, 40])).into();
    let unreachable = aim::nearest_allowed(constraints, "unreachable", wish);
    let reachable = states.checked_sub(unreachable)?;
    // The sink may count as a state of the result, by a setting or by the style.
    let sink = usize::from(is_partial && stream.chance(30));
    let classes = constraints.size("dfa_states", stream).checked_sub(sink)?;
    let copies = reachable.checked_sub(classes)?;
    // A single pair of equivalent states is found too easily.
    if copies < aim::nearest_allowed(constraints, "merged", aim::by_level(constraints, [1, 2, 2]))
        && stream.chance(90)
    {
        return None;
    }
    let alphabet = aim::nearest_allowed(constraints, "alphabet", 2);
    let plan =
        DfaPlan { classes, copies, unreachable, alphabet, is_partial, naming: naming(stream) };
    let dfa = regular::dfa(plan, stream)?;
    // With many arcs missing, little is left but a chain.
    let is_full = 5 * dfa.transitions.len() >= 4 * states * alphabet;
    (is_full && is_clear(&dfa)).then(|| automaton::write(&dfa))
}

pub fn probe(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let is_minimal = constraints.flag("minimal").unwrap_or_else(|| stream.chance(50));
    let alphabet = aim::nearest_allowed(constraints, "alphabet", 2);
    // The subset construction on a regex with a star hardly ever gives a minimal DFA.
    if aim::yes_or_no(constraints, "regex", if is_minimal { [0; 3] } else { [75, 75, 70] }, stream)
    {
        let letters = stream.within(aim::by_level(constraints, [3..=4, 4..=5, 6..=7]));
        let text =
            (!is_minimal).then(|| aim::starred_regex(constraints, letters, alphabet, stream))??.0;
        return Some(format!("{PROBE_LINE}{text}"));
    }
    let copies = if is_minimal { 0 } else { stream.within(1..=2) };
    let classes = constraints.size("states", stream).checked_sub(copies)?;
    let naming = naming(stream);
    let plan = DfaPlan { classes, copies, unreachable: 0, alphabet, is_partial: false, naming };
    let dfa = regular::dfa(plan, stream)?;
    // With a dead state, being minimal would be a matter of convention.
    let is_live = dfa.live().len() == dfa.states.len();
    (is_live && is_clear(&dfa)).then(|| format!("{PROBE_LINE}{}", automaton::write(&dfa)))
}

fn naming(stream: &mut Stream) -> Naming {
    if stream.chance(50) { Naming::Capitals } else { aim::naming(stream) }
}

/// Whether it can be drawn clearly.
fn is_clear(dfa: &Automaton) -> bool {
    let (states, letters) = (dfa.states.len(), dfa.alphabet.len());
    regular::excess_edges(dfa) <= 2 + states / 7 + states * letters.saturating_sub(2) / 2
}
