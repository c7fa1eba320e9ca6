//! Which edges of a graph lead onwards from its starts.

use crate::figure::Graph;

/// The edges by which a breadth-first search from the starts finds each node.
pub fn discovery_edges(graph: &Graph) -> Vec<(usize, usize)> {
    let mut found: Vec<usize> = graph.starts().collect();
    let mut edges = Vec::new();
    let mut next = 0;
    while let Some(&node) = found.get(next) {
        for edge in graph.edges.iter().filter(|edge| edge.from == node) {
            if !found.contains(&edge.to) {
                found.push(edge.to);
                edges.push((node, edge.to));
            }
        }
        next += 1;
    }
    edges
}

/// Every edge except those that close a cycle in a depth-first search from the starts.
pub fn acyclic_edges(graph: &Graph) -> Vec<(usize, usize)> {
    fn visit(graph: &Graph, path: &mut Vec<usize>, edges: &mut Vec<(usize, usize)>) {
        let node = path[path.len() - 1];
        for edge in graph.edges.iter().filter(|edge| edge.from == node) {
            if !path.contains(&edge.to) {
                let is_new = edges.iter().all(|&(_, to)| to != edge.to);
                edges.push((node, edge.to));
                if is_new {
                    path.push(edge.to);
                    visit(graph, path, edges);
                    path.pop();
                }
            }
        }
    }
    let mut edges = Vec::new();
    for start in graph.starts() {
        visit(graph, &mut vec![start], &mut edges);
    }
    edges
}

/// For each node, the length of the longest path that leads to it along `edges`, which have no cycle.
pub fn depths(count: usize, edges: &[(usize, usize)]) -> Vec<usize> {
    let mut depths = vec![0; count];
    while let Some(&(from, to)) = edges.iter().find(|&&(from, to)| depths[to] <= depths[from]) {
        depths[to] = depths[from] + 1;
    }
    depths
}
