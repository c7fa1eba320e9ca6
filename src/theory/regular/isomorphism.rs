//! Whether two automata differ only in the names of their states.

use super::{Automaton, State};
use std::collections::BTreeMap;

/// The most pairs of states that a search tries. Automata that would need more count as different.
const EFFORT: usize = 200_000;

/// An automaton with its arcs by the names of their letters, so that alphabets may differ.
struct Graph<'a> {
    automaton: &'a Automaton,
    /// For each state, its neighbours in either direction, each with the labels out and in.
    links: Vec<BTreeMap<State, [Vec<Option<&'a str>>; 2]>>,
}

impl<'a> Graph<'a> {
    fn new(automaton: &'a Automaton) -> Self {
        let mut links = vec![BTreeMap::<State, [Vec<_>; 2]>::new(); automaton.states.len()];
        for arc in &automaton.transitions {
            let label = arc.label.map(|letter| automaton.alphabet[letter].as_str());
            links[arc.from].entry(arc.to).or_default()[0].push(label);
            links[arc.to].entry(arc.from).or_default()[1].push(label);
        }
        links.iter_mut().flat_map(BTreeMap::values_mut).flatten().for_each(|labels| labels.sort());
        Self { automaton, links }
    }

    /// What a state and its image must have in common: being initial, accepting, and their labels.
    fn profile(&self, state: State) -> impl PartialEq {
        let mut labels = Vec::from_iter(self.links[state].values());
        labels.sort();
        (self.automaton.start.contains(&state), self.automaton.accept.contains(&state), labels)
    }

    /// All the states breadth first, so that each comes after one of its neighbours if it can.
    fn order(&self) -> Vec<State> {
        let (mut order, mut done) = (Vec::new(), 0);
        for root in self.automaton.start.iter().copied().chain(0..self.links.len()) {
            order.extend((!order.contains(&root)).then_some(root));
            while let Some(&state) = order.get(done) {
                let new =
                    Vec::from_iter(self.links[state].keys().filter(|next| !order.contains(next)));
                order.extend(new);
                done += 1;
            }
        }
        order
    }
}

/// Searches for an isomorphism by backtracking. On a DFA each state has only one possible image.
pub fn are_isomorphic(first: &Automaton, second: &Automaton) -> bool {
    if (first.states.len(), first.transitions.len())
        != (second.states.len(), second.transitions.len())
    {
        return false;
    }
    let (first, second) = (Graph::new(first), Graph::new(second));
    extend(&first, &second, &first.order(), &mut vec![None; first.links.len()], &mut { EFFORT })
}

/// Whether `image` can be extended to an isomorphism by mapping the states that are `left`.
fn extend(
    first: &Graph,
    second: &Graph,
    left: &[State],
    image: &mut [Option<State>],
    effort: &mut usize,
) -> bool {
    let Some((&state, rest)) = left.split_first() else { return true };
    let candidates: Vec<State> = match first.links[state].keys().find_map(|&near| image[near]) {
        Some(near) => second.links[near].keys().copied().collect(),
        None => (0..second.links.len()).collect(),
    };
    for other in candidates {
        let Some(less) = effort.checked_sub(1) else { return false };
        *effort = less;
        if image.contains(&Some(other)) || first.profile(state) != second.profile(other) {
            continue;
        }
        image[state] = Some(other);
        let is_kept = |(&near, labels)| {
            image
                .get(near)
                .copied()
                .flatten()
                .is_none_or(|near: State| second.links[other].get(&near) == Some(labels))
        };
        if first.links[state].iter().all(is_kept) && extend(first, second, rest, image, effort) {
            return true;
        }
        image[state] = None;
    }
    false
}
