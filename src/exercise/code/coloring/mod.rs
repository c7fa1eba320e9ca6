//! Register allocation: liveness, the interference graph and its colouring.

mod draft;
mod figures;
mod questions;

use super::MOST_REGISTERS;
use super::show::{Names, about_exit, listing, paragraph};
use crate::exercise::prelude::*;
use crate::notation::code::{read_program, write_program};
use crate::theory::code::{Colouring, Instruction, Interference, Liveness, Program, Variables};
use crate::theory::{Limit, Term};
use serde_json::Map;

pub const KIND: Kind = Kind {
    name: "coloring",
    topic: Topic::Code,
    variant: Variant::Full,
    settings: &["registers", "live-out"],
    verdict: Some("spill"),
    room: 42,
    chain: Chaining::NONE,
    example: "registers: 2\nread a\nb = a + 1\nc = a * b\nd = b - c\na = a + d\nreturn a\n",
    generators: &[Generator::first(draft::draft)],
    solver: &Solver { read, metrics: METRICS, questions: questions::ALL },
};

const METRICS: &[Metric<Allocation>] = &[
    Metric::new("lines", [5..=6, 7..=9, 10..=13], |it| it.program.exit()),
    Metric::new("variables", [4..=6, 5..=8, 7..=10], |it| it.program.names.len()),
    Metric::free("edges", |it| it.graph.edges().count()),
    Metric::new("redefinitions", [ANY, 1..=MANY, 1..=MANY], Allocation::redefinitions),
    Metric::new("jumps", [0..=0, 0..=0, 1..=2], |it| it.program.jumps()),
    Metric::free("registers", |it| it.registers),
    Metric::free("spilled", |it| it.colouring.spilled().len()),
    Metric::free("spill", |it| it.colouring.colours.contains(&None).into()),
];

const VARIABLES: Limit = Limit { max: 100, what: "variables in an interference graph" };

struct Allocation {
    program: Program,
    registers: usize,
    liveness: Liveness,
    graph: Interference,
    colouring: Colouring,
}

fn read(source: &Source) -> Result<Allocation> {
    let program = read_program(source)?.program;
    let registers = source.setting("registers").ok_or_else(|| {
        let error = source.missing("the number of registers is not given");
        error.hint("add a line such as `registers: 2`, or use `--set registers=2`")
    })?;
    Allocation::new(program, registers.number(1..=MOST_REGISTERS)?)
}

impl Allocation {
    fn new(program: Program, registers: usize) -> Result<Self> {
        VARIABLES.check(program.names.len())?;
        let liveness = Liveness::of(&program)?;
        let graph = Interference::of(&program, &liveness);
        let colouring = Colouring::of(&graph.neighbours, registers);
        Ok(Self { program, registers, liveness, graph, colouring })
    }

    fn names(&self) -> Names<'_> {
        Names(&self.program.names)
    }

    /// The definitions of a variable that is live on entry or is defined on an earlier line.
    fn redefinitions(&self) -> usize {
        let mut known: Variables = self.liveness.on_entry().clone();
        let defined = self.program.instructions.iter().filter_map(Instruction::defined);
        defined.filter(|&variable| !known.insert(variable)).count()
    }

    fn edges(&self) -> Vec<[&str; 2]> {
        let name = |variable: usize| self.program.names[variable].as_str();
        self.graph.edges().map(|(u, v)| [name(u), name(v)]).collect()
    }
}

impl Exercise for Allocation {
    fn input(&self) -> String {
        write_program(&self.program, Some(self.registers))
    }

    fn shape(&self, shape: &mut Shape) {
        self.program.shape(shape);
        shape.fact("registers", [Term::Fixed(self.registers)]);
    }

    fn answer(&self) -> Value {
        let pairs = self.program.names.iter().zip(&self.colouring.colours);
        let colours: Map<_, _> =
            pairs.filter_map(|(name, colour)| Some((name.clone(), json!((*colour)?)))).collect();
        json!({
            "edges": self.edges(),
            "spilled": self.names().typed(self.colouring.spilled()),
            "colors": colours,
        })
    }

    fn preamble(&self, _: &Conventions) -> Preamble {
        let has_inputs = !self.liveness.on_entry().is_empty();
        let opening = [
            Some(say!("coloring.given", n = self.registers)),
            has_inputs.then(|| say!("coloring.inputs")),
        ];
        let text = paragraph(opening.into_iter().chain(about_exit(&self.program)));
        Preamble::new(vec![text, listing(&self.program, true)])
    }

    fn summary(&self, _: &Conventions) -> Option<Vec<Block>> {
        let row = [self.live_table().into()].into_iter().chain(self.figure(true)).collect();
        Some(vec![Block::Row(row), self.edge_list().then(self.allocation()).into()])
    }
}
