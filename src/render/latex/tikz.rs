//! A drawing in TikZ, for a person to edit: move a node, and its arcs and labels follow.

use super::math;
use super::text::Escaper;
use crate::figure::{Arc, Drawing, Label, Point, Stroke, Vertex};
use crate::render::RoundedLength;
use crate::render::draw_ops;

struct Picture<'a> {
    drawing: &'a Drawing,
    names: Vec<String>,
    escaper: &'a Escaper,
}

pub fn draw(drawing: &Drawing, escaper: &Escaper) -> String {
    let picture = Picture { drawing, names: names(drawing), escaper };
    let vertices = (0..drawing.vertices.len()).flat_map(|index| picture.vertex(index));
    let lines: Vec<String> =
        vertices.chain(drawing.arcs.iter().flat_map(|arc| picture.arc(arc))).collect();
    format!("\\begin{{tikzpicture}}[compito]\n  {}\n\\end{{tikzpicture}}", lines.join("\n  "))
}

/// A node is named after its label if that is alphanumeric and unique, and otherwise it is
/// numbered.
fn names(drawing: &Drawing) -> Vec<String> {
    let labels: Vec<String> =
        drawing.vertices.iter().map(|v| v.texts[0].math.to_string()).collect();
    let name = |(index, label): (usize, &String)| {
        let is_simple = !label.is_empty() && label.chars().all(|c| c.is_ascii_alphanumeric());
        let is_unique = labels.iter().filter(|other| *other == label).count() == 1;
        if is_simple && is_unique { label.clone() } else { format!("n-{}", index + 1) }
    };
    labels.iter().enumerate().map(name).collect()
}

/// TikZ has y growing upwards.
fn pair(p: Point) -> String {
    format!("({},{})", RoundedLength(p.x), RoundedLength(-p.y))
}

fn stroke(stroke: Stroke) -> Option<String> {
    match stroke {
        Stroke::Solid => None,
        Stroke::Bold => Some("bold".into()),
        Stroke::Dashed => Some("broken".into()),
        Stroke::Dotted => Some("dots".into()),
    }
}

impl Picture<'_> {
    fn formula(&self, label: &Label) -> String {
        math::unbroken(&label.math, self.escaper)
    }

    /// A label placed relative to the point `origin`, whose TikZ coordinate is `reference`.
    fn label(&self, label: &Label, origin: Point, reference: &str) -> String {
        let (offset, formula) = (pair(label.anchor() - origin), self.formula(label));
        format!(r"\node[words={}] at ($({reference})+{offset}$) {{{formula}}};", label.size)
    }

    fn vertex(&self, index: usize) -> Vec<String> {
        let (vertex, name) = (&self.drawing.vertices[index], &self.names[index]);
        let (size, is_box) = (vertex.rect.size(), vertex.texts.len() > 1);
        let mut options = vec![if size.x == size.y && !is_box {
            format!("state={}", RoundedLength(size.x))
        } else {
            format!(
                "box={{{}}}{{{}}}{{{}}}",
                RoundedLength(size.x),
                RoundedLength(size.y),
                RoundedLength(vertex.radius)
            )
        }];
        options.push(format!("size={}", vertex.texts[0].size));
        options.extend(vertex.double.then(|| "accepting".into()));
        options.extend(stroke(vertex.stroke));
        options.extend(vertex.colour.map(draw_ops::paint).map(|[red, green, blue]| {
            format!("fill={{rgb,100:red,{red};green,{green};blue,{blue}}}")
        }));
        options.extend(
            vertex.shade.map(|(rect, _)| format!("closure={}", RoundedLength(rect.size().y))),
        );
        let text = if is_box { String::new() } else { self.formula(&vertex.texts[0]) };
        let (options, at) = (options.join(", "), pair(vertex.centre()));
        let node = format!(r"\node[{options}] ({name}) at {at} {{{text}}};");
        let labels = vertex.texts.iter().filter(|_| is_box).chain(&vertex.note);
        [node]
            .into_iter()
            .chain(labels.map(|label| self.label(label, vertex.centre(), name)))
            .collect()
    }

    /// The TikZ coordinates of an end of an arc and of its control point, relative to the node. If
    /// the arc points at the centre of the node, the end is just the name of the node.
    fn end(&self, index: usize, end: Point, control: Point) -> (String, String) {
        let (vertex, name): (&Vertex, _) = (&self.drawing.vertices[index], &self.names[index]);
        let radial = end - vertex.centre();
        if radial.unit().cross((control - end).unit()).abs() < 0.01 {
            (format!("({name})"), format!("+{}", pair(control - vertex.centre())))
        } else {
            (format!("($({name})+{}$)", pair(radial)), format!("+{}", pair(control - end)))
        }
    }

    fn arc(&self, arc: &Arc) -> Vec<String> {
        let (curves, from) = (arc.path.curves(), arc.from.unwrap_or(arc.to));
        let last = curves.len() - 1;
        let mut path = String::new();
        for (index, curve) in curves.iter().enumerate() {
            let [start, mut first, mut second, end] = curve.0;
            if curve.is_line() {
                (first, second) = (end, start);
            }
            let free =
                |end: Point, control: Point| (pair(end), format!("+{}", pair(control - end)));
            let (start, first) = match (index, arc.from) {
                (0, Some(from)) => self.end(from, start, first),
                (0, None) => {
                    let offset = pair(start - self.drawing.vertices[arc.to].centre());
                    (format!("($({})+{offset}$)", self.names[arc.to]), String::new())
                }
                _ => (String::new(), free(start, first).1),
            };
            let (end, second) =
                if index == last { self.end(arc.to, end, second) } else { free(end, second) };
            let way = if curve.is_line() {
                "--".into()
            } else {
                format!(".. controls {first} and {second} ..")
            };
            path += &format!("{start} {way} {end}");
        }
        let options: Vec<String> =
            arc.directed.then(|| "->".into()).into_iter().chain(stroke(arc.stroke)).collect();
        let middle = self.drawing.vertices[from]
            .centre()
            .towards(self.drawing.vertices[arc.to].centre(), 0.5);
        let reference = format!("{})!0.5!({}", self.names[from], self.names[arc.to]);
        let label = arc.label.as_ref().map(|label| self.label(label, middle, &reference));
        [format!(r"\draw[{}] {path};", options.join(", "))].into_iter().chain(label).collect()
    }
}
