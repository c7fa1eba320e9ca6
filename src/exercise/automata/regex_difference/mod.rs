//! The first words of the difference of two regular languages, and a regex for it.

mod draft;
mod solution;
#[cfg(test)]
mod tests;

use super::show;
use crate::document::{Equation, Table};
use crate::exercise::prelude::*;
use crate::formula::{Math, math};
use crate::notation::regular::Subtraction;
use crate::notation::regular::regex::{self, Syntax};
use crate::theory::regular::{
    Dfa, Difference, Elimination, Operator, Regex, eliminate_for_short_regex, with_pluses,
};

pub const KIND: Kind = Kind {
    name: "regex-difference",
    topic: Topic::Automata,
    variant: Variant::Full,
    settings: &["minus", "precedence", "associativity", "union", "alphabet"],
    verdict: None,
    room: 20,
    chain: Chaining {
        plant: Some(draft::plant),
        ..Chaining::new(&[Link::new(Object::Regex, 'r')])
    },
    example: "minus: (ab)*ba\na((b|bb)a)+\n",
    generators: &[Generator::first(draft::draft)],
    solver: &Solver { read, metrics: METRICS, questions: &[SHORTEST, REGEX] },
};

const METRICS: &[Metric<Problem>] = &[
    Metric::new("letters", [5..=8, 7..=11, 10..=14], |it| {
        it.given.regexes.iter().flat_map(Regex::letters).count()
    }),
    Metric::new("alphabet", [2..=3, 2..=3, 2..=3], |it| it.difference.dfa.alphabet.len()),
    Metric::new("product_states", [2..=5, 5..=8, 7..=12], |it| it.difference.product.pairs.len()),
    Metric::new("dfa_states", [2..=4, 3..=5, 5..=7], |it| it.difference.dfa.states.len()),
    Metric::new("length", [3..=12, 8..=22, 16..=36], |it| it.regex.length()),
    Metric::new("skipped", [1..=4, 1..=6, 2..=9], |it| it.listed_count() - it.shortest.len()),
    Metric::new("finite", [0..=0, 0..=0, 0..=0], |it| (it.regex.count(Operator::Star) == 0).into()),
];

const SHORTEST: Question<Problem> = Question {
    work: |it| it.listed_count().max(1),
    prompt: |_, _| KIND.say("ask_shortest").into(),
    heading: |_, _| KIND.say("heading_shortest"),
    solution: |it, _| it.word_steps(),
    marks: |_| KIND.marks(&[(3, "mark_shortest")]),
    fields: |it, _| {
        let typed = |word: &Word| if word.is_empty() { "ε".to_owned() } else { word.concat() };
        let words = it.shortest.iter().map(typed);
        // The judge must know a word such as `/`, or it would read it as the empty list. It must not
        // know a single letter, or it would split the other words at it.
        let is_letter = |word: &str| word.chars().map(char::is_alphanumeric).eq([true]);
        let known = words.clone().filter(|word| !is_letter(word)).chain(["ε".to_owned()]);
        vec![Field::list("shortest", KIND.say("typed_shortest"), words, known).with_weight(4)]
    },
    room: |it, conventions| it.form("column_shortest", conventions),
    ..Question::named("shortest")
};

const REGEX: Question<Problem> = Question {
    work: |it| {
        let Difference { operands: [first, second], product, dfa, .. } = &it.difference;
        let arcs = [first, second, &product.dfa, dfa].map(|dfa| dfa.transitions.len());
        arcs.iter().sum::<usize>() + it.regex.length()
    },
    prompt: |_, _| KIND.say("ask_regex").into(),
    heading: |_, _| KIND.say("heading_regex"),
    solution: Problem::regex_steps,
    result: Some(|it, conventions| vec![it.regex_found(conventions).into()]),
    marks: |_| KIND.marks(&[(3, "mark_method"), (4, "mark_regex")]),
    fields: |it, conventions| {
        vec![Field::regex("regex", say!("check.regex"), &it.regex, conventions.union)]
    },
    room: |it, conventions| it.form("column_regex", conventions),
    ..Question::named("regex")
};

/// How many words are asked for.
const WORDS: usize = 3;
/// The most words of the first language that are worth listing to find them.
const MOST_LISTED: usize = 12;

type Word = Vec<String>;

struct Problem {
    given: Subtraction,
    difference: Difference,
    shortest: Vec<Word>,
    /// The words of the first language up to the last of `shortest`, or None if they are too many.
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

fn read(source: &Source) -> Result<Problem> {
    let given = Subtraction::read(source)?;
    let difference = Difference::of(&given.regexes[0], &given.regexes[1])?;
    let shortest = first_words(&difference.dfa, WORDS);
    let listed = listed(&difference, &shortest);
    let elimination = eliminate_for_short_regex(&difference.dfa)?;
    let regex = with_pluses(&elimination.regex);
    Ok(Problem { given, difference, shortest, listed, elimination, regex })
}

impl Problem {
    fn operands(&self, conventions: &Conventions) -> [Math; 2] {
        self.given.regexes.each_ref().map(|one| show::regex(one, self.given.syntax, conventions))
    }

    fn listed_count(&self) -> usize {
        self.listed.as_ref().map_or(MOST_LISTED, Vec::len)
    }

    /// A table with the two regexes, and a gap under the sentence `title`.
    fn form(&self, title: &str, conventions: &Conventions) -> Room {
        let mut table = Table::new([math!("L_1").into(), math!("L_2").into(), KIND.say(title)]);
        let operands = self.operands(conventions).map(Text::from);
        table.row(operands.into_iter().chain([Text::gap(19, 3)]));
        Room::Form(vec![table.into()])
    }
}

impl Exercise for Problem {
    fn input(&self) -> String {
        self.given.write()
    }

    /// Regexes that lead to the same product make the same exercise.
    fn shape(&self, shape: &mut Shape) {
        self.difference.product.dfa.shape(shape);
    }

    fn answer(&self) -> Value {
        let words: Vec<String> = self.shortest.iter().map(|word| word.concat()).collect();
        json!({ "shortest": words, "regex": regex::write(&self.regex, Syntax::default()) })
    }

    fn preamble(&self, conventions: &Conventions) -> Preamble {
        let text = say!("regex-difference.given", alphabet = show::alphabet(&self.difference.dfa));
        let names = [math!("r"), math!("t")].into_iter().zip(self.operands(conventions));
        let lines = names.map(|(name, regex)| Equation::new(name, '=', regex));
        let mut given = vec![text.into(), Block::Aligned(lines.collect())];
        if self.given.syntax != Syntax::default() {
            given.push(show::syntax(self.given.syntax).into());
        }
        Preamble::new(given)
    }

    /// The automaton comes before both questions if the words cannot be found without it.
    fn remarks(&self, _: &Conventions) -> Vec<Block> {
        if self.listed.is_none() { self.construction() } else { Vec::new() }
    }
}
