//! The wording and the worked steps of the whole exercise.

use super::record::{self, Path};
use super::{Construction, parse, steps};
use crate::document::{Align, Block, Table, Text, say};
use crate::exercise::parsing::show::{Parser, state, unmerged};
use crate::formula::{Math, math};
use crate::theory::parsing::item::Item;
use crate::theory::parsing::lookahead::Canonical;
use crate::theory::parsing::lr::{Lr, Method};

#[derive(Clone, Copy)]
pub struct Page<'a> {
    pub exercise: &'a Construction,
    pub lr: &'a Lr,
    pub parser: Parser<'a>,
}

impl Page<'_> {
    pub fn method(self) -> Text {
        Text::plain(self.lr.method.name())
    }

    pub fn end(self) -> Math {
        self.parser.lookahead(self.exercise.given.end())
    }

    /// The order in which the symbols are tried, which fixes the numbering of the states.
    pub fn symbol_order(self) -> Text {
        Math::list(self.lr.augmented.symbols().map(|s| self.parser.show().symbol(s))).into()
    }

    pub fn ask_automaton(self, order: Text) -> Text {
        let key = match self.lr.method {
            Method::Lr0 | Method::Slr1 => "lr0.ask_automaton",
            Method::Lalr1 => "lalr1.ask_automaton",
            Method::Lr1 => "lr1.ask_automaton",
        };
        say!(key, production = self.parser.production(0), order = order)
    }

    pub fn ask_path(self, Path { symbols, .. }: &Path) -> Text {
        let state = steps::reached(self.parser, "P", symbols);
        say!("lr.ask_path", state = state, path = self.parser.show().string(symbols))
    }

    pub fn walk(self, path: &Path) -> Vec<Block> {
        let visited = self.lr.automaton.walk(&path.symbols).into_iter().map(state);
        let walk = say!("lr.walk", n = path.symbols.len() + 1, states = Math::list(visited));
        vec![walk.into(), Block::Result(vec![self.row(path).into()])]
    }

    pub fn summary(self) -> Vec<Block> {
        let parser = self.parser;
        let mut blocks = vec![self.size().then(self.verdict()).into()];
        blocks.extend(self.lr.canonical.as_ref().map(|canonical| self.merges(canonical).into()));
        blocks.extend([
            parser.figure(&self.lr.conflicts).into(),
            parser.numbered_productions(),
            parser.table().into(),
        ]);
        blocks.extend(self.each_conflict());
        blocks.extend(self.exercise.path.as_ref().map(|path| self.row(path).into()));
        blocks.extend(self.exercise.parse.as_ref().map(|run| parse::outcome(parser, run).into()));
        blocks
    }

    pub fn automaton(self) -> Vec<Block> {
        let parser = self.parser;
        let (automaton, name): (_, fn(usize) -> Math) = match &self.lr.canonical {
            Some(canonical) => (&canonical.automaton, unmerged),
            None => (&self.lr.automaton, state),
        };
        let mut blocks = steps::method(parser, self.lr, name(0));
        blocks.push(parser.collection(automaton, name).into());
        // The transitions that find no new state, which the table does not show.
        let mut found = 0;
        let old = automaton.transitions.iter().filter(|arc| {
            let is_old = arc.to <= found;
            found = found.max(arc.to);
            is_old
        });
        let returns: Vec<Math> =
            old.map(|arc| math!("{} = {}", parser.goto(arc, name), name(arc.to))).collect();
        if !returns.is_empty() {
            let n = returns.len();
            blocks.push(say!("lr.returns", n = n, transitions = Text::join(returns, ", ")).into());
        }
        blocks.push(match self.lr.canonical {
            Some(_) => Block::Result(vec![say!("lalr1.size", n = automaton.states.len()).into()]),
            None => self.drawing(),
        });
        blocks
    }

    fn drawing(self) -> Block {
        Block::Result(vec![self.size().into(), self.parser.figure(&self.lr.conflicts).into()])
    }

    fn size(self) -> Text {
        let automaton = &self.lr.automaton;
        say!("lr.size", states = automaton.states.len(), n = automaton.transitions.len())
    }

    pub fn merging(self, canonical: &Canonical) -> Vec<Block> {
        if canonical.cores.len() == self.lr.automaton.states.len() {
            return vec![self.merges(canonical).into(), self.drawing()];
        }
        let header = [say!("lr.state"), say!("lalr1.members"), say!("lr.kernel")];
        let mut table = Table::new(header).aligned(Align::Left, 1..3);
        let mut alone = Vec::new();
        for (core, set) in self.lr.automaton.states.iter().enumerate() {
            let members = Math::list(canonical.with_core(core).map(unmerged));
            if canonical.with_core(core).count() == 1 {
                alone.push(math!("{} = {}", state(core), members));
            } else {
                let [kernel, _] = self.parser.item_cells(set);
                table.row([state(core).into(), members.into(), kernel]);
            }
        }
        let alone = say!("lalr1.alone", n = alone.len(), states = Text::join(alone, ", "));
        vec![say!("lalr1.merging").into(), table.into(), alone.into(), self.drawing()]
    }

    /// Which states merge, in a line.
    fn merges(self, canonical: &Canonical) -> Text {
        let cores = 0..self.lr.automaton.states.len();
        let merged = cores.filter(|&core| canonical.with_core(core).count() > 1).map(|core| {
            let members = Math::join(canonical.with_core(core).map(unmerged), &math!("∪"));
            math!("{} = {}", state(core), members)
        });
        match merged.collect::<Vec<Math>>() {
            none if none.is_empty() => say!("lalr1.no_merge"),
            some => {
                say!("lalr1.merges", n = canonical.cores.len(), merges = Text::join(some, ", "))
            }
        }
    }

    pub fn table(self) -> Vec<Block> {
        let parser = self.parser;
        let mut blocks = steps::follow(parser, self.lr);
        let [s, r, acc, g] = parser.cell_letters().map(Text::plain);
        let key = match self.lr.method {
            Method::Lr0 => "lr0.filling",
            Method::Slr1 => "slr1.filling",
            Method::Lalr1 | Method::Lr1 => "lr1.filling",
        };
        let reducing = say!(
            key,
            r = r,
            acc = acc,
            item = parser.item(Item::INITIAL.advanced()),
            end = self.end(),
            follow = parser.conventions.set_name("FOLLOW"),
        );
        blocks.extend([
            say!("lr.numbering").into(),
            parser.numbered_productions(),
            say!("lr.filling", s = s, g = g, reducing = reducing).into(),
            Block::Result(vec![parser.table().into()]),
        ]);
        blocks
    }

    fn each_conflict(self) -> Option<Block> {
        let conflicts = &self.lr.conflicts;
        let lines = conflicts.iter().map(|conflict| self.parser.conflict(conflict));
        (!conflicts.is_empty()).then(|| Block::bullets(lines))
    }

    pub fn conflicts(self) -> Vec<Block> {
        let lr = self.lr;
        let opening = match (lr.conflict_cells(), lr.method) {
            (0, Method::Lr0) => say!("lr0.no_conflict"),
            (0, _) => say!("lr.no_conflict"),
            (cells, _) => say!("lr.conflicts", n = cells),
        };
        let mut blocks = vec![opening.into()];
        blocks.extend(self.each_conflict());
        let merge_conflict = self.exercise.merge_conflict.then(|| say!("lalr1.merge_conflict"));
        let remarks = [self.accept_and_shift(), self.weaker(), merge_conflict];
        blocks.extend(remarks.into_iter().flatten().map(Block::from));
        blocks.push(Block::Result(vec![self.verdict().into()]));
        blocks
    }

    /// In an LR(0) table, shifts beside acceptance look like a conflict and are none.
    fn accept_and_shift(self) -> Option<Text> {
        // The first transition is on the start symbol, so state 1 is the one that accepts.
        let end = self.exercise.given.end();
        let shifts = record::cells(self.lr, 1).any(|(terminal, _)| terminal != end);
        let remark = say!("lr0.accept_and_shift", state = state(1), end = self.end());
        (shifts && self.lr.method == Method::Lr0).then_some(remark)
    }

    /// What this method gains over the next weaker one.
    fn weaker(self) -> Option<Text> {
        let weaker = self.exercise.weaker.as_ref()?;
        let method = Text::plain(weaker.method.name());
        let Some(conflict) = weaker.conflicts.first() else {
            return Some(say!("lr.weaker_holds", method = method));
        };
        // Only LR(1) numbers its states in another way than the next weaker method.
        let states = &self.lr.automaton.states;
        let kernel = &weaker.automaton.states[conflict.state].kernel;
        let same = (0..states.len()).filter(|&number| states[number].kernel == *kernel);
        let symbols = conflict.lookaheads.iter().map(|&terminal| self.parser.lookahead(terminal));
        Some(say!(
            if self.lr.method == Method::Lr1 { "lr1.weaker_fails" } else { "lr.weaker_fails" },
            method = method,
            states = Text::series(same.map(state)),
            symbols = Text::series(symbols),
        ))
    }

    fn verdict(self) -> Text {
        let states = self.lr.conflict_states();
        let key = if states.is_empty() { "lr.yes" } else { "lr.no" };
        let n = states.len();
        say!(
            key,
            method = self.method(),
            n = n,
            states = Text::series(states.into_iter().map(state))
        )
    }

    /// The ACTION row of the state that a path reaches.
    fn row(self, path: &Path) -> Text {
        let parser = self.parser;
        let name = steps::reached(parser, "P", &path.symbols);
        let cells = record::cells(self.lr, path.state).map(|(terminal, cell)| {
            say!("lr.on", actions = parser.cell(cell), symbols = parser.lookahead(terminal))
        });
        let cells: Vec<Text> = cells.collect();
        let key = if cells.is_empty() { "lr.empty_row" } else { "lr.row" };
        say!(
            key,
            state = math!("{} = {}", name, state(path.state)),
            cells = Text::join(cells, "; ")
        )
    }
}
