//! The words of one regex that another lacks.

use super::{Dfa, Minimization, Positions, Product, Regex, letter_name, minimize, product};
use crate::theory::{Limit, TooLarge};

const PAIRS: Limit = Limit { max: 200, what: "states in the product for a difference" };

#[derive(Debug, Clone)]
pub struct Difference {
    /// The minimal DFAs of the two regexes, with the states 1, 2, ... and A, B, ...
    pub operands: [Dfa; 2],
    pub product: Product,
    /// The minimisation of the product.
    pub minimization: Minimization,
    /// The minimal DFA of the difference, with the states q0, q1, ...
    pub dfa: Dfa,
}

impl Regex {
    /// Its minimal DFA, with no sink.
    pub fn minimal_dfa(&self) -> Result<Dfa, TooLarge> {
        Ok(minimize(&Positions::of_regex(self)?.berry_sethi()?.dfa, false)?.minimal)
    }
}

impl Difference {
    pub fn of(first: &Regex, second: &Regex) -> Result<Self, TooLarge> {
        Self::between(first.minimal_dfa()?, second.minimal_dfa()?)
    }

    pub fn between(first: Dfa, second: Dfa) -> Result<Self, TooLarge> {
        let first = first.with_names(|state| (state + 1).to_string());
        let second = second.with_names(letter_name);
        let product = product([&first, &second], |p, q| p && !q)?;
        PAIRS.check(product.pairs.len())?;
        let minimization = minimize(&product.dfa, false)?;
        let dfa = minimization.minimal.clone().with_names(|state| format!("q{state}"));
        Ok(Self { operands: [first, second], product, minimization, dfa })
    }
}
