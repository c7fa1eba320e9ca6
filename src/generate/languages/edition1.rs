//! The expressions that edition 1 of `grammar-design` draws.

use crate::generate::Stream;
use crate::theory::languages::operators::{Fixity, Operators};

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
