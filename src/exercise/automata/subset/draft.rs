//! Drawing an NFA for the subset construction: a small one, or that of a regex.

use crate::exercise::Brief;
use crate::exercise::automata::aim;
use crate::generate::Stream;
use crate::generate::regular::{self, NfaPlan, RegexPlan};
use crate::notation::regular::automaton;
use crate::notation::regular::regex::{self, Syntax};
use crate::theory::regular::{Automaton, Joint, Repetition, determinize, thompson};
use std::collections::BTreeSet;

pub fn draft(stream: &mut Stream, brief: &Brief) -> Option<String> {
    let alphabet = aim::alphabet(brief, [0, 10, 10], stream);
    if aim::toss(brief, "thompson", [0, 35, 25], stream) {
        let syntax = aim::syntax(brief, Syntax::default());
        let plan = RegexPlan {
            letters: stream.within(aim::by_level(brief, [3..=4, 4..=6, 6..=8])),
            alphabet,
            unions: stream.within(1..=2),
            repetitions: vec![Repetition::Star; stream.within(1..=2)],
            has_epsilon: false,
            syntax,
        };
        let tree = regular::regex(&plan, stream)?;
        let nfa = thompson(&tree, Joint::Merge, &BTreeSet::new()).nfa;
        is_worth_solving(&nfa)
            .then(|| format!("{}{}\n", syntax.write(), regex::write(&tree, syntax)))
    } else {
        let plan = NfaPlan {
            states: aim::usual(brief, "nfa_states", [3..=4, 4..=6, 6..=7], stream),
            alphabet,
            epsilon_arcs: aim::usual(brief, "epsilon_arcs", [0..=1, 1..=2, 2..=3], stream),
            start_states: aim::near(brief, "start_states", 1 + usize::from(stream.chance(20))),
            has_fork: aim::near(brief, "choices", 1) > 0,
            naming: aim::naming(stream),
        };
        regular::nfa(plan, stream).filter(is_worth_solving).map(|nfa| automaton::write(&nfa))
    }
}

/// Some subsets accept and some do not, most cells of the table are filled, and the DFA can be
/// drawn clearly.
fn is_worth_solving(nfa: &Automaton) -> bool {
    determinize(nfa, false).is_ok_and(|subsets| {
        let dfa = &subsets.dfa;
        let cells = dfa.states.len() * dfa.alphabet.len().min(2);
        dfa.accept.len() < dfa.states.len()
            && 3 * dfa.transitions.len() >= 2 * cells
            && regular::tangle(dfa) <= 2 + dfa.states.len() / 4
    })
}
