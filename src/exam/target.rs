//! The amount of work that a whole class gets in one exercise.
//!
//! It comes from a pilot sample that depends on the exercise alone, so it is the same for any seed
//! and any number of students.

use crate::diagnostic::{Diagnostic, Result};
use crate::exercise::Sampler;
use crate::generate::Stream;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

const PILOT: usize = 64;
/// A target suits a group if at least one in this many of its draws comes near it.
const RAREST: usize = 10;

/// How far `work` may lie from the target, in percent; none for any distance.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tolerance(pub Option<usize>);

impl Default for Tolerance {
    fn default() -> Self {
        Self(Some(10))
    }
}

impl Tolerance {
    /// Reads `10%`, `10`, `0.1` or `off`.
    pub fn read(text: &str) -> Result<Self> {
        if text == "none" || crate::notation::yes_or_no(text) == Some(false) {
            return Ok(Self(None));
        }
        let number =
            text.trim_end_matches(['%', ' ']).replace(',', ".").parse::<f64>().unwrap_or(-1.0);
        let percent = if number < 1.0 && !text.ends_with('%') { number * 100.0 } else { number };
        if !(0.0..=1000.0).contains(&percent) {
            return Err(Diagnostic::new(format!("`{text}` is not a tolerance"))
                .hint("write a percentage such as `15%`, or `off`"));
        }
        Ok(Self(Some((percent + 1e-9) as usize)))
    }

    /// The values of `work` that count as equal to `target`. Unless it is 0%, one unit always does.
    pub fn band(self, target: usize) -> std::ops::RangeInclusive<usize> {
        let Some(percent) = self.0 else { return 0..=usize::MAX };
        let slack = (target * percent / 100).max(percent.min(1));
        target.saturating_sub(slack)..=target + slack
    }
}

/// The `work` of a pilot's draws, grouped by their verdict.
pub fn pilot(sampler: &Sampler) -> Result<Vec<Vec<usize>>> {
    let name = sampler.name();
    let draw = |index: usize| {
        let chain = sampler.draw(&mut Stream::new(&["pilot", &name, &index.to_string()]))?;
        Ok((chain.verdict(), chain.work()))
    };
    // The first by itself, so that what cannot be drawn fails once and not many times.
    let first = draw(0)?;
    let rest: Vec<Result<_>> = (1..PILOT).into_par_iter().map(draw).collect();
    let draws: Vec<_> = rest.into_iter().flatten().chain([first]).collect();
    let group =
        |verdict| draws.iter().filter(|draw| draw.0 == verdict).map(|draw| draw.1).collect();
    Ok([None, Some(0), Some(1)]
        .map(group)
        .into_iter()
        .filter(|group: &Vec<_>| !group.is_empty())
        .collect())
}

/// The target that the worst served group comes near most often, and whether it suits every group.
pub fn choose(groups: &[Vec<usize>], tolerance: Tolerance) -> (usize, bool) {
    let mut all: Vec<usize> = groups.concat();
    all.sort_unstable();
    let median = all[all.len() / 2];
    let per_thousand = |group: &[usize], target: usize| {
        1000 * group.iter().filter(|work| tolerance.band(target).contains(work)).count()
            / group.len()
    };
    let worst =
        |target: usize| groups.iter().map(|group| per_thousand(group, target)).min().unwrap_or(0);
    let merit = |&target: &usize| {
        (worst(target), per_thousand(&all, target), std::cmp::Reverse(target.abs_diff(median)))
    };
    let target = (all[0]..=all[all.len() - 1]).max_by_key(merit).unwrap_or(median);
    (target, worst(target) * RAREST >= 1000)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_band_is_ten_percent_or_one_unit() {
        assert_eq!(Tolerance::default().band(39), 36..=42);
        assert_eq!(Tolerance::default().band(6), 5..=7);
        assert_eq!(Tolerance::read("0").unwrap().band(6), 6..=6);
        for text in ["29%", "29 %", "29", "0.29", "0,29"] {
            assert_eq!(Tolerance::read(text), Ok(Tolerance(Some(29))), "{text}");
        }
    }

    #[test]
    fn the_target_is_where_both_verdicts_can_fall() {
        let (yes, no) = (vec![10, 10, 10, 10, 20], vec![21, 40, 40]);
        let (target, suits_all) = choose(&[yes, no], Tolerance::default());
        assert!((20..=22).contains(&target) && suits_all, "{target}");
        assert!(!choose(&[vec![10], vec![40]], Tolerance::default()).1);
    }
}
