//! Blocks as plain text. A figure is given as its table.

use crate::diagnostic::Result;
use crate::document::{
    Align, Block, Equation, Item, Marker, Page, Run, Sentences, Table, Text, say,
};

const WIDTH: usize = 96;

pub fn blocks(blocks: &[Block], sentences: &Sentences) -> Result<String> {
    let lines = Terminal { sentences }.blocks(blocks, "", WIDTH)?;
    Ok(lines.iter().map(|line| format!("{}\n", line.trim_end())).collect())
}

/// Each task of a page under its title, with its solution.
pub fn page(page: &Page, sentences: &Sentences) -> Result<String> {
    let mut all = Vec::new();
    for (task, number) in page.tasks.iter().zip(1..) {
        let exercise = (page.tasks.len() > 1).then(|| say!("page.numbered", n = number));
        all.push(Block::Heading(Text::join(exercise.into_iter().chain([task.title.clone()]), " ")));
        all.extend_from_slice(&task.statement);
        all.push(Block::Heading(say!("words.solution")));
        all.extend_from_slice(&task.solution);
    }
    blocks(&all, sentences)
}

/// Runs with no markup at all.
pub fn plain(runs: &[Run]) -> String {
    let one = |run: &Run| match run {
        Run::Plain(text) | Run::Code(text) => text.clone(),
        Run::Math(math) => math.to_string(),
        Run::Strong(runs) | Run::Emphasis(runs) => plain(runs),
        Run::Break => "\n".to_owned(),
    };
    runs.iter().map(one).collect()
}

struct Terminal<'a> {
    sentences: &'a Sentences,
}

type Lines = Vec<String>;

fn length(text: &str) -> usize {
    text.chars().count()
}

fn wrap(text: &str, width: usize) -> Lines {
    let mut lines = Vec::new();
    for paragraph in text.split('\n') {
        let mut line = String::new();
        for word in paragraph.split(' ') {
            if !line.is_empty() && length(&line) + length(word) >= width {
                lines.push(std::mem::take(&mut line));
            }
            line += if line.is_empty() { "" } else { " " };
            line += &word.replace('\u{a0}', " ");
        }
        lines.push(line);
    }
    lines
}

/// Puts `first` before the first line, and `rest` before the others.
fn prefix(lines: Lines, first: &str, rest: &str) -> Lines {
    let lead = |index| if index == 0 { first } else { rest };
    lines.iter().enumerate().map(|(index, line)| format!("{}{line}", lead(index))).collect()
}

impl Terminal<'_> {
    fn text(&self, text: &Text) -> Result<String> {
        Ok(plain(&self.sentences.resolve(text)?))
    }

    /// `step` is the number of the step that the blocks stand in, such as `2.1.`.
    fn blocks(&self, blocks: &[Block], step: &str, width: usize) -> Result<Lines> {
        let mut lines = Vec::new();
        for block in blocks {
            lines.extend((!lines.is_empty()).then(String::new));
            lines.extend(self.block(block, step, width)?);
        }
        Ok(lines)
    }

    fn block(&self, block: &Block, step: &str, width: usize) -> Result<Lines> {
        let indented = |lines| prefix(lines, "  ", "  ");
        Ok(match block {
            Block::Paragraph(text) => wrap(&self.text(text)?, width),
            Block::Heading(text) => {
                let title = self.text(text)?;
                let rule = "-".repeat(length(&title));
                vec![title, rule]
            }
            Block::Display(math) => indented(wrap(&math.to_string(), width)),
            Block::Aligned(equations) => indented(aligned(equations)),
            Block::List(marker, items) => self.list(*marker, items, step, width)?,
            Block::Table(table) => indented(self.table(table)?),
            Block::Figure(figure) => indented(self.table(&figure.table)?),
            Block::Code { lines, numbered } => {
                let number = |n| if *numbered { format!("{n:>2}  ") } else { String::new() };
                indented(lines.iter().zip(1..).map(|(line, n)| number(n) + line).collect())
            }
            Block::Latex(source) => source.lines().map(str::to_owned).collect(),
            Block::Row(blocks) => self.blocks(blocks, step, width)?,
            Block::Result(blocks) => {
                let mut lines = vec![self.text(&say!("words.result"))?];
                lines.extend(self.blocks(blocks, step, width - 2)?);
                prefix(lines, "┃ ", "┃ ")
            }
        })
    }

    fn list(&self, marker: Marker, items: &[Item], step: &str, width: usize) -> Result<Lines> {
        let mut lines = Vec::new();
        for (index, item) in items.iter().enumerate() {
            let label = marker.label(step, index);
            let inner = if marker == Marker::Steps { &label } else { step };
            let width = width.saturating_sub(length(&label) + 1).max(40);
            let mut own = wrap(&self.text(&item.text)?, width);
            own.extend(self.blocks(&item.body, inner, width)?);
            lines.extend(prefix(own, &format!("{label} "), &" ".repeat(length(&label) + 1)));
        }
        Ok(lines)
    }

    fn table(&self, table: &Table) -> Result<Lines> {
        let cell = |text: &Text, marked: bool| -> Result<String> {
            let text = self.text(text)?.replace('\n', "; ");
            Ok(if marked { format!("[{text}]") } else { text })
        };
        let mut rows: Vec<Lines> = Vec::new();
        rows.push(table.header.iter().map(|text| cell(text, false)).collect::<Result<_>>()?);
        for row in &table.rows {
            rows.push(row.iter().map(|c| cell(&c.text, c.marked)).collect::<Result<_>>()?);
        }
        let widest = |column: usize| rows.iter().map(|row| length(&row[column])).max().unwrap_or(0);
        let mut widths: Vec<usize> = (0..table.header.len()).map(widest).collect();
        let (mut titles, mut first) = (Vec::new(), 0);
        for (title, span) in &table.groups {
            let title = self.text(title)?;
            let width = widths[first..first + span].iter().sum::<usize>() + 3 * (span - 1);
            widths[first] += length(&title).saturating_sub(width);
            titles.push(format!("{title:^width$}"));
            first += span;
        }
        let line = |row: &Lines| {
            let cells = row.iter().zip(&widths).zip(&table.align);
            let padded = cells.map(|((text, &width), align)| match align {
                Align::Left => format!("{text:<width$}"),
                Align::Centre => format!("{text:^width$}"),
                Align::Right => format!("{text:>width$}"),
            });
            padded.collect::<Lines>().join(" │ ")
        };
        let mut lines: Lines = rows.iter().map(line).collect();
        lines.insert(1, widths.iter().map(|&w| "─".repeat(w)).collect::<Lines>().join("─┼─"));
        lines.splice(0..0, (!titles.is_empty()).then(|| titles.join(" │ ")));
        Ok(lines)
    }
}

fn aligned(equations: &[Equation]) -> Lines {
    let width = equations.iter().map(|e| length(&e.left.to_string())).max().unwrap_or(0);
    let line = |Equation { left, relation, right }: &Equation| {
        format!("{:<width$} {relation} {right}", left.to_string())
    };
    equations.iter().map(line).collect()
}
