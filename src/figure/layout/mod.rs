//! Layout. Each arrangement offers candidates, and only one that passes the check is kept.

mod boxes;
mod channels;
mod curves;
mod decorated;
mod dependencies;
mod labels;
mod lattice;
mod memo;
mod network;
mod order;
mod placement;
mod round;
mod thompson;
mod tidy;
mod tree;

use super::check::check;
use super::{Arc, Arrangement, Diagram, Drawing, Edge, Graph, Path, Point, Vertex};
use crate::formula::Math;

/// More nodes or edges than this do not fit a page, and are not tried.
const MOST_NODES: usize = 120;
const MOST_EDGES: usize = 120;
/// An automaton with more arcs than this for each node is not tried: the search would be long.
const MOST_DEGREE: usize = 6;

/// A legible drawing with its top left corner at the origin, if one is found.
pub fn lay_out(diagram: &Diagram) -> Option<Drawing> {
    memo::remembered(diagram, search)
}

fn search(diagram: &Diagram) -> Option<Drawing> {
    let mut drawing = match diagram {
        Diagram::Tree(tree) => tree::lay_out(tree),
        Diagram::Decorated(tree) => decorated::lay_out(tree),
        Diagram::Dependencies(graph) => dependencies::lay_out(graph),
        Diagram::Graph(graph) if !(1..=MOST_NODES).contains(&graph.nodes.len()) => None,
        Diagram::Graph(graph) => {
            let graph = &Graph { edges: merged(&graph.edges)?, ..graph.clone() };
            match &graph.arrangement {
                Arrangement::Automaton if graph.edges.len() > MOST_DEGREE * graph.nodes.len() => {
                    None
                }
                Arrangement::Automaton => network::automaton(graph),
                Arrangement::Flow => network::flow_graph(graph),
                Arrangement::Round => round::lay_out(graph),
                Arrangement::ItemSets => boxes::lay_out(graph),
                Arrangement::Thompson { part, whole } => {
                    thompson::lay_out(graph, part, *whole).or_else(|| network::automaton(graph))
                }
            }
        }
    }?;
    drawing.shift(Point::default() - drawing.bounds().min);
    Some(drawing)
}

/// One edge for each ordered pair of nodes, with the labels in a list.
fn merged(edges: &[Edge]) -> Option<Vec<Edge>> {
    let mut merged: Vec<Edge> = Vec::new();
    for edge in edges {
        match merged.iter_mut().find(|e| (e.from, e.to) == (edge.from, edge.to)) {
            Some(Edge { label: Some(label), .. }) => {
                *label = Math::list([label.clone()].into_iter().chain(edge.label.clone()));
            }
            Some(_) => {}
            None => merged.push(edge.clone()),
        }
        if merged.len() > MOST_EDGES {
            return None;
        }
    }
    Some(merged)
}

fn legible(drawing: Drawing) -> Option<Drawing> {
    check(&drawing).is_ok().then_some(drawing)
}

/// The straight line between the borders of two vertices.
fn straight(from: &Vertex, to: &Vertex) -> Path {
    let direction = (to.centre() - from.centre()).unit();
    Path::line(from.border(direction), to.border(direction * -1.0))
}

fn arc_of(edge: &Edge, path: Path) -> Arc {
    Arc::arrow(Some(edge.from), edge.to, path)
}

/// The arrow that marks an initial state, on its side `direction`.
fn start_arrow(vertex: &Vertex, direction: Point) -> Path {
    let tip = vertex.border(direction);
    Path::line(tip + direction * 14.0, tip)
}

/// Whether a single curve goes far out of its way, which another placement may well avoid.
fn is_detour(arc: &Arc) -> bool {
    let (length, chord) = (arc.path.length(), (arc.path.end() - arc.path.start()).length());
    arc.path.curves().len() == 1 && length > 120.0 && length > 1.25 * chord
}

/// The legible drawing with the fewest crossings, and of those the least `cost`, among some tries.
///
/// `patience(c)` is the number of tries after which a drawing with `c` crossings is good enough.
fn best_of(
    most_tries: usize,
    patience: impl Fn(usize) -> usize,
    mut attempt: impl FnMut(usize) -> Option<(Drawing, f64)>,
) -> Option<Drawing> {
    let mut best: Option<((usize, f64), Drawing)> = None;
    for index in 0..most_tries {
        if let Some((drawing, cost)) = attempt(index) {
            let score = (drawing.crossings(), cost);
            if best.as_ref().is_none_or(|(best, _)| score < *best) {
                best = legible(drawing).map(|drawing| (score, drawing)).or(best);
            }
        }
        let is_enough = |((crossings, _), drawing): &((usize, f64), Drawing)| {
            let has_detour = *crossings == 0 && drawing.arcs.iter().any(is_detour);
            index + 1 >= patience(*crossings) + if has_detour { 3 } else { 0 }
        };
        if best.as_ref().is_some_and(is_enough) {
            break;
        }
    }
    best.map(|(_, drawing)| drawing)
}
