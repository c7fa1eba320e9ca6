//! What the newest edition draws, and how it is worded.

use crate::exercise::grammars::design::KIND;
use crate::exercise::grammars::sets::has_long_run;
use crate::exercise::tests::{draw_with, draws, in_words, page, solve, style};
use crate::exercise::{Difficulty, DrawRequest, Instance};
use crate::generate::Stream;

fn pinned(family: &str, difficulty: Difficulty, count: usize) -> Vec<Instance> {
    let overrides = [("family".to_owned(), family.to_owned())].into();
    let request = DrawRequest { overrides, ..DrawRequest::new(&KIND, Some(difficulty)) };
    let stream = &mut Stream::new(&[family, difficulty.name()]);
    (0..count).map(|_| draw_with(&request, stream).unwrap()).collect()
}

#[test]
fn drawn_operators_keep_the_order_of_the_textbooks() {
    let usual = ["=> <=>", "or xor", "and", "< =", "+ -", "* /", "^"];
    let rank = |sign: &str| usual.iter().position(|level| level.split(' ').any(|own| own == sign));
    let mut compared = 0;
    for instance in Difficulty::ALL.into_iter().flat_map(|level| pinned("operators", level, 40)) {
        let input = instance.input();
        let is_binary =
            |line: &&str| ["left", "right", "nonassoc"].iter().any(|w| line.starts_with(w));
        let ranks =
            input.lines().filter(is_binary).filter_map(|line| line.split(' ').find_map(rank));
        let ranks = Vec::from_iter(ranks);
        assert!(ranks.is_sorted_by(|a, b| a < b), "{input}");
        compared += usize::from(ranks.len() > 1);
        let statement = in_words(&instance.statement(&style().conventions));
        assert!(!statement.contains("not the usual"), "{input}");
    }
    assert!(compared > 30, "{compared}");
}

#[test]
fn the_statement_warns_of_unusual_precedences() {
    for (levels, warning) in [
        ("left and\nleft or", "here or has higher precedence than and."),
        ("left *\nleft @\nleft +", "here + has higher precedence than *."),
        ("left + *", "here * has the same precedence as +."),
        ("right ^\nprefix -", "here unary - has higher precedence than ^."),
    ] {
        let text = format!("family: operators\n{levels}\noperands id ()");
        let statement = in_words(&solve(KIND.name, &text).unwrap().statement(&style().conventions));
        assert!(statement.contains(warning), "{statement}");
    }
}

#[test]
fn a_set_of_the_family_inequalities_has_one() {
    for instance in pinned("inequalities", Difficulty::Medium, 15) {
        let input = instance.input();
        let compares = |words: &[&str]| {
            ["<", "<=", ">", ">=", "!="].contains(&words[1])
                && words[2].contains(char::is_alphabetic)
        };
        assert!(Vec::from_iter(input.split(' ')).windows(3).any(compares), "{input}");
    }
}

#[test]
fn brackets_take_more_work_at_each_difficulty() {
    let [easy, medium, hard] = Difficulty::ALL
        .map(|level| Vec::from_iter(pinned("brackets", level, 20).iter().map(Instance::work)));
    assert!(easy.iter().max() < medium.iter().min() && medium.iter().max() < hard.iter().min());
}

#[test]
fn long_runs_are_powers_in_examples_and_derivations() {
    let shown = page(&solve(KIND.name, "a^(4n) b^(2n+1) : n >= 1").unwrap());
    assert!(shown.contains("derivation of the string a^8 b^5"), "{shown}");
    assert!(shown.contains("⇒ a^4 S b^2 ⇒ a^8 b^5"), "{shown}");
    for instance in draws(&KIND, Difficulty::Medium, 60) {
        let statement = in_words(&instance.statement(&style().conventions));
        assert!(instance.input().contains("reverse") || !has_long_run(&statement), "{statement}");
    }
}
