//! What the manual, the help and the schema say, against the binary.

use crate::support::*;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn pages() -> Vec<PathBuf> {
    let docs = std::fs::read_dir(Path::new(ROOT).join("docs")).unwrap();
    let all = docs.map(|entry| entry.unwrap().path()).chain([Path::new(ROOT).join("README.md")]);
    all.filter(|path| path.extension().is_some_and(|extension| extension == "md")).collect()
}

/// Runs the lines in one course folder, which has the files that the examples name.
fn run_all<'a>(lines: impl Iterator<Item = &'a str>) -> usize {
    let desk = Desk::new();
    desk.run("init").ok();
    desk.write("exam.yaml", format!("variants: 2\n{SMALL}"));
    for entry in std::fs::read_dir(Path::new(ROOT).join("tests/data/course")).unwrap() {
        let path = entry.unwrap().path();
        std::fs::copy(&path, desk.path("").join(path.file_name().unwrap())).unwrap();
    }
    let path = std::env::var_os("PATH").unwrap();
    let folders = Path::new(COMPITO).parent().map(Path::to_owned).into_iter();
    let path = std::env::join_paths(folders.chain(std::env::split_paths(&path))).unwrap();
    // The server runs until it is stopped, and the others build or install: they have tests of their own.
    let apart = ["serve", "cargo ", "apt-get ", "texlive", "git ", "make test"];
    let lines = lines.filter(|line| !apart.iter().any(|word| line.contains(word)));
    let one = |line: &str| {
        let run =
            run(desk.command("sh", "-c").arg(line).env("PATH", &path).env("HOME", desk.path("")));
        assert_eq!(run.status, Some(0), "{line}\n{}", run.stderr);
    };
    lines.map(one).count()
}

#[test]
fn the_commands_of_the_manual_run() {
    let of_page = |page: &PathBuf| {
        let text = std::fs::read_to_string(page).unwrap();
        let blocks = text.split("```sh\n").skip(1).filter_map(|rest| rest.split("```").next());
        run_all(blocks.flat_map(str::lines))
    };
    assert!(pages().iter().map(of_page).sum::<usize>() > 20);
}

#[test]
fn every_command_has_examples_that_run() {
    let desk = Desk::new();
    let overview = desk.run("--help").ok().stdout;
    let commands = overview.split("Commands:\n").nth(1).unwrap().lines();
    let names = commands.map_while(|line| line.split_whitespace().next());
    let examples = |name: &str| {
        let help = desk.run(&format!("help {name}")).ok().stdout;
        help.split_once("Examples:\n").expect(name).1.to_owned()
    };
    let all = String::from_iter(names.filter(|name| *name != "help").map(examples));
    assert!(run_all(all.lines()) > 10);
}

#[test]
fn the_links_of_the_manual_lead_somewhere() {
    for page in pages() {
        let text = std::fs::read_to_string(&page).unwrap();
        let prose = String::from_iter(text.split('`').step_by(2));
        for link in prose.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            assert!(
                link.starts_with("https:") || page.parent().unwrap().join(link).exists(),
                "{link}"
            );
        }
    }
}

fn catalogue() -> String {
    let mut page = String::from(
        "# Catalogue\n\nMade from the registry by `BLESS=1 make test`. `compito kinds KIND` prints the same. \
         The pages on [automata](automata.md), [grammars](grammars.md), [parsing](parsing.md) and \
         [code](code.md) have the methods and the answers.\n",
    );
    let words = |value| {
        Vec::from_iter(list(value).iter().map(|name| format!("`{}`", text(name)))).join(", ")
    };
    let all = questions();
    for (keys, kind) in &all {
        let name = keys.trim_start_matches("kind: ");
        page += &format!("\n## {name}\n\n{}\n\n", text(&kind["summary"]).replace('*', "\\*"));
        for (key, title) in [("questions", "Questions"), ("settings", "Settings")] {
            page.extend(
                (!list(&kind[key]).is_empty())
                    .then(|| format!("- {title}: {}.\n", words(&kind[key]))),
            );
        }
        page += "\n| metric | easy | medium | hard | meaning |\n|---|---|---|---|---|\n";
        for (name, metric) in kind["metrics"].as_object().unwrap() {
            let cell = |key| metric[key].as_str().unwrap_or_default().replace('|', "\\|");
            page += &format!(
                "| `{name}` | {} |\n",
                ["easy", "medium", "hard", "meaning"].map(cell).join(" | ")
            );
        }
        page += &format!("\n```\n{}\n```\n", text(&kind["example"]).trim_end());
    }
    page
}

#[test]
fn the_catalogue_is_current() {
    let path = Path::new(ROOT).join("docs/catalogue.md");
    if std::env::var_os("BLESS").is_some() {
        std::fs::write(&path, catalogue()).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == catalogue(), "run `BLESS=1 make test`");
}

#[test]
fn the_schema_has_just_the_keys_and_the_kinds_that_a_config_takes() {
    let desk = Desk::new();
    desk.run("init").ok();
    assert!(
        desk.read("exam.yaml").starts_with("# yaml-language-server: $schema=exam.schema.json\n")
    );
    let schema = desk.run("schema").json();
    assert_eq!(desk.read("exam.schema.json").parse::<serde_json::Value>().unwrap(), schema);
    let definitions = &schema["definitions"];
    for rest in schema.to_string().split("#/definitions/").skip(1) {
        let name = rest.split('"').next().unwrap();
        assert!(definitions.get(name).is_some(), "the schema refers to `{name}`, which it lacks");
    }
    for (object, config) in [
        (&schema, "zzzz: 1"),
        (&definitions["header"], "header: {zzzz: 1}"),
        (&definitions["exercise"], "exercises: [{zzzz: 1}]"),
    ] {
        desk.write("exam.yaml", config);
        let error = desk.run("exam exam.yaml").stderr;
        let taken = error.split_once("one of: ").expect(&error).1.trim().split(", ");
        let listed = object["properties"].as_object().unwrap().keys().map(String::as_str);
        assert_eq!(BTreeSet::from_iter(listed), BTreeSet::from_iter(taken));
    }
    assert_eq!(Vec::from_iter(list(&definitions["kind"]["enum"]).iter().map(text)), kinds());
}

#[test]
fn the_shell_completes_kinds_and_styles() {
    if !has_tool("bash") {
        return;
    }
    let desk = Desk::new();
    desk.write("script", desk.run("completions bash").ok().stdout);
    for (words, expected) in [("solve subs", "subset\n"), ("practice --style tre", "trento\n")] {
        let program = format!(
            "source ./script; COMP_WORDS=(compito {words}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1)); \
             _compito compito ${{COMP_WORDS[-1]}} ${{COMP_WORDS[-2]}}; echo $COMPREPLY"
        );
        assert_eq!(run(desk.command("bash", "-c").arg(program)).ok().stdout, expected);
    }
}
