//! Cutting the factors of a set into *strands*: factors with at most one variable each.
//!
//! Two strands with the same variable are a *pair*, which the first opens and the second closes. In
//! aⁿ⁺ᵐ bᵐ cⁿ, the strands aⁿ aᵐ bᵐ cⁿ make the pairs nest like brackets, so a grammar can count
//! them.

use crate::theory::languages::{Factor, Set, Sum};
use std::cmp::Reverse;

/// A variable of a factor, or its constant part.
#[derive(Clone, Copy)]
enum Part {
    /// The constant part, or a variable that no other factor has.
    Unpaired(Option<char>),
    /// A variable that the earlier factor at `partner` has too.
    Closing { variable: char, partner: usize },
    /// A variable that a later factor has too.
    Opening { variable: char },
}

/// A pair that has been opened and not yet closed: its variable, and the factor that opened it.
type OpenPair = (char, usize);

/// The strands of a set with no conditions, in an order in which their pairs nest. Returns None if
/// there is no such order.
pub(super) fn strands(piece: &Set) -> Option<Vec<Factor>> {
    let (mut strands, mut open) = (Vec::new(), Vec::<OpenPair>::new());
    for (place, factor) in piece.factors.iter().enumerate() {
        for part in parts_in_order(piece, place, &open) {
            match part {
                Part::Unpaired(_) => {}
                Part::Opening { variable } => open.push((variable, place)),
                Part::Closing { variable, partner } => {
                    // A grammar can match s with sᴿ, but not with s.
                    let is_same_string =
                        matches!(factor, Factor::Copy { .. }) && piece.factors[partner] == *factor;
                    let is_innermost = open.pop() == Some((variable, partner));
                    if piece.uses(variable) > 2 || is_same_string || !is_innermost {
                        return None;
                    }
                }
            }
            strands.extend(strand(factor, part.variable()));
        }
    }
    Some(strands)
}

impl Part {
    fn variable(self) -> Option<char> {
        match self {
            Self::Unpaired(variable) => variable,
            Self::Closing { variable, .. } | Self::Opening { variable } => Some(variable),
        }
    }
}

/// The parts of the factor at `place`: first those that close pairs, the innermost first, and then
/// those that open pairs, the outermost first.
fn parts_in_order(piece: &Set, place: usize, open: &[OpenPair]) -> Vec<Part> {
    let mut unpaired = vec![Part::Unpaired(None)];
    let (mut closing, mut opening) = (Vec::new(), Vec::new());
    for variable in piece.factors[place].names() {
        let has_variable =
            |&other: &usize| other != place && piece.factors[other].mentions(variable);
        match (0..piece.factors.len()).find(has_variable) {
            None => unpaired.push(Part::Unpaired(Some(variable))),
            Some(partner) if partner < place => closing.push((variable, partner)),
            Some(partner) => opening.push((variable, partner)),
        }
    }
    closing.sort_by_key(|pair| Reverse(open.iter().position(|other| other == pair)));
    opening.sort_by_key(|&(_, partner)| Reverse(partner));

    // Unpaired parts go inside the pairs where they can, which saves a rule.
    let place_of_unpaired = match (closing.len(), opening.len()) {
        (_, 0) => 0,
        (0, openings) => openings,
        (closings, _) => closings,
    };
    let closing =
        closing.into_iter().map(|(variable, partner)| Part::Closing { variable, partner });
    let opening = opening.into_iter().map(|(variable, _)| Part::Opening { variable });
    let mut parts: Vec<Part> = closing.chain(opening).collect();
    parts.splice(place_of_unpaired..place_of_unpaired, unpaired);
    parts
}

/// The part of a factor that is due to `variable` or, with no variable, its constant part. Returns
/// None if that part is empty.
fn strand(factor: &Factor, variable: Option<char>) -> Option<Factor> {
    let Factor::Power(base, exponent) = factor else { return variable.map(|_| factor.clone()) };
    let mut part = exponent.clone();
    part.terms.retain(|quantity, _| Some(quantity.name()) == variable);
    if variable.is_some() {
        part.constant = 0;
    }
    (part != Sum::default()).then(|| Factor::Power(base.clone(), part))
}
