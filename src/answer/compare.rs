//! The first mistake in a set or in a sequence, and the credit that is left.

use super::Mistake;
use crate::document::{Text, say};
use std::collections::BTreeSet;

/// Compares two sets. The hint names an extra member, but not a missing one, which would give it
/// away.
pub fn compare_sets(
    typed: &[String],
    expected: &[String],
    spelling: impl Fn(&str) -> String,
) -> Option<Mistake> {
    let [own, right] =
        [typed, expected].map(|set| BTreeSet::from_iter(set.iter().map(|m| spelling(m))));
    let hint = match typed.iter().find(|member| !right.contains(&spelling(member))) {
        Some(extra) => say!("check.extra", member = Text::code(extra)),
        None if own == right => return None,
        None => say!("check.lacking"),
    };
    Some(Mistake::partly((&own & &right).len(), 2 * (&own | &right).len(), hint))
}

/// Judges a sequence up to its first wrong place.
pub fn compare_lists<T: PartialEq>(typed: &[T], expected: &[T]) -> Option<Mistake> {
    let right = typed.iter().zip(expected).take_while(|(own, other)| own == other).count();
    let hint = match (right < typed.len(), right < expected.len()) {
        (false, false) => return None,
        (false, true) => say!("check.stops_early"),
        (true, false) if right > 0 => say!("check.goes_on", place = right),
        (true, _) => say!("check.differs_at", place = right + 1),
    };
    Some(
        Mistake::partly(right, expected.len().max(typed.len()), hint)
            .in_cell((right + 1).to_string()),
    )
}
