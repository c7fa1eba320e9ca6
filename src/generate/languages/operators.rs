//! Languages of expressions. An operator with a known meaning has its usual precedence and a
//! sensible associativity, and the abstract operators supply the variety.

use crate::generate::Stream;
use crate::theory::languages::operators::Fixity::{Alone, Left, Postfix, Prefix, Right};
use crate::theory::languages::operators::{Fixity, Operators};

/// The signs that may share a level, and the fixities that they may have.
type Level = (&'static [&'static str], &'static [Fixity]);

struct Theme {
    /// From the loosest to the tightest.
    binary: &'static [Level],
    prefix: &'static [&'static str],
    operands: &'static [&'static str],
}

const COMPARISON: Level = (&["<", "="], &[Alone, Alone, Left]);
const SUM: Level = (&["+", "-"], &[Left]);
const PRODUCT: Level = (&["*", "/"], &[Left]);
const POWER: Level = (&["^"], &[Right]);
const IMPLICATION: Level = (&["=>", "<=>"], &[Right, Right, Alone]);
const OR: Level = (&["or", "xor"], &[Left, Left, Right]);
const AND: Level = (&["and"], &[Left, Left, Right]);
const ANY_FIXITY: &[Fixity] = &[Left, Left, Right, Right, Alone];
const ABSTRACT: [Level; 2] = [(&["@", "&"], ANY_FIXITY), (&["<<", ">>"], ANY_FIXITY)];

const THEMES: [Theme; 4] = [
    Theme { binary: &[COMPARISON, SUM, PRODUCT], prefix: &["-", "+"], operands: &["id", "num"] },
    Theme { binary: &[SUM, PRODUCT, POWER], prefix: &["~"], operands: &["id", "num"] },
    Theme { binary: &[IMPLICATION, OR, AND], prefix: &["not"], operands: &["id", "true"] },
    Theme { binary: &[OR, AND, COMPARISON, SUM], prefix: &["-"], operands: &["id", "num"] },
];

/// The first of `signs`, and with a chance of `percent` the second too.
fn one_or_two(stream: &mut Stream, signs: &[&str], percent: usize) -> Vec<String> {
    let count = 1 + usize::from(stream.chance(percent));
    signs.iter().take(count).map(|&sign| sign.to_owned()).collect()
}

pub fn operators(stream: &mut Stream, level: usize) -> Operators {
    let theme = stream.pick(&THEMES);
    let count = stream.within([1..=2, 2..=3, 3..=4][level].clone());
    let abstract_count = *stream.weighted(&[(3, 0), (4, 1), (2, 2)]).min(&count);
    let mut binary = theme.binary.to_vec();
    while binary.len() > count - abstract_count {
        binary.remove(stream.below(binary.len()));
    }
    for own in ABSTRACT.into_iter().take(abstract_count) {
        binary.insert(stream.below(binary.len() + 1), own);
    }
    let mut levels = Vec::new();
    for (signs, fixities) in binary {
        levels.push((*stream.pick(fixities), one_or_two(stream, signs, 45)));
    }
    // The factorial binds tighter than a sign, so only the abstract `?` may come before the prefix.
    let unary: [(Fixity, &[&str]); 2] = match stream.chance(65) {
        true => [(Prefix, theme.prefix), (Postfix, &["!", "?"])],
        false => [(Postfix, &["?"]), (Prefix, theme.prefix)],
    };
    for (fixity, signs) in unary {
        if stream.chance([35, 40, 70][level]) {
            levels.push((fixity, one_or_two(stream, signs, 15)));
        }
    }
    // An operator that does not associate is described by where it needs parentheses.
    let has_parentheses = levels.iter().any(|level| level.0 == Alone) || stream.chance(90);
    Operators { levels, operands: one_or_two(stream, theme.operands, 40), has_parentheses }
}
