//! The lettered questions of a kind, and the choice that `ask:` makes among them.

use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Block, Item};
use crate::notation::Fragment;

/// One of the questions that `ask:` can name.
#[derive(Debug)]
pub struct Question {
    pub name: &'static str,
    /// Earlier questions that the key must work out to answer this one, asked or not.
    needs: &'static [&'static str],
    /// An earlier question without whose wording this one cannot be understood.
    follows: Option<&'static str>,
}

/// What becomes of a question under `ask:`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    Asked,
    /// Not on the sheet, but worked out in the key on the way to one that is.
    Needed,
    Dropped,
}

/// What a sheet says of an instance.
#[derive(Debug, Clone)]
pub struct Statement {
    /// The regex, automaton, grammar or program. A chain prints it for its first part alone.
    pub given: Vec<Block>,
    /// What else the questions take for granted.
    pub premises: Vec<Block>,
    /// One for each of the kind's questions that the instance has, or one if the kind lists none.
    pub questions: Vec<Item>,
}

impl Question {
    pub const fn new(name: &'static str) -> Self {
        Self { name, needs: &[], follows: None }
    }

    pub const fn needs(self, needs: &'static [&'static str]) -> Self {
        Self { needs, ..self }
    }

    pub const fn follows(self, earlier: &'static str) -> Self {
        Self { follows: Some(earlier), ..self }
    }
}

impl Statement {
    pub fn new<T: Into<Item>>(given: Vec<Block>, questions: impl IntoIterator<Item = T>) -> Self {
        let questions = questions.into_iter().map(Into::into).collect();
        Self { given, premises: Vec::new(), questions }
    }

    pub fn with_premises(self, premises: impl IntoIterator<Item = Block>) -> Self {
        Self { premises: premises.into_iter().collect(), ..self }
    }

    /// Several questions are lettered; one is a paragraph.
    pub fn into_blocks(self) -> Vec<Block> {
        let Self { given: mut blocks, premises, mut questions } = self;
        blocks.extend(premises);
        match questions.pop() {
            Some(Item { text, body }) if questions.is_empty() => {
                blocks.push(text.into());
                blocks.extend(body);
            }
            last => blocks.push(Block::questions(questions.into_iter().chain(last))),
        }
        blocks
    }
}

/// The names in a value of `ask:`.
pub fn names(ask: Fragment<'_>) -> impl Iterator<Item = Fragment<'_>> {
    ask.pieces(|c| c.is_whitespace() || ",[]".contains(c)).filter(|name| !name.is_empty())
}

/// The fate of each of `present`, the questions that an instance has, under a value of `ask:`.
pub fn choose(present: &[&Question], ask: Option<Fragment>) -> Result<Vec<Fate>> {
    let Some(ask) = ask.filter(|ask| !matches!(ask.as_str(), "all" | "probe")) else {
        return Ok(vec![Fate::Asked; present.len()]);
    };
    let place = |name: &str| present.iter().position(|question| question.name == name);
    let mut fates = vec![Fate::Dropped; present.len()];
    for name in names(ask) {
        let index = place(&name).ok_or_else(|| {
            let known = present.iter().map(|question| question.name).collect::<Vec<_>>();
            name.error(format!("this instance has no question `{}`", name.as_str())).hint(format!(
                "it has {}; the others need a setting such as `word:`, or another sort of instance",
                known.join(", ")
            ))
        })?;
        fates[index] = Fate::Asked;
    }
    for (index, question) in present.iter().enumerate().rev() {
        let earlier = question.follows.and_then(|name| Some((name, place(name)?)));
        if let Some((name, before)) = earlier
            && fates[index] == Fate::Asked
            && fates[before] != Fate::Asked
        {
            let message = format!("`{}` goes on from the question `{name}`", question.name);
            return Err(Diagnostic::new(message).at(ask.origin()).hint("ask both"));
        }
        let needed = question.needs.iter().chain(&question.follows).filter_map(|name| place(name));
        for before in needed {
            if fates[index] != Fate::Dropped && fates[before] == Fate::Dropped {
                fates[before] = Fate::Needed;
            }
        }
    }
    Ok(fates)
}
