//! A language in set notation.

use super::{Condition, Quantity, Relation, Sum, Test};
use crate::theory::{Shape, Term, distinct};
use std::collections::BTreeSet;

/// Letters are ASCII characters.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Factor {
    Power(String, Sum),
    /// A string variable, or its mirror image.
    Copy {
        name: char,
        reversed: bool,
    },
}

/// s ∈ {a, b}*, or s ∈ {a, b}⁺.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Domain {
    pub name: char,
    pub letters: Vec<char>,
    pub nonempty: bool,
}

/// { factors | domains, clauses }. A string variable comes before any exponent that depends on it.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Set {
    pub factors: Vec<Factor>,
    pub domains: Vec<Domain>,
    /// Every clause must hold, and holds if one of its conditions does. At most one clause has
    /// several conditions.
    pub clauses: Vec<Vec<Condition>>,
}

impl Factor {
    pub fn letter(letter: char, exponent: Sum) -> Self {
        Self::Power(letter.into(), exponent)
    }

    pub fn exponent(&self) -> Option<&Sum> {
        if let Self::Power(_, exponent) = self { Some(exponent) } else { None }
    }

    /// Its variables, each once.
    pub fn names(&self) -> BTreeSet<char> {
        match self {
            Self::Power(_, exponent) => exponent.quantities().map(Quantity::name).collect(),
            Self::Copy { name, .. } => [*name].into(),
        }
    }

    pub fn mentions(&self, variable: char) -> bool {
        match self {
            Self::Power(_, exponent) => exponent.mentions(variable),
            Self::Copy { name, .. } => *name == variable,
        }
    }
}

impl Set {
    pub fn domain(&self, name: char) -> Option<&Domain> {
        self.domains.iter().find(|domain| domain.name == name)
    }

    pub fn alphabet(&self) -> BTreeSet<char> {
        let letters = |factor: &Factor| match factor {
            Factor::Power(base, _) => base.chars().collect(),
            Factor::Copy { name, .. } => self.domain(*name).map_or(vec![], |d| d.letters.clone()),
        };
        self.factors.iter().flat_map(letters).collect()
    }

    /// The variables that are numbers, in order of appearance.
    pub fn indices(&self) -> Vec<char> {
        let names = self.factors.iter().flat_map(Factor::names);
        distinct(names.filter(|&name| self.domain(name).is_none()).collect())
    }

    /// How many factors depend on a variable.
    pub fn uses(&self, name: char) -> usize {
        self.factors.iter().filter(|factor| factor.mentions(name)).count()
    }

    /// The greatest lower bound that is stated for an index.
    pub fn least(&self, name: char) -> i64 {
        let bounds = self.clauses.iter().filter_map(|clause| lower_bound(clause));
        bounds.filter(|bound| bound.0 == name).map(|bound| bound.1).max().unwrap_or(0)
    }

    /// The clauses that say more than n ≥ c.
    pub fn restrictions(&self) -> impl Iterator<Item = &Vec<Condition>> {
        self.clauses.iter().filter(|clause| lower_bound(clause).is_none())
    }

    /// Adds a clause of one condition.
    pub fn require(&mut self, left: Sum, relation: Relation, right: i64) {
        self.clauses.push(vec![Condition::new(left, relation, Sum::number(right))]);
    }

    pub fn is_linear(&self) -> bool {
        let exponents = self.factors.iter().filter_map(Factor::exponent);
        exponents.flat_map(Sum::quantities).all(Quantity::is_linear)
    }

    /// The domain of s, if this is { s | conditions on how many of each letter it has }.
    pub fn counted(&self) -> Option<&Domain> {
        self.domains.first().filter(|_| self.factors.len() == 1 && !self.clauses.is_empty())
    }

    /// Replaces each quantity q by `image(q)`, unless that is None.
    pub fn replaced(&self, image: &dyn Fn(Quantity) -> Option<Sum>) -> Self {
        let factor = |factor: &Factor| match factor {
            Factor::Power(base, exponent) => Factor::Power(base.clone(), exponent.replaced(image)),
            copy => copy.clone(),
        };
        let condition = |one: &Condition| {
            Condition::new(one.left.replaced(image), one.relation, one.right.replaced(image))
        };
        Self {
            factors: self.factors.iter().map(factor).collect(),
            domains: self.domains.clone(),
            clauses: self.clauses.iter().map(|all| all.iter().map(condition).collect()).collect(),
        }
    }

    /// Replaces the string variable `name` by some powers of letters: with s = aⁿ b, s sᴿ becomes
    /// aⁿ b b aⁿ.
    pub fn spelled_out(&self, name: char, powers: &[(char, Sum)]) -> Self {
        let total = |letter: Option<char>| {
            let counted = powers.iter().filter(|power| letter.is_none_or(|own| own == power.0));
            counted.fold(Sum::default(), |sum, power| sum.plus(1, &power.1))
        };
        let mut set = self.replaced(&|quantity| match quantity {
            Quantity::Length(own) if own == name => Some(total(None)),
            Quantity::Count(own, letter) if own == name => Some(total(Some(letter))),
            _ => None,
        });
        let string = || powers.iter().map(|(letter, sum)| Factor::letter(*letter, sum.clone()));
        let spell = |factor| match factor {
            Factor::Copy { name: own, reversed: true } if own == name => string().rev().collect(),
            Factor::Copy { name: own, .. } if own == name => string().collect(),
            other => vec![other],
        };
        set.factors = set.factors.into_iter().flat_map(spell).collect();
        set.domains.retain(|domain| domain.name != name);
        set
    }

    /// The same set, with neighbouring powers of one base joined and no exponent 0.
    pub fn merged(self) -> Self {
        let mut factors: Vec<Factor> = Vec::new();
        for factor in self.factors.into_iter().filter(|f| f.exponent() != Some(&Sum::default())) {
            match (factors.last_mut(), factor) {
                (Some(Factor::Power(base, sum)), Factor::Power(next, more)) if *base == next => {
                    *sum = std::mem::take(sum).plus(1, &more);
                }
                (_, factor) => factors.push(factor),
            }
        }
        Self { factors, ..self }
    }

    /// Adds the set to `shape`, without the names of its letters and variables. Each set in one
    /// shape must have its own number `part`.
    pub fn shape(&self, part: usize, shape: &mut Shape) {
        let fixed = |number: i64| Term::Fixed(number as u32 as usize);
        let letter = |letter: char| Term::Thing("letter", letter as usize);
        let variable = |name: char| Term::Thing("variable", part << 8 | name as usize);
        let add_sum = |owner: Term, sum: &Sum, shape: &mut Shape| {
            shape.fact("constant", [owner, fixed(sum.constant)]);
            for (&quantity, &coefficient) in &sum.terms {
                let sort = match quantity {
                    Quantity::Count(_, own) => letter(own),
                    _ => fixed(quantity.at(3)),
                };
                shape.fact("term", [owner, fixed(coefficient), variable(quantity.name()), sort]);
            }
        };
        for (place, factor) in self.factors.iter().enumerate() {
            let owner = Term::Fixed(part << 8 | place);
            match *factor {
                Factor::Power(ref base, ref exponent) => {
                    shape.fact("power", [owner].into_iter().chain(base.chars().map(letter)));
                    add_sum(owner, exponent, shape);
                }
                Factor::Copy { name, reversed } => {
                    shape.fact("copy", [owner, variable(name), fixed(reversed.into())]);
                }
            }
        }
        for Domain { name, letters, nonempty } in &self.domains {
            let fact = |&own| [variable(*name), letter(own), fixed((*nonempty).into())];
            letters.iter().for_each(|own| shape.fact("domain", fact(own)));
        }
        let conditions = self.clauses.iter().flat_map(|all| all.iter().map(|one| (all.len(), one)));
        for (place, (alternatives, condition)) in conditions.enumerate() {
            let (owner, own) =
                (Term::Thing("condition", part << 8 | place), condition.constraint());
            let test = match own.test {
                Test::Zero => 0,
                Test::NonZero => -1,
                Test::NonNegative => 1,
                Test::Multiple(modulus) => modulus,
            };
            // Only an inequality changes when its sides are swapped.
            for sign in [1, -1].into_iter().take(if test == 1 { 1 } else { 2 }) {
                let side = Term::Thing("side", (part << 8 | place) << 1 | usize::from(sign < 0));
                shape.fact("condition", [owner, side, fixed(test), Term::Fixed(alternatives)]);
                add_sum(side, &own.sum.times(sign), shape);
            }
        }
    }
}

fn lower_bound(clause: &[Condition]) -> Option<(char, i64)> {
    if let [only] = clause { only.lower_bound() } else { None }
}
