//! The choice that `ask:` makes among the questions of an instance.

use super::solver::AnyQuestion;
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::Fragment;
use std::sync::Arc;

/// What becomes of a question under `ask:`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum QuestionStatus {
    Asked,
    /// Not on the sheet, but worked out in the key on the way to one that is.
    Needed,
    Dropped,
}

/// The names in a value of `ask:`.
pub fn names(ask: Fragment<'_>) -> impl Iterator<Item = Fragment<'_>> {
    ask.pieces(|c| c.is_whitespace() || ",[]".contains(c)).filter(|name| !name.is_empty())
}

/// The status of each of an instance's questions under a value of `ask:`.
pub fn choose(
    questions: &[Arc<dyn AnyQuestion>],
    ask: Option<Fragment>,
) -> Result<Vec<QuestionStatus>> {
    use QuestionStatus::{Asked, Dropped, Needed};
    let Some(ask) = ask.filter(|ask| !matches!(ask.as_str(), "all" | "probe")) else {
        return Ok(vec![Asked; questions.len()]);
    };
    let place = |name: &str| questions.iter().position(|question| question.id() == Some(name));
    let mut statuses = vec![Dropped; questions.len()];
    for name in names(ask) {
        let index = place(&name).ok_or_else(|| {
            let known = Vec::from_iter(questions.iter().filter_map(|question| question.id()));
            name.error(format!("this instance has no question `{}`", name.as_str())).hint(format!(
                "it has {}; the others need a setting such as `word:`, or another sort of instance",
                known.join(", ")
            ))
        })?;
        statuses[index] = Asked;
    }
    for (index, question) in questions.iter().enumerate().rev() {
        let follows = question.follows();
        if let (Some(id), Some(earlier)) = (question.id(), follows)
            && statuses[index] == Asked
            && place(earlier).is_some_and(|before| statuses[before] != Asked)
        {
            let message = format!("`{id}` goes on from the question `{earlier}`");
            return Err(Diagnostic::new(message).at(ask.origin()).hint("ask both"));
        }
        for before in question.needs().iter().chain(&follows).filter_map(|name| place(name)) {
            if statuses[index] != Dropped && statuses[before] == Dropped {
                statuses[before] = Needed;
            }
        }
    }
    Ok(statuses)
}
