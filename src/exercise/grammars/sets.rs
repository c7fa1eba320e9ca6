//! What `pumping` and `grammar-design` share: how sets and their words are shown, read and drafted.

use super::show::Show;
use crate::diagnostic::Result;
use crate::document::{Block, Equation, Text, say};
use crate::exercise::prelude::{ANY, Constraints};
use crate::formula::{self, Math, math};
use crate::generate::Stream;
use crate::generate::languages::examples::mutated;
use crate::notation::languages::{read_set, write_condition, write_factors, write_set, write_sum};
use crate::notation::{Fragment, Source};
use crate::theory::languages::model::Model;
use crate::theory::languages::pieces::pieces;
use crate::theory::languages::{Condition, Factor, Set, Sum};
use std::ops::RangeInclusive;

/// A longer word is written in powers, even if its runs are short.
const LONGEST_SPELLED: usize = 12;
const EXAMPLES: usize = 3;

/// The formula for a piece of canonical set notation.
fn typeset(text: &str) -> Math {
    const SIGNS: [(&str, &str); 16] = [
        ("{", "{{"),
        ("}", "}}"),
        ("}*", "}^*"),
        ("}+", "}^+"),
        (" | ", "∣"),
        (" in ", "∈"),
        (" or ", "~∨~"),
        (" == ", "≡"),
        (" != ", "≠"),
        (" <= ", "≤"),
        (" >= ", "≥"),
        (" = ", "="),
        (" < ", "<"),
        (" > ", ">"),
        (" (mod", "~~(mod"),
        (" ", "~"),
    ];
    let text = SIGNS.iter().fold(text.to_owned(), |text, (typed, sign)| text.replace(typed, sign));
    let mut parts = text.split("^(");
    let first = parts.next().unwrap_or_default().to_owned();
    let text = parts.fold(first, |text, part| format!("{text}^[{}", part.replacen(')', "]", 1)));
    // Letters that touch would be read as a name.
    let apart = text.chars().flat_map(|c| [Some(c), c.is_ascii_lowercase().then_some(' ')]);
    let pattern = String::from_iter(apart.flatten()).replace("(m o d ", "(mod");
    formula::parse(&pattern, &mut |_| None).expect("a pattern with no placeholder")
}

pub fn set(set: &Set) -> Math {
    typeset(&write_set(set))
}

pub fn factors(factors: &[Factor]) -> Math {
    typeset(&write_factors(factors))
}

pub fn sum(sum: &Sum) -> Math {
    typeset(&write_sum(sum))
}

pub fn condition(condition: &Condition) -> Math {
    typeset(&write_condition(condition))
}

pub fn letter(letter: char) -> Math {
    Math::terminal(&letter.to_string())
}

fn letters(word: &str) -> Vec<Math> {
    word.chars().map(letter).collect()
}

pub fn needs_powers(word: &str) -> bool {
    word.len() > LONGEST_SPELLED || Math::has_long_run(&letters(word))
}

/// A word letter by letter, or in powers if that would be hard to read.
pub fn word(word: &str) -> Math {
    match needs_powers(word) {
        true => Math::powers(&letters(word)),
        false => Math::string(letters(word).into_iter().reduce(Math::then)),
    }
}

/// "Consider the language L = …"
pub fn given(language: &Set) -> Vec<Block> {
    vec![say!("sets.given").into(), Block::Display(math!("L = {}", set(language)))]
}

/// Explains the signs sᴿ, |s| and |s|ₐ, if `sets` use any.
pub fn legend(sets: &[Set]) -> Option<Text> {
    let text = String::from_iter(sets.iter().map(write_set));
    // Each sign is explained on the first string that bears it.
    let sign = |window: &[u8]| match *window {
        [_, name, b'^', b'R'] => Some(("mirror", name)),
        [b'|', name @ b'a'..=b'z', b'|', b'_'] => Some(("count", name)),
        [b'|', name @ b'a'..=b'z', b'|', _] => Some(("length", name)),
        _ => None,
    };
    let explained = |key| {
        let (_, name) = text.as_bytes().windows(4).filter_map(sign).find(|own| own.0 == key)?;
        Some(say!(format!("sets.{key}"), s = letter(name.into())))
    };
    let used = Vec::from_iter(["mirror", "length", "count"].into_iter().filter_map(explained));
    (!used.is_empty()).then(|| say!("sets.legend", signs = Text::series(used)))
}

/// Rewrites `given` as a union of sets with no conditions. Empty if it has none to remove.
pub fn rewritten(name: Math, given: &Set) -> Vec<Block> {
    let is_bare = given.restrictions().count() == 0 && given.clone().merged() == *given;
    let Some(pieces) = pieces(given).filter(|pieces| !is_bare && !pieces.is_empty()) else {
        return Vec::new();
    };
    let line = |(place, piece)| match place {
        0 => Equation::new(name.clone(), '=', set(piece)),
        _ => Equation::new(Math::default(), '∪', set(piece)),
    };
    let lead = say!("sets.rewritten", n = pieces.len(), name = &name);
    vec![lead.into(), Block::Aligned(pieces.iter().enumerate().map(line).collect())]
}

/// What each nonterminal generates, and the idea behind the rules.
pub fn meanings(model: &Model, whole: Math) -> Vec<Block> {
    let show = Show(&model.grammar);
    let line = |(head, meaning): (_, &Option<Set>)| {
        Equation::new(
            math!("L({})", show.symbol(head)),
            '=',
            meaning.as_ref().map_or(whole.clone(), set),
        )
    };
    let is_counted = model.meanings.iter().flatten().any(|set| set.counted().is_some());
    let idea = if is_counted { say!("sets.idea_counts") } else { say!("sets.idea") };
    vec![
        idea.into(),
        Block::Aligned(model.grammar.nonterminals().zip(&model.meanings).map(line).collect()),
    ]
}

/// Picks a few `members` of different lengths, and for each a word that differs by one small change
/// and that `contains` rejects. A word that looks `plausible` is preferred.
pub fn examples<T: Clone + Ord>(
    stream: &mut Stream,
    mut members: Vec<Vec<T>>,
    contains: &dyn Fn(&[T]) -> bool,
    plausible: &dyn Fn(&[T]) -> bool,
) -> [Vec<Vec<T>>; 2] {
    let mut alphabet = members.concat();
    alphabet.sort();
    alphabet.dedup();
    let variety = |word: &Vec<T>| alphabet.iter().filter(|letter| word.contains(letter)).count();
    members.sort_by_key(|word| (word.len(), std::cmp::Reverse(variety(word))));
    members.dedup_by_key(|word| word.len());
    members.retain(|word| !word.is_empty());
    let places = (0..EXAMPLES).map(|place| (1 + 2 * place) * members.len().min(9) / (2 * EXAMPLES));
    let mut inside = Vec::from_iter(places.filter_map(|place| members.get(place).cloned()));
    inside.dedup();
    let miss = |word: &Vec<T>| {
        let near = Vec::from_iter((0..24).map(|_| mutated(stream, word, &alphabet)));
        let (likely, others): (Vec<_>, Vec<_>) = near.into_iter().partition(|near| plausible(near));
        likely.into_iter().chain(others).find(|near| !near.is_empty() && !contains(near))
    };
    let mut outside = Vec::from_iter(inside.iter().filter_map(miss));
    outside.sort_by_key(|word| (word.len(), word.clone()));
    outside.dedup();
    [inside, outside]
}

/// Whether the letters of a word stand in the order of the factors of `set`.
pub fn is_in_order(set: &Set, word: &str) -> bool {
    let rest = set.factors.iter().fold(word, |rest, factor| match factor {
        Factor::Power(base, _) => rest.trim_start_matches(&**base),
        Factor::Copy { name, .. } => {
            set.domain(*name).map_or(rest, |d| rest.trim_start_matches(&d.letters[..]))
        }
    });
    rest.is_empty()
}

/// "For example, L has these and lacks those."
pub fn say_examples(examples: [Vec<String>; 2]) -> Option<Text> {
    // The words are there to be compared, so all are written in the same way.
    let in_powers = examples.iter().flatten().any(|own| needs_powers(own));
    let show = |own: &String| if in_powers { Math::powers(&letters(own)) } else { word(own) };
    let [inside, outside] = examples.map(|words| Vec::from_iter(words.iter().map(show)));
    let (n, lacking) = (inside.len(), outside.len());
    let lacks =
        (lacking > 0).then(|| say!("sets.outside", n = lacking, words = Text::join(outside, ", ")));
    let has = (n > 0).then(|| say!("sets.inside", n = n, words = Text::join(inside, ", ")));
    has.into_iter().chain(lacks).reduce(Text::then)
}

/// The sets of a body, one on each line, of which there must be as many as `count` allows.
pub fn read_sets(source: &Source, count: RangeInclusive<usize>) -> Result<Vec<Set>> {
    if let Some(extra) = source.body().get(*count.end()) {
        return Err(extra.error("there are too many lines").hint(format!(
            "this family takes at most {}, each a set such as `{{ a^n b^n | n >= 1 }}`",
            count.end()
        )));
    }
    if source.body().len() < *count.start() {
        return Err(source.missing("a set is missing").hint(format!(
            "this family takes {}, one to a line, such as `{{ a^n b^n | n >= 1 }}`",
            count.start()
        )));
    }
    source.body().iter().copied().map(read_set).collect()
}

/// The family that the setting `family:` names, if it is given.
pub fn named_family<T: Copy>(source: &Source, families: &[(&str, T)]) -> Result<Option<T>> {
    source.setting("family").map(|name| name.choice("family", families)).transpose()
}

/// The set of a draft, if it is well formed.
pub fn drafted(text: Option<String>) -> Option<Set> {
    read_set(Fragment::new(&text?)).ok()
}

/// The families that a draft may choose among: all, or the one that `set:` names. Empty if that name
/// is unknown; the draft should then give any text, so that the reader reports the name.
pub fn allowed<T: Copy>(constraints: &Constraints, families: &[(&str, T)]) -> Vec<T> {
    let is_allowed =
        |name: &str| constraints.setting("family").is_none_or(|own| own.eq_ignore_ascii_case(name));
    families.iter().filter(|family| is_allowed(family.0)).map(|family| family.1).collect()
}

/// The `work` that a draft should have: what the exercise requires and the exam accepts, or the
/// `usual` work if neither says. Unlike [`aimed_work`] it follows an exam beyond the usual range.
pub fn wanted_work(
    constraints: &Constraints,
    usual: &RangeInclusive<usize>,
) -> RangeInclusive<usize> {
    let band = constraints.work_band.clone().unwrap_or(ANY);
    let demanded = constraints.range_within("work", &band).unwrap_or(band);
    if demanded == ANY { usual.clone() } else { demanded }
}

/// The `work` that edition 1 aims at: what is required, or else what is `usual` at the difficulty.
pub fn aimed_work(
    constraints: &Constraints,
    usual: &[RangeInclusive<usize>; 3],
) -> RangeInclusive<usize> {
    Some(constraints.range("work"))
        .filter(|range| *range != ANY)
        .unwrap_or(usual[constraints.difficulty as usize].clone())
}

/// All the words over `alphabet` up to some length, which is as great as `most` words allow.
#[cfg(test)]
pub fn short_words<T: Clone>(alphabet: &[T], most: usize) -> Vec<Vec<T>> {
    let (mut words, mut start) = (vec![Vec::new()], 0);
    while words.len() + (words.len() - start) * alphabet.len() <= most && words[start].len() < 12 {
        let longer = |word: &Vec<T>| {
            Vec::from_iter(alphabet.iter().map(|c| [&word[..], std::slice::from_ref(c)].concat()))
        };
        let next = Vec::from_iter(words[start..].iter().flat_map(longer));
        start = words.len();
        words.extend(next);
    }
    words
}

/// The text with a few characters changed for others of the notation, after its first line.
#[cfg(test)]
pub fn mangled(stream: &mut Stream, text: &str) -> String {
    let (first, rest) = text.split_once('\n').unwrap_or(("", text));
    let noise = "abnmisR019^(){}[]|_*+-<=>;, é≤\n";
    format!("{first}\n{}", crate::testing::mangled(stream, rest, noise))
}

/// Whether a page has six equal letters in a row, with or without spaces between them.
#[cfg(test)]
pub fn has_long_run(page: &str) -> bool {
    let page = page.replace(' ', "");
    ('a'..='e').any(|letter| page.contains(&letter.to_string().repeat(6)))
}
