//! The run of an automaton on a word, for `nfa-run` and the probe of `subset`.

use super::show;
use crate::diagnostic::Result;
use crate::document::{Block, Equation, Text, say};
use crate::formula::{Math, math};
use crate::theory::regular::{Automaton, Letter, Run, States, run};
use crate::theory::{Shape, Term};

pub struct Trace {
    pub nfa: Automaton,
    pub word: Vec<Letter>,
    pub run: Run,
}

impl Trace {
    pub fn new(nfa: &Automaton, word: Vec<Letter>) -> Result<Self> {
        Ok(Self { run: run(nfa, &word)?, nfa: nfa.clone(), word })
    }

    /// The members of every set that is written, and the steps.
    pub fn work(&self) -> usize {
        let Run { sets, moves, .. } = &self.run;
        sets.len() + sets.iter().chain(moves).map(States::len).sum::<usize>()
    }

    pub fn shape(&self, shape: &mut Shape) {
        self.nfa.shape(shape);
        for (at, &letter) in self.word.iter().enumerate() {
            shape.fact("word", [Term::Fixed(at), Term::Thing("letter", letter)]);
        }
    }

    /// The first `length` letters.
    pub fn prefix(&self, length: usize) -> Math {
        Math::string(self.word[..length].iter().map(|&at| show::label(&self.nfa, Some(at))))
    }

    pub fn word(&self) -> Math {
        self.prefix(self.word.len())
    }

    /// The method, and an equation for each set until one is empty.
    pub fn steps(&self) -> Vec<Block> {
        let Self { nfa, word, run } = self;
        let has_epsilon = nfa.epsilon_arcs() > 0;
        let equation = |read: usize| {
            let mut chain = Vec::new();
            if let Some(before) = read.checked_sub(1) {
                chain.push(math!("move(S_{}, {})", before, show::label(nfa, Some(word[before]))));
            }
            if has_epsilon {
                chain.push(show::set(nfa, run.moves[..read].last().unwrap_or(&nfa.start)));
                chain = chain.into_iter().map(show::closure).collect();
            }
            chain.push(show::set(nfa, &run.sets[read]));
            Equation::new(math!("S_{}", read), '=', Math::join(chain, &math!("=")))
        };
        let last = run.sets.iter().position(States::is_empty).unwrap_or(word.len());
        let method = if has_epsilon { "automaton.run" } else { "automaton.run_plain" };
        let mut blocks =
            vec![say!(method).into(), Block::Aligned((0..=last).map(equation).collect())];
        blocks.extend((last < word.len()).then(|| say!("automaton.stuck", index = last).into()));
        blocks
    }

    /// Says whether the last set holds an accepting state.
    pub fn ending(&self) -> Text {
        let accepting = self.run.last() & &self.nfa.accept;
        let (index, states) = (self.word.len(), show::series(&self.nfa, &accepting));
        match accepting.len() {
            0 => say!("automaton.ends_outside", index = index),
            n => say!("automaton.ends_inside", n = n, index = index, states = states),
        }
    }
}
