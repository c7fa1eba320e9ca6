//! The product of two DFAs, and the comparison of languages that it allows: Hopcroft, Motwani and
//! Ullman, section 4.2.1.

use super::{Automaton, Dfa, Letter, State, determinize};
use crate::theory::collections::sorted_names;
use crate::theory::{Limit, TooLarge};
use std::collections::{BTreeMap, VecDeque};

const PAIRS: Limit = Limit { max: 5_000, what: "states in a product of automata" };

#[derive(Debug, Clone)]
pub struct Product {
    /// Its states are named as `[p q]`, in the order in which they are found.
    pub dfa: Dfa,
    /// For each state, those of the two operands. None stands for an operand's implicit sink.
    pub pairs: Vec<[Option<State>; 2]>,
}

/// A word that just one of two automata accepts.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Witness {
    pub word: Vec<String>,
    pub is_in_first: bool,
}

/// The reachable pairs, over the letters of both operands, which are matched by name. `accepts`
/// tells whether a pair accepts, given whether its two states do. A pair is left out if it can
/// never accept because an operand is in its sink.
pub fn product(operands: [&Dfa; 2], accepts: fn(bool, bool) -> bool) -> Result<Product, TooLarge> {
    let alphabet = sorted_names([&operands[0].alphabet[..], &operands[1].alphabet].concat());
    let own = |name| operands.map(|dfa| dfa.alphabet.iter().position(|letter| letter == name));
    let letters: Vec<[Option<Letter>; 2]> = alphabet.iter().map(own).collect();
    let may_accept = |pair: &[Option<State>; 2]| {
        let [p, q] = pair.map(|state| [false, state.is_some()]);
        p.into_iter().any(|p| q.into_iter().any(|q| accepts(p, q)))
    };

    let mut dfa = Automaton { alphabet, start: [0].into(), ..Automaton::default() };
    let mut pairs = vec![operands.map(|dfa| Some(dfa.initial()))];
    let mut known = BTreeMap::from([(pairs[0], 0)]);
    while let Some(&pair) = pairs.get(dfa.states.len()) {
        let [p, q] = [0, 1].map(|at| pair[at].map_or("∅", |state| &operands[at].states[state]));
        let from = dfa.add_state(format!("[{p} {q}]"));
        let [p, q] = [0, 1].map(|at| pair[at].is_some_and(|s| operands[at].accept.contains(&s)));
        dfa.accept.extend(accepts(p, q).then_some(from));
        for (letter, own) in letters.iter().enumerate() {
            let next = [0, 1].map(|at| operands[at].next(pair[at]?, own[at]?));
            if may_accept(&next) {
                let to = *known.entry(next).or_insert_with(|| {
                    pairs.push(next);
                    pairs.len() - 1
                });
                dfa.connect(from, Some(letter), to);
            }
        }
        PAIRS.check(pairs.len())?;
    }
    Ok(Product { dfa: Dfa(dfa), pairs })
}

/// The first word, by length and then by letters, on which two automata of any sort disagree.
/// Returns None if they are equivalent.
pub fn distinguishing_word(
    first: &Automaton,
    second: &Automaton,
) -> Result<Option<Witness>, TooLarge> {
    let (first, second) = (determinize(first, false)?.dfa, determinize(second, false)?.dfa);
    let Product { dfa, pairs } = product([&first, &second], |p, q| p != q)?;
    Ok(dfa.shortest_words(1).pop().map(|word| {
        let end = word.iter().try_fold(dfa.initial(), |state, &letter| dfa.next(state, letter));
        Witness {
            is_in_first: end
                .and_then(|end| pairs[end][0])
                .is_some_and(|p| first.accept.contains(&p)),
            word: dfa.spelled(&word),
        }
    }))
}

impl Dfa {
    /// The first `count` words that it accepts, by length and then by letters; or all, if fewer.
    pub fn shortest_words(&self, count: usize) -> Vec<Vec<Letter>> {
        // A prefix of such a word is among the first `count` words that lead to its state.
        let (mut words, mut visits) = (Vec::new(), vec![0; self.states.len()]);
        let mut queue = VecDeque::from([(self.initial(), Vec::new())]);
        visits[self.initial()] = 1;
        while let Some((state, word)) = queue.pop_front().filter(|_| words.len() < count) {
            for arc in self.leaving(state) {
                if visits[arc.to] < count {
                    visits[arc.to] += 1;
                    queue.push_back((arc.to, [&word, arc.label.as_slice()].concat()));
                }
            }
            words.extend(self.accept.contains(&state).then_some(word));
        }
        words
    }

    /// The names of the letters of a word.
    pub fn spelled(&self, word: &[Letter]) -> Vec<String> {
        word.iter().map(|&letter| self.alphabet[letter].clone()).collect()
    }
}
