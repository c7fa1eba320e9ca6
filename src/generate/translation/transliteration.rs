//! Words `u c v` in which `v` depends on `u`, or lists of them. Each half has images of its own.

use super::Sort::{Choice, Image};
use super::{Family, Parameter, Translation, braced, lines};

pub const FAMILY: Family = Family {
    name: "transliteration",
    parameters: &[
        Parameter::new("second", Choice, &["mirror", "complement", "length", "double"]),
        Parameter::new("empty", Choice, &["yes", "no"]),
        Parameter::new("list", Choice, &["no", "yes"]),
        Parameter::added("filler", Choice, &["no", "copy", "drop"]),
        Parameter::new("a", Image, &["x"]),
        Parameter::new("b", Image, &["y"]),
        Parameter::new("c", Image, &["z"]),
        Parameter::new("a2", Image, &["y"]),
        Parameter::new("b2", Image, &["x"]),
    ],
    translate: |t, word| match &t["list"] {
        "yes" => {
            let blocks = word.split('d').map(|block| translate_block(t, block));
            Some(blocks.collect::<Option<Vec<_>>>()?.join("d"))
        }
        _ => translate_block(t, word),
    },
    rules,
    moves,
};

fn translate_block(t: &Translation, block: &str) -> Option<String> {
    let (before, v) = block.split_once('c')?;
    let u = before.replace('g', "");
    let mirrored = || u.chars().rev();
    let is_source = u.chars().chain(v.chars()).all(|letter| "ab".contains(letter))
        && (t["empty"] == *"yes" || !u.is_empty())
        && match &t["second"] {
            "mirror" => mirrored().eq(v.chars()),
            "complement" => mirrored().map(|x| if x == 'a' { 'b' } else { 'a' }).eq(v.chars()),
            "double" => mirrored().flat_map(|x| [x, x]).eq(v.chars()),
            _ => u.len() == v.len(),
        };
    is_source.then(|| {
        let first = before.chars().map(|x| if x == 'g' { filler(t) } else { &t[&x.to_string()] });
        let second = v.chars().map(|y| &t[&format!("{y}2")]);
        first.chain([&t["c"]]).chain(second).collect()
    })
}

fn rules(t: &Translation) -> Vec<String> {
    let (c, g) = (t.output("c"), braced(filler(t)));
    let copies = if t["second"] == *"double" { 2 } else { 1 };
    let embedding = |head: &str| {
        let rule = |(x, y): (char, char)| {
            let after = format!(" {y} {}", t.output(&format!("{y}2"))).repeat(copies);
            format!("{head} -> {x} {} X{after}", t.output(&x.to_string()))
        };
        let skip = lines!["{head} -> g {g} {head}" if t["filler"] != *"no"];
        Vec::from_iter(partners(t).into_iter().map(rule).chain(skip))
    };
    let block = if t["empty"] == *"yes" { "X" } else { "Y" };
    [
        lines!["S -> {block} d {{d}} S | {block}" if t["list"] == *"yes"],
        if block == "Y" { embedding("Y") } else { Vec::new() },
        embedding("X"),
        lines!["X -> c {c}"],
    ]
    .concat()
}

fn moves(t: &Translation) -> Vec<String> {
    let [a, b, c, a2, b2] = ["a", "b", "c", "a2", "b2"].map(|name| t.output(name));
    let (g, start) = (braced(filler(t)), if t["empty"] == *"yes" { 'p' } else { 's' });
    // Where only the length matters, one stack symbol is enough.
    let (for_a, for_b) = if t["second"] == *"length" { ('N', 'N') } else { ('A', 'B') };
    let first_half = |state: char| {
        lines![
            "{state} a ε -> p {for_a} {a}",
            "{state} b ε -> p {for_b} {b}",
            "{state} g ε -> {state} {g}" if t["filler"] != *"no",
        ]
    };
    let second_half = match &t["second"] {
        "complement" => lines!["q b A -> q {b2}", "q a B -> q {a2}"],
        "double" => {
            lines!["q a A -> r {a2}", "r a ε -> q {a2}", "q b B -> t {b2}", "t b ε -> q {b2}"]
        }
        _ => lines!["q a {for_a} -> q {a2}", "q b {for_b} -> q {b2}"],
    };
    [
        if start == 's' { first_half('s') } else { Vec::new() },
        first_half('p'),
        lines!["p c ε -> q {c}"],
        second_half,
        lines!["q d Z -> {start} Z {{d}}" if t["list"] == *"yes", "q $ Z -> f Z"],
    ]
    .concat()
}

/// The image of the letter `g`, which may stand anywhere before the centre.
fn filler(t: &Translation) -> &'static str {
    if t["filler"] == *"copy" { "g" } else { "" }
}

/// Each letter of `u`, with a letter of `v` that may match it.
fn partners(t: &Translation) -> Vec<(char, char)> {
    match &t["second"] {
        "complement" => vec![('a', 'b'), ('b', 'a')],
        "length" => vec![('a', 'a'), ('a', 'b'), ('b', 'a'), ('b', 'b')],
        _ => vec![('a', 'a'), ('b', 'b')],
    }
}
