//! The automaton, the table and the conflicts of an LR method, and the parse of a word.

mod draft;
mod fields;
pub mod kinds;
mod page;
mod parse;
mod probe;
mod record;
mod steps;
#[cfg(test)]
mod tests;

use super::record::built;
use super::show::Parser;
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Block, Text};
use crate::exercise::{Conventions, Metrics, OldExercise, OldMark, OldStatement};
use crate::notation::Source;
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::Shape;
use crate::theory::grammar::{Body, Grammar, Symbol};
use crate::theory::parsing::lr::{Lr, Method};
use crate::theory::parsing::shift_reduce::Parse;
use kinds::KINDS;
use page::Page;
use record::Path;
use serde_json::Value;
use std::collections::BTreeSet;

fn read(source: &Source, method: Method) -> Result<Box<dyn OldExercise>> {
    let given = notation::read(source, Purpose::Lr)?;
    let word = notation::read_word(source, &given)?;
    let lr = Lr::new(&given, method)?;
    let path = Path::read(source, &given, &lr)?;
    let holds = lr.conflicts.is_empty();
    let parse = word.as_ref().filter(|_| holds).map(|word| Parse::new(&lr, word)).transpose()?;
    let weaker = method.weaker().filter(|_| holds).map(|weaker| Lr::new(&given, weaker));
    // Merging can make a conflict only between reductions.
    let is_suspect = method == Method::Lalr1 && !holds && lr.conflicts.iter().all(|c| !c.shifts);
    Ok(Box::new(Construction {
        word: word.map(|word| word.into_iter().map(Symbol::from).collect()),
        weaker: weaker.transpose()?,
        merge_conflict: is_suspect && Lr::new(&given, Method::Lr1)?.conflicts.is_empty(),
        given,
        lr,
        path,
        parse,
    }))
}

struct Construction {
    given: Grammar,
    lr: Lr,
    path: Option<Path>,
    word: Option<Body>,
    /// If there is a word and no conflict.
    parse: Option<Parse>,
    /// The parser of the method just below, if this one has no conflict.
    weaker: Option<Lr>,
    /// Whether the LALR(1) table has conflicts and the LR(1) table has none.
    merge_conflict: bool,
}

impl Construction {
    fn page<'a>(&'a self, conventions: &'a Conventions) -> Page<'a> {
        Page { exercise: self, lr: &self.lr, parser: Parser::new(&self.lr, conventions) }
    }

    fn work(&self) -> usize {
        let questions = KINDS[self.lr.method as usize].question_ids();
        questions.iter().map(|question| self.work_on(question)).sum()
    }

    fn metric(&self, name: &str) -> usize {
        let (lr, states) = (&self.lr, &self.lr.automaton.states);
        match name {
            "work" => self.work(),
            "nonterminals" => self.given.nonterminals().len(),
            "states" => states.len(),
            "transitions" => lr.automaton.transitions.len(),
            "closure_depth" => states.iter().map(|set| set.depth).max().unwrap_or(0),
            "loop" => lr.automaton.has_loop().into(),
            "merged" => lr.canonical.as_ref().map_or(0, |lr1| lr1.cores.len() - states.len()),
            "split" => states.len() - BTreeSet::from_iter(states.iter().map(|s| &s.kernel)).len(),
            "merge_conflict" => self.merge_conflict.into(),
            "conflict_states" => lr.conflict_states().len(),
            "weaker" => self.weaker.as_ref().is_some_and(|lr| lr.conflicts.is_empty()).into(),
            "word_length" => self.word.as_ref().map_or(0, Vec::len),
            "rejected" => self.parse.as_ref().is_some_and(|parse| !parse.is_accepted()).into(),
            _verdict => lr.conflicts.is_empty().into(),
        }
    }

    fn reductions(&self, parse: &Parse) -> Vec<String> {
        parse.reductions().map(|number| record::production(&self.lr, number)).collect()
    }
}

impl OldExercise for Construction {
    fn input(&self) -> String {
        let path = self.path.as_ref().map(|path| ("path", &path.symbols));
        let strings = self.word.iter().map(|word| ("word", word)).chain(path);
        let settings =
            strings.map(|(key, string)| (key, notation::write_string(&self.given, string)));
        notation::write_with(&self.given, &settings.collect::<Vec<_>>())
    }

    fn metrics(&self) -> Metrics {
        let names = KINDS[self.lr.method as usize].metric_names();
        names.map(|name| (name, self.metric(name))).collect()
    }

    /// The word is left out: two papers with one grammar would share most of their answers.
    fn shape(&self, shape: &mut Shape) {
        self.given.shape(shape);
    }

    fn answer(&self) -> Value {
        let mut answer = record::answer(&self.lr, self.path.as_ref());
        if let Some(parse) = &self.parse {
            answer["accepted"] = parse.is_accepted().into();
            answer["reductions"] = self.reductions(parse).into();
        }
        answer
    }

    fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        self.typed_fields(Parser::new(&self.lr, conventions))
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        self.page(conventions).statement(false)
    }

    fn sequel(&self, conventions: &Conventions) -> OldStatement {
        self.page(conventions).statement(true)
    }

    fn has(&self, question: &str) -> bool {
        match question {
            "path" => self.path.is_some(),
            "parse" => self.word.is_some(),
            _ => true,
        }
    }

    fn work_on(&self, question: &str) -> usize {
        let Lr { automaton, actions, .. } = &self.lr;
        let built = if question == "merge" { automaton } else { built(&self.lr) };
        let gotos = automaton.transitions.iter().filter(|arc| arc.symbol.nonterminal().is_some());
        match question {
            "automaton" | "merge" => record::size(&built.states) + built.transitions.len(),
            "table" => record::follow_size(&self.lr) + actions.count() + gotos.count(),
            "parse" => self.parse.as_ref().map_or(0, |parse| parse.moves.len()),
            _ => 0,
        }
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        self.page(conventions).solution()
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        self.page(conventions).results()
    }

    fn marking(&self) -> Vec<OldMark> {
        page::marking(self)
    }

    fn answer_table(&self, conventions: &Conventions) -> Option<Vec<Text>> {
        Some(Parser::new(&self.lr, conventions).table_header())
    }
}
