//! Documents to LaTeX, HTML and terminal text. Nothing here knows of kinds.

pub mod terminal;
