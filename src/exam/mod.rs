//! From a config to a manifest: who sits the exam, and a distinct, equally hard paper for each.

mod bank;
mod choice;
mod class;
mod config;
mod config_file;
mod given;
mod layout;
mod manifest;
mod mock;
mod pages;
mod parts;
mod plan;
mod reader;
mod recipients;
mod roster;
#[cfg(test)]
mod schema;
mod sections;
mod spread;
mod target;
mod values;

pub use bank::{MOST_VARIANTS, exam_bank, standalone_bank};
pub use class::draw_class;
pub use config_file::ConfigFile;
pub use manifest::{Manifest, Paper};
pub use mock::Mock;
pub use pages::SolvedPaper;
pub use plan::Plan;
pub use recipients::Attendance;
pub use roster::MOST_PAPERS;
#[cfg(any(test, fuzzing))]
pub use roster::read as read_roster;
pub use spread::Spread;
