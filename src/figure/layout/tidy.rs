//! Tidy trees, after Reingold and Tilford: subtrees as close as their outlines allow, and each
//! parent centred over its children.

/// A node and its position in a subtree whose root is at x = 0.
pub struct PlacedNode<T> {
    pub node: T,
    pub parent: Option<usize>,
    pub x: f64,
    pub level: usize,
}

/// A subtree in pre-order, and how far it extends to the left and to the right at each level.
pub struct PlacedTree<T> {
    pub nodes: Vec<PlacedNode<T>>,
    pub outline: Vec<(f64, f64)>,
}

impl<T> PlacedTree<T> {
    /// A root that extends over the interval `own`, above subtrees that are at least `space` apart.
    pub fn new(root: T, own: (f64, f64), children: Vec<Self>, space: f64) -> Self {
        let mut nodes = vec![PlacedNode { node: root, parent: None, x: 0.0, level: 0 }];
        let (mut outline, mut last) = (Vec::<(f64, f64)>::new(), 0.0);
        for child in children {
            let gaps = outline.iter().zip(&child.outline).map(|(l, r)| l.1 - r.0 + space);
            last = gaps.fold(0.0, f64::max);
            let first = nodes.len();
            nodes.extend(child.nodes.into_iter().map(|placed| PlacedNode {
                parent: Some(placed.parent.map_or(0, |parent| first + parent)),
                x: placed.x + last,
                level: placed.level + 1,
                ..placed
            }));
            for (level, &(left, right)) in child.outline.iter().enumerate() {
                match outline.get_mut(level) {
                    Some(known) => known.1 = right + last,
                    None => outline.push((left + last, right + last)),
                }
            }
        }
        nodes[1..].iter_mut().for_each(|placed| placed.x -= last / 2.0);
        let below = outline.iter().map(|(left, right)| (left - last / 2.0, right - last / 2.0));
        Self { nodes, outline: [own].into_iter().chain(below).collect() }
    }

    /// Moves the subtree down. In the levels that it leaves, only the edge to its root takes room.
    pub fn lower(&mut self, levels: usize) {
        self.nodes.iter_mut().for_each(|placed| placed.level += levels);
        self.outline.splice(..0, vec![(-2.0, 2.0); levels]);
    }
}
