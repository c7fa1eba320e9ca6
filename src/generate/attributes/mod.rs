//! Families of attribute grammars. Each writes its grammar from some parameters, draws words for it,
//! and computes on a word directly what the grammar should give.
//!
//! Edition 1 draws from the first values of the parameters that are not `optional`. So values are
//! only ever appended, and the grammars and words of those members do not change.

mod depth;
mod expression;
mod infix;
mod lists;
mod live;
mod numeral;
mod postfix;

pub use live::instructions_inherit;

use super::Stream;
use crate::theory::attributes::Value;
use std::collections::BTreeMap;
use std::sync::LazyLock;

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

/// The most attribute values of an easy tree. For more than these, a family keeps its words above
/// a trivial length, even if the tree then has too many values.
const SMALL: usize = 16;

/// The narrowest class that a grammar is in. Each but the last is included in the next.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    SAttributed,
    LAttributed,
    OneSweep,
    /// Not one-sweep.
    TwoSweeps,
}

#[derive(Debug)]
pub struct Family {
    /// The first is the canonical one.
    pub names: &'static [&'static str],
    /// Each with its values, of which the first is the default.
    pub parameters: &'static [(&'static str, &'static [&'static str])],
    /// The parameters that the canonical text leaves out when they have their default.
    pub optional: &'static [&'static str],
    /// Why these values of the parameters give no grammar, if they give none.
    conflict: fn(&Member) -> Option<&'static str>,
    /// Whether a lecturer would set this member. The others are solved, but not drawn.
    is_worth_setting: fn(&Member) -> bool,
    class: fn(&Member) -> Class,
    grammar: fn(&Member) -> String,
    /// A word whose tree has about so many attribute values.
    word: fn(&Member, &mut Stream, usize) -> String,
    /// Whether a word brings out what is special about the member.
    is_instructive: fn(&Member, &[&str]) -> bool,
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

    /// Every choice of values that gives a grammar.
    pub fn members(&'static self) -> Vec<Member> {
        let mut choices = vec![Vec::new()];
        for (_, values) in self.parameters {
            let extend = |chosen: &Vec<_>| {
                Vec::from_iter(values.iter().map(|&v| [chosen, &[v][..]].concat()))
            };
            choices = choices.iter().flat_map(extend).collect();
        }
        let members = choices.into_iter().map(|values| Member { family: self, values });
        members.filter(|member| member.conflict().is_none()).collect()
    }

    /// The members that are worth setting.
    pub fn drawn_members(&'static self) -> &'static [Member] {
        static DRAWN: LazyLock<BTreeMap<&str, Vec<Member>>> = LazyLock::new(|| {
            let drawn = |f: &'static Family| f.members().into_iter().filter(f.is_worth_setting);
            FAMILIES.iter().map(|&family| (family.names[0], drawn(family).collect())).collect()
        });
        &DRAWN[self.names[0]]
    }
}

impl Member {
    pub fn name(&self) -> &'static str {
        self.family.names[0]
    }

    pub fn get(&self, parameter: &str) -> &'static str {
        self.values[self.family.parameters.iter().take_while(|p| p.0 != parameter).count()]
    }

    /// The two signs of the parameter `operators`.
    pub fn operators(&self) -> [&'static str; 2] {
        self.get("operators").split_at(1).into()
    }

    pub fn conflict(&self) -> Option<&'static str> {
        (self.family.conflict)(self)
    }

    pub fn class(&self) -> Class {
        (self.family.class)(self)
    }

    pub fn is_one_sweep(&self) -> bool {
        self.class() != Class::TwoSweeps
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

    /// Whether a word makes a good exercise. One that gives 0 does not, as many wrong rules do too.
    pub fn is_instructive(&self, word: &str) -> bool {
        let symbols = Vec::from_iter(word.split_whitespace());
        self.value(word) != 0.into() && (self.family.is_instructive)(self, &symbols)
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

/// The symbols that are numbers.
fn numbers_in(word: &[&str]) -> Vec<i64> {
    word.iter().filter_map(|symbol| symbol.parse().ok()).collect()
}
