//! Earley's algorithm on a net: Crespi Reghizzi, Breveglieri and Morzenti, chapter 4.

use super::{Net, State};
use crate::theory::grammar::Terminal;
use crate::theory::grammar::derivation::ParseTree;
use crate::theory::{Limit, TooLarge};
use std::collections::BTreeMap;

const PAIRS: Limit = Limit { max: 5_000, what: "pairs in an Earley vector" };
const TREE: Limit = Limit { max: 600, what: "pairs that make a syntax tree" };

/// ⟨state, origin⟩, with the first reason for which it was added.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Pair {
    pub state: State,
    pub origin: usize,
    pub reason: Reason,
    /// Whether another shift gives the same pair, so that what it has read has two trees.
    is_ambiguous: bool,
}

impl Pair {
    fn new(state: State, origin: usize, reason: Reason) -> Self {
        Self { state, origin, reason, is_ambiguous: false }
    }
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
    /// The places of the final ⟨f_S, 0⟩ in E[n].
    pub accepting: Vec<usize>,
}

/// A syntax tree of an accepted word.
#[derive(Debug, Clone)]
pub struct Reading {
    pub tree: ParseTree,
    /// The pairs that it comes from, by element and place.
    pub used: Vec<(usize, usize)>,
    pub is_unique: bool,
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
        vector.is_some_and(|vector| vector.is_accepted())
    }
}

fn fill(net: &Net, word: &[Terminal], limit: Limit) -> Result<Vector, TooLarge> {
    let start = Pair::new(net.initial(net.axiom()), 0, Reason::Start);
    let mut elements = vec![complete(net, &[], vec![start])];
    let mut count = 0;
    for &terminal in word {
        let last = &elements[elements.len() - 1];
        let shifted = last.iter().enumerate().filter_map(|(place, pair)| {
            let state = net.next(pair.state, terminal.into())?;
            Some(Pair::new(state, pair.origin, Reason::TerminalShift(place)))
        });
        let element = complete(net, &elements, shifted.collect());
        count += element.len();
        limit.check(count)?;
        elements.push(element);
    }
    let last = &elements[word.len()];
    let accepts = |&place: &usize| {
        let Pair { state, origin, .. } = last[place];
        origin == 0 && net.is_final(state) && net.owner(state) == net.axiom()
    };
    let accepting = (0..last.len()).filter(accepts).collect();
    Ok(Vector { elements, accepting })
}

/// The element that follows `earlier`: `found`, with all that closure and nonterminal shift add.
fn complete(net: &Net, earlier: &[Vec<Pair>], mut found: Vec<Pair>) -> Vec<Pair> {
    let here = earlier.len();
    let (mut element, mut places) = (Vec::<Pair>::new(), BTreeMap::new());
    for place in 0.. {
        for pair in found.drain(..) {
            let at = *places.entry((pair.state, pair.origin)).or_insert(element.len());
            match element.get_mut(at) {
                Some(known) => {
                    known.is_ambiguous |= !net.is_initial(pair.state) && known.reason != pair.reason
                }
                None => element.push(pair),
            }
        }
        let Some(&Pair { state, origin, .. }) = element.get(place) else { break };
        for (called, after) in net.calls(state) {
            found.push(Pair::new(net.initial(called), here, Reason::Closure(place)));
            // The machine may have ended already, having read nothing, before this pair came.
            let finals = net.states_of(called).filter(|&state| net.is_final(state));
            for &ended in
                finals.filter_map(|state| places.get(&(state, here))).filter(|&&at| at < place)
            {
                found.push(Pair::new(
                    after,
                    origin,
                    Reason::NonterminalShift { caller: place, ended },
                ));
            }
        }
        if net.is_final(state) {
            for (caller, pair) in earlier.get(origin).unwrap_or(&element).iter().enumerate() {
                if let Some(after) = net.next(pair.state, net.owner(state).into()) {
                    let reason = Reason::NonterminalShift { caller, ended: place };
                    found.push(Pair::new(after, pair.origin, reason));
                }
            }
        }
    }
    element
}

impl Vector {
    pub fn is_accepted(&self) -> bool {
        !self.accepting.is_empty()
    }

    /// Follows the reasons back from the first accepting pair.
    pub fn reading(&self, net: &Net, word: &[Terminal]) -> Result<Option<Reading>, TooLarge> {
        let Some(&place) = self.accepting.first() else { return Ok(None) };
        let mut used = Vec::new();
        let tree = self.tree(net, word, (word.len(), place), &mut used)?;
        let is_unique = self.accepting.len() == 1
            && used.iter().all(|&(i, at)| !self.elements[i][at].is_ambiguous);
        Ok(Some(Reading { tree, used, is_unique }))
    }

    /// The tree of the machine that ends with a final pair.
    fn tree(
        &self,
        net: &Net,
        word: &[Terminal],
        (mut i, mut place): (usize, usize),
        used: &mut Vec<(usize, usize)>,
    ) -> Result<ParseTree, TooLarge> {
        let symbol = net.owner(self.elements[i][place].state).into();
        let mut children = Vec::new();
        loop {
            used.push((i, place));
            TREE.check(used.len())?;
            (i, place) = match self.elements[i][place].reason {
                Reason::Start | Reason::Closure(_) => break,
                Reason::TerminalShift(from) => {
                    children.push(ParseTree { symbol: word[i - 1].into(), children: Vec::new() });
                    (i - 1, from)
                }
                Reason::NonterminalShift { caller, ended } => {
                    children.push(self.tree(net, word, (i, ended), used)?);
                    (self.elements[i][ended].origin, caller)
                }
            };
        }
        children.reverse();
        Ok(ParseTree { symbol, children })
    }
}
