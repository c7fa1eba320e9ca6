//! A finite automaton from and to JFLAP's XML.

use super::{child, content, elements, error, symbols};
use crate::diagnostic::{Diagnostic, Result};
use crate::notation::regular::automaton::{ARCS, STATES};
use crate::theory::regular::{Automaton, State};
use quick_xml::escape::escape;
use roxmltree::Node;
use std::collections::BTreeMap;

pub fn read(root: Node, notes: &mut Vec<Diagnostic>) -> Result<Automaton> {
    let (mut automaton, ids) = states(root, notes)?;
    let (mut has_list, mut has_word) = (false, false);
    for transition in elements(root, "transition") {
        let end = |side: &str| {
            let id = child(transition, side).map_or("", content).trim();
            ids.get(id).copied().ok_or_else(|| {
                let error = error(transition, format!("no state has the id `{id}`"));
                error.hint("draw this transition again in JFLAP")
            })
        };
        let (from, to, label) = (end("from")?, end("to")?, symbols(transition, "read")?);
        let is_list = label.contains(&",")
            && child(transition, "read").is_some_and(|read| content(read).trim() != ",");
        has_list |= is_list;
        for word in label.split(|symbol| is_list && *symbol == ",") {
            has_word |= word.len() > 1;
            STATES.check(automaton.states.len() + word.len().saturating_sub(1))?;
            add_path(&mut automaton, from, word, to);
            ARCS.check(automaton.transitions.len())?;
        }
    }
    let list = "a label such as `a,b` is read as a or b, although JFLAP runs it as three letters";
    let word = "a label of several letters is read as their sequence, through new states";
    notes.extend(has_list.then(|| Diagnostic::note(list)));
    notes.extend(has_word.then(|| Diagnostic::note(word)));
    Ok(automaton)
}

/// An automaton with no arcs yet, and its states by their ids.
fn states<'a>(
    root: Node<'a, 'a>,
    notes: &mut Vec<Diagnostic>,
) -> Result<(Automaton, BTreeMap<&'a str, State>)> {
    let typed = |node: Node| node.attribute("name").unwrap_or_default().replace('"', "'");
    let names = elements(root, "state")
        .map(|node| Vec::from_iter(typed(node).split_whitespace()).join(" "));
    let names = Vec::from_iter(names);
    STATES.check(names.len())?;
    let (mut automaton, mut ids) = (Automaton::default(), BTreeMap::new());
    for (node, name) in elements(root, "state").zip(&names) {
        let id = node.attribute("id").unwrap_or_default().trim();
        let mut own = name.clone();
        if name.is_empty() || automaton.states.contains(name) {
            own = format!("q{}", id.replace(|c: char| !c.is_alphanumeric(), ""));
            while names.contains(&own) || automaton.states.contains(&own) {
                own.push('\'');
            }
            let reason = if name.is_empty() { "has no name" } else { "repeats a name" };
            let note = || Diagnostic::note(format!("state {id} {reason}, and is called `{own}`"));
            notes.extend(node.has_attribute("name").then(note));
        }
        let state = automaton.add_state(own);
        if ids.insert(id, state).is_some() {
            let error = error(node, format!("two states have the id `{id}`"));
            return Err(error.hint("save the file again from JFLAP"));
        }
        automaton.start.extend(child(node, "initial").map(|_| state));
        automaton.accept.extend(child(node, "final").map(|_| state));
    }
    if automaton.start.is_empty() {
        let error = error(root, "the automaton has no initial state");
        return Err(error.hint("in JFLAP, right-click a state and choose Initial"));
    }
    Ok((automaton, ids))
}

/// Adds a path that spells `word`.
fn add_path(automaton: &mut Automaton, mut from: State, word: &[&str], to: State) {
    if word.is_empty() {
        automaton.connect(from, None, to);
    }
    for (index, &letter) in word.iter().enumerate() {
        let known = automaton.alphabet.iter().position(|other| other == letter);
        let label = known.unwrap_or(automaton.alphabet.len());
        automaton.alphabet.extend(known.is_none().then(|| letter.to_owned()));
        let next = match index + 1 < word.len() {
            true => {
                automaton.add_state(automaton.unused_name(&format!("p{}", automaton.states.len())))
            }
            false => to,
        };
        automaton.connect(from, Some(label), next);
        from = next;
    }
}

/// `places` has the centre of each state, in pixels. JFLAP allows only one initial state, so if
/// there are several, a new one is added with an ε-arc to each.
pub fn write(automaton: &Automaton, places: &[[f64; 2]]) -> Result<String> {
    let is_unwritable =
        |letter: &&String| letter.chars().count() > 1 || ["λ", "ε"].contains(&&***letter);
    if let Some(letter) = automaton.alphabet.iter().find(is_unwritable) {
        let error = Diagnostic::new(format!("JFLAP would not read `{letter}` as one letter"));
        return Err(error.hint("use letters of one character, or `--format dot`"));
    }
    let mut automaton = automaton.clone();
    if automaton.start.len() > 1 {
        let start = automaton.add_state(automaton.unused_name("start"));
        for old in std::mem::replace(&mut automaton.start, [start].into_iter().collect()) {
            automaton.connect(start, None, old);
        }
    }
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n");
    xml += "<structure>\n\t<type>fa</type>\n\t<automaton>\n";
    for (id, name) in automaton.states.iter().enumerate() {
        let ([x, y], name) = (places.get(id).unwrap_or(&[30.0, 30.0]), escape(name.as_str()));
        let initial = if automaton.start.contains(&id) { "<initial/>" } else { "" };
        let last = if automaton.accept.contains(&id) { "<final/>" } else { "" };
        xml += &format!(
            "\t\t<state id=\"{id}\" name=\"{name}\"><x>{x:.1}</x><y>{y:.1}</y>{initial}{last}</state>\n"
        );
    }
    for arc in &automaton.transitions {
        let letter = escape(arc.label.map_or("", |letter| &automaton.alphabet[letter]));
        xml += &format!(
            "\t\t<transition><from>{}</from><to>{}</to><read>{letter}</read></transition>\n",
            arc.from, arc.to
        );
    }
    Ok(xml + "\t</automaton>\n</structure>\n")
}
