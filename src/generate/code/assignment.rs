//! An assignment with array references, as a programmer might write it.

use super::operator;
use crate::generate::Stream;
use crate::theory::code::Operator::{self, Add, Divide, Multiply, Subtract};
use crate::theory::code::assignment::{Array, Syntax};

const SCALARS: [&str; 10] = ["x", "y", "z", "w", "u", "v", "p", "q", "r", "s"];

#[derive(Debug, Clone, Copy)]
pub struct AssignmentPlan {
    /// The arithmetic operations, those in indices included.
    pub operations: usize,
    /// Whether an element is assigned to.
    pub stores: bool,
    /// Whether an element is the index of another.
    pub nests: bool,
}

/// The array of each of `count` references. The first has `dimensions`, and no other has more.
pub fn arrays(stream: &mut Stream, count: usize, dimensions: usize) -> Vec<Array> {
    let mut names = ["a", "b", "c", "d", "e", "f", "g", "h"][..count.min(8)].to_vec();
    let mut arrays: Vec<Array> = Vec::new();
    for place in 0..names.len() {
        if place > 0 && stream.chance(20) {
            arrays.push(stream.pick(&arrays).clone());
            continue;
        }
        let rank = if place == 0 { dimensions } else { stream.within(1..=dimensions.min(2)) };
        // Sizes that differ from each other and from the width tell a wrong stride from the right one.
        let mut sizes = [3, 5, 6, 7, 9, 10, 12, 15, 20, 25, 30];
        let sizes = &mut sizes[..if rank > 2 { 6 } else { 11 }];
        stream.shuffle(sizes);
        let dimensions = sizes.iter().take(rank.max(1)).copied().collect();
        let width = *stream.weighted(&[(1, 2), (4, 4), (3, 8)]);
        arrays.push(Array { name: names.remove(0).to_owned(), dimensions, width });
    }
    arrays
}

/// An assignment with one reference to each entry of `arrays`, no two of them alike.
pub fn assignment(stream: &mut Stream, arrays: &[Array], plan: AssignmentPlan) -> Option<Syntax> {
    let is_free = |scalar: &&str| arrays.iter().all(|array| array.name != *scalar);
    let mut scalars = SCALARS.into_iter().filter(is_free).map(name);
    let variable = scalars.next()?;
    let mut arrays: Vec<&Array> = arrays.iter().collect();
    stream.shuffle(&mut arrays);
    arrays[..].sort_by_key(|array| plan.nests && array.dimensions.len() > 1);
    let operands = arrays.len().checked_sub(usize::from(plan.stores) + usize::from(plan.nests))?;
    let mut spare = plan.operations.checked_sub(operands.max(2) - 1)?;

    let mut leaves: Vec<Syntax> = Vec::new();
    for (place, array) in arrays.into_iter().enumerate() {
        let mut indices = indices(stream, array, &mut spare);
        if plan.nests && place == 1 {
            let at = stream.below(indices.len());
            spare += indices[at].children().len() / 2;
            indices[at] = leaves.pop()?;
        }
        let index = |row, index| Syntax::Index(Box::new([row, index]));
        let element = indices.into_iter().fold(Syntax::Array(array.clone()), index);
        if leaves.contains(&element) {
            return None;
        }
        leaves.push(element);
    }
    stream.shuffle(&mut leaves);
    let target = if plan.stores { leaves.pop()? } else { variable };

    let negates = spare > 0 && stream.chance(25);
    let count = operands.max(2) + spare - usize::from(negates);
    // There is at most one constant, so that no operation is on two constants.
    if leaves.len() < count && stream.chance(45) {
        leaves.push(number(stream.within(2..=9)));
    }
    // The places that are left go to scalars, in the order of their names.
    let mut places = Vec::from_iter(leaves.into_iter().map(Some));
    places.resize(count.max(places.len()), None);
    stream.shuffle(&mut places);
    let leaves = places.into_iter().filter_map(|leaf| leaf.or_else(|| scalars.next())).collect();
    Some(Syntax::Assign(Box::new([target, combine(stream, leaves, negates)?])))
}

/// Some of the indices get an operation. `spare` counts the operations that are left.
fn indices(stream: &mut Stream, array: &Array, spare: &mut usize) -> Vec<Syntax> {
    let mut letters = ["i", "j", "k", "l"];
    if stream.chance(50) {
        stream.shuffle(&mut letters[..array.dimensions.len().clamp(2, 3)]);
    }
    let index = |place: usize| {
        let (own, other) = (name(letters[place % 4]), name(letters[usize::from(place == 0)]));
        if *spare == 0 || !stream.chance(30) {
            return own;
        }
        *spare -= 1;
        let (sign, both) = match stream.below(6) {
            0 => (Multiply, [number(2), own]),
            1 => (Add, [own, other]),
            2 => (Subtract, [name("n"), own]),
            _ => (*stream.pick(&[Add, Subtract]), [own, number(stream.within(1..=2))]),
        };
        Syntax::Binary(sign, Box::new(both))
    };
    (0..array.dimensions.len()).map(index).collect()
}

/// A tree over `leaves`, with parentheses only where they change the value.
fn combine(stream: &mut Stream, mut leaves: Vec<Syntax>, negates: bool) -> Option<Syntax> {
    if leaves.len() < 2 {
        let leaf = leaves.pop().filter(|leaf| !negates || !matches!(leaf, Syntax::Number(_)))?;
        return Some(if negates { Syntax::Negation(Box::new(leaf)) } else { leaf });
    }
    if negates && stream.chance(30) {
        let group = Syntax::Group(Box::new(combine(stream, leaves, false)?));
        return Some(Syntax::Negation(Box::new(group)));
    }
    let rest = leaves.split_off(stream.within(1..=leaves.len() - 1));
    let [mut left, mut right] = [combine(stream, leaves, negates)?, combine(stream, rest, false)?];
    let (first, second) = (top(&left), top(&right));
    let is_tidy = |&sign: &Operator| {
        let is_pointless = matches!(sign, Add | Multiply) && second.map(binds) == Some(binds(sign));
        !is_pointless && (sign != Divide || ![first, second].contains(&Some(Divide)))
    };
    let sign = (0..8).map(|_| operator(stream)).find(is_tidy)?;
    if first.is_some_and(|first| binds(first) < binds(sign)) {
        left = Syntax::Group(Box::new(left));
    }
    if second.is_some_and(|second| binds(second) <= binds(sign)) {
        right = Syntax::Group(Box::new(right));
    }
    Some(Syntax::Binary(sign, Box::new([left, right])))
}

fn top(tree: &Syntax) -> Option<Operator> {
    if let Syntax::Binary(sign, _) = tree { Some(*sign) } else { None }
}

fn binds(sign: Operator) -> usize {
    usize::from(!matches!(sign, Add | Subtract))
}

fn name(name: &str) -> Syntax {
    Syntax::Name(name.to_owned())
}

fn number(value: usize) -> Syntax {
    Syntax::Number(value.to_string())
}
