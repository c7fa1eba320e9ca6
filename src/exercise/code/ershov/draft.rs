//! An expression that needs more registers than it is given.

use crate::exercise::code::{nearest, registers};
use crate::exercise::generator::Case;
use crate::exercise::{Constraints, Difficulty};
use crate::generate::Stream;
use crate::generate::code::{ExpressionPlan, expression, fewest_operations};
use crate::notation::code::write_program;
use crate::theory::code::{Call, Expression, Tree};

/// The greatest number that a difficulty has.
const GREATEST_NUMBER: usize = 5;

/// Each number of the root that the constraints leave room for is drawn equally often.
pub fn cases(constraints: &Constraints) -> Vec<Case> {
    let least = |metric| *constraints.range(metric).start();
    let set = constraints.setting("registers").and_then(|value| value.parse().ok());
    let registers = set.unwrap_or(least("registers")).max(2);
    // The smallest tree of a number has no negation, and no node with unequal children.
    let extra = least("unequal").saturating_add(least("negations"));
    let room = constraints.range("operations").end().saturating_sub(extra);
    let fits = |&number: &usize| {
        fewest_operations(number) <= room
            && (number > registers || constraints.flag("stores") == Some(false))
    };
    let numbers = constraints.range("number").take_while(|&number| number <= GREATEST_NUMBER);
    numbers.filter(fits).map(|number| Case::new(1).require("number", number..=number)).collect()
}

pub fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let (number, operations) =
        (constraints.size("number", stream), constraints.size("operations", stream));
    let spare = operations.checked_sub(fewest_operations(number))?;
    let percent = match constraints.difficulty {
        Difficulty::Easy => 15,
        Difficulty::Medium => 25,
        Difficulty::Hard => 50,
    };
    let negations =
        nearest(constraints, "negations", usize::from(spare > 1 && stream.chance(percent)));
    let plan = ExpressionPlan { number, binary: operations.checked_sub(negations)?, negations };

    let may_store = constraints.flag("stores") != Some(false);
    let usual = if may_store { 2..=number.saturating_sub(1) } else { number..=number };
    let r = registers(stream, constraints, usual).max(2);
    // With enough registers the last question would repeat the one before it.
    if r >= number && may_store && number < *constraints.range("number").end() {
        return None;
    }
    let is_asked = r < number || *constraints.range("registers").start() > 0;
    let program = expression(stream, plan)?;

    // The algorithm may store a value that could stay in a register. Once is instructive; more
    // often, it makes the code look silly.
    let tree = Expression::of(&program).ok()?.tree;
    let calls = Call::generate(&tree, r);
    let needless = calls.preorder().iter().filter(|call| call.stores_needlessly()).count();
    let allowed =
        usize::from(stream.chance(40)) + constraints.range("stores").start().saturating_sub(1);
    let is_bushy = height(&tree) <= (number + 1).max(operations / 2 + 1);
    (is_bushy && needless <= allowed).then(|| write_program(&program, is_asked.then_some(r)))
}

fn height(tree: &Tree) -> usize {
    tree.children().iter().map(|child| height(child) + 1).max().unwrap_or(0)
}
