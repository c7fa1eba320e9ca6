//! What a student types for a pilot: its m-states, the verdicts, and the prospect and guide sets.

use super::{KIND, Parser};
use crate::answer::{Field, Notation, Numbered, NumberedState};
use crate::document::{Text, say};
use crate::exercise::parsing::net::{branch_name, state_name};
use crate::theory::grammar::Terminal;
use crate::theory::net::Branch;
use crate::theory::net::analysis::Terminals;
use crate::theory::net::pilot::Cause;

impl Parser {
    pub(super) fn typed_fields(&self) -> Vec<Field<'_>> {
        let (net, pilot) = (&self.given.net, &self.pilot);
        let name = |terminal: Terminal| net.symbols.name(terminal).to_owned();
        let names = |set: Terminals| Vec::from_iter(set.iter().map(name));
        let lookaheads = Vec::from_iter((0..=net.symbols.end().0).map(Terminal).map(name));
        let states = pilot.m_states.iter().map(|m_state| NumberedState {
            arcs: m_state
                .arcs
                .iter()
                .map(|&(on, to)| (net.symbols.name(on).to_owned(), to))
                .collect(),
            items: m_state
                .candidates
                .iter()
                .map(|&(state, set)| (state_name(net, state), Some(names(set))))
                .collect(),
            actions: Vec::new(),
        });
        let graph = Numbered {
            states: states.collect(),
            productions: Vec::new(),
            lookaheads: lookaheads.clone(),
        };
        let class = |key, class, holds| {
            Field::flag(key, say!("check.in_class", class = Text::plain(class)), holds).weighing(2)
        };
        let kinds = Cause::KINDS.into_iter().filter(|kind| pilot.has(kind));
        let mut fields = vec![
            Field::count("states", say!("check.states"), pilot.m_states.len())
                .of(&["pilot"])
                .supplementary(),
            Field::states("pilot", KIND.say("typed_pilot"), graph, Notation::Pilot).of(&["pilot"]),
            class("elr1", "ELR(1)", pilot.is_elr1()).of(&["elr1"]),
            Field::set("conflicts", KIND.say("typed_conflicts"), kinds, Cause::KINDS)
                .of(&["elr1"])
                .supplementary(),
            Field::flag("stp", KIND.say("typed_stp"), pilot.multiple.is_empty()).of(&["stp"]),
        ];
        fields.extend(self.asked_guides().map(|(state, branch, set)| {
            let (key, place) = (
                if branch == Branch::Exit { "prospect" } else { "guide" },
                branch_name(net, state, branch),
            );
            let label = say!(format!("elr1.typed_{key}"), place = Text::code(&place));
            Field::set(format!("{key}({place})"), label, names(set), lookaheads.clone())
                .of(&["ell1"])
                .supplementary()
        }));
        fields.push(class("ell1", "ELL(1)", self.is_ell1).of(&["ell1"]));
        fields
    }
}
