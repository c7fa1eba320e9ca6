//! What edition 2 draws. The properties are tested on what the key does, not on the parameters.

use super::problem;
use crate::edition::Edition;
use crate::exercise::grammars::translation::{KIND, Problem};
use crate::exercise::tests::draw_with;
use crate::exercise::{Difficulty, DrawRequest, Sampler};
use crate::generate::Stream;
use crate::generate::translation::{FAMILIES, POOLS};
use crate::notation::{Settings, Source};
use crate::theory::languages::short_words;
use crate::theory::translation::BOTTOM;
use std::collections::BTreeSet;

/// Medium and hard instances of a family.
fn drawn(family: &str) -> Vec<Problem> {
    let stream = &mut Stream::new(&[family]);
    let draw = |index: usize| {
        let mut request = DrawRequest::new(&KIND, Some(Difficulty::ALL[1 + index % 2]));
        request.overrides.insert("family".into(), family.into());
        problem(&draw_with(&request, stream).unwrap().input())
    };
    (0..150).map(draw).collect()
}

fn output(problem: &Problem, word: &str) -> String {
    problem.transducer.outputs(word).unwrap().remove(0)
}

#[test]
fn every_case_can_be_drawn_and_only_easy_lacks_families() {
    for (difficulty, count) in Difficulty::ALL.into_iter().zip([5, 8, 8]) {
        let request = DrawRequest::new(&KIND, Some(difficulty));
        let cases = Sampler::new(&request, &Settings::new(), Edition::Two).cases();
        let family = |(_, case): &(usize, Sampler)| {
            let chain = case.draw_case(&mut Stream::new(&["case"]), &mut |_| true).unwrap();
            Source::peek(&chain.parts[0].input(), "family").unwrap().to_string()
        };
        assert_eq!(BTreeSet::from_iter(cases.iter().map(family)).len(), count, "{difficulty:?}");
    }
}

#[test]
fn the_pools_name_only_parameters_and_values_of_their_families() {
    assert!(POOLS.iter().map(|pool| pool.family.name).eq(FAMILIES.map(|family| family.name)));
    for pool in POOLS {
        for (name, values) in pool.values {
            for value in *values {
                let text = format!("family: {}\n{name} = {value}", pool.family.name);
                assert_eq!(&problem(&text).translation[name], *value);
            }
        }
    }
}

/// Whether a transducer must remember all of some half, which no finite set of states can do. After a
/// prefix it may have written what all the outputs have in common, and it must remember the rest.
fn must_remember_a_whole_half(problem: &Problem) -> bool {
    let halves = short_words(&['a', 'b'].into(), 5, 32).into_iter().filter(|half| half.len() == 5);
    let halves = Vec::from_iter(halves);
    [("", "c"), ("c", "")].iter().any(|(before, after)| {
        let still_to_write = |half: &String| {
            let outputs =
                ["", "a", "b"].map(|more| output(problem, &format!("{before}{half}{more}{after}")));
            let is_common =
                |&end: &usize| outputs.iter().all(|o| o.starts_with(&outputs[0][..end]));
            let common = (0..=outputs[0].len()).rfind(is_common).unwrap();
            outputs.map(|output| output[common..].to_owned())
        };
        BTreeSet::from_iter(halves.iter().map(still_to_write)).len() == 32
    })
}

/// Whether the run writes, while it empties the stack, something that it would not write if it took
/// the symbols in the order in which they were pushed.
fn the_run_shows_the_reversal(Problem { transducer, run, .. }: &Problem) -> bool {
    let steps = transducer.computations(&run.as_ref().unwrap().word).unwrap().remove(0);
    let moves = Vec::from_iter(steps.iter().filter_map(|step| Some(&transducer.moves[step.0?])));
    let mut stretches = moves.split(|step| step.pop.as_deref().is_none_or(|top| top == BOTTOM));
    stretches.any(|pops| {
        let written = pops.iter().map(|step| step.write.as_str());
        String::from_iter(written.clone()) != String::from_iter(written.rev())
    })
}

#[test]
fn mirror_needs_a_stack_and_shows_the_reversal() {
    for problem in drawn("mirror") {
        let text = problem.translation.write();
        assert!(must_remember_a_whole_half(&problem), "{text}");
        assert!(the_run_shows_the_reversal(&problem), "{text}");
    }
    for hidden in ["b = ε", "b = xx", "first = both, second = drop, b = ε"] {
        let problem = problem(&format!("family: mirror\nword: abcab\n{hidden}"));
        assert!(!must_remember_a_whole_half(&problem), "{hidden}");
        assert!(!the_run_shows_the_reversal(&problem), "{hidden}");
    }
}

/// Whether some pair of brackets is kept, and each that is kept has both its brackets.
fn keeps_whole_pairs(problem: &Problem) -> bool {
    let nested = (1..=5).map(|depth| output(problem, &("a".repeat(depth) + &"c".repeat(depth))));
    let kept = BTreeSet::from_iter(nested.map(|output| ['b', 'e'].map(|c| output.contains(c))));
    kept.contains(&[true, true]) && kept.iter().all(|[open, close]| open == close)
}

#[test]
fn deletion_maps_no_bracket_to_the_empty_word() {
    for problem in drawn("deletion") {
        assert!(keeps_whole_pairs(&problem), "{}", problem.translation.write());
    }
    for erased in ["open = ε", "close = ε", "depth = 1"] {
        assert!(!keeps_whole_pairs(&problem(&format!("family: deletion\n{erased}"))), "{erased}");
    }
}

/// Whether some word piles up more symbols than there are levels of precedence.
fn fills_the_stack(problem: &Problem) -> bool {
    let words = "a+a+a+a+a a*a*a*a*a ----a ((((a)))) [[[[a]]]] g(g(g(g(a)))) v[v[v[v[a]]]]";
    let runs = words.split(' ').flat_map(|word| problem.transducer.computations(word).unwrap());
    runs.flatten().any(|(_, configuration)| configuration.stack.len() > 4)
}

#[test]
fn infix_needs_a_stack() {
    for problem in drawn("infix") {
        assert!(fills_the_stack(&problem), "{}", problem.translation.write());
    }
    assert!(!fills_the_stack(&problem("family: infix")));
}
