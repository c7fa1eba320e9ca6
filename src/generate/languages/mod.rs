//! Languages for design questions, and words that are in them and words that are not.
//!
//! A `level` is 0, 1 or 2, from easy to hard. A function that a released edition calls must keep
//! its choices, in their order.

pub mod edition1;
pub mod examples;
pub mod families;
pub mod operators;
pub mod sets;
