//! The value of an expression in a variable x, which is declared or depends on the expression.

use super::{Family, Member, numbers_in};
use crate::generate::Stream;
use crate::theory::attributes::Value;

pub const FAMILY: Family = Family {
    names: &["expression", "expressions", "espressione"],
    parameters: &[
        ("notation", &["prefix", "postfix", "infix"]),
        ("operators", &["+*", "+-", "-*"]),
        ("x", &["before", "after", "largest", "count"]),
    ],
    two_sweeps: &["largest", "count"],
    grammar,
    word,
    example,
    value,
};

fn operators(member: &Member) -> [&'static str; 2] {
    member.get("operators").split_at(1).into()
}

fn applied(member: &Member, operator: &str, left: &str, right: &str) -> String {
    match member.get("notation") {
        "prefix" => format!("{operator} {left} {right}"),
        "postfix" => format!("{left} {right} {operator}"),
        _ => format!("( {left} {operator} {right} )"),
    }
}

fn grammar(member: &Member) -> String {
    let declaration = "D0 -> x = num { k0 = num.val }";
    let (root, [inner, constant, variable], last) = match member.get("x") {
        "before" => ("let D1 in E2 { a2 = k1; v0 = v2 }", [""; 3], declaration),
        "after" => ("E1 where D2 { a1 = k2; v0 = v1 }", [""; 3], declaration),
        "largest" => {
            ("E1 { a1 = m1; v0 = v1 }", ["m0 = max(m1, m2)", "m0 = num.val", "m0 = 0"], "")
        }
        _ => ("E1 { n0 = n1; a1 = n0; v0 = v1 }", ["n0 = n1 + n2", "n0 = 1", "n0 = 0"], ""),
    };
    let [first, second] = operators(member).map(|operator| {
        let body = applied(member, operator, "E1", "E2");
        format!("E0 -> {body} {{ a1 = a0; a2 = a0; {inner}; v0 = v1 {operator} v2 }}")
    });
    format!(
        "S0 -> {root}\n{first}\n{second}\nE0 -> num {{ {constant}; v0 = num.val }}\n\
         E0 -> x {{ {variable}; v0 = a0 }}\n{last}"
    )
}

fn word(member: &Member, stream: &mut Stream, values: usize) -> String {
    let count = (values / if member.is_one_sweep() { 4 } else { 6 }).max(1);
    let variables = stream.within(1..=count.div_ceil(2));
    let leaf = |at| if at < variables { "x".to_owned() } else { stream.within(2..=7).to_string() };
    let mut parts: Vec<String> = (0..=count).map(leaf).collect();
    stream.shuffle(&mut parts);
    let mut signs = Vec::from_iter((0..count).map(|at| operators(member)[at % 2]));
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

fn example(member: &Member) -> String {
    let [first, second] = operators(member);
    let body = applied(member, second, &applied(member, first, "8", "x"), "1");
    match member.get("x") {
        "before" => format!("let x = 3 in {body}"),
        "after" => format!("{body} where x = 3"),
        _ => body,
    }
}

/// With a stack, from the right if the operators come first.
fn value(member: &Member, word: &[&str]) -> Value {
    let numbers = numbers_in(word);
    let (x, body) = match member.get("x") {
        "before" => (numbers[0], &word[5..]),
        "after" => (numbers[numbers.len() - 1], &word[..word.len() - 4]),
        "largest" => (numbers.iter().copied().max().unwrap_or(0), word),
        _ => (numbers.len() as i64, word),
    };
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
                operands.extend(symbol.parse().ok().or((symbol == "x").then_some(x)));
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
    operands[0].into()
}
