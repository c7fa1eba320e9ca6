//! The names with which every kind is declared.

pub use super::chaining::{Chaining, Link, Object, Product};
pub use super::constraints::Constraints;
pub use super::generator::{Case, Generator};
pub use super::kind::{Kind, Topic, Variant};
pub use super::metric::{ANY, FREE, MANY, Metric};
pub use super::question::{Mark, Question, Room};
pub use super::solver::{Exercise, Solver};
pub use super::statement::Preamble;
pub use super::style::Conventions;
pub use crate::answer::Field;
pub use crate::diagnostic::Result;
pub(crate) use crate::document::{Block, Item, Text, say};
pub use crate::edition::Edition;
pub use crate::generate::Stream;
pub use crate::notation::Source;
pub use crate::theory::Shape;
pub use serde_json::{Value, json};
