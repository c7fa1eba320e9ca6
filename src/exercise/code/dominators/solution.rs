//! The worked solution, question by question.

use super::Solved;
use crate::document::{Align, Block, Equation, Figure, Item, Table, Text, say};
use crate::exercise::code::show::{or_dash, paragraph};
use crate::formula::{Class, Math, math};
use crate::theory::flow::{Climb, EdgeClass, NodeId, NodeSet, Update};

/// The ems of a line that are left for the columns of the nodes, and the margins of one column.
const BAND: f64 = 37.0;
const PADDING: f64 = 1.0;

impl Solved {
    pub(super) fn dom_steps(&self) -> Vec<Block> {
        let (names, entry) = (self.names(), self.names().one(self.graph.entry));
        let unreachable = self.graph.unreachable();
        let left_out = (!unreachable.is_empty()).then(|| {
            say!("dominators.unreachable", n = unreachable.len(), nodes = names.list(&unreachable))
        });
        let passes = &self.dominators.passes;
        let mut blocks = vec![Block::Heading(say!("dominators.heading_dom"))];
        if passes.is_empty() {
            blocks.push(paragraph([left_out, Some(say!("dominators.only_entry"))]));
        } else {
            let all = names.set(&self.dominators.nodes);
            blocks.push(paragraph([
                left_out,
                Some(say!("dominators.start", entry = entry, all = all)),
            ]));
            let steps = passes.iter().zip(1..).map(|(pass, number): (_, usize)| {
                let key =
                    if number == 1 { "dominators.first_pass" } else { "dominators.later_pass" };
                let equations = pass.iter().map(|update| self.equation(update)).collect();
                Item::new(say!(key, n = pass.len()), vec![Block::Aligned(equations)])
            });
            blocks.push(Block::steps(steps.chain([say!("dominators.last_pass").into()])));
        }
        blocks.push(self.sets_result(say!("dominators.dom_of"), &self.dominators.dom));
        blocks
    }

    /// `DOM(3) = {3} ∪ (DOM(1) ∩ DOM(4)) = {3} ∪ ({1} ∩ V) = {1, 3}`
    fn equation(&self, Update { node, operands, result }: &Update) -> Equation {
        let names = self.names();
        let dom = |&node: &NodeId| math!("DOM({})", names.one(node));
        let value =
            |set: &NodeSet| if *set == self.dominators.nodes { math!("V") } else { names.set(set) };
        let side = |sets: Vec<Math>| {
            let pattern = if sets.len() == 1 { "{} ∪ {}" } else { "{} ∪ ({})" };
            math!(pattern, names.set([node]), Math::join(sets, &Math::sign('∩', Class::Binary)))
        };
        let mut sides = vec![side(self.dominators.predecessors[*node].iter().map(dom).collect())];
        sides.extend((operands.len() > 1).then(|| side(operands.iter().map(value).collect())));
        sides.push(names.set(result));
        Equation::new(dom(node), '=', Math::join(sides, &Math::sign('=', Class::Relation)))
    }

    /// A table with a column for each node, in several bands if its cells are too wide for one.
    fn across(&self, title: &Text, cell: impl Fn(NodeId) -> Math) -> Vec<Block> {
        let column = |&node: &NodeId| [self.names().one(node), cell(node)];
        let columns: Vec<[Math; 2]> = self.dominators.nodes.iter().map(column).collect();
        let width = |[name, cell]: &[Math; 2]| name.width().max(cell.width()) + PADDING;
        let fits = |band: &[[Math; 2]]| band.iter().map(width).sum::<f64>() <= BAND;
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

    fn sets_result(&self, title: Text, sets: &[NodeSet]) -> Block {
        Block::Result(self.across(&title, |node| self.names().set(&sets[node])))
    }

    /// Empty for the entry.
    fn idom_of(&self, node: NodeId) -> Math {
        self.names().list(self.dominators.idom[node])
    }

    pub(super) fn idom_steps(&self) -> Vec<Block> {
        let mut row = self.across(&say!("dominators.idom_of"), |v| self.idom_of(v));
        row.push(Figure::tree(self.dominator_tree(self.graph.entry), None).into());
        vec![
            Block::Heading(say!("dominators.heading_idom")),
            say!("dominators.idom").into(),
            Block::Result(vec![Block::Row(row)]),
        ]
    }

    pub(super) fn frontier_steps(&self) -> Vec<Block> {
        let climbs = &self.frontiers.climbs;
        let enters = climbs.iter().any(|climb| climb.join == self.graph.entry);
        let mut blocks = vec![
            Block::Heading(say!("dominators.heading_frontier")),
            paragraph([
                Some(say!("dominators.frontier")),
                Some(say!(if climbs.is_empty() {
                    "dominators.no_join"
                } else {
                    "dominators.climb"
                })),
                enters.then(|| say!("dominators.entry_join")),
            ]),
        ];
        blocks.extend((!climbs.is_empty()).then(|| self.climbs().into()));
        blocks.push(self.sets_result(say!("dominators.frontier_of"), &self.frontiers.sets));
        blocks
    }

    fn climbs(&self) -> Table {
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

    pub(super) fn search_steps(&self) -> Vec<Block> {
        let order = self.names().list(&self.search.preorder);
        let mut blocks = vec![
            Block::Heading(say!("dominators.heading_search")),
            say!("dominators.search", order = order).into(),
        ];
        if !self.search.edges.is_empty() {
            blocks.push(self.search_figure().into());
        }
        let retreating = self.search.edges_in(EdgeClass::RETREATING);
        if !retreating.is_empty() {
            blocks.push(Block::bullets(retreating.into_iter().map(|edge| self.reason(edge))));
        }
        blocks.push(Block::Result(vec![self.verdict()]));
        blocks
    }

    /// Why a retreating edge is a back edge, or the path that shows that it is not.
    fn reason(&self, (from, to): (NodeId, NodeId)) -> Text {
        let names = self.names();
        let (edge, tail, head) = (self.edge((from, to)), names.one(from), names.one(to));
        match self.graph.path_avoiding(from, to) {
            None => {
                let dom = names.set(&self.dominators.dom[from]);
                say!("dominators.is_back", edge = edge, tail = tail, head = head, dom = dom)
            }
            Some(path) => {
                let path = path.into_iter().map(|node| names.one(node));
                let path = Math::join(path, &Math::sign('→', Class::Relation));
                say!("dominators.is_not_back", edge = edge, tail = tail, head = head, path = path)
            }
        }
    }

    pub(super) fn verdict(&self) -> Block {
        let about = |key: &'static str, classes| {
            let edges = self.search.edges_in(classes);
            let series = Text::series(edges.iter().map(|&edge| self.edge(edge)));
            (!edges.is_empty()).then(|| say!(key, n = edges.len(), edges = series))
        };
        let Some(retreating) = about("dominators.retreating", EdgeClass::RETREATING) else {
            return say!("dominators.acyclic").into();
        };
        let verdict = if self.search.is_reducible() {
            say!("dominators.reducible", n = self.back_edges().len())
        } else {
            let back = about("dominators.back", &[EdgeClass::Back]);
            back.unwrap_or_else(|| say!("dominators.no_back")).then(say!("dominators.irreducible"))
        };
        retreating.then(verdict).into()
    }

    pub(super) fn summary(&self) -> Table {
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
