//! Context-free grammars and their transformations.
