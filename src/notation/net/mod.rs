//! The text of extended grammars and of machine nets.
#![allow(dead_code, unused_imports)]

pub use super::grammar::extended::{parse_ebnf, read_ebnf, write_ebnf, write_ebnf_with};
