//! Renders a page with the template of its role (sheet, key, …), and joins pages into a file.

use super::blocks::Place;
use super::measure::TEXT_WIDTH;
use super::{Format, Renderer, Variables, markup, object, terminal, variables};
use crate::diagnostic::Result;
use crate::document::{
    Block, Page, Points, Role, Room, Ruling, Section, Sentences, Task, Text, say,
};
use tera::Value;

/// A statement no taller than this, in points, stays on one page with its heading.
const TALLEST_UNBROKEN_STATEMENT: f64 = 520.0;

const POINTS_IN_MM: f64 = 2.845;
/// The least space, in millimetres, that is left for working under tables or trees to fill in.
const LEAST_ROOM: usize = 24;

/// A rendered page without the file around it, so that many can share one run of TeX.
#[derive(Debug, Clone)]
pub struct Body {
    markup: String,
    /// Whether it shows solutions. A sheet's file does not even define their macros.
    shows_solutions: bool,
    /// In plain text, for a window's title and for bookmarks.
    pub title: String,
    /// The id and the plain heading of each task.
    pub tasks: Vec<(String, String)>,
}

/// 1, 2, 3; or 1.1, 1.2, 2.1 if there are sections.
fn numbering(tasks: &[Task]) -> Vec<String> {
    let (mut section, mut number) = (0, 0);
    let label = |task: &Task| {
        (section, number) =
            if task.section.is_some() { (section + 1, 1) } else { (section, number + 1) };
        if section == 0 { number.to_string() } else { format!("{section}.{number}") }
    };
    tasks.iter().map(label).collect()
}

impl<F: Format> Renderer<F> {
    pub fn body(&self, page: &Page) -> Result<Body> {
        let optional = |text: &Option<Text>| text.as_ref().map(|text| self.text(text)).transpose();
        let typed = |text: &str| self.text(&Text::plain(text));
        let header = &page.header;
        let total: Option<Points> = page.tasks.iter().map(|task| task.points).sum();
        let numbers = numbering(&page.tasks);
        let numbered = || page.tasks.iter().zip(&numbers);
        let tasks =
            numbered().zip(1..).map(|((task, label), number)| self.task(task, number, label));
        let sections = numbered().filter_map(|(task, label)| self.section(task, label).transpose());
        let student = &page.student;
        let mut variables = variables![
            header = object(variables![
                university = optional(&header.university)?,
                department = optional(&header.department)?,
                course = optional(&header.course)?,
                teacher = optional(&header.teacher)?,
                title = optional(&header.title)?,
                date = optional(&header.date)?,
                duration = optional(&header.duration)?,
                instructions = self.texts(&header.instructions)?,
            ]),
            code = typed(&page.code)?,
            edition = u32::from(page.edition),
            student = object(variables![
                id = typed(&student.id)?,
                surname = typed(&student.surname)?,
                name = typed(&student.name)?,
            ]),
            total = optional(&total.map(Points::number))?,
            summary = optional(&total.map(|total| {
                say!("page.summary", n = page.tasks.len(), points = total.text())
            }))?,
            marking_grid = page.sheet.marking_grid,
            cover = page.sheet.cover,
            sections = sections.collect::<Result<Vec<_>>>()?,
            dense = page.sheet.dense,
            definitions = page.sheet.definitions,
            withdrawal = page.sheet.withdrawal,
            exercises = tasks.collect::<Result<Vec<_>>>()?,
        ];
        variables.extend(self.format.variables());
        let heading =
            |(task, label): (&Task, &String)| Ok((task.id.clone(), self.heading(task, label)?));
        let title =
            say!(format!("page.title_{}", page.role.name()), code = Text::plain(&page.code));
        let who = Text::plain(format!("{} {}", student.surname, student.name));
        Ok(Body {
            markup: self.template(page.role.name(), variables)?,
            shows_solutions: page.role != Role::Sheet,
            title: self.plain(&title.then(who))?,
            tasks: numbered().map(heading).collect::<Result<_>>()?,
        })
    }

    pub fn plain(&self, text: &Text) -> Result<String> {
        Ok(terminal::plain(&self.sentences.resolve(text)?).trim().to_owned())
    }

    fn heading(&self, task: &Task, label: &str) -> Result<String> {
        self.plain(&say!("page.numbered", n = Text::plain(label)).then(task.title.clone()))
    }

    /// The section that a task opens.
    fn section(&self, task: &Task, label: &str) -> Result<Option<Value>> {
        let Some(Section { title, weight }) = &task.section else { return Ok(None) };
        Ok(Some(object(variables![
            number = label.split('.').next().unwrap_or_default(),
            title = self.text(&Text::plain(title))?,
            weight = weight.map(|weight| format!("{weight}%")),
        ])))
    }

    fn task(&self, task: &Task, number: usize, label: &str) -> Result<Value> {
        let mut marking = Vec::new();
        for (step, points) in &task.marking {
            let (step, points) = (self.text(step)?, self.text(&points.number())?);
            marking.push(object(variables![step = step, points = points]));
        }
        let is_short =
            self.ruler().blocks(&task.statement, TEXT_WIDTH)?.height <= TALLEST_UNBROKEN_STATEMENT;
        let is_latex = task.statement.iter().any(|b| matches!(b, Block::Latex(_)));
        let worth = |points: Points| match task.is_optional {
            true => say!("page.optional_points", points = points.text()),
            false => points.text(),
        };
        let plain = self.heading(task, label)?;
        Ok(object(variables![
            number = number,
            label = label,
            section = self.section(task, label)?,
            title = self.text(&task.title)?,
            bookmark =
                markup(&plain.encode_utf16().map(|unit| format!("{unit:04X}")).collect::<String>()),
            points = task.points.map(|points| self.text(&points.number())).transpose()?,
            points_text = task.points.map(|points| self.text(&worth(points))).transpose()?,
            statement = self.blocks(&task.statement, Place::PAGE)?,
            keep_together = is_short && !is_latex,
            room = markup(
                &task.room.as_ref().map(|room| self.room(room)).transpose()?.unwrap_or_default()
            ),
            solution = self.blocks(&task.solution, Place::PAGE)?,
            marking = marking,
        ]))
    }

    fn room(&self, room: &Room) -> Result<String> {
        let ruling = match room.ruling {
            Ruling::None => return Ok(String::new()),
            Ruling::Table if room.form.is_empty() && !room.columns.is_empty() => "table",
            Ruling::Lines | Ruling::Table => "lines",
            Ruling::Grid => "grid",
            Ruling::Box => "box",
            Ruling::Blank => "blank",
        };
        let columns = self.texts(&room.columns)?;
        // Tables and trees to fill in take their height out of the space for the answer, but some
        // space for working is always left.
        let taken = self.ruler().blocks(&room.form, TEXT_WIDTH)?.height / POINTS_IN_MM;
        let millimetres =
            room.millimetres.saturating_sub(taken as usize).max(room.millimetres.min(LEAST_ROOM));
        let form = self.blocks(&room.form, Place::PAGE)?;
        let variables =
            variables![ruling = ruling, millimetres = millimetres, columns = columns, form = form];
        self.template("blocks/room", variables)
    }

    /// Some blocks by themselves, for a page that is put together elsewhere.
    pub fn fragment(&self, blocks: &[Block]) -> Result<String> {
        Ok(self.blocks(blocks, Place::PAGE)?.as_str().unwrap_or_default().to_owned())
    }

    pub fn inline(&self, text: &Text) -> Result<String> {
        Ok(self.format.runs(&self.sentences.resolve(text)?))
    }

    pub fn sentences(&self) -> &Sentences {
        &self.sentences
    }

    /// A template that needs nothing but `data`, whose strings it escapes.
    pub fn data_page(&self, name: &str, data: &serde_json::Value) -> Result<String> {
        self.template(name, variables![data = Value::from_serializable(data)])
    }

    /// A file that stands alone, with the bodies one after the other.
    pub fn document(&self, bodies: &[&Body]) -> Result<String> {
        let mut variables: Variables = variables![
            worked = bodies.iter().any(|body| body.shows_solutions),
            title = bodies.first().map_or("", |body| &body.title),
            bodies = bodies.iter().map(|body| markup(&body.markup)).collect::<Vec<_>>(),
        ];
        variables.extend(self.format.variables());
        self.template("document", variables)
    }
}
