//! Exams and exercises on formal languages and compilers, with worked keys.

pub mod cli;
mod diagnostic;
mod document;
mod exercise;
mod figure;
mod formula;
mod generate;
mod notation;
mod render;
mod templates;
#[cfg(test)]
mod testing;
mod theory;
mod yaml;
