//! Live variables: the flow graph, the data-flow equations and their solution by iteration.

mod questions;
#[cfg(test)]
mod tests;

use super::show::{Names, about_exit, listing, paragraph};
use crate::exercise::prelude::*;
use crate::generate::code::{RoutinePlan, routine};
use crate::notation::code::{read_program, write_program};
use crate::theory::Limit;
use crate::theory::code::{Line, Liveness, Program, Variables};
use std::collections::BTreeSet;

pub const KIND: Kind = Kind {
    name: "liveness",
    topic: Topic::Code,
    variant: Variant::Full,
    settings: &["live-out"],
    verdict: Some("dead"),
    room: 11,
    chain: Chaining::NONE,
    example: "read n\ns = 0\nif n < 1 goto 7\ns = s + n\nn = n - 1\ngoto 3\nreturn s\n",
    generators: &[Generator::first(draft)],
    solver: &Solver { read, metrics: METRICS, questions: questions::ALL },
};

const METRICS: &[Metric<LiveVariables>] = &[
    Metric::new("lines", [6..=8, 7..=10, 12..=16], |it| it.program.exit()),
    Metric::new("variables", [2..=5, 3..=6, 4..=9], |it| it.program.names.len()),
    Metric::new("loops", [1..=1, 1..=1, 1..=2], LiveVariables::loops),
    Metric::new("branches", [0..=0, 1..=1, 1..=2], |it| {
        let forks = it.program.lines().filter(|&line| it.program.successors(line).len() > 1);
        forks.count().saturating_sub(it.loops())
    }),
    Metric::new("passes", [1..=2, 2..=3, 2..=4], |it| it.liveness.passes.len()),
    Metric::free("dead", |it| it.dead().len().min(1)),
];

const ENTRIES: Limit = Limit { max: 50_000, what: "entries in the table of a liveness analysis" };

struct LiveVariables {
    program: Program,
    liveness: Liveness,
}

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let plan = RoutinePlan {
        branches: constraints.size("branches", stream),
        inner_loops: constraints.size("loops", stream).checked_sub(1)?,
        optional_percent: (5 * constraints.size("lines", stream).min(14)).saturating_sub(10),
        has_dead: constraints.flag("dead").unwrap_or_else(|| stream.chance(50)),
    };
    let text = routine(stream, plan)?;
    let lines = text.lines().filter(|line| !line.is_empty() && !line.ends_with(':')).count();
    constraints.range("lines").contains(&lines).then_some(text)
}

fn read(source: &Source) -> Result<LiveVariables> {
    let program = read_program(source)?.program;
    let liveness = Liveness::of(&program)?;
    let solved = LiveVariables { program, liveness };
    ENTRIES.check(solved.entries())?;
    Ok(solved)
}

impl LiveVariables {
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

    /// How many lines are the target of a backward jump.
    fn loops(&self) -> usize {
        let back = |line: Line| self.program.instructions[line].target().filter(|&to| to <= line);
        BTreeSet::from_iter(self.program.lines().filter_map(back)).len()
    }

    /// How many names and empty sets the table of the iterations holds.
    fn entries(&self) -> usize {
        let updates = self.liveness.iterations().into_iter().flatten();
        updates.map(|at| at.live_in.len().max(1) + at.live_out.len().max(1)).sum()
    }
}

impl Exercise for LiveVariables {
    fn input(&self) -> String {
        write_program(&self.program, None)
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

    fn preamble(&self, _: &Conventions) -> Preamble {
        let text = [Some(KIND.say("given"))].into_iter().chain(about_exit(&self.program));
        Preamble::new(vec![paragraph(text), listing(&self.program, true)])
    }

    fn summary(&self, _: &Conventions) -> Option<Vec<Block>> {
        let sets = self.by_line(&["def", "use", "in", "out"], &|line| {
            [self.local_cells(line), self.live_cells(line)].concat()
        });
        Some(vec![Block::Row(vec![self.figure().into(), sets.into()]), self.dead_found().into()])
    }
}
