//! The worked solution: the nullable symbols, then FIRST and FOLLOW pass by pass.

use super::Lookaheads;
use crate::document::{Align, Block, Equation, Table, Text, say};
use crate::exercise::Conventions;
use crate::exercise::grammars::show::Show;
use crate::exercise::parsing::show::lookahead;
use crate::formula::{Class, Math, math};
use crate::theory::grammar::{Nonterminal, Symbol, analysis};
use crate::theory::parsing::first_follow::{Sets, Terminals, Update};

#[derive(Clone, Copy)]
pub struct Page<'a> {
    pub exercise: &'a Lookaheads,
    pub conventions: &'a Conventions,
}

/// That of the table of results.
pub fn header() -> Vec<Text> {
    vec![
        say!("first-follow.nonterminal"),
        say!("first-follow.is_nullable"),
        math!("FIRST").into(),
        math!("FOLLOW").into(),
    ]
}

fn union(terms: impl IntoIterator<Item = Math>) -> Math {
    Math::join(terms, &Math::sign('∪', Class::Binary))
}

impl<'a> Page<'a> {
    pub fn solution(self) -> Vec<Block> {
        let Lookaheads { grammar, strings, sets } = self.exercise;
        let mut blocks = Vec::from_iter(self.show().oddities());
        if analysis::useful(grammar).len() < grammar.nonterminals().len() {
            blocks.push(say!("first-follow.all_productions").into());
        }
        blocks.extend([
            Block::Heading(say!("first-follow.heading_nullable")),
            self.why_nullable().into(),
        ]);
        blocks.push(Block::Result(vec![self.nullable().into()]));

        blocks.push(Block::Heading(say!("first-follow.heading_first")));
        blocks.push(say!("first-follow.first_method").into());
        blocks.extend(self.passes(&sets.first, |update| self.first_row(update)));
        blocks.push(self.final_sets(|head| self.first_equation(&[head.into()])));

        blocks.push(Block::Heading(say!("first-follow.heading_follow")));
        let (start, end) =
            (self.show().symbol(grammar.start), self.set(&[grammar.end()].into(), false));
        blocks.push(say!("first-follow.follow_method", start = start, end = end).into());
        blocks.extend(self.passes(&sets.follow, |update| self.follow_row(update)));
        blocks.push(self.final_sets(|head| {
            Equation::new(self.follow_of(head), '=', self.set(sets.follow.of(head), false))
        }));

        if !strings.is_empty() {
            blocks.push(Block::Heading(say!("first-follow.heading_strings", n = strings.len())));
            blocks.push(Block::bullets(strings.iter().map(|string| self.why_first(string))));
            blocks.push(Block::Result(vec![self.of_strings()]));
        }
        blocks
    }

    pub fn results(self) -> Vec<Block> {
        let Lookaheads { grammar, strings, sets } = self.exercise;
        let mut table = Table::new(header()).aligned(Align::Left, [2, 3]);
        for head in grammar.nonterminals() {
            table.row([
                self.show().symbol(head).into(),
                say!(if sets.nullable.contains(head) { "common.yes" } else { "common.no" }),
                self.first(&[head.into()]).into(),
                self.set(sets.follow.of(head), false).into(),
            ]);
        }
        [table.into()].into_iter().chain((!strings.is_empty()).then(|| self.of_strings())).collect()
    }

    fn show(self) -> Show<'a> {
        Show(&self.exercise.grammar)
    }

    fn set(self, terminals: &Terminals, has_empty: bool) -> Math {
        let members =
            terminals.iter().map(|&t| lookahead(&self.exercise.grammar, t, self.conventions));
        Math::set(members.chain(has_empty.then(Math::epsilon)))
    }

    fn first(self, string: &[Symbol]) -> Math {
        let sets = &self.exercise.sets;
        self.set(&sets.first_of(string), sets.nullable.all(string))
    }

    fn first_of(self, string: &[Symbol]) -> Math {
        math!("FIRST({})", self.show().string(string))
    }

    fn follow_of(self, head: Nonterminal) -> Math {
        math!("FOLLOW({})", self.show().symbol(head))
    }

    fn first_equation(self, string: &[Symbol]) -> Equation {
        Equation::new(self.first_of(string), '=', self.first(string))
    }

    fn of_strings(self) -> Block {
        Block::Aligned(self.exercise.strings.iter().map(|s| self.first_equation(s)).collect())
    }

    /// An equation for each nonterminal, in two columns.
    fn final_sets(self, equation: impl Fn(Nonterminal) -> Equation) -> Block {
        let equations: Vec<Equation> = self.exercise.grammar.nonterminals().map(equation).collect();
        let columns = equations.chunks(equations.len().div_ceil(2));
        Block::Result(vec![Block::Row(columns.map(|c| Block::Aligned(c.to_vec())).collect())])
    }

    fn nullable(self) -> Text {
        match self.exercise.sets.nullable.members() {
            members if members.len() == 0 => say!("first-follow.none_nullable"),
            members => say!(
                "first-follow.nullable",
                n = members.len(),
                symbols = self.show().series(members)
            ),
        }
    }

    fn why_nullable(self) -> Text {
        let Lookaheads { grammar, sets, .. } = self.exercise;
        let (direct, indirect): (Vec<_>, Vec<_>) =
            sets.nullable.reasons.iter().partition(|production| production.body.is_empty());
        if direct.is_empty() {
            return say!("first-follow.no_empty_production");
        }
        let heads = self.show().series(direct.iter().map(|production| production.head));
        let mut text = say!("first-follow.directly", n = direct.len(), symbols = heads);
        if !indirect.is_empty() {
            text = text.then(say!(
                "first-follow.indirectly",
                n = indirect.len(),
                symbols = self.show().series(indirect.iter().map(|production| production.head)),
                productions = Text::series(indirect.iter().map(|p| self.show().production(p))),
            ));
        }
        let others: Vec<_> =
            grammar.nonterminals().filter(|&head| !sets.nullable.contains(head)).collect();
        if others.is_empty() {
            return text;
        }
        text.then(say!(
            "first-follow.not_nullable",
            n = others.len(),
            symbols = self.show().series(others)
        ))
    }

    /// A row for each change, and a line on the pass that makes none.
    fn passes(self, sets: &Sets, row: impl Fn(&Update) -> [Math; 2]) -> Vec<Block> {
        if sets.passes.is_empty() {
            return vec![say!("first-follow.no_change").into()];
        }
        let header = ["pass", "production", "source", "added", "becomes"];
        let mut table = Table::new(header.map(|key| say!(format!("first-follow.{key}"))))
            .aligned(Align::Left, 1..5);
        for (pass, updates) in (1..).zip(&sets.passes) {
            for (index, update) in updates.iter().enumerate() {
                let is_same = index > 0 && updates[index - 1].production == update.production;
                let production = (!is_same).then(|| self.show().production(&update.production));
                let added = update
                    .added
                    .iter()
                    .map(|&t| lookahead(&self.exercise.grammar, t, self.conventions));
                let [source, result] = row(update);
                let cells = [production.unwrap_or_default(), source, Math::list(added), result];
                let pass = if index == 0 { Text::from(pass) } else { Text::default() };
                table.row([pass].into_iter().chain(cells.map(Text::from)));
            }
        }
        vec![table.into(), say!("first-follow.last_pass", pass = sets.passes.len() + 1).into()]
    }

    /// The sets that make up FIRST of a string: a terminal's, or a nonterminal's by name.
    fn terms(self, string: &[Symbol]) -> Vec<Math> {
        let term = |symbol: &Symbol| match symbol {
            Symbol::Terminal(_) => self.first(&[*symbol]),
            Symbol::Nonterminal(_) => self.first_of(&[*symbol]),
        };
        let mut terms = Vec::new();
        for term in self.exercise.sets.nullable.leading(string).iter().map(term) {
            terms.extend((!terms.contains(&term)).then_some(term));
        }
        terms
    }

    fn first_row(self, update: &Update) -> [Math; 2] {
        let set = self.set(&update.result, self.exercise.sets.nullable.contains(update.target));
        let source = Math::list(self.terms(&update.production.body));
        [source, math!("{} = {}", self.first_of(&[update.target.into()]), set)]
    }

    fn follow_row(self, update: &Update) -> [Math; 2] {
        let beta = &update.production.body[update.from..];
        let first = match beta {
            [] => None,
            [terminal @ Symbol::Terminal(_), ..] => Some(self.first(&[*terminal])),
            _ => Some(self.first_of(beta)),
        };
        let head = update.production.head;
        let inherits = self.exercise.sets.nullable.all(beta) && head != update.target;
        let source = Math::list(first.into_iter().chain(inherits.then(|| self.follow_of(head))));
        [source, math!("{} = {}", self.follow_of(update.target), self.set(&update.result, false))]
    }

    fn why_first(self, string: &[Symbol]) -> Text {
        let nullable = &self.exercise.sets.nullable;
        let (name, leading) = (self.show().string(string), nullable.leading(string));
        let sets = union(self.terms(string));
        match leading {
            [] => say!("first-follow.string_empty"),
            _ if nullable.all(string) => {
                say!("first-follow.string_nullable", string = name, sets = sets)
            }
            [only] => {
                say!("first-follow.string_solid", string = name, symbol = self.show().symbol(*only))
            }
            [.., last] => {
                say!(
                    "first-follow.string_mixed",
                    string = name,
                    symbol = self.show().symbol(*last),
                    sets = sets
                )
            }
        }
    }
}
