//! A translation in words and in examples.

use super::Problem;
use super::families::Sort;
use crate::document::{Block, Inline, Table, Text, say};
use crate::formula::Math;
use crate::generate::{self, Stream};

/// The images that a statement gives in words: the family, the parameter, and where its letter is.
const CHANGES: [(&str, &str, &str); 7] = [
    ("transliteration", "a", "first"),
    ("transliteration", "b", "first"),
    ("transliteration", "c", "centre"),
    ("transliteration", "a2", "second"),
    ("transliteration", "b2", "second"),
    ("mirror", "c", "centre"),
    ("sorting", "a", "all"),
];

pub fn letter(letter: char) -> Math {
    Math::terminal(&if letter == '-' { '−' } else { letter }.to_string())
}

pub fn word(word: &str) -> Math {
    let letters = Math::join(word.chars().map(letter), &Math::default());
    if word.is_empty() { Math::epsilon() } else { letters }
}

impl Problem {
    /// One of the family's sentences. The sentence of a choice may hold those of other choices.
    pub(super) fn say(&self, key: &str) -> Text {
        self.sentence(key, 2, Vec::new())
    }

    fn sentence(&self, key: &str, depth: usize, mut arguments: Vec<(&'static str, Text)>) -> Text {
        for (parameter, value) in self.translation.parameters() {
            let text = match parameter.1 {
                Sort::Word => word(value).into(),
                Sort::Factor if value == "1" => Text::default(),
                Sort::Number | Sort::Factor => Math::upright(value).into(),
                Sort::Choice if depth == 0 => continue,
                Sort::Choice => {
                    self.sentence(&format!("{}_{value}", parameter.0), depth - 1, Vec::new())
                }
            };
            arguments.push((parameter.0, text));
        }
        let key = format!("translation.{}_{key}", self.translation.family.name).into();
        Text(vec![Inline::Sentence { key, arguments }])
    }

    /// What each state, stack symbol or nonterminal stands for. `sort` is `state`, `stack` or `rule`.
    pub(super) fn legend(&self, sort: &str, names: Vec<&str>) -> Vec<Text> {
        let entry = |name: &str| {
            let meaning = match name.split_at(1) {
                ("f", _) => say!("translation.final"),
                (stem, "") => self.say(&format!("{sort}_{stem}")),
                (stem, index) => {
                    let count = index.parse::<usize>().unwrap_or_default();
                    let index = vec![("i", Math::upright(index).into()), ("n", count.into())];
                    self.sentence(&format!("{sort}_{stem}_i"), 2, index)
                }
            };
            let name = Math::name(name);
            say!(format!("translation.legend_{sort}"), name = name, meaning = meaning)
        };
        names.into_iter().map(entry).collect()
    }

    /// The translation in words, and a table of examples.
    pub(super) fn description(&self) -> Vec<Block> {
        let examples = self.examples();
        let mut table = Table::new([say!("translation.source"), say!("translation.target")]);
        examples.iter().for_each(|(source, target)| table.row([word(source), word(target)]));
        let near_misses = self.near_misses(&examples);
        let words = Text::series(near_misses.iter().map(|miss| word(miss)));
        let caption = match near_misses.len() {
            0 => say!("translation.examples"),
            n => say!("translation.examples_and_strangers", n = n, words = words),
        };
        vec![self.given().into(), caption.into(), table.into()]
    }

    fn given(&self) -> Text {
        let [source, target] = [self.scheme.source_alphabet(), self.scheme.target_alphabet()]
            .map(|letters| Math::set(letters.into_iter().map(letter)));
        say!("translation.given", source = source, target = target).then(self.sentence(
            "given",
            2,
            vec![("changes", self.changes())],
        ))
    }

    /// What becomes of the letters in [`CHANGES`]. Those whose image is ε are said to be deleted.
    fn changes(&self) -> Text {
        let (mut replaced, mut deleted) = (Vec::new(), Vec::new());
        for (parameter, image) in self.translation.parameters() {
            let own = (self.translation.family.name, parameter.0);
            let Some(&(.., place)) = CHANGES.iter().find(|c| (c.0, c.1) == own) else { continue };
            let source = word(&parameter.0[..1]);
            let (list, verb) = if image.is_empty() {
                (&mut deleted, "delete")
            } else {
                (&mut replaced, "replace")
            };
            list.push(say!(
                format!("translation.{verb}_{place}"),
                letter = source,
                image = word(image)
            ));
        }
        let clauses = [("translation.replacing", replaced), ("translation.deleting", deleted)];
        let clauses = clauses.into_iter().filter(|clause| !clause.1.is_empty());
        Text::series(clauses.map(|(key, letters)| say!(key, letters = Text::series(letters))))
    }

    /// Whether every string is a source. A family that lacks some string lacks a short one.
    pub(super) fn is_total(&self) -> bool {
        let letters = self.scheme.source_alphabet().len();
        let sources = self.scheme.pairs(3).unwrap_or_default().len();
        sources == (0..=3).map(|length| letters.pow(length)).sum::<usize>()
    }

    /// A shortest source word and some that use many rules, each with its translation. They follow
    /// from the parameters, and the word to run is not among them.
    pub(super) fn examples(&self) -> Vec<(String, String)> {
        let stream = &mut Stream::new(&["examples", &self.translation.write()]);
        let short = self.scheme.pairs(4).unwrap_or_default().into_iter().map(|pair| pair.0);
        let mut words = Vec::from_iter(short.min_by_key(String::len));
        for lengths in [3..=5, 5..=8, 8..=11, 8..=13, 8..=13] {
            let drawn = generate::translation::word(stream, &self.scheme, lengths);
            words.extend(drawn.filter(|word| !words.contains(word)));
        }
        words.retain(|word| self.run.as_ref().is_none_or(|run| run.word != *word));
        words.truncate(4);
        words.sort_by_key(String::len);
        words.into_iter().filter_map(|word| Some((word.clone(), self.translate(&word)?))).collect()
    }

    /// Up to two near misses: examples with a letter dropped or changed.
    fn near_misses(&self, examples: &[(String, String)]) -> Vec<String> {
        let alphabet = self.scheme.source_alphabet();
        let miss = |(at, (word, _)): (usize, &(String, String))| {
            let (stem, tail) = (word.get(..word.len().checked_sub(1)?)?, word.get(1..)?);
            let changed = alphabet.iter().map(|letter| format!("{stem}{letter}"));
            let mut misses = Vec::from_iter([stem.into(), tail.into()].into_iter().chain(changed));
            misses.rotate_left(at % 2 * 2);
            misses.into_iter().find(|miss| self.translate(miss).is_none())
        };
        let mut near_misses = Vec::from_iter(examples.iter().enumerate().skip(1).filter_map(miss));
        near_misses.dedup();
        near_misses.truncate(2);
        near_misses
    }
}
