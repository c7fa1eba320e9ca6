//! The parameters of a family of translations.

use crate::diagnostic::Result;
use crate::notation::Fragment;
use crate::notation::translation::read_word;

const LONGEST_IMAGE: usize = 4;

pub struct Parameter {
    pub name: &'static str,
    pub sort: Sort,
    /// The values that it takes, the default first. An image lists only its default.
    pub values: &'static [&'static str],
    /// Release 1.0 did not have it.
    is_added: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    /// Any short word of the target alphabet.
    Image,
    /// One of the values, each with a sentence of its own.
    Choice,
    /// One of the values, which is a number.
    Number,
    /// A number that a formula leaves out if it is 1.
    Factor,
    /// One of the values, each a list of letters that a formula raises to the power k.
    Powers,
}

impl Parameter {
    pub const fn new(name: &'static str, sort: Sort, values: &'static [&'static str]) -> Self {
        Self { name, sort, values, is_added: false }
    }

    /// A parameter that release 1.0 did not have. Its default must leave the family as it was.
    pub const fn added(name: &'static str, sort: Sort, values: &'static [&'static str]) -> Self {
        Self { name, sort, values, is_added: true }
    }

    pub fn default(&self) -> &'static str {
        self.values[0]
    }

    /// The canonical text leaves out an added parameter that has its default, so that the text of
    /// an instance of release 1.0 stays the same.
    pub(super) fn is_written(&self, value: &str) -> bool {
        !self.is_added || value != self.default()
    }

    pub(super) fn read(&self, value: Fragment) -> Result<String> {
        if self.sort != Sort::Image {
            let options = Vec::from_iter(self.values.iter().map(|&option| (option, option)));
            return Ok(value.choice(&format!("`{}` value", self.name), &options)?.to_owned());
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
