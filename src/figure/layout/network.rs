//! Automata and flow graphs: round nodes on a lattice, joined by lines and gentle curves.

use super::lattice::{Cells, Plan};
use super::placement::{Problem, Taste, acyclic_edges, discovery_edges};
use super::{best_of, curves, labels};
use crate::figure::plane::{Point, point};
use crate::figure::{Drawing, Graph, MAX_HEIGHT, MAX_WIDTH, Vertex};

const TYPE: f64 = 10.0;
const MOST_NODES: usize = 26;

/// The direction in which a graph is read.
#[derive(Clone, Copy, PartialEq)]
enum Reading {
    Rightwards,
    Downwards,
}

pub fn automaton(graph: &Graph) -> Option<Drawing> {
    let taste = Taste { crossing: 90, blocked: 45, sharp: 12, stalled: 8, lane: 5 };
    lay_out(graph, Reading::Rightwards, taste, discovery_edges(graph))
}

pub fn flow_graph(graph: &Graph) -> Option<Drawing> {
    let taste = Taste { crossing: 110, blocked: 16, sharp: 8, stalled: 45, lane: 3 };
    lay_out(graph, Reading::Downwards, taste, acyclic_edges(graph))
}

fn lay_out(
    graph: &Graph,
    reading: Reading,
    taste: Taste,
    onward: Vec<(usize, usize)>,
) -> Option<Drawing> {
    let count = graph.nodes.len();
    let radius = if reading == Reading::Rightwards { 11.5 } else { 9.5 };
    let vertices: Vec<Vertex> =
        graph.nodes.iter().map(|n| Vertex::round(n, TYPE, radius)).collect();
    let widest = vertices.iter().map(|vertex| vertex.rect.size().x).fold(0.0, f64::max);
    let labels = graph.edges.iter().filter_map(|edge| edge.label.as_ref());
    let longest = labels.map(|label| label.width() * TYPE).fold(0.0, f64::max);
    // A step along the ranks and one across, and the room that the page has for each.
    let (step, room) = match reading {
        Reading::Rightwards => {
            (point(widest + (longest + 22.0).max(42.0), 60.0), point(MAX_WIDTH, MAX_HEIGHT))
        }
        Reading::Downwards => (point(38.0, widest + 37.0), point(MAX_HEIGHT, MAX_WIDTH)),
    };
    let fitting = |room: f64, step: f64| ((room - widest - 45.0) / step) as usize + 1;
    let lanes = (2 * (3 + count / 8) - 1).min(2 * fitting(room.y, step.y) - 1);
    let ranks = count.min(fitting(room.x, step.x)).min(Cells::BITS as usize / lanes);
    let plan = Plan { ranks, lanes, half_lanes: true };
    if count > MOST_NODES || count > plan.capacity() {
        return None;
    }
    let problem = Problem::new(graph, plan, taste, onward);
    let mut seen = Vec::new();
    let patience = |crossings| if crossings == 0 { 2 } else { 8 };
    best_of(if count > 14 { 12 } else { 40 }, patience, |attempt| {
        let (cells, cost) = problem.solve(attempt, 45 * count * count);
        // Once the neat spacing has failed some times, a wider one may make room for the labels.
        let zoom = if attempt < 10 { 1.0 } else { [1.2, 1.4, 1.0][attempt % 3] };
        let mut places: Vec<Point> = cells.iter().map(|&cell| plan.position(cell)).collect();
        upright(&mut places);
        let place = |p: &Point| match reading {
            Reading::Rightwards => point(p.x * step.x, p.y * step.y) * zoom,
            Reading::Downwards => point(p.y * step.y, p.x * step.x) * zoom,
        };
        let places: Vec<Point> = places.iter().map(place).collect();
        if seen.contains(&places) {
            return None;
        }
        let placed = vertices.iter().zip(&places).map(|(v, &p)| v.clone().at(p)).collect();
        seen.push(places);
        let entry = if reading == Reading::Rightwards { 180.0 } else { 270.0 };
        let (mut drawing, bending) = curves::route(graph, placed, entry);
        labels::place_all(&mut drawing, graph, TYPE)?;
        Some((drawing, f64::from(cost) * zoom + bending))
    })
}

/// Puts the first node at the origin, and mirrors so that earlier nodes are above or to the left.
fn upright(places: &mut [Point]) {
    let origin = places[0];
    let same_rank = |(index, a): (usize, &Point)| {
        places[index + 1..].iter().find(|b| a.x == b.x).map(|b| a.y < b.y)
    };
    let is_upright = places.iter().enumerate().find_map(same_rank).unwrap_or(true);
    for place in places {
        *place = *place - origin;
        place.y = if is_upright { place.y } else { -place.y };
    }
}
