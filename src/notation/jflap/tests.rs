use super::{is_xml, read};

fn file(kind: &str, body: &str) -> String {
    format!("\n<?xml version=\"1.0\"?><structure>&#13;\n<type>{kind}</type>{body}</structure>")
}

fn automaton(states: &str, arcs: &[(&str, &str, &str)]) -> String {
    let arc = |(from, label, to): &(&str, &str, &str)| {
        format!("<transition><from>{from}</from><to>{to}</to><read>{label}</read></transition>")
    };
    file("fa", &format!("{states}{}", String::from_iter(arcs.iter().map(arc))))
}

/// As version 4 writes them.
const TWO: &str = "<state id='0'><initial/></state><state id='7'><final/></state>";

#[test]
fn labels_are_read_as_their_authors_mean_them() {
    for (label, arcs, notes) in [
        ("a", "q0 a q7\n", 0),
        ("", "q0 ε q7\n", 0),
        ("λ", "q0 ε q7\n", 0),
        ("&lt;", "q0 \"<\" q7\n", 0),
        (",", "q0 \",\" q7\n", 0),
        ("a, b", "q0 a q7\nq0 b q7\n", 1),
        ("a,λ", "q0 ε q7\nq0 a q7\n", 1),
        ("ab", "q0 a p2\np2 b q7\n", 1),
    ] {
        let (text, told) = read(&automaton(TWO, &[("0", label, "7")])).unwrap();
        assert_eq!((text, told.len()), (format!("start: q0\naccept: q7\n{arcs}"), notes));
    }
}

#[test]
fn blank_and_repeated_names_stay_apart() {
    let states = "<automaton><state id='0' name=' '><initial/></state><state id='1' name='q0'/>\
                  <state id='2' name='q0'><final/></state></automaton>";
    let (text, notes) = read(&automaton(states, &[("0", "a", "1"), ("1", "b", "2")])).unwrap();
    assert_eq!((&*text, notes.len()), ("start: q0'\naccept: q2\nq0' a q0\nq0 b q2\n", 2));
}

#[test]
fn grammars_and_regexes_keep_jflaps_meaning() {
    let rules =
        [("T", "idT"), ("T", ""), ("S", "T|U"), ("T", "λ"), ("", "")].map(|(head, body)| {
            format!("<production><left>{head}</left><right>{body}</right></production>")
        });
    let (text, _) = read(&file("grammar", &rules.concat())).unwrap();
    assert_eq!(text, "terminals: d i \"|\"\nT -> i d T | ε\nS -> T \"|\" U\n");
    let (text, _) = read(&file("re", "<expression>ab+(!+U)*</expression>")).unwrap();
    assert_eq!(text, "a b | ( ε | \"U\" ) *\n");
}

#[test]
fn the_limits_of_an_instance_hold_before_it_is_built() {
    let (long, states) = ("a".repeat(100_000), "<state/>".repeat(601));
    let production = format!("<production><left>S</left><right>{long}</right></production>");
    for xml in [
        automaton(TWO, &[("0", &long, "7")]),
        automaton(&states, &[]),
        file("grammar", &production),
    ] {
        assert!(read(&xml).unwrap_err().message().contains("the limit is"));
    }
}

#[test]
fn what_cannot_be_read_is_refused_by_name_with_a_place_and_a_hint() {
    for (xml, words) in [
        (file("pda", ""), "pushdown automaton"),
        (file("turing", ""), "Turing machine"),
        (file("grammar", "<production><left>aS</left><right/></production>"), "context-free"),
        (automaton("<state id='0'/>", &[]), "no initial state"),
        (automaton(TWO, &[("0", "a", "3")]), "id `3`"),
        (file("fa", "<state>"), "no JFLAP file"),
        (file("fa", &"<a>".repeat(20_000)), "nested"),
        (file("fa", &"<a b='/>'>".repeat(20_000)), "nested"),
        (file("fa", &"<a><!--</-->".repeat(20_000)), "nested"),
        (
            "<?xml version='1.0'?><!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>".to_owned(),
            "no JFLAP file",
        ),
    ] {
        let error = read(&xml).unwrap_err();
        assert!(error.message().contains(words), "{error}");
        assert!(error.origin().is_some() && !error.hints().is_empty(), "{error}");
    }
    assert!(is_xml(&file("fa", "")) && !is_xml("<structure> ::= a <structure> | b"));
}
