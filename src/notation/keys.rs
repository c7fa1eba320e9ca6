//! The names of the settings, and telling a line that is a setting from one of the body.

use super::Fragment;
use super::line_starts::{MACHINE_KEYS, has_arrows, has_machines};

/// Every setting of the notation, with the other names that people give it.
const KEYS: &[(&str, &[&str])] = &[
    ("accept", &["accepting", "final", "finals", "final-states", "finale", "finali"]),
    ("accept", &["accettanti", "stati-finali", "stato-finale", "stati-accettanti"]),
    ("alphabet", &["alfabeto"]),
    ("arrays", &["array", "vettori"]),
    ("ask", &["chiedi", "domande"]),
    ("associativity", &["associatività", "associativita", "associativita'"]),
    ("concatenation", &["concatenazione", "concatenamento"]),
    ("entry", &["ingresso", "entrata"]),
    ("family", &["famiglia"]),
    ("goal", &["obiettivo"]),
    ("indices", &["indici"]),
    ("live-out", &["liveout", "vive", "vive-in-uscita"]),
    ("meaning", &["significato"]),
    ("minus", &["meno"]),
    ("mode", &["modo"]),
    ("model", &["modello"]),
    ("order", &["ordine"]),
    ("path", &["cammino"]),
    ("precedence", &["precedenza", "precedenze"]),
    ("question", &["domanda"]),
    ("registers", &["registri", "k"]),
    ("row", &["riga"]),
    ("sink", &["pozzo"]),
    ("start", &["initial", "axiom", "iniziale", "iniziali", "inizio", "assioma"]),
    ("start", &["stato-iniziale", "stati-iniziali", "simbolo-iniziale"]),
    ("states", &["stati"]),
    ("strings", &["stringhe"]),
    ("terminals", &["terminali"]),
    ("union", &["unione"]),
    ("word", &["parola", "stringa"]),
];

/// Words that people put before the body, as in `regex: a*b`.
const TITLES: &[&str] = &[
    "regex",
    "espressione",
    "transitions",
    "transizioni",
    "program",
    "programma",
    "edges",
    "archi",
];

const GRAMMAR_TITLES: &[&str] = &["grammar", "grammatica", "productions", "produzioni"];

/// What a word before a colon can be, other than the key of a setting. It depends on what the kind
/// reads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BeforeColon {
    /// The left side of a production, as in `expr : expr '+' term ;`, in a grammar with no arrows.
    Head,
    /// The label of an instruction, as in `loop: a = a + 1`.
    Label,
    /// A node of a flow graph, as in `loop: body exit`.
    Node,
    /// A setting of one machine of a net, such as `accept: 2`, and not of the whole instance.
    Machine,
    /// It can only be a setting.
    Nothing,
}

/// The canonical name of a setting, however it is spelled.
pub fn canonical_key(key: &str) -> Option<&'static str> {
    let key = key.trim().to_lowercase().replace(['_', ' '], "-");
    KEYS.iter().find(|(name, others)| *name == key || others.contains(&&*key)).map(|entry| entry.0)
}

/// Splits `key: value`. The key must be a known one or a word of two or more letters, and the colon
/// must not be the start of `:=` or `::=`.
pub fn split_setting(line: Fragment<'_>) -> Option<(Fragment<'_>, Fragment<'_>)> {
    let (key, value) = line.around(":")?;
    let is_key = key.chars().count() > 1
        && key.starts_with(char::is_alphabetic)
        && key.chars().all(|c| c.is_alphabetic() || "-_'".contains(c))
        || canonical_key(&key).is_some();
    let is_arrow = line[key.len()..].trim_start()[1..].starts_with([':', '=']);
    (is_key && !is_arrow).then_some((key, value))
}

pub fn is_title(key: &str) -> bool {
    is_among(key, TITLES) || is_among(key, GRAMMAR_TITLES)
}

impl BeforeColon {
    /// Tells what the body is from the settings `keys` that the kind accepts, and from the lines.
    pub fn of(keys: &[&str], lines: &[Fragment]) -> Self {
        if keys.contains(&"terminals") && has_machines(lines) {
            Self::Machine
        } else if keys.contains(&"terminals") && !keys.contains(&"accept") && !has_arrows(lines) {
            Self::Head
        } else if keys.contains(&"registers") || keys.contains(&"live-out") {
            Self::Label
        } else if keys.contains(&"entry") {
            Self::Node
        } else {
            Self::Nothing
        }
    }

    /// Whether `key: value` is a line of the body, and not a setting. `occurs_elsewhere` says
    /// whether the word `key` occurs more than once in the text.
    pub fn is_body_line(
        self,
        key: &str,
        value: &str,
        occurs_elsewhere: bool,
        keys: &[&str],
    ) -> bool {
        let name = canonical_key(key);
        if self == Self::Machine && name.is_some_and(|name| MACHINE_KEYS.contains(&name)) {
            return true;
        }
        if key.len() == 1 {
            return !(self == Self::Label && value.starts_with(|c: char| c.is_ascii_digit()));
        }
        if name.is_some_and(|name| name == "ask" || keys.contains(&name))
            || is_among(key, GRAMMAR_TITLES)
        {
            return false;
        }
        let resembles_no_key = || name.is_none() && !is_misspelled_key(key, keys);
        match self {
            Self::Head => occurs_elsewhere || resembles_no_key(),
            Self::Label if matches!(name, Some("start" | "entry")) => true,
            Self::Label => occurs_elsewhere || resembles_no_key() && !is_among(key, TITLES),
            Self::Node => occurs_elsewhere,
            Self::Machine | Self::Nothing => false,
        }
    }
}

fn is_among(word: &str, words: &[&str]) -> bool {
    words.contains(&&*word.to_lowercase())
}

/// Whether `word` looks like a misspelled name of one of the settings `keys`.
fn is_misspelled_key(word: &str, keys: &[&str]) -> bool {
    let word = word.to_lowercase();
    let entries = KEYS.iter().filter(|(name, _)| keys.contains(name));
    let mut names = entries.flat_map(|(name, others)| others.iter().chain([name]));
    names.any(|name| strsim::normalized_damerau_levenshtein(&word, name) >= 0.75)
}
