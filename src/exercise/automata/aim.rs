//! Choosing what a draft is made of, within what its brief allows.

use crate::exercise::Brief;
use crate::generate::Stream;
use crate::generate::regular::Naming;
use crate::notation::Fragment;
use crate::notation::regular::regex::Syntax;
use std::ops::RangeInclusive;

/// The value of `metric` that the brief allows and that is nearest to `wish`.
pub fn near(brief: &Brief, metric: &str, wish: usize) -> usize {
    let (least, most) = brief.range(metric).into_inner();
    // Beyond this a requirement is wild, and should fail quickly.
    wish.max(least).min(most).min(wish + 8)
}

/// The same, for a wish from the range that is usual at the brief's difficulty.
pub fn usual(
    brief: &Brief,
    metric: &str,
    ranges: [RangeInclusive<usize>; 3],
    stream: &mut Stream,
) -> usize {
    near(brief, metric, stream.within(by_level(brief, ranges)))
}

/// A yes-or-no metric: as required, or else yes so many times in a hundred at each difficulty.
pub fn toss(brief: &Brief, metric: &str, percents: [usize; 3], stream: &mut Stream) -> bool {
    near(brief, metric, stream.chance(by_level(brief, percents)).into()) > 0
}

/// Two letters, or three so many times in a hundred at each difficulty.
pub fn alphabet(brief: &Brief, percents: [usize; 3], stream: &mut Stream) -> usize {
    near(brief, "alphabet", 2 + usize::from(stream.chance(by_level(brief, percents))))
}

pub fn by_level<T: Clone>(brief: &Brief, values: [T; 3]) -> T {
    values[brief.difficulty as usize].clone()
}

pub fn naming(stream: &mut Stream) -> Naming {
    *stream.weighted(&[(3, Naming::Numbers), (2, Naming::Indexed)])
}

/// `wish`, but for what `set:` fixes. A faulty setting is left for the reader to report.
pub fn syntax(brief: &Brief, wish: Syntax) -> Syntax {
    let [precedence, sides] =
        ["precedence", "associativity"].map(|key| brief.setting(key).map(Fragment::new));
    let set = Syntax::read(precedence, sides).unwrap_or_default();
    let precedence = if precedence.is_some() { set } else { wish }.precedence;
    Syntax { precedence, ..if sides.is_some() { set } else { wish } }
}
