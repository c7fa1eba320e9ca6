//! The text of regular expressions and automata.
