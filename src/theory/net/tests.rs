//! Nets are checked against the plain grammar that spells their rules out, and against its words.

use super::analysis::{Analysis, Terminals};
use super::earley::earley;
use super::factoring::factored;
use super::guides::Guides;
use super::lookahead::{LONGEST, Lookahead};
use super::pilot::Pilot;
use super::rewriting::rewrite;
use super::*;
use crate::generate::Stream;
use crate::generate::grammar::wild as plain;
use crate::generate::net::{Sketch, wild};
use crate::testing::{Seed, check};
use crate::theory::grammar::derivation::ParseTree;
use crate::theory::grammar::recursion::CornerGraph;
use crate::theory::grammar::tests::language;
use crate::theory::grammar::{Body, Grammar, Nonterminal, Symbol, Terminal, analysis as useful};
use crate::theory::parsing::lr::{Lr, Method};
use quickcheck::TestResult;
use std::collections::{BTreeMap, BTreeSet};

/// A plain grammar with a new nonterminal for each operator. It owes nothing to the machines.
fn spelled_out(ebnf: &Ebnf) -> Grammar {
    fn symbol(expression: &Expression, grammar: &mut Grammar) -> Symbol {
        let parts: Body = expression.operands().iter().map(|e| symbol(e, grammar)).collect();
        if let Expression::Symbol(own) = expression {
            return *own;
        }
        let new = grammar.add_primed(Nonterminal(0));
        let alternatives = match expression {
            Expression::Repeat(repetition, _) => {
                let again = repetition.may_loop().then(|| vec![parts[0], new.into()]);
                again
                    .into_iter()
                    .chain(repetition.may_skip().then(Vec::new))
                    .chain([parts])
                    .collect()
            }
            Expression::Choice(_) => parts.into_iter().map(|part| vec![part]).collect(),
            _ => vec![parts],
        };
        grammar.set_alternatives(new, alternatives);
        new.into()
    }
    let mut grammar = ebnf.symbols.clone();
    for head in ebnf.symbols.nonterminals() {
        let body = vec![symbol(ebnf.rule(head), &mut grammar)];
        grammar.set_alternatives(head, vec![body]);
    }
    grammar
}

fn all_words(letters: usize, longest: usize) -> Vec<Vec<Terminal>> {
    let mut words = vec![vec![]];
    for at in 0.. {
        let Some(word) = words.get(at).filter(|word| word.len() < longest).cloned() else { break };
        words.extend((0..letters).map(|letter| [&word[..], &[Terminal(letter)]].concat()));
    }
    words
}

fn tidy(stream: &mut Stream) -> Ebnf {
    let machines = stream.within(2..=3);
    std::iter::repeat_with(|| Sketch::draw(stream, machines, 3, &(0..=12)))
        .flatten()
        .next()
        .unwrap()
        .grammar()
}

/// The leaves of a tree, each of whose nodes must spell a path of its machine.
fn leaves(net: &Net, tree: &ParseTree) -> Vec<Terminal> {
    match tree.symbol {
        Symbol::Terminal(terminal) => vec![terminal],
        Symbol::Nonterminal(head) => {
            let end =
                tree.children.iter().try_fold(net.initial(head), |q, c| net.next(q, c.symbol));
            assert!(end.is_some_and(|state| net.is_final(state)));
            tree.children.iter().flat_map(|child| leaves(net, child)).collect()
        }
    }
}

#[test]
fn earley_accepts_the_words_of_the_grammar_and_gives_their_trees() {
    fn property(seed: Seed) {
        let ebnf = wild::over(&mut seed.stream(), &["a", "b"]);
        let (net, words) = (ebnf.net().unwrap(), language(&spelled_out(&ebnf)));
        assert!(net.all_arcs().all(|arc| !net.is_initial(arc.2)));
        for word in all_words(2, 4) {
            let reading = earley(&net, &word).unwrap().reading(&net, &word).unwrap();
            assert_eq!(reading.is_some(), words.contains(&word), "{ebnf:?} {word:?}");
            assert!(reading.is_none_or(|reading| leaves(&net, &reading.tree) == word));
        }
    }
    check(300, property as fn(Seed));
}

/// Each machine is the prefix tree of its alternatives.
fn prefix_trees(grammar: &Grammar) -> Net {
    let machine = |head| {
        let bodies = grammar.alternatives(head);
        let prefixes = bodies.iter().flat_map(|body| (0..=body.len()).map(|end| &body[..end]));
        let prefixes = Vec::from_iter(BTreeSet::from_iter(prefixes));
        let arcs = |from: usize| {
            let longer =
                prefixes.iter().enumerate().filter_map(|(to, p)| Some((to, p.split_last()?)));
            longer
                .filter(|(_, split)| split.1 == prefixes[from])
                .map(|(to, split)| (*split.0, to))
                .collect()
        };
        Machine::explore(0, arcs, |state| bodies.iter().any(|body| body == prefixes[state]))
    };
    Net::new(grammar.clone(), grammar.nonterminals().map(machine).collect())
}

/// A wild plain grammar, unless it has a useless symbol or a cycle.
fn reduced(seed: Seed) -> Option<Grammar> {
    let grammar = plain::over(&mut seed.stream(), &["S", "A", "B"], &["a", "b", "c"]);
    let is_reduced = useful::useful(&grammar).len() == grammar.nonterminals().len()
        && CornerGraph::whole(&grammar).loops().next().is_none();
    is_reduced.then_some(grammar)
}

#[test]
fn on_prefix_trees_the_pilot_agrees_with_lr1() {
    fn property(seed: Seed) -> TestResult {
        let Some(grammar) = reduced(seed) else { return TestResult::discard() };
        let net = prefix_trees(&grammar);
        let pilot = Pilot::new(&net, &Analysis::of(&net)).unwrap();
        let is_lr1 = Lr::new(&grammar, Method::Lr1).unwrap().conflicts.is_empty();
        TestResult::from_bool(pilot.is_elr1() == is_lr1 && !pilot.has("convergence"))
    }
    check(1_000, property as fn(Seed) -> TestResult);
}

#[test]
fn a_tree_is_unique_just_if_there_is_no_other_way_to_parse() {
    /// The ways, up to two, to read a word from a state to a final one. No rule may be nullable.
    fn ways(net: &Net, state: State, word: &[Terminal]) -> usize {
        let along = |&(symbol, to): &(Symbol, State)| match symbol {
            Symbol::Terminal(own) if word.first() == Some(&own) => ways(net, to, &word[1..]),
            Symbol::Terminal(_) => 0,
            Symbol::Nonterminal(called) => (1..=word.len())
                .map(|cut| match ways(net, to, &word[cut..]) {
                    0 => 0,
                    rest => rest * ways(net, net.initial(called), &word[..cut]),
                })
                .sum(),
        };
        let own = usize::from(word.is_empty() && net.is_final(state));
        (own + net.arcs(state).iter().map(along).sum::<usize>()).min(2)
    }
    fn property(seed: Seed) -> TestResult {
        let net = tidy(&mut seed.stream()).net().unwrap();
        let analysis = Analysis::of(&net);
        if net.symbols.nonterminals().any(|head| analysis.nullable[net.initial(head)]) {
            return TestResult::discard();
        }
        let is_elr1 = Pilot::new(&net, &analysis).unwrap().is_elr1();
        TestResult::from_bool(all_words(net.symbols.terminals().len(), 4).iter().all(|word| {
            let reading = earley(&net, word).unwrap().reading(&net, word).unwrap();
            let count = reading.map_or(0, |reading| 2 - usize::from(reading.is_unique));
            count == ways(&net, 0, word) && !(is_elr1 && count > 1)
        }))
    }
    check(100, property as fn(Seed) -> TestResult);
}

/// Runs the net as a pushdown automaton with a bounded stack. For each branch taken it gives the
/// next `k` symbols that some run reads.
fn by_running(net: &Net, k: usize, depth: usize) -> BTreeMap<State, Vec<BTreeSet<Vec<Terminal>>>> {
    type Stack = Vec<State>;
    let step = |stack: &Stack, branch: Branch| {
        let mut next = stack[..stack.len() - 1].to_vec();
        match branch {
            Branch::Exit => (next.is_empty().then(|| net.symbols.end()), next),
            Branch::Arc(Symbol::Terminal(terminal), to) => {
                (Some(terminal), [next, vec![to]].concat())
            }
            Branch::Arc(Symbol::Nonterminal(called), to) => {
                next.extend([to, net.initial(called)]);
                (None, next)
            }
        }
    };
    let explore = |first: (Vec<Terminal>, Stack), most: usize, may_read: bool| {
        let (mut seen, mut pending) = (BTreeSet::new(), vec![first]);
        while let Some((read, stack)) = pending.pop() {
            if stack.len() > most || !seen.insert((read.clone(), stack.clone())) || read.len() == k
            {
                continue;
            }
            for branch in stack.last().into_iter().flat_map(|&top| net.branches(top)) {
                let (letter, next) = step(&stack, branch);
                pending.push((
                    read.iter().copied().chain(letter.filter(|_| may_read)).collect(),
                    next,
                ));
            }
        }
        seen
    };
    let mut guides = BTreeMap::new();
    for (_, stack) in explore((vec![], vec![0]), depth, false) {
        let Some(&top) = stack.last() else { continue };
        let sets =
            guides.entry(top).or_insert_with(|| vec![BTreeSet::new(); net.branches(top).count()]);
        for (set, branch) in sets.iter_mut().zip(net.branches(top)) {
            let (letter, next) = step(&stack, branch);
            let ends =
                explore((Vec::from_iter(letter), next), stack.len() + 3 * k + 3, true).into_iter();
            set.extend(
                ends.filter(|(read, stack)| read.len() == k || stack.is_empty()).map(|end| end.0),
            );
        }
    }
    guides
}

#[test]
fn guide_sets_and_the_least_k_are_those_of_the_runs_of_the_net() {
    fn property(seed: Seed) -> TestResult {
        let net = tidy(&mut seed.stream()).net().unwrap();
        if !Analysis::of(&net).left_recursive(&net).is_empty() {
            return TestResult::discard();
        }
        let lookahead = Lookahead::new(&net, LONGEST).unwrap();
        for k in 1..=lookahead.k().unwrap_or(LONGEST) {
            // A deeper stack can only add strings, so the first depth that has them all is enough.
            let agrees = |depth| {
                let guides = by_running(&net, k, depth);
                lookahead.forks.iter().all(|fork| {
                    let Some(sets) = guides.get(&fork.state) else { return false };
                    let total: usize = sets.iter().map(BTreeSet::len).sum();
                    let is_disjoint = BTreeSet::from_iter(sets.iter().flatten()).len() == total;
                    let mut own = fork.attempts.get(k - 1).into_iter().flat_map(|a| &a.guides);
                    is_disjoint == fork.k().is_some_and(|least| least <= k)
                        && own.all(|(branch, set)| {
                            let at = net.branches(fork.state).position(|b| b == *branch).unwrap();
                            sets[at] == set.iter().map(|s| s.terminals().collect()).collect()
                        })
                })
            };
            assert!((k + 3..=12).any(agrees), "{net:?}");
        }
        TestResult::passed()
    }
    check(60, property as fn(Seed) -> TestResult);
}

#[test]
fn guide_sets_hold_the_exact_ones_which_decide_ell1_as_the_pilot_does() {
    fn property(seed: Seed) -> TestResult {
        let stream = &mut seed.stream();
        let net = if stream.chance(50) { tidy(stream) } else { wild::draw(stream) }.net().unwrap();
        let analysis = Analysis::of(&net);
        let is_odd = [super::analysis::productive(&net), super::analysis::reachable(&net)]
            .concat()
            .contains(&false);
        if is_odd || analysis.is_circular(&net, net.axiom()) {
            return TestResult::discard();
        }
        let (guides, exact) = (Guides::new(&net, &analysis), Lookahead::new(&net, 1).unwrap());
        for fork in &exact.forks {
            for ((_, set), (_, guide)) in
                fork.attempts[0].guides.iter().zip(&guides.branches[fork.state])
            {
                let set = set
                    .iter()
                    .flat_map(|s| s.terminals())
                    .fold(Terminals::NONE, |all, t| all | Terminals::of(t));
                assert_eq!(set & *guide, set);
            }
        }
        let is_ell1 = Pilot::new(&net, &analysis).unwrap().is_ell1(&net, &analysis);
        TestResult::from_bool(is_ell1 == exact.k().is_some())
    }
    check(1_000, property as fn(Seed) -> TestResult);
}

#[test]
fn factoring_keeps_the_machine_s_language() {
    fn property(seed: Seed) -> bool {
        let ebnf = wild::over(&mut seed.stream(), &["a", "b"]);
        let rules = ebnf.rules.iter().map(factored).collect();
        language(&spelled_out(&ebnf)) == language(&spelled_out(&Ebnf { rules, ..ebnf.clone() }))
    }
    check(200, property as fn(Seed) -> bool);
}

#[test]
fn a_rewritten_grammar_has_the_same_words_and_a_smaller_k() {
    fn property(seed: Seed) -> TestResult {
        let stream = &mut seed.stream();
        let ebnf = if stream.chance(50) { tidy(stream) } else { wild::draw(stream) };
        let net = ebnf.net().unwrap();
        let before = Lookahead::new(&net, LONGEST).unwrap();
        let Some(done) = rewrite(&ebnf, &net, &before) else { return TestResult::discard() };
        let after = Lookahead::new(&done.grammar.net().unwrap(), LONGEST).unwrap().k().unwrap();
        assert!(after < before.k().unwrap_or(LONGEST + 1) && done.lookahead.k() == Some(after));
        let accepts = |net, word| earley(net, word).unwrap().is_accepted();
        let words = all_words(net.symbols.terminals().len(), 6);
        TestResult::from_bool(
            words.iter().all(|word| accepts(&net, word) == accepts(&done.net, word)),
        )
    }
    check(60, property as fn(Seed) -> TestResult);
}
