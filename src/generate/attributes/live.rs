//! Live variables in a program with no jumps, which flow from the last instruction to the first.

use super::{Family, Member, SMALL};
use crate::generate::Stream;
use crate::theory::attributes::Value;
use std::collections::BTreeSet;

pub const FAMILY: Family = Family {
    names: &["live-variables", "live", "liveness", "variabili-vive"],
    parameters: &[
        ("instructions", &["sets", "assignments"]),
        ("result", &["entry", "useless"]),
        ("exit", &["none", "a"]),
        ("recursion", &["right", "left"]),
    ],
    two_sweeps: &[],
    grammar,
    word,
    example: |member| match member.get("instructions") {
        "sets" => "def p use q ; def r use p , s ;".into(),
        _ => "p = q ; r = p + s ;".into(),
    },
    value,
};

fn grammar(member: &Member) -> String {
    let exit = if member.get("exit") == "a" { "{'a'}" } else { "∅" };
    let counts = member.get("result") == "useless";
    let count = |rule: &str| if counts { format!("c0 = {rule}") } else { String::new() };
    let (result, both, one) =
        (if counts { "c0 = c1" } else { "live0 = live1" }, count("c1 + c2"), count("c1"));
    let list = match member.get("recursion") {
        "right" => format!(
            "S0 -> L1 {{ {result} }}\nL0 -> I1 L2 {{ post1 = live2; live0 = pre1; {both} }}\n\
             L0 -> I1 {{ post1 = {exit}; live0 = pre1; {one} }}"
        ),
        _ => format!(
            "S0 -> L1 {{ post1 = {exit}; {result} }}\n\
             L0 -> L1 I2 {{ post2 = post0; post1 = pre2; live0 = live1; {both} }}\n\
             L0 -> I1 {{ post1 = post0; live0 = pre1; {one} }}"
        ),
    };
    let (instructions, separator) = match member.get("instructions") {
        "sets" => (
            format!(
                "I0 -> def D1 use U2 ; {{ pre0 = use2 ∪ (post0 - def1); {} }}\n\
                 D0 -> ∅ {{ def0 = ∅ }}\nD0 -> V1 {{ def0 = var1 }}\n\
                 U0 -> ∅ {{ use0 = ∅ }}\nU0 -> V1 {{ use0 = var1 }}",
                count("if def1 != ∅ and def1 ∩ post0 == ∅ then 1 else 0")
            ),
            ',',
        ),
        _ => (
            format!(
                "I0 -> id = V1 ; {{ pre0 = var1 ∪ (post0 - {{id.n}}); {} }}\n\
                 I0 -> write V1 ; {{ pre0 = var1 ∪ post0; {} }}",
                count("if id.n ∈ post0 then 0 else 1"),
                count("0")
            ),
            '+',
        ),
    };
    format!(
        "{list}\n{instructions}\nV0 -> id {separator} V1 {{ var0 = {{id.n}} ∪ var1 }}\n\
         V0 -> id {{ var0 = {{id.n}} }}"
    )
}

fn word(member: &Member, stream: &mut Stream, values: usize) -> String {
    let has_sets = member.get("instructions") == "sets";
    let extras = [has_sets, member.get("result") == "useless", member.get("recursion") == "left"];
    let each =
        5 + extras.iter().zip([3, 2, 1]).map(|(&has, more)| usize::from(has) * more).sum::<usize>();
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

/// By the definition: a variable is live if, looking ahead, it is used before it is defined.
fn value(member: &Member, word: &[&str]) -> Value {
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
    program.push((Vec::new(), Vec::from_iter((member.get("exit") == "a").then_some("a"))));
    let is_live = |name: &str, from: usize| {
        let next = program[from..].iter().find(|(d, u)| d.contains(&name) || u.contains(&name));
        next.is_some_and(|(_, used)| used.contains(&name))
    };
    if member.get("result") == "useless" {
        let is_useless = |&at: &usize| {
            !program[at].0.is_empty() && program[at].0.iter().all(|name| !is_live(name, at + 1))
        };
        return ((0..program.len()).filter(is_useless).count() as i64).into();
    }
    let live = program.iter().flat_map(|(_, used)| used).filter(|name| is_live(name, 0));
    Value::Set(BTreeSet::from_iter(live.map(|&name| Value::Text(name.to_owned()))))
}
