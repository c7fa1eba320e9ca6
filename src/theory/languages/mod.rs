//! Languages as a design question states them: sets such as { aⁿ bⁿ | n ≥ 1 }, brackets, operators
//! and small programming languages. Each has a model answer, and a membership test that follows
//! its definition and so can check that answer.

pub mod brackets;
pub mod classify;
mod counts;
mod membership;
pub mod model;
pub mod operators;
pub mod pieces;
pub mod program;
pub mod proof;
pub mod pumping;
mod set;
mod sum;

pub use membership::Assignment;
pub use set::{Domain, Factor, Set};
pub use sum::{Condition, Constraint, Quantity, Relation, Sum, Test};

use super::grammar::Grammar;
use std::collections::BTreeSet;

/// All words over `letters`, shortest first. It stops after the length `longest`, or before the
/// first length that has more than `most` words.
pub fn short_words(letters: &BTreeSet<char>, longest: usize, most: usize) -> Vec<String> {
    let longer = |words: &Vec<String>| {
        Some(
            words
                .iter()
                .flat_map(|word| letters.iter().map(move |c| format!("{word}{c}")))
                .collect(),
        )
    };
    let all = std::iter::successors(Some(vec![String::new()]), longer).take(longest + 1);
    all.take_while(|words| words.len() <= most).flatten().collect()
}

/// The grammar of some rules. The head of the first is the start symbol.
fn grammar<S: AsRef<str>>(rules: &[(S, Vec<Vec<S>>)]) -> Grammar {
    fn names<S: AsRef<str>>(bodies: &[Vec<S>]) -> Vec<Vec<&str>> {
        bodies.iter().map(|body| body.iter().map(S::as_ref).collect()).collect()
    }
    Grammar::new(&Vec::from_iter(rules.iter().map(|rule| (rule.0.as_ref(), names(&rule.1)))), &[])
}
