//! Tables.

use super::Text;

/// Every row has as many cells as the header. Long cells wrap and long tables break.
#[derive(Debug, Clone, Default)]
pub struct Table {
    /// Titles above the header, each with the number of columns it spans: ACTION, GOTO.
    pub groups: Vec<(Text, usize)>,
    pub header: Vec<Text>,
    pub align: Vec<Align>,
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Debug, Clone, Default)]
pub struct Cell {
    pub text: Text,
    /// On a grey ground: a conflict, or an entry that has just changed.
    pub marked: bool,
}

impl Table {
    /// A table with centred columns and no rows yet.
    pub fn new<T: Into<Text>>(header: impl IntoIterator<Item = T>) -> Self {
        let header: Vec<Text> = header.into_iter().map(Into::into).collect();
        Self { align: vec![Align::Centre; header.len()], header, ..Self::default() }
    }

    pub fn aligned(mut self, align: Align, columns: impl IntoIterator<Item = usize>) -> Self {
        for column in columns {
            self.align[column] = align;
        }
        self
    }

    pub fn row<T: Into<Cell>>(&mut self, cells: impl IntoIterator<Item = T>) {
        let row: Vec<Cell> = cells.into_iter().map(Into::into).collect();
        debug_assert_eq!(row.len(), self.header.len());
        self.rows.push(row);
    }
}

impl Cell {
    pub fn marked_if(marked: bool, text: impl Into<Text>) -> Self {
        Self { text: text.into(), marked }
    }
}

impl<T: Into<Text>> From<T> for Cell {
    fn from(text: T) -> Self {
        Self::marked_if(false, text)
    }
}

impl Table {
    /// Two narrower tables, each with the first column and half of the others.
    pub fn halves(&self) -> [Self; 2] {
        let middle = self.header.len() / 2 + 1;
        [1..middle, middle..self.header.len()].map(|columns| {
            let kept = || std::iter::once(0).chain(columns.clone());
            let mut first = 0;
            let groups = self.groups.iter().filter_map(|(title, span)| {
                first += span;
                let span = kept().filter(|column| (first - span..first).contains(column)).count();
                (span > 0).then(|| (title.clone(), span))
            });
            Self {
                groups: groups.collect(),
                header: kept().map(|column| self.header[column].clone()).collect(),
                align: kept().map(|column| self.align[column]).collect(),
                rows: self
                    .rows
                    .iter()
                    .map(|row| kept().map(|c| row[c].clone()).collect())
                    .collect(),
            }
        })
    }
}
