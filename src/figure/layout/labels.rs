//! Finding a clear place for the label of an arc and for the note of a node.

use crate::figure::check::{Owner, label_clearance};
use crate::figure::plane::{Point, Rect, point};
use crate::figure::{Drawing, Graph, Label};
use crate::formula::Math;

/// The space between a label and what it belongs to.
pub const GAP: f64 = 2.4;
const NOTE_FONT_SIZE: f64 = 8.0;
/// With this much room around it, a label gains nothing by moving.
const COMFORT: f64 = 9.0;

/// Places the labels of a graph whose edges are the drawing's first arcs, then its notes.
pub fn place_all(drawing: &mut Drawing, graph: &Graph, size: f64) -> Option<()> {
    let fractions = [0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75, 0.17, 0.83];
    // A second round lets the early labels make way for those that found no place.
    for is_last in [false, true] {
        for (index, edge) in graph.edges.iter().enumerate() {
            let Some(math) = &edge.label else { continue };
            let length = drawing.arcs[index].path.length();
            let placed = place_on_arc(drawing, index, math, size, &fractions.map(|f| f * length));
            if placed.is_none() && is_last {
                return None;
            }
        }
    }
    let notes =
        graph.nodes.iter().enumerate().filter_map(|(i, node)| Some((i, node.note.as_ref()?)));
    let middle = drawing.bounds().centre();
    for (index, note) in notes {
        let outwards = (drawing.vertices[index].centre() - middle).unit();
        place_note(drawing, index, note, outwards)?;
    }
    Some(())
}

/// Puts a label beside its arc, at one of `distances` along it: the earlier, the better.
pub fn place_on_arc(
    drawing: &mut Drawing,
    index: usize,
    math: &Math,
    size: f64,
    distances: &[f64],
) -> Option<()> {
    let label = Label::new(math, size);
    let path = &drawing.arcs[index].path;
    let chord = path.start().towards(path.end(), 0.5);
    let bulge = path.at(path.length() / 2.0).0 - chord;
    // A label is best on the outside of a curve, and above or to the right of a straight line.
    let favoured = if bulge.length() > 1.0 { bulge } else { point(0.1, -1.0) };
    let places = distances.iter().enumerate().flat_map(|(rank, &distance)| {
        let (on, ahead) =
            (path.at(distance).0, path.at(distance + 1.0).0 - path.at(distance - 1.0).0);
        let side = ahead.unit().left() * if ahead.left().dot(favoured) < 0.0 { -1.0 } else { 1.0 };
        [(side, 0.0), (side * -1.0, 1.5)].map(|(side, cost)| {
            (label.rect.moved(on + side * (GAP + label.rect.reach(side))), cost + 0.6 * rank as f64)
        })
    });
    let rect = best_place(drawing, Owner::Arc(index), places)?;
    drawing.arcs[index].label = Some(Label { rect, ..label });
    Some(())
}

/// Puts a note beside its node, if possible in the direction `favoured`.
pub fn place_note(drawing: &mut Drawing, index: usize, math: &Math, favoured: Point) -> Option<()> {
    let label = Label::new(math, NOTE_FONT_SIZE);
    let vertex = &drawing.vertices[index];
    let turns = [0.0, 180.0, 30.0, -30.0, 150.0, -150.0, 60.0, -60.0, 120.0, -120.0, 90.0, -90.0];
    let places = turns.iter().enumerate().map(|(rank, &turn)| {
        let side = favoured.turned(Point::heading(turn));
        let centre = vertex.border(side) + side * (1.8 + label.rect.reach(side));
        (label.rect.moved(centre), 7.0 * rank as f64)
    });
    let rect = best_place(drawing, Owner::Vertex(index), places)?;
    drawing.vertices[index].note = Some(Label { rect, ..label });
    Some(())
}

/// The legible place with the least sum of its own cost and its lack of room.
fn best_place(
    drawing: &Drawing,
    owner: Owner,
    places: impl Iterator<Item = (Rect, f64)>,
) -> Option<Rect> {
    let mut best = (None, f64::MAX);
    for (rect, cost) in places {
        if cost < best.1
            && let Ok(room) = label_clearance(drawing, owner, rect)
        {
            let cost = cost + (COMFORT - room).max(0.0);
            best = if cost < best.1 { (Some(rect), cost) } else { best };
        }
    }
    best.0
}
