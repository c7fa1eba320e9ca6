//! Exponents, and conditions on them.

use std::collections::BTreeMap;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Quantity {
    /// n²
    Square(char),
    /// 2ⁿ
    Exponential(char),
    /// A natural number n.
    Index(char),
    /// |s|
    Length(char),
    /// How often a string has a letter.
    Count(char, char),
    /// In a proof, the length of the block with this label.
    Block(char),
}

/// Multiples of some quantities, and a constant. No coefficient is zero.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Sum {
    pub terms: BTreeMap<Quantity, i64>,
    pub constant: i64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Congruent(i64),
}

/// A condition as it is written, with no minus sign.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Condition {
    pub left: Sum,
    pub relation: Relation,
    pub right: Sum,
}

/// A condition with all its terms moved to one side: `sum` must pass `test`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Constraint {
    pub sum: Sum,
    pub test: Test,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Test {
    Zero,
    NonZero,
    NonNegative,
    Multiple(i64),
}

impl Quantity {
    /// The variable that it depends on.
    pub fn name(self) -> char {
        let (Self::Square(name)
        | Self::Exponential(name)
        | Self::Index(name)
        | Self::Length(name)
        | Self::Count(name, _)
        | Self::Block(name)) = self;
        name
    }

    pub fn is_linear(self) -> bool {
        !matches!(self, Self::Square(_) | Self::Exponential(_))
    }

    pub fn is_of_string(self) -> bool {
        matches!(self, Self::Length(_) | Self::Count(..))
    }

    /// Its value where its index is `n`.
    pub fn at(self, n: i64) -> i64 {
        match self {
            Self::Square(_) => n * n,
            Self::Exponential(_) => 1 << n.min(40),
            _ => n,
        }
    }
}

impl Sum {
    pub fn of(quantity: Quantity) -> Self {
        Self { terms: [(quantity, 1)].into(), constant: 0 }
    }

    pub fn number(constant: i64) -> Self {
        Self { constant, ..Self::default() }
    }

    /// self + times · other
    pub fn plus(mut self, times: i64, other: &Self) -> Self {
        for (&quantity, coefficient) in &other.terms {
            *self.terms.entry(quantity).or_default() += times * coefficient;
        }
        self.terms.retain(|_, coefficient| *coefficient != 0);
        self.shifted(times * other.constant)
    }

    /// self + by
    pub fn shifted(self, by: i64) -> Self {
        Self { constant: self.constant + by, ..self }
    }

    pub fn times(&self, factor: i64) -> Self {
        Self::default().plus(factor, self)
    }

    pub fn coefficient(&self, quantity: Quantity) -> i64 {
        self.terms.get(&quantity).copied().unwrap_or(0)
    }

    pub fn quantities(&self) -> impl Iterator<Item = Quantity> + Clone {
        self.terms.keys().copied()
    }

    pub fn mentions(&self, name: char) -> bool {
        self.quantities().any(|quantity| quantity.name() == name)
    }

    /// The quantity and its coefficient, if the sum has exactly one term besides its constant.
    pub fn lone(&self) -> Option<(Quantity, i64)> {
        self.terms.first_key_value().filter(|_| self.terms.len() == 1).map(|(&q, &c)| (q, c))
    }

    /// Replaces each quantity q by `image(q)`, unless that is None.
    pub fn replaced(&self, image: &dyn Fn(Quantity) -> Option<Sum>) -> Self {
        self.terms.iter().fold(Self::number(self.constant), |sum, (&quantity, &coefficient)| {
            sum.plus(coefficient, &image(quantity).unwrap_or_else(|| Self::of(quantity)))
        })
    }

    pub fn value(&self, of: impl Fn(Quantity) -> i64) -> i64 {
        self.constant + self.terms.iter().map(|(&q, coefficient)| coefficient * of(q)).sum::<i64>()
    }

    /// One side of the equation self = 0, written with no minus sign: the left for `sign` 1, and
    /// the right for -1. The sides of 2n - m + 1 are 2n + 1 and m.
    pub fn side(&self, sign: i64) -> Self {
        let terms = self.terms.iter().map(|(&q, c)| (q, c * sign)).filter(|term| term.1 > 0);
        Self { terms: terms.collect(), constant: (self.constant * sign).max(0) }
    }

    /// Whether it has both positive and negative coefficients.
    pub fn is_two_sided(&self) -> bool {
        self.terms.values().any(|&c| c > 0) && self.terms.values().any(|&c| c < 0)
    }

    /// How much the sum grows when its string gains one `letter` or, if `letter` is None, when its
    /// index grows by one.
    pub fn weight(&self, letter: Option<char>) -> i64 {
        let is_raised = |q| !matches!(q, Quantity::Count(_, own) if Some(own) != letter);
        self.value(|quantity| is_raised(quantity).into()) - self.constant
    }
}

impl Condition {
    pub fn new(left: Sum, relation: Relation, right: Sum) -> Self {
        Self { left, relation, right }
    }

    pub fn constraint(&self) -> Constraint {
        let (sign, slack, test) = match self.relation {
            Relation::Equal => (1, 0, Test::Zero),
            Relation::Unequal => (1, 0, Test::NonZero),
            Relation::Less => (-1, 1, Test::NonNegative),
            Relation::AtMost => (-1, 0, Test::NonNegative),
            Relation::Greater => (1, 1, Test::NonNegative),
            Relation::AtLeast => (1, 0, Test::NonNegative),
            Relation::Congruent(modulus) => (1, 0, Test::Multiple(modulus)),
        };
        Constraint { sum: self.left.times(sign).plus(-sign, &self.right).shifted(-slack), test }
    }

    pub fn holds(&self, of: impl Fn(Quantity) -> i64) -> bool {
        let (left, right) = (self.left.value(&of), self.right.value(&of));
        match self.relation {
            Relation::Equal => left == right,
            Relation::Unequal => left != right,
            Relation::Less => left < right,
            Relation::AtMost => left <= right,
            Relation::Greater => left > right,
            Relation::AtLeast => left >= right,
            Relation::Congruent(modulus) => (left - right) % modulus == 0,
        }
    }

    pub fn negated(&self) -> Option<Self> {
        let relation = match self.relation {
            Relation::Equal => Relation::Unequal,
            Relation::Unequal => Relation::Equal,
            Relation::Less => Relation::AtLeast,
            Relation::AtMost => Relation::Greater,
            Relation::Greater => Relation::AtMost,
            Relation::AtLeast => Relation::Less,
            Relation::Congruent(_) => return None,
        };
        Some(Self { relation, ..self.clone() })
    }

    /// The index and the bound, if it is n ≥ c or n > c.
    pub fn lower_bound(&self) -> Option<(char, i64)> {
        let (Quantity::Index(name), 1) = self.left.lone()? else { return None };
        let is_lower = matches!(self.relation, Relation::AtLeast | Relation::Greater);
        (is_lower && self.right.terms.is_empty() && self.left.constant == 0)
            .then(|| (name, self.right.constant + i64::from(self.relation == Relation::Greater)))
    }

    pub fn mentions(&self, name: char) -> bool {
        self.left.mentions(name) || self.right.mentions(name)
    }
}

impl Constraint {
    /// Whether it compares quantities with each other, as n ≥ m does, and n ≥ 2 and n ≡ m do not.
    pub fn compares(&self) -> bool {
        self.sum.is_two_sided() && !matches!(self.test, Test::Multiple(_))
    }
}

impl Test {
    pub fn passes(self, value: i64) -> bool {
        match self {
            Self::Zero => value == 0,
            Self::NonZero => value != 0,
            Self::NonNegative => value >= 0,
            Self::Multiple(modulus) => value % modulus == 0,
        }
    }
}
