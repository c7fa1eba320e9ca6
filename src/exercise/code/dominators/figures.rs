//! The flow graph, the dominator tree, and the graph with the classes of its edges.

use super::Dominance;
use crate::document::{Align, Figure, Table, Text, say};
use crate::exercise::code::show::or_dash;
use crate::figure::{Arrangement, Edge, Graph, Node, Stroke, Tree};
use crate::formula::{Math, math};
use crate::theory::flow::{EdgeClass, NodeId};

/// The classes that a drawing tells apart: how they are drawn, their legend and their name.
const CLASSES: [(&[EdgeClass], Stroke, &str, &str); 4] = [
    (&[EdgeClass::Tree], Stroke::Bold, "dominators.legend_tree", "dominators.class_tree"),
    (&[EdgeClass::Back], Stroke::Dashed, "dominators.legend_back", "dominators.class_back"),
    (
        &[EdgeClass::Irreducible],
        Stroke::Dotted,
        "dominators.legend_not_back",
        "dominators.class_not_back",
    ),
    (
        &[EdgeClass::Forward, EdgeClass::Cross],
        Stroke::Solid,
        "dominators.legend_other",
        "dominators.class_other",
    ),
];

impl Dominance {
    pub(super) fn edge(&self, (from, to): (NodeId, NodeId)) -> Math {
        math!("{} → {}", self.names().one(from), self.names().one(to))
    }

    fn drawing(&self, stroke: impl Fn((NodeId, NodeId)) -> Stroke) -> Graph {
        let node = |v| Node { start: v == self.graph.entry, ..Node::new(self.names().one(v)) };
        let edge = |(from, to)| Edge { stroke: stroke((from, to)), ..Edge::new(from, to, None) };
        Graph {
            arrangement: Arrangement::Flow,
            nodes: self.graph.nodes().map(node).collect(),
            edges: self.graph.edges().map(edge).collect(),
        }
    }

    pub(super) fn graph_figure(&self) -> Figure {
        let header = [say!("figure.node"), say!("dominators.successors")];
        let mut table = Table::new(header).aligned(Align::Left, [1]);
        for (node, successors) in self.graph.successors.iter().enumerate() {
            table.row([self.names().one(node).into(), or_dash(self.names().list(successors))]);
        }
        Figure::graph(self.drawing(|_| Stroke::Solid), table)
    }

    pub(super) fn dominator_tree(&self, root: NodeId) -> Tree {
        let children = self.dominators.children(root).map(|child| self.dominator_tree(child));
        Tree { label: self.names().one(root), note: None, children: children.collect() }
    }

    pub(super) fn search_figure(&self) -> Figure {
        let header = [say!("dominators.class"), say!("dominators.edges")];
        let mut table = Table::new(header).aligned(Align::Left, [0, 1]);
        let (mut legend, mut strokes) = (Vec::new(), std::collections::BTreeMap::new());
        for (classes, stroke, meaning, name) in CLASSES {
            let edges = self.search.edges_in(classes);
            if !edges.is_empty() {
                table.row([say!(name), Text::join(edges.iter().map(|&e| self.edge(e)), ", ")]);
                legend.push(say!(meaning));
                strokes.extend(edges.into_iter().map(|edge| (edge, stroke)));
            }
        }
        let drawing = self.drawing(|edge| strokes.get(&edge).copied().unwrap_or_default());
        Figure::graph(drawing, table).with_legend(Text::join(legend, " "))
    }
}
