//! From infix to postfix or prefix form, in a grammar whose recursion goes against the associativity.
//! The family also has the way back, from postfix to infix form, which is in [`infix`].

use super::{Class, Family, Member, infix};
use crate::generate::Stream;
use crate::theory::attributes::Value;

pub const FAMILY: Family = Family {
    names: &["postfix", "postfissa"],
    parameters: &[
        ("form", &["postfix", "prefix", "infix"]),
        ("operators", &["+-", "*/", "-/", "^@"]),
        ("associativity", &["left", "right"]),
        ("method", &["inherited", "synthesised", "two-sweeps"]),
    ],
    optional: &["method"],
    conflict: |member| {
        let order = (member.get("form"), member.get("associativity"));
        let is_interleaved = matches!(order, ("postfix", "left") | ("prefix", "right"));
        (is_interleaved && member.get("method") != "inherited").then_some(
            "this `method` needs `form = prefix` with `associativity = left`, `form = postfix` with `associativity = right`, or `form = infix`",
        )
    },
    // Operators with a known meaning keep their usual precedence and associativity.
    is_worth_setting: |member| match (is_to_infix(member), is_left(member)) {
        (true, is_left) => is_left && member.operators() == ["-", "/"],
        (false, true) => matches!(member.get("operators"), "+-" | "*/"),
        (false, false) => member.get("operators") == "^@",
    },
    class: |member| match member.get("method") {
        "synthesised" => Class::SAttributed,
        "two-sweeps" => Class::TwoSweeps,
        _ if is_left(member) || is_to_infix(member) => Class::LAttributed,
        _ => Class::OneSweep,
    },
    grammar: |member| match member.get("method") {
        _ if is_to_infix(member) => infix::grammar(member),
        "inherited" => accumulating(member),
        _ => operators_apart(member),
    },
    word: |member, stream, values| match member.get("method") {
        _ if is_to_infix(member) => infix::word(member, stream, values),
        // Each operand has four values, and not three.
        "two-sweeps" => word(member, stream, (values * 4).div_ceil(5)),
        _ => word(member, stream, values),
    },
    is_instructive: |member, word| match is_to_infix(member) {
        true => infix::is_instructive(member, word),
        false => member.operators().iter().all(|sign| word.contains(sign)),
    },
    example: |member| match (is_to_infix(member), member.operators()) {
        (true, [first, second]) => format!("p q {first} r {second} s {first}"),
        (false, [first, second]) => format!("p {second} q {first} r"),
    },
    value: |member, word| match is_to_infix(member) {
        true => Value::Text(infix::translation(member, word).concat()),
        false => Value::Text(translation(member, &mut word.iter())),
    },
};

const OPERANDS: &str = "T0 -> ( E1 ) { t0 = t1 }\nT0 -> id { t0 = id.n }";

fn is_to_infix(member: &Member) -> bool {
    member.get("form") == "infix"
}

fn is_left(member: &Member) -> bool {
    member.get("associativity") == "left"
}

/// Where all the operators of a chain end up side by side, they can be gathered apart from the
/// operands. These are then gathered too, or joined to them in a second sweep.
fn operators_apart(member: &Member) -> String {
    let (root, step, empty) = match (member.get("method"), is_left(member)) {
        ("synthesised", true) => ("t0 = o2 || t1 || s2", "s0 = t1 || s2", "s0 = ''"),
        ("synthesised", false) => ("t0 = s1 || t2 || o1", "s0 = s1 || t2", "s0 = ''"),
        (_, true) => ("g2 = o2 || t1; t0 = r2", "g2 = g0 || t1; r0 = r2", "r0 = g0"),
        (_, false) => ("h1 = t2 || o1; t0 = r1", "h1 = t2 || h0; r0 = r1", "r0 = h0"),
    };
    let [first, second] = member.operators().map(|sign| match is_left(member) {
        true => format!("R0 -> {sign} T1 R2 {{ o0 = o2 || '{sign}'; {step} }}"),
        false => format!("R0 -> R1 T2 {sign} {{ o0 = '{sign}' || o1; {step} }}"),
    });
    let parts = if is_left(member) { "T1 R2" } else { "R1 T2" };
    format!(
        "E0 -> {parts} {{ {root} }}\n{first}\n{second}\nR0 -> ε {{ o0 = ''; {empty} }}\n{OPERANDS}"
    )
}

/// The translation so far goes down the chain of operators in an inherited attribute.
fn accumulating(member: &Member) -> String {
    let is_left = is_left(member);
    let [first, second] = member.operators().map(|sign| {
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
    format!("E0 -> {root}\n{first}\n{second}\nR0 -> ε {{ r0 = {carried} }}\n{OPERANDS}")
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
        let join = |left, right| format!("{left} {} {right}", stream.pick(&member.operators()));
        parts.into_iter().reduce(join).unwrap_or_default()
    };
    for _ in 0..groups {
        if names.len() > 2 {
            let length = stream.within(2..=(names.len() - 1).min(3));
            // At the end where the operators start to apply, parentheses would change nothing.
            let first = usize::from(is_left(member));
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
        let at = if is_left(member) { 0 } else { parts.len() - 3 };
        let order = if member.get("form") == "postfix" { [0, 2, 1] } else { [1, 0, 2] };
        let applied = order.map(|offset| parts[at + offset].as_str()).concat();
        parts.splice(at..at + 3, [applied]);
    }
    parts.concat()
}
