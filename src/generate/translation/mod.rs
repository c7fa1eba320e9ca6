//! Families of translations with parameters. Each defines its translation directly, and writes a
//! translation grammar and a transducer for it in the notation.

mod counting;
mod deletion;
mod infix;
mod mirror;
mod parameter;
mod polish;
mod pools;
mod repair;
mod sorting;
mod transliteration;
mod words;

pub use mirror::is_postponed;
pub use parameter::{Parameter, Sort};
pub use polish::forms;
pub use pools::POOLS;
pub use words::{example_words, long_words, word};

use super::Stream;
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::translation::{read_scheme, read_transducer, write_word};
use crate::notation::{Fragment, Source};
use crate::theory::translation::{Scheme, Transducer};
use std::ops::Index;

pub const TRANSLITERATION: &Family = &transliteration::FAMILY;
pub const MIRROR: &Family = &mirror::FAMILY;
pub const REPAIR: &Family = &repair::FAMILY;
pub const DELETION: &Family = &deletion::FAMILY;
pub const COUNTING: &Family = &counting::FAMILY;
pub const SORTING: &Family = &sorting::FAMILY;
pub const INFIX: &Family = &infix::FAMILY;
pub const POLISH: &Family = &polish::FAMILY;

pub const FAMILIES: [&Family; 8] =
    [TRANSLITERATION, MIRROR, REPAIR, DELETION, COUNTING, SORTING, INFIX, POLISH];

pub struct Family {
    pub name: &'static str,
    pub parameters: &'static [Parameter],
    /// The definition, for a word over the source alphabet. None outside the source language.
    translate: fn(&Translation, &str) -> Option<String>,
    /// The lines of the translation grammar.
    rules: fn(&Translation) -> Vec<String>,
    /// The first move leaves the start state, and the final state is `f`.
    moves: fn(&Translation) -> Vec<String>,
}

/// Some parameters, each with the values to draw it from. A value listed twice is twice as likely.
pub type Values = &'static [(&'static str, &'static [&'static str])];

/// A family with a value for each of its parameters.
pub struct Translation {
    pub family: &'static Family,
    values: Vec<String>,
}

impl Family {
    pub fn named(name: Fragment) -> Result<&'static Self> {
        name.choice("family", &FAMILIES.map(|family| (family.name, family)))
    }

    /// A parameter that `values` does not list has its default, and takes nothing from the stream.
    pub fn draw(&'static self, values: Values, stream: &mut Stream) -> Translation {
        let draw = |parameter: &Parameter| {
            let listed = values.iter().find(|(name, _)| *name == parameter.name);
            listed.map_or(parameter.default(), |(_, options)| *stream.pick(options)).to_owned()
        };
        Translation { family: self, values: self.parameters.iter().map(draw).collect() }
    }
}

impl Translation {
    /// The body has `name = value`, on lines of their own or between commas.
    pub fn read(source: &Source) -> Result<Self> {
        let family = Family::named(source.setting("family").ok_or_else(|| {
            let names = FAMILIES.map(|family| family.name).join(", ");
            source.missing("there is no family").hint(format!("add `family:` with one of: {names}"))
        })?)?;
        let mut values: Vec<Option<String>> = vec![None; family.parameters.len()];
        let pieces = source.body().iter().flat_map(|line| line.pieces(|c| c == ',' || c == ';'));
        for piece in pieces.filter(|piece| !piece.is_empty()) {
            let (name, value) = piece.around("=").ok_or_else(|| {
                let first = &family.parameters[0];
                let example = format!("write each as in `{} = {}`", first.name, first.default());
                piece.error("this does not set a parameter").hint(example)
            })?;
            let names = || family.parameters.iter().map(|parameter| parameter.name);
            let place = names().position(|known| known == name.as_str()).ok_or_else(|| {
                let what = format!("`{}` parameter", family.name);
                Diagnostic::unknown(&what, &name, names()).at(name.origin())
            })?;
            if values[place].replace(family.parameters[place].read(value)?).is_some() {
                return Err(name.error(format!("`{name}` is set twice")).hint("keep one of them"));
            }
        }
        let values = values.into_iter().zip(family.parameters);
        let values = values.map(|(value, own)| value.unwrap_or(own.default().to_owned())).collect();
        Ok(Self { family, values })
    }

    pub fn write(&self) -> String {
        let written = self.parameters().filter(|(parameter, value)| parameter.is_written(value));
        let lines = written.map(|(own, value)| format!("{} = {}\n", own.name, write_word(value)));
        format!("family: {}\n{}", self.family.name, String::from_iter(lines))
    }

    pub fn parameters(&self) -> impl Iterator<Item = (&'static Parameter, &str)> {
        self.family.parameters.iter().zip(self.values.iter().map(String::as_str))
    }

    /// Translates a word over the source alphabet by the definition. Returns None outside the
    /// source language.
    pub fn apply(&self, word: &str) -> Option<String> {
        (self.family.translate)(self, word)
    }

    pub fn scheme(&self) -> Result<Scheme> {
        read_scheme(Fragment::new(&(self.family.rules)(self).join("\n")))
    }

    pub fn transducer(&self) -> Result<Transducer> {
        read_transducer(Fragment::new(&((self.family.moves)(self).join("\n") + "\naccept: f")))
    }

    /// The number of the transducer's moves, without the cost of reading them.
    pub fn move_count(&self) -> usize {
        (self.family.moves)(self).len()
    }

    /// The number of letters in some of the images.
    pub fn total_length(&self, images: &[&str]) -> usize {
        images.iter().map(|name| self[name].len()).sum()
    }

    fn number(&self, name: &str) -> usize {
        self[name].parse().expect("the values of this parameter are numbers")
    }

    /// An image, as the output of a rule or of a move.
    fn output(&self, name: &str) -> String {
        braced(&self[name])
    }
}

impl Index<&str> for Translation {
    type Output = str;

    fn index(&self, name: &str) -> &str {
        self.parameters().find(|(own, _)| own.name == name).expect("a parameter of the family").1
    }
}

/// A word as the output of a rule or of a move.
fn braced(word: &str) -> String {
    word.chars().fold("{".to_owned(), |text, letter| format!("{text} {letter}")) + "}"
}

/// The lines whose condition holds, each a pattern for `format!`.
macro_rules! lines {
    ($($line:literal $(if $condition:expr)?),* $(,)?) => {{
        let lines = [$((true $(&& $condition)?).then(|| format!($line))),*];
        Vec::from_iter(lines.into_iter().flatten())
    }};
}
pub(crate) use lines;
