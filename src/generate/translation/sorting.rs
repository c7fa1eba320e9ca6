//! Each `a` is translated at once, while the `b` are counted in groups and translated at the end.

use super::Sort::{Choice, Image};
use super::{Family, Parameter, Translation, braced, lines};

pub const FAMILY: Family = Family {
    name: "sorting",
    parameters: &[
        Parameter::new("group", Choice, &["1", "2", "3"]),
        Parameter::new("leftover", Choice, &["drop", "keep", "reject", "round"]),
        Parameter::new("third", Choice, &["none", "copy", "drop", "count", "reset"]),
        Parameter::new("a", Image, &["x"]),
        Parameter::new("b", Image, &["y"]),
        Parameter::new("middle", Image, &["z"]),
    ],
    translate,
    rules: |t| {
        let rules = |left: usize| {
            let own = name(t, 'S', left);
            let rule = |Step { letter, output, next, ends_group }| {
                let late = if ends_group { t.output("b") } else { String::new() };
                format!("{own} -> {letter} {output} {} {late}", name(t, 'S', next))
            };
            let end = last_output(t, left).map(|output| format!("{own} -> {output}"));
            Vec::from_iter(steps(t, left).into_iter().map(rule).chain(end))
        };
        (0..t.number("group")).flat_map(rules).collect()
    },
    moves: |t| {
        let moves = |left: usize| {
            let own = name(t, 'p', left);
            let read = |Step { letter, output, next, ends_group }| {
                let push = if ends_group { "B" } else { "" };
                format!("{own} {letter} ε -> {} {push} {output}", name(t, 'p', next))
            };
            let end = last_output(t, left).map(|output| format!("{own} $ ε -> q {output}"));
            Vec::from_iter(steps(t, left).into_iter().map(read).chain(end))
        };
        let b = t.output("b");
        let pops = lines!["q ε B -> q {b}", "q ε Z -> f Z"];
        (0..t.number("group")).flat_map(moves).chain(pops).collect()
    },
};

fn translate(t: &Translation, word: &str) -> Option<String> {
    let size = t.number("group");
    let counts: Vec<usize> = match &t["third"] {
        "count" => vec![word.matches(['b', 'c']).count()],
        "reset" => word.split('c').map(|stretch| stretch.matches('b').count()).collect(),
        _ => vec![word.matches('b').count()],
    };
    let (groups, left) = (counts.iter().map(|count| count / size).sum(), counts.last()? % size);
    let early = word.chars().map(|letter| match letter {
        'a' => &t["a"],
        'c' if t["third"] != *"drop" => "c",
        _ => "",
    });
    let late = match &t["leftover"] {
        "reject" if left > 0 => return None,
        "round" if left > 0 => t["b"].repeat(groups + 1),
        "keep" => "b".repeat(left) + &t["b"].repeat(groups),
        _ => t["b"].repeat(groups),
    };
    Some(String::from_iter(early) + &t["middle"] + &late)
}

/// What reading a letter does, in the scheme and in the transducer alike.
struct Step {
    letter: char,
    output: String,
    /// The number of `b` in the incomplete group afterwards.
    next: usize,
    ends_group: bool,
}

/// The steps when the incomplete group has `left` letters.
fn steps(t: &Translation, left: usize) -> Vec<Step> {
    let plain = |letter, word, next| Step { letter, output: braced(word), next, ends_group: false };
    let next = (left + 1) % t.number("group");
    let counted = |letter, word| Step { ends_group: next == 0, ..plain(letter, word, next) };
    let third = match &t["third"] {
        "copy" => Some(plain('c', "c", left)),
        "drop" => Some(plain('c', "", left)),
        "count" => Some(counted('c', "c")),
        "reset" => Some(plain('c', "c", 0)),
        _ => None,
    };
    [plain('a', &t["a"], left), counted('b', "")].into_iter().chain(third).collect()
}

/// What is written at the end of a word whose incomplete group has `left` letters. None if such a
/// word is rejected.
fn last_output(t: &Translation, left: usize) -> Option<String> {
    let leftover = match &t["leftover"] {
        "reject" if left > 0 => return None,
        "round" if left > 0 => t["b"].to_owned(),
        "keep" => "b".repeat(left),
        _ => String::new(),
    };
    Some(braced(&(t["middle"].to_owned() + &leftover)))
}

/// The state or the nonterminal for an incomplete group of `left` letters.
fn name(t: &Translation, stem: char, left: usize) -> String {
    if t["group"] == *"1" { stem.to_string() } else { format!("{stem}{left}") }
}
