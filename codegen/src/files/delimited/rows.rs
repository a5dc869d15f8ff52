//! Normalized text to rows of cells.

use csv::{ReaderBuilder, StringRecord};

use super::{CELL_END, Dialect, Separator};
use crate::files::comments::CommentFinder;
use crate::files::decode::Lines;
use crate::files::missing::Missing;
use crate::files::{Cause, Error};

/// The rows that have something in them, if only a cell that looks empty.
pub(super) fn rows<'a>(
    text: &'a str,
    separator: Separator<'a>,
    dialect: &'a Dialect,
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
        let normalized = source.trim_end_matches('\n');
        let mut has_spaces = false;
        for (cell, spelt) in cells.iter().zip(normalized.split(CELL_END)) {
            let is_emptied = dialect.missing.only_looks_empty(spelt);
            copy.push_field(if is_emptied { "" } else { cell });
            has_spaces |= is_emptied;
        }
        Some(Row {
            line: lines.line_at(end - source.len()),
            normalized,
            has_spaces,
            separator,
            cells: copy,
        })
    });
    all_rows.filter(|row| row.is_filled() || row.has_spaces)
}

pub(super) struct Row<'a> {
    pub(super) line: usize,
    normalized: &'a str,
    /// Whether a cell was emptied because it holds only spaces.
    has_spaces: bool,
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

    pub(super) fn is_filled(&self) -> bool {
        !self.cells.as_slice().is_empty()
    }

    pub(super) fn is_quoted(&self, index: usize) -> bool {
        self.normalized.split(CELL_END).nth(index).is_some_and(|cell| cell.starts_with('"'))
    }

    pub(super) fn is_aligned(&self) -> bool {
        self.separator == Separator::Blanks
    }

    /// A warning about a cell that is read, and was emptied because it holds only spaces.
    pub(super) fn spaces_warning(
        &self,
        missing: &Missing,
        is_read: impl Fn(usize) -> bool,
    ) -> Option<Error> {
        let cells = self.has_spaces.then_some(self.normalized)?.split(CELL_END).enumerate();
        cells
            .filter(|&(index, _)| is_read(index))
            .find_map(|(_, cell)| missing.warning(self.line, cell))
    }

    /// Has `finder` look for comments in this row, whose cells are read up to the one at `last`.
    pub(super) fn show_to(&self, finder: &mut CommentFinder, last: usize, first: &Row<'_>) {
        let source = self.source();
        let tail = match self.separator {
            Separator::Blanks => &source,
            Separator::Delimiter(_) if self.is_quoted(last) => "",
            Separator::Delimiter(_) => self.cells.get(last).unwrap_or_default(),
        };
        // Any aligned row has spaces, so they suggest a comment only at the top.
        let is_top = self.is_aligned() && self.line == first.line;
        finder.see(self.line, &source, if is_top { &source } else { &self.cells[0] }, tail);
    }

    /// The error for this row if it does not line up with `first`.
    pub(super) fn ragged_error(&self, first: &Row<'_>) -> Error {
        let (found, expected) = (self.cells.len(), first.cells.len());
        Cause::RaggedRow { found, expected, first_line: first.line }.at(self.line)
    }

    /// The line after its last.
    pub(super) fn next_line(&self) -> usize {
        self.line + self.normalized.lines().count()
    }

    /// Whether an empty or skipped line lies between this row and the one above it.
    pub(super) fn is_apart_from(&self, above: &Row<'_>) -> bool {
        self.line > above.next_line()
    }
}
