//! Whether every part of a regex counts, as it does not in `a|a`, `a*a*` or `(a*|b)*`.

use crate::theory::regular::Regex;

/// A set of occurrences of letters. The lowest bit stands for the start of the word.
type Positions = u64;

/// True if leaving out any one operand or repetition changes the language, and nothing that is
/// repeated is itself a repetition or may be empty, as in `(a*|b)+`.
pub fn is_tidy(regex: &Regex) -> bool {
    let nodes = regex.nodes();
    let is_stacked = |node: &&Regex| match node {
        Regex::Repeat(_, inner) => matches!(**inner, Regex::Repeat(..)) || inner.is_nullable(),
        _ => false,
    };
    if nodes.len() >= Positions::BITS as usize || nodes.iter().any(is_stacked) {
        return false;
    }
    let whole = Glushkov::new(regex, (regex, regex));
    let alphabet = Vec::from_iter(regex.alphabet());
    nodes.into_iter().all(|node| {
        let differs = |kept| whole.differs(&Glushkov::new(regex, (node, kept)), &alphabet);
        node.operands().into_iter().all(differs)
    })
}

/// The position automaton, in bits: a draw compares hundreds of them.
struct Glushkov {
    /// For each position, its letter and what may follow it.
    positions: Vec<(char, Positions)>,
    last: Positions,
}

impl Glushkov {
    /// The automaton of `regex` with the node `swap.0` replaced by `swap.1`.
    fn new(regex: &Regex, swap: (&Regex, &Regex)) -> Self {
        let mut automaton = Self { positions: vec![(' ', 0)], last: 0 };
        let (nullable, first, last) = automaton.visit(regex, swap);
        automaton.link(1, first);
        Self { last: last | Positions::from(nullable), ..automaton }
    }

    fn link(&mut self, from: Positions, to: Positions) {
        for (index, (_, follow)) in self.positions.iter_mut().enumerate() {
            *follow |= to * (from >> index & 1);
        }
    }

    /// Whether `regex` is nullable, and its first and last positions.
    fn visit(&mut self, regex: &Regex, swap: (&Regex, &Regex)) -> (bool, Positions, Positions) {
        match if std::ptr::eq(regex, swap.0) { swap.1 } else { regex } {
            Regex::Empty => (false, 0, 0),
            Regex::Epsilon => (true, 0, 0),
            Regex::Letter(letter) => {
                let position = 1 << self.positions.len();
                self.positions.push((*letter, 0));
                (false, position, position)
            }
            Regex::Union(left, right) => {
                let (left, right) = (self.visit(left, swap), self.visit(right, swap));
                (left.0 || right.0, left.1 | right.1, left.2 | right.2)
            }
            Regex::Concat(left, right) => {
                let (left, right) = (self.visit(left, swap), self.visit(right, swap));
                self.link(left.2, right.1);
                let first = if left.0 { left.1 | right.1 } else { left.1 };
                (left.0 && right.0, first, if right.0 { left.2 | right.2 } else { right.2 })
            }
            Regex::Repeat(repetition, inner) => {
                let (nullable, first, last) = self.visit(inner, swap);
                if repetition.may_loop() {
                    self.link(last, first);
                }
                (nullable || repetition.may_skip(), first, last)
            }
        }
    }

    fn step(&self, from: Positions, letter: char) -> Positions {
        let (mut next, mut lettered) = (0, 0);
        for (index, &(own, follow)) in self.positions.iter().enumerate() {
            next |= follow * (from >> index & 1);
            lettered |= Positions::from(own == letter) << index;
        }
        next & lettered
    }

    fn differs(&self, other: &Self, alphabet: &[char]) -> bool {
        let (mut pairs, mut done) = (vec![(1, 1)], 0);
        while let Some(&(mine, theirs)) = pairs.get(done) {
            if (mine & self.last == 0) != (theirs & other.last == 0) {
                return true;
            }
            for &letter in alphabet {
                let pair = (self.step(mine, letter), other.step(theirs, letter));
                if !pairs.contains(&pair) {
                    pairs.push(pair);
                }
            }
            done += 1;
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use super::is_tidy;
    use crate::notation::Source;
    use crate::notation::regular::Expression;

    #[test]
    fn a_part_that_adds_nothing_is_found() {
        let tidy = |text: &&str| {
            is_tidy(Expression::read(&Source::parse(text, &[]).unwrap()).unwrap().regex())
        };
        let untidy = ["a|a", "a*a*", "(a*|b)*", "a|a*", "(a|b)*a*", "(a|ε)*", "a*|ε", "(a+)?"];
        assert_eq!(untidy.into_iter().find(tidy), None);
        assert_eq!(["(a*|b)+", "(a|ε)+", "(a*b*)*"].into_iter().find(tidy), None);
        assert!(["(a|b)*abb", "(a*b)*", "a*b*", "(a|ab)*", "(a|ε)b+"].iter().all(tidy));
    }
}
