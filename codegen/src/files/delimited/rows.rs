//! Normalized text to rows of cells.

use csv::{ReaderBuilder, StringRecord};

use super::normalize::quoted_len;
use super::{CELL_END, Dialect, Separator};
use crate::files::decode::Lines;

/// The rows that have something in them.
pub(super) fn rows<'a>(
    text: &'a str,
    separator: Separator<'a>,
    dialect: &Dialect,
) -> impl Iterator<Item = Row<'a>> {
    let mut reader = ReaderBuilder::new()
        .delimiter(CELL_END as u8)
        .quoting(!dialect.no_quoting)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut lines = Lines::new(text);
    let mut cells = StringRecord::new();
    let mut start = 0;
    let all_rows = std::iter::from_fn(move || {
        // Reading cannot fail: the text is in memory, is UTF-8, and may have rows of any length.
        reader.read_record(&mut cells).ok().filter(|&found| found)?;
        let end = usize::try_from(reader.position().byte()).ok()?;
        // The reader counts the empty lines above a row as a part of it.
        let source = text.get(start..end)?.trim_start_matches('\n');
        start = end;
        // A clone would copy all the room that the longest row so far has needed.
        let mut copy = StringRecord::with_capacity(cells.as_slice().len(), cells.len());
        copy.extend(&cells);
        Some(Row {
            line: lines.line_at(end - source.len()),
            normalized: source.trim_end_matches('\n'),
            separator,
            cells: copy,
        })
    });
    all_rows.filter(|row| !row.cells.as_slice().is_empty())
}

pub(super) struct Row<'a> {
    pub(super) line: usize,
    normalized: &'a str,
    separator: Separator<'a>,
    pub(super) cells: StringRecord,
}

impl Row<'_> {
    /// The row as the file has it, but for comments and padding.
    pub(super) fn source(&self) -> String {
        let between = match self.separator {
            Separator::Delimiter(delimiter) => delimiter,
            Separator::Blanks => " ",
        };
        self.normalized.replace(CELL_END, between)
    }

    /// Whether a row of this length and width has as many cells, but for empty ones at the end.
    pub(super) fn lines_up_with(&self, len: usize, width: usize) -> bool {
        self.cells.len() == len || (self.width()..=self.cells.len()).contains(&width)
    }

    /// The number of cells up to the last one that is not empty.
    pub(super) fn width(&self) -> usize {
        let empty_tail = self.cells.iter().rev().take_while(|cell| cell.is_empty());
        self.cells.len() - empty_tail.count()
    }

    /// The number of cells that are not empty.
    pub(super) fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    pub(super) fn is_quoted(&self, index: usize) -> bool {
        let mut before = self.cells.iter().take(index);
        let rest = before.try_fold(self.normalized, |rest, cell| match quoted_len(rest)? {
            0 => rest.get(cell.len() + 1..),
            len => rest.get(len + 1..),
        });
        rest.is_some_and(|rest| rest.starts_with('"'))
    }

    /// Whether an empty or skipped line lies between this row and the one above it.
    pub(super) fn is_apart_from(&self, above: &Row<'_>) -> bool {
        self.line > above.line + above.normalized.lines().count()
    }
}
