//! Sums over a nested list, in which a number counts according to its depth.

use super::{Class, Family, Member, SMALL};
use crate::generate::Stream;
use crate::theory::attributes::Value;

pub const FAMILY: Family = Family {
    names: &["depth", "profondità", "profondita"],
    parameters: &[
        ("sum", &["weighted", "alternating", "inner", "deepest", "distance"]),
        ("recursion", &["right", "left"]),
        ("method", &["inherited", "synthesised"]),
    ],
    optional: &["method"],
    conflict: |_| None,
    is_worth_setting: |_| true,
    class: |member| match (member.get("method"), member.get("sum")) {
        ("synthesised", _) => Class::SAttributed,
        (_, "deepest" | "distance") => Class::TwoSweeps,
        _ => Class::LAttributed,
    },
    grammar,
    word,
    is_instructive: |_, _| true,
    example: |_| "4 ( ( 2 ) 3 ) ( 1 )".into(),
    value,
};

/// The semantic rules of the root, and of a list with one more number, one more sublist, or nothing.
type Rules = [String; 4];

fn grammar(member: &Member) -> String {
    let (number, group, inner, rest) = match member.get("recursion") {
        "right" => ("num L1", "( L1 ) L2", 1, 2),
        _ => ("L1 num", "L1 ( L2 )", 2, 1),
    };
    let [root, of_number, of_group, of_empty] = match member.get("method") {
        "synthesised" => synthesised_rules(member, inner, rest),
        _ => inherited_rules(member, inner, rest),
    };
    format!(
        "S0 -> L1 {{ {root} }}\nL0 -> {number} {{ {of_number} }}\n\
         L0 -> {group} {{ {of_group} }}\nL0 -> ε {{ {of_empty} }}"
    )
}

/// Depths are counted within each subtree, and a pair of parentheses adds one to all that it holds.
/// `inner` is the index of the list in parentheses, and `rest` that of the other.
fn synthesised_rules(member: &Member, inner: usize, rest: usize) -> Rules {
    let (added, joined) = ("n0 = n1 + num.val", "n0 = n1 + n2");
    let weighted = format!("w0 = w1 + w2 + n{inner}");
    let height = format!("h0 = max(h{inner} + 1, h{rest})");
    let (root, number, group, empty) = match member.get("sum") {
        "weighted" => {
            ("w1", format!("{added}; w0 = w1"), format!("{joined}; {weighted}"), "n0 = 0; w0 = 0")
        }
        "alternating" => (
            "e1 - o1",
            "e0 = e1 + num.val; o0 = o1".into(),
            format!("e0 = e{rest} + o{inner}; o0 = o{rest} + e{inner}"),
            "e0 = 0; o0 = 0",
        ),
        "inner" => (
            "k1",
            format!("{added}; m0 = m1; k0 = k1"),
            format!("{joined}; m0 = m{rest} + n{inner}; k0 = k{rest} + m{inner}"),
            "n0 = 0; m0 = 0; k0 = 0",
        ),
        "deepest" => (
            "g1",
            "h0 = h1; g0 = if h1 == 0 then g1 + num.val else g1".into(),
            format!(
                "{height}; g0 = if h{inner} + 1 < h0 then g{rest} \
                 else if h{rest} < h0 then g{inner} else g1 + g2"
            ),
            "h0 = 0; g0 = 0",
        ),
        _ => (
            "h1 * n1 - w1",
            format!("h0 = h1; {added}; w0 = w1"),
            format!("{height}; {joined}; {weighted}"),
            "h0 = 0; n0 = 0; w0 = 0",
        ),
    };
    [format!("s0 = {root}"), number, group, empty.into()]
}

fn inherited_rules(member: &Member, inner: usize, rest: usize) -> Rules {
    let sum = match member.get("sum") {
        "weighted" => "s1 + num.val * d0",
        "alternating" => "if d0 mod 2 == 0 then s1 + num.val else s1 - num.val",
        "inner" => "if d0 >= 2 then s1 + num.val else s1",
        "deepest" => "if r0 == 0 then s1 + num.val else s1",
        _ => "s1 + num.val * r0",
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
    [
        format!("{root}; s0 = s1"),
        format!("{passed}; s0 = {sum}"),
        format!("{nested}; s0 = s1 + s2"),
        format!("{empty}; s0 = 0"),
    ]
}

fn word(member: &Member, stream: &mut Stream, values: usize) -> String {
    let each = match (member.get("method"), member.get("sum")) {
        (_, "distance") | ("inherited", "deepest") | ("synthesised", "inner") => 3,
        _ => 2,
    };
    // Each node has `each` values. After the first, a number adds one node and a sublist two.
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
