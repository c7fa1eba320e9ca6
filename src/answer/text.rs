//! The text of a whole answer: a line `key: value` for each short field, and a block of lines for
//! each long one.

use super::Field;
use super::signs::canonical_spelling;
use super::typed::{SIZE, Typed, is_comment};
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::Fragment;

/// The other names that people give a field.
const SYNONYMS: &[(&str, &[&str])] = &[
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

/// The canonical spelling of a key: its name in lower case and in English, and its argument with no
/// spaces or brackets.
fn canonical_key(key: &str) -> String {
    let (name, argument) = key.split_at(key.find(['(', '[']).unwrap_or(key.len()));
    let name = name.to_lowercase().replace([' ', '-', '_', '\''], "");
    let name =
        SYNONYMS.iter().find(|names| names.1.contains(&&*name)).map_or(&*name, |names| names.0);
    let argument = canonical_spelling(argument);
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

/// Divides `text` among the fields. The entry of a field that it does not answer is None.
pub fn split<'a>(text: &'a str, fields: &[Field]) -> Result<Vec<Option<Typed<'a>>>> {
    SIZE.check(text.len())?;
    let keys: Vec<String> = fields.iter().map(|field| canonical_key(&field.key)).collect();
    let find = |key: &str| {
        let key = canonical_key(key);
        keys.iter()
            .position(|own| *own == key)
            .or_else(|| keys.iter().position(|own| *own == key.replace('⊣', "$")))
    };
    let mut typed: Vec<Option<Typed>> = vec![None; fields.len()];
    let only = (fields.len() == 1).then_some(0);
    // Lines with no key are the main block, even if some optional working comes before it.
    let main = fields.iter().position(|field| field.is_block() && !field.is_intermediate);
    let mut block = main.or(fields.iter().position(Field::is_block)).or(only);
    for line in
        Fragment::new(text).pieces(|c| c == '\n').filter(|l| !l.is_empty() && !is_comment(l))
    {
        let mut separators = line.match_indices([':', '=']).map(|found| found.0).take(8);
        let keyed =
            separators.find_map(|at| Some((find(&line[..at])?, line.slice(at + 1..).trimmed())));
        block = keyed.map(|keyed| keyed.0).filter(|&index| fields[index].is_block()).or(block);
        let Some((index, value)) = keyed.or(block.map(|index| (index, line))) else {
            return Err(stray_line_error(line, fields));
        };
        typed[index].get_or_insert(Typed::none_of(text)).add(value.as_str());
    }
    Ok(typed)
}

/// The error for a line that belongs to no field.
fn stray_line_error(line: Fragment, fields: &[Field]) -> Diagnostic {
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

/// The correct answer, in the form that [`split`] reads.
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
