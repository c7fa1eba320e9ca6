//! Parse trees and derivations of a word, in any grammar.

use super::{Body, Grammar, Nonterminal, Production, Symbol, Terminal};
use crate::theory::{Limit, TooLarge};

const STEPS: Limit = Limit { max: 200, what: "steps in a derivation" };
const PARTIAL: Limit = Limit { max: 2_000, what: "steps in the derivation of a part of the word" };
const EFFORT: Limit = Limit { max: 40_000_000, what: "operations to parse the word" };

/// A nonterminal with no children was rewritten to ε.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseTree {
    pub symbol: Symbol,
    pub children: Vec<ParseTree>,
}

/// Which nonterminal a derivation rewrites.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Leftmost,
    Rightmost,
}

/// A production, and the sentential form that it gives.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step {
    pub production: Production,
    pub form: Body,
}

impl ParseTree {
    pub fn leaf(symbol: impl Into<Symbol>) -> Self {
        Self { symbol: symbol.into(), children: Vec::new() }
    }

    /// How many nodes its drawing has, where ε is a leaf too.
    pub fn nodes(&self) -> usize {
        let below: usize = self.children.iter().map(Self::nodes).sum();
        1 + below.max(self.symbol.nonterminal().is_some().into())
    }

    pub fn derivation(&self, side: Side) -> Vec<Step> {
        let (mut frontier, mut steps) = (vec![self], Vec::new());
        loop {
            let mut open = (frontier.iter().enumerate())
                .filter_map(|(place, node)| Some((place, node.symbol.nonterminal()?)));
            let next = if side == Side::Leftmost { open.next() } else { open.next_back() };
            let Some((place, head)) = next else { return steps };
            let children = &frontier[place].children;
            frontier.splice(place..=place, children);
            let body = children.iter().map(|child| child.symbol).collect();
            let form = frontier.iter().map(|node| node.symbol).collect();
            steps.push(Step { production: Production { head, body }, form });
        }
    }

    fn grow(grammar: &Grammar, symbol: Symbol, choices: &mut std::slice::Iter<u16>) -> Self {
        let body = symbol
            .nonterminal()
            .and_then(|head| grammar.alternatives(head).get(usize::from(*choices.next()?)));
        let children = body.into_iter().flatten().map(|&s| Self::grow(grammar, s, choices));
        Self { symbol, children: children.collect() }
    }
}

/// The first two leftmost derivations of a substring, each as the alternatives that it chooses.
#[derive(Clone, Default)]
struct FirstTwo(Vec<Vec<u16>>);

impl FirstTwo {
    /// Takes in the derivation `left` followed by `right`, and tells whether it was kept.
    fn offer(&mut self, left: &[u16], right: &[u16]) -> bool {
        let compare = |known: &Vec<u16>| {
            let by_choices = || known.iter().cmp(left.iter().chain(right));
            known.len().cmp(&(left.len() + right.len())).then_with(by_choices)
        };
        let Err(place @ 0..2) = self.0.binary_search_by(compare) else { return false };
        self.0.insert(place, [left, right].concat());
        self.0.truncate(2);
        true
    }
}

/// The first two trees of a word: by the number of steps, and then by the alternative that their
/// leftmost derivations choose where they first differ.
///
/// This is CYK over the prefixes of right sides. A better subtree makes a better tree, so two for
/// each substring are enough; ε-productions and cycles only make a substring take several passes.
pub fn first_trees(grammar: &Grammar, word: &[Terminal]) -> Result<Vec<ParseTree>, TooLarge> {
    let ends = word.len() + 1;
    let at = |head: Nonterminal, i: usize, j: usize| (head.0 * ends + i) * ends + j;
    let mut whole = vec![FirstTwo::default(); grammar.names.len() * ends * ends];
    let numbered = |head| (0u16..).zip(grammar.alternatives(head)).map(move |(n, b)| (head, n, b));
    let productions: Vec<_> = grammar.nonterminals().flat_map(numbered).collect();
    let (no_steps, mut effort) = ([Vec::new()], 0);
    for i in (0..ends).rev() {
        // For each production, at `dot * ends + j`: its first `dot` symbols, from i up to j.
        let mut prefixes: Vec<Vec<FirstTwo>> = Vec::new();
        for &(_, choice, body) in &productions {
            let mut row = vec![FirstTwo::default(); (body.len() + 1) * ends];
            row[i].offer(&[choice], &[]);
            prefixes.push(row);
        }
        for j in i..ends {
            let mut has_changed = true;
            while std::mem::take(&mut has_changed) {
                for (&(head, _, body), row) in productions.iter().zip(&mut prefixes) {
                    for (dot, &symbol) in body.iter().enumerate() {
                        let (before, after) = row.split_at_mut((dot + 1) * ends);
                        for (k, lefts) in (i..=j).zip(&before[dot * ends + i..]) {
                            let rights = match symbol {
                                _ if lefts.0.is_empty() => continue,
                                Symbol::Nonterminal(next) => &whole[at(next, k, j)].0[..],
                                Symbol::Terminal(next) if word[k..j] == [next] => &no_steps,
                                Symbol::Terminal(_) => continue,
                            };
                            for left in &lefts.0 {
                                for right in rights {
                                    PARTIAL.check(left.len() + right.len())?;
                                    effort += 8 + (left.len() + right.len()) / 4;
                                    after[j].offer(left, right);
                                }
                            }
                        }
                        effort += j - i + 1;
                    }
                    for choices in &row[body.len() * ends + j].0 {
                        has_changed |= whole[at(head, i, j)].offer(choices, &[]);
                    }
                    EFFORT.check(effort)?;
                }
            }
        }
    }
    let tree = |choices: &Vec<u16>| {
        STEPS.check(choices.len())?;
        Ok(ParseTree::grow(grammar, grammar.start.into(), &mut choices.iter()))
    };
    whole[at(grammar.start, 0, word.len())].0.iter().map(tree).collect()
}
