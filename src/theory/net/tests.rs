//! Nets are checked against the plain grammar that spells their rules out, and against its words.

use super::analysis::Analysis;
use super::earley::earley;
use super::pilot::Pilot;
use super::*;
use crate::generate::Stream;
use crate::generate::grammar::wild as plain;
use crate::generate::net::{Sketch, wild};
use crate::testing::{Seed, check};
use crate::theory::grammar::derivation::ParseTree;
use crate::theory::grammar::recursion::CornerGraph;
use crate::theory::grammar::tests::{all_words, language};
use crate::theory::grammar::{Body, Grammar, Nonterminal, Symbol, Terminal, analysis as useful};
use crate::theory::parsing::ll::Ll1;
use crate::theory::parsing::lr::{Lr, Method};
use quickcheck::TestResult;
use std::collections::BTreeSet;

/// A plain grammar with a new nonterminal for each operator. It owes nothing to the machines.
pub fn spelled_out(ebnf: &Ebnf) -> Grammar {
    fn symbol(expression: &Expression, grammar: &mut Grammar) -> Symbol {
        let parts: Body = expression.operands().iter().map(|e| symbol(e, grammar)).collect();
        if let Expression::Symbol(own) = expression {
            return *own;
        }
        let new = grammar.add_primed(Nonterminal(0));
        let alternatives = match expression {
            Expression::Repeat(repetition, _) => {
                let more = if repetition.may_loop() { vec![parts[0], new.into()] } else { parts };
                if !repetition.may_skip() {
                    // x+ is x x*, which keeps the grammar LL(1) if the rule is.
                    let plus = grammar.add_primed(Nonterminal(0));
                    grammar.set_alternatives(new, vec![more.clone(), Vec::new()]);
                    grammar.set_alternatives(plus, vec![more]);
                    return plus.into();
                }
                vec![more, Vec::new()]
            }
            Expression::Choice(_) => parts.into_iter().map(|part| vec![part]).collect(),
            _ => vec![parts],
        };
        grammar.set_alternatives(new, alternatives);
        new.into()
    }
    let mut grammar = ebnf.symbols.clone();
    for head in ebnf.symbols.nonterminals() {
        let body = vec![symbol(ebnf.rule(head), &mut grammar)];
        grammar.set_alternatives(head, vec![body]);
    }
    grammar
}

/// Whether the LL(1) table of the spelled-out grammar has no conflict.
pub fn is_ll1_as_written(ebnf: &Ebnf) -> bool {
    Ll1::of(&spelled_out(ebnf)).unwrap().conflicts.is_empty()
}

/// Whether each rule by itself is LL(1), with its nonterminals read as terminals.
pub fn has_no_common_prefixes(ebnf: &Ebnf) -> bool {
    let alone = |rule| Ebnf::named(&[("rule", rule)], &[], |symbol| ebnf.symbols.name(symbol));
    ebnf.rules.iter().all(|rule| is_ll1_as_written(&alone(rule)))
}

pub(super) fn tidy(stream: &mut Stream) -> Ebnf {
    let machines = stream.within(2..=3);
    std::iter::repeat_with(|| Sketch::draw(stream, machines, 3, &(0..=12)))
        .flatten()
        .next()
        .unwrap()
        .grammar()
}

/// The leaves of a tree, each of whose nodes must spell a path of its machine.
fn leaves(net: &Net, tree: &ParseTree) -> Vec<Terminal> {
    match tree.symbol {
        Symbol::Terminal(terminal) => vec![terminal],
        Symbol::Nonterminal(head) => {
            let end =
                tree.children.iter().try_fold(net.initial(head), |q, c| net.next(q, c.symbol));
            assert!(end.is_some_and(|state| net.is_final(state)));
            tree.children.iter().flat_map(|child| leaves(net, child)).collect()
        }
    }
}

#[test]
fn earley_accepts_the_words_of_the_grammar_and_gives_their_trees() {
    fn property(seed: Seed) {
        let ebnf = wild::over(&mut seed.stream(), &["a", "b"]);
        let (net, words) = (ebnf.net().unwrap(), language(&spelled_out(&ebnf)));
        assert!(net.all_arcs().all(|arc| !net.is_initial(arc.2)));
        for word in all_words(&net.symbols, 4) {
            let reading = earley(&net, &word).unwrap().reading(&net, &word).unwrap();
            assert_eq!(reading.is_some(), words.contains(&word), "{ebnf:?} {word:?}");
            assert!(reading.is_none_or(|reading| leaves(&net, &reading.tree) == word));
        }
    }
    check(300, property as fn(Seed));
}

/// Each machine is the prefix tree of its alternatives.
fn prefix_trees(grammar: &Grammar) -> Net {
    let machine = |head| {
        let bodies = grammar.alternatives(head);
        let prefixes = bodies.iter().flat_map(|body| (0..=body.len()).map(|end| &body[..end]));
        let prefixes = Vec::from_iter(BTreeSet::from_iter(prefixes));
        let arcs = |from: usize| {
            let longer =
                prefixes.iter().enumerate().filter_map(|(to, p)| Some((to, p.split_last()?)));
            longer
                .filter(|(_, split)| split.1 == prefixes[from])
                .map(|(to, split)| (*split.0, to))
                .collect()
        };
        Machine::explore(0, arcs, |state| bodies.iter().any(|body| body == prefixes[state]))
    };
    Net::new(grammar.clone(), grammar.nonterminals().map(machine).collect())
}

/// A wild plain grammar, unless it has a useless symbol or a cycle.
fn reduced(seed: Seed) -> Option<Grammar> {
    let grammar = plain::over(&mut seed.stream(), &["S", "A", "B"], &["a", "b", "c"]);
    let is_reduced = useful::useful(&grammar).len() == grammar.nonterminals().len()
        && CornerGraph::whole(&grammar).loops().next().is_none();
    is_reduced.then_some(grammar)
}

#[test]
fn on_prefix_trees_the_pilot_agrees_with_lr1() {
    fn property(seed: Seed) -> TestResult {
        let Some(grammar) = reduced(seed) else { return TestResult::discard() };
        let net = prefix_trees(&grammar);
        let pilot = Pilot::new(&net, &Analysis::of(&net)).unwrap();
        let is_lr1 = Lr::new(&grammar, Method::Lr1).unwrap().conflicts.is_empty();
        TestResult::from_bool(pilot.is_elr1() == is_lr1 && !pilot.has("convergence"))
    }
    check(1_000, property as fn(Seed) -> TestResult);
}

#[test]
fn a_tree_is_unique_just_if_there_is_no_other_way_to_parse() {
    /// The ways, up to two, to read a word from a state to a final one. No rule may be nullable.
    fn ways(net: &Net, state: State, word: &[Terminal]) -> usize {
        let along = |&(symbol, to): &(Symbol, State)| match symbol {
            Symbol::Terminal(own) if word.first() == Some(&own) => ways(net, to, &word[1..]),
            Symbol::Terminal(_) => 0,
            Symbol::Nonterminal(called) => (1..=word.len())
                .map(|cut| match ways(net, to, &word[cut..]) {
                    0 => 0,
                    rest => rest * ways(net, net.initial(called), &word[..cut]),
                })
                .sum(),
        };
        let own = usize::from(word.is_empty() && net.is_final(state));
        (own + net.arcs(state).iter().map(along).sum::<usize>()).min(2)
    }
    fn property(seed: Seed) -> TestResult {
        let net = tidy(&mut seed.stream()).net().unwrap();
        let analysis = Analysis::of(&net);
        if net.symbols.nonterminals().any(|head| analysis.nullable[net.initial(head)]) {
            return TestResult::discard();
        }
        let is_elr1 = Pilot::new(&net, &analysis).unwrap().is_elr1();
        TestResult::from_bool(all_words(&net.symbols, 4).iter().all(|word| {
            let reading = earley(&net, word).unwrap().reading(&net, word).unwrap();
            let count = reading.map_or(0, |reading| 2 - usize::from(reading.is_unique));
            count == ways(&net, 0, word) && !(is_elr1 && count > 1)
        }))
    }
    check(100, property as fn(Seed) -> TestResult);
}
