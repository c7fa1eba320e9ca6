//! The families against their direct computations, and instances from the literature.

use super::given::{Given, write_member};
use super::{KIND, classes, tree};
use crate::document::Block;
use crate::exercise::prelude::{Edition, Exercise, Room};
use crate::exercise::tests::{draw_with, draws, page, solve, solved_or_refused, style};
use crate::exercise::{Difficulty, DrawRequest, Sampler};
use crate::generate::Stream;
use crate::generate::attributes::{Class, FAMILIES};
use crate::notation::Source;
use crate::theory::attributes::{Dependency, Role, sweep};
use serde_json::json;

fn read(text: &str) -> Given {
    let source = Source::parse(text, KIND.settings).unwrap();
    Given::read(&source).unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn each_family_computes_what_it_says() {
    let stream = &mut Stream::new(&["families"]);
    for family in FAMILIES {
        let members = family.members();
        for (member, round) in members.iter().cycle().zip(0..5 * members.len()) {
            let size = stream.below(40);
            let word = member.word(stream, size).unwrap_or_else(|| member.example());
            let text = format!("mode: design\nword: {word}\n{}", write_member(member));
            let given = read(&text);
            assert_eq!(*given.results()[0].1, member.value(&word), "{text}");
            let narrowest = classes::verdicts(&given).iter().filter(|(_, holds)| !holds).count();
            assert_eq!(narrowest, member.class() as usize, "{text}");
            assert!(sweep::sweeps(&given.grammar).is_some_and(|all| all.len() <= 2), "{text}");
            assert!(given.run.as_ref().is_some_and(|run| !run.is_ambiguous), "{text}");
            if round < members.len() {
                assert!(!page(&solve(KIND.name, &text).unwrap()).is_empty());
                // Written out, in either notation, it is a professor's own grammar.
                let renamed = read(&format!("indices: name\n{text}"));
                for writer in [given.writer(), renamed.writer()] {
                    let own = read(&format!("word: {word}\n{}", writer.grammar()));
                    assert_eq!(own.grammar, given.grammar, "{text}");
                }
            }
        }
    }
}

#[test]
fn live_variables_are_one_sweep_but_not_from_the_left() {
    let text = "family: live variables\nword: def a, c use ∅; def c use a, c, d; def ∅ use b, c;";
    let expected = json!({"value": ["b", "d"], "s_attributed": false, "l_attributed": false, "one_sweep": true});
    assert_eq!(read(text).answer(), expected);
}

#[test]
fn knuths_numeral_needs_two_sweeps() {
    let given = read(
        "word: 1101.01\nN -> L . L { v0 = v1 + v2; s1 = 0; s2 = -l2 }\n\
         L -> B { v0 = v1; s1 = s0; l0 = 1 }\n\
         L -> L B { v0 = v1 + v2; s2 = s0; s1 = s0 + 1; l0 = l1 + 1 }\n\
         B -> 0 { v0 = 0 } | 1 { v0 = 2^s0 }",
    );
    assert_eq!(given.answer()["value"], json!("13.25"));
    assert_eq!(sweep::sweeps(&given.grammar).map(|groups| groups.len()), Some(2));
}

/// Each production of A closes half of a cycle, and no tree has both.
#[test]
fn a_grammar_that_only_seems_circular_is_evaluated() {
    let text = "S -> A { i1 = t1; j1 = s1; v0 = s1 + t1 }\n\
                A -> a { s0 = i0 + 1; t0 = 2 } | b { s0 = 5; t0 = j0 * 2 }";
    for (word, value) in [("a", 5), ("b", 15)] {
        let text = format!("word: {word}\n{text}");
        assert_eq!(read(&text).answer()["value"], json!(value));
        solved_or_refused(KIND.name, &text);
    }
}

#[test]
fn a_word_with_several_trees_has_its_tree_in_the_statement() {
    let given = read("word: 7-2-1\nE -> E - E { v0 = v1 - v2 } | num { v0 = num.v }");
    let prompt = (tree::QUESTION.prompt)(&given, &style().conventions);
    assert!(matches!(prompt.body[..], [Block::Figure(_)]));
}

#[test]
fn names_do_not_change_the_digest() {
    let digest = |text: &str| solve(KIND.name, text).unwrap().digest();
    let first = digest("word: p q\nS -> id S { v0 = {id.n} ∪ v1 } | ε { v0 = ∅ }");
    assert_eq!(first, digest("word: y x\nL -> ε { L.w = {} } | var L1 { L.w = {var.s} ∪ L1.w }"));
    assert_ne!(first, digest("word: p p\nS -> id S { v0 = {id.n} ∪ v1 } | ε { v0 = ∅ }"));
}

#[test]
fn a_config_chooses_the_family_and_the_mode() {
    let mut request = DrawRequest::new(&KIND, Some(Difficulty::Medium));
    request.overrides = [("family", "live variables"), ("mode", "design")]
        .map(|(k, v)| (k.into(), v.into()))
        .into();
    let instance = draw_with(&request, &mut Stream::new(&["design"])).unwrap();
    assert!(instance.input().contains("family: live-variables"));
    assert_eq!(instance.asked().next().and_then(|question| question.id()), Some("rules"));
    let form = instance.form(&style().conventions);
    assert!(matches!(form[..], [Block::Table(_), Block::Table(_), Block::Figure(_), ..]));
}

#[test]
fn every_class_of_every_family_can_be_drawn_at_every_difficulty() {
    for difficulty in Difficulty::ALL {
        let request = DrawRequest::new(&KIND, Some(difficulty));
        let cases = Sampler::new(&request, &style().settings, Edition::Two).cases();
        // `depth` and `live-variables` each lack one of the two middle classes.
        assert_eq!(cases.len(), 4 * FAMILIES.len() - 2);
        for (_, case) in cases {
            let drawn = case.draw_case(&mut Stream::new(&["cases"]), &mut |_| true);
            assert!(drawn.is_some(), "{}", case.recipe());
        }
    }
}

#[test]
fn a_drawn_s_attributed_grammar_has_attributes_that_depend_on_one_another() {
    let members = FAMILIES.iter().flat_map(|family| family.drawn_members());
    for member in members.filter(|member| member.class() == Class::SAttributed) {
        let grammar = read(&write_member(member)).grammar;
        let mut arcs = grammar.productions[1..].iter().flat_map(|p| p.dependencies());
        let joins_two = |(from, to): Dependency| {
            let [from, to] = [from, to].map(|end| &grammar.attributes[end.attribute]);
            from.role == Role::Synthesised && from.name != to.name
        };
        assert!(arcs.any(joins_two), "{member:?}");
    }
}

/// Each value was worked out from the family's description, without its grammar.
#[test]
fn members_give_the_values_that_their_descriptions_promise() {
    let cases = [
        ("numeral\nmethod = powers, sign = yes", "- 1 0 1 . 0 1", json!("-5.25")),
        // (x + 3) x x = x³ + 3x², whose derivative is 3x² + 6x.
        ("expression\nx = derivative", "* * + x 3 x x", json!(24)),
        ("expression\nx = interval, operators = -*", "* - x 3 - 2 x", json!(4)),
        ("postfix\nform = prefix, method = synthesised", "a - (b + c) + d", json!("+-a+bcd")),
        (
            "postfix\nform = infix, operators = -/",
            "a b - c d / / e f - -",
            json!("(a-b)/(c/d)-(e-f)"),
        ),
        ("postfix\nform = infix, operators = -/", "a b / c / d - e f / -", json!("a/b/c-d-e/f")),
        ("depth\nsum = deepest, method = synthesised", "1 ((2) 3) ((4 5))", json!(11)),
        ("lists\nthreshold = whole, total = sum, method = synthesised", "3, 2; 2, 7, 4", json!(14)),
        // The next round uses `a`, but nothing uses `d`.
        (
            "live\ninstructions = triples, result = useless, exit = loop",
            "d = a + b; a = b + c;",
            json!(1),
        ),
        ("live\ninstructions = triples, result = peak", "a = b + c; d = a + e;", json!(3)),
    ];
    for (member, word, value) in cases {
        let given = read(&format!("word: {word}\nfamily: {member}"));
        assert_eq!(given.answer()["value"], value, "{member}");
    }
}

#[test]
fn parameters_that_give_no_grammar_are_refused() {
    let error = solve(KIND.name, "family: lists\nmethod = synthesised").unwrap_err();
    assert!(error.message().contains("do not go together") && error.hints()[0].contains("`own`"));
}

#[test]
fn a_drawn_tree_fits_a_page_with_room_to_fill_it_in() {
    let instances = draws(&KIND, Difficulty::Medium, 200);
    let conventions = style().conventions;
    for (instance, mode) in instances.iter().zip(["given", "design"].iter().cycle()) {
        let given = read(&format!("mode: {mode}\n{}", instance.input()));
        let Room::Form(form) = (tree::QUESTION.room)(&given, &conventions) else { panic!() };
        assert!(
            matches!(&form[0], Block::Figure(f) if f.drawing().is_some()),
            "{mode} {instance:?}"
        );
    }
}

#[test]
fn a_number_stands_where_a_string_is_wanted() {
    let rules = "E -> E1 + T { E.t = E1.t || T.t || '+' }\nE -> T { E.t = T.t }\n\
                 T -> digit { T.t = digit.lexval }";
    for (word, value) in [("9 + 5", "95+"), ("9", "9")] {
        let instance = solve(KIND.name, &format!("word: {word}\n{rules}")).unwrap();
        assert_eq!(instance.exercise.answer()["value"], value);
    }
}

#[test]
fn sets_and_parameters_read_in_one_way() {
    let text = "word: c d\nS -> id A { S.in = {id.name} ∪ A.in }\nA -> id { A.in = {id.name} }";
    let shown = page(&solve(KIND.name, &text.replace(".in", ".out")).unwrap());
    assert!(shown.contains("{c} ∪ {d}") && shown.contains("(node; var S.out)"), "{shown}");
}
