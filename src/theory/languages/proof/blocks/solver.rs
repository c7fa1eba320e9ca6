//! Small natural numbers that meet some linear constraints, found by backtracking.

use crate::theory::languages::{Constraint, Quantity, Sum, Test};

/// The largest value that is tried for a variable.
const LARGEST: i64 = 9;

/// A number for each variable.
pub(super) struct Values(Vec<(Quantity, i64)>);

impl Values {
    /// The value of a sum without its constant.
    pub fn of_terms(&self, sum: &Sum) -> i64 {
        self.0.iter().map(|&(variable, value)| sum.coefficient(variable) * value).sum()
    }
}

/// A constraint with a coefficient for each variable in order, which is quicker to evaluate.
#[derive(Clone)]
struct Row {
    coefficients: Vec<i64>,
    constant: i64,
    test: Test,
}

impl Row {
    fn holds(&self, values: &[i64]) -> bool {
        let terms: i64 = self.coefficients.iter().zip(values).map(|(c, value)| c * value).sum();
        self.test.passes(terms + self.constant)
    }
}

/// The lexicographically first values of `variables` that meet all the constraints.
pub(super) fn first_solution(
    variables: &[Quantity],
    constraints: impl IntoIterator<Item = Constraint>,
) -> Option<Values> {
    // `decided[n]` has the rows that can be checked as soon as the first n variables have values.
    let mut decided = vec![Vec::new(); variables.len() + 1];
    for Constraint { sum, test } in constraints {
        let coefficients: Vec<i64> = variables.iter().map(|&v| sum.coefficient(v)).collect();
        let needed = coefficients.iter().rposition(|&c| c != 0).map_or(0, |last| last + 1);
        decided[needed].push(Row { coefficients, constant: sum.constant, test });
    }
    let mut values = Vec::new();
    let is_found = complete(&mut values, variables.len(), &decided);
    is_found.then(|| Values(variables.iter().copied().zip(values).collect()))
}

/// Extends the values of the first few variables to all `count` of them, and returns whether it
/// can.
fn complete(values: &mut Vec<i64>, count: usize, decided: &[Vec<Row>]) -> bool {
    if !decided[values.len()].iter().all(|row| row.holds(values)) {
        return false;
    }
    if values.len() == count {
        return true;
    }
    for value in 0..=LARGEST {
        values.push(value);
        if complete(values, count, decided) {
            return true;
        }
        values.pop();
    }
    false
}
