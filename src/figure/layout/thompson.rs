//! A Thompson NFA by its structure, left to right as in the dragon book. Each part is drawn by
//! itself and then only moved, so a partial NFA has the shape that it has in the whole.

use super::{arc_of, labels, legible, start_arrow, straight};
use crate::figure::plane::{Point, Rect, point};
use crate::figure::{Arc, Cubic, Drawing, Graph, MAX_WIDTH, Part, Path, Vertex};

/// The height of a label with the space around it.
const LABEL_ROOM: f64 = 13.0;

/// The columns that fit the page, less one.
const MOST_STEPS: usize = 17;

struct Builder<'a> {
    graph: &'a Graph,
    /// The distance between columns.
    pitch: f64,
    /// Every node, about the origin.
    vertices: Vec<Vertex>,
}

/// A part with its entry at the origin and its exit at (`width`, 0).
struct Piece {
    entry: usize,
    exit: usize,
    width: f64,
    places: Vec<(usize, Point)>,
    paths: Vec<((usize, usize), Path)>,
}

pub fn lay_out(graph: &Graph, part: &Part, whole: usize) -> Option<Drawing> {
    // The parts of an NFA that is too wide for the page are still drawn.
    let steps = if whole <= MOST_STEPS { whole } else { part.steps() } as f64;
    [(9.0, 8.5, 29.0), (8.0, 7.5, 24.5)].into_iter().find_map(|(size, radius, least_pitch)| {
        let pitch = ((MAX_WIDTH - 2.0 * radius - 23.0) / steps).min(36.0);
        if pitch < least_pitch {
            return None;
        }
        let vertices = graph.nodes.iter().map(|node| Vertex::round(node, size, radius)).collect();
        let builder = Builder { graph, pitch, vertices };
        let piece = builder.piece(part);
        let mut vertices = builder.vertices;
        for &(node, place) in &piece.places {
            vertices[node] = vertices[node].clone().at(place);
        }
        let path = |ends| piece.paths.iter().find(|path| path.0 == ends).map(|path| path.1.clone());
        let arcs = graph.edges.iter().map(|edge| Some(arc_of(edge, path((edge.from, edge.to))?)));
        let mut arcs: Vec<Arc> = arcs.collect::<Option<_>>()?;
        for start in graph.starts() {
            arcs.push(Arc::arrow(None, start, start_arrow(&vertices[start], point(-1.0, 0.0))));
        }
        let mut drawing = Drawing { vertices, arcs };
        labels::place_all(&mut drawing, graph, size + 1.0)?;
        legible(drawing)
    })
}

impl Piece {
    fn absorb(&mut self, other: Piece, at: Point) {
        self.places.extend(other.places.into_iter().map(|(node, place)| (node, place + at)));
        self.paths.extend(other.paths.into_iter().map(|(ends, path)| (ends, path.moved(at))));
    }
}

impl Builder<'_> {
    fn piece(&self, part: &Part) -> Piece {
        let (entry, exit) = part.ends();
        let width = part.steps() as f64 * self.pitch;
        let places = vec![(entry, point(0.0, 0.0)), (exit, point(width, 0.0))];
        let mut whole = Piece { entry, exit, width, places, paths: Vec::new() };
        match part {
            Part::Leaf { .. } => self.join(&mut whole, entry, exit),
            Part::Sequence(first, second) => {
                let (first, second) = (self.piece(first), self.piece(second));
                let (joint, offset) = ((first.exit, second.entry), width - second.width);
                whole.absorb(first, Point::default());
                whole.absorb(second, point(offset, 0.0));
                self.join(&mut whole, joint.0, joint.1);
            }
            Part::Choice { top, bottom, .. } => {
                let (top, bottom) = (self.piece(top), self.piece(bottom));
                let between = self.extent(&top).max.y - self.extent(&bottom).min.y + 10.0;
                self.enclose(&mut whole, top, -between.max(40.0) / 2.0);
                self.enclose(&mut whole, bottom, between.max(40.0) / 2.0);
            }
            Part::Repeat { inner, .. } => {
                let mut inner = self.piece(inner);
                if self.has_edge(inner.exit, inner.entry) {
                    let path = self.arch(&inner, -1.0).reversed();
                    inner.paths.push(((inner.exit, inner.entry), path));
                }
                self.enclose(&mut whole, inner, 0.0);
                if self.has_edge(entry, exit) {
                    let path = self.arch(&whole, 1.0);
                    whole.paths.push(((entry, exit), path));
                }
            }
        }
        whole
    }

    fn has_edge(&self, from: usize, to: usize) -> bool {
        self.graph.edges.iter().any(|edge| (edge.from, edge.to) == (from, to))
    }

    fn vertex(&self, piece: &Piece, node: usize) -> Vertex {
        let place = piece.places.iter().find(|place| place.0 == node).map(|place| place.1);
        self.vertices[node].clone().at(place.unwrap_or_default())
    }

    /// Adds the straight arc between two nodes, if the NFA has it.
    fn join(&self, piece: &mut Piece, from: usize, to: usize) {
        if self.has_edge(from, to) {
            let path = straight(&self.vertex(piece, from), &self.vertex(piece, to));
            piece.paths.push(((from, to), path));
        }
    }

    /// Centres `inner` between the entry and the exit of `whole`, at height `y`, and joins them.
    fn enclose(&self, whole: &mut Piece, inner: Piece, y: f64) {
        let (entry, exit, x) = (inner.entry, inner.exit, (whole.width - inner.width) / 2.0);
        whole.absorb(inner, point(x, y));
        self.join(whole, whole.entry, entry);
        self.join(whole, exit, whole.exit);
    }

    /// The boxes of a piece's nodes, and of the labels that its curves will have at their middle.
    fn obstacles(&self, piece: &Piece) -> Vec<Rect> {
        let nodes = piece.places.iter().map(|&(node, place)| self.vertices[node].rect.moved(place));
        let curves = piece.paths.iter().map(|path| &path.1).filter(|path| path.curves().len() > 1);
        let labels = curves.map(|path| {
            let (middle, side) = (path.curves()[0].0[3], path.curves()[0].0[3].y - path.start().y);
            Rect::centred(middle + point(0.0, 4.5 * side.signum()), point(3.0, 4.5))
        });
        nodes.chain(labels).collect()
    }

    fn extent(&self, piece: &Piece) -> Rect {
        Rect::around(self.obstacles(piece).into_iter().flat_map(|rect| [rect.min, rect.max]))
    }

    /// The lowest arch from a piece's entry to its exit that clears it, above (`side` -1) or below.
    fn arch(&self, piece: &Piece, side: f64) -> Path {
        let (first, last) = (self.vertex(piece, piece.entry), self.vertex(piece, piece.exit));
        let is_inner = |rect: &Rect| (1.0..piece.width - 1.0).contains(&rect.centre().x);
        let obstacles: Vec<Rect> = self.obstacles(piece).into_iter().filter(is_inner).collect();
        let shape = |height: f64, (angle, fullness): (f64, f64)| {
            let out = Point::heading(angle * side);
            let back = point(-out.x, out.y);
            let (start, end) = (first.border(out), last.border(back));
            let apex = point(piece.width / 2.0, height * side);
            let rise = (height - start.y.abs()) / out.y.abs() * fullness;
            let run = point((apex.x - start.x) * fullness, 0.0);
            Path::new(vec![
                Cubic([start, start + out * rise, apex - run, apex]),
                Cubic([apex, apex + run, end + back * rise, end]),
            ])
        };
        let clears = |arch: &Path| {
            let is_apart = |(_, path): &(_, Path)| {
                arch.crossings(path) == 0 && arch.length_beside(path, 7.0) < 6.0
            };
            obstacles.iter().all(|&rect| arch.gap(rect, 6.0) >= 5.0)
                && piece.paths.iter().all(is_apart)
        };
        let extent = self.extent(piece);
        let reach = if side < 0.0 { -extent.min.y } else { extent.max.y };
        let lowest = (reach + 8.0).max(LABEL_ROOM + 9.0).max(8.0 + piece.width * 0.11);
        let forms = [(50.0, 0.55), (62.0, 0.6), (75.0, 0.66), (88.0, 0.78), (108.0, 0.8)];
        let forms = &forms[usize::from(piece.width < 1.5 * self.pitch)..];
        // At each height the rounder forms are tried before the squarer ones.
        let tries = (0..40).flat_map(|step| {
            let heights = forms.iter().zip(0..=step).map(move |(&form, lag)| (step - lag, form));
            heights.map(|(step, form)| shape(lowest + 3.0 * step as f64, form))
        });
        tries.into_iter().find(clears).unwrap_or_else(|| shape(lowest, forms[0]))
    }
}
