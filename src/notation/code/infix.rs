//! An infix expression, such as `x = a / (b + c)`, as three-address instructions.

use super::instruction::{KEYWORDS, MINUS, is_constant, variable};
use super::token::Token;
use super::write::OPERATORS;
use crate::diagnostic::{Diagnostic, Result};
use crate::theory::Limit;
use crate::theory::code::{Instruction, Operand, Operator, Value, Variable};
use std::collections::BTreeSet;

const LENGTH: Limit = Limit { max: 500, what: "symbols in an expression" };

/// The binary operators, from those that bind least. All associate to the left.
pub const LEVELS: [&[Operator]; 2] = [
    &[Operator::Add, Operator::Subtract],
    &[Operator::Multiply, Operator::Divide, Operator::Remainder],
];

/// Whether a statement can only be meant as an expression, alone or as a right side.
pub fn is_expression(tokens: &[Token]) -> bool {
    tokens.iter().all(|token| token.text != "[" && (token.is(MINUS) || !token.is(KEYWORDS)))
}

/// An instruction for each operation. Temporaries are `t1`, `t2`, …, but for the names in `taken`.
pub fn lower(
    tokens: &[Token],
    names: &mut Vec<String>,
    taken: &BTreeSet<String>,
) -> Result<Vec<Instruction>> {
    LENGTH.check(tokens.len())?;
    let at = match tokens {
        [_, sign, ..] if sign.is(&["=", ":="]) => 2,
        [_, less, dash, ..] if less.text == "<" && dash.text == "-" => 3,
        _ => 0,
    };
    let target = (at > 0).then(|| variable(&tokens[0], names)).transpose()?;
    let mut lowering = Lowering { tokens, at, names, taken, code: Vec::new() };
    let value = lowering.expression(0)?;
    if lowering.at < tokens.len() {
        return Err(lowering.expected("an operator"));
    }
    let target = target.unwrap_or_else(|| lowering.temporary());
    lowering.code.push(Instruction::Assign(target, value));
    Ok(lowering.code)
}

struct Lowering<'a> {
    tokens: &'a [Token<'a>],
    at: usize,
    names: &'a mut Vec<String>,
    taken: &'a BTreeSet<String>,
    code: Vec<Instruction>,
}

impl Lowering<'_> {
    /// The last operation of the expression. Those before it go into the code.
    fn expression(&mut self, level: usize) -> Result<Value> {
        let Some(operators) = LEVELS.get(level) else { return self.factor() };
        let mut value = self.expression(level + 1)?;
        while let Some(&operator) =
            operators.iter().find(|&&o| self.take(&[OPERATORS[o as usize].1]))
        {
            let left = self.operand(value);
            let right = self.expression(level + 1)?;
            value = Value::Binary(left, operator, self.operand(right));
        }
        Ok(value)
    }

    fn factor(&mut self) -> Result<Value> {
        if self.take(&["-"]) || self.take(MINUS) {
            let inner = self.factor()?;
            return Ok(match self.operand(inner) {
                Operand::Constant(number) if !number.starts_with('-') => {
                    Value::Copy(Operand::Constant(format!("-{number}")))
                }
                operand => Value::Negation(operand),
            });
        }
        if self.take(&["("]) {
            let inner = self.expression(0)?;
            return if self.take(&[")"]) { Ok(inner) } else { Err(self.expected("`)`")) };
        }
        let word = self.tokens.get(self.at).filter(|token| token.is_word());
        let word = word.ok_or_else(|| self.expected("a variable or a number"))?;
        self.at += 1;
        Ok(Value::Copy(if is_constant(word) {
            Operand::Constant(word.text.to_owned())
        } else {
            Operand::Variable(variable(word, self.names)?)
        }))
    }

    fn operand(&mut self, value: Value) -> Operand {
        if let Value::Copy(operand) = value {
            return operand;
        }
        let temporary = self.temporary();
        self.code.push(Instruction::Assign(temporary, value));
        Operand::Variable(temporary)
    }

    fn temporary(&mut self) -> Variable {
        let is_free = |name: &String| !self.taken.contains(name) && !self.names.contains(name);
        let name = (1..usize::MAX).map(|number| format!("t{number}")).find(is_free);
        self.names.extend(name);
        self.names.len() - 1
    }

    fn take(&mut self, texts: &[&str]) -> bool {
        let found = self.tokens.get(self.at).is_some_and(|token| token.is(texts));
        self.at += usize::from(found);
        found
    }

    fn expected(&self, what: &str) -> Diagnostic {
        super::token::expected(self.tokens, self.at, what).hint(
            "an expression has `+ - * / %` and parentheses; write every product, as in `4 * a * a`",
        )
    }
}
