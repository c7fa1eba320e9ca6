//! A net: one deterministic machine for each nonterminal, over terminals and nonterminals.

use crate::theory::grammar::{Grammar, Nonterminal, Symbol};
use crate::theory::{Limit, Shape, Term};
use std::ops::Range;

/// A state of a net. Those of a machine are consecutive, from its initial one.
pub type State = usize;

/// One machine, with its states counted from the initial one, which no arc enters.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Machine {
    pub names: Vec<String>,
    pub is_final: Vec<bool>,
    /// For each state, at most one arc per symbol.
    pub arcs: Vec<Vec<(Symbol, usize)>>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Net {
    /// The names of the symbols, as a grammar with no productions. The axiom is the first.
    pub symbols: Grammar,
    /// All the machines side by side.
    whole: Machine,
    owners: Vec<Nonterminal>,
    /// Where each machine begins, and where the last one ends.
    bounds: Vec<State>,
}

/// A way on from a state.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Branch {
    Arc(Symbol, State),
    /// Out of the machine, from a final state.
    Exit,
}

impl Branch {
    pub fn symbol(self) -> Option<Symbol> {
        if let Self::Arc(symbol, _) = self { Some(symbol) } else { None }
    }
}

impl Machine {
    /// The part of a DFA that `start` reaches, numbered depth first. If an arc enters `start`, the
    /// initial state is a copy of it.
    pub fn explore(
        start: usize,
        arcs: impl Fn(usize) -> Vec<(Symbol, usize)>,
        is_final: impl Fn(usize) -> bool,
    ) -> Self {
        let targets = |state| arcs(state).into_iter().rev().map(|arc| arc.1);
        let (mut order, mut stack) = (vec![start], Vec::from_iter(targets(start)));
        while let Some(state) = stack.pop() {
            if !order[1..].contains(&state) {
                order.push(state);
                stack.extend(targets(state));
            }
        }
        let number = |state| 1 + order[1..].iter().take_while(|&&other| other != state).count();
        let renumbered = |&state: &usize| arcs(state).iter().map(|a| (a.0, number(a.1))).collect();
        Self {
            names: (0..order.len()).map(|number| number.to_string()).collect(),
            is_final: order.iter().map(|&state| is_final(state)).collect(),
            arcs: order.iter().map(renumbered).collect(),
        }
    }
}

/// Terminals in their order, and then nonterminals in theirs.
pub(super) fn rank(symbol: Symbol) -> (bool, Symbol) {
    (symbol.nonterminal().is_some(), symbol)
}

impl Net {
    pub const STATES: Limit = Limit { max: 600, what: "states in a net" };

    /// `machines` go by the numbers of their nonterminals, and each has a state at least.
    pub fn new(symbols: Grammar, machines: Vec<Machine>) -> Self {
        let (mut whole, mut owners, mut bounds) = (Machine::default(), Vec::new(), vec![0]);
        for (index, machine) in machines.into_iter().enumerate() {
            let first = owners.len();
            for mut arcs in machine.arcs {
                arcs.iter_mut().for_each(|arc| arc.1 += first);
                arcs.sort_by_key(|arc| rank(arc.0));
                whole.arcs.push(arcs);
                owners.push(Nonterminal(index));
            }
            whole.names.extend(machine.names);
            whole.is_final.extend(machine.is_final);
            bounds.push(owners.len());
        }
        Self { symbols, whole, owners, bounds }
    }

    /// The net with another machine for one nonterminal.
    pub fn with(&self, head: Nonterminal, machine: Machine) -> Self {
        let own = |other| {
            let states = self.states_of(other);
            let arcs = |state| self.arcs(state).iter().map(|a| (a.0, a.1 - states.start)).collect();
            Machine {
                names: self.whole.names[states.clone()].to_vec(),
                is_final: self.whole.is_final[states.clone()].to_vec(),
                arcs: states.clone().map(arcs).collect(),
            }
        };
        let mut machines: Vec<Machine> = self.symbols.nonterminals().map(own).collect();
        machines[head.0] = machine;
        Self::new(self.symbols.clone(), machines)
    }

    pub fn axiom(&self) -> Nonterminal {
        self.symbols.start
    }

    pub fn states(&self) -> Range<State> {
        0..self.owners.len()
    }

    pub fn states_of(&self, machine: Nonterminal) -> Range<State> {
        self.bounds[machine.0]..self.bounds[machine.0 + 1]
    }

    pub fn initial(&self, machine: Nonterminal) -> State {
        self.bounds[machine.0]
    }

    pub fn owner(&self, state: State) -> Nonterminal {
        self.owners[state]
    }

    /// The name of a state within its machine.
    pub fn name(&self, state: State) -> &str {
        &self.whole.names[state]
    }

    pub fn is_initial(&self, state: State) -> bool {
        state == self.initial(self.owner(state))
    }

    pub fn is_final(&self, state: State) -> bool {
        self.whole.is_final[state]
    }

    /// The arcs that leave a state: those on terminals, and then those on nonterminals.
    pub fn arcs(&self, state: State) -> &[(Symbol, State)] {
        &self.whole.arcs[state]
    }

    pub fn branches(&self, state: State) -> impl Iterator<Item = Branch> {
        let arcs = self.arcs(state).iter().map(|&(symbol, to)| Branch::Arc(symbol, to));
        arcs.chain(self.is_final(state).then_some(Branch::Exit))
    }

    pub fn all_arcs(&self) -> impl Iterator<Item = (State, Symbol, State)> {
        self.states().flat_map(|from| self.arcs(from).iter().map(move |&(on, to)| (from, on, to)))
    }

    /// The arcs on nonterminals that leave a state.
    pub fn calls(&self, state: State) -> impl Iterator<Item = (Nonterminal, State)> {
        self.arcs(state).iter().filter_map(|&(symbol, to)| Some((symbol.nonterminal()?, to)))
    }

    pub fn next(&self, state: State, symbol: Symbol) -> Option<State> {
        self.arcs(state).iter().find(|arc| arc.0 == symbol).map(|arc| arc.1)
    }

    /// A grammar with the same words and as many trees for each: a nonterminal for each state.
    pub fn grammar(&self) -> Grammar {
        // No terminal has a space in its name.
        let names = Vec::from_iter(self.states().map(|state| format!("state {state}")));
        let name = |symbol: Symbol| {
            symbol
                .nonterminal()
                .map_or(self.symbols.name(symbol), |called| &names[self.initial(called)])
        };
        let rule = |state: State| {
            let arcs = self.arcs(state).iter().map(|&(on, to)| vec![name(on), &names[to]]);
            (&*names[state], arcs.chain(self.is_final(state).then(Vec::new)).collect())
        };
        let mut grammar = Grammar::new(&Vec::from_iter(self.states().map(rule)), &[]);
        grammar.start = Nonterminal(self.initial(self.axiom()));
        grammar
    }

    /// Tells the net without the names of its states and symbols.
    pub fn shape(&self, shape: &mut Shape) {
        let state = |index| Term::Thing("state", index);
        shape.fact("axiom", [Symbol::from(self.axiom()).term()]);
        for machine in self.symbols.nonterminals() {
            shape.fact("initial", [Symbol::from(machine).term(), state(self.initial(machine))]);
        }
        self.states().filter(|&q| self.is_final(q)).for_each(|q| shape.fact("final", [state(q)]));
        for (from, symbol, to) in self.all_arcs() {
            shape.fact("arc", [state(from), symbol.term(), state(to)]);
        }
    }
}
