//! CSV, TSV and aligned columns: find the delimiter, split the rows, find the header, then take
//! the entries.

mod delimiter;
mod header;
mod rows;
mod table;
mod tidy;

use super::collector::Collector;
use super::comments::Comments;
use super::{Cause, Error, Format, Reader, SAMPLE_ROWS, format};
use header::Start;
use rows::{Row, rows};
use table::Table;
use tidy::tidy;

/// What the options say about a file's rows.
#[derive(Clone, Debug, Default)]
pub(super) struct Dialect {
    pub(super) delimiter: Option<char>,
    pub(super) comments: Comments,
    pub(super) header: Option<bool>,
    pub(super) no_quoting: bool,
    pub(super) ragged: bool,
}

/// What stands between two cells.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Separator {
    /// This ASCII character.
    One(char),
    /// Any run of spaces and tabs.
    Blanks,
}

impl Separator {
    /// What stands between two cells once the text is tidied.
    fn tidied(self) -> char {
        match self {
            Self::One(delimiter) => delimiter,
            Self::Blanks => ' ',
        }
    }
}

pub(super) fn read(
    text: &str,
    format: Format,
    reader: &Reader,
    collector: &mut Collector,
) -> Result<(), Error> {
    let Reader { dialect, columns, .. } = reader;
    let (separator, text) = match format {
        Format::Columns => (Separator::Blanks, text),
        Format::Tsv => delimiter::find(text, '\t', dialect, columns)?,
        _ => delimiter::find(text, ',', dialect, columns)?,
    };
    let (text, fault) = tidy(text, separator, dialect);
    fault.map_or(Ok(()), Err)?;

    let mut rows = rows(&text, separator.tidied(), dialect);
    let sample: Vec<Row<'_>> = rows.by_ref().take(SAMPLE_ROWS).collect();
    if sample.is_empty() {
        return Err(Cause::EmptyFile.in_whole());
    }
    if reader.format.is_none() && dialect.delimiter.is_none() {
        collector.guess(unsplit_rows(&sample))?;
    }
    let start = start(&sample, reader, collector)?;
    let mut table = Table::new(&sample, start, separator, reader, collector)?;
    let skipped = match start {
        Start::Entries => 0,
        Start::Header(index) => index + 1,
    };
    (sample[skipped..].iter()).try_for_each(|row| table.take(row, collector))?;
    rows.try_for_each(|row| table.take(&row, collector))?;
    table.finish(collector)
}

fn start(sample: &[Row<'_>], reader: &Reader, collector: &mut Collector) -> Result<Start, Error> {
    header::find(sample, reader.dialect.header, &reader.columns).or_else(|error| {
        let &Cause::UnclearHeader { likely_header, .. } = error.cause() else {
            return Err(error);
        };
        collector.guess(Some(error))?;
        header::find(sample, Some(likely_header), &reader.columns)
    })
}

/// A doubt about a table of one column. Quotes, or a first row that is plainly one cell, lift it.
fn unsplit_rows(sample: &[Row<'_>]) -> Option<Error> {
    let is_bare = |row: &Row<'_>| row.cells.len() == 1 && !row.is_quoted(0);
    let lines = sample.iter().map(|row| (row.line, row.source));
    let doubt = format::unsplit_rows(lines).filter(|_| sample.iter().all(is_bare))?;
    let is_tab = matches!(doubt.cause(), Cause::UnsplitRows { separator: '\t' });
    (is_tab || doubt.line() == Some(sample[0].line)).then_some(doubt)
}
