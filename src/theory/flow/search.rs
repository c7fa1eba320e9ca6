//! Depth-first search, the classes of edges, and reducibility.

use super::{Dominators, FlowGraph, NodeId};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EdgeClass {
    /// The search reached the head by this edge.
    Tree,
    /// To a descendant that had been reached by another way.
    Forward,
    /// To a node that is neither an ancestor nor a descendant.
    Cross,
    /// Retreating, to a node that dominates the tail.
    Back,
    /// Retreating, to a node that does not dominate the tail.
    Irreducible,
}

#[derive(Debug, Clone, Default)]
pub struct Search {
    /// The nodes, in the order in which they were first reached.
    pub preorder: Vec<NodeId>,
    /// The edges, in the order in which they were tried.
    pub edges: Vec<(NodeId, NodeId, EdgeClass)>,
}

impl EdgeClass {
    /// The classes of the edges to an ancestor, or to the node itself.
    pub const RETREATING: &[Self] = &[Self::Back, Self::Irreducible];
}

impl Search {
    /// Aho, Lam, Sethi and Ullman, Compilers, sections 9.6.2 to 9.6.4.
    pub fn of(graph: &FlowGraph, dominators: &Dominators) -> Self {
        let mut search = Self::default();
        search.visit(graph.entry, &mut Vec::new(), graph, dominators);
        search
    }

    fn visit(&mut self, node: NodeId, path: &mut Vec<NodeId>, graph: &FlowGraph, dom: &Dominators) {
        let rank = self.preorder.len();
        self.preorder.push(node);
        path.push(node);
        for &next in &graph.successors[node] {
            let class = match self.preorder.iter().position(|&seen| seen == next) {
                None => EdgeClass::Tree,
                Some(_) if dom.dominates(next, node) => EdgeClass::Back,
                Some(_) if path.contains(&next) => EdgeClass::Irreducible,
                Some(later) if later > rank => EdgeClass::Forward,
                Some(_) => EdgeClass::Cross,
            };
            self.edges.push((node, next, class));
            if class == EdgeClass::Tree {
                self.visit(next, path, graph, dom);
            }
        }
        path.pop();
    }

    /// The edges of some classes, sorted.
    pub fn edges_in(&self, classes: &[EdgeClass]) -> Vec<(NodeId, NodeId)> {
        let chosen = self.edges.iter().filter(|edge| classes.contains(&edge.2));
        let mut edges: Vec<_> = chosen.map(|&(from, to, _)| (from, to)).collect();
        edges.sort_unstable();
        edges
    }

    /// Whether every retreating edge is a back edge.
    pub fn is_reducible(&self) -> bool {
        self.edges.iter().all(|edge| edge.2 != EdgeClass::Irreducible)
    }
}
