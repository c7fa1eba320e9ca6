//! Grammars whose right sides are regular expressions, and their machines.

use super::{Machine, Net};
use crate::theory::grammar::{Grammar, Nonterminal, Symbol};
use crate::theory::regular::{Automaton, Repetition, State, determinize, minimize};
use crate::theory::{TooLarge, distinct};

/// A regular expression over terminals and nonterminals.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Expression {
    Symbol(Symbol),
    /// With no factor it is ε.
    Sequence(Vec<Expression>),
    /// With no alternative it is ∅.
    Choice(Vec<Expression>),
    Repeat(Repetition, Box<Expression>),
}

/// A grammar in extended form: one rule for each nonterminal.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Ebnf {
    /// The names of the symbols, as a grammar with no productions. The axiom is the first.
    pub symbols: Grammar,
    /// The right sides, by the numbers of their heads.
    pub rules: Vec<Expression>,
}

impl Expression {
    pub const EPSILON: Self = Self::Sequence(Vec::new());
    pub const NOTHING: Self = Self::Choice(Vec::new());

    /// The factors in a row, with no needless nesting.
    pub fn sequence(factors: impl IntoIterator<Item = Self>) -> Self {
        let flat = factors.into_iter().flat_map(Self::into_factors).collect();
        Self::single_or(flat, Self::Sequence)
    }

    /// The alternatives, each once and with no needless nesting.
    pub fn choice(alternatives: impl IntoIterator<Item = Self>) -> Self {
        let mut flat = Vec::new();
        for alternative in alternatives.into_iter().flat_map(Self::into_alternatives) {
            if !flat.contains(&alternative) {
                flat.push(alternative);
            }
        }
        Self::single_or(flat, Self::Choice)
    }

    fn single_or(mut members: Vec<Self>, several: fn(Vec<Self>) -> Self) -> Self {
        if members.len() == 1 { members.remove(0) } else { several(members) }
    }

    /// A repetition of a repetition is one repetition.
    pub fn repeated(self, repetition: Repetition) -> Self {
        match self {
            Self::Repeat(inner, _) if inner == repetition => self,
            Self::Repeat(_, operand) => Self::Repeat(Repetition::Star, operand),
            _ if self == Self::EPSILON => self,
            _ => Self::Repeat(repetition, self.into()),
        }
    }

    pub fn into_factors(self) -> Vec<Self> {
        if let Self::Sequence(factors) = self { factors } else { vec![self] }
    }

    pub fn into_alternatives(self) -> Vec<Self> {
        if let Self::Choice(alternatives) = self { alternatives } else { vec![self] }
    }

    pub fn operands(&self) -> &[Self] {
        match self {
            Self::Symbol(_) => &[],
            Self::Sequence(members) | Self::Choice(members) => members,
            Self::Repeat(_, operand) => std::slice::from_ref(operand),
        }
    }

    /// The symbols from left to right, each as often as it occurs.
    pub fn symbols(&self) -> Vec<Symbol> {
        match self {
            Self::Symbol(symbol) => vec![*symbol],
            _ => self.operands().iter().flat_map(Self::symbols).collect(),
        }
    }

    /// The expression with something else in the place of each symbol, from left to right.
    pub fn replaced(&self, replace: &mut impl FnMut(Symbol) -> Self) -> Self {
        match self {
            Self::Symbol(symbol) => replace(*symbol),
            Self::Sequence(all) => Self::sequence(all.iter().map(|one| one.replaced(replace))),
            Self::Choice(all) => Self::choice(all.iter().map(|one| one.replaced(replace))),
            Self::Repeat(repetition, operand) => operand.replaced(replace).repeated(*repetition),
        }
    }

    /// The smallest deterministic machine with no arc into its initial state. States are numbered
    /// depth first, with the symbols in the order in which they first occur.
    pub fn machine(&self) -> Result<Machine, TooLarge> {
        let alphabet = distinct(self.symbols());
        let mut nfa = Automaton {
            states: vec![String::new(); 2],
            alphabet: vec![String::new(); alphabet.len()],
            start: [0].into(),
            accept: [1].into(),
            ..Automaton::default()
        };
        self.connect(0, 1, &alphabet, &mut nfa);
        let minimal = minimize(&determinize(&nfa, false)?.dfa, false)?.minimal;
        let arcs = |state| {
            minimal.leaving(state).filter_map(|arc| Some((alphabet[arc.label?], arc.to))).collect()
        };
        Ok(Machine::explore(minimal.initial(), arcs, |state| minimal.accept.contains(&state)))
    }

    /// Adds paths between two states that spell the expression, and no arc into `from` or out of
    /// `to`.
    fn connect(&self, from: State, to: State, alphabet: &[Symbol], nfa: &mut Automaton) {
        match self {
            Self::Symbol(symbol) => {
                nfa.connect(from, alphabet.iter().position(|other| other == symbol), to);
            }
            Self::Choice(all) => all.iter().for_each(|one| one.connect(from, to, alphabet, nfa)),
            Self::Sequence(factors) => {
                let Some((last, others)) = factors.split_last() else {
                    return nfa.connect(from, None, to);
                };
                let middle = others.iter().fold(from, |from, factor| {
                    let next = nfa.add_state(String::new());
                    factor.connect(from, next, alphabet, nfa);
                    next
                });
                last.connect(middle, to, alphabet, nfa);
            }
            Self::Repeat(repetition, operand) => {
                let [entry, exit] = [(); 2].map(|()| nfa.add_state(String::new()));
                operand.connect(entry, exit, alphabet, nfa);
                nfa.connect(from, None, entry);
                nfa.connect(exit, None, to);
                if repetition.may_loop() {
                    nfa.connect(exit, None, entry);
                }
                if repetition.may_skip() {
                    nfa.connect(from, None, to);
                }
            }
        }
    }
}

impl Ebnf {
    /// The rules of `heads`, the axiom first. Their symbols are called by `name`, and every name
    /// that is no head is a terminal, as are those in `alphabet`.
    pub fn named<'a>(
        heads: &[(&str, &Expression)],
        alphabet: &[&'a str],
        name: impl Fn(Symbol) -> &'a str,
    ) -> Self {
        let used = heads.iter().flat_map(|(_, rule)| rule.symbols()).map(&name);
        let names: Vec<&str> = used.chain(alphabet.iter().copied()).collect();
        let symbols = Grammar::new(&Vec::from_iter(heads.iter().map(|h| (h.0, vec![]))), &names);
        let mut renumber =
            |old| Expression::Symbol(symbols.symbol(name(old)).expect("each name was listed"));
        let rules = heads.iter().map(|(_, rule)| rule.replaced(&mut renumber)).collect();
        Self { symbols, rules }
    }

    pub fn rule(&self, head: Nonterminal) -> &Expression {
        &self.rules[head.0]
    }

    /// Whether some rule has a star, a plus or an optional part.
    pub fn has_repetition(&self) -> bool {
        fn has(part: &Expression) -> bool {
            matches!(part, Expression::Repeat(..)) || part.operands().iter().any(has)
        }
        self.rules.iter().any(has)
    }

    pub fn net(&self) -> Result<Net, TooLarge> {
        let mut machines: Vec<Machine> = Vec::new();
        for rule in &self.rules {
            machines.push(rule.machine()?);
            Net::STATES.check(machines.iter().map(|machine| machine.names.len()).sum())?;
        }
        Ok(Net::new(self.symbols.clone(), machines))
    }
}

impl From<&Grammar> for Ebnf {
    fn from(grammar: &Grammar) -> Self {
        let mut heads: Vec<Nonterminal> = grammar.nonterminals().collect();
        heads.sort_by_key(|&head| head != grammar.start);
        let body =
            |body: &Vec<Symbol>| Expression::sequence(body.iter().copied().map(Expression::Symbol));
        let rule = |&head| Expression::choice(grammar.alternatives(head).iter().map(body));
        let rules: Vec<Expression> = heads.iter().map(rule).collect();
        let heads: Vec<_> = heads.iter().map(|&head| grammar.name(head)).zip(&rules).collect();
        let alphabet: Vec<&str> = grammar.terminals().map(|t| grammar.name(t)).collect();
        Self::named(&heads, &alphabet, |symbol| grammar.name(symbol))
    }
}
