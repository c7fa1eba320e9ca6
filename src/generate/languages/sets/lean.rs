//! Whether a set has idle conditions, as far as small values tell.

use crate::theory::languages::{Condition, Quantity, Set};
use std::collections::BTreeSet;

/// Whether each condition rules out some small values that the others allow.
pub fn is_lean(set: &Set) -> bool {
    const VALUES: usize = 6;
    let clauses = Vec::from_iter(set.restrictions());
    let sides = clauses.iter().copied().flatten().flat_map(|one| [&one.left, &one.right]);
    let quantities = BTreeSet::from_iter(sides.flat_map(|side| side.quantities()));
    let quantities = Vec::from_iter(quantities.into_iter().map(|q| (q, set.least(q.name()))));
    let fails_alone = |clause: usize, code: usize| {
        let value = |quantity: Quantity| {
            let place = quantities.iter().take_while(|own| own.0 != quantity).count();
            quantities[place].1 + (code / VALUES.pow(place as u32) % VALUES) as i64
        };
        let holds = |all: &[Condition]| all.iter().any(|one| one.holds(value));
        clauses.iter().enumerate().all(|(at, all)| holds(all) != (at == clause))
    };
    // Alternatives that cannot all fail are a trap of their own.
    let mut units = (0..clauses.len()).filter(|&at| clauses[at].len() == 1);
    units.all(|at| (0..VALUES.pow(quantities.len() as u32)).any(|code| fails_alone(at, code)))
}
