use super::*;
use crate::document::{self, Cell, Sentences};
use crate::exercise::DrawRequest;
use crate::exercise::tests::{draw_with, draws, in_words, page, solve, solved_or_refused, style};
use crate::notation::regular::Given;
use crate::render::terminal;
use crate::templates::Templates;
use crate::testing::{Seed, check};
use crate::theory::regular::{Automaton, run, to_automaton};

/// Conditions of every form, with no regard for redundancy.
fn wild(stream: &mut Stream) -> String {
    let alphabet = *stream.pick(&["01", "01", "012"]);
    let literal = |stream: &mut Stream| {
        let mut letters: Vec<char> = alphabet.chars().collect();
        let word: String = (0..stream.within(1..=3)).map(|_| *stream.pick(&letters)).collect();
        stream.shuffle(&mut letters);
        let (a, b, n) = (letters[0], letters[1], stream.within(1..=3));
        let of = if stream.chance(70) { format!("count {a}") } else { "length".to_owned() };
        let remainder = format!("mod {} = {}", n + 1, stream.below(n + 1));
        let forms = [
            format!("{of} {remainder}"),
            format!("value {remainder}"),
            format!("{of} {} {}", stream.pick(&["=", "<=", ">"]), n - 1),
            format!("contains {word}"),
            format!("{} {word}", stream.pick(&["starts", "is"])),
            format!("ends {word}"),
            format!("letter {}{n} = {a}", stream.pick(&["", "-"])),
            format!("every {a} {} {b}", stream.pick(&["followed by", "preceded by", "before"])),
        ];
        format!("{}{}", stream.pick(&["", "not "]), stream.pick(&forms))
    };
    let mut text = literal(stream);
    for _ in 0..stream.below(3) {
        let (not, connective) = (stream.pick(&["", "not"]), stream.pick(&["and", "or"]));
        text = format!("{not}({text}) {connective} {}", literal(stream));
    }
    let (sink, model) = (stream.pick(&["yes", "no"]), stream.pick(&MODELS));
    format!("alphabet: {alphabet}\nsink: {sink}\nmodel: {model}\n{text}\n")
}

fn problem(text: &str) -> Result<Problem> {
    read(&Source::parse(text, KIND.settings)?)
}

fn words(alphabet: &[char], longest: usize) -> Vec<String> {
    let (mut words, mut next) = (vec![String::new()], 0);
    while words[next].len() < longest {
        let stem = words[next].clone();
        words.extend(alphabet.iter().map(|letter| format!("{stem}{letter}")));
        next += 1;
    }
    words
}

fn accepts(nfa: &Automaton, word: &str) -> bool {
    let letter = |c: char| nfa.alphabet.iter().position(|name| name.starts_with(c));
    let letters: Option<Vec<usize>> = word.chars().map(letter).collect();
    letters.is_some_and(|letters| run(nfa, &letters).unwrap().is_accepted)
}

#[test]
fn the_dfa_agrees_with_the_definition_and_each_state_is_reached_by_just_the_words_it_stands_for() {
    fn property(seed: Seed) {
        let text = wild(&mut seed.stream());
        let Ok(Problem { language, design, .. }) = problem(&text) else { return };
        let (dfa, meanings) = (&design.dfa, design.meanings(&language));
        for word in words(&language.alphabet, if language.alphabet.len() == 2 { 9 } else { 6 }) {
            let mut letters = word.bytes().map(|digit| usize::from(digit - b'0'));
            let state = letters.try_fold(dfa.initial(), |state, letter| dfa.next(state, letter));
            let is_accepted = state.is_some_and(|state| dfa.accept.contains(&state));
            assert_eq!(is_accepted, language.contains(&word), "{text}{word}");
            for (own, cases) in meanings.iter().enumerate() {
                let fits = cases.iter().any(|case| case.iter().all(|fact| fact.holds(&word)));
                assert_eq!(fits, state == Some(own), "{text}{word}");
            }
        }
    }
    check(300, property as fn(Seed));
}

#[test]
fn the_typed_answer_of_each_model_reads_back_as_the_language() {
    fn property(seed: Seed) {
        let text = wild(&mut seed.stream());
        let Ok(problem) = problem(&text) else { return };
        let answer = crate::answer::write(&(DESIGN.fields)(&problem, &style().conventions));
        let nfa = match &problem.model {
            Model::Grammar(grammar) => to_automaton(grammar).unwrap().nfa,
            Model::Regex(elimination) if elimination.regex.length() > 80 => return,
            _ => {
                let source =
                    Source::parse(&answer, crate::exercise::automata::settings![]).unwrap();
                Given::read(&source).unwrap().automaton().clone()
            }
        };
        for word in words(&problem.language.alphabet, 7 - problem.language.alphabet.len()) {
            assert_eq!(accepts(&nfa, &word), problem.language.contains(&word), "{text}{word}");
        }
    }
    check(80, property as fn(Seed));
}

#[test]
fn conditions_mean_what_they_say() {
    for (condition, inside, outside) in [
        ("even 1 and odd length", "101", "11"),
        ("value mod 5 = 3", "1101", "1011"),
        ("count 0 < 2", "101", "100"),
        ("letter -3 = 1", "0100", "11"),
        ("not letter 2 = 1", "1", "01"),
        ("every 0 is followed by 1", "1011", "010"),
        ("every 0 preceded by 1", "1010", "01"),
        ("every 0 before 1", "0011", "0110"),
        ("starts with 1 or ends 1 and contains 00", "10", "01"),
        ("NOT (starts 1 or ends 1)\nlength>=2", "010", "0"),
    ] {
        let language = problem(&format!("alphabet: {{0, 1}}\n{condition}")).unwrap().language;
        assert!(language.contains(inside) && !language.contains(outside), "{condition}");
    }
}

#[test]
fn known_languages_have_their_known_sizes_and_odd_ones_are_remarked() {
    let solved = |text: &str| solve(KIND.name, &format!("alphabet: a b\n{text}")).unwrap();
    for (text, states) in [("letter -3 = a", 8), ("ends abb", 4), ("even a and even b", 4)] {
        assert_eq!(solved(text).metric("states"), Some(states), "{text}");
    }
    assert!(page(&solved("even a and odd a")).contains("is empty"));
    assert!(page(&solved("even a or odd a")).contains("Every string"));
    assert!(page(&solved("ends ab and contains a")).contains("is redundant"));
    assert_eq!(solved("even a and ends ab").digest(), solved("ends ba\neven b").digest());
}

/// The cells of the column that says what the states stand for.
fn meanings(problem: &Problem, sentences: &Sentences) -> Vec<String> {
    let cell = |row: &Vec<Cell>| {
        let text = terminal::blocks(&[row[1].text.clone().into()], sentences).unwrap();
        Vec::from_iter(text.split_whitespace()).join(" ")
    };
    solution::states(problem).rows.iter().map(cell).collect()
}

#[test]
fn what_a_state_stands_for_takes_at_most_120_characters_a_row() {
    let languages = [document::Language::Italian, document::Language::English];
    let languages = languages.map(|own| Sentences::load(&Templates::default(), own).unwrap());
    for instance in Difficulty::ALL.into_iter().flat_map(|level| draws(&KIND, level, 400)) {
        let problem = problem(&instance.input()).unwrap();
        for cell in languages.iter().flat_map(|sentences| meanings(&problem, sentences)) {
            assert!(cell.chars().count() <= 120, "{instance:?}{cell}");
        }
    }
}

#[test]
fn literals_that_share_a_phrase_keep_their_meaning() {
    let words = |cases: &[&str]| {
        let case = |text: &&str| {
            let language = problem(&format!("alphabet: 0 1\n{text}")).unwrap().language;
            language.condition.literals().into_iter().cloned().collect()
        };
        let lines = meaning::lines(&Vec::from_iter(cases.iter().map(case)));
        Vec::from_iter(lines.into_iter().map(|line| in_words(&[line.into()])))
    };
    for (case, expected) in [
        ("not value mod 3 = 0 and not value mod 3 = 2", "has value 1 modulo 3"),
        ("not length mod 4 = 1 and not length mod 4 = 3", "has length 0 or 2 modulo 4"),
        ("not value mod 5 = 4 and not value mod 5 = 1", "has value other than 1 or 4 modulo 5"),
        ("length mod 3 = 1 and value mod 3 = 2", "has length 1 modulo 3 and has value 2 modulo 3"),
        ("not ends 00 and ends 0 and not ends 110", "does not end with 00 or 110 and ends with 0"),
        ("contains 00 and contains 11", "contains 00 and contains 11"),
        ("count 0 < 3 and count 1 = 0", "has 0 at most 2 times and contains no 1"),
        ("not letter -3 = 0 and not ends 0", "has no 0 at place 1 or 3 from the end"),
        ("starts 1 and letter 3 = 1", "has 1 at places 1 and 3"),
        ("letter 2 = 1 and not letter 3 = 1", "has 1 at place 2 and has no 1 at place 3"),
        (
            "not ends 0 and not ends 11 and not letter -2 = 0",
            "does not end with 0 or 11 and has no 0 at place 2 from the end",
        ),
        ("not is 0 and not is 11", "is not 0 or 11"),
        ("not every 0 before 1", "has some 0 after some 1"),
    ] {
        assert_eq!(words(&[case]), [expected]);
    }
    assert_eq!(words(&["is 0", "is 11"]), ["is 0; or is 11"]);
    let long = words(&["starts 0 and ends 0", "starts 1 and ends 1"]);
    assert_eq!(long, ["begins with 0 and ends with 0", "or begins with 1 and ends with 1"]);
}

#[test]
fn what_is_remembered_is_worded_alike_for_a_condition_and_its_negation() {
    for (condition, fact) in [
        ("every a before b", "whether a has occurred after it"),
        ("every a followed by b", "some a immediately followed by a symbol other than b"),
        ("every a preceded by b", "some a not immediately preceded by b"),
    ] {
        for not in ["", "not"] {
            let page =
                page(&solve(KIND.name, &format!("alphabet: a b\n{not} {condition}")).unwrap());
            assert!(page.contains(fact) && !page.contains("broken"), "{page}");
        }
    }
}

#[test]
fn a_long_run_in_an_example_is_a_power_unless_it_is_of_digits() {
    for (word, shown) in [("abbbbbb", "a b^6"), ("aaaab", "aaaab"), ("", "ε"), ("100000", "100000")]
    {
        assert_eq!(wording::example(word).to_string(), shown);
    }
    assert!(page(&solve(KIND.name, "alphabet: a b\ncount a >= 7").unwrap()).contains("a^7"));
}

#[test]
fn a_set_family_is_drawn_with_no_redundant_condition() {
    for (name, family) in FAMILIES {
        let mut request = DrawRequest::new(&KIND, Some(Difficulty::Medium));
        let model = MODELS[family as usize % 3];
        request.overrides.extend([("family".into(), name.into()), ("model".into(), model.into())]);
        let drawn =
            problem(&draw_with(&request, &mut Stream::new(&[name])).unwrap().input()).unwrap();
        assert_eq!((drawn.family, drawn.model_name()), (family, model));
        assert!(drawn.design.redundant_literals(&drawn.language).is_empty());
    }
}

#[test]
fn faults_are_pointed_at() {
    for (text, place) in [
        ("family: sufix\nends a", "sufix"),
        ("family: suffix\nstarts a", "suffix"),
        ("contains abc", "abc"),
        ("count a mod 3 = 7", "7"),
        ("value mod 3 = 0", "value"),
        ("even a xor odd b", "xor"),
    ] {
        let text = format!("alphabet: a b\n{text}");
        let (error, start) = (solve(KIND.name, &text).unwrap_err(), text.find(place).unwrap());
        let origin = crate::diagnostic::Origin::Text(start..start + place.len());
        assert!(error.origin() == Some(&origin) && !error.hints().is_empty(), "{text}");
    }
}

#[test]
fn wild_and_mangled_text_is_solved_or_refused() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let mut text: Vec<char> = wild(stream).chars().collect();
        for _ in 0..stream.below(3) {
            let at = stream.below(text.len());
            text[at] = *stream.pick(&['(', ')', ' ', '9', '0', 'ε', '\n', '-', 'é']);
        }
        solved_or_refused(KIND.name, &String::from_iter(text));
    }
    check(250, property as fn(Seed));
}
