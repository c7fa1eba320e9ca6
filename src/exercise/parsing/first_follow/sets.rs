//! NULL, FIRST and FOLLOW on the page, as the course writes them and works them out.

use crate::document::{Align, Block, Inline, Table, Text, say};
use crate::exercise::grammars::show::Show;
use crate::exercise::parsing::show::lookahead;
use crate::exercise::{Conventions, FollowShown};
use crate::formula::{Math, math};
use crate::theory::grammar::{Grammar, Nonterminal, Symbol, Terminal, analysis};
use crate::theory::parsing::first_follow::{FirstFollow, Sets, Terminals, Update};
use crate::theory::parsing::inclusions::{Inclusion, Inclusions, Subset};

#[derive(Clone, Copy)]
pub struct SetsPage<'a> {
    pub grammar: &'a Grammar,
    pub sets: &'a FirstFollow,
    pub conventions: &'a Conventions,
}

impl<'a> SetsPage<'a> {
    pub fn show(self) -> Show<'a> {
        Show(self.grammar)
    }

    /// Gives a sentence its `{first}`, `{follow}` and `{end}`.
    pub fn named(self, mut sentence: Text) -> Text {
        if let [Inline::Sentence { arguments, .. }] = &mut sentence.0[..] {
            let names = [
                ("first", self.conventions.set_name("FIRST")),
                ("follow", self.conventions.set_name("FOLLOW")),
                ("end", self.lookahead(self.grammar.end())),
            ];
            arguments.extend(names.map(|(key, name)| (key, name.into())));
        }
        sentence
    }

    /// The key of a sentence, or that of its twin for a course whose FIRST has no ε.
    pub fn by_epsilon(self, key: &str) -> String {
        format!("{key}{}", if self.conventions.epsilon_in_first { "" } else { "_null" })
    }

    pub fn lookahead(self, terminal: Terminal) -> Math {
        lookahead(self.grammar, terminal, self.conventions)
    }

    pub fn list(self, terminals: &Terminals) -> Math {
        Math::list(terminals.iter().map(|&terminal| self.lookahead(terminal)))
    }

    pub fn set(self, terminals: &Terminals) -> Math {
        self.first_set(terminals, false)
    }

    /// FIRST of something that may be nullable.
    pub fn first_set(self, terminals: &Terminals, is_nullable: bool) -> Math {
        let empty = (is_nullable && self.conventions.epsilon_in_first).then(Math::epsilon);
        Math::set(terminals.iter().map(|&terminal| self.lookahead(terminal)).chain(empty))
    }

    pub fn first(self, string: &[Symbol]) -> Math {
        self.first_set(&self.sets.first_of(string), self.sets.nullable.all(string))
    }

    pub fn first_of(self, string: &[Symbol]) -> Math {
        math!("{}({})", self.conventions.set_name("FIRST"), self.show().string(string))
    }

    pub fn follow_of(self, head: Nonterminal) -> Math {
        math!("{}({})", self.conventions.set_name("FOLLOW"), self.show().symbol(head))
    }

    /// What is odd about the grammar, and what that means for the sets.
    pub fn oddities(self) -> Vec<Block> {
        let has_useless = analysis::useful(self.grammar).len() < self.grammar.nonterminals().len();
        let remark = has_useless.then(|| say!("first-follow.all_productions").into());
        self.show().oddities().into_iter().chain(remark).collect()
    }

    pub fn header(self) -> Vec<Text> {
        vec![
            say!("first-follow.nonterminal"),
            say!(self.by_epsilon("first-follow.is_nullable")),
            self.conventions.set_name("FIRST").into(),
            self.conventions.set_name("FOLLOW").into(),
        ]
    }

    /// All the sets, a row for each nonterminal.
    pub fn table(self) -> Table {
        let mut table = Table::new(self.header()).aligned(Align::Left, [2, 3]);
        for head in self.grammar.nonterminals() {
            table.row([
                self.show().symbol(head).into(),
                say!(if self.sets.nullable.contains(head) { "common.yes" } else { "common.no" }),
                self.first(&[head.into()]).into(),
                self.set(self.sets.follow.of(head)).into(),
            ]);
        }
        table
    }

    pub fn why_nullable(self) -> Text {
        let nullable = &self.sets.nullable;
        let (direct, indirect): (Vec<_>, Vec<_>) =
            nullable.reasons.iter().partition(|production| production.body.is_empty());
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
            self.grammar.nonterminals().filter(|&head| !nullable.contains(head)).collect();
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
    pub fn passes(self, sets: &Sets, row: impl Fn(&Update) -> [Math; 2]) -> Vec<Block> {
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
                let [source, result] = row(update);
                let cells =
                    [production.unwrap_or_default(), source, self.list(&update.added), result];
                let pass = if index == 0 { Text::from(pass) } else { Text::default() };
                table.row([pass].into_iter().chain(cells.map(Text::from)));
            }
        }
        vec![table.into(), say!("first-follow.last_pass", pass = sets.passes.len() + 1).into()]
    }

    /// How the FOLLOW sets are found.
    pub fn follow_working(self) -> Vec<Block> {
        if self.conventions.follow == FollowShown::Inclusions {
            return self.inclusions(None);
        }
        let start = self.show().symbol(self.grammar.start);
        let set = self.set(&[self.grammar.end()].into());
        let method = self.named(say!("first-follow.follow_method", start = start, set = set));
        [vec![method.into()], self.passes(&self.sets.follow, |u| self.follow_row(u))].concat()
    }

    /// FIRST(β) by name, or by value if β begins with a terminal.
    fn first_term(self, beta: &[Symbol]) -> Option<Math> {
        match beta {
            [] => None,
            [terminal @ Symbol::Terminal(_), ..] => Some(self.first(&[*terminal])),
            _ => Some(self.first_of(beta)),
        }
    }

    fn follow_row(self, update: &Update) -> [Math; 2] {
        let (head, beta) = (update.production.head, &update.production.body[update.from..]);
        let inherits = self.sets.nullable.all(beta) && head != update.target;
        let terms = self.first_term(beta).into_iter().chain(inherits.then(|| self.follow_of(head)));
        let result = math!("{} = {}", self.follow_of(update.target), self.set(&update.result));
        [Math::list(terms), result]
    }

    /// The inclusions and the table that propagates them: all, or what one FOLLOW set needs.
    pub fn inclusions(self, only: Option<Nonterminal>) -> Vec<Block> {
        let inclusions = Inclusions::of(self.grammar, self.sets);
        let needed = only.map(|target| inclusions.dependencies_of(target));
        let is_needed = |head: &Nonterminal| needed.as_ref().is_none_or(|set| set.contains(head));

        let header = [say!("first-follow.production"), say!("first-follow.inclusions")];
        let mut table = Table::new(header).aligned(Align::Left, 0..2);
        let (start, end) = (self.grammar.start, self.lookahead(self.grammar.end()));
        if is_needed(&start) {
            let member = math!("{} ∈ {}", end, self.follow_of(start));
            table.row([say!("first-follow.start_symbol"), member.into()]);
        }
        for (production, given) in &inclusions.by_production {
            let given = given.iter().filter(|inclusion| is_needed(&inclusion.target));
            let lines: Vec<Math> = given.map(|i| self.inclusion(i, &production.body)).collect();
            if !lines.is_empty() {
                table.row([self.show().production(production).into(), Text::lines(lines)]);
            }
        }
        let mut blocks =
            vec![self.named(say!(self.by_epsilon("first-follow.inclusions_method"))).into()];
        blocks.extend((!table.rows.is_empty()).then(|| table.into()));
        let heads: Vec<Nonterminal> = self.grammar.nonterminals().filter(is_needed).collect();
        if heads.iter().all(|&head| inclusions.filling(head).sources.is_empty()) {
            blocks.push(self.named(say!("first-follow.no_propagation")).into());
        } else {
            blocks.push(self.named(say!("first-follow.propagation")).into());
            blocks.push(self.propagation(&inclusions, &heads).into());
        }
        blocks
    }

    fn inclusion(self, inclusion: &Inclusion, body: &[Symbol]) -> Math {
        let (beta, target) = (&body[inclusion.from..], self.follow_of(inclusion.target));
        match (&inclusion.subset, beta) {
            (Subset::Follow(head), _) => math!("{} ⊆ {}", self.follow_of(*head), target),
            (Subset::First(set), [Symbol::Terminal(_), ..]) => {
                math!("{} ∈ {}", self.list(set), target)
            }
            (Subset::First(set), _) => {
                let has_empty = self.conventions.epsilon_in_first && self.sets.nullable.all(beta);
                let less = if has_empty { math!("∖ {{ε}}") } else { Math::default() };
                math!("{}{} = {} ⊆ {}", self.first_of(beta), less, self.set(set), target)
            }
        }
    }

    fn propagation(self, inclusions: &Inclusions, heads: &[Nonterminal]) -> Table {
        let header = ["nonterminal", "given", "received"];
        let header = header.map(|key| say!(format!("first-follow.{key}")));
        let mut table =
            Table::new(header.into_iter().chain([self.conventions.set_name("FOLLOW").into()]))
                .aligned(Align::Left, 1..4);
        for &head in heads {
            let filling = inclusions.filling(head);
            let received = filling.received.iter().map(|(source, new)| {
                say!("first-follow.from", symbols = self.list(new), set = self.follow_of(*source))
            });
            table.row([
                self.show().symbol(head).into(),
                self.list(&filling.given).into(),
                Text::lines(received),
                self.set(&filling.result).into(),
            ]);
        }
        table
    }
}
