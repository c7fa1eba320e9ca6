//! The answer as a student types it and as the record has it.

use super::{KIND, Solved};
use crate::answer::Field;
use crate::document::say;
use crate::exercise::Conventions;
use crate::notation::grammar as notation;
use crate::theory::parsing::precedence::{Phrase, Resolution};
use serde_json::{Value, json};

/// The word with each inner operation in parentheses, and no others.
pub fn grouping(phrase: &Phrase, is_inner: bool) -> Vec<&str> {
    match (phrase.operation(), &phrase.children[..]) {
        (Some((left, sign, right)), _) => {
            let bare = [grouping(left, true), vec![sign], grouping(right, true)].concat();
            if is_inner { [vec!["("], bare, vec![")"]].concat() } else { bare }
        }
        (None, [inner] | [_, inner, _]) => grouping(inner, is_inner),
        _ => Vec::from_iter(phrase.text.as_deref()),
    }
}

impl Solved {
    /// The production, the lookahead and the action, as they are typed.
    fn typed(&self, resolution: &Resolution) -> [String; 3] {
        let production = &self.lr.augmented.productions[resolution.production];
        let body = notation::write_string(&self.given, &production.body);
        let production = format!("{} -> {body}", self.given.name(production.head));
        let reduces = resolution.reason.reduces();
        let action = if reduces { format!("reduce {production}") } else { "shift".to_owned() };
        [production, self.given.name(resolution.next).to_owned(), action]
    }

    pub(super) fn record(&self) -> Value {
        let resolutions = self.resolutions.iter().map(|resolution| {
            let [production, lookahead, action] = self.typed(resolution);
            json!({
                "state": resolution.state,
                "production": production,
                "lookahead": lookahead,
                "action": action,
            })
        });
        json!({
            "resolutions": resolutions.collect::<Vec<_>>(),
            "grouping": self.word.as_ref().map(|word| grouping(&word.tree, false).join(" ")),
            "value": self.value(),
        })
    }

    pub(super) fn typed_fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        let parser = self.parser(conventions);
        let choice = |resolution: &Resolution| {
            let [production, lookahead, _] = self.typed(resolution);
            let label = say!(
                "operator-conflicts.typed_conflict",
                production = parser.production(resolution.production),
                symbol = parser.lookahead(resolution.next)
            );
            let (key, right) =
                (format!("action({production}, {lookahead})"), resolution.reason.reduces().into());
            Field::choice(key, label, &["shift", "reduce"], right).of(&["conflicts", "resolutions"])
        };
        let tree = self.word.iter().map(|word| {
            let tokens = grouping(&word.tree, false).into_iter().map(str::to_owned).collect();
            let field =
                Field::tokens("grouping", KIND.say("typed_grouping"), tokens, &[]).of(&["value"]);
            if self.value().is_some() { field.supplementary() } else { field }
        });
        let value = self.value().map(|value| {
            Field::number("value", KIND.say("typed_value"), value).of(&["value"]).weighing(2)
        });
        self.resolutions.iter().map(choice).chain(tree).chain(value).collect()
    }
}
