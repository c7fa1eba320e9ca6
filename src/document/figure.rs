//! A figure in a document, with the table that stands in for it.

use super::{Align, Table, Text, say};
use crate::figure::{Diagram, Graph, Tree};
use crate::formula::{Math, math};
use std::sync::Arc;

/// A diagram, and a table that says the same for a terminal or where no drawing is legible.
#[derive(Debug, Clone)]
pub struct Figure {
    pub diagram: Arc<Diagram>,
    pub table: Arc<Table>,
    /// A legend, printed under the drawing and not under the table.
    pub legend: Option<Text>,
}

impl Figure {
    /// `table` must hold all that a reader would take from the drawing.
    pub fn graph(graph: Graph, table: Table) -> Self {
        Self { diagram: Arc::new(Diagram::Graph(graph)), table: Arc::new(table), legend: None }
    }

    /// `note` is the title of the table's column for the notes of the nodes, if they have any.
    pub fn tree(tree: Tree, note: Option<Text>) -> Self {
        let header = [say!("figure.node"), say!("figure.label"), say!("figure.children")];
        let mut table = Table::new(header.into_iter().chain(note)).aligned(Align::Left, [2]);
        add_rows(&tree, &mut table);
        Self { diagram: Arc::new(Diagram::Tree(tree)), table: Arc::new(table), legend: None }
    }

    pub fn with_legend(self, legend: Text) -> Self {
        Self { legend: Some(legend), ..self }
    }
}

/// Adds the rows of a subtree in post-order, and gives the name of its root.
fn add_rows(tree: &Tree, table: &mut Table) -> Math {
    let children: Vec<Math> = tree.children.iter().map(|child| add_rows(child, table)).collect();
    let name = math!("n_{}", table.rows.len() + 1);
    let note = tree.note.clone().unwrap_or_default();
    let cells = [name.clone(), tree.label.clone(), Math::list(children), note];
    table.row(cells.into_iter().take(table.header.len()));
    name
}
