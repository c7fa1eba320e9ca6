//! The LR parsing algorithm (Aho, Lam, Sethi and Ullman, algorithm 4.44).

use super::lr::Lr;
use super::table::Action;
use crate::theory::grammar::{Symbol, Terminal};
use crate::theory::{Limit, TooLarge};

const MOVES: Limit = Limit { max: 500, what: "moves of the LR parser" };

#[derive(Debug, Clone)]
pub struct Parse {
    pub moves: Vec<Move>,
    pub outcome: Outcome,
}

/// A configuration, and what the parser does in it.
#[derive(Debug, Clone)]
pub struct Move {
    /// What is above state 0: each state with the symbol that led to it.
    pub stack: Vec<(Symbol, usize)>,
    /// How many terminals of the word have been shifted.
    pub read: usize,
    /// The terminal after those, or the end of the input.
    pub next: Terminal,
    /// None if the cell is empty.
    pub action: Option<Action>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Accepted,
    /// At an empty cell.
    Rejected,
    /// The parser would reduce for ever, which useless symbols can cause. That never happens on a
    /// word of the language, so the word is not in it.
    Endless,
}

impl Move {
    pub fn state(&self) -> usize {
        top(&self.stack)
    }
}

fn top(stack: &[(Symbol, usize)]) -> usize {
    stack.last().map_or(0, |&(_, state)| state)
}

impl Parse {
    /// In a cell with a conflict the parser takes the first action, which is the shift if any is.
    pub fn new(lr: &Lr, word: &[Terminal]) -> Result<Self, TooLarge> {
        let mut moves: Vec<Move> = Vec::new();
        let (mut stack, mut read) = (Vec::new(), 0);
        // What is above this height was pushed since the last shift.
        let mut settled = 0;
        let outcome = loop {
            let state = top(&stack);
            let next = word.get(read).copied().unwrap_or(lr.augmented.grammar.end());
            let action = lr.actions.row(state).get(next.0).and_then(|cell| cell.first().copied());
            // The parser loops if, since the last shift, it has had this same stack, or has pushed
            // this state on top of an earlier copy of it.
            let repeats = moves.iter().any(|old| old.read == read && old.stack == stack)
                || stack[settled..].iter().filter(|&&(_, other)| other == state).count() > 1;
            moves.push(Move { stack: stack.clone(), read, next, action });
            MOVES.check(moves.len())?;
            match action {
                None => break Outcome::Rejected,
                Some(Action::Accept) => break Outcome::Accepted,
                Some(_) if repeats => break Outcome::Endless,
                Some(Action::Shift(to)) => {
                    stack.push((next.into(), to));
                    (read, settled) = (read + 1, stack.len());
                }
                Some(Action::Reduce(number)) => {
                    let production = &lr.augmented.productions[number];
                    stack.truncate(stack.len() - production.body.len());
                    settled = settled.min(stack.len());
                    let head = production.head.into();
                    let to = lr.automaton.goto(top(&stack), head);
                    stack.push((head, to.expect("the state below a handle expects its head")));
                }
            }
        };
        Ok(Self { moves, outcome })
    }

    pub fn is_accepted(&self) -> bool {
        self.outcome == Outcome::Accepted
    }

    /// The numbers of the productions, in the order in which they are reduced.
    pub fn reductions(&self) -> impl Iterator<Item = usize> {
        let made = &self.moves[..self.moves.len() - 1];
        made.iter().filter_map(|step| step.action?.production())
    }
}
