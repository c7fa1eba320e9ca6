//! What must hold of every kind in the registry. `KINDS=subset,lr0` narrows a run.

use super::*;
use crate::document::{Block, Language, Sentences};
use crate::generate::Stream;
use crate::notation::Settings;
use crate::templates::Templates;
use rayon::prelude::*;
use std::collections::BTreeSet;

const SEEDS: usize = 200;

pub fn chosen_kinds() -> Vec<&'static Kind> {
    let names = std::env::var("KINDS");
    let is_chosen =
        |kind: &&Kind| names.iter().all(|names| names.split(',').any(|name| name == kind.name));
    let chosen: Vec<&Kind> = kinds().chain(probes()).filter(is_chosen).collect();
    assert!(!chosen.is_empty(), "KINDS names no kind");
    chosen
}

/// The conventions of every built-in style.
pub fn all_conventions() -> Vec<Conventions> {
    let templates = Templates::default();
    let styles = templates.layers("styles").into_iter();
    styles.map(|(path, text)| crate::yaml::load::<Style>(path, text).unwrap().conventions).collect()
}

pub fn style() -> Style {
    Style::load(&Templates::default(), Style::DEFAULT).unwrap()
}

/// Solves a text as `compito solve` does.
pub fn solve(name: &str, text: &str) -> Result<Instance> {
    let text = crate::notation::clean(text);
    Instance::read(kind(name)?, &text, &Settings::new(), &style().settings).map(|read| read.0)
}

/// One instance for each of `seeds` seeds.
pub fn draws(kind: &'static Kind, difficulty: Difficulty, seeds: usize) -> Vec<Instance> {
    let none = Settings::new();
    let sampler = Sampler::new(kind, Some(difficulty), &Bounds::new(), &none, &style().settings);
    let draw = |seed: usize| sampler.draw(&mut Stream::new(&["test", &seed.to_string()]));
    (0..seeds).into_par_iter().map(|seed| draw(seed).unwrap_or_else(|e| panic!("{e}"))).collect()
}

fn each_level(check: impl Fn(&'static Kind, Difficulty)) {
    for kind in chosen_kinds() {
        Difficulty::ALL.into_iter().for_each(|difficulty| check(kind, difficulty));
    }
}

#[test]
fn draws_meet_their_ranges_are_balanced_and_solve_alike_from_their_text() {
    // Settings that would change the answer if the canonical text left them out.
    let foreign = [
        ("sink", "yes"),
        ("union", "+"),
        ("concatenation", "arc"),
        ("associativity", "right"),
        ("precedence", "star union concat"),
    ];
    let foreign: Settings = foreign.map(|(key, value)| (key.into(), value.into())).into();
    each_level(|kind, difficulty| {
        let instances = draws(kind, difficulty, SEEDS);
        for instance in &instances {
            assert!(instance.metrics.iter().map(|m| m.0).eq(kind.metric_names()), "{instance:?}");
            for (metric, (_, value)) in kind.metrics.iter().zip(&instance.metrics[1..]) {
                assert!(metric.levels[difficulty as usize].contains(value), "{instance:?}");
            }
            for defaults in [&Settings::new(), &foreign] {
                let text = instance.exercise.input();
                let (again, notes) =
                    Instance::read(kind, &text, &Settings::new(), defaults).unwrap();
                assert_eq!(again.record(), instance.record());
                assert_eq!(notes, [], "canonical text leaves no doubt: {instance:?}");
            }
        }
        let level = format!("{} {}", kind.name, difficulty.name());
        if let Some(verdict) = kind.verdict {
            let yes = instances.iter().filter(|i| i.metric(verdict) == Some(1)).count();
            assert!((35..=65).contains(&(100 * yes / SEEDS)), "{level}: {verdict} in {yes}");
        }
        let distinct: BTreeSet<u64> = instances.iter().map(Instance::digest).collect();
        assert!(distinct.len() > SEEDS * 3 / 4, "{level}: {} distinct", distinct.len());
    });
}

#[test]
fn work_grows_with_the_difficulty() {
    for kind in chosen_kinds() {
        let total = |level| draws(kind, level, 30).iter().map(Instance::work).sum::<usize>();
        let [easy, medium, hard] = Difficulty::ALL.map(total);
        assert!(easy < medium && medium < hard, "{}: {easy}, {medium}, {hard}", kind.name);
    }
}

#[test]
fn every_sentence_exists_in_every_language() {
    let [italian, english] = [Language::Italian, Language::English]
        .map(|language| Sentences::load(&Templates::default(), language).unwrap());
    assert_eq!(italian.all_keys(), english.all_keys());
    let styles = all_conventions();
    each_level(|kind, difficulty| {
        let metrics = kind.metric_names().map(|name| format!("metric_{name}"));
        for key in metrics.chain(["title".into(), "summary".into()]) {
            let key = format!("{}.{key}", kind.name);
            assert!(italian.all_keys().contains(&key), "no sentence {key}");
        }
        let example = solve(kind.name, kind.example).unwrap();
        assert_eq!(example.kind.is_probe(), kind.is_probe());
        let instances = draws(kind, difficulty, 32).into_iter().chain([example]);
        for (Instance { exercise, .. }, conventions) in instances.zip(styles.iter().cycle()) {
            let mut blocks = exercise.statement(conventions);
            blocks.extend(exercise.solution(conventions));
            blocks.extend(exercise.results(conventions));
            blocks.push(Block::bullets(exercise.marking().into_iter().map(|mark| mark.step)));
            blocks.push(Block::bullets(exercise.answer_table(conventions).unwrap_or_default()));
            for sentences in [&italian, &english] {
                crate::render::terminal::blocks(&blocks, sentences).unwrap();
            }
        }
    });
}

#[test]
fn a_wild_requirement_is_met_or_refused_with_a_hint() {
    let (none, defaults) = (Settings::new(), style().settings);
    let cases = chosen_kinds().into_iter().flat_map(|kind| {
        kind.metric_names().flat_map(move |name| [0, 100_000].map(|value| (kind, name, value)))
    });
    cases.collect::<Vec<_>>().into_par_iter().for_each(|(kind, name, value)| {
        let require = Bounds::from([(name, value..=value)]);
        let sampler = Sampler::new(kind, Some(Difficulty::Easy), &require, &none, &defaults);
        match sampler.draw(&mut Stream::new(&["wild"])) {
            Ok(instance) => assert_eq!(instance.metric(name), Some(value)),
            Err(error) => assert!(error.is_bad_input() && !error.hints().is_empty(), "{error}"),
        }
    });
}
