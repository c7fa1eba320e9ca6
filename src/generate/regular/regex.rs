//! Regular expressions such as a teacher writes.

use super::tidy::is_tidy;
use crate::generate::Stream;
use crate::notation::regular::regex::{Associativity, Syntax, Token, spell};
use crate::theory::regular::{Operator, Regex, Repetition};

/// What a regex is made of.
#[derive(Debug, Clone)]
pub struct RegexPlan {
    /// Occurrences of letters.
    pub letters: usize,
    /// How many different ones.
    pub alphabet: usize,
    /// The other binary operators are concatenations.
    pub unions: usize,
    pub repetitions: Vec<Repetition>,
    /// Whether one of the unions has ε as an alternative.
    pub has_epsilon: bool,
    /// A run of one operator is associated so that this syntax needs no parentheses for it.
    pub syntax: Syntax,
}

/// A regex in which every part counts, or none if this try came out badly.
pub fn regex(plan: &RegexPlan, stream: &mut Stream) -> Option<Regex> {
    let joins = plan.letters.checked_sub(1)?;
    let unions = plan.unions.checked_sub(usize::from(plan.has_epsilon))?;
    if unions > joins || !(1..=plan.letters).contains(&plan.alphabet) {
        return None;
    }
    let alphabet: Vec<char> = ('a'..='z').take(plan.alphabet).collect();
    let mut letters = alphabet.clone();
    letters.resize_with(plan.letters, || *stream.pick(&alphabet));
    stream.shuffle(&mut letters);

    // Each step joins two neighbours, until one tree is left. Step 0 only wraps letters.
    let mut is_union: Vec<bool> = (0..joins).map(|index| index < unions).collect();
    stream.shuffle(&mut is_union);
    let mut forest: Vec<Regex> = letters.into_iter().map(Regex::Letter).collect();
    let mut stars: Vec<(usize, Repetition)> = Vec::new();
    for &repetition in &plan.repetitions {
        // A repeated letter is common, and a star around everything is rare.
        let weight = |step| {
            if step == 0 {
                5
            } else if step == joins {
                1
            } else {
                3
            }
        };
        let steps: Vec<(usize, usize)> = (0..=joins).map(|step| (weight(step), step)).collect();
        stars.push((*stream.weighted(&steps), repetition));
    }
    let epsilon_step = plan.has_epsilon.then(|| stream.below(joins.min(2)));
    for step in 0..=joins {
        let joined = step.checked_sub(1).map(|join| {
            let at = stream.below(forest.len() - 1);
            let (left, right) = (forest.remove(at), forest.remove(at));
            let operator = if is_union[join] { Operator::Union } else { Operator::Concat };
            forest.insert(at, chain(operator, [left, right], plan.syntax));
            at
        });
        let mut wrap = |wrapper: &dyn Fn(Regex) -> Regex| {
            let at = joined.unwrap_or_else(|| stream.below(forest.len()));
            forest[at] = wrapper(forest[at].clone());
        };
        for &(_, repetition) in stars.iter().filter(|star| star.0 == step) {
            wrap(&|regex| regex.repeated(repetition));
        }
        if epsilon_step == Some(step) {
            wrap(&|regex| chain(Operator::Union, [regex, Regex::Epsilon], plan.syntax));
        }
    }
    forest.pop().filter(|regex| !has_three_equal_letters(regex, plan) && is_tidy(regex))
}

/// Three equal letters in a row, where there are others to choose.
fn has_three_equal_letters(regex: &Regex, plan: &RegexPlan) -> bool {
    let is_run = |run: &[Token]| matches!(run[0], Token::Letter(_)) && run[1..] == [run[0]; 2];
    plan.alphabet > 1 && spell(regex, plan.syntax).windows(3).any(is_run)
}

/// Joins two regexes into one run of `operator`, associated as `syntax` does by itself.
pub(super) fn chain(operator: Operator, operands: [Regex; 2], syntax: Syntax) -> Regex {
    let mut members: Vec<Regex> =
        operands.iter().flat_map(|operand| operand.members(operator)).cloned().collect();
    let (join, side): (fn(Regex, Regex) -> Regex, _) = match operator {
        Operator::Union => (Regex::or, syntax.union),
        _ => (Regex::then, syntax.concat),
    };
    if operator == Operator::Union {
        // People write a|b rather than b|a, and ε last.
        let is_simple = members.iter().all(|member| member.operator().is_none());
        members.sort_by_key(|m| (*m == Regex::Epsilon, m.letters().next().filter(|_| is_simple)));
    }
    let members = members.into_iter();
    let joined = match side {
        Associativity::Left => members.reduce(join),
        Associativity::Right => members.rev().reduce(|right, left| join(left, right)),
    };
    joined.expect("two operands")
}
