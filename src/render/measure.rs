//! How large blocks will be on the page, in points. TeX runs once, so what must wrap, break or
//! stand side by side is decided here.

use crate::diagnostic::Result;
use crate::document::{Block, Equation, Run, Sentences, Table, Text};
use crate::formula::{Face, text_width};

pub const TEXT_WIDTH: f64 = 472.0;
/// The size of the type in paragraphs, and the distance between their lines.
pub const TYPE: f64 = 10.95;
const LEADING: f64 = 13.6;
/// The same in tables and code.
const SMALL_TYPE: f64 = 10.0;
const SMALL_LEADING: f64 = 12.0;
/// A cell's padding on both sides, and a rule.
pub const CELL_PADDING: f64 = 10.3;
/// How far a list is indented.
pub const INDENT: f64 = 24.0;
/// A relation with the space around it.
pub const RELATION: f64 = 19.0;

#[derive(Debug, Clone, Copy, Default)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

/// Widths in ems: of the longest line, and of the longest stretch that cannot break.
#[derive(Debug, Clone, Copy, Default)]
struct Span {
    line: f64,
    unbreakable: f64,
    lines: usize,
}

/// The columns of a table.
pub struct Columns {
    pub widths: Vec<f64>,
    /// Whether each has a cell of several lines.
    pub wraps: Vec<bool>,
    pub size: Size,
}

/// A stretch of a formula or a word that is wider than this, in ems, may break anywhere.
pub const LONGEST_UNBROKEN: f64 = 16.0;
/// A formula at most this wide, in ems, and code shorter than this, in bytes, get no places to break.
pub const SHORT_FORMULA: f64 = 7.0;
pub const SHORT_CODE: usize = 24;

/// Adds up widths from left to right.
#[derive(Default)]
struct Tape {
    span: Span,
    line: f64,
    /// Since the last place where a line may break.
    stretch: f64,
}

impl Tape {
    fn add(&mut self, width: f64, may_break_after: bool) {
        (self.line, self.stretch) = (self.line + width, self.stretch + width);
        self.span.line = self.span.line.max(self.line);
        self.span.unbreakable = self.span.unbreakable.max(self.stretch.min(LONGEST_UNBROKEN) + 0.3);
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
                    (self.span.lines, self.line, self.stretch) = (self.span.lines + 1, 0.0, 0.0)
                }
            }
        }
    }
}

/// Measures in one language.
pub struct Ruler<'a>(pub &'a Sentences);

impl Ruler<'_> {
    fn span(&self, text: &Text) -> Result<Span> {
        let mut tape = Tape::default();
        tape.runs(&self.0.resolve(text)?, Face::Roman);
        Ok(Span { lines: tape.span.lines + 1, ..tape.span })
    }

    fn paragraph(&self, text: &Text, room: f64) -> Result<Size> {
        let Span { line, lines, .. } = self.span(text)?;
        let lines = lines.max((line * TYPE / room).ceil() as usize);
        Ok(Size { width: (line * TYPE).min(room), height: lines as f64 * LEADING + 4.0 })
    }

    /// The size of blocks one under the other, in a column `room` wide.
    pub fn blocks(&self, blocks: &[Block], room: f64) -> Result<Size> {
        blocks
            .iter()
            .try_fold(Size::default(), |size, block| Ok(size.above(self.block(block, room)?)))
    }

    pub fn block(&self, block: &Block, room: f64) -> Result<Size> {
        let lines = |width: f64| (width / room).ceil().max(1.0);
        Ok(match block {
            Block::Paragraph(text) | Block::Heading(text) => self.paragraph(text, room)?,
            Block::Display(math) => {
                let width = math.width() * TYPE;
                Size { width: width.min(room), height: lines(width) * LEADING + 8.0 }
            }
            Block::Aligned(equations) => {
                let (left, right) = sides(equations);
                let height =
                    |e: &Equation| lines(left + RELATION + e.right.width() * TYPE) * LEADING;
                let height = equations.iter().map(height).sum::<f64>() + 8.0;
                Size { width: (left + RELATION + right).min(room), height }
            }
            Block::List(_, items) => {
                let (mut size, inner) = (Size::default(), room - INDENT);
                for item in items {
                    size = size.above(self.paragraph(&item.text, inner)?);
                    size = size.above(self.blocks(&item.body, inner)?);
                }
                Size { width: size.width + INDENT, ..size }
            }
            Block::Table(table) => self.columns(table, room)?.size,
            Block::Code { lines, numbered } => {
                let widest =
                    lines.iter().map(|l| text_width(l, Face::Typewriter)).fold(0.0, f64::max);
                let width = widest * SMALL_TYPE + if *numbered { 22.0 } else { 2.0 };
                Size { width: width.min(room), height: lines.len() as f64 * SMALL_LEADING + 8.0 }
            }
            Block::Figure(figure) => {
                match figure.drawing().map(|drawing| drawing.bounds().size()) {
                    Some(size) => {
                        let drawing = Size { width: size.x, height: size.y + 10.0 };
                        let legend =
                            figure.legend.as_ref().map(|l| self.paragraph(l, size.x.max(190.0)));
                        drawing.above(legend.transpose()?.unwrap_or_default())
                    }
                    None => self.columns(&figure.table, room)?.size,
                }
            }
            Block::Row(blocks) => {
                let mut size = Size::default();
                for line in self.lines(blocks, room)? {
                    let width = line.iter().map(|(_, size)| size.width).sum();
                    let height = line.iter().map(|(_, size)| size.height).fold(0.0, f64::max);
                    size = size.above(Size { width, height });
                }
                size
            }
            Block::Result(blocks) => {
                self.blocks(blocks, room)?.above(Size { width: 0.0, height: 34.0 })
            }
            Block::Latex(source) => {
                Size { width: room, height: lines(source.len() as f64 * 6.0) * LEADING }
            }
        })
    }

    /// The blocks of a row, as many to a line as fit.
    pub fn lines<'b>(&self, blocks: &'b [Block], room: f64) -> Result<Vec<Vec<(&'b Block, Size)>>> {
        const GUTTER: f64 = 14.0;
        const TALLEST: f64 = 480.0;
        let mut lines: Vec<Vec<(&Block, Size)>> = Vec::new();
        let mut used = f64::MAX;
        for block in blocks {
            let mut size = self.block(block, room)?;
            // A little to spare, so that nothing wraps in a column made to its measure.
            size.width += 6.0;
            let width = if size.height > TALLEST { room } else { size.width };
            match lines.last_mut() {
                Some(line) if used + GUTTER + width <= room => {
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
    pub fn columns(&self, table: &Table, room: f64) -> Result<Columns> {
        let header = table.header.iter().map(|text| self.span(text));
        let mut rows: Vec<Vec<Span>> = vec![header.collect::<Result<_>>()?];
        for row in &table.rows {
            rows.push(row.iter().map(|cell| self.span(&cell.text)).collect::<Result<_>>()?);
        }
        let count = table.header.len();
        let widest = |column: usize, of: fn(&Span) -> f64| {
            // In whole points, so that rounding cannot misalign the rows of a long table.
            (rows.iter().map(|row| of(&row[column])).fold(0.6, f64::max) * SMALL_TYPE + 1.5).ceil()
        };

        let mut natural: Vec<f64> = (0..count).map(|column| widest(column, |s| s.line)).collect();
        let mut least: Vec<f64> =
            (0..count).map(|c| widest(c, |s| s.unbreakable).min(natural[c])).collect();
        let mut first = 0;
        for (title, columns) in &table.groups {
            let needed =
                self.span(title)?.line * SMALL_TYPE + 1.0 - (columns - 1) as f64 * CELL_PADDING;
            for widths in [&mut natural, &mut least] {
                let widths = &mut widths[first..first + columns];
                let lack = (needed - widths.iter().sum::<f64>()).max(0.0);
                widths.iter_mut().for_each(|width| *width += (lack / *columns as f64).ceil());
            }
            first += columns;
        }
        let padding = count as f64 * CELL_PADDING + 1.0;
        let capped = |cap: f64| natural.iter().zip(&least).map(move |(n, l)| n.min(cap).max(*l));
        let fits = |cap: &f64| capped(*cap).sum::<f64>() + padding <= room;
        let cap = (0..=room as usize / 2).rev().map(|half| 2.0 * half as f64).find(fits);
        let widths: Vec<f64> = capped(cap.unwrap_or(0.0)).collect();
        let lines = |row: &Vec<Span>| {
            let cell = |(s, width): (&Span, &f64)| {
                s.lines.max((s.line * SMALL_TYPE / width).ceil() as usize)
            };
            row.iter().zip(&widths).map(cell).max().unwrap_or(1)
        };
        let height: f64 = rows.iter().map(|row| lines(row) as f64 * SMALL_LEADING + 2.5).sum();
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
pub fn sides(equations: &[Equation]) -> (f64, f64) {
    let widest = |side: fn(&Equation) -> f64| equations.iter().map(side).fold(0.0, f64::max) * TYPE;
    (widest(|e| e.left.width()) + 1.0, widest(|e| e.right.width()) + 2.0)
}

impl Size {
    fn above(self, other: Self) -> Self {
        Self { width: self.width.max(other.width), height: self.height + other.height }
    }
}
