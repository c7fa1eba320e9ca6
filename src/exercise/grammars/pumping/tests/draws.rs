//! What the newest edition draws. A set is judged here only by the words that it has.

use super::evidence::check_evidence;
use super::set;
use crate::exercise::grammars::pumping::{CLASSES, FAMILIES, KIND};
use crate::exercise::grammars::sets::short_words;
use crate::exercise::tests::{draw_with, draws};
use crate::exercise::{Difficulty, DrawRequest, Instance};
use crate::generate::Stream;
use crate::notation::languages::{write_condition, write_set};
use crate::theory::languages::classify::classify;
use crate::theory::languages::{Assignment, Quantity, Relation, Set, Sum};

fn pinned(family: &str, difficulty: Difficulty, count: usize) -> Vec<Instance> {
    let overrides = [("family".to_owned(), family.to_owned())].into();
    let request = DrawRequest { overrides, ..DrawRequest::new(&KIND, Some(difficulty)) };
    let stream = &mut Stream::new(&[family, difficulty.name()]);
    (0..count).map(|_| draw_with(&request, stream).unwrap()).collect()
}

fn set_of(instance: &Instance) -> Set {
    set(instance.input().lines().last().unwrap())
}

/// The words of a set for all small values of its variables.
fn words(set: &Set) -> impl Iterator<Item = String> {
    let indices = set.indices();
    let strings = |letters: &[char]| match set.counted() {
        // Only how many of each letter there are matters.
        Some(_) => letters.iter().fold(vec![String::new()], |starts, letter| {
            let longer =
                |start: String| (0..7).map(move |n| start.clone() + &letter.to_string().repeat(n));
            starts.into_iter().flat_map(longer).collect()
        }),
        None => short_words(letters, 15).into_iter().map(String::from_iter).collect(),
    };
    let choices =
        Vec::from_iter(set.domains.iter().map(|domain| (domain, strings(&domain.letters))));
    let total =
        8usize.pow(indices.len() as u32) * choices.iter().map(|c| c.1.len()).product::<usize>();
    (0..total).filter_map(move |mut code| {
        let mut next = |bound: usize| {
            let choice = code % bound;
            code /= bound;
            choice
        };
        let mut values = Assignment::default();
        values.numbers.extend(indices.iter().map(|&index| (index, next(8) as i64)));
        for (domain, strings) in &choices {
            let string = &strings[next(strings.len())];
            values.strings.push((
                domain.name,
                Some(string.clone()).filter(|s| !domain.nonempty || !s.is_empty())?,
            ));
        }
        values.meets(&set.clauses).then(|| values.spell(&set.factors, 200)).flatten()
    })
}

/// Names a variable that can be fixed, or a condition that can be dropped, with no change to the words.
fn needless_part(set: &Set) -> Option<String> {
    let is_within = |larger: &Set, smaller: &Set| words(larger).all(|word| smaller.contains(&word));
    for value in 0..4 {
        let lengths = set.domains.iter().filter(|_| value == 0).map(|d| Quantity::Length(d.name));
        for variable in set.indices().into_iter().map(Quantity::Index).chain(lengths) {
            let mut fixed = set.clone();
            fixed.require(Sum::of(variable), Relation::Equal, value);
            if is_within(set, &fixed) {
                return Some(variable.name().into());
            }
        }
    }
    for clause in set.restrictions() {
        let mut dropped = set.clone();
        dropped.clauses.retain(|other| other != clause);
        if is_within(&dropped, set) {
            return Some(Vec::from_iter(clause.iter().map(write_condition)).join(" or "));
        }
        for alternative in clause.iter().filter(|_| clause.len() > 1) {
            let mut narrowed = dropped.clone();
            narrowed
                .clauses
                .push(clause.iter().filter(|one| *one != alternative).cloned().collect());
            if is_within(set, &narrowed) {
                return Some(write_condition(alternative));
            }
        }
    }
    None
}

#[test]
fn the_words_of_a_set_show_its_dummy_variable_or_tautology() {
    for (text, part) in [
        ("a^(i+n) b^(j+n) c^(2m)", Some("n")),
        ("a^(n^2+i) b^m", Some("n")),
        ("{ s t s^R | s, t in {a,b}* }", Some("s")),
        ("a^i b^j : i <= j or j <= 2i", Some("i <= j or j <= 2i")),
        ("a^i b^j : i < j or i < 2j", Some("i < j")),
        ("a^i b^j c^k : j = 2i; j <= i+2", None),
        ("{ s t s^R | s, t in {a,b}+ }", None),
    ] {
        assert_eq!(needless_part(&set(text)).as_deref(), part, "{text}");
    }
}

#[test]
fn a_drawn_set_has_a_right_key_and_no_dummy_variable_or_tautology() {
    let stream = &mut Stream::new(&["evidence"]);
    for (family, _) in FAMILIES {
        for instance in Difficulty::ALL.into_iter().flat_map(|level| pinned(family, level, 10)) {
            let set = set_of(&instance);
            let found = classify(&set).unwrap();
            check_evidence(stream, &set, &found);
            // Only a square that the key removes, from a set that is not regular, may be a dummy.
            let hides_square = !set.is_linear() && found.proof.is_some();
            let judged = found.simpler.filter(|_| hides_square).map_or(set, |simpler| simpler.1);
            assert_eq!(needless_part(&judged), None, "{}", write_set(&judged));
        }
    }
}

fn count_of(class: &str, instances: &[Instance]) -> usize {
    instances.iter().filter(|one| one.exercise.answer()["class"] == class).count()
}

#[test]
fn the_classes_are_about_equally_frequent_also_within_a_family() {
    let mixed = draws(&KIND, Difficulty::Medium, 240);
    for class in CLASSES {
        assert!((60..=100).contains(&count_of(class, &mixed)), "{class}");
    }
    for (family, _) in FAMILIES {
        let own = pinned(family, Difficulty::Medium, 60);
        assert!(own.iter().all(|one| one.input().starts_with(&format!("family: {family}\n"))));
        for class in CLASSES {
            let expected = match (family, class) {
                ("either", "neither") | ("growth", "regular") => 0..=0,
                ("either" | "growth", _) => 20..=40,
                _ => 11..=29,
            };
            assert!(expected.contains(&count_of(class, &own)), "{family}, {class}");
        }
    }
}

#[test]
fn a_misspelt_family_is_reported() {
    let overrides = [("family".to_owned(), "power".to_owned())].into();
    let request = DrawRequest { overrides, ..DrawRequest::new(&KIND, Some(Difficulty::Medium)) };
    let error = draw_with(&request, &mut Stream::new(&[])).unwrap_err();
    assert_eq!(error.hints(), ["did you mean `powers`?"]);
}
