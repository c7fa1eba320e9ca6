use super::*;
use crate::edition::Edition;
use crate::exercise::tests::{all_conventions, in_words, solve, style};
use crate::exercise::{Difficulty, Sampler, kind};
use crate::generate::Stream;
use rayon::prelude::*;
use std::collections::BTreeSet;

const CHAINS: [&str; 12] = [
    "thompson subset minimize",
    "thompson subset minimize state-elimination",
    "thompson nfa-run subset minimize regular-grammar",
    "subset minimize",
    "regular-grammar subset minimize",
    "left-recursion left-factoring ll1",
    "left-factoring first-follow",
    "first-follow ll1",
    "derivation ll1",
    "lr0 slr1",
    "slr1 derivation",
    "chomsky cyk",
];

fn requests(names: &str) -> Vec<DrawRequest> {
    names.split(' ').map(|name| DrawRequest::new(kind(name).unwrap(), None)).collect()
}

fn inputs(names: &str) -> std::result::Result<Vec<PartInput>, (usize, Diagnostic)> {
    best_inputs(&Vec::from_iter(requests(names).iter().map(|request| request.kind)))
}

fn draws(names: &str, difficulty: Difficulty, seeds: usize) -> Vec<Chain> {
    let sampler = Sampler::chained(
        &requests(names),
        inputs(names).unwrap(),
        difficulty,
        &style().settings,
        Edition::NEWEST,
    );
    let draw = |seed: usize| sampler.draw(&mut Stream::new(&["chain", &seed.to_string()]));
    (0..seeds)
        .into_par_iter()
        .map(|seed| draw(seed).unwrap_or_else(|e| panic!("{names}: {e}")))
        .collect()
}

fn read(names: &str, text: &str) -> (Chain, Vec<Diagnostic>) {
    Chain::read(&requests(names), text, &style().settings).unwrap()
}

#[test]
fn every_part_of_a_draw_is_between_easy_and_hard_and_the_verdict_falls_each_way() {
    for names in CHAINS {
        let chains = draws(names, Difficulty::Medium, 60);
        for part in chains.iter().flat_map(|chain| &chain.parts) {
            let unbounded = part.kind.chain.unbounded;
            for metric in part.kind.metrics().iter().filter(|m| !unbounded.contains(&m.name)) {
                let value = part.metric(metric.name).unwrap();
                let levels = || metric.levels(Edition::NEWEST).unwrap().iter();
                assert!(
                    levels().any(|l| *l.start() <= value) && levels().any(|l| value <= *l.end()),
                    "{part:?}"
                );
            }
        }
        let verdicts: Vec<usize> = chains.iter().filter_map(Chain::verdict).collect();
        let yes: usize = verdicts.iter().sum();
        assert!(verdicts.is_empty() || (18..=42).contains(&yes), "{names}: {yes}");
        let distinct: BTreeSet<u64> = chains.iter().map(|chain| chain.parts[0].digest()).collect();
        assert!(distinct.len() > 45, "{names}: {} distinct", distinct.len());
    }
}

#[test]
fn stored_parts_solve_alike_under_every_style() {
    let styles = all_conventions();
    for names in CHAINS {
        for (chain, conventions) in
            draws(names, Difficulty::Medium, 8).iter().zip(styles.iter().cycle())
        {
            let inputs: Vec<String> = chain.parts.iter().map(Instance::input).collect();
            let stored = chain.parts.iter().zip(&inputs).map(|(part, text)| (part.kind, &**text));
            let again = Chain::reread(&Vec::from_iter(stored), conventions).unwrap();
            for ((part, other), text) in chain.parts.iter().zip(&again.parts).zip(&inputs) {
                assert_eq!(part.metrics, other.metrics, "{part:?}");
                assert_eq!(solve(part.kind.name, text).unwrap().record(), part.record());
            }
            let blocks = [
                again.statement(conventions, &[]),
                again.solution(conventions),
                again.results(conventions),
            ];
            assert!(in_words(&blocks.concat()).contains("(b)"), "{names}");
        }
    }
}

#[test]
fn the_textbook_regex_goes_down_to_four_states() {
    let (chain, _) = read("thompson subset minimize regular-grammar", "(a|b)*abb");
    let sizes = [(0, "nfa_states"), (1, "dfa_states"), (2, "dfa_states"), (3, "productions")];
    assert_eq!(sizes.map(|(part, name)| chain.parts[part].metric(name).unwrap()), [11, 5, 4, 9]);
    let statement = in_words(&chain.statement(&style().conventions, &[]));
    assert!(
        statement.contains("the DFA of part (c)") && !statement.contains("A, B, D"),
        "{statement}"
    );
}

#[test]
fn a_word_passes_to_the_part_that_parses_it() {
    let text = "parola: id + id ( id )\nE -> E + T | T\nT -> id | id ( E )\n";
    let (chain, notes) = read("left-recursion left-factoring ll1", text);
    let answer = chain.parts[2].exercise.answer();
    assert_eq!((&answer["ll1"], &answer["accepted"]), (&true.into(), &true.into()));
    assert_eq!(notes, []);
}

#[test]
fn a_later_part_keeps_the_names_that_the_page_gave_the_subsets() {
    let is_numbered = |c: &Conventions| c.subset_names == crate::exercise::SubsetNames::Numbered;
    let conventions = all_conventions().into_iter().find(is_numbered).unwrap();
    let parts = [(kind("subset").unwrap(), "(a|b)*abb"), (kind("minimize").unwrap(), "")];
    let chain = Chain::reread(&parts, &conventions).unwrap();
    assert_eq!(chain.parts[1].exercise.answer()["classes"][0], serde_json::json!(["T0", "T2"]));
}

#[test]
fn a_key_refers_to_the_work_that_an_earlier_part_shows() {
    const TEXT: &str = "S -> A A\nA -> a A | b\n";
    let key = |parts: &[DrawRequest]| {
        let (chain, _) = Chain::read(parts, TEXT, &style().settings).unwrap();
        in_words(&chain.solution(&style().conventions))
    };
    for (names, work, times) in [
        ("lr0 slr1", "Found as", 1),
        ("lr1 lr0 lalr1", "Found as", 2),
        ("lalr1 lr1", "Found as", 1),
        ("first-follow ll1", "FOLLOW(S) = {$} and", 1),
    ] {
        let key = key(&requests(names));
        assert_eq!(key.matches(work).count(), times, "{key}");
        assert_eq!(key.matches("in part (a)").count(), 1, "{key}");
    }
    // Not to work that is left out, nor to work on another grammar.
    for (names, part, setting, value) in
        [("first-follow ll1", 0, "ask", "first"), ("lr0 slr1", 1, "start", "A")]
    {
        let mut parts = requests(names);
        parts[part].overrides.insert(setting.to_owned(), value.to_owned());
        assert!(!key(&parts).contains("in part (a)"), "{names}");
    }
}

#[test]
fn a_chain_that_makes_no_sense_is_refused_at_its_part() {
    for (names, place, reason) in [
        ("minimize subset", 1, "works on an NFA, but the parts before it have only a DFA"),
        ("thompson subset ll1", 2, "works on a grammar"),
        ("subset minimize minimize", 2, "nothing to do"),
        ("ll1 dominators", 1, "no other kind"),
    ] {
        let (index, error) = inputs(names).unwrap_err();
        assert!(index == place && error.message().contains(reason), "{names}: {error}");
    }
}
