//! The LL(1) table and the predictive parser (Aho, Lam, Sethi and Ullman, algorithms 4.31 and 4.34).

use super::first_follow::{FirstFollow, Terminals};
use crate::theory::grammar::{Body, Grammar, Nonterminal, Production, Symbol, Terminal};
use crate::theory::{Limit, TooLarge};

const ENTRIES: Limit = Limit { max: 3_000, what: "entries in the LL(1) table" };
const MOVES: Limit = Limit { max: 500, what: "moves of the predictive parser" };
const STACKED: Limit = Limit { max: 10_000, what: "stack symbols in a predictive parse" };

/// The table, kept by production: M[A, a] holds those of A whose guide set has a.
#[derive(Debug, Clone)]
pub struct Ll1 {
    pub sets: FirstFollow,
    /// In written order.
    pub guides: Vec<Guide>,
    /// By row. Every cell with two productions or more is in exactly one.
    pub conflicts: Vec<Conflict>,
}

/// The lookaheads on which A → α is chosen: FIRST(α), and FOLLOW(A) if α is nullable.
#[derive(Debug, Clone)]
pub struct Guide {
    pub production: Production,
    pub first: Terminals,
    pub is_nullable: bool,
    pub set: Terminals,
}

/// Cells of one row that hold the same productions.
#[derive(Debug, Clone)]
pub struct Conflict {
    pub head: Nonterminal,
    pub lookaheads: Vec<Terminal>,
    /// Places in [`Ll1::guides`].
    pub guides: Vec<usize>,
}

/// A configuration of the parser, and what it does there.
#[derive(Debug, Clone)]
pub struct Step {
    /// With its top first.
    pub stack: Body,
    /// How many terminals have been matched.
    pub read: usize,
    pub action: Move,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Move {
    /// By the production at this place in [`Ll1::guides`].
    Expand(usize),
    Match,
    Accept,
    Error,
}

impl Ll1 {
    pub fn of(grammar: &Grammar) -> Result<Self, TooLarge> {
        let sets = FirstFollow::of(grammar)?;
        let guide = |(head, body)| {
            let (first, is_nullable) = (sets.first_of(body), sets.nullable.all(body));
            let set = if is_nullable { &first | sets.follow.of(head) } else { first.clone() };
            Guide { production: Production::new(head, body), first, is_nullable, set }
        };
        let guides = grammar.productions().map(guide).collect();
        let mut table = Self { sets, guides, conflicts: Vec::new() };
        ENTRIES.check(table.entries())?;
        table.conflicts =
            grammar.nonterminals().flat_map(|head| table.conflicts_in_row(head)).collect();
        Ok(table)
    }

    pub fn entries(&self) -> usize {
        self.guides.iter().map(|guide| guide.set.len()).sum()
    }

    /// The guides of one nonterminal's productions, with their places.
    pub fn row(&self, head: Nonterminal) -> impl Iterator<Item = (usize, &Guide)> {
        self.guides.iter().enumerate().filter(move |(_, guide)| guide.production.head == head)
    }

    /// M[head, lookahead]
    pub fn cell(&self, head: Nonterminal, lookahead: Terminal) -> impl Iterator<Item = usize> {
        self.row(head).filter(move |(_, guide)| guide.set.contains(&lookahead)).map(|entry| entry.0)
    }

    /// The columns in which a row is not empty.
    pub fn expected(&self, head: Nonterminal) -> Terminals {
        self.row(head).flat_map(|(_, guide)| &guide.set).copied().collect()
    }

    fn conflicts_in_row(&self, head: Nonterminal) -> Vec<Conflict> {
        let mut conflicts: Vec<Conflict> = Vec::new();
        for lookahead in self.expected(head) {
            if self.cell(head, lookahead).nth(1).is_none() {
                continue;
            }
            let guides: Vec<usize> = self.cell(head, lookahead).collect();
            match conflicts.iter_mut().find(|conflict| conflict.guides == guides) {
                Some(same) => same.lookaheads.push(lookahead),
                None => conflicts.push(Conflict { head, lookaheads: vec![lookahead], guides }),
            }
        }
        conflicts
    }

    /// The parser's steps, or None if the table has a conflict. With no conflict the parser cannot
    /// loop, since it can only follow the derivation that put the lookahead into a guide set. That
    /// derivation can be exponentially long, hence the limits.
    pub fn parse(
        &self,
        grammar: &Grammar,
        word: &[Terminal],
    ) -> Result<Option<Vec<Step>>, TooLarge> {
        if !self.conflicts.is_empty() {
            return Ok(None);
        }
        let end = grammar.end();
        let mut stack = vec![grammar.start.into()];
        // A start rule that ends in $ puts the bottom of the stack there itself.
        stack.extend((!grammar.mentions(end)).then_some(Symbol::from(end)));
        let (mut steps, mut read, mut stacked) = (Vec::new(), 0, 0);
        loop {
            let lookahead = word.get(read).copied().unwrap_or(end);
            let action = match stack[0] {
                Symbol::Nonterminal(head) => {
                    self.cell(head, lookahead).next().map_or(Move::Error, Move::Expand)
                }
                Symbol::Terminal(top) if top == end && read == word.len() => Move::Accept,
                Symbol::Terminal(top) if top != end && top == lookahead => Move::Match,
                Symbol::Terminal(_) => Move::Error,
            };
            steps.push(Step { stack: stack.clone(), read, action });
            stacked += stack.len();
            MOVES.check(steps.len())?;
            STACKED.check(stacked)?;
            let pushed = match action {
                Move::Expand(place) => &self.guides[place].production.body[..],
                Move::Match => &[],
                Move::Accept | Move::Error => return Ok(Some(steps)),
            };
            read += usize::from(action == Move::Match);
            stack.splice(..1, pushed.iter().copied());
        }
    }
}
