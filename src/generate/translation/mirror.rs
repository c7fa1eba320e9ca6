//! Words `u c v` whose halves are copied, transliterated, reversed or dropped.

use super::Sort::{Choice, Image};
use super::{Family, Parameter, Translation, braced, lines};

const TREATMENTS: &[&str] = &["mirror", "copy", "both", "drop", "image", "palindrome"];

pub const FAMILY: Family = Family {
    name: "mirror",
    parameters: &[
        Parameter::new("first", Choice, TREATMENTS),
        Parameter::new("second", Choice, TREATMENTS),
        Parameter::added("postpone", Choice, &["no", "yes"]),
        Parameter::new("a", Image, &["x"]),
        Parameter::new("b", Image, &["y"]),
        Parameter::new("c", Image, &["z"]),
    ],
    translate,
    rules,
    moves,
};

fn translate(t: &Translation, word: &str) -> Option<String> {
    let (u, v) = word.split_once('c').filter(|(_, v)| !v.contains('c'))?;
    let h = |word: &str| String::from_iter(word.chars().map(|letter| &t[&letter.to_string()]));
    // What is written in the order of reading, and what is written in reverse.
    let parts = |half: &str, name| {
        let reversed = h(&String::from_iter(half.chars().rev()));
        match &t[name] {
            "copy" => (half.to_owned(), String::new()),
            "image" => (h(half), String::new()),
            "mirror" => (String::new(), reversed),
            "both" => (half.to_owned(), reversed),
            "palindrome" => (h(half), reversed),
            _ => Default::default(),
        }
    };
    let ((u, u_reversed), (v, v_reversed), c) = (parts(u, "first"), parts(v, "second"), &t["c"]);
    Some(match &t["postpone"] {
        "yes" => format!("{u}{c}{v}{v_reversed}{u_reversed}"),
        _ => format!("{u}{u_reversed}{c}{v}{v_reversed}"),
    })
}

fn rules(t: &Translation) -> Vec<String> {
    let half = |head: char, name: &str, last: &str| {
        let rule = |letter: &str| {
            let late = if is_reversed(t, name) { t.output(letter) } else { String::new() };
            format!("{letter} {} {head} {late}", written_at_once(t, name, letter))
        };
        format!("{head} -> {} | {} | {last}", rule("a"), rule("b"))
    };
    let c = t.output("c");
    if is_postponed(t) {
        vec![half('X', "first", &format!("c {c} V")), half('V', "second", "ε")]
    } else if t["first"] == t["second"] {
        vec![format!("S -> W c {c} W"), half('W', "first", "ε")]
    } else {
        vec![format!("S -> U c {c} V"), half('U', "first", "ε"), half('V', "second", "ε")]
    }
}

fn moves(t: &Translation) -> Vec<String> {
    let [a, b, c] = ["a", "b", "c"].map(|name| t.output(name));
    let read = |state: char, name: &str| {
        let (for_a, for_b) = if is_reversed(t, name) { ("A", "B") } else { ("", "") };
        let [own_a, own_b] = ["a", "b"].map(|letter| written_at_once(t, name, letter));
        lines!["{state} a ε -> {state} {for_a} {own_a}", "{state} b ε -> {state} {for_b} {own_b}"]
    };
    // Reads the symbol that ends a half, and empties the stack in the state `popping`, if given.
    let finish = |state: char, end: char, popping: Option<char>, next: char, last: &str| {
        let Some(pops) = popping else { return lines!["{state} {end} ε -> {next} {last}"] };
        lines![
            "{state} {end} ε -> {pops}",
            "{pops} ε A -> {pops} {a}",
            "{pops} ε B -> {pops} {b}",
            "{pops} ε Z -> {next} Z {last}",
        ]
    };
    let (at_centre, at_end) = match is_postponed(t) {
        true => (None, Some('t')),
        false => (is_reversed(t, "first").then_some('q'), is_reversed(t, "second").then_some('s')),
    };
    [
        read('p', "first"),
        finish('p', 'c', at_centre, 'r', &c),
        read('r', "second"),
        finish('r', '$', at_end, 'f', ""),
    ]
    .concat()
}

/// `half` is `first` or `second`.
pub fn is_reversed(t: &Translation, half: &str) -> bool {
    matches!(&t[half], "mirror" | "both" | "palindrome")
}

/// Whether the reverse of the first half comes at the end of the translation.
pub fn is_postponed(t: &Translation) -> bool {
    t["postpone"] == *"yes" && is_reversed(t, "first")
}

fn written_at_once(t: &Translation, half: &str, letter: &str) -> String {
    braced(match &t[half] {
        "copy" | "both" => letter,
        "image" | "palindrome" => &t[letter],
        _ => "",
    })
}
