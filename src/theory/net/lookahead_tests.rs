//! Guide sets are checked against the runs of a net, and rewritings against its words.

use super::analysis::{Analysis, Terminals};
use super::deterministic::{deterministic, is_deterministic};
use super::earley::earley;
use super::factoring::factored;
use super::guides::Guides;
use super::lookahead::{LONGEST, Lookahead};
use super::pilot::Pilot;
use super::rewriting::rewrite;
use super::tests::{has_no_common_prefixes, spelled_out, tidy};
use super::*;
use crate::generate::net::wild;
use crate::testing::{Seed, check};
use crate::theory::grammar::tests::{all_words, language};
use crate::theory::grammar::{Symbol, Terminal};
use quickcheck::TestResult;
use std::collections::{BTreeMap, BTreeSet};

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
fn deterministic_rules_keep_the_language_and_have_no_common_prefixes() {
    fn property(seed: Seed) {
        let ebnf = wild::over(&mut seed.stream(), &["a", "b"]);
        let made = deterministic(&ebnf).unwrap();
        assert!(
            has_no_common_prefixes(&made) && made.rules.iter().all(is_deterministic),
            "{made:?}"
        );
        assert_eq!(language(&spelled_out(&ebnf)), language(&spelled_out(&made)), "{made:?}");
    }
    check(500, property as fn(Seed));
}

#[test]
fn a_rewritten_grammar_has_the_same_words_and_a_smaller_k() {
    fn property(seed: Seed) -> TestResult {
        let stream = &mut seed.stream();
        let ebnf = if stream.chance(50) { tidy(stream) } else { wild::draw(stream) };
        let net = ebnf.net().unwrap();
        let before = Lookahead::new(&net, LONGEST).unwrap();
        let Some(done) = rewrite(&ebnf, &net, &before) else { return TestResult::discard() };
        let done = done.fully_factored();
        let after = Lookahead::new(&done.grammar.net().unwrap(), LONGEST).unwrap().k().unwrap();
        assert!(after < before.k().unwrap_or(LONGEST + 1) && done.lookahead.k() == Some(after));
        let accepts = |net, word| earley(net, word).unwrap().is_accepted();
        let words = all_words(&net.symbols, 6);
        TestResult::from_bool(
            words.iter().all(|word| accepts(&net, word) == accepts(&done.net, word)),
        )
    }
    check(60, property as fn(Seed) -> TestResult);
}
