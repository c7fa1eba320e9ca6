//! Giving each node a cell of a lattice, by simulated annealing on what makes a graph hard to read.

use super::lattice::{Cells, Lattice, Plan};
use crate::figure::Graph;
use crate::generate::Stream;
use std::sync::Arc;

/// What each blemish costs. A step of an edge's length costs 14.
#[derive(Debug, Clone, Copy)]
pub struct Taste {
    pub crossing: u32,
    /// A node in the way of an edge, which must then bend.
    pub blocked: u32,
    /// Two edges that leave a node in nearly the same direction.
    pub sharp: u32,
    /// An edge that should lead on and stays in its rank; twice this if it goes back.
    pub stalled: u32,
    /// Each lane that the drawing spans.
    pub lane: u32,
}

/// A graph as placement sees it.
pub struct Problem {
    lattice: Arc<Lattice>,
    taste: Taste,
    nodes: usize,
    /// The pairs of distinct nodes that some edge joins.
    links: Vec<(usize, usize)>,
    neighbours: Vec<Vec<usize>>,
    /// The edges that should lead to a later rank.
    onward: Vec<(usize, usize)>,
    starts: Vec<usize>,
    /// The rank of each node, if only the lanes are to be chosen.
    ranks: Option<Vec<usize>>,
}

impl Problem {
    pub fn new(graph: &Graph, plan: Plan, taste: Taste, onward: Vec<(usize, usize)>) -> Self {
        let ends = graph.edges.iter().map(|e| (e.from.min(e.to), e.from.max(e.to)));
        let mut links: Vec<(usize, usize)> = ends.filter(|(a, b)| a != b).collect();
        links.sort_unstable();
        links.dedup();
        let nodes = graph.nodes.len();
        let mut neighbours = vec![Vec::new(); nodes];
        for &(a, b) in &links {
            neighbours[a].push(b);
            neighbours[b].push(a);
        }
        let starts = (0..nodes).filter(|&node| graph.nodes[node].start).collect();
        Self {
            lattice: Lattice::of(plan),
            taste,
            nodes,
            links,
            neighbours,
            onward,
            starts,
            ranks: None,
        }
    }

    /// Keeps each node in the given rank, for which the plan has enough lanes.
    pub fn with_ranks(self, ranks: Vec<usize>) -> Self {
        Self { ranks: Some(ranks), ..self }
    }

    /// The cell of each node, and the cost of that. Each `attempt` starts from a different shuffle.
    pub fn solve(&self, attempt: usize, moves: usize) -> (Vec<usize>, u32) {
        let plan = self.lattice.plan;
        let mut stream = Stream::new(&["placement", &attempt.to_string()]);
        let is_whole_lane = |&cell: &usize| !plan.half_lanes || plan.lane(cell).is_multiple_of(2);
        let mut cells: Vec<usize> = (0..plan.cells()).filter(is_whole_lane).collect();
        stream.shuffle(&mut cells);
        for (node, &rank) in self.ranks.iter().flatten().enumerate() {
            let free = cells[node..].iter().position(|&cell| plan.rank(cell) == rank);
            cells.swap(node, node + free.unwrap_or(0));
        }
        cells.truncate(self.nodes);
        let mut cost = self.cost(&cells, u32::MAX);
        let mut best = (cells.clone(), cost);
        let mut trial = cells.clone();
        for left in (0..moves).rev() {
            trial.copy_from_slice(&cells);
            if !self.disturb(&mut trial, &mut stream) {
                continue;
            }
            // The limit is drawn first, so that a bad move is dropped before its crossings are counted.
            let heat = 2 + self.taste.crossing as usize * left * left / (moves * moves);
            let spread = stream.below(2 * heat);
            let limit = cost + stream.below(spread + 1) as u32;
            let trial_cost = self.cost(&trial, limit);
            if trial_cost <= limit {
                std::mem::swap(&mut cells, &mut trial);
                cost = trial_cost;
                if cost < best.1 {
                    best = (cells.clone(), cost);
                }
            }
        }
        best
    }

    /// Moves a node next to itself or to a neighbour, or shifts all those from its rank on,
    /// sideways or into an empty rank.
    /// False if that cannot be done.
    fn disturb(&self, cells: &mut [usize], stream: &mut Stream) -> bool {
        let plan = self.lattice.plan;
        let node = stream.below(self.nodes);
        let rank = plan.rank(cells[node]);
        if stream.chance(8) {
            let step = *stream.pick(&[-1, 1]);
            return cells.iter_mut().filter(|cell| plan.rank(**cell) >= rank).all(|cell| {
                let fits =
                    plan.lane(*cell).checked_add_signed(step).is_some_and(|lane| lane < plan.lanes);
                *cell = cell.saturating_add_signed(step);
                fits
            });
        }
        if self.ranks.is_none() && stream.chance(4) {
            let is_gap = rank > 0 && cells.iter().all(|&cell| plan.rank(cell) != rank - 1);
            let later = cells.iter_mut().filter(|cell| is_gap && plan.rank(**cell) >= rank);
            later.for_each(|cell| *cell -= plan.lanes);
            return is_gap;
        }
        let near = self.neighbours[node].get(stream.below(self.neighbours[node].len() + 1));
        let near = cells[*near.unwrap_or(&node)];
        let reach = if plan.half_lanes { 2 } else { 1 };
        let rank = if self.ranks.is_some() {
            rank
        } else {
            (plan.rank(near) + stream.below(3)).wrapping_sub(1)
        };
        let lane = (plan.lane(near) + stream.below(2 * reach + 1)).wrapping_sub(reach);
        if rank >= plan.ranks || lane >= plan.lanes {
            return false;
        }
        let target = rank * plan.lanes + lane;
        let in_the_way = plan.crowding(target) | 1 << target;
        let others = (0..self.nodes).filter(|&other| other != node);
        match others.into_iter().find(|&other| in_the_way >> cells[other] & 1 == 1) {
            Some(other) => cells.swap(node, other),
            None => cells[node] = target,
        }
        true
    }

    /// The cost of a placement, or anything above `limit` if it is above that.
    pub fn cost(&self, cells: &[usize], limit: u32) -> u32 {
        let (lattice, taste) = (&*self.lattice, self.taste);
        let plan = lattice.plan;
        let taken: Cells = cells.iter().fold(0, |taken, cell| taken | 1 << cell);
        let lanes = || cells.iter().map(|&cell| plan.lane(cell));
        let mut cost =
            taste.lane * (lanes().max().unwrap_or(0) - lanes().min().unwrap_or(0)) as u32;
        for &start in &self.starts {
            let rank = plan.rank(cells[start]);
            let first_ranks = Cells::MAX >> (Cells::BITS as usize - (rank + 1) * plan.lanes);
            let earlier = first_ranks >> plan.lanes;
            cost += 60 * (taken & earlier).count_ones() + 3 * (taken & first_ranks).count_ones();
        }
        for &(from, to) in &self.onward {
            let behind = (plan.rank(cells[from]) + 1).saturating_sub(plan.rank(cells[to]));
            cost += taste.stalled * behind.min(3) as u32;
        }
        for &(a, b) in &self.links {
            let segment = lattice.segment(cells[a], cells[b]);
            let blockers = (segment.blockers & taken).count_ones();
            cost += segment.cost + taste.blocked * blockers.min(2);
        }
        if cost > limit {
            return cost;
        }
        for (node, neighbours) in self.neighbours.iter().enumerate() {
            let ends: Cells = neighbours.iter().fold(0, |ends, &other| ends | 1 << cells[other]);
            let sharp = |&other: &usize| lattice.segment(cells[node], cells[other]).beside & ends;
            cost +=
                taste.sharp * neighbours.iter().filter(|other| sharp(other) != 0).count() as u32;
        }
        for (index, &(a, b)) in self.links.iter().enumerate() {
            let (a, b) = (cells[a], cells[b]);
            let (left, right) = (lattice.segment(a, b).left, lattice.segment(b, a).left);
            if cost > limit {
                break;
            } else if left & taken == 0 || right & taken == 0 {
                continue;
            }
            let span = lattice.segment(a, b).span;
            for &(c, d) in &self.links[..index] {
                let other = lattice.segment(cells[c], cells[d]);
                // Most pairs are far apart.
                if other.span & span != 0 && other.ends & left != 0 && other.ends & right != 0 {
                    let (own, mirror) =
                        (lattice.segment(a, b).ends, lattice.segment(cells[d], cells[c]));
                    cost +=
                        taste.crossing * u32::from(other.left & own != 0 && mirror.left & own != 0);
                }
            }
        }
        cost
    }
}
