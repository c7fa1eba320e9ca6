//! Deleting symbols by their depth in a well-bracketed string: `a` opens, `c` closes, `d` is text.

use super::Sort::{Choice, Image, Number};
use super::{Family, Parameter, Translation, braced, lines};

pub const FAMILY: Family = Family {
    name: "deletion",
    parameters: &[
        Parameter::new(
            "where",
            Choice,
            &["deep", "shallow", "exact", "odd", "even", "except", "triple"],
        ),
        Parameter::new("depth", Number, &["2", "1", "3"]),
        Parameter::new("what", Choice, &["all", "text", "brackets"]),
        Parameter::added("mark", Choice, &["none", "pairs", "text", "both"]),
        Parameter::added("outside", Choice, &["anything", "pairs", "nothing"]),
        Parameter::new("open", Image, &["b"]),
        Parameter::new("close", Image, &["e"]),
        Parameter::new("d", Image, &["d"]),
    ],
    translate: |t, word| {
        let output =
            |(letter, depth)| is_allowed(t, letter, depth).then(|| image(t, letter, depth));
        let letters = with_depths(word)?;
        let outer_pairs = letters.iter().filter(|&&letter| letter == ('a', 1)).count();
        let output: Option<String> = letters.into_iter().map(output).collect();
        output.filter(|_| !is_one_pair(t) || outer_pairs == 1)
    },
    rules,
    moves,
};

/// Each letter with its depth. Returns None if the word is not well bracketed.
pub fn with_depths(word: &str) -> Option<Vec<(char, usize)>> {
    let (mut letters, mut open) = (Vec::new(), 0usize);
    for letter in word.chars() {
        open += usize::from(letter == 'a');
        letters.push((letter, open));
        open = open.checked_sub(usize::from(letter == 'c'))?;
    }
    (open == 0).then_some(letters)
}

fn is_allowed(t: &Translation, letter: char, depth: usize) -> bool {
    letter != 'd' || depth > 0 || t["outside"] == *"anything"
}

/// Whether one pair encloses the whole word.
fn is_one_pair(t: &Translation) -> bool {
    t["outside"] == *"nothing"
}

pub fn is_deleted(t: &Translation, letter: char, depth: usize) -> bool {
    let spared = if letter == 'd' { "brackets" } else { "text" };
    t["what"] != *spared
        && match &t["where"] {
            "deep" => depth >= t.number("depth"),
            "shallow" => depth <= t.number("depth"),
            "exact" => depth == t.number("depth"),
            "except" => depth != t.number("depth"),
            "triple" => depth.is_multiple_of(3),
            parity => depth % 2 == usize::from(parity == "odd"),
        }
}

fn image(t: &Translation, letter: char, depth: usize) -> &str {
    match (is_deleted(t, letter, depth), letter, &t["mark"]) {
        (true, 'a', "pairs" | "both") | (true, 'd', "text" | "both") => "x",
        (true, ..) => "",
        (_, 'a', _) => &t["open"],
        (_, 'c', _) => &t["close"],
        _ => &t["d"],
    }
}

fn rules(t: &Translation) -> Vec<String> {
    let levels = levels(t);
    let rules = |(depth, Level { head, inner, .. }): (usize, &Level)| {
        let [a, c, d] = [('a', depth + 1), ('c', depth + 1), ('d', depth)]
            .map(|(letter, depth)| braced(image(t, letter, depth)));
        let inner = &levels[*inner].head;
        if depth == 0 && is_one_pair(t) {
            return lines!["{head} -> a {a} {inner} c {c}"];
        }
        lines![
            "{head} -> a {a} {inner} c {c} {head}",
            "{head} -> d {d} {head}" if is_allowed(t, 'd', depth),
            "{head} -> ε",
        ]
    };
    // The last level of a period may share its nonterminal with depth 0.
    let is_new = |(depth, level): &(usize, &Level)| *depth == 0 || level.head != levels[0].head;
    levels.iter().enumerate().filter(is_new).flat_map(rules).collect()
}

fn moves(t: &Translation) -> Vec<String> {
    let levels = levels(t);
    let moves = |(depth, Level { top, inner, .. }): (usize, &Level)| {
        let [a, c, d] = [('a', depth + 1), ('c', depth), ('d', depth)]
            .map(|(letter, depth)| braced(image(t, letter, depth)));
        let inner = &levels[*inner].top;
        let opening = if depth == 0 && is_one_pair(t) { 's' } else { 'p' };
        lines![
            "{opening} a {top} -> p {top} {inner} {a}",
            "p d {top} -> p {top} {d}" if is_allowed(t, 'd', depth),
            "p c {top} -> p {c}" if depth > 0,
        ]
    };
    levels.iter().enumerate().flat_map(moves).chain(lines!["p $ Z -> f Z"]).collect()
}

/// Some depths that are treated alike.
struct Level {
    /// The nonterminal for what stands at these depths.
    head: String,
    /// The stack symbol that is on top at these depths.
    top: String,
    /// The index of the level within one more pair.
    inner: usize,
}

/// The index of each level is the least of its depths.
fn levels(t: &Translation) -> Vec<Level> {
    let level = |head: &str, top: &str, inner| Level { head: head.into(), top: top.into(), inner };
    let outermost = |shared| level(if t["outside"] == *"anything" { shared } else { "S" }, "Z", 1);
    match &t["where"] {
        "odd" | "even" => vec![outermost("X"), level("Y", "D", 2), level("X", "P", 1)],
        "triple" => {
            vec![outermost("R0"), level("R1", "C1", 2), level("R2", "C2", 3), level("R0", "C0", 1)]
        }
        place => {
            let last = t.number("depth") + usize::from(place != "deep");
            let between = (1..last).map(|at| level(&format!("T{at}"), &format!("A{at}"), at + 1));
            let deepest = level(&format!("U{last}"), &format!("B{last}"), last);
            [outermost("S")].into_iter().chain(between).chain([deepest]).collect()
        }
    }
}
