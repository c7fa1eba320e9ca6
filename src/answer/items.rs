//! The items of a state of an LR automaton, however they are typed.

use super::compare::compare_sets;
use super::lists::members;
use super::signs::canonical_spelling;
use super::{Mistake, Numbered};
use crate::notation::Fragment;
use std::collections::BTreeMap;

const BEFORE_LOOKAHEADS: [char; 2] = [',', '{'];

/// The items of the key, indexed so that they can be recognised in a typed text.
pub struct Items<'a> {
    model: &'a Numbered,
    /// Each core by its [`spelled`] form.
    cores: BTreeMap<String, &'a String>,
    has_lookaheads: bool,
    /// The most commas and braces that a core has as terminals.
    most_signs: usize,
}

fn spelled(core: &str) -> String {
    let core = canonical_spelling(core).replace('_', "");
    if core.contains('•') { core } else { core.replacen('.', "•", 1) }
}

impl<'a> Items<'a> {
    pub fn of(model: &'a Numbered) -> Self {
        let items = || model.states.iter().flat_map(|state| &state.items);
        let signs = items().map(|item| item.0.matches(BEFORE_LOOKAHEADS).count());
        Self {
            model,
            // Of two cores that are spelled alike, the first counts.
            cores: items().rev().map(|item| (spelled(&item.0), &item.0)).collect(),
            has_lookaheads: items().any(|item| item.1.is_some()),
            most_signs: signs.max().unwrap_or(0),
        }
    }

    /// Reads a typed item as its core, followed by `core, a` for each lookahead a, in the key's
    /// spelling. A text that is no item of the key comes back unchanged.
    fn read(&self, text: &str) -> Vec<String> {
        let known = |core: &str| self.cores.get(&spelled(core)).copied();
        let enclosed =
            text.strip_prefix(['[', '⟨', '<']).and_then(|rest| rest.strip_suffix([']', '⟩', '>']));
        for text in [Some(text), enclosed].into_iter().flatten() {
            if let Some(core) = known(text).filter(|_| !self.has_lookaheads) {
                return vec![core.clone()];
            }
            let ends = text.match_indices(BEFORE_LOOKAHEADS).take(self.most_signs + 1);
            if let Some((core, at)) =
                ends.filter_map(|(at, _)| Some((known(&text[..at])?, at))).last()
            {
                let typed = text[at..].strip_prefix(',').unwrap_or(&text[at..]);
                let typed = if self.model.lookaheads.iter().any(|t| t == "/") {
                    typed.to_owned()
                } else {
                    typed.replace('/', " ")
                };
                let lookaheads = members(&typed, &self.model.lookaheads)
                    .into_iter()
                    .map(|t| format!("{core}, {t}"));
                return [core.clone()].into_iter().chain(lookaheads).collect();
            }
        }
        vec![text.to_owned()]
    }

    pub fn compare(&self, typed: &[Fragment], state: usize) -> Option<Mistake> {
        let has_semicolon = self.model.lookaheads.iter().any(|terminal| terminal == ";");
        let own = typed.iter().flat_map(|line| line.pieces(move |c| c == ';' && !has_semicolon));
        let own = own
            .flat_map(candidates)
            .filter(|item| !item.is_empty())
            .flat_map(|item| self.read(&item));
        let expected = Numbered::item_lines(&self.model.states[state]);
        compare_sets(
            &Vec::from_iter(own),
            &Vec::from_iter(expected.iter().flat_map(|item| self.read(item))),
            str::to_owned,
        )
    }
}

/// Splits a line such as `<0_S, a> <1_A, b>` into its candidates. Any other line stays whole.
fn candidates(line: Fragment) -> Vec<Fragment> {
    let (open, close) = if line.starts_with('⟨') { ('⟨', '⟩') } else { ('<', '>') };
    let is_next = |&at: &usize| {
        line.starts_with(open) && line[..at].trim_end_matches([' ', ',']).ends_with(close)
    };
    let cuts = Vec::from_iter(
        [0].into_iter()
            .chain(line.match_indices(open).map(|found| found.0).filter(is_next))
            .chain([line.len()]),
    );
    cuts.windows(2)
        .map(|cut| {
            if cuts.len() > 2 {
                line.part(line.as_str()[cut[0]..cut[1]].trim_end_matches([' ', ',']))
            } else {
                line
            }
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::answer::NumberedState;

    #[test]
    fn a_comma_of_the_core_is_told_from_any_number_before_lookaheads() {
        let item = |core: &str| (core.to_owned(), Some(vec!["a".to_owned()]));
        let items = vec![item("L -> L •"), item("L -> L • , a")];
        let model = Numbered {
            states: vec![NumberedState { items, ..NumberedState::default() }],
            lookaheads: vec!["a".to_owned(), ",".to_owned()],
            ..Numbered::default()
        };
        let items = Items::of(&model);
        assert_eq!(items.read("[L → L., a]"), ["L -> L •", "L -> L •, a"]);
        assert_eq!(items.read("L -> L . , a, {a}"), ["L -> L • , a", "L -> L • , a, a"]);
        let commas = "a,".repeat(30_000);
        assert_eq!(items.read(&commas), [commas]);
    }
}
