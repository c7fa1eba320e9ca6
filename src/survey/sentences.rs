//! Every sentence and setting that the code names exists, and is given what it needs. The code is
//! read as text, so that branches which no drawn instance takes are covered too.

use crate::notation::canonical_key;
use crate::templates::Templates;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

type Placeholders = BTreeMap<String, BTreeSet<String>>;

/// The `named` of `Conventions` and of `Sets` add these to a sentence that is already built.
const IMPLICIT: [&str; 3] = ["first", "follow", "end"];

/// The placeholders of each sentence of a language, by `file.key`.
fn placeholders(language: &str) -> Placeholders {
    let (templates, mut all) = (Templates::default(), Placeholders::new());
    for (path, text) in templates.layers(&format!("sentences/{language}")) {
        let file = path.rsplit('/').next().unwrap().trim_end_matches(".yaml");
        let sentences: BTreeMap<String, serde_json::Value> = serde_yaml::from_str(text).unwrap();
        for (key, sentence) in sentences {
            let forms =
                sentence.as_object().map_or(vec![&sentence], |forms| forms.values().collect());
            let text = String::from_iter(forms.iter().map(|form| form.as_str().unwrap()));
            let outside_code = String::from_iter(text.split('`').step_by(2)).replace("{{", "");
            let names = outside_code.split('{').skip(1).filter_map(|rest| rest.split_once('}'));
            all.insert(format!("{file}.{key}"), names.map(|pair| pair.0.to_owned()).collect());
        }
    }
    all
}

/// The code below `folder` that is not a test.
fn sources(folder: &Path) -> Vec<(PathBuf, String)> {
    let read = |path: PathBuf| match path.is_dir() {
        true => sources(&path),
        false => {
            let text = std::fs::read_to_string(&path).unwrap();
            let lines = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
            vec![(path, lines.filter(|line| !line.trim_start().starts_with("//")).collect())]
        }
    };
    let is_test = |path: &PathBuf| {
        let name = path.file_name().unwrap().to_string_lossy();
        name.contains("test") || name == "survey"
    };
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| !is_test(path)).flat_map(read).collect()
}

fn code() -> Vec<(PathBuf, String)> {
    sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"))
}

/// The arguments of a call, from the text after its opening bracket.
fn arguments(text: &str) -> Vec<&str> {
    let (mut found, mut start, mut depth, mut is_quoted) = (Vec::new(), 0, 0, false);
    for (at, c) in text.char_indices() {
        let is_literal = text[..at].ends_with('\\')
            || text[..at].ends_with('\'') && text[at + c.len_utf8()..].starts_with('\'');
        match c {
            _ if is_literal => {}
            '"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' if depth > 0 => depth -= 1,
            ',' | ')' if depth == 0 => {
                found.push(text[start..at].trim());
                start = at + 1;
                if c == ')' {
                    break;
                }
            }
            _ => {}
        }
    }
    found
}

fn is_name(text: &&str) -> bool {
    let is_part = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || "_-.".contains(c);
    text.starts_with(char::is_alphabetic) && text.chars().all(is_part)
}

/// The strings in an argument that are made like a name, unless they are only parts of one.
fn names(argument: &str) -> impl Iterator<Item = &str> {
    let strings = argument.split('"').skip(1).step_by(2);
    strings.filter(is_name).filter(|_| !argument.contains("format!"))
}

/// What is wrong with the sentences that some code names. `kind` is the one whose file it is.
fn faults(code: &str, kind: Option<&str>, sentences: &Placeholders) -> Vec<String> {
    let files =
        BTreeSet::from_iter(sentences.keys().filter_map(|key| Some(key.split_once('.')?.0)));
    let is_key = |name: &&str| {
        name.split_once('.').is_some_and(|(file, key)| {
            files.contains(file) && !["js", "css", "pdf", "tex", "html"].contains(&key)
        })
    };
    // Some keys get an ending when they are used.
    let exists = |key: &str| {
        sentences.keys().any(|known| known == key || known.starts_with(&format!("{key}_")))
    };
    let mut faults = Vec::from_iter(
        code.split('"')
            .filter(is_name)
            .filter(is_key)
            .filter(|key| !exists(key))
            .map(|key| format!("no sentence {key}")),
    );
    let mut check = |key: &str, given: &[&str]| {
        let needed = sentences.get(key).into_iter().flatten().map(String::as_str);
        let missing = needed.filter(|name| !given.contains(name) && !IMPLICIT.contains(name));
        faults.extend(missing.map(|name| format!("{key} is not given {name}")));
    };
    for (at, opening) in code.match_indices("say!(") {
        let call = arguments(&code[at + opening.len()..]);
        let given =
            Vec::from_iter(call[1..].iter().filter_map(|one| Some(one.split_once('=')?.0.trim())));
        names(call[0]).for_each(|key| check(key, &given));
    }
    for opening in ["KIND.say(", "KIND.marks("] {
        for (at, _) in code.match_indices(opening) {
            for name in arguments(&code[at + opening.len()..]).into_iter().flat_map(names) {
                let key = format!("{}.{name}", kind.unwrap_or_default());
                match sentences.get(&key) {
                    Some(needed) if needed.iter().all(|name| IMPLICIT.contains(&&**name)) => {}
                    _ => faults.push(format!("no sentence {key} without placeholders")),
                }
            }
        }
    }
    faults
}

#[test]
fn the_code_names_only_sentences_that_exist_and_fills_their_placeholders() {
    let (code, mut found) = (code(), Vec::new());
    let declared_in = |file: &Path| {
        let text = &code.iter().find(|source| source.0 == file)?.1;
        text.split_once("const KIND: Kind")?.1.split('"').nth(1)
    };
    for sentences in ["it", "en"].map(placeholders) {
        for (path, text) in &code {
            let kind = declared_in(path).or_else(|| {
                path.ancestors().find_map(|folder| declared_in(&folder.join("mod.rs")))
            });
            found.extend(
                faults(text, kind, &sentences)
                    .into_iter()
                    .map(|fault| format!("{}: {fault}", path.display())),
            );
        }
    }
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn a_wrong_key_or_placeholder_is_found() {
    let found = |code| faults(code, Some("subset"), &placeholders("en"));
    assert!(
        found(r#"say!("subset.start", state = f(a, ")"), set = b); KIND.say("done")"#).is_empty()
    );
    assert_eq!(
        found(r#"say!("subset.start", state = say!("subset.done", set = b))"#),
        ["subset.start is not given set"]
    );
    assert_eq!(found(r#"let key = "subset.strat";"#), ["no sentence subset.strat"]);
    assert_eq!(found(r#"KIND.marks(&[(1, "mark_strat")])"#).len(), 1);
}

#[test]
fn the_code_asks_only_for_settings_that_exist() {
    let code = String::from_iter(code().into_iter().map(|source| source.1));
    let keys =
        Vec::from_iter(code.split(".setting(\"").skip(1).filter_map(|rest| rest.split('"').next()));
    assert!(keys.contains(&"word"));
    assert_eq!(keys.iter().find(|&&key| canonical_key(key) != Some(key)), None);
}
