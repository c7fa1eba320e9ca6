//! The flow graph, the equations, their solution, and the dead definitions.

use super::{KIND, LiveVariables};
use crate::document::{Align, Cell, Figure, Table};
use crate::exercise::code::show::{
    about_lines, about_unreachable, line_cells, line_titles, or_dash, paragraph,
};
use crate::exercise::prelude::*;
use crate::figure::{Arrangement, Edge, Graph, Node};
use crate::formula::{Math, math};
use crate::theory::code::{Line, Variables};

/// The passes that one table has room for.
const PASSES_IN_TABLE: usize = 3;

pub const ALL: &[Question<LiveVariables>] = &[GRAPH, EQUATIONS, SETS, DEAD];

const GRAPH: Question<LiveVariables> = Question {
    work: |it| it.program.lines().map(|line| it.program.successors(line).len() + 2).sum(),
    prompt: |_, _| KIND.say("ask_graph").into(),
    heading: |_, _| KIND.say("heading_graph"),
    solution: |it, _| {
        let text = paragraph([
            Some(KIND.say("graph")),
            it.program.has_exit().then(|| say!("liveness.exit", node = it.program.exit() + 1)),
            about_unreachable(&it.program),
            Some(KIND.say("local")),
        ]);
        let table = it.by_line(&["def", "use"], &|line| it.local_cells(line));
        vec![text, Block::Result(vec![Block::Row(vec![it.figure().into(), table.into()])])]
    },
    marks: |_| KIND.marks(&[(2, "mark_graph")]),
    room: |it, _| {
        Room::Form(vec![it.by_line(&["def", "use"], &|_| vec![Text::gap(6, 2); 2]).into()])
    },
    ..Question::named("graph")
};

const EQUATIONS: Question<LiveVariables> = Question {
    work: |it| 2 * it.program.lines().len(),
    prompt: |_, _| KIND.say("ask_equations").into(),
    heading: |_, _| KIND.say("heading_equations"),
    solution: |it, _| {
        let table = it.equation_table(&|line| it.equations(line));
        vec![KIND.say("equations").into(), Block::Result(vec![table.into()])]
    },
    marks: |_| KIND.marks(&[(2, "mark_equations")]),
    fields: |it, _| {
        let mut fields = it.column("uses", "def", &|line| it.defined(line));
        fields.extend(it.column("uses", "use", &|line| it.used(line)));
        fields.into_iter().map(Field::intermediate).collect()
    },
    room: |it, _| Room::Form(vec![it.equation_table(&|_| vec![Text::gap(16, 2); 2]).into()]),
    ..Question::named("equations").needs(&["graph"])
};

const SETS: Question<LiveVariables> = Question {
    work: LiveVariables::entries,
    prompt: |_, _| KIND.say("ask_sets").into(),
    heading: |_, _| KIND.say("heading_sets"),
    solution: |it, _| it.iteration_steps(),
    marks: |_| KIND.marks(&[(5, "mark_sets")]),
    fields: |it, _| {
        let mut fields = it.column("live", "in", &|line| it.liveness.live_in[line].clone());
        fields.extend(it.column("live", "out", &|line| it.liveness.live_out[line].clone()));
        fields
    },
    // Whole tables with room to spare, so that they do not tell how many passes it takes.
    room: |it, _| {
        let passes = (it.liveness.passes.len() + 1).next_multiple_of(2 * PASSES_IN_TABLE);
        Room::Form(it.pass_tables(passes, &|_, _| [(); 2].map(|()| Text::gap(5, 2).into())))
    },
    ..Question::named("sets").needs(&["equations"])
};

const DEAD: Question<LiveVariables> = Question {
    work: |_| 1,
    prompt: |_, _| KIND.say("ask_dead").into(),
    heading: |_, _| KIND.say("heading_dead"),
    solution: |it, _| {
        let fact =
            |&line: &Line| math!("{} ∉ out({})", it.names().list(it.defined(line)), line + 1);
        let found = match &it.dead()[..] {
            [] => KIND.say("all_live"),
            dead => say!("liveness.not_live", facts = Text::join(dead.iter().map(fact), ", ")),
        };
        vec![KIND.say("compare").then(found).into(), Block::Result(vec![it.dead_found().into()])]
    },
    marks: |_| KIND.marks(&[(1, "mark_dead")]),
    fields: |it, _| {
        let number = |line: Line| (line + 1).to_string();
        let (dead, all) = (it.dead().into_iter().map(number), it.program.lines().map(number));
        vec![Field::set("dead", KIND.say("typed_dead"), dead, all).with_weight(2)]
    },
    ..Question::named("dead").needs(&["sets"])
};

impl LiveVariables {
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

    /// A table with a row for each line, which begins with its number and its instruction.
    pub(super) fn by_line(&self, titles: &[&str], cells: &dyn Fn(Line) -> Vec<Text>) -> Table {
        let titles = titles.iter().map(|title| Math::upright(title).into());
        let mut table = Table::new(line_titles().into_iter().chain(titles));
        for line in self.program.lines() {
            table.row(line_cells(&self.program, line).into_iter().chain(cells(line)));
        }
        let columns = 1..table.header.len();
        table.aligned(Align::Left, columns)
    }

    /// A field `key(i)` for each line, as a column of `table`.
    fn column(
        &self,
        table: &'static str,
        key: &str,
        set_of: &dyn Fn(Line) -> Variables,
    ) -> Vec<Field<'_>> {
        let field = |line: Line| {
            let (title, set) = (Math::upright(key), self.names().typed(set_of(line)));
            let (key, label) = (format!("{key}({})", line + 1), math!("{}({})", title, line + 1));
            Field::set(key, label, set, &self.program.names).empty_if_omitted().at(
                table,
                line + 1,
                title,
            )
        };
        self.program.lines().map(field).collect()
    }

    fn equation_table(&self, cells: &dyn Fn(Line) -> Vec<Text>) -> Table {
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

    /// Two columns for each pass, which `cells` fills from the pass and the line.
    fn pass_tables(&self, passes: usize, cells: &dyn Fn(usize, Line) -> [Cell; 2]) -> Vec<Block> {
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

    fn iteration_steps(&self) -> Vec<Block> {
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
        let mut blocks =
            vec![paragraph([Some(KIND.say("iterate")), (passes > 1).then(|| KIND.say("changes"))])];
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
}
