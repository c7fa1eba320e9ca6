//! From a regex or an NFA to a DFA, by the method of Berry and Sethi.

mod draft;
mod solution;
#[cfg(test)]
mod tests;

use super::{settings, show, size, subset};
use crate::document::Table;
use crate::exercise::prelude::*;
use crate::formula::Math;
use crate::notation::regular::{Given, automaton};
use crate::theory::regular::{Positions, State, States, Subsets};
use solution::Page;

pub const KIND: Kind = Kind {
    name: "berry-sethi",
    topic: Topic::Automata,
    variant: Variant::Full,
    settings: settings![],
    verdict: None,
    room: 22,
    chain: Chaining::new(&[
        Link::new(Object::Regex, 'r').gives(Object::Dfa).by("dfa"),
        Link::new(Object::Nfa, 'N').gives(Object::Dfa).by("dfa").undrawn(),
    ]),
    example: "(a|bb)*(ac)+\n",
    generators: &[Generator::first(draft::draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[FOLLOWERS, DFA] },
};

const METRICS: &[Metric<Construction>] = &[
    Metric::new("positions", [4..=5, 5..=7, 8..=10], |it| it.positions.letters.len()),
    Metric::new("dfa_states", [2..=4, 4..=6, 6..=8], |it| it.subsets.sets.len()),
    Metric::new("alphabet", [2..=3, 2..=3, 2..=3], |it| it.subsets.dfa.alphabet.len()),
    Metric::new("choices", [1..=MANY, 1..=MANY, 2..=MANY], |it| it.choices()),
    Metric::new("epsilon_arcs", [0..=0, ANY, ANY], |it| {
        if it.is_from_nfa() { it.given.automaton().epsilon_arcs() } else { 0 }
    }),
    Metric::free("from_nfa", |it| it.is_from_nfa().into()),
];

const FOLLOWERS: Question<Construction> = Question {
    work: |it| it.positions.automaton.start.len() + size(&it.positions.automaton),
    prompt: |it, conventions| {
        let number = KIND.say(if it.is_from_nfa() { "number_nfa" } else { "number_regex" });
        let end = Page::new(it, conventions).end();
        number.then(say!("berry-sethi.ask_followers", end = end)).into()
    },
    heading: |_, _| KIND.say("heading_followers"),
    solution: |it, conventions| Page::new(it, conventions).local_steps(),
    marks: |_| KIND.marks(&[(1, "mark_initials"), (3, "mark_followers")]),
    fields: |it, _| {
        let local = &it.positions.automaton;
        let (label, initials) = (KIND.say("typed_initials"), local.names(&local.start));
        let initials =
            Field::set("initials", label, initials, &local.states).with_example("a1, b3");
        let followers = it.followers().map(|(name, set)| {
            let label = say!("berry-sethi.typed_followers_of", symbol = Math::name(name));
            let field = Field::set(format!("followers({name})"), label, set, &local.states);
            field.at("followers", Math::name(name), KIND.say("typed_followers"))
        });
        [initials].into_iter().chain(followers).collect()
    },
    room: |it, _| {
        let mut table = Table::new([KIND.say("position"), KIND.say("followers")]);
        table.row([KIND.say("initials"), Text::gap(18, 2)]);
        it.positions.letters.iter().for_each(|_| table.row([Text::gap(4, 1), Text::gap(18, 2)]));
        Room::Form(vec![table.into()])
    },
    ..Question::named("followers")
};

const DFA: Question<Construction> = Question {
    work: |it| {
        it.subsets.sets.iter().map(States::len).sum::<usize>() + it.subsets.dfa.transitions.len()
    },
    prompt: |it, conventions| {
        let order = subset::order(&it.positions.automaton, &Page::new(it, conventions).conventions);
        KIND.say("ask_dfa").then(order).into()
    },
    heading: |_, _| KIND.say("heading_dfa"),
    solution: |it, conventions| Page::new(it, conventions).dfa_steps(),
    marks: |_| KIND.marks(&[(4, "mark_states"), (2, "mark_figure")]),
    fields: |it, _| vec![subset::field(&it.positions.automaton, &it.subsets)],
    ..Question::named("dfa").follows("followers")
};

struct Construction {
    given: Given,
    positions: Positions,
    subsets: Subsets,
}

fn read(source: &Source) -> Result<Construction> {
    let given = Given::read_marked(source)?;
    let positions = match &given {
        Given::Regex(expression) => Positions::of_regex(expression.regex())?,
        Given::Automaton(nfa) => Positions::of_automaton(nfa)?,
    };
    let subsets = positions.berry_sethi()?;
    Ok(Construction { given, positions, subsets })
}

impl Construction {
    fn is_from_nfa(&self) -> bool {
        matches!(self.given, Given::Automaton(_))
    }

    /// The positions in `set` that have `letter`.
    fn positions_with(&self, set: &States, letter: usize) -> States {
        set.iter().copied().filter(|&at| self.positions.letters.get(at) == Some(&letter)).collect()
    }

    /// The moves that unite the followers of several positions.
    fn choices(&self) -> usize {
        let letters = 0..self.subsets.dfa.alphabet.len();
        let row =
            |set| letters.clone().filter(|&at| self.positions_with(set, at).len() > 1).count();
        self.subsets.sets.iter().map(row).sum()
    }

    /// Each numbered letter and its followers, as they are typed.
    fn followers(&self) -> impl Iterator<Item = (&String, Vec<&str>)> {
        let Positions { automaton, letters, .. } = &self.positions;
        let row =
            |at: State| (&automaton.states[at], automaton.names(&self.positions.followers(at)));
        (0..letters.len()).map(row)
    }
}

impl Exercise for Construction {
    fn input(&self) -> String {
        self.given.write_marked()
    }

    fn shape(&self, shape: &mut Shape) {
        match &self.given {
            Given::Regex(_) => self.positions.automaton.shape(shape),
            Given::Automaton(nfa) => nfa.shape(shape),
        }
    }

    fn answer(&self) -> Value {
        let local = &self.positions.automaton;
        json!({
            "initials": local.names(&local.start),
            "followers": Value::from_iter(self.followers()),
            "dfa": automaton::json(&self.subsets.dfa),
            "subsets": subset::members_json(local, &self.subsets),
        })
    }

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        Preamble::new(match &self.given {
            Given::Regex(expression) => vec![show::expression(expression, conventions).into()],
            automaton => show::given(automaton, say!("automaton.nfa"), conventions),
        })
    }

    fn product(&self, conventions: Option<&Conventions>) -> Option<Product> {
        let named = conventions.map(|conventions| Page::new(self, conventions).subsets);
        let text = automaton::write(&named.as_ref().unwrap_or(&self.subsets).dfa);
        Some(Product { object: Object::Dfa, text })
    }
}
