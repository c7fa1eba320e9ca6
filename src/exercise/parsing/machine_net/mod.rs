//! An extended grammar as a net of machines, and the lookahead that each of them needs.

mod draft;
mod edition1;
mod equivalent;
mod forks;
mod judges;
#[cfg(test)]
mod tests;

use super::net::Shown;
use crate::exercise::grammars::extended;
use crate::exercise::prelude::*;
use crate::notation::net::{Given, automaton, write_ebnf, write_net};
use crate::notation::regular::automaton::json as automaton_json;
use crate::theory::grammar::Nonterminal;
use crate::theory::net::lookahead::{LONGEST, Lookahead};
use crate::theory::net::rewriting::{Rewriting, rewrite};
use crate::theory::net::{Ebnf, Net};
use serde_json::Map;

pub const KIND: Kind = Kind {
    name: "machine-net",
    topic: Topic::Parsing,
    variant: Variant::Full,
    settings: &["terminals", "start"],
    verdict: None,
    room: 28,
    chain: Chaining::new(&[Link::new(Object::ExtendedGrammar, 'G').gives(Object::Net).by("net")]),
    example: "S -> a S* b | A b\nA -> a c+ | d\n",
    generators: &[
        Generator::first(edition1::draft),
        Generator::since(Edition::Two, draft::draft).with_cases(draft::cases),
    ],
    solver: &Solver {
        read,
        metrics: METRICS,
        questions: &[forks::NET, forks::LEAST_K, equivalent::EQUIVALENT],
    },
};

const METRICS: &[Metric<Machines>] = &[
    Metric::new("machines", [2..=2, 2..=4, 3..=5], |it| it.grammar.rules.len()),
    Metric::new("states", [5..=8, 6..=12, 13..=18], |it| it.net.states().len()),
    Metric::new("forks", [2..=4, 3..=7, 4..=10], |it| it.lookahead.forks.len()),
    Metric::new("k", [1..=2, 2..=3, 2..=4], |it| it.lookahead.k().unwrap_or(LONGEST + 1)),
    Metric::new("strings", [0..=8, 0..=20, 0..=32], |it| it.lookahead.size(2)),
    Metric::new("steps", [0..=1, 0..=2, 0..=3], |it| {
        it.rewriting.as_ref().map_or(0, |done| done.steps.len())
    }),
    Metric::new("stuck", [0..=0, 0..=0, 0..=0], |it| {
        (it.lookahead.k() != Some(1) && it.rewriting.is_none()).into()
    }),
    Metric::added(Edition::Two, "axiom_k", FREE, |it| {
        it.lookahead.k_of(&it.net, it.net.axiom()).unwrap_or(LONGEST + 1)
    }),
    Metric::added(Edition::Two, "not_ll1", FREE, |it| {
        let heads = it.net.symbols.nonterminals();
        heads.filter(|&head| it.lookahead.k_of(&it.net, head) != Some(1)).count()
    }),
];

struct Machines {
    grammar: Ebnf,
    net: Net,
    lookahead: Lookahead,
    rewriting: Option<Rewriting>,
}

fn read(source: &Source) -> Result<Machines> {
    let Given { grammar: Some(grammar), net } = Given::read_for_lookahead(source)? else {
        let error =
            source.body()[0].error("this is a net already, and the exercise is to build one");
        return Err(
            error.hint("give its grammar, as in `S -> a S* b`; `elr1` and `earley` take a net")
        );
    };
    let lookahead = Lookahead::new(&net, LONGEST)?;
    let rewriting = rewrite(&grammar, &net, &lookahead);
    Ok(Machines { grammar, net, lookahead, rewriting })
}

impl Machines {
    /// The rewriting that the key gives. No metric needs it, so a draw does not work it out.
    fn factored(&self) -> Option<Rewriting> {
        self.rewriting.as_ref().map(Rewriting::fully_factored)
    }

    fn by_machine(&self, value: impl Fn(Nonterminal) -> Value) -> Map<String, Value> {
        let symbols = &self.net.symbols;
        symbols.nonterminals().map(|head| (symbols.name(head).to_owned(), value(head))).collect()
    }

    fn shown<'a>(&'a self, conventions: &'a Conventions) -> Shown<'a> {
        Shown { net: &self.net, conventions }
    }
}

impl Exercise for Machines {
    fn input(&self) -> String {
        write_ebnf(&self.grammar)
    }

    fn shape(&self, shape: &mut Shape) {
        self.net.shape(shape);
    }

    fn answer(&self) -> Value {
        json!({
            "net": self.by_machine(|head| automaton_json(&automaton(&self.net, head))),
            "k": self.by_machine(|head| self.lookahead.k_of(&self.net, head).into()),
            "equivalent": self.factored().map(|done| write_ebnf(&done.grammar)),
        })
    }

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        let axiom = self.shown(conventions).symbol(self.net.axiom());
        let opening = say!("net.given_grammar", axiom = axiom);
        Preamble::new(vec![opening.into(), extended::ebnf(&self.grammar)])
    }

    fn remarks(&self, conventions: &Conventions) -> Vec<Block> {
        Vec::from_iter(self.shown(conventions).oddities())
    }

    fn product(&self, _: Option<&Conventions>) -> Option<Product> {
        Some(Product { object: Object::Net, text: write_net(&self.net, &[]) })
    }
}
