use crate::diagnostic::{Diagnostic, Result};
pub fn read(_: &std::path::Path) -> Result<(Vec<crate::document::Student>, Vec<Diagnostic>)> {
    Err(Diagnostic::new("rosters cannot be read yet"))
}
