mod draws;
mod evidence;

use super::*;
use crate::exercise::Difficulty;
use crate::exercise::grammars::sets::{mangled, short_words};
use crate::exercise::tests::{draws, everything, in_words, page, solve, solved_or_refused, style};
use crate::generate::languages::sets as drawn;
use crate::notation::languages::read_set;
use crate::testing::{Seed, check};
use crate::theory::languages::pumping::{Flaw, Split, flaw};
use evidence::check_evidence;
use quickcheck::TestResult;
use std::collections::BTreeSet;

fn set(text: &str) -> Set {
    read_set(Fragment::new(text)).unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn the_evidence_for_any_class_is_sound() {
    fn property(seed: Seed) -> TestResult {
        let stream = &mut seed.stream();
        let level = stream.below(3);
        let text = match stream.below(6) {
            0 => drawn::compared(stream, level),
            1 => drawn::either(stream, level),
            2 => drawn::edition1::tied(stream, level),
            3 => drawn::edition1::counted(stream, level),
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
        ("a^(m+2) b^n c^n", "lowers this number"),
    ] {
        let shown = page(&solve("pumping", text).unwrap());
        let line = Vec::from_iter(shown.split_whitespace()).join(" ");
        assert!(line.contains(words), "{shown}");
    }
}

#[test]
fn the_key_says_why_a_variable_has_few_values() {
    for (text, words) in [
        ("a^n b^m c^n : n <= 2", "Since n ≤ 2, the variable n has only finitely many values"),
        ("a^i b^j c^k : j = 2i; j < i+3", "From j = 2i and j < i + 3 it follows that i ≤ 2."),
        ("a^i b^j c^k : i < j; k > i; j <= 3", "From i < j and j ≤ 3 it follows that i ≤ 2."),
        ("{ s in {a,b}* | |s|_a > |s|_b; |s|_b <= 1 }", "one side is bounded"),
    ] {
        let shown = page(&solve("pumping", text).unwrap());
        assert!(shown.contains(words), "{shown}");
    }
    assert!(!page(&solve("pumping", "a^i b^j : i = j mod 2").unwrap()).contains("finitely"));
}

#[test]
fn a_long_run_is_written_as_a_power() {
    for (word, expected) in [
        ("aaaabb", "aaaabb"),
        ("aaaaab", "a^5 b"),
        ("aaaaaaaaaaaabbbbbbb", "a^12 b^7"),
        ("acacacacacbb", "(ac)^5 b^2"),
        ("abbaabbaabbaab", "a b^2 a^2 b^2 a^2 b^2 a^2 b"),
    ] {
        assert_eq!(in_words(&[Text::from(sets::word(word)).into()]), expected);
    }
    for instance in draws(&KIND, Difficulty::Medium, 60) {
        let blocks = everything(&instance, &style().conventions).into_iter();
        let blocks = blocks
            .flat_map(|block| if let Block::Result(inner) = block { inner } else { vec![block] });
        // A grammar is spelled out, as a student must write it.
        let blocks = Vec::from_iter(blocks.filter(|block| !matches!(block, Block::Aligned(_))));
        assert!(!sets::has_long_run(&in_words(&blocks)), "{instance:?}");
    }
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
