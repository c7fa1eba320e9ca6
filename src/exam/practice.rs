//! Drawing exercises to practise on, from streams that no exam uses.

use crate::diagnostic::{Diagnostic, Result};
use crate::exercise::{Chain, Sampler};
use crate::generate::Stream;
use std::collections::BTreeSet;

/// `count` instances, no two alike. A larger count only adds to the set.
pub fn draw_set(sampler: &Sampler, seed: &str, count: usize) -> Result<Vec<Chain>> {
    let (kind, mut taken) = (sampler.name(), BTreeSet::new());
    let draw = |index: usize| {
        let mut stream = Stream::new(&["practice", seed, &kind, &index.to_string()]);
        let drawn =
            sampler.draw_such_that(&mut stream, &mut |chain| taken.insert(chain.parts[0].digest()));
        drawn.map_err(|error| match index {
            0 => error,
            _ => Diagnostic::new(format!(
                "`{kind}` can supply only about {index} distinct instances here"
            ))
            .hint("lower `--count`, raise `--difficulty`, or loosen `--require`"),
        })
    };
    (0..count).map(draw).collect()
}
