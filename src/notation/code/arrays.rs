//! Declarations of arrays: `a[10][20] 4`, `a[10, 20] 4`, `int a[10][20]` or `int[10][20] a`.

use super::cursor::Cursor;
use super::instruction::{is_number, variable};
use super::token::{Token, tokens};
use crate::diagnostic::Result;
use crate::notation::Source;
use crate::theory::Limit;
use crate::theory::code::assignment::Array;

const ARRAYS: Limit = Limit { max: 50, what: "arrays" };
const MOST_BYTES: u64 = 1 << 40;
const LARGEST: usize = 1_000_000;

pub const DECLARATION_HINT: &str = "write `arrays: a[10][20] 4, b[5] 8`: the sizes of each array, whose \
    indices start at 0, then the bytes of one element";

/// The widths of Aho, Lam, Sethi and Ullman, where a float takes 8 bytes.
const TYPES: &[(&[&str], usize)] = &[
    (&["char", "byte", "bool", "boolean"], 1),
    (&["short"], 2),
    (&["int", "integer", "intero"], 4),
    (&["long", "float", "double", "real", "reale"], 8),
];

fn width_of(token: &Token) -> Option<usize> {
    TYPES.iter().find(|(names, _)| token.is(names)).map(|&(_, width)| width)
}

/// Returns the arrays declared in `arrays:` or in the body, and the other statements of the body.
pub fn read_arrays<'a>(source: &Source<'a>) -> Result<(Vec<Array>, Vec<Vec<Token<'a>>>)> {
    let (mut arrays, mut statements) = (Vec::new(), Vec::new());
    let lines = source.setting("arrays").map(|line| (line, true)).into_iter();
    for (line, is_setting) in lines.chain(source.body().iter().map(|&line| (line, false))) {
        for part in tokens(line)?.split(|token| token.text == ";").filter(|part| !part.is_empty()) {
            let is_typed = width_of(&part[0]).is_some() && !part.iter().any(|t| t.is(&["=", ":="]));
            if is_setting || is_typed {
                Declarations(Cursor::new(part, DECLARATION_HINT)).read(&mut arrays, source)?;
            } else {
                statements.push(part.to_vec());
            }
        }
    }
    Ok((arrays, statements))
}

pub fn write_arrays(arrays: &[Array]) -> String {
    let each = arrays.iter().map(|array| format!("{} {}", write_array(array), array.width));
    each.collect::<Vec<_>>().join(", ")
}

/// `a[10][20]`
pub fn write_array(array: &Array) -> String {
    array.dimensions.iter().fold(array.name.clone(), |text, size| format!("{text}[{size}]"))
}

struct Declarations<'a>(Cursor<'a>);

impl Declarations<'_> {
    fn read(mut self, arrays: &mut Vec<Array>, source: &Source) -> Result<()> {
        // A type holds for the names that follow it, as in `int a[5], b[5], i`.
        let (mut type_width, mut type_dimensions) = (None, Vec::new());
        while !self.0.rest().is_empty() {
            if let Some(kind) = self.0.take_if(|token| width_of(token).is_some()) {
                (type_width, type_dimensions) = (width_of(kind), self.dimensions()?);
            }
            let token = self.0.expect(Token::is_word, "the name of an array")?;
            variable(token, &mut Vec::new())?;
            let (name, dimensions) =
                (token.name(), [self.dimensions()?, type_dimensions.clone()].concat());
            if dimensions.is_empty() && type_width.is_none() {
                return Err(self.0.expected("`[`"));
            }
            self.0.take(&[":"]);
            let given =
                self.0.take_if(is_number).map(|n| n.place.number(1..=LARGEST)).transpose()?;
            self.0.take_if(|token| given.is_some() && token.is(&["byte", "bytes"]));
            if !self.0.rest().is_empty() {
                self.0.expect(|token| token.is(&[","]), "`,` or the bytes of an element")?;
            }
            if dimensions.is_empty() {
                continue;
            }
            let width = given.or(type_width).unwrap_or(4);
            let array = Array { name, dimensions, width };
            if given.is_none() {
                source.note(format!(
                    "an element of `{}` is taken to have width {width}; for another, put its bytes \
                    after the sizes, as in `{} {width}`",
                    array.name,
                    write_array(&array),
                ));
            }
            let bytes = |bytes: u64, &size: &usize| bytes.saturating_mul(size as u64);
            if array.dimensions.iter().fold(width as u64, bytes) > MOST_BYTES {
                return Err(token.place.error("this array is too large").hint("use smaller sizes"));
            }
            if arrays.iter().any(|other| other.name == array.name) {
                let message = format!("`{}` is declared twice", array.name);
                return Err(token.place.error(message).hint("keep one of the declarations"));
            }
            arrays.push(array);
            ARRAYS.check(arrays.len())?;
        }
        Ok(())
    }

    fn dimensions(&mut self) -> Result<Vec<usize>> {
        let mut sizes = Vec::new();
        while self.0.take(&["["]) {
            loop {
                sizes.push(self.0.expect(is_number, "a size")?.place.number(1..=LARGEST)?);
                if self.0.expect(|token| token.is(&["]", ","]), "`]`")?.text == "]" {
                    break;
                }
            }
            Limit { max: 8, what: "dimensions of an array" }.check(sizes.len())?;
        }
        Ok(sizes)
    }
}
