use super::*;
use crate::diagnostic::{Origin, Result};
use crate::generate::grammar::wild;
use crate::notation::Source;
use crate::testing::{Seed, check};
use crate::theory::grammar::{Body, Grammar};

const KEYS: &[&str] = &["terminals", "start", "order", "strings"];

/// The grammar, and how many notes its reading gave.
fn read_for(text: &str, purpose: Purpose) -> Result<(Grammar, usize)> {
    let source = Source::parse(text, KEYS)?;
    let grammar = read(&source, purpose)?;
    read_order(&source, &grammar)?;
    read_strings(&source, &grammar)?;
    Ok((grammar, source.into_notes().len()))
}

/// Each text must give the rules beside it, which are separated by ` / `.
fn assert_read(purpose: Purpose, cases: &[(&str, &str)]) {
    let mut wrong = Vec::new();
    for (text, expected) in cases {
        let read = read_for(text, purpose).map(|(grammar, _)| write(&grammar));
        let rules = read.map(|text| text.lines().skip(1).collect::<Vec<_>>().join(" / "));
        if rules.as_deref() != Ok(expected) {
            wrong.push(format!("{text:?} gives {rules:?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn every_spelling_of_the_signs_is_read() {
    let texts = [
        "S → a S' ∣ ϵ\nS' ::= b",
        "S => a S’ ∪ λ\nS′ => b",
        "S \\to a S' \\mid \\varepsilon\nS' \\rightarrow b",
        "S &\\rightarrow aS'|\\epsilon \\\\\nS' &\\rightarrow b",
        "$S \\to a\\,S' \\mid \\lambda$\n$S' \\to \\text{b}$",
        "S -> a S' | eps;\nS' -> b;",
        "S -> a S' | epsilon ;\nS' -> b",
        "S -> a S' |\nS' -> b",
        "S -> a S'\nS' -> b\nS ->",
        "S -> a S'\n  | ε\n  ;\nS' -> b\n  ;",
        "S -> a S' |\n  ε\nS' ->\n  b",
        "S -> a S'\n  -> ε\nS' -> b",
        "S->aS'|ε; S'->b",
        "G:\nS -> aS' | ε\nS' -> b",
        "S → aS' | ε,   S' → b",
        "1. S -> a S'\n2) S -> ε\n(3) S' -> b",
        "S := 'a' S' | %empty ;\nS' := \"b\" ;",
        "<S> ::= a <S'> | \"\"\n<S'> ::= b",
        "𝑆 → 𝑎𝑆′ | 𝜀\n𝑆′ → 𝑏",
        "terminali: {a, b}\nassioma: S\nS -> aS' | ε\nS' -> b;",
    ];
    assert_read(Purpose::Rewriting, &texts.map(|text| (text, "S -> a S' | ε / S' -> b")));
}

#[test]
fn terminals_are_told_apart_without_a_list() {
    assert_read(
        Purpose::Rewriting,
        &[
            ("A -> Ac|Aad|bd", "A -> A c | A a d | b d"),
            ("F -> (E)|id", "F -> ( E ) | id"),
            ("S -> if E then SS' fi | skip", "S -> if E then S S' fi | skip / S' -> ∅"),
            ("E->E+T|T\nT->T*F|F\nF->(E)|id", "E -> E + T | T / T -> T * F | F / F -> ( E ) | id"),
            ("S -> iEtS | iEtSeS | a\nE -> b", "S -> i E t S | i E t S e S | a / E -> b"),
            ("S -> ifEthenS | other\nE -> b", "S -> if E then S | other / E -> b"),
            ("S -> 0S1 | 01", "S -> 0 S 1 | 0 1"),
            ("S -> a S b | ab", "S -> a S b | a b"),
            ("S -> pSq | rs", "S -> p S q | r s"),
            ("S -> iSd | id", "S -> i S d | i d"),
            ("S -> Add | a\nA -> a", "S -> A d d | a / A -> a"),
            ("S -> SS+ | SS* | a", "S -> S S + | S S * | a"),
            ("S -> (S)S | () | <S>", "S -> ( S ) S | ( ) | < S >"),
            ("S -> foo S | bar", "S -> foo S | bar"),
            ("S -> id:=E\nE -> E<=E | num", "S -> id := E / E -> E <= E | num"),
            ("B -> B || B | B && B | t", "B -> B \"||\" B | B && B | t"),
            ("Expr -> Expr+Term | Term\nTerm -> id", "Expr -> Expr + Term | Term / Term -> id"),
            (
                "expr -> expr PLUS t | t\nt -> NUM | true",
                "expr -> expr PLUS t | t / t -> NUM | true",
            ),
            ("S -> IF E THEN S | ID\nE -> Num", "S -> IF E THEN S | ID / E -> Num"),
            ("A1 -> aA2A1 | b\nA2 -> A₁c", "A1 -> a A2 A1 | b / A2 -> A1 c"),
            ("T -> λx.T | x", "T -> \"λ\" x . T | x"),
            ("E -> E'+'T | T\nT -> '(' E ')'", "E -> E + T | T / T -> ( E )"),
            ("S -> id = E ;\nE -> id", "S -> id = E \";\" / E -> id"),
            ("S -> id ; | print id ;", "S -> id \";\" | print id \";\""),
            ("L -> L ; S | S ;\nS -> a ;", "L -> L \";\" S | S / S -> a"),
            ("S -> a#S | b$", "S -> a \"#\" S | b $"),
            ("<if stmt> ::= if <e><if stmt>\n<e> ::= x", "if_stmt -> if e if_stmt / e -> x"),
            ("<id> ::= id | <id> . id", "id' -> id | id' . id"),
        ],
    );
}

#[test]
fn a_list_of_terminals_settles_every_doubt() {
    assert_read(
        Purpose::Rewriting,
        &[
            ("terminals: i d\nF -> id", "F -> i d"),
            ("terminals: bd a\nA -> Aabd|bd", "A -> A a bd | bd"),
            ("terminals: eps a\nS -> eps a | ε", "S -> \"eps\" a | ε"),
            ("terminals: \"eps\"\nS -> \"eps\" S | eps", "S -> \"eps\" S | ε"),
            ("terminals: -> int\nT -> T -> T | int", "T -> T \"->\" T | int"),
            ("terminals: || a\nS -> S||a | a", "S -> S \"||\" a | a"),
            ("terminals: ∪ a\nR -> R ∪ R | a", "R -> R \"∪\" R | a"),
            ("terminals: ; a\nS -> a ;", "S -> a \";\""),
            ("terminals: ( ) , a\nS -> (S,a) | B", "S -> ( S , a ) | B"),
            ("terminals: a\nstart: A\nS -> a\nA -> aSB", "start: A / S -> a / A -> a S B"),
        ],
    );
}

#[test]
fn a_doubt_gives_a_note_and_a_plain_text_gives_none() {
    let notes = |text| read_for(text, Purpose::Rewriting).unwrap().1;
    for doubtful in ["A -> Ac|Aad|bd", "F -> (F)|id", "S -> a B", "S -> a | a", "S -> a (b | c)"] {
        assert!(notes(doubtful) > 0, "{doubtful}");
    }
    for plain in ["S -> aSb | c", "E -> E + id | id", "terminals: a d\nA -> Aad | d"] {
        assert_eq!(notes(plain), 0, "{plain}");
    }
}

#[test]
fn slashes_colons_and_other_habits_are_understood() {
    assert_read(
        Purpose::Rewriting,
        &[
            ("S -> aS / b", "S -> a S | b"),
            ("C -> bC/ε\nC -> c", "C -> b C | ε | c"),
            ("E -> E / T\nT -> a", "E -> E / T / T -> a"),
            ("E -> a / E\nE -> a", "E -> a / E | a"),
            ("terminals: / a b\nS -> a / b", "S -> a / b"),
            ("S -> aS | ∈\nA -> Λ", "S -> a S | ε / A -> ε"),
            ("S -> aSb | ab // commento", "S -> a S b | a b"),
            ("E -> E // a | a", "E -> E \"//\" a | a"),
            ("S -> NP v\nNP -> Det N", "S -> NP v / NP -> Det N / Det -> ∅"),
            (
                "expr : expr '+' term\n | term\n ;\nterm : NUM ;",
                "expr -> expr + term | term / term -> NUM",
            ),
        ],
    );
}

#[test]
fn a_doubt_about_the_empty_word_gets_a_note() {
    let cases = ["^", "€", "#", "empty", "<empty>"].map(|sign| (sign, "write ε"));
    for (last, note) in cases.into_iter().chain([("a ε", "dropped"), ("aε", "dropped")]) {
        let text = format!("S -> a S | {last}");
        let source = Source::parse(&text, KEYS).unwrap();
        read(&source, Purpose::Rewriting).unwrap();
        assert!(source.into_notes().iter().any(|n| n.message().contains(note)), "{text}");
    }
}

#[test]
fn an_augmented_grammar_loses_its_added_rule() {
    let texts = ["S' -> S\nS -> a", "S' -> S $\nS -> a", "terminals: a $\nS -> a$", "S -> a"];
    assert_read(Purpose::Lr, &texts.map(|text| (text, "S -> a")));
    assert_read(
        Purpose::Lr,
        &[
            ("S' -> S\nS -> a S'", "S' -> S / S -> a S'"),
            ("S -> A ⊣\nA -> a", "S -> A ⊣ / A -> a"),
            ("S' -> S\nA -> a\nS -> A", "start: S / A -> a / S -> A"),
        ],
    );
    assert_read(Purpose::Lookahead, &[("S' -> S $\nS -> a", "S' -> S $ / S -> a")]);
}

#[test]
fn orders_and_strings_are_read_with_or_without_spaces() {
    let rules = "S -> A , B\nA -> a\nB -> id";
    for order in ["B S A", "B, S, A", "B < S < A", "BSA", "{B,S}", "<B> <S> <A>"] {
        let text = format!("order: {order}\nstrings: AB,Bid, a \",\" S, eps\n{rules}");
        let source = Source::parse(&text, KEYS).unwrap();
        let grammar = read(&source, Purpose::Rewriting).unwrap();
        let order: Body =
            read_order(&source, &grammar).unwrap().into_iter().map(Into::into).collect();
        assert_eq!(write_string(&grammar, &order), "B S A");
        let strings = read_strings(&source, &grammar).unwrap();
        let strings: Vec<String> = strings.iter().map(|s| write_string(&grammar, s)).collect();
        assert_eq!(strings, ["A B", "B id", "a \",\" S", "ε"]);
    }
}

#[test]
fn an_error_points_at_its_cause_and_has_a_hint() {
    let cases = [
        ("S -> a\nA b", "A b", "begins with `|`"),
        ("| a", "| a", "begin with a nonterminal"),
        ("S -> a\na S -> b", "a S", "one name on its left"),
        ("-> a", "-> a", "before the arrow"),
        ("S -> a A -> b", "->", "one rule a line"),
        ("S -> a \"b", "\"", "close it"),
        ("S -> \"end if\"", "end if", "several terminals"),
        ("S -> \\alpha", "\\alpha", "the sign itself"),
        ("D -> 0 | 1 | … | 9", "…", "write them all"),
        ("terminals: a b\nS -> aScb", "c", "add it to `terminals:`"),
        ("terminals: a S\nS -> a", "S", "take it out"),
        ("terminals: a |\nS -> a", "|", "here and in the rules"),
        ("start: Exp\nExpr -> a", "Exp", "Expr"),
        ("order: S X\nS -> a", "X", "use one of: S"),
        ("order: S S\nS -> a", "S", "once"),
        ("strings: S z\nS -> a", "z", "correct it"),
        ("S -> a $ S | b", "$", "another name"),
        ("# nothing", "", "write one"),
    ];
    for (text, place, hint) in cases {
        let error = read_for(text, Purpose::Lr).unwrap_err();
        let Some(Origin::Text(span)) = error.origin() else { panic!("{text}: {error}") };
        assert_eq!(&text[span.clone()], place, "{text}");
        assert!(error.hints()[0].contains(hint), "{text}: {error}");
    }
}

#[test]
fn the_canonical_text_reads_back_with_no_note() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let mut terminals: Vec<&str> =
            "a id ab | ; # -> → eps ε λ \" ' , . { } < > <= := : = $ \\ ∪ ∅ \
            || / // /= ∈ ^ empty ... T 01 a' <x> \\mid & - %empty è ₁ a,b ∧ \\\\ “"
                .split_whitespace()
                .collect();
        stream.shuffle(&mut terminals);
        let grammar = wild::over(stream, &["S", "A", "S'", "expr", "if-stmt"], &terminals[..5]);
        let strings = [grammar.terminals().map(Into::into).collect::<Body>()];
        let text = write_with(&grammar, &[("strings", write_string(&grammar, &strings[0]))]);
        assert_eq!(read_for(&text, Purpose::Rewriting), Ok((grammar.clone(), 0)), "{text}");
        let source = Source::parse(&text, KEYS).unwrap();
        assert_eq!(read_strings(&source, &grammar).unwrap(), strings, "{text}");
    }
    check(3000, property as fn(Seed));
}
