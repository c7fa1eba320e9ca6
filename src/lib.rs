//! Exams and exercises on formal languages and compilers, with worked keys.

mod answer;
pub mod cli;
mod diagnostic;
mod document;
mod exam;
mod exercise;
mod figure;
mod files;
mod formula;
mod generate;
mod notation;
mod pdf;
mod publish;
mod render;
mod serve;
#[cfg(test)]
mod survey;
mod templates;
#[cfg(test)]
mod testing;
mod theory;
mod yaml;
