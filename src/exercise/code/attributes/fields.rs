//! What a student types for an attribute grammar: the value, the dependencies and the classes, or
//! semantic rules of their own, which are run on some words.

use super::KIND;
use super::answer::{classes, outcomes};
use super::given::Given;
use crate::answer::{Entry, Field, Mistake, Notation, Pairing, Typed, Verdict, squash};
use crate::diagnostic::Result;
use crate::document::{Text, say};
use crate::generate::Stream;
use crate::notation::attributes::{write_value, write_word};
use crate::notation::{Settings, Source};
use crate::theory::attributes::Value;

/// The words of a family on which a student's rules are tried, besides the given one.
const WORDS: usize = 24;

/// A number written whole, with a point or a comma, or as a fraction.
fn number(text: &str) -> Option<f64> {
    let (over, under) = text.split_once('/').unwrap_or((text, "1"));
    let read = |text: &str| squash(text).replace(',', ".").parse::<f64>().ok();
    Some(read(over)? / read(under)?)
}

fn value_field<'a>(key: String, label: Text, value: &'a Value) -> Field<'a> {
    let model = write_value(value);
    if let Value::Set(members) = value {
        let names = Vec::from_iter(
            members.iter().map(|member| write_value(member).trim_matches('"').to_owned()),
        );
        return Field::set(key, label, names.clone(), names);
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
        fields.extend(values.iter().map(|&(name, value)| {
            let (key, label) = match values.len() {
                1 => ("value".to_owned(), KIND.say("typed_value")),
                _ => (
                    format!("value({name})"),
                    say!("attributes.typed_value_of", name = Text::code(name)),
                ),
            };
            value_field(key, label, value).of(&["tree"]).weighing(3)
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

    /// For each of the key's outcomes, some attribute of the student's root must have it on every word.
    fn judge_rules(&self, rules: &str) -> Result<Verdict> {
        let stream = &mut Stream::new(&["check"]);
        let drawn = self.member.iter().flat_map(|member| {
            Vec::from_iter((0..WORDS).filter_map(|index| member.word(stream, 4 + 2 * index)))
        });
        let given = self.run.iter().map(|run| write_word(&run.word, &self.grammar));
        let mut words = Vec::from_iter(drawn.chain(given));
        words.sort_by_key(String::len);
        let (model, wanted) = (self.writer().grammar(), outcomes(self));
        let mut candidates: Vec<Option<Vec<String>>> = vec![None; wanted.len()];
        for word in &words {
            let (Ok(right), own) = (evaluate(&model, word), evaluate(rules, word)?) else {
                continue;
            };
            let (right, own) = (outcomes(&right), outcomes(&own));
            for ((name, _), known) in wanted.iter().zip(&mut candidates) {
                let value =
                    right.iter().find(|outcome| outcome.0 == *name).map(|outcome| outcome.1);
                let fits = own
                    .iter()
                    .filter(|outcome| Some(outcome.1) == value)
                    .map(|outcome| outcome.0.to_owned());
                let fits = Vec::from_iter(
                    fits.filter(|name| known.as_ref().is_none_or(|known| known.contains(name))),
                );
                if known.insert(fits).is_empty() {
                    return Ok(Mistake::new(
                        0,
                        say!("attributes.other_value", word = Text::code(word)),
                    )
                    .on_word(&[word])
                    .into());
                }
            }
        }
        Ok(Verdict::RIGHT.with_caveat(say!("attributes.evidence", n = words.len())))
    }
}
