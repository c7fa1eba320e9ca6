//! Topological order in a small graph.

use std::collections::BTreeSet;

/// Kahn's algorithm: repeatedly takes the first node that no arc from a remaining node enters.
/// The error is a cycle, with its first node repeated at its end.
pub fn sorted<T: Copy + Ord>(nodes: &[T], arcs: &[(T, T)]) -> Result<Vec<T>, Vec<T>> {
    let (mut left, mut order) = (nodes.to_vec(), Vec::new());
    let mut arcs: Vec<(T, T)> = arcs.iter().copied().filter(|arc| nodes.contains(&arc.0)).collect();
    while !left.is_empty() {
        let entered: BTreeSet<T> = arcs.iter().map(|arc| arc.1).collect();
        let Some(free) = left.iter().position(|node| !entered.contains(node)) else {
            return Err(cycle(left[0], &arcs));
        };
        let next = left.remove(free);
        arcs.retain(|arc| arc.0 != next);
        order.push(next);
    }
    Ok(order)
}

/// Every node has an incoming arc, so following arcs backwards must come back to a visited node.
fn cycle<T: Copy + Eq>(mut at: T, arcs: &[(T, T)]) -> Vec<T> {
    let mut walk = Vec::new();
    while !walk.contains(&at) {
        walk.push(at);
        at = arcs.iter().find(|arc| arc.1 == at).map_or(at, |arc| arc.0);
    }
    let back = walk.into_iter().rev().take_while(|&node| node != at);
    [at].into_iter().chain(back).chain([at]).collect()
}
