//! Choosing a curve for each edge between placed nodes.
//!
//! Each edge, loop and start arrow has a list of shapes, simplest first. Each in turn gets the
//! shape that costs least given the others, until a round changes nothing.

use super::{arc_of, start_arrow, straight};
use crate::figure::check::{ENDS_APART, PASSING};
use crate::figure::plane::{Point, Rect};
use crate::figure::{Arc, Cubic, Drawing, Edge, Graph, Path, Vertex};

const ROUNDS: usize = 4;
const CROSSING: f64 = 100.0;
const ILLEGIBLE: f64 = 1000.0;

/// The angles by which an edge may bend, to the left or to the right, and what each costs.
const BENDS: [(f64, f64); 7] =
    [(0.0, 0.0), (17.0, 5.0), (28.0, 7.0), (40.0, 10.0), (55.0, 16.0), (72.0, 26.0), (95.0, 45.0)];
const DETOURS: [(f64, f64); 3] = [(45.0, 20.0), (62.0, 30.0), (80.0, 42.0)];
/// The directions of a loop, clockwise from east, and what each costs.
const LOOPS: [(f64, f64); 4] = [(270.0, 0.0), (90.0, 1.0), (0.0, 3.0), (180.0, 4.0)];

#[derive(Clone, Copy)]
enum Shape {
    Bend(f64),
    /// A bend that swings far out, round other nodes.
    Detour(f64),
    Loop(f64),
    Start(f64),
}

/// An arc with its shapes by rising cost. A shape's path is made when it is first tried.
struct Choice {
    arc: Arc,
    shapes: Vec<(Shape, f64)>,
    tried: Vec<(Path, f64)>,
}

/// The drawing, with an arc for each edge in order and then the start arrows, and its cost.
/// `entry` is the direction in which a start arrow should lie.
pub fn route(graph: &Graph, vertices: Vec<Vertex>, entry: f64) -> (Drawing, f64) {
    let edges = graph.edges.iter().map(|edge| (arc_of(edge, nowhere()), edge_shapes(graph, edge)));
    let starts = graph.starts().map(|node| {
        let turns = [(0.0, 0.0), (40.0, 30.0), (-40.0, 30.0), (90.0, 60.0), (-90.0, 60.0)];
        let shapes = turns.map(|(turn, cost)| (Shape::Start(entry + turn), cost));
        (Arc::arrow(None, node, nowhere()), shapes.to_vec())
    });
    let choice = |(arc, shapes)| Choice { arc, shapes, tried: Vec::new() };
    let mut choices: Vec<Choice> = edges.chain(starts).map(choice).collect();
    let mut chosen: Vec<usize> = vec![0; choices.len()];
    // Short edges choose first, then long ones, and loops last.
    let span = |arc: &Arc| match arc.from {
        Some(from) if from == arc.to => f64::MAX,
        Some(from) => (vertices[from].centre() - vertices[arc.to].centre()).length(),
        None => 0.0,
    };
    let mut order: Vec<usize> = (0..choices.len()).collect();
    order.sort_by(|&a, &b| span(&choices[a].arc).total_cmp(&span(&choices[b].arc)));
    let mut total = 0.0;
    for round in 0..ROUNDS {
        let before = chosen.clone();
        total = 0.0;
        for (turn, &index) in order.iter().enumerate() {
            let others = if round == 0 { &order[..turn] } else { &order[..] };
            let cost;
            (chosen[index], cost) = choose(&mut choices, index, others, &vertices);
            total += cost;
        }
        if round > 0 && chosen == before {
            break;
        }
    }
    let mut arcs: Vec<Arc> = choices.into_iter().map(|choice| choice.arc).collect();
    for arc in arcs.iter_mut().filter(|arc| arc.from.is_none()) {
        arc.path = start_arrow(&vertices[arc.to], (arc.path.start() - arc.path.end()).unit());
    }
    (Drawing { vertices, arcs }, total)
}

fn nowhere() -> Path {
    Path::line(Point::default(), Point::default())
}

fn edge_shapes(graph: &Graph, edge: &Edge) -> Vec<(Shape, f64)> {
    let mut shapes: Vec<(Shape, f64)> = Vec::new();
    if edge.from == edge.to {
        for (angle, cost) in LOOPS {
            let turns = [(0.0, 0.0), (45.0, 6.0), (22.0, 12.0), (-22.0, 12.0)];
            shapes.extend(turns.map(|(turn, more)| (Shape::Loop(angle + turn), cost + more)));
        }
    } else {
        // Opposite edges look best bent apart by the same angle.
        let has_opposite = graph.edges.iter().any(|e| (e.to, e.from) == (edge.from, edge.to));
        shapes.push((Shape::Bend(0.0), if has_opposite { 14.0 } else { 0.0 }));
        for &(angle, cost) in &BENDS[1..] {
            shapes.extend([(Shape::Bend(angle), cost), (Shape::Bend(-angle), cost + 0.5)]);
        }
        for (angle, cost) in DETOURS {
            shapes.extend([(Shape::Detour(angle), cost), (Shape::Detour(-angle), cost + 0.5)]);
        }
    }
    shapes.sort_by(|a, b| a.1.total_cmp(&b.1));
    shapes
}

/// Gives one arc its best shape against `others`; returns which it is, and its cost.
fn choose(
    choices: &mut [Choice],
    index: usize,
    others: &[usize],
    vertices: &[Vertex],
) -> (usize, f64) {
    let mut best = (0, f64::MAX);
    for option in 0..choices[index].shapes.len() {
        let Choice { arc, shapes, tried } = &mut choices[index];
        let (shape, shape_cost) = shapes[option];
        if shape_cost >= best.1 {
            break;
        }
        if tried.len() == option {
            let path = trace(shape, &vertices[arc.from.unwrap_or(arc.to)], &vertices[arc.to]);
            let cost = shape_cost + against_nodes(arc, &path, vertices);
            tried.push((path, cost));
        }
        let (path, mut cost) = (&choices[index].tried[option].0, choices[index].tried[option].1);
        for &other in others.iter().filter(|&&other| other != index) {
            if cost >= best.1 {
                break;
            }
            cost += against_arc(path, &choices[other].arc.path, matches!(shape, Shape::Loop(_)));
        }
        if cost < best.1 {
            best = (option, cost);
        }
    }
    choices[index].arc.path = choices[index].tried[best.0].0.clone();
    best
}

fn trace(shape: Shape, from: &Vertex, to: &Vertex) -> Path {
    let curve = |out: Point, back: Point, pull: &dyn Fn(f64) -> f64| {
        let (start, end) = (from.border(out), to.border(back));
        let pull = pull((end - start).length());
        Path::new(vec![Cubic([start, start + out * pull, end + back * pull, end])])
    };
    match shape {
        // The arrow is made longer here than it is drawn, so that no arc curves round its tail.
        Shape::Start(angle) => {
            let tip = to.border(Point::heading(angle));
            Path::line(tip + Point::heading(angle) * 38.0, tip)
        }
        Shape::Loop(angle) => {
            curve(Point::heading(angle - 24.0), Point::heading(angle + 24.0), &|_| 21.0)
        }
        Shape::Bend(0.0) => straight(from, to),
        Shape::Bend(angle) | Shape::Detour(angle) => {
            let ahead = (to.centre() - from.centre()).unit();
            let out = ahead.turned(Point::heading(-angle));
            let back = (ahead * -1.0).turned(Point::heading(angle));
            // A bend is close to an arc of a circle, but flatter if the nodes are far apart.
            let gentle = |chord: f64| (0.36 * chord).min(22.0 + 0.2 * chord);
            let is_detour = matches!(shape, Shape::Detour(_));
            curve(out, back, &|chord| if is_detour { 30.0 + 0.36 * chord } else { gentle(chord) })
        }
    }
}

fn against_nodes(arc: &Arc, path: &Path, vertices: &[Vertex]) -> f64 {
    const COMFORT: f64 = 11.0;
    let passed = (0..vertices.len()).filter(|&node| Some(node) != arc.from && node != arc.to);
    let cost = |node: usize| match vertices[node].gap_to_path(path, COMFORT) {
        gap if gap < PASSING => ILLEGIBLE,
        gap => (COMFORT - gap) * 3.0,
    };
    passed.map(cost).sum()
}

fn against_arc(path: &Path, other: &Path, is_loop: bool) -> f64 {
    // A loop also needs room for its label, so it must not sit in a narrow angle between arcs.
    let comfort = if is_loop { 13.0 } else { 5.5 };
    if !path.bounds().grown(comfort).overlaps(other.bounds()) {
        return 0.0;
    }
    let ends =
        [(path.start(), other), (path.end(), other), (other.start(), path), (other.end(), path)];
    let end_cost = |&(end, line): &(Point, &Path)| match line.gap(Rect::around([end]), 7.0) {
        gap if gap < PASSING => ILLEGIBLE / 4.0,
        gap if gap < ENDS_APART => 30.0,
        gap => 7.0 - gap,
    };
    ends.iter().map(end_cost).sum::<f64>()
        + CROSSING * path.crossings(other) as f64
        + 0.6 * path.length_beside(other, comfort)
}
