//! Our automata and flow graphs beside those of Graphviz: `make compare`.

use super::{arrangement, draws, figures};
use crate::exercise::{self, Difficulty};
use crate::figure::{Arrangement, Cubic, Drawing, Path, Point};
use crate::render::{Format, Html};
use std::io::Write;
use std::process::{Command, Stdio};

const GRAPHS: usize = 200;
const PICTURED: usize = 20;

/// The same graph for `dot`, with the same merged labels and start arrows.
fn source(drawing: &Drawing, is_automaton: bool) -> String {
    let direction = if is_automaton { "LR" } else { "TB" };
    let mut text = format!("digraph {{ rankdir={direction}; node [width=0.35, fixedsize=true]\n");
    for (index, vertex) in drawing.vertices.iter().enumerate() {
        let shape = if vertex.double { "doublecircle" } else { "circle" };
        text += &format!("{index} [shape={shape}, label=\"{}\"]\n", vertex.texts[0].math);
    }
    for arc in &drawing.arcs {
        text += &match (arc.from, &arc.label) {
            (None, _) => format!("s{0} [shape=point, width=0]; s{0} -> {0}\n", arc.to),
            (Some(from), None) => format!("{from} -> {}\n", arc.to),
            (Some(from), Some(label)) => {
                format!("{from} -> {} [label=\"{}\"]\n", arc.to, label.math)
            }
        };
    }
    text + "}"
}

fn dot(source: &str, format: &str) -> String {
    let mut command = Command::new("dot");
    command.arg(format!("-T{format}")).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().expect("Graphviz is installed");
    child.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap()
}

/// Counts the crossings of dot's splines in the way that ours are counted.
fn crossings(plain: &str) -> usize {
    let spline = |line: &str| {
        let mut numbers = line.split(' ').skip(3).map(|word| word.parse::<f64>().unwrap());
        let count = numbers.next().unwrap() as usize;
        let mut points =
            || Point { x: numbers.next().unwrap() * 72.0, y: numbers.next().unwrap() * 72.0 };
        let points: Vec<Point> = (0..count).map(|_| points()).collect();
        Path::new(points.windows(4).step_by(3).map(|p| Cubic([p[0], p[1], p[2], p[3]])).collect())
    };
    let paths: Vec<Path> =
        plain.lines().filter(|line| line.starts_with("edge ")).map(spline).collect();
    (0..paths.len())
        .flat_map(|i| (0..i).map(move |j| (i, j)))
        .map(|(i, j)| paths[i].crossings(&paths[j]))
        .sum()
}

#[test]
#[ignore = "needs Graphviz: make compare"]
fn we_have_no_more_crossings_than_dot() {
    let mut all = Vec::new();
    for kind in exercise::kinds() {
        for instance in Difficulty::ALL.into_iter().flat_map(|level| draws(kind, level, 40)) {
            let is_free =
                |f: &_| matches!(arrangement(f), Some(Arrangement::Automaton | Arrangement::Flow));
            all.extend(figures(&instance).into_iter().find(is_free));
        }
    }
    let (mut ours, mut theirs, mut page) =
        (0, 0, String::from("<!DOCTYPE html><meta charset=utf-8><table border=1>"));
    for index in 0..GRAPHS {
        let figure = &all[index * all.len() / GRAPHS];
        let drawing = figure.drawing().expect("a drawing to compare");
        let is_automaton = arrangement(figure) == Some(&Arrangement::Automaton);
        let source = source(drawing, is_automaton);
        ours += drawing.crossings();
        theirs += crossings(&dot(&source, "plain"));
        if index.is_multiple_of(GRAPHS / PICTURED) {
            let svg = dot(&source, "svg");
            page += &format!(
                "<tr><td>{}<td>{}",
                Html::default().drawing(drawing),
                &svg[svg.find("<svg").unwrap()..]
            );
        }
    }
    std::fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/out/compare.html"), page).unwrap();
    println!(
        "\nCrossings in {GRAPHS} graphs: compito {ours}, dot {theirs}. Pairs: out/compare.html"
    );
    assert!(ours <= theirs);
}
