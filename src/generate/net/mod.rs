//! Random extended grammars and nets, put together from the rules that teachers write.

mod idioms;
mod lookahead;
mod sketch;
mod walk;
#[cfg(test)]
pub mod wild;

pub use lookahead::{LookaheadPlan, with_lookahead};
pub use sketch::Sketch;
pub use walk::walk;
