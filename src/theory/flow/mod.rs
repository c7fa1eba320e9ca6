//! Flow graphs.

mod dominators;
mod graph;
mod search;
#[cfg(test)]
pub mod tests;

pub use dominators::{Climb, Dominators, Frontiers, Update};
pub use graph::{FlowGraph, NodeId, NodeSet};
pub use search::{EdgeClass, Search};
