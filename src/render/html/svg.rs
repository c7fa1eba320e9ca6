//! A drawing in SVG.

use super::escape;
use super::mathml::glyph;
use crate::figure::{Cubic, Drawing, Label, Point};
use crate::formula::{Atom, Class, Face, Math};
use crate::render::Short;
use crate::render::draw_ops::{self, DrawOp};

pub fn draw(drawing: &Drawing) -> String {
    let size = drawing.bounds().size();
    let (width, height) = (Short(size.x), Short(size.y));
    let elements = elements(drawing);
    format!(
        "<svg role=\"img\" width=\"{width}pt\" height=\"{height}pt\" viewBox=\"0 0 {width} {height}\">\n\
         {elements}</svg>"
    )
}

/// A file of its own, which clips at its edges and inherits no font or background.
pub fn file(drawing: &Drawing) -> String {
    let size = drawing.bounds().size();
    let (width, height) = (Short(size.x + 6.0), Short(size.y + 6.0));
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}pt\" height=\"{height}pt\" \
         viewBox=\"-3 -3 {width} {height}\" font-family=\"Latin Modern Roman, Times New Roman, serif\" \
         style=\"background:white\">\n{}</svg>\n",
        elements(drawing)
    )
}

fn elements(drawing: &Drawing) -> String {
    draw_ops::ink(drawing).iter().map(|ink| element(ink) + "\n").collect()
}

fn points(points: &[Point]) -> String {
    points.iter().map(|p| format!("{} {}", Short(p.x), Short(p.y))).collect::<Vec<_>>().join(" ")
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

fn element(ink: &DrawOp) -> String {
    let stroked = |width: &f64| format!(r#"fill="none" stroke="black" stroke-width="{width}""#);
    match ink {
        DrawOp::Line { curves, width } => {
            format!(r#"<path d="{}" {}/>"#, path(curves), stroked(width))
        }
        DrawOp::Ring { centre, radius, width } => {
            let (x, y, radius) = (Short(centre.x), Short(centre.y), Short(*radius));
            format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" {}/>"#, stroked(width))
        }
        DrawOp::Fill { curves, paint: [red, green, blue] } => {
            format!(r#"<path d="{}" fill="rgb({red}%,{green}%,{blue}%)"/>"#, path(curves))
        }
        DrawOp::Heads(curves) => format!(r#"<path d="{}"/>"#, path(curves)),
        DrawOp::Text(label) => text(label),
    }
}

fn text(label: &Label) -> String {
    let (anchor, size) = (label.anchor(), label.size);
    // The lines of a box start at the same x in any font; a short label stays centred.
    let is_long = label.math.0.len() > 3;
    let (x, align) = if is_long { (label.rect.min.x, "start") } else { (anchor.x, "middle") };
    let fit = match is_long {
        true => format!(r#" textLength="{}" lengthAdjust="spacing""#, Short(label.rect.size().x)),
        false => String::new(),
    };
    let (x, y, spans) = (Short(x), Short(anchor.y), spans(&label.math, 0.0, &mut 0.0));
    format!(r#"<text x="{x}" y="{y}" font-size="{size}" text-anchor="{align}"{fit}>{spans}</text>"#)
}

/// `level` is how far below the baseline this formula is, and `at` how far the pen now is.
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
            attributes += &format!(r#" dy="{}""#, Short(level - *at));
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
