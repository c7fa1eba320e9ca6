//! Two lists of numbers, each compared with a threshold that comes from one of them or from both.

use super::{Class, Family, Member, numbers_in};
use crate::generate::Stream;
use crate::theory::attributes::Value;

pub const FAMILY: Family = Family {
    names: &["lists", "liste"],
    parameters: &[
        ("threshold", &["first", "second", "own", "other", "whole"]),
        ("measure", &["min", "max", "last"]),
        ("total", &["count", "sum"]),
        ("method", &["inherited", "synthesised"]),
    ],
    optional: &["method"],
    conflict: |member| {
        let is_extreme =
            matches!(member.get("threshold"), "own" | "whole") && member.get("measure") != "last";
        (member.get("method") == "synthesised" && !is_extreme).then_some(
            "`method = synthesised` needs `threshold` to be `own` or `whole`, and `measure` to be `min` or `max`",
        )
    },
    is_worth_setting: |_| true,
    class: |member| match (member.get("method"), member.get("threshold")) {
        ("synthesised", _) => Class::SAttributed,
        (_, "first") => Class::LAttributed,
        (_, "second") => Class::OneSweep,
        _ => Class::TwoSweeps,
    },
    grammar,
    word,
    is_instructive,
    example: |_| "2 , 7 , 4 ; 8 , 1 , 3".into(),
    value,
};

fn grammar(member: &Member) -> String {
    if member.get("method") == "synthesised" { synthesised(member) } else { inherited(member) }
}

/// Each list totals the elements beyond its own extreme. A new extreme puts all the others beyond it.
fn synthesised(member: &Member) -> String {
    let measure = member.get("measure");
    let (replaces, is_beyond) = if measure == "min" { ('<', '>') } else { ('>', '<') };
    let (result, all, beyond, share) = match member.get("total") {
        "count" => ('c', 'n', 'k', "1"),
        _ => ('s', 'a', 'b', "num.val"),
    };
    let total = match member.get("threshold") {
        "own" => format!("{beyond}1 + {beyond}2"),
        _ => format!(
            "if m1 {replaces} m2 then {beyond}1 + {all}2 \
             else if m1 {is_beyond} m2 then {all}1 + {beyond}2 else {beyond}1 + {beyond}2"
        ),
    };
    format!(
        "S0 -> L1 ; L2 {{ {result}0 = {total} }}\n\
         L0 -> num , L1 {{ m0 = {measure}(num.val, m1); {all}0 = {all}1 + {share}; \
         {beyond}0 = if num.val {replaces} m1 then {all}1 \
         else if num.val {is_beyond} m1 then {beyond}1 + {share} else {beyond}1 }}\n\
         L0 -> num {{ m0 = num.val; {all}0 = {share}; {beyond}0 = 0 }}"
    )
}

fn inherited(member: &Member) -> String {
    let measure = |left: &str, right: &str| match member.get("measure") {
        "last" => right.to_owned(),
        function => format!("{function}({left}, {right})"),
    };
    let thresholds = match member.get("threshold") {
        "first" => "t1 = 5; t2 = m1".to_owned(),
        "second" => "t1 = m2; t2 = 5".to_owned(),
        "own" => "t1 = m1; t2 = m2".to_owned(),
        "other" => "t1 = m2; t2 = m1".to_owned(),
        _ => format!("m0 = {}; t1 = m0; t2 = m0", measure("m1", "m2")),
    };
    let test = format!("if num.val {} t0", if member.get("measure") == "max" { '<' } else { '>' });
    let (c, share) = if member.get("total") == "count" { ('c', "1") } else { ('s', "num.val") };
    format!(
        "S0 -> L1 ; L2 {{ {thresholds}; {c}0 = {c}1 + {c}2 }}\n\
         L0 -> num , L1 {{ t1 = t0; m0 = {}; {c}0 = {test} then {c}1 + {share} else {c}1 }}\n\
         L0 -> num {{ m0 = num.val; {c}0 = {test} then {share} else 0 }}",
        measure("num.val", "m1")
    )
}

fn word(_: &Member, stream: &mut Stream, values: usize) -> String {
    let length = (values / 3).max(2);
    let first = stream.within(length.div_ceil(3)..=length - length.div_ceil(3));
    let list =
        |length| Vec::from_iter((0..length).map(|_| stream.within(1..=9).to_string())).join(" , ");
    [first, length - first].map(list).join(" ; ")
}

/// No number comes three times in a list. Where numbers are compared with their own extreme, that
/// extreme comes twice: otherwise the answer would be "all but one", whatever the numbers.
fn is_instructive(member: &Member, word: &[&str]) -> bool {
    let lists = Vec::from_iter(word.split(|symbol| *symbol == ";").map(numbers_in));
    let times =
        |list: &[i64], number: Option<&i64>| list.iter().filter(|&n| Some(n) == number).count();
    let repeats_extreme = |list: &[i64]| match member.get("measure") {
        "min" => times(list, list.iter().min()) > 1,
        "max" => times(list, list.iter().max()) > 1,
        _ => true,
    };
    lists.iter().all(|list| list.iter().all(|number| times(list, Some(number)) < 3))
        && match member.get("threshold") {
            "own" => lists.iter().any(|list| repeats_extreme(list)),
            "whole" => repeats_extreme(&lists.concat()),
            _ => true,
        }
}

fn value(member: &Member, word: &[&str]) -> Value {
    let lists = Vec::from_iter(word.split(|symbol| *symbol == ";").map(numbers_in));
    let of = |list: &[i64]| match member.get("measure") {
        "min" => list.iter().min().copied(),
        "max" => list.iter().max().copied(),
        _ => list.last().copied(),
    };
    let passing = |own: usize| {
        let threshold = match (member.get("threshold"), own) {
            ("first", 0) | ("second", 1) => Some(5),
            ("own", _) => of(&lists[own]),
            ("whole", _) => of(&lists.concat()),
            _ => of(&lists[1 - own]),
        };
        lists[own].iter().copied().filter(move |&number| match member.get("measure") {
            "max" => Some(number) < threshold,
            _ => Some(number) > threshold,
        })
    };
    let all = (0..2).flat_map(passing);
    if member.get("total") == "count" { all.count() as i64 } else { all.sum() }.into()
}
