//! Designing a DFA, a regex or a right-linear grammar for a language that is given in words.

mod solution;
#[cfg(test)]
mod tests;
mod wording;

use super::flag;
use crate::answer::{AutomatonForm, Field, GrammarForm};
use crate::diagnostic::Result;
use crate::document::{Block, say};
use crate::exercise::OldKind;
use crate::exercise::grammars::show::Show;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Constraints, Conventions, Kind, Metrics, OldExercise, OldMark, OldMetric,
    OldStatement, Topic,
};
use crate::generate::{self, Stream};
use crate::notation::conditions::{self, FAMILIES};
use crate::notation::regular::automaton;
use crate::notation::regular::regex::{self, Syntax};
use crate::notation::{Fragment, Source};
use crate::theory::Shape;
use crate::theory::conditions::{Design, Family, Language, design};
use crate::theory::grammar::Grammar;
use crate::theory::regular::{Elimination, to_grammar};
use serde_json::{Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "automaton-design",
    topic: Topic::Automata,
    settings: &["family", "alphabet", "model", "sink"],
    metrics: &[
        OldMetric::new("states", [2..=4, 4..=6, 7..=8]),
        OldMetric::new("conditions", [1..=2, 1..=3, 2..=3]),
        OldMetric::new("alphabet", [2..=3, 2..=3, 2..=3]),
        OldMetric::new("facts", [0..=10, 0..=18, 0..=28]),
        OldMetric::new("length", [0..=24, 0..=36, 0..=60]),
    ],
    verdict: None,
    room: 45,
    questions: &[],
    // Right answers differ in their states and in the names of these.
    chain: Chaining::NONE,
    example: "family: modulo\nalphabet: a b\neven a and not contains bb\n",
    generators: &[Generator::first(draft)],
    read,
};

/// What the student is to give, in the order of the variants of [`Model`].
const MODELS: [&str; 3] = ["dfa", "regex", "grammar"];

enum Model {
    Dfa,
    Regex(Elimination),
    Grammar(Grammar),
}

struct Problem {
    family: Family,
    language: Language,
    keeps_sink: bool,
    design: Design,
    /// How many literals it takes to say what the states stand for.
    facts: usize,
    model: Model,
}

fn draft(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    let named = FAMILIES.iter().find(|f| constraints.setting("family") == Some(f.0));
    let family = named.unwrap_or(stream.pick(&FAMILIES)).1;
    let letters = constraints.size("alphabet", stream).clamp(2, 4);
    let is_binary = family == Family::Numeral || letters == 2 && stream.chance(25);
    let set = constraints.setting("alphabet").map(Fragment::new).map(conditions::read_alphabet);
    let alphabet = set
        .and_then(Result::ok)
        .unwrap_or_else(|| if is_binary { "0123" } else { "abcd" }.chars().take(letters).collect());
    let size = *stream.weighted(&[(1, 1), (16, 2), (4, 3)]);
    let is_usual = constraints.range("conditions").contains(&size);
    let size = if is_usual { size } else { constraints.size("conditions", stream).max(1) };
    let language = generate::conditions::language(stream, alphabet, family, size);

    let design = design(&language, false).ok()?;
    let (dfa, states) = (&design.dfa, constraints.range("states"));
    // A sink may be added, and what is far out of range is still let through, to be reported.
    let is_near = (states.start().saturating_sub(1)..=*states.end()).contains(&dfa.states.len());
    let uses = |letter| dfa.transitions.iter().any(|arc| arc.label == Some(letter));
    let is_infinite = dfa.transitions.iter().any(|arc| arc.to <= arc.from && arc.from > 0);
    let is_tidy = (is_near || stream.chance(5))
        && (0..dfa.alphabet.len()).all(uses)
        && is_infinite
        && design.idle(&language).is_empty();
    is_tidy.then(|| conditions::write(&language))
}

fn read(source: &Source) -> Result<Box<dyn OldExercise>> {
    Ok(Box::new(Problem::read(source)?))
}

impl Problem {
    fn read(source: &Source) -> Result<Self> {
        let named = source.setting("family");
        let family = named.map(|name| name.choice("family", &FAMILIES)).transpose()?;
        let language = conditions::read(source)?;
        let literals = language.condition.literals();
        let family = family.unwrap_or(literals[0].property.family());
        if let Some(name) = named.filter(|_| literals.iter().all(|l| l.property.family() != family))
        {
            let error = name.error(format!("no condition is of the family `{name}`"));
            return Err(error.hint("name the family of one of the conditions, or leave it out"));
        }
        let keeps_sink = source.setting("sink").map(Fragment::yes_or_no).transpose()? == Some(true);
        let design = design(&language, keeps_sink)?;
        let models = MODELS.map(|name| (name, name));
        let model = match source.setting("model").map(|m| m.choice("model", &models)).transpose()? {
            Some("regex") => Model::Regex(design.elimination()?),
            Some("grammar") => Model::Grammar(to_grammar(&design.trimmed()).grammar),
            _ => Model::Dfa,
        };
        let facts = design.meanings(&language).iter().flatten().map(Vec::len).sum();
        Ok(Self { family, language, keeps_sink, design, facts, model })
    }

    fn model_name(&self) -> &'static str {
        match self.model {
            Model::Dfa => MODELS[0],
            Model::Regex(_) => MODELS[1],
            Model::Grammar(_) => MODELS[2],
        }
    }
}

impl OldExercise for Problem {
    fn input(&self) -> String {
        format!(
            "family: {}\nmodel: {}\n{}{}",
            FAMILIES[self.family as usize].0,
            self.model_name(),
            flag("sink", self.keeps_sink),
            conditions::write(&self.language)
        )
    }

    fn metrics(&self) -> Metrics {
        let dfa = &self.design.dfa;
        let (length, rules) = match &self.model {
            Model::Dfa => (0, 0),
            Model::Regex(elimination) => (elimination.regex.length(), 0),
            Model::Grammar(grammar) => (0, grammar.productions().count()),
        };
        vec![
            ("work", 2 * dfa.states.len() + dfa.transitions.len() + length / 2 + rules / 2),
            ("states", dfa.states.len()),
            ("conditions", self.language.condition.literals().len()),
            ("alphabet", dfa.alphabet.len()),
            ("facts", self.facts),
            ("length", length),
        ]
    }

    /// Two wordings of one language are one exercise.
    fn shape(&self, shape: &mut Shape) {
        self.design.dfa.shape(shape);
    }

    fn answer(&self) -> Value {
        let mut answer = json!({ "dfa": automaton::json(&self.design.dfa) });
        match &self.model {
            Model::Dfa => {}
            Model::Regex(done) => {
                answer["regex"] = regex::write(&done.regex, Syntax::default()).into()
            }
            Model::Grammar(grammar) => answer["grammar"] = Show(grammar).json(),
        }
        answer
    }

    fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        vec![match &self.model {
            Model::Dfa => Field::automaton(
                "dfa",
                say!("check.dfa"),
                &self.design.dfa,
                AutomatonForm::Deterministic,
            ),
            Model::Regex(elimination) => {
                Field::regex("regex", say!("check.regex"), &elimination.regex, conventions.union)
            }
            Model::Grammar(own) => {
                Field::grammar("grammar", say!("check.grammar"), own, GrammarForm::RightLinear)
            }
        }]
    }

    fn statement(&self, _: &Conventions) -> OldStatement {
        let mut ask = KIND.say(&format!("ask_{}", self.model_name()));
        if matches!(self.model, Model::Dfa) {
            ask = ask.then(KIND.say(if self.keeps_sink { "complete" } else { "partial" }));
        }
        OldStatement::new(wording::language(&self.language, &self.design), [ask])
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        solution::solution(self, conventions)
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        solution::result(self, conventions)
    }

    fn marking(&self) -> Vec<OldMark> {
        let idea = say!(format!("automaton-design.mark_{}", self.model_name()));
        vec![
            OldMark::new(3, idea),
            KIND.mark(3, "mark_all"),
            KIND.mark(3, "mark_only"),
            KIND.mark(1, "mark_short"),
        ]
    }
}
