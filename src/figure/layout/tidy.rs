//! Tidy trees, after Reingold and Tilford: subtrees as close as their outlines allow, and each
//! parent centred over its children.

/// A node, with the root of its subtree at x = 0.
pub struct TablePosition<T> {
    pub node: T,
    pub parent: Option<usize>,
    pub x: f64,
    pub level: usize,
}

/// A subtree in pre-order, and its leftmost and rightmost ink at each level.
pub struct Placed<T> {
    pub spots: Vec<TablePosition<T>>,
    pub outline: Vec<(f64, f64)>,
}

impl<T> Placed<T> {
    /// A root whose ink spans `own`, over subtrees with at least `white` between them.
    pub fn new(root: T, own: (f64, f64), children: Vec<Self>, white: f64) -> Self {
        let mut spots = vec![TablePosition { node: root, parent: None, x: 0.0, level: 0 }];
        let (mut outline, mut last) = (Vec::<(f64, f64)>::new(), 0.0);
        for child in children {
            let gaps = outline.iter().zip(&child.outline).map(|(l, r)| l.1 - r.0 + white);
            last = gaps.fold(0.0, f64::max);
            let first = spots.len();
            spots.extend(child.spots.into_iter().map(|spot| TablePosition {
                parent: Some(spot.parent.map_or(0, |parent| first + parent)),
                x: spot.x + last,
                level: spot.level + 1,
                ..spot
            }));
            for (level, &(left, right)) in child.outline.iter().enumerate() {
                match outline.get_mut(level) {
                    Some(known) => known.1 = right + last,
                    None => outline.push((left + last, right + last)),
                }
            }
        }
        spots[1..].iter_mut().for_each(|spot| spot.x -= last / 2.0);
        let below = outline.iter().map(|(left, right)| (left - last / 2.0, right - last / 2.0));
        Self { spots, outline: [own].into_iter().chain(below).collect() }
    }

    /// Only its edge, straight down, passes through the levels that it leaves.
    pub fn lower(&mut self, levels: usize) {
        self.spots.iter_mut().for_each(|spot| spot.level += levels);
        self.outline.splice(..0, vec![(-2.0, 2.0); levels]);
    }
}
