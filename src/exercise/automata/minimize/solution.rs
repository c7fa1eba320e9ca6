//! The refinement of the partition, round by round, and the DFA that comes of it.

use super::{Reduction, staircase};
use crate::document::{Block, Cell, Item, Table, Text, say};
use crate::exercise::Conventions;
use crate::exercise::automata::{show, subset};
use crate::formula::{Math, math};
use crate::theory::regular::{Dfa, Minimization, Round, State, Transition};

/// The subset construction, if what is given is not deterministic.
pub fn subsets(Reduction { task, subsets, .. }: &Reduction) -> Vec<Block> {
    let (nfa, Some(subsets)) = (task.given.automaton(), subsets) else { return Vec::new() };
    let acceptance = subset::solution::acceptance(nfa, subsets);
    [subset::solution::construction(nfa, subsets), vec![acceptance.into()]].concat()
}

/// The work that tells the states apart, by partitions or by pairs.
pub fn rounds(reduction: &Reduction, conventions: &Conventions) -> Vec<Block> {
    let done = &reduction.minimization;
    let mut blocks = vec![preparation(&reduction.dfa, done).into()];
    if reduction.is_by_pairs(conventions) {
        blocks.extend(staircase::rounds(&done.complete));
    } else {
        let rounds = done.rounds.iter().enumerate().map(|(index, round)| step(done, index, round));
        blocks.extend([first_partition(done).into(), Block::steps(rounds)]);
    }
    blocks
}

/// The classes, after the table of pairs if they come from one.
pub fn findings(reduction: &Reduction, conventions: &Conventions) -> Vec<Block> {
    let done = &reduction.minimization;
    let table = reduction.is_by_pairs(conventions).then(|| staircase::table(&done.complete));
    table.flatten().into_iter().chain([classes(done).into()]).collect()
}

/// Unreachable states and missing arcs.
fn preparation(dfa: &Dfa, done: &Minimization) -> Text {
    let unreachable = dfa.unreachable();
    let reach = match unreachable.len() {
        0 => say!("minimize.all_reachable"),
        n => say!("minimize.unreachable", n = n, states = show::series(dfa, &unreachable)),
    };
    let complete = &done.complete;
    let cell = |&(state, letter): &(State, usize)| {
        math!("δ({}, {})", show::state(complete, state), show::label(complete, Some(letter)))
    };
    let sink = Math::name(&dfa.sink_name());
    reach.then(match done.missing.len() {
        0 => say!("minimize.complete"),
        n @ 1..=6 => {
            let cells = Text::series(done.missing.iter().map(cell));
            say!("minimize.missing", n = n, cells = cells, sink = sink)
        }
        n => say!("minimize.many_missing", n = n, sink = sink),
    })
}

fn name(block: usize) -> Math {
    math!("P_{}", block + 1)
}

/// `P_1 = {A, B}`
fn definition(done: &Minimization, block: usize) -> Math {
    math!("{} = {}", name(block), show::set(&done.complete, &done.blocks[block]))
}

fn first_partition(done: &Minimization) -> Text {
    let first = definition(done, 0);
    let text = match (done.rounds[0].partition.len(), done.complete.accept.is_empty()) {
        (1, true) => say!("minimize.none_accepts", block = first),
        (1, false) => say!("minimize.all_accept", block = first),
        _ => say!("minimize.first_partition", others = first, accepting = definition(done, 1)),
    };
    text.then(say!("minimize.method"))
}

fn step(done: &Minimization, index: usize, round: &Round) -> Item {
    let examined = done.examined(round);
    let blocks = Math::list(round.partition.iter().map(|&block| definition(done, block)));
    let opening = say!("minimize.round", n = round.partition.len(), index = index, blocks = blocks);
    if examined.is_empty() {
        return opening.then(say!("minimize.singletons")).into();
    }
    let split = |(block, parts): &(usize, Vec<usize>)| {
        let parts = Text::series(parts.iter().map(|&part| definition(done, part)));
        say!("minimize.split", block = name(*block), parts = parts)
    };
    let mut findings: Vec<Text> = round.splits.iter().map(split).collect();
    let is_steady = |block: &&usize| done.blocks[**block].len() > 1 && !examined.contains(block);
    let steady: Vec<Math> = round.partition.iter().filter(is_steady).map(|&b| name(b)).collect();
    if round.splits.is_empty() {
        findings.push(say!("minimize.stable"));
    } else if !steady.is_empty() {
        findings.push(say!("minimize.steady", n = steady.len(), blocks = Text::series(steady)));
    }
    let tables = examined.into_iter().map(|block| table(done, round, block).into());
    Item::new(opening, vec![Block::Row(tables.collect()), Text::join(findings, " ").into()])
}

/// Where each letter takes the states of a block. Cells that differ from the first row are marked.
fn table(done: &Minimization, round: &Round, block: usize) -> Table {
    let dfa = &done.complete;
    let mut table = Table::new([name(block)].into_iter().chain(show::letters(dfa)));
    let members = &done.blocks[block];
    let first: Vec<&Transition> = members.iter().take(1).flat_map(|&s| dfa.leaving(s)).collect();
    for &state in members {
        let cells = dfa.leaving(state).zip(&first).map(|(arc, model)| {
            let target = round.block_of[arc.to];
            let text = math!("{} ∈ {}", show::state(dfa, arc.to), name(target));
            Cell::marked_if(target != round.block_of[model.to], text)
        });
        table.row([show::state(dfa, state).into()].into_iter().chain(cells));
    }
    table
}

fn classes(done: &Minimization) -> Text {
    let classes = done.partition();
    let sets = Math::list(classes.iter().map(|class| show::set(&done.complete, class)));
    say!("minimize.classes", n = classes.len(), classes = sets)
}

/// How the classes become the states of the result.
pub fn quotient(reduction: &Reduction) -> Text {
    let minimal = &reduction.minimization.minimal;
    let mut sentences =
        vec![say!("minimize.quotient", start = show::state(minimal, minimal.initial()))];
    sentences.push(match minimal.accept.len() {
        0 => say!("automaton.empty_language"),
        n => say!("minimize.accepting", n = n, states = show::series(minimal, &minimal.accept)),
    });
    sentences.extend(dead_class(reduction));
    let dfa = &reduction.dfa;
    let (before, after) = (dfa.states.len(), minimal.states.len());
    if before == after && dfa.transitions == minimal.transitions {
        sentences.push(say!("minimize.already_minimal"));
    } else {
        sentences.push(say!("minimize.size", n = after));
    }
    Text::join(sentences, " ")
}

/// What becomes of the class from which nothing is accepted, if there is one.
pub fn dead_class(reduction: &Reduction) -> Option<Text> {
    let Minimization { complete, dead, .. } = &reduction.minimization;
    let dead = dead.as_ref()?;
    let key = match (reduction.task.keeps_sink, dead.contains(&complete.initial())) {
        (true, _) => "minimize.dead_kept",
        (false, true) => "minimize.dead_start",
        (false, false) => "minimize.dead_dropped",
    };
    Some(say!(key, class = show::set(complete, dead)))
}
