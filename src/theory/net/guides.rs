//! Prospect sets and guide sets, on which a predictive parser chooses its way.

use super::analysis::{Analysis, Terminals, settle};
use super::{Branch, Net, State};
use crate::theory::grammar::Symbol;

/// For each state.
#[derive(Debug, Clone)]
pub struct Guides {
    /// π: what can follow when the machine ends.
    pub prospects: Vec<Terminals>,
    /// The guide set of each branch.
    pub branches: Vec<Vec<(Branch, Terminals)>>,
}

impl Guides {
    pub fn new(net: &Net, analysis: &Analysis) -> Self {
        let mut prospects = vec![Terminals::NONE; net.states().len()];
        prospects[net.initial(net.axiom())] = Terminals::of(net.symbols.end());
        settle(|| {
            net.all_arcs().fold(false, |mut has_changed, (from, symbol, to)| {
                let prospect = prospects[from];
                if let Some(called) = symbol.nonterminal() {
                    has_changed |=
                        prospects[net.initial(called)].add(analysis.following(to, prospect));
                }
                prospects[to].add(prospect) || has_changed
            })
        });

        // For each machine, the guide sets of the calls from its initial state, together.
        let mut inner = net.symbols.per_nonterminal(Terminals::NONE);
        let guide = |state: State, branch: Branch, inner: &[Terminals]| match branch {
            Branch::Exit => prospects[state],
            Branch::Arc(Symbol::Terminal(terminal), _) => Terminals::of(terminal),
            Branch::Arc(Symbol::Nonterminal(called), to) => {
                let initial = net.initial(called);
                let past =
                    analysis.following(to, prospects[to]).only_if(analysis.nullable[initial]);
                analysis.initials[initial] | past | inner[called.0]
            }
        };
        settle(|| {
            let mut has_changed = false;
            for machine in net.symbols.nonterminals() {
                let initial = net.initial(machine);
                for (called, to) in net.calls(initial) {
                    let more = guide(initial, Branch::Arc(called.into(), to), &inner);
                    has_changed |= inner[machine.0].add(more);
                }
            }
            has_changed
        });
        let of = |state| net.branches(state).map(|b| (b, guide(state, b, &inner))).collect();
        Self { branches: net.states().map(of).collect(), prospects }
    }

    /// The terminals that are in two guide sets of a state.
    pub fn shared(&self, state: State) -> Terminals {
        let (mut seen, mut shared) = (Terminals::NONE, Terminals::NONE);
        for &(_, guide) in &self.branches[state] {
            shared.add(seen & guide);
            seen.add(guide);
        }
        shared
    }

    /// The states at which some guide sets overlap.
    pub fn overlaps(&self) -> impl Iterator<Item = State> {
        (0..self.branches.len()).filter(|&state| !self.shared(state).is_empty())
    }
}
