//! Exams and exercises on formal languages and compilers, with worked keys.
//!
//! A [`Course`] draws an [`Exercise`] or solves one of yours. The exercise checks answers, and renders
//! itself with its solution. Whole exams are made by the `compito` command.
//!
//! With `default-features = false` the library is this engine alone, and the [`Routes`] of the practice
//! page. It then uses no files, threads, clocks, processes or system randomness.
//!
//! ```
//! use compito::{Course, Difficulty, Edition, Format, Language};
//!
//! let course = Course::new("sapienza", Language::English)?.with_edition(Edition::Two);
//!
//! let drawn = course.draw("ll1", Difficulty::Easy, "any seed")?;
//! assert!(drawn.statement()?.contains("LL(1)"));
//! assert!(drawn.check(&drawn.answer())?.is_correct);
//! assert_eq!(course.solve("ll1", &drawn.input())?.json(), drawn.json());
//!
//! let own = course.solve("minimize", "(a|b)*b")?;
//! let assessment = own.check("start: p\naccept: q\np a p\np b q\nq b q")?;
//! assert_eq!(assessment.counterexample.as_deref(), Some("b a b"));
//! assert!(own.render(Format::Html)?.contains("<svg"));
//! assert!(own.render(Format::Latex)?.starts_with("\\documentclass"));
//!
//! let error = course.solve("minimize", "(a|b").unwrap_err();
//! assert!(error.is_bad_input() && !error.hints().is_empty());
//! # Ok::<(), compito::Diagnostic>(())
//! ```

// Without the command, the parts of the engine that only whole exams use are left idle.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod answer;
mod api;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod diagnostic;
mod document;
mod edition;
#[cfg(feature = "cli")]
mod exam;
mod exercise;
mod figure;
#[cfg(feature = "cli")]
mod files;
mod formula;
#[cfg(all(feature = "cli", any(test, fuzzing)))]
pub mod fuzzing;
mod generate;
mod notation;
#[cfg(feature = "cli")]
mod pdf;
mod practice;
#[cfg(feature = "cli")]
mod publish;
mod render;
mod routes;
#[cfg(feature = "cli")]
mod serve;
#[cfg(all(feature = "cli", test))]
mod survey;
mod templates;
#[cfg(test)]
mod testing;
mod theory;
mod yaml;

pub use api::{Assessment, Course, Exercise, Format, kinds};
pub use diagnostic::Diagnostic;
pub use document::Language;
pub use edition::Edition;
pub use exercise::Difficulty;
pub use routes::Routes;
