//! An expression that needs more registers than it is given.

use crate::exercise::code::{nearest, registers};
use crate::exercise::{Constraints, Difficulty};
use crate::generate::Stream;
use crate::generate::code::{ExpressionPlan, expression, fewest_operations};
use crate::notation::code::write_program;
use crate::theory::code::{Call, Expression, Tree};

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

    // One store that a person would have avoided shows the rule; more only look foolish.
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
