//! `init`: a course folder that works at once.

use super::args::{Common, InitArgs};
use super::input::fresh_seed;
use super::output::tell;
use crate::diagnostic::{Diagnostic, Result};
use crate::exercise::Style;
use crate::templates;
use include_dir::{Dir, include_dir};
use std::io::Write;

/// Each style's sample exam, whose exercises a new course starts from.
static SAMPLES: Dir = include_dir!("$CARGO_MANIFEST_DIR/configs");

const CONFIG: &str = "exam.yaml";

pub fn init(args: &InitArgs, common: &Common) -> Result<()> {
    let (style, name) = (common.style()?, common.style.as_deref().unwrap_or(Style::DEFAULT));
    let has_config = args.folder.join(CONFIG).exists();
    if has_config && !args.templates {
        let message = format!("{} already exists", args.folder.join(CONFIG).display());
        return Err(Diagnostic::new(message).hint("give another folder: `compito init DIR`"));
    }
    let built_in = templates::built_in();
    let starter = |file: &str| built_in.get(&format!("init/{file}")).copied().unwrap_or_default();
    let mut files = Vec::new();
    if !has_config {
        let sample = SAMPLES.get_file(format!("{name}.yaml")).and_then(|file| file.contents_utf8());
        let exercises =
            sample.and_then(|text| text.split_once("\nexercises:\n")).unwrap_or_default().1;
        let config = starter(&format!("exam.{}.yaml", style.language.code()))
            .replace("@STYLE@", name)
            .replace("@SEED@", &fresh_seed())
            .replace("@TEMPLATES@", if args.templates { "" } else { "# " })
            .replace("@EXERCISES@\n", exercises);
        let makefile = starter("Makefile").replace("@PROGRAM@", &this_program());
        files.extend(
            [
                (CONFIG, config),
                ("exam.schema.json", super::schema::schema()),
                ("Makefile", makefile),
                (".gitignore", "/out\n".into()),
            ]
            .map(|(name, text)| (name.to_owned(), text)),
        );
    }
    let own = built_in.iter().filter(|(path, _)| {
        args.templates && !path.starts_with("init/") && !path.contains("serve")
    });
    files.extend(own.map(|(path, text)| (format!("templates/{path}"), (*text).to_owned())));
    for (name, text) in files {
        let path = args.folder.join(name);
        let write = || {
            std::fs::create_dir_all(path.parent().unwrap_or(&args.folder))?;
            std::fs::File::create_new(&path)?.write_all(text.as_bytes())
        };
        if path.exists() {
            tell(Diagnostic::note(format!(
                "{} is already there, and is left as it is",
                path.display()
            )));
        } else {
            write().map_err(|error| {
                Diagnostic::failure(format!("cannot write {}: {error}", path.display()))
            })?;
        }
    }
    tell(match has_config {
        true => {
            format!("Wrote the templates. To use them, put `templates: templates` in {CONFIG}.")
        }
        false => format!(
            "Wrote {}. Edit it, then run `make exam` in its folder.",
            args.folder.join(CONFIG).display()
        ),
    });
    Ok(())
}

/// This program's path, as it can stand between single quotes in a Makefile.
fn this_program() -> String {
    let path = std::env::current_exe()
        .map_or("compito".into(), |path| path.to_string_lossy().into_owned());
    path.replace('\'', r"'\''").replace('$', "$$").replace('#', r"\#")
}
