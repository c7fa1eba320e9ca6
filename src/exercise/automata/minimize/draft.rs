//! Drawing a DFA to minimise.

use crate::exercise::Brief;
use crate::exercise::automata::aim;
use crate::generate::Stream;
use crate::generate::regular::{self, DfaPlan, Naming};
use crate::notation::regular::automaton;

pub fn draft(stream: &mut Stream, brief: &Brief) -> Option<String> {
    let states = brief.size("states", stream);
    let is_partial = aim::toss(brief, "partial", [0, 15, 15], stream);
    let wish = stream.chance(aim::by_level(brief, [0, 25, 40])).into();
    let unreachable = aim::near(brief, "unreachable", wish);
    let reachable = states.checked_sub(unreachable)?;
    // The sink may count as a state of the result, by a setting or by the style.
    let sink = usize::from(is_partial && stream.chance(30));
    let classes = brief.size("dfa_states", stream).checked_sub(sink)?;
    let copies = reachable.checked_sub(classes)?;
    // A single pair of equivalent states is found too easily.
    if copies < aim::near(brief, "merged", aim::by_level(brief, [1, 2, 2])) && stream.chance(90) {
        return None;
    }
    let alphabet = aim::near(brief, "alphabet", 2);
    let naming = if stream.chance(50) { Naming::Capitals } else { aim::naming(stream) };
    let plan = DfaPlan { classes, copies, unreachable, alphabet, is_partial, naming };
    let dfa = regular::dfa(plan, stream)?;
    let most_tangle = 2 + states / 7 + states * alphabet.saturating_sub(2) / 2;
    // With many arcs missing, little is left but a chain.
    let is_full = 5 * dfa.transitions.len() >= 4 * states * alphabet;
    (is_full && regular::tangle(&dfa) <= most_tangle).then(|| automaton::write(&dfa))
}
