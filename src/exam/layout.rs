//! All that decides how the papers look and nothing that they draw, gathered from a config and the
//! files that it names.

use super::config::{Config, HeaderText};
use super::config_file::ConfigFile;
use super::values::Flag;
use crate::diagnostic::{Diagnostic, Result};
use crate::document::{Detail, Figures, Header, Language, Logo, SheetStyle, Text, say};
use crate::exercise::{Conventions, Style};
use crate::files::{self, KIB, MIB};
use crate::templates::{self, Templates};
use crate::{notation, yaml};
use base64::Engine;
use serde::{Deserialize, Serialize};
use std::path::Path;

const LARGEST_LOGO: usize = 2 * MIB;
const LARGEST_TEMPLATE: usize = 256 * KIB;
const MOST_TEMPLATES: usize = 500;

/// It is stored in the manifest, so that the same papers come out with no other file.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Layout {
    pub language: Language,
    pub conventions: Conventions,
    pub header: HeaderText,
    pub figures: Figures,
    pub detail: Detail,
    pub sheet: SheetStyle,
    pub show_name: bool,
    pub show_id: bool,
    pub preamble: String,
    pub logo: Option<Logo>,
    pub templates: Templates,
}

impl Layout {
    pub fn new(
        config: &Config,
        file: &ConfigFile,
        style: &Style,
        templates: Templates,
    ) -> Result<Self> {
        let header = config.header.clone().unwrap_or_default();
        if let Some(date) = &header.date {
            date_text(date).map_err(|error| file.blame(&["header", "date"], error))?;
        }
        let logo = config.logo.as_ref().map(|path| read_logo(&file.resolve(path)));
        let is_on = |flag: Option<Flag>| flag.is_none_or(|flag| flag.0);
        Ok(Self {
            language: config.language.unwrap_or(style.language),
            conventions: conventions(config, file, style)?,
            header,
            figures: config.figures.unwrap_or_default(),
            detail: config.detail.unwrap_or_default(),
            sheet: SheetStyle {
                marking_grid: config.marking_grid.map_or(style.sheet.marking_grid, |flag| flag.0),
                ..style.sheet
            },
            show_name: is_on(config.show_name),
            show_id: is_on(config.show_id),
            preamble: config.preamble.clone().unwrap_or_default(),
            logo: logo.transpose().map_err(|error| file.blame(&["logo"], error))?,
            templates,
        })
    }

    pub fn page_header(&self) -> Result<Header> {
        let header = &self.header;
        let plain =
            |text: &String| Text::plain(text.split_whitespace().collect::<Vec<_>>().join(" "));
        let typed = |text: &Option<String>| text.as_ref().map(plain);
        let instructions =
            header.instructions.as_ref().map(|lines| lines.0.iter().map(plain).collect());
        Ok(Header {
            university: typed(&header.university),
            department: typed(&header.department),
            course: typed(&header.course),
            teacher: typed(&header.teacher),
            title: typed(&header.title).or_else(|| Some(say!("page.exam"))),
            date: header.date.as_deref().map(date_text).transpose()?,
            duration: typed(&header.duration),
            instructions: instructions.unwrap_or_else(|| vec![say!("page.show_work")]),
        })
    }
}

/// The style's conventions, with those of the config over them.
fn conventions(config: &Config, file: &ConfigFile, style: &Style) -> Result<Conventions> {
    let mut conventions = style.conventions.clone();
    for (key, value) in config.conventions.iter().flatten() {
        let mut fields = serde_json::json!(conventions);
        let names = fields.as_object().into_iter().flat_map(|fields| fields.keys());
        let unknown = Diagnostic::unknown("convention", key, names);
        let field = fields
            .get_mut(key)
            .ok_or_else(|| file.blame(&["conventions", key, yaml::KEY], unknown))?;
        let hint = format!("the style has {field}");
        *field = match notation::yes_or_no(value) {
            Some(flag) if field.is_boolean() => flag.into(),
            _ => value.as_str().into(),
        };
        conventions = serde_json::from_value(fields).map_err(|error| {
            file.blame(&["conventions", key], Diagnostic::new(error.to_string()).hint(hint))
        })?;
    }
    Ok(conventions)
}

/// A date written year-month-day is put into words; any other is printed as it is.
fn date_text(date: &str) -> Result<Text> {
    let numbers: Option<Vec<usize>> =
        date.trim().split('-').map(|part| part.parse().ok()).collect();
    let Some(&[year @ 1000..=9999, month, day]) = numbers.as_deref() else {
        return Ok(Text::plain(date.trim()));
    };
    let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let days = [0, 31, 28 + usize::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    if !(1..=*days.get(month).unwrap_or(&0)).contains(&day) {
        return Err(Diagnostic::new(format!("there is no day {date}"))
            .hint("write year-month-day, such as 2027-01-18, or the date in words"));
    }
    Ok(say!("page.date", n = day, month = say!(format!("page.month_{month}")), year = year))
}

fn read_logo(path: &Path) -> Result<Logo> {
    let bytes = files::read(path, LARGEST_LOGO)?;
    let kinds: [(&[u8], &str); 3] =
        [(b"\x89PNG", "png"), (b"\xff\xd8\xff", "jpg"), (b"%PDF", "pdf")];
    let Some((_, extension)) = kinds.iter().find(|(magic, _)| bytes.starts_with(magic)) else {
        return Err(Diagnostic::new(format!(
            "{} is not an image that TeX can use",
            path.display()
        ))
        .hint("save the logo as PNG, JPEG or PDF"));
    };
    let base64 = base64::engine::general_purpose::STANDARD.encode(bytes);
    Ok(Logo { extension: (*extension).to_owned(), base64 })
}

/// The files of a `templates:` folder that differ from the built-in ones, and notes on strays.
pub fn read_templates(root: &Path) -> Result<(Templates, Vec<Diagnostic>)> {
    let (mut templates, mut notes) = (Templates::default(), Vec::new());
    let (mut folders, mut seen) = (vec![String::new()], 0);
    while let Some(folder) = folders.pop() {
        let path = root.join(&folder);
        let unreadable = |error| files::unreadable(&path.display().to_string(), &error);
        for entry in std::fs::read_dir(&path).map_err(unreadable)? {
            let entry = entry.map_err(unreadable)?;
            let file_name = entry.file_name().to_string_lossy().into_owned();
            let name = format!("{folder}{file_name}");
            seen += 1;
            if seen > MOST_TEMPLATES {
                let message = format!("too many files: the limit is {MOST_TEMPLATES} templates");
                return Err(
                    Diagnostic::new(message).hint("give the templates a folder of their own")
                );
            }
            let built_in = templates::built_in();
            if file_name.starts_with('.') || file_name.ends_with('~') {
                continue;
            } else if entry.path().is_dir() {
                folders.push(name + "/");
            } else if built_in.contains_key(&name)
                || (folder == "styles/" && name.ends_with(".yaml"))
            {
                let text = notation::decode(&files::read(&entry.path(), LARGEST_TEMPLATE)?);
                if built_in.get(&name) != Some(&text.as_str()) {
                    templates.0.insert(name, text);
                }
            } else {
                let note =
                    format!("{} replaces no built-in file and is not used", entry.path().display());
                let like = Diagnostic::unknown("template", &name, built_in.keys());
                let like = like.hints().iter().filter(|hint| hint.ends_with('?'));
                notes.push(like.fold(Diagnostic::note(note), Diagnostic::hint));
            }
        }
    }
    Ok((templates, notes))
}
