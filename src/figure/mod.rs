//! A graph or tree to plain geometry, and the check that it is legible.

mod diagram;

pub use diagram::{Arrangement, Diagram, Edge, Graph, Node, Part, Stroke, Tree};
