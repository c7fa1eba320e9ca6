//! Tidy trees of boxes. If the page is too narrow, the recursive child of a list, as the second L
//! in L → E L, is drawn some levels lower, so that its subtree fits under that of its sibling.

use super::tidy::{PlacedNode, PlacedTree};
use super::{MOST_NODES, legible};
use crate::figure::check::PASSING;
use crate::figure::plane::point;
use crate::figure::{Arc, Decorated, Drawing, Label, Node, Path, Point, Rect, Vertex};

/// The distance between baselines, in ems.
const LEADING: f64 = 1.2;
const PADDING: f64 = 3.0;

#[derive(Clone, Copy)]
struct Scale {
    size: f64,
    /// The space between two nodes of a level, and between two levels.
    across: f64,
    down: f64,
    /// How much steeper edges are than they must be.
    steep: f64,
    /// The most levels by which the rest of a list is lowered.
    drop: usize,
}

pub fn lay_out(tree: &Decorated) -> Option<Drawing> {
    if count(tree) > MOST_NODES {
        return None;
    }
    let scales = (0..=4).flat_map(|drop| {
        let tries = [
            (9.0, 12.0, 14.0, 1.1),
            (8.0, 8.0, 11.0, 1.1),
            (8.0, 5.0, 9.0, 1.05),
            (8.0, 6.0, 9.0, 1.6),
        ];
        tries.map(|(size, across, down, steep)| Scale { size, across, down, steep, drop })
    });
    scales.map(|scale| draw(place(tree, scale), scale)).find_map(legible)
}

fn count(tree: &Decorated) -> usize {
    1 + tree.children.iter().map(count).sum::<usize>()
}

/// A box with its top at y = 0, or a circle for a leaf with no lines.
fn vertex(tree: &Decorated, size: f64) -> Vertex {
    let mut vertex = Vertex::round(&Node::new(tree.label.clone()), size, size - 2.0);
    let lines = [&tree.label].into_iter().chain(&tree.inherited).chain(&tree.synthesised);
    let top = |line: usize| 1.0 + line as f64 * LEADING * size;
    let on_line = |(line, math)| {
        let label = Label::new(math, size);
        let by = point(0.0, top(line) + 0.88 * size) - label.anchor();
        Label { rect: label.rect.moved(by), ..label }
    };
    let texts: Vec<Label> = lines.enumerate().map(on_line).collect();
    if texts.len() == 1 {
        return vertex.at(point(0.0, size - 2.0));
    }
    let half = texts.iter().map(|text| text.rect.max.x).fold(0.0, f64::max) + PADDING;
    let rect = Rect { min: point(-half, 0.0), max: point(half, top(texts.len()) + 1.0) };
    let above = 1 + tree.inherited.len();
    let grey = Rect { min: point(-half, top(above)), ..rect };
    vertex.shade = (!tree.synthesised.is_empty()).then_some((grey, above));
    Vertex { rect, radius: 0.0, texts, ..vertex }
}

fn place(tree: &Decorated, scale: Scale) -> PlacedTree<Vertex> {
    let mut children: Vec<PlacedTree<Vertex>> =
        tree.children.iter().map(|child| place(child, scale)).collect();
    let alike = (0..children.len()).filter(|&child| tree.children[child].label == tree.label);
    if let Some(rest) = alike.max_by_key(|&child| children[child].outline.len()) {
        let others = (0..children.len()).filter(|&child| child != rest);
        let tallest = others.map(|child| children[child].outline.len() - 1).max();
        children[rest].lower(scale.drop.min(tallest.unwrap_or(0)));
    }
    let vertex = vertex(tree, scale.size);
    let own = (vertex.rect.min.x, vertex.rect.max.x);
    PlacedTree::new(vertex, own, children, scale.across)
}

/// Where the edge to each node leaves its parent. Edges leave a box side by side.
fn starts(nodes: &[PlacedNode<Vertex>]) -> Vec<(usize, usize, Point)> {
    let mut starts = Vec::new();
    for (parent, PlacedNode { node: vertex, x, .. }) in nodes.iter().enumerate() {
        let children =
            Vec::from_iter((0..nodes.len()).filter(|&c| nodes[c].parent == Some(parent)));
        for (rank, &child) in children.iter().enumerate() {
            let share = (rank as f64 + 0.5) / children.len() as f64 - 0.5;
            let start = match vertex.texts.len() {
                1 => vertex.border(point(2.0 * share, 1.0).unit()),
                _ => point(share * vertex.rect.size().x, vertex.rect.max.y),
            };
            starts.push((parent, child, start + point(*x, 0.0)));
        }
    }
    starts
}

/// The space under a level that lets an edge from `from` to `to` clear the nodes that it passes.
fn steep_enough(
    nodes: &[PlacedNode<Vertex>],
    level: usize,
    height: f64,
    (from, to): (f64, f64),
) -> f64 {
    let run = (to - from).abs();
    let need = |placed: &PlacedNode<Vertex>| {
        let (end, other, spare) = match placed.level.checked_sub(level)? {
            0 => (from, to, height - placed.node.rect.max.y),
            1 => (to, from, 0.0),
            _ => return None,
        };
        let distance = (placed.x - end) * (other - end).signum() - placed.node.rect.max.x;
        (distance > 0.0 && distance < run).then(|| (PASSING + 0.5 - spare) * run / distance)
    };
    nodes.iter().filter_map(need).fold(0.16 * run, f64::max)
}

fn draw(PlacedTree { nodes, outline }: PlacedTree<Vertex>, scale: Scale) -> Drawing {
    let (mut heights, mut gaps) = (vec![0.0f64; outline.len()], vec![scale.down; outline.len()]);
    nodes.iter().for_each(|s| heights[s.level] = heights[s.level].max(s.node.rect.max.y));
    let starts = starts(&nodes);
    for &(parent, child, start) in &starts {
        let level = nodes[parent].level;
        let needed = steep_enough(&nodes, level, heights[level], (start.x, nodes[child].x));
        gaps[level] = gaps[level].max(needed * scale.steep);
    }
    let top = |level: usize| heights[..level].iter().chain(&gaps[..level]).sum::<f64>();
    let at = |placed: &PlacedNode<Vertex>| {
        let mut vertex = placed.node.clone();
        vertex.shift(point(placed.x, top(placed.level)));
        vertex
    };
    // An edge slants only between two levels, and is upright beside the nodes of one.
    let edge = |&(parent, child, start): &(usize, usize, Point)| {
        let (level, below) = (nodes[parent].level, &nodes[child]);
        let mut corners = vec![start + point(0.0, top(level))];
        if heights[level] - start.y > 3.0 {
            corners.push(point(start.x, top(level) + heights[level]));
        }
        corners.extend((below.level > level + 1).then(|| point(below.x, top(level + 1))));
        corners.push(point(below.x, top(below.level)));
        Arc { directed: false, ..Arc::arrow(Some(parent), child, Path::rounded(&corners, 3.0)) }
    };
    Drawing { vertices: nodes.iter().map(at).collect(), arcs: starts.iter().map(edge).collect() }
}
