//! Everyday forms, round trips, and where errors point.

use super::*;
use crate::diagnostic::{Origin, Result};
use crate::notation::{Fragment, Source};
use crate::testing::{Seed, check};
use crate::theory::code::tests::wild_program;
use crate::theory::flow::tests::wild_graph;
use std::collections::BTreeSet;

/// The canonical text, and how many notes the reading gave.
type Reading = Result<(String, usize)>;

fn program(text: &str) -> Reading {
    let source = Source::parse(text, &["registers", "live-out"])?;
    let written = write_program(&read_program(&source)?.program, None);
    Ok((written, source.into_notes().len()))
}

fn graph(text: &str) -> Reading {
    let source = Source::parse(text, &["entry", "start"])?;
    let written = write_flow_graph(&read_flow_graph(&source)?);
    Ok((written, source.into_notes().len()))
}

fn assert_errors(read: fn(&str) -> Reading, cases: &[(&str, &str, &str)]) {
    for &(text, place, cause) in cases {
        let error = read(text).unwrap_err();
        let Some(Origin::Text(span)) = error.origin() else { panic!("{text}: {error}") };
        assert_eq!(&text[span.clone()], place, "{error}");
        assert!(error.message().contains(cause) && !error.hints().is_empty(), "{text}: {error}");
    }
}

#[test]
fn instructions_are_read_as_people_type_them() {
    for (typed, canonical) in [
        ("t1=a-b", "t1 = a - b"),
        ("a := b;", "a = b"),
        ("a <- b × c // area", "a = b * c"),
        ("1. t₁ ← a − b′", "t1 = a - b'"),
        ("(1) a = (b ÷ 2.5)", "a = b / 2.5"),
        ("1: a = minus c", "a = - c"),
        ("1) a=-c", "a = - c"),
        ("1 a = -5", "a = -5"),
        ("a = - 5", "a = - 5"),
        ("a = b -5", "a = b - 5"),
        ("a = (-5)*-2", "a = -5 * -2"),
        ("a += 1", "a = a + 1"),
        ("a=1; b=a", "a = 1\nb = a"),
        ("READ(a)\nwrite(a)\nreturn", "read a\nprint a\nreturn"),
        ("input = output", "input = output"),
        ("if (a≤-1) then go to (2)", "if a <= -1 goto 2"),
        ("ifFalse a < b goto 1", "if a >= b goto 1"),
        ("if a = b goto 1\nif a goto 1", "if a == b goto 1\nif a != 0 goto 1"),
        ("100: a = 1\n101: goto 100\n102: goto 103", "a = 1\ngoto 1\ngoto 4"),
        ("10 a = 1\n20 goto 20", "a = 1\ngoto 2"),
        ("a = 0\nL1:\nif a<>b goto L2\ngoto L1\nL2:", "a = 0\nif a != b goto 4\ngoto 2"),
        ("loop: a = a + 1\ngoto loop", "a = a + 1\ngoto 1"),
        ("vive: {t10, t2, B, a}\na = 1", "live-out: a B t2 t10\na = 1"),
    ] {
        assert_eq!(program(typed), Ok((format!("{canonical}\n"), 0)), "{typed}");
    }
    assert_eq!(program("a = 1; b = 2\ngoto 2").unwrap().1, 1, "which line is 2 is in doubt");
}

#[test]
fn a_bad_instruction_is_pointed_at() {
    assert_errors(
        program,
        &[
            ("# nothing", "", "no instructions"),
            ("a = b + c * d", "*", "three-address"),
            ("a = -b + c", "+", "three-address"),
            ("a = b +", "+", "expected a variable"),
            ("a = b ^ 2", "^", "should end"),
            ("a = 2b", "2b", "not the name"),
            ("3 = a", "3", "not the name"),
            ("a = read", "read", "keyword"),
            ("a[i] = 3", "[", "arrays"),
            ("g := mem[j+12]", "[", "arrays"),
            ("prnt a", "prnt", "no instruction"),
            ("if a < b 4", "4", "`goto`"),
            ("goto 0", "0", "no line"),
            ("goto 99999999999999999999999", "99999999999999999999999", "no line"),
            ("10 a = 1\n20 goto 11", "11", "no line"),
            ("goto L1", "L1", "unknown label"),
            ("1. a = 1\n01. b = 1", "01", "two lines"),
        ],
    );
    assert!(program(&"a = 1\n".repeat(201)).unwrap_err().message().contains("limit"));
}

#[test]
fn a_typed_instruction_has_a_limit() {
    let nested = format!("x = {}i{}", "a[".repeat(20_000), "]".repeat(20_000));
    let error = read_three_address_step(Fragment::new(&nested)).unwrap_err();
    assert!(error.message().contains("limit"));
}

#[test]
fn graphs_are_read_as_people_type_them() {
    let canonical = "entry: 1\n1 -> 10 2\n2 -> 10\n";
    for (typed, notes) in [
        ("entry: 1\n1 → 10, 2\n2 → 10\n10 → ∅", 0),
        ("ingresso: 1\n2: {10}\n1: {10, 2}\n10: {}", 0),
        ("start: 1\n1->10; 1->2->10; 1->2;", 0),
        ("entry: 1\n1->10, 1->2, 2->10\n10", 0),
        ("entry: 1\n{(1,10), (1,2), (2,10)}", 0),
        ("entry: 1\n1 10 2\n2 10", 1),
        ("1 -> 10 | 2\n2 -> 10\n10 -> -", 1),
    ] {
        assert_eq!(graph(typed), Ok((canonical.to_owned(), notes)), "{typed}");
    }
}

#[test]
fn the_entry_is_the_first_node_and_the_exit_the_last() {
    let source = Source::parse("ENTRY -> B1\nB1 -> L2 EXIT", &["entry"]).unwrap();
    assert_eq!(read_flow_graph(&source).unwrap().names, ["ENTRY", "B1", "L2", "EXIT"]);
}

#[test]
fn an_infix_expression_becomes_temporaries() {
    let expression = |text: &str| -> Reading {
        let source = Source::parse(text, &["registers"])?;
        Ok((write_program(&read_expression(&source)?.program, None), 0))
    };
    for (typed, code) in [
        ("(a-b)+e*(c+d)", "t1 = a - b; t2 = c + d; t3 = e * t2; t4 = t1 + t3"),
        ("x = a/(b+c) - d*e", "t1 = b + c; t2 = a / t1; t3 = d * e; x = t2 - t3"),
        ("a - b - -2", "t1 = a - b; t2 = t1 - -2"),
        ("x := -a * b\ny = x + t1", "t2 = - a; x = t2 * b; y = x + t1"),
    ] {
        assert_eq!(expression(typed).unwrap().0.trim_end().replace('\n', "; "), code);
    }
    assert_errors(expression, &[("b^2 - c", "^", "an operator"), ("a * (b + c", "c", "`)`")]);
    assert!(expression(&"(".repeat(500)).is_err() && expression(&"(".repeat(9000)).is_err());
}

#[test]
fn a_bad_graph_is_pointed_at() {
    assert_errors(
        graph,
        &[
            ("entry: 1", "", "no nodes"),
            ("entry: 7\n1 -> 2", "7", "unknown node"),
            ("entry: 1 2\n1 -> 2", "1 2", "one entry"),
            ("1 2 -> 3", "->", "exactly one node"),
            ("1 - 2", "-", "neither"),
            ("1 → → 2", "→", "no node between"),
            ("(1, 2, 3)", ")", "pair"),
        ],
    );
    let chain: String = (0..200).map(|node| format!("{node} -> {}\n", node + 1)).collect();
    assert!(graph(&chain).unwrap_err().message().contains("limit"));
}

#[test]
fn what_is_written_reads_back() {
    fn property(seed: Seed) {
        let flow = wild_graph(seed);
        let text = write_flow_graph(&flow);
        let (again, notes) = graph(&text).unwrap();
        let lines = |text: &str| text.lines().map(String::from).collect::<BTreeSet<_>>();
        assert_eq!((lines(&again), notes), (lines(&text), 0));
        let text = write_program(&wild_program(seed), None);
        assert_eq!(program(&text), Ok((text, 0)));
    }
    check(500, property as fn(Seed));
}
