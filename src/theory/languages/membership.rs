//! Whether a word is in a set, by searching for values of the variables that spell it.

use super::{Condition, Factor, Quantity, Set, Sum};
use std::collections::BTreeSet;

/// A search starts to record what it has tried after this many choices. Most make fewer, and are
/// faster without the record.
const UNRECORDED: usize = 50;

/// Values for variables. A variable with no value counts as 0, or as the empty string.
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

    fn has(&self, name: char) -> bool {
        self.number(name).is_some() || self.string(name).is_some()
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
        word.is_ascii() && Search::new(self).matches(&self.factors, word)
    }
}

/// Backtracking over the values of the variables, from the first factor on.
struct Search<'a> {
    set: &'a Set,
    values: Assignment,
    /// How often an index had to be chosen.
    choices: usize,
    tried: BTreeSet<Situation>,
}

/// All that the rest of a search depends on. In aʰ⁺ⁱ⁺ʲ⁺ᵏ many values of h, i and j lead to the same
/// situation, which needs to be searched only once.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Situation {
    unread: usize,
    indices: usize,
    strings: Vec<(char, String)>,
    /// The value so far of the exponent of each factor that is left.
    exponents: Vec<Option<i64>>,
    /// Whether each condition holds or, while it lacks a variable, the difference of its sides.
    conditions: Vec<i64>,
}

impl<'a> Search<'a> {
    fn new(set: &'a Set) -> Self {
        Self { set, values: Assignment::default(), choices: 0, tried: BTreeSet::new() }
    }

    /// Whether some values for the variables that have none yet make `factors` spell `rest`.
    fn matches(&mut self, factors: &[Factor], rest: &str) -> bool {
        let Some((first, others)) = factors.split_first() else {
            return rest.is_empty() && self.values.meets(&self.set.clauses);
        };
        if let Factor::Copy { name, reversed } = *first
            && !self.values.has(name)
        {
            let Some(domain) = self.set.domain(name) else { return false };
            let longest = rest.chars().take_while(|c| domain.letters.contains(c)).count();
            return (domain.nonempty.into()..=longest).any(|length| {
                let read = &rest[..length];
                let string = if reversed { read.chars().rev().collect() } else { read.into() };
                self.values.strings.push((name, string));
                let is_found = self.matches(others, &rest[length..]);
                self.values.strings.pop();
                is_found
            });
        }
        let after = |values: &Assignment| {
            rest.strip_prefix(&values.spell(std::slice::from_ref(first), rest.len())?)
        };
        let mut quantities = first.exponent().into_iter().flat_map(Sum::quantities);
        let Some(open) = quantities.find(|q| !q.is_of_string() && !self.values.has(q.name()))
        else {
            return after(&self.values).is_some_and(|rest| self.matches(others, rest));
        };
        self.choices += 1;
        if self.choices > UNRECORDED && !self.tried.insert(self.situation(factors, rest)) {
            return false;
        }
        // An exponent grows with each of its indices, so one that is too large ends the search.
        let (place, mut is_found) = (self.values.numbers.len(), false);
        self.values.numbers.push((open.name(), 0));
        while !is_found && after(&self.values).is_some() {
            is_found = self.matches(factors, rest);
            self.values.numbers[place].1 += 1;
        }
        self.values.numbers.pop();
        is_found
    }

    fn situation(&self, factors: &[Factor], rest: &str) -> Situation {
        let of = |quantity| self.values.value(quantity);
        let condition = |one: &Condition| {
            let mut quantities = one.left.quantities().chain(one.right.quantities());
            match quantities.all(|quantity| self.values.has(quantity.name())) {
                true => one.holds(of).into(),
                false => one.left.value(of) - one.right.value(of),
            }
        };
        Situation {
            unread: rest.len(),
            indices: self.values.numbers.len(),
            strings: self.values.strings.clone(),
            exponents: factors.iter().map(|factor| Some(factor.exponent()?.value(of))).collect(),
            conditions: self.set.clauses.iter().flatten().map(condition).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::Fragment;
    use crate::notation::languages::read_set;

    fn set(text: &str) -> Set {
        read_set(Fragment::new(text)).unwrap()
    }

    #[test]
    fn indices_that_add_up_to_the_same_are_tried_once() {
        let set = set("a^(h+i+j+k) b^m c^m | h >= 1");
        let mut search = Search::new(&set);
        assert!(!search.matches(&set.factors, &("a".repeat(60) + "bbc")));
        // There are 635,376 ways to choose the first four indices.
        assert!(search.choices < 15_000, "{}", search.choices);
    }

    #[test]
    fn a_long_search_finds_just_the_words_that_some_values_spell() {
        for text in [
            "a^(h+i+2j) b^(i+k) | h > j + 9, h + k = 2i",
            "a^(h+i+j) b^(k^2+j) | h = i mod 3, h > 11 or k > i, j >= 2",
            "a^h a^(2^i) a^j b^(k+i) | h != j, h + 3 < j + k",
        ] {
            let (set, mut spelled) = (set(text), BTreeSet::new());
            for code in 0..21 * 21 * 21 * 7 {
                let numbers =
                    "hijk".chars().zip(0..).map(|(name, at)| (name, code / 21i64.pow(at) % 21));
                let values = Assignment { numbers: numbers.collect(), strings: Vec::new() };
                if values.meets(&set.clauses) {
                    spelled.extend(values.spell(&set.factors, 26));
                }
            }
            for (first, second) in (17..=20).flat_map(|first| (0..=6).map(move |n| (first, n))) {
                let word = "a".repeat(first) + &"b".repeat(second);
                assert_eq!(set.contains(&word), spelled.contains(&word), "{word} in {text}");
            }
        }
    }
}
