//! Between the forms of an expression that need no precedence: prefix, postfix, fully parenthesised
//! infix, and prefix within parentheses as in Lisp.

use super::Sort::Choice;
use super::{Family, Parameter, Translation, braced, lines};

pub const POLISH: Family = Family {
    name: "polish",
    weight: 1,
    parameters: &[
        Parameter(
            "direction",
            Choice,
            &[
                "prefix-postfix",
                "prefix-infix",
                "infix-postfix",
                "infix-prefix",
                "lisp-postfix",
                "lisp-infix",
            ],
        ),
        Parameter("operators", Choice, &["both", "plus"]),
        Parameter("unary", Choice, &["no", "yes", "zero"]),
        Parameter("operands", Choice, &["ab", "a"]),
    ],
    is_tidy: |t| t["operators"] == *"both" || t["unary"] != *"no",
    translate: |t, word| {
        let mut letters = word.chars();
        convert(t, &mut letters).filter(|_| letters.next().is_none())
    },
    scheme: |t| {
        let binary = signs(t).chars().map(|sign| match &t["direction"] {
            "prefix-postfix" => format!("E -> {sign} E E {{{sign}}}"),
            "prefix-infix" => format!("E -> {sign} {{(}} E {{{sign}}} E {{)}}"),
            "infix-postfix" => format!("E -> ( E {sign} E ) {{{sign}}}"),
            "infix-prefix" => format!("E -> ( {{{sign}}} E {sign} E )"),
            "lisp-postfix" => format!("E -> ( {sign} E E ) {{{sign}}}"),
            _ => format!("E -> ( {sign} {{(}} E {{{sign}}} E ) {{)}}"),
        });
        let unary = around_negated(t)
            .map(|(before, after)| format!("E -> - {} E {}", braced(before), braced(after)));
        binary
            .chain(unary)
            .chain(t["operands"].chars().map(|a| format!("E -> {a} {{{a}}}")))
            .collect()
    },
    // The stack holds what is still to be read and written, the next thing on top.
    moves: |t| {
        let (direction, (source, target)) = (&t["direction"], forms(t));
        let mut moves = lines![
            "s ε Z -> p Z E",
            "p ( E -> p O E" if direction == "infix-postfix",
            "p ( E -> p O" if source == "lisp",
        ];
        for sign in signs(t).chars() {
            let (due, guessed) = if sign == '+' { ('P', 'Q') } else { ('M', 'R') };
            moves.extend(lines![
                "p {sign} E -> p {due} E E" if direction == "prefix-postfix",
                "p {sign} E -> p C E {due} E {{(}}" if direction == "prefix-infix",
                "p {sign} O -> p {due} D E" if direction == "infix-postfix",
                "p {sign} O -> p {due} D E E" if direction == "lisp-postfix",
                "p {sign} O -> p C D E {due} E {{(}}" if direction == "lisp-infix",
                "p ε {due} -> p {{{sign}}}" if direction != "infix-prefix",
                "p ( E -> p D E {guessed} E {{{sign}}}" if direction == "infix-prefix",
                "p {sign} {guessed} -> p" if direction == "infix-prefix",
            ]);
        }
        moves.extend(lines![
            "p ε C -> p {{)}}" if target == "infix",
            "p ) D -> p" if source != "prefix",
        ]);
        if let Some((before, after)) = around_negated(t) {
            let before = braced(before);
            moves.extend(lines![
                "p - E -> p E {before}" if after.is_empty(),
                "p - E -> p C E {before}" if after == ")",
                "p - E -> p N E {before}" if after == "-",
                "p ε N -> p {{-}}" if after == "-",
            ]);
        }
        moves.extend(t["operands"].chars().map(|a| format!("p {a} E -> p {{{a}}}")));
        [moves, lines!["p $ Z -> f Z"]].concat()
    },
};

/// Of the source and of the target.
fn forms(t: &Translation) -> (&str, &str) {
    t["direction"].split_once('-').expect("a direction names two forms")
}

fn signs(t: &Translation) -> &'static str {
    if t["operators"] == *"both" { "+*" } else { "+" }
}

/// What is written before and after the operand of a unary minus, if there is one.
fn around_negated(t: &Translation) -> Option<(&'static str, &'static str)> {
    match (&t["unary"], forms(t).1) {
        ("no", _) => None,
        ("yes", "postfix") => Some(("", "-")),
        ("yes", _) => Some(("-", "")),
        (_, "prefix") => Some(("-0", "")),
        (_, "infix") => Some(("(0-", ")")),
        _ => Some(("0", "-")),
    }
}

/// Reads one expression by recursive descent, and gives it in the target form.
fn convert(t: &Translation, letters: &mut std::str::Chars) -> Option<String> {
    let (source, target) = forms(t);
    let binary = |sign: char, left: &str, right: &str| match target {
        "prefix" => format!("{sign}{left}{right}"),
        "infix" => format!("({left}{sign}{right})"),
        _ => format!("{left}{right}{sign}"),
    };
    let (sign, left, right) = match (letters.next()?, source) {
        (operand @ ('a' | 'b'), _) => return Some(operand.into()),
        ('-', _) if t["unary"] == *"zero" => return Some(binary('-', "0", &convert(t, letters)?)),
        ('-', _) if target == "postfix" => return Some(convert(t, letters)? + "-"),
        ('-', _) => return Some(format!("-{}", convert(t, letters)?)),
        (sign, "prefix") => (sign, convert(t, letters)?, convert(t, letters)?),
        ('(', "lisp") => (letters.next()?, convert(t, letters)?, convert(t, letters)?),
        ('(', _) => {
            let left = convert(t, letters)?;
            (letters.next()?, left, convert(t, letters)?)
        }
        _ => return None,
    };
    let is_closed = source == "prefix" || letters.next() == Some(')');
    (is_closed && signs(t).contains(sign)).then(|| binary(sign, &left, &right))
}
