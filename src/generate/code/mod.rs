//! Random flow graphs and programs.

mod assignment;
mod expression;
mod flow;
mod program;
mod routine;

pub use assignment::{AssignmentPlan, arrays, assignment};
pub use expression::{ExpressionPlan, expression, fewest_operations};
pub use flow::{FlowPlan, flow_graph};
pub use program::{ProgramPlan, program};
pub use routine::{RoutinePlan, routine};

use super::Stream;
use crate::theory::code::{Operand, Operator};

/// Names for variables. The other letters look like digits, or mean something else on the page.
const LETTERS: &str = "abcdefghmnpquvwxyz";

fn letter(index: usize) -> String {
    LETTERS
        .chars()
        .nth(index)
        .map_or_else(|| format!("z{}", index + 1 - LETTERS.len()), String::from)
}

fn operator(stream: &mut Stream) -> Operator {
    use Operator::{Add, Divide, Multiply, Subtract};
    *stream.weighted(&[(4, Add), (3, Subtract), (4, Multiply), (1, Divide)])
}

fn constant(value: usize) -> Operand {
    Operand::Constant(value.to_string())
}
