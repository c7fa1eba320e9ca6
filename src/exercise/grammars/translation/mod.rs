//! Designing a pushdown transducer and a translation grammar for a translation given in words.

mod draft;
mod edition1;
mod examples;
mod judge;
mod questions;
mod sentences;
mod show;
#[cfg(test)]
mod tests;
mod wording;

use crate::exercise::prelude::*;
use crate::generate::translation::Translation;
use crate::notation::Fragment;
use crate::notation::translation as text;
use crate::theory::Limit;
use crate::theory::translation::{Scheme, Transducer};
use questions::{RUN, SCHEME, TRANSDUCER};

const WORD: Limit = Limit { max: 40, what: "letters in the word to translate" };

pub const KIND: Kind = Kind {
    name: "translation",
    topic: Topic::Grammars,
    variant: Variant::Full,
    settings: &["family", "word"],
    verdict: None,
    room: 30,
    chain: Chaining::NONE,
    example: "family: repair\nword: accac\nstray = match\nunclosed = reject\nempty = no\n",
    generators: &[
        Generator::first(edition1::draft),
        Generator::since(Edition::Two, draft::draft).with_cases(draft::cases),
    ],
    solver: &Solver { read, metrics: METRICS, questions: &[TRANSDUCER, SCHEME, RUN] },
};

const METRICS: &[Metric<Problem>] = &[
    Metric::new("moves", [4..=8, 6..=14, 9..=26], |it| it.transducer.moves.len()),
    Metric::new("rules", [2..=7, 3..=12, 4..=20], |it| it.scheme.rules.len()),
    Metric::new("letters", [3..=5, 5..=7, 7..=9], |it| {
        it.run.as_ref().map_or(0, |run| run.word.len())
    }),
    Metric::free("deterministic", |it| it.transducer.conflict().is_none().into()),
];

struct Problem {
    translation: Translation,
    scheme: Scheme,
    transducer: Transducer,
    run: Option<Run>,
}

/// The word that the student runs the transducer on.
struct Run {
    word: String,
    output: String,
    steps: usize,
}

fn read(source: &Source) -> Result<Problem> {
    let mut problem = Problem::new(Translation::read(source)?)?;
    problem.run = source.setting("word").map(|word| problem.run_on(word)).transpose()?;
    Ok(problem)
}

impl Problem {
    fn new(translation: Translation) -> Result<Self> {
        let (scheme, transducer) = (translation.scheme()?, translation.transducer()?);
        Ok(Self { translation, scheme, transducer, run: None })
    }

    /// Whether every string is a source. A family that lacks some string lacks a short one.
    fn is_total(&self) -> bool {
        let letters = self.scheme.source_alphabet().len();
        let sources = self.scheme.pairs(3).unwrap_or_default().len();
        sources == (0..=3).map(|length| letters.pow(length)).sum::<usize>()
    }

    /// Translates any word by the definition. Returns None outside the source language.
    fn translate(&self, word: &str) -> Option<String> {
        let alphabet = self.scheme.source_alphabet();
        let is_over_alphabet = word.chars().all(|letter| alphabet.contains(&letter));
        is_over_alphabet.then(|| self.translation.apply(word))?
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

impl Exercise for Problem {
    fn input(&self) -> String {
        let word = self.run.iter().map(|run| format!("word: {}\n", text::write_word(&run.word)));
        String::from_iter(word) + &self.translation.write()
    }

    /// Instances that differ only in the word to run count as one.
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

    fn preamble(&self, _: &Conventions) -> Preamble {
        Preamble::new(self.description())
    }
}
