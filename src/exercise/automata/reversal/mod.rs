//! Mirroring an automaton, determinising it and mirroring it again.

mod solution;
#[cfg(test)]
mod tests;

use super::{aim, settings, show, size, subset};
use crate::answer::AutomatonForm;
use crate::exercise::prelude::*;
use crate::generate::regular::{self, DfaPlan};
use crate::notation::regular::{Given, automaton};
use crate::theory::regular::{Automaton, Dfa, Reversal};

pub const KIND: Kind = Kind {
    name: "reversal",
    topic: Topic::Automata,
    variant: Variant::Full,
    settings: settings![],
    verdict: Some("deterministic"),
    room: 34,
    chain: Chaining::new(&[Link::new(Object::Dfa, 'M'), Link::new(Object::Nfa, 'M').undrawn()]),
    example: "start: 1\naccept: 2 4\n1 c 2\n2 b 3\n3 a 4\n4 b 3\n",
    generators: &[Generator::first(draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[MIRRORS, COMPARE] },
};

const METRICS: &[Metric<Mirroring>] = &[
    Metric::new("states", [3..=4, 4..=5, 6..=7], |it| it.given.automaton().states.len()),
    Metric::new("mirror_states", [2..=3, 3..=5, 4..=7], |it| it.reversal.determinized.sets.len()),
    Metric::new("merged", [1..=2, 1..=2, 1..=3], |it| {
        it.reversal.classes().iter().map(|class| class.len() - 1).sum()
    }),
    Metric::new("alphabet", [2..=3, 2..=3, 2..=3], |it| it.given.automaton().alphabet.len()),
    Metric::free("deterministic", |it| it.is_deterministic().into()),
];

const MIRRORS: Question<Mirroring> = Question {
    // The three automata to draw, and the cells of the table of subsets.
    work: |it| {
        let dfa = &it.reversal.determinized.dfa;
        size(&it.reversal.reversed) + 2 * size(dfa) + dfa.states.len() * dfa.alphabet.len()
    },
    prompt: |it, conventions| {
        let mut ask = KIND.say("ask_mirrors");
        if !it.given.automaton().unreachable().is_empty() {
            ask = KIND.say("ask_reachable").then(ask);
        }
        let order = subset::order(&it.reversal.reversed, conventions);
        ask.then(order).then(say!("subset.omit_empty")).into()
    },
    heading: |_, _| KIND.say("heading_mirrors"),
    solution: |it, conventions| it.on_page(conventions).mirror_steps(),
    marks: |_| KIND.marks(&[(2, "mark_first"), (3, "mark_second"), (1, "mark_third")]),
    fields: |it, _| {
        it.mirrors().map(|(name, one)| field(name, &one, AutomatonForm::Constructed)).into()
    },
    ..Question::named("mirrors")
};

const COMPARE: Question<Mirroring> = Question {
    work: |it| match &it.reversal.redeterminized {
        Some(last) => size(&last.dfa),
        None => it.reversal.reversed.states.len(),
    },
    prompt: |_, _| KIND.say("ask_compare").into(),
    heading: |_, _| KIND.say("heading_compare"),
    solution: |it, conventions| it.on_page(conventions).comparison(),
    marks: |it| {
        let last = if it.is_deterministic() { "mark_minimal" } else { "mark_again" };
        KIND.marks(&[(2, "mark_compare"), (2, last)])
    },
    fields: |it, _| {
        let label = KIND.say("typed_deterministic");
        vec![
            field("minimal", &it.reversal.minimal(), AutomatonForm::Minimal).intermediate(),
            Field::flag("deterministic", label, it.is_deterministic()).with_weight(4),
        ]
    },
    ..Question::named("compare").follows("mirrors")
};

struct Mirroring {
    given: Given,
    reversal: Reversal,
}

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let is_reversible = constraints.flag("deterministic").unwrap_or_else(|| stream.chance(50));
    let copies = constraints.size("merged", stream);
    let plan = DfaPlan {
        classes: constraints.size("states", stream).checked_sub(copies)?,
        copies,
        unreachable: 0,
        alphabet: aim::alphabet(constraints, [60, 60, 50], stream),
        is_partial: true,
        naming: aim::naming(stream),
    };
    let dfa = regular::sparse_dfa(plan, is_reversible, stream)?;
    let is_clear = |automaton: &Automaton| regular::excess_edges(automaton) <= 2;
    let is_varied = dfa.accept.len() < dfa.states.len() && dfa.transitions.len() > dfa.states.len();
    (is_varied && is_clear(&dfa) && is_clear(&Reversal::of(&dfa).ok()?.determinized.dfa))
        .then(|| automaton::write(&dfa))
}

fn read(source: &Source) -> Result<Mirroring> {
    let given = Given::read(source)?;
    let reversal = Reversal::of(given.automaton())?;
    Ok(Mirroring { given, reversal })
}

/// The field for the automaton that a record calls `name`.
fn field<'a>(name: &str, automaton: &Automaton, form: AutomatonForm) -> Field<'a> {
    Field::automaton(name.replace('_', "-"), KIND.say(&format!("typed_{name}")), automaton, form)
        .inapplicable_if(automaton.start.is_empty())
}

impl Mirroring {
    fn is_deterministic(&self) -> bool {
        self.reversal.redeterminized.is_none()
    }

    /// The automata of the first question, by their names in a record.
    fn mirrors(&self) -> [(&'static str, Automaton); 3] {
        [
            ("reversed", self.reversal.reversed.clone()),
            ("determinized", Automaton::clone(&self.reversal.determinized.dfa)),
            ("reversed_again", self.reversal.reversed_again()),
        ]
    }
}

impl Exercise for Mirroring {
    fn input(&self) -> String {
        self.given.write()
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.automaton().shape(shape);
    }

    fn answer(&self) -> Value {
        let automata = self.mirrors().into_iter().chain([("minimal", self.reversal.minimal())]);
        let automata = automata.map(|(name, one)| (name, automaton::json(&one)));
        automata.chain([("deterministic", json!(self.is_deterministic()))]).collect()
    }

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        let is_dfa = Dfa::new(self.given.automaton()).is_some();
        let noun = if is_dfa { "automaton.dfa" } else { "automaton.any" };
        Preamble::new(show::given(&self.given, say!(noun), conventions))
    }
}
