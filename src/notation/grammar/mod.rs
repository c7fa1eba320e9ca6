//! Grammars as text.
//!
//! Reading goes from lines to rules ([`lines`]), from right sides to tokens ([`tokens`]), and from
//! tokens to symbols: by the `terminals:` line if there is one ([`vocabulary`]), or else by the
//! look of the whole text ([`guess`]).

mod closing;
mod end_marker;
pub(super) mod extended;
mod guess;
mod lines;
mod read;
mod settings;
mod slash;
#[cfg(test)]
mod tests;
mod tokens;
mod vocabulary;
mod write;

pub(super) use super::signs::{ARROWS, is_empty_word, normal};
pub(super) use read::SYMBOLS;
pub use read::read;
pub use settings::{read_order, read_path, read_row, read_strings, read_symbols, read_word};
pub use write::{write, write_string, write_with};

/// What a grammar is read for, which decides what a `$` and a rule `S' -> S` mean.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// `$` is a terminal like any other.
    Rewriting,
    /// `$` is the end of the input, and may end the start rule.
    Lookahead,
    /// Like `Lookahead`, but a final `$` and a start rule `S' -> S` are removed, since the LR
    /// construction adds its own.
    Lr,
}

/// A symbol as it was read, before the grammar gives it a number.
#[derive(Debug, Clone, PartialEq, Eq)]
enum Name {
    Terminal(String),
    Nonterminal(String),
}

impl Name {
    fn as_str(&self) -> &str {
        match self {
            Self::Terminal(name) | Self::Nonterminal(name) => name,
        }
    }
}

/// The productions of one nonterminal, as they were read.
#[derive(Debug)]
struct Definition {
    head: String,
    alternatives: Vec<Vec<Name>>,
}
