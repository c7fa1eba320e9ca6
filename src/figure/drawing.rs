//! A figure in which everything has its place. LaTeX, TikZ and SVG all draw from this.

use super::plane::{Point, Rect, point};
use super::{Node, Path, Stroke};
use crate::formula::Math;

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Drawing {
    pub vertices: Vec<Vertex>,
    pub arcs: Vec<Arc>,
}

/// A node's outline is a rectangle with round corners, which may be a full circle.
#[derive(Debug, Clone, PartialEq)]
pub struct Vertex {
    pub rect: Rect,
    pub radius: f64,
    pub double: bool,
    pub stroke: Stroke,
    pub colour: Option<usize>,
    /// The node's name, then the lines of its box.
    pub texts: Vec<Label>,
    /// The grey part of a box, and the number of `texts` above it.
    pub shade: Option<(Rect, usize)>,
    pub note: Option<Label>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Arc {
    /// None for the arrow that marks a start.
    pub from: Option<usize>,
    pub to: usize,
    /// From border to border.
    pub path: Path,
    pub directed: bool,
    pub stroke: Stroke,
    pub label: Option<Label>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Label {
    pub math: Math,
    /// The size of the type, in points.
    pub size: f64,
    /// The bounding box of its glyphs.
    pub rect: Rect,
}

impl Label {
    /// A label centred on the origin.
    pub fn new(math: &Math, size: f64) -> Self {
        let (height, depth) = math.height_and_depth();
        let half = point(math.width(), height + depth) * (size / 2.0);
        Self { math: math.clone(), size, rect: Rect::centred(Point::default(), half) }
    }

    /// The middle of its baseline.
    pub fn anchor(&self) -> Point {
        point(self.rect.centre().x, self.rect.max.y - self.math.height_and_depth().1 * self.size)
    }
}

impl Vertex {
    /// The distance between the two borders of a final state.
    pub const DOUBLE_GAP: f64 = 1.8;

    /// A circle of `radius` about the origin, stretched sideways if its label needs more room.
    pub fn round(node: &Node, size: f64, radius: f64) -> Self {
        let label = Label::new(&node.label, size);
        let margin = if node.accepting { 1.5 + Self::DOUBLE_GAP } else { 1.5 };
        let half = label.rect.size() * 0.5;
        let is_wide = half.length() + margin - 1.0 > radius;
        let half_width = if is_wide { radius.max(half.x + margin + 3.0) } else { radius };
        Self {
            rect: Rect::centred(Point::default(), point(half_width, radius)),
            radius,
            double: node.accepting,
            stroke: node.stroke,
            colour: node.colour,
            texts: vec![label],
            shade: None,
            note: None,
        }
    }

    pub fn centre(&self) -> Point {
        self.rect.centre()
    }

    /// The rectangle between the centres of the round corners. The outline is at `radius` from it.
    pub fn core(&self) -> Rect {
        let half = self.rect.size() * 0.5 - point(self.radius, self.radius);
        Rect::centred(self.centre(), if half.length() < 1e-6 { Point::default() } else { half })
    }

    /// The distance from the outline to a rectangle; negative if they overlap.
    pub fn gap(&self, rect: Rect) -> f64 {
        self.core().gap(rect) - self.radius
    }

    /// The distance from the outline to a path, or `far` if it is at least that.
    pub fn gap_to_path(&self, path: &Path, far: f64) -> f64 {
        path.gap(self.core(), far + self.radius) - self.radius
    }

    /// Where the ray from the centre along the unit vector `direction` meets the outline.
    pub fn border(&self, direction: Point) -> Point {
        let core = self.core();
        if core.min == core.max {
            return core.min + direction * self.radius;
        }
        let (mut inside, mut outside) = (0.0, self.rect.size().length());
        for _ in 0..16 {
            let middle = (inside + outside) / 2.0;
            let is_inside = self.gap(Rect::around([self.centre() + direction * middle])) < 0.0;
            *(if is_inside { &mut inside } else { &mut outside }) = middle;
        }
        self.centre() + direction * outside
    }

    pub fn shift(&mut self, by: Point) {
        let labels = self.texts.iter_mut().chain(&mut self.note).map(|label| &mut label.rect);
        for rect in labels.chain(self.shade.as_mut().map(|s| &mut s.0)).chain([&mut self.rect]) {
            *rect = rect.moved(by);
        }
    }

    pub fn at(mut self, centre: Point) -> Self {
        self.shift(centre - self.centre());
        self
    }
}

impl Arc {
    /// The length of an arrowhead.
    pub const HEAD: f64 = 5.5;

    /// A solid arrow with no label.
    pub fn arrow(from: Option<usize>, to: usize, path: Path) -> Self {
        Self { from, to, path, directed: true, stroke: Stroke::Solid, label: None }
    }
}

impl Drawing {
    /// The labels that stand outside the nodes.
    pub fn labels(&self) -> impl Iterator<Item = &Label> {
        let notes = self.vertices.iter().filter_map(|vertex| vertex.note.as_ref());
        self.arcs.iter().filter_map(|arc| arc.label.as_ref()).chain(notes)
    }

    /// A rectangle around everything that is drawn.
    pub fn bounds(&self) -> Rect {
        let vertices = self.vertices.iter().map(|vertex| vertex.rect);
        let arcs = self.arcs.iter().map(|arc| arc.path.bounds().grown(1.0));
        let rects = vertices.chain(arcs).chain(self.labels().map(|label| label.rect));
        Rect::around(rects.flat_map(|rect| [rect.min, rect.max])).grown(1.0)
    }

    pub fn shift(&mut self, by: Point) {
        self.vertices.iter_mut().for_each(|vertex| vertex.shift(by));
        for arc in &mut self.arcs {
            arc.path = arc.path.moved(by);
            if let Some(label) = &mut arc.label {
                label.rect = label.rect.moved(by);
            }
        }
    }

    pub fn crossings(&self) -> usize {
        let with_earlier = |(index, arc): (usize, &Arc)| -> usize {
            self.arcs[..index].iter().map(|other| arc.path.crossings(&other.path)).sum()
        };
        self.arcs.iter().enumerate().map(with_earlier).sum()
    }
}
