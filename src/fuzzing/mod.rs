//! Each reader of untrusted bytes as a target for `make fuzz`, with what must hold of its result.
//! It is compiled only for the fuzzer and the tests.

mod seeds;

use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Detail, Language, Role, Sentences, say};
use crate::exam::{Attendance, ConfigFile, Manifest, Plan, SolvedPaper};
use crate::exercise::{self, Chain, Difficulty, DrawRequest, Instance, Kind, Style, Topic};
use crate::notation::{self, Settings};
use crate::practice::{draw_first, standalone_page};
use crate::render::terminal;
use crate::templates::Templates;
use std::path::Path;
use std::sync::{LazyLock, OnceLock};

#[derive(Debug, Clone, Copy)]
enum Reader {
    /// The kinds that share a notation. The first byte picks one.
    Instance(&'static str),
    Jflap,
    /// The first byte picks one of the topic's kinds.
    Answer(Topic),
    Config,
    Roster,
    Manifest,
    Sentences,
}

const READERS: [(&str, Reader); 22] = [
    ("regex", Reader::Instance("thompson berry-sethi regex-difference")),
    (
        "automaton",
        Reader::Instance("subset minimize nfa-run state-elimination regular-grammar reversal"),
    ),
    ("conditions", Reader::Instance("automaton-design")),
    (
        "grammar",
        Reader::Instance("left-recursion left-factoring simplify chomsky cyk derivation ambiguity"),
    ),
    ("parsing", Reader::Instance("first-follow ll1 lr0 slr1 lalr1 lr1 grammar-class")),
    ("operators", Reader::Instance("operator-conflicts")),
    ("net", Reader::Instance("machine-net elr1 earley")),
    ("translation", Reader::Instance("translation")),
    ("language", Reader::Instance("grammar-design pumping")),
    ("attributes", Reader::Instance("attributes")),
    ("flow", Reader::Instance("dominators")),
    ("program", Reader::Instance("coloring liveness")),
    ("expression", Reader::Instance("ershov three-address")),
    ("jflap", Reader::Jflap),
    ("automata-answer", Reader::Answer(Topic::Automata)),
    ("grammars-answer", Reader::Answer(Topic::Grammars)),
    ("parsing-answer", Reader::Answer(Topic::Parsing)),
    ("code-answer", Reader::Answer(Topic::Code)),
    ("config", Reader::Config),
    ("roster", Reader::Roster),
    ("manifest", Reader::Manifest),
    ("sentences", Reader::Sentences),
];

static STYLE: LazyLock<Style> =
    LazyLock::new(|| Style::load(&Templates::default(), Style::DEFAULT).unwrap());
static WORDS: LazyLock<Sentences> =
    LazyLock::new(|| Sentences::load(&Templates::default(), Language::Italian).unwrap());
/// The exercises that answers are typed to.
static DRAWN: LazyLock<Vec<Instance>> = LazyLock::new(|| {
    let kinds = exercise::kinds().chain(exercise::probes());
    kinds.map(|kind| drawn(kind, Difficulty::Easy)).collect()
});

/// Gives the bytes to the reader that `READER` names. The first call puts its seeds in `CORPUS`.
pub fn feed(bytes: &[u8]) {
    static CHOSEN: OnceLock<Reader> = OnceLock::new();
    let choose = || {
        let name = std::env::var("READER").unwrap();
        let reader = READERS.iter().find(|reader| reader.0 == name).expect("a known reader").1;
        let corpus = std::env::var_os("CORPUS").unwrap();
        for (index, seed) in reader.seeds().iter().enumerate() {
            std::fs::write(Path::new(&corpus).join(format!("seed-{index}")), seed).unwrap();
        }
        reader
    };
    // Printing an error slices the text at its place.
    let _ = CHOSEN.get_or_init(choose).read(bytes).map_err(|error| error.to_string());
}

fn drawn(kind: &'static Kind, difficulty: Difficulty) -> Instance {
    draw_first(
        &DrawRequest::new(kind, Some(difficulty)),
        &STYLE.settings,
        crate::Edition::NEWEST,
        "fuzz",
    )
    .unwrap()
}

fn kinds(names: &str) -> Vec<&'static Kind> {
    names.split(' ').map(|name| exercise::kind(name).unwrap()).collect()
}

fn exercises(topic: Topic) -> Vec<&'static Instance> {
    DRAWN.iter().filter(|instance| instance.kind.topic == topic).collect()
}

/// The option that the first byte picks, and the other bytes as text.
fn pick<T: Copy>(options: &[T], bytes: &[u8]) -> (T, String) {
    let (&first, rest) = bytes.split_first().unwrap_or((&0, &[]));
    (options[usize::from(first) % options.len()], notation::decode(rest))
}

/// What is accepted has a page, a canonical text that solves alike, and a key that passes the check.
fn solve(kind: &'static Kind, text: &str) -> Result<()> {
    let read = |text: &str| Instance::read(kind, text, &Settings::new(), &STYLE.settings);
    let (instance, _) = read(text).map_err(|error| error.in_file("input", text))?;
    let (conventions, key) = (&STYLE.conventions, instance.answer_text(&STYLE.conventions));
    let is_stable = read(&instance.input()).map(|again| again.0.record() == instance.record());
    let passes = instance.check(&notation::clean(&key), conventions).map(|own| own.is_correct());
    // What compito writes can be larger than what it was given.
    let is_limit =
        |e: &Diagnostic| ["too large", "too long"].iter().any(|w| e.message().contains(w));
    for outcome in [is_stable, passes] {
        assert!(
            outcome.as_ref().map_or_else(is_limit, |holds| *holds),
            "{outcome:?}\n{instance:?}\n{key}"
        );
    }
    let page = standalone_page(Role::Solution, &[Chain::from(instance)], conventions, Detail::Full);
    terminal::page(&page, &WORDS).unwrap();
    Ok(())
}

/// Runs `read` on a file of these bytes, alone in its folder.
fn as_file(bytes: &[u8], read: impl Fn(&Path) -> Result<()>) -> Result<()> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("input");
    std::fs::write(&path, bytes).unwrap();
    read(&path)
}

impl Reader {
    fn read(self, bytes: &[u8]) -> Result<()> {
        match self {
            Self::Instance(names) => {
                let (kind, text) = pick(&kinds(names), bytes);
                solve(kind, &text)
            }
            Self::Jflap => {
                let (kind, text) = pick(&kinds(seeds::JFLAP_KINDS), bytes);
                solve(kind, &notation::import("input", text)?.0)
            }
            Self::Answer(topic) => {
                let (instance, text) = pick(&exercises(topic), bytes);
                let report = instance.check(&text, &STYLE.conventions);
                let report = report.map_err(|error| error.in_file("answer", &text))?;
                report.json(&|text| Ok(terminal::plain(&WORDS.resolve(text)?))).unwrap();
                Ok(())
            }
            Self::Config => as_file(bytes, |path| {
                let file = ConfigFile::read(path)?;
                let config = file.parse()?;
                Attendance::default().recipients(&config, &file)?;
                Plan::new(&config, &file).map(drop)
            }),
            Self::Roster => as_file(bytes, |path| crate::exam::read_roster(path).map(drop)),
            Self::Manifest => as_file(bytes, |path| {
                let manifest = Manifest::read(path)?;
                crate::exam::Spread::of(&manifest);
                let paper = SolvedPaper::new(&manifest, &manifest.papers[0])?;
                terminal::page(&paper.key(Detail::Full), &WORDS).map(drop)
            }),
            Self::Sentences => {
                let own = [("sentences/it/own.yaml".to_owned(), notation::decode(bytes))];
                let sentences = Sentences::load(&Templates(own.into()), Language::Italian)?;
                sentences.keys("own")?.into_iter().try_for_each(|key| {
                    let text =
                        say!(format!("own.{key}"), n = 1, state = crate::formula::math!("q"));
                    terminal::blocks(&[text.into()], &sentences).map(drop)
                })
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_with_unusual_names_and_numbers_pass_their_check() {
        for (kind, text) in [
            ("regex-difference", "minus: a\n\"/\""),
            ("machine-net", "arg-list -> a (b a)*"),
            ("pumping", "{ a^(i+n+5) b^(m+n) c^m | i,n,m >= 5 }"),
        ] {
            let (instance, conventions) =
                (exercise::tests::solve(kind, text).unwrap(), &STYLE.conventions);
            let report = instance.check(&instance.answer_text(conventions), conventions).unwrap();
            assert!(report.is_correct(), "{text}");
        }
    }

    #[test]
    fn what_would_have_no_canonical_text_is_refused() {
        for (kind, text, cause) in [
            ("dominators", "1 -> (ø)", "neither the name of a node"),
            ("attributes", "S -> a { ; }", "no production with a semantic rule"),
        ] {
            let error = solve(exercise::kind(kind).unwrap(), text).unwrap_err();
            assert!(error.message().contains(cause), "{error}");
        }
    }

    #[test]
    fn every_kind_is_fuzzed_and_every_seed_is_accepted() {
        let mut fuzzed = Vec::new();
        for (name, reader) in READERS {
            if let Reader::Instance(names) = reader {
                fuzzed.extend(names.split(' '));
            }
            let seeds = reader.seeds();
            assert!(!seeds.is_empty(), "{name}");
            for seed in seeds {
                reader.read(&seed).unwrap_or_else(|error| panic!("{name}: {error}"));
            }
        }
        assert!(exercise::kinds().all(|kind| fuzzed.contains(&kind.name)));
    }
}
