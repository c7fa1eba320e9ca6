//! End-to-end tests, through the binary. They are one program, since each program takes long to link.

mod chains;
mod class;
mod config;
mod course;
mod examples;
mod faults;
mod limits;
mod pages;
mod print;
mod reproducible;
mod rosters;
mod solve;
mod support;
#[path = "../support/tools.rs"]
mod tools;
