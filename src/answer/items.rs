//! The items of a state of an LR automaton, however they are typed.

use super::compare::compare_sets;
use super::lists::members;
use super::signs::squash;
use super::{Mistake, Numbered};
use crate::notation::Fragment;

impl Numbered {
    /// An item as typed, once for each of its lookaheads, spelled like those of the key.
    fn item(&self, text: &str) -> Vec<String> {
        let items = || self.states.iter().flat_map(|state| &state.items);
        let spelled = |core: &str| {
            let core = squash(core).replace('_', "");
            if core.contains('•') { core } else { core.replacen('.', "•", 1) }
        };
        let known =
            |core: &str| items().map(|item| &item.0).find(|own| spelled(own) == spelled(core));
        let enclosed =
            text.strip_prefix(['[', '⟨', '<']).and_then(|rest| rest.strip_suffix([']', '⟩', '>']));
        for text in [Some(text), enclosed].into_iter().flatten() {
            if let Some(core) = known(text).filter(|_| items().all(|item| item.1.is_none())) {
                return vec![core.clone()];
            }
            let commas = text.rmatch_indices([',', '{']).map(|found| found.0);
            if let Some((core, at)) = commas.filter_map(|at| Some((known(&text[..at])?, at))).next()
            {
                let typed = text[at..].strip_prefix(',').unwrap_or(&text[at..]);
                let typed = if self.lookaheads.iter().any(|t| t == "/") {
                    typed.to_owned()
                } else {
                    typed.replace('/', " ")
                };
                let lookaheads =
                    members(&typed, &self.lookaheads).into_iter().map(|t| format!("{core}, {t}"));
                return [core.clone()].into_iter().chain(lookaheads).collect();
            }
        }
        vec![text.to_owned()]
    }

    pub(super) fn compare_items(&self, typed: &[Fragment], state: usize) -> Option<Mistake> {
        let has_semicolon = self.lookaheads.iter().any(|terminal| terminal == ";");
        let own = typed.iter().flat_map(|line| line.pieces(move |c| c == ';' && !has_semicolon));
        let own = own
            .flat_map(candidates)
            .filter(|item| !item.is_empty())
            .flat_map(|item| self.item(&item));
        let expected = Self::item_lines(&self.states[state]);
        compare_sets(
            &Vec::from_iter(own),
            &Vec::from_iter(expected.iter().flat_map(|item| self.item(item))),
            str::to_owned,
        )
    }
}

/// The candidates of `<0_S, a> <1_A, b>`, or any other text whole.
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
