//! Whether a set has idle conditions, as far as small values tell.

use crate::theory::languages::{Condition, Quantity, Set};
use std::collections::BTreeSet;

/// How many values are tried for each quantity, from its least.
const VALUES: usize = 6;

/// Whether each condition rules out some values that the others allow, and together they leave no
/// quantity just one.
pub fn is_irredundant(set: &Set) -> bool {
    let clauses = Vec::from_iter(set.restrictions());
    let sides = clauses.iter().copied().flatten().flat_map(|one| [&one.left, &one.right]);
    let quantities = Vec::from_iter(BTreeSet::from_iter(sides.flat_map(|side| side.quantities())));
    let least = Vec::from_iter(quantities.iter().map(|quantity| set.least(quantity.name())));
    // A point has a digit for each quantity.
    let points = || 0..VALUES.pow(quantities.len() as u32);
    let digit = |point: usize, place: usize| (point / VALUES.pow(place as u32) % VALUES) as i64;
    let fails_only = |failing: Option<usize>, point: usize, least: &[i64]| {
        let value = |quantity: Quantity| {
            let place = quantities.iter().take_while(|&&own| own != quantity).count();
            least[place] + digit(point, place)
        };
        let holds = |all: &[Condition]| all.iter().any(|one| one.holds(value));
        clauses.iter().enumerate().all(|(at, all)| holds(all) != (Some(at) == failing))
    };
    // Alternatives that cannot all fail are a trap of their own.
    let matters = |at: usize| {
        clauses[at].len() > 1 || points().any(|point| fails_only(Some(at), point, &least))
    };
    // A lower bound on all the indices reads well even if some of them do not need it.
    let are_all_bound = set.indices().into_iter().all(|index| set.least(index) > 0);
    let needs_bound = |place: usize| {
        let mut lower = least.clone();
        lower[place] -= 1;
        least[place] == 0
            || are_all_bound
            || points().any(|point| digit(point, place) == 0 && fails_only(None, point, &lower))
    };
    // The length of a copied string is fixed on purpose.
    let varies = |place: usize| {
        let allowed = points().filter(|&point| fails_only(None, point, &least));
        let mut values = allowed.map(|point| digit(point, place));
        quantities[place].is_of_string() && set.counted().is_none()
            || values.next().is_none_or(|first| values.any(|other| other != first))
    };
    (0..clauses.len()).all(matters)
        && (0..quantities.len()).all(|place| needs_bound(place) && varies(place))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::Fragment;
    use crate::notation::languages::read_set;

    #[test]
    fn idle_conditions_and_disguised_constants_are_found() {
        for (conditions, expected) in [
            ("i < j; j = k", true),
            ("i < j; i,j,k >= 1", true),
            ("i < j; i >= 1", true),
            ("i < j; j >= 1", false),
            ("j == 1 mod 2; j >= 1", false),
            ("i < j; j < k; i < k", false),
            ("i = j+k; i = j+1", false),
            ("i = j; k == 1 mod 2; k <= 2", false),
        ] {
            let set = read_set(Fragment::new(&format!("a^i b^j c^k : {conditions}"))).unwrap();
            assert_eq!(is_irredundant(&set), expected, "{conditions}");
        }
    }
}
