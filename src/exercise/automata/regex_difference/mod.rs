//! The first words of the difference of two regular languages, and a regex for it.

mod draft;
mod solution;
#[cfg(test)]
mod tests;

use super::show;
use crate::answer::Field;
use crate::diagnostic::Result;
use crate::document::{Block, Equation, Table, Text, say};
use crate::exercise::OldKind;
use crate::exercise::prelude::{Generator, Variant};
use crate::exercise::{
    Chaining, Conventions, Kind, Link, Metrics, Object, OldExercise, OldMark, OldMetric,
    OldQuestion, OldStatement, Topic,
};
use crate::formula::{Math, math};
use crate::notation::Source;
use crate::notation::regular::Subtraction;
use crate::notation::regular::regex::{self, Syntax};
use crate::theory::Shape;
use crate::theory::regular::{
    Dfa, Difference, Elimination, Operator, Regex, eliminate_briefly, with_pluses,
};
use serde_json::{Value, json};

pub const KIND: Kind = Kind::old(&KIND_OLD, Variant::Full);
const KIND_OLD: OldKind = OldKind {
    name: "regex-difference",
    topic: Topic::Automata,
    settings: &["minus", "precedence", "associativity", "union", "alphabet"],
    metrics: &[
        OldMetric::new("letters", [5..=8, 7..=11, 10..=14]),
        OldMetric::new("alphabet", [2..=3, 2..=3, 2..=3]),
        OldMetric::new("product_states", [2..=5, 5..=8, 7..=12]),
        OldMetric::new("dfa_states", [2..=4, 3..=5, 5..=7]),
        OldMetric::new("length", [3..=12, 8..=22, 16..=36]),
        OldMetric::new("skipped", [1..=4, 1..=6, 2..=9]),
        OldMetric::new("finite", [0..=0, 0..=0, 0..=0]),
    ],
    verdict: None,
    room: 20,
    questions: &[OldQuestion::new("shortest"), OldQuestion::new("regex")],
    chain: Chaining {
        plant: Some(draft::plant),
        ..Chaining::new(&[Link::new(Object::Regex, 'r')])
    },
    example: "minus: (ab)*ba\na((b|bb)a)+\n",
    generators: &[Generator::first(draft::draft)],
    read: |source| Ok(Box::new(Solved::read(source)?)),
};

/// How many words are asked for.
const WORDS: usize = 3;
/// The most words of the first language that are worth listing to find them.
const MOST_LISTED: usize = 12;

type Word = Vec<String>;

struct Solved {
    given: Subtraction,
    difference: Difference,
    shortest: Vec<Word>,
    /// The words of the first language up to the last of `shortest`, if they are few and tell all.
    listed: Option<Vec<Word>>,
    elimination: Elimination,
    regex: Regex,
}

fn first_words(dfa: &Dfa, count: usize) -> Vec<Word> {
    dfa.shortest_words(count).iter().map(|word| dfa.spelled(word)).collect()
}

fn listed(difference: &Difference, shortest: &[Word]) -> Option<Vec<Word>> {
    let mut words = first_words(&difference.operands[0], MOST_LISTED);
    match words.iter().position(|word| Some(word) == shortest.get(WORDS - 1)) {
        Some(last) => words.truncate(last + 1),
        None if words.len() == MOST_LISTED => return None,
        None => {}
    }
    Some(words)
}

impl Solved {
    fn read(source: &Source) -> Result<Self> {
        let given = Subtraction::read(source)?;
        let difference = Difference::of(&given.regexes[0], &given.regexes[1])?;
        let shortest = first_words(&difference.dfa, WORDS);
        let listed = listed(&difference, &shortest);
        let elimination = eliminate_briefly(&difference.dfa)?;
        let regex = with_pluses(&elimination.regex);
        Ok(Self { given, difference, shortest, listed, elimination, regex })
    }

    fn operands(&self, conventions: &Conventions) -> [Math; 2] {
        self.given.regexes.each_ref().map(|one| show::regex(one, self.given.syntax, conventions))
    }

    fn is_finite(&self) -> bool {
        self.regex.count(Operator::Star) == 0
    }

    fn listed_count(&self) -> usize {
        self.listed.as_ref().map_or(MOST_LISTED, Vec::len)
    }
}

impl OldExercise for Solved {
    fn input(&self) -> String {
        self.given.write()
    }

    fn metrics(&self) -> Metrics {
        let Difference { product, dfa, .. } = &self.difference;
        vec![
            ("work", self.work_on("shortest") + self.work_on("regex")),
            ("letters", self.given.regexes.iter().flat_map(Regex::letters).count()),
            ("alphabet", dfa.alphabet.len()),
            ("product_states", product.pairs.len()),
            ("dfa_states", dfa.states.len()),
            ("length", self.regex.length()),
            ("skipped", self.listed_count() - self.shortest.len()),
            ("finite", self.is_finite().into()),
        ]
    }

    fn work_on(&self, question: &str) -> usize {
        let Difference { operands: [first, second], product, dfa, .. } = &self.difference;
        let arcs = [first, second, &product.dfa, dfa].map(|dfa| dfa.transitions.len());
        match question {
            "regex" => arcs.iter().sum::<usize>() + self.regex.length(),
            _ => self.listed_count().max(1),
        }
    }

    /// Regexes that lead to the same product make the same exercise.
    fn shape(&self, shape: &mut Shape) {
        self.difference.product.dfa.shape(shape);
    }

    fn answer(&self) -> Value {
        let words: Vec<String> = self.shortest.iter().map(|word| word.concat()).collect();
        json!({ "shortest": words, "regex": regex::write(&self.regex, Syntax::default()) })
    }

    fn fields(&self, conventions: &Conventions) -> Vec<Field<'_>> {
        let words = self
            .shortest
            .iter()
            .map(|word| if word.is_empty() { "ε".to_owned() } else { word.concat() });
        // A sign such as `/` is then a word, and not the empty list. A known letter would split words.
        let known = words
            .clone()
            .filter(|word| word.chars().count() > 1 || !word.starts_with(char::is_alphanumeric));
        vec![
            Field::list(
                "shortest",
                KIND.say("typed_shortest"),
                words,
                known.chain(["ε".to_owned()]),
            )
            .of(&["shortest"])
            .weighing(4),
            Field::regex("regex", say!("check.regex"), &self.regex, conventions.union)
                .of(&["regex"]),
        ]
    }

    fn statement(&self, conventions: &Conventions) -> OldStatement {
        let text = say!("regex-difference.given", alphabet = show::alphabet(&self.difference.dfa));
        let names = [math!("r"), math!("t")].into_iter().zip(self.operands(conventions));
        let lines = names.map(|(name, regex)| Equation::new(name, '=', regex));
        let mut given = vec![text.into(), Block::Aligned(lines.collect())];
        if self.given.syntax != Syntax::default() {
            given.push(show::syntax(self.given.syntax).into());
        }
        OldStatement::new(given, [KIND.say("ask_shortest"), KIND.say("ask_regex")])
    }

    fn solution(&self, conventions: &Conventions) -> Vec<Block> {
        self.steps(conventions)
    }

    fn results(&self, conventions: &Conventions) -> Vec<Block> {
        vec![self.words_found().into(), self.regex_found(conventions).into()]
    }

    fn marking(&self) -> Vec<OldMark> {
        vec![
            KIND.mark(3, "mark_shortest").of("shortest"),
            KIND.mark(3, "mark_method").of("regex"),
            KIND.mark(4, "mark_regex").of("regex"),
        ]
    }

    fn form(&self, question: &str, conventions: &Conventions) -> Vec<Block> {
        let title = KIND.say(&format!("column_{question}"));
        let mut table = Table::new([math!("L_1").into(), math!("L_2").into(), title]);
        let operands = self.operands(conventions).map(Text::from);
        table.row(operands.into_iter().chain([Text::gap(19, 3)]));
        vec![table.into()]
    }
}
