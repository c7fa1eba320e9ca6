//! Categories and their questions, as the file that Moodle imports.

use super::Moodle;
use crate::diagnostic::Result;
use crate::document::{Block, Category, Quiz, Text, say};
use crate::render::{Renderer, markup, object, variables};
use base64::Engine;
#[cfg(feature = "cli")]
use rayon::prelude::*;
use tera::Value;

/// Moodle keeps 255 characters of a name.
const LONGEST_TITLE: usize = 120;

impl Renderer<Moodle> {
    /// A variant becomes a cloze question if it has gaps. If the gaps do not cover its whole
    /// answer, it also becomes an essay. The two sorts go in separate categories, since a quiz
    /// picks at random within a category.
    pub fn bank(&self, name: &str, categories: &[Category]) -> Result<String> {
        let mut entries = Vec::new();
        for (category, number) in categories.iter().zip(1..) {
            let title = format!("{number:02} {}", self.title(category)?);
            let (mut closed, mut open) = (Vec::new(), Vec::new());
            for (quiz, number) in category.variants.iter().zip(1..) {
                let (name, has_gaps) =
                    (format!("{title} {number:03}"), !quiz.form.parts.is_empty());
                closed.extend(has_gaps.then(|| (quiz, name.clone(), true)));
                open.extend((!has_gaps || !quiz.form.is_complete).then_some((quiz, name, false)));
            }
            let beside = self.plain(&say!("quiz.open", title = Text::plain(&title)))?;
            let beside = if closed.is_empty() { title.clone() } else { beside };
            for (title, questions) in [(title, closed), (beside, open)] {
                let one = |(quiz, name, is_cloze): &(&Quiz, String, bool)| match is_cloze {
                    true => self.cloze(quiz, name),
                    false => self.essay(quiz, name),
                };
                #[cfg(feature = "cli")]
                let each = questions.par_iter();
                #[cfg(not(feature = "cli"))]
                let each = questions.iter();
                let questions: Vec<String> = each.map(one).collect::<Result<_>>()?;
                // In a category path, a slash within a name is doubled. One at either end of a name
                // would merge with the separator, so it is dropped.
                let [top, title] =
                    [name, &title].map(|part| part.trim_matches(['/', ' ']).replace('/', "//"));
                let path = format!("$course$/top/{top}/{title}");
                let entry =
                    object(variables![path = path, questions = markup(&questions.concat())]);
                entries.extend((!questions.is_empty()).then_some(entry));
            }
        }
        self.template("bank", variables![categories = entries])
    }

    /// The title that all the variants have, or else the exercise's id.
    fn title(&self, category: &Category) -> Result<String> {
        let titles = category.variants.iter().map(|quiz| self.plain(&quiz.task.title));
        let mut titles = titles.collect::<Result<Vec<_>>>()?;
        titles.dedup();
        let title = match &titles[..] {
            [title] if !title.is_empty() => title,
            _ => &category.id,
        };
        Ok(title.chars().take(LONGEST_TITLE).collect())
    }

    /// Some HTML, which the template escapes, and the files that it shows.
    fn html_with_files(&self, html: String) -> Value {
        let file = |(name, svg): (String, String)| {
            let base64 = base64::engine::general_purpose::STANDARD.encode(svg);
            object(variables![name = name, base64 = markup(&base64)])
        };
        let files = Vec::from_iter(self.format.files(&html).into_iter().map(file));
        object(variables![html = html, files = files])
    }

    fn cloze(&self, quiz: &Quiz, name: &str) -> Result<String> {
        let lead = say!(if quiz.form.is_complete { "quiz.fill" } else { "quiz.fill_some" });
        let statement = [&quiz.task.statement[..], &[lead.into()]].concat();
        let text = self.html_with_files(self.fragment(&statement)? + &self.gaps(&quiz.form)?);
        let feedback = self.html_with_files(self.fragment(&quiz.task.solution)?);
        self.template("cloze", variables![name = name, text = text, feedback = feedback])
    }

    fn essay(&self, Quiz { task, .. }: &Quiz, name: &str) -> Result<String> {
        let mark = |(step, points): &(Text, _)| {
            say!("quiz.mark", step = step.clone(), points = crate::document::Points::text(*points))
        };
        let solution = self.fragment(&task.solution)?;
        let marking = self.fragment(&[Block::bullets(task.marking.iter().map(mark))])?;
        let variables = variables![
            name = name,
            text = self.html_with_files(self.fragment(&task.statement)?),
            key = self.html_with_files(format!("{solution}{marking}")),
            feedback = self.html_with_files(solution),
            points = task.points.map_or(1.0, f64::from),
        ];
        self.template("essay", variables)
    }
}
