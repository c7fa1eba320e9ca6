//! The three-address code of an expression with a given Ershov number.

use super::{constant, letter, operator};
use crate::generate::Stream;
use crate::theory::code::{Instruction, Operand, Operator, Program, Value};

#[derive(Debug, Clone, Copy)]
pub struct ExpressionPlan {
    pub number: usize,
    /// How many operations have two operands.
    pub binary: usize,
    /// The most negations.
    pub negations: usize,
}

/// How many binary operations the smallest tree with this Ershov number has.
pub fn fewest_operations(number: usize) -> usize {
    (1 << (number.clamp(1, 16) - 1)) - 1
}

/// Whether some tree has this number and this many binary operations.
fn exists(number: usize, binary: usize) -> bool {
    if number < 2 { number == 1 && binary == 0 } else { binary >= fewest_operations(number) }
}

/// Code as a compiler emits it: leaves a, b, c from the left, and temporaries t1, t2 in post-order.
pub fn expression(stream: &mut Stream, plan: ExpressionPlan) -> Option<Program> {
    if plan.binary == 0 || !exists(plan.number, plan.binary) {
        return None;
    }
    let mut negated: Vec<bool> = (0..plan.binary).map(|index| index < plan.negations).collect();
    stream.shuffle(&mut negated);
    let mut builder = Builder { stream, negated, names: vec![], instructions: vec![] };
    builder.tree(plan.number, plan.binary);
    Some(Program::new(&builder.names, builder.instructions, &[]))
}

struct Builder<'a> {
    stream: &'a mut Stream,
    /// For each binary operation yet to be built, whether its left operand is negated.
    negated: Vec<bool>,
    names: Vec<String>,
    instructions: Vec<Instruction>,
}

impl Builder<'_> {
    fn tree(&mut self, number: usize, binary: usize) -> Operand {
        if binary == 0 {
            self.names.push(letter(self.names.len() - self.instructions.len()));
            return Operand::Variable(self.names.len() - 1);
        }
        let [left, right] = self.split(number, binary);
        let mut first = self.tree(left.0, left.1);
        if self.negated.pop() == Some(true) {
            first = self.emit(Value::Negation(first));
        }
        let is_constant = right.1 == 0 && self.stream.chance(15);
        let second = if is_constant {
            constant(self.stream.within(2..=9))
        } else {
            self.tree(right.0, right.1)
        };
        // A second try makes runs of one operator rare.
        let mut chosen = operator(self.stream);
        if self.last_operator() == Some(chosen) {
            chosen = operator(self.stream);
        }
        self.emit(Value::Binary(first, chosen, second))
    }

    /// The Ershov number and the count of binary operations of each child.
    fn split(&mut self, number: usize, binary: usize) -> [(usize, usize); 2] {
        let unequal = (1..number).flat_map(|less| [(1, number, less), (1, less, number)]);
        let mut options = Vec::new();
        for (weight, left, right) in unequal.chain([(2, number - 1, number - 1)]) {
            let sizes = (0..binary).map(|size| [(left, size), (right, binary - 1 - size)]);
            let possible =
                sizes.filter(|children| children.iter().all(|&(n, size)| exists(n, size)));
            options.extend(possible.map(|children| (weight, children)));
        }
        *self.stream.weighted(&options)
    }

    fn last_operator(&self) -> Option<Operator> {
        match self.instructions.last()? {
            Instruction::Assign(_, Value::Binary(_, operator, _)) => Some(*operator),
            _ => None,
        }
    }

    fn emit(&mut self, value: Value) -> Operand {
        let temporary = self.names.len();
        self.names.push(format!("t{}", self.instructions.len() + 1));
        self.instructions.push(Instruction::Assign(temporary, value));
        Operand::Variable(temporary)
    }
}
