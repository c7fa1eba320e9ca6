//! A random instance of a family whose language is written as sets. Every edition draws them here.

use super::{Design, Family, Language};
use crate::exercise::grammars::sets::drafted;
use crate::generate::Stream;
use crate::generate::languages::sets;
use crate::theory::languages::Set;
use crate::theory::languages::model::{Model, Operation};
use crate::theory::languages::pieces::pieces;

/// `counting` builds the sets of the family of that name.
pub fn of_sets(
    stream: &mut Stream,
    family: Family,
    level: usize,
    counting: fn(&mut Stream, usize) -> Option<String>,
) -> Option<Design> {
    let is_reverse = family == Family::Reverse;
    let sources = [(3, Family::Counting), (1, Family::Inequalities), (2, Family::Mirror)];
    let own = if is_reverse { *stream.weighted(&sources) } else { family };
    let text = match own {
        Family::Union | Family::Concatenation => {
            let operation =
                if own == Family::Union { Operation::Union } else { Operation::Concatenation };
            let count = if level == 2 && stream.chance(40) { 3 } else { 2 };
            let small = |place: usize| {
                let first = stream.below(if own == Family::Union { 2 } else { 3 }) * place.min(1);
                drafted(sets::small(stream, level, first)).filter(|set| is_tidy(set, 2))
            };
            let all: Vec<Set> = (0..count).map(small).collect::<Option<_>>()?;
            let model =
                Model::joining(operation, &all).filter(|_| all.windows(2).all(|w| w[0] != w[1]))?;
            return Some(Design { language: Language::Joined(operation, all, model), is_reverse });
        }
        Family::Mirror => sets::mirrored(stream, level, false),
        Family::Inequalities if stream.chance(20) => sets::either(stream, level),
        Family::Inequalities => sets::compared(stream, level),
        _ => counting(stream, level),
    };
    // The language of a grammar is named as it is read off the rules, so it has one piece.
    let set =
        drafted(text).filter(|set| is_tidy(set, if is_reverse { 1 } else { 2 + level / 2 }))?;
    let model = Model::of(&set)?;
    Some(Design { language: Language::Set(set, model), is_reverse })
        .filter(|design| design.family() == family)
}

/// The set falls into at most `most` pieces, some variable is in two factors, and no condition
/// follows from the others.
fn is_tidy(set: &Set, most: usize) -> bool {
    let is_tied =
        |piece: &Set| piece.factors.iter().flat_map(|f| f.names()).any(|name| piece.uses(name) > 1);
    set.clone().merged() == *set
        && pieces(set).is_some_and(|all| all.len() <= most && all.iter().any(is_tied))
        && sets::is_irredundant(set)
}
