//! The worked solution, question by question.

use super::Solved;
use crate::document::{Align, Block, Cell, Item, Table, Text, say};
use crate::exercise::code::show::{
    about_lines, about_unreachable, dash, line_cells, line_titles, or_dash, paragraph,
};
use crate::formula::{Math, math};
use crate::theory::code::{Line, Update, Variable};

/// The most variables whose degrees fit side by side in a table.
const COLUMNS: usize = 16;

impl Solved {
    pub(super) fn liveness_steps(&self) -> Vec<Block> {
        let program = &self.program;
        let has_jumps = program.jumps() > 0;
        let mut blocks = vec![
            Block::Heading(say!("coloring.heading_live")),
            paragraph([
                Some(say!("coloring.live")),
                Some(say!(if has_jumps { "coloring.equations" } else { "coloring.backwards" })),
                about_unreachable(program),
            ]),
        ];
        if has_jumps {
            let passes = self.liveness.passes.iter().enumerate().map(|(index, pass)| {
                let key = if index == 0 { "coloring.first_pass" } else { "coloring.later_pass" };
                Item::new(say!(key), vec![self.pass_table(pass).into()])
            });
            blocks.push(Block::steps(passes.chain([say!("coloring.last_pass").into()])));
        }
        blocks.push(Block::Result(vec![self.live_table().into()]));
        blocks
    }

    fn pass_table(&self, pass: &[Update]) -> Table {
        let (program, names) = (&self.program, self.names());
        let sets = ["succ", "out", "in"].map(|title| Math::upright(title).into());
        let mut table =
            Table::new(line_titles().into_iter().chain(sets)).aligned(Align::Left, [1, 3, 4]);
        for Update { line, live_in, live_out } in pass {
            let name = |next: Line| {
                if next == program.exit() { say!("coloring.exit") } else { (next + 1).into() }
            };
            let next: Vec<Text> = program.successors(*line).into_iter().map(name).collect();
            let next = if next.is_empty() { dash() } else { Text::join(next, ", ") };
            let cells = [next, names.set(live_out).into(), names.set(live_in).into()];
            table.row(line_cells(program, *line).into_iter().chain(cells));
        }
        table
    }

    pub(super) fn live_table(&self) -> Table {
        let header = line_titles().into_iter().chain([say!("coloring.live_after")]);
        let mut table = Table::new(header).aligned(Align::Left, [1, 2]);
        let on_entry = self.names().set(self.liveness.on_entry());
        table.row([Text::default(), say!("coloring.entry"), on_entry.into()]);
        for (line, live) in self.liveness.live_out.iter().enumerate() {
            table.row(
                line_cells(&self.program, line).into_iter().chain([self.names().set(live).into()]),
            );
        }
        table
    }

    fn pairs(&self, edges: impl IntoIterator<Item = (Variable, Variable)>) -> Math {
        Math::list(edges.into_iter().map(|(u, v)| math!("({})", self.names().list([u, v]))))
    }

    pub(super) fn edge_list(&self) -> Text {
        match self.graph.edges().count() {
            0 => say!("coloring.no_edges"),
            n => say!("coloring.edges", n = n, edges = self.pairs(self.graph.edges())),
        }
    }

    pub(super) fn graph_steps(&self) -> Vec<Block> {
        let (names, entry) = (self.names(), self.liveness.on_entry());
        let titles =
            ["program.line", "coloring.defined", "coloring.others_live", "coloring.new_edges"];
        let mut table = Table::new(titles.map(|key| say!(key))).aligned(Align::Left, [2, 3]);
        for (line, instruction) in self.program.instructions.iter().enumerate() {
            let Some(defined) = instruction.defined() else { continue };
            let others = self.liveness.live_out[line].iter().filter(|&&v| v != defined);
            let edges = self.pairs(self.graph.by_line[line].iter().copied());
            table.row([
                (line + 1).into(),
                names.one(defined).into(),
                or_dash(names.list(others)),
                or_dash(edges),
            ]);
        }
        let on_entry = (entry.len() > 1).then(|| {
            let edges = self.pairs(self.graph.on_entry.iter().copied());
            let n = self.graph.on_entry.len();
            say!("coloring.on_entry", n = n, variables = names.list(entry), edges = edges)
        });
        let dead = about_lines("coloring.dead", &self.liveness.dead_definitions(&self.program));
        let mut blocks = vec![
            Block::Heading(say!("coloring.heading_graph")),
            paragraph([on_entry, Some(say!("coloring.definitions")), dead]),
        ];
        blocks.extend((!table.rows.is_empty()).then(|| table.into()));
        blocks.push(Block::Result(
            self.figure(false).into_iter().chain([self.edge_list().into()]).collect(),
        ));
        blocks
    }

    pub(super) fn colouring_steps(&self) -> Vec<Block> {
        let mut blocks = vec![Block::Heading(say!("coloring.heading_colour"))];
        if !self.program.names.is_empty() {
            let removal = say!("coloring.removal", k = self.registers);
            blocks.push(Block::steps([
                Item::new(removal, vec![self.removal_table().into()]),
                Item::new(say!("coloring.selection"), vec![self.selection_table().into()]),
            ]));
        }
        let figure = self.figure(true).into_iter();
        blocks.push(Block::Result(figure.chain([self.allocation().into()]).collect()));
        blocks.extend(self.remark().map(Block::from));
        blocks
    }

    fn removal_table(&self) -> Table {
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

    fn selection_table(&self) -> Table {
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

    /// Which variables share each colour, and which are spilled.
    pub(super) fn allocation(&self) -> Text {
        let (colours, spilled) = (&self.colouring.colours, self.colouring.spilled());
        let Some(most) = colours.iter().flatten().copied().max() else {
            return say!("coloring.no_variables");
        };
        let classes = (1..=most).map(|colour| {
            let members = self.program.variables().filter(|&v| colours[v] == Some(colour));
            say!("coloring.class", colour = colour, variables = self.names().list(members))
        });
        Text::join(classes, " ").then(match spilled.len() {
            0 => say!("coloring.no_spill"),
            n => say!("coloring.spilled", n = n, variables = self.names().list(&spilled)),
        })
    }

    /// A spill proves nothing about the graph; too many mutual neighbours do.
    fn remark(&self) -> Option<Text> {
        let n = self.registers;
        if !self.colouring.colours.contains(&None) {
            return None;
        }
        let clique = self.graph.live_clique(&self.liveness, n + 1);
        let clique = clique
            .map(|clique| say!("coloring.clique", n = n, variables = self.names().list(clique)));
        let needless = self.colouring.needless_spills(&self.graph.neighbours, n);
        let free = needless.iter().map(|&(node, colour)| {
            say!("coloring.free_colour", colour = colour, variable = self.names().one(node))
        });
        let needless = (!needless.is_empty())
            .then(|| say!("coloring.needless", n = needless.len(), colours = Text::series(free)));
        let remark = clique.into_iter().chain(needless).reduce(Text::then);
        Some(remark.unwrap_or_else(|| say!("coloring.heuristic", n = n)))
    }
}
