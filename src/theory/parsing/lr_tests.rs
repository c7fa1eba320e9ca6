//! The tables are checked against Bison, and the parsers against the words of the grammar.

use super::lr::{Lr, Method};
use super::shift_reduce::Parse;
use super::tests::{bison_report, reduced};
use crate::generate::Stream;
use crate::generate::grammar::variants::{self, BEYOND_LALR, BEYOND_SLR};
use crate::generate::grammar::wild;
use crate::testing::{Seed, check, has_tool};
use crate::theory::grammar::tests::{all_words, language};
use crate::theory::grammar::{Grammar, Symbol};
use rayon::prelude::*;

/// How many states Bison finds, and whether it reports a conflict.
fn bison(grammar: &Grammar, kind: &str) -> (usize, bool) {
    let kind = format!("-Dlr.type={kind}");
    // With no default reductions, the loser of each conflict is listed as a disabled action.
    let options = [&kind, "-Dlr.keep-unreachable-state", "-Dlr.default-reduction=accepting"];
    let report = bison_report(grammar, &options);
    // Bison's start rule ends in $end, which takes one more state.
    (report.matches("<state ").count() - 1, report.contains("enabled=\"false\""))
}

#[test]
fn states_and_conflicts_are_those_of_bison() {
    if !has_tool("bison") {
        return;
    }
    let verdicts = (0..500).into_par_iter().map(|seed| {
        let stream = &mut Stream::new(&["bison", &seed.to_string()]);
        // A random grammar hardly ever tells LALR(1) from LR(1), so some are variants of known
        // ones.
        let models = [BEYOND_SLR, BEYOND_LALR].get(seed % 10).copied();
        let variant = models.and_then(|models| variants::draw(stream, models, 2));
        let grammar = variant.unwrap_or_else(|| reduced(stream));
        [(Method::Lalr1, "lalr"), (Method::Lr1, "canonical-lr")].map(|(method, kind)| {
            let lr = Lr::new(&grammar, method).unwrap();
            let ours = (lr.automaton.states.len(), !lr.conflicts.is_empty());
            assert_eq!(ours, bison(&grammar, kind), "{method:?} {grammar:?}");
            ours.1
        })
    });
    let verdicts: Vec<[bool; 2]> = verdicts.collect();
    for case in [[false, false], [true, false], [true, true]] {
        assert!(verdicts.iter().filter(|&&verdict| verdict == case).count() >= 10, "{case:?}");
    }
}

#[test]
fn a_parser_without_conflicts_accepts_just_the_words_and_reduces_along_their_derivations() {
    fn property(seed: Seed) {
        let grammar = wild::draw(&mut seed.stream());
        let parsers = Method::ALL.map(|method| Lr::new(&grammar, method).unwrap());
        let holds = parsers.each_ref().map(|lr| lr.conflicts.is_empty());
        assert!(holds.is_sorted(), "each class contains the one before: {grammar:?}");
        let words = all_words(&grammar, 4);
        let language = language(&grammar);
        for (lr, word) in parsers.iter().flat_map(|lr| words.iter().map(move |word| (lr, word))) {
            if !lr.conflicts.is_empty() {
                continue;
            }
            let parse = Parse::new(lr, word).unwrap();
            assert_eq!(parse.is_accepted(), language.contains(word), "{word:?} {grammar:?}");
            if parse.is_accepted() {
                let mut form = vec![Symbol::from(grammar.start)];
                for number in parse.reductions().collect::<Vec<_>>().into_iter().rev() {
                    let production = &lr.augmented.productions[number];
                    let last = form.iter().rposition(|s| s.nonterminal().is_some()).unwrap();
                    assert_eq!(form[last], production.head.into());
                    form.splice(last..=last, production.body.iter().copied());
                }
                assert!(form.into_iter().eq(word.iter().map(|&t| Symbol::from(t))), "{grammar:?}");
            }
        }
    }
    check(1500, property as fn(Seed));
}

#[test]
fn merging_lr1_states_gives_the_lr0_states_with_the_same_numbers() {
    fn property(seed: Seed) {
        let grammar = wild::draw(&mut seed.stream());
        let [lr0, lalr] = [Method::Lr0, Method::Lalr1].map(|method| {
            let automaton = Lr::new(&grammar, method).unwrap().automaton;
            let items = automaton.states.iter().map(|set| Vec::from_iter(set.items()));
            (Vec::from_iter(items), automaton.transitions)
        });
        assert_eq!(lalr, lr0, "{grammar:?}");
    }
    check(500, property as fn(Seed));
}
