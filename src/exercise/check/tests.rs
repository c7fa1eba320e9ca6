use super::alterations::{Mutation, disguise, mutate};
use crate::answer::{self, Field, Report};
use crate::document::Block;
use crate::exercise::tests::{
    all_conventions, chosen_kinds, draw_with, draws, in_words, solve, style,
};
use crate::exercise::{Conventions, Difficulty, DrawRequest, Instance, kind};
use crate::generate::Stream;
use crate::testing::{Seed, check};
use rayon::prelude::*;

/// The key's answer with some fields rewritten.
fn rewritten(
    instance: &Instance,
    conventions: &Conventions,
    text_of: &mut dyn FnMut(&Field) -> Option<String>,
) -> String {
    let mut fields = instance.fields(conventions);
    for field in fields.iter_mut().filter(|field| !field.is_blank()) {
        if let Some(text) = text_of(field) {
            // A cell that is emptied must still be written.
            field.model = if ["", "{}"].contains(&&*text) { "∅".to_owned() } else { text };
        }
    }
    let (mut blocks, mut lines): (Vec<Field>, Vec<Field>) =
        fields.into_iter().partition(Field::is_block);
    lines.reverse();
    lines.append(&mut blocks);
    answer::write(&lines)
}

fn words_of(report: &Report) -> String {
    let hint = report.mistake.iter().map(|(_, mistake)| mistake.hint.clone());
    in_words(&Vec::from_iter(
        [report.headline()].into_iter().chain(hint).chain(report.notes.clone()).map(Block::from),
    ))
}

fn judged(kind: &str, instance: &str, answer: &str) -> String {
    words_of(&solve(kind, instance).unwrap().check(answer, &style().conventions).unwrap())
}

#[test]
fn the_key_is_accepted_in_any_disguise_and_a_change_of_meaning_is_found() {
    let styles = all_conventions();
    for kind in chosen_kinds() {
        draws(kind, Difficulty::Medium, 100).par_iter().enumerate().for_each(|(seed, instance)| {
            let conventions = &styles[seed % styles.len()];
            let judge = |text: &str| {
                instance
                    .check(text, conventions)
                    .unwrap_or_else(|e| panic!("{instance:?}\n{text}\n{e}"))
            };
            for text in [
                instance.answer_text(conventions),
                rewritten(instance, conventions, &mut |field| Some(disguise(field))),
            ] {
                let report = judge(&text);
                assert!(
                    report.is_correct() && report.score == 100,
                    "{instance:?}\n{text}\n{}",
                    words_of(&report)
                );
            }
            let stream = &mut Stream::new(&["mutation", &seed.to_string()]);
            let fields = instance.fields(conventions);
            let given = Vec::from_iter(fields.iter().filter(|field| !field.is_blank()));
            let blocks = Vec::from_iter(given.iter().copied().filter(|field| field.is_block()));
            let target =
                *stream.pick(if blocks.is_empty() || seed % 2 == 0 { &given } else { &blocks });
            let Mutation { text, oracle, cell } = mutate(target, stream);
            let text = rewritten(instance, conventions, &mut |field| {
                (field.key == target.key).then(|| text.clone())
            });
            let report = judge(&text);
            let context = format!("{instance:?}\n{text}\n{}", words_of(&report));
            let (key, mistake) = report.mistake.as_ref().expect(&context);
            assert!(*key == target.key && report.score < 100, "{context}");
            assert!(
                oracle.is_none_or(|is_true| mistake.word.as_deref().is_some_and(is_true)),
                "{context}"
            );
            assert!(
                cell.is_none_or(|cell| mistake
                    .cell
                    .as_ref()
                    .is_some_and(|own| own.split(',').next() == Some(&cell))),
                "{context}"
            );
            assert!(
                !judge("").is_correct() || given.iter().all(|field| field.is_intermediate),
                "{context}"
            );
            in_words(&Vec::from_iter(fields.iter().map(|field| Block::from(field.label.clone()))));
        });
    }
}

#[test]
fn a_mangled_answer_is_judged_or_refused_with_a_hint() {
    fn property(seed: Seed) {
        let (stream, conventions) = (&mut seed.stream(), style().conventions);
        let kind = *stream.pick(&chosen_kinds());
        let instance = solve(kind.name, kind.example).unwrap();
        let text = instance.answer_text(&conventions);
        assert!(instance.check(&text, &conventions).unwrap().is_correct(), "{instance:?}");
        let scraps = [
            "\n", " ", ":", "=", "{", "}", "(", ")", "[", ",", ";", "ε", "é", "\"", "->", "•", "0",
            "S", "a", "|", "<",
        ];
        let mut pieces: Vec<&str> = text.split_inclusive(|_| true).collect();
        for _ in 0..=stream.below(4) {
            let place = stream.below(pieces.len());
            let end = (place + stream.below(3)).min(pieces.len());
            pieces.splice(place..end, [*stream.pick(&scraps)]);
        }
        match instance.check(&pieces.concat(), &conventions) {
            Ok(report) => assert_eq!(words_of(&report).contains("not right"), report.score < 100),
            Err(error) => assert!(error.is_bad_input() && !error.hints().is_empty(), "{error}"),
        }
    }
    check(1500, property as fn(Seed));
}

#[test]
fn the_right_language_in_the_wrong_shape_is_told_apart() {
    let nfa = "start: 0\naccept: 1\n0 a,b 0\n0 b 1";
    let larger = "start: p\naccept: q\np a r\np b q\nq a r\nq b q\nr a r\nr b q";
    for (kind, answer, words) in [
        (
            "subset",
            "start: {0}\naccept: {1,0}\n{0} a {0}\n{0} b {0, 1}\n{0,1} a {0}\n{0,1} b {0,1}",
            "is right.",
        ),
        ("subset", "    a  b\n->X  X  Y\n*Y  X  Y", "is right."),
        ("subset", nfa, "several arcs leave 0 on b"),
        ("subset", larger, "gives fewer states"),
        ("minimize", larger, "p and r are equivalent"),
        ("minimize", "start: p\naccept: q\np a p\np b q\nq b q", "does not accept b a b"),
        ("state-elimination", "(a+b)*b", "is right."),
        ("state-elimination", "(a*b)+", "is right."),
        ("state-elimination", "(a|b)*", "accepts ε"),
        ("regular-grammar", "S -> aS | bS | b", "evidence, and not proof"),
        ("regular-grammar", "S -> T b\nT -> aT | bT | ε", "not right-linear"),
    ] {
        let verdict = judged(kind, nfa, answer);
        assert!(verdict.contains(words), "{kind}, {answer}: {verdict}");
    }
    let with_sink = "start: 0\naccept: 1\n0 a 1\n0 b 2\n1 a,b 2\n2 a,b 2";
    assert!(judged("minimize", "alphabet: a b\na", with_sink).contains("but the sink"));
}

#[test]
fn the_given_grammar_is_no_answer_to_a_rewriting() {
    for name in ["left-recursion", "left-factoring", "simplify", "chomsky"] {
        for instance in draws(kind(name).unwrap(), Difficulty::Medium, 20) {
            let rules = instance
                .input()
                .lines()
                .filter(|line| line.contains("->"))
                .collect::<Vec<_>>()
                .join("\n");
            let (_, mistake) =
                instance.check(&rules, &style().conventions).unwrap().mistake.unwrap();
            assert!(mistake.word.is_none() && mistake.cell.is_some(), "{instance:?}");
        }
    }
}

#[test]
fn answers_are_read_as_people_write_them() {
    let grammar = "S -> A b\nA -> a A | ε";
    for (kind, instance, answer, words) in [
        (
            "first-follow",
            grammar,
            "Annullabili: A\nFIRST(S) = {a,b}\nFirst (A) = a, eps\nFOLLOW(S)=⊣\nFOLLOW(A) = b",
            "is right.",
        ),
        (
            "first-follow",
            grammar,
            "nullable: A\nfirst(S): a b\nfirst(A): a",
            "FIRST(A): what is there is right",
        ),
        (
            "ll1",
            grammar,
            "LL(1): sì\nM[S,a] = S→Ab\nM[S,b] = Ab\nM(A,a) = aA\nM[A,b] = A -> epsilon",
            "is right.",
        ),
        (
            "slr1",
            "S -> a",
            "SLR(1): yes\nI0: S' -> .S; S -> .a\nI0 -S-> I7\nI0 a I3\naction[3,$] = r1\naction(7, $): acc",
            "is right.",
        ),
        (
            "lr1",
            "ask: probe\nquestion: items\npath: a\nS -> a S | b",
            "[S -> a.S, $]\n[S -> .aS, $]\nS → ·b, {$}",
            "is right.",
        ),
        (
            "lr0",
            "S -> a S | b",
            "lr0: yes\n0 S 1\n0 a 2\n0 b 3\n2 S 4\n2 a 5\n2 b 3",
            "already found",
        ),
        (
            "derivation",
            "word: a b\nS -> A B\nA -> a\nB -> b",
            "leftmost: S ⇒ AB ⇒ Ab ⇒ ab",
            "step 2 uses a production",
        ),
        (
            "ershov",
            "registers: 2\nt = a - b",
            "number: 2\nLD R1, a\nLD R2, b\nSUB R1, R1, R2",
            "is right.",
        ),
        (
            "ershov",
            "registers: 2\nt = a - b",
            "number: 2\nLD R1, a\nLD R3, b\nSUB R1, R1, R3",
            "instruction 2 uses a register",
        ),
        (
            "ershov",
            "registers: 2\nt = a - b",
            "number: 2\nLD R1, a\nSUB R1, R1, R2",
            "R2, which has no value",
        ),
        (
            "three-address",
            "x = a + b * c",
            "postfix: xabc*+=\n1) u := c*b\n2) x := u+a",
            "is right.",
        ),
        (
            "pumping",
            "{ a^n b^n }",
            "class: libero\nword: a^(2p) b^(2p)",
            "rest of the proof is not checked",
        ),
        ("pumping", "{ a^n b^n }", "class: context-free\nword: a^p b", "not in the language"),
        (
            "pumping",
            "{ s in {a,b}* | |s|_a = |s|_b }",
            "class: context-free\nword: (ab)^p",
            "can be pumped",
        ),
    ] {
        let verdict = judged(kind, instance, answer);
        assert!(verdict.contains(words), "{kind}, {answer}: {verdict}");
    }
}

#[test]
fn semantic_rules_are_judged_by_their_values_whatever_their_names() {
    let conventions = style().conventions;
    let overrides = [("mode".to_owned(), "design".to_owned())].into();
    let request = DrawRequest { overrides, ..DrawRequest::new(kind("attributes").unwrap(), None) };
    (0..30).into_par_iter().for_each(|seed| {
        let instance =
            draw_with(&request, &mut Stream::new(&["design", &seed.to_string()])).unwrap();
        let report = instance.check(&instance.answer_text(&conventions), &conventions).unwrap();
        assert!(report.is_correct(), "{instance:?}\n{}", words_of(&report));
    });
    let instance = "mode: design\ngoal: the length\nword: a a\nS -> a S1 { S.n = S1.n + 1 }\nS -> a { S.n = 1 }";
    let rules =
        |step: &str| format!("value: 2\nS -> a S1 {{ S.len = {step} }}\nS -> a {{ S.len = 1 }}");
    assert!(judged("attributes", instance, &rules("1 + S1.len")).contains("is right."));
    assert!(judged("attributes", instance, &rules("S1.len")).contains("on a a"));
}

#[test]
fn semantic_rules_are_tried_even_where_the_instance_has_no_word() {
    let own = "mode: design\ngoal: the sum\nS -> num S1 { S.n = S1.n + num.val }\nS -> num { S.n = num.val }";
    for text in [own, "mode: design\nfamily: depth"] {
        let key = solve("attributes", text).unwrap().answer_text(&style().conventions);
        assert!(judged("attributes", text, &key).contains("is right."), "{key}");
        let wrong = key.replace(" + ", " + 7 + ");
        assert!(judged("attributes", text, &wrong).contains("no attribute of the root"), "{wrong}");
    }
}
