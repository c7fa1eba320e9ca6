use super::families::FAMILIES;
use super::*;
use crate::diagnostic::Origin;
use crate::exercise::tests::{draw_with, page, solve, solved_or_refused};
use crate::exercise::{Difficulty, DrawRequest};
use crate::testing::{Seed, check, mangled};
use crate::theory::languages::short_words;
use std::collections::BTreeSet;

/// Any values of the parameters, tidy or not.
fn wild(stream: &mut Stream) -> Problem {
    Problem::new(stream.pick(&FAMILIES).draw(stream)).unwrap()
}

#[test]
fn transducer_scheme_and_definition_agree_on_all_short_words() {
    fn property(seed: Seed) {
        let problem = wild(&mut seed.stream());
        let words = short_words(&problem.scheme.source_alphabet(), 12, 3200);
        let mut defined = BTreeSet::new();
        for word in &words {
            let output = problem.translate(word);
            let found = problem.transducer.outputs(word).unwrap();
            assert_eq!(found, Vec::from_iter(output.clone()), "{}{word}", problem.input());
            defined.extend(output.map(|output| (word.clone(), output)));
        }
        let pairs = problem.scheme.pairs(words[words.len() - 1].len()).unwrap();
        assert!(pairs == defined, "{}", problem.input());
    }
    check(100, property as fn(Seed));
}

/// Long enough for two operators within parentheses, and for the deepest level of brackets.
#[test]
fn they_agree_on_longer_source_words_and_on_their_neighbours() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let problem = wild(stream);
        let alphabet = Vec::from_iter(problem.scheme.source_alphabet());
        let longest =
            if matches!(problem.translation.family.name, "infix" | "polish") { 9 } else { 7 };
        let pairs = Vec::from_iter(problem.scheme.pairs(longest).unwrap());
        for (word, output) in (0..30).map(|_| stream.pick(&pairs)) {
            assert_eq!(problem.translate(word).as_ref(), Some(output), "{}", problem.input());
        }
        let long = Vec::from_iter(
            (0..10).filter_map(|_| generate::translation::word(stream, &problem.scheme, 7..=18)),
        );
        for word in long {
            assert!(problem.translate(&word).is_some(), "{}{word}", problem.input());
            let (u, v) = word.split_at(stream.below(word.len()));
            let a = stream.pick(&alphabet);
            for near in [word.clone(), format!("{u}{a}{v}"), format!("{u}{a}{}", &v[1..])] {
                let defined = Vec::from_iter(problem.translate(&near));
                assert_eq!(
                    problem.transducer.outputs(&near).unwrap(),
                    defined,
                    "{}{near}",
                    problem.input()
                );
            }
        }
        let guesses = ["infix-prefix", "both"].iter().all(|value| problem.input().contains(value));
        assert_eq!(problem.transducer.conflict().is_some(), guesses, "{}", problem.input());
    }
    check(200, property as fn(Seed));
}

#[test]
fn known_translations() {
    for (text, word, output) in [
        ("repair", "aacacc", "bbebee"),
        ("repair", "c a c ⊣", "bebe"),
        ("repair\nstray = delete, unclosed = close", "caac", "bbee"),
        ("infix\nparentheses = yes\ntimes = right", "a+b+(a+b)*a*b", "ab+ab+ab**+"),
        ("polish\ndirection = infix-prefix", "((a+b)*a)", "*+aba"),
        ("repair\ntext = drop", "dadcc", "bebe"),
        ("infix\nplus = none\nunary = minus", "-a*b+--a", "a-b*a--+"),
        ("infix\nunary = factorial\nparentheses = yes", "(a+b!)!*a", "ab!+!a*"),
        ("polish\ndirection = lisp-infix\nunary = zero", "(+-a(*ab))", "((0-a)+(a*b))"),
        ("mirror\nfirst = both\nsecond = drop", "aabcba", "aabyxxz"),
        ("deletion", "dadadcdc", "dbdde"),
        ("counting\nratio = 2", "aaabb", "xxxyzz"),
        ("sorting\ngroup = 2\nleftover = keep", "babab", "xxzby"),
        ("transliteration", "abcba", "xyzxy"),
    ] {
        let instance = solve(KIND.name, &format!("word: {word}\nfamily: {text}")).unwrap();
        assert_eq!(instance.exercise.answer()["output"], output, "{text}");
    }
}

#[test]
fn a_course_s_own_forms_are_read_and_translate_alike() {
    let problem = Problem::new(
        Translation::read(&Source::parse("family: repair\nempty = yes", KIND.settings).unwrap())
            .unwrap(),
    )
    .unwrap();
    let scheme = "S → a{b}AS | c{be}S\n | ⊣\nA -> a {b} A A | c {e}";
    assert_eq!(text::read_scheme(Fragment::new(scheme)).unwrap().pairs(8), problem.scheme.pairs(8));
    let moves = "δ(q, a, Z_0) = (q, b, Z0 A)\nδ(q,a,A)=(q,b,AA)\nq, c, A -> q, eps, {e}\n\
        δ(q, c, Z0) = (q, b e, Z0)\nq ⊣ Z → q";
    let transducer = text::read_transducer(Fragment::new(moves)).unwrap();
    for word in short_words(&problem.scheme.source_alphabet(), 8, 256) {
        assert_eq!(transducer.outputs(&word).unwrap(), Vec::from_iter(problem.translate(&word)));
    }
}

#[test]
fn endless_computations_and_translations_are_given_up() {
    let transducer = text::read_transducer(Fragment::new("p ε ε -> p A")).unwrap();
    assert!(transducer.computations("a").is_err());
    assert!(text::read_scheme(Fragment::new("S -> {x} S | a")).unwrap().pairs(1).is_err());
}

#[test]
fn answers_read_back_and_mangled_text_is_read_or_refused_with_a_hint() {
    const NOISE: &str = "{} =ε\nAé,2δ|";
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let problem = wild(stream);
        let (rules, moves) =
            (text::write_scheme(&problem.scheme), text::write_transducer(&problem.transducer));
        assert_eq!(text::write_scheme(&text::read_scheme(Fragment::new(&rules)).unwrap()), rules);
        assert_eq!(text::read_transducer(Fragment::new(&moves)).unwrap(), problem.transducer);
        let errors = [
            text::read_scheme(Fragment::new(&mangled(stream, &rules, NOISE))).err(),
            text::read_transducer(Fragment::new(&mangled(stream, &moves, NOISE))).err(),
        ];
        assert!(errors.iter().flatten().all(|e| e.origin().is_some() && !e.hints().is_empty()));
        let input = format!("word: {}\n{}", problem.examples()[1].0, problem.input());
        assert!(solve(KIND.name, &input).is_ok(), "{input}");
        solved_or_refused(KIND.name, &input);
        solved_or_refused(KIND.name, &mangled(stream, &input, NOISE));
    }
    check(250, property as fn(Seed));
}

#[test]
fn faults_are_pointed_at() {
    for (text, place) in [
        ("family: miror", "miror"),
        ("family: mirror\nfrist = copy", "frist"),
        ("family: counting\nratio = 7", "7"),
        ("family: repair\nopen = BEGIN", "BEGIN"),
        ("family: repair\nword: aac", "aac"),
        ("family: infix\nword: a+a*a+a\nplus = none", "a+a*a+a"),
    ] {
        let (error, start) = (solve(KIND.name, text).unwrap_err(), text.find(place).unwrap());
        assert_eq!(error.origin(), Some(&Origin::Text(start..start + place.len())), "{text}");
        assert!(!error.hints().is_empty());
    }
}

#[test]
fn a_set_family_is_drawn_and_renaming_keeps_the_digest() {
    for (family, level) in
        FAMILIES.iter().flat_map(|f| Difficulty::ALL[1..].iter().map(move |l| (f, l)))
    {
        let mut request = DrawRequest::new(&KIND, Some(*level));
        request.overrides.insert("family".into(), family.name.into());
        let drawn = draw_with(&request, &mut Stream::new(&[family.name])).unwrap();
        assert!(drawn.input().contains(&format!("family: {}", family.name)));
    }
    let digest =
        |text: &str| solve(KIND.name, &format!("family: repair\n{text}")).unwrap().digest();
    assert_eq!(digest("open = 0, close = 1"), digest(""));
    assert_ne!(digest("open = 0, close = 0"), digest(""));
}

#[test]
fn the_statement_fits_the_parameters() {
    let shown = |text| {
        Vec::from_iter(page(&solve("translation", text).unwrap()).split_whitespace()).join(" ")
    };
    let sorting = shown("family: sorting");
    assert!(sorting.contains("Δ = {x, y, z}") && !sorting.contains("rejects the"), "{sorting}");
    assert!(shown("family: sorting\ngroup = 3\nleftover = reject").contains("rejects the"));
    assert!(shown("family: transliteration\na = ε").contains("and deleting each a of u."));
    assert!(shown("family: counting\nratio = 3").contains("the first of the b"));
}
