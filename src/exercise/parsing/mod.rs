//! Exercises on parsing.

mod first_follow;
mod ll1;
mod lr0;
mod operator_conflicts;
mod show;
#[cfg(test)]
mod tests;

pub const KINDS: &[&super::Kind] =
    &[&first_follow::KIND, &ll1::KIND, &lr0::KIND, &operator_conflicts::KIND];

pub const PROBES: &[&super::Kind] = &[&ll1::PROBE];
