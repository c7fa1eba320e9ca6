//! The dependency graph of a production. Arrows between the head and a child cross the space between
//! the two rows, beside the dotted edges of the tree; those within a row arch outside it.

use super::{MOST_EDGES, MOST_NODES, legible};
use crate::figure::plane::point;
use crate::figure::{Arc, Cell, Cubic, Dependencies, Drawing, Node, Path, Point, Stroke, Vertex};

const HALF_HEIGHT: f64 = 7.5;
/// The least distance between the ends of two arrows on a cell.
const PITCH: f64 = 6.5;

struct Scale {
    /// Whether the edges of the tree are drawn. They are left out only if they obscure the arrows.
    has_edges: bool,
    size: f64,
    /// The space between two symbols, and between the rows.
    apart: f64,
    height: f64,
    /// The share of the height along which an arrow starts and ends upright.
    bend: f64,
    /// How far the head is from the middle.
    aside: f64,
}

pub fn lay_out(graph: &Dependencies) -> Option<Drawing> {
    if graph.cells.len() > MOST_NODES || graph.arcs.len() > MOST_EDGES {
        return None;
    }
    let rows =
        [(30.0, 0.0), (42.0, 0.0), (42.0, 0.4), (56.0, 0.0), (56.0, 0.4), (72.0, 0.2), (96.0, 0.4)];
    let types = [(true, 9.0, 13.0), (true, 8.0, 5.0), (false, 9.0, 13.0), (false, 8.0, 5.0)];
    let scales = types.into_iter().flat_map(|(has_edges, size, apart)| {
        rows.into_iter().flat_map(move |(height, bend)| {
            [0.0, -12.0, 12.0, -24.0, 24.0].map(|aside| Scale {
                has_edges,
                size,
                apart,
                height,
                bend,
                aside,
            })
        })
    });
    scales.map(|scale| draw(graph, scale)).find_map(legible)
}

fn draw(
    graph: &Dependencies,
    Scale { has_edges, size, apart, height, bend, aside }: Scale,
) -> Drawing {
    let Dependencies { cells, arcs } = graph;
    let is_above = |cell: usize| cells[cell].place == 0;
    let is_level = |&(from, to): &(usize, usize)| is_above(from) == is_above(to);
    // The cells that arrows join to one side of a cell, each with the index of its arrow.
    let partners = |cell: usize, is_outer: bool| {
        let all = arcs.iter().enumerate().filter(move |(_, arc)| is_level(arc) == is_outer);
        all.filter(move |(_, arc)| arc.0 == cell || arc.1 == cell)
            .map(move |(index, arc)| (arc.0 + arc.1 - cell, index))
    };
    let ports = |cell| partners(cell, true).count().max(partners(cell, false).count());
    let mut vertices = Vec::from_iter((0..cells.len()).map(|c| vertex(&cells[c], size, ports(c))));
    for (above, y) in [(true, 0.0), (false, height + 2.0 * HALF_HEIGHT)] {
        let row = Vec::from_iter((0..cells.len()).filter(|&cell| is_above(cell) == above));
        let mut right = 0.0;
        for &cell in &row {
            let is_first = cell == 0 || cells[cell - 1].place != cells[cell].place;
            let left = right + if is_first { apart } else { 3.5 };
            right = left + vertices[cell].rect.size().x;
            vertices[cell].shift(point((left + right) / 2.0, y));
        }
        let by = point(if above { aside } else { 0.0 } - (right + apart) / 2.0, 0.0);
        row.iter().for_each(|&cell| vertices[cell].shift(by));
    }
    // A point on one side of a cell, and the way out from it. Nested arches do not cross.
    let port = |cell: usize, arc: usize| {
        let is_outer = is_level(&arcs[arc]);
        let mut all = Vec::from_iter(partners(cell, is_outer));
        all.sort_by_key(|&(other, _)| match is_outer {
            true => (other > cell, cells.len() - other),
            false => (false, other),
        });
        let rank = all.iter().take_while(|partner| partner.1 != arc).count();
        let share = (rank as f64 + 0.5) / all.len() as f64 - 0.5;
        let out = if is_above(cell) == is_outer { -1.0 } else { 1.0 };
        let rect = vertices[cell].rect;
        (rect.centre() + point(share * rect.size().x, out * HALF_HEIGHT), point(0.0, out))
    };
    let curve = |(start, leave): (Point, Point), (end, enter): (Point, Point), reach: f64| {
        Path::new(vec![match reach > 0.0 {
            true => Cubic([start, start + leave * reach, end + enter * reach, end]),
            false => Cubic::line(start, end),
        }])
    };
    let mut symbols = (0..cells.len()).filter(|&cell| cells[cell].is_symbol);
    let head = symbols.next().unwrap_or_default();
    let edge = |child: usize| {
        let (from, to) = (&vertices[head], &vertices[child]);
        let aim = (to.centre().x - from.centre().x) / 60.0;
        let out = point(aim.clamp(-1.5, 1.5), 1.0).unit();
        let end = (point(to.centre().x, to.rect.min.y), point(0.0, -1.0));
        let path = curve((from.border(out), out), end, bend * height);
        Arc { directed: false, stroke: Stroke::Dotted, ..Arc::arrow(Some(head), child, path) }
    };
    let arrow = |(index, arc): (usize, &(usize, usize))| {
        let (start, end) = (port(arc.0, index), port(arc.1, index));
        let span = |&(a, b): &(usize, usize)| a.min(b)..=a.max(b);
        let is_under = |other: &&_| {
            span(arc).contains(span(other).start()) && span(arc).contains(span(other).end())
        };
        let arch = 4.0
            + 6.0 * arcs.iter().filter(is_under).count() as f64
            + 0.12 * (end.0.x - start.0.x).abs();
        let reach = if is_level(arc) { arch } else { bend * height };
        Arc::arrow(Some(arc.0), arc.1, curve(start, end, reach))
    };
    let arcs =
        symbols.filter(|_| has_edges).map(edge).chain(arcs.iter().enumerate().map(arrow)).collect();
    Drawing { vertices, arcs }
}

/// A circle for a symbol, and for an attribute a box with room for its arrows.
fn vertex(cell: &Cell, size: f64, ports: usize) -> Vertex {
    let mut vertex = Vertex::round(&Node::new(cell.label.clone()), size, HALF_HEIGHT);
    if !cell.is_symbol {
        let half = (vertex.texts[0].rect.max.x + 3.0).max(ports as f64 * PITCH / 2.0).max(6.0);
        (vertex.rect.min.x, vertex.rect.max.x, vertex.radius) = (-half, half, 0.0);
        vertex.shade = cell.is_shaded.then_some((vertex.rect, 0));
    }
    vertex
}
