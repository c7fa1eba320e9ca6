//! From an automaton to a right-linear grammar, or back. The text tells which.

mod from_automaton;
mod from_grammar;

use super::{aim, settings, show};
use crate::answer::{AutomatonForm, GrammarForm};
use crate::exercise::grammars::show::Show;
use crate::exercise::prelude::*;
use crate::generate::regular;
use crate::notation::grammar;
use crate::notation::regular::{Given, automaton, linear};
use crate::theory::Limit;
use crate::theory::grammar::{Grammar, Symbol};
use crate::theory::regular::{Automaton, to_grammar};
use from_automaton::ToGrammar;
use from_grammar::ToAutomaton;

const STATES: Limit = Limit { max: 60, what: "states in an automaton that becomes a grammar" };

pub const KIND: Kind = Kind {
    name: "regular-grammar",
    topic: Topic::Automata,
    variant: Variant::Full,
    settings: settings!["terminals"],
    verdict: None,
    room: 30,
    chain: Chaining::new(&[
        Link::new(Object::RightLinearGrammar, 'G').gives(Object::Nfa),
        Link::new(Object::Nfa, 'M').gives(Object::Grammar),
        Link::new(Object::Dfa, 'M').gives(Object::Grammar).undrawn(),
    ]),
    example: "S -> a S | b A\nA -> a B | b\nB -> b S | ε\n",
    generators: &[Generator::first(draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[CONVERT] },
};

/// Both directions are measured alike, so that a class may mix them.
const METRICS: &[Metric<Conversion>] = &[
    Metric::new("states", [3..=4, 4..=5, 6..=7], |it| it.nfa().states.len()),
    Metric::new("productions", [5..=7, 8..=11, 10..=15], |it| it.grammar().productions().count()),
    Metric::new("alphabet", [2..=2, 2..=3, 2..=3], |it| it.nfa().alphabet.len()),
    Metric::new("epsilon_arcs", [0..=0, 0..=1, 0..=2], |it| it.nfa().epsilon_arcs()),
    Metric::new("long_productions", [0..=0, 0..=0, 0..=1], |it| {
        let bodies = it.grammar().productions().map(|(_, body)| body);
        bodies.filter(|body| matches!(body, [_, Symbol::Terminal(_), ..])).count()
    }),
    Metric::free("from_grammar", |it| matches!(it, Conversion::ToAutomaton(_)).into()),
];

const CONVERT: Question<Conversion> = Question {
    work: |it| it.nfa().states.len() + it.nfa().accept.len() + 2 * it.nfa().transitions.len(),
    prompt: |it, _| match it {
        Conversion::ToGrammar(it) => it.prompt().into(),
        Conversion::ToAutomaton(it) => it.prompt().into(),
    },
    chained_prompt: Some(|it, _| match it {
        Conversion::ToGrammar(it) => it.chained_prompt().into(),
        Conversion::ToAutomaton(it) => it.prompt().into(),
    }),
    solution: |it, _| match it {
        Conversion::ToGrammar(it) => it.solution(),
        Conversion::ToAutomaton(it) => it.solution(),
    },
    marks: |it| {
        KIND.marks(&match it {
            Conversion::ToGrammar(_) => {
                [(1, "mark_axiom"), (6, "mark_productions"), (3, "mark_empty")]
            }
            Conversion::ToAutomaton(_) => {
                [(1, "mark_states"), (6, "mark_arcs"), (3, "mark_accepting")]
            }
        })
    },
    fields: |it, _| {
        vec![match it {
            Conversion::ToGrammar(_) => Field::grammar(
                "grammar",
                say!("check.grammar"),
                it.grammar(),
                GrammarForm::RightLinear,
            ),
            Conversion::ToAutomaton(_) => {
                Field::automaton("nfa", say!("check.automaton"), it.nfa(), AutomatonForm::Any)
            }
        }]
    },
    ..Question::ONLY
};

enum Conversion {
    ToGrammar(ToGrammar),
    ToAutomaton(ToAutomaton),
}

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let states = constraints.size("states", stream);
    let epsilon_arcs = aim::nearest_allowed(constraints, "epsilon_arcs", stream.chance(25).into());
    let has_fork = stream.chance(50);
    if !aim::yes_or_no(constraints, "from_grammar", [60, 65, 60], stream) {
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
    (!has_equal_rules(&drawn)).then(|| grammar::write(&drawn))
}

/// Whether two nonterminals have the same alternatives.
fn has_equal_rules(grammar: &Grammar) -> bool {
    let rules = Vec::from_iter(grammar.nonterminals().map(|head| grammar.alternatives(head)));
    (1..rules.len()).any(|at| rules[..at].contains(&rules[at]))
}

fn read(source: &Source) -> Result<Conversion> {
    if let Some((grammar, built)) = linear::read(source)? {
        return Ok(Conversion::ToAutomaton(ToAutomaton { grammar, built }));
    }
    let given = Given::read(source)?;
    STATES.check(given.automaton().states.len())?;
    let built = to_grammar(given.automaton());
    Ok(Conversion::ToGrammar(ToGrammar { given, built }))
}

impl Conversion {
    fn nfa(&self) -> &Automaton {
        match self {
            Self::ToGrammar(it) => it.given.automaton(),
            Self::ToAutomaton(it) => &it.built.nfa,
        }
    }

    fn grammar(&self) -> &Grammar {
        match self {
            Self::ToGrammar(it) => &it.built.grammar,
            Self::ToAutomaton(it) => &it.grammar,
        }
    }
}

impl Exercise for Conversion {
    fn input(&self) -> String {
        match self {
            Self::ToGrammar(it) => it.given.write(),
            Self::ToAutomaton(it) => grammar::write(&it.grammar),
        }
    }

    fn shape(&self, shape: &mut Shape) {
        match self {
            Self::ToGrammar(_) => self.nfa().shape(shape),
            Self::ToAutomaton(_) => self.grammar().shape(shape),
        }
    }

    fn answer(&self) -> Value {
        match self {
            Self::ToGrammar(_) => json!({ "grammar": Show(self.grammar()).json() }),
            Self::ToAutomaton(_) => json!({ "nfa": automaton::json(self.nfa()) }),
        }
    }

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        Preamble::new(match self {
            Self::ToGrammar(it) => show::given(&it.given, say!("automaton.any"), conventions),
            Self::ToAutomaton(it) => Show(&it.grammar).given(),
        })
    }

    fn product(&self, _: Option<&Conventions>) -> Option<Product> {
        let (object, text) = match self {
            Self::ToGrammar(_) => (Object::Grammar, grammar::write(self.grammar())),
            Self::ToAutomaton(_) => (Object::Nfa, automaton::write(self.nfa())),
        };
        Some(Product { object, text })
    }
}
