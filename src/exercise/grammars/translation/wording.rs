//! A translation in words, and what the names in its key stand for.

use super::show::{letter, with_powers, word};
use super::{Problem, sentences};
use crate::document::{Block, Inline, Table, Text, say};
use crate::formula::{Math, math};
use crate::generate::translation::Sort;
use crate::theory::translation::BOTTOM;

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

/// The stack symbols that are the initials of Italian words (dispari, pari, aperta): the family, the
/// symbol, and its name on an English page (odd, even, left).
const ENGLISH_NAMES: [(&str, &str, &str); 3] =
    [("deletion", "D", "O"), ("deletion", "P", "E"), ("infix", "A", "L")];

/// How deep the sentence of one choice may stand within those of others.
const NESTING: usize = 2;

type Placeholders = Vec<(&'static str, Text)>;

impl Problem {
    /// The translation in words, and a table of examples.
    pub(super) fn description(&self) -> Vec<Block> {
        let [source, target] = [self.scheme.source_alphabet(), self.scheme.target_alphabet()]
            .map(|letters| Math::set(letters.into_iter().map(letter)));
        let given = say!("translation.given", source = source, target = target)
            .then(self.say_with("given", vec![("changes", self.changes())]));
        let examples = self.examples();
        let images = self.translation.parameters().filter(|(own, _)| own.sort == Sort::Image);
        let pairs = Vec::from_iter(images.map(|(_, image)| image).filter(|image| image.len() == 2));
        let mut table = Table::new([say!("translation.source"), say!("translation.target")]);
        for (source, target) in &examples {
            table.row([with_powers(source, &[]), with_powers(target, &pairs)]);
        }
        let near_misses = self.near_misses(&examples);
        let words = Text::series(near_misses.iter().map(|miss| with_powers(miss, &[])));
        let caption = match near_misses.len() {
            0 => say!("translation.examples"),
            n => say!("translation.examples_and_strangers", n = n, words = words),
        };
        vec![given.into(), caption.into(), table.into()]
    }

    /// What the family says under `key`.
    pub(super) fn say(&self, key: &str) -> Text {
        self.say_with(key, Vec::new())
    }

    fn say_with(&self, key: &str, extra: Placeholders) -> Text {
        let keys = sentences::keys(&self.translation, key);
        Text::join(keys.iter().map(|key| self.sentence(key, NESTING, extra.clone())), " ")
    }

    /// One sentence of the family, with a placeholder for each parameter.
    fn sentence(&self, key: &str, nesting: usize, mut arguments: Placeholders) -> Text {
        for (parameter, value) in self.translation.parameters() {
            let text = match parameter.sort {
                Sort::Image => word(value).into(),
                Sort::Factor if value == "1" => Text::default(),
                Sort::Number | Sort::Factor => Math::upright(value).into(),
                Sort::Powers => {
                    let power = |base| math!("{}^k", letter(base));
                    Math::join(value.chars().map(power), &Math::default()).into()
                }
                Sort::Choice if nesting == 0 => continue,
                Sort::Choice => {
                    self.sentence(&format!("{}_{value}", parameter.name), nesting - 1, Vec::new())
                }
            };
            arguments.push((parameter.name, text));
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
                    self.say_with(&format!("{sort}_{stem}_i"), index)
                }
            };
            let name = if sort == "stack" { self.stack(&[name]) } else { Math::name(name).into() };
            say!(format!("translation.legend_{sort}"), name = name, meaning = meaning)
        };
        names.into_iter().map(entry).collect()
    }

    /// Stack symbols, by the names that they have in the page's language.
    pub(super) fn stack(&self, symbols: &[&str]) -> Text {
        let family = self.translation.family.name;
        let spelled = |renamed: &[(&str, &str, &str)]| {
            Math::string(symbols.iter().map(|&symbol| {
                let new = renamed.iter().find(|entry| (entry.0, entry.1) == (family, symbol));
                Math::name(new.map_or(if symbol == BOTTOM { "Z0" } else { symbol }, |new| new.2))
            }))
        };
        say!("translation.stack_names", italian = spelled(&[]), english = spelled(&ENGLISH_NAMES))
    }

    /// What becomes of the letters in [`CHANGES`]. Those whose image is ε are said to be deleted.
    fn changes(&self) -> Text {
        let (mut replaced, mut deleted) = (Vec::new(), Vec::new());
        for (parameter, image) in self.translation.parameters() {
            let own = (self.translation.family.name, parameter.name);
            let Some(&(.., place)) = CHANGES.iter().find(|c| (c.0, c.1) == own) else { continue };
            let (list, verb) = match image {
                "" => (&mut deleted, "delete"),
                _ => (&mut replaced, "replace"),
            };
            let key = format!("translation.{verb}_{place}");
            list.push(say!(key, letter = word(&parameter.name[..1]), image = word(image)));
        }
        let clause = |key, letters: Vec<Text>| {
            (!letters.is_empty()).then(|| say!(key, letters = Text::series(letters)))
        };
        match (clause("translation.replacing", replaced), clause("translation.deleting", deleted)) {
            (Some(replacing), Some(deleting)) => {
                say!(
                    "translation.replacing_and_deleting",
                    replacing = replacing,
                    deleting = deleting
                )
            }
            (replacing, deleting) => replacing.or(deleting).unwrap_or_default(),
        }
    }
}
