//! Data flows one way: a module uses only those above it in the table of ARCHITECTURE.md, and no
//! files import one another in a cycle.

use crate::support::files_below;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// `["exam", "roster"]` for src/exam/roster/mod.rs.
type Module = Vec<String>;
type Code = BTreeMap<Module, String>;

/// The code of every module that is not a test, without its comments and its own tests.
fn modules(files: impl IntoIterator<Item = (String, String)>) -> Code {
    let module = |(name, text): (String, String)| {
        let name = name.trim_end_matches(".rs").trim_end_matches("/mod");
        let path: Module = name.split('/').map(str::to_owned).collect();
        let is_left_out = ["survey", "fuzzing", "lib", "main"].contains(&&*path[0]);
        let lines = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
        let code = lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>();
        (!is_left_out && !name.contains("test")).then(|| (path, code.join("\n")))
    };
    files.into_iter().filter_map(module).collect()
}

fn source() -> Code {
    let files = files_below(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    modules(files.into_iter().map(|(name, bytes)| (name, String::from_utf8(bytes).unwrap())))
}

/// Reads `a::{b, c::d}` from the start of `text`, as the paths `a::b` and `a::c::d`.
fn use_tree(text: &mut &str) -> Vec<Module> {
    *text = text.trim_start();
    let mut paths = Vec::new();
    if text.starts_with('{') {
        while !text.starts_with('}') {
            *text = &text[1..];
            paths.extend(use_tree(text));
            *text = &text[text.find([',', '}']).unwrap()..];
        }
        *text = &text[1..];
        return paths;
    }
    let end = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
    let name;
    (name, *text) = text.split_at(end);
    let Some(rest) = text.strip_prefix("::") else { return vec![vec![name.to_owned()]] };
    *text = rest;
    use_tree(text).into_iter().map(|path| [vec![name.to_owned()], path].concat()).collect()
}

/// The module that defines what `path` names in `from`, following re-exports.
fn resolve(code: &Code, from: &[String], path: &[String]) -> Module {
    let Some((name, rest)) = path.split_first() else { return from.to_vec() };
    let child = [from, std::slice::from_ref(name)].concat();
    match name.as_str() {
        "crate" => resolve(code, &[], rest),
        "super" => resolve(code, &from[..from.len() - 1], rest),
        _ if code.contains_key(&child) => resolve(code, &child, rest),
        _ => {
            let uses = code.get(from).into_iter().flat_map(|text| text.split("pub use ").skip(1));
            let mut exports = uses.flat_map(|mut text| use_tree(&mut text));
            let export = exports.find(|export| export.len() > 1 && export.last() == Some(name));
            export.map_or(from.to_vec(), |export| resolve(code, from, &export))
        }
    }
}

/// Every pair of a module and one that it names by a path from `crate` or `super`.
fn imports(code: &Code) -> BTreeSet<(Module, Module)> {
    let mut pairs = BTreeSet::new();
    for (module, text) in code {
        let starts = text.match_indices("crate::").chain(text.match_indices("super::"));
        for (start, _) in starts.filter(|(start, _)| !text[..*start].ends_with("::")) {
            let mut paths = use_tree(&mut &text[start..]);
            // Helpers of the tests stand beside the code that they exercise.
            paths.retain(|path| path[1] != "testing");
            pairs.extend(paths.iter().map(|path| (module.clone(), resolve(code, module, path))));
        }
    }
    pairs
}

/// The imports that lie on a cycle of sibling files or folders. A file may use the types of its
/// own folder's mod.rs, which declares it.
fn cycles(code: &Code) -> Vec<String> {
    let between_siblings = |(user, used): (Module, Module)| {
        let depth = user.iter().zip(&used).position(|(a, b)| a != b)?;
        Some((user[..=depth].join("/"), used[..=depth].join("/")))
    };
    let arcs = BTreeSet::from_iter(imports(code).into_iter().filter_map(between_siblings));
    let leads_back = |(from, to): &&(String, String)| {
        let (mut seen, mut pending) = (BTreeSet::new(), vec![to]);
        while let Some(next) = pending.pop() {
            let onward = arcs.iter().filter(|arc| arc.0 == *next).map(|arc| &arc.1);
            pending.extend(onward.filter(|&module| seen.insert(module)));
        }
        seen.contains(from)
    };
    arcs.iter().filter(leads_back).map(|(from, to)| format!("{from} uses {to}")).collect()
}

#[test]
fn a_module_uses_only_those_above_it() {
    let page = include_str!("../../docs/ARCHITECTURE.md");
    let rows = page.lines().skip_while(|line| !line.starts_with("| src/")).skip(2);
    let names = rows.map_while(|row| row.split('|').nth(1)).flat_map(|cell| cell.split(','));
    let order: Vec<&str> = names.filter_map(|name| name.trim().split(['/', '.']).next()).collect();
    let rank = |module: &Module| {
        let place = order.iter().position(|name| Some(*name) == module.first().map(String::as_str));
        place.unwrap_or_else(|| panic!("{module:?} is not in the table"))
    };
    let code = source();
    assert!(code.keys().all(|module| rank(module) < order.len()));
    for (user, used) in imports(&code) {
        assert!(rank(&used) <= rank(&user), "{user:?} uses {used:?}");
    }
}

#[test]
fn no_files_import_one_another_in_a_cycle() {
    let cycles = cycles(&source());
    assert!(cycles.is_empty(), "{cycles:#?}");
}

#[test]
fn a_cycle_is_found_through_groups_folders_and_re_exports() {
    let with = |last: &str| {
        let files = [
            ("exam/mod.rs", "pub use plan::{Plan, Slot};"),
            ("exam/plan.rs", "use super::{roster::text::read, Paper};"),
            ("exam/roster/mod.rs", ""),
            ("exam/roster/text.rs", "fn read() { crate::exam::class::draw() }"),
            ("exam/class.rs", last),
        ];
        cycles(&modules(files.map(|(name, text)| (name.to_owned(), text.to_owned()))))
    };
    assert_eq!(
        with("use super::Slot;"),
        ["exam/class uses exam/plan", "exam/plan uses exam/roster", "exam/roster uses exam/class"]
    );
    assert!(with("// use super::Slot;\nuse super::Paper;").is_empty());
}
