//! The answer as a student types it and as the record has it.

use super::{KIND, Solved};
use crate::answer::Field;
use crate::document::say;
use crate::exercise::Conventions;
use crate::exercise::parsing::show::Parser;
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

    /// Shift or reduce, for each cell with a conflict.
    pub(super) fn action_fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        let parser = Parser::new(&self.lr, conventions);
        let choice = |resolution: &Resolution| {
            let [production, lookahead, _] = self.typed(resolution);
            let label = say!(
                "operator-conflicts.typed_conflict",
                production = parser.production(resolution.production),
                symbol = parser.lookahead(resolution.next)
            );
            let (key, right) =
                (format!("action({production}, {lookahead})"), resolution.reason.reduces().into());
            Field::choice(key, label, &["shift", "reduce"], right)
        };
        self.resolutions.iter().map(choice).collect()
    }

    pub(super) fn word_fields(&self) -> Vec<Field<'_>> {
        let tokens = self.word.iter().flat_map(|word| grouping(&word.tree, false));
        let tokens = tokens.map(str::to_owned).collect();
        let tree = Field::tokens("grouping", KIND.say("typed_grouping"), tokens, &[]);
        let Some(value) = self.value() else { return vec![tree] };
        vec![
            tree.intermediate(),
            Field::number("value", KIND.say("typed_value"), value).with_weight(2),
        ]
    }
}
