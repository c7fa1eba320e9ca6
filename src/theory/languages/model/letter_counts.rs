//! A grammar for the strings in which the numbers of two letters, a and b, are compared.
//!
//! E generates the strings with as many a's as b's, A those with at least as many, and B those with
//! at most as many. Each a that a string must have in surplus adds `E a` to the start rule.

use super::Model;
use crate::theory::languages::{
    Condition, Constraint, Quantity, Relation, Set, Sum, Test, grammar,
};

/// Returns None unless the set has just one condition, which compares |s|_a with |s|_b plus a
/// constant.
pub(super) fn model(set: &Set) -> Option<Model> {
    let domain = set.counted().filter(|domain| !domain.nonempty)?;
    let [clause] = &set.clauses[..] else { return None };
    let [only] = &clause[..] else { return None };
    let Constraint { mut sum, test } = only.constraint();
    if test == Test::Zero && sum.constant > 0 {
        sum = sum.times(-1);
    }
    let ((up @ Quantity::Count(_, a), 1), (down @ Quantity::Count(_, b), 1)) =
        (sum.side(1).lone()?, sum.side(-1).lone()?)
    else {
        return None;
    };
    let bodies = |text: String| -> Vec<Vec<String>> {
        text.split('|').map(|body| body.chars().map(String::from).collect()).collect()
    };
    let rule = |head: &str, text: String, relation| {
        let clause = vec![Condition::new(Sum::of(up), relation, Sum::of(down))];
        ((head.to_owned(), bodies(text)), Some(Set { clauses: vec![clause], ..set.clone() }))
    };
    let others = domain.letters.iter().filter(|&&letter| letter != a && letter != b);
    let others = String::from_iter(others.map(|letter| format!("{letter}E|")));
    let balanced = rule("E", format!("{a}E{b}E|{b}E{a}E|{others}"), Relation::Equal);
    let more = rule("A", format!("E{a}A|E"), Relation::AtLeast);
    let surplus = format!("E{a}").repeat(usize::try_from(-sum.constant).ok()?);
    let start = |text| (("S".to_owned(), bodies(text)), Some(set.clone()));
    let rules = match (test, sum.constant) {
        (Test::Zero, 0) => vec![balanced],
        (Test::Zero, _) => vec![start(surplus + "E"), balanced],
        (Test::NonNegative, 0) => vec![more, balanced],
        (Test::NonNegative, _) => vec![start(surplus + "A"), more, balanced],
        (Test::NonZero, 0) => {
            let fewer = rule("B", format!("E{b}B|E"), Relation::AtMost);
            vec![start(format!("E{a}A|E{b}B")), more, fewer, balanced]
        }
        _ => return None,
    };
    let (rules, meanings): (Vec<_>, Vec<_>) = rules.into_iter().unzip();
    Some(Model { grammar: grammar(&rules), meanings })
}
