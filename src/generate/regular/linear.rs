//! Right-linear grammars, from an automaton that can be drawn.

use crate::generate::Stream;
use crate::theory::grammar::{Grammar, NamedRule};
use crate::theory::regular::{Automaton, State, letter_name};

/// A grammar over S, A, B, ... with about the arcs of `nfa`. With `stops`, productions such as
/// `A → a` take the place of the last state's ε. `long` productions get a second terminal.
pub fn right_linear(nfa: &Automaton, stops: bool, long: usize, stream: &mut Stream) -> Grammar {
    let last = nfa.states.len() - 1;
    let is_kept = |state: &State| !stops || *state != last || nfa.leaving(last).next().is_some();
    let others = (0..).map(letter_name).filter(|name| name != "S").take(last);
    let names: Vec<String> = ["S".to_owned()].into_iter().chain(others).collect();
    let rule = |state: State| -> NamedRule {
        let (mut bodies, mut endings) = (Vec::new(), Vec::new());
        for arc in nfa.leaving(state) {
            let word = Vec::from_iter(arc.label.map(|letter| nfa.alphabet[letter].as_str()));
            bodies.extend(is_kept(&arc.to).then(|| [&word[..], &[&names[arc.to]]].concat()));
            endings.extend((stops && arc.to == last).then_some(word));
        }
        bodies.sort_by_key(|body| body.len() == 1);
        endings.extend((nfa.accept.contains(&state) && !(stops && state == last)).then(Vec::new));
        endings.sort_by_key(Vec::is_empty);
        (&names[state], [bodies, endings].concat())
    };
    let mut rules: Vec<NamedRule> = (0..=last).filter(is_kept).map(rule).collect();
    for _ in 0..long {
        let bodies = rules.iter_mut().flat_map(|rule| &mut rule.1);
        let mut bodies: Vec<_> = bodies.filter(|body| body.len() == 2).collect();
        let at = stream.below(bodies.len());
        if let Some(body) = bodies.get_mut(at) {
            body.insert(1, stream.pick(&nfa.alphabet).as_str());
        }
    }
    Grammar::new(&rules, &[])
}
