use super::regex::{Associativity, Syntax};
use super::*;
use crate::diagnostic::{Origin, Result};
use crate::generate::regular::wild;
use crate::notation::Source;
use crate::testing::{Seed, check};
use crate::theory::natural_order;
use crate::theory::regular::Automaton;

const KEYS: &[&str] = &[
    "start",
    "accept",
    "states",
    "alphabet",
    "precedence",
    "associativity",
    "concatenation",
    "union",
];

/// What the text says, and how many notes it takes.
fn read(text: &str) -> Result<(Given, usize)> {
    let source = Source::parse(text, KEYS)?;
    Ok((Given::read(&source)?, source.into_notes().len()))
}

fn expression(text: &str) -> (Expression, usize) {
    match read(text) {
        Ok((Given::Regex(expression), notes)) => (expression, notes),
        other => panic!("{text}: {other:?}"),
    }
}

fn automaton(text: &str) -> (Automaton, usize) {
    let (given, notes) = read(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    (given.automaton().clone(), notes)
}

#[test]
fn regexes_are_read_as_people_type_them() {
    for (typed, meant, notes) in [
        ("(a ∪ b)∗ a·b", "(a|b)*ab", 0),
        ("r = (a ∣ λ)^* b⁺;", "(a|ε)*b+", 0),
        (r"$\left(a \mid \varepsilon\right)^{*} \cdot b^+ \cup \emptyset$", "(a|ε)*b+|∅", 0),
        ("(eps|a)(epsilon|b)", "(ε|a)(ε|b)", 0),
        ("steps", "st\"e\"ps", 2),
        ("Σ*a", "\"Σ\"*a", 1),
        ("(a|)b", "(a|ε)b", 1),
        ("(a U b).c", "(a|b)c", 2),
        ("(0+1)*1", "(0|1)*1", 1),
        ("a + b", "a|b", 1),
        ("a+ε", "a|ε", 1),
        ("a*+b", "a*|b", 1),
        ("a+b", "(a+)b", 1),
        ("(a+b)+", "((a+)b)+", 1),
        ("(a+b)*abb+", "((a+)b)*ab(b+)", 1),
        ("(ab)+", "(ab)+", 0),
        ("(a|∈)(Λ|φ) // a comment", "(a|ε)(ε|∅)", 0),
        ("letter(letter|digit)*", "letter(letter|digit)*", 1),
        ("(a or b)*", "(aorb)*", 1),
        ("(a+b)|c", "((a+)b)|c", 1),
        ("union: +\na+b^+", "a|b+", 0),
        ("union: |\n(a + b)", "(a+)b", 0),
        ("a|b|cde", "(a|b)|((cd)e)", 0),
        ("associatività: a destra\na|b|cde", "a|(b|(c(de)))", 0),
        ("associativity: union right, concat left\na|b|cde", "a|(b|((cd)e))", 0),
        ("precedenza: * > ∪ > ∘\na|b*c", "(a|b*)c", 0),
        ("precedence: concat star union\nab*c|d", "(ab)*c|d", 0),
    ] {
        let (read, count) = expression(typed);
        let (meant, _) = expression(&format!("union: |\n{meant}"));
        assert_eq!((read.regex(), count), (meant.regex(), notes), "{typed}");
        assert_eq!(expression(&read.write()).1, 0, "{typed}");
    }
}

#[test]
fn a_regex_reads_back_under_every_syntax() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let letters: Vec<char> = stream.pick(&["ab", "eps", "+|(λ#:U.∅$;='\\²"]).chars().collect();
        let tree = wild::regex(stream, 4, &letters);
        let mut side = || *stream.pick(&[Associativity::Left, Associativity::Right]);
        let mut syntax = Syntax { concat: side(), union: side(), ..Syntax::default() };
        stream.shuffle(&mut syntax.precedence);
        let text = format!("{}union: |\n{}", syntax.write(), regex::write(&tree, syntax));
        let (read, notes) = expression(&text);
        assert_eq!((read.regex(), read.syntax, notes), (&tree, syntax, 0), "{text}");
    }
    check(3000, property as fn(Seed));
}

#[test]
fn automata_are_read_as_people_type_them() {
    let (meant, _) = automaton("start: A\naccept: A C\nA a B\nA a C\nA b B\nB ε C\nC b C");
    for arcs in [
        "A a,b B\nA a C\nB eps C\nC b C",
        "A a {B, C}; A b B;\nB λ C\nC a ∅\nC b C",
        "A -a-> B, C\nA --b--> B\nB ε -> C\nC, b → C",
        "δ(A, a) = {B, C}\nδ(A,b)=B\n(B, ε, C)\nC,b,C",
        "A -> B : a|b\nA -> C: a\nB \\varepsilon C\nC b C",
        "A -> B a\nA -> C a\nA -> B b\nB -> C ∈\nC -> C b",
        "A -> a B\nA -> a C\nA -> b B\nB -> Λ C\nC -> b C",
        "a b ε\nA B,C B φ\nB Φ ϕ C\nC - C -",
        "a b ε\nA B,C B -\nB - - C\nC - C -",
        "stato a b ε\nA {B,C} B ∅\nB {} {} C\nC – C –",
    ] {
        let text = format!("iniziale: A\nfinali: {{A, C}}\n{arcs}");
        assert_eq!(automaton(&text), (meant.clone(), 0), "{arcs}");
    }
    for table in [
        "   a  b  ε\n→*A {B, C} B -\nB - - C\n*C ∅ C ∅",
        "δ | ε | a | b\n--+--+--\n* -> A | | B C | B\nB | C | |\nC* | | | C",
        "| | a | b | ε |\n|---|:-:|---|---|\n| → \\*A | B, C | B | |\n| B | | | C |\n| *C | | C | |",
        "| | Q | a | b | ε |\n| ↔ | A | B,C | B | - |\n| | B | - | - | C |\n| * | C | - | C | - |",
        "\ta\tb\tε\n->*A\tB,C\tB\t\nB\t\t\tC\n*C\t\tC\t",
        "Stato / simbolo\ta\tb\tε\n->*A\t{B,C}\t\tB\t\t-\nB\t-\t-\tC\n*C\t-\tC\t-",
    ] {
        assert_eq!(automaton(table), (meant.clone(), 0), "{table}");
    }
}

#[test]
fn a_table_with_no_marks_is_not_taken_for_arcs() {
    let (meant, _) = automaton("start: 0\naccept: 1\n0 a 1\n0 b 0\n1 a,b 1");
    assert_eq!(automaton("start: 0\naccept: 1\nQ a b\n0 1 0\n1 1 1").0, meant);
    assert_eq!(automaton("start: q\naccept: r\nq a r\nr b q").0.alphabet, ["a", "b"]);
}

#[test]
fn doubtful_automata_get_a_note() {
    for text in [
        "start: 0\n0 a 1",
        "start: 0\naccept: 1\n0 ab 1",
        "0 a 1",
        "a e\n->0 1 1\n*1 - -",
        "start: 0\naccept: 1\n0 ^ 1",
        "start: 0\naccept: 1\n0 - 1",
        "start: 0\naccept: 1\n0 1 a\n1 0 b",
        "start: B\na\n->A B\n*B B",
    ] {
        assert_eq!(automaton(text).1, 1, "{text}");
    }
}

#[test]
fn a_label_that_comes_last_gets_a_hint_on_the_order() {
    let error = read("start: 0\naccept: 2\n0 1 a\n1 2 b").unwrap_err();
    assert!(error.hints().iter().any(|hint| hint.contains("in the middle")), "{error}");
}

#[test]
fn an_automaton_reads_back() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let mut names = |pool: &str, count: usize| {
            let mut names: Vec<String> = pool.split('/').map(String::from).collect();
            stream.shuffle(&mut names);
            names.truncate(count);
            names.sort_by(|a, b| natural_order(a, b));
            names
        };
        let mut given = wild::automaton(&mut seed.stream(), false);
        given.states =
            names("0/10/q/q2/A'/#/->/*/{1, 2}/∅/-/_/start/δ/d/q₁/a:b", given.states.len());
        given.alphabet = names("a/0/q/id/+/-/,/(/|/λ/eps/:/;/∅", 2);
        let text = automaton::write(&given);
        assert_eq!(automaton(&text), (given, 0), "{text}");
    }
    check(3000, property as fn(Seed));
}

#[test]
fn errors_point_at_their_cause_and_have_a_hint() {
    for (text, place, cause) in [
        ("a(b|c", "(", "never closed"),
        ("ab)c", ")", "closes nothing"),
        ("a|*b", "*", "no operand"),
        ("a()", "(", "missing"),
        ("[a-z]*", "[", "no meaning"),
        ("a²", "²", "no meaning"),
        ("a\\star", "\\star", "no meaning"),
        ("union: +\n(ab)+", "+", "lacks an operand"),
        ("precedence: star union\na", "star union", "each of the three"),
        ("associativity: up\na", "up", "unknown associativity"),
        ("concatenation: glue\na", "glue", "unknown concatenation"),
        ("0 a 1\n1 b 0", "", "no start state"),
        ("start: 0\naccept: 7\n0 a 1", "7", "unknown state"),
        ("start: 0\n0 a 1\n1 b", "1 b", "not an arc"),
        ("start: 0\n0 a b 1", "0 a b 1", "not an arc"),
        ("start: 0\n0 -> 1", "0 -> 1", "not an arc"),
        ("start: 0\n0 a {1, 2", "{", "no match"),
        ("a b\n->A A B\n*B A", "*B A", "a cell for each letter"),
        ("a b\n->A A BA\n*B A A", "BA", "no row"),
        ("a b\n->A A A\n*A A A", "A", "two rows"),
    ] {
        let error = read(text).expect_err(text);
        let Some(Origin::Text(span)) = error.origin() else { panic!("{text}: {error}") };
        assert_eq!(&text[span.clone()], place, "{error}");
        assert!(error.message().contains(cause) && !error.hints().is_empty(), "{error}");
    }
}
