//! The text of an automaton: a list of arcs, or a transition table.

mod arcs;
mod dot;
mod names;
mod print;
mod settings;
mod table;

pub use dot::dot;
pub use print::{json, write, write_alphabet, write_with_sets};
pub use settings::{read_order, read_word, write_order, write_word};

use crate::diagnostic::{Diagnostic, Result};
use crate::notation::{Fragment, IF_EMPTY_WORD, Source, may_mean_empty_word};
use crate::theory::regular::{Automaton, States};
use crate::theory::{Limit, natural_order};
use names::Name;
use std::collections::BTreeSet;

pub(in crate::notation) const STATES: Limit = Limit { max: 600, what: "states in an automaton" };
const LETTERS: Limit = Limit { max: 100, what: "letters in an alphabet" };
pub(in crate::notation) const ARCS: Limit = Limit { max: 5_000, what: "arcs in an automaton" };

/// The states, letters and arcs that the body of the text names.
#[derive(Debug, Default)]
struct Body<'a> {
    /// The states that head a table's rows. Empty for a list of arcs.
    states: Vec<Name<'a>>,
    /// The letters that head a table's columns. Empty for a list of arcs.
    letters: Vec<Name<'a>>,
    start: Vec<Name<'a>>,
    accept: Vec<Name<'a>>,
    arcs: Vec<[Name<'a>; 3]>,
}

impl<'a> Body<'a> {
    fn connect(&mut self, from: &Name<'a>, label: &Name<'a>, targets: &[Name<'a>]) -> Result<()> {
        let targets = targets.iter().filter(|to| !to.is_empty_set());
        self.arcs.extend(targets.map(|to| [from.clone(), label.clone(), to.clone()]));
        Ok(ARCS.check(self.arcs.len())?)
    }

    /// Whether the arcs seem to be written as `0 1 a`: some label is also the source of an arc, and
    /// no target is.
    fn seems_to_put_labels_last(&self) -> bool {
        let sources: BTreeSet<&str> = self.arcs.iter().map(|[from, ..]| &*from.text).collect();
        let is_source = |name: &Name| !name.is_epsilon() && sources.contains(&*name.text);
        let has_source = |at: usize| self.arcs.iter().any(|arc| is_source(&arc[at]));
        self.states.is_empty() && has_source(1) && !has_source(2)
    }
}

/// States and letters come out in their natural order, whatever the order of the text.
pub fn read(source: &Source) -> Result<Automaton> {
    let body = read_body(source.body())?;
    let listed = |key| source.setting(key).map(names::list).transpose();
    let (start, accept) = (listed("start")?, listed("accept")?);
    if accept.is_none() && body.accept.is_empty() {
        source.note("no state is accepting; if some should be, name them after `accept:`");
    }
    let start = setting_or_marks(start, &body.start, "start", source);
    let accept = setting_or_marks(accept, &body.accept, "accept", source);
    if start.is_empty() {
        let message = "the automaton has no start state";
        let error = source.setting("start").map_or(source.missing(message), |v| v.error(message));
        return Err(error.hint("name it, as in `start: 0`, or mark its row of a table with `->`"));
    }

    let declared = listed("states")?.unwrap_or_default();
    let mut named: Vec<&Name> = declared.iter().chain(&body.states).collect();
    named.extend(body.arcs.iter().flat_map(|[from, _, to]| [from, to]));
    if named.is_empty() {
        named.extend(start.iter().chain(&accept));
    }
    let states = sorted(named.iter().map(|name| name.text.clone()).collect(), STATES)?;
    let alphabet = sorted(letters(&body, source)?, LETTERS)?;

    let place = |names: &[String], name: &Name| {
        names.binary_search_by(|other| natural_order(other, &name.text)).ok()
    };
    let state = |name: &Name| {
        place(&states, name).ok_or_else(|| {
            let error = Diagnostic::unknown("state", &name.text, states.iter().take(20));
            let is_label = body.arcs.iter().any(|[_, label, _]| label.text == name.text);
            error.at(name.place.origin()).hint(
                if body.seems_to_put_labels_last() || is_label && body.states.is_empty() {
                    "the letter of an arc stands in the middle: write `0 a 1`, not `0 1 a`"
                } else {
                    "a state that no arc names must be listed after `states:`"
                },
            )
        })
    };
    let set = |names: &[Name]| names.iter().map(state).collect::<Result<States>>();
    let mut automaton =
        Automaton { start: set(&start)?, accept: set(&accept)?, ..Automaton::default() };
    for [from, label, to] in &body.arcs {
        let letter = place(&alphabet, label).filter(|_| !label.is_epsilon());
        automaton.connect(state(from)?, letter, state(to)?);
    }
    Ok(Automaton { states, alphabet, ..automaton })
}

/// Reads a table or a list of arcs. If the lines could be either, both readings are tried, the
/// likelier first.
fn read_body<'a>(lines: &[Fragment<'a>]) -> Result<Body<'a>> {
    if table::is_surely_table(lines) {
        table::read(lines)
    } else if lines.first().is_some_and(|line| table::starts_with_state_title(line)) {
        table::read(lines).or_else(|error| arcs::read(lines).map_err(|_| error))
    } else {
        let as_table = || table::read(lines).ok().filter(|table| !table.arcs.is_empty());
        arcs::read(lines).or_else(|error| as_table().ok_or(error))
    }
}

/// The states of the setting `key` if it is given, and otherwise those that the table marks.
fn setting_or_marks<'a>(
    setting: Option<Vec<Name<'a>>>,
    marked: &[Name<'a>],
    key: &str,
    source: &Source,
) -> Vec<Name<'a>> {
    let Some(setting) = setting else { return marked.to_vec() };
    if marked.iter().any(|mark| setting.iter().all(|name| name.text != mark.text)) {
        source.note(format!("`{key}:` is followed, and not the marks of the table"));
    }
    setting
}

fn letters(body: &Body, source: &Source) -> Result<BTreeSet<String>> {
    let labels = || {
        let all = body.letters.iter().chain(body.arcs.iter().map(|[_, label, _]| label));
        all.filter(|label| !label.is_epsilon())
    };
    let used: BTreeSet<String> = labels().map(|label| label.text.clone()).collect();
    let declared = source.setting("alphabet").map(|value| read_alphabet(value, &used));
    let declared = declared.transpose()?.unwrap_or_default();
    let is_doubtful = |label: &&Name| {
        label.text.chars().count() > 1 && !label.is_quoted && !declared.contains(&label.text)
    };
    // A last column `e` may be meant as ε, unless the alphabet also has `d`.
    let last_e = body.letters.last().filter(|last| last.text == "e" && !used.contains("d"));
    let lookalikes = labels().filter(|label| may_mean_empty_word(&label.text)).chain(last_e);
    let mut lookalikes = lookalikes.filter(|l| !l.is_quoted && !declared.contains(&l.text));
    if let Some(Name { text, .. }) = lookalikes.next() {
        source.note(format!("`{text}` is read as a letter; {IF_EMPTY_WORD}"));
    } else if let Some(Name { text, .. }) = labels().find(is_doubtful) {
        source.note(format!("`{text}` is read as one letter; several are separated by commas"));
    }
    let is_stray = |label: &&Name| label.is_empty_set() && !declared.contains(&label.text);
    if let Some(Name { text, .. }) = labels().find(is_stray) {
        source.note(format!("`{text}` is read as a letter; the empty word is `ε`"));
    }
    if declared.is_empty() && body.seems_to_put_labels_last() {
        source.note(
            "the letter of an arc is read from the middle, as in `0 a 1`; `alphabet:` confirms it",
        );
    }
    Ok(&used | &declared)
}

/// Reads `a b`, `{a, b}` or, unless that is itself a letter among `used`, `ab`.
pub fn read_alphabet(value: Fragment, used: &BTreeSet<String>) -> Result<BTreeSet<String>> {
    let mut letters = names::letters(value)?;
    letters.retain(|letter| !letter.is_epsilon());
    let letters: BTreeSet<String> = match &letters[..] {
        [run] if !run.is_quoted && !used.contains(&run.text) => {
            run.text.chars().filter(|&c| c != 'ε').map(String::from).collect()
        }
        _ => letters.into_iter().map(|letter| letter.text).collect(),
    };
    LETTERS.check(letters.len())?;
    Ok(letters)
}

fn sorted(names: BTreeSet<String>, limit: Limit) -> Result<Vec<String>> {
    limit.check(names.len())?;
    let mut names = Vec::from_iter(names);
    names.sort_by(|a, b| natural_order(a, b));
    Ok(names)
}
