//! The one-sweep and L conditions, and the evaluator that they allow (Crespi Reghizzi, Breveglieri
//! and Morzenti, Formal Languages and Compilation, chapter 5).
//! All of it assumes that the dependency graph of each production is acyclic.

use super::order::sorted;
use super::{AttributeGrammar, Dependency, Production, Role};
use std::collections::BTreeSet;

/// Why a production cannot be evaluated with one visit to each child.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Obstacle {
    /// A child inherits from one of its own synthesised attributes.
    OwnResult(Dependency),
    /// A child inherits from a synthesised attribute of its parent.
    ParentResult(Dependency),
    /// A cycle in the sibling graph: a dependency for each of its arcs.
    Siblings(Vec<Dependency>),
}

/// What the evaluator does at a node.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    /// Applies the semantic rule with this index.
    Define(usize),
    /// Visits the child at this place.
    Visit(usize),
}

impl Obstacle {
    pub fn dependencies(&self) -> &[Dependency] {
        match self {
            Self::OwnResult(arc) | Self::ParentResult(arc) => std::slice::from_ref(arc),
            Self::Siblings(arcs) => arcs,
        }
    }
}

/// Whether a dependency is an arc of the sibling graph.
pub fn joins_siblings((from, to): &Dependency) -> bool {
    from.place != to.place && from.place > 0 && to.place > 0
}

/// The places of the children in an order that `arcs` allow, from the left where there is a choice.
fn visits(
    grammar: &AttributeGrammar,
    production: &Production,
    arcs: &[Dependency],
) -> Result<Vec<usize>, Obstacle> {
    for &(from, to) in arcs {
        if to.place > 0 && grammar.role(from.attribute) == Role::Synthesised {
            if from.place == to.place {
                return Err(Obstacle::OwnResult((from, to)));
            } else if from.place == 0 {
                return Err(Obstacle::ParentResult((from, to)));
            }
        }
    }
    let places = |(from, to): &Dependency| (from.place, to.place);
    let siblings: Vec<_> = arcs.iter().filter(|arc| joins_siblings(arc)).map(places).collect();
    sorted(&Vec::from_iter(1..production.symbols.len()), &siblings).map_err(|cycle| {
        let cause = |pair: &[usize]| arcs.iter().find(|arc| places(arc) == (pair[0], pair[1]));
        Obstacle::Siblings(cycle.windows(2).filter_map(cause).copied().collect())
    })
}

/// Each child in turn gets its inherited attributes and is visited; then come the synthesised ones.
pub fn plan(grammar: &AttributeGrammar, production: &Production) -> Result<Vec<Action>, Obstacle> {
    let arcs = production.dependencies();
    let targets: Vec<_> = production.definitions.iter().map(|rule| rule.target).collect();
    let mut actions = Vec::new();
    for place in visits(grammar, production, &arcs)?.into_iter().chain([0]) {
        let own: Vec<_> = targets.iter().copied().filter(|target| target.place == place).collect();
        let rules = sorted(&own, &arcs).unwrap_or(own).into_iter();
        actions.extend(rules.filter_map(|t| production.definition_of(t)).map(Action::Define));
        let is_subtree = place > 0 && production.symbols[place].nonterminal().is_some();
        actions.extend(is_subtree.then_some(Action::Visit(place)));
    }
    Ok(actions)
}

/// The productions that break the one-sweep condition.
pub fn obstacles(grammar: &AttributeGrammar) -> impl Iterator<Item = (&Production, Obstacle)> {
    let productions = grammar.productions.iter();
    productions.filter_map(|p| Some((p, visits(grammar, p, &p.dependencies()).err()?)))
}

pub fn is_one_sweep(grammar: &AttributeGrammar) -> bool {
    obstacles(grammar).next().is_none()
}

/// The first dependency of a child on a sibling to its right, which may be a terminal.
pub fn leftward(production: &Production) -> Option<Dependency> {
    production.dependencies().into_iter().find(|(from, to)| 0 < to.place && to.place < from.place)
}

pub fn is_l_attributed(grammar: &AttributeGrammar) -> bool {
    is_one_sweep(grammar) && grammar.productions.iter().all(|p| leftward(p).is_none())
}

/// Divides the attributes into groups, each of which one sweep evaluates once the earlier groups are
/// known. An attribute that meets an obstacle is put off to a later group. This is a heuristic:
/// it returns None if a group comes out empty.
pub fn sweeps(grammar: &AttributeGrammar) -> Option<Vec<BTreeSet<usize>>> {
    let all: Vec<_> = grammar.productions.iter().map(Production::dependencies).collect();
    let mut left: BTreeSet<usize> =
        (0..grammar.attributes.len()).filter(|&a| grammar.role(a) != Role::Lexical).collect();
    let mut groups = Vec::new();
    while !left.is_empty() {
        let mut group = left.clone();
        loop {
            let is_in = |attribute| group.contains(&attribute);
            let waits = |(from, to): &&Dependency| {
                is_in(to.attribute) && !is_in(from.attribute) && left.contains(&from.attribute)
            };
            let blocked = |(production, arcs): (&Production, &Vec<Dependency>)| {
                let mut arcs = arcs.clone();
                arcs.retain(|(from, to)| is_in(from.attribute) && is_in(to.attribute));
                Some(visits(grammar, production, &arcs).err()?.dependencies()[0])
            };
            let put_off = (all.iter().flatten().find(waits).copied())
                .or_else(|| grammar.productions.iter().zip(&all).find_map(blocked));
            let Some((_, to)) = put_off else { break };
            group.remove(&to.attribute);
        }
        if group.is_empty() {
            return None;
        }
        left = &left - &group;
        groups.push(group);
    }
    Some(groups)
}
