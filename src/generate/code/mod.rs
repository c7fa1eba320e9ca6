//! Random flow graphs and programs.
