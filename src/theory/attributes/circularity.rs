//! Knuth's exact test of circularity (the correction of 1971). For each nonterminal it gathers
//! every way in which some subtree makes the synthesised attributes depend on the inherited ones.

use super::order::sorted;
use super::{AttributeGrammar, Dependency, Occurrence, Role, sweep};
use crate::theory::grammar::{Symbol, analysis};
use crate::theory::{Limit, TooLarge};
use std::collections::BTreeMap;

/// A set of occurrences is stored as the bits of one `u128`.
pub const OCCURRENCES: Limit = Limit { max: 128, what: "attributes in one production" };
const EFFORT: Limit = Limit { max: 20_000_000, what: "operations to test for circularity" };

/// A cycle of dependencies in some tree, as it is seen in its topmost production.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Cycle {
    pub production: usize,
    /// The first is also the last.
    pub occurrences: Vec<Occurrence>,
    /// The arcs that stand for a path through a subtree, and the production at its root.
    pub below: Vec<(Dependency, usize)>,
}

/// The pairs of an inherited and a synthesised attribute that a path joins within one subtree.
#[derive(Clone)]
struct Summary {
    paths: Vec<(usize, usize)>,
    production: usize,
}

pub fn find(grammar: &AttributeGrammar) -> Result<Option<Cycle>, TooLarge> {
    if let Some(cycle) = (0..grammar.productions.len()).find_map(|p| cycle(grammar, p, &[])) {
        return Ok(Some(cycle));
    }
    if sweep::is_one_sweep(grammar) {
        return Ok(None);
    }
    let useful = analysis::useful(&grammar.syntax);
    let mut known: BTreeMap<Symbol, Vec<Summary>> = BTreeMap::new();
    let (mut has_changed, mut effort) = (true, 0);
    while std::mem::take(&mut has_changed) {
        for (index, production) in grammar.productions.iter().enumerate() {
            if production.symbols.iter().flat_map(|s| s.nonterminal()).any(|n| !useful.contains(&n))
            {
                continue;
            }
            let (nodes, own) = (grammar.occurrences(production), production.dependencies());
            let children = production.symbols.iter().enumerate().skip(1);
            let options: Vec<(usize, Vec<Summary>)> = children
                .filter(|(_, symbol)| symbol.nonterminal().is_some())
                .map(|(place, symbol)| (place, known.get(symbol).cloned().unwrap_or_default()))
                .collect();
            let count = options.iter().fold(1usize, |count, o| count.saturating_mul(o.1.len()));
            for choice in 0..count {
                let (below, found) =
                    (subtrees(&options, choice), known.entry(production.symbols[0]).or_default());
                effort += 50 + found.len() + nodes.len() * (nodes.len() + below.len() + own.len());
                EFFORT.check(effort)?;
                let arcs = own.iter().copied().chain(below.iter().map(|arc| arc.0));
                let Some(paths) = paths_at_head(grammar, &nodes, arcs) else {
                    return Ok(cycle(grammar, index, &below));
                };
                if found.iter().all(|summary| summary.paths != paths) {
                    found.push(Summary { paths, production: index });
                    has_changed = true;
                }
            }
        }
    }
    Ok(None)
}

/// The arcs that one summary for each child adds. `choice` numbers the ways to choose them.
fn subtrees(options: &[(usize, Vec<Summary>)], mut choice: usize) -> Vec<(Dependency, usize)> {
    let mut arcs = Vec::new();
    for (place, summaries) in options {
        let Summary { paths, production } = &summaries[choice % summaries.len()];
        choice /= summaries.len();
        let at = |attribute| Occurrence { place: *place, attribute };
        arcs.extend(paths.iter().map(|&(from, to)| ((at(from), at(to)), *production)));
    }
    arcs
}

/// The paths from the head's inherited attributes to its synthesised ones, by Warshall's algorithm.
/// Returns None if the graph has a cycle.
fn paths_at_head(
    grammar: &AttributeGrammar,
    nodes: &[Occurrence],
    arcs: impl Iterator<Item = Dependency>,
) -> Option<Vec<(usize, usize)>> {
    let index = |node: Occurrence| nodes.iter().take_while(|&&other| other != node).count();
    let mut reach = vec![0u128; nodes.len()];
    arcs.for_each(|(from, to)| reach[index(from)] |= 1 << index(to));
    for via in 0..nodes.len() {
        let onward = reach[via];
        reach.iter_mut().filter(|row| **row >> via & 1 == 1).for_each(|row| *row |= onward);
    }
    let reaches = |from: usize, to: usize| reach[from] >> to & 1 == 1;
    let of_head = |role: Role| {
        let all = 0..nodes.len();
        all.filter(move |&n| nodes[n].place == 0 && grammar.role(nodes[n].attribute) == role)
    };
    let pairs =
        of_head(Role::Inherited).flat_map(|i| of_head(Role::Synthesised).map(move |s| (i, s)));
    let paths = pairs.filter(|&(i, s)| reaches(i, s));
    (0..nodes.len())
        .all(|node| !reaches(node, node))
        .then(|| paths.map(|(i, s)| (nodes[i].attribute, nodes[s].attribute)).collect())
}

fn cycle(grammar: &AttributeGrammar, index: usize, below: &[(Dependency, usize)]) -> Option<Cycle> {
    let production = &grammar.productions[index];
    let mut arcs = production.dependencies();
    arcs.extend(below.iter().map(|arc| arc.0));
    let occurrences = sorted(&grammar.occurrences(production), &arcs).err()?;
    let on_cycle = |pair: &[Occurrence]| below.iter().find(|arc| arc.0 == (pair[0], pair[1]));
    let below = occurrences.windows(2).filter_map(on_cycle).copied().collect();
    Some(Cycle { production: index, occurrences, below })
}
