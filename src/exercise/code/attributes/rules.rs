//! The question of design mode: the student writes the semantic rules, which are run on some words.

use super::given::Given;
use super::{KIND, wording};
use crate::answer::{Entry, Mistake, Notation, Typed, Verdict};
use crate::diagnostic::Diagnostic;
use crate::exercise::prelude::*;
use crate::generate::grammar::sample;
use crate::notation::Settings;
use crate::notation::attributes::write_word;
use crate::theory::attributes::{Role, Token, Type, Value};
use crate::theory::grammar::Terminal;

pub const QUESTION: Question<Given> = Question {
    applies: |it| it.is_design,
    work: |it| 2 * it.rules(),
    prompt: |_, _| say!("attributes.ask_rules").into(),
    heading: |_, _| say!("attributes.heading_rules"),
    solution: |it, _| {
        let remarks = it.member.iter().map(wording::idea).chain([KIND.say("other_solutions")]);
        let tables = vec![wording::attributes(it, |_| true).into(), it.show().rules().into()];
        vec![Text::join(remarks, " ").into(), Block::Result(tables)]
    },
    marks: |_| KIND.marks(&[(6, "mark_rules")]),
    fields: |it, _| {
        let (label, entry) = (KIND.say("typed_rules"), Entry::Block(Notation::Attributes));
        let judge = |typed: &Typed| it.judge_rules(&typed.alone());
        vec![Field::new("rules", label, entry, it.writer().grammar(), judge)]
    },
    // The room is the same whatever the solution needs, so that it gives nothing away.
    room: |it, _| {
        let mut attributes = wording::attributes(it, |role| role == Role::Lexical);
        (0..7).for_each(|_| attributes.row([5, 3, 5, 5, 16].map(|ems| Text::gap(ems, 2))));
        let rules = it.show().beside_productions(|_| Text::gap(29, 4));
        Room::Form(vec![attributes.into(), rules.into()])
    },
    ..Question::named("rules")
};

/// The words of a family on which a student's rules are tried, besides the given one.
const WORDS: usize = 24;

/// Reads rules and decorates the tree of `word` with them.
fn evaluate(rules: &str, word: &str) -> Result<Given> {
    let (word, none) = (Settings::from([("word".to_owned(), word.to_owned())]), Settings::new());
    Given::read(&Source::parse(rules, &["start", "word"])?.between(&word, &none))
}

impl Given {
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

    /// For each of the key's results, some attribute of the student's root must have it on every word.
    fn judge_rules(&self, rules: &str) -> Result<Verdict> {
        let (model, mut tried) = (self.writer().grammar(), 0);
        let name = |attribute: usize| &*self.grammar.attributes[attribute].name;
        let mut candidates: Vec<(&str, Option<Vec<String>>)> =
            self.result_attributes().into_iter().map(|attribute| (name(attribute), None)).collect();
        for word in &self.trial_words() {
            let Ok(right) = evaluate(&model, word) else { continue };
            let own = evaluate(rules, word)?;
            let (right, own) = (right.results(), own.results());
            for (name, known) in &mut candidates {
                let value = right.iter().find(|result| result.0 == *name).map(|result| result.1);
                let fits = own.iter().filter(|result| Some(result.1) == value);
                let mut fits = Vec::from_iter(fits.map(|result| result.0.to_owned()));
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
