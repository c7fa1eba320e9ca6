//! Left factoring within a regular expression.

use super::Expression;
use crate::theory::collections::classes;
use crate::theory::grammar::Symbol;
use crate::theory::regular::Repetition;

/// How many subexpressions may be visited, since a row of optional parts doubles at each.
const FUEL: usize = 500;

/// The same language, with common prefixes written once.
pub fn factored(expression: &Expression) -> Expression {
    visit(expression, &mut { FUEL })
}

/// The symbols that can stand first in some factors, and whether all of them can be left out.
pub(super) fn leading(factors: &[Expression]) -> (Vec<Symbol>, bool) {
    let mut symbols = Vec::new();
    let all_may_vanish = factors.iter().all(|factor| {
        let mut through = |operands: &[Expression]| {
            let (first, may_vanish) = leading(operands);
            symbols.extend(first);
            may_vanish
        };
        match factor {
            Expression::Sequence(inner) => through(inner),
            Expression::Choice(all) => all.chunks(1).filter(|one| through(one)).count() > 0,
            Expression::Repeat(repetition, _) => {
                through(factor.operands()) || repetition.may_skip()
            }
            Expression::Symbol(symbol) => {
                symbols.push(*symbol);
                false
            }
        }
    });
    (symbols, all_may_vanish)
}

fn begin_together(a: &[Expression], b: &[Expression]) -> bool {
    let theirs = leading(b).0;
    leading(a).0.iter().any(|symbol| theirs.contains(symbol))
}

/// Expands the first factor: `(x | y) z` gives the rows `x z` and `y z`, and `x+ z` gives `x x* z`.
fn expanded(factors: &[Expression]) -> Vec<Vec<Expression>> {
    let firsts = match factors.first() {
        Some(Expression::Choice(alternatives)) => alternatives.clone(),
        Some(Expression::Repeat(Repetition::Optional, x)) => vec![*x.clone(), Expression::EPSILON],
        Some(Expression::Repeat(Repetition::Plus, x)) => {
            vec![Expression::sequence([*x.clone(), x.clone().repeated(Repetition::Star)])]
        }
        _ => return vec![factors.to_vec()],
    };
    firsts.into_iter().map(|first| [&first.into_factors(), &factors[1..]].concat()).collect()
}

fn visit(expression: &Expression, fuel: &mut usize) -> Expression {
    let Some(left) = fuel.checked_sub(1) else { return expression.clone() };
    *fuel = left;
    match expression {
        Expression::Symbol(_) => expression.clone(),
        Expression::Repeat(repetition, operand) => visit(operand, fuel).repeated(*repetition),
        Expression::Choice(all) => {
            factored_choice(all.iter().map(|a| a.clone().into_factors()).collect(), fuel)
        }
        Expression::Sequence(factors) => {
            let Some((first, rest)) = factors.split_first() else { return Expression::EPSILON };
            let tail = |from: usize, fuel: &mut usize| {
                visit(&Expression::sequence(rest[from..].to_vec()), fuel)
            };
            match first {
                Expression::Repeat(Repetition::Star, x) if rest.first() == Some(x) => {
                    Expression::sequence([x.clone().repeated(Repetition::Plus), tail(1, fuel)])
                }
                Expression::Choice(_) | Expression::Repeat(Repetition::Optional, _)
                    if leading(&factors[..1]).1 && begin_together(&factors[..1], rest) =>
                {
                    factored_choice(expanded(factors), fuel)
                }
                _ => Expression::sequence([visit(first, fuel), tail(0, fuel)]),
            }
        }
    }
}

/// The choice among rows of factors, with each common first factor written once.
fn factored_choice(rows: Vec<Vec<Expression>>, fuel: &mut usize) -> Expression {
    let hides_prefix = |row: &[Expression]| {
        rows.iter().any(|other| other.first() != row.first() && begin_together(row, other))
    };
    let spelled =
        rows.iter().flat_map(|r| if hides_prefix(r) { expanded(r) } else { vec![r.clone()] });
    let mut groups = classes(spelled, |a, b| a.first() == b.first());
    let is_optional = groups.iter().any(|group| group[0].is_empty());
    groups.retain(|group| !group[0].is_empty());
    let choice = Expression::choice(groups.iter().map(|group| {
        if let [only] = &group[..] {
            return visit(&Expression::sequence(only.clone()), fuel);
        }
        let rests =
            Expression::choice(group.iter().map(|row| Expression::sequence(row[1..].to_vec())));
        Expression::sequence([visit(&group[0][0], fuel), visit(&rests, fuel)])
    }));
    match is_optional {
        true if groups.is_empty() => Expression::EPSILON,
        true => choice.repeated(Repetition::Optional),
        false => choice,
    }
}
