//! The languages of design questions as text: set notation, and the parameters of the other families.

pub mod families;
mod limits;
mod read;
mod resolve;
mod write;

pub use read::{read_set, read_word_in_p};
pub use write::{write_condition, write_factors, write_set, write_sum};
