//! The families of translations. Each defines its translation directly, and writes a translation
//! grammar and a transducer for it in the notation.
//!
//! Their sentences are found by name: `<family>_given` and `<family>_idea`; `<family>_<parameter>_<value>`
//! for a choice; and `<family>_state_p`, `<family>_stack_A` and `<family>_rule_S` for what each name
//! stands for, with `_i` added where the name has an index. All take the parameters as placeholders.

mod brackets;
mod counting;
mod infix;
mod mirroring;
mod polish;

use crate::diagnostic::{Diagnostic, Result};
use crate::generate::Stream;
use crate::notation::translation::{read_word, write_word};
use crate::notation::{Fragment, Source};
use std::collections::BTreeSet;
use std::ops::Index;

const LONGEST_IMAGE: usize = 4;

pub const FAMILIES: [&Family; 8] = [
    &mirroring::TRANSLITERATION,
    &mirroring::MIRROR,
    &brackets::REPAIR,
    &brackets::DELETION,
    &counting::COUNTING,
    &counting::SORTING,
    &infix::INFIX,
    &polish::POLISH,
];

pub struct Family {
    pub name: &'static str,
    /// How often it is drawn, which follows how many instances it has.
    weight: usize,
    parameters: &'static [Parameter],
    /// Whether the values make an exercise that is worth setting.
    is_tidy: fn(&Translation) -> bool,
    /// The definition, for a word over the source alphabet. None outside the source language.
    pub translate: fn(&Translation, &str) -> Option<String>,
    pub scheme: fn(&Translation) -> Vec<String>,
    /// The moves. The first leaves the start state, and the final state is `f`.
    pub moves: fn(&Translation) -> Vec<String>,
}

/// A name, a sort, and the values that are drawn, of which the first is the default.
pub struct Parameter(pub &'static str, pub Sort, &'static [&'static str]);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    /// Any short word of the target alphabet.
    Word,
    /// One of the values, each with a sentence of its own.
    Choice,
    /// One of the values, which is a number.
    Number,
    /// A number that a formula leaves out if it is 1.
    Factor,
}

/// A family with a value for each of its parameters.
pub struct Translation {
    pub family: &'static Family,
    values: Vec<String>,
}

impl Family {
    pub fn named(name: Fragment) -> Result<&'static Self> {
        name.choice("family", &FAMILIES.map(|family| (family.name, family)))
    }

    pub fn any(stream: &mut Stream) -> &'static Self {
        let options = FAMILIES.map(|family| (family.weight, family));
        stream.weighted::<&Self>(&options)
    }

    pub fn draw(&'static self, stream: &mut Stream) -> Translation {
        let values = self.parameters.iter().map(|own| stream.pick(own.2).to_string()).collect();
        Translation { family: self, values }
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
                let Parameter(name, _, values) = family.parameters[0];
                let example = format!("write each as in `{name} = {}`", values[0]);
                piece.error("this does not set a parameter").hint(example)
            })?;
            let names = || family.parameters.iter().map(|own| own.0);
            let place = names().position(|own| own == name.as_str()).ok_or_else(|| {
                let what = format!("`{}` parameter", family.name);
                Diagnostic::unknown(&what, &name, names()).at(name.origin())
            })?;
            if values[place].replace(family.parameters[place].read(value)?).is_some() {
                return Err(name.error(format!("`{name}` is set twice")).hint("keep one of them"));
            }
        }
        let values = values.into_iter().zip(family.parameters);
        let values = values.map(|(value, own)| value.unwrap_or(own.2[0].to_owned())).collect();
        Ok(Self { family, values })
    }

    pub fn write(&self) -> String {
        let lines =
            self.parameters().map(|(own, value)| format!("{} = {}\n", own.0, write_word(value)));
        format!("family: {}\n{}", self.family.name, String::from_iter(lines))
    }

    pub fn parameters(&self) -> impl Iterator<Item = (&'static Parameter, &str)> {
        self.family.parameters.iter().zip(self.values.iter().map(String::as_str))
    }

    pub fn is_tidy(&self) -> bool {
        (self.family.is_tidy)(self)
    }

    fn number(&self, name: &str) -> usize {
        self[name].parse().expect("the values of this parameter are numbers")
    }

    /// What a rule or a move writes for a parameter.
    fn out(&self, name: &str) -> String {
        braced(&self[name])
    }
}

impl Index<&str> for Translation {
    type Output = str;

    fn index(&self, name: &str) -> &str {
        self.parameters().find(|own| own.0.0 == name).expect("a parameter of the family").1
    }
}

impl Parameter {
    fn read(&self, value: Fragment) -> Result<String> {
        if self.1 != Sort::Word {
            // A value that is drawn more often is listed more than once.
            let options = BTreeSet::from_iter(self.2.iter().map(|&option| (option, option)));
            let options = Vec::from_iter(options);
            return Ok(value.choice(&format!("`{}` value", self.0), &options)?.to_owned());
        }
        let word = read_word(&value);
        let is_letter =
            |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || "()[]".contains(c);
        if word.len() > LONGEST_IMAGE || !word.chars().all(is_letter) || read_word(&word) != word {
            let hint =
                format!("write up to {LONGEST_IMAGE} small letters, digits or brackets, or ε");
            return Err(value.error(format!("`{value}` cannot be written by a rule")).hint(hint));
        }
        Ok(word)
    }
}

/// Output in the notation.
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
use lines;
