use crate::exercise::tests::{draw_with, draws, solve, solved_or_refused, style};
use crate::exercise::{Difficulty, DrawRequest};
use crate::generate::Stream;
use crate::testing::{Seed, check};
use serde_json::json;
use std::collections::BTreeMap;
use std::num::Wrapping;

type Word = Wrapping<i64>;

const ARRAYS: [(&str, &[i64], i64); 3] = [("a", &[7], 8), ("b", &[3, 5], 4), ("c", &[2, 6, 9], 2)];
const DECLARED: &str = "arrays: a[7] 8, b[3][5] 4, c[2][6][9] 2\n";

/// What memory holds at first, at some bytes from a name.
fn initial(name: &str, offset: Word) -> Word {
    let place = name.bytes().fold(offset, |hash, byte| hash * Wrapping(31) + Wrapping(byte.into()));
    (place * Wrapping(0x2545_f491_4f6c_dd1d)) >> 40
}

fn apply(left: Word, sign: &str, right: Word) -> Word {
    match sign {
        "+" => left + right,
        "-" => left - right,
        "*" => left * right,
        _ if right.0 == 0 => left,
        "/" => left / right,
        _ => left % right,
    }
}

/// The text of a variable or an element, its name, and its offset by Horner's rule.
fn place(stream: &mut Stream, depth: usize) -> (String, &'static str, Word) {
    if depth == 0 || stream.chance(50) {
        let name = *stream.pick(&["x", "i", "t1", "t3"]);
        return (name.to_owned(), name, Wrapping(0));
    }
    let (name, sizes, width) = *stream.pick(&ARRAYS);
    let (mut indices, mut position) = (Vec::new(), Wrapping(0));
    for &size in sizes {
        let (text, value) = wild(stream, 0, depth - 1);
        indices.push(text);
        position = position * Wrapping(size) + value;
    }
    let separator = *stream.pick(&["][", ","]);
    (format!("{name}[{}]", indices.join(separator)), name, position * Wrapping(width))
}

/// A sum, a product or a factor, with the value that it is built to have.
fn wild(stream: &mut Stream, level: usize, depth: usize) -> (String, Word) {
    if let Some(signs) = [&["+", "-"][..], &["*", "/", "%"]].get(level) {
        let (mut text, mut value) = wild(stream, level + 1, depth);
        while stream.chance(10 + 10 * depth) {
            let (sign, right) = (stream.pick(signs), wild(stream, level + 1, depth));
            (text, value) = (format!("{text}{sign}{}", right.0), apply(value, sign, right.1));
        }
        return (text, value);
    }
    match stream.below(8) {
        0 => {
            let (text, value) = wild(stream, 2, depth);
            (format!("-{text}"), -value)
        }
        1 if depth > 0 => {
            let (text, value) = wild(stream, 0, depth - 1);
            (format!("({text})"), value)
        }
        number @ 1..=2 => (number.to_string(), Wrapping(number as i64)),
        _ => {
            let (text, name, offset) = place(stream, depth);
            (text, initial(name, offset))
        }
    }
}

/// Runs the text of some code, and gives what its last line writes: where, and which value.
fn run(code: &str) -> (&str, Word, Word) {
    let mut variables = BTreeMap::new();
    let mut written = ("", Wrapping(0), Wrapping(0));
    for line in code.lines() {
        let get = |name: &str| match name.parse() {
            Ok(number) => Wrapping(number),
            Err(_) => variables.get(name).copied().unwrap_or(initial(name, Wrapping(0))),
        };
        let words = line.split([' ', '[', ']']).filter(|word| !word.is_empty());
        written = match words.collect::<Vec<_>>()[..] {
            [array, offset, "=", value] => (array, get(offset), get(value)),
            [target, "=", value] => (target, Wrapping(0), get(value)),
            [target, "=", "-", value] => (target, Wrapping(0), -get(value)),
            [target, "=", array, offset] => (target, Wrapping(0), initial(array, get(offset))),
            [target, "=", x, sign, y] => (target, Wrapping(0), apply(get(x), sign, get(y))),
            _ => panic!("`{line}` is no instruction"),
        };
        assert!(variables.insert(written.0, written.2).is_none(), "{code}");
    }
    written
}

#[test]
fn the_code_stores_the_value_at_the_right_address() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let ((target, name, offset), (text, value)) = (place(stream, 2), wild(stream, 0, 2));
        match solve("three-address", &format!("{DECLARED}{target} = {text}")) {
            Ok(instance) => {
                let fields = instance.fields(&style().conventions);
                let code = fields.iter().find(|field| field.is_block()).unwrap();
                assert_eq!(run(&code.model), (name, offset, value));
            }
            Err(error) => assert!(text.len() + target.len() > 150, "{error}"),
        }
    }
    check(500, property as fn(Seed));
}

#[test]
fn the_examples_of_the_dragon_book_come_out_as_printed() {
    let answer = |text| solve("three-address", text).unwrap().exercise.answer();
    let code = ["t1 = i * 12", "t2 = j * 4", "t3 = t1 + t2", "t4 = a[t3]", "t5 = c + t4"];
    for text in [
        "arrays: a[2][3] 4\nc + a[i][j]",
        "int a[2][3], c, i, j;\nc+a[i,j];",
        "int[2][3] a; c + a[i][j]",
        "vettori: int a[2, 3]; b[4]: 8 byte\nc + a[i][j]",
    ] {
        assert_eq!(answer(text)["code"], json!(code), "{text}");
        assert_eq!(answer(text)["postfix"], "c a i [] j [] +");
    }
    assert_eq!(answer("a := b + −c")["code"], json!(["t1 = - c", "t2 = b + t1", "a = t2"]));
    assert_eq!(answer("a = (b) * -c")["postfix"], "a b c minus * =");
    assert_eq!(answer("a=(b)*-2")["tokens"], json!(["a", "=", "(", "b", ")", "*", "-", "2"]));
}

#[test]
fn what_cannot_be_translated_is_refused_with_its_cause() {
    for (text, cause) in [
        ("x = a[i]", "not declared"),
        ("arrays: a[2][3] 4\nx = a[i]", "do not match"),
        ("arrays: a[2] 4\nx = a", "do not match"),
        ("arrays: a[1..5] 4\nx = a[i]", "expected `]`"),
        ("arrays: a[2] 4, a[3] 4\nx = a[i]", "twice"),
        ("arrays: a[999999][999999][999999] 4\nx = 1", "too large"),
        ("x + 1 = y", "assigned to"),
        ("x = 1; y = 2", "second statement"),
        ("x = 2 y", "an operator"),
        ("(x)", "no operation"),
        ("int a[3]", "no assignment"),
    ] {
        let error = solve("three-address", text).unwrap_err();
        assert!(error.message().contains(cause), "{error}");
        assert!(error.origin().is_some() && !error.hints().is_empty(), "{error}");
    }
}

#[test]
fn renaming_keeps_the_digest_and_mangling_never_panics() {
    let stream = &mut Stream::new(&["mangle"]);
    let debris: Vec<char> = "()[]-−,;=.'é₁_#0 9\nx".chars().collect();
    for instance in draws(&super::KIND, Difficulty::Medium, 400) {
        let text = instance.exercise.input();
        let renamed = text.replace("a[", "m[").replace('i', "first");
        assert_eq!(solve("three-address", &renamed).unwrap().digest(), instance.digest());
        let mut chars: Vec<char> = text.chars().collect();
        let at = stream.below(chars.len());
        chars.splice(at..at + stream.below(2), stream.chance(80).then(|| *stream.pick(&debris)));
        solved_or_refused("three-address", &String::from_iter(chars));
    }
}

#[test]
fn scalars_keep_clear_of_the_names_of_the_arrays_that_are_set() {
    let mut request = DrawRequest::new(&super::KIND, Some(Difficulty::Easy));
    request.overrides.insert("arrays".into(), "x[10] 4, y[5] 8".into());
    request.require.insert("store", 0..=0);
    let text = draw_with(&request, &mut Stream::new(&["scalars"])).unwrap().input();
    assert!(text.contains("\nz = "), "{text}");
}
