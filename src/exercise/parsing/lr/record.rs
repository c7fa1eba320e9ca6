//! What an LR exercise and its probe both read and answer.

use crate::diagnostic::Result;
use crate::exercise::parsing::record;
use crate::notation::Source;
use crate::notation::grammar::{read_path, write_string};
use crate::theory::grammar::{Body, Grammar, Terminal};
use crate::theory::parsing::item::ItemSet;
use crate::theory::parsing::lr::Lr;
use crate::theory::parsing::table::Action;
use serde_json::{Map, Value, json};

/// A string of symbols that can be read from the initial state.
pub struct Path {
    pub symbols: Body,
    /// Where it ends.
    pub state: usize,
}

impl Path {
    pub fn read(source: &Source, given: &Grammar, lr: &Lr) -> Result<Option<Self>> {
        let (Some(symbols), Some(place)) = (read_path(source, given)?, source.setting("path"))
        else {
            return Ok(None);
        };
        let states = lr.automaton.walk(&symbols);
        let (read, state) = (states.len() - 1, states[states.len() - 1]);
        let Some(&stuck) = symbols.get(read) else { return Ok(Some(Self { symbols, state })) };
        let stop = match read {
            0 => "the initial state".to_owned(),
            _ => format!("the state after `{}`", write_string(given, &symbols[..read])),
        };
        let open: Body = lr.automaton.leaving(state).iter().map(|arc| arc.symbol).collect();
        let hint = match open.is_empty() {
            true => "no transition leaves that state, so the path must end there".to_owned(),
            false => format!("its transitions are on `{}`", write_string(given, &open)),
        };
        let stuck = given.name(stuck);
        Err(place
            .error(format!("this path leads to no state: {stop} has no transition on `{stuck}`"))
            .hint(hint))
    }
}

/// What it takes to write some states: their items, and the lookaheads of these.
pub fn size<'a>(states: impl IntoIterator<Item = &'a ItemSet>) -> usize {
    let lookaheads = |set: &ItemSet| set.lookaheads.iter().map(|set| set.len()).sum::<usize>();
    states.into_iter().map(|set| set.items().count() + lookaheads(set)).sum()
}

/// The members of the FOLLOW sets, if the method uses them.
pub fn follow_size(lr: &Lr) -> usize {
    let Some(sets) = lr.sets.as_ref().filter(|_| !lr.method.has_lookaheads()) else { return 0 };
    lr.augmented.nonterminals().map(|head| sets.follow.of(head).len()).sum()
}

/// The cells of a state's ACTION row that are not empty.
pub fn cells(lr: &Lr, state: usize) -> impl Iterator<Item = (Terminal, &[Action])> {
    let cells = lr.actions.row(state).iter().enumerate().filter(|(_, cell)| !cell.is_empty());
    cells.map(|(column, cell)| (Terminal(column), &cell[..]))
}

pub fn production(lr: &Lr, number: usize) -> String {
    record::production(&lr.augmented.grammar, &lr.augmented.productions[number])
}

pub fn actions(lr: &Lr, cell: &[Action]) -> Vec<String> {
    let name = |action: &Action| match *action {
        Action::Shift(_) => "shift".to_owned(),
        Action::Accept => "accept".to_owned(),
        Action::Reduce(number) => format!("reduce {}", production(lr, number)),
    };
    cell.iter().map(name).collect()
}

pub fn answer(lr: &Lr, path: Option<&Path>) -> Value {
    let grammar = &lr.augmented.grammar;
    let arcs = lr.automaton.transitions.iter();
    let goto = arcs.map(|arc| json!([arc.from, grammar.name(arc.symbol), arc.to]));
    let mut answer = json!({
        "states": lr.automaton.states.len(),
        "goto": goto.collect::<Vec<_>>(),
        "conflict_cells": lr.conflict_cells(),
    });
    if let Some(path) = path {
        let row = cells(lr, path.state)
            .map(|(terminal, cell)| (grammar.name(terminal).to_owned(), json!(actions(lr, cell))));
        answer["actions_at_path"] = Map::from_iter(row).into();
    }
    answer
}

/// The items of a state, each with its lookaheads if the method has them.
pub fn items(lr: &Lr, state: usize) -> impl Iterator<Item = (String, Option<Vec<String>>)> {
    let (grammar, set) = (&lr.augmented.grammar, &lr.automaton.states[state]);
    set.items().map(move |item| {
        let production = &lr.augmented.productions[item.production];
        let mut names: Vec<&str> = production.body.iter().map(|&s| grammar.name(s)).collect();
        names.insert(item.dot, "•");
        let lookaheads = set.lookaheads_of(item);
        (
            format!("{} -> {}", grammar.name(production.head), names.join(" ")),
            lookaheads.map(|set| set.iter().map(|&t| grammar.name(t).to_owned()).collect()),
        )
    })
}
