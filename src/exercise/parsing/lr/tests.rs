use crate::exercise::LetterCase;
use crate::exercise::tests::{all_conventions, solve};
use crate::exercise::tests::{page, solved_or_refused};
use crate::generate::grammar::wild;
use crate::notation::grammar::{write_string, write_with};
use crate::testing::{Seed, check};
use crate::theory::grammar::{Body, Symbol};
use serde_json::{Value, json};

const MERGING: &str = "S -> x P u | y Q u | x Q v | y P v\nP -> z\nQ -> z\n";
const POINTERS: &str = "S -> L = R | R\nL -> * R | id\nR -> L\n";

fn answer(kind: &str, text: &str) -> Value {
    solve(kind, text).unwrap().exercise.answer()
}

#[test]
fn a_word_is_parsed_only_by_a_table_without_conflicts() {
    let text = "word: abbcde\nS -> aABe\nA -> Abc | b\nB -> d";
    let parsed = answer("slr1", text);
    assert_eq!((&parsed["states"], &parsed["accepted"]), (&json!(10), &json!(true)));
    assert_eq!(parsed["reductions"], json!(["A -> b", "A -> A b c", "B -> d", "S -> a A B e"]));
    let text = format!("word: id = id\n{POINTERS}");
    assert_eq!(answer("slr1", &text).get("accepted"), None);
    assert_eq!(answer("lalr1", &text)["accepted"], true);
}

#[test]
fn a_terminal_called_epsilon_is_told_from_the_empty_word() {
    let reductions =
        |word| answer("slr1", &format!("word: {word}\nS -> \"ε\" | ε"))["reductions"].clone();
    assert_eq!(["\"ε\"", "ε"].map(reductions), [json!(["S -> \"ε\""]), json!(["S -> ε"])]);
}

#[test]
fn merging_states_can_make_a_conflict() {
    let text = format!("path: x z\n{MERGING}");
    let (merged, both) = (answer("lalr1", &text), ["reduce P -> z", "reduce Q -> z"]);
    assert_eq!(merged["conflict_cells"], 2);
    assert_eq!(merged["actions_at_path"], json!({"u": both, "v": both}));
    assert_eq!(answer("lr1", &text)["actions_at_path"], json!({"u": [both[0]], "v": [both[1]]}));
    assert_eq!(solve("lalr1", &text).unwrap().metric("merge_conflict"), Some(1));
}

#[test]
fn a_key_says_what_is_special() {
    let cases = [
        ("lalr1", POINTERS, "The grammar is not SLR(1)"),
        ("lr1", MERGING, "The grammar is not LALR(1): merging"),
        ("lalr1", MERGING, "come from the merging"),
        ("lalr1", "S -> a", "nothing to merge"),
        ("lr1", "S -> A B | a\nA -> b\nB -> B c", "no lookahead"),
        ("lr0", "word: ε\nS -> A S\nA -> ε", "for ever"),
        ("slr1", "word: a a\nS -> a b", "The word is rejected"),
    ];
    for (kind, text, sentence) in cases {
        assert!(page(&solve(kind, text).unwrap()).contains(sentence), "{kind} {text}");
    }
}

#[test]
fn a_path_that_leads_nowhere_is_refused_with_the_ways_on() {
    let error = solve("lr1", "path: a c\nS -> a S | b c").unwrap_err();
    assert!(error.message().contains("after `a` has no transition on `c`"), "{error}");
    assert_eq!(error.hints(), ["its transitions are on `S a b`"]);
}

#[test]
fn a_probe_answers_its_question_about_one_state() {
    let typed = |kind, question, path| {
        let text = format!("ask: probe\nquestion: {question}\npath: {path}\n{POINTERS}");
        solve(kind, &text).unwrap().answer_text(&crate::exercise::tests::style().conventions)
    };
    assert_eq!(typed("slr1", "conflicts", "L"), "conflict: yes\naction(=): shift; reduce R -> L\n");
    assert_eq!(typed("lalr1", "conflicts", "L"), "conflict: no\n");
    assert_eq!(typed("lr1", "items", "L = id"), "L -> id •, {$}\n");
    assert_eq!(typed("lalr1", "items", "L = id"), "L -> id •, {=, $}\n");
    assert_eq!(typed("lalr1", "reductions", "L"), "reduces: yes\naction($): reduce R -> L\n");
    let chosen = solve("slr1", &format!("ask: probe\n{POINTERS}")).unwrap().exercise.input();
    assert!(chosen.contains("question: conflicts\npath: L\n"), "{chosen}");
}

#[test]
fn cells_and_sets_are_written_as_the_course_does() {
    let exercise = solve("slr1", "word: a\nS -> a").unwrap();
    for conventions in all_conventions() {
        let key = format!("{:?}", exercise.solution(&conventions));
        let is_upper = conventions.lr_cells == LetterCase::Upper;
        assert_eq!(
            ["S2", "R1", "ACC", "G1"].map(|c| key.contains(&format!("{c:?}"))),
            [is_upper; 4]
        );
        assert_eq!(["s2", "r1"].map(|c| key.contains(&format!("{c:?}"))), [!is_upper; 2]);
        assert_eq!(key.contains("FOLLOW"), conventions.set_names == LetterCase::Upper);
    }
}

#[test]
fn any_grammar_word_and_path_is_refused_or_solved_shown_and_written_back() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let grammar = wild::draw(stream);
        let terminals: Body = grammar.terminals().map(Symbol::from).collect();
        let symbols = [terminals.clone(), grammar.nonterminals().map(Symbol::from).collect()];
        let mut settings = Vec::new();
        for (key, pool, most) in [("word", terminals, 4), ("path", symbols.concat(), 2)] {
            let length = stream.within(0..=most).min(4 * pool.len());
            let string: Body = (0..length).map(|_| *stream.pick(&pool)).collect();
            settings.extend(stream.chance(70).then(|| (key, write_string(&grammar, &string))));
        }
        if stream.chance(50) {
            let question = stream.pick(&super::probe::Asked::ALL).0;
            settings.extend([("ask", "probe".to_owned()), ("question", question.to_owned())]);
        }
        let (kind, text) = (*stream.pick(&super::NAMES), write_with(&grammar, &settings));
        solved_or_refused(kind, &text);
    }
    check(400, property as fn(Seed));
}
