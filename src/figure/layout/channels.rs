//! Routing arcs between boxes along a grid, by A*: few bends, few crossings, no shared stretch.

use super::{arc_of, labels};
use crate::figure::check::least_distance_from_others;
use crate::figure::plane::{Point, Rect, point};
use crate::figure::{Arc, Drawing, Edge, Graph, MAX_WIDTH, Path, Vertex};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The side of a cell. Boxes cover whole cells, and arcs run through the centres of the others.
pub const PITCH: f64 = 8.0;

const STEP: u32 = 4;
const BEND: u32 = 18;
const CROSSING: u32 = 70;
/// The cost of each step that runs beside another arc.
const CROWDED: u32 = 2;

/// What a cell holds, as bits.
const ACROSS: u8 = 1;
const DOWN: u8 = 2;
const FULL: u8 = ACROSS | DOWN;
/// The cell is next to a box. An arc may use it only to leave or enter that box.
const NEXT_TO_BOX: u8 = 4;

/// East, south, west, north.
const HEADINGS: [Point; 4] = [point(1.0, 0.0), point(0.0, 1.0), point(-1.0, 0.0), point(0.0, -1.0)];

/// A cell next to a box, the heading away from the box, and what its distance from the middle costs.
type Port = (usize, usize, u32);

struct Grid {
    columns: usize,
    cells: Vec<u8>,
}

/// The drawing with every edge routed and labelled, if there is room.
pub fn route(graph: &Graph, vertices: Vec<Vertex>, size: f64) -> Option<Drawing> {
    let mut grid = Grid::around(&vertices);
    let mut drawing = Drawing { vertices, arcs: Vec::new() };
    for start in graph.starts() {
        let ports = grid.ports(&drawing.vertices[start]);
        let (cell, heading, _) = ports.into_iter().min_by_key(|port| (port.1 != 2, port.2))?;
        let corners = grid.occupy(&[grid.next(cell, heading), cell]);
        drawing.arcs.push(Arc::arrow(None, start, Path::line(corners[0], corners[1])));
    }
    // Edges between facing boxes are routed first, so that they are straight. Loops come next.
    let span = |edge: &Edge| {
        let (from, to) = (drawing.vertices[edge.from].rect, drawing.vertices[edge.to].rect);
        let apart = from.centre() - to.centre();
        let is_facing = apart.x.abs().min(apart.y.abs()) <= PITCH && from.gap(to) < 12.0 * PITCH;
        let class = if edge.from == edge.to {
            1
        } else if is_facing {
            0
        } else {
            2
        };
        (class, (apart.x.abs() + apart.y.abs()) as usize)
    };
    let mut edges: Vec<&Edge> = graph.edges.iter().collect();
    edges.sort_by_key(|edge| span(edge));
    for edge in edges {
        let (from, to) = (&drawing.vertices[edge.from], &drawing.vertices[edge.to]);
        let cells =
            if edge.from == edge.to { grid.small_loop(from) } else { grid.shortest(from, to) }?;
        let path = Path::rounded(&grid.occupy(&cells), 6.0);
        // In the middle of a short arc; near the start of a long one, where the eye looks for it.
        let (length, index) = (path.length(), drawing.arcs.len());
        let best = if length < 70.0 { length / 2.0 } else { 16.0 };
        let mut distances: Vec<f64> =
            (2..length as usize / 4 - 1).map(|i| 4.0 * i as f64).collect();
        distances.insert(0, best);
        distances.sort_by(|a, b| (a - best).abs().total_cmp(&(b - best).abs()));
        drawing.arcs.push(arc_of(edge, path));
        if let Some(math) = &edge.label {
            labels::place_on_arc(&mut drawing, index, math, size, &distances)?;
            let rect = drawing.arcs[index].label.as_ref()?.rect;
            grid.mark(rect.grown(least_distance_from_others(labels::GAP) + 0.5), FULL);
        }
    }
    Some(drawing)
}

fn axis(heading: usize) -> u8 {
    if heading.is_multiple_of(2) { ACROSS } else { DOWN }
}

impl Grid {
    fn around(boxes: &[Vertex]) -> Self {
        let all = Rect::around(boxes.iter().flat_map(|b| [b.rect.min, b.rect.max]));
        let (columns, rows) = ((all.max.x / PITCH) as usize + 5, (all.max.y / PITCH) as usize + 5);
        let mut grid = Self { columns, cells: vec![FULL; columns * rows] };
        // The outermost cells stay full, so that every free cell has four neighbours.
        let side = ((MAX_WIDTH - all.size().x) / 2.0 - 2.0).max(2.0 * PITCH);
        let free = Rect {
            min: point((all.min.x - side).max(PITCH), PITCH),
            max: point(
                (all.max.x + side).min((columns - 1) as f64 * PITCH),
                (rows - 1) as f64 * PITCH,
            ),
        };
        grid.within(free).for_each(|cell| grid.cells[cell] = 0);
        for vertex in boxes {
            grid.mark(vertex.rect.grown(PITCH), NEXT_TO_BOX);
            grid.mark(vertex.rect, FULL);
        }
        grid
    }

    /// The cells whose centre is in `rect`.
    fn within(&self, rect: Rect) -> impl Iterator<Item = usize> + use<> {
        let (columns, rows) = (self.columns, self.cells.len() / self.columns);
        let line = |at: f64, count: usize| ((at / PITCH).round() as usize).min(count);
        let xs = line(rect.min.x, columns)..line(rect.max.x, columns);
        let ys = line(rect.min.y, rows)..line(rect.max.y, rows);
        ys.flat_map(move |y| xs.clone().map(move |x| y * columns + x))
    }

    fn mark(&mut self, rect: Rect, bits: u8) {
        self.within(rect).for_each(|cell| self.cells[cell] |= bits);
    }

    fn centre(&self, cell: usize) -> Point {
        point((cell % self.columns) as f64 + 0.5, (cell / self.columns) as f64 + 0.5) * PITCH
    }

    fn next(&self, cell: usize, heading: usize) -> usize {
        [cell + 1, cell + self.columns, cell - 1, cell - self.columns][heading % 4]
    }

    /// The free ways out of a box, none at its corners.
    fn ports(&self, vertex: &Vertex) -> Vec<Port> {
        let mut ports = Vec::new();
        for (heading, out) in HEADINGS.into_iter().enumerate() {
            let middle = vertex.centre() + out * (vertex.rect.reach(out) + PITCH / 2.0);
            let along = out.left() * (vertex.rect.reach(out.left()) - PITCH);
            let side = Rect::around([middle - along, middle + along]).grown(1.0);
            for cell in self.within(side).filter(|&cell| self.cells[cell] & FULL == 0) {
                if self.cells[self.next(cell, heading)] == 0 {
                    let offset = ((self.centre(cell) - middle).length() / PITCH) as u32;
                    ports.push((cell, heading, offset + 5 * self.crowding(cell, heading)));
                }
            }
        }
        ports
    }

    /// What it costs to run through `cell` between its neighbours on either side.
    fn crowding(&self, cell: usize, heading: usize) -> u32 {
        let is_taken = |turn| self.cells[self.next(cell, heading + turn)] & axis(heading) != 0;
        CROWDED * (u32::from(is_taken(1)) + u32::from(is_taken(3)))
    }

    /// The cells of the cheapest way from one box to another.
    fn shortest(&self, from: &Vertex, to: &Vertex) -> Option<Vec<usize>> {
        let goals = self.ports(to);
        let estimate = |cell: usize| {
            let (p, goal) = (self.centre(cell), to.rect.grown(PITCH / 2.0));
            let x = (goal.min.x - p.x).max(p.x - goal.max.x).max(0.0);
            let y = (goal.min.y - p.y).max(p.y - goal.max.y).max(0.0);
            ((x + y) / PITCH) as u32 * STEP
        };
        // A state is a cell and the heading on which it was entered: its cost, and the state before.
        let mut known: Vec<(u32, u32)> = vec![(u32::MAX, u32::MAX); self.cells.len() * 4];
        let mut queue = BinaryHeap::new();
        for (cell, heading, cost) in self.ports(from) {
            known[cell * 4 + heading].0 = cost;
            queue.push(Reverse((cost + estimate(cell), (cell * 4 + heading) as u32)));
        }
        while let Some(Reverse((priority, state))) = queue.pop() {
            let (cell, heading, cost) =
                (state as usize / 4, state as usize % 4, known[state as usize].0);
            let is_next_to_box = self.cells[cell] & NEXT_TO_BOX != 0;
            if is_next_to_box && known[state as usize].1 != u32::MAX {
                let before =
                    |&state: &u32| Some(known[state as usize].1).filter(|&s| s != u32::MAX);
                let states: Vec<u32> = std::iter::successors(Some(state), before).collect();
                return Some(states.into_iter().rev().map(|state| state as usize / 4).collect());
            }
            if priority > cost + estimate(cell) {
                continue;
            }
            let turns: &[usize] = if self.cells[cell] == 0 { &[0, 1, 3] } else { &[0] };
            for turn in turns {
                let onward = (heading + turn) % 4;
                let next = self.next(cell, onward);
                let entry_cost = match self.cells[next] {
                    0 => 0,
                    NEXT_TO_BOX => {
                        match goals.iter().find(|g| (g.0, g.1) == (next, (onward + 2) % 4)) {
                            Some(goal) => goal.2,
                            None => continue,
                        }
                    }
                    held if held == axis(onward + 1) => CROSSING,
                    _ => continue,
                };
                let bend = if *turn == 0 { 0 } else { BEND };
                let cost = cost + STEP + bend + entry_cost + self.crowding(next, onward);
                if cost < known[next * 4 + onward].0 {
                    known[next * 4 + onward] = (cost, state);
                    queue.push(Reverse((cost + estimate(next), (next * 4 + onward) as u32)));
                }
            }
        }
        None
    }

    /// The cells of a loop, which leaves a box and comes back two cells further on its emptiest
    /// side.
    fn small_loop(&self, vertex: &Vertex) -> Option<Vec<usize>> {
        let ports = self.ports(vertex);
        let loops = ports.iter().filter_map(|&(cell, heading, cost)| {
            let out = self.next(cell, heading);
            let middle = self.next(out, heading + 1);
            let last = (self.cells[middle] == 0).then(|| self.next(middle, heading + 1))?;
            let back =
                ports.iter().find(|port| self.next(port.0, port.1) == last && port.1 == heading)?;
            let label = self.next(middle, heading);
            let is_cramped = self.cells[label] != 0 || self.cells[self.next(label, heading)] != 0;
            let cost = cost + back.2 + 50 * u32::from(is_cramped) + [3, 2, 4, 0][heading];
            Some((cost, vec![cell, out, middle, last, back.0]))
        });
        loops.min().map(|(_, cells)| cells)
    }

    /// Marks the cells of a route as taken, and returns its corners from border to border.
    fn occupy(&mut self, cells: &[usize]) -> Vec<Point> {
        let centres: Vec<Point> = cells.iter().map(|&cell| self.centre(cell)).collect();
        let last = centres.len() - 1;
        let mut corners = vec![centres[0].towards(centres[1], -0.5)];
        for (index, &cell) in cells.iter().enumerate() {
            let step = centres[(index + 1).min(last)] - centres[index.saturating_sub(1)];
            let bits = if step.x == 0.0 {
                DOWN
            } else if step.y == 0.0 {
                ACROSS
            } else {
                FULL
            };
            corners.extend((bits == FULL).then_some(centres[index]));
            // No arc crosses another where it leaves or ends.
            self.cells[cell] |= if index == 0 || index + 1 >= last { FULL } else { bits };
        }
        corners.push(centres[last].towards(centres[last - 1], -0.5));
        corners
    }
}
