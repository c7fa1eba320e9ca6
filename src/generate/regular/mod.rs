//! Random regular expressions and automata.
