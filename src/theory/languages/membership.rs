//! Whether a set has a word, by following its definition to the letter.

use super::{Condition, Factor, Quantity, Set, Sum};

/// Values for variables. One that has none is 0, or the empty string.
#[derive(Debug, Default)]
pub struct Assignment {
    pub numbers: Vec<(char, i64)>,
    pub strings: Vec<(char, String)>,
}

impl Assignment {
    fn number(&self, name: char) -> Option<i64> {
        self.numbers.iter().find(|known| known.0 == name).map(|known| known.1)
    }

    fn string(&self, name: char) -> Option<&str> {
        self.strings.iter().find(|known| known.0 == name).map(|known| &*known.1)
    }

    pub fn value(&self, quantity: Quantity) -> i64 {
        let string = || self.string(quantity.name()).unwrap_or_default();
        match quantity {
            Quantity::Length(_) => string().len() as i64,
            Quantity::Count(_, letter) => string().matches(letter).count() as i64,
            _ => quantity.at(self.number(quantity.name()).unwrap_or(0)),
        }
    }

    /// The word that some factors stand for, unless it is longer than `longest`.
    pub fn spell(&self, factors: &[Factor], longest: usize) -> Option<String> {
        let mut word = String::new();
        for factor in factors {
            match *factor {
                Factor::Power(ref base, ref exponent) => {
                    let times = exponent.value(|quantity| self.value(quantity)) as usize;
                    word.extend(std::iter::repeat_n(&**base, times.min(longest + 1)));
                }
                Factor::Copy { name, reversed: false } => word += self.string(name)?,
                Factor::Copy { name, .. } => word.extend(self.string(name)?.chars().rev()),
            }
        }
        (word.len() <= longest).then_some(word)
    }

    pub fn meets(&self, clauses: &[Vec<Condition>]) -> bool {
        clauses.iter().all(|clause| clause.iter().any(|one| one.holds(|q| self.value(q))))
    }
}

impl Set {
    pub fn contains(&self, word: &str) -> bool {
        word.is_ascii() && self.matches(&self.factors, word, &mut Assignment::default())
    }

    /// Whether some values for the variables that have none yet make `factors` spell `rest`.
    fn matches(&self, factors: &[Factor], rest: &str, values: &mut Assignment) -> bool {
        let Some((first, others)) = factors.split_first() else {
            return rest.is_empty() && values.meets(&self.clauses);
        };
        if let Factor::Copy { name, reversed } = *first
            && values.string(name).is_none()
        {
            let Some(domain) = self.domain(name) else { return false };
            let longest = rest.chars().take_while(|c| domain.letters.contains(c)).count();
            return (domain.nonempty.into()..=longest).any(|length| {
                let read = &rest[..length];
                let string = if reversed { read.chars().rev().collect() } else { read.into() };
                values.strings.push((name, string));
                let is_found = self.matches(others, &rest[length..], values);
                values.strings.pop();
                is_found
            });
        }
        let after = |values: &Assignment| {
            rest.strip_prefix(&values.spell(std::slice::from_ref(first), rest.len())?)
        };
        let mut quantities = first.exponent().into_iter().flat_map(Sum::quantities);
        let Some(open) =
            quantities.find(|q| !q.is_of_string() && values.number(q.name()).is_none())
        else {
            return after(values).is_some_and(|rest| self.matches(others, rest, values));
        };
        // An exponent grows with each of its indices, so one that is too large ends the search.
        let (place, mut is_found) = (values.numbers.len(), false);
        values.numbers.push((open.name(), 0));
        while !is_found && after(values).is_some() {
            is_found = self.matches(factors, rest, values);
            values.numbers[place].1 += 1;
        }
        values.numbers.pop();
        is_found
    }
}
