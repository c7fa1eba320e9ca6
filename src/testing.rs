//! What the unit tests share: seeded properties, and finding outside tools.

use crate::generate::Stream;
use quickcheck::{Arbitrary, Gen, QuickCheck, Testable};

/// Checks a property on `cases` inputs, the same ones on every run.
pub fn check(cases: u64, property: impl Testable) {
    let mut quickcheck = QuickCheck::new().rng(Gen::from_size_and_seed(20, 1));
    quickcheck = quickcheck.tests(cases).max_tests(cases * 50).min_tests_passed(cases);
    quickcheck.quickcheck(property);
}

/// An input from which a property builds its object with one of the product's generators.
#[derive(Debug, Clone, Copy)]
pub struct Seed(u64);

impl Seed {
    pub fn stream(self) -> Stream {
        Stream::new(&["property", &self.0.to_string()])
    }
}

impl Arbitrary for Seed {
    fn arbitrary(generator: &mut Gen) -> Self {
        // One integer in ten that quickcheck gives is 0, 1 or the greatest.
        Self(u64::arbitrary(generator) ^ u64::arbitrary(generator).rotate_left(17))
    }
}

/// The text with up to three slips: characters lost, or changed for those of `noise`.
pub fn mangled(stream: &mut Stream, text: &str, noise: &str) -> String {
    let (mut chars, noise) = (Vec::from_iter(text.chars()), Vec::from_iter(noise.chars()));
    for _ in 0..stream.below(4) {
        let at = stream.below(chars.len() + 1);
        let end = chars.len().min(at + stream.below(3));
        chars.splice(at..end, stream.chance(70).then(|| *stream.pick(&noise)));
    }
    String::from_iter(chars)
}

#[path = "../tests/support/tools.rs"]
mod tools;
pub use tools::has_tool;
