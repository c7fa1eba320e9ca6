//! Designing a grammar for a language, or naming the language of a grammar.

mod brackets;
mod draft;
mod examples;
mod fields;
mod language;
mod operators;
mod pages;
mod program;
#[cfg(test)]
mod tests;

use super::show::Show;
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::Block;
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Conventions, Kind, Metrics, OldExercise, OldMark, OldMetric, OldQuestion,
    OldStatement, Topic,
};
use crate::notation::Source;
use crate::notation::languages::write_set;
use crate::notation::net::write_ebnf;
use crate::theory::Shape;
use crate::theory::grammar::Grammar;
use crate::theory::net::Ebnf;
use language::Language;
use serde_json::{Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "grammar-design",
    topic: Topic::Grammars,
    settings: &["family"],
    metrics: &[
        OldMetric::new("nonterminals", [1..=7, 2..=9, 3..=12]),
        OldMetric::free("unambiguous"),
    ],
    verdict: None,
    room: 32,
    questions: &[
        OldQuestion::new("grammar"),
        OldQuestion::new("meaning").follows("grammar"),
        OldQuestion::new("language"),
        OldQuestion::new("derivation").follows("grammar"),
        OldQuestion::new("limits"),
    ],
    chain: Chaining::NONE,
    example: "family: counting\n{ a^k b^n c^(2n) | k >= 1; n >= 0 }\n",
    generators: &[Generator::first(draft::draft)],
    read,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Family {
    Counting,
    Inequalities,
    Mirror,
    Union,
    Concatenation,
    Brackets,
    Operators,
    Program,
    Reverse,
}

const FAMILIES: [(&str, Family); 9] = [
    ("counting", Family::Counting),
    ("inequalities", Family::Inequalities),
    ("mirror", Family::Mirror),
    ("union", Family::Union),
    ("concatenation", Family::Concatenation),
    ("brackets", Family::Brackets),
    ("operators", Family::Operators),
    ("program", Family::Program),
    ("reverse", Family::Reverse),
];

/// The work of saying what a nonterminal generates, and of naming what no grammar can check.
const MEANING: usize = 2;
const LIMITS: usize = 6;

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let named =
        source.setting("family").map(|name| name.choice("family", &FAMILIES)).transpose()?;
    let language = Language::read(source, named.unwrap_or(Family::Counting))?;
    let design = Design { language, is_reverse: named == Some(Family::Reverse) };
    if named.is_some_and(|named| named != design.family()) {
        source
            .note(format!("this set is of the family `{}`", FAMILIES[design.family() as usize].0));
    }
    Ok(Box::new(design))
}

struct Design {
    language: Language,
    /// The grammar is given, and the language asked for.
    is_reverse: bool,
}

impl Design {
    fn family(&self) -> Family {
        if self.is_reverse { Family::Reverse } else { self.language.family() }
    }

    /// The model answer, with no productions if it is in extended form.
    fn grammar(&self) -> &Grammar {
        match &self.language {
            Language::Set(_, model) | Language::Joined(_, _, model) => &model.grammar,
            Language::Brackets(_, grammar) | Language::Operators(_, grammar) => grammar,
            Language::Program(_, extended) => &extended.symbols,
        }
    }

    /// The model answer in extended form, whatever its own.
    fn extended(&self) -> Ebnf {
        match &self.language {
            Language::Program(_, extended) => extended.clone(),
            _ => self.grammar().into(),
        }
    }

    fn size(&self) -> usize {
        match &self.language {
            Language::Program(_, ebnf) => ebnf.rules.iter().map(|rule| rule.symbols().len()).sum(),
            _ => self.grammar().size(),
        }
    }

    fn is_unambiguous(&self) -> bool {
        !matches!(self.language, Language::Set(..) | Language::Joined(..))
    }

    fn work(&self) -> usize {
        KIND_OLD.questions.iter().filter(|q| self.has(q.name)).map(|q| self.work_on(q.name)).sum()
    }
}

impl OldExercise for Design {
    fn input(&self) -> String {
        format!("family: {}\n{}", FAMILIES[self.family() as usize].0, self.language.write())
    }

    fn metrics(&self) -> Metrics {
        vec![
            ("work", self.work()),
            ("nonterminals", self.grammar().nonterminals().len()),
            ("unambiguous", self.is_unambiguous().into()),
        ]
    }

    fn shape(&self, shape: &mut Shape) {
        shape.fact(FAMILIES[self.family() as usize].0, []);
        match &self.language {
            Language::Program(program, _) => program::shape(program, shape),
            _ => self.grammar().shape(shape),
        }
    }

    fn answer(&self) -> Value {
        match &self.language {
            Language::Program(_, extended) => json!({"grammar": write_ebnf(extended)}),
            Language::Set(set, _) if self.is_reverse => json!({"language": write_set(set)}),
            _ => json!({"grammar": Show(self.grammar()).json()}),
        }
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        vec![self.typed_field()]
    }

    fn statement(&self, _: &Conventions) -> OldStatement {
        pages::statement(self)
    }

    fn has(&self, question: &str) -> bool {
        match question {
            "limits" => self.family() == Family::Program,
            "language" => self.is_reverse,
            "derivation" => true,
            _ => !self.is_reverse,
        }
    }

    fn work_on(&self, question: &str) -> usize {
        let nonterminals = self.grammar().nonterminals().len();
        match question {
            "grammar" => self.size(),
            "meaning" => MEANING * nonterminals,
            "language" => self.size() + MEANING * nonterminals,
            // A derivation shows most rules once, and a recursive one twice.
            "derivation" => 2 * nonterminals + 2,
            _ => LIMITS,
        }
    }

    fn solution(&self, _: &Conventions) -> Vec<Block> {
        pages::solution(self)
    }

    fn results(&self, _: &Conventions) -> Vec<Block> {
        pages::results(self)
    }

    fn marking(&self) -> Vec<OldMark> {
        let marks = [
            ("grammar", 3, "mark_complete"),
            ("grammar", 3, if self.is_unambiguous() { "mark_unambiguous" } else { "mark_sound" }),
            ("meaning", 2, "mark_meaning"),
            ("language", 3, "mark_meaning"),
            ("language", 5, "mark_language"),
            ("derivation", 2, "mark_derivation"),
            ("limits", 2, "mark_limits"),
        ];
        let marks = marks.into_iter().filter(|mark| self.has(mark.0));
        marks.map(|(question, weight, key)| KIND.mark(weight, key).of(question)).collect()
    }
}
