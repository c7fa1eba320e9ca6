//! Register allocation by colouring the interference graph.

use super::{Variable, Variables};
use std::cmp::Reverse;
use std::collections::BTreeMap;

#[derive(Debug, Clone)]
pub struct Colouring {
    /// Every node, in the order in which it was taken out of the graph.
    pub removals: Vec<Removal>,
    /// For each node its colour, counted from 1, or none if it was spilled.
    pub colours: Vec<Option<usize>>,
}

#[derive(Debug, Clone)]
pub struct Removal {
    pub node: Variable,
    pub spilled: bool,
    /// The degrees of the nodes that were still in the graph, this one included.
    pub degrees: BTreeMap<Variable, usize>,
}

impl Colouring {
    /// Chaitin's heuristic with `k` colours (Register Allocation and Spilling via Graph Coloring).
    /// It may spill a node even if the graph is `k`-colourable. Ties go to the first variable.
    pub fn of(neighbours: &[Variables], k: usize) -> Self {
        let mut degrees: BTreeMap<_, _> =
            neighbours.iter().map(Variables::len).enumerate().collect();
        let mut removals = Vec::new();
        while let Some((&lowest, &degree)) = degrees.iter().min_by_key(|&(_, degree)| degree) {
            let spilled = degree >= k;
            let highest = degrees.keys().copied().min_by_key(|node| Reverse(degrees[node]));
            let node = highest.filter(|_| spilled).unwrap_or(lowest);
            removals.push(Removal { node, spilled, degrees: degrees.clone() });
            degrees.remove(&node);
            for &neighbour in &neighbours[node] {
                degrees.entry(neighbour).and_modify(|degree| *degree -= 1);
            }
        }

        let mut colours = vec![None; neighbours.len()];
        for &Removal { node, .. } in removals.iter().rev().filter(|removal| !removal.spilled) {
            colours[node] = lowest_free(&neighbours[node], &colours, k);
        }
        Self { removals, colours }
    }

    /// The spilled nodes that could all be given a colour at the end, each with that colour.
    pub fn needless_spills(&self, neighbours: &[Variables], k: usize) -> Vec<(Variable, usize)> {
        let mut colours = self.colours.clone();
        let recolour = |node: Variable| {
            colours[node] = lowest_free(&neighbours[node], &colours, k);
            Some((node, colours[node]?))
        };
        self.spilled().into_iter().rev().filter_map(recolour).collect()
    }

    /// The spilled nodes, in the order in which they were chosen.
    pub fn spilled(&self) -> Vec<Variable> {
        self.removals.iter().filter(|removal| removal.spilled).map(|removal| removal.node).collect()
    }
}

fn lowest_free(neighbours: &Variables, colours: &[Option<usize>], k: usize) -> Option<usize> {
    (1..=k).find(|&colour| neighbours.iter().all(|&n| colours[n] != Some(colour)))
}
