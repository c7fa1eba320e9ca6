use crate::exercise::Conventions;
use crate::exercise::tests::page;
use crate::exercise::tests::{solve, style};
use serde_json::json;

#[test]
fn first_of_a_string_goes_on_only_past_nullable_symbols() {
    let instance =
        solve("first-follow", "strings: A B, B A c, c A\nS -> ABc\nA -> a|ε\nB -> b|ε").unwrap();
    let expected = json!({"A B": ["a", "b"], "B A c": ["a", "b", "c"], "c A": ["c"]});
    assert_eq!(instance.exercise.answer()["first_of_strings"], expected);
    assert!(
        instance
            .answer_text(&crate::exercise::tests::style().conventions)
            .contains("first(A B): {a, b, ε}\nfirst(B A c): {a, b, c}")
    );
}

#[test]
fn a_final_dollar_is_the_end_of_the_input() {
    let answer = solve("first-follow", "Z -> S $\nS -> S a | b").unwrap().exercise.answer();
    assert_eq!(answer["follow"], json!({"Z": ["$"], "S": ["$", "a"]}));
}

#[test]
fn the_end_marker_is_the_course_s_unless_the_grammar_uses_it() {
    let conventions = Conventions { end_marker: '⊣', ..style().conventions };
    let statement = |text| format!("{:?}", solve("lr0", text).unwrap().statement(&conventions));
    assert!(statement("S -> a").contains('⊣') && !statement("S -> a").contains('$'));
    assert!(statement("S -> a ⊣").contains('$'));
}

#[test]
fn states_are_found_by_the_start_symbol_then_nonterminals_then_terminals() {
    let answer = solve("lr0", "start: S\nA -> b\nS -> A | a").unwrap().exercise.answer();
    assert_eq!(answer["goto"], json!([[0, "S", 1], [0, "A", 2], [0, "a", 3], [0, "b", 4]]));
}

#[test]
fn each_conflict_is_told_with_its_kind() {
    let cases = [
        ("S -> S a | b", 0, "The grammar is LR(0)."),
        ("S -> S a | b | b c", 1, "In I1 acceptance does not conflict with shifting"),
        ("S -> a S | a", 1, "In I2, on a: a shift/reduce conflict"),
        ("S -> A | B\nA -> a\nB -> a", 2, "on a and $: a reduce/reduce conflict"),
        ("S -> A a | b\nA -> S", 1, "on $: a reduce/reduce conflict between acceptance"),
        ("S -> A | B | a a\nA -> a\nB -> a", 2, "on a: shift/reduce and reduce/reduce"),
    ];
    for (text, cells, sentence) in cases {
        let instance = solve("lr0", text).unwrap();
        assert_eq!(instance.exercise.answer()["conflict_cells"], cells, "{text}");
        assert!(page(&instance).contains(sentence), "{text}");
    }
}
