//! The table of modules in ARCHITECTURE.md is true: each uses only those above it.

use crate::support::files_below;
use std::path::Path;

/// The modules that `crate::a::b` and `crate::{a, b::c}` name in some code.
fn imports(code: &str) -> Vec<&str> {
    let paths = code.split("crate::").skip(1).flat_map(|rest| match rest.strip_prefix('{') {
        Some(group) => group[..group.find("};").unwrap()].split(',').collect(),
        None => vec![rest],
    });
    paths.filter_map(|path| path.trim().split(|c: char| !c.is_alphanumeric()).next()).collect()
}

#[test]
fn a_module_uses_only_those_above_it() {
    assert_eq!(
        imports("use crate::{yaml, exam::Plan}; crate::pdf::run()"),
        ["yaml", "exam", "pdf"]
    );
    let page = include_str!("../../docs/ARCHITECTURE.md");
    let rows = page.lines().skip_while(|line| !line.starts_with("| src/")).skip(2);
    let names = rows.map_while(|row| row.split('|').nth(1)).flat_map(|cell| cell.split(','));
    let order: Vec<&str> = names.filter_map(|name| name.trim().split(['/', '.']).next()).collect();
    let rank = |module: &str| order.iter().position(|name| *name == module);
    for (name, bytes) in files_below(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")) {
        let module = name.split(['/', '.']).next().unwrap();
        let is_test = name.contains("test") || ["survey", "fuzzing"].contains(&module);
        if is_test || ["lib", "main"].contains(&module) {
            continue;
        }
        let own = rank(module).unwrap_or_else(|| panic!("{module} is not in the table"));
        let code = String::from_utf8(bytes).unwrap();
        for used in imports(code.split("#[cfg(test)]\nmod tests {").next().unwrap()) {
            assert!(rank(used) <= Some(own), "{name} uses {used}");
        }
    }
}
