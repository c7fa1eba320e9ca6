//! Extended grammars for tests: nullable, circular, ambiguous, or with no word at all.

use crate::generate::Stream;
use crate::theory::grammar::{Grammar, Nonterminal, Terminal};
use crate::theory::net::{Ebnf, Expression};
use crate::theory::regular::Repetition;

pub fn draw(stream: &mut Stream) -> Ebnf {
    over(stream, &["a", "b", "c"])
}

pub fn over(stream: &mut Stream, terminals: &[&str]) -> Ebnf {
    let heads = &[("S", vec![]), ("A", vec![]), ("B", vec![])][..stream.within(1..=3)];
    let symbols = Grammar::new(heads, terminals);
    let rules = heads.iter().map(|_| expression(stream, &symbols, 3)).collect();
    Ebnf { symbols, rules }
}

fn expression(stream: &mut Stream, symbols: &Grammar, depth: usize) -> Expression {
    let operands = |stream: &mut Stream| {
        let count = *stream.weighted(&[(1, 0), (16, 2), (5, 3)]);
        Vec::from_iter((0..count).map(|_| expression(stream, symbols, depth - 1)))
    };
    match if depth == 0 { 9 } else { stream.below(22 - 5 * depth) } {
        0..=3 => Expression::sequence(operands(stream)),
        4 | 5 => Expression::choice(operands(stream)),
        6 => expression(stream, symbols, depth - 1).repeated(*stream.pick(&[
            Repetition::Star,
            Repetition::Plus,
            Repetition::Optional,
        ])),
        _ if stream.chance(30) => {
            Expression::Symbol(Nonterminal(stream.below(symbols.nonterminals().len())).into())
        }
        _ => Expression::Symbol(Terminal(stream.below(symbols.terminals().len())).into()),
    }
}
