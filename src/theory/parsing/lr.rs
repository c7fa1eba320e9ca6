//! The four LR methods (Aho, Lam, Sethi and Ullman, sections 4.6 and 4.7).

use super::automaton::Automaton;
use super::first_follow::FirstFollow;
use super::item::Augmented;
use super::lookahead::{Canonical, lr1_automaton};
use super::table::{Actions, Conflict};
use crate::theory::TooLarge;
use crate::theory::grammar::Grammar;

/// From the weakest to the strongest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Method {
    Lr0,
    Slr1,
    Lalr1,
    Lr1,
}

/// The parser that a method gives a grammar.
#[derive(Debug, Clone)]
pub struct Lr {
    pub method: Method,
    pub augmented: Augmented,
    /// For every method but LR(1), it has the states and the numbers of the LR(0) automaton.
    pub automaton: Automaton,
    pub actions: Actions,
    pub conflicts: Vec<Conflict>,
    /// FIRST and FOLLOW of the augmented grammar. None for LR(0), which does not use them.
    pub sets: Option<FirstFollow>,
    /// The LR(1) states before they are merged. None for every method but LALR(1).
    pub canonical: Option<Canonical>,
}

impl Method {
    pub const ALL: [Self; 4] = [Self::Lr0, Self::Slr1, Self::Lalr1, Self::Lr1];

    /// The name as a textbook writes it.
    pub fn name(self) -> &'static str {
        ["LR(0)", "SLR(1)", "LALR(1)", "LR(1)"][self as usize]
    }

    /// The next weaker method.
    pub fn weaker(self) -> Option<Self> {
        Self::ALL.into_iter().rfind(|&other| other < self)
    }

    /// Whether its items carry lookaheads.
    pub fn has_lookaheads(self) -> bool {
        self >= Self::Lalr1
    }
}

impl Lr {
    /// The grammar must not be augmented yet, and must have no `$` of its own.
    pub fn new(grammar: &Grammar, method: Method) -> Result<Self, TooLarge> {
        let augmented = Augmented::new(grammar);
        // If even the LR(0) automaton is too large, every method gives that as the reason.
        let first_limit = |limit| Automaton::lr0(&augmented).err().unwrap_or(limit);
        let sets = (method != Method::Lr0).then(|| FirstFollow::of(&augmented.grammar));
        let sets = sets.transpose().map_err(first_limit)?;
        let lr1 = |sets| lr1_automaton(&augmented, sets).map_err(first_limit);
        let (automaton, canonical) = match (&sets, method) {
            (Some(sets), Method::Lr1) => (lr1(sets)?, None),
            (Some(sets), Method::Lalr1) => {
                let canonical = Canonical::grouped_by_core(lr1(sets)?);
                (canonical.merged(), Some(canonical))
            }
            _ => (Automaton::lr0(&augmented)?, None),
        };
        let actions = match &sets {
            None => Actions::lr0(&augmented, &automaton),
            Some(sets) => Actions::new(&augmented, &automaton, |state, item, next| {
                let follow = sets.follow.of(augmented.productions[item.production].head);
                automaton.states[state].lookaheads_of(item).unwrap_or(follow).contains(&next)
            }),
        };
        let conflicts = actions.conflicts();
        Ok(Self { method, augmented, automaton, actions, conflicts, sets, canonical })
    }

    /// How many cells hold two actions or more.
    pub fn conflict_cells(&self) -> usize {
        self.conflicts.iter().map(|conflict| conflict.lookaheads.len()).sum()
    }

    pub fn conflict_states(&self) -> Vec<usize> {
        self.conflicts.chunk_by(|a, b| a.state == b.state).map(|same| same[0].state).collect()
    }

    pub fn conflicts_in(&self, state: usize) -> impl Iterator<Item = &Conflict> {
        self.conflicts.iter().filter(move |conflict| conflict.state == state)
    }
}
