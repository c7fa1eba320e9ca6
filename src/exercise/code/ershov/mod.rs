//! Ershov numbers, and the machine code of an expression with enough registers and with few.

mod draft;
mod questions;

use super::MOST_REGISTERS;
use super::show::{listing, paragraph};
use crate::diagnostic::Diagnostic;
use crate::exercise::prelude::*;
use crate::notation::code::{
    Listing, read_expression, write_machine, write_operand, write_program,
};
use crate::theory::Term;
use crate::theory::code::{Call, Expression, Form, Machine, NoTree, Program, Tree};

pub const KIND: Kind = Kind {
    name: "ershov",
    topic: Topic::Code,
    variant: Variant::Full,
    settings: &["registers"],
    verdict: None,
    room: 28,
    chain: Chaining::NONE,
    example: "registers: 2\nt1 = a + b\nt2 = t1 * c\nt3 = d - e\nt4 = t2 / t3\n",
    generators: &[
        Generator::first(draft::draft),
        Generator::since(Edition::Two, draft::draft).with_cases(draft::cases),
    ],
    solver: &Solver { read, metrics: METRICS, questions: questions::ALL },
};

const METRICS: &[Metric<CodeGeneration>] = &[
    Metric::new("operations", [4..=5, 6..=9, 10..=17], |it| it.count(|node| node.line().is_some())),
    Metric::new("number", [2..=3, 3..=4, 4..=5], |it| it.tree().number),
    Metric::new("unequal", [ANY, 1..=MANY, 1..=MANY], |it| {
        it.count(|node| matches!(node.children(), [left, right] if left.number != right.number))
    }),
    Metric::free("negations", CodeGeneration::negations),
    Metric::free("registers", CodeGeneration::available),
    Metric::new("stores", [ANY, 1..=MANY, 1..=MANY], |it| {
        it.limited().preorder().iter().filter(|call| call.spill.is_some()).count()
    }),
];

struct CodeGeneration {
    program: Program,
    registers: Option<usize>,
    expression: Expression,
}

fn read(source: &Source) -> Result<CodeGeneration> {
    let listing = read_expression(source)?;
    let registers =
        source.setting("registers").map(|k| k.number(2..=MOST_REGISTERS)).transpose()?;
    let expression = Expression::of(&listing.program).map_err(|why| explain(why, &listing))?;
    let Listing { program, places } = listing;
    let mut unused: Vec<&str> =
        expression.unused.iter().map(|&line| places[line].as_str()).collect();
    unused.dedup();
    for line in unused {
        source.note(format!("`{line}` contributes nothing to the value of the last line"));
    }
    let solved = CodeGeneration { program, registers, expression };
    if let Some(variable) = solved.name_clash() {
        let line = solved.program.instructions.iter().position(|i| i.used().any(|v| v == variable));
        let name = &solved.program.names[variable];
        let message = format!("the machine code uses the name `{name}` for a register or a cell");
        return Err(places[line.unwrap_or(0)].error(message).hint("rename the variable"));
    }
    Ok(solved)
}

fn explain(why: NoTree, Listing { places, .. }: &Listing) -> Diagnostic {
    let (line, message, hint) = match why {
        NoTree::Jump(line) => (
            line,
            "a program with a jump is not an expression tree".to_owned(),
            "keep only the assignments that compute one expression",
        ),
        NoTree::Output(line) => (
            line,
            "this instruction has no place in an expression tree".to_owned(),
            "remove it: the value of the expression is that of the last line",
        ),
        NoTree::Reread(line) => (
            line,
            "this variable already has a value, so a leaf with its name could mean either"
                .to_owned(),
            "read into a new variable",
        ),
        NoTree::Shared { computed, used } => (
            used,
            format!(
                "the result of `{}` is used twice, so the program is not a tree",
                places[computed]
            ),
            "Ershov numbers need a tree: compute the value again in another temporary",
        ),
    };
    places[line].error(message).hint(hint)
}

impl CodeGeneration {
    fn tree(&self) -> &Tree {
        &self.expression.tree
    }

    /// The registers that are given, or else as many as the tree needs.
    fn available(&self) -> usize {
        self.registers.unwrap_or(self.tree().number)
    }

    /// The calls of the algorithm, with as many registers as the tree needs.
    fn unlimited(&self) -> Call<'_> {
        Call::generate(self.tree(), self.tree().number.max(2))
    }

    /// The same, with those that are available.
    fn limited(&self) -> Call<'_> {
        Call::generate(self.tree(), self.available().max(2))
    }

    fn code(&self, call: &Call) -> Vec<String> {
        call.code().iter().map(|line| write_machine(line, &self.program.names)).collect()
    }

    /// A variable that the code would load under the name of a register, or of a cell that it stores.
    fn name_clash(&self) -> Option<usize> {
        let code = self.limited().code();
        let registers = (1..=self.tree().number).map(|register| format!("R{register}"));
        let cells = code.iter().filter_map(|line| match line {
            Machine::Store { cell, .. } => Some(format!("s{cell}")),
            _ => None,
        });
        let taken: Vec<String> = registers.chain(cells).collect();
        code.iter().find_map(|line| match line {
            Machine::Load { source, .. } => {
                let name = write_operand(source, &self.program.names);
                source.variable().filter(|_| taken.iter().any(|taken| taken == name))
            }
            _ => None,
        })
    }

    fn count(&self, is_counted: fn(&Tree) -> bool) -> usize {
        self.tree().postorder().into_iter().filter(|node| is_counted(node)).count()
    }

    fn negations(&self) -> usize {
        self.count(|node| matches!(node.form, Form::Negation(..)))
    }

    /// The instructions of the machine, with those that only some trees need.
    fn machine(&self) -> Text {
        let code = self.code(&self.unlimited());
        let uses = |mnemonic| code.iter().any(|line| line.starts_with(mnemonic));
        let operations =
            ["ADD", "SUB", "MUL", "DIV"].into_iter().chain(uses("MOD").then_some("MOD"));
        let operations = Text::join(operations.map(Text::code), ", ");
        let forms = [
            Some(say!("ershov.load")),
            self.registers.map(|_| say!("ershov.store")),
            uses("NEG").then(|| say!("ershov.negate")),
            Some(say!("ershov.operate", operations = operations)),
        ];
        say!("ershov.machine", forms = Text::series(forms.into_iter().flatten()))
    }
}

impl Exercise for CodeGeneration {
    fn input(&self) -> String {
        write_program(&self.program, self.registers)
    }

    fn shape(&self, shape: &mut Shape) {
        self.tree().shape(shape);
        shape.fact("registers", self.registers.map(Term::Fixed));
    }

    fn answer(&self) -> Value {
        json!({"number": self.tree().number, "code": self.code(&self.limited())})
    }

    fn preamble(&self, _: &Conventions) -> Preamble {
        let has_copies = !self.expression.copies.is_empty();
        let is_numbered = has_copies || !self.expression.unused.is_empty() || self.has_namesakes();
        let opening =
            paragraph([Some(say!("ershov.given")), has_copies.then(|| say!("ershov.ask_copies"))]);
        Preamble::new(vec![opening, listing(&self.program, is_numbered)])
            .with_premises([self.machine().into()])
    }

    fn summary(&self, _: &Conventions) -> Option<Vec<Block>> {
        let mut blocks = self.numbered_tree();
        blocks
            .extend([say!("ershov.heading_code").strong().into(), self.columns(&self.unlimited())]);
        if self.registers.is_some() {
            blocks.extend([self.limited_heading().strong().into(), self.limited_code()]);
        }
        Some(blocks)
    }
}
