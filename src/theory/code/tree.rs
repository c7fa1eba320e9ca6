//! The expression tree of a straight-line program, with its Ershov numbers.

use super::{Instruction, Line, Operand, Operator, Program, Value, Variable};
use crate::theory::{Shape, Term};

#[derive(Debug, Clone)]
pub struct Expression {
    /// The tree of the value of the last line.
    pub tree: Tree,
    /// The lines x = y or x = 5 whose right side stands in the tree in place of x.
    pub copies: Vec<Line>,
    /// The lines that the value does not depend on.
    pub unused: Vec<Line>,
}

#[derive(Debug, Clone)]
pub struct Tree {
    pub form: Form,
    /// The Ershov number: how many registers it takes to evaluate the tree with no store.
    pub number: usize,
}

/// An inner node has the line that computes it.
#[derive(Debug, Clone)]
pub enum Form {
    /// A constant, or the value that a variable has in memory.
    Leaf(Operand),
    Negation(Line, Box<Tree>),
    Binary(Line, Operator, Box<[Tree; 2]>),
}

/// Why a program is not one expression.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NoTree {
    Jump(Line),
    /// A `print` or a `return` that does not give the result at the end.
    Output(Line),
    /// A `read` of a variable that had a value before, so that its name would stand for two values.
    Reread(Line),
    /// The result of the line `computed` is an operand for the second time on the line `used`.
    Shared {
        computed: Line,
        used: Line,
    },
}

impl Tree {
    /// Aho, Lam, Sethi and Ullman, Compilers, section 8.10.1.
    fn new(form: Form) -> Self {
        let number = match &form {
            Form::Leaf(_) => 1,
            Form::Negation(_, child) => child.number,
            Form::Binary(_, _, children) => match children.each_ref().map(|child| child.number) {
                [left, right] if left == right => left + 1,
                [left, right] => left.max(right),
            },
        };
        Self { form, number }
    }

    pub fn children(&self) -> &[Tree] {
        match &self.form {
            Form::Leaf(_) => &[],
            Form::Negation(_, child) => std::slice::from_ref(child),
            Form::Binary(_, _, children) => &children[..],
        }
    }

    /// The line that computes an inner node.
    pub fn line(&self) -> Option<Line> {
        match self.form {
            Form::Leaf(_) => None,
            Form::Negation(line, _) | Form::Binary(line, ..) => Some(line),
        }
    }

    pub fn postorder(&self) -> Vec<&Tree> {
        let mut nodes: Vec<&Tree> = self.children().iter().flat_map(Tree::postorder).collect();
        nodes.push(self);
        nodes
    }

    /// Adds the postfix form to `shape`. Trees that differ only in their leaves are the same
    /// exercise.
    pub fn shape(&self, shape: &mut Shape) {
        for (place, node) in self.postorder().into_iter().enumerate() {
            let place = Term::Fixed(place);
            match node.form {
                Form::Leaf(_) => shape.fact("leaf", [place]),
                Form::Negation(..) => shape.fact("negation", [place]),
                Form::Binary(_, op, _) => shape.fact("binary", [place, Term::Fixed(op as usize)]),
            }
        }
    }
}

impl Expression {
    /// Builds the tree from the last line up: an operand is the definition that reaches it.
    pub fn of(program: &Program) -> Result<Self, NoTree> {
        let instructions = &program.instructions[..];
        if let Some(line) = instructions.iter().position(|i| i.target().is_some()) {
            return Err(NoTree::Jump(line));
        }
        let last = instructions.len() - 1;
        for (line, instruction) in instructions.iter().enumerate() {
            let is_named = |v| instructions[..line].iter().any(|i| names(i, v));
            match instruction {
                Instruction::Assign(..) => {}
                Instruction::Read(variable) if is_named(*variable) => {
                    return Err(NoTree::Reread(line));
                }
                Instruction::Read(_) => {}
                Instruction::Print(_) | Instruction::Return(Some(_)) if line == last => {}
                _ => return Err(NoTree::Output(line)),
            }
        }

        let mut builder = Builder { instructions, users: vec![None; instructions.len()] };
        let tree = builder.value(last, last)?;
        let (used, unused): (Vec<_>, _) =
            program.lines().partition(|&l| builder.users[l].is_some());
        let is_copy =
            |&line: &Line| matches!(instructions[line], Instruction::Assign(_, Value::Copy(_)));
        Ok(Self { tree, copies: used.into_iter().filter(is_copy).collect(), unused })
    }
}

fn names(instruction: &Instruction, variable: Variable) -> bool {
    instruction.used().chain(instruction.defined()).any(|named| named == variable)
}

struct Builder<'a> {
    instructions: &'a [Instruction],
    /// For each line, an operation that has taken its value.
    users: Vec<Option<Line>>,
}

impl Builder<'_> {
    /// The tree of what `line` computes, as an operand of the operation on the line `user`.
    fn value(&mut self, line: Line, user: Line) -> Result<Tree, NoTree> {
        let earlier = self.users[line].replace(user);
        let form = match (&self.instructions[line], earlier) {
            (Instruction::Read(variable), _) => Form::Leaf(Operand::Variable(*variable)),
            (Instruction::Assign(_, Value::Copy(source)), _)
            | (Instruction::Print(source) | Instruction::Return(Some(source)), _) => {
                return self.operand(source, line, user);
            }
            (_, Some(other)) => {
                return Err(NoTree::Shared { computed: line, used: user.max(other) });
            }
            (Instruction::Assign(_, Value::Negation(only)), _) => {
                Form::Negation(line, Box::new(self.operand(only, line, line)?))
            }
            (Instruction::Assign(_, Value::Binary(left, operator, right)), _) => {
                let children = [self.operand(left, line, line)?, self.operand(right, line, line)?];
                Form::Binary(line, *operator, Box::new(children))
            }
            _ => return Err(NoTree::Output(line)),
        };
        Ok(Tree::new(form))
    }

    fn operand(&mut self, operand: &Operand, line: Line, user: Line) -> Result<Tree, NoTree> {
        let definition = operand.variable().and_then(|variable| {
            self.instructions[..line].iter().rposition(|i| i.defined() == Some(variable))
        });
        match definition {
            Some(definition) => self.value(definition, user),
            None => Ok(Tree::new(Form::Leaf(operand.clone()))),
        }
    }
}
