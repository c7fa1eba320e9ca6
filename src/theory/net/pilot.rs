//! The pilot of a net, and the conditions ELR(1) and ELL(1) on it.

use super::analysis::{Analysis, Terminals, settle};
use super::machines::rank;
use super::{Net, State};
use crate::theory::collections::classes;
use crate::theory::grammar::Symbol;
use crate::theory::{Limit, TooLarge};

const M_STATES: Limit = Limit { max: 300, what: "m-states in a pilot" };
const CANDIDATES: Limit = Limit { max: 4_000, what: "candidates in a pilot" };
const CLASHES: Limit = Limit { max: 1_000, what: "conflicts in a pilot" };

/// A state of the net with its lookaheads, of which there is at least one.
pub type Candidate = (State, Terminals);

#[derive(Debug, Clone)]
pub struct MState {
    /// By state. Those with an initial state are the closure, and the others the base.
    pub candidates: Vec<Candidate>,
    /// On terminals and then on nonterminals, to m-states by their numbers.
    pub arcs: Vec<(Symbol, usize)>,
}

#[derive(Debug, Clone)]
pub struct Pilot {
    /// In the order in which they are found.
    pub m_states: Vec<MState>,
    pub conflicts: Vec<Conflict>,
    /// Where the single transition property fails.
    pub multiple: Vec<Multiple>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Conflict {
    pub m_state: usize,
    pub cause: Cause,
    pub lookaheads: Terminals,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cause {
    /// The lookaheads of this final state label arcs of the m-state.
    ShiftReduce(State),
    ReduceReduce([State; 2]),
    Convergence {
        from: [State; 2],
        on: Symbol,
        to: State,
    },
}

/// Several states of an m-state that have an arc on one symbol.
#[derive(Debug, Clone)]
pub struct Multiple {
    pub m_state: usize,
    pub on: Symbol,
    pub from: Vec<State>,
}

impl Cause {
    pub const KINDS: [&str; 3] = ["shift-reduce", "reduce-reduce", "convergence"];

    pub fn kind(self) -> &'static str {
        Self::KINDS[match self {
            Self::ShiftReduce(_) => 0,
            Self::ReduceReduce(_) => 1,
            Self::Convergence { .. } => 2,
        }]
    }
}

/// For ⟨q, a⟩ and an arc from q to r on B: ⟨0_B, b⟩ for b in Ini(r), and ⟨0_B, a⟩ if r is nullable.
fn closure(
    net: &Net,
    analysis: &Analysis,
    base: impl Iterator<Item = Candidate>,
) -> Vec<Candidate> {
    fn add(candidates: &mut Vec<Candidate>, (state, lookaheads): Candidate) -> bool {
        match candidates.iter_mut().find(|known| known.0 == state) {
            Some(known) => known.1.add(lookaheads),
            None if lookaheads.is_empty() => false,
            None => {
                candidates.push((state, lookaheads));
                true
            }
        }
    }
    let mut candidates = Vec::new();
    for candidate in base {
        add(&mut candidates, candidate);
    }
    settle(|| {
        let mut has_changed = false;
        for at in 0..candidates.len() {
            let (state, lookaheads) = candidates[at];
            for (called, after) in net.calls(state) {
                let added = (net.initial(called), analysis.following(after, lookaheads));
                has_changed |= add(&mut candidates, added);
            }
        }
        has_changed
    });
    candidates.sort_unstable();
    candidates
}

impl Pilot {
    pub fn new(net: &Net, analysis: &Analysis) -> Result<Self, TooLarge> {
        let start = (net.initial(net.axiom()), Terminals::of(net.symbols.end()));
        let first =
            MState { candidates: closure(net, analysis, [start].into_iter()), arcs: vec![] };
        let mut pilot = Self { m_states: vec![first], conflicts: vec![], multiple: vec![] };
        let (mut number, mut count) = (0, 0);
        while let Some(MState { candidates, .. }) = pilot.m_states.get(number) {
            let arcs_of =
                |&from: &Candidate| net.arcs(from.0).iter().map(move |&(on, to)| (on, from, to));
            let mut moves: Vec<(Symbol, Candidate, State)> =
                candidates.iter().flat_map(arcs_of).collect();
            moves.sort_by_key(|step| rank(step.0));
            count += candidates.len();
            CANDIDATES.check(count)?;
            pilot.check_reductions(net, number, &moves)?;
            for same in moves.chunk_by(|a, b| a.0 == b.0) {
                pilot.check_transition(number, same)?;
                let shifted = same.iter().map(|&(_, (_, lookaheads), to)| (to, lookaheads));
                let candidates = closure(net, analysis, shifted);
                let target =
                    pilot.m_states.iter().take_while(|m| m.candidates != candidates).count();
                if target == pilot.m_states.len() {
                    pilot.m_states.push(MState { candidates, arcs: vec![] });
                    M_STATES.check(target + 1)?;
                }
                pilot.m_states[number].arcs.push((same[0].0, target));
            }
            number += 1;
        }
        Ok(pilot)
    }

    fn report(
        &mut self,
        m_state: usize,
        cause: Cause,
        lookaheads: Terminals,
    ) -> Result<(), TooLarge> {
        if !lookaheads.is_empty() {
            self.conflicts.push(Conflict { m_state, cause, lookaheads });
        }
        CLASHES.check(self.conflicts.len())
    }

    fn check_reductions(
        &mut self,
        net: &Net,
        number: usize,
        moves: &[(Symbol, Candidate, State)],
    ) -> Result<(), TooLarge> {
        let shifted = moves.iter().fold(Terminals::NONE, |all, step| match step.0 {
            Symbol::Terminal(terminal) => all | Terminals::of(terminal),
            Symbol::Nonterminal(_) => all,
        });
        let candidates = self.m_states[number].candidates.iter().copied();
        let finals: Vec<Candidate> = candidates.filter(|c| net.is_final(c.0)).collect();
        for (at, &(state, lookaheads)) in finals.iter().enumerate() {
            self.report(number, Cause::ShiftReduce(state), lookaheads & shifted)?;
            for &(other, theirs) in &finals[at + 1..] {
                self.report(number, Cause::ReduceReduce([state, other]), lookaheads & theirs)?;
            }
        }
        Ok(())
    }

    /// `same` are the moves of the candidates on one symbol.
    fn check_transition(
        &mut self,
        m_state: usize,
        same: &[(Symbol, Candidate, State)],
    ) -> Result<(), TooLarge> {
        for (at, &(on, (p, ours), to)) in same.iter().enumerate() {
            for &(_, (q, theirs), _) in same[at + 1..].iter().filter(|other| other.2 == to) {
                self.report(m_state, Cause::Convergence { from: [p, q], on, to }, ours & theirs)?;
            }
        }
        if same.len() > 1 {
            let from = same.iter().map(|step| step.1.0).collect();
            self.multiple.push(Multiple { m_state, on: same[0].0, from });
        }
        CLASHES.check(self.multiple.len())
    }

    pub fn has(&self, kind: &str) -> bool {
        self.conflicts.iter().any(|conflict| conflict.cause.kind() == kind)
    }

    pub fn is_elr1(&self) -> bool {
        self.conflicts.is_empty()
    }

    pub fn is_ell1(&self, net: &Net, analysis: &Analysis) -> bool {
        self.is_elr1() && self.multiple.is_empty() && analysis.left_recursive(net).is_empty()
    }

    /// The m-states that differ in their lookaheads alone, in groups.
    pub fn kin(&self) -> Vec<Vec<usize>> {
        let states = |number: usize| self.m_states[number].candidates.iter().map(|c| c.0);
        let mut groups = classes(0..self.m_states.len(), |&a, &b| states(a).eq(states(b)));
        groups.retain(|group| group.len() > 1);
        groups
    }
}
