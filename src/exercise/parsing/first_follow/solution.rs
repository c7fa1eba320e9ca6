//! The worked solution: the nullable symbols, then FIRST pass by pass, then FOLLOW.

use super::sets::SetsPage;
use crate::document::{Block, Equation, Text, say};
use crate::exercise::parsing::show::union;
use crate::formula::{Math, math};
use crate::theory::grammar::{Body, Nonterminal, Symbol};
use crate::theory::parsing::first_follow::Update;

impl SetsPage<'_> {
    pub(super) fn nullable_steps(self) -> Vec<Block> {
        vec![self.why_nullable().into(), Block::Result(vec![self.nullable().into()])]
    }

    pub(super) fn first_steps(self) -> Vec<Block> {
        let mut blocks =
            vec![self.named(say!(self.by_epsilon("first-follow.first_method"))).into()];
        blocks.extend(self.passes(&self.sets.first, |update| self.first_row(update)));
        blocks.push(self.final_sets(|head| self.first_equation(&[head.into()])));
        blocks
    }

    pub(super) fn follow_steps(self) -> Vec<Block> {
        let equation =
            |head| Equation::new(self.follow_of(head), '=', self.set(self.sets.follow.of(head)));
        [self.follow_working(), vec![self.final_sets(equation)]].concat()
    }

    pub(super) fn string_steps(self, strings: &[Body]) -> Vec<Block> {
        let reasons = strings.iter().map(|string| self.why_first(string));
        vec![Block::bullets(reasons), Block::Result(vec![self.of_strings(strings)])]
    }

    fn first_equation(self, string: &[Symbol]) -> Equation {
        Equation::new(self.first_of(string), '=', self.first(string))
    }

    pub(super) fn of_strings(self, strings: &[Body]) -> Block {
        Block::Aligned(strings.iter().map(|s| self.first_equation(s)).collect())
    }

    /// An equation for each nonterminal, in two columns.
    fn final_sets(self, equation: impl Fn(Nonterminal) -> Equation) -> Block {
        let equations: Vec<Equation> = self.grammar.nonterminals().map(equation).collect();
        let columns = equations.chunks(equations.len().div_ceil(2));
        Block::Result(vec![Block::Row(columns.map(|c| Block::Aligned(c.to_vec())).collect())])
    }

    fn nullable(self) -> Text {
        let (members, n) = (self.sets.nullable.members(), self.sets.nullable.reasons.len());
        if n == 0 {
            say!("first-follow.none_nullable")
        } else if self.conventions.epsilon_in_first {
            say!("first-follow.nullable", n = n, symbols = self.show().series(members))
        } else {
            let facts = members.map(|head| math!("NULL({})", self.show().symbol(head)));
            say!("first-follow.nullable_null", n = n, facts = Text::series(facts))
        }
    }

    /// The sets that make up FIRST of a string: a terminal's, or a nonterminal's by name.
    fn terms(self, string: &[Symbol]) -> Vec<Math> {
        let term = |symbol: &Symbol| match symbol {
            Symbol::Terminal(_) => self.first(&[*symbol]),
            Symbol::Nonterminal(_) => self.first_of(&[*symbol]),
        };
        let mut terms = Vec::new();
        for term in self.sets.nullable.leading(string).iter().map(term) {
            terms.extend((!terms.contains(&term)).then_some(term));
        }
        terms
    }

    fn first_row(self, update: &Update) -> [Math; 2] {
        let set = self.first_set(&update.result, self.sets.nullable.contains(update.target));
        let source = Math::list(self.terms(&update.production.body));
        [source, math!("{} = {}", self.first_of(&[update.target.into()]), set)]
    }

    fn why_first(self, string: &[Symbol]) -> Text {
        let leading = self.sets.nullable.leading(string);
        let key = match leading {
            [] => "first-follow.string_empty".to_owned(),
            _ if self.sets.nullable.all(string) => self.by_epsilon("first-follow.string_nullable"),
            [_] => "first-follow.string_solid".to_owned(),
            _ => self.by_epsilon("first-follow.string_mixed"),
        };
        self.named(say!(
            key,
            string = self.show().string(string),
            symbol = leading.last().map(|&last| self.show().symbol(last)).unwrap_or_default(),
            sets = union(self.terms(string)),
        ))
    }
}
