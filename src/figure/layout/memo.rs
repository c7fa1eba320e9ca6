//! The latest layouts of each thread. A paper shows the same graph on its sheet, in its key with
//! other strokes, and among its results, and layout is most of the time that compito takes.

use crate::figure::{Diagram, Drawing, Stroke};
use std::cell::RefCell;
use std::collections::VecDeque;

/// More than the figures of one paper.
const KEPT: usize = 64;

thread_local! {
    static LATEST: RefCell<VecDeque<(Diagram, Option<Drawing>)>> = RefCell::default();
}

/// What `lay_out` gives for `diagram`. It must not depend on the strokes of the edges.
pub fn remembered(diagram: &Diagram, lay_out: fn(&Diagram) -> Option<Drawing>) -> Option<Drawing> {
    let mut plain = diagram.clone();
    if let Diagram::Graph(graph) = &mut plain {
        graph.edges.iter_mut().for_each(|edge| edge.stroke = Stroke::Solid);
    }
    let known = LATEST.with_borrow(|latest| {
        latest.iter().find(|entry| entry.0 == plain).map(|entry| entry.1.clone())
    });
    let mut drawing = known.unwrap_or_else(|| {
        let drawing = lay_out(&plain);
        LATEST.with_borrow_mut(|latest| {
            latest.truncate(KEPT);
            latest.push_front((plain, drawing.clone()));
        });
        drawing
    })?;
    if let Diagram::Graph(graph) = diagram {
        for arc in &mut drawing.arcs {
            let edge =
                graph.edges.iter().find(|edge| (Some(edge.from), edge.to) == (arc.from, arc.to));
            arc.stroke = edge.map_or(Stroke::Solid, |edge| edge.stroke);
        }
    }
    Some(drawing)
}
