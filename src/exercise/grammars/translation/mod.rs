//! Designing a pushdown transducer and a translation grammar for a translation given in words.

mod families;
mod fields;
mod page;
#[cfg(test)]
mod tests;
mod wording;

use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::Block;
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Constraints, Conventions, Kind, Metrics, OldExercise, OldMark, OldMetric,
    OldQuestion, OldStatement, Topic,
};
use crate::generate::{self, Stream};
use crate::notation::translation as text;
use crate::notation::{Fragment, Source};
use crate::theory::translation::{Scheme, Transducer};
use crate::theory::{Limit, Shape};
use families::{Family, Translation};
use serde_json::{Value, json};

const WORD: Limit = Limit { max: 40, what: "letters in the word to translate" };

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "translation",
    topic: Topic::Grammars,
    settings: &["family", "word"],
    metrics: &[
        OldMetric::new("moves", [4..=8, 6..=14, 9..=26]),
        OldMetric::new("rules", [2..=7, 3..=12, 4..=20]),
        OldMetric::new("letters", [3..=5, 5..=7, 7..=9]),
        OldMetric::free("deterministic"),
    ],
    verdict: None,
    room: 30,
    questions: &[
        OldQuestion::new("transducer"),
        OldQuestion::new("scheme"),
        OldQuestion::new("run").follows("transducer"),
    ],
    chain: Chaining::NONE,
    example: "family: repair\nword: accac\nstray = match\nunclosed = reject\nempty = no\n",
    generators: &[Generator::first(draft)],
    read,
};

struct Problem {
    translation: Translation,
    scheme: Scheme,
    transducer: Transducer,
    run: Option<Run>,
}

struct Run {
    word: String,
    output: String,
    steps: usize,
}

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let named =
        constraints.setting("family").and_then(|name| Family::named(Fragment::new(name)).ok());
    let translation = named.unwrap_or_else(|| Family::any(stream)).draw(stream);
    // What has too many moves or too few is still let through at times, to be reported.
    let fits = constraints.range("moves").contains(&(translation.family.moves)(&translation).len());
    if !translation.is_tidy() || !fits && !stream.chance(5) {
        return None;
    }
    let letters = constraints.size("letters", stream);
    let word = generate::translation::word(stream, &scheme(&translation).ok()?, letters..=letters)?;
    Some(format!("word: {}\n{}", text::write_word(&word), translation.write()))
}

fn scheme(translation: &Translation) -> Result<Scheme> {
    text::read_scheme(Fragment::new(&(translation.family.scheme)(translation).join("\n")))
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    let mut problem = Problem::new(Translation::read(source)?)?;
    problem.run = source.setting("word").map(|word| problem.run_on(word)).transpose()?;
    Ok(Box::new(problem))
}

impl Problem {
    fn new(translation: Translation) -> Result<Self> {
        let moves = (translation.family.moves)(&translation).join("\n") + "\naccept: f";
        let transducer = text::read_transducer(Fragment::new(&moves))?;
        Ok(Self { scheme: scheme(&translation)?, transducer, translation, run: None })
    }

    /// The translation of any word by its definition; none outside the source language.
    fn translate(&self, word: &str) -> Option<String> {
        let alphabet = self.scheme.source_alphabet();
        let is_spelled = word.chars().all(|letter| alphabet.contains(&letter));
        is_spelled.then(|| (self.translation.family.translate)(&self.translation, word))?
    }

    fn run_on(&self, typed: Fragment) -> Result<Run> {
        let word = text::read_word(&typed).trim_end_matches('$').to_owned();
        WORD.check(word.chars().count())?;
        let output = self.translate(&word).ok_or_else(|| {
            let members =
                self.examples().into_iter().map(|pair| text::write_word(&pair.0).to_owned());
            let hint = format!("use a word such as {}", Vec::from_iter(members).join(" or "));
            typed.error("this word is not in the source language").hint(hint)
        })?;
        let steps = self.transducer.computations(&word)?.iter().map(|own| own.len() - 1).sum();
        Ok(Run { word, output, steps })
    }
}

impl OldExercise for Problem {
    fn input(&self) -> String {
        let word = self.run.iter().map(|run| format!("word: {}\n", text::write_word(&run.word)));
        String::from_iter(word) + &self.translation.write()
    }

    fn metrics(&self) -> Metrics {
        vec![
            ("work", KIND_OLD.questions.iter().map(|question| self.work_on(question.name)).sum()),
            ("moves", self.transducer.moves.len()),
            ("rules", self.scheme.rules.len()),
            ("letters", self.run.as_ref().map_or(0, |run| run.word.len())),
            ("deterministic", self.transducer.conflict().is_none().into()),
        ]
    }

    fn has(&self, question: &str) -> bool {
        question != "run" || self.run.is_some()
    }

    fn work_on(&self, question: &str) -> usize {
        let Self { scheme, transducer, run, .. } = self;
        match question {
            "transducer" => 2 * transducer.moves.len() + transducer.states().len(),
            "scheme" => 2 * scheme.rules.len(),
            _ => run.as_ref().map_or(0, |run| run.steps),
        }
    }

    /// Another word to run does not make another exercise.
    fn shape(&self, shape: &mut Shape) {
        self.scheme.shape(shape);
    }

    fn answer(&self) -> Value {
        let mut answer = json!({
            "scheme": text::scheme_json(&self.scheme),
            "transducer": text::transducer_json(&self.transducer),
        });
        if let Some(run) = &self.run {
            answer["output"] = run.output.as_str().into();
        }
        answer
    }

    fn fields(&self, _: &Conventions) -> Vec<Field<'_>> {
        self.typed_fields()
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        page::statement(self, conventions)
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        page::solution(self, conventions)
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        page::results(self, conventions).concat()
    }

    fn marking(&self) -> Vec<OldMark> {
        let marks = [
            (2, "mark_idea", "transducer"),
            (3, "mark_moves", "transducer"),
            (2, "mark_source", "scheme"),
            (2, "mark_target", "scheme"),
            (1, "mark_run", "run"),
        ];
        let present = marks.into_iter().filter(|mark| self.has(mark.2));
        present.map(|(weight, key, question)| KIND.mark(weight, key).of(question)).collect()
    }

    fn form(&self, question: &str, _: &Conventions) -> Vec<Block> {
        page::form(self, question)
    }
}
