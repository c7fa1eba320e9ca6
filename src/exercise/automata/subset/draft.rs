//! Drawing an NFA for the subset construction: a small one, or that of a regex.

use crate::exercise::Constraints;
use crate::exercise::automata::{PROBE_LINE, aim};
use crate::generate::Stream;
use crate::generate::regular::{self, NfaPlan};
use crate::notation::regular::automaton;
use crate::theory::regular::{Automaton, determinize};

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let alphabet = aim::alphabet(constraints, [0, 10, 10], stream);
    if aim::yes_or_no(constraints, "thompson", [0, 35, 25], stream) {
        let letters = stream.within(aim::by_level(constraints, [3..=4, 4..=6, 6..=8]));
        let (text, nfa) = aim::starred_regex(constraints, letters, alphabet, stream)?;
        is_worth_solving(&nfa).then_some(text)
    } else {
        let plan = NfaPlan {
            states: aim::usual_value(constraints, "nfa_states", [3..=4, 4..=6, 6..=7], stream),
            alphabet,
            epsilon_arcs: aim::usual_value(
                constraints,
                "epsilon_arcs",
                [0..=1, 1..=2, 2..=3],
                stream,
            ),
            start_states: aim::nearest_allowed(
                constraints,
                "start_states",
                1 + usize::from(stream.chance(20)),
            ),
            has_fork: aim::nearest_allowed(constraints, "choices", 1) > 0,
            naming: aim::naming(stream),
        };
        regular::nfa(plan, stream).filter(is_worth_solving).map(|nfa| automaton::write(&nfa))
    }
}

pub fn probe(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let states = constraints.size("nfa_states", stream);
    let epsilon_arcs = constraints.size("epsilon_arcs", stream);
    let nfa = aim::nfa(constraints, states, epsilon_arcs, stream.chance(70), stream)?;
    Some(format!("{PROBE_LINE}{}", aim::with_word(constraints, &nfa, stream)?))
}

/// Some subsets accept and some do not, most cells of the table are filled, and the DFA can be
/// drawn clearly.
fn is_worth_solving(nfa: &Automaton) -> bool {
    determinize(nfa, false).is_ok_and(|subsets| {
        let dfa = &subsets.dfa;
        let cells = dfa.states.len() * dfa.alphabet.len().min(2);
        dfa.accept.len() < dfa.states.len()
            && 3 * dfa.transitions.len() >= 2 * cells
            && regular::excess_edges(dfa) <= 2 + dfa.states.len() / 4
    })
}
