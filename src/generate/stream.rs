//! Random numbers that are the same on every platform and in every release.
//!
//! rand's ranges and shuffles have changed between versions and raw ChaCha words have not, so
//! everything here is built from raw words, in integers.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use sha2::{Digest, Sha256};
use std::ops::RangeInclusive;

/// A stream of random choices, fixed by its name.
#[derive(Debug, Clone)]
pub struct Stream(ChaCha8Rng);

/// SHA-256 of the parts, each behind its length so that no two lists run together.
fn hash(parts: &[&str]) -> [u8; 32] {
    let mut hasher = Sha256::new();
    for part in parts {
        hasher.update((part.len() as u64).to_le_bytes());
        hasher.update(part.as_bytes());
    }
    hasher.finalize().into()
}

/// Sixteen hex digits that stand for some texts.
pub fn fingerprint(parts: &[&str]) -> String {
    hash(parts)[..8].iter().map(|byte| format!("{byte:02x}")).collect()
}

impl Stream {
    /// The stream called `name`, such as `["exam", seed, paper, exercise]`.
    pub fn new(name: &[&str]) -> Self {
        Self(ChaCha8Rng::from_seed(hash(name)))
    }

    /// A number from 0 up to but without `bound`; 0 if `bound` is 0. The bias is `bound` / 2³².
    pub fn below(&mut self, bound: usize) -> usize {
        ((u64::from(self.0.next_u32()) * bound as u64) >> 32) as usize
    }

    /// A number in `range`; its start if it is empty.
    pub fn within(&mut self, range: RangeInclusive<usize>) -> usize {
        range.start() + self.below((range.end() + 1).saturating_sub(*range.start()))
    }

    /// True `percent` times in a hundred.
    pub fn chance(&mut self, percent: usize) -> bool {
        self.below(100) < percent
    }

    /// One of `items`, which must not be empty.
    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }

    /// One of `options`, each as likely as its weight. Some weight must be positive.
    pub fn weighted<'a, T>(&mut self, options: &'a [(usize, T)]) -> &'a T {
        let mut ticket = self.below(options.iter().map(|(weight, _)| weight).sum());
        let mut index = 0;
        while ticket >= options[index].0 {
            ticket -= options[index].0;
            index += 1;
        }
        &options[index].1
    }

    /// Fisher-Yates.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn parts_of_a_name_do_not_run_together() {
        assert_ne!(fingerprint(&["ab", "c"]), fingerprint(&["a", "bc"]));
    }

    #[test]
    fn weights_are_respected() {
        let mut stream = Stream::new(&["weights"]);
        let mut counts = [0; 3];
        for _ in 0..4000 {
            counts[*stream.weighted(&[(1, 0), (0, 1), (3, 2)])] += 1;
        }
        assert!((900..1100).contains(&counts[0]) && counts[1] == 0, "{counts:?}");
    }
}
