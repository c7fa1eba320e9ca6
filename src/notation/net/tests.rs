use super::*;
use crate::diagnostic::Origin;
use crate::generate::net::wild;
use crate::testing::{Seed, check};

/// The canonical text, and the notes.
fn canonical(text: &str) -> Result<(String, Vec<String>)> {
    let source = Source::parse(text, &["terminals", "start"])?;
    let written = Given::read_for_lookahead(&source)?.write(&[]);
    Ok((written, source.into_notes().iter().map(|note| note.message().to_owned()).collect()))
}

#[test]
fn everyday_grammars_are_read() {
    for (text, expected) in [
        ("A → (aA*A | B)b\nB → a^+ | c?", "A -> ( a A * A | B ) b\nB -> a + | c ?"),
        ("S -> a [S b] c⁺ d^{*}", "S -> a ( S b ) ? c + d *"),
        ("E -> T ('+' T)*\nT -> '(' E ')' | id", "E -> T ( \"+\" T ) *\nT -> \"(\" E \")\" | id"),
        ("terminals: ( ) + id\nE -> E + id | ( E )", "E -> E \"+\" id | \"(\" E \")\""),
        ("terminals: ( ) a\nS -> \"(\" (a | S)* \")\"", "S -> \"(\" ( a | S ) * \")\""),
        (
            "list = item { \",\" item } ;\nitem = \"x\" ;",
            "list -> item ( \",\" item ) *\nitem -> x",
        ),
        ("<l> ::= <i> (, <i>)*\n<i> ::= id", "l -> i ( \",\" i ) *\ni -> id"),
        ("start: A\nS -> a\nA -> S (b | ε)\nS -> a** |", "A -> S ( b | ε )\nS -> a | a * | ε"),
        ("S -> A $\nA -> a B", "S -> A\nA -> a B\nB -> ∅"),
    ] {
        let (written, _) = canonical(text).unwrap();
        assert_eq!(written.split_once('\n').unwrap().1.trim_end(), expected);
    }
}

#[test]
fn signs_that_may_be_terminals_get_a_note() {
    for (text, note) in [
        ("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id", "`+ * ( )`: read as terminals"),
        ("E -> E+T | T\nT -> (E) | a", "`+ ( )`: read as terminals"),
        ("S -> S S + | S S * | a", "`+ *`: read as terminals"),
        ("S -> +SS | a", "`+`: read as terminals"),
        ("S -> ( S ) S | [ S ] S | ε", "`( ) [ ]`: read as terminals"),
        ("S -> ( a S * S | b ) c", "`*`: read as EBNF"),
        ("S -> A* B\nA -> a\nB -> b", "`*`: read as EBNF"),
        ("S -> a b +", "`+`: read as EBNF"),
        ("S -> a B", "`B` has no rule"),
    ] {
        let (written, notes) = canonical(text).unwrap();
        assert!(notes[0].starts_with(note), "{text}: {notes:?}");
        assert_eq!(written.contains('"'), note.ends_with("terminals"), "{written}");
    }
    assert_eq!(canonical("S -> (a S)* b+ (a | c)").unwrap().1, [""; 0]);
}

#[test]
fn everyday_nets_are_read() {
    let expected =
        "machine S\nstart: 0\naccept: 2\n0 a 1\n1 A 2\nmachine A\nstart: 0\naccept: 0\n0 b 1\n";
    for text in [
        "Macchina S:\niniziale: 0S\nfinali: 2S\n0S a 1S\n1S A 2S\n\nmacchina A\nstart: 0_A\nfinali: 0_A\n0_A -b-> 1_A",
        "assioma: S\nmachine M_A\nstart: 0\naccept: 0\n0 b 1\nmachine M_S\nstart: 0\naccept: 2\n1 A 2\n0 a 1",
    ] {
        assert_eq!(canonical(text).unwrap(), (expected.to_owned(), vec![]));
    }
    let (written, notes) = canonical("machine S\nstart: 0\naccept: 0\n0 a 0").unwrap();
    assert!(written.ends_with("accept: 0 0'\n0 a 0'\n0' a 0'\n") && notes.len() == 1, "{written}");
}

#[test]
fn a_fault_is_pointed_at_with_a_hint() {
    for (text, place) in [
        ("S -> a ( b | c", "("),
        ("S -> ( a ]", "]"),
        ("S -> a | * b", "*"),
        ("S -> a $ b", "$"),
        ("S -> a^2 S | b", "a^2"),
        ("machine S\naccept: 1\n0 a 1", "S"),
        ("machine S\nstart: 0\naccept: 1\n0 a 1\n0 a 2", "0 a 2"),
        ("machine S\nstart: 0\naccept: 1\n0 ε 1", "0 ε 1"),
        ("0 b 1\nmachine S\nstart: 0\naccept: 1\n0 a 1", "0 b 1"),
        ("terminals: a\nmachine S\nstart: 0\naccept: 1\n0 b 1", "0 b 1"),
        ("machine S\nstart: 0\naccept: 0\nmachine S\nstart: 0", "S"),
    ] {
        let error = canonical(text).unwrap_err();
        let Some(Origin::Text(range)) = error.origin() else { panic!("{text}: {error}") };
        assert!(&text[range.clone()] == place && !error.hints().is_empty(), "{text}: {error}");
    }
    assert!(canonical(&format!("S -> {}a", "( ".repeat(5_000))).is_err());
}

#[test]
fn canonical_text_reads_back_with_no_note() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let mut names = ["a", "id", "(", "*", "[", "}", "|", "++", "⊣", "0", "X", ";", ","];
        stream.shuffle(&mut names);
        let grammar = wild::over(stream, &names[..3]);
        assert_eq!(parse_ebnf(&write_ebnf(&grammar)).unwrap().net(), grammar.net());
        for text in [write_ebnf(&grammar), write_net(&grammar.net().unwrap(), &[])] {
            assert_eq!(canonical(&text).unwrap(), (text, vec![]));
        }
    }
    check(300, property as fn(Seed));
}
