//! From infix to postfix form, under a given precedence and associativity.

use super::Sort::Choice;
use super::{Family, Parameter, Translation, lines};

const SIDES: &[&str] = &["left", "right", "none", "left", "right"];

pub const INFIX: Family = Family {
    name: "infix",
    weight: 1,
    parameters: &[
        Parameter("operators", Choice, &["times-first", "plus-first", "plus"]),
        Parameter("plus", Choice, SIDES),
        Parameter("times", Choice, SIDES),
        Parameter("parentheses", Choice, &["no", "yes"]),
        Parameter("operands", Choice, &["ab", "a"]),
        Parameter("unary", Choice, &["no", "minus", "factorial", "no"]),
    ],
    // There is some precedence to respect, and some operator can be chained.
    is_tidy: |t| {
        let levels = levels(t);
        t["parentheses"] == *"yes"
            || (levels.len() > 1 || t["unary"] == *"minus")
                && levels.iter().any(|level| level.1 != "none")
    },
    translate: postfix,
    scheme: |t| {
        let levels = levels(t);
        let names = if levels.len() == 1 { &["E", "F"][..] } else { &["E", "T", "F"] };
        let level = |(&(sign, side), names): (&(char, &str), &[&str])| {
            let (own, next) = (names[0], names[1]);
            let [left, right] = ["left", "right"].map(|at| if side == at { own } else { next });
            format!("{own} -> {left} {sign} {right} {{{sign}}} | {next}")
        };
        let operators = levels.iter().zip(names.windows(2)).map(level);
        let operands = t["operands"].chars().map(|a| format!("F -> {a} {{{a}}}"));
        let others = lines![
            "F -> - F {{-}}" if t["unary"] == *"minus",
            "F -> F ! {{!}}" if t["unary"] == *"factorial",
            "F -> ( E )" if t["parentheses"] == *"yes",
        ];
        operators.chain(operands).chain(others).collect()
    },
    // Dijkstra's shunting yard, with a state for each symbol that may empty part of the stack.
    moves: |t| {
        let (levels, nests) = (levels(t), t["parentheses"] == *"yes");
        let names = |sign: char| if sign == '+' { ('r', 'P') } else { ('s', 'M') };
        // The moves that write the operators of some levels, and any minus, which binds tightest.
        let pops = |state: char, ready: &[(char, &str)]| {
            let pop = |&(sign, _): &_| format!("{state} ε {} -> {state} {{{sign}}}", names(sign).1);
            let minus = lines!["{state} ε N -> {state} {{-}}" if t["unary"] == *"minus"];
            Vec::from_iter(ready.iter().map(pop).chain(minus))
        };
        let mut moves =
            Vec::from_iter(t["operands"].chars().map(|a| format!("p {a} ε -> q {{{a}}}")));
        moves.extend(lines![
            "p ( ε -> p A" if nests,
            "p - ε -> p N" if t["unary"] == *"minus",
            "q ! ε -> q {{!}}" if t["unary"] == *"factorial",
        ]);
        moves.extend(levels.iter().map(|&(sign, _)| format!("q {sign} ε -> {}", names(sign).0)));
        moves.extend(lines!["q ) ε -> t" if nests, "q $ ε -> u"]);
        for (rank, &(sign, side)) in levels.iter().enumerate() {
            let (state, own) = names(sign);
            moves.extend(pops(state, &levels[rank + usize::from(side != "left")..]));
            let waiting = &levels[..rank + usize::from(side == "right")];
            let tops = waiting.iter().map(|level| names(level.0).1).chain(nests.then_some('A'));
            moves.extend(tops.chain(['Z']).map(|top| format!("{state} ε {top} -> p {top} {own}")));
        }
        for (state, last) in nests.then_some(('t', "A -> q")).into_iter().chain([('u', "Z -> f Z")])
        {
            moves.extend(pops(state, &levels));
            moves.push(format!("{state} ε {last}"));
        }
        moves
    },
};

/// Each binary operator and the side to which it associates, the loosest first.
fn levels(t: &Translation) -> Vec<(char, &str)> {
    let (plus, times) = (('+', &t["plus"]), ('*', &t["times"]));
    match &t["operators"] {
        "times-first" => vec![plus, times],
        "plus-first" => vec![times, plus],
        _ => vec![plus],
    }
}

/// Splits at the operator that is applied last.
fn postfix(t: &Translation, word: &str) -> Option<String> {
    let is_outside =
        |&at: &usize| word[..at].matches('(').count() == word[..at].matches(')').count();
    for (sign, side) in levels(t) {
        let places = word.match_indices(sign).map(|found| found.0).filter(is_outside);
        let at = match (side, &Vec::from_iter(places)[..]) {
            (_, []) => continue,
            (_, &[at]) | ("left", &[.., at]) | ("right", &[at, ..]) => at,
            _ => return None,
        };
        return Some(format!("{}{}{sign}", postfix(t, &word[..at])?, postfix(t, &word[at + 1..])?));
    }
    match word {
        "a" | "b" => Some(word.to_owned()),
        _ if word.starts_with('-') => Some(postfix(t, &word[1..])? + "-"),
        _ if word.ends_with('!') => Some(postfix(t, &word[..word.len() - 1])? + "!"),
        _ => postfix(t, word.strip_prefix('(')?.strip_suffix(')')?),
    }
}
