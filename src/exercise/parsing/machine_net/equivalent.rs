//! An equivalent grammar that needs less lookahead.

use super::forks::guide_table;
use super::{KIND, Machines};
use crate::answer::{Entry, Notation};
use crate::exercise::grammars::extended;
use crate::exercise::parsing::net::Shown;
use crate::exercise::prelude::*;
use crate::notation::net::write_ebnf;
use crate::theory::grammar::{Nonterminal, Symbol};
use crate::theory::net::deterministic::is_deterministic;
use crate::theory::net::lookahead::LONGEST;
use crate::theory::net::rewriting::{Move, Rewriting, Step};

pub const EQUIVALENT: Question<Machines> = Question {
    work: |it| {
        let rules = it.rewriting.iter().flat_map(|done| &done.steps).flat_map(|step| &step.rules);
        1 + rules.map(|(_, rule)| rule.symbols().len()).sum::<usize>()
    },
    prompt: |_, _| KIND.say("ask_equivalent").into(),
    heading: |_, _| KIND.say("heading_equivalent"),
    solution: |it, conventions| it.equivalent(it.shown(conventions)),
    result: Some(|it, _| it.outcome(it.factored().as_ref())),
    marks: |it| match it.rewriting {
        Some(_) => KIND.marks(&[(5, "mark_equivalent")]),
        None => KIND.marks(&[(1, "mark_remark")]),
    },
    fields: |it, _| {
        let model = it.factored().map(|done| write_ebnf(&done.grammar)).unwrap_or_default();
        let (label, entry) = (KIND.say("typed_equivalent"), Entry::Block(Notation::Ebnf));
        let field =
            Field::new("equivalent", label, entry, model, |typed| it.judge_equivalent(typed));
        vec![field.intermediate().empty_if_omitted()]
    },
    ..Question::named("equivalent").follows("k")
};

impl Machines {
    fn equivalent(&self, shown: Shown) -> Vec<Block> {
        let Some(done) = &self.factored() else { return vec![Block::Result(self.outcome(None))] };
        let step = |Step { made, rules }: &Step| {
            let heads = shown.machines(rules.iter().map(|rule| rule.0));
            let (key, inner) = match *made {
                Move::LeftRecursion => ("machine-net.left_recursion", rules[0].0),
                Move::RightRecursion => ("machine-net.right_recursion", rules[0].0),
                Move::Beginning(inner) => ("machine-net.beginning", inner),
                Move::Ending(inner) => ("machine-net.ending", inner),
            };
            let lines =
                rules.iter().map(|(head, rule)| extended::rule(&self.net.symbols, *head, rule));
            let text = say!(key, n = rules.len(), heads = heads, inner = shown.symbol(inner));
            Item::new(text, vec![Block::Aligned(lines.collect())])
        };
        let new = Shown { net: &done.net, ..shown };
        let heads = done.net.symbols.nonterminals();
        let added = Vec::from_iter(heads.filter(|&head| self.original(done, head).is_none()));
        let about = |key: &'static str, shown: Shown, heads: &[Nonterminal]| {
            let machines = shown.machines(heads.iter().copied());
            (!heads.is_empty()).then(|| say!(key, n = heads.len(), machines = machines))
        };
        let tidying = [
            done.is_factored.then(|| KIND.say("factored")),
            about("machine-net.added", new, &added),
            about("machine-net.dropped", shown, &done.dropped),
        ];
        let tidying = tidying.into_iter().flatten().reduce(Text::then);
        let steps = Block::steps(done.steps.iter().map(step).chain(tidying.map(Item::from)));
        let result = Block::Result(self.outcome(Some(done)));
        [vec![KIND.say("rewriting").into(), steps, result], self.confirmation(new, done, &added)]
            .concat()
    }

    /// The nonterminal of the given grammar that has the name of one of the rewritten grammar.
    fn original(&self, done: &Rewriting, head: Nonterminal) -> Option<Nonterminal> {
        self.net.symbols.symbol(done.net.symbols.name(head))?.nonterminal()
    }

    /// The machines that have changed or were not LL(1), and the guide sets at their forks.
    fn confirmation(&self, new: Shown, done: &Rewriting, added: &[Nonterminal]) -> Vec<Block> {
        let is_concerned = |&head: &Nonterminal| {
            let Some(old) = self.original(done, head) else { return true };
            let called = done.grammar.rule(head).symbols();
            done.steps.iter().flat_map(|step| &step.rules).any(|rule| rule.0 == old)
                || added.iter().any(|&other| called.contains(&Symbol::from(other)))
                || self.lookahead.k_of(&self.net, old) != Some(1)
        };
        let concerned = Vec::from_iter(done.net.symbols.nonterminals().filter(is_concerned));
        let mut lookahead = done.lookahead.clone();
        lookahead.forks.retain(|fork| concerned.contains(&done.net.owner(fork.state)));
        let figures = new.figures(concerned.into_iter());
        match lookahead.forks.is_empty() {
            true => vec![KIND.say("check_no_forks").into(), figures],
            false => vec![KIND.say("check").into(), figures, guide_table(new, &lookahead).into()],
        }
    }

    fn outcome(&self, done: Option<&Rewriting>) -> Vec<Block> {
        let key = match done {
            Some(done) => {
                let k = done.lookahead.k().unwrap_or(LONGEST);
                return vec![
                    say!("machine-net.found", k = k).into(),
                    extended::ebnf(&done.grammar),
                ];
            }
            None if self.lookahead.k() != Some(1) => "not_found",
            None if self.grammar.rules.iter().all(is_deterministic) => "already",
            None => "already_as_net",
        };
        vec![KIND.say(key).into()]
    }
}
