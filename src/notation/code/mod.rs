//! The text of flow graphs and programs.

pub mod arrays;
pub mod assignment;
mod cursor;
mod flow;
mod infix;
mod instruction;
mod program;
mod steps;
#[cfg(test)]
mod tests;
mod token;
mod write;

pub use flow::{read_flow_graph, write_flow_graph};
pub use program::{Listing, read_expression, read_program};
pub use steps::{read_machine_step, read_three_address_step};
pub use write::{write_instruction, write_machine, write_operand, write_program};
