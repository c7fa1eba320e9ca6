//! From a config to a manifest: who sits the exam, and a distinct, equally hard paper for each.

mod bank;
mod class;
mod config;
mod given;
mod layout;
mod manifest;
mod mock;
mod pages;
mod parts;
mod plan;
mod practice;
mod question;
mod recipients;
mod roster;
mod sections;
mod spread;
mod target;
mod values;

pub use bank::{MOST_VARIANTS, exam_bank, standalone_bank};
pub use class::draw_class;
pub use config::{ConfigFile, Detail};
pub use manifest::{Manifest, Paper};
pub use mock::Mock;
pub use pages::{SolvedPaper, standalone_page};
pub use plan::Plan;
pub use practice::{draw_first, draw_set, mixed_kinds};
pub use recipients::{Attendance, MOST_PAPERS};
#[cfg(any(test, fuzzing))]
pub use roster::read as read_roster;
pub use spread::Spread;
