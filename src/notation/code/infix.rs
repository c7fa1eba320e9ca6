//! An infix expression, such as `x = a / (b + c)`, as three-address instructions.

use super::cursor::Cursor;
use super::instruction::{KEYWORDS, MINUS, is_constant, variable};
use super::token::Token;
use crate::diagnostic::Result;
use crate::theory::Limit;
use crate::theory::code::{Instruction, Operand, Operator, Value, Variable};
use std::collections::BTreeSet;

const LENGTH: Limit = Limit { max: 500, what: "symbols in an expression" };

const HINT: &str =
    "an expression has `+ - * / %` and parentheses; write every product, as in `4 * a * a`";

/// The binary operators, from those that bind least. All associate to the left.
pub const LEVELS: [&[Operator]; 2] = [
    &[Operator::Add, Operator::Subtract],
    &[Operator::Multiply, Operator::Divide, Operator::Remainder],
];

/// Whether a statement could be an infix expression, alone or as a right side: it has no array and
/// no keyword other than `minus`.
pub fn is_expression(tokens: &[Token]) -> bool {
    tokens.iter().all(|token| token.text != "[" && (token.is(MINUS) || !token.is(KEYWORDS)))
}

/// Translates an expression into one instruction for each operation. Temporaries are `t1`, `t2`, …,
/// skipping the names in `taken`.
pub fn lower(
    tokens: &[Token],
    names: &mut Vec<String>,
    taken: &BTreeSet<String>,
) -> Result<Vec<Instruction>> {
    LENGTH.check(tokens.len())?;
    let mut cursor = Cursor::new(tokens, HINT);
    cursor.at = match tokens {
        [_, sign, ..] if sign.is(&["=", ":="]) => 2,
        [_, less, dash, ..] if less.text == "<" && dash.text == "-" => 3,
        _ => 0,
    };
    let target = (cursor.at > 0).then(|| variable(&tokens[0], names)).transpose()?;
    let mut lowering = Lowering { cursor, names, taken, code: Vec::new() };
    let value = lowering.expression(0)?;
    if !lowering.cursor.rest().is_empty() {
        return Err(lowering.cursor.expected("an operator"));
    }
    let target = target.unwrap_or_else(|| lowering.temporary());
    lowering.code.push(Instruction::Assign(target, value));
    Ok(lowering.code)
}

struct Lowering<'a> {
    cursor: Cursor<'a>,
    names: &'a mut Vec<String>,
    taken: &'a BTreeSet<String>,
    code: Vec<Instruction>,
}

impl Lowering<'_> {
    /// Reads an expression and returns its last operation. The earlier operations are added to
    /// `code`.
    fn expression(&mut self, level: usize) -> Result<Value> {
        let Some(operators) = LEVELS.get(level) else { return self.factor() };
        let mut value = self.expression(level + 1)?;
        while let Some(operator) = self.cursor.operator(operators) {
            let left = self.operand(value);
            let right = self.expression(level + 1)?;
            value = Value::Binary(left, operator, self.operand(right));
        }
        Ok(value)
    }

    fn factor(&mut self) -> Result<Value> {
        if self.cursor.take(&["-"]) || self.cursor.take(MINUS) {
            let inner = self.factor()?;
            return Ok(match self.operand(inner) {
                Operand::Constant(number) if !number.starts_with('-') => {
                    Value::Copy(Operand::Constant(format!("-{number}")))
                }
                operand => Value::Negation(operand),
            });
        }
        if self.cursor.take(&["("]) {
            let inner = self.expression(0)?;
            return self.cursor.expect_sign(")").map(|()| inner);
        }
        let word = self.cursor.expect(Token::is_word, "a variable or a number")?;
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
}
