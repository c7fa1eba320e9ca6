//! The algorithms against the definitions, on graphs with no structure at all.

use super::*;
use crate::testing::{Seed, check};
use std::collections::BTreeSet;

/// Any entry, loops on one node, unreachable nodes, successors in any order.
pub fn wild_graph(seed: Seed) -> FlowGraph {
    let stream = &mut seed.stream();
    let count = stream.within(1..=10);
    let successors = (0..count).map(|_| {
        let mut all: Vec<NodeId> = (0..count).collect();
        stream.shuffle(&mut all);
        all.truncate(*stream.weighted(&[(1, 0), (4, 1), (5, 2), (1, 4)]));
        all
    });
    let graph = FlowGraph::numbered(successors.collect());
    FlowGraph { entry: stream.below(count), ..graph }
}

/// What the entry reaches once `removed` is taken out.
fn reached_without(graph: &FlowGraph, removed: Option<NodeId>) -> NodeSet {
    let mut reached: NodeSet = [graph.entry].into_iter().filter(|&n| Some(n) != removed).collect();
    for _ in graph.nodes() {
        for (from, to) in graph.edges() {
            if reached.contains(&from) && Some(to) != removed {
                reached.insert(to);
            }
        }
    }
    reached
}

fn dominates(graph: &FlowGraph, dominator: NodeId, node: NodeId) -> bool {
    reached_without(graph, None).contains(&node)
        && !reached_without(graph, Some(dominator)).contains(&node)
}

#[test]
fn a_dominator_is_a_node_whose_removal_cuts_the_path() {
    fn property(seed: Seed) {
        let graph = wild_graph(seed);
        let found = Dominators::of(&graph).unwrap();
        for node in graph.nodes() {
            let all: NodeSet = graph.nodes().filter(|&d| dominates(&graph, d, node)).collect();
            assert_eq!(found.dom[node], all, "{graph:?}");
            let strict = || all.iter().copied().filter(|&d| d != node);
            let nearest = strict().find(|&d| strict().all(|other| dominates(&graph, other, d)));
            assert_eq!(found.idom[node], nearest, "{graph:?}");
        }
    }
    check(500, property as fn(Seed));
}

#[test]
fn frontiers_meet_their_definition() {
    fn property(seed: Seed) {
        let graph = wild_graph(seed);
        let frontiers = Dominators::of(&graph).unwrap().frontiers();
        for v in graph.nodes() {
            let leaves =
                |&(p, w): &_| dominates(&graph, v, p) && (v == w || !dominates(&graph, v, w));
            let expected: NodeSet = graph.edges().filter(leaves).map(|(_, w)| w).collect();
            assert_eq!(frontiers.sets[v], expected, "{graph:?}");
        }
    }
    check(500, property as fn(Seed));
}

/// Hecht and Ullman: drop loops on one node (T1), merge a node into its only predecessor (T2).
fn collapses(graph: &FlowGraph) -> bool {
    let reached = reached_without(graph, None);
    let mut edges: BTreeSet<_> = graph.edges().filter(|(from, _)| reached.contains(from)).collect();
    loop {
        edges.retain(|(from, to)| from != to);
        let is_only_way = |to| to != graph.entry && edges.iter().filter(|e| e.1 == to).count() == 1;
        let Some(&(parent, child)) = edges.iter().find(|edge| is_only_way(edge.1)) else {
            return edges.is_empty();
        };
        let merged = |node| if node == child { parent } else { node };
        edges = edges.iter().map(|&(from, to)| (merged(from), merged(to))).collect();
    }
}

#[test]
fn a_graph_is_reducible_if_it_collapses_to_one_node() {
    fn property(seed: Seed) {
        let graph = wild_graph(seed);
        let search = Search::of(&graph, &Dominators::of(&graph).unwrap());
        assert_eq!(search.is_reducible(), collapses(&graph), "{graph:?}");
    }
    check(2000, property as fn(Seed));
}

#[test]
fn edges_are_classed_by_ancestry_and_dominance() {
    fn property(seed: Seed) {
        let graph = wild_graph(seed);
        let search = Search::of(&graph, &Dominators::of(&graph).unwrap());
        let tree = search.edges_in(&[EdgeClass::Tree]);
        let parent = |&node: &NodeId| tree.iter().find(|edge| edge.1 == node).map(|edge| edge.0);
        let is_above = |a, b| std::iter::successors(Some(b), parent).any(|node| node == a);

        let (mut stack, mut preorder) = (vec![graph.entry], Vec::new());
        while let Some(node) = stack.pop() {
            if !preorder.contains(&node) {
                preorder.push(node);
                stack.extend(graph.successors[node].iter().rev());
            }
        }
        assert_eq!(search.preorder, preorder);
        assert_eq!(search.edges.len(), graph.edges().filter(|e| preorder.contains(&e.0)).count());

        for &(from, to, class) in &search.edges {
            assert_eq!(class == EdgeClass::Back, dominates(&graph, to, from));
            assert_eq!(EdgeClass::RETREATING.contains(&class), is_above(to, from));
            assert_eq!(class == EdgeClass::Cross, !is_above(to, from) && !is_above(from, to));
            let detour = graph.path_avoiding(from, to);
            assert_eq!(detour.is_none(), class == EdgeClass::Back);
            if let Some(path) = detour {
                assert!(path[0] == graph.entry && path.ends_with(&[from]) && !path.contains(&to));
                assert!(path.windows(2).all(|step| graph.successors[step[0]].contains(&step[1])));
            }
        }
    }
    check(500, property as fn(Seed));
}
