//! End-to-end tests, through the binary. They are one program, since each program takes long to link.

mod browser;
mod chains;
mod check;
mod class;
mod compatible;
mod config;
mod course;
mod editions;
mod examples;
mod exchange;
mod faults;
mod layers;
mod limits;
mod manual;
mod moodle;
mod pages;
mod practice;
mod print;
mod reproducible;
mod rosters;
mod serve;
#[path = "../support/server.rs"]
mod server;
mod snapshots;
mod solve;
mod support;
#[path = "../support/tools.rs"]
mod tools;
