//! The settings that name letters or states of an automaton: `word:` and `order:`.

use super::names;
use super::print::{quoted, write_states};
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::{Fragment, Source};
use crate::theory::Limit;
use crate::theory::regular::{Automaton, Letter, State};

const WORD: Limit = Limit { max: 200, what: "letters in a word" };

/// Reads `a b b`, `a, b, b`, `abb` or `ε`. A run is cut into the longest letters that fit.
pub fn read_word(value: Fragment, automaton: &Automaton) -> Result<Vec<Letter>> {
    let alphabet = &automaton.alphabet;
    let mut word = Vec::new();
    let runs = if &*value == "\"\"" { Vec::new() } else { names::letters(value)? };
    for run in runs.iter().filter(|run| !run.is_epsilon()) {
        let mut rest = run.text.as_str();
        while let Some(first) = rest.chars().next() {
            let fitting = (0..alphabet.len()).filter(|&letter| rest.starts_with(&alphabet[letter]));
            let Some(letter) = fitting.max_by_key(|&letter| alphabet[letter].len()) else {
                let error = run.place.error(format!("`{first}` is not a letter of the automaton"));
                return Err(error.hint("use the letters of its arcs, or list more in `alphabet:`"));
            };
            word.push(letter);
            rest = &rest[alphabet[letter].len()..];
        }
        WORD.check(word.len())?;
    }
    Ok(word)
}

/// The `word:` line.
pub fn write_word(word: &[Letter], automaton: &Automaton) -> String {
    let letters: Vec<String> = word.iter().map(|&at| quoted(&automaton.alphabet[at])).collect();
    format!("word: {}\n", if word.is_empty() { "ε".to_owned() } else { letters.join(" ") })
}

/// All the states: as `order:` lists them, and then in their own order.
pub fn read_order(source: &Source, automaton: &Automaton) -> Result<Vec<State>> {
    let states = &automaton.states;
    let Some(value) = source.setting("order") else { return Ok((0..states.len()).collect()) };
    let mut order = Vec::new();
    for name in names::list(value)? {
        let state = states.iter().position(|state| *state == name.text).ok_or_else(|| {
            Diagnostic::unknown("state", &name.text, states.iter().take(20)).at(name.place.origin())
        })?;
        if order.contains(&state) {
            let error = name.place.error(format!("`{}` stands twice in the order", name.text));
            return Err(error.hint("list each state once"));
        }
        order.push(state);
    }
    let missing: Vec<State> = (0..states.len()).filter(|state| !order.contains(state)).collect();
    if !missing.is_empty() {
        let names = write_states(&missing, automaton).join(", ");
        source.note(format!("`order:` leaves out {names}, taken last"));
    }
    Ok([order, missing].concat())
}

/// The `order:` line.
pub fn write_order(order: &[State], automaton: &Automaton) -> String {
    format!("order: {}\n", write_states(order, automaton).join(" "))
}
