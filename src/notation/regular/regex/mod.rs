//! The text of a regular expression.

mod lex;
mod marked;
mod parse;
mod print;
mod syntax;

pub use lex::{find_word, labelled};
pub use marked::{could_be_marked, read_marked};
pub use print::{spell, write};
pub use syntax::{Associativity, Syntax};

use crate::diagnostic::Result;
use crate::notation::{Fragment, Source};
use crate::theory::regular::{Regex, Repetition};

/// One sign of a written regex.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Token {
    Letter(char),
    Epsilon,
    Empty,
    Union,
    /// A dot. Concatenation needs no sign, and is written with none.
    Concat,
    Repeat(Repetition),
    Open,
    Close,
}

/// Reads one regex. `source` has the `union:` setting and takes the notes.
pub fn read(line: Fragment, syntax: Syntax, source: &Source) -> Result<Regex> {
    Ok(read_together(&[line], syntax, source)?.remove(0))
}

/// Reads a regex from each line. `+` means the same in all of them.
pub fn read_together(lines: &[Fragment], syntax: Syntax, source: &Source) -> Result<Vec<Regex>> {
    let mut scanned = Vec::new();
    for line in lines.iter().copied().map(lex::unwrapped) {
        scanned.push((line, lex::scan(line, lex::Extensions::default())?));
    }
    lex::disambiguate(&mut scanned, source)?;
    let trees = lines.iter().zip(&scanned);
    trees.map(|(&line, (_, lexemes))| parse::parse(line, lexemes, syntax, source)).collect()
}

impl Token {
    /// Its character in canonical text.
    pub fn sign(self) -> char {
        match self {
            Self::Letter(letter) => letter,
            Self::Epsilon => 'ε',
            Self::Empty => '∅',
            Self::Union => '|',
            Self::Concat => '∘',
            Self::Repeat(Repetition::Star) => '*',
            Self::Repeat(Repetition::Plus) => '+',
            Self::Repeat(Repetition::Optional) => '?',
            Self::Open => '(',
            Self::Close => ')',
        }
    }

    /// The sign of the root of `regex`.
    pub fn of(regex: &Regex) -> Self {
        match regex {
            Regex::Empty => Self::Empty,
            Regex::Epsilon => Self::Epsilon,
            Regex::Letter(letter) => Self::Letter(*letter),
            Regex::Union(..) => Self::Union,
            Regex::Concat(..) => Self::Concat,
            Regex::Repeat(repetition, _) => Self::Repeat(*repetition),
        }
    }

    fn starts_operand(self) -> bool {
        matches!(self, Self::Letter(_) | Self::Epsilon | Self::Empty | Self::Open)
    }

    fn ends_operand(self) -> bool {
        !matches!(self, Self::Union | Self::Concat | Self::Open)
    }
}
