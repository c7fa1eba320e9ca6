//! The places that nodes may take, with the geometry between them worked out once as bit sets.

use crate::figure::plane::{Point, point};
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

/// A set of cells.
pub type Cells = u128;

/// The size of a lattice. In a figure that is read from left to right, ranks are columns and lanes
/// are rows. In one that is read downwards, it is the other way round.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Dimensions {
    pub ranks: usize,
    pub lanes: usize,
    /// Whether lanes are half a step apart, so that a node can stand midway between two others.
    pub half_lanes: bool,
}

/// What is known of the segment between two cells.
#[derive(Debug, Clone, Copy)]
pub struct Segment {
    /// The cells strictly on its left.
    pub left: Cells,
    /// The cells in which a node would be in its way.
    pub blockers: Cells,
    /// The cells towards which a segment from the same start leaves at a sharp angle to this one.
    pub beside: Cells,
    pub ends: Cells,

    /// What its length and slope cost.
    pub cost: u32,
}

/// What is known of one cell.
#[derive(Debug, Clone, Copy)]
pub struct Site {
    pub rank: usize,
    pub lane: usize,
    /// The set of this cell alone.
    pub own: Cells,
    /// The cells of the earlier ranks.
    pub earlier: Cells,
    /// The cells of the same rank.
    pub level: Cells,
}

#[derive(Debug)]
pub struct Lattice {
    pub dimensions: Dimensions,
    pub sites: Vec<Site>,
    segments: Vec<Segment>,
}

impl Dimensions {
    pub fn cells(self) -> usize {
        self.ranks * self.lanes
    }

    pub fn rank(self, cell: usize) -> usize {
        cell / self.lanes
    }

    pub fn lane(self, cell: usize) -> usize {
        cell % self.lanes
    }

    /// In steps: x along the ranks, y across.
    pub fn position(self, cell: usize) -> Point {
        let lane = self.lane(cell) as f64;
        point(self.rank(cell) as f64, if self.half_lanes { lane / 2.0 } else { lane })
    }

    /// How many nodes fit.
    pub fn capacity(self) -> usize {
        self.ranks * if self.half_lanes { self.lanes.div_ceil(2) } else { self.lanes }
    }

    /// The cells too close to `cell` for another node.
    pub fn crowding(self, cell: usize) -> Cells {
        let before = (self.lane(cell) > 0).then(|| 1 << (cell - 1));
        let after = (self.lane(cell) + 1 < self.lanes).then(|| 1 << (cell + 1));
        if self.half_lanes { before.unwrap_or(0) | after.unwrap_or(0) } else { 0 }
    }
}

impl Lattice {
    /// The lattice of `dimensions`, which has no more cells than `Cells` has bits.
    pub fn of(dimensions: Dimensions) -> Arc<Self> {
        static KNOWN: Mutex<BTreeMap<Dimensions, Arc<Lattice>>> = Mutex::new(BTreeMap::new());
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        let build = || {
            let places: Vec<Point> =
                (0..dimensions.cells()).map(|cell| dimensions.position(cell)).collect();
            let pairs = places.iter().flat_map(|&a| places.iter().map(move |&b| (a, b)));
            let first =
                |ranks: usize| (0..ranks * dimensions.lanes).map(|cell| 1 << cell).sum::<Cells>();
            let site = |cell: usize| {
                let (rank, lane) = (dimensions.rank(cell), dimensions.lane(cell));
                Site {
                    rank,
                    lane,
                    own: 1 << cell,
                    earlier: first(rank),
                    level: first(rank + 1) - first(rank),
                }
            };
            Arc::new(Self {
                dimensions,
                sites: (0..dimensions.cells()).map(site).collect(),
                segments: pairs.map(|(a, b)| segment(a, b, &places)).collect(),
            })
        };
        Arc::clone(known.entry(dimensions).or_insert_with(build))
    }

    pub fn segment(&self, from: usize, to: usize) -> &Segment {
        &self.segments[from * self.dimensions.cells() + to]
    }
}

fn segment(a: Point, b: Point, places: &[Point]) -> Segment {
    let step = b - a;
    let (mut left, mut blockers, mut beside) = (0, 0, 0);
    for (cell, &p) in places.iter().enumerate().filter(|&(_, &p)| p != a && p != b) {
        let (across, along) = (step.cross(p - a), step.dot(p - a));
        left |= Cells::from(across > 0.0) << cell;
        blockers |= Cells::from(p.squared_distance(a, b) < 0.09) << cell;
        // Under 24 degrees. On the same line it is a blocker instead.
        beside |= Cells::from(across != 0.0 && across.abs() < 0.45 * along) << cell;
    }
    let is_axial = step.x == 0.0 || step.y == 0.0;
    let is_diagonal = step.x.abs() == 1.0 && step.y.abs() <= 1.0;
    let slope = if is_axial {
        0.0
    } else if is_diagonal {
        2.0
    } else {
        6.0
    };
    let ends =
        places.iter().enumerate().map(|(cell, &p)| Cells::from(p == a || p == b) << cell).sum();
    Segment { left, blockers, beside, ends, cost: (14.0 * step.length() + slope) as u32 }
}
