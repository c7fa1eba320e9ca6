//! A figure in a document, with the table that stands in for it.

use super::{Align, Table, Text, say};
use crate::figure::{self, Decorated, Dependencies, Diagram, Drawing, Graph, Tree};
use crate::formula::{Math, math};
use std::collections::HashSet;
use std::sync::{Arc, OnceLock};

/// A diagram, and a table that says the same for a terminal or where no drawing is legible.
#[derive(Debug, Clone)]
pub struct Figure {
    pub diagram: Arc<Diagram>,
    pub table: Arc<Table>,
    /// A legend, printed under the drawing and not under the table.
    pub legend: Option<Text>,
    /// Shared by clones, so that a sheet and its key lay a figure out once.
    drawing: Arc<OnceLock<Option<Drawing>>>,
}

impl Figure {
    fn new(diagram: Diagram, table: Table) -> Self {
        let (diagram, table) = (Arc::new(diagram), Arc::new(table));
        Self { diagram, table, legend: None, drawing: Arc::default() }
    }

    /// The drawing, if a legible one can be found.
    pub fn drawing(&self) -> Option<&Drawing> {
        self.drawing.get_or_init(|| figure::lay_out(&self.diagram)).as_ref()
    }

    /// `table` must hold all that a reader would take from the drawing.
    pub fn graph(graph: Graph, table: Table) -> Self {
        Self::new(Diagram::Graph(graph), table)
    }

    /// `note` is the title of the table's column for the notes of the nodes, if they have any.
    pub fn tree(tree: Tree, note: Option<Text>) -> Self {
        let is_named = has_distinct_labels(&tree, &mut HashSet::new());
        let label = (!is_named).then(|| say!("figure.label"));
        let header = [Some(say!("figure.node")), label, Some(say!("figure.children")), note];
        let mut table = Table::new(header.into_iter().flatten());
        add_rows(&tree, is_named, &mut table);
        Self::new(Diagram::Tree(tree), table)
    }

    pub fn decorated(tree: Decorated) -> Self {
        let keys = ["figure.node", "figure.label", "figure.children", "figure.attributes"];
        let mut table = Table::new(keys.map(|key| say!(key))).aligned(Align::Left, [3]);
        add_decorated_rows(&tree, &mut table);
        Self::new(Diagram::Decorated(tree), table)
    }

    /// `table` must list the arcs.
    pub fn dependencies(graph: Dependencies, table: Table) -> Self {
        Self::new(Diagram::Dependencies(graph), table)
    }

    pub fn with_legend(self, legend: Text) -> Self {
        Self { legend: Some(legend), ..self }
    }
}

fn has_distinct_labels<'a>(tree: &'a Tree, seen: &mut HashSet<&'a Math>) -> bool {
    seen.insert(&tree.label) && tree.children.iter().all(|child| has_distinct_labels(child, seen))
}

/// Adds the rows of a subtree in post-order, and gives the name of its root: its label if the tree
/// `is_named` by them, and otherwise a number.
fn add_rows(tree: &Tree, is_named: bool, table: &mut Table) -> Math {
    let children: Vec<Math> = tree.children.iter().map(|c| add_rows(c, is_named, table)).collect();
    let number = (!is_named).then(|| math!("n_{}", table.rows.len() + 1));
    let note = tree.note.clone().unwrap_or_default();
    let cells = number.clone().into_iter().chain([tree.label.clone(), Math::list(children), note]);
    table.row(cells.take(table.header.len()));
    number.unwrap_or_else(|| tree.label.clone())
}

/// Adds the rows of a subtree in post-order, and gives the number of its root.
fn add_decorated_rows(tree: &Decorated, table: &mut Table) -> Math {
    let children = Math::list(tree.children.iter().map(|child| add_decorated_rows(child, table)));
    let number = math!("n_{}", table.rows.len() + 1);
    let lines = Text::lines(tree.inherited.iter().chain(&tree.synthesised));
    table.row([Text::from(&number), (&tree.label).into(), children.into(), lines]);
    number
}
