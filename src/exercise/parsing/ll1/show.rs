//! Guide sets, the LL(1) table, its conflicts and a predictive parse on the page.

use crate::document::{Align, Block, Cell, Table, Text, say};
use crate::exercise::parsing::first_follow::sets::SetsPage;
use crate::exercise::{Conventions, LetterCase};
use crate::formula::{Math, math};
use crate::theory::grammar::recursion::CornerGraph;
use crate::theory::grammar::{Grammar, Nonterminal, Symbol, Terminal};
use crate::theory::parsing::ll::{Conflict, Guide, Ll1, Move, Step};

/// A method that takes a `row` shows only that nonterminal's part, or everything if it is None.
#[derive(Clone, Copy)]
pub struct Predictive<'a> {
    pub sets: SetsPage<'a>,
    table: &'a Ll1,
}

impl<'a> Predictive<'a> {
    pub fn new(grammar: &'a Grammar, table: &'a Ll1, conventions: &'a Conventions) -> Self {
        Self { sets: SetsPage { grammar, sets: &table.sets, conventions }, table }
    }

    fn production(self, place: usize) -> Math {
        self.sets.show().production(&self.table.guides[place].production)
    }

    fn guide_name(self) -> Text {
        say!(match self.sets.conventions.set_names {
            LetterCase::Upper => "ll1.guide_upper",
            LetterCase::Lower => "ll1.guide_lower",
        })
    }

    pub fn guide_rule(self) -> Text {
        self.sets.named(say!(self.sets.by_epsilon("ll1.guide_rule"), guide = self.guide_name()))
    }

    /// Each production with the sets that its guide set is made of.
    pub fn guides(self, row: Option<Nonterminal>) -> Table {
        let sets = self.sets;
        let header = [
            say!("ll1.production"),
            sets.named(say!("ll1.first_of_body")),
            sets.named(say!(sets.by_epsilon("ll1.follow_if_nullable"))),
            self.guide_name(),
        ];
        let mut table = Table::new(header).aligned(Align::Left, 0..4);
        for Guide { production, first, is_nullable, set } in &self.table.guides {
            if row.is_none_or(|row| row == production.head) {
                let follow = is_nullable.then(|| sets.set(sets.sets.follow.of(production.head)));
                table.row([
                    sets.show().production(production),
                    sets.first_set(first, *is_nullable),
                    follow.unwrap_or_default(),
                    sets.set(set),
                ]);
            }
        }
        table
    }

    /// The guide sets alone.
    pub fn guide_sets(self) -> Table {
        let header = [say!("ll1.production"), self.guide_name()];
        let mut table = Table::new(header).aligned(Align::Left, 0..2);
        for (place, guide) in self.table.guides.iter().enumerate() {
            table.row([self.production(place), self.sets.set(&guide.set)]);
        }
        table
    }

    /// The terminals, and last the end of the input.
    fn columns(self) -> impl Iterator<Item = Terminal> {
        let end = self.sets.grammar.end();
        self.sets.grammar.terminals().filter(move |&terminal| terminal != end).chain([end])
    }

    pub fn header(self) -> Vec<Text> {
        let columns = self.columns().map(|terminal| self.sets.lookahead(terminal));
        [math!("M")].into_iter().chain(columns).map(Text::from).collect()
    }

    /// With its conflicts marked.
    pub fn table(self, row: Option<Nonterminal>) -> Table {
        let mut table = Table::new(self.header());
        for head in self.sets.grammar.nonterminals().filter(|&n| row.is_none_or(|row| row == n)) {
            let cells = self.columns().map(|terminal| {
                let entries = self.table.cell(head, terminal).map(|place| self.production(place));
                let entries: Vec<Math> = entries.collect();
                Cell::marked_if(entries.len() > 1, Text::lines(entries))
            });
            table.row([self.sets.show().symbol(head).into()].into_iter().chain(cells));
        }
        table
    }

    pub fn cell(self, head: Nonterminal, terminal: Terminal) -> Math {
        math!("M[{}, {}]", self.sets.show().symbol(head), self.sets.lookahead(terminal))
    }

    /// A line for each, if there are any.
    pub fn conflicts(self, row: Option<Nonterminal>) -> Option<Block> {
        let conflicts = self.table.conflicts.iter().filter(|c| row.is_none_or(|row| row == c.head));
        let lines: Vec<Text> = conflicts.map(|conflict| self.conflict(conflict)).collect();
        (!lines.is_empty()).then(|| Block::bullets(lines))
    }

    /// Its cells and productions and, where one reason holds for them all, that reason.
    fn conflict(self, Conflict { head, lookaheads, guides }: &Conflict) -> Text {
        let (sets, n) = (self.sets, lookaheads.len());
        let what = say!(
            "ll1.conflict",
            n = n,
            cells = Text::series(lookaheads.iter().map(|&terminal| self.cell(*head, terminal))),
            productions = Text::series(guides.iter().map(|&place| self.production(place))),
        );
        let reason = |&place: &usize| {
            let Guide { production, first, .. } = &self.table.guides[place];
            match lookaheads.iter().filter(|terminal| first.contains(terminal)).count() {
                0 => Some(sets.follow_of(*head)),
                all if all == n => Some(sets.first_of(&production.body)),
                _ => None,
            }
        };
        let Some(mut reasons) = guides.iter().map(reason).collect::<Option<Vec<Math>>>() else {
            return what;
        };
        let follow = sets.follow_of(*head);
        let nullable = reasons.extract_if(.., |reason| *reason == follow).count();
        reasons.extend((nullable > 0).then_some(follow));
        what.then(say!(
            ["ll1.by_first", "ll1.by_follow", "ll1.by_nullables"][nullable.min(2)],
            n = n,
            symbols = Text::series(lookaheads.iter().map(|&terminal| sets.lookahead(terminal))),
            sets = Text::series(reasons),
        ))
    }

    /// Why the grammar is LL(1), or why not.
    pub fn evidence(self) -> Vec<Block> {
        let Some(conflicts) = self.conflicts(None) else {
            return vec![say!("ll1.disjoint").into()];
        };
        let graph = CornerGraph::left(self.sets.grammar);
        let has_conflict = |head| self.table.conflicts.iter().any(|c| c.head == head);
        let recursion = graph.loops().find(|(head, _)| has_conflict(*head)).map(|(_, path)| {
            say!("ll1.left_recursive", derivation = self.sets.show().derivation(&path)).into()
        });
        [say!("ll1.overlapping").into(), conflicts].into_iter().chain(recursion).collect()
    }

    pub fn verdict(self) -> Text {
        say!(if self.table.conflicts.is_empty() { "ll1.yes" } else { "ll1.no" })
    }

    fn symbol(self, symbol: Symbol) -> Math {
        match symbol {
            Symbol::Terminal(terminal) => self.sets.lookahead(terminal),
            Symbol::Nonterminal(_) => self.sets.show().symbol(symbol),
        }
    }

    pub fn parse(self, word: &[Terminal], steps: &[Step]) -> Table {
        let header = [say!("ll1.stack"), say!("ll1.input"), say!("ll1.output")];
        let mut table = Table::new(header).aligned(Align::Right, 0..2).aligned(Align::Left, [2]);
        for Step { stack, read, action } in steps {
            let input = word[*read..].iter().copied().chain([self.sets.grammar.end()]);
            table.row([
                Math::string(stack.iter().map(|&symbol| self.symbol(symbol))).into(),
                Math::string(input.map(|terminal| self.sets.lookahead(terminal))).into(),
                match *action {
                    Move::Expand(place) => self.production(place).into(),
                    Move::Match => say!("ll1.match", symbol = self.symbol(stack[0])),
                    Move::Accept => say!("ll1.accept"),
                    Move::Error => say!("ll1.error"),
                },
            ]);
        }
        table
    }

    /// Whether the word is accepted, and if not, why.
    pub fn outcome(self, word: &[Terminal], steps: &[Step]) -> Text {
        let name = self.sets.show().string(&super::symbols(word));
        let Some(last) = steps.last().filter(|step| step.action == Move::Error) else {
            return say!("ll1.accepted", word = name);
        };
        let next = word.get(last.read).copied().unwrap_or(self.sets.grammar.end());
        match last.stack[0] {
            Symbol::Nonterminal(head) => {
                say!("ll1.empty_cell", word = name, cell = self.cell(head, next))
            }
            top => say!(
                "ll1.mismatch",
                word = name,
                top = self.symbol(top),
                next = self.sets.lookahead(next)
            ),
        }
    }
}
