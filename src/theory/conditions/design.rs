//! The minimal DFA of a language, by the product construction (Sipser, theorem 1.25).

use super::memory::Memory;
use super::{Language, Literal};
use crate::theory::regular::{
    Automaton, Dfa, Elimination, State, eliminate, fewest_paths_first, letter_name, minimize,
};
use crate::theory::{Limit, TooLarge};
use std::collections::BTreeMap;

const PRODUCT_STATES: Limit = Limit { max: 500, what: "states in the product of the conditions" };
const STATES: Limit = Limit { max: 40, what: "states in the minimal DFA" };

#[derive(Debug, Clone)]
pub struct Design {
    /// Minimal. Its states are A, B, ... by their shortest words, with the sink last.
    pub dfa: Dfa,
    /// The state from which nothing is accepted, if the DFA has it.
    pub sink: Option<State>,
    /// The states of the product, by their shortest words.
    pub product_states: Vec<ProductState>,
}

/// One combination of what is remembered for each literal.
#[derive(Debug, Clone)]
pub struct ProductState {
    /// The first word that leads to it.
    pub word: String,
    /// The state of the DFA into which it merges; none for a sink that is left out.
    pub state: Option<State>,
    /// The value of each literal.
    values: Vec<bool>,
}

pub fn design(language: &Language, keeps_sink: bool) -> Result<Design, TooLarge> {
    let (product, mut product_states) = product(language)?;
    let minimal = minimize(&Dfa::new(&product).expect("a product is deterministic"), keeps_sink)?;
    STATES.check(minimal.classes.len())?;
    let is_dead = |&class: &State| Some(&minimal.classes[class]) == minimal.dead.as_ref();
    let mut order: Vec<State> = (0..minimal.classes.len()).collect();
    order.sort_by_key(is_dead);
    for (state, &class) in order.iter().enumerate() {
        minimal.classes[class]
            .iter()
            .for_each(|&member| product_states[member].state = Some(state));
    }
    let states = (0..order.len()).map(letter_name).collect();
    let named = Automaton { states, ..minimal.minimal.restricted(&order) };
    let dfa = Dfa::new(&named).expect("renaming keeps a DFA deterministic");
    Ok(Design { dfa, sink: order.iter().position(is_dead), product_states })
}

/// The reachable combinations of the memories of the literals, breadth first.
fn product(language: &Language) -> Result<(Automaton, Vec<ProductState>), TooLarge> {
    let literals = language.condition.literals();
    let alphabet = language.alphabet.iter().map(char::to_string).collect();
    let mut product = Automaton { alphabet, start: [0].into(), ..Automaton::default() };
    let mut found = vec![(vec![Memory::default(); literals.len()], String::new())];
    let mut places = BTreeMap::from([(found[0].0.clone(), 0)]);
    let mut product_states = Vec::new();
    while let Some((memories, word)) = found.get(product_states.len()).cloned() {
        PRODUCT_STATES.check(found.len())?;
        let from = product.add_state(String::new());
        let parts = || literals.iter().zip(&memories);
        for (index, &letter) in language.alphabet.iter().enumerate() {
            let next = parts().map(|(own, &memory)| own.property.step(memory, index, letter));
            let to = *places.entry(next.collect()).or_insert_with_key(|next| {
                found.push((next.clone(), format!("{word}{letter}")));
                found.len() - 1
            });
            product.connect(from, Some(index), to);
        }
        let values: Vec<bool> =
            parts().map(|(own, &memory)| own.property.accepts(memory) == own.is_affirmed).collect();
        product
            .accept
            .extend(language.condition.value(&mut values.iter().copied()).then_some(from));
        product_states.push(ProductState { word, state: None, values });
    }
    Ok((product, product_states))
}

impl Design {
    /// The literals that could be taken for always true, or always false, with no change to the language.
    pub fn redundant_literals<'a>(&self, language: &'a Language) -> Vec<&'a Literal> {
        let is_same = |place: usize, forced: bool| {
            self.product_states.iter().all(|ProductState { values, .. }| {
                let mut changed = values.clone();
                changed[place] = forced;
                let value = |values: &[bool]| language.condition.value(&mut values.iter().copied());
                value(values) == value(&changed)
            })
        };
        let literals = language.condition.literals().into_iter().enumerate();
        literals.filter(|&(at, _)| is_same(at, true) || is_same(at, false)).map(|l| l.1).collect()
    }

    /// The DFA without its sink, unless that is all there is.
    pub fn trimmed(&self) -> Automaton {
        let kept = (0..self.dfa.states.len()).filter(|&s| s == 0 || Some(s) != self.sink);
        self.dfa.restricted(&Vec::from_iter(kept))
    }

    /// The elimination of the states of [`Self::trimmed`] that gives the shortest regex of a few:
    /// backwards, forwards, and those with the fewest paths through them first.
    pub fn elimination(&self) -> Result<Elimination, TooLarge> {
        let dfa = self.trimmed();
        let forwards: Vec<State> = (0..dfa.states.len()).collect();
        let backwards: Vec<State> = forwards.iter().copied().rev().collect();
        let orders = [fewest_paths_first(&dfa), backwards, forwards];
        let tried = orders.into_iter().map(|order| eliminate(&dfa, &order));
        let best = tried.min_by_key(|e| e.as_ref().map_or(usize::MAX, |e| e.regex.length()));
        best.expect("three orders are tried")
    }
}
