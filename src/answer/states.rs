//! The states of an LR automaton, whatever their numbering: transitions, items and actions.
//!
//! The transitions must be given, since they tell which state is which. The items and the actions
//! of a state are checked if it is given any.

use super::entries::compare_sets;
use super::signs::{members, squash, write_set};
use super::told::{Told, read};
use super::{Entry, Field, Mistake, Notation, Typed, Verdict};
use crate::diagnostic::Result;
use crate::document::{Text, say};
use crate::notation::Fragment;
use std::collections::BTreeMap;

const MOST_ROOTS: usize = 4;

/// The key's automaton, with its initial state first.
#[derive(Debug, Clone, Default)]
pub struct Numbered {
    pub states: Vec<NumberedState>,
    /// Those of the grammar by number, if the states have actions.
    pub productions: Vec<String>,
    /// The terminals and the end of the input.
    pub lookaheads: Vec<String>,
}

#[derive(Debug, Clone, Default)]
pub struct NumberedState {
    pub arcs: Vec<(String, usize)>,
    /// Each with its lookaheads, if the method has them.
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

    /// One spelling for `s4` and `shift`, for `acc`, and for `r2`, `reduce A -> a` and `A -> a`.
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
        let production = squash(numbered.map_or(rest, String::as_str));
        if self.productions.first().is_some_and(|first| squash(first) == production) {
            "accept".to_owned()
        } else {
            production
        }
    }

    fn item_lines(state: &NumberedState) -> Vec<String> {
        let line = |(core, lookaheads): &(String, Option<Vec<String>>)| match lookaheads {
            Some(lookaheads) => format!("{core}, {}", write_set(lookaheads)),
            None => core.clone(),
        };
        state.items.iter().map(line).collect()
    }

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

    fn compare_items(&self, typed: &[Fragment], state: usize) -> Option<Mistake> {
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
            let own = super::entries::phrases(&Typed::whole(&text)?, &expected, &|action| {
                self.action(action)
            });
            if let Some(mistake) = compare_sets(&own, &expected, |action| self.action(action)) {
                return Ok(Some((terminal.clone(), mistake)));
            }
        }
        Ok(None)
    }

    fn write(&self) -> String {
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

    fn judge(&self, told: &BTreeMap<String, Told>) -> Result<Verdict> {
        let is_entered =
            |name: &&String| told.values().flat_map(|state| &state.arcs).any(|arc| arc.1 == **name);
        // A wrong transition can enter the initial state or strand another, so each that may be it is tried.
        let mut roots =
            Vec::from_iter(told.keys().filter(|name| *name == "0" || !is_entered(name)));
        roots.truncate(MOST_ROOTS);
        let verdicts = roots.into_iter().rev().map(|root| self.judge_from(root, told));
        let credit =
            |verdict: &Verdict| verdict.mistake.as_ref().map_or(100, |mistake| mistake.credit);
        let best = verdicts.collect::<Result<Vec<_>>>()?.into_iter().max_by_key(credit);
        Ok(best.unwrap_or_else(|| Verdict::wrong(say!("check.no_initial"))))
    }

    fn judge_from(&self, initial: &String, told: &BTreeMap<String, Told>) -> Result<Verdict> {
        let (mut walk, mut later) = (vec![(initial, 0)], None);
        for done in 0.. {
            let Some(&(name, state)) = walk.get(done) else { break };
            let fault = |credit: usize, hint: Text, cell: String| {
                let hint = say!("check.in_state", state = Text::code(name), hint = hint);
                Mistake::partly(credit, 2 * self.states.len(), hint).in_cell(cell)
            };
            let (own, model) = (&told[name], &self.states[state]);
            if let Some(mistake) =
                self.compare_items(&own.items, state).filter(|_| !own.items.is_empty())
            {
                return Ok(fault(done, mistake.hint, name.clone()).into());
            }
            let symbols = Vec::from_iter(own.arcs.iter().map(|arc| arc.0.to_string()));
            if let Some(mistake) = compare_sets(
                &symbols,
                &Vec::from_iter(model.arcs.iter().map(|arc| arc.0.clone())),
                squash,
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
                    .find(|arc| squash(&arc.0) == squash(symbol))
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
                later = later.or(Some(fault(
                    self.states.len() + done,
                    hint,
                    format!("{name}, {terminal}"),
                )));
            }
        }
        let stray = told.keys().find(|name| walk.iter().all(|pair| pair.0 != *name));
        let stray = stray.map(|name| {
            Mistake::new(60, say!("check.unreached", state = Text::code(name))).in_cell(name)
        });
        let is_partial = told.values().any(|state| {
            state.items.is_empty() || state.actions.is_empty() && !self.productions.is_empty()
        });
        Ok(Verdict {
            mistake: stray.or(later),
            caveat: is_partial.then(|| say!("check.states_partial")),
        })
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
            Ok(model.compare_items(&Vec::from_iter(typed.lines()), state).into())
        })
    }
}
