//! Finding left recursion and cycles, as closed paths in a graph on the nonterminals.

use super::analysis::Nullable;
use super::{Grammar, Nonterminal, Production, Symbol};
use std::collections::VecDeque;

/// A production, and a place in its right side with only nullable symbols before it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Corner {
    pub production: Production,
    pub place: usize,
}

/// An arc from A to B for some of the productions A → α B β in which α is nullable.
pub struct CornerGraph<'a> {
    grammar: &'a Grammar,
    arcs: Vec<Vec<Arc<'a>>>,
}

#[derive(Clone, Copy)]
struct Arc<'a> {
    from: Nonterminal,
    to: Nonterminal,
    body: &'a [Symbol],
    place: usize,
}

impl<'a> CornerGraph<'a> {
    /// Its paths are the derivations A ⇒+ B γ.
    pub fn left(grammar: &'a Grammar) -> Self {
        Self::new(grammar, |_, _| true)
    }

    /// Like [`Self::left`], without the arcs of immediate recursion.
    pub fn indirect(grammar: &'a Grammar) -> Self {
        Self::new(grammar, |arc, _| arc.place > 0 || arc.from != arc.to)
    }

    /// Its paths are the derivations A ⇒+ B.
    pub fn whole(grammar: &'a Grammar) -> Self {
        Self::new(grammar, |arc, nullable| nullable.all(&arc.body[arc.place + 1..]))
    }

    /// Its arcs are the unit productions A → B.
    pub fn unit(grammar: &'a Grammar) -> Self {
        Self::new(grammar, |arc, _| arc.body.len() == 1)
    }

    fn new(grammar: &'a Grammar, keep: impl Fn(&Arc, &Nullable) -> bool) -> Self {
        let nullable = Nullable::of(grammar);
        let mut arcs = grammar.per_nonterminal(Vec::new());
        for (from, body) in grammar.productions() {
            for (place, symbol) in nullable.leading(body).iter().enumerate() {
                let arc = symbol.nonterminal().map(|to| Arc { from, to, body, place });
                arcs[from.0].extend(arc.filter(|arc| keep(arc, &nullable)));
            }
        }
        Self { grammar, arcs }
    }

    /// A shortest path of one arc or more, by breadth-first search.
    pub fn path(&self, from: Nonterminal, to: Nonterminal) -> Option<Vec<Corner>> {
        let mut entered_by: Vec<Option<Arc>> = vec![None; self.arcs.len()];
        let mut queue = VecDeque::from([from]);
        while let Some(node) = queue.pop_front() {
            for &arc in &self.arcs[node.0] {
                if entered_by[arc.to.0].is_none() {
                    entered_by[arc.to.0] = Some(arc);
                    queue.push_back(arc.to);
                }
            }
        }
        let previous = |arc: &Arc| entered_by[arc.from.0].filter(|_| arc.from != from);
        let corner =
            |arc: Arc| Corner { production: Production::new(arc.from, arc.body), place: arc.place };
        let mut path: Vec<Corner> =
            std::iter::successors(entered_by[to.0], previous).map(corner).collect();
        path.reverse();
        (!path.is_empty()).then_some(path)
    }

    /// Each nonterminal that leads back to itself, with a shortest way.
    pub fn loops(&self) -> impl Iterator<Item = (Nonterminal, Vec<Corner>)> {
        self.grammar.nonterminals().filter_map(|head| Some((head, self.path(head, head)?)))
    }
}

/// The productions A → A α of one nonterminal.
pub fn immediate(grammar: &Grammar, head: Nonterminal) -> impl Iterator<Item = &Vec<Symbol>> {
    grammar.alternatives(head).iter().filter(move |body| body.first() == Some(&head.into()))
}
