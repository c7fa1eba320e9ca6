//! FIRST and FOLLOW are checked by derivations, and LR(0) against Bison.

use super::automaton::Automaton;
use super::first_follow::{FirstFollow, Terminals};
use super::item::{Augmented, Item};
use super::table::Actions;
use crate::generate::Stream;
use crate::generate::grammar::wild;
use crate::testing::{Seed, check, has_tool};
use crate::theory::grammar::{Body, Grammar, Symbol, analysis};
use std::collections::{BTreeMap, BTreeSet};

/// A random grammar with no useless symbol.
pub fn reduced(stream: &mut Stream) -> Grammar {
    let grammars =
        std::iter::repeat_with(|| wild::over(stream, &["S", "A", "B", "C"], &["a", "b", "c"]));
    let mut reduced = grammars.filter(|g| analysis::useful(g).len() == g.nonterminals().len());
    reduced.next().unwrap()
}

/// The factors of one or two symbols of the forms that `form` derives. Rewriting one symbol of a
/// factor shows every new neighbour, but for those that meet when a symbol between them vanishes,
/// so factors of up to `WINDOW` symbols are kept.
fn factors(grammar: &Grammar, form: Body) -> BTreeSet<Body> {
    const WINDOW: usize = 5;
    let mut seen = BTreeSet::from([form.clone()]);
    let mut pending = vec![form];
    while let Some(form) = pending.pop() {
        for (place, head) in
            form.iter().enumerate().filter_map(|(at, s)| Some((at, s.nonterminal()?)))
        {
            for body in grammar.alternatives(head) {
                let next = [&form[..place], body, &form[place + 1..]].concat();
                let windows = next.windows(next.len().clamp(1, WINDOW)).map(<[Symbol]>::to_vec);
                pending.extend(windows.filter(|window| seen.insert(window.clone())));
            }
        }
    }
    seen.iter().flat_map(|form| form.windows(2)).map(<[Symbol]>::to_vec).collect()
}

#[test]
fn first_and_follow_are_what_derivations_show() {
    fn property(seed: Seed) {
        let grammar = reduced(&mut seed.stream());
        let sets = FirstFollow::of(&grammar).unwrap();
        let end = Symbol::from(grammar.end());
        let after = |factors: &BTreeSet<Body>, symbol: Symbol| -> Terminals {
            let terminals = grammar.terminals().chain([grammar.end()]);
            terminals.filter(|&terminal| factors.contains(&vec![symbol, terminal.into()])).collect()
        };
        let sentential = factors(&grammar, vec![grammar.start.into(), end]);
        for head in grammar.nonterminals() {
            assert_eq!(*sets.follow.of(head), after(&sentential, head.into()), "{grammar:?}");
            // With a marker on each side, FIRST is what can follow the left one: the right one for
            // ε.
            let string = [head.into(), grammar.start.into()];
            for string in [&string[..1], &string] {
                let mut first = after(&factors(&grammar, [&[end], string, &[end]].concat()), end);
                assert_eq!(sets.nullable.all(string), first.remove(&grammar.end()), "{grammar:?}");
                assert_eq!(sets.first_of(string), first, "{grammar:?}");
            }
        }
    }
    check(60, property as fn(Seed));
}

/// Each state's kernel, with the kernel that each symbol leads to.
type Collection = BTreeMap<Vec<Item>, BTreeMap<String, Vec<Item>>>;

/// Bison's XML report on a grammar over the letters from a to e.
pub fn bison_report(grammar: &Grammar, options: &[&str]) -> String {
    let mut text = format!("%token a b c d e\n%start {}\n%%\n", grammar.name(grammar.start));
    for (head, body) in grammar.productions() {
        let names: Vec<&str> = body.iter().map(|&symbol| grammar.name(symbol)).collect();
        text += &format!("{}: {};\n", grammar.name(head), names.join(" "));
    }
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("g.y"), text).unwrap();
    let mut command = std::process::Command::new("bison");
    // Most of the time would go into writing a parser, so its skeleton is left empty.
    std::fs::write(folder.path().join("empty.m4"), "").unwrap();
    command
        .args(options)
        .args(["-Wnone", "--skeleton=./empty.m4", "--xml=g.xml", "g.y"])
        .current_dir(&folder);
    assert!(command.status().unwrap().success());
    std::fs::read_to_string(folder.path().join("g.xml")).unwrap()
}

fn bison(grammar: &Grammar) -> Collection {
    let report = bison_report(grammar, &[]);
    let attribute = |tag: &str, name: &str| {
        tag.split(&format!(" {name}=\"")).nth(1).unwrap().split('"').next().unwrap().to_owned()
    };
    let number = |tag: &str, name: &str| attribute(tag, name).parse::<usize>().unwrap();
    let states: Vec<&str> = report.split("<state ").skip(1).collect();
    let kernel = |state: &str| -> Vec<Item> {
        let tags = state.lines().filter(|line| line.contains("<item "));
        let items = tags
            .map(|tag| Item { production: number(tag, "rule-number"), dot: number(tag, "dot") });
        items.filter(|&item| item.dot > 0 || item == Item::INITIAL).collect()
    };
    let arcs = |state: &str| {
        let tags =
            state.lines().filter(|line| line.contains("<transition ") && !line.contains("$end"));
        tags.map(|tag| (attribute(tag, "symbol"), kernel(states[number(tag, "state")]))).collect()
    };
    let mut collection: Collection = states.iter().map(|s| (kernel(s), arcs(s))).collect();
    // Bison's start rule ends in $end, which takes one more state.
    assert!(collection.remove(&vec![Item { production: 0, dot: 2 }]).is_some());
    collection
}

#[test]
fn the_lr0_automaton_is_that_of_bison() {
    fn property(seed: Seed) {
        let grammar = reduced(&mut seed.stream());
        let augmented = Augmented::new(&grammar);
        let Automaton { states, transitions } = Automaton::lr0(&augmented).unwrap();
        let mut ours: Collection =
            states.iter().map(|s| (s.kernel.clone(), BTreeMap::new())).collect();
        assert_eq!(ours.len(), states.len());
        for arc in transitions {
            let (name, to) = (grammar.name(arc.symbol).to_owned(), states[arc.to].kernel.clone());
            ours.get_mut(&states[arc.from].kernel).unwrap().insert(name, to);
        }
        assert_eq!(ours, bison(&grammar), "{grammar:?}");
    }
    if has_tool("bison") {
        check(40, property as fn(Seed));
    }
}

#[test]
fn conflicts_are_counted_by_the_complete_items_of_each_state() {
    fn property(seed: Seed) {
        let augmented = Augmented::new(&wild::draw(&mut seed.stream()));
        let automaton = Automaton::lr0(&augmented).unwrap();
        let conflicts = Actions::lr0(&augmented, &automaton).conflicts();
        for (state, set) in automaton.states.iter().enumerate() {
            let next: Vec<_> = set.items().map(|item| augmented.next(item)).collect();
            let accepts = usize::from(set.kernel.contains(&Item::INITIAL.advanced()));
            let shifted: BTreeSet<_> =
                next.iter().flatten().filter(|s| s.nonterminal().is_none()).collect();
            let expected = match next.iter().filter(|next| next.is_none()).count() - accepts {
                0 => 0,
                1 => shifted.len() + accepts,
                _ => augmented.grammar.terminals().len() + 1,
            };
            let cells = conflicts.iter().filter(|c| c.state == state).map(|c| c.lookaheads.len());
            assert_eq!(cells.sum::<usize>(), expected, "{augmented:?}");
        }
    }
    check(300, property as fn(Seed));
}
