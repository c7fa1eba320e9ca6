//! What parsers are built from: FIRST and FOLLOW, item sets, and tables.

pub mod automaton;
pub mod first_follow;
pub mod inclusions;
pub mod item;
pub mod ll;
pub mod lookahead;
pub mod lr;
#[cfg(test)]
mod lr_tests;
pub mod precedence;
pub mod shift_reduce;
pub mod table;
#[cfg(test)]
mod tests;
