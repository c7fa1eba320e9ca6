//! Live variables in a program with no jumps, which flow from the last instruction to the first.

mod grammars;

use super::{Class, Family, Member, SMALL};
use crate::generate::Stream;
use crate::theory::attributes::Value;
use std::collections::BTreeSet;

pub const FAMILY: Family = Family {
    names: &["live-variables", "live", "liveness", "variabili-vive"],
    parameters: &[
        ("instructions", &["sets", "assignments", "triples"]),
        ("result", &["entry", "useless", "peak"]),
        ("exit", &["none", "a", "loop"]),
        ("recursion", &["right", "left"]),
        ("method", &["inherited", "synthesised"]),
    ],
    optional: &["method"],
    conflict,
    is_worth_setting,
    class,
    grammar: |member| match instructions_inherit(member) {
        true => grammars::in_instructions(member),
        false => grammars::in_list(member),
    },
    word,
    // A student who overlooks the loop gets another result.
    is_instructive: |member, word| {
        member.get("exit") != "loop" || value(member, word) != result(member, "none", word)
    },
    example: |member| match member.get("instructions") {
        "sets" => "def p use q ; def r use p , s ;".into(),
        "triples" => "p = q + r ; s = p + t ; q = p + r ;".into(),
        _ => "p = q ; r = p + s ;".into(),
    },
    value,
};

/// The tree of a longer program does not fit a page.
const MOST_TRIPLES: usize = 5;

/// Whether it is one of the members of edition 1, in which each instruction inherits the variables
/// live after it. In the others, the rules of the list do all the work.
pub fn instructions_inherit(member: &Member) -> bool {
    member.get("method") == "inherited"
        && member.get("instructions") != "triples"
        && member.get("result") != "peak"
        && member.get("exit") != "loop"
}

fn conflict(member: &Member) -> Option<&'static str> {
    let counts_from_the_left = member.get("recursion") == "left" && member.get("result") != "entry";
    match member.get("method") {
        "synthesised" if member.get("exit") == "loop" => {
            Some("`exit = loop` needs `method = inherited`")
        }
        "synthesised" if counts_from_the_left => {
            Some("`method = synthesised` needs `recursion = right` or `result = entry`")
        }
        _ => None,
    }
}

fn class(member: &Member) -> Class {
    match (member.get("method"), member.get("exit"), member.get("recursion")) {
        ("synthesised", ..) => Class::SAttributed,
        (_, "loop", _) => Class::TwoSweeps,
        (_, _, "right") if !instructions_inherit(member) => Class::LAttributed,
        _ => Class::OneSweep,
    }
}

fn is_worth_setting(member: &Member) -> bool {
    let is_entry = member.get("result") == "entry";
    match (class(member), member.get("instructions")) {
        // A loop does not change what is live on entry, and with `sets` it makes too many rules.
        (Class::TwoSweeps, instructions) => !is_entry && instructions != "sets",
        // With right recursion there would be a single attribute.
        (Class::SAttributed, "triples") => !is_entry || member.get("recursion") == "left",
        // The inherited attribute would only carry a constant.
        (Class::LAttributed, _) => false,
        _ => true,
    }
}

/// About how many attribute values an instruction adds to a tree.
fn values_per_instruction(member: &Member) -> usize {
    let has_sets = member.get("instructions") == "sets";
    let is_left = member.get("recursion") == "left";
    if instructions_inherit(member) {
        let counts = member.get("result") == "useless";
        return 5 + 3 * usize::from(has_sets) + 2 * usize::from(counts) + usize::from(is_left);
    }
    let of_list = match class(member) {
        Class::TwoSweeps => 4,
        Class::SAttributed if !is_left && member.get("result") == "entry" => 1,
        _ => 2,
    };
    match member.get("instructions") {
        "triples" => of_list,
        "assignments" => of_list + 4,
        _ => of_list + 7,
    }
}

/// Three-address assignments. No two in a row define the same variable, and no two add the same.
fn triples(stream: &mut Stream, length: usize) -> String {
    let names = ["a", "b", "c", "d", "e"];
    let mut sums = Vec::from_iter((0..names.len()).flat_map(|j| (0..j).map(move |i| (i, j))));
    stream.shuffle(&mut sums);
    let mut defined = stream.below(names.len());
    let instruction = |(i, j): (usize, usize)| {
        defined = (defined + stream.within(1..=names.len() - 1)) % names.len();
        format!("{} = {} + {} ;", names[defined], names[i], names[j])
    };
    Vec::from_iter(sums.into_iter().take(length).map(instruction)).join(" ")
}

fn word(member: &Member, stream: &mut Stream, values: usize) -> String {
    let has_sets = member.get("instructions") == "sets";
    let each = values_per_instruction(member);
    if member.get("instructions") == "triples" {
        return triples(stream, (values / each).saturating_sub(1).clamp(2, MOST_TRIPLES));
    }
    let length = ((values + each / 2) / each)
        .clamp(if values > SMALL { 3 } else { 2 }, if has_sets { 4 } else { 5 });
    let mut instruction = |at: usize| {
        let mut some = |counts: &[(usize, usize)], separator: &str| {
            let mut names = ["a", "b", "c", "d"];
            stream.shuffle(&mut names);
            let names = &mut names[..*stream.weighted(counts)];
            names.sort_unstable();
            if names.is_empty() { "∅".to_owned() } else { names.join(separator) }
        };
        let is_last = usize::from(at + 1 == length);
        if has_sets {
            let defined = some(&[(4 * is_last, 0), (6, 1), (1, 2)], " , ");
            let nothing = usize::from(defined != "∅");
            format!("def {defined} use {} ;", some(&[(nothing, 0), (3, 1), (4, 2)], " , "))
        } else {
            let defined = some(&[(3 * is_last, 0), (2, 1)], "");
            let start = if defined == "∅" { "write".to_owned() } else { format!("{defined} =") };
            let used = some(&[(1, 1), (2, 2)], " + ");
            format!("{start} {} ;", if used == defined { "e" } else { &used })
        }
    };
    let mut program: Vec<String> = Vec::new();
    for at in 0..length {
        // Two instructions in a row seldom start alike, and so seldom define the same variable.
        let [first, second] = [at; 2].map(&mut instruction);
        let starts_alike = |last: &String| last.split(' ').take(2).eq(first.split(' ').take(2));
        let repeats = program.contains(&first) || program.last().is_some_and(starts_alike);
        program.push(if repeats { second } else { first });
    }
    program.join(" ")
}

fn value(member: &Member, word: &[&str]) -> Value {
    result(member, member.get("exit"), word)
}

/// By the definition: a variable is live if, looking ahead, it is used before it is defined.
fn result(member: &Member, exit: &str, word: &[&str]) -> Value {
    fn names<'a>(symbols: &[&'a str]) -> Vec<&'a str> {
        let is_name =
            |s: &&str| s.starts_with(char::is_alphabetic) && !["def", "use", "write"].contains(s);
        symbols.iter().copied().filter(is_name).collect()
    }
    let mut program = Vec::new();
    for instruction in word.split(|symbol| *symbol == ";") {
        let middle = instruction.iter().position(|s| ["use", "="].contains(s)).unwrap_or(0);
        program.push((names(&instruction[..middle]), names(&instruction[middle..])));
    }
    // The piece after the last semicolon is empty, and stands for the end of the program.
    let points = program.len();
    match exit {
        "loop" => program.extend_from_within(..),
        "a" => program.push((Vec::new(), vec!["a"])),
        _ => {}
    }
    let is_live = |name: &str, from: usize| {
        let next = program[from..].iter().find(|(d, u)| d.contains(&name) || u.contains(&name));
        next.is_some_and(|(_, used)| used.contains(&name))
    };
    let live_at = |point: usize| {
        let used = program.iter().flat_map(|(_, used)| used).filter(|name| is_live(name, point));
        BTreeSet::from_iter(used.map(|&name| Value::Text(name.to_owned())))
    };
    let is_useless = |&at: &usize| {
        !program[at].0.is_empty() && program[at].0.iter().all(|name| !is_live(name, at + 1))
    };
    match member.get("result") {
        "useless" => ((0..points).filter(is_useless).count() as i64).into(),
        "peak" => (0..points).map(|point| live_at(point).len() as i64).max().unwrap_or(0).into(),
        _ => Value::Set(live_at(0)),
    }
}
