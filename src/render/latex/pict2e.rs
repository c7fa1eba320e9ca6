//! A drawing in pict2e, through the short macros of the preamble.

use super::math;
use super::text::Escaper;
use crate::figure::{Cubic, Drawing, Point};
use crate::render::RoundedLength;
use crate::render::draw_ops::{self, DrawOp};
use std::fmt::{Result, Write};

pub fn draw(drawing: &Drawing, escaper: &Escaper) -> String {
    let mut picture =
        Picture { out: String::with_capacity(4096), height: drawing.bounds().size().y };
    picture.draw(drawing, escaper).expect("writing to a string");
    picture.out
}

struct Picture {
    out: String,
    height: f64,
}

impl Picture {
    fn draw(&mut self, drawing: &Drawing, escaper: &Escaper) -> Result {
        let width = RoundedLength(drawing.bounds().size().x);
        writeln!(self.out, r"\begin{{cppicture}}({width},{})", RoundedLength(self.height))?;
        let (mut thickness, mut texts) = (draw_ops::THIN, Vec::new());
        for op in draw_ops::operations(drawing) {
            if let DrawOp::Line { width, .. } | DrawOp::Circle { width, .. } = op
                && width != thickness
            {
                writeln!(self.out, r"\linethickness{{{width}pt}}")?;
                thickness = width;
            }
            match op {
                DrawOp::Line { curves, .. } => self.path(r"\cpstroke", &curves)?,
                DrawOp::Circle { centre, radius, .. } => {
                    self.command(r"\cpring", &[centre])?;
                    writeln!(self.out, "{{{}}}", RoundedLength(2.0 * radius))?;
                }
                DrawOp::Fill { curves, paint } => {
                    let [red, green, blue] = paint.map(|percent| f64::from(percent) / 100.0);
                    self.path(&format!(r"\cppaint{{{red},{green},{blue}}}"), &curves)?;
                }
                DrawOp::Arrowheads(curves) => self.path(r"\cpfill", &curves)?,
                DrawOp::Text(label) => texts.push(label),
            }
        }
        // Labels are grouped by size, so that the font changes only once for each size.
        texts.sort_by(|a, b| a.size.total_cmp(&b.size));
        for same_size in texts.chunk_by(|a, b| a.size == b.size) {
            writeln!(self.out, r"\cpsize{{{}}}", same_size[0].size)?;
            for label in same_size {
                self.command(r"\cplabel", &[label.anchor()])?;
                writeln!(self.out, "{{{}}}", math::unbroken(&label.math, escaper))?;
            }
        }
        write!(self.out, r"\end{{cppicture}}")
    }

    fn command(&mut self, name: &str, points: &[Point]) -> Result {
        self.out.push_str(name);
        points.iter().try_for_each(|p| {
            write!(self.out, "({},{})", RoundedLength(p.x), RoundedLength(self.height - p.y))
        })
    }

    fn path(&mut self, painter: &str, curves: &[Cubic]) -> Result {
        write!(self.out, "{painter}{{")?;
        let mut at: Option<Point> = None;
        for curve in curves {
            if at.is_none_or(|at| (at - curve.0[0]).length() > 0.05) {
                self.command(r"\moveto", &curve.0[..1])?;
            }
            match curve.is_line() {
                true => self.command(r"\lineto", &curve.0[3..])?,
                false => self.command(r"\curveto", &curve.0[1..])?,
            }
            at = Some(curve.0[3]);
        }
        writeln!(self.out, "}}")
    }
}
