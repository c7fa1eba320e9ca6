//! The pilot on the page, and the two verdicts that are read from it.

use super::{KIND, Parser};
use crate::document::{Align, Block, Cell, Figure, Table, Text, say};
use crate::exercise::parsing::net::Shown;
use crate::exercise::parsing::show::state as m_state;
use crate::figure::{Arrangement, Edge, Graph, Node, Stroke};
use crate::formula::{Math, math};
use crate::theory::net::pilot::{Candidate, Cause, Conflict, Multiple};

impl Parser {
    /// What each call adds to a closure, and then the graph.
    pub(super) fn construction(&self, shown: Shown) -> Vec<Block> {
        let net = shown.net;
        let header = ["call", "initials", "nullable", "added"].map(|key| KIND.say(key));
        let mut table = Table::new(header);
        for (from, called, to) in
            net.all_arcs().filter_map(|(q, on, r)| Some((q, on.nonterminal()?, r)))
        {
            let (initials, is_nullable) = (self.analysis.initials[to], self.analysis.nullable[to]);
            let lookaheads = match is_nullable {
                true if initials.is_empty() => math!("ρ"),
                true => math!("{} ∪ ρ", shown.terminals(initials)),
                false => shown.terminals(initials),
            };
            table.row([
                shown.arc(from, called, to).into(),
                shown.terminals(initials).into(),
                KIND.say(if is_nullable { "is_nullable" } else { "not_nullable" }),
                Text::from(math!("⟨{}, {}⟩", shown.state(net.initial(called)), lookaheads)),
            ]);
        }
        let mut blocks = match table.rows.is_empty() {
            true => vec![KIND.say("no_calls").into()],
            false => vec![KIND.say("closure_rule").into(), table.into()],
        };
        let start = shown.state(net.initial(net.axiom()));
        let count = self.pilot.m_states.len();
        let mut text = say!("elr1.shifts", start = start, end = shown.end())
            .then(say!("elr1.count", n = count));
        let kin = self.pilot.kin();
        if !kin.is_empty() {
            let groups = kin.iter().map(|group| Text::series(group.iter().map(|&m| m_state(m))));
            text = text.then(say!("elr1.kin", groups = Text::join(groups, "; ")));
        }
        blocks.extend([text.into(), Block::Result(vec![self.figure(shown).into()])]);
        blocks
    }

    pub(super) fn figure(&self, shown: Shown) -> Figure {
        let header = ["m_state", "base", "closure", "transitions"].map(|key| KIND.say(key));
        let mut table = Table::new(header).aligned(Align::Left, 1..4);
        let mut graph = Graph { arrangement: Arrangement::ItemSets, nodes: vec![], edges: vec![] };
        for (number, state) in self.pilot.m_states.iter().enumerate() {
            let [kernel, closure] = [false, true].map(|is_closure| {
                let line =
                    |c: &Candidate| math!("{}, ~{}", shown.ringed(c.0), shown.terminals(c.1));
                let part =
                    state.candidates.iter().filter(|c| shown.net.is_initial(c.0) == is_closure);
                part.map(line).collect::<Vec<Math>>()
            });
            let has_conflict =
                self.pilot.conflicts.iter().any(|conflict| conflict.m_state == number);
            let arcs =
                state.arcs.iter().map(|&(on, to)| math!("{} → {}", shown.symbol(on), m_state(to)));
            let cells = [Text::lines(&kernel), Text::lines(&closure), Math::list(arcs).into()];
            table.row(
                [Cell::marked_if(has_conflict, m_state(number))]
                    .into_iter()
                    .chain(cells.map(Cell::from)),
            );
            let stroke = if has_conflict { Stroke::Bold } else { Stroke::Solid };
            graph.nodes.push(Node {
                start: number == 0,
                stroke,
                kernel,
                closure,
                ..Node::new(m_state(number))
            });
            graph.edges.extend(
                state.arcs.iter().map(|&(on, to)| Edge::new(number, to, Some(shown.symbol(on)))),
            );
        }
        let bold = (!self.pilot.is_elr1()).then(|| KIND.say("legend_bold"));
        Figure::graph(graph, table)
            .with_legend(bold.into_iter().fold(KIND.say("legend"), Text::then))
    }

    pub(super) fn conflicts(&self, shown: Shown) -> Vec<Block> {
        let absent = Cause::KINDS.into_iter().filter(|kind| !self.pilot.has(kind));
        let checks: Vec<Text> =
            absent.map(|kind| KIND.say(&format!("no_{}", kind.replace('-', "_")))).collect();
        let mut blocks = Vec::from_iter((!checks.is_empty()).then(|| Block::bullets(checks)));
        blocks.push(Block::Result(self.elr1_verdict(shown)));
        blocks
    }

    pub(super) fn elr1_verdict(&self, shown: Shown) -> Vec<Block> {
        let conflicts = &self.pilot.conflicts;
        if conflicts.is_empty() {
            // With no added rule, ending the analysis is not an action that can conflict.
            let axiom = shown.net.axiom();
            let warning = (self.analysis.is_circular(shown.net, axiom))
                .then(|| say!("elr1.circular", axiom = shown.symbol(axiom)));
            return [KIND.say("is_elr1")].into_iter().chain(warning).map(Block::from).collect();
        }
        let each = conflicts.iter().map(|one| conflict(shown, one));
        vec![say!("elr1.not_elr1", n = conflicts.len()).into(), Block::bullets(each)]
    }

    pub(super) fn transitions(&self, shown: Shown) -> Vec<Block> {
        let multiple = |Multiple { m_state: number, on, from }: &Multiple| {
            let states = shown.states(from.iter().copied());
            say!(
                "elr1.multiple",
                m_state = m_state(*number),
                states = states,
                symbol = shown.symbol(*on)
            )
        };
        let single = match &self.pilot.multiple[..] {
            [] => KIND.say("single"),
            all => say!("elr1.not_single", cases = Text::join(all.iter().map(multiple), "; ")),
        };
        let recursion = match self.analysis.left_recursive(shown.net) {
            none if none.is_empty() => KIND.say("no_recursion"),
            some => say!("elr1.recursion", n = some.len(), machines = shown.machines(some)),
        };
        let elr1 =
            KIND.say(if self.pilot.is_elr1() { "has_no_conflicts" } else { "has_conflicts" });
        let checks = Block::bullets([elr1, recursion, single]);
        vec![
            KIND.say("three_conditions").into(),
            checks,
            Block::Result(vec![self.ell1_verdict().into()]),
        ]
    }

    pub(super) fn ell1_verdict(&self) -> Text {
        let verdict = KIND.say(if self.is_ell1 { "is_ell1" } else { "not_ell1" });
        KIND.say(if self.pilot.multiple.is_empty() { "has_stp" } else { "lacks_stp" }).then(verdict)
    }
}

fn conflict(shown: Shown, conflict: &Conflict) -> Text {
    let (at, n) = (m_state(conflict.m_state), conflict.lookaheads.len());
    let on = Text::series(conflict.lookaheads.iter().map(|terminal| shown.symbol(terminal)));
    match conflict.cause {
        Cause::ShiftReduce(state) => {
            say!("elr1.shift_reduce", at = at, n = n, on = on, state = shown.state(state))
        }
        Cause::ReduceReduce(states) => {
            say!("elr1.reduce_reduce", at = at, n = n, on = on, states = shown.states(states))
        }
        Cause::Convergence { from, on: symbol, to } => say!(
            "elr1.convergence",
            at = at,
            n = n,
            on = on,
            states = shown.states(from),
            symbol = shown.symbol(symbol),
            to = shown.state(to),
        ),
    }
}
