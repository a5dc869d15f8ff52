//! CSV and TSV: find the delimiter, split the rows, find the header, then take the entries.

mod delimiter;
mod header;
mod rows;
mod tidy;

use super::columns::{Columns, Picked};
use super::entries::Collector;
use super::{Cause, Error, SAMPLE_ROWS};
use header::Start;
use rows::{Row, rows};
use tidy::tidy;

/// What the options say about a file's rows.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Dialect {
    pub(super) delimiter: Option<char>,
    pub(super) comment: Option<char>,
    pub(super) header: Option<bool>,
    pub(super) no_quoting: bool,
    pub(super) ragged: bool,
}

impl Dialect {
    pub(super) fn is_comment(self, line: &str) -> bool {
        self.comment.is_some_and(|marker| line.starts_with(marker))
    }
}

/// `usual` is the delimiter that the format is named after.
pub(super) fn read(
    text: &str,
    usual: char,
    dialect: Dialect,
    columns: &Columns,
    collector: &mut Collector,
) -> Result<(), Error> {
    let (delimiter, text) = delimiter::find(text, usual, dialect, columns)?;
    let (text, fault) = tidy(text, delimiter, dialect);
    fault.map_or(Ok(()), Err)?;

    let mut rows = rows(&text, delimiter, dialect);
    let sample: Vec<Row<'_>> = rows.by_ref().take(SAMPLE_ROWS).collect();
    if sample.is_empty() {
        return Err(Cause::EmptyFile.in_whole());
    }
    let start = header::find(&sample, dialect.header, columns)?;
    let (first, skipped) = match start {
        Start::Entries => (&sample[0], 0),
        Start::Header(index) => (&sample[index], index + 1),
    };
    let table = Table {
        first,
        picked: start.pick(&sample, columns).map_err(|cause| cause.at(first.line))?,
        ragged: dialect.ragged,
    };
    (sample[skipped..].iter()).try_for_each(|row| table.take(row, collector))?;
    rows.try_for_each(|row| table.take(&row, collector))
}

/// What every row is held against: the header, or else the first entry.
struct Table<'a> {
    first: &'a Row<'a>,
    picked: Picked,
    ragged: bool,
}

impl Table<'_> {
    fn take(&self, row: &Row<'_>, collector: &mut Collector) -> Result<(), Error> {
        if !self.ragged && !row.lines_up_with(self.first) {
            return Err(self.ragged_error(row));
        }
        let cell = |index| row.cells.get(index).ok_or_else(|| self.ragged_error(row));
        let key = cell(self.picked.key)?;
        if key.is_empty() && !row.is_quoted(self.picked.key) {
            return Err(Cause::EmptyKey.at(row.line));
        }
        collector.push(row.line, key, self.picked.value.map(cell).transpose()?)
    }

    fn ragged_error(&self, row: &Row<'_>) -> Error {
        let cause = Cause::RaggedRow {
            found: row.cells.len(),
            expected: self.first.cells.len(),
            first_line: self.first.line,
        };
        cause.at(row.line)
    }
}
