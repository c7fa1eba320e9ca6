//! Tidy trees, after Reingold and Tilford: subtrees as close as their outlines allow, and each
//! parent centred over its children.

use super::{MOST_NODES, labels, legible, straight};
use crate::figure::plane::point;
use crate::figure::{Arc, Drawing, Node, Tree, Vertex};

/// The size of the type, the radius of a node, the white between nodes, and the height of a level.
struct Scale(f64, f64, f64, f64);

const SCALES: [Scale; 6] = [
    Scale(10.0, 8.5, 19.0, 29.0),
    Scale(10.0, 8.5, 24.0, 38.0),
    Scale(9.0, 7.5, 13.0, 32.0),
    Scale(8.0, 6.5, 11.0, 25.0),
    Scale(8.0, 6.5, 9.0, 42.0),
    Scale(8.0, 6.0, 4.0, 42.0),
];

/// A subtree with its root at x = 0.
struct Placed<'a> {
    /// In pre-order: each node, its parent's index, its x and its depth.
    nodes: Vec<(&'a Tree, Option<usize>, f64, usize)>,
    /// The leftmost and rightmost ink at each depth.
    outline: Vec<(f64, f64)>,
}

pub fn lay_out(tree: &Tree) -> Option<Drawing> {
    if size(tree) > MOST_NODES {
        return None;
    }
    SCALES.iter().find_map(|scale| {
        let nodes = place(tree, scale).nodes;
        let at = |&(node, _, x, depth): &(&Tree, _, f64, usize)| {
            vertex(node, scale).at(point(x, depth as f64 * scale.3))
        };
        let mut drawing = Drawing { vertices: nodes.iter().map(at).collect(), arcs: Vec::new() };
        for (child, &(_, parent, ..)) in nodes.iter().enumerate() {
            let Some(parent) = parent else { continue };
            let path = straight(&drawing.vertices[parent], &drawing.vertices[child]);
            drawing.arcs.push(Arc { directed: false, ..Arc::arrow(Some(parent), child, path) });
        }
        for (index, &(node, ..)) in nodes.iter().enumerate() {
            if let Some(note) = &node.note {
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
    Vertex::round(&Node::new(tree.label.clone()), scale.0, scale.1)
}

fn place<'a>(tree: &'a Tree, scale: &Scale) -> Placed<'a> {
    let note = tree.note.as_ref().map_or(0.0, |note| (note.width() * 8.0 - 3.0).max(0.0));
    let half = vertex(tree, scale).rect.size().x / 2.0 + note / 2.0;
    let mut nodes = vec![(tree, None, 0.0, 0)];
    let mut outline: Vec<(f64, f64)> = Vec::new();
    let mut last = 0.0;
    for child in tree.children.iter().map(|child| place(child, scale)) {
        let gaps =
            outline.iter().zip(&child.outline).map(|(left, right)| left.1 - right.0 + scale.2);
        last = gaps.fold(0.0, f64::max);
        let first = nodes.len();
        nodes.extend(child.nodes.iter().map(|&(node, parent, x, depth)| {
            (node, Some(parent.map_or(0, |parent| first + parent)), x + last, depth + 1)
        }));
        for (depth, &(left, right)) in child.outline.iter().enumerate() {
            match outline.get_mut(depth) {
                Some(level) => level.1 = right + last,
                None => outline.push((left + last, right + last)),
            }
        }
    }
    nodes[1..].iter_mut().for_each(|node| node.2 -= last / 2.0);
    let below = outline.iter().map(|(left, right)| (left - last / 2.0, right - last / 2.0));
    Placed { nodes, outline: [(-half, half)].into_iter().chain(below).collect() }
}
