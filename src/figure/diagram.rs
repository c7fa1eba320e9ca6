//! What a figure shows, before anything has a place.

use crate::formula::Math;

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Diagram {
    Graph(Graph),
    Tree(Tree),
    Decorated(Decorated),
    Dependencies(Dependencies),
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Graph {
    pub arrangement: Arrangement,
    pub nodes: Vec<Node>,
    /// Labelled edges with the same ends are drawn as one.
    pub edges: Vec<Edge>,
}

/// The convention by which a graph is drawn.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Arrangement {
    /// An automaton, from its start on the left.
    Automaton,
    /// A flow graph, from its entry at the top.
    Flow,
    /// An undirected graph on a circle.
    Round,
    /// An LR automaton: each node is a box of its items.
    ItemSets,
    /// A Thompson NFA, by the structure of its regex. `whole` is the [`Part::steps`] of the NFA that
    /// it is part of, which sets the scale.
    Thompson { part: Part, whole: usize },
}

/// The structure of a Thompson NFA. The numbers are indices of nodes.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Part {
    /// A letter, ε or ∅.
    Leaf { entry: usize, exit: usize },
    /// A concatenation. The first part's exit is the second's entry, or has an arc to it.
    Sequence(Box<Part>, Box<Part>),
    /// A union, with its left operand on top.
    Choice { entry: usize, exit: usize, top: Box<Part>, bottom: Box<Part> },
    /// `*`, `+` or `?`. The graph's edges tell whether it has the loop and the bypass.
    Repeat { entry: usize, exit: usize, inner: Box<Part> },
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct Node {
    pub label: Math,
    /// Has the arrow that marks an initial state.
    pub start: bool,
    /// Has a double border.
    pub accepting: bool,
    /// The border: dashed for a spilled variable, bold for a state with a conflict.
    pub stroke: Stroke,
    /// A colour counted from 1, shown as a light fill.
    pub colour: Option<usize>,
    /// A few characters beside the node, such as the number of its colour.
    pub note: Option<Math>,
    /// The lines of a box, under its label.
    pub kernel: Vec<Math>,
    /// Further lines, set apart from the kernel.
    pub closure: Vec<Math>,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: Option<Math>,
    pub stroke: Stroke,
}

/// Lines that can be told apart in black and white.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Stroke {
    #[default]
    Solid,
    Bold,
    Dashed,
    Dotted,
}

/// An ordered tree.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Tree {
    pub label: Math,
    /// A few characters beside the node: its number in a visit, its Ershov number.
    pub note: Option<Math>,
    pub children: Vec<Tree>,
}

/// A tree whose nodes are boxes with a line for each attribute.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Decorated {
    pub label: Math,
    pub inherited: Vec<Math>,
    /// Further lines, on a grey background.
    pub synthesised: Vec<Math>,
    pub children: Vec<Decorated>,
}

/// The dependency graph of a production: its head above, and its right side in a row below.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Dependencies {
    /// The cells of each symbol in turn, from left to right.
    pub cells: Vec<Cell>,
    /// Arrows between cells.
    pub arcs: Vec<(usize, usize)>,
}

/// A symbol of a production, or one of its attributes.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Cell {
    pub label: Math,
    /// The place of the symbol in the production; 0 for the head.
    pub place: usize,
    pub is_symbol: bool,
    pub is_shaded: bool,
}

impl Graph {
    /// The nodes that are marked as initial.
    pub fn starts(&self) -> impl Iterator<Item = usize> {
        (0..self.nodes.len()).filter(|&node| self.nodes[node].start)
    }
}

impl Decorated {
    pub fn leaf(label: Math) -> Self {
        Self { label, inherited: Vec::new(), synthesised: Vec::new(), children: Vec::new() }
    }
}

impl Part {
    /// Its entry and its exit.
    pub fn ends(&self) -> (usize, usize) {
        match self {
            Self::Sequence(first, second) => (first.ends().0, second.ends().1),
            Self::Leaf { entry, exit }
            | Self::Choice { entry, exit, .. }
            | Self::Repeat { entry, exit, .. } => (*entry, *exit),
        }
    }

    /// The number of columns from its entry to its exit.
    pub fn steps(&self) -> usize {
        match self {
            Self::Leaf { .. } => 1,
            Self::Sequence(a, b) => a.steps() + b.steps() + usize::from(a.ends().1 != b.ends().0),
            Self::Choice { top, bottom, .. } => top.steps().max(bottom.steps()) + 2,
            Self::Repeat { inner, .. } => inner.steps() + 2,
        }
    }
}

impl Node {
    pub fn new(label: Math) -> Self {
        Self { label, ..Self::default() }
    }
}

impl Edge {
    pub fn new(from: usize, to: usize, label: Option<Math>) -> Self {
        Self { from, to, label, stroke: Stroke::Solid }
    }
}
