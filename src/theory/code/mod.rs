//! Three-address programs, registers and code generation.

pub mod assignment;
mod colouring;
mod ershov;
mod interference;
mod liveness;
mod program;
pub mod run;
#[cfg(test)]
pub mod tests;
mod tree;

pub use colouring::Colouring;
pub use ershov::{Call, Machine};
pub use interference::Interference;
pub use liveness::{Liveness, Update};
pub use program::{
    Instruction, Line, Operand, Operator, Program, Relation, Value, Variable, Variables,
};
pub use tree::{Expression, Form, NoTree, Tree};
