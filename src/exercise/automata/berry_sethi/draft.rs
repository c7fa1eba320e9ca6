//! Drawing a regex or an NFA in which the next letter does not always tell the next position.

use crate::exercise::Constraints;
use crate::exercise::automata::aim;
use crate::generate::Stream;
use crate::generate::regular::{self, Naming, NfaPlan};
use crate::notation::regular::automaton;
use crate::notation::regular::regex::Syntax;
use crate::theory::regular::{Positions, letter_name};

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let count = constraints.size("positions", stream);
    let alphabet = aim::alphabet(constraints, [35, 35, 40], stream);
    let needs_nfa = *constraints.range("epsilon_arcs").start() > 0;
    let (text, positions) =
        if needs_nfa || aim::yes_or_no(constraints, "from_nfa", [40, 35, 35], stream) {
            let plan = NfaPlan {
                states: (count / 2 + stream.below(2)).max(3),
                alphabet,
                epsilon_arcs: aim::usual_value(
                    constraints,
                    "epsilon_arcs",
                    [0..=0, 0..=1, 1..=2],
                    stream,
                ),
                start_states: 1,
                has_fork: aim::nearest_allowed(constraints, "choices", 1) > 0,
                naming: Naming::Indexed,
            };
            let mut nfa = regular::nfa(plan, stream)?;
            // Digits with numbers under them are hard to read.
            nfa.alphabet = (0..alphabet).map(|letter| letter_name(letter).to_lowercase()).collect();
            (automaton::write(&nfa), Positions::of_automaton(&nfa).ok()?)
        } else {
            let syntax = aim::syntax(constraints, Syntax::default());
            let tree = aim::looping_regex(constraints, count, alphabet, syntax, stream)?;
            (aim::regex_text(&tree, syntax), Positions::of_regex(&tree).ok()?)
        };
    let dfa = positions.berry_sethi().ok()?.dfa;
    let states = dfa.states.len();
    let is_clear = dfa.accept.len() < states && regular::excess_edges(&dfa) <= 1 + states / 4;
    (is_clear && constraints.range("dfa_states").contains(&states)).then_some(text)
}
