//! Families of attribute grammars. Each writes its grammar from some parameters, draws words for it,
//! and computes on a word directly what the grammar should give.

mod depth;
mod expression;
mod lists;
mod live;
mod numeral;
mod postfix;

use super::Stream;
use crate::theory::attributes::Value;

pub const FAMILIES: &[&Family] = &[
    &numeral::FAMILY,
    &expression::FAMILY,
    &postfix::FAMILY,
    &depth::FAMILY,
    &live::FAMILY,
    &lists::FAMILY,
];

/// The largest number that a drawn word may give, so that sums are done in the head.
const LARGEST: i64 = 400;

/// A word for more values than this is not cut down to a trivial one, even if it then has too many.
const SMALL: usize = 16;

#[derive(Debug)]
pub struct Family {
    /// The first is the canonical one.
    pub names: &'static [&'static str],
    /// Each with its values, of which the first is the default.
    pub parameters: &'static [(&'static str, &'static [&'static str])],
    /// The values of parameters under which one sweep is not enough.
    two_sweeps: &'static [&'static str],
    grammar: fn(&Member) -> String,
    /// A word whose tree has about so many attribute values.
    word: fn(&Member, &mut Stream, usize) -> String,
    example: fn(&Member) -> String,
    value: fn(&Member, &[&str]) -> Value,
}

/// A family, with a value for each of its parameters.
#[derive(Debug, Clone)]
pub struct Member {
    pub family: &'static Family,
    pub values: Vec<&'static str>,
}

impl Family {
    /// The family with one of these names, in which a space or `_` may stand for `-`.
    pub fn called(name: &str) -> Option<&'static Self> {
        let name = name.to_lowercase().replace([' ', '_'], "-");
        FAMILIES.iter().copied().find(|family| family.names.contains(&&*name))
    }

    pub fn draw(&'static self, stream: &mut Stream) -> Member {
        Member { family: self, values: self.parameters.iter().map(|p| *stream.pick(p.1)).collect() }
    }
}

impl Member {
    pub fn name(&self) -> &'static str {
        self.family.names[0]
    }

    pub fn get(&self, parameter: &str) -> &'static str {
        self.values[self.family.parameters.iter().take_while(|p| p.0 != parameter).count()]
    }

    pub fn is_one_sweep(&self) -> bool {
        !self.values.iter().any(|value| self.family.two_sweeps.contains(value))
    }

    /// In the notation. The last rule of its first production gives the result.
    pub fn grammar(&self) -> String {
        (self.family.grammar)(self)
    }

    /// A word with spaces between its symbols, unless its value is too large.
    pub fn word(&self, stream: &mut Stream, values: usize) -> Option<String> {
        let word = (self.family.word)(self, stream, values);
        let is_small = match self.value(&word) {
            Value::Number(number) => number.parts().0.abs() <= number.parts().1 * LARGEST as i128,
            _ => true,
        };
        is_small.then_some(word)
    }

    /// A word for the statement.
    pub fn example(&self) -> String {
        (self.family.example)(self)
    }

    /// What the grammar must compute for a word of its language with spaces between its symbols.
    pub fn value(&self, word: &str) -> Value {
        (self.family.value)(self, &Vec::from_iter(word.split_whitespace()))
    }
}

/// Those of the symbols that are numbers.
fn numbers_in(word: &[&str]) -> Vec<i64> {
    word.iter().filter_map(|symbol| symbol.parse().ok()).collect()
}
