//! Dyck languages with restrictions: a pair of brackets may have to enclose an even or an odd
//! number of certain pairs, or to stand only in certain places.

use crate::theory::grammar::{Grammar, analysis};

/// The round, square and curly brackets.
pub const KINDS: [[&str; 2]; 3] = [["(", ")"], ["[", "]"], ["{", "}"]];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Place {
    /// It encloses nothing.
    Empty,
    /// No bracket opens right after it.
    Last,
    /// No pair encloses it.
    Outermost,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Pair {
    /// Its index in [`KINDS`].
    pub kind: usize,
    /// Whether the parities count pairs of this kind.
    pub is_counted: bool,
    /// The parity, 0 or 1, that the number of counted pairs within it must have.
    pub parity: Option<usize>,
    pub place: Option<Place>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Brackets {
    pub pairs: Vec<Pair>,
    /// The parity that the number of counted pairs in the whole string must have.
    pub whole: Option<usize>,
    /// Whether a count leaves out the pairs that lie deeper than the first level.
    pub is_direct: bool,
}

/// A nonterminal, by what it generates.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Head {
    /// Whether it stands within a pair, and so must not generate the pairs that must be outermost.
    /// Always false if the language has no such pairs.
    pub is_inner: bool,
    /// The parity of the number of counted pairs that it generates, if that matters.
    pub parity: Option<usize>,
}

impl Head {
    fn name(self) -> &'static str {
        let names = if self.is_inner { ["T0", "T1", "T"] } else { ["R0", "R1", "S"] };
        names[self.parity.unwrap_or(2)]
    }
}

impl Brackets {
    pub fn contains(&self, word: &[&str]) -> bool {
        // Each open pair, where it opens, and the count so far of the level around it.
        let (mut open, mut count) = (Vec::new(), 0);
        let opened = |sign: &str| self.pairs.iter().find(|pair| KINDS[pair.kind][0] == sign);
        for (at, &sign) in word.iter().enumerate() {
            if let Some(pair) = opened(sign) {
                open.push((pair, at, std::mem::take(&mut count)));
                continue;
            }
            let Some((pair, start, before)) = open.pop() else { return false };
            let is_in_place = pair.place.is_none_or(|place| match place {
                Place::Empty => at == start + 1,
                Place::Last => word.get(at + 1).is_none_or(|next| opened(next).is_none()),
                Place::Outermost => open.is_empty(),
            });
            if KINDS[pair.kind][1] != sign || !is_in_place || pair.parity == Some(1 - count % 2) {
                return false;
            }
            count = before + usize::from(pair.is_counted) + if self.is_direct { 0 } else { count };
        }
        open.is_empty() && self.whole.is_none_or(|parity| count % 2 == parity)
    }

    /// The same brackets with no restriction.
    pub fn dyck(&self) -> Self {
        let pairs = self.pairs.iter().map(|&pair| Pair { parity: None, place: None, ..pair });
        Self { pairs: pairs.collect(), whole: None, is_direct: false }
    }

    /// For each restriction, the same language without it.
    pub fn relaxations(&self) -> Vec<Self> {
        let freed = |at: usize| {
            let [mut uncounted, mut unplaced] = [self.clone(), self.clone()];
            [
                uncounted.pairs[at].parity.take().map(|_| uncounted),
                unplaced.pairs[at].place.take().map(|_| unplaced),
            ]
        };
        let whole = self.whole.map(|_| Self { whole: None, ..self.clone() });
        (0..self.pairs.len()).flat_map(freed).flatten().chain(whole).collect()
    }

    /// The strings of `size` pairs that are in `relaxed` and not in this language.
    pub fn breaches(&self, relaxed: &Self, size: usize) -> Vec<Vec<&'static str>> {
        let mut words = self.nestings(size);
        words.retain(|word| relaxed.contains(word) && !self.contains(word));
        words
    }

    /// The well-nested strings of `size` pairs, whatever the restrictions.
    fn nestings(&self, size: usize) -> Vec<Vec<&'static str>> {
        let mut words = Vec::from_iter((size == 0).then(Vec::new));
        for within in 0..size {
            let rests = self.nestings(size - 1 - within);
            for inside in self.nestings(within) {
                for [open, close] in self.pairs.iter().map(|pair| KINDS[pair.kind]) {
                    let word = |rest: &Vec<_>| [&[open], &inside[..], &[close], rest].concat();
                    words.extend(rests.iter().map(word));
                }
            }
        }
        words
    }

    /// Each way for a string of `head` to begin: a pair, what it encloses and what follows it.
    fn openings(&self, head: Head) -> Vec<(Pair, Option<Head>, Option<Head>)> {
        let is_inner = self.pairs.iter().any(|pair| pair.place == Some(Place::Outermost));
        let mut openings = Vec::new();
        for &pair in &self.pairs {
            let is = |place| pair.place == Some(place);
            if is(Place::Outermost) && head.is_inner {
                continue;
            }
            let adds_up = head.parity.is_some() && !self.is_direct && !is(Place::Empty);
            let insides = match pair.parity {
                None if adds_up => vec![Some(0), Some(1)],
                parity => vec![parity],
            };
            for parity in insides {
                let own = usize::from(pair.is_counted) + parity.filter(|_| adds_up).unwrap_or(0);
                let rest = Head { parity: head.parity.map(|total| (total + own) % 2), ..head };
                let inside = (!is(Place::Empty)).then_some(Head { is_inner, parity });
                if !is(Place::Last) || rest.parity != Some(1) {
                    openings.push((pair, inside, (!is(Place::Last)).then_some(rest)));
                }
            }
        }
        openings
    }

    /// The nonterminals of the grammar, in its order.
    pub fn heads(&self) -> Vec<Head> {
        let (mut heads, mut done) = (vec![Head { is_inner: false, parity: self.whole }], 0);
        while let Some(&head) = heads.get(done) {
            for next in self.openings(head).into_iter().flat_map(|o| [o.1, o.2]).flatten() {
                heads.extend((!heads.contains(&next)).then_some(next));
            }
            done += 1;
        }
        heads[1..].sort();
        heads
    }

    /// S → ( S ) S | ε, with each S narrowed to a [`Head`]. None if some pair or some parity can
    /// never occur.
    pub fn grammar(&self) -> Option<Grammar> {
        let body = |(pair, inside, rest): (Pair, Option<Head>, Option<Head>)| {
            let [open, close] = KINDS[pair.kind].map(Some);
            Vec::from_iter(
                [open, inside.map(Head::name), close, rest.map(Head::name)].into_iter().flatten(),
            )
        };
        let rule = |head: Head| {
            let empty = (head.parity != Some(1)).then(Vec::new);
            (head.name(), self.openings(head).into_iter().map(body).chain(empty).collect())
        };
        let grammar = super::grammar(&Vec::from_iter(self.heads().into_iter().map(rule)));
        let is_reduced = analysis::useful(&grammar).len() == grammar.nonterminals().len();
        (is_reduced && grammar.terminals().len() == 2 * self.pairs.len()).then_some(grammar)
    }
}
