//! Turns a graph or a tree into plain geometry, and checks that the result is legible.

mod check;
mod diagram;
mod drawing;
mod layout;
mod path;
mod plane;
#[cfg(test)]
mod tests;

#[cfg(test)]
pub use check::check;
pub use diagram::{
    Arrangement, Cell, Decorated, Dependencies, Diagram, Edge, Graph, Node, Part, Stroke, Tree,
};
pub use drawing::{Arc, Drawing, Label, Vertex};
pub use layout::lay_out;
pub use path::{Cubic, Path};
pub use plane::{Point, Rect};

/// The room for a figure on a page, in points: the width inside the frame of a result, and most of
/// the height.
pub const MAX_WIDTH: f64 = 456.0;
pub const MAX_HEIGHT: f64 = 640.0;
