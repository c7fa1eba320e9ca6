//! An undirected graph on a circle, in an order in which few chords cross.

use super::{arc_of, labels, legible, straight};
use crate::figure::plane::Point;
use crate::figure::{Arc, Drawing, Edge, Graph, Vertex};

const FONT_SIZE: f64 = 10.0;
const MOST_NODES: usize = 20;

pub fn lay_out(graph: &Graph) -> Option<Drawing> {
    let count = graph.nodes.len();
    if count > MOST_NODES {
        return None;
    }
    let positions = positions(graph);
    let vertices: Vec<Vertex> =
        graph.nodes.iter().map(|n| Vertex::round(n, FONT_SIZE, 9.5)).collect();
    let widest = vertices.iter().map(|vertex| vertex.rect.size().x).fold(0.0, f64::max);
    let step = 360.0 / count as f64;
    let snug = (widest + 22.0) / 2.0 / Point::heading(step.min(120.0) / 2.0).y;
    // On a wider circle a chord passes further from the nodes that it skips.
    [1.0, 1.15, 1.3, 1.5, 1.8, 2.2].into_iter().find_map(|zoom| {
        // Many chords need a wider circle to be told apart.
        let radius = snug.max((3.6 * graph.edges.len() as f64).clamp(36.0, 110.0)) * zoom;
        let on_circle = vertices.iter().zip(&positions).map(|(vertex, &position)| {
            vertex.clone().at(Point::heading(270.0 + step * position as f64) * radius)
        });
        let vertices: Vec<Vertex> = on_circle.collect();
        let chord = |edge: &Edge| Arc {
            directed: false,
            ..arc_of(edge, straight(&vertices[edge.from], &vertices[edge.to]))
        };
        let mut drawing = Drawing { arcs: graph.edges.iter().map(chord).collect(), vertices };
        labels::place_all(&mut drawing, graph, FONT_SIZE)?;
        legible(drawing)
    })
}

/// The position of each node on the circle. The nodes start in order, and one at a time is moved
/// for as long as that removes crossings.
fn positions(graph: &Graph) -> Vec<usize> {
    let count = graph.nodes.len();
    let mut positions: Vec<usize> = (0..count).collect();
    let mut fewest = crossings(graph, &positions);
    let mut has_improved = true;
    while has_improved && fewest > 0 {
        has_improved = false;
        for (from, to) in (0..count * count).map(|pair| (pair / count, pair % count)) {
            let moved = |&position: &usize| {
                let closed_up = position - usize::from(position > from);
                if position == from { to } else { closed_up + usize::from(closed_up >= to) }
            };
            let trial: Vec<usize> = positions.iter().map(moved).collect();
            let crossings = crossings(graph, &trial);
            if crossings < fewest {
                (positions, fewest, has_improved) = (trial, crossings, true);
            }
        }
    }
    positions
}

fn crossings(graph: &Graph, positions: &[usize]) -> usize {
    let chord =
        |e: &Edge| (positions[e.from].min(positions[e.to]), positions[e.from].max(positions[e.to]));
    let chords: Vec<(usize, usize)> = graph.edges.iter().map(chord).collect();
    let after =
        |&(a, b): &(usize, usize)| chords.iter().filter(|&&(c, d)| a < c && c < b && b < d).count();
    chords.iter().map(after).sum()
}
