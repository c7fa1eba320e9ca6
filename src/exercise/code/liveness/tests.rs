use super::KIND;
use crate::exercise::tests::{page, solve, solved_or_refused};
use crate::notation::code::write_program;
use crate::testing::{Seed, check};
use crate::theory::code::tests::wild_program;
use serde_json::json;

#[test]
fn a_loop_keeps_its_variables_live_however_it_is_typed() {
    let instance = solve("liveness", KIND.example).unwrap();
    let both = ["n", "s"];
    assert_eq!(
        instance.exercise.answer()["live_in"],
        json!([[], ["n"], both, both, both, both, ["s"]])
    );
    let text =
        "read k\nt := 0\nloop: if k<1 goto end\nt := t+k\nk := k-1\ngoto loop\nend: return t";
    assert_eq!(solve("liveness", text).unwrap().digest(), instance.digest());
}

#[test]
fn what_is_odd_is_said() {
    for (text, remark) in [
        ("a = 1\na = 2\nprint a", "on line 1 is useless"),
        ("live-out: b\nb = a", "Node 2 stands for the end"),
        ("return a\nprint a", "Line 2 is never executed"),
    ] {
        assert!(page(&solve("liveness", text).unwrap()).contains(remark), "{text}");
    }
}

#[test]
fn any_program_is_solved() {
    fn property(seed: Seed) {
        solved_or_refused("liveness", &write_program(&wild_program(seed), None));
    }
    check(60, property as fn(Seed));
}

#[test]
fn everyday_instructions_are_read_or_refused_with_their_cure() {
    let input = |text| solve("liveness", text).unwrap().input();
    assert_eq!(input("read x\nx++\n--x\nhalt"), input("read x\nx = x + 1\nx = x - 1\nreturn"));
    let text = "x = true\nif x == False goto 1\nprint x";
    assert_eq!(solve("liveness", text).unwrap().exercise.answer()["live_in"][0], json!([]));
    solved_or_refused("liveness", text);
    assert!(solve("liveness", "read a, b").unwrap_err().hints()[0].contains("`read b`"));
    assert!(solve("liveness", "true = 1").is_err());
}

#[test]
fn the_form_does_not_tell_the_number_of_passes() {
    let conventions = &crate::exercise::tests::style().conventions;
    for text in ["print 1", KIND.example] {
        assert_eq!(
            solve("liveness", &format!("ask: sets\n{text}")).unwrap().form(conventions).len(),
            2
        );
    }
}
