//! Each block through its template in `blocks/`.

use super::measure::{self, CELL_PADDING, INDENT, RELATION_WIDTH, Ruler, TEXT_WIDTH};
use super::{Format, Renderer, RoundedLength, markup, object, variables};
use crate::diagnostic::Result;
use crate::document::{Align, Block, Equation, Figure, Item, Marker, Run, Table};
use crate::formula::{Class, Face, Math, text_width};
use tera::Value;

/// A table up to this height, in points, is kept on one page.
pub const TALLEST_UNBROKEN_TABLE: f64 = 330.0;
/// A result up to this height is framed and kept on one page. A taller one may break, and so has no
/// frame.
const TALLEST_FRAME: f64 = 430.0;

/// The width that a frame takes from its content.
const FRAME_WIDTH: f64 = 14.4;

/// Where a block stands.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    max_width: f64,
    /// The number of the step around it, such as `2.1`.
    step: &'a str,
    /// Whether it is inside a box, such as a frame, in which a page cannot break.
    is_boxed: bool,
    /// Displays are centred, except under the entries of a list.
    is_centred: bool,
}

impl Place<'_> {
    pub const PAGE: Place<'static> =
        Place { max_width: TEXT_WIDTH, step: "", is_boxed: false, is_centred: true };

    /// The left offset of content that is `width` wide. It is negative if the content is wider than
    /// the space.
    fn offset(self, width: f64) -> RoundedLength {
        let spare = self.max_width - width;
        RoundedLength(if self.is_centred && spare > 0.0 { spare / 2.0 } else { spare.min(10.0) })
    }
}

impl<F: Format> Renderer<F> {
    pub(super) fn ruler(&self) -> Ruler<'_> {
        Ruler(&self.sentences)
    }

    pub(super) fn blocks(&self, blocks: &[Block], place: Place) -> Result<Value> {
        let rendered: Result<String> =
            blocks.iter().map(|block| self.block(block, place)).collect();
        Ok(markup(rendered?.trim_end()))
    }

    fn math(&self, math: &Math) -> Value {
        markup(&self.format.math(math))
    }

    fn block(&self, block: &Block, place: Place) -> Result<String> {
        let offset = || Ok(place.offset(self.ruler().block(block, place.max_width)?.width));
        let offset: &dyn Fn() -> Result<RoundedLength> = &offset;
        match block {
            Block::Paragraph(text) => {
                self.template("blocks/paragraph", variables![text = self.text(text)?])
            }
            Block::Heading(text) => {
                self.template("blocks/heading", variables![text = self.text(text)?])
            }
            Block::Display(math) => self
                .template("blocks/display", variables![math = self.math(math), offset = offset()?]),
            Block::Aligned(equations) => self.aligned(equations, place),
            Block::List(marker, items) => self.list(*marker, items, place),
            Block::Table(table) => self.table(table, place),
            Block::Code { lines, numbered } => {
                let line = |line: &String| markup(&self.format.runs(&[Run::Code(line.clone())]));
                let lines: Vec<Value> = lines.iter().map(line).collect();
                let variables = variables![lines = lines, numbered = *numbered, offset = offset()?];
                self.template("blocks/code", variables)
            }
            Block::Figure(figure) => self.figure(figure, place),
            Block::Row(blocks) => self.row(blocks, place),
            Block::Result(blocks) => {
                let max_width = place.max_width - FRAME_WIDTH;
                let size = self.ruler().blocks(blocks, max_width)?;
                let has_tall_figure =
                    matches!(blocks[..], [.., Block::Figure(_)]) && size.height < 660.0;
                let is_framed =
                    (size.height <= TALLEST_FRAME || has_tall_figure) && size.width <= max_width;
                let inner = Place { is_centred: true, ..place };
                let inner =
                    if is_framed { Place { max_width, is_boxed: true, ..inner } } else { inner };
                let label = match blocks.first() {
                    Some(Block::Paragraph(_)) => "inline",
                    Some(Block::Row(_) | Block::List(..) | Block::Heading(_)) => "above",
                    _ if size.width < place.max_width - 130.0 => "beside",
                    _ => "above",
                };
                let content = self.blocks(blocks, inner)?;
                let variables = variables![content = content, framed = is_framed, label = label];
                self.template("blocks/result", variables)
            }
            Block::Latex(source) => Ok(self.format.latex(source)),
        }
    }

    fn aligned(&self, equations: &[Equation], place: Place) -> Result<String> {
        let (left, right) = measure::side_widths(equations);
        let width = (left + RELATION_WIDTH + right).min(place.max_width);
        let line = |equation: &Equation| {
            object(variables![
                left = self.math(&equation.left),
                relation = self.math(&Math::sign(equation.relation, Class::Relation)),
                right = self.math(&equation.right),
            ])
        };
        self.template(
            "blocks/aligned",
            variables![
                lines = equations.iter().map(line).collect::<Vec<_>>(),
                offset = place.offset(width),
                left_width = RoundedLength(left.min(place.max_width / 2.0)),
            ],
        )
    }

    fn list(&self, marker: Marker, items: &[Item], place: Place) -> Result<String> {
        let widest = marker.label(place.step, items.len().saturating_sub(1));
        let indent =
            (text_width(&widest, Face::Roman) * measure::FONT_SIZE + 7.0).max(INDENT * 0.7);
        let mut entries = Vec::new();
        for (index, item) in items.iter().enumerate() {
            let label = marker.label(place.step, index);
            let step = if marker == Marker::Steps { &label } else { place.step };
            let inner =
                Place { max_width: place.max_width - indent, step, is_centred: false, ..place };
            let (text, body) = (self.text(&item.text)?, self.blocks(&item.body, inner)?);
            entries.push(object(variables![label = label, text = text, body = body]));
        }
        match entries.is_empty() {
            true => Ok(String::new()),
            false => self.template(
                "blocks/list",
                variables![
                    items = entries,
                    indent = RoundedLength(indent),
                    steps = marker == Marker::Steps
                ],
            ),
        }
    }

    pub(super) fn table(&self, table: &Table, place: Place) -> Result<String> {
        let mut columns = self.ruler().columns(table, place.max_width)?;
        if columns.size.width > place.max_width && !place.is_boxed {
            columns = self.ruler().columns(table, TEXT_WIDTH)?;
        }
        if columns.size.width > TEXT_WIDTH && table.header.len() > 2 {
            let halves = table.halves().map(|half| self.table(&half, place));
            return halves.into_iter().collect();
        }
        let column = |(index, align): (usize, &Align)| {
            let align = match align {
                Align::Left => "left",
                Align::Centre => "center",
                Align::Right => "right",
            };
            let (width, wraps) = (RoundedLength(columns.widths[index]), columns.wraps[index]);
            object(variables![align = align, width = width, wraps = wraps])
        };
        let (mut groups, mut widths) = (Vec::new(), columns.widths.iter());
        for (title, span) in &table.groups {
            let padded: f64 = widths.by_ref().take(*span).map(|width| width + CELL_PADDING).sum();
            let width = RoundedLength(padded - CELL_PADDING);
            groups.push(object(variables![title = self.text(title)?, span = *span, width = width]));
        }
        let mut rows: Vec<Vec<Value>> = Vec::new();
        for row in &table.rows {
            let cell =
                |(text, marked): (Value, bool)| object(variables![text = text, marked = marked]);
            let texts = self.texts(row.iter().map(|cell| &cell.text))?;
            rows.push(
                texts.into_iter().zip(row.iter().map(|cell| cell.marked)).map(cell).collect(),
            );
        }
        self.template(
            "blocks/table",
            variables![
                columns = table.align.iter().enumerate().map(column).collect::<Vec<_>>(),
                groups = groups,
                header = self.texts(&table.header)?,
                rows = rows,
                long = columns.size.height > TALLEST_UNBROKEN_TABLE && !place.is_boxed,
                offset = place.offset(columns.size.width),
                margin = RoundedLength(TEXT_WIDTH - place.max_width),
            ],
        )
    }

    fn figure(&self, figure: &Figure, place: Place) -> Result<String> {
        let Some(drawing) = figure.drawing() else { return self.table(&figure.table, place) };
        self.template(
            "blocks/figure",
            variables![
                drawing = markup(&self.format.drawing(drawing)),
                legend = figure.legend.as_ref().map(|legend| self.text(legend)).transpose()?,
                offset = place.offset(drawing.bounds().size().x),
                centred = place.is_centred,
            ],
        )
    }

    fn row(&self, blocks: &[Block], place: Place) -> Result<String> {
        let mut rendered = String::new();
        for line in self.ruler().lines(blocks, place.max_width)? {
            if let [(block, _)] = line[..] {
                rendered += &self.block(block, place)?;
                continue;
            }
            let has_figure = line.iter().any(|(block, _)| matches!(block, Block::Figure(_)));
            let mut cells = Vec::new();
            for (block, size) in line {
                let inner =
                    Place { max_width: size.width, is_boxed: true, is_centred: true, ..place };
                let content = self.blocks(std::slice::from_ref(block), inner)?;
                cells
                    .push(object(variables![content = content, width = RoundedLength(size.width)]));
            }
            rendered += &self.template(
                "blocks/row",
                variables![cells = cells, middle = has_figure, centred = place.is_centred],
            )?;
        }
        Ok(rendered)
    }
}
