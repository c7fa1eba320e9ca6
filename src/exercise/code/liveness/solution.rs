//! The worked solution, question by question.

use super::{KIND, PASSES_IN_TABLE, Solved};
use crate::document::{Align, Block, Cell, Figure, Table, Text, say};
use crate::exercise::code::show::{about_lines, about_unreachable, or_dash, paragraph};
use crate::figure::{Arrangement, Edge, Graph, Node};
use crate::formula::{Math, math};
use crate::theory::code::{Line, Variables};

impl Solved {
    /// A node for each line, and one for the exit if some line leads there.
    pub(super) fn figure(&self) -> Figure {
        let (program, exit) = (&self.program, self.program.exit());
        let number = |line: Line| math!("{}", line + 1);
        let node =
            |line| Node { start: line == 0, accepting: line == exit, ..Node::new(number(line)) };
        let mut table = Table::new([say!("figure.node"), say!("dominators.successors")]);
        let mut edges = Vec::new();
        for line in program.lines() {
            let next = program.successors(line);
            edges.extend(next.iter().map(|&to| Edge::new(line, to, None)));
            table.row([number(line).into(), or_dash(Math::list(next.into_iter().map(number)))]);
        }
        let nodes = (0..exit + usize::from(program.has_exit())).map(node).collect();
        Figure::graph(Graph { arrangement: Arrangement::Flow, nodes, edges }, table)
    }

    pub(super) fn local_cells(&self, line: Line) -> Vec<Text> {
        [self.defined(line), self.used(line)].map(|set| self.names().set(set).into()).into()
    }

    pub(super) fn live_cells(&self, line: Line) -> Vec<Text> {
        let sets = [&self.liveness.live_in[line], &self.liveness.live_out[line]];
        sets.map(|set| self.names().set(set).into()).into()
    }

    pub(super) fn graph_steps(&self) -> Vec<Block> {
        let program = &self.program;
        let table = self.by_line(&["def", "use"], &|line| self.local_cells(line));
        vec![
            Block::Heading(KIND.say("heading_graph")),
            paragraph([
                Some(KIND.say("graph")),
                program.has_exit().then(|| say!("liveness.exit", node = program.exit() + 1)),
                about_unreachable(program),
                Some(KIND.say("local")),
            ]),
            Block::Result(vec![Block::Row(vec![self.figure().into(), table.into()])]),
        ]
    }

    pub(super) fn equation_table(&self, cells: &dyn Fn(Line) -> Vec<Text>) -> Table {
        let mut table = Table::new([math!("i"), math!("in(i)"), math!("out(i)")]);
        for line in self.program.lines() {
            table.row([(line + 1).into()].into_iter().chain(cells(line)));
        }
        table.aligned(Align::Left, [1, 2])
    }

    /// The right sides of the two equations of a line, with no empty terms.
    fn equations(&self, line: Line) -> Vec<Text> {
        let (program, names) = (&self.program, self.names());
        let (defined, used) = (self.defined(line), self.used(line));
        let out = math!("out({})", line + 1);
        let before = match (used.is_empty(), defined.is_empty()) {
            (true, true) => out,
            (true, false) => math!("{} ∖ {}", out, names.set(defined)),
            (false, true) => math!("{} ∪ {}", names.set(used), out),
            (false, false) => math!("{} ∪ ({} ∖ {})", names.set(used), out, names.set(defined)),
        };
        let term = |next: Line| match next == program.exit() {
            true => (!program.live_out.is_empty()).then(|| names.set(&program.live_out)),
            false => Some(math!("in({})", next + 1)),
        };
        let after = Math::join(program.successors(line).into_iter().filter_map(term), &math!("∪"));
        vec![before.into(), if after.is_empty() { Math::set([]) } else { after }.into()]
    }

    pub(super) fn equation_steps(&self) -> Vec<Block> {
        vec![
            Block::Heading(KIND.say("heading_equations")),
            KIND.say("equations").into(),
            Block::Result(vec![self.equation_table(&|line| self.equations(line)).into()]),
        ]
    }

    /// Two columns for each pass, which `cells` fills from the pass and the line.
    pub(super) fn pass_tables(
        &self,
        passes: usize,
        cells: &dyn Fn(usize, Line) -> [Cell; 2],
    ) -> Vec<Block> {
        let table = |passes: &[usize]| {
            let titles = passes.iter().flat_map(|_| ["out", "in"].map(Math::upright));
            let mut table = Table::new([math!("i")].into_iter().chain(titles));
            let groups = passes.iter().map(|pass| (say!("liveness.pass", number = pass + 1), 2));
            table.groups = [(Text::default(), 1)].into_iter().chain(groups).collect();
            for line in self.program.lines() {
                let sets = passes.iter().flat_map(|&pass| cells(pass, line));
                table.row([Cell::from(line + 1)].into_iter().chain(sets));
            }
            table.into()
        };
        Vec::from_iter(0..passes).chunks(PASSES_IN_TABLE).map(table).collect()
    }

    pub(super) fn iteration_steps(&self) -> Vec<Block> {
        let iterations = self.liveness.iterations();
        let sets = |pass: usize, line: Line| -> [&Variables; 2] {
            [&iterations[pass][line].live_out, &iterations[pass][line].live_in]
        };
        let cells = |pass: usize, line| {
            let (old, new) = (sets(pass.saturating_sub(1), line), sets(pass, line));
            [0, 1].map(|at| Cell::marked_if(old[at] != new[at], self.names().set(new[at])))
        };
        let (passes, entry) = (iterations.len(), self.liveness.on_entry());
        let inputs = say!("liveness.inputs", n = entry.len(), variables = self.names().list(entry));
        let mut blocks = vec![
            Block::Heading(KIND.say("heading_sets")),
            paragraph([Some(KIND.say("iterate")), (passes > 1).then(|| KIND.say("changes"))]),
        ];
        blocks.extend(self.pass_tables(passes, &cells));
        let done = say!("liveness.fixed_point", number = passes + 1);
        blocks.extend([
            paragraph([Some(done), (!entry.is_empty()).then_some(inputs)]),
            Block::Result(vec![self.by_line(&["in", "out"], &|line| self.live_cells(line)).into()]),
        ]);
        blocks
    }

    pub(super) fn dead_found(&self) -> Text {
        about_lines("liveness.dead", &self.dead()).unwrap_or_else(|| KIND.say("no_dead"))
    }

    pub(super) fn dead_steps(&self) -> Vec<Block> {
        let dead = self.dead();
        let fact =
            |&line: &Line| math!("{} ∉ out({})", self.names().list(self.defined(line)), line + 1);
        let found = match dead.is_empty() {
            true => KIND.say("all_live"),
            false => say!("liveness.not_live", facts = Text::series(dead.iter().map(fact))),
        };
        vec![
            Block::Heading(KIND.say("heading_dead")),
            KIND.say("compare").then(found).into(),
            Block::Result(vec![self.dead_found().into()]),
        ]
    }
}
