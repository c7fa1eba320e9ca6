//! The states of an LR automaton, whatever their numbering: transitions, items and actions.
//!
//! The transitions must be given, since they tell which state is which. The items and the actions
//! of a state are checked only if the student gives some.

use super::compare::compare_sets;
use super::items::Items;
use super::lists::{members, phrases};
use super::signs::canonical_spelling;
use super::typed_state::{TypedState, read};
use super::{Entry, Field, Mistake, Notation, Numbered, Typed, Verdict};
use crate::diagnostic::Result;
use crate::document::{Text, say};
use crate::notation::Fragment;
use std::collections::{BTreeMap, BTreeSet};

/// The most states that are tried as the initial one.
const MOST_ROOTS: usize = 4;

impl Numbered {
    /// The first terminal on which the typed actions differ from those of `state`, and how.
    fn compare_actions(
        &self,
        typed: &[(String, Fragment)],
        state: usize,
    ) -> Result<Option<(String, Mistake)>> {
        for terminal in &self.lookaheads {
            let cell = self.states[state].actions.iter().filter(|cell| cell.0 == *terminal);
            let expected = Vec::from_iter(
                cell.flat_map(|cell| &cell.1).map(|&action| self.action_text(action)),
            );
            let cells =
                typed.iter().filter(|cell| members(&cell.0, &self.lookaheads) == [&**terminal]);
            let text = Vec::from_iter(cells.map(|cell| cell.1.as_str())).join("\n");
            let own = phrases(&Typed::whole(&text)?, &expected, &|action| self.action(action));
            if let Some(mistake) = compare_sets(&own, &expected, |action| self.action(action)) {
                return Ok(Some((terminal.clone(), mistake)));
            }
        }
        Ok(None)
    }

    fn judge(&self, given: &BTreeMap<String, TypedState>) -> Result<Verdict> {
        let arcs = given.values().flat_map(|state| &state.arcs);
        let (entered, items) = (BTreeSet::from_iter(arcs.map(|arc| &arc.1)), Items::of(self));
        // The initial state is the one that no transition enters. A wrong transition can hide it or
        // make another look initial, so every candidate is tried and the best verdict counts.
        let mut roots =
            Vec::from_iter(given.keys().filter(|name| *name == "0" || !entered.contains(name)));
        roots.truncate(MOST_ROOTS);
        let verdicts = roots.into_iter().rev().map(|root| self.judge_from(root, given, &items));
        let credit =
            |verdict: &Verdict| verdict.mistake.as_ref().map_or(100, |mistake| mistake.credit);
        let best = verdicts.collect::<Result<Vec<_>>>()?.into_iter().max_by_key(credit);
        Ok(best.unwrap_or_else(|| Verdict::wrong(say!("check.no_initial"))))
    }

    /// Walks the student's automaton and the key's side by side, breadth first, pairing each of the
    /// student's states with one of the key's. A mistake in items or transitions ends the walk. One
    /// in the actions is reported only if the automaton itself is right.
    fn judge_from(
        &self,
        initial: &String,
        given: &BTreeMap<String, TypedState>,
        items: &Items,
    ) -> Result<Verdict> {
        let (mut walk, mut action_mistake) = (vec![(initial, 0)], None);
        for done in 0.. {
            let Some(&(name, state)) = walk.get(done) else { break };
            let fault = |credit: usize, hint: Text, cell: String| {
                let hint = say!("check.in_state", state = Text::code(name), hint = hint);
                Mistake::partly(credit, 2 * self.states.len(), hint).in_cell(cell)
            };
            let (own, model) = (&given[name], &self.states[state]);
            if let Some(mistake) =
                items.compare(&own.items, state).filter(|_| !own.items.is_empty())
            {
                return Ok(fault(done, mistake.hint, name.clone()).into());
            }
            let symbols = Vec::from_iter(own.arcs.iter().map(|arc| arc.0.to_string()));
            if let Some(mistake) = compare_sets(
                &symbols,
                &Vec::from_iter(model.arcs.iter().map(|arc| arc.0.clone())),
                canonical_spelling,
            ) {
                return Ok(fault(
                    done,
                    say!("check.transitions", hint = mistake.hint),
                    name.clone(),
                )
                .into());
            }
            for (symbol, target) in &own.arcs {
                let to = model
                    .arcs
                    .iter()
                    .find(|arc| canonical_spelling(&arc.0) == canonical_spelling(symbol))
                    .map_or(0, |arc| arc.1);
                let key = match walk.iter().find(|pair| pair.0 == target || pair.1 == to) {
                    None => {
                        walk.push((target, to));
                        continue;
                    }
                    Some(&pair) if pair == (target, to) => continue,
                    Some(pair) if pair.0 == target => "check.other_target",
                    Some(_) => "check.known_target",
                };
                return Ok(fault(
                    done,
                    say!(key, symbol = Text::code(symbol.as_str())),
                    format!("{name}, {symbol}"),
                )
                .into());
            }
            if let Some((terminal, mistake)) =
                self.compare_actions(&own.actions, state)?.filter(|_| !own.actions.is_empty())
            {
                let hint =
                    say!("check.actions", symbol = Text::code(&terminal), hint = mistake.hint);
                action_mistake = action_mistake.or(Some(fault(
                    self.states.len() + done,
                    hint,
                    format!("{name}, {terminal}"),
                )));
            }
        }
        let stray = given.keys().find(|name| walk.iter().all(|pair| pair.0 != *name));
        let stray = stray.map(|name| {
            Mistake::new(60, say!("check.unreached", state = Text::code(name))).in_cell(name)
        });
        let is_partial = given.values().any(|state| {
            state.items.is_empty() || state.actions.is_empty() && !self.productions.is_empty()
        });
        Ok(Verdict {
            mistake: stray.or(action_mistake),
            caveat: is_partial.then(|| say!("check.states_partial")),
        })
    }
}

impl Field<'_> {
    pub fn states(
        key: impl Into<String>,
        label: impl Into<Text>,
        model: Numbered,
        notation: Notation,
    ) -> Self {
        Self::new(key, label, Entry::Block(notation), model.write(), move |typed| {
            model.judge(&read(typed)?)
        })
    }

    /// The items of one state of `model`.
    pub fn items(
        key: impl Into<String>,
        label: impl Into<Text>,
        model: Numbered,
        state: usize,
    ) -> Self {
        let text = Numbered::item_lines(&model.states[state]).join("\n");
        Self::new(key, label, Entry::Block(Notation::Items), text, move |typed| {
            Ok(Items::of(&model).compare(&Vec::from_iter(typed.lines()), state).into())
        })
    }
}
