//! Drawing a small grammar whose automaton fits a page, and a word or a path for it.

use super::NAMES;
use super::probe::Asked;
use crate::exercise::Constraints;
use crate::exercise::grammars::words::symbols;
use crate::exercise::parsing::record::built;
use crate::generate::Stream;
use crate::generate::grammar::free::{self, Forms, Plan};
use crate::generate::grammar::variants::{self, AMBIGUOUS, BEYOND_LALR, BEYOND_SLR};
use crate::generate::grammar::{sample, stutters, themes};
use crate::notation::grammar::{write, write_string, write_with};
use crate::theory::grammar::{Body, Grammar};
use crate::theory::parsing::item::Item;
use crate::theory::parsing::lr::{Lr, Method};

/// Most of these right sides begin with a nonterminal, which gives a closure of two levels.
const OPENING: Forms =
    &[(4, "Nt"), (4, "NN"), (3, "NtN"), (2, "Ntt"), (1, "NNt"), (2, "tN"), (2, "tNt"), (1, "tNN")];
const ENDING: Forms = &[(9, "t"), (4, "tt"), (2, "tN"), (1, "Nt"), (1, "tNt")];
const OTHERS: Forms = &[
    (6, "tN"),
    (6, "tNt"),
    (4, "Nt"),
    (2, "NtN"),
    (1, "tNN"),
    (1, "ttN"),
    (1, "Ntt"),
    (1, "tt"),
    (1, "t"),
    (1, "tNtN"),
];

/// The longest right side that a box of the figure has room for.
const LONGEST: usize = 4;

fn fits(grammar: &Grammar) -> bool {
    grammar.productions().all(|(_, body)| body.len() <= LONGEST)
}

/// Whether the constraints ask for what no small grammar has, so that no parser need be built.
fn is_hopeless(constraints: &Constraints) -> bool {
    const POSITIVE: [&str; 7] =
        ["work", "nonterminals", "productions", "states", "transitions", "items", "collection"];
    let mut bounds = constraints.bounds.iter();
    bounds
        .any(|(name, range)| *range.start() > 2_000 || *range.end() == 0 && POSITIVE.contains(name))
}

fn plan(nonterminals: usize, productions: usize, letters: usize, empty: usize) -> Plan {
    Plan {
        nonterminals,
        letters,
        further: productions.saturating_sub(nonterminals).max(1),
        empty,
        has_chain: false,
        opening: OPENING,
        ending: ENDING,
        others: OTHERS,
        left_recursion: 70,
        backward: 0,
    }
}

/// A grammar with no property built in.
fn ordinary(stream: &mut Stream, constraints: &Constraints, method: Method) -> Option<Grammar> {
    if stream.chance(5) {
        return themes::draw(stream, themes::SMALL);
    }
    // A production gives about two LR(0) states, and lookaheads split them.
    let states = constraints.size("states", stream).saturating_sub(stream.below(3));
    let productions = if method == Method::Lr1 { (states * 2 / 5).max(3) } else { states / 2 };
    let nonterminals = match constraints.range("nonterminals") {
        range if *range.end() < usize::MAX => stream.within(range),
        range => stream.within(productions / 3..=productions / 2 + 1).max(*range.start()),
    };
    let has_empty = match method {
        // With no lookahead, an ε-production nearly always makes a conflict.
        Method::Lr0 => constraints.flag("lr0") != Some(true) && stream.chance(12),
        _ => stream.chance(40),
    };
    let letters = stream.within(3..=4) + productions / 7;
    free::draw(stream, &plan(nonterminals, productions, letters, has_empty.into()))
}

pub fn lr0(stream: &mut Stream, constraints: &Constraints) -> Option<String> {
    ordinary(stream, constraints, Method::Lr0).filter(fits).map(|grammar| write(&grammar))
}

/// The methods that look ahead. Both verdicts come from the same models, so the look of a grammar
/// does not tell its class.
pub fn with_word(stream: &mut Stream, constraints: &Constraints, method: Method) -> Option<String> {
    let holds = constraints.flag(NAMES[method as usize]);
    // The verdict is tossed whatever else is required, and some metrics decide it.
    let needs = |metric| constraints.flag(metric) == Some(true);
    let is_contradictory = match holds {
        Some(true) => method == Method::Lalr1 && needs("merge_conflict"),
        Some(false) => needs("weaker") || needs("rejected"),
        None => false,
    };
    if is_contradictory || is_hopeless(constraints) {
        return None;
    }
    // The percentages of tries that start from a model. They are high, since most such tries fail.
    let (beyond_slr, beyond_lalr) = match method {
        Method::Lalr1 if needs("merge_conflict") => (0, 100),
        Method::Lalr1 if holds == Some(true) => (70, 0),
        Method::Lalr1 => (25, 25),
        Method::Lr1 if holds == Some(true) => (12, 45),
        Method::Lr1 => (12, 16),
        _ => (10, 0),
    };
    // Hardly any grammar of 11 states or fewer is LR(1) and not LALR(1).
    let has_room = *constraints.range("states").end() > 11;
    let beyond_lalr = if has_room || beyond_lalr == 100 { beyond_lalr } else { 0 };
    let ticket = stream.below(100);
    let grammar = if ticket < beyond_slr + beyond_lalr {
        let models = if ticket < beyond_slr { BEYOND_SLR } else { BEYOND_LALR };
        let edits = stream.within(1..=3) + constraints.size("states", stream) / 15;
        variants::draw(stream, models, edits)
    } else {
        ordinary(stream, constraints, method)
    };
    let grammar = grammar.filter(fits)?;
    if !is_promising(stream, constraints, method, &grammar)? {
        return None;
    }
    let mut word = sample::word(stream, &grammar, &constraints.range("word_length"))?;
    if word.len() > 2 && constraints.flag("rejected").unwrap_or_else(|| stream.chance(15)) {
        sample::slip(stream, &grammar, &mut word);
    }
    Some(write_with(&grammar, &[("word", write_string(&grammar, &symbols(&word)))]))
}

/// Whether a grammar has the size and the verdict that are wanted, and work for the method to do.
/// The cheapest tests come first, and all of them cost less than solving an instance.
fn is_promising(
    stream: &mut Stream,
    constraints: &Constraints,
    method: Method,
    grammar: &Grammar,
) -> Option<bool> {
    // If the required range is out of reach, some grammars must still get through, so that the
    // error can tell which sizes were seen.
    let (least, most) = constraints.range("states").into_inner();
    let sizes = least.min(13)..=most.max(10);
    let holds = constraints.flag(NAMES[method as usize]);
    // In a right-linear grammar every lookahead is the end of the input.
    let is_right_linear = grammar
        .productions()
        .all(|(_, body)| body.iter().rev().skip(1).all(|symbol| symbol.nonterminal().is_none()));
    if is_right_linear && method.has_lookaheads() {
        return Some(false);
    }

    let lr0 = Lr::new(grammar, Method::Lr0).ok()?;
    let cores = lr0.automaton.states.len();
    let may_fit = if method == Method::Lr1 { cores < *sizes.end() } else { sizes.contains(&cores) };
    // Most grammars that have no use for a lookahead are left to `lr0`.
    if !may_fit || lr0.conflicts.is_empty() && (holds == Some(false) || stream.chance(75)) {
        return Some(false);
    }
    if !method.has_lookaheads() {
        return Some(true);
    }

    let lr = Lr::new(grammar, method).ok()?;
    // Most grammars in which the lookaheads split no state are left to `slr1`.
    let may_split =
        *constraints.range(if method == Method::Lr1 { "split" } else { "merged" }).end() > 0;
    let is_dull = may_split && built(&lr).states.len() == cores && stream.chance(75);
    let has_verdict = holds.is_none_or(|holds| holds == lr.conflicts.is_empty());
    Some(has_verdict && !is_dull && sizes.contains(&lr.automaton.states.len()))
}

pub fn probe(stream: &mut Stream, constraints: &Constraints, method: Method) -> Option<String> {
    if is_hopeless(constraints) {
        return None;
    }
    let grammar = if stream.chance(50) {
        let is_subtle = method != Method::Lr0 && stream.chance(30);
        let edits = stream.within(1..=2);
        variants::draw(stream, if is_subtle { BEYOND_SLR } else { AMBIGUOUS }, edits)
    } else {
        let productions = constraints.size("productions", stream);
        let nonterminals = constraints.size("nonterminals", stream).min(productions / 2 + 1);
        let empty = stream.below(3).min(nonterminals).min(productions / 3);
        let letters = stream.within(2..=3);
        free::draw(stream, &plan(nonterminals, productions - empty, letters, empty))
    };
    let grammar = grammar.filter(fits)?;
    let lr = Lr::new(&grammar, method).ok()?;

    // A state whose items alone do not rule out a conflict, unless one with no reduction is wanted.
    let may_reduce = constraints.flag("reduces") != Some(false);
    let is_telling = |state: usize| {
        let set = &lr.automaton.states[state];
        let reduces = |item: Item| item.production > 0 && lr.augmented.next(item).is_none();
        let has_conflict = lr.conflicts_in(state).next().is_some();
        set.items().count() > 1
            && (method == Method::Lr0 || set.items().any(reduces) == may_reduce)
            && constraints.flag("conflict").is_none_or(|wanted| wanted == has_conflict)
    };
    let length = constraints.size("path_length", stream);
    let mut paths = paths(stream, &lr, length);
    paths.retain(|(state, path)| is_telling(*state) && !stutters(path));
    let (_, path) = paths.get(stream.below(paths.len()))?;
    // An LR(0) state reduces on every symbol or on none, which leaves nothing to ask.
    let asked = if method == Method::Lr0 { &Asked::ALL[..2] } else { &Asked::ALL[..] };
    Some(super::probe::text(&grammar, stream.pick(asked).1, path))
}

/// Each state that a path of some length reaches, with one such path.
fn paths(stream: &mut Stream, lr: &Lr, length: usize) -> Vec<(usize, Body)> {
    let mut paths = vec![(0, Body::new())];
    for _ in 0..length {
        let longer = paths.iter().flat_map(|(state, path)| {
            let arcs = lr.automaton.leaving(*state).iter();
            arcs.map(move |arc| (arc.to, [&path[..], &[arc.symbol]].concat()))
        });
        paths = longer.collect();
        stream.shuffle(&mut paths);
        paths.sort_by_key(|&(state, _)| state);
        paths.dedup_by_key(|&mut (state, _)| state);
    }
    paths
}
