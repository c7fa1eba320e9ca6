//! The members of the family `postfix` that go from postfix to infix form, with the fewest
//! parentheses. The second operator binds more tightly than the first.

use super::Member;
use crate::generate::Stream;

/// Operators have precedence 1 and 2, and an identifier 3.
pub fn grammar(member: &Member) -> String {
    let is_left = member.get("associativity") == "left";
    let production = |(sign, own): (&str, usize)| {
        // The least precedence with which each operand needs no parentheses.
        let [left, right] = if is_left { [own, own + 1] } else { [own + 1, own] };
        let joined = format!("t1 || '{sign}' || t2");
        let enclosed_if =
            |test: &str| format!("t0 = if {test} then '(' || {joined} || ')' else {joined}");
        let rules = match member.get("method") {
            "inherited" => {
                format!("c1 = {left}; c2 = {right}; {}", enclosed_if(&format!("c0 > {own}")))
            }
            "two-sweeps" => {
                let [left, right] = [(1, left), (2, right)].map(|(operand, least)| match least {
                    1 => format!("w{operand} = false"),
                    _ => format!("w{operand} = p{operand} < {least}"),
                });
                format!("p0 = {own}; {left}; {right}; {}", enclosed_if("w0"))
            }
            _ => {
                // `t`, `m` and `f` are the forms that may stand where precedence 1, 2 and 3 is needed.
                let [left, right] = [left, right].map(|least| ["t", "m", "f"][least - 1]);
                let others = match own {
                    1 => "m0 = '(' || t0 || ')'; f0 = m0",
                    _ => "m0 = t0; f0 = '(' || t0 || ')'",
                };
                format!("t0 = {left}1 || '{sign}' || {right}2; {others}")
            }
        };
        format!("E0 -> E1 E2 {sign} {{ {rules} }}")
    };
    let [weak, strong] = member.operators();
    let [weak, strong] = [(weak, 1), (strong, 2)].map(production);
    let (root, leaf) = match member.get("method") {
        "inherited" => ("c1 = 1", ""),
        "two-sweeps" => ("w1 = false", "p0 = 3"),
        _ => ("", "m0 = t0; f0 = t0"),
    };
    format!("S0 -> E1 {{ {root}; t0 = t1 }}\n{weak}\n{strong}\nE0 -> id {{ t0 = id.n; {leaf} }}")
}

pub fn word(member: &Member, stream: &mut Stream, values: usize) -> String {
    let nodes = values / if member.get("method") == "inherited" { 2 } else { 3 };
    let operands = (nodes / 2 + 1).clamp(2, 8);
    let mut parts = Vec::from_iter(('a'..='z').take(operands).map(String::from));
    while parts.len() > 1 {
        let at = stream.below(parts.len() - 1);
        let right = parts.remove(at + 1);
        parts[at] = format!("{} {right} {}", parts[at], stream.pick(&member.operators()));
    }
    parts.remove(0)
}

/// Both operators come, some parentheses are needed and, if the word is long enough, some are not.
pub fn is_instructive(member: &Member, word: &[&str]) -> bool {
    let pairs = translation(member, word).iter().filter(|symbol| **symbol == "(").count();
    let inner_operations = word.len() / 2 - 1;
    member.operators().iter().all(|sign| word.contains(sign))
        && (1..inner_operations.max(2)).contains(&pairs)
}

/// Writes every pair of parentheses, then drops each one without which the expression reads the same.
pub fn translation<'a>(member: &Member, word: &[&'a str]) -> Vec<&'a str> {
    // Each symbol comes with the place of the operator whose parenthesis it is, if it is one.
    let mut stack: Vec<Vec<(&str, Option<usize>)>> = Vec::new();
    for (place, &symbol) in word.iter().enumerate() {
        let mut part = vec![(symbol, None)];
        if member.operators().contains(&symbol) {
            let both = stack.split_off(stack.len() - 2);
            let [open, close] = ["(", ")"].map(|sign| [(sign, Some(place))]);
            part = [&open[..], &both[0], &part, &both[1], &close].concat();
        }
        stack.push(part);
    }
    let mut infix = stack.remove(0);
    for place in 0..word.len() {
        let without = Vec::from_iter(infix.iter().copied().filter(|s| s.1 != Some(place)));
        if to_postfix(member, without.iter().map(|s| s.0)) == word {
            infix = without;
        }
    }
    infix.into_iter().map(|(symbol, _)| symbol).collect()
}

/// Dijkstra's shunting-yard algorithm.
fn to_postfix<'a>(member: &Member, infix: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    let (signs, is_left) = (member.operators(), member.get("associativity") == "left");
    let precedence = |symbol: &str| signs.iter().position(|sign| *sign == symbol);
    let (mut output, mut waiting) = (Vec::new(), Vec::new());
    for symbol in infix {
        match (symbol, precedence(symbol)) {
            ("(", _) => waiting.push(symbol),
            (")", _) => {
                output.extend(std::iter::from_fn(|| waiting.pop().filter(|&top| top != "(")))
            }
            (_, None) => output.push(symbol),
            (_, own) => {
                let goes_first =
                    |top: &mut &str| precedence(top) > own || is_left && precedence(top) == own;
                output.extend(std::iter::from_fn(|| waiting.pop_if(goes_first)));
                waiting.push(symbol);
            }
        }
    }
    output.extend(waiting.into_iter().rev());
    output
}
