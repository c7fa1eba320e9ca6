//! Purely syntactic translations: Crespi Reghizzi, Formal Languages and Compilation.
//! The letters of the source and of the target are single characters.

mod scheme;
mod transducer;

pub use scheme::{Element, Pairs, Rule, Scheme};
pub use transducer::{BOTTOM, Configuration, END, Move, Transducer};
