//! The model answer for a set: a grammar that generates it.
//!
//! A variable that stands in two factors is counted by a rule that adds to both at once, as
//! S → a S b does for aⁿ bⁿ. That is possible if no two such pairs cross, as in Ginsburg's
//! stratified linear sets.

mod letter_counts;
mod strands;

use super::pieces::pieces;
use super::{Domain, Factor, Quantity, Set, Sum};
use crate::theory::grammar::Grammar;
use strands::strands;

const NAMES: &str = "SABCDEFHJKMOPQTUVWXYZ";

#[derive(Debug, Clone)]
pub struct Model {
    pub grammar: Grammar,
    /// What each nonterminal generates. None for a start symbol that joins several sets.
    pub meanings: Vec<Option<Set>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    Union,
    Concatenation,
}

impl Operation {
    /// Whether `word` is in the union, or the concatenation, of `sets`.
    pub fn contains(self, sets: &[Set], word: &str) -> bool {
        match (self, sets) {
            (Self::Concatenation, [first, others @ ..]) if !others.is_empty() => (0..=word.len())
                .filter_map(|cut| word.split_at_checked(cut))
                .any(|(head, tail)| first.contains(head) && self.contains(others, tail)),
            _ => sets.iter().any(|set| set.contains(word)),
        }
    }
}

impl Model {
    /// Returns None if the set is empty, or if this method finds no grammar for it.
    pub fn of(set: &Set) -> Option<Self> {
        if set.counted().is_some() {
            return letter_counts::model(set);
        }
        let mut rules = Rules::default();
        rules.define(set)?;
        Some(rules.finish())
    }

    /// A grammar for the union, or the concatenation, of `sets`.
    pub fn joining(operation: Operation, sets: &[Set]) -> Option<Self> {
        let mut rules = Rules::default();
        let start = rules.add(None)?;
        let heads = sets.iter().map(|set| rules.define(set).map(name));
        let heads: Vec<String> = heads.collect::<Option<_>>()?;
        rules.bodies[start] = match operation {
            Operation::Union => heads.into_iter().map(|head| vec![head]).collect(),
            Operation::Concatenation => vec![heads],
        };
        Some(rules.finish())
    }
}

#[derive(Default)]
struct Rules {
    bodies: Vec<Vec<Vec<String>>>,
    meanings: Vec<Option<Set>>,
}

fn name(head: usize) -> String {
    NAMES[head..=head].to_owned()
}

impl Rules {
    fn add(&mut self, meaning: Option<Set>) -> Option<usize> {
        self.bodies.push(Vec::new());
        self.meanings.push(meaning);
        (self.bodies.len() <= NAMES.len()).then(|| self.bodies.len() - 1)
    }

    fn finish(self) -> Model {
        let rules = Vec::from_iter((0..).map(name).take(self.bodies.len()).zip(self.bodies));
        Model { grammar: super::grammar(&rules), meanings: self.meanings }
    }

    /// Adds the rules for a set, and returns the nonterminal that generates it.
    fn define(&mut self, set: &Set) -> Option<usize> {
        let pieces: Vec<Vec<Factor>> = pieces(set)?.iter().map(strands).collect::<Option<_>>()?;
        let head = match &pieces[..] {
            [] => return None,
            [only] if partner(only).is_some_and(|last| last + 1 == only.len()) => {
                self.nonterminal_for(only, &set.domains)?
            }
            _ => {
                let head = self.add(None)?;
                let bodies = pieces.iter().map(|piece| self.body(piece, &set.domains));
                self.bodies[head] = bodies.collect::<Option<_>>()?;
                head
            }
        };
        self.meanings[head] = Some(set.clone());
        Some(head)
    }

    /// A right side for some strands: letters for the constant ones, and a nonterminal for each
    /// outermost pair or unpaired variable.
    fn body(&mut self, mut strands: &[Factor], domains: &[Domain]) -> Option<Vec<String>> {
        let mut body = Vec::new();
        while let Some(first) = strands.first() {
            let last = partner(strands);
            match (last, first) {
                (None, Factor::Power(base, times)) => body.extend(symbols(base, times.constant)),
                _ => body.push(name(self.nonterminal_for(&strands[..=last?], domains)?)),
            }
            strands = &strands[last.unwrap_or(0) + 1..];
        }
        Some(body)
    }

    /// The nonterminal for a pair of strands and all that lies between them, or for a single
    /// strand.
    fn nonterminal_for(&mut self, strands: &[Factor], domains: &[Domain]) -> Option<usize> {
        let variable = *strands[0].names().first()?;
        let mut meaning = Set { factors: strands.to_vec(), ..Set::default() }.merged();
        meaning.domains = domains.iter().filter(|d| meaning.uses(d.name) > 0).cloned().collect();
        if let [index] = meaning.indices()[..] {
            let n = Sum::of(Quantity::Index('n'));
            meaning = meaning.replaced(&|q| (q == Quantity::Index(index)).then(|| n.clone()));
        }
        if let Some(known) = self.meanings.iter().position(|m| m.as_ref() == Some(&meaning)) {
            return Some(known);
        }
        let head = self.add(Some(meaning))?;
        let last = strands[1..].last();
        let inner = self.body(strands.get(1..strands.len() - 1).unwrap_or(&[]), domains)?;
        let domain = domains.iter().find(|domain| domain.name == variable);
        let letters = domain.map_or(vec![None], |d| d.letters.iter().copied().map(Some).collect());
        let around = |middle: &[String]| {
            let body = |&letter: &Option<char>| {
                let right = last.map(|last| growth(last, letter)).unwrap_or_default();
                [&growth(&strands[0], letter), middle, &right].concat()
            };
            Vec::from_iter(letters.iter().map(body))
        };
        let ends = if domain.is_some_and(|d| d.nonempty) { around(&inner) } else { vec![inner] };
        self.bodies[head] = [around(&[name(head)]), ends].concat();
        Some(head)
    }
}

fn symbols(base: &str, times: i64) -> Vec<String> {
    base.repeat(times as usize).chars().map(String::from).collect()
}

/// What a strand gains when its index grows by one, or its string by `letter`.
fn growth(strand: &Factor, letter: Option<char>) -> Vec<String> {
    match strand {
        Factor::Power(base, exponent) => symbols(base, exponent.weight(letter)),
        Factor::Copy { .. } => letter.into_iter().map(String::from).collect(),
    }
}

/// The place of the last strand with the same variable as the first. None if the first is constant.
fn partner(strands: &[Factor]) -> Option<usize> {
    let variable = *strands.first()?.names().first()?;
    strands.iter().rposition(|strand| strand.mentions(variable))
}
