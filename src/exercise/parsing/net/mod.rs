//! What the kinds about machine nets share: a net on the page, and its names in an answer.

#[cfg(test)]
mod tests;

use super::show::lookahead;
use crate::document::{Align, Block, Figure, Table, Text, say};
use crate::exercise::Conventions;
use crate::exercise::grammars::extended;
use crate::exercise::grammars::show::Show;
use crate::figure::{Arrangement, Edge, Graph, Node};
use crate::formula::{Class, Math, math};
use crate::notation::grammar::write_string;
use crate::notation::net::Given;
use crate::theory::grammar::{Nonterminal, Symbol};
use crate::theory::net::analysis::{Terminals, productive, reachable};
use crate::theory::net::{Branch, Net, State};

/// Shows the parts of one net.
#[derive(Clone, Copy)]
pub struct Shown<'a> {
    pub net: &'a Net,
    pub conventions: &'a Conventions,
}

impl Shown<'_> {
    pub fn symbol(self, symbol: impl Into<Symbol>) -> Math {
        match symbol.into() {
            Symbol::Terminal(terminal) => lookahead(&self.net.symbols, terminal, self.conventions),
            nonterminal => Show(&self.net.symbols).symbol(nonterminal),
        }
    }

    pub fn end(self) -> Math {
        self.symbol(self.net.symbols.end())
    }

    pub fn terminals(self, set: Terminals) -> Math {
        Math::set(set.iter().map(|terminal| self.symbol(terminal)))
    }

    pub fn machines(self, machines: impl IntoIterator<Item = Nonterminal>) -> Text {
        Show(&self.net.symbols).series(machines)
    }

    /// `1_A`
    pub fn state(self, state: State) -> Math {
        let name = Math::name(self.net.name(state));
        let has_index = self.net.name(state).parse::<usize>().is_err()
            && self.net.name(state).trim_end_matches('\'').ends_with(|c: char| c.is_ascii_digit())
            && self.net.name(state).starts_with(char::is_alphabetic);
        let owner = self.symbol(self.net.owner(state));
        name.sub(if has_index { math!(",{}", owner) } else { owner })
    }

    /// The same, in round brackets if it is final, where a hand would draw a circle.
    pub fn ringed(self, state: State) -> Math {
        if self.net.is_final(state) { math!("({})", self.state(state)) } else { self.state(state) }
    }

    pub fn states(self, states: impl IntoIterator<Item = State>) -> Text {
        Text::series(states.into_iter().map(|state| self.state(state)))
    }

    /// An arc, with its label within the arrow.
    pub fn arc(self, from: State, on: impl Into<Symbol>, to: State) -> Math {
        let [tail, head] = ['−', '→'].map(|sign| Math::sign(sign, Class::Ordinary));
        Math::string([
            self.state(from),
            math!("{}{}{}", tail, self.symbol(on), head),
            self.state(to),
        ])
    }

    /// A branch by its label, which tells it from the others of its state.
    pub fn branch(self, branch: Branch) -> Text {
        branch.symbol().map_or_else(|| say!("net.exit"), |symbol| self.symbol(symbol).into())
    }

    pub fn figures(self, machines: impl Iterator<Item = Nonterminal>) -> Block {
        Block::Row(machines.map(|machine| self.figure(machine).into()).collect())
    }

    pub fn whole(self) -> Block {
        self.figures(self.net.symbols.nonterminals())
    }

    fn figure(self, machine: Nonterminal) -> Figure {
        let (net, first) = (self.net, self.net.initial(machine));
        let header = [say!("net.state"), say!("net.arcs")];
        let mut table = Table::new(header).aligned(Align::Right, [0]).aligned(Align::Left, [1]);
        let mut graph = Graph { arrangement: Arrangement::Automaton, nodes: vec![], edges: vec![] };
        for state in net.states_of(machine) {
            let (start, accepting) = (state == first, net.is_final(state));
            graph.nodes.push(Node { start, accepting, ..Node::new(self.state(state)) });
            let arcs = net.arcs(state).iter().map(|&(symbol, to)| (self.symbol(symbol), to));
            let edge =
                |(label, to): (Math, State)| Edge::new(state - first, to - first, Some(label));
            graph.edges.extend(arcs.clone().map(edge));
            let marks = [start.then_some('→'), accepting.then_some('∗')].into_iter().flatten();
            let name =
                marks.map(|mark| Math::sign(mark, Class::Ordinary)).chain([self.state(state)]);
            let arcs = arcs.map(|(label, to)| math!("{} → {}", label, self.state(to)));
            table.row([Math::string(name), Math::list(arcs)]);
        }
        Figure::graph(graph, table)
    }

    /// How a statement opens. Machines are given with a grammar, since they fix the answer.
    pub fn given(self, given: &Given) -> Vec<Block> {
        let axiom = self.symbol(self.net.axiom());
        match &given.grammar {
            None => vec![say!("net.given", axiom = axiom).into(), self.whole()],
            Some(grammar) => vec![
                say!("net.given_grammar", axiom = axiom).into(),
                extended::ebnf(grammar),
                say!("net.with_net").into(),
                self.whole(),
            ],
        }
    }

    /// A paragraph on the machines and states that no word needs, if there are any.
    pub fn oddities(self) -> Option<Block> {
        let net = self.net;
        let (is_productive, is_reached) = (productive(net), reachable(net));
        let those = |key: &'static str, holds: &[bool]| {
            let odd =
                Vec::from_iter(net.symbols.nonterminals().filter(|&a| !holds[net.initial(a)]));
            (!odd.is_empty()).then(|| say!(key, n = odd.len(), machines = self.machines(odd)))
        };
        let is_useful = |state: State| is_productive[state] && is_reached[state];
        let idle = net.states().filter(|&q| !is_useful(q) && is_useful(net.initial(net.owner(q))));
        let idle: Vec<State> = idle.collect();
        let remarks = [
            those("net.barren", &is_productive),
            (!is_productive[net.initial(net.axiom())]).then(|| say!("net.empty_language")),
            those("net.unreachable", &is_reached),
            (!idle.is_empty())
                .then(|| say!("net.idle", n = idle.len(), states = self.states(idle))),
        ];
        remarks.into_iter().flatten().reduce(Text::then).map(Block::from)
    }
}

/// `1_A`, as it is typed.
pub fn state_name(net: &Net, state: State) -> String {
    format!("{}_{}", net.name(state), net.symbols.name(net.owner(state)))
}

/// `0_A, b` for an arc, and `2_A` for the exit.
pub fn branch_name(net: &Net, state: State, branch: Branch) -> String {
    let label =
        branch.symbol().map(|symbol| format!(", {}", write_string(&net.symbols, &[symbol])));
    state_name(net, state) + &label.unwrap_or_default()
}
