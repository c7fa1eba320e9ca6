//! Languages for design questions, and words that are in them and words that are not.
//!
//! A `level` is 0, 1 or 2, from easy to hard.

pub mod examples;
pub mod families;
pub mod sets;
