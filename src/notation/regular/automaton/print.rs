//! An automaton as canonical text and as JSON.

use crate::notation::regular::{EMPTY_SET, EPSILON};
use crate::notation::{is_name_char, plain_name};
use crate::theory::regular::{Automaton, Letter, State, States};
use serde_json::{Value, json};

/// A name, in quotes if it could be read as anything else.
pub(super) fn quoted(name: &str) -> String {
    let is_plain = name.starts_with(char::is_alphanumeric)
        && name.chars().all(is_name_char)
        && plain_name(name) == name
        && !EPSILON.contains(&name)
        && !EMPTY_SET.contains(&name);
    if is_plain { name.to_owned() } else { format!("\"{name}\"") }
}

fn setting(key: &str, values: impl Iterator<Item = String>) -> String {
    values.fold(format!("{key}:"), |line, value| format!("{line} {value}")) + "\n"
}

/// The `alphabet:` line.
pub fn write_alphabet(automaton: &Automaton) -> String {
    match &automaton.alphabet[..] {
        // Without quotes, it would be read back as several letters.
        [only] if only.chars().count() > 1 => format!("alphabet: \"{only}\"\n"),
        letters => setting("alphabet", letters.iter().map(|letter| quoted(letter))),
    }
}

/// Writes an automaton whose states stand for `sets` of the states of `origin`. The sets go in
/// comments, so that the text can be read back as an automaton.
pub fn write_with_sets(automaton: &Automaton, sets: &[States], origin: &Automaton) -> String {
    let comment = |(name, set): (&String, &States)| {
        format!("# {} = {}\n", quoted(name), write_set(set, origin))
    };
    automaton.states.iter().zip(sets).map(comment).collect::<String>() + &write(automaton)
}

pub fn write(automaton: &Automaton) -> String {
    let Automaton { states, alphabet, start, accept, transitions } = automaton;
    let name = |state: &State| quoted(&states[*state]);
    let mut text = String::new();
    let on_arcs: States = transitions.iter().flat_map(|arc| [arc.from, arc.to]).collect();
    if on_arcs.len() < states.len() {
        text += &setting("states", states.iter().map(|state| quoted(state)));
    }
    let is_implied = |letter: Letter| {
        alphabet[letter].chars().count() == 1
            && !states.contains(&alphabet[letter])
            && transitions.iter().any(|t| t.label == Some(letter))
    };
    if !(0..alphabet.len()).all(is_implied) {
        text += &write_alphabet(automaton);
    }
    text += &setting("start", start.iter().map(name));
    text += &setting("accept", accept.iter().map(name));
    for arc in transitions {
        let label = arc.label.map_or("ε".to_owned(), |letter| quoted(&alphabet[letter]));
        text += &format!("{} {label} {}\n", name(&arc.from), name(&arc.to));
    }
    text
}

pub fn json(automaton: &Automaton) -> Value {
    let Automaton { states, alphabet, start, accept, transitions } = automaton;
    let arcs = transitions.iter().map(|arc| {
        [
            states[arc.from].as_str(),
            arc.label.map_or("ε", |letter| alphabet[letter].as_str()),
            &states[arc.to],
        ]
    });
    json!({
        "states": states,
        "alphabet": alphabet,
        "start": automaton.names(start),
        "accept": automaton.names(accept),
        "transitions": arcs.collect::<Vec<_>>(),
    })
}

/// `{0, 2}`
pub fn write_set<'a>(set: impl IntoIterator<Item = &'a State>, automaton: &Automaton) -> String {
    format!("{{{}}}", write_states(set, automaton).join(", "))
}

pub(super) fn write_states<'a>(
    states: impl IntoIterator<Item = &'a State>,
    of: &Automaton,
) -> Vec<String> {
    states.into_iter().map(|&state| quoted(&of.states[state])).collect()
}
