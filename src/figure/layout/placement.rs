//! Giving each node a cell of a lattice, by simulated annealing on what makes a graph hard to read.

use super::lattice::{Cells, Dimensions, Lattice};
use crate::figure::Graph;
use crate::generate::Stream;
use std::sync::Arc;

/// What each flaw of a placement costs. For scale, an edge costs 14 for each step of its length.
#[derive(Debug, Clone, Copy)]
pub struct Penalties {
    pub crossing: u32,
    /// A node in the way of an edge, which must then bend.
    pub blocked: u32,
    /// Two edges that leave a node in nearly the same direction.
    pub sharp: u32,
    /// An edge that should lead to a later rank but stays in its own; twice this if it goes back.
    pub not_onward: u32,
    /// Each lane that the drawing spans.
    pub lane: u32,
}

/// A graph whose nodes are to be placed on a lattice.
pub struct Problem {
    lattice: Arc<Lattice>,
    penalties: Penalties,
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
    pub fn new(
        graph: &Graph,
        dimensions: Dimensions,
        penalties: Penalties,
        onward: Vec<(usize, usize)>,
    ) -> Self {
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
        let starts = graph.starts().collect();
        Self {
            lattice: Lattice::of(dimensions),
            penalties,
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
        let dimensions = self.lattice.dimensions;
        let mut stream = Stream::new(&["placement", &attempt.to_string()]);
        let is_whole_lane =
            |&cell: &usize| !dimensions.half_lanes || dimensions.lane(cell).is_multiple_of(2);
        let mut cells: Vec<usize> = (0..dimensions.cells()).filter(is_whole_lane).collect();
        stream.shuffle(&mut cells);
        for (node, &rank) in self.ranks.iter().flatten().enumerate() {
            let free = cells[node..].iter().position(|&cell| dimensions.rank(cell) == rank);
            cells.swap(node, node + free.unwrap_or(0));
        }
        cells.truncate(self.nodes);
        let mut cost = self.cost(&cells, u32::MAX);
        let mut best = (cells.clone(), cost);
        let mut trial = cells.clone();
        for left in (0..moves).rev() {
            trial.copy_from_slice(&cells);
            if !self.random_move(&mut trial, &mut stream) {
                continue;
            }
            // The limit is drawn first, so that a bad move is dropped before its crossings are counted.
            let heat = 2 + self.penalties.crossing as usize * left * left / (moves * moves);
            let spread = stream.below(2 * heat);
            let limit = cost + stream.below(spread + 1) as u32;
            let trial_cost = if trial == cells { cost } else { self.cost(&trial, limit) };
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

    /// Makes one random move. Usually a node goes to a cell near its own or near a neighbour's. At
    /// times all the nodes from some rank on shift sideways, or back into an empty rank. Returns
    /// false if the move is not possible.
    fn random_move(&self, cells: &mut [usize], stream: &mut Stream) -> bool {
        let (dimensions, sites) = (self.lattice.dimensions, &self.lattice.sites);
        let node = stream.below(self.nodes);
        let rank = sites[cells[node]].rank;
        if stream.chance(8) {
            let step = *stream.pick(&[-1, 1]);
            return cells.iter_mut().filter(|cell| sites[**cell].rank >= rank).all(|cell| {
                let fits = sites[*cell]
                    .lane
                    .checked_add_signed(step)
                    .is_some_and(|lane| lane < dimensions.lanes);
                *cell = cell.saturating_add_signed(step);
                fits
            });
        }
        if self.ranks.is_none() && stream.chance(4) {
            let is_gap = rank > 0 && cells.iter().all(|&cell| sites[cell].rank != rank - 1);
            let later = cells.iter_mut().filter(|cell| is_gap && sites[**cell].rank >= rank);
            later.for_each(|cell| *cell -= dimensions.lanes);
            return is_gap;
        }
        let near = self.neighbours[node].get(stream.below(self.neighbours[node].len() + 1));
        let near = cells[*near.unwrap_or(&node)];
        let reach = if dimensions.half_lanes { 2 } else { 1 };
        let rank = if self.ranks.is_some() {
            rank
        } else {
            (sites[near].rank + stream.below(3)).wrapping_sub(1)
        };
        let lane = (sites[near].lane + stream.below(2 * reach + 1)).wrapping_sub(reach);
        if rank >= dimensions.ranks || lane >= dimensions.lanes {
            return false;
        }
        let target = rank * dimensions.lanes + lane;
        let in_the_way = dimensions.crowding(target) | 1 << target;
        let others = (0..self.nodes).filter(|&other| other != node);
        match others.into_iter().find(|&other| in_the_way >> cells[other] & 1 == 1) {
            Some(other) => cells.swap(node, other),
            None => cells[node] = target,
        }
        true
    }

    /// The cost of a placement. Once it is known to exceed `limit`, some value above `limit` is
    /// returned.
    pub fn cost(&self, cells: &[usize], limit: u32) -> u32 {
        let (lattice, penalties) = (&*self.lattice, self.penalties);
        let site = |node: usize| &lattice.sites[cells[node]];
        let segment = |from: usize, to: usize| lattice.segment(cells[from], cells[to]);
        // The cheap terms come first: most moves are bad enough to be dropped on them alone.
        let mut cost: u32 = self.links.iter().map(|&(a, b)| segment(a, b).cost).sum();
        for &(from, to) in &self.onward {
            cost += penalties.not_onward
                * (site(from).rank + 1).saturating_sub(site(to).rank).min(3) as u32;
        }
        if cost > limit {
            return cost;
        }
        let (mut taken, mut first_lane, mut last_lane): (Cells, _, _) = (0, usize::MAX, 0);
        for site in (0..self.nodes).map(site) {
            (taken, first_lane, last_lane) =
                (taken | site.own, first_lane.min(site.lane), last_lane.max(site.lane));
        }
        cost += penalties.lane * (last_lane - first_lane) as u32;
        for start in self.starts.iter().map(|&start| site(start)) {
            cost +=
                63 * (taken & start.earlier).count_ones() + 3 * (taken & start.level).count_ones();
        }
        for &(a, b) in &self.links {
            let blockers = segment(a, b).blockers & taken;
            cost +=
                if blockers == 0 { 0 } else { penalties.blocked * blockers.count_ones().min(2) };
        }
        // Only a link with nodes on both sides can cross another.
        let mut dividing: Vec<[Cells; 3]> = Vec::new();
        for &(a, b) in &self.links {
            if cost > limit {
                return cost;
            }
            let (ends, left, right) = (segment(a, b).ends, segment(a, b).left, segment(b, a).left);
            if left & taken == 0 || right & taken == 0 {
                continue;
            }
            let crosses = |other: &&[Cells; 3]| {
                [other[0] & left, other[0] & right, other[1] & ends, other[2] & ends]
                    .iter()
                    .all(|&cells| cells != 0)
            };
            cost += penalties.crossing * dividing.iter().filter(crosses).count() as u32;
            dividing.push([ends, left, right]);
        }
        for (node, neighbours) in self.neighbours.iter().enumerate().filter(|_| penalties.sharp > 0)
        {
            let ends: Cells = neighbours.iter().fold(0, |ends, &other| ends | site(other).own);
            let is_sharp = |other: &&usize| segment(node, **other).beside & ends != 0;
            cost += penalties.sharp * neighbours.iter().filter(is_sharp).count() as u32;
        }
        cost
    }
}
