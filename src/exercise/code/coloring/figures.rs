//! The interference graph, before and after it is coloured, and the tables of the colouring.

use super::Allocation;
use crate::document::{Align, Block, Cell, Figure, Table, Text, say};
use crate::exercise::code::show::or_dash;
use crate::figure::{Arrangement, Edge, Graph, Node, Stroke};
use crate::formula::{Math, math};
use crate::theory::code::Variable;

/// The most variables whose degrees fit side by side in a table.
const COLUMNS: usize = 16;

impl Allocation {
    fn colour_cell(&self, variable: Variable) -> Text {
        self.colouring.colours[variable].map_or_else(|| say!("coloring.spill"), Text::from)
    }

    /// A program with no variables has no figure.
    pub(super) fn figure(&self, is_coloured: bool) -> Option<Block> {
        let names = self.names();
        let header = [say!("figure.node"), say!("coloring.neighbours"), say!("coloring.colour")];
        let columns = if is_coloured { 3 } else { 2 };
        let mut table = Table::new(header.into_iter().take(columns)).aligned(Align::Left, [1]);
        let mut nodes = Vec::new();
        for (v, neighbours) in self.graph.neighbours.iter().enumerate() {
            let cells = [names.one(v).into(), or_dash(names.list(neighbours)), self.colour_cell(v)];
            table.row(cells.into_iter().take(columns));
            let node = Node::new(names.one(v));
            nodes.push(match self.colouring.colours[v] {
                _ if !is_coloured => node,
                Some(colour) => {
                    Node { colour: Some(colour), note: Some(math!("{}", colour)), ..node }
                }
                None => Node { stroke: Stroke::Dashed, ..node },
            });
        }
        let edges = self.graph.edges().map(|(u, v)| Edge::new(u, v, None)).collect();
        let figure = Figure::graph(Graph { arrangement: Arrangement::Round, nodes, edges }, table);
        let has_spill = self.colouring.colours.contains(&None);
        let legend = say!(if has_spill { "coloring.legend_spill" } else { "coloring.legend" });
        let figure = if is_coloured { figure.with_legend(legend) } else { figure };
        (!self.program.names.is_empty()).then(|| figure.into())
    }

    pub(super) fn removal_table(&self) -> Table {
        let (names, k) = (self.names(), self.registers);
        let columns =
            if self.program.names.len() <= COLUMNS { self.program.variables() } else { 0..0 };
        let degrees = columns.clone().map(|v| names.one(v).into());
        let header = degrees.chain([say!("coloring.removed"), say!("coloring.why")]);
        let mut table = Table::new(header).aligned(Align::Left, [columns.len() + 1]);
        if !columns.is_empty() {
            table.groups = vec![(say!("coloring.degrees"), columns.len()), (Text::default(), 2)];
        }
        for removal in &self.colouring.removals {
            let degree = |v| {
                let text = removal.degrees.get(&v).map_or_else(Text::default, |&d| d.into());
                Cell::marked_if(v == removal.node, text)
            };
            let key = if removal.spilled { "coloring.why_spill" } else { "coloring.why_low" };
            let why = say!(key, degree = removal.degrees[&removal.node], k = k);
            table.row(
                columns.clone().map(degree).chain([names.one(removal.node).into(), why.into()]),
            );
        }
        table
    }

    pub(super) fn selection_table(&self) -> Table {
        let names = self.names();
        let header = [say!("figure.node"), say!("coloring.coloured"), say!("coloring.colour")];
        let mut table = Table::new(header).aligned(Align::Left, [1]);
        for removal in self.colouring.removals.iter().rev() {
            let neighbours = self.graph.neighbours[removal.node].iter();
            let earlier =
                neighbours.filter(|v| !removal.spilled && removal.degrees.contains_key(v));
            let taken = earlier
                .filter_map(|&v| Some(math!("{}~({})", names.one(v), self.colouring.colours[v]?)));
            let taken = if removal.spilled { Text::default() } else { or_dash(Math::list(taken)) };
            table.row([names.one(removal.node).into(), taken, self.colour_cell(removal.node)]);
        }
        table
    }
}
