//! Context-free grammars, their properties and their transformations.

pub mod ambiguity;
pub mod analysis;
pub mod chomsky;
pub mod cyk;
pub mod derivation;
pub mod left_factoring;
pub mod left_recursion;
pub mod recursion;
pub(super) mod samples;
pub mod simplify;
#[cfg(test)]
pub mod tests;
pub(super) mod words;

pub use super::distinct;

use super::collections::sorted_names;
use super::{Limit, Shape, Term};

/// The size that a transformation may give a grammar.
const GROWTH: Limit = Limit { max: 4_000, what: "symbols in the transformed grammar" };

/// The name of the end of the input.
pub const END: &str = "$";

/// A terminal, by its place in the sorted alphabet.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Terminal(pub usize);

/// A nonterminal. Its number stays the same through every transformation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Nonterminal(pub usize);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Symbol {
    Nonterminal(Nonterminal),
    Terminal(Terminal),
}

/// A right side, or any other string of symbols.
pub type Body = Vec<Symbol>;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Production {
    pub head: Nonterminal,
    pub body: Body,
}

/// All the productions of one nonterminal.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Rule {
    pub head: Nonterminal,
    pub alternatives: Vec<Body>,
}

/// A rule with its symbols by name.
pub type NamedRule<'a> = (&'a str, Vec<Vec<&'a str>>);

/// No two symbols share a name, and no production stands twice.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Grammar {
    pub start: Nonterminal,
    terminals: Vec<String>,
    /// `names` and `alternatives` are indexed by nonterminal, and keep the entries of removed ones.
    names: Vec<String>,
    alternatives: Vec<Vec<Body>>,
    /// The nonterminals in order of definition.
    defined: Vec<Nonterminal>,
}

impl Grammar {
    /// The heads must differ, and the first is the start symbol. Every other name is a terminal,
    /// as are those in `alphabet`.
    pub fn new(rules: &[NamedRule], alphabet: &[&str]) -> Self {
        let head = |name: &str| rules.iter().position(|rule| rule.0 == name);
        let used = rules.iter().flat_map(|rule| rule.1.iter().flatten());
        let terminals = used.chain(alphabet).copied().filter(|name| head(name).is_none());
        let terminals: Vec<&str> = sorted_names(terminals.collect());
        let symbol = |name: &&str| match head(name) {
            Some(index) => Symbol::Nonterminal(Nonterminal(index)),
            None => Symbol::Terminal(Terminal(terminals.iter().take_while(|t| *t != name).count())),
        };
        let bodies = |rule: &NamedRule| {
            distinct(rule.1.iter().map(|body| body.iter().map(symbol).collect()).collect())
        };
        Self {
            start: Nonterminal(0),
            alternatives: rules.iter().map(bodies).collect(),
            terminals: terminals.iter().map(|&name| name.to_owned()).collect(),
            names: rules.iter().map(|rule| rule.0.to_owned()).collect(),
            defined: (0..rules.len()).map(Nonterminal).collect(),
        }
    }

    /// In order of definition.
    pub fn nonterminals(&self) -> impl ExactSizeIterator<Item = Nonterminal> + Clone {
        self.defined.iter().copied()
    }

    /// Sorted by name.
    pub fn terminals(&self) -> impl ExactSizeIterator<Item = Terminal> + use<> {
        (0..self.terminals.len()).map(Terminal)
    }

    /// The end of the input: the grammar's own `$` if it has one, or else one past its terminals.
    pub fn end(&self) -> Terminal {
        Terminal(self.terminals.iter().take_while(|name| *name != END).count())
    }

    pub fn name(&self, symbol: impl Into<Symbol>) -> &str {
        match symbol.into() {
            Symbol::Nonterminal(Nonterminal(index)) => &self.names[index],
            Symbol::Terminal(Terminal(index)) => self.terminals.get(index).map_or(END, |t| t),
        }
    }

    pub fn symbol(&self, name: &str) -> Option<Symbol> {
        let nonterminals = self.nonterminals().map(Symbol::from);
        nonterminals.chain(self.terminals().map(Symbol::from)).find(|&s| self.name(s) == name)
    }

    pub fn alternatives(&self, head: Nonterminal) -> &[Body] {
        &self.alternatives[head.0]
    }

    pub fn rule(&self, head: Nonterminal) -> Rule {
        Rule { head, alternatives: self.alternatives(head).to_vec() }
    }

    /// Head by head, in order of definition.
    pub fn productions(&self) -> impl Iterator<Item = (Nonterminal, &[Symbol])> {
        let of = |head| self.alternatives(head).iter().map(move |body| (head, &body[..]));
        self.nonterminals().flat_map(of)
    }

    /// Whether `symbol` stands on some right side.
    pub fn mentions(&self, symbol: impl Into<Symbol>) -> bool {
        let symbol = symbol.into();
        self.productions().any(|(_, body)| body.contains(&symbol))
    }

    /// How many symbols it takes to write the right sides.
    pub fn size(&self) -> usize {
        self.nonterminals().map(|head| size(self.alternatives(head))).sum()
    }

    /// One `value` for each nonterminal's number.
    pub fn per_nonterminal<T: Clone>(&self, value: T) -> Vec<T> {
        vec![value; self.names.len()]
    }

    pub fn set_alternatives(&mut self, head: Nonterminal, alternatives: Vec<Body>) {
        self.alternatives[head.0] = distinct(alternatives);
    }

    /// Adds A', or A'' if that name is taken, and so on. It is defined after the last such name.
    pub fn add_primed(&mut self, base: Nonterminal) -> Nonterminal {
        let stem = self.name(base).trim_end_matches('\'');
        let has_same_stem = |other: &Nonterminal| self.name(*other).trim_end_matches('\'') == stem;
        let place = self.defined.iter().rposition(has_same_stem).map_or(0, |last| last + 1);
        self.add(format!("{}'", self.name(base)), place)
    }

    /// Adds a start symbol, named as the old one with `suffix`, that derives the old one.
    pub fn add_start(&mut self, suffix: &str) {
        let name = format!("{}{suffix}", self.name(self.start).trim_end_matches('\''));
        let start = self.add(name, 0);
        self.set_alternatives(start, vec![vec![self.start.into()]]);
        self.start = start;
    }

    fn add(&mut self, mut name: String, place: usize) -> Nonterminal {
        while self.names.contains(&name) || self.terminals.contains(&name) {
            name.push('\'');
        }
        let added = Nonterminal(self.names.len());
        self.names.push(name);
        self.alternatives.push(Vec::new());
        self.defined.insert(place, added);
        added
    }

    /// Removes a nonterminal other than the start symbol, and every production that has it.
    pub fn remove(&mut self, gone: Nonterminal) {
        self.defined.retain(|&other| other != gone);
        self.alternatives[gone.0].clear();
        for alternatives in &mut self.alternatives {
            alternatives.retain(|body| !body.contains(&gone.into()));
        }
    }

    /// Adds the grammar to `shape`, without its names and without the order of its productions.
    pub fn shape(&self, shape: &mut Shape) {
        shape.fact("start", [Symbol::from(self.start).term()]);
        for (head, body) in self.productions() {
            shape.fact("production", [head.into()].iter().chain(body).map(|s| s.term()));
        }
    }
}

impl Symbol {
    pub fn nonterminal(self) -> Option<Nonterminal> {
        match self {
            Self::Nonterminal(nonterminal) => Some(nonterminal),
            Self::Terminal(_) => None,
        }
    }

    pub fn term(self) -> Term {
        match self {
            Self::Nonterminal(Nonterminal(index)) => Term::Thing("nonterminal", index),
            Self::Terminal(Terminal(index)) => Term::Thing("terminal", index),
        }
    }
}

impl From<Nonterminal> for Symbol {
    fn from(nonterminal: Nonterminal) -> Self {
        Self::Nonterminal(nonterminal)
    }
}

impl From<Terminal> for Symbol {
    fn from(terminal: Terminal) -> Self {
        Self::Terminal(terminal)
    }
}

impl Production {
    pub fn new(head: Nonterminal, body: &[Symbol]) -> Self {
        Self { head, body: body.to_vec() }
    }
}

/// How many symbols it takes to write some right sides, ε being one.
pub fn size(bodies: &[Body]) -> usize {
    bodies.iter().map(|body| body.len().max(1)).sum()
}
