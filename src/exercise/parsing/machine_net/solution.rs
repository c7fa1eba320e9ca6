//! The machines, the guide sets at their forks, and the rewriting of the grammar.

use super::{KIND, Machines};
use crate::document::{Align, Block, Cell, Equation, Item, Table, Text, say};
use crate::exercise::grammars::extended;
use crate::exercise::parsing::net::Shown;
use crate::formula::{Math, math};
use crate::theory::grammar::Nonterminal;
use crate::theory::net::analysis::Analysis;
use crate::theory::net::lookahead::{Fork, LONGEST, Lookahead, Prefix, Prefixes};
use crate::theory::net::rewriting::{Move, Step};

fn string(shown: Shown, string: &Prefix) -> Math {
    Math::string(string.terminals().map(|terminal| shown.symbol(terminal)))
}

fn strings(shown: Shown, set: &Prefixes) -> Math {
    Math::set(set.iter().map(|member| string(shown, member)))
}

/// A row for each branch of each fork, and a column for each length that was needed.
fn guide_table(shown: Shown, lookahead: &Lookahead) -> Table {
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
    pub(super) fn construction(&self, shown: Shown) -> Vec<Block> {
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

    pub(super) fn forks(&self, shown: Shown) -> Vec<Block> {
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

    pub(super) fn least_k(&self, shown: Shown) -> Vec<Block> {
        let none = || say!("machine-net.none", longest = LONGEST);
        let cell = |head| self.lookahead.k_of(&self.net, head).map_or_else(none, Text::from);
        let verdict = match self.lookahead.k() {
            Some(k) => say!("machine-net.is_llk", k = k),
            None => say!("machine-net.not_llk", longest = LONGEST),
        };
        vec![self.k_table(shown, cell).into(), verdict.into()]
    }

    pub(super) fn equivalent(&self, shown: Shown) -> Vec<Block> {
        let Some(done) = &self.rewriting else { return vec![Block::Result(self.outcome())] };
        let step = |Step { made, rules }: &Step| {
            let heads = shown.machines(rules.iter().map(|rule| rule.0));
            let (key, inner) = match *made {
                Move::LeftRecursion => ("machine-net.left_recursion", rules[0].0),
                Move::RightRecursion => ("machine-net.right_recursion", rules[0].0),
                Move::Beginning(inner) => ("machine-net.beginning", inner),
                Move::Ending(inner) => ("machine-net.ending", inner),
            };
            let lines =
                rules.iter().map(|(head, rule)| extended::rule(&self.net.symbols, *head, rule));
            let text = say!(key, n = rules.len(), heads = heads, inner = shown.symbol(inner));
            Item::new(text, vec![Block::Aligned(lines.collect())])
        };
        let dropped = (!done.dropped.is_empty()).then(|| {
            let machines = shown.machines(done.dropped.iter().copied());
            say!("machine-net.dropped", n = done.dropped.len(), machines = machines)
        });
        let tidying = done
            .is_factored
            .then(|| KIND.say("factored"))
            .into_iter()
            .chain(dropped)
            .reduce(Text::then);
        let steps = Block::steps(done.steps.iter().map(step).chain(tidying.map(Item::from)));
        let mut blocks = vec![KIND.say("rewriting").into(), steps, Block::Result(self.outcome())];
        let new = Shown { net: &done.net, ..shown };
        let is_touched = |head: Nonterminal| {
            let has_changed =
                done.steps.iter().flat_map(|step| &step.rules).any(|rule| rule.0 == head);
            has_changed || self.lookahead.k_of(&self.net, head) != Some(1)
        };
        // The nonterminals that are kept stay in their order.
        let kept = self.net.symbols.nonterminals().filter(|head| !done.dropped.contains(head));
        let pairs = kept.zip(done.net.symbols.nonterminals());
        let touched: Vec<Nonterminal> =
            pairs.filter(|pair| is_touched(pair.0)).map(|pair| pair.1).collect();
        let mut lookahead = done.lookahead.clone();
        lookahead.forks.retain(|fork| touched.contains(&done.net.owner(fork.state)));
        let key = if lookahead.forks.is_empty() { "check_no_forks" } else { "check" };
        blocks.extend([KIND.say(key).into(), new.figures(touched.into_iter())]);
        blocks.extend((!lookahead.forks.is_empty()).then(|| guide_table(new, &lookahead).into()));
        blocks
    }

    pub(super) fn outcome(&self) -> Vec<Block> {
        match &self.rewriting {
            Some(done) => {
                let k = done.lookahead.k().unwrap_or(LONGEST);
                vec![say!("machine-net.found", k = k).into(), extended::ebnf(&done.grammar)]
            }
            None if self.lookahead.k() == Some(1) => vec![KIND.say("already").into()],
            None => vec![KIND.say("not_found").into()],
        }
    }
}
