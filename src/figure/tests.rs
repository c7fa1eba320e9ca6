//! The check rejects each kind of bad drawing, and layouts have the shapes that they promise.

use super::check::{Fault, check};
use super::plane::point;
use super::*;
use crate::formula::{Math, math};

fn state(name: &str, x: f64, y: f64) -> Vertex {
    Vertex::round(&Node::new(Math::name(name)), 10.0, 10.0).at(point(x, y))
}

fn label(x: f64, y: f64) -> Option<Label> {
    let label = Label::new(&math!("a"), 10.0);
    Some(Label { rect: label.rect.moved(point(x, y)), ..label })
}

/// Two labelled arcs, one 40 pt under the other.
fn good() -> Drawing {
    let arc = |from: usize, y: f64| Arc {
        label: label(50.0, y - 5.0),
        ..Arc::arrow(Some(from), from + 1, Path::line(point(10.0, y), point(90.0, y)))
    };
    let places = [("p", 0.0, 0.0), ("q", 100.0, 0.0), ("r", 0.0, 40.0), ("s", 100.0, 40.0)];
    Drawing {
        vertices: places.map(|(n, x, y)| state(n, x, y)).into(),
        arcs: vec![arc(0, 0.0), arc(2, 40.0)],
    }
}

#[test]
fn the_check_names_each_fault() {
    assert_eq!(check(&good()), Ok(()));
    type Spoil = fn(&mut Drawing);
    let cases: [(Fault, Spoil); 13] = [
        (Fault::OffThePage, |d| d.vertices.push(state("t", 480.0, 0.0))),
        (Fault::TypeTooSmall, |d| d.vertices[0].texts[0].size = 7.0),
        (Fault::NodesOverlap, |d| d.vertices.push(state("t", -15.0, -8.0))),
        (Fault::TextOutsideNode, |d| {
            d.vertices[0].texts[0] = Label::new(&Math::name("start"), 10.0)
        }),
        (Fault::ArcThroughNode, |d| d.vertices.push(state("t", 75.0, 5.0))),
        (Fault::ArcOffBorder, |d| d.arcs[0].path = Path::line(point(10.0, 0.0), point(85.0, 0.0))),
        (Fault::ArcTooShort, |d| {
            d.vertices[1] = state("q", 26.0, 0.0);
            d.arcs[0].path = Path::line(point(10.0, 0.0), point(16.0, 0.0));
        }),
        (Fault::ArcsTooClose, |d| {
            d.arcs[0].label = None;
            d.arcs.push(Arc::arrow(Some(1), 0, Path::line(point(90.0, 1.0), point(10.0, 1.0))));
        }),
        (Fault::LabelTouchesNode, |d| d.arcs[0].label = label(12.0, -5.0)),
        (Fault::LabelsOverlap, |d| d.arcs[1].label = label(53.0, -6.0)),
        (Fault::ArcThroughLabel, |d| d.arcs[0].label = label(30.0, 40.0)),
        // Nearer its own arc, but not clearly.
        (Fault::LabelAmbiguous, |d| d.arcs[0].label = label(30.0, 17.0)),
        (Fault::LabelAmbiguous, |d| d.vertices[0].note = label(0.0, 20.0)),
    ];
    for (fault, spoil) in cases {
        let mut drawing = good();
        spoil(&mut drawing);
        assert_eq!(check(&drawing), Err(fault));
    }
}

fn graph(arrangement: Arrangement, count: usize, edges: &[(usize, usize, &str)]) -> Diagram {
    let node = |index: usize| Node { start: index == 0, ..Node::new(math!("{}", index)) };
    let edge = |&(from, to, label): &(usize, usize, &str)| {
        Edge::new(from, to, Some(Math::terminal(label)))
    };
    let (nodes, edges) = ((0..count).map(node).collect(), edges.iter().map(edge).collect());
    Diagram::Graph(Graph { arrangement, nodes, edges })
}

#[test]
fn parallel_arcs_are_merged_and_opposite_ones_bend_apart() {
    let drawing =
        lay_out(&graph(Arrangement::Automaton, 2, &[(0, 1, "a"), (0, 1, "b"), (1, 0, "c")]))
            .unwrap();
    let labels: Vec<String> = drawing.labels().map(|label| label.math.to_string()).collect();
    assert_eq!(labels, ["a, b", "c"]);
    let axis = drawing.vertices[0].centre().y;
    let bulge = |arc: &Arc| arc.path.at(arc.path.length() / 2.0).0.y - axis;
    assert!(bulge(&drawing.arcs[0]) < -4.0 && bulge(&drawing.arcs[1]) > 4.0);
    assert!(drawing.vertices[0].centre().x < drawing.vertices[1].centre().x);
}

#[test]
fn a_graph_too_dense_to_read_gets_no_drawing() {
    let edges: Vec<_> = (0..100).map(|pair| (pair / 10, pair % 10, "a")).collect();
    assert_eq!(lay_out(&graph(Arrangement::Automaton, 10, &edges)), None);
}

#[test]
fn parents_are_centred_over_their_children_in_order() {
    let tree = |children: Vec<Tree>| Tree { label: math!("a"), note: None, children };
    let leaves = |count| tree(vec![tree(vec![]); count]);
    let drawing =
        lay_out(&Diagram::Tree(tree(vec![leaves(3), leaves(0), tree(vec![leaves(2)])]))).unwrap();
    for (parent, vertex) in drawing.vertices.iter().enumerate() {
        let children = drawing.arcs.iter().filter(|arc| arc.from == Some(parent));
        let xs: Vec<f64> = children.map(|arc| drawing.vertices[arc.to].centre().x).collect();
        assert!(xs.is_sorted());
        if let (Some(first), Some(last)) = (xs.first(), xs.last()) {
            assert!(((first + last) / 2.0 - vertex.centre().x).abs() < 1e-6);
        }
    }
}

#[test]
fn a_long_list_of_wide_elements_fits_with_every_line_and_edge() {
    let node = |label: &str, children: Vec<Decorated>| Decorated {
        label: Math::name(label),
        inherited: vec![math!("out = {{a, b}}")],
        synthesised: vec![math!("in = {{a, b, c}}")],
        children,
    };
    let element = || node("I", vec![node("V", vec![]); 3]);
    let list = (0..3).fold(node("L", vec![element()]), |rest, _| node("L", vec![element(), rest]));
    let drawing = lay_out(&Diagram::Decorated(list)).unwrap();
    assert_eq!((drawing.vertices.len(), drawing.arcs.len(), drawing.crossings()), (20, 19, 0));
    assert!(drawing.vertices.iter().all(|vertex| vertex.texts.len() == 3));
}

#[test]
fn every_dependency_is_an_arrow() {
    let cell = |(place, is_symbol)| Cell { label: math!("a"), place, is_symbol, is_shaded: false };
    let cells = (0..3).flat_map(|place| [false, true, false].map(|is| cell((place, is)))).collect();
    let arcs = vec![(2, 5), (2, 0), (3, 8), (6, 5), (6, 0), (3, 0)];
    let graph = Dependencies { cells, arcs: arcs.clone() };
    let drawing = lay_out(&Diagram::Dependencies(graph)).unwrap();
    let arrows = drawing.arcs.iter().filter(|arc| arc.directed);
    assert_eq!(Vec::from_iter(arrows.map(|arc| (arc.from.unwrap(), arc.to))), arcs);
}
