//! Register allocation: liveness, the interference graph and its colouring.

mod draft;
mod figures;
mod solution;

use super::MOST_REGISTERS;
use super::show::{Names, about_exit, listing, paragraph};
use crate::answer::{Field, Pairing};
use crate::diagnostic::Result;
use crate::document::{Block, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    ANY, Chaining, Conventions, Kind, Metrics, OldExercise, OldMark, OldMetric, OldQuestion,
    OldStatement, Topic,
};
use crate::notation::Source;
use crate::notation::code::{read_program, write_program};
use crate::theory::code::{Colouring, Instruction, Interference, Liveness, Program, Variables};
use crate::theory::{Limit, Shape, Term};
use serde_json::{Map, Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "coloring",
    topic: Topic::Code,
    settings: &["registers", "live-out"],
    metrics: &[
        OldMetric::new("lines", [5..=6, 7..=9, 10..=13]),
        OldMetric::new("variables", [4..=6, 5..=8, 7..=10]),
        OldMetric::free("edges"),
        OldMetric::new("redefinitions", [ANY, 1..=usize::MAX, 1..=usize::MAX]),
        OldMetric::new("jumps", [0..=0, 0..=0, 1..=2]),
        OldMetric::free("registers"),
        OldMetric::free("spilled"),
        OldMetric::free("spill"),
    ],
    verdict: Some("spill"),
    room: 42,
    questions: &[
        OldQuestion::new("live"),
        OldQuestion::new("graph").needs(&["live"]),
        OldQuestion::new("colors").follows("graph"),
    ],
    chain: Chaining::NONE,
    example: "registers: 2\nread a\nb = a + 1\nc = a * b\nd = b - c\na = a + d\nreturn a\n",
    generators: &[Generator::first(draft::draft)],
    read,
};

const VARIABLES: Limit = Limit { max: 100, what: "variables in an interference graph" };

struct Solved {
    program: Program,
    registers: usize,
    liveness: Liveness,
    graph: Interference,
    colouring: Colouring,
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let program = read_program(source)?.program;
    let registers = source.setting("registers").ok_or_else(|| {
        let error = source.missing("the number of registers is not given");
        error.hint("add a line such as `registers: 2`, or use `--set registers=2`")
    })?;
    Ok(Box::new(Solved::new(program, registers.number(1..=MOST_REGISTERS)?)?))
}

impl Solved {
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

    fn edges(&self) -> impl Iterator<Item = Vec<&str>> {
        self.graph.edges().map(|(u, v)| self.names().typed([u, v]))
    }

    fn colours(&self) -> impl Iterator<Item = (&String, usize)> {
        let pairs = self.program.names.iter().zip(&self.colouring.colours);
        pairs.filter_map(|(name, colour)| Some((name, (*colour)?)))
    }
}

impl OldExercise for Solved {
    fn input(&self) -> String {
        write_program(&self.program, Some(self.registers))
    }

    fn metrics(&self) -> Metrics {
        let (lines, variables) = (self.program.exit(), self.program.names.len());
        let (edges, spilled) = (self.graph.edges().count(), self.colouring.spilled().len());
        vec![
            ("work", KIND_OLD.questions.iter().map(|question| self.work_on(question.name)).sum()),
            ("lines", lines),
            ("variables", variables),
            ("edges", edges),
            ("redefinitions", self.redefinitions()),
            ("jumps", self.program.jumps()),
            ("registers", self.registers),
            ("spilled", spilled),
            ("spill", spilled.min(1)),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.program.shape(shape);
        shape.fact("registers", [Term::Fixed(self.registers)]);
    }

    fn answer(&self) -> Value {
        let colours: Map<_, _> = self.colours().map(|(name, c)| (name.clone(), json!(c))).collect();
        json!({
            "edges": self.edges().collect::<Vec<_>>(),
            "spilled": self.names().typed(self.colouring.spilled()),
            "colors": colours,
        })
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let (names, all) = (self.names(), &self.program.names);
        let live = self.liveness.live_out.iter().zip(1..=self.program.exit()).map(|(set, line)| {
            let field = Field::set(
                format!("live({line})"),
                say!("coloring.typed_live", line = line),
                names.typed(set),
                all,
            );
            field.at("live", line, KIND.say("typed_after")).of(&["live"]).supplementary()
        });
        let edges = Field::pairs(
            "edges",
            KIND.say("typed_edges"),
            self.edges().map(|edge| [edge[0], edge[1]]).collect(),
            Pairing::Edge,
        );
        let spilled = Field::set(
            "spilled",
            KIND.say("typed_spilled"),
            names.typed(self.colouring.spilled()),
            all,
        );
        let colours = self.program.variables().map(|variable| {
            let (key, name) = (format!("color({})", all[variable]), names.one(variable));
            let colour = self.colouring.colours[variable].map(|colour| colour.to_string());
            let field = Field::list(
                key,
                say!("coloring.typed_colour", variable = &name),
                colour,
                Vec::<String>::new(),
            );
            field.empty_if_omitted().at("colours", name, KIND.say("typed_colours")).of(&["colors"])
        });
        live.chain([edges.of(&["graph"]).weighing(5), spilled.empty_if_omitted().of(&["colors"])])
            .chain(colours)
            .collect()
    }

    fn statement(&self, _: &Conventions) -> OldStatement {
        let program = &self.program;
        let has_inputs = !self.liveness.on_entry().is_empty();
        let is_letter = |name: &String| matches!(name.as_bytes(), [b'a'..=b'z']);
        let order = if program.names.iter().all(is_letter) {
            say!("coloring.alphabetical")
        } else {
            say!("coloring.in_order", variables = self.names().list(program.variables()))
        };
        let opening = [
            Some(say!("coloring.given", n = self.registers)),
            has_inputs.then(|| say!("coloring.inputs")),
        ];
        let given =
            vec![paragraph(opening.into_iter().chain(about_exit(program))), listing(program, true)];
        OldStatement::new(
            given,
            [
                say!("coloring.ask_live"),
                say!("coloring.ask_graph"),
                say!("coloring.ask_colour", k = self.registers, order = order),
            ],
        )
    }

    /// A live set for each line and pass; a removal and a colour for each variable.
    fn work_on(&self, question: &str) -> usize {
        match question {
            "live" => self.liveness.passes.iter().map(Vec::len).sum(),
            "graph" => self.graph.edges().count(),
            _ => 2 * self.program.names.len(),
        }
    }

    fn solution(&self, _: &Conventions) -> Vec<Block> {
        [self.liveness_steps(), self.graph_steps(), self.colouring_steps()].concat()
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        let mut row = vec![self.live_table().into()];
        row.extend(self.figure(true));
        vec![Block::Row(row), self.edge_list().then(self.allocation()).into()]
    }

    fn marking(&self) -> Vec<OldMark> {
        vec![
            OldMark::new(3, say!("coloring.mark_live")).of("live"),
            OldMark::new(3, say!("coloring.mark_graph")).of("graph"),
            OldMark::new(2, say!("coloring.mark_removal")).of("colors"),
            OldMark::new(2, say!("coloring.mark_colour")).of("colors"),
        ]
    }
}
