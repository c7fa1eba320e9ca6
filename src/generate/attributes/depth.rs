//! Sums over a nested list, in which a number counts according to its depth.

use super::{Family, Member, SMALL};
use crate::generate::Stream;
use crate::theory::attributes::Value;

pub const FAMILY: Family = Family {
    names: &["depth", "profondità", "profondita"],
    parameters: &[
        ("sum", &["weighted", "alternating", "inner", "deepest", "distance"]),
        ("recursion", &["right", "left"]),
    ],
    two_sweeps: &["deepest", "distance"],
    grammar,
    word,
    example: |_| "4 ( ( 2 ) 3 ) ( 1 )".into(),
    value,
};

fn grammar(member: &Member) -> String {
    let sum = match member.get("sum") {
        "weighted" => "s1 + num.val * d0",
        "alternating" => "if d0 mod 2 == 0 then s1 + num.val else s1 - num.val",
        "inner" => "if d0 >= 2 then s1 + num.val else s1",
        "deepest" => "if r0 == 0 then s1 + num.val else s1",
        _ => "s1 + num.val * r0",
    };
    let (number, group, inner, rest) = match member.get("recursion") {
        "right" => ("num L1", "( L1 ) L2", 1, 2),
        _ => ("L1 num", "L1 ( L2 )", 2, 1),
    };
    let (root, passed, nested, empty) = match member.is_one_sweep() {
        true => ("d1 = 0", "d1 = d0", format!("d{inner} = d0 + 1; d{rest} = d0"), ""),
        false => (
            "r1 = h1",
            "r1 = r0; h0 = h1",
            format!("r{inner} = r0 - 1; r{rest} = r0; h0 = max(h{inner} + 1, h{rest})"),
            "h0 = 0",
        ),
    };
    format!(
        "S0 -> L1 {{ {root}; s0 = s1 }}\nL0 -> {number} {{ {passed}; s0 = {sum} }}\n\
         L0 -> {group} {{ {nested}; s0 = s1 + s2 }}\nL0 -> ε {{ {empty}; s0 = 0 }}"
    )
}

fn word(member: &Member, stream: &mut Stream, values: usize) -> String {
    // A number brings one node and a pair of parentheses two, beyond the first.
    let each = if member.is_one_sweep() { 2 } else { 3 };
    let nodes = (values / each).max(if values > SMALL { 8 } else { 5 }) - 1;
    let groups = if nodes < 6 { 1 } else { stream.within(2..=nodes / 3) };
    // Numbers that differ, and one outside all parentheses, so that a wrong weight shows.
    let mut digits = Vec::from_iter(1..=9);
    stream.shuffle(&mut digits);
    let numbers = digits.iter().cycle().take(nodes - 2 * groups);
    let mut parts = Vec::from_iter(numbers.map(usize::to_string));
    let outside = parts.remove(0);
    for left in (0..groups).rev() {
        let length = stream.within(1..=parts.len().saturating_sub(left).clamp(1, 3));
        let at = stream.within(0..=parts.len() - length);
        let group = Vec::from_iter(parts.drain(at..at + length)).join(" ");
        parts.insert(at, format!("( {group} )"));
    }
    parts.insert(stream.within(0..=parts.len()), outside);
    parts.join(" ")
}

fn value(member: &Member, word: &[&str]) -> Value {
    let (mut depth, mut deepest, mut found) = (0, 0, Vec::<(i64, i64)>::new());
    for &symbol in word {
        depth += i64::from(symbol == "(") - i64::from(symbol == ")");
        deepest = deepest.max(depth);
        found.extend(symbol.parse().ok().map(|number| (number, depth)));
    }
    let weight = |depth: i64| match member.get("sum") {
        "weighted" => depth,
        "alternating" => 1 - 2 * (depth % 2),
        "inner" => (depth >= 2).into(),
        "deepest" => (depth == deepest).into(),
        _ => deepest - depth,
    };
    found.iter().map(|&(number, depth)| number * weight(depth)).sum::<i64>().into()
}
