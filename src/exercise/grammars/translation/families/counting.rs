//! Translations in which the stack is a counter.

use super::Sort::{Choice, Factor, Word};
use super::{Family, Parameter, Translation, braced, lines};

/// A run of `a` and a run of `b`, matched in a given ratio, with a surplus on one side.
pub const COUNTING: Family = Family {
    name: "counting",
    weight: 4,
    parameters: &[
        Parameter("surplus", Choice, &["a", "b", "a", "b", "none"]),
        Parameter("ratio", Factor, &["1", "2", "3"]),
        Parameter("least", Choice, &["0", "1"]),
        Parameter("first", Word, &["x", "x", "xx", "xy", "xz"]),
        Parameter("second", Word, &["y", "y", "yy", "yx", "yz"]),
        Parameter("rest", Word, &["z", "z", "zz", "x", "zy"]),
    ],
    is_tidy: |t| ["first", "second", "rest"].iter().map(|name| t[name].len()).sum::<usize>() < 6,
    translate: |t, word| {
        let tail = word.trim_start_matches('a');
        let (a, b, ratio) = (word.len() - tail.len(), tail.len(), t.number("ratio"));
        let n = if t["surplus"] == *"b" { a } else { b / ratio };
        let (more_a, more_b) = (a.checked_sub(n)?, b.checked_sub(ratio * n)?);
        let is_source = !tail.contains('a')
            && n >= t.number("least")
            && (more_a == 0 || t["surplus"] == *"a")
            && (more_b == 0 || t["surplus"] == *"b");
        is_source.then(|| {
            t["first"].repeat(a) + &t["second"].repeat(n) + &t["rest"].repeat(more_a + more_b)
        })
    },
    scheme: |t| {
        let [first, second, rest] = ["first", "second", "rest"].map(|name| t.out(name));
        let (group, may_be_empty) = ("b".repeat(t.number("ratio")), t["least"] == *"0");
        lines![
            "S -> a {first} S {rest} | T" if t["surplus"] == *"a",
            "S -> T U" if t["surplus"] == *"b",
            "T -> a {first} T {group} {second}",
            "T -> ε" if may_be_empty,
            "T -> a {first} {group} {second}" if !may_be_empty,
            "U -> b {rest} U | ε" if t["surplus"] == *"b",
        ]
    },
    moves: |t| {
        let [first, second, rest] = ["first", "second", "rest"].map(|name| t.out(name));
        let (surplus, ratio, may_be_empty) = (&t["surplus"], t.number("ratio"), t["least"] == *"0");
        let after =
            |read: usize| if read == ratio { format!("q {second}") } else { format!("r{read}") };
        let begun = after(1);
        let mut moves = lines!["p a ε -> p A {first}", "p b A -> {begun}"];
        moves.extend((1..ratio).map(|read| format!("r{read} b ε -> {}", after(read + 1))));
        moves.extend(lines!["q b A -> {begun}"]);
        for state in may_be_empty.then_some('p').into_iter().chain(['q']) {
            moves.extend(lines![
                "{state} b Z -> q Z {rest}" if surplus == "b",
                "{state} $ Z -> f Z" if surplus != "a",
                "{state} $ ε -> s" if surplus == "a",
            ]);
        }
        if surplus == "a" {
            moves.extend(lines!["s ε A -> s {rest}", "s ε Z -> f Z"]);
        }
        moves
    },
};

/// Some letters are translated at once, and the `b` are counted and paid for at the end.
pub const SORTING: Family = Family {
    name: "sorting",
    weight: 3,
    parameters: &[
        Parameter("group", Choice, &["1", "2", "3"]),
        Parameter("leftover", Choice, &["drop", "keep", "reject"]),
        Parameter("third", Choice, &["none", "copy", "drop"]),
        Parameter("a", Word, &["x", "x", "xx", "xy"]),
        Parameter("b", Word, &["y", "y", "yy", "yx"]),
        Parameter("middle", Word, &["z", "z", "zz"]),
    ],
    is_tidy: |t| t["group"] != *"1" || t["leftover"] == *"drop",
    translate: |t, word| {
        let count = word.matches('b').count();
        let (groups, left) = (count / t.number("group"), count % t.number("group"));
        let early = word.chars().map(|letter| match letter {
            'a' => &t["a"],
            'c' if t["third"] == *"copy" => "c",
            _ => "",
        });
        let left_over = "b".repeat(if t["leftover"] == *"keep" { left } else { 0 });
        (left == 0 || t["leftover"] != *"reject")
            .then(|| String::from_iter(early) + &t["middle"] + &left_over + &t["b"].repeat(groups))
    },
    scheme: |t| {
        let ([a, b], group) = (["a", "b"].map(|name| t.out(name)), t.number("group"));
        let name = |left| if group == 1 { "S".to_owned() } else { format!("S{}", left % group) };
        let rules = |left: usize| {
            let (own, next, (c, end)) = (name(left), name(left + 1), sorting_outputs(t, left));
            let late = if left + 1 == group { b.as_str() } else { "" };
            lines![
                "{own} -> a {a} {own} | b {next} {late}",
                "{own} -> c {c} {own}" if t["third"] != *"none",
                "{own} -> {end}" if left == 0 || t["leftover"] != *"reject",
            ]
        };
        (0..group).flat_map(rules).collect()
    },
    moves: |t| {
        let ([a, b], group) = (["a", "b"].map(|name| t.out(name)), t.number("group"));
        let name = |left| if group == 1 { "p".to_owned() } else { format!("p{}", left % group) };
        let moves = |left: usize| {
            let (own, next, (c, end)) = (name(left), name(left + 1), sorting_outputs(t, left));
            let push = if left + 1 == group { "B" } else { "" };
            lines![
                "{own} a ε -> {own} {a}",
                "{own} b ε -> {next} {push}",
                "{own} c ε -> {own} {c}" if t["third"] != *"none",
                "{own} $ ε -> q {end}" if left == 0 || t["leftover"] != *"reject",
            ]
        };
        (0..group).flat_map(moves).chain(lines!["q ε B -> q {b}", "q ε Z -> f Z"]).collect()
    },
};

/// What is written for a `c`, and at the end of a word that leaves `left` letters out of the groups.
fn sorting_outputs(t: &Translation, left: usize) -> (&'static str, String) {
    let left_over = "b".repeat(if t["leftover"] == *"keep" { left } else { 0 });
    let end = braced(&(t["middle"].to_owned() + &left_over));
    (if t["third"] == *"copy" { "{c}" } else { "" }, end)
}
