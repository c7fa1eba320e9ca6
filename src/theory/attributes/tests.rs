//! The classes and the test of circularity, against brute-force evaluators of whole trees.

use super::decoration::Decoration;
use super::*;
use crate::generate::Stream;
use crate::testing::{Seed, check};
use crate::theory::grammar::Nonterminal;
use crate::theory::grammar::derivation::ParseTree;
use std::collections::BTreeMap;

/// S -> A A and A -> a | b | c A A, with random rules for two attributes of each role.
fn wild(stream: &mut Stream) -> AttributeGrammar {
    let rules =
        [("S", vec![vec!["A", "A"]]), ("A", vec![vec!["a"], vec!["b"], vec!["c", "A", "A"]])];
    let syntax = Grammar::new(&rules, &[]);
    let (i, s) = (Role::Inherited, Role::Synthesised);
    let attribute = |(head, name, role): (usize, &str, Role)| Attribute {
        symbol: Nonterminal(head).into(),
        name: name.into(),
        role,
    };
    let attributes =
        [(0, "v", s), (1, "i", i), (1, "j", i), (1, "s", s), (1, "t", s)].map(attribute);
    let mut grammar =
        AttributeGrammar { syntax, attributes: attributes.into(), productions: vec![] };
    let density = stream.within(2..=14);
    for (head, body) in grammar.syntax.productions() {
        let symbols = [&[head.into()], body].concat();
        let mut production = Production { symbols, definitions: Vec::new() };
        let all = grammar.occurrences(&production);
        let is_defined = |o: &Occurrence| (o.place == 0) == (grammar.role(o.attribute) == s);
        for &target in all.iter().filter(|o| is_defined(o)) {
            let mut value = Expression::Constant((stream.below(9) as i64).into());
            for &used in all.iter().filter(|&&used| used != target) {
                if stream.chance(if body.len() == 1 && !is_defined(&used) { 40 } else { density }) {
                    value = Expression::Apply(
                        Operator::Minus,
                        vec![Expression::Attribute(used), value],
                    );
                }
            }
            production.definitions.push(Definition { target, value });
        }
        grammar.productions.push(production);
    }
    grammar
}

fn tree(
    grammar: &AttributeGrammar,
    symbol: Symbol,
    depth: usize,
    stream: &mut Stream,
) -> ParseTree {
    let body = symbol.nonterminal().map_or(&[][..], |head| {
        let bodies = grammar.syntax.alternatives(head);
        &bodies[stream.below(if depth == 0 { 2 } else { 4 }).min(bodies.len() - 1)]
    });
    let children = body.iter().map(|&child| tree(grammar, child, depth.saturating_sub(1), stream));
    ParseTree { symbol, children: children.collect() }
}

fn trees(
    grammar: &AttributeGrammar,
    count: usize,
    stream: &mut Stream,
) -> impl Iterator<Item = ParseTree> {
    (0..count).map(|index| tree(grammar, grammar.syntax.start.into(), 2 + index % 3, stream))
}

/// The values found so far, by the path to a node and an attribute.
type Known = BTreeMap<(Vec<usize>, usize), Value>;

fn production<'g>(grammar: &'g AttributeGrammar, tree: &ParseTree) -> Option<&'g Production> {
    let symbols = Vec::from_iter([tree].into_iter().chain(&tree.children).map(|node| node.symbol));
    grammar.productions.iter().find(|production| production.symbols == symbols)
}

/// Applies the rules for one place as far as their arguments are known; returns whether all were.
fn define(production: &Production, path: &[usize], place: usize, known: &mut Known) -> bool {
    let key = |o: Occurrence| {
        (path.iter().copied().chain((o.place > 0).then_some(o.place)).collect(), o.attribute)
    };
    let rules = Vec::from_iter(production.definitions.iter().filter(|r| r.target.place == place));
    for rule in rules.iter().chain(&rules) {
        if rule.value.occurrences().into_iter().all(|used| known.contains_key(&key(used))) {
            let value = rule.value.evaluate(&|used| known[&key(used)].clone()).unwrap();
            known.insert(key(rule.target), value);
        }
    }
    rules.iter().all(|rule| known.contains_key(&key(rule.target)))
}

/// Visits a tree once, in one of the `orders` at each node, and tells whether all was computed.
fn visit(
    grammar: &AttributeGrammar,
    tree: &ParseTree,
    path: &[usize],
    orders: &[bool],
    known: &mut Known,
) -> bool {
    let Some(production) = production(grammar, tree) else { return true };
    orders.iter().any(|&is_reversed| {
        let (mut places, mut tried) = (Vec::from_iter(1..=tree.children.len()), known.clone());
        if is_reversed {
            places.reverse();
        }
        let is_done = places.into_iter().all(|place| {
            let below = [path, &[place]].concat();
            define(production, path, place, &mut tried)
                && visit(grammar, &tree.children[place - 1], &below, orders, &mut tried)
        }) && define(production, path, 0, &mut tried);
        is_done.then(|| *known = tried).is_some()
    })
}

/// The value at the root, if going over the tree again and again computes every attribute.
fn by_repetition(grammar: &AttributeGrammar, tree: &ParseTree) -> Option<Value> {
    let (mut nodes, mut pending, mut known) = (Vec::new(), vec![(tree, Vec::new())], Known::new());
    while let Some((node, path)) = pending.pop() {
        pending
            .extend(node.children.iter().zip(1..).map(|(c, at)| (c, [&path[..], &[at]].concat())));
        let Some(production) = production(grammar, node) else { continue };
        nodes.extend((0..production.symbols.len()).map(|place| (production, path.clone(), place)));
    }
    loop {
        let before = known.len();
        nodes.retain(|(production, path, place)| !define(production, path, *place, &mut known));
        if known.len() == before {
            return nodes.is_empty().then(|| known[&(vec![], 0)].clone());
        }
    }
}

#[test]
fn a_grammar_is_circular_just_if_some_tree_cannot_be_evaluated() {
    let property: fn(Seed) -> bool = |seed| {
        let stream = &mut seed.stream();
        let grammar = wild(stream);
        match circularity::find(&grammar).unwrap() {
            Some(cycle) => {
                let own = grammar.productions[cycle.production].dependencies();
                let is_arc = |arc| own.contains(&arc) || cycle.below.iter().any(|b| b.0 == arc);
                cycle.occurrences.windows(2).all(|pair| is_arc((pair[0], pair[1])))
                    && trees(&grammar, 3000, stream).any(|t| by_repetition(&grammar, &t).is_none())
            }
            None => trees(&grammar, 12, stream).all(|tree| {
                let decoration = Decoration::new(&grammar, &tree, &[]).unwrap();
                by_repetition(&grammar, &tree).as_ref() == decoration.nodes[0].values.get(&0)
            }),
        }
    };
    check(150, property);
}

#[test]
fn the_classes_are_those_that_a_single_visit_evaluates() {
    let (stream, mut seen) = (&mut Stream::new(&["classes"]), BTreeMap::new());
    for _ in 0..250 {
        let grammar = wild(stream);
        if circularity::find(&grammar).unwrap().is_some() {
            continue;
        }
        let whole = |tree: &ParseTree| {
            let decoration = Decoration::new(&grammar, tree, &[]).unwrap();
            (0..4).all(|p| decoration.nodes.iter().any(|node| node.production == Some(p)))
        };
        let tree = trees(&grammar, 1000, stream).find(whole).unwrap();
        let succeeds = |orders: &[bool]| visit(&grammar, &tree, &[], orders, &mut Known::new());
        let classes = (sweep::is_l_attributed(&grammar), sweep::is_one_sweep(&grammar));
        assert_eq!(classes, (succeeds(&[false]), succeeds(&[false, true])), "{grammar:?}");
        assert_eq!(sweep::sweeps(&grammar).is_some_and(|groups| groups.len() == 1), classes.1);
        *seen.entry(classes).or_insert(0) += 1;
        for production in grammar.productions.iter().filter(|_| classes.1) {
            assert_plan_uses_only_what_it_has(&grammar, production);
        }
    }
    assert!(seen.len() == 3 && seen.values().all(|&count| count >= 10), "{seen:?}");
}

fn assert_plan_uses_only_what_it_has(grammar: &AttributeGrammar, production: &Production) {
    let all = grammar.occurrences(production);
    let at = |place, role| {
        all.iter().filter(move |o| (o.place, grammar.role(o.attribute)) == (place, role))
    };
    let mut known = Vec::from_iter(at(0, Role::Inherited).copied());
    for action in sweep::plan(grammar, production).unwrap() {
        match action {
            sweep::Action::Define(rule) => {
                let Definition { target, value } = &production.definitions[rule];
                assert!(value.occurrences().iter().all(|used| known.contains(used)));
                known.push(*target);
            }
            sweep::Action::Visit(place) => {
                assert!(at(place, Role::Inherited).all(|input| known.contains(input)));
                known.extend(at(place, Role::Synthesised));
            }
        }
    }
    assert_eq!(known.len(), all.len());
}
