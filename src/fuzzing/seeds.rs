//! The valid inputs from which the fuzzer starts.

use super::{Reader, STYLE, drawn, exercises, kinds};
use crate::exam::{Attendance, ConfigFile, Plan, draw_class};
use crate::exercise::{Difficulty, Kind};
use serde_json::Value;

pub const JFLAP_KINDS: &str = "subset first-follow thompson";

const JFLAP: [&str; 3] = [
    include_str!("../../tests/data/course/nfa.jff"),
    "<structure><type>grammar</type><production><left>S</left><right>aS</right></production>\
     <production><left>S</left><right/></production></structure>",
    "<structure><type>re</type><expression>(a+!)*b</expression></structure>",
];

const CONFIG: &str = "seed: s
header: {course: C, date: 2027-01-18, instructions: [I]}
conventions: {union: +}
tolerance: 20%
exercises:
  - section: S
    weight: 40%
    exercises:
      - {kind: ershov, difficulty: easy, require: {work: 5..}, points: 2.5, room: grid}
      - {latex: Q, solution: A, optional: yes}
  - section: T
    weight: 60%
    exercises:
      - one_of: [{kind: left-factoring, difficulty: easy}, {kind: thompson, input: a*}]
      - parts: [{kind: thompson, points: 1}, {kind: subset, ask: table, set: {sink: yes}}]
        input: |
          a|b
";

const ROSTERS: [&[u8]; 5] = [
    include_bytes!("../../tests/data/rosters/clean.csv"),
    include_bytes!("../../tests/data/rosters/registry.xls"),
    include_bytes!("../../tests/data/rosters/registry.xlsx"),
    include_bytes!("../../tests/data/rosters/registry.ods"),
    b"Totale Studenti iscritti;1\r\nMatricola;Nominativo\r\n1.204,00;\"Neri, Nicol\xf2\"\r\n",
];

const SENTENCES: &str = "a: 'Lo **stato** {state}~`x` *con* $ε-closure(q_[{n}+1]^*) ⊆ {{ A'' }}$'
b: {one: uno, other: '{n}'}
";

/// Each text after the byte that picks its option.
fn picked(texts: impl Iterator<Item = (usize, String)>) -> Vec<Vec<u8>> {
    texts.map(|(index, text)| [&[index as u8], text.as_bytes()].concat()).collect()
}

fn instances(kind: &'static Kind) -> Vec<String> {
    let both = || [kind].into_iter().chain(kind.probe());
    let levels = |kind| [Difficulty::Easy, Difficulty::Medium].map(|at| drawn(kind, at).input());
    let worked: Value =
        serde_json::from_str(include_str!("../../tests/data/examples.json")).unwrap();
    let worked = worked.as_array().unwrap().iter().filter(|example| example["kind"] == kind.name);
    let worked = worked.filter_map(|example| example["input"].as_str());
    let written = both().map(|kind| kind.example).chain(worked).map(str::to_owned);
    written.chain(both().flat_map(levels)).collect()
}

fn manifest() -> Vec<u8> {
    let config = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&config, CONFIG).unwrap();
    let file = ConfigFile::read(config.path()).unwrap();
    let config = file.parse().unwrap();
    let (recipients, _) = Attendance::default().recipients(&config, &file).unwrap();
    let manifest = draw_class(&Plan::new(&config, &file).unwrap(), "s", &recipients, None, &|_| {});
    serde_json::to_vec(&manifest.unwrap()).unwrap()
}

impl Reader {
    pub(super) fn seeds(self) -> Vec<Vec<u8>> {
        match self {
            Self::Instance(names) => {
                let of = |(index, kind)| instances(kind).into_iter().map(move |text| (index, text));
                picked(kinds(names).into_iter().enumerate().flat_map(of))
            }
            Self::Jflap => picked(JFLAP.map(str::to_owned).into_iter().enumerate()),
            Self::Answer(topic) => {
                let exercises = exercises(topic).into_iter();
                picked(exercises.map(|one| one.answer_text(&STYLE.conventions)).enumerate())
            }
            Self::Config => vec![CONFIG.into(), include_str!("../../configs/sapienza.yaml").into()],
            Self::Roster => ROSTERS.map(Vec::from).into(),
            Self::Manifest => vec![manifest()],
            Self::Sentences => vec![SENTENCES.into()],
        }
    }
}
