//! A student's transducer and translation grammar, judged by what they do with short words.

use super::{KIND, Problem};
use crate::answer::{Entry, Field, Mistake, Notation, Verdict};
use crate::diagnostic::Result;
use crate::document::{Text, say};
use crate::notation::Fragment;
use crate::notation::translation as text;
use crate::theory::languages::short_words;
use crate::theory::translation::Scheme;
use std::collections::BTreeSet;

/// Source words are compared by growing length, until there are so many or they are so long.
const ENOUGH: usize = 150;
const LONGEST: usize = 9;
/// A transducer is also run on all words, in the language or not, of the lengths that have no more.
const MOST_STRAYS: usize = 400;

/// Source words with their translations.
type Relation = BTreeSet<(String, String)>;

/// The key's translation up to the length that is compared, and that length.
fn relation(scheme: &Scheme) -> Result<(Relation, usize)> {
    let mut length = 3;
    loop {
        let pairs = scheme.pairs(length)?;
        if pairs.len() >= ENOUGH || length == LONGEST {
            return Ok((pairs, length));
        }
        length += 1;
    }
}

fn compare(own: &Relation, model: &Relation, length: usize) -> Verdict {
    let Some((word, _)) =
        own.symmetric_difference(model).min_by_key(|pair| (pair.0.len(), &pair.0))
    else {
        return Verdict::RIGHT.with_caveat(say!("translation.evidence", length = length));
    };
    let shown = |word: &str| Text::code(text::write_word(word));
    let has = |relation: &Relation| relation.iter().any(|pair| pair.0 == *word);
    let hint = match own.difference(model).find(|pair| pair.0 == *word) {
        Some((_, output)) if has(model) => {
            say!("translation.other_output", word = shown(word), output = shown(output))
        }
        Some(_) => say!("translation.translates_stray", word = shown(word)),
        None => say!("translation.no_output", word = shown(word)),
    };
    Mistake::new(0, hint).on_word(&Vec::from_iter(word.chars().map(String::from))).into()
}

impl Problem {
    pub(super) fn typed_fields(&self) -> Vec<Field<'_>> {
        let model = text::write_transducer(&self.transducer);
        let transducer = Field::new(
            "transducer",
            KIND.say("typed_transducer"),
            Entry::Block(Notation::Transducer),
            model,
            |typed| {
                let own = text::read_transducer(Fragment::new(&typed.alone()))?;
                let ((model, length), letters) =
                    (relation(&self.scheme)?, self.scheme.source_alphabet());
                let strays = short_words(&letters, length, MOST_STRAYS).into_iter();
                let mut done = Relation::new();
                for word in
                    BTreeSet::from_iter(strays.chain(model.iter().map(|pair| pair.0.clone())))
                {
                    done.extend(
                        own.computations(&word)?
                            .iter()
                            .filter_map(|run| Some((word.clone(), run.last()?.1.output.clone()))),
                    );
                }
                Ok(compare(&done, &model, length))
            },
        );
        let model = text::write_scheme(&self.scheme);
        let scheme = Field::new(
            "scheme",
            KIND.say("typed_scheme"),
            Entry::Block(Notation::Scheme),
            model,
            |typed| {
                let (own, (model, length)) =
                    (text::read_scheme(Fragment::new(&typed.alone()))?, relation(&self.scheme)?);
                Ok(compare(&own.pairs(length)?, &model, length))
            },
        );
        let output = self.run.iter().map(|run| {
            let letters = run.output.chars().map(String::from).collect();
            Field::tokens("output", KIND.say("typed_output"), letters, &[]).of(&["run"]).weighing(3)
        });
        [transducer.of(&["transducer"]), scheme.of(&["scheme"])].into_iter().chain(output).collect()
    }
}
