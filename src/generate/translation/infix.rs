//! From infix expressions, under a given precedence and associativity, to forms that need neither.

use super::Sort::Choice;
use super::{Family, Parameter, Translation, braced, lines};

const SIDES: &[&str] = &["left", "right", "none"];

pub const FAMILY: Family = Family {
    name: "infix",
    parameters: &[
        Parameter::new("operators", Choice, &["times-first", "plus-first", "plus", "equal"]),
        Parameter::new("plus", Choice, SIDES),
        Parameter::new("times", Choice, SIDES),
        Parameter::new("parentheses", Choice, &["no", "yes", "kept", "floor", "call", "index"]),
        Parameter::added("empty", Choice, &["no", "yes"]),
        Parameter::new("operands", Choice, &["ab", "a"]),
        Parameter::new("unary", Choice, &["no", "minus", "factorial", "sign", "increment"]),
        Parameter::added("target", Choice, &["postfix", "separated", "calculator"]),
    ],
    translate,
    rules,
    moves,
};

/// The binary operators of each level of precedence and their associativity, the loosest first.
pub fn levels(t: &Translation) -> Vec<(&'static str, &str)> {
    let (plus, times) = (("+", &t["plus"]), ("*", &t["times"]));
    match &t["operators"] {
        "times-first" => vec![plus, times],
        "plus-first" => vec![times, plus],
        "equal" => vec![("+*", &t["plus"])],
        _ => vec![plus],
    }
}

/// Splits at the operator that is applied last.
fn translate(t: &Translation, word: &str) -> Option<String> {
    let binary = |left: String, sign: &str, right: &str| match &t["target"] {
        "separated" => format!("{left};{right}{sign}"),
        "calculator" => format!("{left}{sign}({right})"),
        _ => format!("{left}{right}{sign}"),
    };
    let is_outside = |&at: &usize| {
        word[..at].matches(['(', '[']).count() == word[..at].matches([')', ']']).count()
    };
    for (signs, side) in levels(t) {
        let places = word.match_indices(|c| signs.contains(c)).map(|found| found.0);
        let at = match (side, &Vec::from_iter(places.filter(is_outside))[..]) {
            (_, []) => continue,
            (_, &[at]) | ("left", &[.., at]) | ("right", &[at, ..]) => at,
            _ => return None,
        };
        let (left, right) = (translate(t, &word[..at])?, translate(t, &word[at + 1..])?);
        return Some(binary(left, &word[at..=at], &right));
    }
    let inside = |open: &str, close: char| match word.strip_prefix(open)?.strip_suffix(close)? {
        "" if t["empty"] == *"yes" => Some("0".to_owned()),
        inner => translate(t, inner),
    };
    if let Some(operand) = word.strip_prefix('-') {
        let is_allowed = t["unary"] == *"minus" || matches!(operand, "a" | "b");
        return Some(translate(t, operand).filter(|_| is_allowed)? + "-");
    } else if let Some(operand) = word.strip_suffix('!') {
        return Some(translate(t, operand)? + "!");
    } else if let Some(operand) = word.strip_suffix('i') {
        return Some(binary(translate(t, operand)?, "+", "1"));
    }
    match (word, &t["parentheses"]) {
        ("a" | "b", _) => Some(word.to_owned()),
        (_, "yes") => inside("(", ')'),
        (_, "kept") => Some(format!("({})", inside("(", ')')?)),
        (_, "floor") => Some(inside("[", ']')? + "h"),
        (_, "call") => Some(inside("g(", ')')? + "g"),
        (_, "index") => Some(format!("v{}@", inside("v[", ']')?)),
        _ => None,
    }
}

fn rules(t: &Translation) -> Vec<String> {
    let (levels, mut rules) = (levels(t), Vec::new());
    let names = if levels.len() == 1 { &["E", "F"][..] } else { &["E", "T", "F"] };
    for ((signs, side), names) in levels.into_iter().zip(names.windows(2)) {
        let (own, next) = (names[0], names[1]);
        let [left, right] = ["left", "right"].map(|at| if side == at { own } else { next });
        for sign in signs.chars() {
            let [before, after] = around_right_operand(t, sign).map(|word| braced(&word));
            rules.push(format!("{own} -> {left} {sign} {before} {right} {after}"));
        }
        rules.push(format!("{own} -> {next}"));
    }
    rules.extend(t["operands"].chars().map(|a| format!("F -> {a} {{{a}}}")));
    if t["unary"] == *"sign" {
        rules.extend(t["operands"].chars().map(|a| format!("F -> - {a} {{{a} -}}")));
    }
    rules.extend(lines!["F -> - F {{-}}" if t["unary"] == *"minus"]);
    rules.extend(postfix_operator(t).map(|(sign, output)| format!("F -> F {sign} {output}")));
    if let Some(Brackets { name, open, close, before, after }) = Brackets::of(t) {
        rules.extend(lines![
            "F -> {name} {open} {{{before}}} E {close} {{{after}}}",
            "F -> {name} {open} {close} {{{before} 0 {after}}}" if t["empty"] == *"yes",
        ]);
    }
    rules
}

/// Dijkstra's shunting yard, with a state for each symbol that may empty part of the stack.
fn moves(t: &Translation) -> Vec<String> {
    let (levels, brackets) = (levels(t), Brackets::of(t));
    let signs_of = |levels: &[(&str, &str)]| String::from_iter(levels.iter().map(|level| level.0));
    let all_signs = signs_of(&levels);
    // The state in which an operator waits to be pushed, and its stack symbol.
    let state_of = |sign: char| if sign == '+' { 'r' } else { 's' };
    let symbol_of = |sign: char| if sign == '+' { 'P' } else { 'M' };
    // The moves that pop some binary operators, and any minus, which binds tightest.
    let pops = |state: char, signs: &str| {
        let pop = |sign: char| {
            let [_, after] = around_right_operand(t, sign);
            format!("{state} ε {} -> {state} {}", symbol_of(sign), braced(&after))
        };
        let minus = lines!["{state} ε N -> {state} {{-}}" if t["unary"] == *"minus"];
        Vec::from_iter(signs.chars().map(pop).chain(minus))
    };
    let mut moves = operand_moves(t);
    moves.extend(all_signs.chars().map(|sign| format!("q {sign} ε -> {}", state_of(sign))));
    moves.extend(brackets.iter().map(|brackets| format!("q {} ε -> t", brackets.close)));
    moves.extend(lines!["q $ ε -> u"]);
    for (rank, &(signs, side)) in levels.iter().enumerate() {
        let popped = signs_of(&levels[rank + usize::from(side != "left")..]);
        let waiting = signs_of(&levels[..rank + usize::from(side == "right")]);
        for sign in signs.chars() {
            let (state, own) = (state_of(sign), symbol_of(sign));
            let [before, _] = around_right_operand(t, sign).map(|word| braced(&word));
            let tops = waiting.chars().map(symbol_of).chain(brackets.iter().map(|_| 'A'));
            let push = |top| format!("{state} ε {top} -> p {top} {own} {before}");
            moves.extend(pops(state, &popped).into_iter().chain(tops.chain(['Z']).map(push)));
        }
    }
    if let Some(Brackets { after, .. }) = brackets {
        moves.extend([pops('t', &all_signs), lines!["t ε A -> q {{{after}}}"]].concat());
    }
    [moves, pops('u', &all_signs), lines!["u ε Z -> f Z"]].concat()
}

/// The moves that read an operand, an opening bracket or a unary operator.
fn operand_moves(t: &Translation) -> Vec<String> {
    let mut moves = Vec::from_iter(t["operands"].chars().map(|a| format!("p {a} ε -> q {{{a}}}")));
    if let Some(Brackets { name, open, close, before, after }) = Brackets::of(t) {
        let opening = if name.is_empty() { 'p' } else { 'o' };
        moves.extend(lines![
            "p {name} ε -> o" if !name.is_empty(),
            "{opening} {open} ε -> p A {{{before}}}",
            // In the state p, A is on top only just after an opening bracket.
            "p {close} A -> q {{0 {after}}}" if t["empty"] == *"yes",
        ]);
    }
    if t["unary"] == *"sign" {
        moves.extend(lines!["p - ε -> n"]);
        moves.extend(t["operands"].chars().map(|a| format!("n {a} ε -> q {{{a} -}}")));
    }
    moves.extend(lines!["p - ε -> p N" if t["unary"] == *"minus"]);
    moves.extend(postfix_operator(t).map(|(sign, output)| format!("q {sign} ε -> q {output}")));
    moves
}

/// What is written before and after the right operand of a binary operator.
fn around_right_operand(t: &Translation, sign: char) -> [String; 2] {
    match &t["target"] {
        "separated" => [";".into(), sign.into()],
        "calculator" => [format!("{sign}("), ")".into()],
        _ => [String::new(), sign.into()],
    }
}

/// The unary operator that follows its operand, if there is one, and its output.
fn postfix_operator(t: &Translation) -> Option<(char, String)> {
    match &t["unary"] {
        "factorial" => Some(('!', braced("!"))),
        "increment" => Some(('i', braced(&around_right_operand(t, '+').join("1")))),
        _ => None,
    }
}

/// How an expression is nested in another.
struct Brackets {
    /// The letter of a function or of an array, or nothing.
    name: &'static str,
    open: &'static str,
    close: &'static str,
    /// What is written before and after the nested expression.
    before: &'static str,
    after: &'static str,
}

impl Brackets {
    fn of(t: &Translation) -> Option<Self> {
        let [name, open, close, before, after] = match &t["parentheses"] {
            "yes" => ["", "(", ")", "", ""],
            "kept" => ["", "(", ")", "(", ")"],
            "floor" => ["", "[", "]", "", "h"],
            "call" => ["g", "(", ")", "", "g"],
            "index" => ["v", "[", "]", "v", "@"],
            _ => return None,
        };
        Some(Self { name, open, close, before, after })
    }
}
