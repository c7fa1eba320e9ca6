//! Reading the transitions, items and actions that a student gives the states of an LR automaton.

use super::Typed;
use super::signs::{canonical_spelling, is_nothing};
use crate::diagnostic::Result;
use crate::notation::Fragment;
use std::collections::BTreeMap;

/// What the student says of one state.
#[derive(Default)]
pub struct TypedState<'a> {
    pub arcs: Vec<(Fragment<'a>, String)>,
    pub items: Vec<Fragment<'a>>,
    pub actions: Vec<(String, Fragment<'a>)>,
}

/// `I3`, `I_3`, `J3`, `s3` and `3` are one state.
fn state_name(text: &str) -> Option<String> {
    let name = canonical_spelling(text).replace('_', "");
    let number =
        name.strip_prefix(char::is_alphabetic).filter(|rest| rest.parse::<usize>().is_ok());
    let name = number.unwrap_or(&name);
    (!name.is_empty()
        && name.chars().all(char::is_alphanumeric)
        && text.split_whitespace().count() == 1)
        .then(|| name.to_owned())
}

/// `name(state, symbol): value`, or the same with brackets or `=`.
fn cell<'a>(line: Fragment<'a>, names: &[&str]) -> Option<(String, Fragment<'a>, Fragment<'a>)> {
    let open =
        line.find(['(', '[']).filter(|&at| names.contains(&&*line[..at].trim().to_lowercase()))?;
    let (state, rest) = line.slice(open + 1..).around(",")?;
    let closes = rest.match_indices([')', ']']).map(|found| found.0).filter(|&at| at > 0);
    let value = |at: usize| {
        Some((at, rest.part(rest.as_str()[at + 1..].trim_start().strip_prefix([':', '='])?)))
    };
    let (close, value) = closes.filter_map(value).next()?;
    Some((state_name(&state)?, rest.slice(..close).trimmed(), value.trimmed()))
}

pub fn read<'a>(typed: &Typed<'a>) -> Result<BTreeMap<String, TypedState<'a>>> {
    let (mut states, mut current) = (BTreeMap::<String, TypedState>::new(), None);
    for line in typed.lines() {
        let words: Vec<Fragment> = line.words().collect();
        let arc = match (cell(line, &["goto", "δ"]), &words[..]) {
            (Some((from, symbol, to)), _) => state_name(&to).map(|to| (from, symbol, to)),
            (None, [from, symbol, to])
                if !["->", "→", "=", ":"].contains(&symbol.as_str())
                    || from.parse::<usize>().is_ok() && to.parse::<usize>().is_ok() =>
            {
                let bare = symbol
                    .as_str()
                    .strip_suffix("->")
                    .map(|rest| rest.trim_start_matches('-').trim_end_matches('-'));
                let symbol =
                    bare.filter(|bare| !bare.is_empty()).map_or(*symbol, |bare| symbol.part(bare));
                state_name(from).zip(state_name(to)).map(|(from, to)| (from, symbol, to))
            }
            _ => None,
        };
        let heading = line
            .around(":")
            .or_else(|| line.around("="))
            .and_then(|(name, rest)| Some((state_name(&name)?, rest)));
        if let Some((from, symbol, to)) = arc {
            states.entry(to.clone()).or_default();
            states.entry(from).or_default().arcs.push((symbol, to));
        } else if let Some((state, terminal, actions)) = cell(line, &["action", "azione"]) {
            states.entry(state).or_default().actions.push((terminal.to_string(), actions));
        } else if let Some((state, items)) = heading.filter(|_| !line.contains("::=")) {
            states
                .entry(current.insert(state).clone())
                .or_default()
                .items
                .extend((!is_nothing(&items)).then_some(items));
        } else if let Some(state) = &current {
            states.entry(state.clone()).or_default().items.push(line);
        } else {
            let hint = "write a transition as `0 a 1`, the items of a state under `I1:`, and a cell as `action(1, a): s2`";
            return Err(line.error("this is no transition, item or action").hint(hint));
        }
    }
    Ok(states)
}
