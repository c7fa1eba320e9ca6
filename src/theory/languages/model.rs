//! A grammar for a set. A variable that stands in two factors is counted by a rule that adds to both
//! at once, which is possible if no two such pairs cross: Ginsburg's stratified linear sets.

use super::pieces::pieces;
use super::{Domain, Factor, Quantity, Set, Sum, counts};
use crate::theory::grammar::Grammar;

const NAMES: &str = "SABCDEFHJKMOPQTUVWXYZ";

#[derive(Debug, Clone)]
pub struct Model {
    pub grammar: Grammar,
    /// What each nonterminal generates; none for an axiom that joins several sets.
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
    /// None if the set is empty, or beyond the method.
    pub fn of(set: &Set) -> Option<Self> {
        if set.counted().is_some() {
            return counts::model(set);
        }
        let mut rules = Rules::default();
        rules.define(set)?;
        Some(rules.finish())
    }

    pub fn joining(operation: Operation, sets: &[Set]) -> Option<Self> {
        let mut rules = Rules::default();
        let axiom = rules.add(None)?;
        let heads = sets.iter().map(|set| rules.define(set).map(name));
        let heads: Vec<String> = heads.collect::<Option<_>>()?;
        rules.bodies[axiom] = match operation {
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

    fn define(&mut self, set: &Set) -> Option<usize> {
        let pieces: Vec<Vec<Factor>> = pieces(set)?.iter().map(strands).collect::<Option<_>>()?;
        let head = match &pieces[..] {
            [] => return None,
            [only] if partner(only).is_some_and(|last| last + 1 == only.len()) => {
                self.nest(only, &set.domains)?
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

    fn body(&mut self, mut strands: &[Factor], domains: &[Domain]) -> Option<Vec<String>> {
        let mut body = Vec::new();
        while let Some(first) = strands.first() {
            let last = partner(strands);
            match (last, first) {
                (None, Factor::Power(base, times)) => body.extend(symbols(base, times.constant)),
                _ => body.push(name(self.nest(&strands[..=last?], domains)?)),
            }
            strands = &strands[last.unwrap_or(0) + 1..];
        }
        Some(body)
    }

    /// The nonterminal for strands whose first and last have one variable, and may be the same.
    fn nest(&mut self, strands: &[Factor], domains: &[Domain]) -> Option<usize> {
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

/// The last strand with the variable of the first, if that has one.
fn partner(strands: &[Factor]) -> Option<usize> {
    let variable = *strands.first()?.names().first()?;
    strands.iter().rposition(|strand| strand.mentions(variable))
}

/// The factors of a piece, cut so that each has at most one variable, and in an order in which the
/// pairs nest. None if there is no such order.
fn strands(piece: &Set) -> Option<Vec<Factor>> {
    let (mut strands, mut open) = (Vec::new(), Vec::<(char, usize)>::new());
    for (place, factor) in piece.factors.iter().enumerate() {
        let other = |name| {
            (0..piece.factors.len()).find(|&at| at != place && piece.factors[at].mentions(name))
        };
        let mut names = Vec::from_iter(factor.names().into_iter().map(|n| (Some(n), other(n))));
        let has_openings = names.iter().any(|(_, other)| *other > Some(place));
        let has_closings = names.iter().any(|(_, other)| other.is_some_and(|at| at < place));
        names.insert(0, (None, None));
        // What belongs to no pair goes inside the pairs where it can, which saves a rule.
        names.sort_by_key(|&(_, other)| match other {
            Some(at) => (if at < place { 1 } else { 3 }, std::cmp::Reverse(at)),
            None if has_openings && has_closings => (2, std::cmp::Reverse(0)),
            None => (if has_openings { 4 } else { 0 }, std::cmp::Reverse(0)),
        });
        // Pairs between the same two factors close in the order opposite to that of their opening.
        let depth = |name: Option<char>| open.iter().position(|pair| Some(pair.0) == name);
        if let Some(first) = names.iter().position(|(name, _)| depth(*name).is_some()) {
            let closings = names.iter().filter(|(name, _)| depth(*name).is_some()).count();
            names[first..first + closings].sort_by_key(|one| std::cmp::Reverse(depth(one.0)));
        }
        for (name, other) in names {
            if let (Some(name), Some(other)) = (name, other) {
                let is_copied =
                    matches!(factor, Factor::Copy { .. }) && piece.factors[other] == *factor;
                if other > place {
                    open.push((name, place));
                } else if piece.uses(name) > 2 || is_copied || open.pop() != Some((name, other)) {
                    return None;
                }
            }
            strands.extend(match factor {
                Factor::Copy { .. } => name.map(|_| factor.clone()),
                Factor::Power(base, exponent) => {
                    let mut part = exponent.clone();
                    part.terms.retain(|quantity, _| Some(quantity.name()) == name);
                    part.constant *= i64::from(name.is_none());
                    (part != Sum::default()).then(|| Factor::Power(base.clone(), part))
                }
            });
        }
    }
    Some(strands)
}
