//! Writing a rule so that the next symbol always tells which way to go, as it does in the machine.
//!
//! The construction is that of Brüggemann-Klein and Wood, One-Unambiguous Regular Languages (1998).
//! Some machines, such as that of `(a b)* [a]`, have no such expression, and take new nonterminals.

use super::factoring::{factored, leading};
use super::{Ebnf, Expression, Machine};
use crate::theory::TooLarge;
use crate::theory::collections::{classes, reached};
use crate::theory::grammar::{Nonterminal, Symbol};
use crate::theory::regular::Repetition;
use std::collections::{BTreeMap, BTreeSet};

/// How many states one expression may go through. It can be exponentially larger than its machine.
const MOST_VISITS: usize = 80;

/// Whether one symbol decides every choice, option and repetition of a rule. A nonterminal counts
/// as a symbol, whatever it generates.
pub fn is_deterministic(rule: &Expression) -> bool {
    is_deterministic_before(rule, &[])
}

/// `next` holds the symbols of the rule that can come right after the expression.
fn is_deterministic_before(expression: &Expression, next: &[Symbol]) -> bool {
    let guide = |factors: &[Expression]| match leading(factors) {
        (first, true) => [&first, next].concat(),
        (first, false) => first,
    };
    let are_disjoint = |a: &[Symbol], b: &[Symbol]| !a.iter().any(|symbol| b.contains(symbol));
    match expression {
        Expression::Symbol(_) => true,
        Expression::Sequence(factors) => (0..factors.len())
            .all(|at| is_deterministic_before(&factors[at], &guide(&factors[at + 1..]))),
        Expression::Choice(all) => {
            let guides = Vec::from_iter(all.chunks(1).map(guide));
            all.chunks(1).filter(|one| leading(one).1).count() <= 1
                && (0..all.len()).all(|at| are_disjoint(&guides[at], &guides[..at].concat()))
                && all.iter().all(|one| is_deterministic_before(one, next))
        }
        Expression::Repeat(repetition, operand) => {
            let (first, is_nullable) = leading(expression.operands());
            let after = if repetition.may_loop() { [&first, next].concat() } else { next.to_vec() };
            !is_nullable && are_disjoint(&first, next) && is_deterministic_before(operand, &after)
        }
    }
}

/// An equivalent grammar whose rules are all deterministic. Those that already are stay as they are.
pub fn deterministic(grammar: &Ebnf) -> Result<Ebnf, TooLarge> {
    let (mut symbols, mut rules) = (grammar.symbols.clone(), BTreeMap::new());
    for head in grammar.symbols.nonterminals() {
        let rule = grammar.rule(head);
        if is_deterministic(rule) {
            rules.insert(head, rule.clone());
            continue;
        }
        let machine = rule.machine()?;
        // The initial state may be a copy of one in a loop, from which the expression is shorter.
        let ways = |state: usize| (&machine.arcs[state], machine.is_final[state]);
        let starts = (0..machine.arcs.len()).filter(|&state| ways(state) == ways(0));
        let mut candidates = vec![Some(factored(rule)).filter(is_deterministic)];
        candidates.extend(starts.map(|state| whole(&machine, state)));
        if let Some(best) = candidates.into_iter().flatten().min_by_key(|e| e.symbols().len()) {
            rules.insert(head, best);
            continue;
        }
        // Every cycle has a state that several arcs enter.
        let is_join =
            |&state: &usize| machine.arcs.iter().flatten().filter(|arc| arc.1 == state).count() > 1;
        let joins = (0..machine.arcs.len()).filter(is_join);
        let named = joins.filter(|&state| whole(&machine, state).is_none());
        let names = BTreeMap::from_iter(named.map(|state| (state, symbols.add_primed(head))));
        for (&state, &name) in names.iter().chain([(&0, &head)]) {
            rules.insert(name, up_to_names(&machine, state, &names));
        }
    }
    let heads =
        Vec::from_iter(symbols.nonterminals().map(|head| (symbols.name(head), &rules[&head])));
    let alphabet = Vec::from_iter(symbols.terminals().map(|terminal| symbols.name(terminal)));
    Ok(Ebnf::named(&heads, &alphabet, |symbol| symbols.name(symbol)))
}

/// What can be read from a state, with a nonterminal for the rest on reaching a state in `names`.
fn up_to_names(
    machine: &Machine,
    state: usize,
    names: &BTreeMap<usize, Nonterminal>,
) -> Expression {
    let rest = |to: usize| match names.get(&to) {
        Some(&name) => Expression::Symbol(name.into()),
        None => whole(machine, to).unwrap_or_else(|| up_to_names(machine, to, names)),
    };
    let ways = machine.arcs[state].iter().map(|&(symbol, to)| then(symbol, rest(to)));
    choice(ways.collect(), machine.is_final[state])
}

/// A deterministic expression for all that can be read from a state, if there is a short one.
fn whole(machine: &Machine, state: usize) -> Option<Expression> {
    from_state(machine, state, &mut { MOST_VISITS })
}

/// The *orbit* of a state is its strongly connected component. The *gates* of an orbit are the
/// states that are final or have an arc that leaves it.
fn from_state(machine: &Machine, state: usize, visits: &mut usize) -> Option<Expression> {
    *visits = visits.checked_sub(1)?;
    let orbit = orbit(machine, state);
    let ways_out = |q: usize| {
        let arcs = machine.arcs[q].iter().copied().filter(|arc| !orbit.contains(&arc.1));
        (Vec::from_iter(arcs), machine.is_final[q])
    };
    let gates = Vec::from_iter(orbit.iter().copied().filter(|&q| ways_out(q) != (vec![], false)));
    // What follows the orbit is written once, so it must be the same from every gate.
    let (exits, may_end) = ways_out(*gates.first()?);
    if gates.iter().any(|&gate| ways_out(gate) != (exits.clone(), may_end)) {
        return None;
    }

    // The orbit alone, as a machine that ends at the gates.
    let mut inner = machine.clone();
    for &q in &orbit {
        inner.arcs[q].retain(|arc| orbit.contains(&arc.1));
        inner.is_final[q] = gates.contains(&q);
    }
    // An arc that all the gates have begins another turn of a star. It is cut from the orbit.
    let mut turns = inner.arcs[gates[0]].clone();
    turns.retain(|arc| gates.iter().all(|&gate| inner.arcs[gate].contains(arc)));
    let within = if inner.arcs[state].is_empty() {
        Expression::EPSILON
    } else if turns.is_empty() {
        return None;
    } else {
        gates.iter().for_each(|&gate| inner.arcs[gate].retain(|arc| !turns.contains(arc)));
        let first = from_state(&inner, state, visits)?;
        let turn = choice(along(&inner, &turns, visits)?, false);
        sequence([first, turn.repeated(Repetition::Star)])
    };
    Some(sequence([within, choice(along(machine, &exits, visits)?, may_end)]))
}

/// What can be read along each of some arcs.
fn along(
    machine: &Machine,
    arcs: &[(Symbol, usize)],
    visits: &mut usize,
) -> Option<Vec<Expression>> {
    arcs.iter().map(|&(symbol, to)| Some(then(symbol, from_state(machine, to, visits)?))).collect()
}

fn orbit(machine: &Machine, state: usize) -> BTreeSet<usize> {
    let after = reached([state].into(), |q| machine.arcs[q].iter().map(|arc| arc.1));
    let sources = |q: usize| {
        after.iter().copied().filter(move |&from| machine.arcs[from].iter().any(|arc| arc.1 == q))
    };
    reached([state].into(), sources)
}

fn then(symbol: Symbol, rest: Expression) -> Expression {
    sequence([Expression::Symbol(symbol), rest])
}

/// The parts in a row, with `x x*` written as `x+`.
fn sequence(parts: [Expression; 2]) -> Expression {
    let mut row: Vec<Expression> = Vec::new();
    for mut factor in parts.into_iter().flat_map(Expression::into_factors) {
        if let Expression::Repeat(repetition @ Repetition::Star, operand) = &mut factor {
            let once = operand.clone().into_factors();
            if row.ends_with(&once) {
                row.truncate(row.len() - once.len());
                *repetition = Repetition::Plus;
            }
        }
        row.push(factor);
    }
    Expression::sequence(row)
}

/// The choice among alternatives that begin differently, with `x z | y z` written as `(x | y) z`.
fn choice(alternatives: Vec<Expression>, is_optional: bool) -> Expression {
    let rows = alternatives.into_iter().map(Expression::into_factors);
    let groups = classes(rows, |a, b| a.last() == b.last());
    let all = Expression::choice(groups.into_iter().map(|mut group| {
        if group.len() == 1 {
            return Expression::sequence(group.remove(0));
        }
        let last = group[0][group[0].len() - 1].clone();
        let has_empty = group.iter().any(|row| row.len() == 1);
        let fronts = group.iter().filter(|row| row.len() > 1);
        let fronts = fronts.map(|row| Expression::sequence(row[..row.len() - 1].to_vec()));
        sequence([choice(fronts.collect(), has_empty), last])
    }));
    match is_optional {
        true if all == Expression::NOTHING => Expression::EPSILON,
        true => all.repeated(Repetition::Optional),
        false => all,
    }
}
