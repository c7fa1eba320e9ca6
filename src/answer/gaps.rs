//! A field as a multiple-choice or numeric question. The options never depend on which is right.

use super::field::{Need, Offer};
use super::{Entry, Field};
use crate::document::{Gap, Prompt, Text, say};

/// A field with more options than this is not asked as a multiple-choice question.
const MOST_OPTIONS: usize = 30;

impl Field<'_> {
    /// Returns None if the field takes free text, or is an intermediate result other than a number.
    pub fn prompt(&self, end_marker: char) -> Option<Prompt> {
        let is_inapplicable = self.need == Need::Inapplicable;
        let shown = |member: &String| match member.as_str() {
            "$" => Text::plain(end_marker),
            _ => Text::plain(member.replace(" -> ", " → ")),
        };
        let is_fit = |pool: &[String]| {
            (1..=MOST_OPTIONS).contains(&pool.len())
                && self.members.iter().all(|m| pool.contains(m))
        };
        let none = (Text::plain("∅"), self.members.is_empty());
        let gap = match (&self.entry, &self.offer) {
            (Entry::Choice(names), _) if !self.is_intermediate => {
                let option = |name: &&str| {
                    (say!(format!("check.option_{name}")), !is_inapplicable && *name == self.model)
                };
                let inapplicable =
                    self.may_be_inapplicable.then(|| (say!("quiz.moot"), is_inapplicable));
                Gap::One(names.iter().map(option).chain(inapplicable).collect())
            }
            _ if self.may_be_inapplicable => return None,
            (Entry::Number, _) => Gap::Number(self.model.clone()),
            _ if self.is_intermediate => return None,
            (_, Some(Offer::Several(pool))) if is_fit(pool) => {
                let option = |member| (shown(member), self.members.contains(member));
                Gap::Several(pool.iter().map(option).chain([none]).collect())
            }
            (_, Some(Offer::One(pool))) if is_fit(pool) => {
                let option = |member| (shown(member), self.members == std::slice::from_ref(member));
                let mut options = Vec::from_iter(pool.iter().map(option));
                if self.need == Need::EmptyIfOmitted {
                    options.extend([(say!("quiz.several"), self.members.len() > 1), none]);
                }
                (options.len() > 1).then_some(Gap::One(options))?
            }
            _ => return None,
        };
        // A row of boxes to tick is too wide for a cell.
        let position = self.position.as_ref().filter(|_| !matches!(gap, Gap::Several(_)));
        let cell = position.map(|position| [position.row.clone(), position.column.clone()]);
        let label = self.bare_label.as_ref().unwrap_or(&self.label).clone();
        Some(Prompt { label, cell, weight: self.weight, gap })
    }
}
