//! Translation grammars, whose rules both read and write.

use crate::theory::{Limit, Shape, Term, TooLarge, distinct};
use std::collections::{BTreeMap, BTreeSet};

const EFFORT: Limit = Limit { max: 20_000_000, what: "letters in the pairs of a translation" };

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Element {
    Read(char),
    /// Never empty.
    Write(String),
    Nonterminal(String),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Rule {
    pub head: String,
    pub body: Vec<Element>,
}

/// It has at least one rule, and the head of the first is the axiom.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Scheme {
    pub rules: Vec<Rule>,
}

/// Source words, each with a translation.
pub type Pairs = BTreeSet<(String, String)>;

impl Scheme {
    pub fn axiom(&self) -> &str {
        &self.rules[0].head
    }

    /// In order of definition.
    pub fn nonterminals(&self) -> Vec<&str> {
        distinct(self.rules.iter().map(|rule| rule.head.as_str()).collect())
    }

    pub fn alternatives(&self, head: &str) -> impl Iterator<Item = &[Element]> {
        self.rules.iter().filter(move |rule| rule.head == head).map(|rule| &rule.body[..])
    }

    pub fn source_alphabet(&self) -> BTreeSet<char> {
        let read = |element: &Element| if let Element::Read(a) = element { Some(*a) } else { None };
        self.rules.iter().flat_map(|rule| &rule.body).filter_map(read).collect()
    }

    pub fn target_alphabet(&self) -> BTreeSet<char> {
        let elements = self.rules.iter().flat_map(|rule| &rule.body);
        let words = elements.map(|own| if let Element::Write(word) = own { &word[..] } else { "" });
        words.flat_map(str::chars).collect()
    }

    /// The whole relation on the source words of up to `longest` letters.
    pub fn pairs(&self, longest: usize) -> Result<Pairs, TooLarge> {
        self.wanted_pairs(longest, &|_| true)
    }

    /// The translations of one word.
    pub fn outputs(&self, word: &str) -> Result<Vec<String>, TooLarge> {
        let pairs = self.wanted_pairs(word.chars().count(), &|part| word.contains(part))?;
        Ok(pairs.into_iter().filter(|pair| pair.0 == word).map(|pair| pair.1).collect())
    }

    /// The pairs whose source `is_wanted`, as every factor of a wanted word must be. They are a least
    /// fixed point, found for one length after another.
    fn wanted_pairs(
        &self,
        longest: usize,
        is_wanted: &dyn Fn(&str) -> bool,
    ) -> Result<Pairs, TooLarge> {
        // By nonterminal and length of the source.
        let mut known: BTreeMap<(&str, usize), Pairs> = BTreeMap::new();
        let mut effort = 0;
        for length in 0..=longest {
            let mut has_grown = true;
            while std::mem::take(&mut has_grown) {
                for Rule { head, body } in &self.rules {
                    let found = expand(body, length, &known, is_wanted, &mut effort)?;
                    let own = known.entry((head, length)).or_default();
                    found.into_iter().for_each(|pair| has_grown |= own.insert(pair));
                }
            }
        }
        Ok(known.into_iter().filter(|entry| entry.0.0 == self.axiom()).flat_map(|e| e.1).collect())
    }

    /// Describes the scheme without the names of its letters and nonterminals.
    pub fn shape(&self, shape: &mut Shape) {
        let heads = self.nonterminals();
        let named = |name: &str| {
            Term::Thing("nonterminal", heads.iter().take_while(|h| **h != name).count())
        };
        let terms = |element: &Element| match element {
            Element::Read(letter) => vec![Term::Thing("source", *letter as usize)],
            Element::Write(word) => {
                word.chars().map(|c| Term::Thing("target", c as usize)).collect()
            }
            Element::Nonterminal(name) => vec![named(name)],
        };
        shape.fact("axiom", [named(self.axiom())]);
        for Rule { head, body } in &self.rules {
            shape.fact("rule", [named(head)].into_iter().chain(body.iter().flat_map(terms)));
        }
    }
}

/// The wanted pairs that `body` derives with a source of exactly `length` letters.
fn expand(
    body: &[Element],
    length: usize,
    known: &BTreeMap<(&str, usize), Pairs>,
    is_wanted: &dyn Fn(&str) -> bool,
    effort: &mut usize,
) -> Result<Vec<(String, String)>, TooLarge> {
    let reads = |part: &[Element]| part.iter().filter(|e| matches!(e, Element::Read(_))).count();
    let Some(free) = length.checked_sub(reads(body)) else { return Ok(Vec::new()) };
    // Source and target so far, and the number of letters left for the remaining nonterminals.
    let mut partial = vec![(String::new(), String::new(), free)];
    for (at, element) in body.iter().enumerate() {
        match element {
            Element::Read(letter) => partial.iter_mut().for_each(|pair| pair.0.push(*letter)),
            Element::Write(word) => partial.iter_mut().for_each(|pair| pair.1 += word),
            Element::Nonterminal(name) => {
                let is_last = !body[at + 1..].iter().any(|e| matches!(e, Element::Nonterminal(_)));
                for (source, target, free) in std::mem::take(&mut partial) {
                    for taken in if is_last { free } else { 0 }..=free {
                        for (u, v) in known.get(&(name, taken)).into_iter().flatten() {
                            *effort += 1 + source.len() + target.len() + u.len() + v.len();
                            EFFORT.check(*effort)?;
                            partial.push((source.clone() + u, target.clone() + v, free - taken));
                        }
                    }
                }
            }
        }
        partial.retain(|pair| is_wanted(&pair.0));
    }
    Ok(partial.into_iter().filter(|pair| pair.2 == 0).map(|pair| (pair.0, pair.1)).collect())
}
