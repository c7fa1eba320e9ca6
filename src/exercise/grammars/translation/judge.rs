//! A student's transducer and translation grammar, judged by what they do with short words.

use crate::answer::{Mistake, Verdict};
use crate::diagnostic::Result;
use crate::document::{Text, say};
use crate::notation::Fragment;
use crate::notation::translation as text;
use crate::theory::languages::short_words;
use crate::theory::translation::{Pairs, Scheme};
use std::collections::BTreeSet;

/// The length up to which source words are compared grows until there are this many of them.
const ENOUGH_WORDS: usize = 150;
const LONGEST: usize = 9;
/// A transducer is also run on up to this many of the shortest words, in the source language or not.
const MOST_SHORT_WORDS: usize = 400;

pub fn transducer(typed: &str, key: &Scheme) -> Result<Verdict> {
    let transducer = text::read_transducer(Fragment::new(typed))?;
    let (model, length) = relation(key)?;
    let short = short_words(&key.source_alphabet(), length, MOST_SHORT_WORDS);
    let sources = model.iter().map(|pair| pair.0.clone());
    let mut pairs = Pairs::new();
    for word in BTreeSet::from_iter(sources.chain(short)) {
        pairs.extend(transducer.outputs(&word)?.into_iter().map(|output| (word.clone(), output)));
    }
    Ok(compare(&pairs, &model, length))
}

pub fn scheme(typed: &str, key: &Scheme) -> Result<Verdict> {
    let (scheme, (model, length)) = (text::read_scheme(Fragment::new(typed))?, relation(key)?);
    Ok(compare(&scheme.pairs(length)?, &model, length))
}

/// The key's translation up to the length that is compared, and that length.
fn relation(scheme: &Scheme) -> Result<(Pairs, usize)> {
    let mut length = 3;
    loop {
        let pairs = scheme.pairs(length)?;
        if pairs.len() >= ENOUGH_WORDS || length == LONGEST {
            return Ok((pairs, length));
        }
        length += 1;
    }
}

fn compare(own: &Pairs, model: &Pairs, length: usize) -> Verdict {
    let Some((word, _)) =
        own.symmetric_difference(model).min_by_key(|pair| (pair.0.len(), &pair.0))
    else {
        return Verdict::RIGHT.with_caveat(say!("translation.evidence", length = length));
    };
    let shown = |word: &str| Text::code(text::write_word(word));
    let has = |relation: &Pairs| relation.iter().any(|pair| pair.0 == *word);
    let hint = match own.difference(model).find(|pair| pair.0 == *word) {
        Some((_, output)) if has(model) => {
            say!("translation.other_output", word = shown(word), output = shown(output))
        }
        Some(_) => say!("translation.translates_stray", word = shown(word)),
        None => say!("translation.no_output", word = shown(word)),
    };
    Mistake::new(0, hint).on_word(&Vec::from_iter(word.chars().map(String::from))).into()
}
