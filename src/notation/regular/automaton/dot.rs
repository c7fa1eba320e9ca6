//! An automaton in Graphviz's DOT.

use crate::theory::regular::Automaton;
use std::collections::BTreeMap;

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;"))
}

/// Nodes are numbered, and have their names as labels. Parallel arcs share an edge.
pub fn dot(automaton: &Automaton) -> String {
    let mut text = String::from("digraph {\n  rankdir=LR;\n  node [shape=circle];\n");
    for (state, name) in automaton.states.iter().enumerate() {
        let shape = if automaton.accept.contains(&state) { ", shape=doublecircle" } else { "" };
        text += &format!("  {state} [label={}{shape}];\n", quoted(name));
    }
    for state in &automaton.start {
        text += &format!("  start{state} [shape=none, label=\"\", width=0];\n");
        text += &format!("  start{state} -> {state};\n");
    }
    let mut edges: BTreeMap<_, Vec<&str>> = BTreeMap::new();
    for arc in &automaton.transitions {
        let label = arc.label.map_or("ε", |letter| &automaton.alphabet[letter]);
        edges.entry((arc.from, arc.to)).or_default().push(label);
    }
    for ((from, to), labels) in edges {
        text += &format!("  {from} -> {to} [label={}];\n", quoted(&labels.join(", ")));
    }
    text + "}\n"
}
