//! The text of an answer: a line `key: value` for each short field, and a block of lines for each long one.

use super::Field;
use super::signs::squash;
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::{Fragment, Settings, Source};
use crate::theory::Limit;
use std::ops::Range;

const SIZE: Limit = Limit { max: 64 * 1024, what: "bytes in an answer" };

/// The other names that people give a field.
const NAMES: &[(&str, &[&str])] = &[
    ("accepted", &["accettata", "accetta", "accepts"]),
    ("accepting", &["finali", "final"]),
    ("action", &["azione"]),
    ("ambiguous", &["ambigua"]),
    ("backedges", &["archiallindietro", "back"]),
    ("class", &["classe"]),
    ("classes", &["classi"]),
    ("code", &["codice"]),
    ("color", &["colour", "colore"]),
    ("conflict", &["conflitto", "conflicts", "conflitti"]),
    ("df", &["domfront", "frontier", "frontiera"]),
    ("edges", &["archi"]),
    ("grammar", &["grammatica"]),
    ("guide", &["guida"]),
    ("leftmost", &["sinistra"]),
    ("minimal", &["minimo"]),
    ("nullable", &["annullabili", "null"]),
    ("number", &["numero"]),
    ("postfix", &["postfissa"]),
    ("reducible", &["riducibile"]),
    ("reductions", &["riduzioni"]),
    ("rightmost", &["destra"]),
    ("sets", &["insiemi"]),
    ("spilled", &["spill"]),
    ("states", &["stati"]),
    ("subset", &["sottoinsieme"]),
    ("value", &["valore"]),
    ("word", &["parola", "stringa"]),
];

/// What was typed for one field: some stretches of the whole answer, so that errors have their place.
#[derive(Debug, Clone)]
pub struct Typed<'a> {
    text: &'a str,
    /// In the order of the text.
    spans: Vec<Range<usize>>,
}

impl<'a> Typed<'a> {
    /// The text of a field that was typed by itself.
    pub fn whole(text: &'a str) -> Result<Self> {
        SIZE.check(text.len())?;
        Ok(Self { text, spans: std::iter::once(0..text.len()).collect() })
    }

    pub(super) fn nothing() -> Self {
        Self { text: "", spans: Vec::new() }
    }

    /// The trimmed lines that are neither empty nor comments.
    pub fn lines(&self) -> impl Iterator<Item = Fragment<'a>> {
        let spans = self.spans.iter().map(|span| Fragment::new(self.text).slice(span.clone()));
        spans
            .flat_map(|span| span.pieces(|c| c == '\n'))
            .filter(|line| !line.is_empty() && !is_comment(line))
    }

    /// The one line of a short field, which may be empty.
    pub fn line(&self) -> Result<Fragment<'a>> {
        let mut lines = self.lines();
        let end = self.spans.first().map_or(0, |span| span.end);
        match (lines.next(), lines.next()) {
            (Some(first), Some(second)) if *first != *second => Err(second
                .error("this is a second answer to the same question")
                .hint("keep one of the two")),
            (first, _) => Ok(first.unwrap_or(Fragment::new(self.text).slice(end..end))),
        }
    }

    /// The whole answer with all but this field blanked out.
    pub fn alone(&self) -> String {
        let blank = |byte| if byte == b'\n' { '\n' } else { ' ' };
        let mut alone = String::new();
        for span in &self.spans {
            alone.extend(self.text[alone.len()..span.start].bytes().map(blank));
            alone += &self.text[span.clone()];
        }
        alone.extend(self.text[alone.len()..].bytes().map(blank));
        alone
    }

    /// Reads a block in the notation of an instance, whose settings are `keys`.
    pub fn read<T>(
        &self,
        keys: &[&str],
        defaults: &[(&str, &str)],
        read: impl FnOnce(&Source) -> Result<T>,
    ) -> Result<T> {
        let defaults = defaults.iter().map(|&(key, value)| (key.to_owned(), value.to_owned()));
        let (text, none, defaults) = (self.alone(), Settings::new(), defaults.collect());
        read(&Source::parse(&text, keys)?.between(&none, &defaults))
    }
}

fn is_comment(line: &str) -> bool {
    line.starts_with("# ") || line.starts_with("//")
}

/// A key in one spelling: its name in lower case and in English, and its argument squashed.
fn normal(key: &str) -> String {
    let (name, argument) = key.split_at(key.find(['(', '[']).unwrap_or(key.len()));
    let name = name.to_lowercase().replace([' ', '-', '_', '\''], "");
    let name = NAMES.iter().find(|names| names.1.contains(&&*name)).map_or(&*name, |names| names.0);
    let argument = squash(argument);
    let inside =
        argument.get(1..).and_then(|rest| rest.strip_suffix([')', ']'])).unwrap_or(&argument);
    // `LL(1)` is `ll1`, and `E[2]` is `E2`.
    format!(
        "{name}{}{inside}",
        if ["ll", "lr", "slr", "lalr", "elr", "ell", "e"].contains(&name) { "" } else { " " }
    )
    .trim_end()
    .to_owned()
}

/// What `text` gives each field.
pub fn split<'a>(text: &'a str, fields: &[Field]) -> Result<Vec<Option<Typed<'a>>>> {
    SIZE.check(text.len())?;
    let keys: Vec<String> = fields.iter().map(|field| normal(&field.key)).collect();
    let find = |key: &str| {
        let key = normal(key);
        keys.iter()
            .position(|own| *own == key)
            .or_else(|| keys.iter().position(|own| *own == key.replace('⊣', "$")))
    };
    let mut typed: Vec<Option<Typed>> = vec![None; fields.len()];
    let only = (fields.len() == 1).then_some(0);
    // Lines with no key are the main block, even if some optional working comes before it.
    let main = fields.iter().position(|field| field.is_block() && !field.is_working);
    let mut block = main.or(fields.iter().position(Field::is_block)).or(only);
    for line in
        Fragment::new(text).pieces(|c| c == '\n').filter(|l| !l.is_empty() && !is_comment(l))
    {
        let mut separators = line.match_indices([':', '=']).map(|found| found.0).take(8);
        let keyed =
            separators.find_map(|at| Some((find(&line[..at])?, line.slice(at + 1..).trimmed())));
        block = keyed.map(|keyed| keyed.0).filter(|&index| fields[index].is_block()).or(block);
        let Some((index, value)) = keyed.or(block.map(|index| (index, line))) else {
            return Err(stray(line, fields));
        };
        let start = value.as_ptr().addr() - text.as_ptr().addr();
        typed[index]
            .get_or_insert(Typed { text, spans: Vec::new() })
            .spans
            .push(start..start + value.len());
    }
    Ok(typed)
}

fn stray(line: Fragment, fields: &[Field]) -> Diagnostic {
    let keys = fields.iter().map(|field| &field.key);
    match line.around(":").or_else(|| line.around("=")) {
        Some((key, _)) => Diagnostic::unknown("part of the answer", &key, keys).at(key.origin()),
        None => {
            let first = keys.take(1).map(|key| format!("`{key}: ...`")).collect::<String>();
            line.error("this line does not say what it answers")
                .hint(format!("write it as {first}"))
        }
    }
}

/// The key's answer, as [`split`] reads it.
pub fn write(fields: &[Field]) -> String {
    let (blocks, lines): (Vec<&Field>, Vec<&Field>) =
        fields.iter().filter(|f| !f.is_blank()).partition(|f| f.is_block());
    let has_several = fields.iter().filter(|field| field.is_block()).count() > 1;
    let line =
        |field: &Field| format!("{}: {}", field.key, field.model).trim_end().to_owned() + "\n";
    let block = |field: &Field| {
        let heading = if has_several { format!("{}:\n", field.key) } else { String::new() };
        format!("{heading}{}\n", field.model.trim_end())
    };
    lines.into_iter().map(line).chain(blocks.into_iter().map(block)).collect()
}
