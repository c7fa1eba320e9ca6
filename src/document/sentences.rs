//! The sentences of a language, and putting text into it.
//!
//! A sentence may hold `{placeholders}`, `$formulas$` (see [`crate::formula::parse`]), `` `code` ``,
//! `**strong**` and `*emphasised*` words, and `~` for a space that does not break.

use super::{Inline, Run, Text};
use crate::diagnostic::{Diagnostic, Result};
use crate::formula::{self, Argument, Math};
use crate::templates::Templates;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::OnceLock;

/// A language in which sheets and keys are written.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub enum Language {
    /// Italian
    #[serde(rename = "it", alias = "italiano", alias = "italian")]
    #[cfg_attr(feature = "cli", value(name = "it"))]
    Italian,
    /// English
    #[serde(rename = "en", alias = "english", alias = "inglese")]
    #[cfg_attr(feature = "cli", value(name = "en"))]
    English,
}

impl Language {
    pub(crate) fn code(self) -> &'static str {
        match self {
            Self::Italian => "it",
            Self::English => "en",
        }
    }

    /// Whether `symbol` can be taken for a conjunction or a comma of the series that it is in.
    fn obscures_series(self, symbol: &str) -> bool {
        let (conjunctions, signs): (&[&str], _) = match self {
            // Between operators or brackets, "e" looks like their operand.
            Self::Italian => (&["e", "ed", "o", "od"], ",;:.+-*/%^<>=!?&|~()[]{}·×¬∧∨≤≥≠"),
            Self::English => (&["and", "or"], ",;:."),
        };
        let ends = [symbol.split(' ').next(), symbol.rsplit(' ').next()];
        ends.iter().flatten().any(|word| conjunctions.contains(word))
            || symbol.chars().all(|sign| signs.contains(sign))
    }
}

#[derive(Debug, Deserialize)]
#[serde(untagged, expecting = "a sentence, or its forms `one` and `other`")]
enum Sentence {
    Fixed(String),
    Counted { one: String, other: String },
}

/// Every sentence of one language, by `file.key`.
#[derive(Debug)]
pub struct Sentences {
    pub language: Language,
    files: BTreeMap<String, File>,
}

/// A built-in file and the user's over it. It is parsed when first needed, since `solve` needs few.
#[derive(Debug, Default)]
struct File {
    /// The path and the text of each.
    layers: Vec<(String, String)>,
    parsed: OnceLock<Result<BTreeMap<String, Sentence>>>,
}

type Arguments<'a> = [(&'static str, Text)];

impl File {
    fn sentences(&self) -> Result<&BTreeMap<String, Sentence>> {
        let parse = || {
            let layers = self.layers.iter().map(|(path, text)| crate::yaml::load(path, text));
            Ok(layers.collect::<Result<Vec<BTreeMap<_, _>>>>()?.into_iter().flatten().collect())
        };
        self.parsed.get_or_init(parse).as_ref().map_err(Clone::clone)
    }
}

impl Sentences {
    pub fn load(templates: &Templates, language: Language) -> Result<Self> {
        let mut files: BTreeMap<String, File> = BTreeMap::new();
        for (path, text) in templates.layers(&format!("sentences/{}", language.code())) {
            let name = path.rsplit('/').next().unwrap_or(path).trim_end_matches(".yaml");
            files.entry(name.to_owned()).or_default().layers.push((path.into(), text.into()));
        }
        // A fault in a user's file is told at once, whether or not this run would meet it.
        for file in files.values().filter(|file| file.layers.len() > 1) {
            file.sentences()?;
        }
        Ok(Self { language, files })
    }

    /// The keys within one file.
    pub fn keys(&self, file: &str) -> Result<Vec<&str>> {
        let sentences = self.files.get(file).map(File::sentences).transpose()?;
        Ok(sentences.into_iter().flat_map(BTreeMap::keys).map(String::as_str).collect())
    }

    /// Every `file.key`.
    #[cfg(test)]
    pub fn all_keys(&self) -> Vec<String> {
        let of =
            |file| self.keys(file).unwrap().into_iter().map(move |key| format!("{file}.{key}"));
        self.files.keys().map(String::as_str).flat_map(of).collect()
    }

    /// The runs of `text` in this language.
    pub fn resolve<'a>(&self, text: &'a Text) -> Result<Cow<'a, [Run]>> {
        // Most cells of tables are one formula.
        if let [Inline::Run(run)] = &text.0[..] {
            return Ok(Cow::Borrowed(std::slice::from_ref(run)));
        }
        let mut runs = Vec::new();
        self.append(text, &mut runs)?;
        Ok(runs.into())
    }

    fn append(&self, text: &Text, runs: &mut Vec<Run>) -> Result<()> {
        for inline in &text.0 {
            match inline {
                Inline::Run(run) => runs.push(run.clone()),
                Inline::Number(number) => runs.push(Run::Plain(number.to_string())),
                Inline::Strong(text) => runs.push(Run::Strong(self.resolve(text)?.into_owned())),
                Inline::Sentence { key, arguments } => self.sentence(key, arguments, runs)?,
                Inline::Series(members) => self.series(members, runs)?,
            }
        }
        Ok(())
    }

    /// "a, b and c". If a symbol could be misread beside the conjunction, as in the Italian "c e e"
    /// or "+ e -", all the symbols are put in quotes.
    fn series(&self, members: &[Text], runs: &mut Vec<Run>) -> Result<()> {
        let symbols = Vec::from_iter(members.iter().map(as_symbol));
        let needs_quotes = members.len() > 1
            && symbols.iter().flatten().any(|symbol| self.language.obscures_series(symbol));
        for (index, (member, symbol)) in members.iter().zip(&symbols).enumerate() {
            if index > 0 && index + 1 == members.len() {
                self.sentence("common.and", &[], runs)?;
            } else if index > 0 {
                runs.push(Run::Plain(", ".to_owned()));
            }
            match needs_quotes && symbol.is_some() {
                true => self.sentence("common.quoted", &[("symbol", member.clone())], runs)?,
                false => self.append(member, runs)?,
            }
        }
        Ok(())
    }

    fn sentence(&self, key: &str, arguments: &Arguments, runs: &mut Vec<Run>) -> Result<()> {
        let is_one =
            |(name, text): &(&str, Text)| *name == "n" && matches!(text.0[..], [Inline::Number(1)]);
        let (file, name) = key.split_once('.').unwrap_or_default();
        let sentences = self.files.get(file).map(File::sentences).transpose()?;
        let pattern = match sentences.and_then(|sentences| sentences.get(name)) {
            Some(Sentence::Fixed(pattern)) => pattern,
            Some(Sentence::Counted { one, .. }) if arguments.iter().any(is_one) => one,
            Some(Sentence::Counted { other, .. }) => other,
            None => {
                let code = self.language.code();
                return Err(Diagnostic::failure(format!("no sentence `{key}` in `{code}`")));
            }
        };
        self.markup(pattern, arguments, runs).map_err(|e| e.about(format!("sentence `{key}`")))
    }

    fn markup(&self, mut rest: &str, arguments: &Arguments, runs: &mut Vec<Run>) -> Result<()> {
        let unknown =
            |name: &str| Diagnostic::unknown("placeholder", name, arguments.iter().map(|a| a.0));
        let find = |name: &str| arguments.iter().find(|a| a.0 == name).map(|a| &a.1);
        let plain = |text: &str| match text.contains(['~', '\'']) {
            true => Run::Plain(text.replace('~', "\u{a0}").replace('\'', "’")),
            false => Run::Plain(text.to_owned()),
        };
        while let Some(start) = rest.find(['{', '$', '`', '*']) {
            runs.extend((start > 0).then(|| plain(&rest[..start])));
            let open = if rest[start..].starts_with("**") { "**" } else { &rest[start..=start] };
            let close = if open == "{" { "}" } else { open };
            let Some((inside, after)) = rest[start + open.len()..].split_once(close) else {
                return Err(Diagnostic::new(format!("`{open}` is never closed"))
                    .hint(format!("add the closing `{close}`")));
            };
            match open {
                "{" => self.append(find(inside).ok_or_else(|| unknown(inside))?, runs)?,
                "$" => {
                    let math = formula::parse(inside, &mut |name| find(name).and_then(as_math));
                    runs.push(Run::Math(math.map_err(|name| unknown(&name))?));
                }
                "`" => runs.push(Run::Code(inside.to_owned())),
                _ => {
                    let mut inner = Vec::new();
                    self.markup(inside, arguments, &mut inner)?;
                    runs.push(if open == "*" { Run::Emphasis(inner) } else { Run::Strong(inner) });
                }
            }
            rest = after;
        }
        runs.extend((!rest.is_empty()).then(|| plain(rest)));
        Ok(())
    }
}

/// A member of a series as it is typed, if it is one formula or one piece of code.
fn as_symbol(text: &Text) -> Option<String> {
    match &text.0[..] {
        [Inline::Run(Run::Math(math))] => Some(math.to_string()),
        [Inline::Run(Run::Code(code))] => Some(code.clone()),
        _ => None,
    }
}

/// An argument as it stands inside a formula, where only formulas and numbers can.
fn as_math(text: &Text) -> Option<Math> {
    text.0.iter().try_fold(Math::default(), |math, inline| match inline {
        Inline::Run(Run::Math(next)) => Some(math.then(next.clone())),
        Inline::Number(number) => Some(math.then(number.to_math())),
        _ => None,
    })
}

#[cfg(test)]
mod tests {
    use super::Language::{English, Italian};
    use super::*;
    use crate::document::Block;

    fn written(series: Text, language: Language) -> String {
        let sentences = Sentences::load(&Templates::default(), language).unwrap();
        let page = crate::render::terminal::blocks(&[Block::from(series)], &sentences).unwrap();
        page.trim().to_owned()
    }

    #[test]
    fn symbols_are_quoted_only_if_one_obscures_the_series() {
        for (terminals, language, expected) in [
            ("a b $", Italian, "a, b e $"),
            ("T E", Italian, "T e E"),
            ("e", Italian, "e"),
            ("c e", Italian, "«c» e «e»"),
            ("a o b", Italian, "«a», «o» e «b»"),
            ("+ -", Italian, "«+» e «-»"),
            ("( )", Italian, "«(» e «)»"),
            ("<= id", Italian, "«<=» e «id»"),
            ("or and", Italian, "or e and"),
            ("a e +", English, "a, e and +"),
            ("or and", English, "“or” and “and”"),
            (", a b", English, "“,”, “a” and “b”"),
        ] {
            let series = Text::series(terminals.split(' ').map(Math::terminal));
            assert_eq!(written(series, language), expected);
        }
        let mixed = written(Text::series([Text::plain("la virgola"), Text::code("*")]), Italian);
        assert!(mixed.starts_with("la virgola e «") && mixed.ends_with('»'), "{mixed}");
    }
}
