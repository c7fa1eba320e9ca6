//! Dominators, dominance frontiers and reducibility of a flow graph.

mod figures;
mod solution;

use super::nearest;
use super::show::{Names, paragraph};
use crate::answer::{Field, Offer, Pairing};
use crate::diagnostic::Result;
use crate::document::{Block, Text, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    ANY, Chaining, Constraints, Conventions, Kind, Metrics, OldExercise, OldMark, OldMetric,
    OldQuestion, OldStatement, Topic,
};
use crate::formula::{Math, math};
use crate::generate::Stream;
use crate::generate::code::{FlowPlan, flow_graph};
use crate::notation::Source;
use crate::notation::code::{read_flow_graph, write_flow_graph};
use crate::theory::flow::{Dominators, EdgeClass, FlowGraph, Frontiers, NodeSet, Search};
use crate::theory::{Shape, natural_order};
use serde_json::{Map, Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "dominators",
    topic: Topic::Code,
    settings: &["entry", "start"],
    metrics: &[
        OldMetric::new("nodes", [5..=6, 6..=8, 9..=11]),
        OldMetric::free("edges"),
        OldMetric::new("loops", [1..=2, 2..=3, 3..=4]),
        OldMetric::free("back_edges"),
        OldMetric::new("frontier", [ANY, 2..=usize::MAX, 2..=usize::MAX]),
        OldMetric::free("depth"),
        OldMetric::free("passes"),
        OldMetric::free("reducible"),
    ],
    verdict: Some("reducible"),
    room: 30,
    questions: &[
        OldQuestion::new("dom"),
        OldQuestion::new("idom").needs(&["dom"]),
        OldQuestion::new("frontier").needs(&["idom"]),
        OldQuestion::new("reducible").needs(&["dom"]),
    ],
    chain: Chaining::NONE,
    example: "entry: 1\n1 -> 2\n2 -> 3 4\n3 -> 5\n4 -> 5\n5 -> 2 6\n",
    generators: &[Generator::first(draft)],
    read,
};

struct Solved {
    graph: FlowGraph,
    dominators: Dominators,
    frontiers: Frontiers,
    search: Search,
}

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let reducible = constraints.flag("reducible").unwrap_or_else(|| stream.chance(50));
    // The larger of two sizes, since there are far fewer small graphs to go round.
    let nodes = constraints.size("nodes", stream).max(constraints.size("nodes", stream));
    // A node has room for one edge that goes back, and small graphs look crowded with many.
    let loops = nearest(constraints, "loops", constraints.size("loops", stream).min(nodes * 3 / 7));
    let plan = FlowPlan { nodes, loops: loops.min(nodes), reducible };
    flow_graph(stream, plan).as_ref().map(write_flow_graph)
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let graph = read_flow_graph(source)?;
    let dominators = Dominators::of(&graph)?;
    let (frontiers, search) = (dominators.frontiers(), Search::of(&graph, &dominators));
    Ok(Box::new(Solved { graph, dominators, frontiers, search }))
}

impl Solved {
    fn names(&self) -> Names<'_> {
        Names(&self.graph.names)
    }

    fn back_edges(&self) -> Vec<Vec<&str>> {
        let edges = self.search.edges_in(&[EdgeClass::Back]);
        edges.into_iter().map(|(from, to)| self.names().typed([from, to])).collect()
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

    /// The order of the nodes and of their successors, which a drawing does not show.
    fn orders(&self) -> [Text; 2] {
        let (graph, names) = (&self.graph, self.names());
        let is_increasing = graph.names.iter().all(|name| name.bytes().all(|b| b.is_ascii_digit()))
            && graph.names.is_sorted_by(|a, b| natural_order(a, b).is_le());
        let nodes = if is_increasing {
            say!("dominators.increasing")
        } else {
            say!("dominators.in_order", nodes = names.list(graph.nodes()))
        };
        if graph.successors.iter().all(|successors| successors.is_sorted()) {
            return [nodes.clone(), nodes];
        }
        let forks = graph.nodes().filter(|&node| graph.successors[node].len() > 1);
        let lists =
            forks.map(|v| math!("succ({}) = ({})", names.one(v), names.list(&graph.successors[v])));
        [nodes, say!("dominators.as_listed", lists = Text::join(lists, ", "))]
    }
}

impl OldExercise for Solved {
    fn input(&self) -> String {
        write_flow_graph(&self.graph)
    }

    fn metrics(&self) -> Metrics {
        let (dom, frontiers) = (&self.dominators.dom, &self.frontiers.sets);
        let largest = |sets: &[NodeSet]| sets.iter().map(NodeSet::len).max().unwrap_or(0);
        vec![
            ("work", KIND_OLD.questions.iter().map(|question| self.work_on(question.name)).sum()),
            ("nodes", self.graph.names.len()),
            ("edges", self.graph.edges().count()),
            ("loops", self.search.edges_in(EdgeClass::RETREATING).len()),
            ("back_edges", self.back_edges().len()),
            ("frontier", largest(frontiers)),
            ("depth", largest(dom) - 1),
            ("passes", self.dominators.passes.len() + 1),
            ("reducible", self.search.is_reducible().into()),
        ]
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

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let all = &self.graph.names;
        let cell = |function: &str, node: &str, make: &dyn Fn(String, Math) -> Field<'static>| {
            let (name, shown) = (
                Math::name(node),
                Math::upright(if function == "DF" { "DOMFRONT" } else { function }),
            );
            make(format!("{function}({node})"), math!("{}({})", shown, name))
                .at("nodes", name, shown)
        };
        let sets = |function, sets| {
            self.named(sets).map(move |(node, set)| {
                cell(function, node, &|key, label| Field::set(key, label, set.clone(), all))
            })
        };
        let idom = self.idom().map(|(node, idom)| {
            cell("IDOM", node, &|key, label| {
                Field::list(key, label, [idom], all).offering(Offer::One(all.clone()))
            })
        });
        let mut fields =
            Vec::from_iter(sets("DOM", &self.dominators.dom).map(|field| field.of(&["dom"])));
        fields.extend(idom.map(|field| field.of(&["idom"])));
        fields.extend(
            sets("DF", &self.frontiers.sets)
                .map(|field| field.empty_if_omitted().of(&["frontier"])),
        );
        let back = self.back_edges().iter().map(|edge| [edge[0], edge[1]]).collect();
        let edges = self.graph.edges().map(|(from, to)| format!("{} -> {}", all[from], all[to]));
        let last = [
            Field::pairs("back-edges", KIND.say("typed_back"), back, Pairing::Arc)
                .typed_like("3 -> 1")
                .offering(Offer::Several(edges.collect())),
            Field::flag("reducible", KIND.say("typed_reducible"), self.search.is_reducible()),
        ];
        fields.extend(last.map(|field| field.of(&["reducible"]).weighing(2)));
        fields
    }

    fn statement(&self, _: &Conventions) -> OldStatement {
        let [nodes, successors] = self.orders();
        let has_unreachable = self.dominators.nodes.len() < self.graph.names.len();
        let given = vec![
            paragraph([
                Some(say!("dominators.given", entry = self.names().one(self.graph.entry))),
                has_unreachable.then(|| say!("dominators.only_reachable")),
            ]),
            self.graph_figure().into(),
        ];
        OldStatement::new(
            given,
            [
                say!("dominators.ask_dom", order = nodes),
                say!("dominators.ask_idom"),
                say!("dominators.ask_frontier"),
                say!("dominators.ask_reducible", order = successors),
            ],
        )
    }

    fn work_on(&self, question: &str) -> usize {
        match question {
            "dom" => self.dominators.dom.iter().map(NodeSet::len).sum(),
            "idom" => self.idom().count(),
            "frontier" => self.frontiers.sets.iter().map(NodeSet::len).sum(),
            _ => self.search.edges.len(),
        }
    }

    fn solution(&self, _: &Conventions) -> Vec<Block> {
        [self.dom_steps(), self.idom_steps(), self.frontier_steps(), self.search_steps()].concat()
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        vec![self.summary().into(), self.verdict()]
    }

    fn marking(&self) -> Vec<OldMark> {
        vec![
            OldMark::new(3, say!("dominators.mark_dom")).of("dom"),
            OldMark::new(1, say!("dominators.mark_idom")).of("idom"),
            OldMark::new(3, say!("dominators.mark_frontier")).of("frontier"),
            OldMark::new(3, say!("dominators.mark_reducible")).of("reducible"),
        ]
    }

    fn answer_table(&self, _: &Conventions) -> Option<Vec<Text>> {
        Some(self.summary().header)
    }
}
