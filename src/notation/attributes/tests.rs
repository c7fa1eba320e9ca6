//! The everyday forms of the notation, and its errors.

use crate::diagnostic::Origin;
use crate::exercise::tests::{solve, solved_or_refused};
use crate::testing::{Seed, check, mangled};
use serde_json::{Value, json};

const SUMS: [&str; 8] = [
    "E -> E1 + T { E.val = E1.val + T.val }\nE -> T { E.val = T.val }\nT -> num { T.val = num.lexval }",
    "E0 -> E1 + T2 { v0 = v1 + v2 } | T1 { v0 = v1 }\nT0 -> num { v0 = num.v }",
    "E → E+T\n  v₀ := v₁ + v₂\nE → T\n  v_0 := v_1\nT → num\n  v0 := value(num)",
    "1) E -> E + T\tE.val = E1.val + T.val\n2) E -> T\tE.val = T.val\n3) T -> digit\tT.val = digit.lexval",
    "<sum>0 ::= <sum>1 '+' <term>2 {\n v0 = v1 + v2;\n};\n | <term>1 { v0 = v1 }\n<term> ::= 'num' { v0 = n }",
    "E -> E + T { v0 = v1 + v3 }\nE -> T { v0 = v1 }\nT -> num { v0 = val1 }",
    "E -> T E' { E'.inh = T.val; E.val = E'.syn }\nE' -> + T {E'1.inh = E'.inh + T.val} E'1 {E'.syn = E1'.syn}\n\
     E' -> eps { E'.syn = E'.inh }\nT -> num { T.val = num }",
    "start: L\nE -> E1 + num { if num.v > 0 then E.v = E1.v + num.v else E.v = E1.v end if }\n\
     E -> num { E.v = num.v }\nL -> E { print(E.v) }",
];

fn value(text: &str) -> Value {
    solved_or_refused("attributes", text);
    solve("attributes", text).unwrap_or_else(|e| panic!("{text}: {e}")).exercise.answer()["value"]
        .clone()
}

#[test]
fn each_way_of_writing_a_sum_gives_the_sum() {
    for grammar in SUMS {
        assert_eq!(value(&format!("word: 3+4 + 5\n{grammar}")), json!(12), "{grammar}");
    }
}

#[test]
fn expressions_have_their_usual_values() {
    for (expression, expected) in [
        ("1 + 2 * 3 - (4 - 5)", json!(8)),
        ("-2^2 + 2^3^2 + (-2)^2", json!(512)),
        ("2^-2 + 0.5", json!("0.75")),
        ("-1 / 3", json!("-1/3")),
        ("-7 div 2 * 10 + -7 mod 2", json!(-39)),
        ("min(3, 1, 2) + max(1, abs(-4))", json!(5)),
        ("not 1 < 2 or 2 ≥ 2 and 1 != 1", json!(false)),
        ("1 = 1 ? 2 : 1 / 0", json!(2)),
        ("(if false then 1 else 2) + 1", json!(3)),
        ("'a' || 1 + 1 || ε || concat(\"b\", id.n)", json!("a2bxy")),
        ("{id.n, 'b'} ∪ {'c'} - {'b'}", json!(["c", "xy"])),
        ("|{1, 2} ∩ {2}| + len(id.n)", json!(3)),
        ("id.n in {'xy'} && ∅ ⊆ {}", json!(true)),
    ] {
        assert_eq!(
            value(&format!("word: xy\nS -> id {{ S.v = {expression} }}")),
            expected,
            "{expression}"
        );
    }
}

#[test]
fn numbers_and_names_find_their_terminals() {
    let pair = "S -> let id = num { S.n = id.name; S.v = num.val }";
    assert_eq!(value(&format!("word: let letter=12\n{pair}")), json!({"n": "letter", "v": 12}));
    assert_eq!(
        value(&format!("word: let id(let) = num(-3)\n{pair}")),
        json!({"n": "let", "v": -3})
    );
    let bits = "L -> L bit { v0 = 2 * v1 + bit.v } | bit { v0 = bit.v }";
    assert_eq!(value(&format!("word: 1101\n{bits}")), json!(13));
    assert_eq!(value("word: aabb\nS -> aSb { n0 = n1 + 1 } | ε { n0 = 0 }"), json!(2));
}

#[test]
fn an_error_names_its_cause_at_its_place() {
    for (text, place, cause) in [
        ("S -> a { v0 = 1 }\nS -> b", "S -> b", "no rule for `v0`"),
        ("S -> a { S.v = 1; S.v = 2 }", "S", "defined twice"),
        ("S -> A { v0 = w1 }\nA -> a { v0 = 1 }", "w1", "no rule defines"),
        ("S -> A { v1 = 1 }\nA -> a { v0 = 1 }", "v0", "inherited in one rule"),
        ("S -> a S { d1 = 1 }", "d1", "at the root"),
        ("S -> a { v0 = 1 } | b { v0 = 1 + true }", "v0", "applies `+` to a number and a boolean"),
        ("S -> a { v0 = 1 } | b { v0 = {} }", "v0", "another rule gives a number"),
        ("word: a\nS -> a { v0 = 10^30 }", "v0", "overflows"),
        ("word: 0\nS -> num { v0 = 1 / num.v }", "v0", "divides by zero"),
        ("word: a a\nS -> a { v0 = 1 }", "a a", "no tree"),
        ("word: a ?\nS -> a { v0 = 1 }", "?", "cannot be read"),
        ("E -> E + E { E.v = E.v }", "E", "more than one symbol"),
        ("S -> a { v0 = 1", "{", "never closed"),
        ("S -> a B { v0 = 1 }", "B", "no production"),
        ("S -> num { v0 = num.a + num.b }", "num", "already has"),
        ("S -> a { v0 = w0; w0 = v0 }", "S -> a { v0 = w0; w0 = v0 }", "circular"),
        (
            "S -> A { i1 = s1 }\nA -> a { s0 = 1 } | b { s0 = i0 }",
            "S -> A { i1 = s1 }",
            "i1 → s1 → i1",
        ),
        ("family: depht", "depht", "unknown family"),
        ("family: numeral\nbase = 1", "1", "unknown `base`"),
        ("mode: design\nS -> a { v0 = 1 }", "design", "not told"),
    ] {
        let error = solve("attributes", text).unwrap_err();
        assert!(error.message().contains(cause) && !error.hints().is_empty(), "{text}: {error}");
        let Some(Origin::Text(range)) = error.origin() else { panic!("{text}: {error}") };
        assert_eq!(&text[range.clone()], place, "{error}");
    }
}

#[test]
fn mangled_text_is_solved_or_refused() {
    let property: fn(Seed) = |seed| {
        let stream = &mut seed.stream();
        let text = format!("word: 3+4\n{}", stream.pick(&SUMS));
        solved_or_refused("attributes", &mangled(stream, &text, "{}()|.;'\"-^019éε∅<>ET=₂_\n"));
    };
    check(500, property);
    solved_or_refused("attributes", &format!("S -> a {{ v0 = {}1 }}", "(-".repeat(200)));
}
