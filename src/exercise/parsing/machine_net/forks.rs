//! The machines, the guide sets at their forks, and the least k of each.

use super::{KIND, Machines};
use crate::answer::{Entry, Notation};
use crate::document::{Align, Cell, Equation, Table};
use crate::exercise::parsing::net::Shown;
use crate::exercise::prelude::*;
use crate::formula::{Math, math};
use crate::notation::net::write_net;
use crate::theory::grammar::Nonterminal;
use crate::theory::net::analysis::Analysis;
use crate::theory::net::lookahead::{Fork, LONGEST, Lookahead, Prefix, Prefixes};

pub const NET: Question<Machines> = Question {
    work: |it| it.net.states().len() + it.net.all_arcs().count(),
    prompt: |_, _| KIND.say("ask_net").into(),
    heading: |_, _| KIND.say("heading_net"),
    solution: |it, conventions| it.construction(it.shown(conventions)),
    marks: |_| KIND.marks(&[(6, "mark_net")]),
    fields: |it, _| {
        let (entry, model) = (Entry::Block(Notation::Net), write_net(&it.net, &[]));
        vec![Field::new("net", KIND.say("typed_net"), entry, model, |typed| it.judge_net(typed))]
    },
    ..Question::named("net")
};

pub const LEAST_K: Question<Machines> = Question {
    work: |it| it.grammar.rules.len() + it.lookahead.size(1),
    prompt: |it, conventions| {
        say!("machine-net.ask_k", longest = LONGEST, end = it.shown(conventions).end()).into()
    },
    heading: |_, _| KIND.say("heading_k"),
    solution: |it, conventions| it.forks(it.shown(conventions)),
    result: Some(|it, conventions| it.least_k(it.shown(conventions))),
    marks: |_| KIND.marks(&[(6, "mark_guides"), (3, "mark_k")]),
    fields: |it, _| {
        let field = |head| {
            let (name, k) = (it.net.symbols.name(head), it.lookahead.k_of(&it.net, head));
            let label = say!("machine-net.typed_k", head = Math::name(name));
            let choice = k.map_or(LONGEST, |k| k - 1);
            Field::choice(format!("k({name})"), label, &["1", "2", "3", "none"], choice)
                .with_weight(2)
        };
        it.net.symbols.nonterminals().map(field).collect()
    },
    room: |it, conventions| {
        Room::Form(vec![it.k_table(it.shown(conventions), |_| Text::gap(4, 1)).into()])
    },
    ..Question::named("k").needs(&["net"])
};

fn string(shown: Shown, string: &Prefix) -> Math {
    Math::string(string.terminals().map(|terminal| shown.symbol(terminal)))
}

fn strings(shown: Shown, set: &Prefixes) -> Math {
    Math::set(set.iter().map(|member| string(shown, member)))
}

/// A row for each branch of each fork, and a column for each length that was needed.
pub(super) fn guide_table(shown: Shown, lookahead: &Lookahead) -> Table {
    let longest = lookahead.k().unwrap_or(LONGEST);
    let lengths = (1..=longest).map(|k| math!("k = {}", k).into());
    let header = [say!("net.state"), say!("net.branch")].into_iter().chain(lengths);
    let mut table = Table::new(header).aligned(Align::Left, 2..2 + longest);
    for fork in &lookahead.forks {
        for (at, branch) in shown.net.branches(fork.state).enumerate() {
            let cell = |length: usize| {
                let attempt = fork.attempts.get(length)?;
                let (_, set) = attempt.guides.iter().find(|guide| guide.0 == branch)?;
                Some(Cell::marked_if(attempt.is_in_conflict(set), strings(shown, set)))
            };
            let name = if at == 0 { shown.state(fork.state) } else { Math::default() };
            let cells = (0..longest).map(|length| cell(length).unwrap_or_default());
            table.row([name.into(), shown.branch(branch).into()].into_iter().chain(cells));
        }
    }
    table
}

/// What the table says of a fork for which one symbol is not enough.
fn finding(shown: Shown, fork: &Fork) -> Option<Text> {
    let failed = fork.attempts.iter().take_while(|attempt| !attempt.shared.is_empty());
    let (length, last) = (failed.clone().count(), failed.last()?);
    Some(say!(
        if fork.k().is_some() { "machine-net.settled" } else { "machine-net.unsettled" },
        state = shown.state(fork.state),
        shared = string(shown, &last.shared[0]),
        length = length,
        k = length + 1,
    ))
}

impl Machines {
    fn construction(&self, shown: Shown) -> Vec<Block> {
        let net = &self.net;
        let copy = |machine: Nonterminal| {
            let initial = net.initial(machine);
            let is_copy = |&state: &usize| net.branches(state).eq(net.branches(initial));
            let copy = net.states_of(machine).skip(1).find(is_copy)?;
            Some(say!("machine-net.copy", initial = shown.state(initial), copy = shown.state(copy)))
        };
        let text = net.symbols.nonterminals().filter_map(copy).fold(KIND.say("method"), Text::then);
        vec![text.into(), Block::Result(vec![shown.whole()])]
    }

    fn forks(&self, shown: Shown) -> Vec<Block> {
        let (net, forks) = (&self.net, &self.lookahead.forks);
        if forks.is_empty() {
            return vec![KIND.say("no_forks").into(), Block::Result(self.least_k(shown))];
        }
        let mut followers = Vec::new();
        for machine in net.symbols.nonterminals() {
            for k in 1..=LONGEST {
                let own = forks.iter().filter(|fork| net.owner(fork.state) == machine);
                let set =
                    own.into_iter().find_map(|fork| fork.attempts.get(k - 1)?.followers.as_ref());
                let name = || math!("π_{}({})", k, shown.symbol(machine));
                followers.extend(set.map(|set| Equation::new(name(), '=', strings(shown, set))));
            }
        }
        let mut blocks = vec![KIND.say("guides").into()];
        if !followers.is_empty() {
            blocks = vec![
                KIND.say("guides").then(KIND.say("followers")).into(),
                Block::Aligned(followers),
            ];
        }
        let findings: Vec<Text> = forks.iter().filter_map(|fork| finding(shown, fork)).collect();
        blocks.extend((!findings.is_empty()).then(|| KIND.say("longer").into()));
        blocks.push(guide_table(shown, &self.lookahead).into());
        let plain = if findings.is_empty() { "all_disjoint" } else { "others_disjoint" };
        let plain = (findings.len() < forks.len()).then(|| KIND.say(plain));
        let recursive = Analysis::of(net).left_recursive(net);
        let is_hopeless =
            self.lookahead.k().is_none() && !recursive.is_empty() && shown.oddities().is_none();
        let hopeless = is_hopeless.then(|| {
            say!(
                "machine-net.left_recursive",
                n = recursive.len(),
                machines = shown.machines(recursive)
            )
        });
        blocks.push(Text::join(findings.into_iter().chain(plain).chain(hopeless), " ").into());
        blocks.push(Block::Result(self.least_k(shown)));
        blocks
    }

    /// A column for each nonterminal.
    fn k_table(&self, shown: Shown, cell: impl Fn(Nonterminal) -> Text) -> Table {
        let heads = self.net.symbols.nonterminals();
        let names = heads.clone().map(|head| shown.symbol(head).into());
        let mut table = Table::new([KIND.say("nonterminal")].into_iter().chain(names));
        table.row([KIND.say("least_k")].into_iter().chain(heads.map(cell)));
        table
    }

    fn least_k(&self, shown: Shown) -> Vec<Block> {
        let none = || say!("machine-net.none", longest = LONGEST);
        let cell = |head| self.lookahead.k_of(&self.net, head).map_or_else(none, Text::from);
        let verdict = match self.lookahead.k() {
            Some(k) => say!("machine-net.is_llk", k = k),
            None => say!("machine-net.not_llk", longest = LONGEST),
        };
        vec![self.k_table(shown, cell).into(), verdict.into()]
    }
}
