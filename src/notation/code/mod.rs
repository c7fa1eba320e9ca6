//! The text of flow graphs and programs.
