//! Designing a grammar for a language, or naming the language of a grammar.

mod brackets;
mod draft;
mod edition1;
mod examples;
mod fields;
mod language;
mod of_sets;
mod operators;
mod pages;
mod program;
mod questions;
#[cfg(test)]
mod tests;

use super::sets;
use super::show::Show;
use crate::exercise::prelude::*;
use crate::notation::languages::write_set;
use crate::notation::net::write_ebnf;
use crate::theory::grammar::Grammar;
use crate::theory::net::Ebnf;
use language::Language;
use questions::QUESTIONS;

pub const KIND: Kind = Kind {
    name: "grammar-design",
    topic: Topic::Grammars,
    variant: Variant::Full,
    settings: &["family"],
    verdict: None,
    room: 32,
    chain: Chaining::NONE,
    example: "family: counting\n{ a^k b^n c^(2n) | k >= 1; n >= 0 }\n",
    generators: &[
        Generator::first(edition1::draft),
        Generator::since(Edition::Two, draft::draft).with_cases(draft::cases),
    ],
    solver: &Solver { read, metrics: METRICS, questions: QUESTIONS },
};

const METRICS: &[Metric<Design>] = &[
    Metric::new("nonterminals", [1..=7, 2..=9, 3..=12], Design::nonterminals),
    Metric::free("unambiguous", |it| it.is_unambiguous().into()),
];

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

impl Family {
    /// Whether the student's grammar must be unambiguous.
    fn is_unambiguous(self) -> bool {
        matches!(self, Self::Brackets | Self::Operators | Self::Program)
    }
}

fn read(source: &Source) -> Result<Design> {
    let named = sets::named_family(source, &FAMILIES)?;
    let language = Language::read(source, named.unwrap_or(Family::Counting))?;
    let design = Design { language, is_reverse: named == Some(Family::Reverse) };
    if named.is_some_and(|named| named != design.family()) {
        source
            .note(format!("this set is of the family `{}`", FAMILIES[design.family() as usize].0));
    }
    Ok(design)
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

    /// The grammar of the key. For a program, whose grammar is in EBNF, this has only the symbols.
    fn grammar(&self) -> &Grammar {
        match &self.language {
            Language::Set(_, model) | Language::Joined(_, _, model) => &model.grammar,
            Language::Brackets(_, grammar) | Language::Operators(_, grammar) => grammar,
            Language::Program(_, extended) => &extended.symbols,
        }
    }

    /// The grammar of the key as EBNF, which every family can give.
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

    fn nonterminals(&self) -> usize {
        self.grammar().nonterminals().len()
    }

    fn is_unambiguous(&self) -> bool {
        self.family().is_unambiguous()
    }

    /// The work of all its questions.
    fn work(&self) -> usize {
        let own = QUESTIONS.iter().filter(|question| (question.applies)(self));
        own.map(|question| (question.work)(self)).sum()
    }
}

impl Exercise for Design {
    fn input(&self) -> String {
        format!("family: {}\n{}", FAMILIES[self.family() as usize].0, self.language.write())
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

    fn preamble(&self, _: &Conventions) -> Preamble {
        let examples = if self.is_reverse { Vec::new() } else { examples::blocks(self) };
        Preamble::new(pages::given(self)).with_premises(examples)
    }

    /// A marker does not need what each nonterminal generates.
    fn summary(&self, _: &Conventions) -> Option<Vec<Block>> {
        let results = [pages::answer(self), examples::derivation(self)];
        Some(results.into_iter().chain(pages::limits(self)).collect())
    }
}
