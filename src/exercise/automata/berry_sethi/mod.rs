//! From a regex or an NFA to a DFA, by the method of Berry and Sethi.

mod draft;
mod solution;
#[cfg(test)]
mod tests;

use super::{MANY, settings, show, subset};
use crate::answer::{AutomatonForm, Field};
use crate::diagnostic::Result;
use crate::document::{Block, Table, Text, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    ANY, Chaining, Conventions, Kind, Link, Metrics, Object, OldExercise, OldMark, OldMetric,
    OldQuestion, OldStatement, Product, Topic,
};
use crate::formula::Math;
use crate::notation::Source;
use crate::notation::regular::{Given, automaton};
use crate::theory::Shape;
use crate::theory::regular::{Positions, State, States, Subsets};
use serde_json::{Map, Value, json};
use solution::Page;

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "berry-sethi",
    topic: Topic::Automata,
    settings: settings![],
    metrics: &[
        OldMetric::new("positions", [4..=5, 5..=7, 8..=10]),
        OldMetric::new("dfa_states", [2..=4, 4..=6, 6..=8]),
        OldMetric::new("alphabet", [2..=3, 2..=3, 2..=3]),
        OldMetric::new("choices", [1..=MANY, 1..=MANY, 2..=MANY]),
        OldMetric::new("epsilon_arcs", [0..=0, ANY, ANY]),
        OldMetric::free("from_nfa"),
    ],
    verdict: None,
    room: 22,
    questions: &[OldQuestion::new("followers"), OldQuestion::new("dfa").follows("followers")],
    chain: Chaining::new(&[
        Link::new(Object::Regex, 'r').gives(Object::Dfa).by("dfa"),
        Link::new(Object::Nfa, 'N').gives(Object::Dfa).by("dfa").undrawn(),
    ]),
    example: "(a|bb)*(ac)+\n",
    generators: &[Generator::first(draft::draft)],
    read: |source| Ok(Box::new(Construction::read(source)?)),
};

struct Construction {
    given: Given,
    positions: Positions,
    subsets: Subsets,
}

impl Construction {
    fn read(source: &Source) -> Result<Self> {
        let given = Given::read_marked(source)?;
        let positions = match &given {
            Given::Regex(expression) => Positions::of_regex(expression.regex())?,
            Given::Automaton(nfa) => Positions::of_automaton(nfa)?,
        };
        let subsets = positions.berry_sethi()?;
        Ok(Self { given, positions, subsets })
    }

    fn is_from_nfa(&self) -> bool {
        matches!(self.given, Given::Automaton(_))
    }

    /// The sentence `key`, in its form for a regex or for an automaton.
    fn key(&self, key: &str) -> String {
        format!("berry-sethi.{key}_{}", if self.is_from_nfa() { "nfa" } else { "regex" })
    }

    /// The positions in `set` that have `letter`.
    fn bearing(&self, set: &States, letter: usize) -> States {
        set.iter().copied().filter(|&at| self.positions.letters.get(at) == Some(&letter)).collect()
    }

    /// The moves that unite the followers of several positions.
    fn choices(&self) -> usize {
        let letters = 0..self.subsets.dfa.alphabet.len();
        let row = |set| letters.clone().filter(|&at| self.bearing(set, at).len() > 1).count();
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

impl OldExercise for Construction {
    fn input(&self) -> String {
        self.given.write_marked()
    }

    fn metrics(&self) -> Metrics {
        let epsilon_arcs =
            if self.is_from_nfa() { self.given.automaton().epsilon_arcs() } else { 0 };
        vec![
            ("work", self.work_on("followers") + self.work_on("dfa")),
            ("positions", self.positions.letters.len()),
            ("dfa_states", self.subsets.sets.len()),
            ("alphabet", self.subsets.dfa.alphabet.len()),
            ("choices", self.choices()),
            ("epsilon_arcs", epsilon_arcs),
            ("from_nfa", self.is_from_nfa().into()),
        ]
    }

    fn work_on(&self, question: &str) -> usize {
        let (local, Subsets { dfa, sets, .. }) = (&self.positions.automaton, &self.subsets);
        match question {
            "dfa" => sets.iter().map(|set| set.len()).sum::<usize>() + dfa.transitions.len(),
            _ => local.states.len() + local.start.len() + local.transitions.len(),
        }
    }

    fn shape(&self, shape: &mut Shape) {
        match &self.given {
            Given::Regex(_) => self.positions.automaton.shape(shape),
            Given::Automaton(nfa) => nfa.shape(shape),
        }
    }

    fn answer(&self) -> Value {
        let (local, Subsets { dfa, sets, .. }) = (&self.positions.automaton, &self.subsets);
        let followers = self.followers().map(|(name, set)| (name.clone(), json!(set)));
        let members = sets.iter().map(|set| json!(local.names(set)));
        json!({
            "initials": local.names(&local.start),
            "followers": Map::from_iter(followers),
            "dfa": automaton::json(dfa),
            "subsets": Map::from_iter(dfa.states.iter().cloned().zip(members)),
        })
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        let (local, Subsets { dfa, sets, .. }) = (&self.positions.automaton, &self.subsets);
        let initials = Field::set(
            "initials",
            KIND.say("typed_initials"),
            local.names(&local.start),
            &local.states,
        )
        .typed_like("a1, b3");
        let followers = self.followers().map(|(name, set)| {
            let label = say!("berry-sethi.typed_followers_of", symbol = Math::name(name));
            let field = Field::set(format!("followers({name})"), label, set, &local.states);
            field.at("followers", Math::name(name), KIND.say("typed_followers"))
        });
        let mut built = Field::automaton("dfa", say!("check.dfa"), dfa, AutomatonForm::Constructed);
        built.model = automaton::write_with_sets(dfa, sets, local);
        [initials]
            .into_iter()
            .chain(followers)
            .map(|field| field.of(&["followers"]))
            .chain([built.of(&["dfa"])])
            .collect()
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let given = match &self.given {
            Given::Regex(expression) => vec![show::expression(expression, conventions).into()],
            automaton => show::given(automaton, say!("automaton.nfa"), conventions),
        };
        let page = Page::new(self, conventions);
        let followers =
            say!(self.key("number")).then(say!("berry-sethi.ask_followers", end = page.end()));
        let order = subset::order(&self.positions.automaton, &page.conventions);
        OldStatement::new(given, [followers, say!("berry-sethi.ask_dfa").then(order)])
    }

    fn product(&self, conventions: Option<&Conventions>) -> Option<Product> {
        let named = conventions.map(|conventions| Page::new(self, conventions).subsets);
        let text = automaton::write(&named.as_ref().unwrap_or(&self.subsets).dfa);
        Some(Product { object: Object::Dfa, text })
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let page = Page::new(self, conventions);
        [page.local_steps(), page.dfa_steps()].concat()
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        let page = Page::new(self, conventions);
        [page.local_sets(), page.dfa()].concat()
    }

    fn marking(&self) -> Vec<OldMark> {
        vec![
            KIND.mark(1, "mark_initials").of("followers"),
            KIND.mark(3, "mark_followers").of("followers"),
            KIND.mark(4, "mark_states").of("dfa"),
            KIND.mark(2, "mark_figure").of("dfa"),
        ]
    }

    fn form(&self, question: &str, _: &Conventions) -> Vec<Block> {
        let mut table = Table::new([KIND.say("position"), KIND.say("followers")]);
        table.row([KIND.say("initials"), Text::gap(18, 2)]);
        self.positions.letters.iter().for_each(|_| table.row([Text::gap(4, 1), Text::gap(18, 2)]));
        Vec::from_iter((question == "followers").then(|| table.into()))
    }
}
