//! A figure in a document, with the table that stands in for it.

use super::{Align, Table, Text, say};
use crate::figure::{self, Diagram, Drawing, Graph, Tree};
use crate::formula::{Math, math};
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
        let header = [say!("figure.node"), say!("figure.label"), say!("figure.children")];
        let mut table = Table::new(header.into_iter().chain(note)).aligned(Align::Left, [2]);
        add_rows(&tree, &mut table);
        Self::new(Diagram::Tree(tree), table)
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
