//! The interference graph, before and after it is coloured.

use super::Solved;
use crate::document::{Align, Block, Figure, Table, Text, say};
use crate::exercise::code::show::or_dash;
use crate::figure::{Arrangement, Edge, Graph, Node, Stroke};
use crate::formula::math;
use crate::theory::code::Variable;

impl Solved {
    pub(super) fn colour_cell(&self, variable: Variable) -> Text {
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
}
