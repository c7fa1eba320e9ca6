//! The value of a numeral with a fractional part: Knuth's own example, and other ways to compute it.

use super::{Class, Family, Member, numbers_in};
use crate::generate::Stream;
use crate::theory::attributes::{Number, Value};

pub const FAMILY: Family = Family {
    names: &["numeral", "numerals", "numerale"],
    parameters: &[
        ("base", &["2", "3", "4", "5"]),
        (
            "method",
            &["knuth", "descending", "horner", "scaled", "synthesised", "lengths", "powers"],
        ),
        ("sign", &["no", "yes"]),
    ],
    optional: &["sign"],
    conflict: |_| None,
    // The two attributes of `synthesised` do not depend on each other.
    is_worth_setting: |member| member.get("method") != "synthesised",
    class: |member| match member.get("method") {
        "knuth" | "descending" => Class::TwoSweeps,
        "scaled" => Class::OneSweep,
        "horner" => Class::LAttributed,
        _ => Class::SAttributed,
    },
    grammar,
    word,
    is_instructive: |_, _| true,
    example: |member| if is_signed(member) { "- 1 0 . 1" } else { "1 0 . 1" }.into(),
    value,
};

fn is_signed(member: &Member) -> bool {
    member.get("sign") == "yes"
}

/// Whether the whole part and the fractional part have a nonterminal each.
fn has_two_lists(member: &Member) -> bool {
    matches!(member.get("method"), "lengths" | "powers")
}

/// The grammar of a numeral with no sign.
struct Unsigned {
    /// The right side of the first production.
    parts: &'static str,
    /// The rules of that production for inherited attributes.
    inherited: &'static str,
    /// The value of the numeral, from the attributes of the parts.
    value: String,
    /// The other productions.
    digits: String,
}

fn grammar(member: &Member) -> String {
    let Unsigned { parts, inherited, value, digits } =
        if has_two_lists(member) { two_lists(member) } else { one_list(member) };
    if !is_signed(member) {
        return format!("S0 -> {parts} {{ {inherited}; v0 = {value} }}\n{digits}");
    }
    format!(
        "S0 -> G3 {parts} {{ {inherited}; v0 = s3 * ({value}) }}\n\
         G0 -> + {{ s0 = 1 }}\nG0 -> - {{ s0 = -1 }}\n{digits}"
    )
}

/// Both lists grow away from the point, so a digit's weight depends only on the subtree beside it.
fn two_lists(member: &Member) -> Unsigned {
    let k = member.get("base");
    let (first, next, [below, own]) = match member.get("method") {
        "lengths" => ("l0 = 1".into(), "l0 = l1 + 1".into(), [1, 0].map(|i| format!("{k}^l{i}"))),
        _ => (format!("p0 = {k}"), format!("p0 = {k} * p1"), ["p1", "p0"].map(String::from)),
    };
    let digits = format!(
        "I0 -> digit I1 {{ {next}; u0 = digit.val * {below} + u1 }}\n\
         I0 -> digit {{ {first}; u0 = digit.val }}\n\
         F0 -> F1 digit {{ {next}; f0 = f1 + digit.val / {own} }}\n\
         F0 -> digit {{ {first}; f0 = digit.val / {k} }}"
    );
    Unsigned { parts: "I1 . F2", inherited: "", value: "u1 + f2".into(), digits }
}

fn one_list(member: &Member) -> Unsigned {
    let k = member.get("base");
    let weighed = format!("digit.val * {k}^e0");
    let rising = format!("L1 digit {{ e1 = e0 + 1; l0 = l1 + 1; w0 = w1 + {weighed} }}");
    let weighed_last = format!("w0 = {weighed}");
    let (inherited, value, more, last) = match member.get("method") {
        "knuth" => ("e1 = 0; e2 = -l2", "w1 + w2".into(), rising, weighed_last),
        "scaled" => ("e1 = l2; e2 = 0", format!("(w1 + w2) / {k}^l2"), rising, weighed_last),
        "descending" => (
            "e1 = l1 - 1; e2 = -1",
            "w1 + w2".into(),
            format!("digit L1 {{ e1 = e0 - 1; l0 = l1 + 1; w0 = {weighed} + w1 }}"),
            weighed_last,
        ),
        "horner" => (
            "a1 = 0; a2 = n1",
            format!("n2 / {k}^l2"),
            format!("digit L1 {{ a1 = {k} * a0 + digit.val; l0 = l1 + 1; n0 = n1 }}"),
            format!("n0 = {k} * a0 + digit.val"),
        ),
        _ => (
            "",
            format!("u1 + u2 / {k}^l2"),
            format!("L1 digit {{ l0 = l1 + 1; u0 = {k} * u1 + digit.val }}"),
            "u0 = digit.val".into(),
        ),
    };
    let digits = format!("L0 -> {more}\nL0 -> digit {{ l0 = 1; {last} }}");
    Unsigned { parts: "L1 . L2", inherited, value, digits }
}

fn base(member: &Member) -> usize {
    member.get("base").parse().unwrap_or(2)
}

fn word(member: &Member, stream: &mut Stream, values: usize) -> String {
    let (base, each) = (base(member), if member.class() == Class::SAttributed { 2 } else { 3 });
    let length = (values.saturating_sub(2 * usize::from(is_signed(member))) / each).max(2);
    let point = length
        - stream.within(length.div_ceil(3)..=(length / 2)).min(if base == 2 { 5 } else { 3 });
    let digit = |at: usize| {
        let digit = stream.within(usize::from(at == 0 || at == length - 1)..=base - 1);
        if at == point { format!(". {digit}") } else { digit.to_string() }
    };
    let digits = Vec::from_iter((0..length).map(digit)).join(" ");
    // Mostly a minus, since a plus shows nothing of the rule for the sign.
    if is_signed(member) { format!("{} {digits}", stream.pick(&["-", "-", "+"])) } else { digits }
}

fn value(member: &Member, word: &[&str]) -> Value {
    let base = base(member) as i128;
    let decimals = word.iter().rev().take_while(|symbol| **symbol != ".").count();
    let whole = numbers_in(word).iter().fold(0, |sum, &digit| sum * base + i128::from(digit));
    let sign = if word[0] == "-" { -1 } else { 1 };
    Number::new(sign * whole, base.pow(decimals as u32)).map_or(i64::MAX.into(), Value::Number)
}
