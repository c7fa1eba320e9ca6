//! Looking for an equivalent grammar that needs less lookahead.
//!
//! A nonterminal that hides a choice is replaced by its rule, so that the deterministic machine of
//! the caller puts the choice off. Whether a smaller k exists cannot be decided, so a search that
//! fails proves nothing.

use super::analysis::{Analysis, is_recursive, reachable};
use super::deterministic::deterministic;
use super::factoring::factored;
use super::lookahead::{Fork, LONGEST, Lookahead};
use super::prefixes::Beginnings;
use super::{Branch, Ebnf, Expression, Net};
use crate::theory::TooLarge;
use crate::theory::grammar::Nonterminal;
use crate::theory::regular::Repetition;

const MOST_STEPS: usize = 5;
/// A step that gives a rule with more symbols is not taken.
const LONGEST_RULE: usize = 40;
/// The length to which the words of the two grammars are compared.
const COMPARED: usize = 4;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Move {
    /// A → A α | β becomes A → β α*.
    LeftRecursion,
    /// A → α A | β becomes A → α* β.
    RightRecursion,
    /// The choice depends on how this nonterminal begins, so it is replaced by its right side
    /// in the rule that has the fork.
    Beginning(Nonterminal),
    /// The choice depends on what follows this nonterminal, so it is replaced by its right side in
    /// the rules that call it.
    Ending(Nonterminal),
}

/// A move and the rules that it gives, in the symbols of the first grammar.
#[derive(Debug, Clone)]
pub struct Step {
    pub made: Move,
    pub rules: Vec<(Nonterminal, Expression)>,
}

#[derive(Debug, Clone)]
pub struct Rewriting {
    pub steps: Vec<Step>,
    /// Whether common prefixes were then factored out.
    pub is_factored: bool,
    /// The nonterminals that are no longer called.
    pub dropped: Vec<Nonterminal>,
    pub grammar: Ebnf,
    pub net: Net,
    pub lookahead: Lookahead,
}

impl Rewriting {
    /// The same, with every rule deterministic, so that the grammar has its k as it is written and
    /// not only through its machines. A grammar that would become too large stays as it is.
    pub fn fully_factored(&self) -> Self {
        let factor = || -> Result<Self, TooLarge> {
            let grammar = deterministic(&self.grammar)?;
            let (net, is_factored) = (grammar.net()?, self.is_factored || grammar != self.grammar);
            let (steps, dropped) = (self.steps.clone(), self.dropped.clone());
            let lookahead = Lookahead::new(&net, LONGEST)?;
            Ok(Self { steps, is_factored, dropped, grammar, net, lookahead })
        };
        factor().unwrap_or_else(|_| self.clone())
    }
}

/// The grammar with the least k that a few steps reach, if that k is less than that of `lookahead`.
pub fn rewrite(grammar: &Ebnf, net: &Net, lookahead: &Lookahead) -> Option<Rewriting> {
    let mut k = lookahead.k().unwrap_or(LONGEST + 1);
    let (mut current, mut machines) = (grammar.clone(), net.clone());
    let (mut steps, mut best) = (Vec::new(), None);
    'search: while k > 1 {
        let Ok(shorter) = Lookahead::new(&machines, k - 1) else { break };
        let Some(fork) = shorter.forks.iter().find(|fork| fork.k().is_none()) else {
            k = shorter.k()?;
            best = Some((current.clone(), steps.len(), reachable(&machines), machines.clone()));
            continue;
        };
        let Some(step) = step(&current, &machines, fork).filter(|_| steps.len() < MOST_STEPS)
        else {
            break;
        };
        for (head, rule) in &step.rules {
            let Ok(machine) = rule.machine() else { break 'search };
            machines = machines.with(*head, machine);
            current.rules[head.0] = rule.clone();
        }
        steps.push(step);
    }

    let (current, count, is_reached, machines) = best?;
    steps.truncate(count);
    let (kept, dropped): (Vec<_>, Vec<_>) =
        grammar.symbols.nonterminals().partition(|&head| is_reached[machines.initial(head)]);
    let tidied = |&head: &Nonterminal| match current.rule(head) {
        rule if rule == grammar.rule(head) => rule.clone(),
        rule => Some(factored(rule))
            .filter(|factored| factored.symbols().len() <= rule.symbols().len() + 2)
            .unwrap_or_else(|| rule.clone()),
    };
    let rules: Vec<Expression> = kept.iter().map(tidied).collect();
    let is_factored = kept.iter().zip(&rules).any(|(&head, rule)| rule != current.rule(head));
    let names = &grammar.symbols;
    let heads: Vec<_> = kept.iter().map(|&head| names.name(head)).zip(&rules).collect();
    let alphabet: Vec<&str> = names.terminals().map(|terminal| names.name(terminal)).collect();
    let grammar = Ebnf::named(&heads, &alphabet, |symbol| names.name(symbol));
    let new = grammar.net().ok()?;
    let lookahead = Lookahead::new(&new, k).ok()?;
    begin_alike(net, &new).then_some(Rewriting {
        steps,
        is_factored,
        dropped,
        grammar,
        net: new,
        lookahead,
    })
}

/// Whether two nets with one alphabet have the same short words, and the same beginnings of longer
/// ones. Every move keeps the language; this keeps a bug in a move out of the key.
fn begin_alike(a: &Net, b: &Net) -> bool {
    let words = |net| Beginnings::new(net, COMPARED).map(|mut all| all.of_state.swap_remove(0));
    words(a).ok().zip(words(b).ok()).is_none_or(|(ours, theirs)| ours == theirs)
}

/// A step that may remove the conflict at a fork.
fn step(grammar: &Ebnf, net: &Net, fork: &Fork) -> Option<Step> {
    let head = net.owner(fork.state);
    let open = fork.open(net);
    let called = |branch: &Branch| branch.symbol()?.nonterminal();
    let called: Vec<Nonterminal> = open.iter().filter_map(called).collect();
    let analysis = Analysis::of(net);
    let is_outer = |&b: &Nonterminal| {
        b != head && called.iter().all(|&a| a == b || !analysis.can_begin_with(net, a, b))
    };
    let iterated = |head: Nonterminal, made: Move| {
        Some(Step { made, rules: vec![(head, iterate(head, grammar.rule(head), made)?)] })
    };
    let substituted = |inner: Nonterminal, made: Move, outer: Vec<Nonterminal>| {
        let rules: Vec<_> = outer.into_iter().map(|a| (a, substitute(grammar, a, inner))).collect();
        let is_short = rules.iter().all(|rule| rule.1.symbols().len() <= LONGEST_RULE);
        is_short.then_some(Step { made, rules })
    };
    let ending = || {
        let calls = |a: &Nonterminal| grammar.rule(*a).symbols().contains(&head.into());
        let is_reached = reachable(net);
        let callers = grammar.symbols.nonterminals().filter(|&a| is_reached[net.initial(a)]);
        let is_removable = head != net.axiom() && !is_recursive(net, head);
        iterated(head, Move::RightRecursion).or_else(|| {
            substituted(head, Move::Ending(head), callers.filter(calls).collect())
                .filter(|_| is_removable)
        })
    };
    let beginning = || {
        let inner = called.iter().copied().find(is_outer)?;
        iterated(inner, Move::LeftRecursion)
            .or_else(|| substituted(inner, Move::Beginning(inner), vec![head]))
    };
    let has_exit = open.contains(&Branch::Exit);
    iterated(head, Move::LeftRecursion)
        .or_else(|| has_exit.then(ending).flatten())
        .or_else(beginning)
        .or_else(ending)
}

fn substitute(grammar: &Ebnf, outer: Nonterminal, inner: Nonterminal) -> Expression {
    grammar.rule(outer).replaced(&mut |symbol| match symbol == inner.into() {
        true => grammar.rule(inner).clone(),
        false => Expression::Symbol(symbol),
    })
}

/// Arden's identity, if some alternatives have `head` at the end that `made` names.
fn iterate(head: Nonterminal, rule: &Expression, made: Move) -> Option<Expression> {
    let (mut loops, mut others) = (Vec::new(), Vec::new());
    for alternative in rule.clone().into_alternatives() {
        let mut factors = alternative.clone().into_factors();
        let end = if made == Move::LeftRecursion { 0 } else { factors.len().saturating_sub(1) };
        if factors.get(end) == Some(&Expression::Symbol(head.into())) {
            factors.remove(end);
            loops.push(Expression::sequence(factors));
        } else {
            others.push(alternative);
        }
    }
    (!loops.is_empty()).then(|| {
        let mut parts =
            [Expression::choice(others), Expression::choice(loops).repeated(Repetition::Star)];
        parts.rotate_left(usize::from(made == Move::RightRecursion));
        Expression::sequence(parts)
    })
}
