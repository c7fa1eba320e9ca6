//! Tidy trees of round nodes, at the largest scale that is legible.

use super::tidy::{PlacedNode, PlacedTree};
use super::{MOST_NODES, labels, legible, straight};
use crate::figure::plane::point;
use crate::figure::{Arc, Drawing, Node, Tree, Vertex};

struct Scale {
    size: f64,
    radius: f64,
    /// The space between two nodes of a level.
    across: f64,
    /// The height of a level.
    down: f64,
}

const SCALES: [Scale; 6] = [
    Scale { size: 10.0, radius: 8.5, across: 19.0, down: 29.0 },
    Scale { size: 10.0, radius: 8.5, across: 24.0, down: 38.0 },
    Scale { size: 9.0, radius: 7.5, across: 13.0, down: 32.0 },
    Scale { size: 8.0, radius: 6.5, across: 11.0, down: 25.0 },
    Scale { size: 8.0, radius: 6.5, across: 9.0, down: 42.0 },
    Scale { size: 8.0, radius: 6.0, across: 4.0, down: 42.0 },
];

pub fn lay_out(tree: &Tree) -> Option<Drawing> {
    if size(tree) > MOST_NODES {
        return None;
    }
    SCALES.iter().find_map(|scale| {
        let nodes = place(tree, scale).nodes;
        let at = |placed: &PlacedNode<&Tree>| {
            vertex(placed.node, scale).at(point(placed.x, placed.level as f64 * scale.down))
        };
        let mut drawing = Drawing { vertices: nodes.iter().map(at).collect(), arcs: Vec::new() };
        for (child, placed) in nodes.iter().enumerate() {
            let Some(parent) = placed.parent else { continue };
            let path = straight(&drawing.vertices[parent], &drawing.vertices[child]);
            drawing.arcs.push(Arc { directed: false, ..Arc::arrow(Some(parent), child, path) });
        }
        for (index, placed) in nodes.iter().enumerate() {
            if let Some(note) = &placed.node.note {
                labels::place_note(&mut drawing, index, note, point(1.0, 0.0))?;
            }
        }
        legible(drawing)
    })
}

fn size(tree: &Tree) -> usize {
    1 + tree.children.iter().map(size).sum::<usize>()
}

fn vertex(tree: &Tree, scale: &Scale) -> Vertex {
    Vertex::round(&Node::new(tree.label.clone()), scale.size, scale.radius)
}

fn place<'a>(tree: &'a Tree, scale: &Scale) -> PlacedTree<&'a Tree> {
    let note = tree.note.as_ref().map_or(0.0, |note| (note.width() * 8.0 - 3.0).max(0.0));
    let half = vertex(tree, scale).rect.size().x / 2.0 + note / 2.0;
    let children = tree.children.iter().map(|child| place(child, scale)).collect();
    PlacedTree::new(tree, (-half, half), children, scale.across)
}
