//! Whether a set says nothing in vain, as far as small values of its variables tell.

use crate::theory::languages::{Condition, Factor, Quantity, Set};
use std::collections::BTreeSet;

/// How many values are tried for each quantity, from its least.
const VALUES: usize = 6;

/// The small values of the quantities that a set's conditions mention. A point is a number with one
/// digit for each quantity, which says how far that quantity is above its least value.
#[derive(Clone)]
struct Grid<'a> {
    clauses: Vec<&'a Vec<Condition>>,
    quantities: Vec<Quantity>,
    least: Vec<i64>,
}

fn digit(point: usize, place: usize) -> i64 {
    (point / VALUES.pow(place as u32) % VALUES) as i64
}

impl<'a> Grid<'a> {
    fn new(set: &'a Set) -> Self {
        let clauses = Vec::from_iter(set.restrictions());
        let sides = clauses.iter().copied().flatten().flat_map(|one| [&one.left, &one.right]);
        let quantities =
            Vec::from_iter(BTreeSet::from_iter(sides.flat_map(|side| side.quantities())));
        let least = quantities.iter().map(|quantity| set.least(quantity.name())).collect();
        Self { clauses, quantities, least }
    }

    fn holds(&self, condition: &Condition, point: usize) -> bool {
        condition.holds(|quantity| {
            let place = self.quantities.iter().take_while(|&&own| own != quantity).count();
            self.least[place] + digit(point, place)
        })
    }

    /// The points at which the clause `failing` fails, if one is named, and all the others hold.
    fn points(&self, failing: Option<usize>) -> impl Iterator<Item = usize> {
        (0..VALUES.pow(self.quantities.len() as u32)).filter(move |&point| {
            self.clauses.iter().enumerate().all(|(at, clause)| {
                clause.iter().any(|one| self.holds(one, point)) != (Some(at) == failing)
            })
        })
    }

    /// Whether a clause rules out some values that the others allow.
    fn can_fail(&self, clause: usize) -> bool {
        self.points(Some(clause)).next().is_some()
    }
}

/// Whether each condition rules out some values that the others allow, and together they leave each
/// quantity at least two values. A clause with `or` is not examined.
pub fn is_irredundant(set: &Set) -> bool {
    let grid = Grid::new(set);
    // A lower bound on all the indices reads well even if some of them do not need it.
    let are_all_bound = set.indices().into_iter().all(|index| set.least(index) > 0);
    let needs_bound = |place: usize| {
        grid.least[place] == 0 || are_all_bound || {
            let mut lowered = grid.clone();
            lowered.least[place] -= 1;
            lowered.points(None).any(|point| digit(point, place) == 0)
        }
    };
    // The length of a copied string may be fixed on purpose.
    let varies = |place: usize| {
        let mut values = grid.points(None).map(|point| digit(point, place));
        grid.quantities[place].is_of_string() && set.counted().is_none()
            || values.next().is_none_or(|first| values.any(|other| other != first))
    };
    (0..grid.clauses.len()).all(|at| grid.clauses[at].len() > 1 || grid.can_fail(at))
        && (0..grid.quantities.len()).all(|place| needs_bound(place) && varies(place))
}

/// Whether the set has no dummy variable and no tautology: the language would change if any variable
/// were fixed, or any condition or alternative dropped. Unlike [`is_irredundant`] it examines `or`.
pub fn every_part_matters(set: &Set) -> bool {
    let grid = Grid::new(set);
    let is_needed = |clause: &[Condition], needed: &Condition| {
        grid.points(None).any(|point| {
            clause.iter().filter(|one| grid.holds(one, point)).eq(std::iter::once(needed))
        })
    };
    let clause_matters = |(at, clause): (usize, &&Vec<Condition>)| {
        grid.can_fail(at) && clause.iter().all(|one| is_needed(clause, one))
    };
    word_fixes_variables(set)
        && grid.clauses.iter().enumerate().all(clause_matters)
        && is_irredundant(set)
}

/// Whether the variables can be read off a word one after the other, each from a factor in which it
/// is the last unknown. Different values then give different words. In aⁿ⁺ᵐ bⁿ⁺ᵏ none can be read.
fn word_fixes_variables(set: &Set) -> bool {
    let mut unknown = Vec::from_iter(set.factors.iter().map(Factor::names));
    while let Some(read) = unknown.iter().find(|names| names.len() == 1).cloned() {
        unknown.iter_mut().for_each(|names| names.retain(|name| !read.contains(name)));
    }
    unknown.iter().all(BTreeSet::is_empty)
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

    #[test]
    fn dummy_variables_and_tautologies_are_found() {
        for (text, expected) in [
            ("a^(n+m) b^n c^(m+k)", true),
            ("a^(n+m) b^(n+k)", false),
            ("a^(n^2+i) b^m", false),
            ("a^i b^j : i < j or i > 2j", true),
            ("a^i b^j : i <= j or j <= 2i", false),
            ("a^i b^j : i < j or i < 2j", false),
            ("a^i b^j c^k : i = j or j = k; i < j", false),
        ] {
            let set = read_set(Fragment::new(text)).unwrap();
            assert_eq!(every_part_matters(&set), expected, "{text}");
        }
    }
}
