//! A drawing in SVG.

use super::escape;
use super::mathml::glyph;
use crate::figure::{Cubic, Drawing, Label, Point};
use crate::formula::{Atom, Class, Face, Math};
use crate::render::RoundedLength;
use crate::render::draw_ops::{self, DrawOp};

pub fn draw(drawing: &Drawing) -> String {
    let size = drawing.bounds().size();
    let (width, height) = (RoundedLength(size.x), RoundedLength(size.y));
    let elements = elements(drawing);
    format!(
        "<svg role=\"img\" width=\"{width}pt\" height=\"{height}pt\" viewBox=\"0 0 {width} {height}\">\n\
         {elements}</svg>"
    )
}

/// A standalone SVG file. Unlike inline SVG it is clipped at its edges and inherits no style, so it
/// gets a margin, a font and a background.
pub fn file(drawing: &Drawing) -> String {
    let size = drawing.bounds().size();
    let (width, height) = (RoundedLength(size.x + 6.0), RoundedLength(size.y + 6.0));
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}pt\" height=\"{height}pt\" \
         viewBox=\"-3 -3 {width} {height}\" font-family=\"Latin Modern Roman, Times New Roman, serif\" \
         style=\"background:white\">\n{}</svg>\n",
        elements(drawing)
    )
}

fn elements(drawing: &Drawing) -> String {
    draw_ops::operations(drawing).iter().map(|op| element(op) + "\n").collect()
}

fn points(points: &[Point]) -> String {
    points
        .iter()
        .map(|p| format!("{} {}", RoundedLength(p.x), RoundedLength(p.y)))
        .collect::<Vec<_>>()
        .join(" ")
}

fn path(curves: &[Cubic]) -> String {
    let mut data = String::new();
    for (index, curve) in curves.iter().enumerate() {
        if index == 0 || (curves[index - 1].0[3] - curve.0[0]).length() > 0.05 {
            data += &format!("M{}", points(&curve.0[..1]));
        }
        let (command, first) = if curve.is_line() { ('L', 3) } else { ('C', 1) };
        data += &format!("{command}{}", points(&curve.0[first..]));
    }
    data
}

fn element(op: &DrawOp) -> String {
    let stroked = |width: &f64| format!(r#"fill="none" stroke="black" stroke-width="{width}""#);
    match op {
        DrawOp::Line { curves, width } => {
            format!(r#"<path d="{}" {}/>"#, path(curves), stroked(width))
        }
        DrawOp::Circle { centre, radius, width } => {
            let (x, y, radius) =
                (RoundedLength(centre.x), RoundedLength(centre.y), RoundedLength(*radius));
            format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" {}/>"#, stroked(width))
        }
        DrawOp::Fill { curves, paint: [red, green, blue] } => {
            format!(r#"<path d="{}" fill="rgb({red}%,{green}%,{blue}%)"/>"#, path(curves))
        }
        DrawOp::Arrowheads(curves) => format!(r#"<path d="{}"/>"#, path(curves)),
        DrawOp::Text(label) => text(label),
    }
}

fn text(label: &Label) -> String {
    let (anchor, size) = (label.anchor(), label.size);
    // A long label, such as an item in a box, is left-aligned and fitted to its measured width, so
    // that it lines up in any font. A short one is centred.
    let is_long = label.math.0.len() > 3;
    let (x, align) = if is_long { (label.rect.min.x, "start") } else { (anchor.x, "middle") };
    let fit = match is_long {
        true => format!(
            r#" textLength="{}" lengthAdjust="spacing""#,
            RoundedLength(label.rect.size().x)
        ),
        false => String::new(),
    };
    let (x, y, spans) =
        (RoundedLength(x), RoundedLength(anchor.y), spans(&label.math, 0.0, &mut 0.0));
    format!(r#"<text x="{x}" y="{y}" font-size="{size}" text-anchor="{align}"{fit}>{spans}</text>"#)
}

/// `level` is how far below the baseline this formula stands, and `at` is how far below it the
/// previous text stood.
fn spans(math: &Math, level: f64, at: &mut f64) -> String {
    let mut out = String::new();
    for atom in &math.0 {
        let (text, face) = match atom {
            Atom::Scripted { base, sub, sup } => {
                out += &spans(&Math(vec![(**base).clone()]), level, at);
                let rise = if matches!(sup.0[..], [Atom::Sign('′', _), ..]) { 0.0 } else { 3.5 };
                out += &(spans(sub, level + 2.0, at) + &spans(sup, level - rise, at));
                continue;
            }
            Atom::Word(word, face) => (escape(word), *face),
            Atom::Space => ("\u{2009}".to_owned(), Face::Roman),
            Atom::Sign(sign, _) if sign.is_lowercase() => (sign.to_string(), Face::Italic),
            Atom::Sign(sign, Class::Ordinary) => (glyph(*sign), Face::Roman),
            Atom::Sign(sign, Class::Punctuation) => (glyph(*sign) + "\u{2009}", Face::Roman),
            Atom::Sign(sign, _) => (format!("\u{2005}{}\u{2005}", glyph(*sign)), Face::Roman),
        };
        let mut attributes = String::from(match face {
            Face::Roman => "",
            Face::Italic => r#" font-style="italic""#,
            Face::Bold => r#" font-weight="bold""#,
            Face::Typewriter => r#" font-family="monospace""#,
        });
        if level != *at {
            attributes += &format!(r#" dy="{}""#, RoundedLength(level - *at));
            *at = level;
        }
        attributes += if level == 0.0 { "" } else { r#" font-size="8""# };
        out += &if attributes.is_empty() {
            text
        } else {
            format!("<tspan{attributes}>{text}</tspan>")
        };
    }
    out
}
