//! Translations in which the stack gives a word back in reverse.

use super::Sort::{Choice, Word};
use super::{Family, Parameter, Translation, braced, lines};

/// `u c v` where `v` depends on `u`, or a list of such words. Each half has images of its own.
pub const TRANSLITERATION: Family = Family {
    name: "transliteration",
    weight: 3,
    parameters: &[
        Parameter("second", Choice, &["mirror", "complement", "length"]),
        Parameter("empty", Choice, &["yes", "no"]),
        Parameter("list", Choice, &["no", "yes"]),
        Parameter("a", Word, &["x", "x", "xx", ""]),
        Parameter("b", Word, &["y", "y", "xy", ""]),
        Parameter("c", Word, &["z", ""]),
        Parameter("a2", Word, &["y", "x", "z", ""]),
        Parameter("b2", Word, &["x", "y", "yy", ""]),
    ],
    is_tidy: |t| {
        let erased = ["a", "b", "a2", "b2"].iter().filter(|name| t[name].is_empty()).count();
        erased < 2 && t["a2"] != t["b2"] && (t["a"] != t["a2"] || t["b"] != t["b2"])
    },
    translate: |t, word| {
        let block = |block: &str| {
            let (u, v) = halves(block).filter(|(u, _)| t["empty"] == *"yes" || !u.is_empty())?;
            let fits = |(x, y): (char, char)| match &t["second"] {
                "mirror" => x == y,
                "complement" => x != y,
                _ => true,
            };
            (u.len() == v.len() && u.chars().rev().zip(v.chars()).all(fits))
                .then(|| image(t, u.chars(), "") + &t["c"] + &image(t, v.chars(), "2"))
        };
        match &t["list"] {
            "yes" => Some(word.split('d').map(block).collect::<Option<Vec<_>>>()?.join("d")),
            _ => block(word),
        }
    },
    scheme: |t| {
        let around = |head: &str| {
            let rule = |(x, y): (char, char)| {
                format!("{head} -> {x} {} X {y} {}", t.out(&x.to_string()), t.out(&format!("{y}2")))
            };
            Vec::from_iter(partners(t).into_iter().map(rule))
        };
        let block = if t["empty"] == *"yes" { "X" } else { "Y" };
        let c = t.out("c");
        [
            lines!["S -> {block} d {{d}} S | {block}" if t["list"] == *"yes"],
            if block == "Y" { around("Y") } else { Vec::new() },
            around("X"),
            lines!["X -> c {c}"],
        ]
        .concat()
    },
    moves: |t| {
        let [a, b, c] = ["a", "b", "c"].map(|name| t.out(name));
        let start = if t["empty"] == *"yes" { "p" } else { "s" };
        // Where only the length matters, one stack symbol is enough.
        let (for_a, for_b) = if t["second"] == *"length" { ('N', 'N') } else { ('A', 'B') };
        let matching = partners(t).into_iter().filter(|pair| for_a != for_b || pair.0 == 'a');
        let matching = matching.map(|(x, y)| {
            let top = if x == 'a' { for_a } else { for_b };
            format!("q {y} {top} -> q {}", t.out(&format!("{y}2")))
        });
        [
            lines![
                "s a ε -> p {for_a} {a}" if start == "s",
                "s b ε -> p {for_b} {b}" if start == "s",
                "p a ε -> p {for_a} {a}",
                "p b ε -> p {for_b} {b}",
                "p c ε -> q {c}",
            ],
            matching.collect(),
            lines!["q d Z -> {start} Z {{d}}" if t["list"] == *"yes", "q $ Z -> f Z"],
        ]
        .concat()
    },
};

const TREATMENTS: &[&str] = &["mirror", "copy", "both", "drop"];

/// `u c v`, where each half is copied, mirrored, both or dropped.
pub const MIRROR: Family = Family {
    name: "mirror",
    weight: 4,
    parameters: &[
        Parameter("first", Choice, TREATMENTS),
        Parameter("second", Choice, TREATMENTS),
        Parameter("a", Word, &["x", "x", "a", "b", "xx", "xy"]),
        Parameter("b", Word, &["y", "y", "a", "b", "yy", ""]),
        Parameter("c", Word, &["z", "z", "", "zz"]),
    ],
    is_tidy: |t| {
        let is_mixed = t["a"].contains(['a', 'b']) != t["b"].contains(['a', 'b']);
        (mirrors(t, "first") || mirrors(t, "second"))
            && t["a"] != t["b"]
            && (!is_mixed || t["b"].is_empty())
    },
    translate: |t, word| {
        let half = |half: &str, name| match &t[name] {
            "copy" => half.to_owned(),
            "mirror" => image(t, half.chars().rev(), ""),
            "both" => half.to_owned() + &image(t, half.chars().rev(), ""),
            _ => String::new(),
        };
        halves(word).map(|(u, v)| half(u, "first") + &t["c"] + &half(v, "second"))
    },
    scheme: |t| {
        let rules = |head: char, name: &str| {
            let rule = |letter: &str| {
                let late = if mirrors(t, name) { t.out(letter) } else { String::new() };
                format!("{letter} {} {head} {late}", copied(t, name, letter))
            };
            format!("{head} -> {} | {} | ε", rule("a"), rule("b"))
        };
        match t["first"] == t["second"] {
            true => vec![format!("S -> W c {} W", t.out("c")), rules('W', "first")],
            false => {
                vec![
                    format!("S -> U c {} V", t.out("c")),
                    rules('U', "first"),
                    rules('V', "second"),
                ]
            }
        }
    },
    moves: |t| {
        let [a, b] = ["a", "b"].map(|name| t.out(name));
        // The moves that read a half in one state and, at its end, empty the stack in another.
        let half = |name: &str, [reads, pops, next]: [char; 3], end: char, last: &str| {
            let stacks = mirrors(t, name);
            let (for_a, for_b) = if stacks { ("A", "B") } else { ("", "") };
            let [own_a, own_b] = ["a", "b"].map(|letter| copied(t, name, letter));
            lines![
                "{reads} a ε -> {reads} {for_a} {own_a}",
                "{reads} b ε -> {reads} {for_b} {own_b}",
                "{reads} {end} ε -> {next} {last}" if !stacks,
                "{reads} {end} ε -> {pops}" if stacks,
                "{pops} ε A -> {pops} {a}" if stacks,
                "{pops} ε B -> {pops} {b}" if stacks,
                "{pops} ε Z -> {next} Z {last}" if stacks,
            ]
        };
        [half("first", ['p', 'q', 'r'], 'c', &t.out("c")), half("second", ['r', 's', 'f'], '$', "")]
            .concat()
    },
};

/// The words over `a` and `b` on the two sides of the only `c`.
fn halves(word: &str) -> Option<(&str, &str)> {
    word.split_once('c').filter(|(u, v)| !u.contains('d') && !v.contains(['c', 'd']))
}

/// By the parameters that are named after the letters, with `suffix`.
fn image(t: &Translation, letters: impl Iterator<Item = char>, suffix: &str) -> String {
    letters.map(|letter| &t[&format!("{letter}{suffix}")]).collect()
}

/// The letters that may stand at the same distance before and after the centre.
fn partners(t: &Translation) -> Vec<(char, char)> {
    match &t["second"] {
        "mirror" => vec![('a', 'a'), ('b', 'b')],
        "complement" => vec![('a', 'b'), ('b', 'a')],
        _ => vec![('a', 'a'), ('a', 'b'), ('b', 'a'), ('b', 'b')],
    }
}

fn mirrors(t: &Translation, half: &str) -> bool {
    matches!(&t[half], "mirror" | "both")
}

/// What is written at once for a letter of a half.
fn copied(t: &Translation, half: &str, letter: &str) -> String {
    braced(if matches!(&t[half], "copy" | "both") { letter } else { "" })
}
