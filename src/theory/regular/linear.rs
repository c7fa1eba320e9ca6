//! Automata and right-linear grammars: Hopcroft and Ullman (1979), theorems 9.1 and 9.2.

use super::automaton::unused;
use super::{Automaton, State, States, Transition};
use crate::theory::grammar::{Grammar, NamedRule, Nonterminal, Production, Symbol};
use std::collections::{BTreeMap, BTreeSet};

/// The grammar of an automaton.
#[derive(Debug, Clone)]
pub struct FromAutomaton {
    pub grammar: Grammar,
    /// The nonterminal of each state. With several start states, the start symbol is none of them.
    pub heads: Vec<Nonterminal>,
}

/// The automaton of a grammar. Its first states are the nonterminals, in order.
#[derive(Debug, Clone)]
pub struct FromGrammar {
    pub nfa: Automaton,
    /// The arcs of each production. An ε-production has none.
    pub arcs: Vec<(Production, Vec<Transition>)>,
    /// The state added for the productions that end in a terminal.
    pub end: Option<State>,
}

/// An arc from A to B on a gives A → aB, and an accepting A gives A → ε.
pub fn to_grammar(automaton: &Automaton) -> FromAutomaton {
    let names = nonterminal_names(automaton);
    let rule = |&state: &State| -> NamedRule {
        let body = |arc: &Transition| {
            let letter = arc.label.map(|letter| automaton.alphabet[letter].as_str());
            letter.into_iter().chain([names[arc.to].as_str()]).collect()
        };
        let empty = automaton.accept.contains(&state).then(Vec::new);
        (&names[state], automaton.leaving(state).map(body).chain(empty).collect())
    };
    let mut order: Vec<State> = (0..names.len()).collect();
    order.sort_by_key(|state| !automaton.start.contains(state));
    let axiom = unused("S", |name| names.contains(name) || automaton.alphabet.contains(name));
    let choices = automaton.start.iter().map(|&state| vec![names[state].as_str()]).collect();
    let added = (automaton.start.len() > 1).then_some((axiom.as_str(), choices));
    let rules: Vec<NamedRule> = added.into_iter().chain(order.iter().map(rule)).collect();
    let head = |name: &String| Nonterminal(rules.iter().take_while(|r| r.0 != name).count());
    let alphabet: Vec<&str> = automaton.alphabet.iter().map(String::as_str).collect();
    FromAutomaton {
        grammar: Grammar::new(&rules, &alphabet),
        heads: names.iter().map(head).collect(),
    }
}

/// `A` stays, `p` becomes `P`, and `0` or `q0` becomes `Q0`. If some name has another form, or two
/// become equal, the nonterminals are Q0, Q1, ... instead.
fn nonterminal_names(automaton: &Automaton) -> Vec<String> {
    let capital = |name: &String| {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '\'');
        match stem.as_bytes() {
            [] => Some(format!("Q{name}")),
            [letter] if letter.is_ascii_alphabetic() => Some(name.to_ascii_uppercase()),
            _ => None,
        }
    };
    let mut names: Vec<String> = automaton.states.iter().filter_map(capital).collect();
    if BTreeSet::from_iter(&names).len() < automaton.states.len() {
        names = (0..automaton.states.len()).map(|state| format!("Q{state}")).collect();
    }
    for state in 0..names.len() {
        let stem = std::mem::take(&mut names[state]);
        names[state] = unused(&stem, |n| names.contains(n) || automaton.alphabet.contains(n));
    }
    names
}

/// A production of several terminals passes through new states, named after its head. Fails with
/// the first production that has a nonterminal before its end.
pub fn to_automaton(grammar: &Grammar) -> Result<FromGrammar, Production> {
    let alphabet = grammar.terminals().map(|terminal| grammar.name(terminal).to_owned()).collect();
    let mut nfa = Automaton { alphabet, ..Automaton::default() };
    let states: BTreeMap<Nonterminal, State> =
        grammar.nonterminals().map(|n| (n, nfa.add_state(grammar.name(n).to_owned()))).collect();
    nfa.start = States::from([states[&grammar.start]]);
    let stops = |(_, body): (_, &[Symbol])| matches!(body, [.., Symbol::Terminal(_)]);
    let end = grammar.productions().any(stops).then(|| nfa.add_state(nfa.unused_name("Z")));
    nfa.accept.extend(end);

    let (mut arcs, mut added) = (Vec::new(), grammar.per_nonterminal(0));
    for (head, body) in grammar.productions() {
        let production = Production::new(head, body);
        let (word, target) = match body {
            [word @ .., Symbol::Nonterminal(last)] => (word, Some(states[last])),
            [] => (body, None),
            _ => (body, end),
        };
        let (mut from, mut path) = (states[&head], Vec::new());
        let Some(target) = target else {
            nfa.accept.insert(from);
            arcs.push((production, path));
            continue;
        };
        for (at, symbol) in word.iter().enumerate() {
            let Symbol::Terminal(letter) = symbol else { return Err(production) };
            let to = if at + 1 == word.len() {
                target
            } else {
                added[head.0] += 1;
                let stem = grammar.name(head).trim_end_matches('\'');
                nfa.add_state(nfa.unused_name(&format!("{stem}{}", added[head.0])))
            };
            path.push(Transition { from, label: Some(letter.0), to });
            from = to;
        }
        path.extend(word.is_empty().then_some(Transition { from, label: None, to: target }));
        nfa.transitions.extend(&path);
        arcs.push((production, path));
    }
    Ok(FromGrammar { nfa, arcs, end })
}
