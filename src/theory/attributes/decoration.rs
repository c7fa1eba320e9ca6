//! The value of every attribute in a tree, in any grammar that is not circular.

use super::{AttributeGrammar, Fault, Occurrence, Role, Site, Token, Type, Value};
use crate::theory::grammar::Symbol;
use crate::theory::grammar::derivation::ParseTree;
use std::collections::BTreeMap;
use std::ops::Range;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Node {
    pub symbol: Symbol,
    /// None for a terminal.
    pub production: Option<usize>,
    /// Its parent, and its place in the parent's production.
    parent: (usize, usize),
    pub children: Vec<usize>,
    /// The part of the word under it.
    pub span: Range<usize>,
    pub values: BTreeMap<usize, Value>,
}

/// A semantic rule, applied where its production expands `node`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Step {
    pub node: usize,
    pub site: Site,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Decoration {
    /// In pre-order.
    pub nodes: Vec<Node>,
    /// In the order of evaluation.
    pub steps: Vec<Step>,
}

impl Decoration {
    /// Evaluates on demand, asking for the attributes in the order of a visit from the left.
    pub fn new(
        grammar: &AttributeGrammar,
        tree: &ParseTree,
        word: &[Token],
    ) -> Result<Self, (Site, Fault)> {
        let (mut decoration, mut wanted) = (Self::default(), Vec::new());
        decoration.add(grammar, tree, word, ((0, 0), 0), &mut wanted);
        wanted.reverse();
        let types = grammar.types(word).unwrap_or_default();
        while let Some(&(owner, attribute)) = wanted.last() {
            let Some(step) = decoration.step_for(grammar, owner, attribute) else {
                wanted.pop();
                continue;
            };
            let value = &grammar.productions[step.site.0].definitions[step.site.1].value;
            let used = value.occurrences().into_iter();
            let mut used = used.map(|o| (decoration.at(step.node, o.place), o.attribute));
            match used.find(|(node, a)| !decoration.nodes[*node].values.contains_key(a)) {
                Some(unknown) => wanted.push(unknown),
                None => {
                    let value = value.evaluate(&|used| decoration.value(step.node, used).clone());
                    let value = match value.map_err(|fault| (step.site, fault))? {
                        Value::Number(n) if types.get(attribute) == Some(&Some(Type::Text)) => {
                            Value::Text(n.to_string())
                        }
                        value => value,
                    };
                    decoration.nodes[owner].values.insert(attribute, value);
                    decoration.steps.push(step);
                }
            }
        }
        Ok(decoration)
    }

    /// The node at a place of the production that expands `node`.
    pub fn at(&self, node: usize, place: usize) -> usize {
        place.checked_sub(1).map_or(node, |child| self.nodes[node].children[child])
    }

    pub fn value(&self, node: usize, occurrence: Occurrence) -> &Value {
        &self.nodes[self.at(node, occurrence.place)].values[&occurrence.attribute]
    }

    /// The step that gives an attribute its value, or None if it has a value already.
    fn step_for(&self, grammar: &AttributeGrammar, owner: usize, attribute: usize) -> Option<Step> {
        let own = Some(&self.nodes[owner]).filter(|own| !own.values.contains_key(&attribute))?;
        let is_inherited = grammar.role(attribute) == Role::Inherited;
        let (node, place) = if is_inherited { own.parent } else { (owner, 0) };
        let production = self.nodes[node].production?;
        let rule =
            grammar.productions[production].definition_of(Occurrence { place, attribute })?;
        Some(Step { node, site: (production, rule) })
    }

    /// Adds a subtree whose first token is at `start`, and returns the end of its span. Its
    /// attributes are appended to `wanted`.
    fn add(
        &mut self,
        grammar: &AttributeGrammar,
        tree: &ParseTree,
        word: &[Token],
        (parent, start): ((usize, usize), usize),
        wanted: &mut Vec<(usize, usize)>,
    ) -> usize {
        let (index, symbol) = (self.nodes.len(), tree.symbol);
        let symbols = || [symbol].into_iter().chain(tree.children.iter().map(|child| child.symbol));
        let production =
            grammar.productions.iter().position(|p| p.symbols.iter().copied().eq(symbols()));
        let lexeme = word.get(start).and_then(|token| token.lexeme.clone());
        let values = grammar.with_role(symbol, Role::Lexical).into_iter().zip(lexeme).collect();
        self.nodes.push(Node { symbol, production, parent, children: vec![], span: 0..0, values });
        let own = |role| grammar.with_role(symbol, role).into_iter().map(move |a| (index, a));
        wanted.extend(own(Role::Inherited));
        let mut end = start + usize::from(production.is_none());
        for (child, place) in tree.children.iter().zip(1..) {
            let next = self.nodes.len();
            self.nodes[index].children.push(next);
            end = self.add(grammar, child, word, ((index, place), end), wanted);
        }
        wanted.extend(own(Role::Synthesised));
        self.nodes[index].span = start..end;
        end
    }
}
