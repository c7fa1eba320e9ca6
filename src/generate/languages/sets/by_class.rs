//! Sets for `pumping`, each likely to be of a given class.
//!
//! A regular set compares two quantities as the others do, and is regular only because a bound
//! leaves them few values or because the comparison is modulo some number. The other classes get
//! bounds and moduli too, where they do not help, so that no class is told by its look.

use super::comparisons::{Conditions, plain};
use super::exponents::{bases, many_indices, recurring};
use super::{LETTERS, blocks, lower_bounds, powers, set, shuffled};
use crate::generate::Stream;
use crate::theory::languages::classify::Class;

const SIGNS: [&str; 7] = ["=", "=", "=", "<", "<=", ">", ">="];

impl Conditions<'_> {
    fn comparisons(&mut self, count: usize) -> Option<Vec<String>> {
        (0..count).map(|_| self.comparison(&SIGNS)).collect()
    }

    /// `i == 2j mod 3`
    fn congruence(&mut self) -> Option<String> {
        let (x, y, third) = self.pair()?;
        let modulus = *self.stream.weighted(&[(3, 2), (2, 3), (2, 4)]);
        let more = match self.stream.chance(40) {
            true => format!("+{}", self.stream.within(1..=modulus - 1)),
            false => String::new(),
        };
        Some(match (self.stream.below(8), third) {
            (0, _) if modulus > 2 => format!("{x} == 2{y}{more} mod {modulus}"),
            (1, Some(z)) => format!("{x} == {y}+{z}{more} mod {modulus}"),
            (2, Some(z)) if modulus > 2 => format!("{x}+2{y} == {z}{more} mod {modulus}"),
            (3, Some(z)) if modulus > 2 => format!("{x}+{y} == 2{z}{more} mod {modulus}"),
            (4, _) if modulus > 3 => format!("{x} == 3{y}{more} mod {modulus}"),
            _ => format!("{x} == {y}{more} mod {modulus}"),
        })
    }

    /// `i == 1 mod 2`
    fn parity(&mut self) -> String {
        format!("{} == {} mod 2", self.stream.pick(&self.names), self.stream.below(2))
    }

    /// `i <= 2` or `i+j <= 3`, where the bound is at least `least`. If there are `compared` texts, it
    /// bounds the quantity that they mention most.
    fn upper_bound(&mut self, least: usize, compared: &[String]) -> String {
        let mut order = shuffled(self.stream, self.names.len());
        let compared = compared.join(" ");
        order.sort_by_key(|&at| std::cmp::Reverse(compared.matches(&self.names[at]).count()));
        let bound = *self.stream.weighted(&[(4, least), (3, 2), (2, 3)]);
        let name = &self.names[order[0]];
        match (self.stream.below(8), order.get(1)) {
            (0 | 1, Some(&other)) => format!("{name}+{} <= {}", self.names[other], bound + 1),
            (2, _) => format!("{name} < {}", bound + 1),
            _ => format!("{name} <= {bound}"),
        }
    }

    /// The conditions, and a bound on a quantity that they compare.
    fn bounded(&mut self, least: usize, mut conditions: Vec<String>) -> Vec<String> {
        conditions.push(self.upper_bound(least, &conditions));
        conditions
    }

    /// Two comparisons of one pair. `j >= 2i; j <= i+2` `is_finite`, and `j >= i; j <= 2i+2` is not.
    fn between(&mut self, is_finite: bool) -> Option<Vec<String>> {
        let (mut x, mut y, _) = self.pair()?;
        if self.stream.chance(40) {
            std::mem::swap(&mut x, &mut y);
        }
        let (gentle, steep) = *self.stream.weighted(&[(4, (1, 2)), (1, (1, 3)), (1, (2, 3))]);
        let (low, high) = if is_finite { (steep, gentle) } else { (gentle, steep) };
        let above =
            self.stream.pick(if is_finite { &["=", "=", ">=", ">"][..] } else { &[">=", ">"] });
        let below = self.stream.pick(&["<=", "<"]);
        let more = self.stream.within(if is_finite { 1..=4 } else { 0..=2 });
        Some(vec![format!("{y} {above} {low}{x}"), format!("{y} {below} {high}{x}+{more}")])
    }

    /// At times a bound or a condition modulo some number, for a set that is not to be regular.
    fn decoy(&mut self) -> Option<String> {
        match self.stream.below(10) {
            0..=2 => Some(self.upper_bound(2, &[])),
            3 | 4 => self.congruence(),
            5 => Some(self.parity()),
            _ => None,
        }
    }

    /// Comparisons for a set that is not regular: one that is not context-free needs two.
    fn irregular(&mut self, class: Class) -> Option<Vec<String>> {
        let least = if class == Class::Neither { 2 } else { 1 };
        let count = (least + usize::from(self.stream.chance(40))).min(self.names.len() - 1);
        let mut all = self.comparisons(count)?;
        if count < 3 {
            all.extend(self.decoy());
        }
        Some(all)
    }
}

/// The set, at times with lower bounds of 1 on its indices.
fn finish(stream: &mut Stream, factors: &[String], mut conditions: Vec<String>) -> String {
    conditions.extend(lower_bounds(stream, factors));
    set(factors, &conditions)
}

/// { aⁱ bʲ cᵏ | i < j; j = k; k ≤ 2 }
pub fn compared(stream: &mut Stream, level: usize, class: Class) -> Option<String> {
    let (factors, names) = plain(&LETTERS[..blocks(stream, level)]);
    let (is_regular, mut draw) = (class == Class::Regular, Conditions::new(stream, names, true));
    let count = draw.stream.within(1..=2);
    let conditions = match draw.stream.below(10) {
        0..=2 => [draw.between(is_regular)?, draw.comparisons(count - 1)?].concat(),
        _ if !is_regular => draw.irregular(class)?,
        3 => vec![draw.congruence()?],
        form => {
            let mut compared = draw.comparisons(if form == 4 { 1 } else { count })?;
            if form == 4 {
                compared.push(draw.congruence()?);
            }
            draw.bounded(2, compared)
        }
    };
    Some(finish(stream, &factors, conditions))
}

/// { aⁱ bʲ cᵏ | i = j or j < k; j ≤ 2 }, or a set with ≠.
pub fn either(stream: &mut Stream, level: usize, class: Class) -> Option<String> {
    const SIGNS: [&str; 8] = ["=", "=", "=", "!=", "<", "<=", ">", ">="];
    // Each alternative has rules of its own for every block, so blocks and further conditions are few.
    let more = [0, 20, 50][level];
    let count =
        if level == 0 { blocks(stream, level) } else { 3 + usize::from(stream.chance(more)) };
    let (factors, names) = plain(&LETTERS[..count]);
    let mut draw = Conditions::new(stream, names, true);
    let mut conditions = vec![match draw.stream.below(8) {
        0 | 1 => draw.comparison(&["!="])?,
        2 if level == 2 => format!("{} or {}", draw.comparison(&SIGNS)?, draw.congruence()?),
        3 | 4 => {
            let (x, y, _) = draw.pair()?;
            let (first, second) =
                *draw.stream.pick(&[("=", "="), ("<", ">"), ("<", "="), ("=", ">")]);
            let other =
                draw.stream.pick(&[format!("2{y}"), format!("3{y}"), format!("{y}+2")]).clone();
            format!("{x} {first} {y} or {x} {second} {other}")
        }
        _ => format!("{} or {}", draw.comparison(&SIGNS)?, draw.comparison(&SIGNS)?),
    }];
    if draw.stream.chance(more / 2) {
        conditions.extend(draw.comparisons(1)?);
    }
    if class == Class::Regular {
        conditions = draw.bounded(1, conditions);
    } else if draw.stream.chance(2 * more) {
        conditions.extend(draw.decoy());
    }
    Some(finish(stream, &factors, conditions))
}

/// { aⁿ b²ᵐ cⁿ⁺ᵐ | n ≤ 2 }
pub fn shared_indices(stream: &mut Stream, level: usize, class: Class) -> Option<String> {
    // The grammar for two indices is often too small for the usual work.
    if class == Class::ContextFree && level > 0 && stream.chance(40) {
        return many_indices(stream, level);
    }
    let count = blocks(stream, level);
    let factors = powers(&bases(stream, count), &recurring(stream, count)?);
    let mut names = Vec::from(["n", "m", "k"].map(str::to_owned));
    names.retain(|name| factors.iter().any(|factor| factor.contains(name)));
    let is_regular = class == Class::Regular;
    let (mut draw, mut conditions) = (Conditions::new(stream, names, false), Vec::new());
    if draw.stream.chance(if is_regular { 45 } else { 20 }) {
        conditions.extend(draw.comparison(&["<", "<=", ">", ">="]));
    }
    if is_regular || draw.stream.chance(35) {
        conditions.push(draw.upper_bound(2, if is_regular { &factors } else { &[] }));
    }
    Some(finish(stream, &factors, conditions))
}

/// { s ∈ {a, b, c}* | |s|_a = |s|_b; |s|_b ≤ 2 }
pub fn counted(stream: &mut Stream, level: usize, class: Class) -> Option<String> {
    let letters = &LETTERS[..blocks(stream, level).min(4)];
    let names = letters.iter().map(|letter| format!("|s|_{letter}")).collect();
    // compito has a grammar only for one comparison of two counts, with no coefficient.
    let mut draw = Conditions::new(stream, names, class != Class::ContextFree);
    let conditions = match draw.stream.below(8) {
        _ if class == Class::Neither => draw.irregular(class)?,
        form if class == Class::ContextFree => {
            let mut all = draw.comparisons(1)?;
            all.extend(if form < 4 { draw.congruence() } else { draw.decoy() });
            all
        }
        0 | 3 => vec![draw.congruence()?],
        1 => vec![draw.congruence()?, draw.congruence()?],
        2 => vec![draw.congruence()?, draw.parity()],
        _ => {
            let compared = draw.comparisons(1)?;
            draw.bounded(1, compared)
        }
    };
    Some(set(&[format!("s in {{{}}}*", letters.join(","))], &conditions))
}
