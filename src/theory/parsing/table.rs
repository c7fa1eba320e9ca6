//! The ACTION table of an LR parser (Aho, Lam, Sethi and Ullman, algorithm 4.46). The GOTO table
//! is the automaton's transitions on nonterminals. A conflict is data, not an error.

use super::automaton::{Automaton, Transition};
use super::item::{Augmented, Item};
use crate::theory::grammar::{Symbol, Terminal};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    /// To a state.
    Shift(usize),
    Accept,
    /// By a production.
    Reduce(usize),
}

#[derive(Debug, Clone)]
pub struct Actions {
    /// A row for each state, with a cell for each terminal and the end of the input.
    rows: Vec<Vec<Vec<Action>>>,
}

/// Cells of one row with the same conflict: the same reductions, and a shift in all or in none.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Conflict {
    pub state: usize,
    pub lookaheads: Vec<Terminal>,
    pub shifts: bool,
    /// The numbers of the productions, where 0 is acceptance.
    pub reductions: Vec<usize>,
}

impl Actions {
    /// An LR(0) parser reduces whatever comes next.
    pub fn lr0(augmented: &Augmented, automaton: &Automaton) -> Self {
        Self::new(augmented, automaton, |_, _, _| true)
    }

    /// `reduces` tells whether a complete item of a state is reduced on a lookahead. The tables of
    /// the LR methods differ only in that. The grammar must have no `$` of its own.
    pub(super) fn new(
        augmented: &Augmented,
        automaton: &Automaton,
        reduces: impl Fn(usize, Item, Terminal) -> bool,
    ) -> Self {
        let end = augmented.grammar.end();
        let mut rows = vec![vec![Vec::new(); end.0 + 1]; automaton.states.len()];
        for &Transition { from, symbol, to } in &automaton.transitions {
            if let Symbol::Terminal(terminal) = symbol {
                rows[from][terminal.0].push(Action::Shift(to));
            }
        }
        for (state, set) in automaton.states.iter().enumerate() {
            for item in set.items().filter(|&item| augmented.next(item).is_none()) {
                if item == Item::INITIAL.advanced() {
                    rows[state][end.0].push(Action::Accept);
                    continue;
                }
                for (column, cell) in rows[state].iter_mut().enumerate() {
                    if reduces(state, item, Terminal(column)) {
                        cell.push(Action::Reduce(item.production));
                    }
                }
            }
        }
        Self { rows }
    }

    pub fn row(&self, state: usize) -> &[Vec<Action>] {
        &self.rows[state]
    }

    /// Replaces the actions of a cell by `action`.
    pub fn set(&mut self, state: usize, terminal: Terminal, action: Action) {
        self.rows[state][terminal.0] = vec![action];
    }

    /// How many actions there are in all.
    pub fn count(&self) -> usize {
        self.rows.iter().flatten().map(Vec::len).sum()
    }

    /// By state. Every cell with two actions or more is in exactly one.
    pub fn conflicts(&self) -> Vec<Conflict> {
        let mut conflicts: Vec<Conflict> = Vec::new();
        for (state, row) in self.rows.iter().enumerate() {
            for (column, cell) in row.iter().enumerate().filter(|(_, cell)| cell.len() > 1) {
                let reductions: Vec<usize> = cell.iter().filter_map(|a| a.production()).collect();
                let shifts = reductions.len() < cell.len();
                let mut of_row = conflicts.iter_mut().rev().take_while(|c| c.state == state);
                match of_row.find(|c| c.shifts == shifts && c.reductions == reductions) {
                    Some(same) => same.lookaheads.push(Terminal(column)),
                    None => {
                        let lookaheads = vec![Terminal(column)];
                        conflicts.push(Conflict { state, lookaheads, shifts, reductions });
                    }
                }
            }
        }
        conflicts
    }
}

impl Action {
    /// The production that is reduced, which is 0 for acceptance.
    pub fn production(self) -> Option<usize> {
        match self {
            Self::Shift(_) => None,
            Self::Accept => Some(Item::INITIAL.production),
            Self::Reduce(production) => Some(production),
        }
    }
}
