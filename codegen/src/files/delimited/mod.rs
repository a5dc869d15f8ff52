//! CSV, TSV and aligned columns: find the delimiter, split the rows, find the header, then take
//! the entries.

mod delimiter;
mod header;
mod normalize;
mod rows;
mod table;

use super::collector::Collector;
use super::comments::Comments;
use super::{Cause, Error, Format, Reader, SAMPLE_ROWS, structure};
use header::Start;
use normalize::normalize;
use rows::{Row, rows};
use table::Table;

/// What stands between two cells of normalized text. No decoded file holds it.
const CELL_END: char = '\0';

/// What the options say about a file's rows.
#[derive(Clone, Debug, Default)]
pub(super) struct Dialect {
    pub(super) delimiter: Option<String>,
    /// The most cells in a row. The last takes the rest of the line.
    pub(super) columns: Option<usize>,
    pub(super) comments: Comments,
    pub(super) header: Option<bool>,
    pub(super) no_quoting: bool,
    pub(super) ragged: bool,
    pub(super) skip_missing: bool,
    pub(super) ignore_indentation: bool,
}

/// What stands between two cells.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Separator<'a> {
    Delimiter(&'a str),
    /// Any run of spaces and tabs.
    Blanks,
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
        Format::Tsv => delimiter::find(text, "\t", dialect, columns)?,
        _ => delimiter::find(text, ",", dialect, columns)?,
    };
    let (text, error) = normalize(text, separator, dialect);
    error.map_or(Ok(()), Err)?;

    let mut rows = rows(&text, separator, dialect);
    let sample: Vec<Row<'_>> = rows.by_ref().take(SAMPLE_ROWS).collect();
    if sample.is_empty() {
        return Err(Cause::EmptyFile.without_line());
    }
    if reader.format.is_none() && dialect.delimiter.is_none() && dialect.columns.is_none() {
        collector.warn(unsplit_rows(&sample));
    }
    let start = start(&sample, reader, collector)?;
    let mut table = Table::new(&sample, start, separator, reader, collector)?;
    let skipped = match start {
        Start::Entries => 0,
        Start::Header(index) => index + 1,
    };
    (sample[skipped..].iter()).try_for_each(|row| table.take(row, collector))?;
    rows.try_for_each(|row| table.take(&row, collector))?;
    table.finish(collector);
    Ok(())
}

fn start(sample: &[Row<'_>], reader: &Reader, collector: &mut Collector) -> Result<Start, Error> {
    let Reader { dialect, columns, .. } = reader;
    let found = header::find(sample, dialect.header, columns);
    if matches!(found, Ok(Start::Entries)) && dialect.header.is_none() {
        let radix = reader.keys.radix.max(reader.values.notation.radix);
        collector.warn(header::unlike_the_rest(sample, radix.unwrap_or(10)));
    }
    found.or_else(|error| {
        let &Cause::UnclearHeader { likely_header, .. } = error.cause() else {
            return Err(error);
        };
        collector.fail_or_warn(!reader.is_for_command, error)?;
        header::find(sample, Some(likely_header), columns)
    })
}

/// A warning about a table of one column, unless it has quotes or its first row is one word.
fn unsplit_rows(sample: &[Row<'_>]) -> Option<Error> {
    if !sample.iter().all(|row| row.cells.len() == 1 && !row.is_quoted(0)) {
        return None;
    }
    let warning = structure::unsplit_rows(sample.iter().map(|row| (row.line, &row.cells[0])))?;
    let is_tab = matches!(warning.cause(), Cause::UnsplitRows { separator: '\t' });
    (is_tab || warning.line() == Some(sample[0].line)).then_some(warning)
}
