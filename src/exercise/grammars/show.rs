//! A grammar and its parts, on the page and in JSON.

use crate::answer::{Field, GrammarForm};
use crate::document::{Block, Equation, Text, say};
use crate::formula::{Class, Math, math};
use crate::theory::grammar::recursion::{Corner, CornerGraph};
use crate::theory::grammar::{Body, Grammar, Nonterminal, Production, Rule, Symbol, analysis};
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// Terminals that would be taken for the signs around them, and so are shown in quotes.
const CLASHING: &[&str] = &["|", "∣", "ε", "→", "->", "•", "∅"];

/// Shows the symbols of one grammar.
#[derive(Clone, Copy)]
pub struct Show<'a>(pub &'a Grammar);

impl<'a> Show<'a> {
    pub fn symbol(self, symbol: impl Into<Symbol>) -> Math {
        let symbol = symbol.into();
        match (symbol, self.0.name(symbol)) {
            (Symbol::Nonterminal(_), name) => Math::name(name),
            (_, name) if CLASHING.contains(&name) => Math::terminal(&format!("\"{name}\"")),
            (_, name) => Math::terminal(name),
        }
    }

    pub fn string(self, symbols: &[Symbol]) -> Math {
        Math::string(symbols.iter().map(|&symbol| self.symbol(symbol)))
    }

    pub fn list(self, nonterminals: impl IntoIterator<Item = Nonterminal>) -> Math {
        Math::list(nonterminals.into_iter().map(|nonterminal| self.symbol(nonterminal)))
    }

    /// "A, B and C".
    pub fn series(self, nonterminals: impl IntoIterator<Item = Nonterminal>) -> Text {
        Text::series(nonterminals.into_iter().map(|nonterminal| self.symbol(nonterminal)))
    }

    /// A sentence about some nonterminals, if there are any.
    pub fn about(self, key: &'static str, heads: &[Nonterminal]) -> Option<Text> {
        let symbols = self.series(heads.iter().copied());
        (!heads.is_empty()).then(|| say!(key, n = heads.len(), symbols = symbols))
    }

    /// `A → α | β`, within a line.
    pub fn productions(self, head: Nonterminal, bodies: &[Body]) -> Math {
        math!("{} → {}", self.symbol(head), self.alternatives(bodies))
    }

    pub fn production(self, production: &Production) -> Math {
        self.productions(production.head, std::slice::from_ref(&production.body))
    }

    fn alternatives(self, bodies: &[Body]) -> Math {
        if bodies.is_empty() {
            Math::set([])
        } else {
            barred(bodies.iter().map(|b| self.string(b)))
        }
    }

    pub fn rules<'r>(self, rules: impl IntoIterator<Item = &'r Rule>) -> Block {
        let line = |rule: &Rule| {
            Equation::new(self.symbol(rule.head), '→', self.alternatives(&rule.alternatives))
        };
        Block::Aligned(rules.into_iter().map(line).collect())
    }

    /// The nonterminals that have productions, a line each.
    pub fn grammar(self) -> Block {
        let mut rules: Vec<Rule> = self.0.nonterminals().map(|head| self.0.rule(head)).collect();
        rules.retain(|rule| !rule.alternatives.is_empty());
        if rules.is_empty() { say!("grammar.no_productions").into() } else { self.rules(&rules) }
    }

    /// The opening of a statement: a sentence, then the grammar.
    pub fn given(self) -> Vec<Block> {
        vec![say!("grammar.given", start = self.symbol(self.0.start)).into(), self.grammar()]
    }

    /// If some names already end in a prime, the sentence that says how new ones are then named.
    pub fn taken_names(self) -> Option<Text> {
        let has_primes = self.0.nonterminals().any(|head| self.0.name(head).ends_with('\''));
        has_primes.then(|| say!("grammar.taken_names"))
    }

    /// The leftmost derivation along a path, as `S ⇒ A a ⇒ S d a`.
    pub fn derivation(self, path: &[Corner]) -> Math {
        let mut form: Body = path.iter().take(1).map(|c| c.production.head.into()).collect();
        let mut derivation = self.string(&form);
        for Corner { production, place } in path {
            form.splice(..1, production.body.iter().copied());
            derivation = derivation.then(math!("⇒ {}", self.string(&form)));
            if *place > 0 {
                form.drain(..place);
                derivation = derivation.then(math!("⇒^* {}", self.string(&form)));
            }
        }
        derivation
    }

    /// A paragraph on what is odd about the grammar, if anything is.
    pub fn oddities(self) -> Option<Block> {
        let grammar = self.0;
        let generating = analysis::generating(grammar);
        let reachable = analysis::reachable(grammar);
        let has_no_rule = |head| grammar.alternatives(head).is_empty();
        let those = |key: &'static str, is_odd: &dyn Fn(Nonterminal) -> bool| {
            self.about(key, &Vec::from_iter(grammar.nonterminals().filter(|&n| is_odd(n))))
        };
        let remarks = [
            those("grammar.no_rule", &has_no_rule),
            those("grammar.barren", &|head| !has_no_rule(head) && !generating.contains(&head)),
            (!generating.contains(&grammar.start)).then(|| say!("grammar.empty_language")),
            those("grammar.unreachable", &|head| !reachable.contains(&head)),
            self.ambiguity(&analysis::useful(grammar)),
        ];
        remarks.into_iter().flatten().reduce(Text::then).map(Block::from)
    }

    /// Like `given`, but it also tells the student to keep any useless symbols.
    pub fn given_whole(self) -> Vec<Block> {
        let has_useless = analysis::useful(self.0).len() < self.0.nonterminals().len();
        self.given()
            .into_iter()
            .chain(has_useless.then(|| say!("grammar.keep_useless").into()))
            .collect()
    }

    /// Ambiguity cannot be decided, so it is remarked only where it is plain to see.
    fn ambiguity(self, useful: &BTreeSet<Nonterminal>) -> Option<Text> {
        let cycles: Vec<Nonterminal> = CornerGraph::whole(self.0).loops().map(|l| l.0).collect();
        if let Some(&head) = cycles.iter().find(|head| useful.contains(head)) {
            return Some(say!("grammar.ambiguous_cycle", head = self.symbol(head)));
        }
        let two_sided = analysis::two_sided_recursion(self.0)
            .map(|production| say!("grammar.two_sided", production = self.production(&production)));
        two_sided.or(cycles.first().map(|&head| say!("grammar.cycle", head = self.symbol(head))))
    }

    /// The typed answer that any grammar of this form and the same language meets.
    pub fn field(self, form: GrammarForm) -> Field<'a> {
        Field::grammar("grammar", say!("check.grammar"), self.0, form)
    }

    pub fn json(self) -> Value {
        let names = |body: &[Symbol]| body.iter().map(|&s| self.0.name(s)).collect::<Vec<_>>();
        let rules =
            self.0.productions().map(|(head, body)| json!([self.0.name(head), names(body)]));
        json!({"start": self.0.name(self.0.start), "rules": rules.collect::<Vec<_>>()})
    }
}

/// `α | β`
pub fn barred(alternatives: impl IntoIterator<Item = Math>) -> Math {
    Math::join(alternatives, &Math::sign('∣', Class::Relation))
}
