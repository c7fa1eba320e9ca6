//! What an exercise on regular languages starts from: a regex or an automaton.

use super::automaton;
use super::regex::{self, Syntax};
use crate::diagnostic::Result;
use crate::notation::{Fragment, Source};
use crate::theory::regular::{Automaton, Joint, Regex, Repetition, Thompson, thompson};
use std::collections::BTreeSet;

/// A regex, how it is written, and its Thompson NFA.
#[derive(Debug, Clone)]
pub struct Expression {
    pub syntax: Syntax,
    pub thompson: Thompson,
}

#[derive(Debug, Clone)]
pub enum Given {
    Regex(Expression),
    Automaton(Automaton),
}

type Reader = fn(Fragment, Syntax, &Source) -> Result<Regex>;

impl Expression {
    pub fn read(source: &Source) -> Result<Self> {
        Self::read_by(regex::read, source)
    }

    fn read_by(reader: Reader, source: &Source) -> Result<Self> {
        let line = match source.body() {
            [] => {
                let error = source.missing("there is no regular expression");
                return Err(error.hint("write one on a line of its own, such as `(a|b)*abb`"));
            }
            [line] => *line,
            [_, second, ..] => {
                let error =
                    second.error("a regular expression takes one line, and this is another");
                return Err(error.hint("join the lines, or start a comment with `#`"));
            }
        };
        let syntax = Syntax::read(source.setting("precedence"), source.setting("associativity"))?;
        let regex = reader(line, syntax, source)?;
        let joint = source.setting("concatenation").map(read_joint).transpose()?;
        let letters = source.setting("alphabet").map(read_letters).transpose()?;
        let thompson = thompson(&regex, joint.unwrap_or_default(), &letters.unwrap_or_default());
        Ok(Self { syntax, thompson })
    }

    pub fn regex(&self) -> &Regex {
        &self.thompson.root().regex
    }

    /// The canonical text.
    pub fn write(&self) -> String {
        self.write_with(false)
    }

    fn write_with(&self, needs_alphabet: bool) -> String {
        let (regex, nfa) = (self.regex(), &self.thompson.nfa);
        let mut text = self.syntax.write();
        text += match self.thompson.joint {
            Joint::Merge => "concatenation: merge\n",
            Joint::Arc => "concatenation: arc\n",
        };
        if regex.has(Repetition::Plus) {
            text += "union: |\n";
        }
        let line = regex::write(regex, self.syntax);
        if needs_alphabet
            || nfa.alphabet.len() > regex.alphabet().len()
            || regex::find_word(&line).is_some()
        {
            text += &automaton::write_alphabet(nfa);
        }
        format!("{text}{line}\n")
    }
}

fn read_joint(value: Fragment) -> Result<Joint> {
    let (merge, arc) = (Joint::Merge, Joint::Arc);
    value.choice(
        "concatenation",
        &[("merge", merge), ("arc", arc), ("fusione", merge), ("arco", arc)],
    )
}

fn read_letters(value: Fragment) -> Result<BTreeSet<char>> {
    let letters = automaton::read_alphabet(value, &BTreeSet::new())?;
    if let Some(long) = letters.iter().find(|letter| letter.chars().count() > 1) {
        let error = value.error(format!("`{long}` is more than one character"));
        return Err(error.hint("the letters of a regular expression are single characters"));
    }
    Ok(letters.iter().flat_map(|letter| letter.chars()).collect())
}

impl Given {
    pub fn read(source: &Source) -> Result<Self> {
        Self::read_by(regex::read, source)
    }

    /// Like [`Self::read`], but a regex may also have numbered letters, `[x]` for an option, and an
    /// end marker.
    pub fn read_marked(source: &Source) -> Result<Self> {
        Self::read_by(regex::read_marked, source)
    }

    /// The canonical text for [`Self::read_marked`].
    pub fn write_marked(&self) -> String {
        let Self::Regex(expression) = self else { return self.write() };
        expression.write_with(regex::could_be_marked(&self.automaton().alphabet.concat()))
    }

    /// A body of one line is a regex, unless the text sets `start:`, `accept:` or `states:`.
    fn read_by(reader: Reader, source: &Source) -> Result<Self> {
        let has_states =
            ["start", "accept", "states"].iter().any(|key| source.setting(key).is_some());
        match source.body() {
            [] if !has_states => Err(source
                .missing("there is no automaton or regular expression")
                .hint("write `start: 0`, `accept: 1` and an arc a line, such as `0 a 1`")),
            [line] if !has_states => {
                let is_name = |word: Fragment| word.chars().all(char::is_alphanumeric);
                if line.words().count() == 3 && line.words().all(is_name) {
                    source.note("with no `start:`, the line is read as a regular expression");
                }
                Expression::read_by(reader, source).map(Self::Regex)
            }
            [first, ..] if first.words().count() == 1 && first.contains(['*', '|']) => {
                let hint = "a regular expression takes one line, and no `start:` or `accept:`";
                automaton::read(source).map(Self::Automaton).map_err(|error| error.hint(hint))
            }
            _ => automaton::read(source).map(Self::Automaton),
        }
    }

    pub fn automaton(&self) -> &Automaton {
        match self {
            Self::Regex(expression) => &expression.thompson.nfa,
            Self::Automaton(automaton) => automaton,
        }
    }

    /// The canonical text.
    pub fn write(&self) -> String {
        match self {
            Self::Regex(expression) => expression.write(),
            Self::Automaton(automaton) => automaton::write(automaton),
        }
    }
}
