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
mod roster;
mod seats;
mod sections;
mod spread;
mod target;
mod values;

pub use bank::{MOST_VARIANTS, exam_bank, loose_bank};
pub use class::draw_class;
pub use config::{ConfigFile, Detail};
pub use manifest::{Manifest, Paper};
pub use mock::Mock;
pub use pages::{SolvedPaper, loose_page};
pub use plan::Plan;
pub use practice::{draw_first, draw_set, mixed_kinds};
#[cfg(any(test, fuzzing))]
pub use roster::read as read_roster;
pub use seats::{Attendance, MOST_PAPERS};
pub use spread::Spread;
