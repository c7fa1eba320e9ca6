mod drawing;

use super::*;
use crate::diagnostic::Origin;
use crate::document::{Language, Sentences};
use crate::exercise::tests::{page, solve, solved_or_refused, style};
use crate::generate::translation::{FAMILIES, Family, Sort, word};
use crate::testing::{Seed, check, mangled};
use crate::theory::languages::short_words;
use std::collections::BTreeSet;

fn problem(text: &str) -> Problem {
    read(&Source::parse(text, KIND.settings).unwrap()).unwrap()
}

/// Any values of the parameters, worth setting or not. `fixed` is a name and its value.
fn any_of(family: &Family, fixed: Option<(&str, &str)>, stream: &mut Stream) -> Problem {
    let mut text = format!("family: {}\n", family.name);
    for parameter in family.parameters {
        let images = [parameter.default(), parameter.default(), "xy", "b", "ε"];
        let options = if parameter.sort == Sort::Image { &images } else { parameter.values };
        let own = fixed.filter(|fixed| fixed.0 == parameter.name);
        let value = own.map_or(*stream.pick(options), |fixed| fixed.1);
        text += &format!("{} = {value}\n", parameter.name);
    }
    problem(&text)
}

fn wild(stream: &mut Stream) -> Problem {
    let family = *stream.pick(&FAMILIES);
    any_of(family, None, stream)
}

/// For each value of each parameter, a translation that has it.
fn with_every_value(stream: &mut Stream) -> Vec<Problem> {
    let mut problems = Vec::new();
    for family in FAMILIES {
        for parameter in family.parameters {
            let fixed = parameter.values.iter().map(|&value| Some((parameter.name, value)));
            problems.extend(fixed.map(|fixed| any_of(family, fixed, stream)));
        }
    }
    problems
}

#[test]
fn transducer_scheme_and_definition_agree_on_all_short_words() {
    for problem in with_every_value(&mut Stream::new(&["short words"])) {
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
}

/// Long enough for two operators within parentheses, and for the deepest level of brackets.
#[test]
fn they_agree_on_longer_source_words_and_on_their_neighbours() {
    let stream = &mut Stream::new(&["long words"]);
    for problem in (0..2).flat_map(|_| with_every_value(stream)).collect::<Vec<_>>() {
        let (Problem { translation, scheme, transducer, .. }, input) = (&problem, problem.input());
        let alphabet = Vec::from_iter(scheme.source_alphabet());
        let long = Vec::from_iter((0..10).filter_map(|_| word(stream, scheme, 5..=18)));
        assert!(!long.is_empty(), "{input}");
        for word in long {
            assert!(problem.translate(&word).is_some(), "{input}{word}");
            let (u, v) = word.split_at(stream.below(word.len()));
            let (a, w) = (stream.pick(&alphabet), &v[1..]);
            for near in
                [word.clone(), format!("{u}{a}{v}"), format!("{u}{a}{w}"), format!("{u}{w}")]
            {
                let defined = Vec::from_iter(problem.translate(&near));
                assert_eq!(transducer.outputs(&near).unwrap(), defined, "{input}{near}");
                assert_eq!(scheme.outputs(&near).unwrap(), defined, "{input}{near}");
            }
        }
        // It must write one of several operators before it can read it.
        let guesses = translation.family.name == "polish"
            && ["infix-prefix", "infix-lisp", "infix-functional"]
                .contains(&&translation["direction"])
            && (translation["operators"] == *"both" || translation["conditional"] == *"yes");
        assert_eq!(transducer.conflict().is_some(), guesses, "{input}");
    }
}

#[test]
fn every_value_has_its_sentences_and_a_key_that_passes_the_check() {
    let (stream, conventions) = (&mut Stream::new(&["sentences"]), style().conventions);
    for problem in with_every_value(stream) {
        let source = word(stream, &problem.scheme, 1..=14).unwrap();
        let input = format!("word: {source}\n{}", problem.input());
        solved_or_refused(KIND.name, &input);
        let instance = solve(KIND.name, &input).unwrap();
        let report = instance.check(&instance.answer_text(&conventions), &conventions).unwrap();
        assert!(report.is_correct(), "{input}");
    }
}

#[test]
fn a_missing_rule_is_noticed_even_if_no_short_word_needs_it() {
    let Problem { scheme, transducer, .. } = problem(
        "family: polish\ndirection = functional-infix, conditional = yes, unary = yes, list = yes",
    );
    let (mut rules, mut moves) = (scheme.clone(), transducer.clone());
    rules.rules.retain(|rule| rule.body[0] != crate::theory::translation::Element::Read('?'));
    moves.moves.retain(|step| step.read != Some('?'));
    assert_eq!(rules.pairs(7), scheme.pairs(7));
    let verdicts = [
        judge::scheme(&text::write_scheme(&rules), &scheme),
        judge::transducer(&text::write_transducer(&moves), &scheme),
    ];
    for verdict in verdicts {
        assert!(verdict.unwrap().mistake.unwrap().word.unwrap().contains('?'));
    }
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
        ("transliteration\nsecond = double, filler = copy", "agbcbbaa", "xgyzxxyy"),
        ("mirror\nfirst = palindrome, second = both, postpone = yes", "abcaab", "xyzaabyxxyx"),
        ("repair\nstray = open, unclosed = ignore, text = mark", "dcdcac", "xbdebe"),
        ("deletion\nwhere = triple, mark = pairs", "daadadccc", "bbdxee"),
        ("counting\nsurplus = either, middle = cd", "accddbbb", "xccddytt"),
        ("sorting\ngroup = 2, leftover = round, third = reset", "bcbbab", "cxzyy"),
        ("infix\ntarget = calculator, unary = increment", "a+bi*a+b", "a+(b+(1)*(a))+(b)"),
        ("infix\noperators = equal, plus = right, target = separated", "a*b+a", "a;b;a+*"),
        ("infix\nparentheses = index, empty = yes, unary = sign", "v[-a+v[]]", "va-v0@+@"),
        ("polish\ndirection = functional-infix, conditional = yes", "?(a;+(a;b);b)", "(a?(a+b):b)"),
        (
            "polish\ndirection = infix-lisp, unary = increment, list = yes",
            "(ia*b);a",
            "(*(+a1)b);a",
        ),
    ] {
        let instance = solve(KIND.name, &format!("word: {word}\nfamily: {text}")).unwrap();
        assert_eq!(instance.exercise.answer()["output"], output, "{text}");
    }
}

#[test]
fn a_course_s_own_forms_are_read_and_translate_alike() {
    let problem = problem("family: repair\nempty = yes");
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
fn renaming_the_letters_keeps_the_digest() {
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

#[test]
fn the_examples_show_an_operator_that_no_short_word_has() {
    for direction in ["infix-functional", "functional-infix", "lisp-postfix"] {
        let choices = "conditional = yes, unary = increment, list = yes";
        let problem = problem(&format!("family: polish\ndirection = {direction}, {choices}"));
        let shown = String::from_iter(problem.examples().into_iter().map(|example| example.0));
        assert!(shown.contains('?'), "{shown}");
    }
}

#[test]
fn stack_symbols_are_named_in_the_language_of_the_page() {
    let instance = solve(KIND.name, "family: deletion\nwhere = odd\nword: aacc").unwrap();
    let blocks = instance.solution(&style().conventions);
    for (language, legend, stack) in [
        (Language::Italian, "D: una parentesi aperta a profondità dispari", "Z0 D P"),
        (Language::English, "O: an open bracket at an odd depth", "Z0 O E"),
    ] {
        let sentences = Sentences::load(&Default::default(), language).unwrap();
        let key = crate::render::terminal::blocks(&blocks, &sentences).unwrap();
        assert!(key.contains(legend) && key.contains(stack), "{key}");
    }
}

#[test]
fn only_a_word_of_letters_with_a_long_run_has_powers() {
    use crate::formula::math;
    let [a, b, c, ab] = ["a", "b", "c", "ab"].map(show::word);
    assert_eq!(show::with_powers("aaaaaaacbb", &[]), math!("{}^7 {} {}^2", &a, &c, &b));
    assert_eq!(show::with_powers("ababababc", &["ba", "ab"]), math!("({})^4 {}", &ab, &c));
    for plain in ["", "aaaabbbb", "ababab", "acacacac", "aaaaa++++"] {
        assert_eq!(show::with_powers(plain, &["ab"]), show::word(plain));
    }
}
