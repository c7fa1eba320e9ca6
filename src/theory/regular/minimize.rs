//! Minimising a DFA by refining a partition: Aho, Lam, Sethi and Ullman, algorithm 3.39.
//!
//! A round splits every block against the partition that it started from, as Moore does, so after
//! round k two states share a block if no word of up to k letters tells them apart.

use super::{Automaton, Dfa, Letter, State, States};
use crate::theory::{Limit, TooLarge};

const CELLS: Limit = Limit { max: 50_000, what: "table cells in a minimisation" };

/// An index into [`Minimization::blocks`].
type Block = usize;

#[derive(Debug, Clone)]
pub struct Minimization {
    /// The reachable part of the DFA, with every arc defined. The other fields refer to its states.
    pub complete: Dfa,
    /// The arcs that were missing. If there are any, the last state is the sink added for them.
    pub missing: Vec<(State, Letter)>,
    /// Every block, in the order in which they arise.
    pub blocks: Vec<States>,
    /// The last round splits no block.
    pub rounds: Vec<Round>,
    /// The class from which no accepting state is reached, whether or not it is kept.
    pub dead: Option<States>,
    /// The class that each state of `minimal` stands for. It has the name of its first member.
    pub classes: Vec<States>,
    pub minimal: Dfa,
}

#[derive(Debug, Clone)]
pub struct Round {
    /// The partition that the round starts from.
    pub partition: Vec<Block>,
    /// For each state, its block in that partition.
    pub block_of: Vec<Block>,
    /// Each block that splits, and its parts.
    pub splits: Vec<(Block, Vec<Block>)>,
}

/// Without `keep_sink` the dead class is dropped. If it has the start state, it stays with no arcs.
pub fn minimize(dfa: &Dfa, keep_sink: bool) -> Result<Minimization, TooLarge> {
    let mut complete = Dfa(dfa.restricted(&Vec::from_iter(dfa.reachable())));
    let missing = complete.missing();
    if !missing.is_empty() {
        let sink = complete.0.add_state(dfa.sink_name());
        let loops = (0..dfa.alphabet.len()).map(|letter| (sink, letter));
        for (state, letter) in missing.iter().copied().chain(loops) {
            complete.0.connect(state, Some(letter), sink);
        }
    }

    let (accepting, others): (States, States) =
        (0..complete.states.len()).partition(|state| complete.accept.contains(state));
    let mut blocks: Vec<States> = vec![others, accepting];
    blocks.retain(|block| !block.is_empty());
    let mut partition: Vec<Block> = (0..blocks.len()).collect();
    let mut rounds: Vec<Round> = Vec::new();
    while rounds.last().is_none_or(|round| !round.splits.is_empty()) {
        CELLS.check((rounds.len() + 1) * complete.transitions.len())?;
        rounds.push(refine(&complete, &mut blocks, &mut partition));
    }

    let mut classes: Vec<States> = partition.iter().map(|&block| blocks[block].clone()).collect();
    classes.sort();
    let is_dead = |class: &&States| {
        class.is_disjoint(&complete.accept)
            && (0..dfa.alphabet.len()).all(|letter| complete.step(class, letter).is_subset(class))
    };
    let dead = classes.iter().find(is_dead).cloned();
    let dropped = dead.as_ref().filter(|_| !keep_sink);
    classes.retain(|class| Some(class) != dropped || class.contains(&complete.initial()));
    let minimal = quotient(&complete, &classes, dropped);
    Ok(Minimization { complete, missing, blocks, rounds, dead, classes, minimal })
}

/// One round: two states of a block stay together if each letter takes them to the same block.
fn refine(dfa: &Dfa, blocks: &mut Vec<States>, partition: &mut Vec<Block>) -> Round {
    let mut block_of = vec![0; dfa.states.len()];
    for &block in partition.iter() {
        blocks[block].iter().for_each(|&state| block_of[state] = block);
    }
    let mut round = Round { partition: std::mem::take(partition), block_of, splits: Vec::new() };
    for &block in &round.partition {
        let mut groups: Vec<(Vec<Block>, States)> = Vec::new();
        for &state in &blocks[block] {
            let row: Vec<Block> = dfa.leaving(state).map(|arc| round.block_of[arc.to]).collect();
            match groups.iter_mut().find(|group| group.0 == row) {
                Some((_, members)) => members.extend([state]),
                None => groups.push((row, [state].into())),
            }
        }
        if groups.len() == 1 {
            partition.push(block);
        } else {
            let parts = blocks.len()..blocks.len() + groups.len();
            blocks.extend(groups.into_iter().map(|group| group.1));
            partition.extend(parts.clone());
            round.splits.push((block, parts.collect()));
        }
    }
    round
}

/// One state for each class, with the arcs of its first member, except those into `dropped`.
fn quotient(dfa: &Dfa, classes: &[States], dropped: Option<&States>) -> Dfa {
    let class_of = |state: &State| classes.iter().position(|class| class.contains(state));
    let mut minimal = Automaton {
        alphabet: dfa.alphabet.clone(),
        start: dfa.start.iter().filter_map(class_of).collect(),
        accept: dfa.accept.iter().filter_map(class_of).collect(),
        ..Automaton::default()
    };
    for &first in classes.iter().filter_map(States::first) {
        let from = minimal.add_state(dfa.states[first].clone());
        for arc in dfa.leaving(first) {
            if let Some(to) = class_of(&arc.to).filter(|&to| Some(&classes[to]) != dropped) {
                minimal.connect(from, arc.label, to);
            }
        }
    }
    Dfa(minimal)
}

impl Dfa {
    /// The name of the sink that completes this DFA: Z, with primes if that is taken.
    pub fn sink_name(&self) -> String {
        self.unused_name("Z")
    }
}

impl Minimization {
    /// The blocks whose rows a solution shows for a round: those that split or, in the last round,
    /// all that have several states.
    pub fn examined(&self, round: &Round) -> Vec<Block> {
        if round.splits.is_empty() {
            round.partition.iter().copied().filter(|&block| self.blocks[block].len() > 1).collect()
        } else {
            round.splits.iter().map(|split| split.0).collect()
        }
    }

    /// The classes of equivalent states, the dead one too.
    pub fn partition(&self) -> Vec<&States> {
        let last = self.rounds.last().into_iter().flat_map(|round| &round.partition);
        let mut classes: Vec<&States> = last.map(|&block| &self.blocks[block]).collect();
        classes.sort();
        classes
    }

    /// How many reachable states are equivalent to an earlier one.
    pub fn merged(&self) -> usize {
        let given = self.complete.states.len() - usize::from(!self.missing.is_empty());
        let others = |class: &States| class.range(..given).count().saturating_sub(1);
        self.partition().into_iter().map(others).sum()
    }
}
