//! The values of attributes. Numbers are exact fractions.

use super::Operator;
use crate::theory::Term;
use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::fmt;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Type {
    Number,
    Boolean,
    Text,
    Set,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Value {
    Number(Number),
    Boolean(bool),
    Text(String),
    /// Of numbers and strings.
    Set(BTreeSet<Value>),
}

/// Why a rule has no value.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Fault {
    /// An operator, and the known types of the operands that it cannot take.
    Operands(Operator, Vec<Type>),
    /// An attribute has the first type by one rule and the second by another.
    TwoTypes(Type, Type),
    Overflow,
    DivisionByZero,
    FractionalExponent,
    /// A string or a set that no page could hold.
    TooLong,
}

/// In lowest terms, with a positive denominator.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Number {
    numerator: i64,
    denominator: i64,
}

impl Number {
    /// The most decimal places with which a number is written.
    pub const PLACES: u32 = 9;

    pub fn new(numerator: i128, denominator: i128) -> Result<Self, Fault> {
        if denominator == 0 {
            return Err(Fault::DivisionByZero);
        }
        let (mut common, mut rest) = (numerator.abs(), denominator.abs());
        while rest != 0 {
            (common, rest) = (rest, common % rest);
        }
        let reduced = |part: i128| {
            let part = i64::try_from(part / common * denominator.signum()).ok();
            part.filter(|&part| part != i64::MIN).ok_or(Fault::Overflow)
        };
        Ok(Self { numerator: reduced(numerator)?, denominator: reduced(denominator)? })
    }

    /// The numerator and the denominator, in a type wide enough for the sum of two products.
    pub fn parts(self) -> (i128, i128) {
        (self.numerator.into(), self.denominator.into())
    }

    pub fn whole(self) -> Option<i64> {
        (self.denominator == 1).then_some(self.numerator)
    }
}

impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        (a * d).cmp(&(c * b))
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// `3`, `2.75` or `1/3`.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (numerator, denominator) = self.parts();
        match (0..=Self::PLACES).find(|&places| 10i128.pow(places) % denominator == 0) {
            None => write!(f, "{numerator}/{denominator}"),
            Some(0) => write!(f, "{numerator}"),
            Some(places) => {
                let (sign, size) = (if numerator < 0 { "-" } else { "" }, numerator.abs());
                let decimals = size % denominator * 10i128.pow(places) / denominator;
                let (whole, width) = (size / denominator, places as usize);
                write!(f, "{sign}{whole}.{decimals:0width$}")
            }
        }
    }
}

impl From<i64> for Value {
    fn from(numerator: i64) -> Self {
        Self::Number(Number { numerator, denominator: 1 })
    }
}

impl Value {
    pub fn type_of(&self) -> Type {
        match self {
            Self::Number(_) => Type::Number,
            Self::Boolean(_) => Type::Boolean,
            Self::Text(_) => Type::Text,
            Self::Set(_) => Type::Set,
        }
    }

    /// Appends the terms that describe it in a `Shape`. A string counts as a name, so it is
    /// described only by its index in `texts`.
    pub(super) fn describe(&self, texts: &mut Vec<String>, terms: &mut Vec<Term>) {
        match self {
            Self::Number(Number { numerator, denominator }) => {
                terms.extend([numerator, denominator].map(|&n| Term::Fixed(n as u32 as usize)))
            }
            Self::Boolean(truth) => terms.push(Term::Fixed((*truth).into())),
            Self::Text(text) => {
                let index = texts.iter().take_while(|known| *known != text).count();
                texts.extend((index == texts.len()).then(|| text.clone()));
                terms.push(Term::Thing("text", index));
            }
            Self::Set(members) => members.iter().for_each(|member| member.describe(texts, terms)),
        }
    }
}
