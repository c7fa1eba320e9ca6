//! Words in a language, and words that just miss it.

use crate::generate::Stream;
use crate::theory::grammar::Symbol;
use crate::theory::grammar::derivation::ParseTree;
use crate::theory::languages::{Assignment, Set};
use crate::theory::net::{Ebnf, Expression};

const LONGEST: usize = 24;
/// The size of a tree that is not yet known to exist. Sums of it do not overflow.
const ENDLESS: usize = usize::MAX >> 16;

/// Some words of a set, with repeats, from random values of its variables.
pub fn members(stream: &mut Stream, set: &Set, tries: usize) -> Vec<String> {
    let indices = set.indices();
    let one = |attempt: usize| {
        let mut values = Assignment::default();
        let most = 3 + attempt % 5;
        values.numbers.extend(indices.iter().map(|&index| (index, stream.within(0..=most) as i64)));
        for domain in &set.domains {
            let length = stream.within(1..=if set.factors.len() == 1 { most + 2 } else { 3 });
            values
                .strings
                .push((domain.name, (0..length).map(|_| stream.pick(&domain.letters)).collect()));
        }
        values.meets(&set.clauses).then(|| values.spell(&set.factors, LONGEST)).flatten()
    };
    (0..tries).filter_map(one).collect()
}

/// The word after one small change: one or two neighbouring symbols are dropped, doubled or
/// swapped, or one is replaced.
pub fn mutated<T: Clone>(stream: &mut Stream, word: &[T], alphabet: &[T]) -> Vec<T> {
    let start = stream.below(word.len());
    let (mut word, end) = (word.to_vec(), word.len().min(start + stream.within(1..=2)));
    match stream.below(7) {
        0 | 1 => drop(word.drain(start..end)),
        2 | 3 => drop(word.splice(start..start, word[start..end].to_vec())),
        4 | 5 => word[start..end].reverse(),
        _ => drop(word.splice(start..end.min(start + 1), [stream.pick(alphabet).clone()])),
    }
    word
}

/// Draws the trees of a grammar in which every nonterminal generates some word.
pub struct Trees<'a> {
    grammar: &'a Ebnf,
    /// The fewest nodes in a tree of each nonterminal.
    sizes: Vec<usize>,
}

impl<'a> Trees<'a> {
    pub fn new(grammar: &'a Ebnf) -> Self {
        let mut trees = Self { grammar, sizes: vec![ENDLESS; grammar.rules.len()] };
        for _ in &grammar.rules {
            let size = |rule| (1 + trees.size(rule)).min(ENDLESS);
            trees.sizes = grammar.rules.iter().map(size).collect();
        }
        trees
    }

    fn size(&self, expression: &Expression) -> usize {
        let sizes = expression.operands().iter().map(|operand| self.size(operand));
        match expression {
            Expression::Symbol(symbol) => symbol.nonterminal().map_or(1, |head| self.sizes[head.0]),
            Expression::Choice(_) => sizes.min().unwrap_or(ENDLESS),
            Expression::Repeat(repetition, _) if repetition.may_skip() => 0,
            _ => sizes.sum(),
        }
    }

    /// A tree that makes at most `detours` random choices, and otherwise the smallest ones.
    pub fn draw(&self, stream: &mut Stream, mut detours: usize) -> ParseTree {
        self.tree(stream, self.grammar.symbols.start.into(), &mut detours)
    }

    fn tree(&self, stream: &mut Stream, symbol: Symbol, detours: &mut usize) -> ParseTree {
        let mut children = Vec::new();
        if let Some(head) = symbol.nonterminal() {
            self.expand(stream, self.grammar.rule(head), detours, &mut children);
        }
        ParseTree { symbol, children }
    }

    fn expand(
        &self,
        stream: &mut Stream,
        part: &Expression,
        detours: &mut usize,
        row: &mut Vec<ParseTree>,
    ) {
        let mut takes_detour = |stream: &mut Stream, percent| {
            let does = *detours > 0 && stream.chance(percent);
            *detours -= usize::from(does);
            does
        };
        let chosen: Vec<&Expression> = match part {
            Expression::Symbol(symbol) => return row.push(self.tree(stream, *symbol, detours)),
            Expression::Sequence(factors) => factors.iter().collect(),
            Expression::Choice(all) if takes_detour(stream, 70) => vec![stream.pick(all)],
            Expression::Choice(all) => {
                let least = self.size(part);
                vec![
                    *stream.pick(&Vec::from_iter(all.iter().filter(|one| self.size(one) == least))),
                ]
            }
            Expression::Repeat(repetition, operand) => {
                vec![
                    operand;
                    usize::from(!repetition.may_skip()) + usize::from(takes_detour(stream, 30))
                ]
            }
        };
        chosen.into_iter().for_each(|one| self.expand(stream, one, detours, row));
    }
}

pub fn frontier(tree: &ParseTree) -> Vec<Symbol> {
    match tree.symbol {
        Symbol::Terminal(_) => vec![tree.symbol],
        Symbol::Nonterminal(_) => tree.children.iter().flat_map(frontier).collect(),
    }
}
