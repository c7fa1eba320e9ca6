//! A grammar over S, A, B and a, b, c while it is being drawn.

use crate::generate::Stream;
use crate::theory::grammar::{Body, Grammar, NamedRule, Nonterminal, Symbol, Terminal};

const HEADS: &[&str] = &["S", "A", "B", "C", "D", "E", "F", "G", "H", "K", "L", "M"];
const LETTERS: &[&str] = &["a", "b", "c", "d", "e", "f", "g", "h"];

pub struct Sketch {
    /// The alternatives of each nonterminal.
    pub rules: Vec<Vec<Body>>,
    letters: usize,
    /// The letters still to be dealt. Dealing, unlike tossing, uses them all about equally.
    deck: Vec<usize>,
}

pub fn nonterminal(index: usize) -> Symbol {
    Nonterminal(index).into()
}

impl Sketch {
    /// Both numbers are brought within what can be named.
    pub fn new(nonterminals: usize, letters: usize) -> Self {
        let rules = vec![Vec::new(); nonterminals.clamp(1, HEADS.len())];
        Self { rules, letters: letters.clamp(2, LETTERS.len()), deck: Vec::new() }
    }

    pub fn letter(&mut self, stream: &mut Stream) -> Symbol {
        if self.deck.is_empty() {
            self.deck.extend((0..self.letters).chain([stream.below(self.letters)]));
            stream.shuffle(&mut self.deck);
        }
        Terminal(self.deck.pop().unwrap_or(0)).into()
    }

    /// A string of the given form, in which `t` is a letter and `N` one of `nonterminals`, or a
    /// letter too if there are none.
    pub fn string(
        &mut self,
        stream: &mut Stream,
        form: &str,
        nonterminals: std::ops::Range<usize>,
    ) -> Body {
        let symbol = |slot| match slot {
            'N' if !nonterminals.is_empty() => {
                nonterminal(nonterminals.start + stream.below(nonterminals.len()))
            }
            _ => self.letter(stream),
        };
        form.chars().map(symbol).collect()
    }

    /// Makes each nonterminal reachable, by putting it into an earlier rule if it is in none. It
    /// goes at the end of a shortest right side, where it changes no prefix.
    pub fn connect(&mut self, stream: &mut Stream) {
        for wanted in 1..self.rules.len() {
            if !self.rules[..wanted].iter().flatten().flatten().any(|&s| s == nonterminal(wanted)) {
                let bodies = self.rules[stream.below(wanted)].iter_mut().filter(|b| !b.is_empty());
                bodies
                    .min_by_key(|body| body.len())
                    .into_iter()
                    .for_each(|b| b.push(nonterminal(wanted)));
            }
        }
    }

    /// Names and orders the nonterminals of a connected sketch as a reader meets them.
    pub fn order_by_mention(&mut self) {
        let mut met = vec![0];
        let mut rules = Vec::new();
        while let Some(&head) = met.get(rules.len()) {
            let mut rule = std::mem::take(&mut self.rules[head]);
            for symbol in rule.iter_mut().flatten() {
                if let Symbol::Nonterminal(Nonterminal(index)) = symbol {
                    met.extend((!met.contains(index)).then_some(*index));
                    *index = met.iter().take_while(|other| *other != index).count();
                }
            }
            rules.push(rule);
        }
        self.rules = rules;
    }

    /// The grammar, if it is tidy.
    pub fn finish(self) -> Option<Grammar> {
        Some(self.named()).filter(super::is_tidy)
    }

    /// The grammar, with its letters named as they first appear and ε last.
    pub fn named(mut self) -> Grammar {
        self.rules.iter_mut().for_each(|rule| rule.sort_by_key(Vec::is_empty));
        let mut seen = Vec::new();
        let mut name = |symbol: &Symbol| match *symbol {
            Symbol::Nonterminal(Nonterminal(index)) => HEADS[index],
            Symbol::Terminal(letter) => {
                seen.extend((!seen.contains(&letter)).then_some(letter));
                LETTERS[seen.iter().take_while(|&&other| other != letter).count()]
            }
        };
        let mut rules: Vec<NamedRule> = Vec::new();
        for (head, rule) in HEADS.iter().zip(&self.rules) {
            rules.push((
                head,
                rule.iter().map(|body| body.iter().map(&mut name).collect()).collect(),
            ));
        }
        Grammar::new(&rules, &[])
    }
}
