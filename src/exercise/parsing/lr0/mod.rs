//! The LR(0) automaton, its table and its conflicts.

mod draft;

use super::show::{Parser, state};
use crate::diagnostic::Result;
use crate::document::{Block, Text, say};
use crate::exercise::grammars::show::Show;
use crate::exercise::{ANY, Conventions, Exercise, Kind, Mark, Metric, Metrics, Topic};
use crate::formula::{Math, math};
use crate::notation::Source;
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::Shape;
use crate::theory::grammar::Grammar;
use crate::theory::parsing::automaton::Automaton;
use crate::theory::parsing::item::{Augmented, Item};
use crate::theory::parsing::table::{Actions, Conflict};
use serde_json::{Value, json};

pub const KIND: Kind = Kind {
    name: "lr0",
    topic: Topic::Parsing,
    settings: &["terminals", "start"],
    metrics: &[
        Metric::new("lr0", [0..=1, 0..=1, 0..=1]),
        Metric::free("nonterminals"),
        Metric::new("states", [6..=9, 8..=12, 13..=16]),
        Metric::new("transitions", [0..=13, 12..=22, 18..=30]),
        Metric::new("closure_depth", [ANY, 2..=usize::MAX, 2..=usize::MAX]),
        Metric::new("loop", [0..=1, 1..=1, 1..=1]),
        Metric::new("conflict_states", [0..=2, 0..=2, 0..=3]),
    ],
    verdict: Some("lr0"),
    room: 24,
    example: "S -> A A\nA -> a A | b\n",
    draft: draft::draft,
    read,
};

fn read(source: &Source) -> Result<Box<dyn Exercise>> {
    let given = notation::read(source, Purpose::Lr)?;
    let augmented = Augmented::new(&given);
    let automaton = Automaton::lr0(&augmented)?;
    let actions = Actions::lr0(&augmented, &automaton);
    Ok(Box::new(Lr0 { conflicts: actions.conflicts(), given, augmented, automaton, actions }))
}

struct Lr0 {
    given: Grammar,
    augmented: Augmented,
    automaton: Automaton,
    actions: Actions,
    conflicts: Vec<Conflict>,
}

impl Lr0 {
    fn parser<'a>(&'a self, conventions: &'a Conventions) -> Parser<'a> {
        let Self { augmented, automaton, actions, .. } = self;
        Parser { augmented, automaton, actions, conventions }
    }

    fn conflict_cells(&self) -> usize {
        self.conflicts.iter().map(|conflict| conflict.lookaheads.len()).sum()
    }

    fn conflict_states(&self) -> Vec<usize> {
        self.conflicts.chunk_by(|a, b| a.state == b.state).map(|same| same[0].state).collect()
    }

    fn verdict(&self) -> Text {
        let states = self.conflict_states();
        if states.is_empty() {
            return say!("lr0.yes");
        }
        say!("lr0.no", n = states.len(), states = Text::series(states.into_iter().map(state)))
    }

    /// Shifts beside acceptance look like a conflict and are none.
    fn accept_and_shift(&self, parser: Parser) -> Option<Text> {
        // The first transition is on the start symbol, so state 1 is the one that accepts.
        let end = self.given.end();
        let shifts = self.actions.row(1)[..end.0].iter().any(|cell| !cell.is_empty());
        let remark = say!("lr0.accept_and_shift", state = state(1), end = parser.lookahead(end));
        shifts.then_some(remark)
    }

    fn size(&self) -> Text {
        let Automaton { states, transitions } = &self.automaton;
        say!("lr0.size", states = states.len(), n = transitions.len())
    }

    /// The transitions that find no new state, which the table of item sets does not show.
    fn returns(&self, parser: Parser) -> Option<Text> {
        let mut found = 0;
        let arcs = self.automaton.transitions.iter().filter(|arc| {
            let is_old = arc.to <= found;
            found = found.max(arc.to);
            is_old
        });
        let equations: Vec<Math> =
            arcs.map(|arc| math!("{} = {}", parser.goto(arc), state(arc.to))).collect();
        (!equations.is_empty()).then(|| {
            say!("lr0.returns", n = equations.len(), transitions = Text::join(equations, ", "))
        })
    }
}

impl Exercise for Lr0 {
    fn input(&self) -> String {
        notation::write(&self.given)
    }

    fn metrics(&self) -> Metrics {
        let Automaton { states, transitions } = &self.automaton;
        let items: usize = states.iter().map(|set| set.items().count()).sum();
        let gotos = transitions.iter().filter(|arc| arc.symbol.nonterminal().is_some()).count();
        vec![
            ("work", items + transitions.len() + self.actions.count() + gotos),
            ("lr0", self.conflicts.is_empty().into()),
            ("nonterminals", self.given.nonterminals().len()),
            ("states", states.len()),
            ("transitions", transitions.len()),
            ("closure_depth", states.iter().map(|set| set.depth).max().unwrap_or(0)),
            ("loop", self.automaton.has_loop().into()),
            ("conflict_states", self.conflict_states().len()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.shape(shape);
    }

    fn answer(&self) -> Value {
        let arcs = self.automaton.transitions.iter();
        let goto =
            arcs.map(|arc| json!([arc.from, self.augmented.grammar.name(arc.symbol), arc.to]));
        json!({
            "states": self.automaton.states.len(),
            "goto": goto.collect::<Vec<_>>(),
            "conflict_cells": self.conflict_cells(),
        })
    }

    fn answer_text(&self) -> String {
        let (states, cells) = (self.automaton.states.len(), self.conflict_cells());
        let verdict = if cells == 0 { "yes" } else { "no" };
        let arcs = self.automaton.transitions.iter().map(|arc| {
            let symbol = notation::write_string(&self.augmented.grammar, &[arc.symbol]);
            format!("{} {symbol} {}\n", arc.from, arc.to)
        });
        format!(
            "lr0: {verdict}\nstates: {states}\nconflict_cells: {cells}\n{}",
            arcs.collect::<String>()
        )
    }

    fn statement(&self, conventions: &Conventions) -> Vec<Block> {
        let parser = self.parser(conventions);
        let order = self.augmented.symbols().map(|symbol| parser.show().symbol(symbol));
        let questions = [
            say!("lr0.ask_automaton", production = parser.production(0), order = Math::list(order)),
            say!("lr0.ask_table", end = parser.lookahead(self.given.end())),
            say!("lr0.ask_verdict"),
        ];
        [Show(&self.given).given(), vec![Block::questions(questions)]].concat()
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        let parser = self.parser(conventions);
        let mut blocks = Vec::from_iter(Show(&self.given).oddities());
        blocks.extend([
            Block::Heading(say!("lr0.heading_automaton")),
            say!("lr0.method", item = parser.item(Item::INITIAL)).into(),
            parser.item_sets().into(),
        ]);
        blocks.extend(self.returns(parser).map(Block::from));
        blocks.extend([
            Block::Result(vec![self.size().into(), parser.figure(&self.conflicts).into()]),
            Block::Heading(say!("lr0.heading_table")),
            say!("lr0.numbering").into(),
            parser.numbered_productions(),
            say!(
                "lr0.filling",
                item = parser.item(Item::INITIAL.advanced()),
                end = parser.lookahead(self.given.end())
            )
            .into(),
            Block::Result(vec![parser.table().into()]),
            Block::Heading(say!("lr0.heading_verdict")),
        ]);
        if self.conflicts.is_empty() {
            blocks.push(say!("lr0.no_conflict").into());
        } else {
            blocks.push(say!("lr0.conflicts", n = self.conflict_cells()).into());
            blocks.push(Block::bullets(
                self.conflicts.iter().map(|conflict| parser.conflict(conflict)),
            ));
        }
        blocks.extend(self.accept_and_shift(parser).map(Block::from));
        blocks.push(Block::Result(vec![self.verdict().into()]));
        blocks
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        let parser = self.parser(conventions);
        let mut blocks = vec![
            self.size().then(self.verdict()).into(),
            parser.figure(&self.conflicts).into(),
            parser.numbered_productions(),
            parser.table().into(),
        ];
        if !self.conflicts.is_empty() {
            blocks.push(Block::bullets(
                self.conflicts.iter().map(|conflict| parser.conflict(conflict)),
            ));
        }
        blocks
    }

    fn marking(&self) -> Vec<Mark> {
        let verdict =
            if self.conflicts.is_empty() { "lr0.mark_verdict" } else { "lr0.mark_conflicts" };
        vec![
            Mark::new(4, say!("lr0.mark_states")),
            Mark::new(2, say!("lr0.mark_transitions")),
            Mark::new(2, say!("lr0.mark_table")),
            Mark::new(2, say!(verdict)),
        ]
    }

    fn answer_table(&self, conventions: &Conventions) -> Option<Vec<Text>> {
        Some(self.parser(conventions).table_header())
    }
}
