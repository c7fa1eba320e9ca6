//! The value of a numeral with a fractional part: Knuth's own example, and four other ways to it.

use super::{Family, Member, numbers_in};
use crate::generate::Stream;
use crate::theory::attributes::{Number, Value};

pub const FAMILY: Family = Family {
    names: &["numeral", "numerals", "numerale"],
    parameters: &[
        ("base", &["2", "3", "4", "5"]),
        ("method", &["knuth", "descending", "horner", "scaled", "synthesised"]),
    ],
    two_sweeps: &["knuth", "descending"],
    grammar,
    word,
    example: |_| "1 0 . 1".into(),
    value,
};

fn grammar(member: &Member) -> String {
    let k = member.get("base");
    let weighed = format!("digit.val * {k}^e0");
    let rising = format!("L1 digit {{ e1 = e0 + 1; l0 = l1 + 1; w0 = w1 + {weighed} }}");
    let (root, more, last) = match member.get("method") {
        "knuth" => ("e1 = 0; e2 = -l2; v0 = w1 + w2".into(), rising, format!("w0 = {weighed}")),
        "scaled" => {
            (format!("e1 = l2; e2 = 0; v0 = (w1 + w2) / {k}^l2"), rising, format!("w0 = {weighed}"))
        }
        "descending" => (
            "e1 = l1 - 1; e2 = -1; v0 = w1 + w2".into(),
            format!("digit L1 {{ e1 = e0 - 1; l0 = l1 + 1; w0 = {weighed} + w1 }}"),
            format!("w0 = {weighed}"),
        ),
        "horner" => (
            format!("a1 = 0; a2 = n1; v0 = n2 / {k}^l2"),
            format!("digit L1 {{ a1 = {k} * a0 + digit.val; l0 = l1 + 1; n0 = n1 }}"),
            format!("n0 = {k} * a0 + digit.val"),
        ),
        _ => (
            format!("v0 = u1 + u2 / {k}^l2"),
            format!("L1 digit {{ l0 = l1 + 1; u0 = {k} * u1 + digit.val }}"),
            "u0 = digit.val".into(),
        ),
    };
    format!("S0 -> L1 . L2 {{ {root} }}\nL0 -> {more}\nL0 -> digit {{ l0 = 1; {last} }}")
}

fn base(member: &Member) -> usize {
    member.get("base").parse().unwrap_or(2)
}

fn word(member: &Member, stream: &mut Stream, values: usize) -> String {
    let (base, each) = (base(member), if member.get("method") == "synthesised" { 2 } else { 3 });
    let length = (values / each).max(2);
    let point = length
        - stream.within(length.div_ceil(3)..=(length / 2)).min(if base == 2 { 5 } else { 3 });
    let digit = |at: usize| {
        let digit = stream.within(usize::from(at == 0 || at == length - 1)..=base - 1);
        if at == point { format!(". {digit}") } else { digit.to_string() }
    };
    Vec::from_iter((0..length).map(digit)).join(" ")
}

fn value(member: &Member, word: &[&str]) -> Value {
    let base = base(member) as i128;
    let decimals = word.iter().rev().take_while(|symbol| **symbol != ".").count();
    let whole = numbers_in(word).iter().fold(0, |sum, &digit| sum * base + i128::from(digit));
    Number::new(whole, base.pow(decimals as u32)).map_or(i64::MAX.into(), Value::Number)
}
