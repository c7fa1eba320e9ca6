//! The interference graph of a program.

use super::{Liveness, Program, Variable, Variables};

/// An edge, with the lesser variable first.
type Edge = (Variable, Variable);

#[derive(Debug, Clone)]
pub struct Interference {
    pub neighbours: Vec<Variables>,
    /// The edges between the variables that are live on entry.
    pub on_entry: Vec<Edge>,
    /// For each line, the edges that it is the first to give.
    pub by_line: Vec<Vec<Edge>>,
}

impl Interference {
    /// Two variables interfere if one is live just after a definition of the other, or both are
    /// live on entry. Unlike in Chaitin's allocator, a copy is a definition like any other.
    pub fn of(program: &Program, liveness: &Liveness) -> Self {
        let mut neighbours = vec![Variables::new(); program.names.len()];
        let mut join = |u: Variable, live: &Variables| -> Vec<Edge> {
            let is_new =
                |&&v: &&Variable| u != v && neighbours[u].insert(v) & neighbours[v].insert(u);
            live.iter().filter(is_new).map(|&v| (u.min(v), u.max(v))).collect()
        };
        let entry = liveness.on_entry();
        let on_entry = entry.iter().flat_map(|&u| join(u, entry)).collect();
        let lines = program.instructions.iter().zip(&liveness.live_out);
        let by_line = lines
            .map(|(instruction, live)| instruction.defined().map_or(vec![], |u| join(u, live)))
            .collect();
        Self { neighbours, on_entry, by_line }
    }

    /// The edges in order.
    pub fn edges(&self) -> impl Iterator<Item = Edge> {
        let nodes = self.neighbours.iter().enumerate();
        nodes.flat_map(|(u, neighbours)| neighbours.range(u..).map(move |&v| (u, v)))
    }

    /// `size` variables that all interfere with one another, if that many are live at one point.
    pub fn live_clique(&self, liveness: &Liveness, size: usize) -> Option<Vec<Variable>> {
        let is_clique = |nodes: &Vec<Variable>| {
            let joined =
                |u: Variable| nodes.iter().all(|v| u == *v || self.neighbours[u].contains(v));
            nodes.len() == size && nodes.iter().copied().all(joined)
        };
        let points = [liveness.on_entry()].into_iter().chain(&liveness.live_out);
        points.map(|live| live.iter().copied().take(size).collect()).find(is_clique)
    }
}
