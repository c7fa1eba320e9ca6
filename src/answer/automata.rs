//! Automata and regexes, judged by their language and then by the shape that was asked for.

use super::signs::word_formula;
use super::{Entry, Field, Mistake, Notation, Typed, Verdict};
use crate::diagnostic::Result;
use crate::document::{Text, say};
use crate::formula::Math;
use crate::notation::regular::regex::{self, Syntax};
use crate::notation::regular::{Expression, automaton};
use crate::theory::regular::{
    Automaton, Dfa, Joint, Regex, Witness, are_isomorphic, distinguishing_word, minimize, thompson,
};
use std::collections::BTreeSet;

/// The credit, in percent, for an automaton with the right language and the wrong form.
const WRONG_FORM_CREDIT: usize = 50;
/// The credit for an automaton whose only mistake is a missing or an extra sink.
const WRONG_SINK_CREDIT: usize = 85;

/// What an automaton must be, besides equivalent.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum AutomatonForm {
    Any,
    Deterministic,
    /// Minimal, with a sink exactly if the key has one.
    Minimal,
    /// The same automaton as the key's, up to the names of its states.
    Constructed,
}

impl<'a> Field<'a> {
    pub fn automaton(
        key: impl Into<String>,
        label: impl Into<Text>,
        model: &Automaton,
        form: AutomatonForm,
    ) -> Self {
        let model = model.clone();
        Self::new(
            key,
            label,
            Entry::Block(Notation::Automaton),
            automaton::write(&model),
            move |typed| Ok(Mistake::between(&typed.automaton()?, &model, form)?.into()),
        )
    }

    /// A `+` in the answer may be a union or a repetition, and either reading is accepted. If both
    /// are wrong, the hint is for the reading that agrees with `union`, the course's sign for a
    /// union.
    pub fn regex(
        key: impl Into<String>,
        label: impl Into<Text>,
        model: &'a Regex,
        union: char,
    ) -> Self {
        let mut text = regex::write(model, Syntax::default());
        if text.contains('+') {
            text.insert_str(0, "union: |\n");
        }
        Self::new(key, label, Entry::Block(Notation::Regex), text, move |typed| {
            let nfa = thompson(model, Joint::Merge, &BTreeSet::new()).nfa;
            let judge = |defaults: &[(&str, &str)]| {
                by_language(
                    &typed.read(&["union", "alphabet"], defaults, Expression::read)?.thompson.nfa,
                    &nfa,
                )
            };
            let is_right = |sign| judge(&[("union", sign)]).is_ok_and(|mistake| mistake.is_none());
            if is_right("+") || is_right("|") {
                return Ok(Verdict::RIGHT);
            }
            Ok(judge(if union == '+' { &[("union", "+")] } else { &[] })?.into())
        })
    }
}

impl Mistake {
    pub fn between(
        own: &Automaton,
        model: &Automaton,
        form: AutomatonForm,
    ) -> Result<Option<Self>> {
        Ok(by_language(own, model)?.or_else(|| by_form(own, model, form)))
    }
}

impl Typed<'_> {
    /// Reads an automaton. If some line starts with a set such as `{1, 2}`, sets are names of
    /// states.
    pub fn automaton(&self) -> Result<Automaton> {
        let starts_with_set =
            |line: &str| line.trim_start_matches(['-', '>', '→', '*', ' ']).starts_with(['{', '[']);
        let mut text = self.alone();
        if self.lines().any(|line| starts_with_set(&line)) {
            text = quote_sets(&text);
        }
        Typed::whole(&text)?.read(&["start", "accept", "states", "alphabet"], &[], automaton::read)
    }
}

/// Turns each innermost `{2, 1}` or `[2 1]` into `"1,2"`, padded so that columns do not move.
fn quote_sets(text: &str) -> String {
    let (mut quoted, mut rest) = (String::new(), text);
    while let Some(end) = rest.find(['}', ']']) {
        let (before, after) = rest.split_at(end + 1);
        match before.rfind(['{', '[', '"']).filter(|&at| !before[at..].contains(['"', '\n'])) {
            Some(start) => {
                let members =
                    before[start + 1..end].split([',', ' ']).filter(|name| !name.is_empty());
                let name = Vec::from_iter(BTreeSet::from_iter(members)).join(",");
                let name = if name.is_empty() { "Z_".to_owned() } else { format!("\"{name}\"") };
                quoted.extend([
                    &before[..start],
                    &name,
                    &" ".repeat(before.len() - start - name.len()),
                ]);
            }
            None => quoted.push_str(before),
        }
        rest = after;
    }
    quoted + rest
}

fn by_language(own: &Automaton, model: &Automaton) -> Result<Option<Mistake>> {
    Ok(distinguishing_word(own, model)?.map(|Witness { word, is_in_first: is_own }| {
        let key = if is_own { "check.accepts_too_much" } else { "check.accepts_too_little" };
        Mistake::new(0, say!(key, word = word_formula(&word))).on_word(&word)
    }))
}

fn by_form(own: &Automaton, model: &Automaton, form: AutomatonForm) -> Option<Mistake> {
    let wrong_form = |hint| Some(Mistake::new(WRONG_FORM_CREDIT, hint));
    let dfa = Dfa::new(own);
    match form {
        AutomatonForm::Any => return None,
        AutomatonForm::Constructed if Dfa::new(model).is_none() => {}
        _ if dfa.is_none() => return wrong_form(nondeterminism(own)),
        AutomatonForm::Deterministic => return None,
        _ => {}
    }
    if are_isomorphic(own, model) {
        return None;
    }
    if let Some(&state) = own.unreachable().first().filter(|_| model.unreachable().is_empty()) {
        return wrong_form(say!("check.unreachable", state = Math::name(&own.states[state])));
    }
    let live = |automaton: &Automaton| {
        automaton.restricted(&Vec::from_iter(&automaton.live() | &automaton.start))
    };
    let dead = |automaton: &Automaton| automaton.states.len() - automaton.live().len();
    if dfa.is_some() && dead(own) <= dead(model) + 1 && are_isomorphic(&live(own), &live(model)) {
        return Some(Mistake::new(WRONG_SINK_CREDIT, say!("check.sink")));
    }
    let classes =
        dfa.filter(|_| form == AutomatonForm::Minimal).and_then(|dfa| minimize(&dfa, true).ok());
    let equivalent_states = classes.and_then(|done| {
        let names = done.classes.iter().map(|class| done.complete.names(class));
        let own = names.map(|mut names| {
            names.retain(|name| own.states.iter().any(|state| state == name));
            names
        });
        own.into_iter()
            .find(|names| names.len() > 1)
            .map(|names| [names[0], names[1]].map(Math::name))
    });
    wrong_form(match (equivalent_states, own.states.len().cmp(&model.states.len())) {
        (Some([first, second]), _) => say!("check.not_minimal", first = first, second = second),
        (None, std::cmp::Ordering::Less) => say!("check.too_few_states"),
        (None, std::cmp::Ordering::Greater) => say!("check.too_many_states"),
        (None, std::cmp::Ordering::Equal) => say!("check.other_arcs"),
    })
}

fn nondeterminism(own: &Automaton) -> Text {
    let Some(arc) = own.transitions.iter().find(|arc| arc.label.is_none() || own.forks(arc)) else {
        return say!("check.several_starts");
    };
    let state = Math::name(&own.states[arc.from]);
    match arc.label {
        Some(letter) => {
            say!("check.forks", state = state, letter = Math::terminal(&own.alphabet[letter]))
        }
        None => say!("check.epsilon_arc", state = state),
    }
}
