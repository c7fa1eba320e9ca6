//! Regular languages given by conditions on their words, and the automata that check them.

mod design;
mod meaning;
mod memory;

pub use design::{Design, design};

/// A number that a word has.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Quantity {
    Occurrences(char),
    Length,
    /// Its value as a numeral in this base, most significant digit first. That of ε is 0.
    Value(usize),
}

/// Something that is true or false of a word. Letters are ASCII, and places are counted from 1.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Property {
    Remainder {
        of: Quantity,
        modulus: usize,
        remainder: usize,
    },
    AtLeast(Quantity, usize),
    Exactly(Quantity, usize),
    Contains(String),
    Starts(String),
    Ends(String),
    Is(String),
    FromStart(usize, char),
    FromEnd(usize, char),
    /// Each occurrence of the first letter has the second just after it.
    Followed(char, char),
    /// Each occurrence of the first letter has the second just before it.
    Preceded(char, char),
    /// The first letter never comes later than the second.
    Before(char, char),
}

/// A property or its negation.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Literal {
    pub property: Property,
    pub is_affirmed: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Connective {
    And,
    Or,
}

/// A formula in negation normal form.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Condition {
    Literal(Literal),
    Compound(Connective, Vec<Condition>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Modulo,
    Count,
    Factor,
    Prefix,
    Suffix,
    Position,
    Neighbours,
    Numeral,
}

/// The words over an alphabet that meet a condition.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Language {
    pub alphabet: Vec<char>,
    pub condition: Condition,
}

impl Quantity {
    /// Its remainder by `modulus`. Only a remainder is ever asked of a value, which may be huge.
    fn of(self, word: &str, modulus: usize) -> usize {
        match self {
            Self::Occurrences(letter) => word.matches(letter).count() % modulus,
            Self::Length => word.len() % modulus,
            Self::Value(base) => {
                let (mut sum, mut weight) = (0, 1);
                for digit in word.chars().rev().filter_map(|digit| digit.to_digit(10)) {
                    sum = (sum + digit as usize * weight) % modulus;
                    weight = weight * base % modulus;
                }
                sum
            }
        }
    }
}

impl Property {
    /// The definition, which knows nothing of automata.
    pub fn holds(&self, word: &str) -> bool {
        match *self {
            Self::Remainder { of, modulus, remainder } => of.of(word, modulus) == remainder,
            Self::AtLeast(quantity, least) => quantity.of(word, usize::MAX) >= least,
            Self::Exactly(quantity, number) => quantity.of(word, usize::MAX) == number,
            Self::Contains(ref factor) => word.contains(factor),
            Self::Starts(ref prefix) => word.starts_with(prefix),
            Self::Ends(ref suffix) => word.ends_with(suffix),
            Self::Is(ref other) => word == other,
            Self::FromStart(place, letter) => word.chars().nth(place - 1) == Some(letter),
            Self::FromEnd(place, letter) => word.chars().nth_back(place - 1) == Some(letter),
            Self::Followed(a, b) => word.split(a).skip(1).all(|after| after.starts_with(b)),
            Self::Preceded(a, b) => word.rsplit(a).skip(1).all(|before| before.ends_with(b)),
            Self::Before(a, b) => word.split_once(b).is_none_or(|(_, after)| !after.contains(a)),
        }
    }

    /// The word that it looks for, if it is about one.
    pub fn word(&self) -> Option<&str> {
        match self {
            Self::Contains(word) | Self::Starts(word) | Self::Ends(word) | Self::Is(word) => {
                Some(word)
            }
            _ => None,
        }
    }

    pub fn family(&self) -> Family {
        match self {
            Self::Remainder { of: Quantity::Value(_), .. } => Family::Numeral,
            Self::Remainder { .. } => Family::Modulo,
            Self::AtLeast(..) | Self::Exactly(..) => Family::Count,
            Self::Contains(_) => Family::Factor,
            Self::Starts(_) | Self::Is(_) => Family::Prefix,
            Self::Ends(_) => Family::Suffix,
            Self::FromStart(..) | Self::FromEnd(..) => Family::Position,
            Self::Followed(..) | Self::Preceded(..) | Self::Before(..) => Family::Neighbours,
        }
    }
}

impl From<Property> for Condition {
    fn from(property: Property) -> Self {
        Self::Literal(Literal { property, is_affirmed: true })
    }
}

impl Condition {
    /// The parts joined, with those that have the same connective spliced in.
    pub fn join(connective: Connective, parts: impl IntoIterator<Item = Self>) -> Self {
        let members = |part| match part {
            Self::Compound(own, members) if own == connective => members,
            other => vec![other],
        };
        let mut members: Vec<Self> = parts.into_iter().flat_map(members).collect();
        if members.len() == 1 { members.remove(0) } else { Self::Compound(connective, members) }
    }

    /// By De Morgan's laws.
    pub fn negated(self) -> Self {
        match self {
            Self::Literal(literal) => {
                Self::Literal(Literal { is_affirmed: !literal.is_affirmed, ..literal })
            }
            Self::Compound(connective, members) => Self::Compound(
                if connective == Connective::And { Connective::Or } else { Connective::And },
                members.into_iter().map(Self::negated).collect(),
            ),
        }
    }

    /// From left to right.
    pub fn literals(&self) -> Vec<&Literal> {
        match self {
            Self::Literal(literal) => vec![literal],
            Self::Compound(_, members) => members.iter().flat_map(Self::literals).collect(),
        }
    }

    /// Its value, given those of its literals from left to right.
    fn value(&self, literals: &mut dyn Iterator<Item = bool>) -> bool {
        match self {
            Self::Literal(_) => literals.next() == Some(true),
            Self::Compound(connective, members) => {
                let met = members.iter().filter(|member| member.value(literals)).count();
                if *connective == Connective::And { met == members.len() } else { met > 0 }
            }
        }
    }
}

impl Literal {
    pub fn holds(&self, word: &str) -> bool {
        self.property.holds(word) == self.is_affirmed
    }
}

impl Language {
    /// The membership test, for a word over the alphabet.
    pub fn contains(&self, word: &str) -> bool {
        let literals = self.condition.literals();
        self.condition.value(&mut literals.iter().map(|literal| literal.holds(word)))
    }
}
