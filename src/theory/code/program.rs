//! A program of three-address instructions.

use crate::theory::flow::FlowGraph;
use crate::theory::{Shape, Term};
use std::collections::BTreeSet;

/// An index into the names of a program.
pub type Variable = usize;
pub type Variables = BTreeSet<Variable>;
/// An index into the instructions of a program. The one past the last is the exit.
pub type Line = usize;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Program {
    /// In alphabetical order, so that algorithms break ties alphabetically.
    pub names: Vec<String>,
    /// There is at least one.
    pub instructions: Vec<Instruction>,
    /// The variables that are live at the exit.
    pub live_out: Variables,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Instruction {
    Assign(Variable, Value),
    Read(Variable),
    Print(Operand),
    If(Operand, Relation, Operand, Line),
    Goto(Line),
    Return(Option<Operand>),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Value {
    Copy(Operand),
    Negation(Operand),
    Binary(Operand, Operator, Operand),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Operand {
    Variable(Variable),
    /// A number as it was written. Nothing is ever computed with it.
    Constant(String),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

impl Operand {
    pub fn variable(&self) -> Option<Variable> {
        match self {
            Self::Variable(variable) => Some(*variable),
            Self::Constant(_) => None,
        }
    }
}

impl Relation {
    pub fn negated(self) -> Self {
        match self {
            Self::Less => Self::AtLeast,
            Self::AtMost => Self::Greater,
            Self::Equal => Self::Unequal,
            Self::Unequal => Self::Equal,
            Self::AtLeast => Self::Less,
            Self::Greater => Self::AtMost,
        }
    }
}

impl Instruction {
    pub fn defined(&self) -> Option<Variable> {
        match self {
            Self::Assign(variable, _) | Self::Read(variable) => Some(*variable),
            _ => None,
        }
    }

    /// The variables that it reads, from left to right.
    pub fn used(&self) -> impl Iterator<Item = Variable> {
        let operands = match self {
            Self::Assign(_, Value::Binary(left, _, right)) | Self::If(left, _, right, _) => {
                [Some(left), Some(right)]
            }
            Self::Assign(_, Value::Copy(only) | Value::Negation(only))
            | Self::Print(only)
            | Self::Return(Some(only)) => [Some(only), None],
            Self::Read(_) | Self::Goto(_) | Self::Return(None) => [None, None],
        };
        operands.into_iter().flatten().filter_map(Operand::variable)
    }

    /// The line to which it may jump.
    pub fn target(&self) -> Option<Line> {
        match self {
            Self::If(.., target) | Self::Goto(target) => Some(*target),
            _ => None,
        }
    }

    /// Replaces each variable `v` by `new[v]`.
    fn rename(&mut self, new: &[Variable]) {
        let rename = |operand: &mut Operand| {
            if let Operand::Variable(variable) = operand {
                *variable = new[*variable];
            }
        };
        if let Self::Assign(variable, _) | Self::Read(variable) = self {
            *variable = new[*variable];
        }
        match self {
            Self::Assign(_, Value::Binary(left, _, right)) | Self::If(left, _, right, _) => {
                [left, right].into_iter().for_each(rename);
            }
            Self::Assign(_, Value::Copy(only) | Value::Negation(only))
            | Self::Print(only)
            | Self::Return(Some(only)) => rename(only),
            Self::Read(_) | Self::Goto(_) | Self::Return(None) => {}
        }
    }
}

impl Program {
    /// Takes names in any order, and renumbers the variables to sort them.
    pub fn new(
        names: &[String],
        mut instructions: Vec<Instruction>,
        live_out: &[Variable],
    ) -> Self {
        let lower: Vec<String> = names.iter().map(|name| name.to_lowercase()).collect();
        let mut order: Vec<Variable> = (0..names.len()).collect();
        order.sort_by(|&a, &b| {
            crate::theory::natural_order(&lower[a], &lower[b]).then(names[a].cmp(&names[b]))
        });
        let mut new = vec![0; names.len()];
        for (rank, &old) in order.iter().enumerate() {
            new[old] = rank;
        }
        instructions.iter_mut().for_each(|instruction| instruction.rename(&new));
        Self {
            names: order.iter().map(|&old| names[old].clone()).collect(),
            instructions,
            live_out: live_out.iter().map(|&old| new[old]).collect(),
        }
    }

    pub fn variables(&self) -> std::ops::Range<Variable> {
        0..self.names.len()
    }

    pub fn lines(&self) -> std::ops::Range<Line> {
        0..self.exit()
    }

    /// Where control is after the last instruction.
    pub fn exit(&self) -> Line {
        self.instructions.len()
    }

    /// Where control can go from `line`. After a `return` it goes nowhere, not even to the exit.
    pub fn successors(&self, line: Line) -> Vec<Line> {
        match self.instructions[line] {
            Instruction::Return(_) => vec![],
            Instruction::Goto(target) => vec![target],
            Instruction::If(.., target) if target != line + 1 => vec![line + 1, target],
            _ => vec![line + 1],
        }
    }

    /// Whether control can leave the program other than by a `return`.
    pub fn has_exit(&self) -> bool {
        self.lines().any(|line| self.successors(line).contains(&self.exit()))
    }

    /// A node for each line, and a last one for the exit.
    pub fn flow_graph(&self) -> FlowGraph {
        FlowGraph::numbered(
            self.lines().map(|line| self.successors(line)).chain([vec![]]).collect(),
        )
    }

    pub fn jumps(&self) -> usize {
        self.instructions.iter().filter_map(Instruction::target).count()
    }

    /// Adds to `shape` what each line defines and uses, and where it leads. Operators and constants
    /// are left out, since they do not change the data-flow problem.
    pub fn shape(&self, shape: &mut Shape) {
        let thing = |variable| Term::Thing("variable", variable);
        for (line, instruction) in self.instructions.iter().enumerate() {
            let at = Term::Fixed(line);
            shape.fact("defines", [at].into_iter().chain(instruction.defined().map(thing)));
            instruction.used().for_each(|used| shape.fact("uses", [at, thing(used)]));
            let successors = self.successors(line).into_iter().map(Term::Fixed);
            shape.fact("leads", [at].into_iter().chain(successors));
        }
        self.live_out.iter().for_each(|&live| shape.fact("live", [thing(live)]));
    }
}
