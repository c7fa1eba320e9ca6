//! The live variables, the interference graph and its colouring.

use super::{Allocation, KIND};
use crate::answer::Pairing;
use crate::document::{Align, Table};
use crate::exercise::code::show::{
    about_lines, about_unreachable, dash, line_cells, line_titles, or_dash, paragraph,
};
use crate::exercise::prelude::*;
use crate::formula::{Math, math};
use crate::theory::code::{Line, Update, Variable};

pub const ALL: &[Question<Allocation>] = &[LIVE, GRAPH, COLOURS];

const LIVE: Question<Allocation> = Question {
    work: |it| it.liveness.passes.iter().map(Vec::len).sum(),
    prompt: |_, _| say!("coloring.ask_live").into(),
    heading: |_, _| say!("coloring.heading_live"),
    solution: |it, _| it.liveness_steps(),
    marks: |_| KIND.marks(&[(3, "mark_live")]),
    fields: |it, _| {
        let field = |(set, line): (_, usize)| {
            let label = say!("coloring.typed_live", line = line);
            Field::set(format!("live({line})"), label, it.names().typed(set), &it.program.names)
                .at("live", line, KIND.say("typed_after"))
                .intermediate()
        };
        it.liveness.live_out.iter().zip(1..=it.program.exit()).map(field).collect()
    },
    ..Question::named("live")
};

const GRAPH: Question<Allocation> = Question {
    work: |it| it.graph.edges().count(),
    prompt: |_, _| say!("coloring.ask_graph").into(),
    heading: |_, _| say!("coloring.heading_graph"),
    solution: |it, _| it.graph_steps(),
    marks: |_| KIND.marks(&[(3, "mark_graph")]),
    fields: |it, _| {
        vec![
            Field::pairs("edges", KIND.say("typed_edges"), it.edges(), Pairing::Edge)
                .with_weight(5),
        ]
    },
    ..Question::named("graph").needs(&["live"])
};

const COLOURS: Question<Allocation> = Question {
    // Each variable is removed, and then coloured.
    work: |it| 2 * it.program.names.len(),
    prompt: |it, _| {
        let is_letter = |name: &String| matches!(name.as_bytes(), [b'a'..=b'z']);
        let order = match it.program.names.iter().all(is_letter) {
            true => say!("coloring.alphabetical"),
            false => say!("coloring.in_order", variables = it.names().list(it.program.variables())),
        };
        say!("coloring.ask_colour", k = it.registers, order = order).into()
    },
    heading: |_, _| say!("coloring.heading_colour"),
    solution: |it, _| it.colouring_steps(),
    marks: |_| KIND.marks(&[(2, "mark_removal"), (2, "mark_colour")]),
    fields: |it, _| {
        let (all, spilled) = (&it.program.names, it.names().typed(it.colouring.spilled()));
        let spilled = Field::set("spilled", KIND.say("typed_spilled"), spilled, all);
        let colours = it.program.variables().map(|variable| {
            let (key, name) = (format!("color({})", all[variable]), it.names().one(variable));
            let label = say!("coloring.typed_colour", variable = &name);
            let colour = it.colouring.colours[variable].map(|colour| colour.to_string());
            let field = Field::list(key, label, colour, Vec::<String>::new());
            field.at("colours", name, KIND.say("typed_colours"))
        });
        [spilled].into_iter().chain(colours).map(Field::empty_if_omitted).collect()
    },
    ..Question::named("colors").follows("graph")
};

impl Allocation {
    fn liveness_steps(&self) -> Vec<Block> {
        let program = &self.program;
        let has_jumps = program.jumps() > 0;
        let mut blocks = vec![paragraph([
            Some(say!("coloring.live")),
            Some(say!(if has_jumps { "coloring.equations" } else { "coloring.backwards" })),
            about_unreachable(program),
        ])];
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

    fn graph_steps(&self) -> Vec<Block> {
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
        let mut blocks = vec![paragraph([on_entry, Some(say!("coloring.definitions")), dead])];
        blocks.extend((!table.rows.is_empty()).then(|| table.into()));
        blocks.push(Block::Result(
            self.figure(false).into_iter().chain([self.edge_list().into()]).collect(),
        ));
        blocks
    }

    fn colouring_steps(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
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
        let needless = (!needless.is_empty()).then(|| {
            say!("coloring.needless", n = needless.len(), colours = Text::join(free, ", "))
        });
        let remark = clique.into_iter().chain(needless).reduce(Text::then);
        Some(remark.unwrap_or_else(|| say!("coloring.heuristic", n = n)))
    }
}
