//! Designing a DFA, a regex or a right-linear grammar for a language that is given in words.

mod meaning;
mod solution;
#[cfg(test)]
mod tests;
mod wording;

use super::flag;
use crate::answer::{AutomatonForm, GrammarForm};
use crate::exercise::Difficulty;
use crate::exercise::grammars::show::Show;
use crate::exercise::prelude::*;
use crate::generate;
use crate::notation::Fragment;
use crate::notation::conditions::{self, FAMILIES};
use crate::notation::regular::automaton;
use crate::notation::regular::regex::{self, Syntax};
use crate::theory::conditions::{Design, Family, Language, design};
use crate::theory::grammar::Grammar;
use crate::theory::regular::{Elimination, to_grammar};

pub const KIND: Kind = Kind {
    name: "automaton-design",
    topic: Topic::Automata,
    variant: Variant::Full,
    settings: &["family", "alphabet", "model", "sink"],
    verdict: None,
    room: 45,
    // Right answers differ in their states and in the names of these.
    chain: Chaining::NONE,
    example: "family: modulo\nalphabet: a b\neven a and not contains bb\n",
    generators: &[
        Generator::first(draft),
        Generator::since(Edition::Two, draft).with_cases(families),
    ],
    solver: &Solver { read, metrics: METRICS, questions: &[DESIGN] },
};

const METRICS: &[Metric<Problem>] = &[
    Metric::new("states", [2..=4, 4..=6, 7..=8], |it| it.design.dfa.states.len()),
    Metric::new("conditions", [1..=2, 1..=3, 2..=3], |it| it.language.condition.literals().len()),
    Metric::new("alphabet", [2..=3, 2..=3, 2..=3], |it| it.design.dfa.alphabet.len()),
    Metric::new("facts", [0..=10, 0..=18, 0..=28], |it| it.facts),
    Metric::new("length", [0..=24, 0..=36, 0..=60], |it| match &it.model {
        Model::Regex(elimination) => elimination.regex.length(),
        _ => 0,
    }),
];

const DESIGN: Question<Problem> = Question {
    work: |it| {
        let conversion = match &it.model {
            Model::Dfa => 0,
            Model::Regex(elimination) => elimination.regex.length(),
            Model::Grammar(grammar) => grammar.productions().count(),
        };
        2 * it.design.dfa.states.len() + it.design.dfa.transitions.len() + conversion / 2
    },
    prompt: |it, _| {
        let ask = KIND.say(&format!("ask_{}", it.model_name()));
        let sink = KIND.say(if it.keeps_sink { "complete" } else { "partial" });
        if matches!(it.model, Model::Dfa) { ask.then(sink) } else { ask }.into()
    },
    solution: solution::solution,
    result: Some(solution::result),
    marks: |it| {
        let idea = format!("mark_{}", it.model_name());
        KIND.marks(&[(3, &idea), (3, "mark_all"), (3, "mark_only"), (1, "mark_short")])
    },
    fields: |it, conventions| {
        let (key, label) = (it.model_name(), say!(format!("check.{}", it.model_name())));
        vec![match &it.model {
            Model::Dfa => {
                Field::automaton(key, label, &it.design.dfa, AutomatonForm::Deterministic)
            }
            Model::Regex(done) => Field::regex(key, label, &done.regex, conventions.union),
            Model::Grammar(own) => Field::grammar(key, label, own, GrammarForm::RightLinear),
        }]
    },
    ..Question::ONLY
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

/// Every family is as likely as any other, unless the exercise may leave some without instances.
fn families(constraints: &Constraints) -> Vec<Case> {
    let is_narrow = constraints.difficulty == Difficulty::Easy
        || !constraints.require.is_empty()
        || constraints.setting("alphabet").is_some();
    let case = |(name, _): &(&str, Family)| Case::new(1).set("family", name);
    if is_narrow { Vec::new() } else { FAMILIES.iter().map(case).collect() }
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
    // A sink may add one state. A few drafts of the wrong size are let through, so that a draw that
    // fails can report the sizes that it saw.
    let is_near = (states.start().saturating_sub(1)..=*states.end()).contains(&dfa.states.len());
    let uses = |letter| dfa.transitions.iter().any(|arc| arc.label == Some(letter));
    let is_infinite = dfa.transitions.iter().any(|arc| arc.to <= arc.from && arc.from > 0);
    let is_tidy = (is_near || stream.chance(5))
        && (0..dfa.alphabet.len()).all(uses)
        && is_infinite
        && design.redundant_literals(&language).is_empty();
    is_tidy.then(|| conditions::write(&language))
}

fn read(source: &Source) -> Result<Problem> {
    let named = source.setting("family");
    let family = named.map(|name| name.choice("family", &FAMILIES)).transpose()?;
    let language = conditions::read(source)?;
    let literals = language.condition.literals();
    let family = family.unwrap_or(literals[0].property.family());
    if let Some(name) = named.filter(|_| literals.iter().all(|l| l.property.family() != family)) {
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
    Ok(Problem { family, language, keeps_sink, design, facts, model })
}

impl Problem {
    fn model_name(&self) -> &'static str {
        match self.model {
            Model::Dfa => MODELS[0],
            Model::Regex(_) => MODELS[1],
            Model::Grammar(_) => MODELS[2],
        }
    }
}

impl Exercise for Problem {
    fn input(&self) -> String {
        format!(
            "family: {}\nmodel: {}\n{}{}",
            FAMILIES[self.family as usize].0,
            self.model_name(),
            flag("sink", self.keeps_sink),
            conditions::write(&self.language)
        )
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

    fn preamble(&self, _: &Conventions) -> Preamble {
        Preamble::new(wording::language(&self.language, &self.design))
    }
}
