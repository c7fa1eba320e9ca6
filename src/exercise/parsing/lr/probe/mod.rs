//! A short question on the one state that a path reaches.

mod page;

use super::fields;
use super::record::{self, Path};
use crate::exercise::grammars::show::Show;
use crate::exercise::parsing::record::built;
use crate::exercise::parsing::show::Parser;
use crate::exercise::prelude::*;
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::grammar::{Body, Grammar, Symbol, Terminal, distinct};
use crate::theory::parsing::item::{Item, ItemSet};
use crate::theory::parsing::lr::{Lr, Method};
use crate::theory::parsing::table::Action;

pub const fn solver(read: fn(&Source) -> Result<Probe>) -> Solver<Probe> {
    Solver { read, metrics: METRICS, questions: &[STATE] }
}

const METRICS: &[Metric<Probe>] = &[
    Metric::new("conflict", [0..=1, 0..=1, 0..=1], |it| it.has_conflict().into()),
    Metric::new("nonterminals", [1..=2, 1..=3, 2..=3], |it| it.given.nonterminals().len()),
    Metric::new("productions", [3..=4, 4..=6, 5..=6], |it| it.given.productions().count()),
    Metric::new("path_length", [1..=2, 2..=3, 3..=4], |it| it.path.symbols.len()),
    Metric::new("items", [2..=5, 2..=7, 3..=9], |it| it.set().items().count()),
    Metric::new("collection", [0..=14, 0..=20, 0..=26], |it| built(&it.lr).states.len()),
    Metric::added(Edition::Two, "reduces", FREE, |it| (!it.reductions().is_empty()).into()),
];

const STATE: Question<Probe> = Question {
    work: |it| {
        let ends = distinct(it.prefixes().iter().map(|path| it.end_of(path)).collect());
        let states = record::size(ends.iter().map(|&end| &built(&it.lr).states[end]));
        let actions = it.lr.actions.row(it.path.state).iter().flatten().count();
        states + if it.uses_table() { record::follow_size(&it.lr) + actions } else { 0 }
    },
    prompt: |it, c| it.prompt(Parser::new(&it.lr, c)).into(),
    solution: |it, c| it.worked(Parser::new(&it.lr, c)),
    result: Some(|it, c| it.outcome(Parser::new(&it.lr, c))),
    marks: |it| {
        let keys = match it.question {
            Asked::Items if it.lr.method.has_lookaheads() => {
                ["lr.mark_items", "lr1.mark_lookaheads"]
            }
            Asked::Items => ["lr.mark_kernel", "lr.mark_closure"],
            Asked::Conflicts => ["lr.mark_items", "lr.mark_its_conflicts"],
            Asked::Reductions => ["lr.mark_items", "lr.mark_reductions"],
        };
        keys.map(|key| Mark::new(1, say!(key))).into()
    },
    fields: Probe::fields,
    ..Question::ONLY
};

/// What the setting `question:` asks about the state.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Asked {
    Items,
    Conflicts,
    Reductions,
}

impl Asked {
    pub const ALL: [(&str, Self); 3] =
        [("items", Self::Items), ("conflicts", Self::Conflicts), ("reductions", Self::Reductions)];

    fn name(self) -> &'static str {
        Self::ALL[self as usize].0
    }
}

pub fn read(source: &Source, method: Method) -> Result<Probe> {
    let given = notation::read(source, Purpose::Lr)?;
    let lr = Lr::new(&given, method)?;
    let question = source.setting("question").map(|value| value.choice("question", &Asked::ALL));
    let question = question.transpose()?.unwrap_or(Asked::Conflicts);
    let path = Path::read(source, &given, &lr)?.unwrap_or_else(|| {
        // The first state with a conflict, or else the largest; the initial one only if it is alone.
        let states = &lr.automaton.states;
        let interest = |&n: &usize| match lr.conflicts_in(n).next() {
            Some(_) if n > 0 => usize::MAX,
            _ => states[n].items().count(),
        };
        let state = (1..states.len()).rev().max_by_key(interest).unwrap_or(0);
        Path { symbols: lr.automaton.path_to(state), state }
    });
    Ok(Probe { given, lr, question, path })
}

pub fn text(grammar: &Grammar, question: Asked, path: &[Symbol]) -> String {
    let settings =
        [("question", question.name().to_owned()), ("path", notation::write_string(grammar, path))];
    format!("ask: probe\n{}", notation::write_with(grammar, &settings))
}

pub struct Probe {
    given: Grammar,
    lr: Lr,
    question: Asked,
    path: Path,
}

impl Probe {
    fn set(&self) -> &ItemSet {
        &self.lr.automaton.states[self.path.state]
    }

    fn has_conflict(&self) -> bool {
        self.lr.conflicts_in(self.path.state).next().is_some()
    }

    /// The state that a path reaches before any merging.
    fn end_of(&self, path: &[Symbol]) -> usize {
        built(&self.lr).walk(path).pop().unwrap_or(0)
    }

    /// The path, then one to each other LR(1) state that LALR(1) merges with its end.
    fn paths(&self) -> Vec<Body> {
        let own = self.end_of(&self.path.symbols);
        let merged = self.lr.canonical.iter().flat_map(|lr1| lr1.with_core(self.path.state));
        let others =
            merged.filter(|&state| state != own).map(|state| built(&self.lr).path_to(state));
        [self.path.symbols.clone()].into_iter().chain(others).collect()
    }

    /// The prefixes of those paths: the states that must be worked out.
    fn prefixes(&self) -> Vec<Body> {
        let paths = self.paths();
        let prefixes = paths.iter().flat_map(|p| (0..=p.len()).map(|end| p[..end].to_vec()));
        distinct(prefixes.collect())
    }

    fn uses_table(&self) -> bool {
        self.question != Asked::Items
    }

    /// The productions that the state reduces, 0 for acceptance, each with its symbols.
    fn reductions(&self) -> Vec<(usize, Vec<Terminal>)> {
        let complete = self.set().items().filter(|&item| self.lr.augmented.next(item).is_none());
        let reductions = complete.map(|Item { production, .. }| {
            let has_it = |cell: &[Action]| cell.iter().any(|a| a.production() == Some(production));
            let cells = record::cells(&self.lr, self.path.state).filter(|(_, cell)| has_it(cell));
            (production, cells.map(|(terminal, _)| terminal).collect::<Vec<_>>())
        });
        reductions.filter(|(_, symbols)| !symbols.is_empty()).collect()
    }

    fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        let (lr, state) = (&self.lr, self.path.state);
        let row = |kept| fields::row(lr, Parser::new(lr, conventions), &self.path, kept);
        let (first, cells) = match self.question {
            Asked::Items => {
                (Field::items("items", say!("lr.typed_items"), fields::numbered(lr), state), vec![])
            }
            Asked::Reductions => (
                Field::flag("reduces", say!("lr.has_reductions"), !self.reductions().is_empty())
                    .intermediate(),
                row(|cell| cell.iter().copied().filter(|a| a.production().is_some()).collect()),
            ),
            Asked::Conflicts => (
                Field::flag("conflict", say!("lr.has_conflict"), self.has_conflict()),
                row(|cell| if cell.len() > 1 { cell.to_vec() } else { Vec::new() }),
            ),
        };
        [first].into_iter().chain(cells).collect()
    }
}

impl Exercise for Probe {
    fn input(&self) -> String {
        text(&self.given, self.question, &self.path.symbols)
    }

    fn shape(&self, shape: &mut Shape) {
        self.given.shape(shape);
        shape.fact("path", self.path.symbols.iter().map(|symbol| symbol.term()));
    }

    fn answer(&self) -> Value {
        let mut answer = record::answer(&self.lr, Some(&self.path));
        let items =
            record::items(&self.lr, self.path.state).map(|(item, lookaheads)| match lookaheads {
                Some(lookaheads) => json!({"item": item, "lookaheads": lookaheads}),
                None => json!({"item": item}),
            });
        answer["items_at_path"] = items.collect();
        answer
    }

    fn preamble(&self, _: &Conventions) -> Preamble {
        Preamble::new(Show(&self.given).given_whole())
    }
}
