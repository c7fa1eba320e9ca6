//! Marks, in hundredths so that they add up exactly.

use super::{Text, say};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(into = "f64", try_from = "f64")]
pub struct Points(usize);

const MOST: f64 = 1000.0;

impl Points {
    pub const fn whole(points: usize) -> Self {
        Self(points * 100)
    }

    pub fn saturating_sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }

    /// Shares in proportion to `weights` that add up to these points, in the largest round unit
    /// that leaves no share empty.
    pub fn split(self, weights: &[usize]) -> Vec<Self> {
        let total: usize = weights.iter().sum::<usize>().max(1);
        let in_units_of = |unit: usize| {
            let units = self.0 / unit;
            let mut shares: Vec<usize> = weights.iter().map(|w| units * w / total).collect();
            let mut order: Vec<usize> = (0..weights.len()).collect();
            order.sort_by_key(|&i| (shares[i] > 0, std::cmp::Reverse(units * weights[i] % total)));
            let left = units - shares.iter().sum::<usize>();
            order.into_iter().take(left).for_each(|index| shares[index] += 1);
            shares.into_iter().map(|share| Self(share * unit)).collect::<Vec<_>>()
        };
        let is_fine =
            |unit: &usize| self.0.is_multiple_of(*unit) && self.0 / unit >= 2 * weights.len();
        let mut splits = [50, 25, 10, 5].into_iter().filter(is_fine).map(in_units_of);
        splits.find(|shares| !shares.contains(&Self(0))).unwrap_or_else(|| in_units_of(1))
    }

    /// The number, with the language's decimal mark.
    pub fn number(self) -> Text {
        let fraction = format!("{:02}", self.0 % 100).trim_end_matches('0').to_owned();
        if fraction.is_empty() {
            return (self.0 / 100).into();
        }
        say!("common.decimal", whole = self.0 / 100, fraction = Text::plain(fraction))
    }

    /// "1 point", "2.5 points".
    pub fn text(self) -> Text {
        say!("page.points", n = self.number())
    }
}

impl std::iter::Sum for Points {
    fn sum<I: Iterator<Item = Self>>(points: I) -> Self {
        Self(points.map(|points| points.0).sum())
    }
}

impl From<Points> for f64 {
    fn from(points: Points) -> f64 {
        points.0 as f64 / 100.0
    }
}

impl TryFrom<f64> for Points {
    type Error = String;

    fn try_from(points: f64) -> Result<Self, String> {
        let hundredths = (points * 100.0).round();
        if (0.0..=MOST).contains(&points) && (points * 100.0 - hundredths).abs() < 1e-6 {
            Ok(Self(hundredths as usize))
        } else {
            Err(format!("points go from 0 to {MOST}, with at most two decimals"))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shares_are_round_and_in_proportion() {
        assert_eq!(Points::whole(3).split(&[1, 3, 2]), [50, 150, 100].map(Points));
        assert_eq!(Points::whole(2).split(&[1, 1, 2]), [50, 50, 100].map(Points));
        assert_eq!(Points::whole(2).split(&[1, 1, 6]), [25, 25, 150].map(Points));
    }

    #[test]
    fn shares_add_up() {
        fn property(points: u16, weights: Vec<u8>) -> bool {
            let weights: Vec<usize> =
                weights.iter().map(|&w| usize::from(w) + 1).chain([1]).collect();
            Points(points.into()).split(&weights).into_iter().sum::<Points>()
                == Points(points.into())
        }
        crate::testing::check(500, property as fn(u16, Vec<u8>) -> bool);
    }
}
