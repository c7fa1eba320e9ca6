//! The McNaughton-Yamada-Thompson construction: Aho, Lam, Sethi and Ullman, algorithm 3.23.

use super::{Automaton, Regex, State};
use std::collections::BTreeSet;

/// How a concatenation joins the exit of its left operand to the entry of its right one.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Joint {
    /// They are merged into one state.
    #[default]
    Merge,
    /// An ε-arc joins them.
    Arc,
}

#[derive(Debug, Clone)]
pub struct Thompson {
    pub nfa: Automaton,
    pub joint: Joint,
    /// One for each node of the syntax tree, in post-order.
    pub pieces: Vec<Piece>,
}

/// The partial NFA of a node. Its states are those from `entry` to `exit`.
#[derive(Debug, Clone)]
pub struct Piece {
    pub regex: Regex,
    /// Indices of earlier pieces.
    pub operands: Vec<usize>,
    pub entry: State,
    pub exit: State,
}

/// States are numbered from 0: a node's entry on the way down, its exit on the way up.
/// The NFA's alphabet is that of `regex`, with `more_letters`.
pub fn thompson(regex: &Regex, joint: Joint, more_letters: &BTreeSet<char>) -> Thompson {
    let alphabet = regex.alphabet().union(more_letters).map(char::to_string).collect();
    let nfa = Automaton { alphabet, ..Automaton::default() };
    let mut built = Thompson { nfa, joint, pieces: Vec::new() };
    let entry = built.new_state();
    let exit = built.visit(regex, entry);
    built.nfa.start.insert(entry);
    built.nfa.accept.insert(exit);
    built
}

impl Thompson {
    pub fn root(&self) -> &Piece {
        self.pieces.last().expect("a regex has a node")
    }

    /// The NFA of one node, with the names that its states have in the whole.
    pub fn partial(&self, piece: &Piece) -> Automaton {
        let mut nfa = self.nfa.restricted(&Vec::from_iter(piece.entry..=piece.exit));
        let exit = piece.exit - piece.entry;
        // The loop of an enclosing star joins two of these states, but is no part of this node.
        nfa.transitions.retain(|arc| arc.from != exit);
        Automaton { start: [0].into(), accept: [exit].into(), ..nfa }
    }

    fn new_state(&mut self) -> State {
        self.nfa.add_state(self.nfa.states.len().to_string())
    }

    fn epsilon(&mut self, from: State, to: State) {
        self.nfa.connect(from, None, to);
    }

    /// Builds the NFA of `regex` from `entry`, and gives its exit.
    fn visit(&mut self, regex: &Regex, entry: State) -> State {
        let mut operands = Vec::new();
        let mut operand = |this: &mut Self, regex: &Regex, entry: Option<State>| {
            let entry = entry.unwrap_or_else(|| this.new_state());
            let exit = this.visit(regex, entry);
            operands.push(this.pieces.len() - 1);
            (entry, exit)
        };
        let exit = match regex {
            Regex::Empty => self.new_state(),
            Regex::Epsilon => {
                let exit = self.new_state();
                self.epsilon(entry, exit);
                exit
            }
            Regex::Letter(letter) => {
                let exit = self.new_state();
                let label = self.nfa.alphabet.iter().position(|name| name.starts_with(*letter));
                self.nfa.connect(entry, label, exit);
                exit
            }
            Regex::Union(left, right) => {
                let branches = [operand(self, left, None), operand(self, right, None)];
                let exit = self.new_state();
                for (first, last) in branches {
                    self.epsilon(entry, first);
                    self.epsilon(last, exit);
                }
                exit
            }
            Regex::Concat(left, right) => {
                let (_, middle) = operand(self, left, Some(entry));
                let shared = (self.joint == Joint::Merge).then_some(middle);
                let (first, exit) = operand(self, right, shared);
                if shared.is_none() {
                    self.epsilon(middle, first);
                }
                exit
            }
            Regex::Repeat(repetition, inner) => {
                let (first, last) = operand(self, inner, None);
                let exit = self.new_state();
                self.epsilon(entry, first);
                self.epsilon(last, exit);
                if repetition.may_loop() {
                    self.epsilon(last, first);
                }
                if repetition.may_skip() {
                    self.epsilon(entry, exit);
                }
                exit
            }
        };
        self.pieces.push(Piece { regex: regex.clone(), operands, entry, exit });
        exit
    }
}
