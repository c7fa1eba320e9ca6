//! An instance's text, split into its `key: value` settings and the lines of its body.

use super::keys::{BeforeColon, canonical_key, is_title, split_setting};
use super::{Fragment, comments};
use crate::diagnostic::{Diagnostic, Origin, Result};
use crate::theory::Limit;
use std::cell::RefCell;
use std::collections::BTreeMap;

/// Settings given outside the text, by their canonical keys.
pub type Settings = BTreeMap<String, String>;

const SIZE: Limit = Limit { max: 64 * 1024, what: "bytes in an instance" };

/// What a reader of regexes, automata, grammars or programs starts from.
#[derive(Debug)]
pub struct Source<'a> {
    text: &'a str,
    /// The overrides, then the settings of the text, then the style's defaults. For each key, the
    /// first entry wins.
    settings: Vec<(&'a str, Fragment<'a>)>,
    body: Vec<Fragment<'a>>,
    notes: RefCell<Vec<Diagnostic>>,
}

impl<'a> Source<'a> {
    /// Finds one setting in a text without parsing the rest, for when the kind is not yet known.
    pub fn peek(text: &'a str, key: &str) -> Option<Fragment<'a>> {
        let mut settings = Fragment::new(text).pieces(|c| c == '\n').filter_map(split_setting);
        settings.find(|setting| canonical_key(&setting.0) == Some(key)).map(|setting| setting.1)
    }

    /// The value of `key` among settings from the command line, a config or a style.
    pub fn outside(settings: &'a Settings, key: &str) -> Option<Fragment<'a>> {
        settings.get_key_value(key).map(|(key, value)| Fragment::of_setting(key, value.trim()))
    }

    /// Whether `note` says that the setting `key` was ignored.
    pub fn is_note_on_ignored_setting(note: &Diagnostic, key: &str) -> bool {
        note.message() == ignored_setting_message(key)
    }

    /// Splits text that has been through [`clean`](super::clean). `keys` are the settings that the
    /// kind accepts.
    pub fn parse(text: &'a str, keys: &[&str]) -> Result<Self> {
        SIZE.check(text.len())?;
        let whole = Fragment::new(text);
        if let Some((at, c)) = text.char_indices().find(|&(_, c)| is_unreadable(c)) {
            let error = whole.slice(at..at + c.len_utf8()).error("this is not readable text");
            return Err(error.hint("save the file as plain text in UTF-8"));
        }
        let mut source = Self { text, settings: vec![], body: vec![], notes: RefCell::default() };
        let lines = comments::lines_without_comments(whole, keys.contains(&"terminals"), |note| {
            source.note(note)
        });
        let (colon, counts) = (BeforeColon::of(keys, &lines), comments::word_counts(&lines));
        for &line in &lines {
            let is_setting = |(key, value): &(Fragment, Fragment)| {
                !colon.is_body_line(key, value, counts.get(key.as_str()) > Some(&1), keys)
            };
            match split_setting(line).filter(is_setting) {
                Some((key, rest)) if is_title(&key) => {
                    source.body.extend((!rest.is_empty()).then_some(rest))
                }
                Some((key, value)) => source.add_setting(key, value, keys)?,
                None => source.body.push(line),
            }
        }
        Ok(source)
    }

    fn add_setting(&mut self, key: Fragment<'a>, value: Fragment<'a>, keys: &[&str]) -> Result<()> {
        let Some(name) = canonical_key(&key) else {
            return Err(Diagnostic::unknown("setting", &key, keys).at(key.origin()));
        };
        if self.setting(name).is_some_and(|earlier| *earlier != *value) {
            return Err(key.error(format!("`{name}` is set twice")).hint("keep one of the lines"));
        }
        if name == "ask" || keys.contains(&name) {
            self.settings.push((name, value));
        } else {
            // A note and not an error, since one file may be given to several kinds.
            self.note(ignored_setting_message(name));
        }
        Ok(())
    }

    /// Parses some lines of the body as a separate source, with its own settings and notes.
    pub(super) fn section(&self, lines: &[Fragment<'a>], keys: &[&str]) -> Result<Self> {
        let mut section =
            Self { text: self.text, settings: vec![], body: vec![], notes: RefCell::default() };
        for &line in lines {
            match split_setting(line) {
                Some((key, value)) => section.add_setting(key, value, keys)?,
                None => section.body.push(line),
            }
        }
        Ok(section)
    }

    /// Adds `overrides`, which win over the text's settings, and `defaults`, which lose to them.
    pub fn between(mut self, overrides: &'a Settings, defaults: &'a Settings) -> Self {
        let outside = |(key, value): (&'a String, &'a String)| {
            (key.as_str(), Fragment::of_setting(key, value.trim()))
        };
        self.settings.splice(0..0, overrides.iter().map(outside));
        self.settings.extend(defaults.iter().map(outside));
        self
    }

    pub fn setting(&self, key: &str) -> Option<Fragment<'a>> {
        self.settings.iter().find(|(name, _)| *name == key).map(|&(_, value)| value)
    }

    /// The trimmed lines that are neither settings, comments nor empty.
    pub fn body(&self) -> &[Fragment<'a>] {
        &self.body
    }

    /// An error about something that the text lacks, placed at its end.
    pub fn missing(&self, message: impl Into<String>) -> Diagnostic {
        let end = self.text.trim_end().len();
        Diagnostic::new(message).at(Origin::Text(end..end))
    }

    /// Tells the user how a doubtful text was read. A repeated note is dropped.
    pub fn note(&self, message: impl Into<String>) {
        let (mut notes, note) = (self.notes.borrow_mut(), Diagnostic::note(message));
        if !notes.contains(&note) {
            notes.push(note);
        }
    }

    pub fn into_notes(self) -> Vec<Diagnostic> {
        self.notes.into_inner()
    }
}

fn ignored_setting_message(key: &str) -> String {
    format!("`{key}:` plays no part in this kind of exercise and is ignored")
}

fn is_unreadable(c: char) -> bool {
    c == char::REPLACEMENT_CHARACTER || (c.is_control() && c != '\n' && c != '\t')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn settings_are_told_from_rules_and_assignments() {
        let text = "# note\nStato iniziale: q0\nGrammatica:\nexpr ::= a\nsum := b\nregex: 0 : 1\n";
        let source = Source::parse(text, &["start"]).unwrap();
        assert_eq!(source.setting("start").unwrap().as_str(), "q0");
        let body: Vec<&str> = source.body().iter().map(|line| line.as_str()).collect();
        assert_eq!(body, ["expr ::= a", "sum := b", "0 : 1"]);
    }

    #[test]
    fn an_override_beats_the_text_which_beats_the_style() {
        let all = |value: &str, keys: &[&str]| -> Settings {
            keys.iter().map(|key| (key.to_string(), value.to_owned())).collect()
        };
        let keys = ["sink", "union", "start"];
        let (overrides, style) = (all("set", &["sink"]), all("style", &keys));
        let source = Source::parse("sink: text\nunion: text", &keys).unwrap();
        let source = source.between(&overrides, &style);
        assert_eq!(keys.map(|key| source.setting(key).unwrap().as_str()), ["set", "text", "style"]);
    }

    fn body(text: &str, keys: &[&str]) -> String {
        let source = Source::parse(text, keys).unwrap();
        source.body().iter().map(|line| line.as_str()).collect::<Vec<_>>().join("\n")
    }

    #[test]
    fn a_word_before_a_colon_may_be_a_head_a_label_or_a_node() {
        for (text, keys) in [
            ("program : stat ;\nstat : k ;\nk : 'a' ;", ["terminals", "start"]),
            ("start: read a\nloop:\nk: goto loop", ["registers", "live-out"]),
            ("a: loop\nloop: k\nk: 1", ["entry", "start"]),
        ] {
            assert_eq!(body(text, &keys), text);
        }
        for text in ["terminal: a\nS : a", "tokens: a\nS -> a"] {
            assert!(Source::parse(text, &["terminals"]).is_err(), "{text}");
        }
        assert!(Source::parse("registrs: 2", &["registers"]).is_err());
        let source = Source::parse("k: 2", &["registers"]).unwrap();
        assert_eq!(source.setting("registers").unwrap().as_str(), "2");
    }

    #[test]
    fn slashes_start_a_comment_unless_they_are_symbols() {
        assert_eq!(body("// title\n0 a 1 // an arc", &[]), "0 a 1");
        assert_eq!(body("S -> a // S is the axiom", &["terminals"]), "S -> a");
        assert_eq!(body("terminals: // n\nE -> E // n", &["terminals"]), "E -> E // n");
        for text in ["E -> E // n | m", "E -> E // T\nT -> n", "E -> \"//\" n"] {
            assert_eq!(body(text, &["terminals"]), text);
        }
    }

    #[test]
    fn a_note_is_given_once() {
        assert_eq!(Source::parse("sink: yes\npozzo: yes", &[]).unwrap().into_notes().len(), 1);
    }

    #[test]
    fn a_suggestion_ignores_case() {
        let error = Diagnostic::unknown("node", "Entri", ["B1", "ENTRY"]);
        assert_eq!(error.hints(), ["did you mean `ENTRY`?"]);
    }

    #[test]
    fn a_misspelled_key_is_pointed_at() {
        let error = Source::parse("a\nacept: 1", &["accept", "start"]).unwrap_err();
        assert_eq!(error.origin(), Some(&Origin::Text(2..7)));
        assert_eq!(error.hints(), ["did you mean `accept`?"]);
    }
}
