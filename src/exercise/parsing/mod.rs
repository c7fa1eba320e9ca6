//! Exercises on parsing.

mod first_follow;
mod lr0;
mod show;
#[cfg(test)]
mod tests;

pub const KINDS: &[&super::Kind] = &[&first_follow::KIND, &lr0::KIND];

pub const PROBES: &[&super::Kind] = &[];
