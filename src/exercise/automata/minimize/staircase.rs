//! The table of pairs, marked round by round.

use crate::document::{Block, Cell, Item, Table, say};
use crate::exercise::automata::show;
use crate::formula::{Class, Math, math};
use crate::theory::regular::{Dfa, Distinction, Pair, distinguish};
use std::collections::BTreeMap;

/// A larger table does not fit a page, and partitions take its place.
pub const MOST_STATES: usize = 20;

/// The rows of a round's table, beyond which it goes on in another beside it.
const MOST_ROWS: usize = 4;

/// The rounds, on a complete DFA.
pub fn rounds(dfa: &Dfa) -> Vec<Block> {
    if dfa.states.len() == 1 {
        return vec![say!("minimize.no_pairs").into()];
    }
    let marks = distinguish(dfa);
    let Some(last) = marks.values().map(|mark| mark.round).max() else {
        return vec![say!("minimize.no_marks").into()];
    };
    let accepting = show::set(dfa, &dfa.accept);
    let first = Item::from(say!("minimize.pairs_first", accepting = accepting));
    let later = (1..=last).map(|round| marking(dfa, &marks, round));
    vec![Block::steps([first].into_iter().chain(later).chain([closing(dfa, &marks)]))]
}

fn pair(dfa: &Dfa, (p, q): Pair) -> Math {
    math!("({}, {})", show::state(dfa, p), show::state(dfa, q))
}

/// Tables with the same header, side by side.
fn columns(table: Table) -> Block {
    let count = table.rows.len();
    let parts = table.rows.chunks(count.div_ceil(count.div_ceil(MOST_ROWS).min(2)));
    Block::Row(parts.map(|rows| Table { rows: rows.to_vec(), ..table.clone() }.into()).collect())
}

fn marking(dfa: &Dfa, marks: &BTreeMap<Pair, Distinction>, round: usize) -> Item {
    let mut table = Table::new(["pair", "letter", "reaches"].map(|key| super::KIND.say(key)));
    for (&marked, mark) in marks.iter().filter(|(_, mark)| mark.round == round) {
        let reached = mark.letter.map(|letter| pair(dfa, dfa.next_pair(marked, letter)));
        table.row([pair(dfa, marked), show::label(dfa, mark.letter)].into_iter().chain(reached));
    }
    let text = say!("minimize.pairs_round", n = table.rows.len(), round = round, last = round - 1);
    Item::new(text, vec![columns(table)])
}

/// Shows that the pairs with no mark lead only to one another, or to one state.
fn closing(dfa: &Dfa, marks: &BTreeMap<Pair, Distinction>) -> Item {
    let letters = show::letters(dfa).map(Into::into);
    let mut table = Table::new([say!("minimize.pair")].into_iter().chain(letters));
    for open in dfa.pairs().filter(|open| !marks.contains_key(open)) {
        let reached = (0..dfa.alphabet.len()).map(|letter| dfa.next_pair(open, letter));
        table.row([open].into_iter().chain(reached).map(|both| pair(dfa, both)));
    }
    match table.rows.len() {
        0 => say!("minimize.all_marked").into(),
        n => Item::new(say!("minimize.pairs_stable", n = n), vec![columns(table)]),
    }
}

/// A row for each state but the first and a column for each but the last; none for a lone state.
pub fn table(dfa: &Dfa) -> Option<Block> {
    let (marks, count) = (distinguish(dfa), dfa.states.len());
    let names = (0..count - 1).map(|state| show::state(dfa, state));
    let mut table = Table::new([Math::default()].into_iter().chain(names));
    for q in 1..count {
        let cell = |p: usize| match marks.get(&(p, q)) {
            Some(mark) => math!("X_{}", mark.round).into(),
            None if p < q => Cell::marked_if(true, Math::sign('≡', Class::Ordinary)),
            None => Cell::default(),
        };
        table.row([show::state(dfa, q).into()].into_iter().chain((0..count - 1).map(cell)));
    }
    (count > 1).then(|| table.into())
}
