//! The legibility check. No drawing is printed unless it passes.

use super::{Arc, Drawing, MAX_HEIGHT, MAX_WIDTH, Rect, Vertex};

const SMALLEST_FONT_SIZE: f64 = 8.0;
/// The least space between things that must not touch, in points.
const CLEARANCE: f64 = 1.5;
/// The least distance between an arc and a node that it only passes.
pub const PASSING: f64 = 3.0;
/// The least distance between the ends of two arcs, about the width of an arrowhead.
pub const ENDS_APART: f64 = 4.5;
/// Two arcs may run closer than `TOO_CLOSE` for a length of at most `LONGEST_CLOSE_RUN`.
const TOO_CLOSE: f64 = 2.0;
const LONGEST_CLOSE_RUN: f64 = 16.0;
/// Anything further than this from a label is ignored.
const FAR: f64 = 16.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    OffThePage,
    TypeTooSmall,
    NodesOverlap,
    TextOutsideNode,
    ArcThroughNode,
    ArcOffBorder,
    ArcTooShort,
    ArcsTooClose,
    LabelTouchesNode,
    LabelsOverlap,
    ArcThroughLabel,
    /// The label is not clearly nearer to its own arc, or node, than to any other.
    LabelAmbiguous,
}

/// What a label belongs to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Owner {
    Arc(usize),
    Vertex(usize),
}

fn require(holds: bool, otherwise: Fault) -> Result<(), Fault> {
    if holds { Ok(()) } else { Err(otherwise) }
}

pub fn check(drawing: &Drawing) -> Result<(), Fault> {
    let size = drawing.bounds().size();
    require(size.x <= MAX_WIDTH && size.y <= MAX_HEIGHT, Fault::OffThePage)?;
    let texts = drawing.vertices.iter().flat_map(|vertex| &vertex.texts);
    let is_readable = texts.chain(drawing.labels()).all(|label| label.size >= SMALLEST_FONT_SIZE);
    require(is_readable, Fault::TypeTooSmall)?;
    for (index, vertex) in drawing.vertices.iter().enumerate() {
        check_vertex(vertex, &drawing.vertices[..index])?;
        if let Some(note) = &vertex.note {
            label_clearance(drawing, Owner::Vertex(index), note.rect)?;
        }
    }
    for (index, arc) in drawing.arcs.iter().enumerate() {
        check_arc(arc, &drawing.vertices, &drawing.arcs[..index])?;
        if let Some(label) = &arc.label {
            label_clearance(drawing, Owner::Arc(index), label.rect)?;
        }
    }
    Ok(())
}

fn check_vertex(vertex: &Vertex, others: &[Vertex]) -> Result<(), Fault> {
    let is_apart = |other: &Vertex| vertex.gap(other.core()) - other.radius >= 2.0 * CLEARANCE;
    require(others.iter().all(is_apart), Fault::NodesOverlap)?;
    let inner = if vertex.double { Vertex::DOUBLE_GAP } else { 0.0 };
    let mut corners = vertex.texts.iter().flat_map(|text| text.rect.corners());
    require(corners.all(|p| vertex.gap(Rect::around([p])) <= -inner), Fault::TextOutsideNode)
}

fn check_arc(arc: &Arc, vertices: &[Vertex], others: &[Arc]) -> Result<(), Fault> {
    let path = &arc.path;
    let ends = [(arc.from, path.start()), (Some(arc.to), path.end())];
    for (index, vertex) in vertices.iter().enumerate() {
        let is_own = ends.iter().any(|end| end.0 == Some(index));
        let least = if is_own { -0.5 } else { PASSING };
        require(vertex.gap_to_path(path, FAR) >= least, Fault::ArcThroughNode)?;
    }
    for (vertex, end) in ends {
        let gap = vertex.map_or(0.0, |vertex| vertices[vertex].gap(Rect::around([end])));
        require(gap.abs() <= 0.5, Fault::ArcOffBorder)?;
    }
    require(path.length() >= Arc::HEAD + 3.0, Fault::ArcTooShort)?;
    for other in others {
        let head_is_clear = |arrow: &Arc, line: &Arc| {
            !arrow.directed || line.path.gap(Rect::around([arrow.path.end()]), FAR) >= PASSING
        };
        let heads_meet =
            arc.directed && other.directed && (path.end() - other.path.end()).length() < ENDS_APART;
        let is_clear = !heads_meet && head_is_clear(arc, other) && head_is_clear(other, arc);
        let is_apart = path.length_beside(&other.path, TOO_CLOSE) <= LONGEST_CLOSE_RUN;
        require(is_clear && is_apart, Fault::ArcsTooClose)?;
    }
    Ok(())
}

/// How far a label must be from every other arc or node, if it is at the distance `own` from its
/// own.
pub fn least_distance_from_others(own: f64) -> f64 {
    (2.0 * own).max(own + 3.0)
}

/// Checks that the label of `owner` is legible in `rect`. Returns its distance from the nearest
/// other node, arc or label.
pub fn label_clearance(drawing: &Drawing, owner: Owner, rect: Rect) -> Result<f64, Fault> {
    let (mut own, mut rival, mut nearest) = (FAR, FAR, FAR);
    let mut meet = |other: Owner, gap: f64, fault: Fault| {
        let is_rival = std::mem::discriminant(&other) == std::mem::discriminant(&owner);
        if other == owner {
            own = gap;
        } else {
            nearest = nearest.min(gap);
            rival = if is_rival { rival.min(gap) } else { rival };
        }
        require(gap >= CLEARANCE, fault)
    };
    for (index, vertex) in drawing.vertices.iter().enumerate() {
        meet(Owner::Vertex(index), vertex.gap(rect), Fault::LabelTouchesNode)?;
    }
    for (index, arc) in drawing.arcs.iter().enumerate() {
        meet(Owner::Arc(index), arc.path.gap(rect, FAR), Fault::ArcThroughLabel)?;
    }
    let of_arcs = drawing.arcs.iter().enumerate().map(|(i, arc)| (Owner::Arc(i), &arc.label));
    let notes = drawing.vertices.iter().enumerate().map(|(i, v)| (Owner::Vertex(i), &v.note));
    for (_, label) in of_arcs.chain(notes).filter(|(other, _)| *other != owner) {
        let gap = label.as_ref().map_or(FAR, |label| label.rect.gap(rect));
        require(gap >= 2.0 * CLEARANCE, Fault::LabelsOverlap)?;
        nearest = nearest.min(gap);
    }
    require(rival >= least_distance_from_others(own), Fault::LabelAmbiguous)?;
    Ok(nearest)
}
