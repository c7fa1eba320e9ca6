//! Sets whose conditions compare exponents, or counts of letters.

use super::{LETTERS, blocks, lower_bounds, powers, set, shuffled, term};
use crate::generate::Stream;

/// Draws conditions on some quantities, no two of them on the same pair.
pub(super) struct Conditions<'a> {
    pub stream: &'a mut Stream,
    pub names: Vec<String>,
    /// Whether a comparison may have a coefficient or a sum.
    is_rich: bool,
    pairs: Vec<(usize, usize)>,
}

impl<'a> Conditions<'a> {
    pub fn new(stream: &'a mut Stream, names: Vec<String>, is_rich: bool) -> Self {
        let all = 0..names.len();
        let mut pairs =
            Vec::from_iter(all.clone().flat_map(|x| (x + 1..all.end).map(move |y| (x, y))));
        stream.shuffle(&mut pairs);
        Self { stream, names, is_rich, pairs }
    }

    /// Two quantities, and a third if there is one.
    pub fn pair(&mut self) -> Option<(String, String, Option<String>)> {
        let (x, y) = self.pairs.pop()?;
        let third = shuffled(self.stream, self.names.len()).into_iter().find(|&z| z != x && z != y);
        Some((self.names[x].clone(), self.names[y].clone(), third.map(|z| self.names[z].clone())))
    }

    pub fn comparison(&mut self, signs: &[&str]) -> Option<String> {
        let ((x, y, third), sign) = (self.pair()?, self.stream.pick(signs));
        let more = self.stream.within(1..=2);
        let times = self.stream.weighted(&[(3, 2), (1, 3)]);
        Some(match (self.stream.below(10), third) {
            (0, _) if self.is_rich => format!("{times}{x} {sign} {y}"),
            (1 | 2, _) if self.is_rich => format!("{x} {sign} {times}{y}"),
            (3, Some(z)) if self.is_rich => format!("{x} {sign} {y}+{z}"),
            (4, _) => format!("{x} {sign} {y}+{more}"),
            (5, _) if *sign == "=" => format!("{y} = {x}+{more}"),
            _ => format!("{x} {sign} {y}"),
        })
    }

    /// A condition on two quantities that an automaton can check.
    fn regular_condition(&mut self) -> Option<String> {
        let (x, y, _) = self.pair()?;
        let modulus = *self.stream.weighted(&[(3, 2), (1, 3)]);
        let remainder = self.stream.below(modulus);
        Some(match self.stream.below(6) {
            0 | 1 => format!("{x} == {y} mod {modulus}"),
            2 => format!("{x}+{y} == {remainder} mod {modulus}"),
            3 => format!("{y} == {remainder} mod {modulus}"),
            4 => format!("{x}+{y} >= {}", self.stream.within(2..=3)),
            _ => format!("{x} == {y}+1 mod {modulus}"),
        })
    }

    /// A bound on one quantity, from above or from below.
    fn bound(&mut self) -> String {
        let name = self.stream.pick(&self.names).clone();
        format!("{name} {}", self.stream.pick(&["<= 2", "<= 2", "<= 3", "< 3", "> 1", ">= 3"]))
    }

    pub fn several(&mut self, level: usize) -> Option<Vec<String>> {
        const SIGNS: [&str; 7] = ["=", "=", "=", "<", "<=", ">", ">="];
        let mut all = Vec::new();
        for _ in 0..self.stream.within([1..=2, 2..=2, 2..=3][level].clone()) {
            all.push(if self.stream.chance(72) {
                self.comparison(&SIGNS)?
            } else {
                self.regular_condition()?
            });
        }
        all.extend(self.stream.chance(35).then(|| self.bound()));
        Some(all)
    }
}

/// The factors and the indices of aⁱ bʲ cᵏ.
pub(super) fn plain(letters: &[&str]) -> (Vec<String>, Vec<String>) {
    let names = ["i", "j", "k", "l", "m"].map(str::to_owned)[..letters.len()].to_vec();
    (powers(letters, &names), names)
}

/// { aⁱ bʲ | i < 2j }
pub fn unequal(stream: &mut Stream, letters: &[&str]) -> Option<String> {
    let (factors, names) = plain(letters);
    let signs = ["<", "<=", ">", ">="];
    Some(set(&factors, &[Conditions::new(stream, names, true).comparison(&signs)?]))
}

/// { aⁱ bʲ cᵏ | i < j; j = k }
pub fn compared(stream: &mut Stream, level: usize) -> Option<String> {
    let (factors, names) = plain(&LETTERS[..blocks(stream, level)]);
    let mut conditions = Conditions::new(stream, names, true).several(level)?;
    conditions.extend(stream.chance(30).then(|| lower_bounds(stream, &factors)).flatten());
    Some(set(&factors, &conditions))
}

/// { aⁱ bʲ cᵏ | i ≠ j or j < k }
pub fn either(stream: &mut Stream, level: usize) -> Option<String> {
    const SIGNS: [&str; 8] = ["=", "=", "!=", "!=", "<", "<=", ">", ">="];
    let (factors, names) = plain(&LETTERS[..blocks(stream, level).min(4)]);
    let mut draw = Conditions::new(stream, names, true);
    let clause = match draw.stream.below(8) {
        0 => draw.comparison(&["!="])?,
        1 => format!("{} or {}", draw.regular_condition()?, draw.regular_condition()?),
        2 => format!("{} or {}", draw.comparison(&SIGNS)?, draw.regular_condition()?),
        // Two comparisons of the same pair, which may or may not cover all its values.
        3..=5 => {
            let (x, y, _) = draw.pair()?;
            let [first, second] = [(); 2].map(|()| *draw.stream.pick(&["<", "<=", "<=", "!="]));
            let [of_y, of_x] = [&y, &x].map(|name| term(draw.stream, name));
            // With no coefficient or sum, only x < y or y < x takes any thought.
            let is_plain = (&of_x, &of_y) == (&x, &y) && [first, second] != ["<"; 2];
            (!is_plain).then(|| format!("{x} {first} {of_y} or {y} {second} {of_x}"))?
        }
        _ => format!("{} or {}", draw.comparison(&SIGNS)?, draw.comparison(&SIGNS)?),
    };
    let extra = draw.stream.chance([20, 50, 80][level]).then(|| draw.regular_condition()).flatten();
    Some(set(
        &factors,
        &Vec::from_iter(
            [Some(clause), extra, lower_bounds(stream, &factors)].into_iter().flatten(),
        ),
    ))
}
