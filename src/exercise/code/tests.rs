//! `dominators`, `coloring` and `ershov`, from text to page.

use crate::exercise::tests::{draw_with, draws, in_words, page, solve, solved_or_refused, style};
use crate::exercise::{Difficulty, DrawRequest, Instance, kind};
use crate::generate::Stream;
use crate::notation::code::{read_program, write_flow_graph, write_program};
use crate::notation::{Settings, Source};
use crate::testing::{Seed, check, mangled};
use crate::theory::code::Liveness;
use crate::theory::code::tests::wild_program;
use crate::theory::flow::tests::wild_graph;

#[test]
fn what_is_odd_about_an_instance_is_said() {
    for (name, text, remark) in [
        ("dominators", "entry: 1\n1 -> 2\n3 -> 2", "Node 3 cannot be reached"),
        ("dominators", "entry: 1\n1 -> 3 2", "succ(1) = (3, 2)"),
        ("dominators", "entry: 2\n2 -> 1\n1 -> 2 3", "successors in the order 2, 1, 3"),
        ("ershov", "registers: 2\n-a * b + c * d", "base 2 if it has number 1"),
        ("ershov", "-a * b", "changes the sign"),
        ("dominators", "entry: 1\n1 ->", "has no cycles"),
        ("coloring", "registers: 2\na = 1\nb = 2\nprint a", "line 2 is never used"),
        ("coloring", "registers: 2\nreturn a\nprint a", "Line 2 is never executed"),
        ("coloring", "registers: 2\nprint 1", "no variables"),
        ("coloring", "registers: 2\nd = a + b\nprint c", "a, b, c all interfere"),
        ("ershov", "t1 = a + b\nt2 = c * d", "Line 1 contributes nothing"),
        ("ershov", "a = a + b\na = a * c", "the superscript"),
        ("ershov", "registers: 5\nt = a + b", "nothing is stored"),
        ("ershov", "x = 3", "a single leaf"),
    ] {
        let page = page(&solve(name, text).unwrap());
        assert!(page.contains(remark), "{page}");
    }
}

#[test]
fn a_spill_from_a_square_is_not_called_unavoidable() {
    let text = "registers: 2\nread a\nread b\nc = a + 1\nd = b + 1\na = c + 1\nprint a\nprint d";
    let instance = solve("coloring", text).unwrap();
    assert_eq!(instance.metric("spill"), Some(1));
    let page = page(&instance);
    assert!(
        page.contains("colour 2 is still free for a") && !page.contains("unavoidable"),
        "{page}"
    );
}

#[test]
fn code_with_no_key_is_that_for_the_given_registers() {
    let instance = solve("ershov", kind("ershov").unwrap().example).unwrap();
    let (answer, conventions) = (instance.exercise.answer(), &style().conventions);
    let code = answer["code"].as_array().unwrap().iter().map(|line| line.as_str().unwrap());
    let typed = format!("number: 3\n{}", Vec::from_iter(code).join("\n"));
    assert!(instance.check(&typed, conventions).unwrap().is_correct());
}

#[test]
fn the_frontier_has_one_name_and_is_read_under_either() {
    let instance = solve("dominators", kind("dominators").unwrap().example).unwrap();
    let conventions = &style().conventions;
    let typed = instance.answer_text(conventions);
    let labels = Vec::from_iter(instance.fields(conventions).into_iter().map(|field| field.label));
    for text in [&typed, &in_words(&Vec::from_iter(labels.into_iter().map(Into::into)))] {
        assert!(text.contains("DF(3)") && !text.contains("DOMFRONT"), "{text}");
    }
    for text in [typed.replace("DF", "DOMFRONT"), typed] {
        assert!(instance.check(&text, conventions).unwrap().is_correct());
    }
}

#[test]
fn a_line_that_feeds_nothing_gets_a_note() {
    let (text, none) = ("t1 = a + b\nt2 = c * tl", Settings::new());
    let (_, notes) = Instance::read(kind("ershov").unwrap(), text, &none, &none).unwrap();
    assert!(notes[0].message().starts_with("`t1 = a + b` contributes nothing"));
}

#[test]
fn what_cannot_be_solved_is_refused_with_its_cause() {
    for (name, text, cause) in [
        ("coloring", "a = 1", "registers"),
        ("ershov", "registers: 1\nt = a + b", "not a number"),
        ("ershov", "t = a + b\nu = t\nv = t * u", "`t = a + b` is used twice"),
        ("ershov", "t = a + b\ngoto 1", "jump"),
        ("ershov", "print a\nt = a + b", "no place"),
        ("ershov", "t = a\nread a\nu = t + a", "already has a value"),
        ("ershov", "t = R1 + b", "`R1`"),
        ("ershov", "registers: 2\nt = s3 + b\nu = c + d\nv = t * u", "`s3`"),
    ] {
        let error = solve(name, text).unwrap_err();
        assert!(error.message().contains(cause), "{error}");
        assert!(error.origin().is_some() && !error.hints().is_empty(), "{error}");
    }
}

#[test]
fn the_registers_of_a_draw_can_be_set() {
    for (name, count) in ["coloring", "ershov"].into_iter().flat_map(|n| [(n, 2), (n, 3), (n, 4)]) {
        let set = Settings::from([("registers".to_owned(), count.to_string())]);
        let request = DrawRequest { overrides: set, ..DrawRequest::new(kind(name).unwrap(), None) };
        let stream = &mut Stream::new(&["registers"]);
        let drawn: Vec<_> = (0..20).map(|_| draw_with(&request, stream).unwrap()).collect();
        assert!(drawn.iter().all(|instance| instance.metric("registers") == Some(count)));
        let spills = |i: &Instance| i.metric("spill").or(i.metric("stores")) > Some(0);
        assert!(drawn.iter().any(spills), "{name} with {count}");
    }
}

#[test]
fn a_drawn_loop_carries_a_value_besides_its_counter() {
    for instance in draws(kind("coloring").unwrap(), Difficulty::Hard, 40) {
        let text = instance.input();
        let source = Source::parse(&text, instance.kind.settings).unwrap();
        let program = read_program(&source).unwrap().program;
        let back = |line: usize| Some(program.instructions[line].target()?..line);
        let body = program.lines().filter_map(back).find(|lines| !lines.is_empty()).unwrap();
        let live = &Liveness::of(&program).unwrap().live_in[body.start];
        let mut defined = program.instructions[body].iter().filter_map(|line| line.defined());
        assert!(defined.any(|v| live.contains(&v) && program.names[v] != "i"), "{text}");
    }
}

#[test]
fn renaming_keeps_the_digest() {
    let swaps = [("dominators", ['2', '5']), ("coloring", ['b', 'c']), ("ershov", ['a', 'c'])];
    for (name, [x, y]) in swaps {
        for instance in draws(kind(name).unwrap(), Difficulty::Medium, 20) {
            let swap = |c| {
                if c == x {
                    y
                } else if c == y {
                    x
                } else {
                    c
                }
            };
            let renamed: String = instance.exercise.input().chars().map(swap).collect();
            assert_eq!(solve(name, &renamed).unwrap().digest(), instance.digest(), "{renamed}");
        }
    }
}

#[test]
fn mangled_text_is_solved_or_refused_with_a_hint() {
    fn property(seed: Seed) {
        let stream = &mut seed.stream();
        let program = write_program(&wild_program(seed), Some(2));
        let assignments = program.lines().filter(|line| line.contains(" = ") || line.contains(':'));
        let assignments = assignments.collect::<Vec<_>>().join("\n");
        let texts = [
            ("dominators", write_flow_graph(&wild_graph(seed))),
            ("coloring", program),
            ("ershov", assignments),
        ];
        for (name, text) in texts {
            solved_or_refused(name, &mangled(stream, &text, "()-−→:;=<.,'é₁∅#0 9\n\nx"));
        }
    }
    check(1000, property as fn(Seed));
}
