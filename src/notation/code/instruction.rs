//! One three-address instruction, from its tokens.

use super::cursor::Cursor;
use super::token::Token;
use super::write::{OPERATORS, RELATIONS};
use crate::diagnostic::Result;
use crate::theory::Limit;
use crate::theory::code::{Instruction, Line, Operand, Operator, Relation, Value, Variable};

const VARIABLES: Limit = Limit { max: 420, what: "variables in a program" };
pub const MINUS: &[&str] = &["minus", "uminus"];
pub const KEYWORDS: &[&str] = &["if", "then", "goto", "read", "print", "return", "minus", "uminus"];
const CONSTANTS: &[&str] = &["true", "false", "null", "nil"];

pub const INSTRUCTION_HINT: &str = "an instruction is like `c = a * b`, `d = - c`, `a = 12`, `read a`, \
    `print a`, `if a < b goto 4`, `goto 2` or `return a`";

/// The variable that `token` names, which is added to `names` if it is new.
pub fn variable(token: &Token, names: &mut Vec<String>) -> Result<Variable> {
    if !token.is_word() || token.text.starts_with(char::is_numeric) {
        let error = token.place.error(format!("`{}` is not the name of a variable", token.place));
        return Err(error.hint("a name is a letter followed by letters or digits, such as `t1`"));
    }
    if token.is(KEYWORDS) || token.is(CONSTANTS) {
        let message = format!("`{}` is a keyword and cannot be a variable", token.place);
        return Err(token.place.error(message).hint(INSTRUCTION_HINT));
    }
    let name = token.name();
    if let Some(known) = names.iter().position(|known| *known == name) {
        return Ok(known);
    }
    names.push(name);
    VARIABLES.check(names.len())?;
    Ok(names.len() - 1)
}

/// Reads one instruction from `tokens`, which must not be empty. `line_of` finds the line that a
/// jump names.
pub fn read_instruction(
    tokens: &[Token],
    names: &mut Vec<String>,
    line_of: &dyn Fn(&Token) -> Result<Line>,
) -> Result<Instruction> {
    if let Some(bracket) = tokens.iter().find(|token| token.text == "[") {
        return Err(bracket.place.error("a program here has no arrays").hint(
            "only the variables matter: write the load `a = b[i]` as `a = b + i`, `a = mem[j + 8]` \
            as `a = j + 8`, and the store `b[i] = a` as `print b; print i; print a`",
        ));
    }
    let mut reader = Reader { cursor: Cursor::new(tokens, INSTRUCTION_HINT), names, line_of };
    let instruction = reader.instruction()?;
    let Some(extra) = reader.cursor.rest().first() else { return Ok(instruction) };
    Err(
        if extra.text == "," && matches!(instruction, Instruction::Read(_) | Instruction::Print(_))
        {
            let error = extra.place.error("an instruction reads or prints one value");
            error.hint("give each a line, as in `read a` and then `read b`, and renumber the jumps")
        } else if reader.operator().is_some() {
            let error =
                extra.place.error("this operation does not fit in a three-address instruction");
            error
                .hint("give each operation a line and a temporary: `t1 = b * c`, then `a = t1 + d`")
        } else {
            extra
                .place
                .error(format!("the instruction should end before `{}`", extra.place))
                .hint(INSTRUCTION_HINT)
        },
    )
}

struct Reader<'a> {
    cursor: Cursor<'a>,
    names: &'a mut Vec<String>,
    line_of: &'a dyn Fn(&Token) -> Result<Line>,
}

impl<'a> Reader<'a> {
    fn instruction(&mut self) -> Result<Instruction> {
        if let Some(increment) = self.increment()? {
            Ok(increment)
        } else if let Some(assignment) = self.assignment()? {
            Ok(assignment)
        } else if self.cursor.take(&["halt", "stop", "exit"]) {
            Ok(Instruction::Return(None))
        } else if self.cursor.take(&["read", "input", "leggi"]) {
            self.bracketed(Self::variable).map(Instruction::Read)
        } else if self.cursor.take(&["print", "write", "output", "stampa", "scrivi"]) {
            self.operand().map(Instruction::Print)
        } else if self.cursor.take(&["return", "ret"]) {
            let has_value = !self.cursor.rest().is_empty();
            has_value.then(|| self.operand()).transpose().map(Instruction::Return)
        } else if self.cursor.take(&["if", "iftrue"]) {
            self.branch(|relation| relation)
        } else if self.cursor.take(&["iffalse", "if_false", "ifnot"]) {
            self.branch(Relation::negated)
        } else if self.cursor.tokens[0].is(&["goto", "go"]) {
            self.jump().map(Instruction::Goto)
        } else {
            let first = self.cursor.tokens[0].place;
            Err(first
                .error(format!("no instruction begins like this, with `{first}`"))
                .hint(INSTRUCTION_HINT))
        }
    }

    /// `a++`, `a--`, `++a` or `--a`, if the instruction is one of them.
    fn increment(&mut self) -> Result<Option<Instruction>> {
        let (name, signs) = match self.cursor.tokens {
            [name, first, second] if name.is_word() => (name, [first.text, second.text]),
            [first, second, name] => (name, [first.text, second.text]),
            _ => return Ok(None),
        };
        let is_doubled = |sign: &str| ["+", "-"].contains(&sign) && signs == [sign; 2];
        let Some((operator, ..)) = OPERATORS.into_iter().find(|entry| is_doubled(entry.1)) else {
            return Ok(None);
        };
        let (target, one) = (variable(name, self.names)?, Operand::Constant("1".to_owned()));
        self.cursor.at = self.cursor.tokens.len();
        Ok(Some(Instruction::Assign(
            target,
            Value::Binary(Operand::Variable(target), operator, one),
        )))
    }

    /// `a = …`, `a := …`, `a <- …` or `a += b`, if the instruction is one of them.
    fn assignment(&mut self) -> Result<Option<Instruction>> {
        self.cursor.at = 1;
        let operator = self.operator();
        if !(self.cursor.take(&["=", ":="])
            || operator.is_none() && self.cursor.take(&["<"]) && self.cursor.take(&["-"]))
        {
            self.cursor.at = 0;
            return Ok(None);
        }
        let target = variable(&self.cursor.tokens[0], self.names)?;
        let value = match operator {
            Some(operator) => Value::Binary(Operand::Variable(target), operator, self.operand()?),
            None => self.bracketed_if_needed(Self::value)?,
        };
        Ok(Some(Instruction::Assign(target, value)))
    }

    fn value(&mut self) -> Result<Value> {
        let is_named_minus =
            self.cursor.rest().get(1).is_some_and(|t| t.is_word() || t.text == "(");
        if !self.is_at_negative_number()
            && (self.cursor.take(&["-"]) || is_named_minus && self.cursor.take(MINUS))
        {
            return self.operand().map(Value::Negation);
        }
        let left = self.operand()?;
        Ok(match self.operator() {
            Some(operator) => Value::Binary(left, operator, self.operand()?),
            None => Value::Copy(left),
        })
    }

    fn branch(&mut self, adjust: fn(Relation) -> Relation) -> Result<Instruction> {
        let (left, relation, right) = self.bracketed_if_needed(Self::condition)?;
        self.cursor.take(&["then"]);
        Ok(Instruction::If(left, adjust(relation), right, self.jump()?))
    }

    /// A lone operand is true if it is not zero.
    fn condition(&mut self) -> Result<(Operand, Relation, Operand)> {
        let left = self.operand()?;
        let mut signs = RELATIONS.into_iter().chain([(Relation::Equal, "=")]);
        Ok(match signs.find(|(_, sign)| self.cursor.take(&[sign])) {
            Some((relation, _)) => (left, relation, self.operand()?),
            None => (left, Relation::Unequal, Operand::Constant("0".to_owned())),
        })
    }

    fn jump(&mut self) -> Result<Line> {
        if !(self.cursor.take(&["goto"]) || self.cursor.take(&["go"]) && self.cursor.take(&["to"]))
        {
            return Err(self.cursor.expected("`goto`"));
        }
        let target = self.bracketed(|reader| reader.word("the number of a line"))?;
        (self.line_of)(target)
    }

    fn operand(&mut self) -> Result<Operand> {
        self.bracketed(|reader| {
            let is_signed = reader.cursor.rest().get(1).is_some_and(is_number);
            let sign = if is_signed && reader.cursor.take(&["-"]) { "-" } else { "" };
            let word = reader.word("a variable or a number")?;
            if is_constant(word) {
                Ok(Operand::Constant(format!("{sign}{}", word.text)))
            } else {
                variable(word, reader.names).map(Operand::Variable)
            }
        })
    }

    fn variable(&mut self) -> Result<Variable> {
        variable(self.word("a variable")?, self.names)
    }

    fn operator(&mut self) -> Option<Operator> {
        self.cursor.operator(&OPERATORS.map(|entry| entry.0))
    }

    /// `-5` is a constant, while `- 5` is an operation.
    fn is_at_negative_number(&self) -> bool {
        matches!(self.cursor.rest(), [sign, digits, ..] if sign.text == "-"
            && is_number(digits)
            && sign.place.as_bytes().as_ptr_range().end == digits.place.as_ptr())
    }

    /// Calls `read`, allowing a pair of parentheses around what it reads.
    fn bracketed<T>(&mut self, read: impl Fn(&mut Self) -> Result<T>) -> Result<T> {
        let is_open = self.cursor.take(&["("]);
        let inside = read(self)?;
        if is_open { self.cursor.expect_sign(")").map(|()| inside) } else { Ok(inside) }
    }

    /// Like `bracketed`, for several operands. It first tries without parentheses, since a leading
    /// `(` may enclose only the first operand.
    fn bracketed_if_needed<T>(&mut self, read: impl Fn(&mut Self) -> Result<T>) -> Result<T> {
        let start = self.cursor.at;
        read(self).or_else(|_| {
            self.cursor.at = start;
            self.bracketed(read)
        })
    }

    fn word(&mut self, what: &str) -> Result<&'a Token<'a>> {
        self.cursor.expect(Token::is_word, what)
    }
}

pub fn is_number(token: &Token) -> bool {
    token.is_word() && token.text.chars().all(|c| c.is_ascii_digit() || c == '.')
}

pub fn is_constant(token: &Token) -> bool {
    is_number(token) || token.is(CONSTANTS)
}
