//! Live variables: the flow graph, the data-flow equations and their solution by iteration.

mod solution;
#[cfg(test)]
mod tests;

use super::show::{Names, about_exit, line_cells, line_titles, listing, paragraph};
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Align, Block, Table, Text};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Constraints, Conventions, Kind, Metrics, OldExercise, OldMark, OldMetric,
    OldQuestion, OldStatement, Topic,
};
use crate::formula::{Math, math};
use crate::generate::Stream;
use crate::generate::code::{RoutinePlan, routine};
use crate::notation::Source;
use crate::notation::code::{read_program, write_program};
use crate::theory::code::{Line, Liveness, Program, Variables};
use crate::theory::{Limit, Shape};
use serde_json::{Value, json};
use std::collections::BTreeSet;

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "liveness",
    topic: Topic::Code,
    settings: &["live-out"],
    metrics: &[
        OldMetric::new("lines", [6..=8, 7..=10, 12..=16]),
        OldMetric::new("variables", [2..=5, 3..=6, 4..=9]),
        OldMetric::new("loops", [1..=1, 1..=1, 1..=2]),
        OldMetric::new("branches", [0..=0, 1..=1, 1..=2]),
        OldMetric::new("passes", [1..=2, 2..=3, 2..=4]),
        OldMetric::free("dead"),
    ],
    verdict: Some("dead"),
    room: 11,
    questions: &[
        OldQuestion::new("graph"),
        OldQuestion::new("equations").needs(&["graph"]),
        OldQuestion::new("sets").needs(&["equations"]),
        OldQuestion::new("dead").needs(&["sets"]),
    ],
    chain: Chaining::NONE,
    example: "read n\ns = 0\nif n < 1 goto 7\ns = s + n\nn = n - 1\ngoto 3\nreturn s\n",
    generators: &[Generator::first(draft)],
    read,
};

const ENTRIES: Limit = Limit { max: 50_000, what: "entries in the table of a liveness analysis" };

/// The passes that one table has room for.
const PASSES_IN_TABLE: usize = 3;

struct Solved {
    program: Program,
    liveness: Liveness,
}

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let plan = RoutinePlan {
        branches: constraints.size("branches", stream),
        inner_loops: constraints.size("loops", stream).checked_sub(1)?,
        wealth: (5 * constraints.size("lines", stream).min(14)).saturating_sub(10),
        has_dead: constraints.flag("dead").unwrap_or_else(|| stream.chance(50)),
    };
    let text = routine(stream, plan)?;
    let lines = text.lines().filter(|line| !line.is_empty() && !line.ends_with(':')).count();
    constraints.range("lines").contains(&lines).then_some(text)
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let program = read_program(source)?.program;
    let liveness = Liveness::of(&program)?;
    let solved = Solved { program, liveness };
    ENTRIES.check(solved.work_on("sets"))?;
    Ok(Box::new(solved))
}

impl Solved {
    fn names(&self) -> Names<'_> {
        Names(&self.program.names)
    }

    fn dead(&self) -> Vec<Line> {
        self.liveness.dead_definitions(&self.program)
    }

    fn defined(&self, line: Line) -> Variables {
        self.program.instructions[line].defined().into_iter().collect()
    }

    fn used(&self, line: Line) -> Variables {
        self.program.instructions[line].used().collect()
    }

    /// A table with a row for each line, which begins with its number and its instruction.
    fn by_line(&self, titles: &[&str], cells: &dyn Fn(Line) -> Vec<Text>) -> Table {
        let titles = titles.iter().map(|title| Math::upright(title).into());
        let mut table = Table::new(line_titles().into_iter().chain(titles));
        for line in self.program.lines() {
            table.row(line_cells(&self.program, line).into_iter().chain(cells(line)));
        }
        let columns = 1..table.header.len();
        table.aligned(Align::Left, columns)
    }
}

impl OldExercise for Solved {
    fn input(&self) -> String {
        write_program(&self.program, None)
    }

    fn metrics(&self) -> Metrics {
        let program = &self.program;
        let back = |line: Line| program.instructions[line].target().filter(|&to| to <= line);
        let loops = BTreeSet::from_iter(program.lines().filter_map(back)).len();
        let forks = program.lines().filter(|&line| program.successors(line).len() > 1).count();
        vec![
            ("work", KIND_OLD.questions.iter().map(|question| self.work_on(question.name)).sum()),
            ("lines", program.exit()),
            ("variables", program.names.len()),
            ("loops", loops),
            ("branches", forks.saturating_sub(loops)),
            ("passes", self.liveness.passes.len()),
            ("dead", self.dead().len().min(1)),
        ]
    }

    fn work_on(&self, question: &str) -> usize {
        let lines = self.program.lines();
        match question {
            "graph" => lines.map(|line| self.program.successors(line).len() + 2).sum(),
            "equations" => 2 * lines.len(),
            "sets" => {
                let updates = self.liveness.iterations().into_iter().flatten();
                updates.map(|at| at.live_in.len().max(1) + at.live_out.len().max(1)).sum()
            }
            _ => 1,
        }
    }

    fn shape(&self, shape: &mut Shape) {
        self.program.shape(shape);
    }

    fn answer(&self) -> Value {
        let typed = |sets: &[Variables]| Vec::from_iter(sets.iter().map(|s| self.names().typed(s)));
        json!({
            "live_in": typed(&self.liveness.live_in),
            "live_out": typed(&self.liveness.live_out),
            "dead": Vec::from_iter(self.dead().iter().map(|line| line + 1)),
        })
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let (names, lines) = (self.names(), || self.program.lines());
        let column = |table, key: &'static str, set_of: &dyn Fn(Line) -> Variables| {
            let cell = |line: Line| {
                let (title, key) = (Math::upright(key), format!("{key}({})", line + 1));
                let field = Field::set(
                    key,
                    math!("{}({})", title, line + 1),
                    names.typed(set_of(line)),
                    &self.program.names,
                );
                field.empty_if_omitted().at(table, line + 1, title)
            };
            Vec::from_iter(lines().map(cell))
        };
        let uses = [
            column("uses", "def", &|line| self.defined(line)),
            column("uses", "use", &|line| self.used(line)),
        ];
        let Liveness { live_in, live_out, .. } = &self.liveness;
        let live = [
            column("live", "in", &|line| live_in[line].clone()),
            column("live", "out", &|line| live_out[line].clone()),
        ];
        let number = |line: Line| (line + 1).to_string();
        let dead = Field::set(
            "dead",
            KIND.say("typed_dead"),
            self.dead().into_iter().map(number),
            lines().map(number),
        );
        let uses = uses.into_iter().flatten().map(|field| field.of(&["equations"]).supplementary());
        uses.chain(live.into_iter().flatten().map(|field| field.of(&["sets"])))
            .chain([dead.of(&["dead"]).weighing(2)])
            .collect()
    }

    fn statement(&self, _: &Conventions) -> OldStatement {
        let text = [Some(KIND.say("given"))].into_iter().chain(about_exit(&self.program));
        let questions = ["ask_graph", "ask_equations", "ask_sets", "ask_dead"];
        let given = vec![paragraph(text), listing(&self.program, true)];
        OldStatement::new(given, questions.map(|key| KIND.say(key)))
    }

    fn solution(&self, _: &Conventions) -> Vec<Block> {
        [self.graph_steps(), self.equation_steps(), self.iteration_steps(), self.dead_steps()]
            .concat()
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        let sets = self.by_line(&["def", "use", "in", "out"], &|line| {
            [self.local_cells(line), self.live_cells(line)].concat()
        });
        vec![Block::Row(vec![self.figure().into(), sets.into()]), self.dead_found().into()]
    }

    fn marking(&self) -> Vec<OldMark> {
        vec![
            KIND.mark(2, "mark_graph").of("graph"),
            KIND.mark(2, "mark_equations").of("equations"),
            KIND.mark(5, "mark_sets").of("sets"),
            KIND.mark(1, "mark_dead").of("dead"),
        ]
    }

    fn form(&self, question: &str, _: &Conventions) -> Vec<Block> {
        let gaps = |ems| vec![Text::gap(ems, 2); 2];
        match question {
            "graph" => vec![self.by_line(&["def", "use"], &|_| gaps(6)).into()],
            "equations" => vec![self.equation_table(&|_| gaps(16)).into()],
            // Whole tables with room to spare, so that they do not tell how many passes it takes.
            "sets" => {
                let passes = (self.liveness.passes.len() + 1).next_multiple_of(2 * PASSES_IN_TABLE);
                self.pass_tables(passes, &|_, _| [(); 2].map(|()| Text::gap(5, 2).into()))
            }
            _ => Vec::new(),
        }
    }
}
