//! Pushdown transducers and their computations.

use crate::theory::{Limit, TooLarge, distinct};
use std::collections::BTreeSet;

const CONFIGURATIONS: Limit = Limit { max: 20_000, what: "configurations of the transducer" };
const SIZE: Limit = Limit { max: 400, what: "symbols on the stack and in the output" };

/// The terminator of the input.
pub const END: char = '$';
/// What the stack holds at first.
pub const BOTTOM: &str = "Z";

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Move {
    pub from: String,
    /// None for a spontaneous move.
    pub read: Option<char>,
    /// None for a move that does not look at the stack.
    pub pop: Option<String>,
    pub to: String,
    /// The last is the new top.
    pub push: Vec<String>,
    pub write: String,
}

/// The input is followed by [`END`] if some move reads that.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Transducer {
    pub start: String,
    /// If there are none, it accepts by empty stack.
    pub accept: Vec<String>,
    pub moves: Vec<Move>,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Configuration<'a> {
    pub state: &'a str,
    /// How many symbols have been read.
    pub position: usize,
    pub stack: Vec<&'a str>,
    pub output: String,
}

/// The configurations from the first on, each with the index of the move that led to it.
pub type Computation<'a> = Vec<(Option<usize>, Configuration<'a>)>;

impl Move {
    fn apply<'a>(&'a self, now: &Configuration<'a>, tape: &[char]) -> Option<Configuration<'a>> {
        let is_enabled = self.from == now.state
            && self.read.is_none_or(|letter| tape.get(now.position) == Some(&letter))
            && self.pop.as_deref().is_none_or(|top| now.stack.last() == Some(&top));
        is_enabled.then(|| {
            let kept = &now.stack[..now.stack.len() - usize::from(self.pop.is_some())];
            Configuration {
                state: &self.to,
                position: now.position + usize::from(self.read.is_some()),
                stack: kept.iter().copied().chain(self.push.iter().map(String::as_str)).collect(),
                output: now.output.clone() + &self.write,
            }
        })
    }

    fn conflicts_with(&self, other: &Self) -> bool {
        self.from == other.from
            && self.read.zip(other.read).is_none_or(|(a, b)| a == b)
            && self.pop.as_ref().zip(other.pop.as_ref()).is_none_or(|(a, b)| a == b)
    }
}

impl Transducer {
    /// In the order of the moves. States that no move leaves come last.
    pub fn states(&self) -> Vec<&str> {
        let (from, to) = (self.moves.iter().map(|m| &m.from), self.moves.iter().map(|m| &m.to));
        distinct([&self.start].into_iter().chain(from).chain(to).map(String::as_str).collect())
    }

    /// All but the bottom, in the order in which moves push them.
    pub fn stack_symbols(&self) -> Vec<&str> {
        let pushed = self.moves.iter().flat_map(|m| &m.push).map(String::as_str);
        distinct(pushed.filter(|&symbol| symbol != BOTTOM).collect())
    }

    /// The first two moves that can apply to one configuration; none if it is deterministic.
    pub fn conflict(&self) -> Option<(usize, usize)> {
        let mut pairs = (0..self.moves.len()).flat_map(|j| (0..j).map(move |i| (i, j)));
        pairs.find(|&(i, j)| self.moves[i].conflicts_with(&self.moves[j]))
    }

    /// What each of the [`computations`](Self::computations) on `word` writes.
    pub fn outputs(&self, word: &str) -> Result<Vec<String>, TooLarge> {
        let last = self.computations(word)?.into_iter().filter_map(|mut steps| steps.pop());
        Ok(last.map(|(_, configuration)| configuration.output).collect())
    }

    /// A shortest computation for each accepting configuration, found breadth first.
    pub fn computations(&self, word: &str) -> Result<Vec<Computation<'_>>, TooLarge> {
        let has_end = self.moves.iter().any(|own| own.read == Some(END));
        let tape: Vec<char> = word.chars().chain(has_end.then_some(END)).collect();
        let (state, stack) = (self.start.as_str(), vec![BOTTOM]);
        let first = Configuration { state, position: 0, stack, output: String::new() };
        let mut seen = BTreeSet::from([first.clone()]);
        // Each configuration, with the index of its predecessor and of the move that led from it.
        let mut found: Vec<(Option<(usize, usize)>, Configuration)> = vec![(None, first)];
        let mut done = 0;
        while done < found.len() {
            for (index, own) in self.moves.iter().enumerate() {
                if let Some(next) = own.apply(&found[done].1, &tape) {
                    SIZE.check(next.stack.len() + next.output.len())?;
                    found.extend(seen.insert(next.clone()).then_some((Some((done, index)), next)));
                }
            }
            CONFIGURATIONS.check(found.len())?;
            done += 1;
        }
        let accepts = |now: &Configuration| {
            now.position == tape.len()
                && match &self.accept[..] {
                    [] => now.stack.is_empty(),
                    states => states.iter().any(|state| state == now.state),
                }
        };
        let computation = |last| {
            let back = std::iter::successors(Some(last), |(step, _): &&(Option<(usize, _)>, _)| {
                step.map(|step| &found[step.0])
            });
            let mut steps: Computation =
                back.map(|(s, now)| (s.map(|s| s.1), now.clone())).collect();
            steps.reverse();
            steps
        };
        Ok(found.iter().filter(|entry| accepts(&entry.1)).map(computation).collect())
    }
}
