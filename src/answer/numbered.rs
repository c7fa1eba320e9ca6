//! The key's LR automaton as a student would type it, and the canonical spelling of its actions.

use super::lists::write_set;
use super::signs::canonical_spelling;

/// The key's automaton, with its initial state first.
#[derive(Debug, Clone, Default)]
pub struct Numbered {
    pub states: Vec<NumberedState>,
    /// The productions of the grammar by number. Empty unless the states have actions.
    pub productions: Vec<String>,
    /// The terminals and the end of the input.
    pub lookaheads: Vec<String>,
}

#[derive(Debug, Clone, Default)]
pub struct NumberedState {
    pub arcs: Vec<(String, usize)>,
    /// The core of each item, with its lookaheads if the method has them.
    pub items: Vec<(String, Option<Vec<String>>)>,
    pub actions: Vec<(String, Vec<Action>)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Shift,
    Accept,
    Reduce(usize),
}

impl Numbered {
    pub fn action_text(&self, action: Action) -> String {
        match action {
            Action::Shift => "shift".to_owned(),
            Action::Accept => "accept".to_owned(),
            Action::Reduce(number) => format!("reduce {}", self.productions[number]),
        }
    }

    /// The canonical spelling of an action: `s4` is `shift`, `acc` is `accept`, and `r2`,
    /// `reduce A -> a` and `A -> a` are all the production.
    pub fn action(&self, text: &str) -> String {
        let is_number = |rest: &str| {
            rest.trim().trim_start_matches(['I', 'i']).chars().all(|c| c.is_ascii_digit())
        };
        let after = |names: &[&str]| {
            names.iter().find_map(|name| {
                text.get(..name.len())
                    .filter(|start| start.eq_ignore_ascii_case(name))
                    .map(|_| &text[name.len()..])
            })
        };
        if after(&["shift", "s"]).is_some_and(is_number) {
            return "shift".to_owned();
        } else if after(&["accettazione", "accetta", "accept", "acc"]).is_some_and(is_number) {
            return "accept".to_owned();
        }
        let rest = after(&["reduce", "riduzione", "riduci"])
            .or(after(&["r"]).filter(|r| is_number(r)))
            .unwrap_or(text);
        let numbered =
            rest.trim().parse().ok().and_then(|number: usize| self.productions.get(number));
        let production = canonical_spelling(numbered.map_or(rest, String::as_str));
        if self.productions.first().is_some_and(|first| canonical_spelling(first) == production) {
            "accept".to_owned()
        } else {
            production
        }
    }

    pub(super) fn item_lines(state: &NumberedState) -> Vec<String> {
        let line = |(core, lookaheads): &(String, Option<Vec<String>>)| match lookaheads {
            Some(lookaheads) => format!("{core}, {}", write_set(lookaheads)),
            None => core.clone(),
        };
        state.items.iter().map(line).collect()
    }

    pub(super) fn write(&self) -> String {
        let mut text = String::new();
        for (number, state) in self.states.iter().enumerate() {
            text += &format!("I{number}:\n");
            text.extend(Self::item_lines(state).iter().map(|item| format!("  {item}\n")));
            text.extend(state.arcs.iter().map(|(symbol, to)| format!("{number} {symbol} {to}\n")));
            for (terminal, actions) in &state.actions {
                text.extend(
                    actions.iter().map(|&a| {
                        format!("action({number}, {terminal}): {}\n", self.action_text(a))
                    }),
                );
            }
        }
        text
    }
}
