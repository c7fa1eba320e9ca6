//! Automata and flow graphs: round nodes on a lattice, joined by lines and gentle curves.

use super::lattice::{Cells, Dimensions};
use super::order::{acyclic_edges, depths, discovery_edges};
use super::placement::{Penalties, Problem};
use super::{best_of, curves, labels};
use crate::figure::plane::{Point, point};
use crate::figure::{Drawing, Graph, MAX_HEIGHT, MAX_WIDTH, Vertex};

const FONT_SIZE: f64 = 10.0;
const MOST_NODES: usize = 26;

/// A graph's nodes and their spacing.
struct Canvas<'a> {
    graph: &'a Graph,
    vertices: Vec<Vertex>,
    /// Whether it is read downwards, and not from left to right.
    is_upright: bool,
    /// A step along the ranks, and one across.
    step: Point,
    /// The ranks and the whole lanes that fit the page.
    room: (usize, usize),
}

pub fn automaton(graph: &Graph) -> Option<Drawing> {
    let penalties = Penalties { crossing: 100, blocked: 45, sharp: 12, not_onward: 12, lane: 6 };
    Canvas::new(graph, false)?.place_freely(penalties, discovery_edges(graph))
}

/// Each node stands below all that can precede it, so that only the edges of loops go up.
pub fn flow_graph(graph: &Graph) -> Option<Drawing> {
    let (canvas, onward) = (Canvas::new(graph, true)?, acyclic_edges(graph));
    let penalties = Penalties { crossing: 70, blocked: 12, sharp: 6, not_onward: 45, lane: 5 };
    let ranks = depths(graph.nodes.len(), &onward);
    let widest =
        ranks.iter().map(|rank| ranks.iter().filter(|other| *other == rank).count()).max()?;
    let dimensions =
        Dimensions { ranks: ranks.iter().max()? + 1, lanes: 2 * widest + 3, half_lanes: true };
    let layered = || {
        let problem = |graph: &Graph| {
            Problem::new(graph, dimensions, penalties, Vec::new()).with_ranks(ranks.clone())
        };
        // Every other try leaves the long edges that go up to find their way round the outside.
        let mut short = graph.clone();
        short.edges.retain(|edge| ranks[edge.from] <= ranks[edge.to] + 1);
        canvas.search(&[problem(graph), problem(&short)], dimensions, 8, (4, 16))
    };
    let fits = dimensions.ranks <= canvas.room.0 && dimensions.cells() <= Cells::BITS as usize;
    fits.then(layered).flatten().or_else(|| canvas.place_freely(penalties, onward))
}

impl<'a> Canvas<'a> {
    fn new(graph: &'a Graph, is_upright: bool) -> Option<Self> {
        let radius = if is_upright { 9.5 } else { 11.5 };
        let vertices: Vec<Vertex> =
            graph.nodes.iter().map(|n| Vertex::round(n, FONT_SIZE, radius)).collect();
        let widest = vertices.iter().map(|vertex| vertex.rect.size().x).fold(0.0, f64::max);
        let labels = graph.edges.iter().filter_map(|edge| edge.label.as_ref());
        let longest = labels.map(|label| label.width() * FONT_SIZE).fold(0.0, f64::max);
        let (step, page) = match is_upright {
            true => (point(37.0, widest + 41.0), point(MAX_HEIGHT, MAX_WIDTH)),
            false => {
                (point(widest + (longest + 22.0).max(41.0), 60.0), point(MAX_WIDTH, MAX_HEIGHT))
            }
        };
        let fitting = |page: f64, step: f64| ((page - widest - 45.0) / step) as usize + 1;
        let room = (fitting(page.x, step.x), fitting(page.y, step.y));
        (vertices.len() <= MOST_NODES).then_some(Self { graph, vertices, is_upright, step, room })
    }

    /// Searches for a drawing in which any node may take any cell.
    fn place_freely(&self, penalties: Penalties, onward: Vec<(usize, usize)>) -> Option<Drawing> {
        let count = self.vertices.len();
        let lanes = 2 * (3 + count / 8).min(self.room.1) - 1;
        let ranks = count.min(self.room.0).min(Cells::BITS as usize / lanes);
        let dimensions = Dimensions { ranks, lanes, half_lanes: true };
        let search = || {
            self.search(
                &[Problem::new(self.graph, dimensions, penalties, onward)],
                dimensions,
                32,
                (1 + usize::from(count > 4), 8),
            )
        };
        (count <= dimensions.capacity()).then(search)?
    }

    /// Tries the problems in turn, with `effort` moves for each pair of nodes. `patience` is the
    /// number of tries that is enough with no crossing, and with some.
    fn search(
        &self,
        problems: &[Problem],
        dimensions: Dimensions,
        effort: usize,
        patience: (usize, usize),
    ) -> Option<Drawing> {
        let count = self.vertices.len();
        let mut seen = Vec::new();
        let enough = |crossings| if crossings == 0 { patience.0 } else { patience.1 };
        best_of(if count > 14 { 12 } else { 40 }, enough, |attempt| {
            let (cells, _) =
                problems[attempt % problems.len()].solve(attempt, effort * count * count);
            // After several failures at the usual spacing, a wider one may make room for the
            // labels.
            let zoom = if attempt < patience.1 + 2 { 1.0 } else { [1.2, 1.4, 1.0][attempt % 3] };
            let mut places: Vec<Point> =
                cells.iter().map(|&cell| dimensions.position(cell)).collect();
            normalise(&mut places);
            let place = |p: &Point| {
                let (along, across) = (p.x * self.step.x * zoom, p.y * self.step.y * zoom);
                if self.is_upright { point(across, along) } else { point(along, across) }
            };
            let places: Vec<Point> = places.iter().map(place).collect();
            if seen.contains(&places) {
                return None;
            }
            let placed = self.vertices.iter().zip(&places).map(|(v, &p)| v.clone().at(p)).collect();
            seen.push(places);
            let (mut drawing, bending) =
                curves::route(self.graph, placed, if self.is_upright { 270.0 } else { 180.0 });
            labels::place_all(&mut drawing, self.graph, FONT_SIZE)?;
            Some((
                drawing,
                f64::from(problems[problems.len() - 1].cost(&cells, u32::MAX)) * zoom + bending,
            ))
        })
    }
}

/// Puts the first node at the origin, and mirrors so that earlier nodes are above or to the left.
fn normalise(places: &mut [Point]) {
    let origin = places[0];
    let same_rank = |(index, a): (usize, &Point)| {
        places[index + 1..].iter().find(|b| a.x == b.x).map(|b| a.y < b.y)
    };
    let is_in_order = places.iter().enumerate().find_map(same_rank).unwrap_or(true);
    for place in places {
        *place = *place - origin;
        place.y = if is_in_order { place.y } else { -place.y };
    }
}
