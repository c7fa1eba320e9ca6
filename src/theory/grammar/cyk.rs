//! The algorithm of Cocke, Younger and Kasami (Hopcroft, Motwani and Ullman, section 7.4.4).

use super::derivation::ParseTree;
use super::{Grammar, Nonterminal, Symbol, Terminal};
use crate::theory::{Limit, TooLarge};

const LENGTH: Limit = Limit { max: 20, what: "symbols in the word of a CYK table" };
const REASONS: Limit = Limit { max: 3_000, what: "productions applied in a CYK table" };

/// Why `head` is in a cell: it has the right side `left right`, and `left` derives up to `split`.
#[derive(Debug, Clone, Copy)]
pub struct Reason {
    pub split: usize,
    pub head: Nonterminal,
    pub left: Nonterminal,
    pub right: Nonterminal,
}

#[derive(Debug, Clone, Default)]
pub struct Cell {
    /// In order of definition.
    pub members: Vec<Nonterminal>,
    pub reasons: Vec<Reason>,
}

#[derive(Debug, Clone)]
pub struct Cyk {
    /// `cells[i][j]` is for the symbols of the word from i to j, both included.
    pub cells: Vec<Vec<Cell>>,
    pub accepted: bool,
}

/// A tree read off the table.
pub struct Reading {
    pub tree: ParseTree,
    /// The cells of its nodes.
    pub cells: Vec<(usize, usize)>,
    /// Whether the word has no other tree.
    pub is_unique: bool,
}

impl Cyk {
    /// The grammar must be in Chomsky normal form.
    pub fn run(grammar: &Grammar, word: &[Terminal]) -> Result<Self, TooLarge> {
        let n = word.len();
        LENGTH.check(n)?;
        let mut cells = vec![vec![Cell::default(); n]; n];
        for (i, &letter) in word.iter().enumerate() {
            let producers = grammar.productions().filter(|(_, body)| *body == [letter.into()]);
            cells[i][i].members = producers.map(|(head, _)| head).collect();
        }
        let mut count = 0;
        for (i, j) in spans(n) {
            let mut cell = Cell::default();
            for (head, body) in grammar.productions() {
                let &[Symbol::Nonterminal(left), Symbol::Nonterminal(right)] = body else {
                    continue;
                };
                let splits = (i..j).filter(|&k| {
                    cells[i][k].members.contains(&left) && cells[k + 1][j].members.contains(&right)
                });
                cell.reasons.extend(splits.map(|split| Reason { split, head, left, right }));
            }
            cell.members = cell.reasons.iter().map(|reason| reason.head).collect();
            cell.members.dedup();
            cell.reasons.sort_by_key(|reason| reason.split);
            count += cell.reasons.len();
            REASONS.check(count)?;
            cells[i][j] = cell;
        }
        let accepted = match cells.first() {
            Some(row) => row[n - 1].members.contains(&grammar.start),
            None => grammar.alternatives(grammar.start).iter().any(Vec::is_empty),
        };
        Ok(Self { cells, accepted })
    }

    /// The percentage of the cells above the diagonal that are not empty.
    pub fn filled(&self) -> usize {
        let all = || spans(self.cells.len()).map(|(i, j)| &self.cells[i][j]);
        100 * all().filter(|cell| !cell.members.is_empty()).count() / all().count().max(1)
    }

    /// The tree that takes the first reason at each node.
    pub fn reading(&self, start: Nonterminal, word: &[Terminal]) -> Option<Reading> {
        let mut reading = Reading { tree: ParseTree::leaf(start), cells: vec![], is_unique: true };
        if self.accepted && !word.is_empty() {
            reading.tree = self.subtree(start, (0, word.len() - 1), word, &mut reading);
        }
        self.accepted.then_some(reading)
    }

    fn subtree(
        &self,
        head: Nonterminal,
        (i, j): (usize, usize),
        word: &[Terminal],
        reading: &mut Reading,
    ) -> ParseTree {
        reading.cells.push((i, j));
        let mut reasons = self.cells[i][j].reasons.iter().filter(|reason| reason.head == head);
        let children = match reasons.next() {
            Some(&Reason { split, left, right, .. }) => vec![
                self.subtree(left, (i, split), word, reading),
                self.subtree(right, (split + 1, j), word, reading),
            ],
            None => vec![ParseTree::leaf(word[i])],
        };
        reading.is_unique &= reasons.next().is_none();
        ParseTree { symbol: head.into(), children }
    }
}

/// The first and last places of the substrings of two symbols or more, shortest first.
pub fn spans(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (1..n).flat_map(move |gap| (0..n - gap).map(move |i| (i, i + gap)))
}
