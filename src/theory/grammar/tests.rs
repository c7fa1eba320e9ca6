//! Transformations are checked by the short words of each grammar, and by rewriting.

use super::ambiguity::{Search, search};
use super::analysis::{self, Nullable};
use super::chomsky::{convert, is_normal};
use super::cyk::{Cyk, spans};
use super::derivation::{ParseTree, Side, first_trees};
use super::left_factoring::factor;
use super::left_recursion::remove;
use super::recursion::CornerGraph;
use super::samples::samples;
use super::simplify::{remove_cycles, remove_empty, unit};
use super::*;
use crate::generate::grammar::wild;
use crate::testing::{Seed, check};
use crate::theory::comparison::{Comparison, compare};
use quickcheck::TestResult;
use std::collections::{BTreeMap, BTreeSet, VecDeque};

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

pub fn language(grammar: &Grammar) -> Words {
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

#[test]
fn each_step_to_chomsky_normal_form_keeps_the_language_and_does_its_job() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let mut given = wild::over(stream, &["S", "T1", "X1", "S0"], &["a", "b"]);
        // The right sides of a random grammar are too short to be split twice.
        let doubled =
            given.alternatives(given.start).iter().map(|b| b.repeat(stream.within(1..=2)));
        given.set_alternatives(given.start, doubled.collect());
        let conversion = convert(&given).unwrap();
        let (simple, normal) = (&conversion.simplification.useless.grammar, &conversion.grammar);
        let expected = language(&given);
        for step in [&conversion.simplification.units.grammar, simple, normal] {
            assert_eq!(language(step), expected, "{given:?}");
            assert!(step.productions().all(|(_, body)| unit(body).is_none()), "{given:?}");
        }
        let useful = analysis::useful(simple);
        assert!(simple.productions().all(|(head, _)| useful.contains(&head)), "{given:?}");
        assert!(is_normal(normal) && has_distinct_names(normal), "{given:?}");
    }
    check(300, property as fn(Seed));
}

/// Every word up to a length, by length and then alphabetically.
pub fn all_words(grammar: &Grammar, length: usize) -> Vec<Vec<Terminal>> {
    let (mut words, mut done) = (vec![vec![]], 0);
    while let Some(word) = words.get(done).filter(|word| word.len() < length).cloned() {
        words.extend(grammar.terminals().map(|letter| [&word[..], &[letter]].concat()));
        done += 1;
    }
    words
}

/// Replays both derivations of a tree by rewriting, and gives the choices of the leftmost.
fn replay(grammar: &Grammar, tree: &ParseTree, word: &[Terminal]) -> Vec<usize> {
    let [choices, _] = [Side::Leftmost, Side::Rightmost].map(|side| {
        let (mut form, mut choices) = (vec![Symbol::from(grammar.start)], Vec::new());
        for step in tree.derivation(side) {
            let mut open = (0..form.len()).filter(|&place| form[place].nonterminal().is_some());
            let place =
                if side == Side::Leftmost { open.next() } else { open.next_back() }.unwrap();
            let Production { head, body } = step.production;
            assert_eq!(form[place], head.into());
            choices.push(grammar.alternatives(head).iter().position(|b| *b == body).unwrap());
            form.splice(place..=place, body);
            assert_eq!(form, step.form);
        }
        assert!(form.into_iter().eq(word.iter().map(|&letter| letter.into())));
        choices
    });
    choices
}

#[test]
fn a_cyk_cell_holds_the_nonterminals_that_derive_its_substring() {
    fn property(seed: Seed) {
        let grammar = convert(&wild::draw(&mut seed.stream())).unwrap().grammar;
        let words = words(&grammar, 4);
        for word in all_words(&grammar, 4) {
            let cyk = Cyk::run(&grammar, &word).unwrap();
            assert_eq!(cyk.accepted, words[grammar.start.0].contains(&word), "{grammar:?}");
            for (i, j) in spans(word.len()).chain((0..word.len()).map(|i| (i, i))) {
                let heads = grammar.nonterminals().filter(|n| words[n.0].contains(&word[i..=j]));
                assert_eq!(cyk.cells[i][j].members, Vec::from_iter(heads), "{grammar:?}");
            }
            if let Some(reading) = cyk.reading(grammar.start, &word) {
                replay(&grammar, &reading.tree, &word);
                assert_eq!(reading.is_unique, first_trees(&grammar, &word).unwrap().len() == 1);
            }
        }
    }
    check(100, property as fn(Seed));
}

/// The choices of all leftmost derivations of up to `steps` steps, shortest first, by their words.
fn leftmost_derivations(grammar: &Grammar, steps: usize) -> BTreeMap<Body, Vec<Vec<usize>>> {
    let mut found: BTreeMap<Body, Vec<Vec<usize>>> = BTreeMap::new();
    let mut queue = VecDeque::from([(vec![Symbol::from(grammar.start)], vec![])]);
    while let Some((form, choices)) = queue.pop_front() {
        let open = || form.iter().enumerate().filter_map(|(at, s)| Some((at, s.nonterminal()?)));
        let Some((place, head)) = open().next() else {
            found.entry(form).or_default().push(choices);
            continue;
        };
        if choices.len() + open().count() <= steps {
            for (choice, body) in grammar.alternatives(head).iter().enumerate() {
                let next = [&form[..place], body, &form[place + 1..]].concat();
                queue.push_back((next, [&choices[..], &[choice]].concat()));
            }
        }
    }
    found
}

#[test]
fn the_first_trees_and_the_shortest_ambiguous_word_agree_with_brute_force() {
    fn property(seed: Seed) {
        const STEPS: usize = 8;
        let grammar = wild::draw(&mut seed.stream());
        let (derivations, language) = (leftmost_derivations(&grammar, STEPS), language(&grammar));
        let mut witness = None;
        for word in all_words(&grammar, 4) {
            let trees = first_trees(&grammar, &word).unwrap();
            assert_eq!(!trees.is_empty(), language.contains(&word), "{grammar:?}");
            let mut ours: Vec<_> = trees.iter().map(|tree| replay(&grammar, tree, &word)).collect();
            if let [first, second] = &ours[..] {
                assert_ne!(first, second);
                witness.get_or_insert(word.clone());
            }
            ours.retain(|choices| choices.len() <= STEPS);
            let all = derivations.get(&Body::from_iter(word.iter().map(|&letter| letter.into())));
            assert!(ours.iter().eq(all.into_iter().flatten().take(2)), "{grammar:?} {word:?}");
        }
        let expected = witness.map_or(Search::NoneBelow(5), Search::Found);
        assert_eq!(search(&grammar, 4), expected, "{grammar:?}");
    }
    check(400, property as fn(Seed));
}

#[test]
fn samples_are_words_of_the_language_from_a_shortest_one_on() {
    fn property(seed: Seed) {
        let grammar = wild::draw(&mut seed.stream());
        let samples = samples(&grammar);
        let shortest = language(&grammar).iter().map(Vec::len).min();
        assert_eq!(samples.first().map(Vec::len).filter(|&length| length <= 4), shortest);
        for word in samples.iter().filter(|word| word.len() <= 8) {
            assert!(!first_trees(&grammar, word).unwrap().is_empty(), "{grammar:?} {word:?}");
        }
    }
    check(200, property as fn(Seed));
}

#[test]
fn grammars_are_told_apart_by_a_short_word_or_by_a_long_sample() {
    let around = |middles: Vec<Vec<&str>>, count: usize| {
        let body = [vec!["a"; count], vec!["A"], vec!["b"; count]].concat();
        Grammar::new(&[("S", vec![body]), ("A", middles)], &[])
    };
    for count in [1, 10] {
        let (fewer, more) =
            (around(vec![vec!["c"]], count), around(vec![vec!["c"], vec!["d"]], count));
        let word = [vec!["a"; count], vec!["d"], vec!["b"; count]].concat();
        let differ = |is_in_first| Comparison::Differ {
            word: word.iter().map(|&name| name.into()).collect(),
            is_in_first,
        };
        assert_eq!([compare(&more, &fewer), compare(&fewer, &more)], [true, false].map(differ));
        assert_eq!(compare(&more, &more), Comparison::Agree { length: 12 });
    }
}
