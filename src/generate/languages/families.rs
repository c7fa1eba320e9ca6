//! Brackets, operators and programming languages.

use crate::generate::Stream;
use crate::theory::languages::brackets::{Brackets, Pair, Place};
use crate::theory::languages::operators::{Fixity, Operators};
use crate::theory::languages::program::{Feature, Program};

/// None if the limits are too slight or too many for the level, or if one follows from the others.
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

/// The signs are familiar, and their precedence and associativity often are not.
pub fn operators(stream: &mut Stream, level: usize) -> Operators {
    type Signs = [&'static str; 2];
    let themes: [(&[Signs], Signs, Signs); 2] = [
        (&[["<", "="], ["+", "-"], ["*", "/"], ["^", "%"], ["&", "@"]], ["-", "~"], ["id", "num"]),
        (
            &[["=>", "<=>"], ["or", "xor"], ["and", "nand"], ["=", "<"]],
            ["not", "~"],
            ["id", "true"],
        ),
    ];
    let (groups, prefixes, operands) = themes[usize::from(stream.chance(30))];
    let (mut groups, count) =
        (groups.to_vec(), stream.within([1..=2, 2..=3, 3..=4][level].clone()));
    while groups.len() > count {
        groups.remove(stream.below(groups.len()));
    }
    if stream.chance(50) {
        stream.shuffle(&mut groups);
    }
    let some = |stream: &mut Stream, signs: [&str; 2], percent| {
        Vec::from_iter(
            signs.map(str::to_owned).into_iter().take(1 + usize::from(stream.chance(percent))),
        )
    };
    let mut levels = Vec::new();
    for group in groups {
        let fixity = *stream.weighted(&[(4, Fixity::Left), (3, Fixity::Right), (1, Fixity::Alone)]);
        levels.push((fixity, some(stream, group, 35)));
    }
    let mut unary = [(Fixity::Prefix, prefixes), (Fixity::Postfix, ["!", "?"])];
    stream.shuffle(&mut unary);
    for (fixity, signs) in unary {
        levels
            .extend(stream.chance([35, 40, 70][level]).then(|| (fixity, some(stream, signs, 10))));
    }
    // An operator that does not associate is described by where it needs parentheses.
    let has_parentheses = levels.iter().any(|level| level.0 == Fixity::Alone) || stream.chance(90);
    Operators { levels, operands: some(stream, operands, 35), has_parentheses }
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
