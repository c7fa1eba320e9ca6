//! Transformations are checked by the short words of each grammar, and by rewriting.

use super::analysis::{self, Nullable};
use super::left_factoring::factor;
use super::left_recursion::remove;
use super::recursion::CornerGraph;
use super::simplify::{remove_cycles, remove_empty};
use super::*;
use crate::generate::grammar::wild;
use crate::testing::{Seed, check};
use quickcheck::TestResult;

type Words = BTreeSet<Vec<Terminal>>;

/// The words of each nonterminal up to a length: the least solution of the grammar's equations.
fn words(grammar: &Grammar, length: usize) -> Vec<Words> {
    let mut words = grammar.per_nonterminal(Words::new());
    loop {
        let before = words.clone();
        for (head, body) in grammar.productions() {
            let mut prefixes = Words::from([vec![]]);
            for symbol in body {
                let parts = match *symbol {
                    Symbol::Terminal(terminal) => &Words::from([vec![terminal]]),
                    Symbol::Nonterminal(nonterminal) => &words[nonterminal.0],
                };
                let pairs = prefixes.iter().flat_map(|u| parts.iter().map(move |v| (u, v)));
                let short = pairs.filter(|(u, v)| u.len() + v.len() <= length);
                prefixes = short.map(|(u, v)| [&u[..], v].concat()).collect();
            }
            words[head.0].extend(prefixes);
        }
        if words == before {
            return words;
        }
    }
}

fn language(grammar: &Grammar) -> Words {
    words(grammar, 4).swap_remove(grammar.start.0)
}

/// Whether a recursive-descent parser for `head` could call itself before it reads a token.
fn is_left_recursive(grammar: &Grammar, head: Nonterminal) -> bool {
    let empty = words(grammar, 0);
    let mut called = BTreeSet::new();
    let mut pending = vec![head];
    while let Some(caller) = pending.pop() {
        for body in grammar.alternatives(caller) {
            for callee in body.iter().map_while(|symbol| symbol.nonterminal()) {
                pending.extend(called.insert(callee).then_some(callee));
                if empty[callee.0].is_empty() {
                    break;
                }
            }
        }
    }
    called.contains(&head)
}

fn has_distinct_names(grammar: &Grammar) -> bool {
    grammar.nonterminals().all(|head| grammar.symbol(grammar.name(head)) == Some(head.into()))
}

#[test]
fn removing_left_recursion_keeps_the_language_and_leaves_none() {
    fn property(seed: Seed) -> TestResult {
        let stream = &mut seed.stream();
        let given = wild::draw(stream);
        let mut order: Vec<Nonterminal> = given.nonterminals().collect();
        stream.shuffle(&mut order);
        let Ok(removal) = remove(&given, &order) else { return TestResult::discard() };
        let result = &removal.grammar;
        assert_eq!(language(result), language(&given), "{given:?}");
        assert!(!result.nonterminals().any(|head| is_left_recursive(result, head)), "{given:?}");
        assert!(has_distinct_names(result));
        if let Some(preparation) = &removal.preparation {
            assert!(is_left_recursive(
                &preparation.failed,
                preparation.leftover[0].production.head
            ));
        }
        TestResult::passed()
    }
    check(600, property as fn(Seed) -> TestResult);
}

#[test]
fn factoring_keeps_the_language_and_leaves_no_common_prefix() {
    fn property(seed: Seed) {
        let given = wild::draw(&mut seed.stream());
        let result = factor(&given).grammar;
        assert_eq!(language(&result), language(&given), "{given:?}");
        let beginnings: BTreeSet<_> = result.productions().map(|(a, b)| (a, b.first())).collect();
        assert_eq!(beginnings.len(), result.productions().count(), "{given:?}");
        assert!(has_distinct_names(&result));
    }
    check(400, property as fn(Seed));
}

#[test]
fn removing_empty_productions_and_cycles_keeps_the_language() {
    fn property(seed: Seed) {
        let given = wild::draw(&mut seed.stream());
        let result = remove_cycles(&remove_empty(&given).unwrap().grammar).grammar;
        assert_eq!(language(&result), language(&given), "{given:?}");
        for (head, _) in result.productions().filter(|(_, body)| body.is_empty()) {
            assert!(head == result.start && !result.mentions(head), "{given:?}");
        }
        assert_eq!(CornerGraph::whole(&result).loops().count(), 0, "{given:?}");
    }
    check(300, property as fn(Seed));
}

#[test]
fn nullable_generating_and_left_recursive_symbols_agree_with_the_words() {
    fn property(seed: Seed) {
        let grammar = wild::over(&mut seed.stream(), &["S", "A", "B"], &["a"]);
        // With three nonterminals and right sides of three, a shortest word has at most 27 letters.
        let words = words(&grammar, 27);
        let (nullable, graph) = (Nullable::of(&grammar), CornerGraph::left(&grammar));
        for head in grammar.nonterminals() {
            assert_eq!(nullable.contains(head), words[head.0].contains(&vec![]));
            assert_eq!(analysis::generating(&grammar).contains(&head), !words[head.0].is_empty());
            assert_eq!(graph.path(head, head).is_some(), is_left_recursive(&grammar, head));
        }
    }
    check(200, property as fn(Seed));
}

#[test]
fn growth_by_substitution_is_refused() {
    let names: Vec<String> = (0..40).map(|index| format!("A{index}")).collect();
    let mut rules: Vec<NamedRule> = vec![(&names[0], vec![vec!["a"], vec!["b"]])];
    for pair in names.windows(2) {
        rules.push((&pair[1], vec![vec![&pair[0], "a"], vec![&pair[0], "b"]]));
    }
    let grammar = Grammar::new(&rules, &[]);
    assert_eq!(remove(&grammar, &Vec::from_iter(grammar.nonterminals())).unwrap_err(), GROWTH);
}
