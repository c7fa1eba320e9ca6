//! Attribute grammars (Knuth, 1968): their types, their classes, and the decoration of a tree.

pub mod circularity;
pub mod decoration;
mod expression;
mod operator;
mod order;
pub mod sweep;
#[cfg(test)]
mod tests;
mod value;

pub use expression::Expression;
pub use operator::Operator;
pub use value::{Fault, Number, Type, Value};

use super::grammar::{Grammar, Symbol, Terminal};
use super::{Shape, Term};

/// Where an attribute gets its value.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// From the scanner: the number or name that a terminal stands for.
    Lexical,
    /// From the rules of the productions that have its symbol on the right.
    Inherited,
    /// From the rules of its symbol's own productions.
    Synthesised,
}

/// An attribute of one symbol. Those of other symbols may have the same name.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Attribute {
    pub symbol: Symbol,
    pub name: String,
    pub role: Role,
}

/// An attribute of the symbol at some place of a production. The head is at place 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Occurrence {
    pub place: usize,
    pub attribute: usize,
}

/// An arc of a dependency graph: the second occurrence is computed from the first.
pub type Dependency = (Occurrence, Occurrence);

/// A semantic rule.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Definition {
    pub target: Occurrence,
    pub value: Expression,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Production {
    /// The head, then the right side.
    pub symbols: Vec<Symbol>,
    pub definitions: Vec<Definition>,
}

/// Where a semantic rule is: the index of its production, and its index in that production.
pub type Site = (usize, usize);

/// Each production defines, once, every synthesised attribute of its head and every inherited
/// attribute of its right side. The start symbol inherits nothing.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct AttributeGrammar {
    pub syntax: Grammar,
    pub attributes: Vec<Attribute>,
    pub productions: Vec<Production>,
}

/// A symbol of a word, with the value of its lexical attribute if it has one.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Token {
    pub terminal: Terminal,
    pub lexeme: Option<Value>,
}

impl Production {
    /// The arcs of its dependency graph, rule by rule.
    pub fn dependencies(&self) -> Vec<Dependency> {
        let of = |rule: &Definition| {
            let target = rule.target;
            rule.value.occurrences().into_iter().map(move |used| (used, target))
        };
        self.definitions.iter().flat_map(of).collect()
    }

    pub fn definition_of(&self, target: Occurrence) -> Option<usize> {
        self.definitions.iter().position(|definition| definition.target == target)
    }
}

impl AttributeGrammar {
    /// The attributes of a symbol, by role and then by name.
    pub fn of(&self, symbol: Symbol) -> Vec<usize> {
        let all = 0..self.attributes.len();
        let mut own: Vec<usize> = all.filter(|&a| self.attributes[a].symbol == symbol).collect();
        own.sort_by_key(|&a| (self.attributes[a].role, &self.attributes[a].name));
        own
    }

    pub fn with_role(&self, symbol: Symbol, role: Role) -> Vec<usize> {
        self.of(symbol).into_iter().filter(|&a| self.role(a) == role).collect()
    }

    pub fn role(&self, attribute: usize) -> Role {
        self.attributes[attribute].role
    }

    /// The nodes of a production's dependency graph.
    pub fn occurrences(&self, production: &Production) -> Vec<Occurrence> {
        let at = |(place, &symbol): (usize, &Symbol)| {
            self.of(symbol).into_iter().map(move |attribute| Occurrence { place, attribute })
        };
        production.symbols.iter().enumerate().flat_map(at).collect()
    }

    pub fn is_s_attributed(&self) -> bool {
        self.attributes.iter().all(|attribute| attribute.role != Role::Inherited)
    }

    /// The type of each attribute, if the rules and the lexemes of `word` determine it. One
    /// that gets both numbers and strings is a string.
    pub fn types(&self, word: &[Token]) -> Result<Vec<Option<Type>>, (Site, Fault)> {
        let lexical = |attribute: &Attribute| {
            let own = word.iter().filter(|token| attribute.symbol == token.terminal.into());
            let mut seen = own.flat_map(|token| &token.lexeme).map(Value::type_of);
            seen.next().filter(|&first| seen.all(|other| other == first))
        };
        let mut types: Vec<Option<Type>> = self.attributes.iter().map(lexical).collect();
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for (p, production) in self.productions.iter().enumerate() {
                for (d, Definition { target, value }) in production.definitions.iter().enumerate() {
                    let found = value.type_of(&types).map_err(|fault| ((p, d), fault))?;
                    match (types[target.attribute], found) {
                        (None, Some(_)) | (Some(Type::Number), Some(Type::Text)) => {
                            (types[target.attribute], has_changed) = (found, true)
                        }
                        (Some(Type::Text), Some(Type::Number)) => {}
                        (Some(old), Some(new)) if old != new => {
                            return Err(((p, d), Fault::TwoTypes(old, new)));
                        }
                        _ => {}
                    }
                }
            }
        }
        Ok(types)
    }

    /// Describes the grammar and a word without their names.
    pub fn shape(&self, word: &[Token], shape: &mut Shape) {
        let mut texts = Vec::new();
        shape.fact("start", [Symbol::from(self.syntax.start).term()]);
        for (index, production) in self.productions.iter().enumerate() {
            let own = Term::Thing("production", index);
            let symbols = production.symbols.iter().map(|symbol| symbol.term());
            shape.fact("production", [own].into_iter().chain(symbols));
            for Definition { target, value } in &production.definitions {
                let mut terms = vec![own];
                Expression::Attribute(*target).describe(&mut texts, &mut terms);
                value.describe(&mut texts, &mut terms);
                shape.fact("rule", terms);
            }
        }
        let mut terms = Vec::new();
        for Token { terminal, lexeme } in word {
            terms.push(Symbol::from(*terminal).term());
            lexeme.iter().for_each(|lexeme| lexeme.describe(&mut texts, &mut terms));
        }
        shape.fact("word", terms);
    }
}
