//! From infix to postfix or prefix form, in a grammar whose recursion goes against the associativity.

use super::{Family, Member};
use crate::generate::Stream;
use crate::theory::attributes::Value;

pub const FAMILY: Family = Family {
    names: &["postfix", "postfissa"],
    parameters: &[
        ("form", &["postfix", "prefix"]),
        ("operators", &["+-", "*/"]),
        ("associativity", &["left", "right"]),
    ],
    two_sweeps: &[],
    grammar,
    word,
    example: |member| {
        let [first, second] = operators(member);
        format!("p {second} q {first} r")
    },
    value: |member, word| Value::Text(translation(member, &mut word.iter())),
};

fn operators(member: &Member) -> [&'static str; 2] {
    member.get("operators").split_at(1).into()
}

fn grammar(member: &Member) -> String {
    let is_left = member.get("associativity") == "left";
    let [first, second] = operators(member).map(|sign| {
        let operands = if is_left { "a0 || t1" } else { "t2 || b0" };
        let joined = match member.get("form") {
            "postfix" => format!("{operands} || '{sign}'"),
            _ => format!("'{sign}' || {operands}"),
        };
        match is_left {
            true => format!("R0 -> {sign} T1 R2 {{ a2 = {joined}; r0 = r2 }}"),
            false => format!("R0 -> R1 T2 {sign} {{ b1 = {joined}; r0 = r1 }}"),
        }
    });
    let (root, carried) = match is_left {
        true => ("T1 R2 { a2 = t1; t0 = r2 }", "a0"),
        false => ("R1 T2 { b1 = t2; t0 = r1 }", "b0"),
    };
    format!(
        "E0 -> {root}\n{first}\n{second}\nR0 -> ε {{ r0 = {carried} }}\n\
         T0 -> ( E1 ) {{ t0 = t1 }}\nT0 -> id {{ t0 = id.n }}"
    )
}

fn word(member: &Member, stream: &mut Stream, values: usize) -> String {
    // An operand brings three values, and a pair of parentheses four.
    let groups = stream.within(values / 18..=values / 14);
    let count = (values.saturating_sub(4 * groups) / 3).clamp(2, 12);
    let mut names = Vec::from_iter(('a'..='z').take(count.max(5)).map(String::from));
    if count < 5 {
        stream.shuffle(&mut names);
    }
    names.truncate(count);
    let joined = |parts: Vec<String>, stream: &mut Stream| {
        let join = |left, right| format!("{left} {} {right}", stream.pick(&operators(member)));
        parts.into_iter().reduce(join).unwrap_or_default()
    };
    for _ in 0..groups {
        if names.len() > 2 {
            let length = stream.within(2..=(names.len() - 1).min(3));
            // At the end where the operators start to apply, parentheses would change nothing.
            let first = usize::from(member.get("associativity") == "left");
            let at = first + stream.below(names.len() - length);
            let group = joined(names.drain(at..at + length).collect(), stream);
            names.insert(at, format!("( {group} )"));
        }
    }
    joined(names, stream)
}

/// Reads up to a closing parenthesis or the end, then applies the operators one at a time.
fn translation(member: &Member, symbols: &mut std::slice::Iter<&str>) -> String {
    let mut parts = Vec::new();
    while let Some(&symbol) = symbols.next().filter(|symbol| **symbol != ")") {
        parts.push(if symbol == "(" { translation(member, symbols) } else { symbol.to_owned() });
    }
    while parts.len() > 2 {
        let at = if member.get("associativity") == "left" { 0 } else { parts.len() - 3 };
        let order = if member.get("form") == "postfix" { [0, 2, 1] } else { [1, 0, 2] };
        let applied = order.map(|offset| parts[at + offset].as_str()).concat();
        parts.splice(at..at + 3, [applied]);
    }
    parts.concat()
}
