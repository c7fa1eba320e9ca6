//! Earley's algorithm on a net: Crespi Reghizzi, Breveglieri and Morzenti, chapter 4.

use super::{Net, State};
use crate::theory::grammar::{Symbol, Terminal};
use crate::theory::{Limit, TooLarge};
use std::collections::BTreeSet;

const PAIRS: Limit = Limit { max: 5_000, what: "pairs in an Earley vector" };

/// ⟨state, origin⟩, with the first reason for which it was added.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Pair {
    pub state: State,
    pub origin: usize,
    pub reason: Reason,
}

/// The numbers are places of pairs within their elements.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reason {
    /// ⟨0_S, 0⟩.
    Start,
    /// A pair of the element before has moved over a terminal.
    TerminalShift(usize),
    /// A pair of this element has an arc on the nonterminal.
    Closure(usize),
    /// The final pair `ended` of this element has advanced `caller`, of the element of its origin.
    NonterminalShift { caller: usize, ended: usize },
}

/// E[0] to E[n], each with its pairs in the order in which they are found.
#[derive(Debug, Clone)]
pub struct Vector {
    pub elements: Vec<Vec<Pair>>,
    /// The first final ⟨f_S, 0⟩ of E[n].
    pub accepting: Option<usize>,
}

/// A syntax tree. A nonterminal with no children derives ε.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Tree {
    pub symbol: Symbol,
    pub children: Vec<Tree>,
}

pub fn earley(net: &Net, word: &[Terminal]) -> Result<Vector, TooLarge> {
    fill(net, word, PAIRS)
}

impl Net {
    /// Whether the terminals with these names make a word of the language. There is no limit.
    pub fn accepts(&self, word: &[impl AsRef<str>]) -> bool {
        let symbols = &self.symbols;
        let terminal = |name: &str| symbols.terminals().find(|&t| symbols.name(t) == name);
        let word: Option<Vec<Terminal>> = word.iter().map(|name| terminal(name.as_ref())).collect();
        let vector = word.and_then(|w| fill(self, &w, Limit { max: usize::MAX, ..PAIRS }).ok());
        vector.is_some_and(|vector| vector.accepting.is_some())
    }
}

fn fill(net: &Net, word: &[Terminal], limit: Limit) -> Result<Vector, TooLarge> {
    let start = Pair { state: net.initial(net.axiom()), origin: 0, reason: Reason::Start };
    let mut elements = vec![complete(net, &[], vec![start])];
    let mut count = 0;
    for &terminal in word {
        let last = &elements[elements.len() - 1];
        let shifted = last.iter().enumerate().filter_map(|(place, pair)| {
            let state = net.next(pair.state, terminal.into())?;
            Some(Pair { state, origin: pair.origin, reason: Reason::TerminalShift(place) })
        });
        let element = complete(net, &elements, shifted.collect());
        count += element.len();
        limit.check(count)?;
        elements.push(element);
    }
    let accepting = elements[word.len()].iter().position(|pair| {
        pair.origin == 0 && net.is_final(pair.state) && net.owner(pair.state) == net.axiom()
    });
    Ok(Vector { elements, accepting })
}

/// The element that follows `earlier`: `found`, with all that closure and nonterminal shift add.
fn complete(net: &Net, earlier: &[Vec<Pair>], mut found: Vec<Pair>) -> Vec<Pair> {
    let here = earlier.len();
    let (mut element, mut known) = (Vec::<Pair>::new(), BTreeSet::new());
    for place in 0.. {
        element.extend(found.drain(..).filter(|pair| known.insert((pair.state, pair.origin))));
        let Some(&Pair { state, origin, .. }) = element.get(place) else { break };
        for (called, after) in net.calls(state) {
            let reason = Reason::Closure(place);
            found.push(Pair { state: net.initial(called), origin: here, reason });
            // The machine may have ended already, having read nothing, before this pair came.
            let has_ended = |p: &Pair| {
                p.origin == here && net.is_final(p.state) && net.owner(p.state) == called
            };
            if let Some(ended) = element[..place].iter().position(has_ended) {
                let reason = Reason::NonterminalShift { caller: place, ended };
                found.push(Pair { state: after, origin, reason });
            }
        }
        if net.is_final(state) {
            for (caller, pair) in earlier.get(origin).unwrap_or(&element).iter().enumerate() {
                if let Some(after) = net.next(pair.state, net.owner(state).into()) {
                    let reason = Reason::NonterminalShift { caller, ended: place };
                    found.push(Pair { state: after, origin: pair.origin, reason });
                }
            }
        }
    }
    element
}
