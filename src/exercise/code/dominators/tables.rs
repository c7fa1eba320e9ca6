//! The tables of the solution.

use super::Dominance;
use crate::document::{Align, Block, Table, Text, say};
use crate::exercise::code::show::or_dash;
use crate::formula::{Math, math};
use crate::theory::flow::{Climb, NodeId, NodeSet};

/// In ems: the width that the columns of the nodes can take, and the margins of one column.
const WIDTH: f64 = 37.0;
const PADDING: f64 = 1.0;

impl Dominance {
    /// A table with a column for each node, or several tables if one would be too wide.
    pub(super) fn across(&self, title: &Text, cell: impl Fn(NodeId) -> Math) -> Vec<Block> {
        let column = |&node: &NodeId| [self.names().one(node), cell(node)];
        let columns: Vec<[Math; 2]> = self.dominators.nodes.iter().map(column).collect();
        let width = |[name, cell]: &[Math; 2]| name.width().max(cell.width()) + PADDING;
        let fits = |band: &[[Math; 2]]| band.iter().map(width).sum::<f64>() <= WIDTH;
        let mut sizes = (1..=columns.len()).map(|bands| columns.len().div_ceil(bands));
        let size = sizes.find(|&size| columns.chunks(size).all(fits)).unwrap_or(1);
        let band = |band: &[[Math; 2]]| {
            let mut table = Table::new([&math!("v")].into_iter().chain(band.iter().map(|c| &c[0])));
            table
                .row([title.clone()].into_iter().chain(band.iter().map(|c| or_dash(c[1].clone()))));
            table.into()
        };
        columns.chunks(size).map(band).collect()
    }

    pub(super) fn sets_result(&self, title: Text, sets: &[NodeSet]) -> Block {
        Block::Result(self.across(&title, |node| self.names().set(&sets[node])))
    }

    /// Empty for the entry.
    pub(super) fn idom_of(&self, node: NodeId) -> Math {
        self.names().list(self.dominators.idom[node])
    }

    pub(super) fn climbs(&self) -> Table {
        let names = self.names();
        let titles = ["dominators.predecessor", "dominators.gain"].map(|key| say!(key));
        let header = [math!("w").into(), math!("IDOM(w)").into()].into_iter().chain(titles);
        let mut table = Table::new(header).aligned(Align::Left, [3]);
        for climbs in self.frontiers.climbs.chunk_by(|a, b| a.join == b.join) {
            let mut lead =
                [names.one(climbs[0].join).into(), or_dash(self.idom_of(climbs[0].join))];
            for Climb { predecessor, met, .. } in climbs {
                let met = if met.is_empty() {
                    say!("dominators.no_gain")
                } else {
                    names.list(met).into()
                };
                let lead = std::mem::take(&mut lead);
                table.row(lead.into_iter().chain([names.one(*predecessor).into(), met]));
            }
        }
        table
    }

    pub(super) fn summary_table(&self) -> Table {
        let titles = ["dominators.dom_of", "dominators.idom_of", "dominators.frontier_of"];
        let header = [math!("v").into()].into_iter().chain(titles.map(|key| say!(key)));
        let mut table = Table::new(header).aligned(Align::Left, [1, 3]);
        let names = self.names();
        for &node in &self.dominators.nodes {
            let [dom, frontier] =
                [&self.dominators.dom, &self.frontiers.sets].map(|sets| names.set(&sets[node]));
            table.row([
                names.one(node).into(),
                dom.into(),
                or_dash(self.idom_of(node)),
                frontier.into(),
            ]);
        }
        table
    }
}
