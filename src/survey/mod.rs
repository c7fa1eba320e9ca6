//! Tests of the figures of every kind, which also print what they measure. `SEEDS` sets how many
//! instances of each kind and difficulty they draw.

mod balance;
mod graphviz;
mod sentences;

use crate::document::{Block, Figure};
use crate::exercise::tests::{chosen_kinds, draws, solve, style};
use crate::exercise::{Difficulty, Instance};
use crate::figure::{self, Arrangement, Diagram, Drawing};
use rayon::prelude::*;

fn seeds(usual: usize) -> usize {
    std::env::var("SEEDS").map_or(usual, |seeds| seeds.parse().unwrap())
}

/// The distinct figures of a statement and its solution.
fn figures(instance: &Instance) -> Vec<Figure> {
    fn collect(blocks: &[Block], figures: &mut Vec<Figure>) {
        for block in blocks {
            match block {
                Block::Figure(figure) if figures.iter().all(|f| f.diagram != figure.diagram) => {
                    figures.push(figure.clone())
                }
                Block::Row(blocks) | Block::Result(blocks) => collect(blocks, figures),
                Block::List(_, items) => items.iter().for_each(|item| collect(&item.body, figures)),
                _ => {}
            }
        }
    }
    let (conventions, mut figures) = (style().conventions, Vec::new());
    let parts = [Instance::statement, Instance::solution, Instance::results]
        .map(|part| part(instance, &conventions));
    collect(&parts.concat(), &mut figures);
    figures
}

fn arrangement(figure: &Figure) -> Option<&Arrangement> {
    match &*figure.diagram {
        Diagram::Graph(graph) => Some(&graph.arrangement),
        _ => None,
    }
}

/// A drawing that is legible but has lost an arc would make a key wrong.
fn assert_faithful(diagram: &Diagram, drawing: &Drawing) {
    let Diagram::Graph(graph) = diagram else { return };
    assert_eq!(graph.nodes.len(), drawing.vertices.len());
    for (index, (node, vertex)) in graph.nodes.iter().zip(&drawing.vertices).enumerate() {
        let lines = [&node.label].into_iter().chain(&node.kernel).chain(&node.closure);
        assert!(lines.eq(vertex.texts.iter().map(|text| &text.math)));
        assert_eq!(
            (node.accepting, node.note.as_ref()),
            (vertex.double, vertex.note.as_ref().map(|note| &note.math))
        );
        assert_eq!(node.start, drawing.arcs.iter().any(|arc| (arc.from, arc.to) == (None, index)));
    }
    let mut drawn = 0;
    for arc in drawing.arcs.iter().filter(|arc| arc.from.is_some()) {
        let edges: Vec<_> =
            graph.edges.iter().filter(|e| (Some(e.from), e.to) == (arc.from, arc.to)).collect();
        let labels: Vec<String> =
            edges.iter().flat_map(|edge| &edge.label).map(ToString::to_string).collect();
        assert_eq!(
            arc.label.as_ref().map_or(String::new(), |label| label.math.to_string()),
            labels.join(", ")
        );
        assert_eq!(arc.stroke, edges[0].stroke);
        drawn += edges.len();
    }
    assert_eq!(drawn, graph.edges.len());
}

#[test]
fn printed_figures_are_legible_and_few_become_tables() {
    let mut excessive = Vec::new();
    println!(
        "\n{:18} {:8} {:>8} {:>8} {:>8} {:>10}",
        "kind", "level", "figures", "tables", "share", "crossings"
    );
    for kind in chosen_kinds() {
        for difficulty in Difficulty::ALL {
            let all: Vec<Figure> =
                draws(kind, difficulty, seeds(100)).par_iter().flat_map(figures).collect();
            let crossings = |figure: &Figure| {
                let drawing = figure.drawing()?;
                assert_eq!(figure::check(drawing), Ok(()));
                assert_faithful(&figure.diagram, drawing);
                Some(drawing.crossings())
            };
            let drawn: Vec<usize> = all.par_iter().filter_map(crossings).collect();
            let (count, tables) = (all.len().max(1) as f64, all.len() - drawn.len());
            let (share, mean) =
                (100.0 * tables as f64 / count, drawn.iter().sum::<usize>() as f64 / count);
            let (kind, level) = (kind.name, difficulty.name());
            if !all.is_empty() {
                println!("{kind:18} {level:8} {:8} {tables:8} {share:7.2}% {mean:10.2}", all.len());
            }
            excessive.extend(
                (share > if difficulty == Difficulty::Hard { 5.0 } else { 1.0 })
                    .then_some((kind, level)),
            );
        }
    }
    assert_eq!(excessive, []);
}

#[test]
fn a_partial_nfa_has_the_shape_that_it_has_in_the_whole() {
    let short = solve("thompson", "(a|b)*abb").unwrap();
    let kind = short.kind;
    for instance in
        Difficulty::ALL.into_iter().flat_map(|level| draws(kind, level, 10)).chain([short])
    {
        let mut nfas = figures(&instance);
        nfas.retain(|figure| matches!(arrangement(figure), Some(Arrangement::Thompson { .. })));
        let nfas: Vec<&Drawing> = nfas.iter().filter_map(Figure::drawing).collect();
        let whole = nfas.iter().max_by_key(|nfa| nfa.vertices.len()).unwrap();
        for part in &nfas {
            let shift = |vertex: &figure::Vertex| {
                let same =
                    whole.vertices.iter().find(|other| other.texts[0].math == vertex.texts[0].math);
                same.unwrap().centre() - vertex.centre()
            };
            let first = shift(&part.vertices[0]);
            assert!(
                part.vertices.iter().all(|vertex| (shift(vertex) - first).length() < 0.01),
                "{instance:?}"
            );
        }
    }
}
