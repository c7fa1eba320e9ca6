//! One assignment or expression with array references, such as `x = a[i][j] + 1`.

use super::arrays::{DECLARATION_HINT, read_arrays, write_array, write_arrays};
use super::cursor::Cursor;
use super::infix::LEVELS;
use super::instruction::{MINUS, is_constant, variable};
use super::token::Token;
use super::write::OPERATORS;
use crate::diagnostic::Result;
use crate::notation::Source;
use crate::theory::Limit;
use crate::theory::code::assignment::{Array, Quadruple, Syntax};

const LENGTH: Limit = Limit { max: 200, what: "symbols in an assignment" };

const HINT: &str = "write one assignment, such as `x = a[i][j] + 4 * (y - z)`, with `+ - * / %`";

/// The tree of the body, and the arrays that it uses in the order of their declarations.
pub fn read_assignment(source: &Source) -> Result<(Syntax, Vec<Array>)> {
    let (mut arrays, statements) = read_arrays(source)?;
    let tokens = match &statements[..] {
        [] => return Err(source.missing("there is no assignment").hint(HINT)),
        [only] => only,
        [_, second, ..] => return Err(second[0].place.error("a second statement").hint(HINT)),
    };
    let commas = tokens.iter().filter(|token| token.text == ",").count();
    LENGTH.check(tokens.len() + commas)?;
    let tree = Reader { cursor: Cursor::new(tokens, HINT), arrays: &arrays, source }.statement()?;
    if tree.postorder().len() == 1 {
        return Err(tokens[0].place.error("there is no operation to translate").hint(HINT));
    }
    arrays.retain(|array| tree.mentions(&array.name));
    Ok((tree, arrays))
}

struct Reader<'a> {
    cursor: Cursor<'a>,
    arrays: &'a [Array],
    source: &'a Source<'a>,
}

impl Reader<'_> {
    fn statement(mut self) -> Result<Syntax> {
        let mut tree = self.expression(0)?;
        if self.cursor.take(&["=", ":="]) {
            if !matches!(tree, Syntax::Name(_) | Syntax::Index(_)) {
                let message = "only a variable or an element of an array can be assigned to";
                return Err(self.cursor.tokens[0].place.error(message).hint(HINT));
            }
            tree = Syntax::Assign(Box::new([tree, self.expression(0)?]));
        }
        if self.cursor.rest().is_empty() {
            Ok(tree)
        } else {
            Err(self.cursor.expected("an operator"))
        }
    }

    fn expression(&mut self, level: usize) -> Result<Syntax> {
        let Some(operators) = LEVELS.get(level) else { return self.factor() };
        let mut tree = self.expression(level + 1)?;
        while let Some(sign) = self.cursor.operator(operators) {
            tree = Syntax::Binary(sign, Box::new([tree, self.expression(level + 1)?]));
        }
        Ok(tree)
    }

    fn factor(&mut self) -> Result<Syntax> {
        if self.cursor.take(&["-"]) || self.cursor.take(MINUS) {
            return Ok(Syntax::Negation(Box::new(self.factor()?)));
        }
        if self.cursor.take(&["("]) {
            let group = Syntax::Group(Box::new(self.expression(0)?));
            return self.cursor.expect_sign(")").map(|()| group);
        }
        let &word = self.cursor.expect(Token::is_word, "a variable or a number")?;
        if is_constant(&word) {
            return Ok(Syntax::Number(word.text.to_owned()));
        }
        variable(&word, &mut Vec::new())?;
        self.reference(word)
    }

    /// A variable, or an array with all its indices.
    fn reference(&mut self, word: Token) -> Result<Syntax> {
        let (name, mut indices) = (word.name(), Vec::new());
        while self.cursor.take(&["["]) {
            indices.push(self.expression(0)?);
            while self.cursor.take(&[","]) {
                indices.push(self.expression(0)?);
            }
            self.cursor.expect_sign("]")?;
        }
        let Some(array) = self.arrays.iter().find(|array| array.name == name) else {
            if indices.is_empty() {
                return Ok(Syntax::Name(name));
            }
            return Err(word
                .place
                .error(format!("the array `{name}` is not declared"))
                .hint(DECLARATION_HINT));
        };
        if indices.len() != array.dimensions.len() {
            let message = format!("the indices do not match `{}`", write_array(array));
            return Err(word.place.error(message).hint("give one index for each dimension"));
        }
        for (index, size) in indices.iter().zip(&array.dimensions) {
            if matches!(index, Syntax::Number(n) if !n.parse().is_ok_and(|n: usize| n < *size)) {
                self.source.note(format!("an index of `{name}` is not within 0 to {}", size - 1));
            }
        }
        let index = |row, index| Syntax::Index(Box::new([row, index]));
        Ok(indices.into_iter().fold(Syntax::Array(array.clone()), index))
    }
}

pub fn write_assignment(tree: &Syntax, arrays: &[Array]) -> String {
    let setting = format!("arrays: {}\n", write_arrays(arrays));
    format!("{}{}\n", if arrays.is_empty() { "" } else { &setting }, write_infix(tree))
}

/// What stands for a node in the tree and in the postfix form.
pub fn write_label(node: &Syntax) -> &str {
    match node {
        Syntax::Name(text) | Syntax::Number(text) | Syntax::Array(Array { name: text, .. }) => text,
        Syntax::Group(inner) => write_label(inner),
        Syntax::Negation(_) => MINUS[0],
        Syntax::Binary(operator, _) => OPERATORS[*operator as usize].1,
        Syntax::Index(_) => "[]",
        Syntax::Assign(_) => "=",
    }
}

/// The tokens of the infix form of `node`, with `space` on both sides of each binary operator.
fn spell<'a>(node: &'a Syntax, space: &[&'a str]) -> Vec<&'a str> {
    let child = |place: usize| spell(&node.children()[place], space);
    match node {
        Syntax::Group(_) => [&["("], &child(0)[..], &[")"]].concat(),
        Syntax::Negation(_) => [&["-"], &child(0)[..]].concat(),
        Syntax::Index(_) => [&child(0)[..], &["["], &child(1), &["]"]].concat(),
        Syntax::Binary(..) | Syntax::Assign(_) => {
            [&child(0)[..], space, &[write_label(node)], space, &child(1)].concat()
        }
        _ => vec![write_label(node)],
    }
}

pub fn lexemes(tree: &Syntax) -> Vec<&str> {
    spell(tree, &[])
}

pub fn write_infix(tree: &Syntax) -> String {
    spell(tree, &[" "]).concat()
}

pub fn write_quadruple(instruction: &Quadruple) -> String {
    match instruction {
        Quadruple::Copy { target, value } => format!("{target} = {value}"),
        Quadruple::Negate { target, value } => format!("{target} = - {value}"),
        Quadruple::Operate { target, left, operator, right } => {
            format!("{target} = {left} {} {right}", OPERATORS[*operator as usize].1)
        }
        Quadruple::Load { target, array, offset } => format!("{target} = {array}[{offset}]"),
        Quadruple::Store { array, offset, value } => format!("{array}[{offset}] = {value}"),
    }
}
