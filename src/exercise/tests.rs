//! What must hold of every kind in the registry. `KINDS=subset,lr0` narrows a run.

use super::solver::AnyQuestion;
use super::*;
use crate::diagnostic::Result;
use crate::document::{Block, Language, Sentences};
use crate::edition::Edition;
use crate::generate::Stream;
use crate::notation::Settings;
use crate::templates::Templates;
use rayon::prelude::*;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::{LazyLock, Mutex};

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
    static STYLE: LazyLock<Style> =
        LazyLock::new(|| Style::load(&Templates::default(), Style::DEFAULT).unwrap());
    STYLE.clone()
}

/// Solves a text as `compito solve` does.
pub fn solve(name: &str, text: &str) -> Result<Instance> {
    let text = crate::notation::clean(text);
    Instance::read(kind(name)?, &text, &Settings::new(), &style().settings).map(|read| read.0)
}

/// One instance for each of `seeds` seeds. Many tests take the same ones, so they are kept.
pub fn draws(kind: &'static Kind, difficulty: Difficulty, seeds: usize) -> Vec<Instance> {
    type Draw = (&'static str, bool, usize, usize);
    static KEPT: Mutex<BTreeMap<Draw, Instance>> = Mutex::new(BTreeMap::new());
    let sampler =
        Sampler::new(&DrawRequest::new(kind, Some(difficulty)), &style().settings, Edition::NEWEST);
    let draw = |seed: usize| {
        let key = (kind.name, kind.is_probe(), difficulty as usize, seed);
        let kept = KEPT.lock().unwrap().get(&key).cloned();
        kept.unwrap_or_else(|| {
            let drawn = sampler.draw(&mut Stream::new(&["test", &seed.to_string()]));
            let instance = drawn.unwrap_or_else(|e| panic!("{e}")).parts.remove(0);
            KEPT.lock().unwrap().insert(key, instance.clone());
            instance
        })
    };
    (0..seeds).into_par_iter().map(draw).collect()
}

/// All that an instance can put on a page.
pub fn everything(instance: &Instance, conventions: &Conventions) -> Vec<Block> {
    let marks = instance.marking(conventions).into_iter().map(|mark| mark.step);
    let rest = marks.chain(instance.answer_table(conventions).unwrap_or_default());
    let (statement, solution) = (instance.statement(conventions), instance.solution(conventions));
    [
        statement,
        solution,
        instance.results(conventions),
        instance.form(conventions),
        vec![Block::bullets(rest)],
    ]
    .concat()
}

/// Blocks as English text on one line. They must be there in Italian too.
pub fn in_words(blocks: &[Block]) -> String {
    static SENTENCES: LazyLock<[Sentences; 2]> = LazyLock::new(|| {
        [Language::Italian, Language::English]
            .map(|l| Sentences::load(&Templates::default(), l).unwrap())
    });
    let [_, english] =
        SENTENCES.each_ref().map(|s| crate::render::terminal::blocks(blocks, s).unwrap());
    english.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// All that an instance shows in the default style.
pub fn page(instance: &Instance) -> String {
    static CONVENTIONS: LazyLock<Conventions> = LazyLock::new(|| style().conventions);
    in_words(&everything(instance, &CONVENTIONS))
}

/// Any text is solved, with pages and a canonical text that solves alike, or refused with a hint.
pub fn solved_or_refused(kind: &str, text: &str) {
    match solve(kind, text) {
        Ok(instance) => {
            assert!(
                !page(&instance).is_empty()
                    && !instance.answer_text(&style().conventions).is_empty()
            );
            let again = solve(kind, &instance.input()).map(|again| again.record());
            assert_eq!(again, Ok(instance.record()), "{text}");
        }
        Err(error) => assert!(error.is_bad_input() && !error.hints().is_empty(), "{text}"),
    }
}

/// One draw under `require` and `overrides`.
pub fn draw_with(request: &DrawRequest, stream: &mut Stream) -> Result<Instance> {
    Ok(Sampler::new(request, &style().settings, Edition::NEWEST).draw(stream)?.parts.remove(0))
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
            for (metric, (_, value)) in kind.metrics().iter().zip(&instance.metrics[1..]) {
                assert!(
                    metric.levels(Edition::NEWEST).unwrap()[difficulty as usize].contains(value),
                    "{instance:?}"
                );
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
        for (instance, conventions) in instances.zip(styles.iter().cycle()) {
            in_words(&everything(&instance, conventions));
            in_words(&instance.worded(conventions, true, &[]).into_blocks());
        }
    });
}

#[test]
fn a_wild_requirement_is_met_or_refused_with_a_hint() {
    let cases = chosen_kinds().into_iter().flat_map(|kind| {
        kind.metric_names().flat_map(move |name| [0, 100_000].map(|value| (kind, name, value)))
    });
    cases.collect::<Vec<_>>().into_par_iter().for_each(|(kind, name, value)| {
        let require = Bounds::from([(name, value..=value)]);
        let request = DrawRequest { require, ..DrawRequest::new(kind, Some(Difficulty::Easy)) };
        let sampler = Sampler::new(&request, &style().settings, Edition::NEWEST);
        match sampler.draw_within(&mut Stream::new(&["wild"]), 200, &mut |_| true) {
            Ok(chain) => assert_eq!(chain.parts[0].metric(name), Some(value)),
            Err(error) => assert!(error.is_bad_input() && !error.hints().is_empty(), "{error}"),
        }
    });
}

#[test]
fn each_question_is_whole_and_refers_only_to_questions_of_its_kind() {
    let conventions = style().conventions;
    for kind in chosen_kinds() {
        let (example, ids) = (solve(kind.name, kind.example).unwrap(), kind.question_ids());
        let links = kind.chain.links.iter().filter_map(|link| link.question);
        let works = [kind.chain.shows, kind.chain.recalls].into_iter().flatten();
        assert!(
            links.chain(works.map(|work| work.question)).all(|id| ids.contains(&id)),
            "{kind:?}"
        );
        assert!(kind.verdict.is_none_or(|name| kind.metric(name).is_ok()), "{kind:?}");
        assert!(kind.chain.unbounded.iter().all(|name| kind.metric(name).is_ok()), "{kind:?}");
        assert!(kind.settings.iter().all(|key| kind.setting(key) == Ok(key)), "{kind:?}");
        assert!(kind.generators.is_sorted_by(|a, b| a.since < b.since), "{kind:?}");
        for instance in draws(kind, Difficulty::Medium, 12).into_iter().chain([example]) {
            let is_alone = instance.asked().count() == 1;
            for question in instance.asked() {
                let what = format!("{:?} of {instance:?}", question.id());
                let mut earlier = question.needs().iter().copied().chain(question.follows());
                assert!(earlier.all(|id| ids.contains(&id)), "{what}");
                assert!(is_alone || question.id().is_some(), "{what}");
                assert_eq!(
                    question.heading(&conventions).0.is_empty(),
                    question.id().is_none(),
                    "{what}"
                );
                assert!(!question.prompt(&conventions).text.0.is_empty(), "{what}");
                assert!(!question.solution(&conventions).is_empty(), "{what}");
            }
            assert!(!instance.marking(&conventions).is_empty(), "{instance:?}");
        }
    }
}

#[test]
fn a_question_asked_alone_is_worth_marks_and_less_work_or_is_refused_with_what_it_follows() {
    let conventions = style().conventions;
    for kind in chosen_kinds() {
        for whole in draws(kind, Difficulty::Medium, 4) {
            let first = whole.asked().next().and_then(AnyQuestion::id);
            for name in whole.asked().filter_map(AnyQuestion::id) {
                let text = format!("ask: {name}\n{}", whole.input());
                let alone = match solve(kind.name, &text) {
                    Ok(alone) => alone,
                    Err(error) => {
                        assert!(error.message().contains("goes on from"), "{error}");
                        assert_ne!(Some(name), first);
                        continue;
                    }
                };
                assert_eq!(alone.asks_all(), whole.asked().count() == 1);
                assert_eq!(solve(kind.name, &alone.input()).unwrap().record(), alone.record());
                assert!((1..=whole.work()).contains(&alone.work()), "{alone:?}");
                assert!(!alone.marking(&conventions).is_empty(), "{alone:?}");
                assert!(!in_words(&everything(&alone, &conventions)).contains("(b) "), "{alone:?}");
            }
        }
    }
}
