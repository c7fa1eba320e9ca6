//! The least k for which the guide sets of length k tell apart the branches of each fork.
//!
//! A guide set holds what can be read next in any place from which the machine is called, so this
//! is the condition that other books call strong LL(k).

use super::prefixes::Beginnings;
pub use super::prefixes::{Prefix, Prefixes};
use super::{Branch, Net, State};
use crate::theory::grammar::Nonterminal;
use crate::theory::{Limit, TooLarge};

/// The longest lookahead that is tried.
pub const LONGEST: usize = 3;

const STRINGS: Limit = Limit { max: 10_000, what: "strings in the guide sets" };

/// The guide sets of one length at a fork.
#[derive(Debug, Clone)]
pub struct Attempt {
    /// All the branches at length 1, and then those that were not yet told apart.
    pub guides: Vec<(Branch, Prefixes)>,
    /// The strings that are in two of the sets.
    pub shared: Prefixes,
    /// What can follow the machine, if some set looks past its end.
    pub followers: Option<Prefixes>,
}

/// A state with several branches.
#[derive(Debug, Clone)]
pub struct Fork {
    pub state: State,
    /// For the lengths 1, 2, ... until one is enough.
    pub attempts: Vec<Attempt>,
}

#[derive(Debug, Clone)]
pub struct Lookahead {
    pub forks: Vec<Fork>,
}

impl Attempt {
    fn new(guides: Vec<(Branch, Prefixes)>, followers: Option<Prefixes>) -> Self {
        let mut all: Prefixes = guides.iter().flat_map(|guide| &guide.1).copied().collect();
        all.sort();
        let repeated = all.chunk_by(|a, b| a == b).filter(|same| same.len() > 1);
        Self { shared: repeated.map(|same| same[0]).collect(), guides, followers }
    }

    pub fn is_in_conflict(&self, guide: &Prefixes) -> bool {
        guide.iter().any(|string| self.shared.binary_search(string).is_ok())
    }

    /// How many strings its sets hold.
    pub fn size(&self) -> usize {
        self.guides.iter().map(|guide| guide.1.len()).sum()
    }
}

impl Fork {
    /// The branches that no attempt has told apart from all the others.
    pub fn open(&self, net: &Net) -> Vec<Branch> {
        match self.attempts.last() {
            Some(last) => {
                last.guides.iter().filter(|g| last.is_in_conflict(&g.1)).map(|g| g.0).collect()
            }
            None => net.branches(self.state).collect(),
        }
    }

    pub fn k(&self) -> Option<usize> {
        self.attempts.last()?.shared.is_empty().then_some(self.attempts.len())
    }
}

impl Lookahead {
    /// Tries the lengths from 1 to `longest`.
    pub fn new(net: &Net, longest: usize) -> Result<Self, TooLarge> {
        let states = net.states().filter(|&state| net.branches(state).count() > 1);
        let forks = states.map(|state| Fork { state, attempts: Vec::new() }).collect();
        let (mut this, mut count) = (Self { forks }, 0);
        for k in 1..=longest {
            if this.k().is_some() {
                break;
            }
            let beginnings = Beginnings::new(net, k)?;
            let followers = beginnings.followers()?;
            for fork in this.forks.iter_mut().filter(|fork| fork.k().is_none()) {
                let after = &followers[net.owner(fork.state).0];
                let (mut guides, mut looks_past) = (Vec::new(), false);
                for branch in fork.open(net) {
                    let own = beginnings.of_branch(branch)?;
                    looks_past |= own.iter().any(|string| string.len() < k);
                    guides.push((branch, beginnings.concatenate(&own, after)?));
                }
                let attempt = Attempt::new(guides, looks_past.then(|| after.clone()));
                count += attempt.size() + attempt.followers.as_ref().map_or(0, Vec::len);
                STRINGS.check(count)?;
                fork.attempts.push(attempt);
            }
        }
        Ok(this)
    }

    /// The least k of the whole net, if one of those tried is enough.
    pub fn k(&self) -> Option<usize> {
        greatest(self.forks.iter())
    }

    pub fn k_of(&self, net: &Net, machine: Nonterminal) -> Option<usize> {
        greatest(self.forks.iter().filter(|fork| net.owner(fork.state) == machine))
    }

    /// How many strings the guide sets of length `least` or more hold.
    pub fn size(&self, least: usize) -> usize {
        self.forks.iter().flat_map(|f| f.attempts.iter().skip(least - 1)).map(Attempt::size).sum()
    }
}

fn greatest<'a>(mut forks: impl Iterator<Item = &'a Fork>) -> Option<usize> {
    forks.try_fold(1, |k, fork| Some(fork.k()?.max(k)))
}
