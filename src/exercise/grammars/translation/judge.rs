//! A student's transducer and translation grammar, judged by what they do with all short words and
//! with some long ones.

use crate::answer::{Mistake, Verdict};
use crate::diagnostic::Result;
use crate::document::{Text, say};
use crate::generate::Stream;
use crate::generate::translation::long_words;
use crate::notation::Fragment;
use crate::notation::translation as text;
use crate::theory::TooLarge;
use crate::theory::languages::short_words;
use crate::theory::translation::{Pairs, Scheme};
use std::collections::BTreeSet;

/// The length up to which all source words are compared grows until there are this many of them.
const ENOUGH_WORDS: usize = 150;
const LONGEST: usize = 9;
/// The length of the longest words that are sampled.
const LONGEST_SAMPLED: usize = 14;
/// A transducer is also run on up to this many of the shortest words, in the source language or not.
const MOST_SHORT_WORDS: usize = 400;

pub fn transducer(typed: &str, key: &Scheme) -> Result<Verdict> {
    let transducer = text::read_transducer(Fragment::new(typed))?;
    let (model, length) = short_pairs(key)?;
    let short = short_words(&key.source_alphabet(), length, MOST_SHORT_WORDS);
    let sources = model.iter().map(|pair| pair.0.clone());
    let mut pairs = Pairs::new();
    for word in BTreeSet::from_iter(sources.chain(short)) {
        pairs.extend(paired(&word, transducer.outputs(&word)?));
    }
    let mistake = first_mistake(&pairs, &model);
    Ok(verdict(mistake, key, length, |word| transducer.outputs(word)))
}

pub fn scheme(typed: &str, key: &Scheme) -> Result<Verdict> {
    let (scheme, (model, length)) = (text::read_scheme(Fragment::new(typed))?, short_pairs(key)?);
    let mistake = first_mistake(&scheme.pairs(length)?, &model);
    Ok(verdict(mistake, key, length, |word| scheme.outputs(word)))
}

/// If there is no `mistake` up to `length`, longer words are sampled, since some rules of the key
/// apply to no short word. A word on which the answer exceeds a limit tells nothing.
fn verdict(
    mistake: Option<Mistake>,
    key: &Scheme,
    length: usize,
    outputs: impl Fn(&str) -> std::result::Result<Vec<String>, TooLarge>,
) -> Verdict {
    let mistake = mistake.or_else(|| {
        let stream = &mut Stream::new(&["long words"]);
        let mut words = Vec::from_iter(long_words(stream, key, length + 1..=LONGEST_SAMPLED));
        words.sort_by_key(String::len);
        words.iter().find_map(|word| {
            first_mistake(
                &paired(word, outputs(word).ok()?),
                &paired(word, key.outputs(word).ok()?),
            )
        })
    });
    match mistake {
        Some(mistake) => mistake.into(),
        None => Verdict::RIGHT.with_caveat(say!("translation.evidence", length = length)),
    }
}

fn paired(word: &str, outputs: Vec<String>) -> Pairs {
    outputs.into_iter().map(|output| (word.to_owned(), output)).collect()
}

/// The key's translation up to the length that is compared, and that length.
fn short_pairs(scheme: &Scheme) -> Result<(Pairs, usize)> {
    let mut length = 3;
    loop {
        let pairs = scheme.pairs(length)?;
        if pairs.len() >= ENOUGH_WORDS || length == LONGEST {
            return Ok((pairs, length));
        }
        length += 1;
    }
}

fn first_mistake(own: &Pairs, model: &Pairs) -> Option<Mistake> {
    let (word, _) = own.symmetric_difference(model).min_by_key(|pair| (pair.0.len(), &pair.0))?;
    let shown = |word: &str| Text::code(text::write_word(word));
    let has = |relation: &Pairs| relation.iter().any(|pair| pair.0 == *word);
    let hint = match own.difference(model).find(|pair| pair.0 == *word) {
        Some((_, output)) if has(model) => {
            say!("translation.other_output", word = shown(word), output = shown(output))
        }
        Some(_) => say!("translation.translates_stray", word = shown(word)),
        None => say!("translation.no_output", word = shown(word)),
    };
    Some(Mistake::new(0, hint).on_word(&Vec::from_iter(word.chars().map(String::from))))
}
