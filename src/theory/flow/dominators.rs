//! Dominators and dominance frontiers, of the nodes that the entry reaches.

use super::{FlowGraph, NodeId, NodeSet};
use crate::theory::{Limit, TooLarge};

const MEMBERS: Limit = Limit { max: 100_000, what: "set members in the steps that compute DOM" };

/// Each vector has an entry per node, which is empty for a node that the entry does not reach.
#[derive(Debug, Clone)]
pub struct Dominators {
    /// The nodes that the entry reaches.
    pub nodes: NodeSet,
    /// The predecessors among `nodes`.
    pub predecessors: Vec<Vec<NodeId>>,
    pub dom: Vec<NodeSet>,
    /// The immediate dominators. The entry has none.
    pub idom: Vec<Option<NodeId>>,
    /// The first pass in full, then what each later pass changed. One more pass changed nothing.
    pub passes: Vec<Vec<Update>>,
}

/// One evaluation of the equation of a node.
#[derive(Debug, Clone)]
pub struct Update {
    pub node: NodeId,
    /// What the sets of its predecessors were at that moment.
    pub operands: Vec<NodeSet>,
    pub result: NodeSet,
}

#[derive(Debug, Clone)]
pub struct Frontiers {
    pub sets: Vec<NodeSet>,
    pub climbs: Vec<Climb>,
}

/// The walk up the dominator tree for the edge from `predecessor` to `join`.
#[derive(Debug, Clone)]
pub struct Climb {
    pub join: NodeId,
    pub predecessor: NodeId,
    /// The nodes met before the immediate dominator of `join`: each has `join` in its frontier.
    pub met: Vec<NodeId>,
}

impl Dominators {
    /// The iterative algorithm: Aho, Lam, Sethi and Ullman, Compilers, algorithm 9.38.
    pub fn of(graph: &FlowGraph) -> Result<Self, TooLarge> {
        let reached = graph.reached_from(graph.entry);
        let nodes: NodeSet = graph.nodes().filter(|&node| reached[node]).collect();
        let mut predecessors = vec![Vec::new(); reached.len()];
        for (from, to) in graph.edges().filter(|&(from, _)| reached[from]) {
            predecessors[to].push(from);
        }

        let mut dom = vec![NodeSet::new(); reached.len()];
        for &node in &nodes {
            dom[node] = if node == graph.entry { [node].into() } else { nodes.clone() };
        }
        let (mut passes, mut members) = (Vec::new(), 0);
        loop {
            let mut pass = Vec::new();
            for &node in nodes.iter().filter(|&&node| node != graph.entry) {
                let operands = predecessors[node].iter().map(|&p| &dom[p]);
                let mut result = nodes.clone();
                result.retain(|d| *d == node || operands.clone().all(|set| set.contains(d)));
                if passes.is_empty() || result != dom[node] {
                    members += operands.clone().map(NodeSet::len).sum::<usize>();
                    let operands = operands.cloned().collect();
                    dom[node].clone_from(&result);
                    pass.push(Update { node, operands, result });
                }
            }
            if pass.is_empty() {
                break;
            }
            MEMBERS.check(members)?;
            passes.push(pass);
        }

        // The dominators of a node form a chain, so the nearest has just one fewer of its own.
        let nearest = |set: &NodeSet| set.iter().copied().find(|&d| dom[d].len() + 1 == set.len());
        let idom = dom.iter().map(nearest).collect();
        Ok(Self { nodes, predecessors, dom, idom, passes })
    }

    pub fn dominates(&self, dominator: NodeId, node: NodeId) -> bool {
        self.dom[node].contains(&dominator)
    }

    /// The children of `node` in the dominator tree.
    pub fn children(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        self.nodes.iter().copied().filter(move |&child| self.idom[child] == Some(node))
    }

    /// Cooper, Harvey and Kennedy, A Simple, Fast Dominance Algorithm, figure 5. The entry is also
    /// reached from outside, so a single edge into it makes it a join.
    pub fn frontiers(&self) -> Frontiers {
        let mut sets = vec![NodeSet::new(); self.dom.len()];
        let mut climbs = Vec::new();
        let is_join =
            |&node: &NodeId| self.predecessors[node].len() > 1 || self.idom[node].is_none();
        for join in self.nodes.iter().copied().filter(is_join) {
            for &predecessor in &self.predecessors[join] {
                let upwards = std::iter::successors(Some(predecessor), |&node| self.idom[node]);
                let met: Vec<_> = upwards.take_while(|&n| Some(n) != self.idom[join]).collect();
                for &node in &met {
                    sets[node].insert(join);
                }
                climbs.push(Climb { join, predecessor, met });
            }
        }
        Frontiers { sets, climbs }
    }
}
