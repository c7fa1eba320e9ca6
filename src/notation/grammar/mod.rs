//! The text of grammars.
