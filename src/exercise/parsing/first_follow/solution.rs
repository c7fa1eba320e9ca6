//! The worked solution: the nullable symbols, then FIRST pass by pass, then FOLLOW.

use super::sets::SetsPage;
use crate::document::{Block, Equation, Text, say};
use crate::exercise::parsing::show::union;
use crate::formula::{Math, math};
use crate::theory::grammar::{Body, Nonterminal, Symbol};
use crate::theory::parsing::first_follow::Update;

#[derive(Clone, Copy)]
pub struct Page<'a> {
    pub sets: SetsPage<'a>,
    pub strings: &'a [Body],
}

impl Page<'_> {
    pub fn solution(self) -> Vec<Block> {
        let Self { sets: page, strings } = self;
        let heading = |key: &'static str, set: &str| {
            Block::Heading(say!(
                key,
                set = Text::plain(page.conventions.cased(set)),
                n = strings.len()
            ))
        };
        let mut blocks = page.oddities();
        blocks.extend([
            Block::Heading(say!("first-follow.heading_nullable")),
            page.why_nullable().into(),
            Block::Result(vec![self.nullable().into()]),
            heading("first-follow.heading_first", "FIRST"),
            page.named(say!(page.by_epsilon("first-follow.first_method"))).into(),
        ]);
        blocks.extend(page.passes(&page.sets.first, |update| self.first_row(update)));
        blocks.push(self.final_sets(|head| self.first_equation(&[head.into()])));

        blocks.push(heading("first-follow.heading_follow", "FOLLOW"));
        blocks.extend(page.follow_working());
        blocks.push(self.final_sets(|head| {
            Equation::new(page.follow_of(head), '=', page.set(page.sets.follow.of(head)))
        }));

        if !strings.is_empty() {
            blocks.push(heading("first-follow.heading_strings", "FIRST"));
            blocks.push(Block::bullets(strings.iter().map(|string| self.why_first(string))));
            blocks.push(Block::Result(vec![self.of_strings()]));
        }
        blocks
    }

    pub fn results(self) -> Vec<Block> {
        let strings = (!self.strings.is_empty()).then(|| self.of_strings());
        [self.sets.table().into()].into_iter().chain(strings).collect()
    }

    fn first_equation(self, string: &[Symbol]) -> Equation {
        Equation::new(self.sets.first_of(string), '=', self.sets.first(string))
    }

    fn of_strings(self) -> Block {
        Block::Aligned(self.strings.iter().map(|s| self.first_equation(s)).collect())
    }

    /// An equation for each nonterminal, in two columns.
    fn final_sets(self, equation: impl Fn(Nonterminal) -> Equation) -> Block {
        let equations: Vec<Equation> = self.sets.grammar.nonterminals().map(equation).collect();
        let columns = equations.chunks(equations.len().div_ceil(2));
        Block::Result(vec![Block::Row(columns.map(|c| Block::Aligned(c.to_vec())).collect())])
    }

    fn nullable(self) -> Text {
        let page = self.sets;
        let (members, n) = (page.sets.nullable.members(), page.sets.nullable.reasons.len());
        if n == 0 {
            say!("first-follow.none_nullable")
        } else if page.conventions.epsilon_in_first {
            say!("first-follow.nullable", n = n, symbols = page.show().series(members))
        } else {
            let facts = members.map(|head| math!("NULL({})", page.show().symbol(head)));
            say!("first-follow.nullable_null", n = n, facts = Text::series(facts))
        }
    }

    /// The sets that make up FIRST of a string: a terminal's, or a nonterminal's by name.
    fn terms(self, string: &[Symbol]) -> Vec<Math> {
        let term = |symbol: &Symbol| match symbol {
            Symbol::Terminal(_) => self.sets.first(&[*symbol]),
            Symbol::Nonterminal(_) => self.sets.first_of(&[*symbol]),
        };
        let mut terms = Vec::new();
        for term in self.sets.sets.nullable.leading(string).iter().map(term) {
            terms.extend((!terms.contains(&term)).then_some(term));
        }
        terms
    }

    fn first_row(self, update: &Update) -> [Math; 2] {
        let page = self.sets;
        let set = page.first_set(&update.result, page.sets.nullable.contains(update.target));
        let source = Math::list(self.terms(&update.production.body));
        [source, math!("{} = {}", page.first_of(&[update.target.into()]), set)]
    }

    fn why_first(self, string: &[Symbol]) -> Text {
        let page = self.sets;
        let leading = page.sets.nullable.leading(string);
        let key = match leading {
            [] => "first-follow.string_empty".to_owned(),
            _ if page.sets.nullable.all(string) => page.by_epsilon("first-follow.string_nullable"),
            [_] => "first-follow.string_solid".to_owned(),
            _ => page.by_epsilon("first-follow.string_mixed"),
        };
        page.named(say!(
            key,
            string = page.show().string(string),
            symbol = leading.last().map(|&last| page.show().symbol(last)).unwrap_or_default(),
            sets = union(self.terms(string)),
        ))
    }
}
