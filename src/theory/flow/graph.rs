//! A directed graph with an entry.

use crate::theory::{Shape, Term};
use std::collections::{BTreeSet, VecDeque};

/// An index into the nodes of a graph. Algorithms take nodes in the order of their indices.
pub type NodeId = usize;
pub type NodeSet = BTreeSet<NodeId>;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FlowGraph {
    pub names: Vec<String>,
    pub entry: NodeId,
    /// For each node, without repeats and in the order in which a search tries them.
    pub successors: Vec<Vec<NodeId>>,
}

impl FlowGraph {
    /// The graph whose nodes are called 1, 2, … and whose entry is the first.
    pub fn numbered(successors: Vec<Vec<NodeId>>) -> Self {
        let names = (1..=successors.len()).map(|number| number.to_string()).collect();
        Self { names, entry: 0, successors }
    }

    pub fn nodes(&self) -> std::ops::Range<NodeId> {
        0..self.names.len()
    }

    pub fn edges(&self) -> impl Iterator<Item = (NodeId, NodeId)> {
        self.nodes().flat_map(|from| self.successors[from].iter().map(move |&to| (from, to)))
    }

    /// Whether a path, which may be empty, leads from `from` to each node.
    pub fn reached_from(&self, from: NodeId) -> Vec<bool> {
        self.breadth_first(from, None).iter().map(Option::is_some).collect()
    }

    /// The nodes to which no path leads from the entry.
    pub fn unreachable(&self) -> Vec<NodeId> {
        let reached = self.reached_from(self.entry);
        self.nodes().filter(|&node| !reached[node]).collect()
    }

    /// A shortest path from the entry to `goal` that does not pass through `avoided`.
    pub fn path_avoiding(&self, goal: NodeId, avoided: NodeId) -> Option<Vec<NodeId>> {
        let previous = self.breadth_first(self.entry, Some(avoided));
        let (mut path, mut node) = (vec![goal], goal);
        while previous[node]? != node {
            node = previous[node]?;
            path.push(node);
        }
        path.reverse();
        Some(path)
    }

    /// For each node that is reached, the one before it; for `start`, itself.
    fn breadth_first(&self, start: NodeId, avoided: Option<NodeId>) -> Vec<Option<NodeId>> {
        let mut previous = vec![None; self.names.len()];
        let mut queue = VecDeque::from([(start, start)]);
        while let Some((from, node)) = queue.pop_front() {
            if previous[node].is_none() && Some(node) != avoided {
                previous[node] = Some(from);
                queue.extend(self.successors[node].iter().map(|&next| (node, next)));
            }
        }
        previous
    }

    /// Graphs that differ only in the order of successors are the same exercise, and have one
    /// shape.
    pub fn shape(&self, shape: &mut Shape) {
        let thing = |node| Term::Thing("node", node);
        shape.fact("entry", [thing(self.entry)]);
        self.nodes().for_each(|node| shape.fact("node", [thing(node)]));
        self.edges().for_each(|(from, to)| shape.fact("edge", [thing(from), thing(to)]));
    }
}
