//! The automaton, the table and the conflicts of an LR method, and the parse of a word.

mod cases;
mod draft;
mod fields;
pub mod kinds;
mod page;
mod parse;
mod probe;
mod questions;
mod record;
mod steps;
#[cfg(test)]
mod tests;

use super::show::Parser;
use crate::exercise::grammars::show::Show;
use crate::exercise::prelude::*;
use crate::notation::grammar::{self as notation, Purpose};
use crate::theory::grammar::{Body, Grammar, Symbol};
use crate::theory::parsing::lr::{Lr, Method};
use crate::theory::parsing::shift_reduce::Parse;
use page::Page;
use record::Path;

/// The name of each method's kind, which is also that of the metric and the field of its verdict.
pub(super) const NAMES: [&str; 4] = ["lr0", "slr1", "lalr1", "lr1"];

fn read(source: &Source, method: Method) -> Result<Construction> {
    let given = notation::read(source, Purpose::Lr)?;
    let word = notation::read_word(source, &given)?;
    let lr = Lr::new(&given, method)?;
    let path = Path::read(source, &given, &lr)?;
    let holds = lr.conflicts.is_empty();
    let parse = word.as_ref().filter(|_| holds).map(|word| Parse::new(&lr, word)).transpose()?;
    let weaker = method.weaker().filter(|_| holds).map(|weaker| Lr::new(&given, weaker));
    // Merging can make a conflict only between reductions.
    let is_suspect = method == Method::Lalr1 && !holds && lr.conflicts.iter().all(|c| !c.shifts);
    Ok(Construction {
        word: word.map(|word| word.into_iter().map(Symbol::from).collect()),
        weaker: weaker.transpose()?,
        merge_conflict: is_suspect && Lr::new(&given, Method::Lr1)?.conflicts.is_empty(),
        given,
        lr,
        path,
        parse,
    })
}

struct Construction {
    given: Grammar,
    lr: Lr,
    path: Option<Path>,
    word: Option<Body>,
    /// If there is a word and no conflict.
    parse: Option<Parse>,
    /// The parser of the next weaker method, if this one has no conflict.
    weaker: Option<Lr>,
    /// Whether the LALR(1) table has conflicts and the LR(1) table has none.
    merge_conflict: bool,
}

impl Construction {
    fn page<'a>(&'a self, conventions: &'a Conventions) -> Page<'a> {
        Page { exercise: self, lr: &self.lr, parser: Parser::new(&self.lr, conventions) }
    }

    fn reductions(&self, parse: &Parse) -> Vec<String> {
        parse.reductions().map(|number| record::production(&self.lr, number)).collect()
    }
}

impl Exercise for Construction {
    fn input(&self) -> String {
        let path = self.path.as_ref().map(|path| ("path", &path.symbols));
        let strings = self.word.iter().map(|word| ("word", word)).chain(path);
        let settings =
            strings.map(|(key, string)| (key, notation::write_string(&self.given, string)));
        notation::write_with(&self.given, &settings.collect::<Vec<_>>())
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

    fn preamble(&self, _: &Conventions) -> Preamble {
        Preamble::new(Show(&self.given).given_whole())
    }

    fn remarks(&self, _: &Conventions) -> Vec<Block> {
        Vec::from_iter(Show(&self.given).oddities())
    }

    fn summary(&self, conventions: &Conventions) -> Option<Vec<Block>> {
        Some(self.page(conventions).summary())
    }
}
