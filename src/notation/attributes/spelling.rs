//! How operators are written, and how tightly they bind.

use crate::theory::attributes::Operator::{self, *};

/// Levels of precedence, from the weakest up.
pub const NOT: usize = 3;
pub const COMPARISON: usize = 4;
pub const NEGATION: usize = 8;
pub const POWER: usize = 9;

/// The level and the spellings of each. The first is the canonical one.
pub const INFIX: &[(Operator, usize, &[&str])] = &[
    (Or, 1, &["or", "∨"]),
    (And, 2, &["and", "∧", "&&", "&"]),
    (Equal, COMPARISON, &["==", "="]),
    (Unequal, COMPARISON, &["!=", "≠", "<>"]),
    (Less, COMPARISON, &["<"]),
    (AtMost, COMPARISON, &["<=", "≤"]),
    (Greater, COMPARISON, &[">"]),
    (AtLeast, COMPARISON, &[">=", "≥"]),
    (In, COMPARISON, &["∈", "in"]),
    (NotIn, COMPARISON, &["∉", "notin"]),
    (Subset, COMPARISON, &["⊆", "subset"]),
    (Concatenate, 5, &["||", "++", "•", "∥", "‖"]),
    (Plus, 6, &["+"]),
    (Minus, 6, &["-", "∖", "\\"]),
    (Union, 6, &["∪", "union"]),
    (Intersection, 7, &["∩", "intersect"]),
    (Times, 7, &["*", "×", "·", "⋅"]),
    (Over, 7, &["/", "÷"]),
    (Div, 7, &["div"]),
    (Mod, 7, &["mod", "%"]),
    (Power, POWER, &["^", "**"]),
];

pub const FUNCTIONS: &[(Operator, &[&str])] = &[
    (Min, &["min"]),
    (Max, &["max"]),
    (Abs, &["abs"]),
    (Size, &["size", "len", "length", "card"]),
    (Concatenate, &["concat", "cat"]),
    (Union, &["union"]),
];

pub fn spelling(operator: Operator) -> &'static str {
    let infix = INFIX.iter().map(|entry| (entry.0, entry.2));
    let others = [(If, &["if"][..]), (Not, &["not"]), (Negate, &["-"])];
    let mut all = infix.chain(FUNCTIONS.iter().copied()).chain(others);
    all.find(|entry| entry.0 == operator).map_or("{ }", |entry| entry.1[0])
}

pub fn level(operator: Operator) -> usize {
    match operator {
        If => 0,
        Not => NOT,
        Negate => NEGATION,
        _ => INFIX.iter().find(|entry| entry.0 == operator).map_or(POWER + 1, |entry| entry.1),
    }
}

pub fn is_comparison(operator: Operator) -> bool {
    level(operator) == COMPARISON
}
