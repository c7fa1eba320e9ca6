//! The pilot, and the two verdicts that are read from it.

use super::{KIND, Parser, class_field};
use crate::answer::{Notation, Numbered, NumberedState};
use crate::document::{Align, Cell, Figure, Table};
use crate::exercise::parsing::net::{Shown, state_name};
use crate::exercise::parsing::show::state as m_state;
use crate::exercise::prelude::*;
use crate::figure::{Arrangement, Edge, Graph, Node, Stroke};
use crate::formula::{Math, math};
use crate::theory::net::pilot::{Candidate, Cause, Conflict, MState, Multiple};

pub const GRAPH: Question<Parser> = Question {
    work: |it| {
        let size =
            |m: &MState| m.arcs.len() + m.candidates.iter().map(|c| 1 + c.1.len()).sum::<usize>();
        it.pilot.m_states.iter().map(size).sum()
    },
    prompt: |it, conventions| {
        let shown = it.shown(conventions);
        let start = shown.state(shown.net.initial(shown.net.axiom()));
        say!("elr1.ask_pilot", start = start, end = shown.end()).into()
    },
    heading: |_, _| KIND.say("heading_pilot"),
    solution: |it, conventions| it.construction(it.shown(conventions)),
    marks: |_| KIND.marks(&[(9, "mark_pilot")]),
    fields: |it, _| {
        let net = &it.given.net;
        let item = |&(state, set): &Candidate| (state_name(net, state), Some(it.typed(set)));
        let state = |m: &MState| NumberedState {
            arcs: m.arcs.iter().map(|&(on, to)| (net.symbols.name(on).to_owned(), to)).collect(),
            items: m.candidates.iter().map(item).collect(),
            actions: Vec::new(),
        };
        let states = it.pilot.m_states.iter().map(state).collect();
        let graph = Numbered { states, productions: Vec::new(), lookaheads: it.lookaheads() };
        vec![
            Field::count("states", say!("check.states"), it.pilot.m_states.len()).intermediate(),
            Field::states("pilot", KIND.say("typed_pilot"), graph, Notation::Pilot),
        ]
    },
    ..Question::named("pilot")
};

pub const ELR1: Question<Parser> = Question {
    work: |_| 2,
    prompt: |_, _| say!("elr1.ask_elr1").into(),
    heading: |_, _| KIND.say("heading_elr1"),
    solution: |it, conventions| {
        let absent = Cause::KINDS.into_iter().filter(|kind| !it.pilot.has(kind));
        let checks: Vec<Text> =
            absent.map(|kind| KIND.say(&format!("no_{}", kind.replace('-', "_")))).collect();
        let checks = (!checks.is_empty()).then(|| Block::bullets(checks));
        checks.into_iter().chain([Block::Result(it.elr1_verdict(it.shown(conventions)))]).collect()
    },
    marks: |_| KIND.marks(&[(3, "mark_elr1")]),
    fields: |it, _| {
        let kinds =
            Field::set("conflicts", KIND.say("typed_conflicts"), it.conflict_kinds(), Cause::KINDS);
        vec![class_field("elr1", "ELR(1)", it.pilot.is_elr1()), kinds.intermediate()]
    },
    ..Question::named("elr1").follows("pilot")
};

pub const SINGLE_TRANSITION: Question<Parser> = Question {
    work: |_| 2,
    prompt: |_, _| say!("elr1.ask_stp").into(),
    heading: |_, _| KIND.say("heading_stp"),
    solution: |it, conventions| it.transitions(it.shown(conventions)),
    marks: |_| KIND.marks(&[(2, "mark_stp")]),
    fields: |it, _| vec![Field::flag("stp", KIND.say("typed_stp"), it.pilot.multiple.is_empty())],
    ..Question::named("stp").follows("pilot").needs(&["elr1"])
};

impl Parser {
    /// What each call adds to a closure, and then the graph.
    fn construction(&self, shown: Shown) -> Vec<Block> {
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

    fn transitions(&self, shown: Shown) -> Vec<Block> {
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
