//! The seeded stream, and random objects drawn from it.

pub mod attributes;
pub mod code;
pub mod conditions;
pub mod grammar;
pub mod languages;
pub mod net;
pub mod regular;
mod stream;
pub mod translation;

pub use stream::{Stream, fingerprint};
