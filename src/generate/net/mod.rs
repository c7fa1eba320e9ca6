//! Random extended grammars and nets, put together from the rules that teachers write.

mod idioms;
mod sketch;
mod walk;
#[cfg(test)]
pub mod wild;

pub use sketch::Sketch;
pub use walk::walk;
