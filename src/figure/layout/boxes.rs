//! An LR automaton: boxes of items in rows and columns, with channels between them for the arcs.

use super::best_of;
use super::channels::{self, PITCH};
use super::lattice::{Cells, Dimensions};
use super::order::discovery_edges;
use super::placement::{Penalties, Problem};
use crate::figure::plane::{Point, Rect, point};
use crate::figure::{Drawing, Graph, Label, MAX_HEIGHT, MAX_WIDTH, Node, Vertex};

const MOST_NODES: usize = 30;
const PADDING: f64 = 4.0;
/// Empty cells around the boxes, for the start arrow and for arcs that go round.
const MARGIN: usize = 4;

pub fn lay_out(graph: &Graph) -> Option<Drawing> {
    let count = graph.nodes.len();
    if count > MOST_NODES {
        return None;
    }
    let penalties = Penalties { crossing: 40, blocked: 22, sharp: 0, not_onward: 5, lane: 8 };
    let onward = discovery_edges(graph);
    let patience = |crossings| if crossings == 0 { 1 } else { 3 };
    [9.0, 8.0].into_iter().find_map(|size| {
        let boxes: Vec<Vertex> = graph.nodes.iter().map(|node| item_box(node, size)).collect();
        let mean = boxes.iter().map(|b| b.rect.size().x).sum::<f64>() / count as f64;
        let fitting = ((MAX_WIDTH - 16.0) / (mean + 44.0)) as usize;
        best_of(14, patience, |attempt| {
            let ranks = (fitting.min(5) - usize::from(fitting > 2 && attempt % 3 == 2)).max(1);
            let lanes = (count.div_ceil(ranks) + 1).min(Cells::BITS as usize / ranks);
            let dimensions = Dimensions { ranks, lanes, half_lanes: false };
            let problem = Problem::new(graph, dimensions, penalties, onward.clone());
            let (cells, cost) = problem.solve(attempt, 16 * count * count);
            let vertices = arrange(&boxes, dimensions, &cells, attempt >= 3)?;
            Some((channels::route(graph, vertices, size + 1.0)?, f64::from(cost)))
        })
    })
}

/// A box with its top left corner at the origin and its sides whole cells long.
fn item_box(node: &Node, size: f64) -> Vertex {
    let leading = size * 1.2;
    let lines = node.kernel.iter().chain(&node.closure).map(|line| Label::new(line, size));
    let mut texts: Vec<Label> =
        [Label::new(&node.label, size + 1.0)].into_iter().chain(lines).collect();
    let widest = texts.iter().map(|text| text.rect.size().x).fold(0.0, f64::max);
    let whole = |length: f64| (length / PITCH).ceil().max(4.0) * PITCH;
    let split = if node.closure.is_empty() { 0.0 } else { 2.0 };
    let needed = texts.len() as f64 * leading + split + 5.0;
    let corner = point(whole(widest + 2.0 * PADDING), whole(needed));
    let (left, top) = ((corner.x - widest) / 2.0, (corner.y - needed) / 2.0 + 1.5);
    let above = 1 + node.kernel.len();
    for (index, text) in texts.iter_mut().enumerate() {
        let baseline =
            top + size + index as f64 * leading + if index < above { 0.0 } else { split };
        let x = if index == 0 { corner.x / 2.0 } else { left + text.rect.size().x / 2.0 };
        text.rect = text.rect.moved(point(x, baseline) - text.anchor());
    }
    let shade = Rect { min: point(0.0, top + above as f64 * leading + 2.0), max: corner };
    Vertex {
        rect: Rect { min: Point::default(), max: corner },
        radius: 1.0,
        double: node.accepting,
        stroke: node.stroke,
        colour: None,
        texts,
        shade: (!node.closure.is_empty()).then_some((shade, above)),
        note: None,
    }
}

/// Centres each box in its column and row, which are as large as their largest box. Returns None if
/// they do not fit the page.
fn arrange(
    boxes: &[Vertex],
    dimensions: Dimensions,
    cells: &[usize],
    is_roomy: bool,
) -> Option<Vec<Vertex>> {
    let in_cells = |length: f64| (length / PITCH).round() as usize;
    // The first cell of each box along one axis.
    let axis = |line: &dyn Fn(usize) -> usize, length: fn(Point) -> f64, page: f64, gap: usize| {
        let lengths: Vec<usize> = boxes.iter().map(|b| in_cells(length(b.rect.size()))).collect();
        let mut tracks = vec![0; dimensions.cells()];
        for (&cell, &length) in cells.iter().zip(&lengths) {
            tracks[line(cell)] = length.max(tracks[line(cell)]);
        }
        let gaps = tracks.iter().filter(|&&track| track > 0).count() - 1;
        let spare = ((page / PITCH) as usize).checked_sub(tracks.iter().sum::<usize>() + 5)?;
        let gap = Some((spare / gaps.max(1)).min(gap)).filter(|&gap| gap >= 4)?;
        let start = |line: usize| -> usize {
            tracks[..line].iter().filter(|&&track| track > 0).map(|track| track + gap).sum()
        };
        let first = |(&cell, &length): (&usize, &usize)| {
            (MARGIN + start(line(cell)) + (tracks[line(cell)] - length) / 2) as f64 * PITCH
        };
        Some(cells.iter().zip(&lengths).map(first).collect::<Vec<f64>>())
    };
    let (across, down) = if is_roomy { (8, 6) } else { (6, 4) };
    let xs = axis(&|cell| dimensions.rank(cell), |size| size.x, MAX_WIDTH, across)?;
    let ys = axis(&|cell| dimensions.lane(cell), |size| size.y, MAX_HEIGHT, down)?;
    let mut vertices = boxes.to_vec();
    for ((vertex, x), y) in vertices.iter_mut().zip(xs).zip(ys) {
        vertex.shift(point(x, y));
    }
    Some(vertices)
}
