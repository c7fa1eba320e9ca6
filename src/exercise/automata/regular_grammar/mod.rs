//! From an automaton to a right-linear grammar, or back. The text tells which.

mod from_automaton;
mod from_grammar;

use super::{aim, settings};
use crate::diagnostic::Result;
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Constraints, Kind, Link, Metrics, Object, OldExercise, OldMetric, Topic,
};
use crate::generate::{Stream, regular};
use crate::notation::regular::{Given, automaton, linear};
use crate::notation::{Source, grammar};
use crate::theory::Limit;
use crate::theory::grammar::{Grammar, Symbol};
use crate::theory::regular::{Automaton, to_grammar};

const STATES: Limit = Limit { max: 60, what: "states in an automaton that becomes a grammar" };

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "regular-grammar",
    topic: Topic::Automata,
    settings: settings!["terminals"],
    metrics: &[
        OldMetric::new("states", [3..=4, 4..=5, 6..=7]),
        OldMetric::new("productions", [5..=7, 8..=11, 10..=15]),
        OldMetric::new("alphabet", [2..=2, 2..=3, 2..=3]),
        OldMetric::new("epsilon_arcs", [0..=0, 0..=1, 0..=2]),
        OldMetric::new("long_productions", [0..=0, 0..=0, 0..=1]),
        OldMetric::free("from_grammar"),
    ],
    verdict: None,
    room: 30,
    questions: &[],
    chain: Chaining::new(&[
        Link::new(Object::RightLinearGrammar, 'G').gives(Object::Nfa),
        Link::new(Object::Nfa, 'M').gives(Object::Grammar),
        Link::new(Object::Dfa, 'M').gives(Object::Grammar).undrawn(),
    ]),
    example: "S -> a S | b A\nA -> a B | b\nB -> b S | ε\n",
    generators: &[Generator::first(draft)],
    read,
};

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let states = constraints.size("states", stream);
    let epsilon_arcs = aim::near(constraints, "epsilon_arcs", stream.chance(25).into());
    let has_fork = stream.chance(50);
    if !aim::toss(constraints, "from_grammar", [60, 65, 60], stream) {
        return Some(automaton::write(&aim::nfa(
            constraints,
            states,
            epsilon_arcs,
            has_fork,
            stream,
        )?));
    }
    let (stops, long) = (stream.chance(80), constraints.size("long_productions", stream));
    let own = states.checked_sub(long + usize::from(stops))?;
    let nfa = aim::nfa(constraints, own, epsilon_arcs, has_fork, stream)?;
    let drawn = regular::right_linear(&nfa, stops, long, stream);
    (!has_twins(&drawn)).then(|| grammar::write(&drawn))
}

/// Whether two nonterminals have the same alternatives.
fn has_twins(grammar: &Grammar) -> bool {
    let rules = Vec::from_iter(grammar.nonterminals().map(|head| grammar.alternatives(head)));
    (1..rules.len()).any(|at| rules[..at].contains(&rules[at]))
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    if let Some((grammar, built)) = linear::read(source)? {
        return Ok(Box::new(from_grammar::Conversion { grammar, built }));
    }
    let given = Given::read(source)?;
    STATES.check(given.automaton().states.len())?;
    let built = to_grammar(given.automaton());
    Ok(Box::new(from_automaton::Conversion { given, built }))
}

/// Both directions are measured alike, so that a class may mix them.
fn metrics(nfa: &Automaton, grammar: &Grammar, from_grammar: bool) -> Metrics {
    let is_long = |body: &[Symbol]| matches!(body, [_, Symbol::Terminal(_), ..]);
    vec![
        ("work", nfa.states.len() + nfa.accept.len() + 2 * nfa.transitions.len()),
        ("states", nfa.states.len()),
        ("productions", grammar.productions().count()),
        ("alphabet", nfa.alphabet.len()),
        ("epsilon_arcs", nfa.epsilon_arcs()),
        ("long_productions", grammar.productions().filter(|(_, body)| is_long(body)).count()),
        ("from_grammar", from_grammar.into()),
    ]
}
