//! How large blocks will be on the page, in points. TeX runs once, so what must wrap, break or
//! stand side by side is decided here.

use crate::diagnostic::Result;
use crate::document::{Block, Equation, Run, Sentences, Table, Text};
use crate::formula::{Face, text_width};

pub const TEXT_WIDTH: f64 = 472.0;
/// The font size of paragraphs, and the distance between their lines.
pub const FONT_SIZE: f64 = 10.95;
const LINE_HEIGHT: f64 = 13.6;
/// The same in tables and code.
const SMALL_FONT_SIZE: f64 = 10.0;
const SMALL_LINE_HEIGHT: f64 = 12.0;
/// The padding on both sides of a cell, plus the line between two cells.
pub const CELL_PADDING: f64 = 10.3;
/// How far a list is indented.
pub const INDENT: f64 = 24.0;
/// The width of a relation sign with the space around it.
pub const RELATION_WIDTH: f64 = 19.0;

#[derive(Debug, Clone, Copy, Default)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

/// The widths, in ems, of the longest line of a text and of its longest unbreakable stretch, and
/// its number of lines.
#[derive(Debug, Clone, Copy, Default)]
struct TextExtent {
    line: f64,
    unbreakable: f64,
    lines: usize,
}

/// The columns of a table.
pub struct Columns {
    pub widths: Vec<f64>,
    /// For each column, whether some cell takes several lines.
    pub wraps: Vec<bool>,
    pub size: Size,
}

/// A stretch of a formula or a word that is wider than this, in ems, may break anywhere.
pub const LONGEST_UNBROKEN: f64 = 16.0;
/// A formula up to this width, in ems, is never broken across lines.
pub const SHORT_FORMULA: f64 = 7.0;
/// Code shorter than this, in bytes, is never broken across lines.
pub const SHORT_CODE: usize = 24;

/// Adds up widths from left to right.
#[derive(Default)]
struct WidthCounter {
    extent: TextExtent,
    line: f64,
    /// The width since the last place where a line may break.
    stretch: f64,
}

impl WidthCounter {
    fn add(&mut self, width: f64, may_break_after: bool) {
        (self.line, self.stretch) = (self.line + width, self.stretch + width);
        self.extent.line = self.extent.line.max(self.line);
        self.extent.unbreakable =
            self.extent.unbreakable.max(self.stretch.min(LONGEST_UNBROKEN) + 0.3);
        if may_break_after {
            self.stretch = 0.0;
        }
    }

    fn words(&mut self, text: &str, face: Face) {
        text.split_inclusive(' ')
            .for_each(|word| self.add(text_width(word, face), word.ends_with(' ')));
    }

    fn runs(&mut self, runs: &[Run], face: Face) {
        for run in runs {
            match run {
                Run::Plain(text) => self.words(text, face),
                Run::Code(code) if code.len() < SHORT_CODE => {
                    self.add(text_width(code, Face::Typewriter), false)
                }
                Run::Code(code) => self.words(code, Face::Typewriter),
                Run::Math(math) if math.width() <= SHORT_FORMULA => self.add(math.width(), false),
                Run::Math(math) => {
                    math.0.iter().for_each(|atom| self.add(atom.width(), atom.ends_piece()))
                }
                Run::Strong(runs) => self.runs(runs, Face::Bold),
                Run::Emphasis(runs) => self.runs(runs, face),
                Run::Break => {
                    (self.extent.lines, self.line, self.stretch) = (self.extent.lines + 1, 0.0, 0.0)
                }
            }
        }
    }
}

/// Measures blocks, with their sentences in one language.
pub struct Ruler<'a>(pub &'a Sentences);

impl Ruler<'_> {
    fn extent(&self, text: &Text) -> Result<TextExtent> {
        let mut counter = WidthCounter::default();
        counter.runs(&self.0.resolve(text)?, Face::Roman);
        Ok(TextExtent { lines: counter.extent.lines + 1, ..counter.extent })
    }

    fn paragraph(&self, text: &Text, max_width: f64) -> Result<Size> {
        let TextExtent { line, lines, .. } = self.extent(text)?;
        let lines = lines.max((line * FONT_SIZE / max_width).ceil() as usize);
        Ok(Size {
            width: (line * FONT_SIZE).min(max_width),
            height: lines as f64 * LINE_HEIGHT + 4.0,
        })
    }

    /// The size of blocks one under the other, in a column `max_width` wide.
    pub fn blocks(&self, blocks: &[Block], max_width: f64) -> Result<Size> {
        blocks.iter().try_fold(Size::default(), |size, block| {
            Ok(size.stacked_on(self.block(block, max_width)?))
        })
    }

    pub fn block(&self, block: &Block, max_width: f64) -> Result<Size> {
        let lines = |width: f64| (width / max_width).ceil().max(1.0);
        Ok(match block {
            Block::Paragraph(text) | Block::Heading(text) => self.paragraph(text, max_width)?,
            Block::Display(math) => {
                let width = math.width() * FONT_SIZE;
                Size { width: width.min(max_width), height: lines(width) * LINE_HEIGHT + 8.0 }
            }
            Block::Aligned(equations) => {
                let (left, right) = side_widths(equations);
                let height = |e: &Equation| {
                    lines(left + RELATION_WIDTH + e.right.width() * FONT_SIZE) * LINE_HEIGHT
                };
                let height = equations.iter().map(height).sum::<f64>() + 8.0;
                Size { width: (left + RELATION_WIDTH + right).min(max_width), height }
            }
            Block::List(_, items) => {
                let (mut size, inner) = (Size::default(), max_width - INDENT);
                for item in items {
                    size = size.stacked_on(self.paragraph(&item.text, inner)?);
                    size = size.stacked_on(self.blocks(&item.body, inner)?);
                }
                Size { width: size.width + INDENT, ..size }
            }
            Block::Table(table) => self.columns(table, max_width)?.size,
            Block::Code { lines, numbered } => {
                let widest =
                    lines.iter().map(|l| text_width(l, Face::Typewriter)).fold(0.0, f64::max);
                let width = widest * SMALL_FONT_SIZE + if *numbered { 22.0 } else { 2.0 };
                Size {
                    width: width.min(max_width),
                    height: lines.len() as f64 * SMALL_LINE_HEIGHT + 8.0,
                }
            }
            Block::Figure(figure) => {
                match figure.drawing().map(|drawing| drawing.bounds().size()) {
                    Some(size) => {
                        let drawing = Size { width: size.x, height: size.y + 10.0 };
                        let legend =
                            figure.legend.as_ref().map(|l| self.paragraph(l, size.x.max(190.0)));
                        drawing.stacked_on(legend.transpose()?.unwrap_or_default())
                    }
                    None => self.columns(&figure.table, max_width)?.size,
                }
            }
            Block::Row(blocks) => {
                let mut size = Size::default();
                for line in self.lines(blocks, max_width)? {
                    let width = line.iter().map(|(_, size)| size.width).sum();
                    let height = line.iter().map(|(_, size)| size.height).fold(0.0, f64::max);
                    size = size.stacked_on(Size { width, height });
                }
                size
            }
            Block::Result(blocks) => {
                self.blocks(blocks, max_width)?.stacked_on(Size { width: 0.0, height: 34.0 })
            }
            Block::Latex(source) => {
                Size { width: max_width, height: lines(source.len() as f64 * 6.0) * LINE_HEIGHT }
            }
        })
    }

    /// Arranges the blocks of a row in lines, with as many on each as fit.
    pub fn lines<'b>(
        &self,
        blocks: &'b [Block],
        max_width: f64,
    ) -> Result<Vec<Vec<(&'b Block, Size)>>> {
        const GUTTER: f64 = 14.0;
        const TALLEST: f64 = 480.0;
        let mut lines: Vec<Vec<(&Block, Size)>> = Vec::new();
        let mut used = f64::MAX;
        for block in blocks {
            let mut size = self.block(block, max_width)?;
            // A little extra, so that text does not wrap in a column of exactly its measured width.
            size.width += 6.0;
            let width = if size.height > TALLEST { max_width } else { size.width };
            match lines.last_mut() {
                Some(line) if used + GUTTER + width <= max_width => {
                    line.push((block, size));
                    used += GUTTER + width;
                }
                _ => {
                    lines.push(vec![(block, size)]);
                    used = width;
                }
            }
        }
        Ok(lines)
    }

    /// Gives each column its natural width; if that is too much, the widest ones wrap.
    pub fn columns(&self, table: &Table, max_width: f64) -> Result<Columns> {
        let header = table.header.iter().map(|text| self.extent(text));
        let mut rows: Vec<Vec<TextExtent>> = vec![header.collect::<Result<_>>()?];
        for row in &table.rows {
            rows.push(row.iter().map(|cell| self.extent(&cell.text)).collect::<Result<_>>()?);
        }
        let count = table.header.len();
        let widest = |column: usize, of: fn(&TextExtent) -> f64| {
            // In whole points, so that rounding cannot misalign the rows of a long table.
            (rows.iter().map(|row| of(&row[column])).fold(0.6, f64::max) * SMALL_FONT_SIZE + 1.5)
                .ceil()
        };

        let mut natural: Vec<f64> = (0..count).map(|column| widest(column, |s| s.line)).collect();
        let mut least: Vec<f64> =
            (0..count).map(|c| widest(c, |s| s.unbreakable).min(natural[c])).collect();
        let mut first = 0;
        for (title, columns) in &table.groups {
            let needed = self.extent(title)?.line * SMALL_FONT_SIZE + 1.0
                - (columns - 1) as f64 * CELL_PADDING;
            for widths in [&mut natural, &mut least] {
                let widths = &mut widths[first..first + columns];
                let shortfall = (needed - widths.iter().sum::<f64>()).max(0.0);
                widths.iter_mut().for_each(|width| *width += (shortfall / *columns as f64).ceil());
            }
            first += columns;
        }
        let padding = count as f64 * CELL_PADDING + 1.0;
        let capped = |cap: f64| natural.iter().zip(&least).map(move |(n, l)| n.min(cap).max(*l));
        let fits = |cap: &f64| capped(*cap).sum::<f64>() + padding <= max_width;
        let cap = (0..=max_width as usize / 2).rev().map(|half| 2.0 * half as f64).find(fits);
        let widths: Vec<f64> = capped(cap.unwrap_or(0.0)).collect();
        let lines = |row: &Vec<TextExtent>| {
            let cell = |(s, width): (&TextExtent, &f64)| {
                s.lines.max((s.line * SMALL_FONT_SIZE / width).ceil() as usize)
            };
            row.iter().zip(&widths).map(cell).max().unwrap_or(1)
        };
        let height: f64 = rows.iter().map(|row| lines(row) as f64 * SMALL_LINE_HEIGHT + 2.5).sum();
        let size = Size { width: widths.iter().sum::<f64>() + padding, height: height + 12.0 };
        Ok(Columns {
            wraps: (0..count)
                .map(|c| widths[c] < natural[c] || rows.iter().any(|row| row[c].lines > 1))
                .collect(),
            widths,
            size,
        })
    }
}

/// The widths of the left and right sides of aligned formulas.
pub fn side_widths(equations: &[Equation]) -> (f64, f64) {
    let widest =
        |side: fn(&Equation) -> f64| equations.iter().map(side).fold(0.0, f64::max) * FONT_SIZE;
    (widest(|e| e.left.width()) + 1.0, widest(|e| e.right.width()) + 2.0)
}

impl Size {
    fn stacked_on(self, other: Self) -> Self {
        Self { width: self.width.max(other.width), height: self.height + other.height }
    }
}
