//! A student's grammar for a language, or set for a grammar.

use super::{Design, KIND, Language};
use crate::answer::{Entry, Field, GrammarForm, Mistake, Typed, Verdict};
use crate::document::say;
use crate::exercise::grammars::sets;
use crate::notation::languages::{read_set, write_set};
use crate::theory::comparison::{Comparison, compare};
use crate::theory::languages::model::Model;
use crate::theory::languages::{Set, short_words};

/// The words on which two sets are compared one by one, if one has no grammar.
const MOST_WORDS: usize = 4_000;

fn compare_sets(own: &Set, set: &Set, model: &Model) -> Verdict {
    let comparison =
        Model::of(own).map(|own| compare(&own.grammar, &model.grammar)).unwrap_or_else(|| {
            let words = short_words(&(&own.alphabet() | &set.alphabet()), 12, MOST_WORDS);
            match words.iter().find(|word| own.contains(word) != set.contains(word)) {
                Some(word) => Comparison::Differ {
                    word: word.chars().map(String::from).collect(),
                    is_in_first: own.contains(word),
                },
                None => Comparison::Agree { length: words.last().map_or(0, String::len) },
            }
        });
    match comparison {
        Comparison::Agree { length } => {
            Verdict::RIGHT.with_caveat(say!("grammar-design.set_evidence", length = length))
        }
        Comparison::Differ { word, is_in_first } => {
            let key = if is_in_first {
                "grammar-design.set_too_large"
            } else {
                "grammar-design.set_too_small"
            };
            Mistake::new(0, say!(key, word = sets::word(&word.concat()))).on_word(&word).into()
        }
    }
}

impl Design {
    pub(super) fn typed_field(&self) -> Field<'_> {
        let form = if self.is_unambiguous() { GrammarForm::Unambiguous } else { GrammarForm::Any };
        match &self.language {
            Language::Set(set, model) if self.is_reverse => {
                let judge = |typed: &Typed| Ok(compare_sets(&read_set(typed.line()?)?, set, model));
                Field::new("language", KIND.say("typed_set"), Entry::Line, write_set(set), judge)
            }
            Language::Program(_, extended) => {
                Field::extended("grammar", say!("check.grammar"), extended, form)
                    .with_note(KIND.say("precedence_unchecked"))
            }
            Language::Operators(_, grammar) => {
                Field::grammar("grammar", say!("check.grammar"), grammar, form)
                    .with_note(KIND.say("precedence_unchecked"))
            }
            _ => Field::grammar("grammar", say!("check.grammar"), self.grammar(), form),
        }
    }
}
