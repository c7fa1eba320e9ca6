//! The solver core. Each algorithm returns its result and its steps as data, and knows nothing of
//! randomness, words, formats or I/O.

pub mod attributes;
pub mod code;
pub mod conditions;
pub mod flow;
pub mod grammar;
pub mod languages;
pub mod net;
pub mod parsing;
pub mod regular;
mod shape;
pub mod translation;

pub use shape::{Shape, Term};

/// The most of something that an algorithm will build before it gives up.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Limit {
    pub max: usize,
    /// What is counted, in the plural: "DFA states".
    pub what: &'static str,
}

/// The limit that was passed.
pub type TooLarge = Limit;

impl Limit {
    pub fn check(self, count: usize) -> Result<(), TooLarge> {
        if count > self.max { Err(self) } else { Ok(()) }
    }
}

/// Orders names as a reader expects: `2` before `10`, `q2` before `q10`, `a` before `b`.
pub fn natural_order(a: &str, b: &str) -> std::cmp::Ordering {
    fn key(name: &str) -> (&str, usize, &str, &str) {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let number = name[stem.len()..].trim_start_matches('0');
        (stem, number.len(), number, name)
    }
    key(a).cmp(&key(b))
}

#[cfg(test)]
mod tests {
    #[test]
    fn numbers_in_names_are_ordered_by_value() {
        let mut names = ["q10", "b", "10", "q2", "2", "a", "q"];
        names.sort_by(|a, b| super::natural_order(a, b));
        assert_eq!(names, ["2", "10", "a", "b", "q", "q2", "q10"]);
    }
}
