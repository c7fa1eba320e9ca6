//! The text of extended grammars and of machine nets.

mod machines;
#[cfg(test)]
mod tests;

pub use super::grammar::extended::{parse_ebnf, read_ebnf, write_ebnf, write_ebnf_with};
pub use machines::{automaton, read_net, write_net};

use super::Source;
use super::line_starts::has_machines;
use crate::diagnostic::Result;
use crate::theory::grammar::{END, Symbol};
use crate::theory::net::{Ebnf, Expression, Net};

/// A net, with its grammar if the text gave a grammar.
#[derive(Debug, Clone)]
pub struct Given {
    pub grammar: Option<Ebnf>,
    pub net: Net,
}

impl Given {
    /// A net, or a grammar in plain or extended form. `$` is a terminal like any other.
    pub fn read(source: &Source) -> Result<Self> {
        if has_machines(source.body()) {
            return Ok(Self { grammar: None, net: machines::read_net(source)? });
        }
        Self::of(read_ebnf(source)?)
    }

    /// Like [`Self::read`], but `$` is the end of the input. A `$` that ends the rule of the axiom
    /// is dropped, and any other is an error.
    pub fn read_for_lookahead(source: &Source) -> Result<Self> {
        let given = Self::read(source)?;
        let Some(end) = given.net.symbols.symbol(END) else { return Ok(given) };
        if let Some(grammar) = given.grammar.and_then(|grammar| without_end_marker(end, grammar)) {
            source.note("the `$` is dropped: it is the end of the input, which needs no rule");
            return Self::of(grammar);
        }
        let message = "`$` is the end of the input, so it can only end the rule of the axiom";
        let mut places =
            source.body().iter().filter_map(|l| l.find(END).map(|at| l.slice(at..=at)));
        let error =
            places.next_back().map_or_else(|| source.missing(message), |at| at.error(message));
        Err(error.hint("leave it out, since compito adds the end marker itself, or write `⊣`"))
    }

    fn of(grammar: Ebnf) -> Result<Self> {
        Ok(Self { net: grammar.net()?, grammar: Some(grammar) })
    }

    /// The canonical text, with further settings.
    pub fn write(&self, settings: &[(&str, String)]) -> String {
        match &self.grammar {
            Some(grammar) => write_ebnf_with(grammar, settings),
            None => write_net(&self.net, settings),
        }
    }
}

/// Removes `end` from the grammar. Returns None if it occurs anywhere but at the end of the input.
fn without_end_marker(end: Symbol, mut grammar: Ebnf) -> Option<Ebnf> {
    let has = |grammar: &Ebnf, symbol| grammar.rules.iter().any(|r| r.symbols().contains(&symbol));
    if has(&grammar, end) && !has(&grammar, grammar.symbols.start.into()) {
        let shortened =
            grammar.rules[0].clone().into_alternatives().into_iter().map(|alternative| {
                let mut factors = alternative.into_factors();
                (factors.pop() == Some(Expression::Symbol(end)))
                    .then(|| Expression::sequence(factors))
            });
        grammar.rules[0] = Expression::choice(shortened.collect::<Option<Vec<_>>>()?);
    }
    let names = &grammar.symbols;
    let heads: Vec<_> = names.nonterminals().map(|a| (names.name(a), grammar.rule(a))).collect();
    let alphabet: Vec<&str> =
        names.terminals().map(|t| names.name(t)).filter(|t| *t != END).collect();
    (!has(&grammar, end)).then(|| Ebnf::named(&heads, &alphabet, |symbol| names.name(symbol)))
}
