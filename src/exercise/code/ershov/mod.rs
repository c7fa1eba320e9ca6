//! Ershov numbers, and the machine code of an expression with enough registers and with few.

mod draft;
mod solution;

use super::MOST_REGISTERS;
use super::show::{listing, paragraph};
use crate::answer::{CodeForm, Field};
use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Block, Text, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    ANY, Chaining, Conventions, Kind, Metrics, OldExercise, OldMark, OldMetric, OldQuestion,
    OldStatement, Topic,
};
use crate::notation::Source;
use crate::notation::code::{
    Listing, read_expression, write_machine, write_operand, write_program,
};
use crate::theory::code::{Call, Expression, Form, Machine, NoTree, Program, Tree};
use crate::theory::{Shape, Term};
use serde_json::{Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "ershov",
    topic: Topic::Code,
    settings: &["registers"],
    metrics: &[
        OldMetric::new("operations", [4..=5, 6..=9, 10..=17]),
        OldMetric::new("number", [2..=3, 3..=4, 4..=5]),
        OldMetric::new("unequal", [ANY, 1..=usize::MAX, 1..=usize::MAX]),
        OldMetric::free("negations"),
        OldMetric::free("registers"),
        OldMetric::new("stores", [ANY, 1..=usize::MAX, 1..=usize::MAX]),
    ],
    verdict: None,
    room: 28,
    questions: &[
        OldQuestion::new("tree"),
        OldQuestion::new("code").needs(&["tree"]),
        OldQuestion::new("limited").follows("code"),
    ],
    chain: Chaining::NONE,
    example: "registers: 2\nt1 = a + b\nt2 = t1 * c\nt3 = d - e\nt4 = t2 / t3\n",
    generators: &[Generator::first(draft::draft)],
    read,
};

struct Solved {
    program: Program,
    registers: Option<usize>,
    expression: Expression,
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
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
    let solved = Solved { program, registers, expression };
    if let Some(variable) = solved.clash() {
        let line = solved.program.instructions.iter().position(|i| i.used().any(|v| v == variable));
        let name = &solved.program.names[variable];
        let message = format!("the machine code uses the name `{name}` for a register or a cell");
        return Err(places[line.unwrap_or(0)].error(message).hint("rename the variable"));
    }
    Ok(Box::new(solved))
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

impl Solved {
    fn tree(&self) -> &Tree {
        &self.expression.tree
    }

    /// The calls with as many registers as the tree needs.
    fn ample(&self) -> Call<'_> {
        Call::generate(self.tree(), self.tree().number.max(2))
    }

    /// The calls with the registers that are given, if they are.
    fn limited(&self) -> Option<Call<'_>> {
        self.registers.map(|registers| Call::generate(self.tree(), registers))
    }

    fn asked(&self) -> Call<'_> {
        self.limited().unwrap_or_else(|| self.ample())
    }

    fn code(&self, call: &Call) -> Vec<String> {
        call.code().iter().map(|line| write_machine(line, &self.program.names)).collect()
    }

    /// A variable that the code would load under the name of a register, or of a cell that it stores.
    fn clash(&self) -> Option<usize> {
        let code = self.asked().code();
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

    /// The instructions of the machine, with those that only some trees need.
    fn machine(&self) -> Text {
        let code = self.code(&self.ample());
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

impl OldExercise for Solved {
    fn input(&self) -> String {
        write_program(&self.program, self.registers)
    }

    fn metrics(&self) -> Metrics {
        let nodes = self.count(|_| true);
        let limited = self.limited().map(|call| call.code().len());
        vec![
            ("work", 2 * nodes + limited.unwrap_or(0)),
            ("operations", self.count(|node| node.line().is_some())),
            ("number", self.tree().number),
            ("unequal", self.count(|n| matches!(n.children(), [x, y] if x.number != y.number))),
            ("negations", self.count(|node| matches!(node.form, Form::Negation(..)))),
            ("registers", self.registers.unwrap_or(self.tree().number)),
            ("stores", self.asked().preorder().iter().filter(|call| call.spill.is_some()).count()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.tree().shape(shape);
        shape.fact("registers", self.registers.map(Term::Fixed));
    }

    fn answer(&self) -> Value {
        json!({"number": self.tree().number, "code": self.code(&self.asked())})
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let number = self.tree().number;
        let code = |key, label, call: Call, registers| {
            Field::code(key, label, self.code(&call), CodeForm::Machine { registers })
        };
        let ample =
            |key| code(key, KIND.say("heading_code"), self.ample(), number.max(2)).of(&["code"]);
        let mut fields = vec![
            Field::count("number", KIND.say("typed_number"), number).of(&["tree"]).weighing(2),
        ];
        match self.registers {
            Some(r) => fields.extend([
                code("code", say!("ershov.heading_limited", r = r), self.asked(), r)
                    .of(&["limited"]),
                ample("unlimited").supplementary(),
            ]),
            None => fields.push(ample("code")),
        }
        fields
    }

    fn statement(&self, _: &Conventions) -> OldStatement {
        let has_negation = self.count(|node| node.children().len() == 1) > 0;
        let tree = say!(if has_negation { "ershov.ask_tree_unary" } else { "ershov.ask_tree" });
        let has_copies = !self.expression.copies.is_empty();
        let mut questions = vec![tree, say!("ershov.ask_code")];
        let limited = |r: usize| say!("ershov.ask_limited", r = r, previous = r - 1);
        questions.extend(self.registers.map(limited));
        let is_numbered = has_copies || !self.expression.unused.is_empty() || self.has_namesakes();
        let opening =
            paragraph([Some(say!("ershov.given")), has_copies.then(|| say!("ershov.ask_copies"))]);
        OldStatement::new(vec![opening, listing(&self.program, is_numbered)], questions)
            .with_premises([self.machine().into()])
    }

    fn has(&self, question: &str) -> bool {
        question != "limited" || self.registers.is_some()
    }

    fn work_on(&self, question: &str) -> usize {
        match question {
            "limited" => self.limited().map_or(0, |call| call.code().len()),
            _ => self.count(|_| true),
        }
    }

    fn solution(&self, _: &Conventions) -> Vec<Block> {
        [self.tree_steps(), self.ample_steps(), self.limited_steps()].concat()
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        let mut blocks = self.numbered_tree();
        blocks.extend([say!("ershov.heading_code").strong().into(), self.columns(&self.ample())]);
        if let Some(r) = self.registers {
            blocks.extend([
                say!("ershov.heading_limited", r = r).strong().into(),
                self.limited_code(),
            ]);
        }
        blocks
    }

    fn marking(&self) -> Vec<OldMark> {
        let mut marks = vec![
            KIND.mark(1, "mark_tree").of("tree"),
            KIND.mark(2, "mark_numbers").of("tree"),
            KIND.mark(3, "mark_code").of("code"),
        ];
        let limited = |r: usize| OldMark::new(4, say!("ershov.mark_limited", r = r)).of("limited");
        marks.extend(self.registers.map(limited));
        marks
    }
}
