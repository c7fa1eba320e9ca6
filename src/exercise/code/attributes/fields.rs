//! What a student types for an attribute grammar: the value, the dependencies and the classes, or
//! semantic rules of their own, which are run on some words.

use super::KIND;
use super::answer::{classes, outcomes};
use super::given::Given;
use crate::answer::{Entry, Field, Mistake, Notation, Offer, Pairing, Typed, Verdict, squash};
use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Text, say};
use crate::generate::Stream;
use crate::generate::grammar::sample;
use crate::notation::attributes::{write_value, write_word};
use crate::notation::{Settings, Source};
use crate::theory::attributes::{Token, Type, Value};
use crate::theory::grammar::Terminal;
use std::collections::BTreeSet;

/// The words of a family on which a student's rules are tried, besides the given one.
const WORDS: usize = 24;

/// A number written whole, with a point or a comma, or as a fraction.
fn number(text: &str) -> Option<f64> {
    let (over, under) = text.split_once('/').unwrap_or((text, "1"));
    let read = |text: &str| squash(text).replace(',', ".").parse::<f64>().ok();
    Some(read(over)? / read(under)?)
}

/// A set is chosen among the `lexemes` of the word.
fn value_field<'a>(
    key: String,
    label: Text,
    value: &'a Value,
    lexemes: &BTreeSet<&Value>,
) -> Field<'a> {
    let model = write_value(value);
    if let Value::Set(members) = value {
        let name = |member: &Value| write_value(member).trim_matches('"').to_owned();
        let offered = Vec::from_iter(lexemes.iter().copied().map(name));
        let known = members.iter().map(name).chain(offered.clone());
        return Field::set(key, label, members.iter().map(name), known)
            .offering(Offer::Several(offered));
    }
    Field::new(key, label, Entry::Line, model.clone(), move |typed| {
        let line = typed.line()?;
        let is_right = match value {
            Value::Number(_) => number(&line)
                .zip(number(&model))
                .is_some_and(|(own, right)| (own - right).abs() <= 1e-12 * right.abs()),
            Value::Boolean(truth) => crate::notation::yes_or_no(&line) == Some(*truth),
            _ => squash(line.trim_matches('\'')) == squash(&model),
        };
        Ok(Verdict::unless(is_right, say!("check.recount")))
    })
}

/// Reads rules and decorates the tree of `word` with them.
fn evaluate(rules: &str, word: &str) -> Result<Given> {
    let (word, none) = (Settings::from([("word".to_owned(), word.to_owned())]), Settings::new());
    Given::read(&Source::parse(rules, &["start", "word"])?.between(&word, &none))
}

impl Given {
    pub(super) fn typed_fields(&self) -> Vec<Field<'_>> {
        let mut fields = Vec::new();
        if self.is_design {
            let judge = |typed: &Typed| self.judge_rules(&typed.alone());
            fields.push(
                Field::new(
                    "rules",
                    KIND.say("typed_rules"),
                    Entry::Block(Notation::Attributes),
                    self.writer().grammar(),
                    judge,
                )
                .of(&["rules"]),
            );
        }
        let values = outcomes(self);
        let word = self.run.iter().flat_map(|run| &run.word);
        let lexemes = BTreeSet::from_iter(word.filter_map(|token| token.lexeme.as_ref()));
        fields.extend(values.iter().map(|&(name, value)| {
            let (key, label) = match values.len() {
                1 => ("value".to_owned(), KIND.say("typed_value")),
                _ => (
                    format!("value({name})"),
                    say!("attributes.typed_value_of", name = Text::code(name)),
                ),
            };
            value_field(key, label, value, &lexemes).of(&["tree"]).weighing(3)
        }));
        // The graphs and the classes of a student's own rules need not be those of the key's.
        if self.is_design {
            return fields;
        }
        for (production, number) in self.grammar.productions.iter().zip(1..) {
            let name = |occurrence| self.writer().occurrence(production, occurrence);
            let arcs = Vec::from_iter(
                production.dependencies().into_iter().map(|(from, to)| [name(from), name(to)]),
            );
            let label = say!(
                "attributes.typed_dependencies",
                production = Text::code(self.writer().production(production))
            );
            let field = Field::pairs(format!("dependencies({number})"), label, arcs, Pairing::Arc);
            fields.push(field.of(&["dependencies"]).supplementary().empty_if_omitted());
        }
        let class = |(key, holds): (&str, bool)| {
            Field::flag(key.replace('_', "-"), KIND.say(&format!("typed_{key}")), holds)
                .of(&["classes"])
        };
        fields.extend(classes(self).map(class));
        fields
    }

    /// The given word and some of the family's. A professor's own grammar is sampled only if it has
    /// no word, since its goal may leave some words out.
    fn trial_words(&self) -> Vec<String> {
        let stream = &mut Stream::new(&["check"]);
        let draw = |index: usize| match (&self.member, &self.run) {
            (Some(member), _) => member.word(stream, 4 + 2 * index),
            (None, None) => self.sample(stream, 1 + index / 2),
            (None, Some(_)) => None,
        };
        let given = self.run.iter().map(|run| write_word(&run.word, &self.grammar));
        let mut words = Vec::from_iter((0..WORDS).filter_map(draw).chain(given));
        words.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        words.dedup();
        words
    }

    fn sample(&self, stream: &mut Stream, length: usize) -> Option<String> {
        let syntax = &self.grammar.syntax;
        let terminals = sample::word(stream, syntax, &(length..=length + 2))?;
        let token = |terminal: Terminal| {
            let lexeme = self.grammar.of(terminal.into()).first().map(|&a| match self.types[a] {
                Some(Type::Text) => Value::Text((*stream.pick(&["x", "y", "z"])).to_owned()),
                _ if syntax.name(terminal) == "bit" => (stream.below(2) as i64).into(),
                _ => (stream.within(1..=9) as i64).into(),
            });
            Token { terminal, lexeme }
        };
        Some(write_word(&Vec::from_iter(terminals.into_iter().map(token)), &self.grammar))
    }

    /// For each of the key's outcomes, some attribute of the student's root must have it on every word.
    fn judge_rules(&self, rules: &str) -> Result<Verdict> {
        let (model, mut tried) = (self.writer().grammar(), 0);
        let name = |attribute: usize| &*self.grammar.attributes[attribute].name;
        let mut candidates: Vec<(&str, Option<Vec<String>>)> =
            self.outcomes().into_iter().map(|attribute| (name(attribute), None)).collect();
        for word in &self.trial_words() {
            let Ok(right) = evaluate(&model, word) else { continue };
            let own = evaluate(rules, word)?;
            let (right, own) = (outcomes(&right), outcomes(&own));
            for (name, known) in &mut candidates {
                let value =
                    right.iter().find(|outcome| outcome.0 == *name).map(|outcome| outcome.1);
                let fits = own.iter().filter(|outcome| Some(outcome.1) == value);
                let mut fits = Vec::from_iter(fits.map(|outcome| outcome.0.to_owned()));
                fits.retain(|name| known.as_ref().is_none_or(|known| known.contains(name)));
                if known.insert(fits).is_empty() {
                    let hint = say!("attributes.other_value", word = Text::code(word));
                    return Ok(Mistake::new(0, hint).on_word(&[word]).into());
                }
            }
            tried += 1;
        }
        if tried == 0 && rules.trim() != model.trim() {
            return Err(Diagnostic::new("no word is found on which to try these rules")
                .hint("give the instance one, in a line `word: ...`"));
        }
        Ok(Verdict::RIGHT.with_caveat(say!("attributes.evidence", n = tried)))
    }
}
