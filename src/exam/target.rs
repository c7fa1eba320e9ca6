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
const LEAST_PER_CASE: usize = 16;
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

/// The `work` of a pilot's draws, in the groups that a target should all suit: the generator's
/// cases if it has any, and otherwise the verdicts.
pub fn pilot(sampler: &Sampler) -> Result<Vec<Vec<usize>>> {
    let by_case = pilot_by_case(sampler);
    if by_case.is_empty() { pilot_by_verdict(sampler) } else { Ok(by_case) }
}

/// A case stops at its first failed draw, and is left out if it has none.
fn pilot_by_case(sampler: &Sampler) -> Vec<Vec<usize>> {
    let (name, cases) = (sampler.name(), sampler.cases());
    let count = (PILOT / cases.len().max(1)).max(LEAST_PER_CASE);
    let group = |(place, (_, case)): (usize, &(usize, Sampler))| {
        let stream = &mut Stream::new(&["pilot", &name, "case", &place.to_string()]);
        let draws = (0..count).map_while(|_| case.draw_case(stream, &mut |_| true));
        Vec::from_iter(draws.map(|chain| chain.work()))
    };
    cases.par_iter().enumerate().map(group).filter(|group| !group.is_empty()).collect()
}

fn pilot_by_verdict(sampler: &Sampler) -> Result<Vec<Vec<usize>>> {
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
    let served = |target| groups.iter().filter(|group| per_thousand(group, target) > 0).count();
    let merit = |&target: &usize| {
        (
            served(target),
            worst(target),
            per_thousand(&all, target),
            std::cmp::Reverse(target.abs_diff(median)),
        )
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
