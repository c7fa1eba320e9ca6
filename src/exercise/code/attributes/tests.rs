//! The families against their direct computations, and instances from the literature.

use super::given::{Given, write_member};
use super::{KIND, tree};
use crate::document::Block;
use crate::exercise::prelude::{Exercise, Room};
use crate::exercise::tests::{draw_with, draws, page, solve, solved_or_refused, style};
use crate::exercise::{Difficulty, DrawRequest, Instance};
use crate::generate::Stream;
use crate::generate::attributes::FAMILIES;
use crate::notation::Source;
use crate::theory::attributes::sweep;
use serde_json::json;
use std::collections::BTreeSet;

fn read(text: &str) -> Given {
    let source = Source::parse(text, KIND.settings).unwrap();
    Given::read(&source).unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn each_family_computes_what_it_says() {
    let stream = &mut Stream::new(&["families"]);
    for family in FAMILIES {
        for size in 0..80 {
            let member = family.draw(stream);
            let word = member.word(stream, size / 2).unwrap_or_else(|| member.example());
            let text = format!("mode: design\nword: {word}\n{}", write_member(&member));
            let given = read(&text);
            assert_eq!(*given.results()[0].1, member.value(&word), "{text}");
            assert_eq!(sweep::is_one_sweep(&given.grammar), member.is_one_sweep(), "{text}");
            assert!(given.run.as_ref().is_some_and(|run| !run.is_ambiguous), "{text}");
            if size % 4 == 0 {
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
fn a_class_gets_equal_work_from_many_families_and_trees_to_fill_in() {
    let instances = draws(&KIND, Difficulty::Medium, 800);
    let near = |work: usize| instances.iter().filter(move |i| 10 * i.work().abs_diff(work) <= work);
    let usual = (40..100).max_by_key(|&work| near(work).count()).unwrap();
    assert!(BTreeSet::from_iter(near(usual).map(Instance::digest)).len() >= 300);
    let members = Vec::from_iter(near(usual).filter_map(|i| read(&i.input()).member));
    assert!(BTreeSet::from_iter(members.iter().map(|member| member.name())).len() >= 4);
    let conventions = style().conventions;
    for (instance, mode) in instances.iter().take(120).zip(["given", "design"].iter().cycle()) {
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
