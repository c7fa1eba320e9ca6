//! A random grammar: each rule is an idiom, with symbols in the place of its x, y, z, R, N and M.

use super::idioms::{self, Idiom};
use crate::generate::Stream;
use crate::theory::grammar::{Grammar, NamedRule, Nonterminal, Symbol, Terminal};
use crate::theory::net::analysis::{Analysis, is_recursive, productive};
use crate::theory::net::{Ebnf, Expression, Machine, Net};
use std::ops::RangeInclusive;

const HEADS: [&str; 6] = ["S", "A", "B", "C", "D", "E"];
const LETTERS: [&str; 6] = ["a", "b", "c", "d", "e", "f"];

/// How often the idioms are drawn for a net of the right size.
const TRIES: usize = 12;

#[derive(Clone)]
struct Rule {
    idiom: &'static Idiom,
    /// The head, and the nonterminals that it calls.
    nonterminals: Vec<usize>,
    letters: [usize; 3],
}

/// A tidy grammar and its net, which is made from the idioms' own machines.
pub struct Sketch {
    rules: Vec<Rule>,
    pub net: Net,
    pub analysis: Analysis,
}

impl Rule {
    fn symbol(&self, place: Symbol) -> Symbol {
        match place {
            Symbol::Terminal(Terminal(at)) => Terminal(self.letters[at]).into(),
            Symbol::Nonterminal(Nonterminal(at)) => Nonterminal(self.nonterminals[at]).into(),
        }
    }

    fn machine(&self) -> Machine {
        let mut machine = self.idiom.machine.clone();
        machine.arcs.iter_mut().flatten().for_each(|arc| arc.0 = self.symbol(arc.0));
        machine
    }
}

/// Each nonterminal is called by an earlier one, and some also by any other.
fn rules(stream: &mut Stream, machines: usize, letters: usize) -> Vec<Rule> {
    let mut calls: Vec<Vec<usize>> = (0..machines).map(|head| vec![head]).collect();
    for head in 1..machines {
        let caller = Some(stream.below(head)).filter(|&caller| calls[caller].len() < 3);
        calls[caller.unwrap_or(head - 1)].push(head);
    }
    let rule = |mut nonterminals: Vec<usize>| {
        let other = stream.below(machines);
        if nonterminals.len() < 3 && !nonterminals.contains(&other) && stream.chance(45) {
            nonterminals.push(other);
        }
        let mut all = [0, 1, 2, 3, 4, 5];
        stream.shuffle(&mut all[..letters]);
        let idiom = stream.pick(idioms::calling(nonterminals.len() - 1));
        Rule { idiom, nonterminals, letters: [all[0], all[1], all[2]] }
    };
    calls.into_iter().map(rule).collect()
}

/// How many states the net of some rules has.
fn size(rules: &[Rule]) -> usize {
    rules.iter().map(|rule| rule.idiom.machine.names.len()).sum()
}

impl Sketch {
    /// Whether so many machines can well have a number of states within `states`. If they cannot, a
    /// draft should not search: any sketch lets the error tell which constraint fails.
    pub fn can_fit(machines: usize, states: &RangeInclusive<usize>) -> bool {
        (1..=HEADS.len()).contains(&machines)
            && 2 * machines <= *states.end()
            && *states.start() <= 6 * machines
    }

    /// A recursive grammar with about so many machines and at most so many letters, whose net has a
    /// number of states within `states` if that is soon found.
    pub fn draw(
        stream: &mut Stream,
        machines: usize,
        letters: usize,
        states: &RangeInclusive<usize>,
    ) -> Option<Self> {
        let (machines, letters) = (machines.clamp(1, HEADS.len()), letters.clamp(3, LETTERS.len()));
        let mut drawn = rules(stream, machines, letters);
        for _ in 1..TRIES {
            if states.contains(&size(&drawn)) || !Self::can_fit(machines, states) {
                break;
            }
            drawn = rules(stream, machines, letters);
        }
        Self::of(drawn)
    }

    /// The same grammar with other letters in the rule of `head`, and often another idiom.
    pub(super) fn with_new_rule(
        &self,
        stream: &mut Stream,
        head: usize,
        letters: usize,
        states: &RangeInclusive<usize>,
    ) -> Option<Self> {
        let (mut rules, mut all) = (self.rules.clone(), [0, 1, 2, 3, 4, 5]);
        stream.shuffle(&mut all[..letters]);
        let rule = &mut rules[head];
        rule.letters = [all[0], all[1], all[2]];
        if stream.chance(70) {
            rule.idiom = stream.pick(idioms::calling(rule.nonterminals.len() - 1));
        }
        states.contains(&size(&rules)).then(|| Self::of(rules))?
    }

    /// Returns None if the grammar is not tidy.
    fn of(mut drawn: Vec<Rule>) -> Option<Self> {
        // The letters are renamed so that they first occur in alphabetical order.
        let mut order: Vec<usize> = Vec::new();
        for rule in &drawn {
            for symbol in rule.idiom.rule.symbols() {
                if let Symbol::Terminal(Terminal(letter)) = rule.symbol(symbol) {
                    order.extend((!order.contains(&letter)).then_some(letter));
                }
            }
        }
        for letter in drawn.iter_mut().flat_map(|rule| &mut rule.letters) {
            *letter = order.iter().take_while(|other| *other != letter).count();
        }
        let heads: Vec<NamedRule> =
            HEADS[..drawn.len()].iter().map(|&head| (head, vec![])).collect();
        let symbols = Grammar::new(&heads, &LETTERS[..order.len()]);
        let net = Net::new(symbols, drawn.iter().map(Rule::machine).collect());
        Some(Self { analysis: Analysis::of(&net), net, rules: drawn }).filter(Self::is_tidy)
    }

    /// No useless or circular nonterminal, no loop on a nullable one, and no idiom twice.
    fn is_tidy(&self) -> bool {
        let Self { rules, net, analysis } = self;
        let is_nullable = |machine| analysis.nullable[net.initial(machine)];
        let loops_on_nullable =
            |state| net.calls(state).any(|(called, to)| to == state && is_nullable(called));
        let is_new =
            |at: usize| rules[..at].iter().all(|r| !std::ptr::eq(r.idiom, rules[at].idiom));
        net.symbols.terminals().len() > 1
            && (0..rules.len()).all(is_new)
            && !net.states().any(loops_on_nullable)
            && !productive(net).contains(&false)
            && net.symbols.nonterminals().any(|machine| is_recursive(net, machine))
            && !net.symbols.nonterminals().any(|machine| analysis.is_circular(net, machine))
    }

    pub fn grammar(&self) -> Ebnf {
        let right_side = |rule: &Rule| {
            rule.idiom.rule.replaced(&mut |place| Expression::Symbol(rule.symbol(place)))
        };
        Ebnf {
            symbols: self.net.symbols.clone(),
            rules: self.rules.iter().map(right_side).collect(),
        }
    }
}
