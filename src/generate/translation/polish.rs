//! Between the forms of an expression that need no precedence: prefix `+ab`, postfix `ab+`, fully
//! parenthesised infix `(a+b)`, Lisp's `(+ab)`, and functional `+(a;b)`.

use super::Sort::Choice;
use super::{Family, Parameter, Translation, braced, lines};
use std::str::Chars;

const DIRECTIONS: &[&str] = &[
    "prefix-postfix",
    "prefix-infix",
    "prefix-lisp",
    "prefix-functional",
    "infix-postfix",
    "infix-prefix",
    "infix-lisp",
    "infix-functional",
    "lisp-postfix",
    "lisp-infix",
    "lisp-functional",
    "functional-postfix",
    "functional-infix",
    "functional-lisp",
];

pub const FAMILY: Family = Family {
    name: "polish",
    parameters: &[
        Parameter::new("direction", Choice, DIRECTIONS),
        Parameter::new("operators", Choice, &["both", "plus"]),
        Parameter::added("conditional", Choice, &["no", "yes"]),
        Parameter::new("unary", Choice, &["no", "yes", "zero", "increment"]),
        Parameter::new("operands", Choice, &["ab", "a"]),
        Parameter::added("list", Choice, &["no", "yes"]),
    ],
    translate: |t, word| {
        let mut letters = word.chars();
        let mut output = convert(t, &mut letters)?;
        while let Some(letter) = letters.next() {
            let is_separator = letter == ';' && t["list"] == *"yes";
            output = output + ";" + &convert(t, &mut letters).filter(|_| is_separator)?;
        }
        Some(output)
    },
    rules: |t| {
        let item = |item: &Item| match item {
            Read(letter) => letter.to_string(),
            Write(word) => braced(word),
            Expression => "E".to_owned(),
        };
        let rule = |body: Body| format!("E -> {}", Vec::from_iter(body.iter().map(item)).join(" "));
        let list = lines!["S -> E ; {{;}} S | E" if t["list"] == *"yes"];
        list.into_iter().chain(operations(t).chain(other_bodies(t)).map(rule)).collect()
    },
    moves,
};

/// The forms of the source and of the target.
pub fn forms(t: &Translation) -> (&str, &str) {
    t["direction"].split_once('-').expect("a direction names two forms")
}

/// The signs of the binary operators, and `?` for the conditional, which has three operands.
fn signs(t: &Translation) -> String {
    let binary = if t["operators"] == *"both" { "+*" } else { "+" };
    binary.to_owned() + if t["conditional"] == *"yes" { "?" } else { "" }
}

/// Reads one expression by recursive descent, and gives it in the target form.
fn convert(t: &Translation, letters: &mut Chars) -> Option<String> {
    let (source, target) = forms(t);
    let operation = |sign: char, operands: &[String]| match target {
        "prefix" => format!("{sign}{}", operands.concat()),
        "infix" => format!("({}{sign}{})", operands[0], operands[1..].join(":")),
        "lisp" => format!("({sign}{})", operands.concat()),
        "functional" => format!("{sign}({})", operands.join(";")),
        _ => format!("{}{sign}", operands.concat()),
    };
    let expect = |letters: &mut Chars, text: &str| {
        text.chars().all(|letter| letters.next() == Some(letter)).then_some(())
    };
    let (sign, first, separator) = match (letters.next()?, source) {
        (operand @ ('a' | 'b'), _) => return Some(operand.into()),
        ('i', _) => return Some(operation('+', &[convert(t, letters)?, "1".into()])),
        ('-', _) if t["unary"] == *"zero" => {
            return Some(operation('-', &["0".into(), convert(t, letters)?]));
        }
        ('-', _) if target == "postfix" => return Some(convert(t, letters)? + "-"),
        ('-', _) => return Some(format!("-{}", convert(t, letters)?)),
        (sign, "prefix") => (sign, convert(t, letters)?, ""),
        (sign, "functional") => {
            (sign, expect(letters, "(").and_then(|_| convert(t, letters))?, ";")
        }
        ('(', "lisp") => (letters.next()?, convert(t, letters)?, ""),
        ('(', _) => {
            let first = convert(t, letters)?;
            (letters.next()?, first, "")
        }
        _ => return None,
    };
    expect(letters, separator)?;
    let mut operands = vec![first, convert(t, letters)?];
    if sign == '?' {
        expect(letters, if source == "infix" { ":" } else { separator })?;
        operands.push(convert(t, letters)?);
    }
    expect(letters, if source == "prefix" { "" } else { ")" })?;
    signs(t).contains(sign).then(|| operation(sign, &operands))
}

#[derive(Clone, PartialEq)]
enum Item {
    Read(char),
    Write(String),
    Expression,
}
use Item::{Expression, Read, Write};

/// The right side of a rule of `E`.
type Body = Vec<Item>;

/// What stands before, between and after the operands of an operator, in some form.
fn punctuation(form: &str, sign: char) -> Vec<String> {
    let [before, between, before_third, after] = match form {
        "prefix" => ["_", "", "", ""],
        "infix" => ["(", "_", ":", ")"],
        "lisp" => ["(_", "", "", ")"],
        "functional" => ["_(", ";", ";", ")"],
        _ => ["", "", "", "_"],
    };
    let pieces = [before, between].into_iter().chain((sign == '?').then_some(before_third));
    pieces.chain([after]).map(|piece| piece.replace('_', &sign.to_string())).collect()
}

fn write(word: &str) -> Option<Item> {
    (!word.is_empty()).then(|| Write(word.to_owned()))
}

/// The bodies for the operators with two or three operands.
fn operations(t: &Translation) -> impl Iterator<Item = Body> {
    let (source, target) = forms(t);
    let body = |sign: char| {
        let mut body = Body::new();
        for (read, written) in punctuation(source, sign).iter().zip(punctuation(target, sign)) {
            // The output comes as soon as the operator is known.
            let (early, late) = read.split_at(read.find(sign).map_or(read.len(), |at| at + 1));
            body.extend(early.chars().map(Read).chain(write(&written)));
            body.extend(late.chars().map(Read).chain([Expression]));
        }
        body.pop();
        body
    };
    Vec::from_iter(signs(t).chars().map(body)).into_iter()
}

/// The bodies for the unary operator and for the operands.
fn other_bodies(t: &Translation) -> Vec<Body> {
    let target = forms(t).1;
    let [minus, plus] = ['-', '+'].map(|sign| punctuation(target, sign));
    let unary = |sign, before: &str, after: &str| {
        [Some(Read(sign)), write(before), Some(Expression), write(after)].into_iter().flatten()
    };
    let unary = match &t["unary"] {
        "yes" if target == "postfix" => Some(unary('-', "", "-")),
        "yes" => Some(unary('-', "-", "")),
        "zero" => Some(unary('-', &minus[..2].join("0"), &minus[2])),
        "increment" => Some(unary('i', &plus[0], &plus[1..].join("1"))),
        _ => None,
    };
    let operands = t["operands"].chars().map(|a| vec![Read(a), Write(a.into())]);
    unary.map(Body::from_iter).into_iter().chain(operands).collect()
}

/// A predictive transducer: the stack holds what is still to be read and written, the next on top.
fn moves(t: &Translation) -> Vec<String> {
    // If all operations begin alike, one move reads that beginning, and O stands for the rest.
    let (common_length, first_move) = match forms(t) {
        ("lisp", _) => (1, lines!["p ( E -> p O"]),
        ("infix", "postfix") => (2, lines!["p ( E -> p O E"]),
        _ => (0, Vec::new()),
    };
    let top = if common_length == 0 { 'E' } else { 'O' };
    let mut moves = [lines!["s ε Z -> p Z E"], first_move].concat();
    let mut punctuation_moves = Vec::new();
    for body in operations(t) {
        let (expansion, pushed) = expand(top, &body[common_length..]);
        moves.push(expansion);
        for item in pushed {
            let is_shared = "CDLSV".contains(stack_symbol(item));
            if is_shared { &mut punctuation_moves } else { &mut moves }.extend(pop(item));
        }
    }
    punctuation_moves.sort_by_key(|line| !line.starts_with("p ε"));
    moves.extend(punctuation_moves);
    for body in other_bodies(t) {
        let (expansion, pushed) = expand('E', &body);
        moves.extend([expansion].into_iter().chain(pushed.iter().filter_map(pop)));
    }
    moves.extend(lines!["p ; Z -> p Z E {{;}}" if t["list"] == *"yes", "p $ Z -> f Z"]);
    crate::theory::distinct(moves)
}

/// The move that reads the first letter of a body and writes what follows it, and the items that
/// this move pushes.
fn expand(top: char, body: &[Item]) -> (String, &[Item]) {
    let (letter, output, rest) = match body {
        [Read(letter), Write(word), rest @ ..] => (letter, braced(word), rest),
        [Read(letter), rest @ ..] => (letter, String::new(), rest),
        _ => unreachable!("every body begins with a letter"),
    };
    let pushed = String::from_iter(rest.iter().rev().map(stack_symbol));
    (format!("p {letter} {top} -> p {pushed} {output}"), rest)
}

/// The move that pops the symbol of an item, unless it is an expression.
fn pop(item: &Item) -> Option<String> {
    let symbol = stack_symbol(item);
    match item {
        Read(letter) => Some(format!("p {letter} {symbol} -> p")),
        Write(word) => Some(format!("p ε {symbol} -> p {}", braced(word))),
        Expression => None,
    }
}

fn stack_symbol(item: &Item) -> char {
    match item {
        Expression => 'E',
        Read('+') => 'Q',
        Read('*') => 'R',
        Read('(') => 'L',
        Read(')') => 'D',
        Read(';') => 'S',
        Read('?') => 'X',
        Read(_) => 'Y',
        Write(word) => match word.as_str() {
            "+" => 'P',
            "*" => 'M',
            "-" => 'N',
            ")" => 'C',
            ";" => 'V',
            "?" => 'T',
            ":" => 'U',
            // The end of an increment.
            _ => 'W',
        },
    }
}
