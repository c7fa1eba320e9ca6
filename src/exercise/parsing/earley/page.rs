//! The vector on the page, with the reason for each pair.

use super::{KIND, Run};
use crate::document::{Align, Block, Cell, Table, Text, say};
use crate::exercise::Conventions;
use crate::exercise::grammars::show::Show;
use crate::exercise::grammars::words::figure;
use crate::exercise::parsing::net::Shown;
use crate::formula::{Math, math};
use crate::theory::net::earley::{Pair, Reading, Reason};

/// The elements of the vector that fit across a page.
pub const COLUMNS: usize = 8;

fn element(index: usize) -> Math {
    math!("E[{}]", index)
}

fn pair(shown: Shown, pair: &Pair) -> Math {
    math!("⟨{}, {}⟩", shown.ringed(pair.state), pair.origin)
}

pub(super) fn is_scanned(pair: &Pair) -> bool {
    matches!(pair.reason, Reason::TerminalShift(_))
}

impl Run {
    pub(super) fn shown<'a>(&'a self, conventions: &'a Conventions) -> Shown<'a> {
        Shown { net: &self.given.net, conventions }
    }

    /// The letter that leads to an element.
    fn letter(&self, index: usize) -> Math {
        let show = Show(&self.given.net.symbols);
        index.checked_sub(1).map(|at| show.symbol(self.word[at])).unwrap_or_default()
    }

    /// A column for each element, under its letter. `cell` takes an element and a row.
    pub(super) fn columns(
        &self,
        rows: impl Fn(usize) -> usize,
        cell: impl Fn(usize, usize) -> Cell,
    ) -> Vec<Block> {
        let table = |indices: &[usize]| {
            let mut table = Table::new(indices.iter().map(|&index| element(index)));
            if !self.word.is_empty() {
                table.groups =
                    indices.iter().map(|&index| (self.letter(index).into(), 1)).collect();
            }
            for row in 0..indices.iter().map(|&index| rows(index)).max().unwrap_or(0).max(1) {
                table.row(indices.iter().map(|&index| cell(index, row)));
            }
            table.into()
        };
        Vec::from_iter(0..=self.word.len()).chunks(COLUMNS).map(table).collect()
    }

    pub(super) fn table(&self, shown: Shown) -> Vec<Block> {
        let elements = &self.vector.elements;
        let cell = |index: usize, row: usize| match elements[index].get(row) {
            Some(own) => {
                let is_used =
                    self.reading.iter().any(|reading| reading.used.contains(&(index, row)));
                Cell::marked_if(is_used, pair(shown, own))
            }
            None if row == 0 => Math::set([]).into(),
            None => Cell::default(),
        };
        self.columns(|index| elements[index].len(), cell)
    }

    /// A row for each element that has pairs, with a line for each of them.
    pub(super) fn reasons(&self, shown: Shown) -> Table {
        let header = ["element", "symbol", "scanned", "completed"].map(|key| KIND.say(key));
        let mut table = Table::new(header).aligned(Align::Left, 2..4);
        let elements = &self.vector.elements;
        for (index, pairs) in elements.iter().enumerate().filter(|(_, pairs)| !pairs.is_empty()) {
            let line = |own: &Pair| {
                let name = pair(shown, own);
                match own.reason {
                    Reason::Start => say!("earley.by_start", pair = name),
                    Reason::TerminalShift(from) => {
                        say!(
                            "earley.by_scan",
                            pair = name,
                            from = pair(shown, &elements[index - 1][from])
                        )
                    }
                    Reason::Closure(from) => {
                        say!("earley.by_closure", pair = name, from = pair(shown, &pairs[from]))
                    }
                    Reason::NonterminalShift { caller, ended } => say!(
                        "earley.by_shift",
                        pair = name,
                        ended = pair(shown, &pairs[ended]),
                        caller = pair(shown, &elements[pairs[ended].origin][caller]),
                        element = element(pairs[ended].origin),
                    ),
                }
            };
            let [scanned, others] = [true, false].map(|wanted| {
                Text::lines(pairs.iter().filter(|own| is_scanned(own) == wanted).map(line))
            });
            table.row([element(index).into(), self.letter(index).into(), scanned, others]);
        }
        table
    }

    pub(super) fn verdict(&self, shown: Shown) -> Vec<Block> {
        let (elements, last) = (&self.vector.elements, element(self.word.len()));
        let Some(Reading { tree, is_unique, .. }) = &self.reading else {
            let text = match elements.iter().position(Vec::is_empty) {
                Some(index) => say!(
                    "earley.stopped",
                    before = element(index - 1),
                    letter = self.letter(index),
                    element = element(index)
                ),
                None => {
                    say!("earley.rejected", last = last, axiom = shown.symbol(shown.net.axiom()))
                }
            };
            return vec![text.into()];
        };
        let accepting = pair(shown, &elements[self.word.len()][self.vector.accepting[0]]);
        let text = say!("earley.accepted", last = last, pair = accepting);
        let text = text.then(KIND.say(if *is_unique { "only_tree" } else { "some_tree" }));
        vec![text.into(), figure(Show(&shown.net.symbols), tree)]
    }
}
