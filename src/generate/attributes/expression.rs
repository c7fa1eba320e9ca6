//! The value of an expression in a variable x, which is declared or depends on the expression; or
//! its derivative; or its greatest value when x is only known to lie in an interval.

use super::{Class, Family, LARGEST, Member, numbers_in};
use crate::generate::Stream;
use crate::theory::attributes::Value;

pub const FAMILY: Family = Family {
    names: &["expression", "expressions", "espressione"],
    parameters: &[
        ("notation", &["prefix", "postfix", "infix"]),
        ("operators", &["+*", "+-", "-*"]),
        ("x", &["before", "after", "largest", "count", "derivative", "interval"]),
    ],
    optional: &[],
    conflict: |_| None,
    // Without these operators, the two synthesised attributes would not depend on each other.
    is_worth_setting: |member| match member.get("x") {
        "derivative" => member.operators().contains(&"*"),
        "interval" => member.operators().contains(&"-"),
        _ => true,
    },
    class: |member| match member.get("x") {
        "before" => Class::LAttributed,
        "after" => Class::OneSweep,
        "largest" | "count" => Class::TwoSweeps,
        _ => Class::SAttributed,
    },
    grammar,
    word,
    is_instructive,
    example,
    value,
};

/// Where the derivative is taken. The sentences state it, and the interval too.
const POINT: i64 = 2;
const INTERVAL: [i64; 2] = [1, 4];

fn applied(member: &Member, operator: &str, left: &str, right: &str) -> String {
    match member.get("notation") {
        "prefix" => format!("{operator} {left} {right}"),
        "postfix" => format!("{left} {right} {operator}"),
        _ => format!("( {left} {operator} {right} )"),
    }
}

fn grammar(member: &Member) -> String {
    match member.get("x") {
        "derivative" => derivative_grammar(member),
        "interval" => interval_grammar(member),
        _ => value_grammar(member),
    }
}

/// The production of each operator, with the rules that `rules` gives for it.
fn operations(member: &Member, rules: impl Fn(&str) -> String) -> String {
    let production =
        |sign| format!("E0 -> {} {{ {} }}", applied(member, sign, "E1", "E2"), rules(sign));
    member.operators().map(production).join("\n")
}

fn derivative_grammar(member: &Member) -> String {
    let operations = operations(member, |sign| match sign {
        "*" => "v0 = v1 * v2; d0 = d1 * v2 + v1 * d2".into(),
        _ => format!("v0 = v1 {sign} v2; d0 = d1 {sign} d2"),
    });
    format!(
        "S0 -> E1 {{ d0 = d1 }}\n{operations}\nE0 -> num {{ v0 = num.val; d0 = 0 }}\n\
         E0 -> x {{ v0 = {POINT}; d0 = 1 }}"
    )
}

fn interval_grammar(member: &Member) -> String {
    let ([low, high], products) = (INTERVAL, "lo1 * lo2, lo1 * hi2, hi1 * lo2, hi1 * hi2");
    let operations = operations(member, |sign| match sign {
        "+" => "lo0 = lo1 + lo2; hi0 = hi1 + hi2".into(),
        "-" => "lo0 = lo1 - hi2; hi0 = hi1 - lo2".into(),
        _ => format!("lo0 = min({products}); hi0 = max({products})"),
    });
    format!(
        "S0 -> E1 {{ hi0 = hi1 }}\n{operations}\nE0 -> num {{ lo0 = num.val; hi0 = num.val }}\n\
         E0 -> x {{ lo0 = {low}; hi0 = {high} }}"
    )
}

fn value_grammar(member: &Member) -> String {
    let declaration = "D0 -> x = num { k0 = num.val }";
    let (root, [inner, constant, variable], last) = match member.get("x") {
        "before" => ("let D1 in E2 { a2 = k1; v0 = v2 }", [""; 3], declaration),
        "after" => ("E1 where D2 { a1 = k2; v0 = v1 }", [""; 3], declaration),
        "largest" => {
            ("E1 { a1 = m1; v0 = v1 }", ["m0 = max(m1, m2)", "m0 = num.val", "m0 = 0"], "")
        }
        _ => ("E1 { n0 = n1; a1 = n0; v0 = v1 }", ["n0 = n1 + n2", "n0 = 1", "n0 = 0"], ""),
    };
    let operations =
        operations(member, |sign| format!("a1 = a0; a2 = a0; {inner}; v0 = v1 {sign} v2"));
    format!(
        "S0 -> {root}\n{operations}\nE0 -> num {{ {constant}; v0 = num.val }}\n\
         E0 -> x {{ {variable}; v0 = a0 }}\n{last}"
    )
}

fn word(member: &Member, stream: &mut Stream, values: usize) -> String {
    let count = (values / if member.is_one_sweep() { 4 } else { 6 }).max(1);
    let variables = stream.within(1..=count.div_ceil(2));
    let leaf = |at| if at < variables { "x".to_owned() } else { stream.within(2..=7).to_string() };
    let mut parts: Vec<String> = (0..=count).map(leaf).collect();
    stream.shuffle(&mut parts);
    let mut signs = Vec::from_iter((0..count).map(|at| member.operators()[at % 2]));
    stream.shuffle(&mut signs);
    for sign in signs {
        let at = stream.below(parts.len() - 1);
        let right = parts.remove(at + 1);
        parts[at] = applied(member, sign, &parts[at], &right);
    }
    match (member.get("x"), stream.within(2..=6)) {
        ("before", x) => format!("let x = {x} in {}", parts[0]),
        ("after", x) => format!("{} where x = {x}", parts[0]),
        _ => parts.remove(0),
    }
}

fn is_instructive(member: &Member, word: &[&str]) -> bool {
    let at = |x: i64| evaluate(member, word, |_| x);
    match member.get("x") {
        // The derivative is not constant, so the rule for a product is needed in full.
        "derivative" => at(POINT).abs() <= LARGEST && at(1) + at(3) != 2 * at(2),
        // It is not enough to give every x the same end of the interval.
        "interval" => {
            INTERVAL.iter().all(|&x| at(x).abs() <= LARGEST && value(member, word) != at(x).into())
        }
        _ => true,
    }
}

fn example(member: &Member) -> String {
    let [first, second] = member.operators();
    let last = if member.class() == Class::SAttributed { "x" } else { "1" };
    let body = applied(member, second, &applied(member, first, "8", "x"), last);
    match member.get("x") {
        "before" => format!("let x = 3 in {body}"),
        "after" => format!("{body} where x = 3"),
        _ => body,
    }
}

/// The expression is linear in each occurrence of x. So its derivative is the sum of the changes
/// when one occurrence grows by 1, and it is greatest with each occurrence at an end of the interval.
fn value(member: &Member, word: &[&str]) -> Value {
    let (numbers, occurrences) = (numbers_in(word), word.iter().filter(|s| **s == "x").count());
    let found = match member.get("x") {
        "before" => evaluate(member, &word[5..], |_| numbers[0]),
        "after" => evaluate(member, &word[..word.len() - 4], |_| numbers[numbers.len() - 1]),
        "largest" => evaluate(member, word, |_| numbers.iter().copied().max().unwrap_or(0)),
        "count" => evaluate(member, word, |_| numbers.len() as i64),
        "derivative" => {
            let grown = |which| evaluate(member, word, |at| POINT + i64::from(at == which));
            (0..occurrences).map(|which| grown(which) - evaluate(member, word, |_| POINT)).sum()
        }
        _ => {
            let at_ends = |ends: usize| evaluate(member, word, |at| INTERVAL[ends >> at & 1]);
            (0..1 << occurrences).map(at_ends).max().unwrap_or(0)
        }
    };
    found.into()
}

/// With a stack, from the right if the operators come first. `x` gives the value of each occurrence.
fn evaluate(member: &Member, body: &[&str], x: impl Fn(usize) -> i64) -> i64 {
    let mut xs = (0..).map(x);
    let (notation, mut symbols) = (member.get("notation"), body.to_vec());
    if notation == "prefix" {
        symbols.reverse();
    }
    let (mut operands, mut waiting) = (Vec::<i64>::new(), Vec::new());
    for symbol in symbols {
        let operator = match symbol {
            "+" | "-" | "*" if notation != "infix" => Some(symbol),
            ")" => waiting.pop(),
            _ => {
                operands.extend(if symbol == "x" { xs.next() } else { symbol.parse().ok() });
                waiting.extend("+-*".contains(symbol).then_some(symbol));
                continue;
            }
        };
        let top = operands.split_off(operands.len() - 2);
        let (left, right) = if notation == "prefix" { (top[1], top[0]) } else { (top[0], top[1]) };
        operands.push(match operator {
            Some("+") => left.saturating_add(right),
            Some("-") => left.saturating_sub(right),
            _ => left.saturating_mul(right),
        });
    }
    operands[0]
}
