//! Dominators, dominance frontiers and reducibility of a flow graph.

mod figures;
mod questions;
mod tables;

use super::nearest;
use super::show::{Names, paragraph};
use crate::exercise::prelude::*;
use crate::generate::code::{FlowPlan, flow_graph};
use crate::notation::code::{read_flow_graph, write_flow_graph};
use crate::theory::flow::{Dominators, EdgeClass, FlowGraph, Frontiers, NodeSet, Search};
use serde_json::Map;

pub const KIND: Kind = Kind {
    name: "dominators",
    topic: Topic::Code,
    variant: Variant::Full,
    settings: &["entry", "start"],
    verdict: Some("reducible"),
    room: 30,
    chain: Chaining::NONE,
    example: "entry: 1\n1 -> 2\n2 -> 3 4\n3 -> 5\n4 -> 5\n5 -> 2 6\n",
    generators: &[Generator::first(draft)],
    solver: &Solver { read, metrics: METRICS, questions: questions::ALL },
};

const METRICS: &[Metric<Dominance>] = &[
    Metric::new("nodes", [5..=6, 6..=8, 9..=11], |it| it.graph.names.len()),
    Metric::free("edges", |it| it.graph.edges().count()),
    Metric::new("loops", [1..=2, 2..=3, 3..=4], |it| {
        it.search.edges_in(EdgeClass::RETREATING).len()
    }),
    Metric::free("back_edges", |it| it.back_edges().len()),
    Metric::new("frontier", [ANY, 2..=MANY, 2..=MANY], |it| largest(&it.frontiers.sets)),
    Metric::free("depth", |it| largest(&it.dominators.dom) - 1),
    Metric::free("passes", |it| it.dominators.passes.len() + 1),
    Metric::free("reducible", |it| it.search.is_reducible().into()),
];

fn largest(sets: &[NodeSet]) -> usize {
    sets.iter().map(NodeSet::len).max().unwrap_or(0)
}

struct Dominance {
    graph: FlowGraph,
    dominators: Dominators,
    frontiers: Frontiers,
    search: Search,
}

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let reducible = constraints.flag("reducible").unwrap_or_else(|| stream.chance(50));
    // The larger of two sizes, since there are too few small graphs for a class.
    let nodes = constraints.size("nodes", stream).max(constraints.size("nodes", stream));
    // A node has room for one edge that goes back, and small graphs look crowded with many.
    let loops = nearest(constraints, "loops", constraints.size("loops", stream).min(nodes * 3 / 7));
    let plan = FlowPlan { nodes, loops: loops.min(nodes), reducible };
    flow_graph(stream, plan).as_ref().map(write_flow_graph)
}

fn read(source: &Source) -> Result<Dominance> {
    let graph = read_flow_graph(source)?;
    let dominators = Dominators::of(&graph)?;
    let (frontiers, search) = (dominators.frontiers(), Search::of(&graph, &dominators));
    Ok(Dominance { graph, dominators, frontiers, search })
}

impl Dominance {
    fn names(&self) -> Names<'_> {
        Names(&self.graph.names)
    }

    fn back_edges(&self) -> Vec<[&str; 2]> {
        let edges = self.search.edges_in(&[EdgeClass::Back]);
        edges
            .into_iter()
            .map(|(from, to)| [from, to].map(|v| self.graph.names[v].as_str()))
            .collect()
    }

    fn idom(&self) -> impl Iterator<Item = (&String, &String)> {
        let pairs = self.graph.names.iter().zip(&self.dominators.idom);
        pairs.filter_map(|(name, idom)| Some((name, &self.graph.names[(*idom)?])))
    }

    /// Each reachable node with the members of its set.
    fn named(&self, sets: &[NodeSet]) -> impl Iterator<Item = (&String, Vec<&str>)> {
        let nodes = self.dominators.nodes.iter();
        nodes.map(|&node| (&self.graph.names[node], self.names().typed(&sets[node])))
    }
}

impl Exercise for Dominance {
    fn input(&self) -> String {
        write_flow_graph(&self.graph)
    }

    fn shape(&self, shape: &mut Shape) {
        self.graph.shape(shape);
    }

    fn answer(&self) -> Value {
        let object = |sets| -> Map<String, Value> {
            self.named(sets).map(|(name, members)| (name.clone(), members.into())).collect()
        };
        let idom: Map<_, _> = self.idom().map(|(name, idom)| (name.clone(), json!(idom))).collect();
        json!({
            "dom": object(&self.dominators.dom),
            "idom": idom,
            "frontier": object(&self.frontiers.sets),
            "back_edges": self.back_edges(),
            "reducible": self.search.is_reducible(),
        })
    }

    fn preamble(&self, _: &Conventions) -> Preamble {
        let has_unreachable = self.dominators.nodes.len() < self.graph.names.len();
        let text = paragraph([
            Some(say!("dominators.given", entry = self.names().one(self.graph.entry))),
            has_unreachable.then(|| say!("dominators.only_reachable")),
        ]);
        Preamble::new(vec![text, self.graph_figure().into()])
    }

    fn summary(&self, _: &Conventions) -> Option<Vec<Block>> {
        Some(vec![self.summary_table().into(), self.verdict()])
    }
}
