//! A drawing as bare strokes, fills and labels, which pict2e and SVG draw alike.

use crate::figure::{Arc, Cubic, Drawing, Label, Path, Point, Rect, Stroke, Vertex};

pub const THIN: f64 = 0.6;
pub const THICK: f64 = 1.6;

#[derive(Debug, Clone)]
pub enum DrawOp<'a> {
    Line {
        curves: Vec<Cubic>,
        width: f64,
    },
    Circle {
        centre: Point,
        radius: f64,
        width: f64,
    },
    Fill {
        curves: Vec<Cubic>,
        paint: Paint,
    },
    /// The outlines of all the arrowheads, to fill with black.
    Arrowheads(Vec<Cubic>),
    Text(&'a Label),
}

/// Red, green and blue, in percent.
pub type Paint = [u8; 3];

pub const SHADE: Paint = [91, 91, 91];

/// The fill for a colour counted from 1. The fills differ in lightness too, for black and white.
pub fn paint(colour: usize) -> Paint {
    const PAINTS: [Paint; 5] =
        [[100, 96, 72], [55, 72, 92], [72, 92, 70], [94, 50, 46], [80, 68, 88]];
    PAINTS[colour.saturating_sub(1) % PAINTS.len()]
}

/// The lengths of a dash and of the gap after it.
pub fn dashes(stroke: Stroke) -> Option<(f64, f64)> {
    match stroke {
        Stroke::Dashed => Some((3.6, 2.4)),
        Stroke::Dotted => Some((1.0, 2.2)),
        Stroke::Solid | Stroke::Bold => None,
    }
}

pub fn width(stroke: Stroke) -> f64 {
    match stroke {
        Stroke::Solid | Stroke::Dashed => THIN,
        Stroke::Dotted => 1.0,
        Stroke::Bold => THICK,
    }
}

/// Three sides of an arrowhead, through its tip, a barb, the notch and the other barb. Filling
/// closes the fourth.
fn arrowhead(tip: Point, direction: Point) -> [Cubic; 3] {
    let (back, side) = (tip - direction * Arc::HEAD, direction.left() * 2.0);
    let corners = [tip, back + side, tip.towards(back, 0.75), back - side];
    [0, 1, 2].map(|index| Cubic::line(corners[index], corners[index + 1]))
}

/// The operations that paint a drawing, in order.
pub fn operations(drawing: &Drawing) -> Vec<DrawOp<'_>> {
    let mut ops = Vec::new();
    for vertex in &drawing.vertices {
        let fill = |path: Path, paint| DrawOp::Fill { curves: path.curves().to_vec(), paint };
        ops.extend(vertex.colour.map(|c| fill(outline(vertex.rect, vertex.radius), paint(c))));
        ops.extend(vertex.shade.map(|(rect, _)| fill(outline(rect, 0.0), SHADE)));
    }
    for vertex in &drawing.vertices {
        border(vertex, 0.0, &mut ops);
        if vertex.double {
            border(vertex, Vertex::DOUBLE_GAP, &mut ops);
        }
    }
    let mut arrowheads = Vec::new();
    for arc in &drawing.arcs {
        let (tip, length) = (arc.path.end(), arc.path.length());
        if arc.directed {
            // The line stops inside the arrowhead, so that its width does not blunt the tip.
            line(&Path::new(arc.path.up_to(length - 0.65 * Arc::HEAD)), arc.stroke, &mut ops);
            arrowheads.extend(arrowhead(tip, (tip - arc.path.at(length - Arc::HEAD).0).unit()));
        } else {
            line(&arc.path, arc.stroke, &mut ops);
        }
    }
    ops.extend((!arrowheads.is_empty()).then_some(DrawOp::Arrowheads(arrowheads)));
    let texts = drawing.vertices.iter().flat_map(|vertex| &vertex.texts);
    ops.extend(texts.chain(drawing.labels()).map(DrawOp::Text));
    ops
}

fn border(vertex: &Vertex, inset: f64, ops: &mut Vec<DrawOp>) {
    let (core, radius) = (vertex.core(), (vertex.radius - inset).max(0.0));
    if core.min == core.max && dashes(vertex.stroke).is_none() {
        ops.push(DrawOp::Circle { centre: core.min, radius, width: width(vertex.stroke) });
    } else {
        line(&outline(vertex.rect.grown(-inset), radius), vertex.stroke, ops);
    }
}

fn outline(rect: Rect, radius: f64) -> Path {
    let corners = rect.corners();
    let mut curves = Vec::new();
    for (index, &corner) in corners.iter().enumerate() {
        let (before, after) = (corners[(index + 3) % 4], corners[(index + 1) % 4]);
        let (back, on) = ((before - corner).unit() * radius, (after - corner).unit() * radius);
        if (before - corner).length() > 2.0 * radius + 0.01 {
            curves.push(Cubic::line(before - back, corner + back));
        }
        if radius > 0.0 {
            curves.push(Cubic([back, back * 0.448, on * 0.448, on].map(|offset| corner + offset)));
        }
    }
    Path::new(curves)
}

/// Adds a line. pict2e cannot draw dashes, so a dashed line is given as its separate dashes.
fn line(path: &Path, stroke: Stroke, ops: &mut Vec<DrawOp>) {
    let width = width(stroke);
    let Some((dash, gap)) = dashes(stroke) else {
        return ops.push(DrawOp::Line { curves: path.curves().to_vec(), width });
    };
    let count = (path.length() / (dash + gap)).round().max(1.0);
    let period = path.length() / count;
    let piece = |index: usize| {
        let start = (index as f64 + 1.0) * period - dash;
        Cubic::line(path.at(start).0, path.at(start + dash).0)
    };
    ops.push(DrawOp::Line { curves: (0..count as usize).map(piece).collect(), width });
}
