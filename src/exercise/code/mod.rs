//! Exercises on flow graphs, registers and code generation.

mod attributes;
mod coloring;
mod dominators;
mod ershov;
mod liveness;
mod show;
#[cfg(test)]
mod tests;
mod three_address;

use super::Constraints;
use crate::generate::Stream;
use std::ops::RangeInclusive;

pub const KINDS: &[&super::Kind] = &[
    &dominators::KIND,
    &coloring::KIND,
    &ershov::KIND,
    &three_address::KIND,
    &liveness::KIND,
    &attributes::KIND,
];

/// The most that `registers:` can be.
const MOST_REGISTERS: usize = 64;

/// The registers of a draft: those of `set:`, or else as `require:` allows, `usual` if it can.
fn registers(
    stream: &mut Stream,
    constraints: &Constraints,
    usual: RangeInclusive<usize>,
) -> usize {
    let set = constraints.setting("registers").and_then(|value| value.parse().ok());
    let chosen = set.filter(|count| (1..=MOST_REGISTERS).contains(count));
    chosen.unwrap_or_else(|| {
        nearest(constraints, "registers", stream.within(usual)).min(MOST_REGISTERS)
    })
}

/// The value nearest to `wanted` that `metric` may take.
fn nearest(constraints: &Constraints, metric: &str, wanted: usize) -> usize {
    let range = constraints.range(metric);
    wanted.min(*range.end()).max(*range.start())
}
