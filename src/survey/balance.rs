//! In the newest edition no answer can be guessed, and no family crowds out the others. Each holds
//! of practice, and of a class, whose equal work narrows what is drawn. `KINDS` narrows a run, and
//! `--nocapture` prints the shares.

use crate::answer::Entry;
use crate::edition::Edition;
use crate::exam::{Attendance, ConfigFile, Plan, draw_class};
use crate::exercise::tests::{chosen_kinds, draws, style};
use crate::exercise::{self, Difficulty, Instance, Kind};
use crate::notation::{Settings, Source};
use std::collections::BTreeMap;

const PAPERS: usize = 300;
const PRACTICE: usize = 200;
/// The greatest share, in percent, of one value of a verdict or a count, and of one family.
const MOST_OF_A_VALUE: usize = 65;
const MOST_OF_A_FAMILY: usize = 30;

const FAMILIES: [(&str, &str); 5] = [
    ("automaton-design", "modulo count factor prefix suffix position neighbours numeral"),
    ("translation", "transliteration mirror repair deletion counting sorting infix polish"),
    (
        "grammar-design",
        "counting inequalities mirror union concatenation brackets operators program reverse",
    ),
    ("pumping", "blocks either powers counts copies growth"),
    ("attributes", "numeral expression postfix depth live-variables lists"),
];

/// The instances of a class, for each part of each exercise of a config.
fn class(config: &str, papers: usize) -> BTreeMap<String, Vec<Instance>> {
    let file = ConfigFile::new("exam.yaml", config);
    let config = file.parse().unwrap();
    let attendance = Attendance { variants: Some(papers), roster: None };
    let (recipients, _) = attendance.recipients(&config, &file).unwrap();
    let plan = Plan::new(&config, &file).unwrap();
    let manifest = draw_class(&plan, "balance", &recipients, None, &|_| ());
    let (none, mut parts) = (Settings::new(), BTreeMap::<_, Vec<_>>::new());
    for item in manifest.unwrap_or_else(|e| panic!("{e}")).papers.iter().flat_map(|p| &p.exercises)
    {
        for (place, (name, input, _)) in item.instances().into_iter().enumerate() {
            let (instance, _) =
                Instance::read(exercise::kind(name).unwrap(), input, &none, &none).unwrap();
            parts.entry(format!("{}, part {place}, {name}", item.id)).or_default().push(instance);
        }
    }
    parts
}

fn class_of(kind: &Kind, keys: &str) -> Vec<Instance> {
    let (name, ask) = (kind.name, if kind.is_probe() { "probe" } else { "all" });
    let exercise = format!("{{kind: {name}, ask: {ask}, {keys}}}");
    let config = format!("edition: {}\nexercises: [{exercise}]", Edition::NEWEST);
    class(&config, PAPERS).into_values().flatten().collect()
}

/// The share of each value, in percent and rounded up.
fn shares(values: &[String]) -> BTreeMap<&str, usize> {
    let mut counts = BTreeMap::new();
    values.iter().for_each(|value| *counts.entry(value.as_str()).or_insert(0_usize) += 1);
    counts.into_iter().map(|(value, count)| (value, (100 * count).div_ceil(values.len()))).collect()
}

/// The verdicts and counts that have one value too often. Those that few instances ask are left out.
fn guessable(what: &str, instances: &[Instance]) -> Vec<String> {
    let (conventions, mut answers) = (style().conventions, BTreeMap::<_, Vec<_>>::new());
    for instance in instances {
        for field in instance.fields(&conventions).into_iter().chain(instance.checkpoints()) {
            if matches!(field.entry, Entry::Choice(_) | Entry::Number) && !field.is_blank() {
                answers.entry(field.key).or_default().push(field.model);
            }
        }
    }
    answers.retain(|_, values| 5 * values.len() >= instances.len());
    let judge = |(key, values): (&String, &Vec<String>)| {
        let shares = shares(values);
        let line = format!("{what}: `{key}` is {shares:?}");
        println!("{line}");
        shares.values().any(|&share| share > MOST_OF_A_VALUE).then_some(line)
    };
    answers.iter().filter_map(judge).collect()
}

fn uneven(what: &str, instances: &[Instance], families: &str) -> Option<String> {
    let family =
        |instance: &Instance| Source::peek(&instance.input(), "family").unwrap().to_string();
    let drawn = Vec::from_iter(instances.iter().map(family));
    let shares = shares(&drawn);
    let line = format!("{what}: the families are {shares:?}");
    println!("{line}");
    let is_fair = |name| shares.get(name).is_some_and(|&share| share <= MOST_OF_A_FAMILY);
    (shares.len() != families.split(' ').count() || !families.split(' ').all(is_fair))
        .then_some(line)
}

fn families(kind: &Kind) -> Option<&'static str> {
    let listed = FAMILIES.iter().find(|entry| entry.0 == kind.name).map(|entry| entry.1);
    assert_eq!(listed.is_some(), kind.settings.contains(&"family"), "{kind:?}");
    listed
}

#[test]
fn no_answer_can_be_guessed_and_every_family_comes() {
    let mut faults = Vec::new();
    for kind in chosen_kinds() {
        let (practice, class) = (draws(kind, Difficulty::Medium, PRACTICE), class_of(kind, ""));
        for (setting, instances) in [("practice", practice), ("a class", class)] {
            let what = format!("{kind:?} in {setting}");
            faults.extend(guessable(&what, &instances));
            faults.extend(families(kind).and_then(|names| uneven(&what, &instances, names)));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_pinned_family_serves_a_class() {
    for kind in chosen_kinds() {
        for family in families(kind).iter().flat_map(|names| names.split(' ')) {
            let class = class_of(kind, &format!("set: {{family: {family}}}"));
            let is_own = |one: &&Instance| one.input().contains(&format!("family: {family}\n"));
            assert_eq!(class.iter().filter(is_own).count(), PAPERS, "{kind:?}: {family}");
        }
    }
}

#[test]
fn the_minimal_dfa_at_the_end_of_a_chain_has_no_usual_size() {
    for earlier in ["berry-sethi", "subset", "thompson, subset"] {
        if chosen_kinds().iter().any(|kind| earlier.starts_with(kind.name)) {
            let exercise = format!("{{parts: [{earlier}, {{kind: minimize, ask: dfa}}]}}");
            let config = format!("edition: {}\nexercises: [{exercise}]", Edition::NEWEST);
            let (_, last) = class(&config, PAPERS / 2).pop_last().unwrap();
            let size = |one: &Instance| one.metric("dfa_states").unwrap().to_string();
            let sizes = Vec::from_iter(last.iter().map(size));
            assert!(shares(&sizes).values().all(|&share| share <= 55), "{earlier}: {sizes:?}");
        }
    }
}

#[test]
fn no_answer_of_a_sample_paper_can_be_guessed() {
    let samples = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/configs")).unwrap();
    let mut faults = Vec::new();
    for path in samples.map(|entry| entry.unwrap().path()) {
        let text = std::fs::read_to_string(&path).unwrap();
        if chosen_kinds().iter().any(|kind| text.contains(kind.name)) {
            for (part, instances) in class(&text, PAPERS / 2) {
                faults.extend(guessable(
                    &format!("{:?}, {part}", path.file_name().unwrap()),
                    &instances,
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
