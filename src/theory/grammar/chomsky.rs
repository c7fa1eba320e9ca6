//! Chomsky normal form (Hopcroft, Motwani and Ullman, section 7.1.5).

use super::simplify::{Simplification, simplify};
use super::{Body, Grammar, Nonterminal, Symbol, Terminal};
use crate::theory::TooLarge;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Debug, Clone)]
pub struct Conversion {
    pub simplification: Simplification,
    /// The new nonterminals that stand for a terminal.
    pub proxies: BTreeMap<Terminal, Nonterminal>,
    /// The grammar in which a terminal is always a whole right side.
    pub separated: Grammar,
    /// The new nonterminals that stand for the end of a long right side, as they were needed.
    pub tails: Vec<(Nonterminal, Body)>,
    pub grammar: Grammar,
}

/// The prefixes of the names of the new nonterminals, such as T in T1. No name in the grammar
/// begins with one of them.
pub struct Stems {
    proxy: String,
    tail: String,
}

impl Stems {
    pub fn of(grammar: &Grammar) -> Self {
        let is_taken = |stem: &str| {
            grammar.names.iter().chain(&grammar.terminals).any(|name| name.starts_with(stem))
        };
        let [proxy, tail] = [["T", "U", "W"], ["X", "Y", "Z"]].map(|letters| {
            let stems = (1..).flat_map(|count| letters.map(|letter| letter.repeat(count)));
            stems.into_iter().find(|stem| !is_taken(stem)).unwrap_or_default()
        });
        Self { proxy, tail }
    }

    /// The nonterminal for a terminal. Its number is the terminal's place in the alphabet, so the
    /// statement of an exercise can give it in advance.
    pub fn proxy(&self, terminal: Terminal) -> String {
        format!("{}{}", self.proxy, terminal.0 + 1)
    }

    pub fn tail(&self, index: usize) -> String {
        format!("{}{}", self.tail, index + 1)
    }
}

/// Whether each production is A → B C or A → a, or S → ε for a start symbol on no right side.
pub fn is_normal(grammar: &Grammar) -> bool {
    grammar.productions().all(|(head, body)| match body {
        [] => head == grammar.start && !grammar.mentions(head),
        [Symbol::Terminal(_)] | [Symbol::Nonterminal(_), Symbol::Nonterminal(_)] => true,
        _ => false,
    })
}

pub fn convert(original: &Grammar) -> Result<Conversion, TooLarge> {
    let (stems, simplification) = (Stems::of(original), simplify(original)?);
    let (proxies, separated) = separate(&simplification.useless.grammar, &stems);
    let (tails, grammar) = split(&separated, &stems);
    Ok(Conversion { simplification, proxies, separated, tails, grammar })
}

/// In each right side of two symbols or more, replaces every terminal by a new nonterminal.
fn separate(simple: &Grammar, stems: &Stems) -> (BTreeMap<Terminal, Nonterminal>, Grammar) {
    let long = simple.productions().map(|(_, body)| body).filter(|body| body.len() > 1);
    let used: BTreeSet<&Symbol> = long.flatten().collect();
    let (mut grammar, mut proxies) = (simple.clone(), BTreeMap::new());
    for terminal in simple.terminals().filter(|&terminal| used.contains(&Symbol::from(terminal))) {
        let proxy = grammar.add(stems.proxy(terminal), grammar.defined.len());
        grammar.set_alternatives(proxy, vec![vec![terminal.into()]]);
        proxies.insert(terminal, proxy);
    }
    for head in simple.nonterminals() {
        for body in grammar.alternatives[head.0].iter_mut().filter(|body| body.len() > 1) {
            for symbol in body {
                if let Symbol::Terminal(terminal) = *symbol {
                    *symbol = proxies[&terminal].into();
                }
            }
        }
    }
    (proxies, grammar)
}

/// A → Y β becomes A → Y X and X → β, which is split in turn. Equal strings β share their X.
fn split(separated: &Grammar, stems: &Stems) -> (Vec<(Nonterminal, Body)>, Grammar) {
    let mut grammar = separated.clone();
    let mut tails: Vec<(Nonterminal, Body)> = Vec::new();
    for head in separated.nonterminals() {
        for index in 0..separated.alternatives(head).len() {
            let (mut head, mut index) = (head, index);
            while grammar.alternatives[head.0][index].len() > 2 {
                let tail = grammar.alternatives[head.0][index].split_off(1);
                let known = tails.iter().find(|known| known.1 == tail).map(|known| known.0);
                let next = known.unwrap_or_else(|| {
                    let added = grammar.add(stems.tail(tails.len()), grammar.defined.len());
                    grammar.set_alternatives(added, vec![tail.clone()]);
                    tails.push((added, tail));
                    added
                });
                grammar.alternatives[head.0][index].push(next.into());
                (head, index) = (next, 0);
            }
        }
    }
    (tails, grammar)
}
