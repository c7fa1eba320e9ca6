//! Languages of brackets, and small programming languages.

use crate::generate::Stream;
use crate::theory::languages::brackets::{Brackets, Pair, Place};
use crate::theory::languages::program::{Feature, Program};

/// None if the rules are too few or too many for the level, or if one follows from the others.
pub fn brackets(stream: &mut Stream, level: usize) -> Option<Brackets> {
    let count = *stream.pick([&[1, 2, 2][..], &[2, 3, 3], &[3]][level]);
    let parity = |stream: &mut Stream, percent| stream.chance(percent).then(|| stream.below(2));
    // One pair may stand anywhere, so that the nesting has no bound.
    let (counted, free) = (stream.below(count), stream.below(count));
    let pair = |kind| {
        let is_counted = kind == counted || stream.chance(25);
        let place = (kind != free && stream.chance(40))
            .then(|| *stream.pick(&[Place::Empty, Place::Last, Place::Outermost]));
        let parity = parity(stream, if is_counted { 25 } else { 80 });
        Pair { kind, is_counted, parity: parity.filter(|_| place != Some(Place::Empty)), place }
    };
    let pairs = Vec::from_iter((0..count).map(pair));
    let whole = parity(stream, [70, 45, 45][level]);
    let parities = pairs.iter().filter_map(|pair| pair.parity).chain(whole).count();
    let empty = pairs.iter().filter(|pair| pair.place == Some(Place::Empty)).count();
    if parities < [1, 1, 2][level] || empty > 1 {
        return None;
    }
    let brackets = Brackets { pairs, whole, is_direct: stream.chance(35) };
    let relaxations = brackets.relaxations();
    let matters = |relaxed| (1..=3).any(|size| !brackets.breaches(relaxed, size).is_empty());
    ([1..=2, 2..=4, 3..=5][level].contains(&relaxations.len()) && relaxations.iter().all(matters))
        .then_some(brackets)
}

pub fn program(stream: &mut Stream, level: usize) -> Program {
    use Feature::*;
    let mut main = [Declarations, If, While, Repeat, Print, Pointers, Arrays, Calls];
    stream.shuffle(&mut main);
    let count = stream.within([1..=1, 2..=3, 4..=6][level].clone());
    let mut program =
        Program { features: main[..count].iter().copied().collect(), operators: vec![] };
    let details = [
        (Separators, 35),
        (Numbers, 50),
        (Parentheses, [40, 75, 90][level]),
        (Else, if program.has(If) { 70 } else { 0 }),
        (SimpleArguments, if program.has(Calls) { 35 } else { 0 }),
        (SomeArguments, if program.has(Calls) { 30 } else { 0 }),
    ];
    program.features.extend(details.into_iter().filter(|d| stream.chance(d.1)).map(|d| d.0));
    let choices: [&[&str]; 8] = [
        &["+"],
        &["+", "-"],
        &["+", "*"],
        &["+", "/"],
        &["-", "*"],
        &["-", "/"],
        &["+", "-", "*"],
        &["+", "-", "*", "/"],
    ];
    program.operators = choices[stream.within([0..=3, 2..=6, 2..=7][level].clone())].to_vec();
    program
}
