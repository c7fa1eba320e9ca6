//! Parsers built from grammars.
