//! Translations between the infix, prefix and postfix forms of expressions.

use super::Sort::Choice;
use super::{Family, Parameter, Translation, lines};

const OPERANDS: Parameter = Parameter("operands", Choice, &["ab", "a"]);
const SIDES: &[&str] = &["left", "right"];

/// Infix to postfix, under a given precedence and associativity.
pub const INFIX: Family = Family {
    name: "infix",
    weight: 1,
    parameters: &[
        Parameter("operators", Choice, &["times-first", "plus-first", "plus"]),
        Parameter("plus", Choice, SIDES),
        Parameter("times", Choice, SIDES),
        Parameter("parentheses", Choice, &["no", "yes"]),
        OPERANDS,
    ],
    is_tidy: |t| t["operators"] != *"plus" || t["parentheses"] == *"yes",
    translate: postfix,
    scheme: |t| {
        let levels = levels(t);
        let names = if levels.len() == 1 { &["E", "F"][..] } else { &["E", "T", "F"] };
        let level = |(&(sign, is_left), names): (&(char, bool), &[&str])| {
            let (own, next) = (names[0], names[1]);
            let (left, right) = if is_left { (own, next) } else { (next, own) };
            format!("{own} -> {left} {sign} {right} {{{sign}}} | {next}")
        };
        let operators = levels.iter().zip(names.windows(2)).map(level);
        let operands = t["operands"].chars().map(|a| format!("F -> {a} {{{a}}}"));
        operators
            .chain(operands)
            .chain(lines!["F -> ( E )" if t["parentheses"] == *"yes"])
            .collect()
    },
    // Dijkstra's shunting yard, with a state for each symbol that may empty part of the stack.
    moves: |t| {
        let (levels, nests) = (levels(t), t["parentheses"] == *"yes");
        let names = |sign: char| if sign == '+' { ('r', 'P') } else { ('s', 'M') };
        let pop = |state: char, sign| format!("{state} ε {} -> {state} {{{sign}}}", names(sign).1);
        let mut moves =
            Vec::from_iter(t["operands"].chars().map(|a| format!("p {a} ε -> q {{{a}}}")));
        moves.extend(lines!["p ( ε -> p A" if nests]);
        moves.extend(levels.iter().map(|&(sign, _)| format!("q {sign} ε -> {}", names(sign).0)));
        moves.extend(lines!["q ) ε -> t" if nests, "q $ ε -> u"]);
        for (rank, &(sign, is_left)) in levels.iter().enumerate() {
            let (state, own) = names(sign);
            let (waiting, ready) = levels.split_at(rank + usize::from(!is_left));
            moves.extend(ready.iter().map(|level| pop(state, level.0)));
            let tops = waiting.iter().map(|level| names(level.0).1).chain(nests.then_some('A'));
            moves.extend(tops.chain(['Z']).map(|top| format!("{state} ε {top} -> p {top} {own}")));
        }
        for (state, last) in nests.then_some(('t', "A -> q")).into_iter().chain([('u', "Z -> f Z")])
        {
            moves.extend(levels.iter().map(|level| pop(state, level.0)));
            moves.push(format!("{state} ε {last}"));
        }
        moves
    },
};

/// Each operator and whether it associates to the left, the loosest first.
fn levels(t: &Translation) -> Vec<(char, bool)> {
    let (plus, times) = (('+', t["plus"] == *"left"), ('*', t["times"] == *"left"));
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
    for (sign, is_left) in levels(t) {
        let mut places = word.match_indices(sign).map(|found| found.0).filter(is_outside);
        if let Some(at) = if is_left { places.next_back() } else { places.next() } {
            return Some(format!(
                "{}{}{sign}",
                postfix(t, &word[..at])?,
                postfix(t, &word[at + 1..])?
            ));
        }
    }
    match word {
        "a" | "b" => Some(word.to_owned()),
        _ => postfix(t, word.strip_prefix('(')?.strip_suffix(')')?),
    }
}

/// Between prefix, postfix and fully parenthesised infix form.
pub const POLISH: Family = Family {
    name: "polish",
    weight: 1,
    parameters: &[
        Parameter(
            "direction",
            Choice,
            &["prefix-postfix", "prefix-infix", "infix-postfix", "infix-prefix"],
        ),
        Parameter("operators", Choice, &["both", "plus"]),
        Parameter("unary", Choice, &["no", "yes"]),
        OPERANDS,
    ],
    is_tidy: |t| t["operators"] == *"both" || t["unary"] == *"yes",
    translate: |t, word| {
        let mut letters = word.chars();
        convert(t, &mut letters).filter(|_| letters.next().is_none())
    },
    scheme: |t| {
        let binary = signs(t).chars().map(|sign| match &t["direction"] {
            "prefix-postfix" => format!("E -> {sign} E E {{{sign}}}"),
            "prefix-infix" => format!("E -> {sign} {{(}} E {{{sign}}} E {{)}}"),
            "infix-postfix" => format!("E -> ( E {sign} E ) {{{sign}}}"),
            _ => format!("E -> ( {{{sign}}} E {sign} E )"),
        });
        let (has_unary, is_late) = (t["unary"] == *"yes", t["direction"].ends_with("postfix"));
        let unary = lines!["E -> - E {{-}}" if has_unary && is_late, "E -> - {{-}} E" if has_unary && !is_late];
        binary
            .chain(unary)
            .chain(t["operands"].chars().map(|a| format!("E -> {a} {{{a}}}")))
            .collect()
    },
    // The stack holds what is still to be read and written, the next thing on top.
    moves: |t| {
        let direction = &t["direction"];
        let (has_unary, is_late) = (t["unary"] == *"yes", direction.ends_with("postfix"));
        let mut moves = lines!["s ε Z -> p Z E", "p ( E -> p O E" if direction == "infix-postfix"];
        for sign in signs(t).chars() {
            let (due, guessed) = if sign == '+' { ('P', 'Q') } else { ('M', 'R') };
            moves.extend(lines![
                "p {sign} E -> p {due} E E" if direction == "prefix-postfix",
                "p {sign} E -> p C E {due} E {{(}}" if direction == "prefix-infix",
                "p {sign} O -> p {due} D E" if direction == "infix-postfix",
                "p ε {due} -> p {{{sign}}}" if direction != "infix-prefix",
                "p ( E -> p D E {guessed} E {{{sign}}}" if direction == "infix-prefix",
                "p {sign} {guessed} -> p" if direction == "infix-prefix",
            ]);
        }
        moves.extend(lines![
            "p ε C -> p {{)}}" if direction == "prefix-infix",
            "p ) D -> p" if direction.starts_with("infix"),
            "p - E -> p N E" if has_unary && is_late,
            "p ε N -> p {{-}}" if has_unary && is_late,
            "p - E -> p E {{-}}" if has_unary && !is_late,
        ]);
        moves.extend(t["operands"].chars().map(|a| format!("p {a} E -> p {{{a}}}")));
        [moves, lines!["p $ Z -> f Z"]].concat()
    },
};

fn signs(t: &Translation) -> &'static str {
    if t["operators"] == *"both" { "+*" } else { "+" }
}

/// Reads one expression by recursive descent, and gives it in the target form.
fn convert(t: &Translation, letters: &mut std::str::Chars) -> Option<String> {
    let (source, target) = t["direction"].split_once('-')?;
    let (sign, left, right) = match (letters.next()?, source) {
        (operand @ ('a' | 'b'), _) => return Some(operand.into()),
        ('-', _) if target == "postfix" => return Some(convert(t, letters)? + "-"),
        ('-', _) => return Some(format!("-{}", convert(t, letters)?)),
        (sign, "prefix") => (sign, convert(t, letters)?, convert(t, letters)?),
        ('(', _) => {
            let (left, sign, right) = (convert(t, letters)?, letters.next()?, convert(t, letters)?);
            letters.next().filter(|&last| last == ')').map(|_| (sign, left, right))?
        }
        _ => return None,
    };
    signs(t).contains(sign).then(|| match target {
        "prefix" => format!("{sign}{left}{right}"),
        "infix" => format!("({left}{sign}{right})"),
        _ => format!("{left}{right}{sign}"),
    })
}
