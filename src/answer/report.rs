//! The judgement of a whole answer.

use super::field::Need;
use super::{Field, Mistake, Typed, Verdict};
use crate::diagnostic::Result;
use crate::document::{Text, say};
use serde_json::{Value, json};

#[derive(Debug, Clone)]
pub struct Report {
    /// The fields that count, by their keys, in the order of the questions.
    pub fields: Vec<(String, Outcome)>,
    /// In percent. It is 100 only if everything is right.
    pub score: usize,
    /// The first mistake or omission, with its field's key. Its hint names the field.
    pub mistake: Option<(String, Mistake)>,
    /// What the check does not establish.
    pub notes: Vec<Text>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Outcome {
    Right,
    Wrong,
    Missing,
}

impl Report {
    /// `typed` has an entry for each of `fields`. Fails, with the field's key, if one cannot be
    /// read.
    pub fn new(
        fields: &[Field],
        typed: &[Option<Typed>],
    ) -> std::result::Result<Self, (String, crate::diagnostic::Diagnostic)> {
        let mut report = Self { fields: Vec::new(), score: 0, mistake: None, notes: Vec::new() };
        let has_required =
            fields.iter().any(|field| field.need != Need::Inapplicable && !field.is_intermediate);
        let (mut earned, mut total, mut skipped, mut omission) = (0, 0, false, None);
        for (field, typed) in fields.iter().zip(typed) {
            let judge = |typed: &Typed| -> Result<Verdict> { (field.judge)(typed) };
            let verdict = match (typed, field.need) {
                (_, Need::Inapplicable) => continue,
                (Some(typed), _) => judge(typed).map(Some),
                (None, _) if field.is_intermediate && has_required => {
                    skipped = true;
                    continue;
                }
                (None, Need::EmptyIfOmitted) if field.is_blank() => continue,
                (None, Need::EmptyIfOmitted) => judge(&Typed::none_of(""))
                    .map(|verdict| verdict.mistake.is_none().then_some(verdict)),
                (None, _) => Ok(None),
            };
            let verdict = verdict.map_err(|error| (field.key.clone(), error))?;
            let named = |mistake: Mistake| {
                let hint = say!("check.about", field = field.label.clone(), hint = mistake.hint);
                Some((field.key.clone(), Mistake { hint, ..mistake }))
            };
            let (outcome, credit) = match verdict {
                None => {
                    omission = omission.or_else(|| named(Mistake::new(0, say!("check.missing"))));
                    (Outcome::Missing, 0)
                }
                Some(Verdict { mistake, caveat }) => {
                    report.notes.extend(caveat.into_iter().chain(field.note.clone()));
                    let credit = mistake.as_ref().map(|mistake| mistake.credit);
                    report.mistake = report.mistake.or_else(|| named(mistake?));
                    credit.map_or((Outcome::Right, 100), |credit| (Outcome::Wrong, credit))
                }
            };
            (earned, total) = (earned + credit * field.weight, total + field.weight);
            report.fields.push((field.key.clone(), outcome));
        }
        report.mistake = report.mistake.or(omission);
        report.score = if report.mistake.is_none() { 100 } else { (earned / total.max(1)).min(99) };
        report.notes.extend(skipped.then(|| say!("check.skipped")));
        Ok(report)
    }

    pub fn is_correct(&self) -> bool {
        self.mistake.is_none()
    }

    /// The notes, each once.
    pub fn notes_in(&self, say: &dyn Fn(&Text) -> Result<String>) -> Result<Vec<String>> {
        Ok(self
            .notes
            .iter()
            .map(say)
            .collect::<Result<indexmap::IndexSet<_>>>()?
            .into_iter()
            .collect())
    }

    /// `say` puts a text into a language and a format.
    pub fn json(&self, say: &dyn Fn(&Text) -> Result<String>) -> Result<Value> {
        let (field, mistake) = self.mistake.as_ref().map(|(key, mistake)| (key, mistake)).unzip();
        Ok(json!({
            "correct": self.is_correct(),
            "score": self.score,
            "headline": say(&self.headline())?,
            "hint": mistake.map(|mistake| say(&mistake.hint)).transpose()?,
            "field": field,
            "cell": mistake.and_then(|mistake| mistake.cell.as_ref()),
            "counterexample": mistake.and_then(|mistake| mistake.word.as_ref()),
            "fields": self.fields.iter().map(|(key, outcome)| (key, json!(outcome))).collect::<Value>(),
            "notes": self.notes_in(say)?,
        }))
    }

    /// "Right", or "Not yet right" with the score.
    pub fn headline(&self) -> Text {
        say!(if self.is_correct() { "check.right" } else { "check.wrong" }, score = self.score)
    }
}
