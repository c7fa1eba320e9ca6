//! The words of a grammar by growing length, each with whether it has several trees.
//!
//! Trees are counted up to two, for all words at once. The counts are the least solution of the
//! grammar's equations, so the endless trees of a cycle count as two.

use super::{Grammar, Nonterminal, Symbol, Terminal};

/// The most terminals in a word: a word is packed into one `u128`.
pub const LONGEST: usize = 16;
/// The bits of a terminal in a packed word, so that words of one length sort alphabetically.
const BITS: usize = 128 / LONGEST;

/// Sorted packed words of one length, each with whether it has several trees.
type Words = Vec<(u128, bool)>;

/// The words of a nonterminal, or of the first symbols of a right side, by length.
#[derive(Clone)]
struct Part {
    /// The fewest terminals around it in a word of the language. Round n lists its words of length
    /// n - `margin`, since no longer one fits in a word of n symbols.
    margin: usize,
    words: Vec<Words>,
}

pub struct Enumeration<'a> {
    grammar: &'a Grammar,
    /// The number under which each terminal is packed.
    codes: Vec<usize>,
    whole: Vec<Part>,
    prefixes: Vec<Vec<Part>>,
    round: usize,
    /// How many more words may be built.
    effort: usize,
}

pub fn unpack(word: u128, length: usize) -> Vec<Terminal> {
    (0..length)
        .rev()
        .map(|place| Terminal((word >> (BITS * place)) as usize % (1 << BITS)))
        .collect()
}

impl<'a> Enumeration<'a> {
    pub fn new(grammar: &'a Grammar, codes: Vec<usize>, effort: usize) -> Self {
        let shortest = shortest(grammar);
        let part = |margin| Part { margin, words: Vec::new() };
        let whole: Vec<Part> = margins(grammar, &shortest).into_iter().map(part).collect();
        let prefixes = |(head, body): (Nonterminal, &[Symbol])| -> Vec<Part> {
            let margin = |dot| whole[head.0].margin + length(&body[dot..], &shortest);
            (0..=body.len()).map(margin).map(part).collect()
        };
        let prefixes = grammar.productions().map(prefixes).collect();
        Self { grammar, codes, whole, prefixes, round: 0, effort }
    }

    /// The words of length 0, then those of length 1, and so on until the effort runs out.
    pub fn next_length(&mut self) -> Option<&[(u128, bool)]> {
        let Self { grammar, codes, whole, prefixes, effort, .. } = self;
        let round = Some(self.round).filter(|&round| round <= LONGEST)?;
        self.round += 1;
        let parts = whole.iter_mut().chain(prefixes.iter_mut().flatten());
        parts.filter(|part| part.margin <= round).for_each(|part| part.words.push(Words::new()));
        for row in prefixes.iter_mut().filter(|row| row[0].margin == round) {
            row[0].words[0].push((0, false));
        }
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            let mut rows = prefixes.iter_mut();
            for head in grammar.nonterminals() {
                let mut words = Words::new();
                for (body, row) in grammar.alternatives(head).iter().zip(&mut rows) {
                    extend(row, body, whole, codes, effort)?;
                    words.extend(row[body.len()].words.last().into_iter().flatten());
                }
                if let Some(known) = whole[head.0].words.last_mut() {
                    let words = merged(words);
                    has_changed |= *known != words;
                    *known = words;
                }
            }
        }
        Some(&whole[grammar.start.0].words[round])
    }
}

/// Recomputes this round's words for each prefix of a right side. Returns None if the effort runs
/// out.
fn extend(
    row: &mut [Part],
    body: &[Symbol],
    whole: &[Part],
    codes: &[usize],
    effort: &mut usize,
) -> Option<()> {
    for (dot, &symbol) in body.iter().enumerate() {
        let Some(total) = row[dot + 1].words.len().checked_sub(1) else { continue };
        let mut words = Words::new();
        for (taken, lefts) in row[dot].words.iter().enumerate().take(total + 1) {
            let rest = total - taken;
            let rights: &[(u128, bool)] = match symbol {
                Symbol::Terminal(letter) if rest == 1 => &[(codes[letter.0] as u128, false)],
                Symbol::Terminal(_) => continue,
                Symbol::Nonterminal(next) => whole[next.0].words.get(rest).map_or(&[], |w| w),
            };
            *effort = effort.checked_sub(1 + lefts.len() * rights.len())?;
            for &(left, is_double) in lefts {
                let left = left.checked_shl((BITS * rest) as u32).unwrap_or(0);
                words.extend(rights.iter().map(|right| (left | right.0, is_double || right.1)));
            }
        }
        row[dot + 1].words[total] = merged(words);
    }
    Some(())
}

/// Sorts the words and removes duplicates. A word that occurred twice has several trees.
fn merged(mut words: Words) -> Words {
    words.sort_by_key(|word| word.0);
    words.dedup_by(|later, first| {
        first.1 |= later.0 == first.0;
        later.0 == first.0
    });
    words
}

fn length(string: &[Symbol], shortest: &[usize]) -> usize {
    string.iter().map(|symbol| symbol.nonterminal().map_or(1, |n| shortest[n.0])).sum()
}

/// Lowers a length, and tells whether it did.
fn lower(known: &mut usize, candidate: usize) -> bool {
    std::mem::replace(known, candidate.min(*known)) > candidate
}

/// The length of each nonterminal's shortest word, or one more than [`LONGEST`].
fn shortest(grammar: &Grammar) -> Vec<usize> {
    let (mut shortest, mut has_changed) = (grammar.per_nonterminal(LONGEST + 1), true);
    while std::mem::take(&mut has_changed) {
        for (head, body) in grammar.productions() {
            let candidate = length(body, &shortest);
            has_changed |= lower(&mut shortest[head.0], candidate);
        }
    }
    shortest
}

/// The fewest terminals around each nonterminal, or one more than [`LONGEST`].
fn margins(grammar: &Grammar, shortest: &[usize]) -> Vec<usize> {
    let (mut margins, mut has_changed) = (grammar.per_nonterminal(LONGEST + 1), true);
    margins[grammar.start.0] = 0;
    while std::mem::take(&mut has_changed) {
        for (head, body) in grammar.productions() {
            let all = margins[head.0] + length(body, shortest);
            for inner in body.iter().filter_map(|symbol| symbol.nonterminal()) {
                has_changed |= lower(&mut margins[inner.0], all - shortest[inner.0]);
            }
        }
    }
    margins
}
