//! Step 4: an exponent for each placement of v and x.
//!
//! Take a law whose two sides are equal in the word. If v and x have letters that one side counts,
//! and none that the other counts, pumping changes the first side alone and breaks the law.

use super::Placement;
use crate::theory::languages::proof::Case;
use crate::theory::languages::{Condition, Constraint, Relation, Sum, Test};
use std::cmp::Reverse;

/// One way to break a law: with `exponent`, the side `moved` changes and the side `still` does not.
struct Violation {
    law: Condition,
    moved: Sum,
    still: Sum,
    exponent: usize,
}

impl Violation {
    /// The two ways to break a law: by its left side, and by its right side.
    fn both(law: &Constraint) -> [Self; 2] {
        let (left, right) = (law.sum.side(1), law.sum.side(-1));
        // left = right breaks if either side grows; left ≥ right if left shrinks or right grows.
        let (relation, exponent_for_left) =
            if law.test == Test::Zero { (Relation::Equal, 2) } else { (Relation::AtLeast, 0) };
        let violation = |moved: &Sum, still: &Sum, exponent| Self {
            law: Condition::new(left.clone(), relation, right.clone()),
            moved: moved.clone(),
            still: still.clone(),
            exponent,
        };
        [violation(&left, &right, exponent_for_left), violation(&right, &left, 2)]
    }

    fn applies_to(&self, placement: &Placement) -> bool {
        let changes = |side: &Sum| placement.iter().any(|&label| side.mentions(label));
        changes(&self.moved) && !changes(&self.still)
    }

    fn case_for(&self, placements: &[&Placement]) -> Case {
        Case::Count {
            touched: placements.iter().copied().cloned().collect(),
            exponent: self.exponent,
            law: self.law.clone(),
            moved: self.moved.clone(),
            still: self.still.clone(),
        }
    }
}

/// Cases that cover all the placements, in the order of their first placements. Returns None if
/// some placement breaks none of the `laws`, whose sides must be equal in the word.
pub(super) fn covering(
    placements: &[Placement],
    laws: &[&Constraint],
    repeats_a_letter: bool,
) -> Option<Vec<Case>> {
    let mut violations: Vec<Violation> = laws.iter().flat_map(|law| Violation::both(law)).collect();
    if repeats_a_letter {
        // The exponent 0 could empty a block.
        violations.retain(|violation| violation.exponent > 0);
    }

    // To keep the proof short, each case takes as many of the remaining placements as it can.
    let mut remaining: Vec<&Placement> = placements.iter().collect();
    let mut groups = Vec::new();
    while !remaining.is_empty() {
        let count = |v: &Violation| remaining.iter().filter(|p| v.applies_to(p)).count();
        let best = violations.iter().min_by_key(|violation| Reverse(count(violation)))?;
        let (covered, rest): (Vec<_>, Vec<_>) = remaining.iter().partition(|p| best.applies_to(p));
        if covered.is_empty() {
            return None;
        }
        groups.push((best, covered));
        remaining = rest;
    }
    groups.sort_by_key(|(_, covered)| placements.iter().position(|p| p == covered[0]));
    Some(groups.iter().map(|(violation, covered)| violation.case_for(covered)).collect())
}
