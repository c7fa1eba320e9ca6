//! Flow graphs like those of small procedures: branches that meet again, then loops over them.

use crate::generate::Stream;
use crate::theory::flow::{Dominators, FlowGraph, NodeId};

#[derive(Debug, Clone, Copy)]
pub struct FlowPlan {
    pub nodes: usize,
    /// How many edges go back up.
    pub loops: usize,
    /// If not, one of the loops can be entered at two nodes.
    pub reducible: bool,
}

/// How many places further on a branch may land.
const REACH: usize = 4;

/// A graph numbered from the top down, with one or two successors to a node, in increasing order.
/// Every node is on a path from the first to the last.
pub fn flow_graph(stream: &mut Stream, plan: FlowPlan) -> Option<FlowGraph> {
    let last = plan.nodes.checked_sub(1)?;
    let mut graph = spanning_tree(stream, plan.nodes)?;
    // A node with no successor gets an edge to a later node, or ends the body of a `while` loop.
    let mut latches = Vec::new();
    for node in 0..last {
        let successors = graph.successors[node].len();
        if successors == 0 && latches.len() < plan.loops && stream.chance(35) {
            latches.push(node);
        } else if successors == 0 || (successors == 1 && stream.chance(25)) {
            let next = stream.within(node + 1..=last.min(node + REACH));
            if !graph.successors[node].contains(&next) {
                graph.successors[node].push(next);
            }
        }
    }

    let mut candidates = loop_edges(&graph, stream.chance(15))?;
    let intruder = (!plan.reducible).then(|| stream.below(plan.loops));
    for index in 0..plan.loops {
        let fits = |&&(_, edge): &&(usize, LoopEdge)| {
            edge.is_back == (intruder != Some(index))
                && latches.get(index).is_none_or(|&latch| latch == edge.from)
        };
        let fitting: Vec<_> = candidates.iter().filter(fits).copied().collect();
        let LoopEdge { from, to, .. } =
            *(!fitting.is_empty()).then(|| stream.weighted(&fitting))?;
        graph.successors[from].push(to);
        candidates.retain(|(_, edge)| edge.from != from);
    }
    let all_end = latches.iter().all(|&latch| graph.reached_from(latch)[last]);
    (all_end && intruder.is_none_or(|index| index < plan.loops)).then(|| by_level(&graph))
}

/// Mostly each node follows the one before, and at times it is the other arm of a recent branch.
fn spanning_tree(stream: &mut Stream, nodes: usize) -> Option<FlowGraph> {
    let mut successors = vec![Vec::new(); nodes];
    for node in 1..nodes {
        let open = (node.saturating_sub(REACH)..node).filter(|&p| successors[p].len() < 2);
        let parents: Vec<_> = open.map(|p| (if p + 1 == node { 4 } else { 1 }, p)).collect();
        successors[*stream.weighted(&parents)].push(node);
    }
    // With no branch at all, the dominator tree would be the graph itself.
    let has_branch = nodes < 5 || successors.iter().any(|next| next.len() > 1);
    has_branch.then(|| FlowGraph::numbered(successors))
}

#[derive(Debug, Clone, Copy)]
struct LoopEdge {
    from: NodeId,
    to: NodeId,
    /// Whether its head dominates its tail.
    is_back: bool,
}

/// The edges that would close a cycle in an acyclic graph, each with its weight.
fn loop_edges(graph: &FlowGraph, from_last: bool) -> Option<Vec<(usize, LoopEdge)>> {
    let dominators = Dominators::of(graph).ok()?;
    let tails = graph.names.len() - usize::from(!from_last);
    let mut edges = Vec::new();
    for to in 0..graph.names.len() - 1 {
        let reached = graph.reached_from(to);
        for from in (to.max(1)..tails).filter(|&n| reached[n] && graph.successors[n].len() < 2) {
            let weight = match graph.successors[to].contains(&from) {
                _ if from == to || to == graph.entry => 1,
                true => 3,
                false => 6,
            };
            edges.push((weight, LoopEdge { from, to, is_back: dominators.dominates(to, from) }));
        }
    }
    Some(edges)
}

/// Numbers the nodes row by row, as a drawing has them. The last stays last.
fn by_level(graph: &FlowGraph) -> FlowGraph {
    let mut level = vec![0; graph.names.len()];
    for (from, to) in graph.edges().filter(|(from, to)| from < to) {
        level[to] = level[to].max(level[from] + 1);
    }
    let mut order: Vec<NodeId> = graph.nodes().collect();
    order.sort_by_key(|&node| (node + 1 == level.len(), level[node]));
    let successors = |&old: &NodeId| {
        graph.nodes().filter(|&new| graph.successors[old].contains(&order[new])).collect()
    };
    FlowGraph::numbered(order.iter().map(successors).collect())
}
