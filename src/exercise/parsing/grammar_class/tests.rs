use super::{KIND, LR_CLASSES};
use crate::edition::Edition;
use crate::exercise::tests::page;
use crate::exercise::tests::{solve, style};
use crate::exercise::{Bounds, Difficulty, DrawRequest, Instance, Sampler};
use crate::generate::Stream;
use crate::generate::grammar::wild;
use crate::notation::Settings;
use crate::notation::grammar::write;
use crate::testing::{Seed, check};
use crate::theory::grammar::analysis;
use crate::theory::parsing::lr::{Lr, Method};
use rayon::prelude::*;
use std::collections::BTreeSet;

/// How many LR methods fail: from 0 for an LR(0) grammar to 4 for one that is not LR(1).
fn step(instance: &Instance) -> usize {
    LR_CLASSES.iter().filter(|name| instance.metric(name) == Some(0)).count()
}

#[test]
fn textbook_grammars_fall_in_their_known_classes() {
    let cases = [
        ("S -> ( S ) | a", true, 0),
        ("S -> A ⊣\nA -> b B a\nB -> b B | a A | a", false, 1),
        ("S -> L = R | R\nL -> * R | id\nR -> L", false, 2),
        ("S -> A a A b | B b B a\nA -> ε\nB -> ε", true, 2),
        ("S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c", false, 3),
        ("S -> a S a | b S b | ε", false, 4),
    ];
    for (text, is_ll1, failures) in cases {
        let instance = solve(KIND.name, text).unwrap();
        assert_eq!(instance.exercise.answer()["ll1"], is_ll1, "{text}");
        assert_eq!(step(&instance), failures, "{text}");
    }
}

#[test]
fn the_inclusions_between_classes_agree_with_building_every_table() {
    fn property(seed: Seed) {
        let grammar = wild::over(&mut seed.stream(), &["S", "A", "B"], &["a", "b", "c"]);
        let instance = solve(KIND.name, &write(&grammar)).unwrap();
        let answer = instance.exercise.answer();
        for (method, name) in Method::ALL.into_iter().zip(LR_CLASSES) {
            let holds = Lr::new(&grammar, method).unwrap().conflicts.is_empty();
            assert_eq!(answer[name], holds, "{name}: {grammar:?}");
        }
        let is_reduced = analysis::useful(&grammar).len() == grammar.nonterminals().len();
        if is_reduced && answer["ll1"] == true {
            assert_eq!(answer["lr1"], true, "{grammar:?}");
        }
        assert!(page(&instance).contains("LALR(1)"));
    }
    check(200, property as fn(Seed));
}

#[test]
fn every_step_of_the_hierarchy_can_be_drawn_for_a_class_of_three_hundred() {
    (0..=LR_CLASSES.len()).into_par_iter().for_each(|failures| {
        let flag = |(place, name)| (name, usize::from(place >= failures));
        let flags = LR_CLASSES.into_iter().enumerate().map(flag);
        let mut require: Bounds = flags.map(|(name, value)| (name, value..=value)).collect();
        require.insert("work", 56..=68);
        let request = DrawRequest { require, ..DrawRequest::new(&KIND, Some(Difficulty::Medium)) };
        let sampler = Sampler::new(&request, &Settings::new(), Edition::NEWEST);
        let (stream, mut seen) = (&mut Stream::new(&["class"]), BTreeSet::new());
        for _ in 0..300 {
            let drawn =
                sampler.draw_such_that(stream, &mut |new| seen.insert(new.parts[0].digest()));
            assert_eq!(step(&drawn.unwrap().parts[0]), failures);
        }
    });
}

#[test]
fn free_draws_spread_over_the_steps() {
    // From edition 2 the outer steps get most draws, so that no verdict can be guessed.
    let leasts = [(Edition::One, [16; 5], 20), (Edition::Two, [70, 6, 6, 6, 70], 70)];
    for (edition, least_by_step, least_ll1) in leasts {
        let request = DrawRequest::new(&KIND, Some(Difficulty::Medium));
        let sampler = Sampler::new(&request, &style().settings, edition);
        let draw = |seed: usize| sampler.draw(&mut Stream::new(&["test", &seed.to_string()]));
        let instances = Vec::from_iter((0..200).map(|seed| draw(seed).unwrap().parts.remove(0)));
        for (failures, least) in least_by_step.into_iter().enumerate() {
            let count = instances.iter().filter(|instance| step(instance) == failures).count();
            assert!(count >= least, "edition {edition}: {count} draws fail {failures} methods");
        }
        let ll1 = instances.iter().filter(|instance| instance.metric("ll1") == Some(1)).count();
        assert!(ll1 >= least_ll1, "edition {edition}: {ll1}");
    }
}
