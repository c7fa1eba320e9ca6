//! A short question on the one state that a path reaches.

mod page;

use super::kinds::LR0_PROBE;
use super::record::{self, Path};
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Block, say};
use crate::exercise::parsing::lr::fields;
use crate::exercise::parsing::record::built;
use crate::exercise::parsing::show::Parser;
use crate::exercise::{Conventions, Metrics, OldExercise, OldMark, OldStatement};
use crate::notation::Source;
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::Shape;
use crate::theory::grammar::{Body, Grammar, Symbol, Terminal, distinct};
use crate::theory::parsing::item::{Item, ItemSet};
use crate::theory::parsing::lr::{Lr, Method};
use crate::theory::parsing::table::Action;
use serde_json::{Value, json};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum OldQuestion {
    Items,
    Conflicts,
    Reductions,
}

impl OldQuestion {
    pub const ALL: [(&str, Self); 3] =
        [("items", Self::Items), ("conflicts", Self::Conflicts), ("reductions", Self::Reductions)];

    fn name(self) -> &'static str {
        Self::ALL[self as usize].0
    }
}

pub fn read(source: &Source, method: Method) -> Result<Box<dyn OldExercise>> {
    let given = notation::read(source, Purpose::Lr)?;
    let lr = Lr::new(&given, method)?;
    let question =
        source.setting("question").map(|value| value.choice("question", &OldQuestion::ALL));
    let question = question.transpose()?.unwrap_or(OldQuestion::Conflicts);
    let path = Path::read(source, &given, &lr)?.unwrap_or_else(|| {
        // The first state with a conflict, or else the largest, and the initial one last.
        let states = &lr.automaton.states;
        let interest = |&n: &usize| match lr.conflicts_in(n).next() {
            Some(_) if n > 0 => usize::MAX,
            _ => states[n].items().count(),
        };
        let state = (1..states.len()).rev().max_by_key(interest).unwrap_or(0);
        Path { symbols: lr.automaton.path_to(state), state }
    });
    Ok(Box::new(Probe { given, lr, question, path }))
}

pub fn text(grammar: &Grammar, question: OldQuestion, path: &[Symbol]) -> String {
    let settings =
        [("question", question.name().to_owned()), ("path", notation::write_string(grammar, path))];
    format!("ask: probe\n{}", notation::write_with(grammar, &settings))
}

struct Probe {
    given: Grammar,
    lr: Lr,
    question: OldQuestion,
    path: Path,
}

impl Probe {
    fn set(&self) -> &ItemSet {
        &self.lr.automaton.states[self.path.state]
    }

    fn end_of(&self, path: &[Symbol]) -> usize {
        built(&self.lr).walk(path).pop().unwrap_or(0)
    }

    /// The path, then one to each other LR(1) state that LALR(1) merges with its end.
    fn paths(&self) -> Vec<Body> {
        let own = self.end_of(&self.path.symbols);
        let kin = self.lr.canonical.iter().flat_map(|lr1| lr1.with_core(self.path.state));
        let others = kin.filter(|&state| state != own).map(|state| built(&self.lr).path_to(state));
        [self.path.symbols.clone()].into_iter().chain(others).collect()
    }

    /// The prefixes of those paths: the states that must be worked out.
    fn prefixes(&self) -> Vec<Body> {
        let paths = self.paths();
        let prefixes = paths.iter().flat_map(|p| (0..=p.len()).map(|end| p[..end].to_vec()));
        distinct(prefixes.collect())
    }

    fn uses_table(&self) -> bool {
        self.question != OldQuestion::Items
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
}

impl OldExercise for Probe {
    fn input(&self) -> String {
        text(&self.given, self.question, &self.path.symbols)
    }

    fn metrics(&self) -> Metrics {
        let (lr, state) = (&self.lr, self.path.state);
        let mut ends: Vec<usize> = self.prefixes().iter().map(|path| self.end_of(path)).collect();
        ends.sort_unstable();
        ends.dedup();
        let row = record::follow_size(lr) + lr.actions.row(state).iter().flatten().count();
        let values = [
            record::size(ends.iter().map(|&end| &built(&self.lr).states[end]))
                + if self.uses_table() { row } else { 0 },
            lr.conflicts_in(state).next().is_some().into(),
            self.given.nonterminals().len(),
            self.given.productions().count(),
            self.path.symbols.len(),
            self.set().items().count(),
            built(&self.lr).states.len(),
        ];
        LR0_PROBE.metric_names().zip(values).collect()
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

    fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        let (lr, parser) = (&self.lr, Parser::new(&self.lr, conventions));
        let row = |kept| fields::row(lr, parser, &self.path, kept);
        match self.question {
            OldQuestion::Items => vec![Field::items(
                "items",
                say!("lr.typed_items"),
                fields::numbered(lr),
                self.path.state,
            )],
            OldQuestion::Reductions => {
                let none = Field::flag(
                    "reduces",
                    say!("lr.has_reductions"),
                    !self.reductions().is_empty(),
                );
                let cells = row(|cell| {
                    cell.iter().copied().filter(|action| action.production().is_some()).collect()
                });
                [none.supplementary()].into_iter().chain(cells).collect()
            }
            OldQuestion::Conflicts => {
                let has_conflict = lr.conflicts_in(self.path.state).next().is_some();
                let cells = row(|cell| if cell.len() > 1 { cell.to_vec() } else { Vec::new() });
                [Field::flag("conflict", say!("lr.has_conflict"), has_conflict)]
                    .into_iter()
                    .chain(cells)
                    .collect()
            }
        }
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        self.posed(Parser::new(&self.lr, conventions))
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        self.worked(Parser::new(&self.lr, conventions))
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        self.outcome(Parser::new(&self.lr, conventions))
    }

    fn marking(&self) -> Vec<OldMark> {
        let keys: &[&'static str] = match self.question {
            OldQuestion::Items if self.lr.method.has_lookaheads() => {
                &["lr.mark_items", "lr1.mark_lookaheads"]
            }
            OldQuestion::Items => &["lr.mark_kernel", "lr.mark_closure"],
            OldQuestion::Conflicts => &["lr.mark_items", "lr.mark_its_conflicts"],
            OldQuestion::Reductions => &["lr.mark_items", "lr.mark_reductions"],
        };
        keys.iter().map(|&key| OldMark::new(1, say!(key))).collect()
    }
}
