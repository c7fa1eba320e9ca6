//! Proofs for words made of blocks of one letter each.
//!
//! The definition gives laws that the lengths of the blocks obey. The word is chosen to meet the laws
//! that compare blocks with nothing to spare, and a split is refuted by a law of which it changes one
//! side only.

use super::closure::is_plain;
use super::{Case, Proof};
use crate::theory::distinct;
use crate::theory::languages::pumping::Lemma;
use crate::theory::languages::{Condition, Constraint, Factor, Quantity, Relation, Set, Sum, Test};
use std::collections::BTreeSet;

/// The largest multiple of p, and the largest constant, that a variable is given.
const LARGEST: i64 = 9;
const MOST_BLOCKS: usize = 9;
const MOST_VARIABLES: usize = 5;
/// The most choices of blocks that a reader is asked to go through.
const MOST_TOUCHED: usize = 14;

struct Block {
    letter: char,
    label: char,
    length: Sum,
}

struct Blocks<'a> {
    set: &'a Set,
    blocks: Vec<Block>,
    /// With repeated letters, a word shows its blocks only as long as none of them vanishes.
    repeats: bool,
    variables: Vec<Quantity>,
}

pub fn prove(set: &Set, lemma: Lemma) -> Option<Proof> {
    let Some(domain) = set.counted() else {
        let block = |factor| match factor {
            Factor::Power(base, length) if base.len() == 1 => Some((base.chars().next()?, length)),
            _ => None,
        };
        let powers = set.clone().merged().factors.into_iter().map(block);
        return Blocks::new(set, powers.collect::<Option<_>>()?)?.prove(lemma);
    };
    // The letters may be put in any order, so two comparisons can be made to cross.
    let swaps = [(0, 0), (1, 2), (2, 3)].into_iter().filter(|swap| swap.1 < domain.letters.len());
    swaps.into_iter().find_map(|(one, other)| {
        let power = |&letter| (letter, Sum::of(Quantity::Count(domain.name, letter)));
        let mut powers = Vec::from_iter(domain.letters.iter().map(power));
        let blocks = set.spelled_out(domain.name, &powers);
        powers.swap(one, other);
        let proof = Blocks { set: &blocks, ..Blocks::new(set, powers)? }.prove(lemma)?;
        Some(Proof { language: set.clone(), ..proof })
    })
}

impl<'a> Blocks<'a> {
    fn new(set: &'a Set, powers: Vec<(char, Sum)>) -> Option<Self> {
        let repeats = BTreeSet::from_iter(powers.iter().map(|power| power.0)).len() < powers.len();
        let variables = distinct(powers.iter().flat_map(|power| power.1.quantities()).collect());
        let block = |((letter, length), place)| Block {
            letter,
            label: if repeats { place } else { letter },
            length,
        };
        let blocks = Vec::from_iter(powers.into_iter().zip('1'..).map(block));
        (blocks.len() <= MOST_BLOCKS && variables.len() <= MOST_VARIABLES).then_some(Self {
            set,
            blocks,
            repeats,
            variables,
        })
    }

    fn prove(&self, lemma: Lemma) -> Option<Proof> {
        let units = self.set.clauses.iter().filter(|clause| clause.len() == 1);
        let units = Vec::from_iter(units.map(|clause| clause[0].constraint()));
        let Some(clause) = self.set.clauses.iter().find(|clause| clause.len() > 1) else {
            return self.prove_under(lemma, &units, &[], &[]);
        };
        if lemma != Lemma::Regular || !is_plain(self.set) {
            return None;
        }
        // One alternative is pumped, while the others are made false and left alone.
        let tries =
            (0..clause.len()).flat_map(|at| [Relation::Less, Relation::Greater].map(|r| (at, r)));
        tries.into_iter().find_map(|(chosen, apart)| {
            let mut idle = clause.clone();
            let holding = [&units[..], &[idle.remove(chosen).constraint()]].concat();
            let denial = |one: &Condition| match one.relation {
                Relation::Equal => Some(Condition { relation: apart, ..one.clone() }.constraint()),
                Relation::Congruent(_) => Some(
                    Condition { left: one.left.clone().shifted(1), ..one.clone() }.constraint(),
                ),
                _ => Some(one.negated()?.constraint()),
            };
            let denials: Vec<Constraint> = idle.iter().map(denial).collect::<Option<_>>()?;
            self.prove_under(lemma, &holding, &denials, &idle)
        })
    }

    fn prove_under(
        &self,
        lemma: Lemma,
        holding: &[Constraint],
        denials: &[Constraint],
        idle: &[Condition],
    ) -> Option<Proof> {
        let (laws, conditions) = (self.laws(holding), [holding, denials].concat());
        let comparisons = Vec::from_iter(laws.iter().filter(|law| law.compares()));
        // One comparison is too much for an automaton, and it takes several to defeat a stack.
        let together = if lemma == Lemma::Regular { 1 } else { comparisons.len().max(1) };
        comparisons.chunks(together).find_map(|tight| {
            let lengths = self.lengths(&conditions, tight)?;
            let kept = self.blocks.iter().zip(&lengths).filter(|pair| *pair.1 != Sum::default());
            let kept = Vec::from_iter(kept);
            let touched = self.touched(lemma, &kept)?;
            let is_idle = |block: &&Block| {
                let mut sums = denials.iter().map(|denial| &denial.sum);
                sums.any(|sum| block.length.quantities().any(|q| sum.coefficient(q) != 0))
            };
            let mut frozen = self.blocks.iter().filter(is_idle);
            if frozen.any(|block| touched.iter().any(|labels| labels.contains(&block.label))) {
                return None;
            }
            let is_tight = |law: &&Constraint| self.under(&law.sum, &lengths) == Sum::default();
            let may_mix = lemma == Lemma::ContextFree || touched.len() > 1;
            let mut cases = Vec::from_iter((self.repeats && may_mix).then_some(Case::Mixed));
            cases.extend(self.cases(touched, &Vec::from_iter(laws.iter().filter(is_tight)))?);
            Some(Proof {
                lemma,
                closure: None,
                language: self.set.clone(),
                word: kept
                    .iter()
                    .map(|(b, length)| Factor::letter(b.letter, (*length).clone()))
                    .collect(),
                labels: kept.iter().map(|(block, _)| block.label).collect(),
                idle: idle.to_vec(),
                cases,
            })
        })
    }

    /// The block whose length gives the value of a variable, and the variable's coefficient there.
    fn measure(&self, variable: Quantity) -> Option<(&Block, i64)> {
        let lone = self.blocks.iter().filter_map(|block| Some((block, block.length.lone()?)));
        lone.filter(|(_, term)| term.0 == variable).map(|(b, term)| (b, term.1)).min_by_key(|m| m.1)
    }

    /// Equations and inequalities that the lengths of the blocks obey wherever `holding` do.
    fn laws(&self, holding: &[Constraint]) -> Vec<Constraint> {
        let definition = |block: &Block| {
            let hidden = |q: Quantity| {
                self.measure(q).is_none().then(|| Sum::number(self.set.least(q.name())))
            };
            let known = block.length.replaced(&hidden);
            let test =
                if known.terms == block.length.terms { Test::Zero } else { Test::NonNegative };
            Constraint { sum: Sum::of(Quantity::Block(block.label)).plus(-1, &known), test }
        };
        let natural = |&variable| Constraint { sum: Sum::of(variable), test: Test::NonNegative };
        let stated =
            holding.iter().filter(|one| matches!(one.test, Test::Zero | Test::NonNegative));
        let all = self.blocks.iter().map(definition).chain(stated.cloned());
        let in_lengths = |Constraint { sum, test }| {
            let mut law = sum.clone();
            for variable in sum.quantities().filter(|q| !matches!(q, Quantity::Block(_))) {
                let (block, times) = self.measure(variable)?;
                let zero = Sum::of(Quantity::Block(block.label)).plus(-1, &block.length);
                law = law.times(times).plus(law.coefficient(variable), &zero);
            }
            let divisor = law.terms.values().fold(law.constant, |divisor, &c| gcd(divisor, c));
            law.terms.values_mut().for_each(|coefficient| *coefficient /= divisor);
            law.constant = law.constant.checked_div(divisor)?;
            Some(Constraint { sum: law, test })
        };
        all.chain(self.variables.iter().map(natural)).filter_map(in_lengths).collect()
    }

    /// A sum of lengths of blocks, where the blocks have `lengths`.
    fn under(&self, sum: &Sum, lengths: &[Sum]) -> Sum {
        let place = |q: Quantity| self.blocks.iter().position(|block| block.label == q.name());
        sum.replaced(&|quantity| Some(lengths[place(quantity)?].clone()))
    }

    /// Lengths in terms of p that meet `conditions` for every p ≥ 1, and the laws `tight` with
    /// equality. The blocks of those laws are long, and the first blocks are as short as can be.
    fn lengths(&self, conditions: &[Constraint], tight: &[&Constraint]) -> Option<Vec<Sum>> {
        let general = Vec::from_iter(self.blocks.iter().map(|block| block.length.clone()));
        let exact = |law: &&Constraint| Constraint {
            sum: self.under(&law.sum, &general),
            test: Test::Zero,
        };
        let conditions = Vec::from_iter(conditions.iter().cloned().chain(tight.iter().map(exact)));
        if conditions.iter().any(|one| one.test == Test::NonZero) {
            return None;
        }
        let row = |sum: &Sum| Vec::from_iter(self.variables.iter().map(|&q| sum.coefficient(q)));
        let dot = |sum: &Sum, values: &[i64]| {
            row(sum).iter().zip(values).map(|(c, v)| c * v).sum::<i64>()
        };

        let is_tight = |b: &&Block| tight.iter().any(|law| law.sum.mentions(b.label));
        let long =
            self.blocks.iter().filter(is_tight).map(|b| (row(&b.length), -1, Test::NonNegative));
        let rows = conditions.iter().map(|one| (row(&one.sum), 0, one.test)).chain(long);
        let slopes = first_solution(self.variables.len(), &Vec::from_iter(rows))?;

        // An inequality whose slope is not negative holds for all p if it holds for p = 1.
        let at_one = |sum: &Sum, test| (row(sum), sum.constant + dot(sum, &slopes), test);
        let filled = self.blocks.iter().filter(|_| self.repeats);
        let filled =
            filled.map(|block| at_one(&block.length.clone().shifted(-1), Test::NonNegative));
        let rows = conditions.iter().map(|one| at_one(&one.sum, one.test)).chain(filled);
        let constants = first_solution(self.variables.len(), &Vec::from_iter(rows))?;

        let p = Sum::of(Quantity::Index('p'));
        let length =
            |sum: &Sum| p.times(dot(sum, &slopes)).shifted(sum.constant + dot(sum, &constants));
        Some(general.iter().map(length).collect())
    }

    /// Every set of blocks from which v and x can take their letters. They cannot reach across a
    /// block of p letters, and with repeated letters each lies within one block.
    fn touched(&self, lemma: Lemma, word: &[(&Block, &Sum)]) -> Option<Vec<Vec<char>>> {
        let long_from = |first| (first..word.len()).find(|&at| !word[at].1.terms.is_empty());
        let mut sets = BTreeSet::new();
        for first in 0..=if lemma == Lemma::Regular { long_from(0)? } else { word.len() - 1 } {
            let end = long_from(if lemma == Lemma::Regular { 0 } else { first + 1 });
            let others = end.unwrap_or(word.len() - 1) - first;
            for mask in (0..1usize << others).map(|mask| mask << 1 | 1) {
                let is_possible = match (lemma, self.repeats) {
                    (Lemma::Regular, true) => mask == 1,
                    (Lemma::Regular, false) => (mask + 1).is_power_of_two(),
                    (Lemma::ContextFree, repeats) => !repeats || mask.count_ones() <= 2,
                };
                let places = (0..=others).filter(|bit| mask >> bit & 1 == 1).map(|bit| first + bit);
                sets.extend(is_possible.then(|| Vec::from_iter(places)));
            }
        }
        let labels = |places: Vec<usize>| places.into_iter().map(|at| word[at].0.label).collect();
        (sets.len() <= MOST_TOUCHED).then(|| sets.into_iter().map(labels).collect())
    }

    /// Groups the sets of blocks by the side of a tight law that they alone change, largest first.
    fn cases(&self, mut open: Vec<Vec<char>>, laws: &[&Constraint]) -> Option<Vec<Case>> {
        let (order, mut cases) = (open.clone(), Vec::new());
        while !open.is_empty() {
            let sides = laws.iter().flat_map(|law| [(law, 1), (law, -1)]).map(|(law, sign)| {
                let (moved, still) = (law.sum.side(sign), law.sum.side(-sign));
                let is_refuted = |labels: &&Vec<char>| {
                    labels.iter().any(|&l| moved.mentions(l))
                        && !labels.iter().any(|&l| still.mentions(l))
                };
                let touched = Vec::from_iter(open.iter().filter(is_refuted).cloned());
                let exponent = if law.test == Test::NonNegative && sign > 0 { 0 } else { 2 };
                (touched, exponent, law, moved, still)
            });
            let sides = sides.filter(|side| !side.0.is_empty() && (side.1 > 0 || !self.repeats));
            let (touched, exponent, law, moved, still) =
                sides.min_by_key(|side| std::cmp::Reverse(side.0.len()))?;
            open.retain(|labels| !touched.contains(labels));
            let relation = if law.test == Test::Zero { Relation::Equal } else { Relation::AtLeast };
            let law = Condition::new(law.sum.side(1), relation, law.sum.side(-1));
            let place = order.iter().position(|labels| *labels == touched[0]);
            cases.push((place, Case::Count { touched, exponent, law, moved, still }));
        }
        cases.sort_by_key(|case| case.0);
        Some(cases.into_iter().map(|case| case.1).collect())
    }
}

fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

/// The lexicographically first values with which each row (coefficients, constant) passes its test.
fn first_solution(unknowns: usize, rows: &[(Vec<i64>, i64, Test)]) -> Option<Vec<i64>> {
    fn extend(values: &mut Vec<i64>, unknowns: usize, rows: &[(Vec<i64>, i64, Test)]) -> bool {
        let passes = |(row, constant, test): &(Vec<i64>, i64, Test)| {
            row[values.len()..].iter().any(|&c| c != 0)
                || test.passes(constant + row.iter().zip(&*values).map(|(c, v)| c * v).sum::<i64>())
        };
        if !rows.iter().all(passes) {
            return false;
        }
        let place = values.len();
        place == unknowns
            || (0..=LARGEST).any(|value| {
                values.truncate(place);
                values.push(value);
                extend(values, unknowns, rows)
            })
    }
    let mut values = Vec::new();
    extend(&mut values, unknowns, rows).then_some(values)
}
