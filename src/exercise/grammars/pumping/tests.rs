//! Evidence is checked against the definition of each set, and each proof against every split.

use super::*;
use crate::exercise::grammars::sets::{mangled, short_words};
use crate::exercise::tests::{draw_with, draws, page, solve, solved_or_refused};
use crate::exercise::{Demand, Difficulty};
use crate::generate::languages::examples::mutated;
use crate::generate::languages::sets as drawn;
use crate::notation::Fragment;
use crate::notation::languages::read_set;
use crate::testing::{Seed, check};
use crate::theory::languages::Quantity;
use crate::theory::languages::proof::{Closure, Proof};
use crate::theory::languages::pumping::{Flaw, Split, flaw};
use crate::theory::net::Ebnf;
use crate::theory::regular::{Joint, Regex, run, thompson};
use quickcheck::TestResult;
use std::collections::BTreeSet;

fn set(text: &str) -> Set {
    read_set(Fragment::new(text)).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn accepts(automaton: &Automaton, word: &str) -> bool {
    let letter = |c: char| automaton.alphabet.iter().position(|name| name.starts_with(c));
    let letters: Option<Vec<usize>> = word.chars().map(letter).collect();
    letters.is_some_and(|letters| run(automaton, &letters).unwrap().is_accepted)
}

fn nfa(regex: &Regex) -> Automaton {
    thompson(regex, Joint::Merge, &BTreeSet::new()).nfa
}

/// All short words, then longer words of some sets and their near misses.
fn trial_words(stream: &mut Stream, sets: &[&Set]) -> BTreeSet<String> {
    let alphabet = Vec::from_iter(sets[0].alphabet());
    let mut words =
        BTreeSet::from_iter(short_words(&alphabet, 400).into_iter().map(String::from_iter));
    for set in sets {
        let loose = Set { clauses: Vec::new(), ..(*set).clone() };
        let found =
            BTreeSet::from_iter([members(stream, set, 120), members(stream, &loose, 30)].concat());
        for word in found {
            words.insert(String::from_iter(mutated(
                stream,
                &Vec::from_iter(word.chars()),
                &alphabet,
            )));
            words.insert(word);
        }
    }
    words
}

fn check_witness(witness: &Witness, set: &Set, words: &BTreeSet<String>) {
    let generates = |grammar: &crate::theory::grammar::Grammar| {
        let net = Ebnf::from(grammar).net().unwrap();
        move |word: &str| net.accepts(&Vec::from_iter(word.chars().map(String::from)))
    };
    let has: Box<dyn Fn(&str) -> bool> = match witness {
        Witness::Regex(regex) => {
            let nfa = nfa(regex);
            Box::new(move |word| accepts(&nfa, word))
        }
        Witness::Automaton(automaton) => Box::new(|word| accepts(automaton, word)),
        Witness::Grammar(model) => Box::new(generates(&model.grammar)),
        Witness::Intersection { free, regular } => {
            let generates = generates(&free.1.grammar);
            Box::new(move |word| accepts(&regular.1, word) && generates(word))
        }
    };
    for word in words {
        assert_eq!(has(word), set.contains(word), "{word} in {}", write_set(set));
    }
}

fn check_closure(proof: &Proof, set: &Set, words: &BTreeSet<String>) {
    let filter = if let Some(Closure::Intersection(regex)) = &proof.closure {
        Some(nfa(regex))
    } else {
        None
    };
    for word in words {
        let expected = match &proof.closure {
            None => set.contains(word),
            Some(Closure::Complement(frame)) => frame.contains(word) && !set.contains(word),
            Some(Closure::Intersection(_)) => {
                accepts(filter.as_ref().unwrap(), word) && set.contains(word)
            }
            Some(Closure::Erasure(letter)) => {
                let image = String::from_iter(word.matches(*letter));
                assert!(!set.contains(word) || proof.language.contains(&image), "{word}");
                continue;
            }
        };
        assert_eq!(proof.language.contains(word), expected, "{word} in {}", write_set(set));
    }
}

/// The length of the block with a label, as the key defines it.
fn measure(proof: &Proof, word: &str) -> Option<impl Fn(Quantity) -> i64 + use<>> {
    let runs = Vec::from_iter(word.as_bytes().chunk_by(|a, b| a == b).map(<[u8]>::len));
    let (is_by_place, word) = (proof.is_by_place(), word.to_owned());
    (!is_by_place || runs.len() == proof.word.len()).then_some(move |block: Quantity| {
        match is_by_place {
            true => runs[block.name() as usize - '1' as usize] as i64,
            false => word.matches(block.name()).count() as i64,
        }
    })
}

fn check_proof(proof: &Proof, words: &BTreeSet<String>) {
    let context = format!("{} in {}", write_factors(&proof.word), write_set(&proof.language));
    for case in proof.cases.iter().filter(|_| proof.idle.is_empty()) {
        let Case::Count { law, .. } = case else { continue };
        for word in words.iter().filter(|word| proof.language.contains(word)) {
            assert!(measure(proof, word).is_none_or(|of| law.holds(of)), "{word}: {context}");
        }
    }
    for (p, z) in (1..=3).filter_map(|p| Some((p, word_at(&proof.word, p)?))) {
        assert!(proof.language.contains(&z) && z.len() >= p, "{context}");
        let block =
            |(power, &label)| vec![label; word_at(std::slice::from_ref(power), p).unwrap().len()];
        let labels = Vec::from_iter(proof.word.iter().zip(&proof.labels).flat_map(block));
        for split in proof.lemma.splits(z.len(), p) {
            let [v, x] =
                [&split.v, &split.x].map(|part| BTreeSet::from_iter(&labels[part.clone()]));
            let applies = |case: &&Case| match case {
                Case::Gap => true,
                Case::Mixed => v.len() > 1 || x.len() > 1,
                Case::Count { touched, .. } => {
                    touched.iter().any(|all| BTreeSet::from_iter(all) == &v | &x)
                }
            };
            let case =
                proof.cases.iter().find(applies).unwrap_or_else(|| panic!("{split:?}: {context}"));
            let pumped = split.pumped(&z, case.exponent());
            assert!(!proof.language.contains(&pumped), "{pumped}: {context}");
            if let Case::Count { law, moved, still, exponent, .. } = case {
                let [before, after] = [&z, &pumped].map(|word| measure(proof, word).unwrap());
                assert_eq!(moved.value(&before), still.value(&before), "{context}");
                assert_eq!(still.value(&after), still.value(&before), "{context}");
                assert_eq!(moved.value(&after).cmp(&moved.value(&before)), exponent.cmp(&1));
                assert!(!law.holds(after), "{pumped}: {context}");
            }
        }
    }
}

fn check_evidence(stream: &mut Stream, set: &Set, found: &Classification) {
    let simpler = found.simpler.as_ref().map_or(set, |simpler| &simpler.1);
    let pumped = found.proof.as_ref().map(|proof| &proof.language);
    let words = trial_words(stream, &Vec::from_iter([set].into_iter().chain(pumped)));
    if found.simpler.is_some() {
        words.iter().for_each(|w| assert_eq!(simpler.contains(w), set.contains(w), "{w}: {set:?}"));
    }
    found.witness.iter().for_each(|witness| check_witness(witness, set, &words));
    if let Some(proof) = &found.proof {
        check_closure(proof, set, &words);
        check_proof(proof, &words);
    }
}

#[test]
fn the_evidence_for_any_class_is_sound() {
    fn property(seed: Seed) -> TestResult {
        let stream = &mut seed.stream();
        let level = stream.below(3);
        let text = match stream.below(6) {
            0 => drawn::compared(stream, level),
            1 => drawn::either(stream, level),
            2 => drawn::tied(stream, level),
            3 => drawn::counted(stream, level),
            4 => drawn::mirrored(stream, level, true),
            _ => drawn::growing(stream, level),
        };
        let Some(set) = sets::drafted(text) else { return TestResult::discard() };
        let Some(found) = classify(&set) else { return TestResult::discard() };
        check_evidence(stream, &set, &found);
        TestResult::passed()
    }
    check(250, property as fn(Seed) -> TestResult);
}

#[test]
fn textbook_languages_get_their_known_classes() {
    let known = [
        ("regular", "a^n b^m : n, m >= 1"),
        ("regular", "{ a^n b^n | n <= 3 }"),
        ("regular", "{ a^i b^j | i = j mod 3 }"),
        ("regular", "{ a^n a^n }"),
        ("regular", "{ w x w^R | w, x in {a,b}+ }"),
        ("regular", "{ w x w | w, x ∈ {0,1}* }"),
        ("regular", "{ w ∈ {a,b}* : |w|_a even and |w|_b odd }"),
        ("regular", "{ w in {a,b}* | |w|_a = |w|_b, |w|_b <= 2 }"),
        ("regular", "{ a^i b^j c^k | i <= j or j <= k or k <= i }"),
        ("regular", "{ a^n b^n | n > 2, n < 2 }"),
        ("context-free", "L = {0^n1^n | n ≥ 0}"),
        ("context-free", "a^k b^n c^{2n} : k, n > 0"),
        ("context-free", "a^n b^m c^(n+m)"),
        ("context-free", "a^n b^m a^n"),
        ("context-free", "{ a^i b^j | i != j }"),
        ("context-free", "{ a^i b^j | 2i = 3j }"),
        ("context-free", "{ a^i b^j | j <= i <= 2j }"),
        ("context-free", "{ a^i b^j c^k | i = j or j = k }"),
        ("context-free", "{ a^i b^j c^k | i ≠ j o j ≠ k }"),
        ("context-free", "{ a^i b^j c^k d^l | i + j = k + l }"),
        ("context-free", "{ w w^R | w in {a,b}* }"),
        ("context-free", "{ w in {a,b}* | |w|_a != |w|_b }"),
        ("neither", "{ a^n b^n c^n | n >= 1 }"),
        ("neither", "{ a^i b^j c^k | 0 <= i < j < k }"),
        ("neither", "a^n b^m c^n d^m"),
        ("neither", "a^n b^n a^n"),
        ("neither", "{ w w | w in {a,b}* }"),
        ("neither", "{ w # w | w in {0,1}+ }"),
        ("neither", "{ w w^R w | w in {a,b}* }"),
        ("neither", "{ w in {a,b,c}* | |w|_a = |w|_b = |w|_c }"),
        ("neither", "{ a^(n^2) }"),
        ("neither", "{ a^n b^(2^n) | n >= 1 }"),
    ];
    for (class, text) in known {
        let found = classify(&set(text)).unwrap_or_else(|| panic!("{text}"));
        assert_eq!(CLASSES[found.class() as usize], class, "{text}");
        check_evidence(&mut Stream::new(&[text]), &set(text), &found);
        solved_or_refused("pumping", text);
    }
}

#[test]
fn the_splits_are_all_that_the_lemmas_allow() {
    let (word, p) = ("abcdef", 3);
    let cuts = short_words(&Vec::from_iter(0..=word.len()), 3000);
    let cuts = cuts.iter().filter(|cuts| cuts.len() == 4 && cuts.is_sorted());
    let all = Vec::from_iter(cuts.map(|c| Split { v: c[0]..c[1], x: c[2]..c[3] }));
    for lemma in [Lemma::Regular, Lemma::ContextFree] {
        let is_allowed = |split: &&Split| match lemma {
            Lemma::Regular => split.v.end <= p && !split.v.is_empty() && split.x.is_empty(),
            Lemma::ContextFree => {
                split.x.end - split.v.start <= p && split.v.len() + split.x.len() > 0
            }
        };
        let expected =
            BTreeSet::from_iter(all.iter().filter(is_allowed).map(|s| s.pumped(word, 2)));
        assert_eq!(
            BTreeSet::from_iter(lemma.splits(6, p).iter().map(|s| s.pumped(word, 2))),
            expected
        );
    }
}

#[test]
fn a_proposed_word_is_judged() {
    let judge =
        |text, lemma, word| flaw(&set(text), lemma, &read_word_in_p(Fragment::new(word)).unwrap());
    assert_eq!(judge("a^i b^j : i <= j", Lemma::Regular, "a^p b^(3p)"), None);
    assert_eq!(judge("a^n b^n", Lemma::Regular, "a^p b^(p+1)"), Some((2, Flaw::Outside)));
    assert_eq!(
        judge("a^n b^n", Lemma::Regular, "a^2 b^2").map(|flaw| flaw.1),
        Some(Flaw::TooShort)
    );
    assert!(matches!(
        judge("a^i b^j : i > j", Lemma::Regular, "a^(3p) b^p"),
        Some((_, Flaw::Pumps(..)))
    ));
    let copies = "{ w w | w in {a,b}* }";
    assert_eq!(judge(copies, Lemma::ContextFree, "a^p b^p a^p b^p"), None);
    assert!(matches!(judge(copies, Lemma::ContextFree, "a^p b a^p b"), Some((3, Flaw::Pumps(..)))));
    for (word, remark) in
        [("a^p b a^p b", "does not serve"), ("a^p b^p a^p b^p", "was tried"), ("a", "not in")]
    {
        assert!(
            page(&solve("pumping", &format!("word: {word}\n{copies}")).unwrap()).contains(remark)
        );
    }
}

#[test]
fn a_word_must_serve_for_every_p_from_some_value_on() {
    let judge = |text, word| {
        flaw(&set(text), Lemma::Regular, &read_word_in_p(Fragment::new(word)).unwrap())
    };
    assert_eq!(judge("a^n b^n", "a^3 b^3"), Some((7, Flaw::TooShort)));
    assert_eq!(judge("a^n b^n : n >= 3", "a^p b^p"), None);
    assert_eq!(judge("a^n b^n", "a^p b^4"), Some((5, Flaw::Outside)));
    assert_eq!(judge("a^i b^j : i < j", "a^p b^12"), Some((12, Flaw::Outside)));
    assert!(matches!(judge("a^n b^n c^m", "a^3 b^3 c^p"), Some((7, Flaw::Pumps(..)))));
}

#[test]
fn a_proof_reads_in_one_way() {
    for (text, words) in [
        ("a^m c^(n^2)", "c^(n^2)"),
        ("{ w w | w in {a,b}* }", "L' is not context-free, so neither is L."),
        ("a^i b^j c^k : i <= j <= k", "raises N_a and leaves N_b as it is"),
    ] {
        let shown = page(&solve("pumping", text).unwrap());
        let line = Vec::from_iter(shown.split_whitespace()).join(" ");
        assert!(line.contains(words), "{shown}");
    }
}

#[test]
fn classes_are_about_equally_frequent_in_every_band_of_work_and_a_family_can_be_pinned() {
    let instances = draws(&KIND, Difficulty::Medium, 240);
    for class in CLASSES {
        let own =
            Vec::from_iter(instances.iter().filter(|one| one.exercise.answer()["class"] == class));
        assert!((55..=105).contains(&own.len()), "{class}: {}", own.len());
        assert!(
            own.iter().filter(|one| (21..=25).contains(&one.work())).count() > own.len() / 4,
            "{class}"
        );
    }
    for (family, class) in
        [("either", "context-free"), ("either", "regular"), ("copies", "neither")]
    {
        let own = Vec::from_iter(instances.iter().filter(|one| one.input().contains(family)));
        let count = own.iter().filter(|one| one.exercise.answer()["class"] == class).count();
        assert!(5 * count > own.len(), "{family}, {class}: {count} of {}", own.len());
    }
    let pinned = |name: &str| {
        let overrides = [("family".to_owned(), name.to_owned())].into();
        draw_with(
            &Demand { overrides, ..Demand::new(&KIND, Some(Difficulty::Medium)) },
            &mut Stream::new(&[name]),
        )
    };
    for (name, _) in FAMILIES {
        assert!(pinned(name).unwrap().input().starts_with(&format!("family: {name}\n")));
    }
    assert_eq!(pinned("power").unwrap_err().hints(), ["did you mean `powers`?"]);
}

#[test]
fn renaming_keeps_the_digest() {
    let digest = |text| solve("pumping", text).unwrap().digest();
    assert_eq!(digest("a^i b^j c^k : i = j, j < k"), digest("x^n 0^m a^l : l > m, m = n"));
    assert_ne!(digest("a^i b^j c^k : i = j, j < k"), digest("a^i b^j c^k : i = j, j > k"));
}

#[test]
fn a_bad_set_is_refused_with_its_cause() {
    for (text, cause) in [
        ("", "missing"),
        ("a^n b^(n-1)", "end of the exponent"),
        ("a^n : m > 1", "in no exponent"),
        ("w w^R", "not declared"),
        ("a^99999999999999999999", "not a number"),
        ("a^i b^j : j = i^2", "linear"),
        ("{ w w^R x | w, x in {a,b}+ }", "no proof"),
    ] {
        let error = solve("pumping", text).unwrap_err();
        assert!(error.message().contains(cause) && !error.hints().is_empty(), "{text}: {error}");
    }
}

#[test]
fn mangled_text_is_solved_or_refused() {
    let texts = Vec::from_iter(draws(&KIND, Difficulty::Medium, 24).iter().map(|one| one.input()));
    let stream = &mut Stream::new(&["mangled"]);
    for text in texts.iter().cycle().take(200) {
        solved_or_refused("pumping", &mangled(stream, text));
    }
}
