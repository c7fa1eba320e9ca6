//! A run of `a` and a run of `b` that match in a given ratio, with a surplus on one side.

use super::Sort::{Choice, Factor, Image, Powers};
use super::{Family, Parameter, Translation, lines};

pub const FAMILY: Family = Family {
    name: "counting",
    parameters: &[
        Parameter::new("surplus", Choice, &["a", "b", "none", "either"]),
        Parameter::new("ratio", Factor, &["1", "2", "3"]),
        Parameter::new("least", Choice, &["0", "1"]),
        Parameter::added("middle", Powers, &["none", "c", "cd"]),
        Parameter::new("first", Image, &["x"]),
        Parameter::new("second", Image, &["y"]),
        Parameter::new("rest", Image, &["z"]),
        Parameter::added("rest2", Image, &["t"]),
    ],
    translate,
    rules,
    moves,
};

fn translate(t: &Translation, word: &str) -> Option<String> {
    let [a, b, c, d] = ['a', 'b', 'c', 'd'].map(|letter| word.matches(letter).count());
    let middle = "c".repeat(c) + &"d".repeat(d);
    let n = a.min(b / t.number("ratio"));
    let (more_a, more_b) = (a - n, b - t.number("ratio") * n);
    let is_source = word == "a".repeat(a) + &middle + &"b".repeat(b)
        && (t["middle"] == *"none" || c > 0)
        && (t["middle"] != *"cd" || c == d)
        && n >= t.number("least")
        && (more_a == 0 || more_b == 0)
        && (more_a == 0 || may_exceed(t, "a"))
        && (more_b == 0 || may_exceed(t, "b"));
    is_source.then(|| {
        let rest = t["rest"].repeat(more_a) + &t[surplus_b_image(t)].repeat(more_b);
        t["first"].repeat(a) + &middle + &t["second"].repeat(n) + &rest
    })
}

fn rules(t: &Translation) -> Vec<String> {
    let [first, second, rest_a, rest_b] = outputs(t);
    let (group, may_be_empty) = ("b".repeat(t.number("ratio")), t["least"] == *"0");
    let middle = if t["middle"] == *"none" { "ε" } else { "C" };
    lines![
        "S -> a {first} S {rest_a} | T" if t["surplus"] == *"a",
        "S -> T U" if may_exceed(t, "b"),
        "S -> V" if t["surplus"] == *"either",
        "T -> a {first} T {group} {second}",
        "T -> {middle}" if may_be_empty,
        "T -> a {first} {middle} {group} {second}" if !may_be_empty,
        "U -> b {rest_b} U | ε" if may_exceed(t, "b"),
        "V -> a {first} V {rest_a} | a {first} T {rest_a}" if t["surplus"] == *"either",
        "C -> c {{c}} C | c {{c}}" if t["middle"] == *"c",
        "C -> c {{c}} C d {{d}} | c {{c}} d {{d}}" if t["middle"] == *"cd",
    ]
}

fn moves(t: &Translation) -> Vec<String> {
    let ([first, second, rest_a, rest_b], ratio) = (outputs(t), t.number("ratio"));
    let (middle, before_b) = match &t["middle"] {
        "c" => (lines!["p c ε -> g {{c}}", "g c ε -> g {{c}}"], 'g'),
        "cd" => {
            let pushes = lines!["p c ε -> g C {{c}}", "g c ε -> g C {{c}}"];
            ([pushes, lines!["g d C -> h {{d}}", "h d C -> h {{d}}"]].concat(), 'h')
        }
        _ => (Vec::new(), 'p'),
    };
    // The state and the output after so many `b` of a group.
    let after =
        |read: usize| if read == ratio { format!("q {second}") } else { format!("r{read}") };
    let begun = after(1);
    let mut moves =
        [lines!["p a ε -> p A {first}"], middle, lines!["{before_b} b A -> {begun}"]].concat();
    moves.extend((1..ratio).map(|read| format!("r{read} b ε -> {}", after(read + 1))));
    moves.extend(lines!["q b A -> {begun}"]);
    for state in (t["least"] == *"0").then_some(before_b).into_iter().chain(['q']) {
        moves.extend(lines![
            "{state} b Z -> q Z {rest_b}" if may_exceed(t, "b"),
            "{state} $ Z -> f Z" if !may_exceed(t, "a"),
            "{state} $ ε -> s" if may_exceed(t, "a"),
        ]);
    }
    if may_exceed(t, "a") {
        moves.extend(lines!["s ε A -> s {rest_a}", "s ε Z -> f Z"]);
    }
    moves
}

fn may_exceed(t: &Translation, letter: &str) -> bool {
    t["surplus"] == *letter || t["surplus"] == *"either"
}

/// The parameter that is written for each surplus `b`.
fn surplus_b_image(t: &Translation) -> &'static str {
    if t["surplus"] == *"either" { "rest2" } else { "rest" }
}

/// For an `a`, a group of `b`, a surplus `a` and a surplus `b`.
fn outputs(t: &Translation) -> [String; 4] {
    ["first", "second", "rest", surplus_b_image(t)].map(|name| t.output(name))
}
