//! The worked solution: where the recursion is, and its removal nonterminal by nonterminal.

use super::LeftRecursion;
use crate::document::{Block, Item, Text, say};
use crate::exercise::grammars::show::Show;
use crate::exercise::grammars::simplify;
use crate::formula::{Math, math};
use crate::theory::grammar::left_recursion::{Immediate, Preparation, Substitution, Turn};
use crate::theory::grammar::recursion::{CornerGraph, immediate};
use crate::theory::grammar::simplify::{CycleRemoval, EmptyRemoval};
use crate::theory::grammar::{Body, Grammar, Nonterminal, analysis};

pub fn recursion(exercise: &LeftRecursion) -> Vec<Block> {
    let evidence = match exercise.is_recursive() {
        true => Block::bullets(findings(&exercise.given)),
        false => say!("left-recursion.not_recursive").into(),
    };
    let line = |key: &'static str, heads: Vec<Nonterminal>| {
        let none = heads.is_empty().then(|| say!("left-recursion.none"));
        say!(key, symbols = none.unwrap_or_else(|| Show(&exercise.given).list(heads).into()))
    };
    let result = line("left-recursion.immediate_in", exercise.immediate())
        .then(line("left-recursion.indirect_in", exercise.indirect()));
    vec![evidence, Block::Result(vec![result.into()])]
}

pub fn removal(exercise: &LeftRecursion) -> Vec<Block> {
    let LeftRecursion { given, removal, .. } = exercise;
    let mut blocks = Vec::new();
    if let Some(preparation) = &removal.preparation {
        blocks.extend(prepare(given, preparation));
    }
    blocks.push(say!("left-recursion.method").into());
    let show = Show(&removal.grammar);
    blocks.push(Block::steps(removal.turns.iter().map(|turn| take_turn(show, turn))));
    if removal.preparation.is_none()
        && given.productions().any(|(_, body)| body.is_empty())
        && exercise.is_recursive()
    {
        blocks.push(say!("left-recursion.harmless").into());
    }
    let lost = &analysis::reachable(given) - &analysis::reachable(&removal.grammar);
    let lost: Vec<Nonterminal> =
        removal.grammar.nonterminals().filter(|n| lost.contains(n)).collect();
    blocks.extend(show.about("left-recursion.lost", &lost).map(Block::from));
    blocks.push(Block::Result(simplify::result(given, &removal.grammar)));
    blocks
}

/// A line for each left-recursive nonterminal, with the evidence.
fn findings(grammar: &Grammar) -> Vec<Text> {
    let show = Show(grammar);
    let graph = CornerGraph::indirect(grammar);
    let finding = |head| {
        let bodies: Vec<Body> = immediate(grammar, head).cloned().collect();
        let path = graph.path(head, head);
        let key = match (bodies.is_empty(), &path) {
            (true, None) => return None,
            (false, None) => "left-recursion.is_immediate",
            (true, Some(_)) => "left-recursion.is_indirect",
            (false, Some(_)) => "left-recursion.is_both",
        };
        Some(say!(
            key,
            head = show.symbol(head),
            productions = show.productions(head, &bodies),
            derivation = show.derivation(&path.unwrap_or_default()),
        ))
    };
    grammar.nonterminals().filter_map(finding).collect()
}

fn prepare(given: &Grammar, preparation: &Preparation) -> Vec<Block> {
    let Preparation { failed, leftover, empty, cycles } = preparation;
    let why =
        if empty.is_some() { "left-recursion.why_empty" } else { "left-recursion.why_cycles" };
    let show = Show(failed);
    let productions = Text::series(leftover.iter().map(|step| show.production(&step.production)));
    let why = say!(why, productions = productions, derivation = show.derivation(leftover));
    let mut blocks = vec![why.into()];
    blocks.extend(empty.iter().flat_map(|step| without_empty(given, step)));
    blocks.extend(cycles.iter().flat_map(without_cycles));
    blocks
}

fn without_empty(given: &Grammar, step: &EmptyRemoval) -> [Block; 2] {
    let EmptyRemoval { nullable, vanished, grammar } = step;
    let show = Show(grammar);
    let is_new = grammar.start != given.start;
    let kept = if is_new { "left-recursion.keep_empty_apart" } else { "left-recursion.keep_empty" };
    let sentences = [
        show.about("left-recursion.nullable", nullable),
        show.about("left-recursion.vanished", vanished),
        nullable.contains(&given.start).then(|| say!(kept, start = show.symbol(grammar.start))),
    ];
    [Text::join(sentences.into_iter().flatten(), " ").into(), show.grammar()]
}

fn without_cycles(step: &CycleRemoval) -> [Block; 2] {
    let show = Show(&step.grammar);
    let sentences = step.cycles.iter().map(|cycle| {
        let (head, symbols) = (show.symbol(cycle[0]), show.series(cycle.iter().copied()));
        say!("left-recursion.merged", n = cycle.len(), head = head, symbols = symbols)
    });
    [Text::join(sentences, " ").into(), show.grammar()]
}

fn take_turn(show: Show, turn: &Turn) -> Item {
    let head = show.symbol(turn.head);
    if turn.substitutions.is_empty() {
        return match turn.immediate {
            Immediate::Absent => say!("left-recursion.unchanged", head = head).into(),
            _ => {
                let Item { text, body } = immediate_step(show, turn);
                Item::new(say!("left-recursion.no_substitution", head = head).then(text), body)
            }
        };
    }
    let substitutions = turn.substitutions.iter().map(|step| substitution(show, step));
    let steps = Block::steps(substitutions.chain([immediate_step(show, turn)]));
    Item::new(say!("left-recursion.turn", head = head), vec![steps])
}

fn substitution(show: Show, step: &Substitution) -> Item {
    let Substitution { earlier, replaced, result } = step;
    let is_barren = earlier.alternatives.is_empty();
    let text = say!(
        if is_barren { "left-recursion.substitute_nothing" } else { "left-recursion.substitute" },
        n = replaced.len(),
        productions = show.productions(result.head, replaced),
        earlier = show.symbol(earlier.head),
        rule = show.productions(earlier.head, &earlier.alternatives),
    );
    Item::new(text, vec![show.rules([result])])
}

fn immediate_step(show: Show, turn: &Turn) -> Item {
    let head = show.symbol(turn.head);
    match &turn.immediate {
        Immediate::Absent => say!("left-recursion.no_immediate", head = head).into(),
        Immediate::Endless => say!("left-recursion.endless", head = head).into(),
        Immediate::Removed { alphas, betas, rules } => {
            let named = |letter: &str, bodies: &[Body]| {
                let equations = bodies.iter().enumerate().map(|(index, body)| {
                    let name = Math::name(letter);
                    let name = if bodies.len() > 1 {
                        name.sub(Math::upright(&(index + 1).to_string()))
                    } else {
                        name
                    };
                    math!("{} = {}", name, show.string(body))
                });
                Text::join(equations, ", ")
            };
            let text = say!(
                "left-recursion.remove_immediate",
                alphas = named("α", alphas),
                betas = named("β", betas),
            );
            Item::new(text, vec![show.rules(rules)])
        }
    }
}
