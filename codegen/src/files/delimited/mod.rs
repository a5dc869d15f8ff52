//! CSV, TSV and aligned columns: find the delimiter, split the rows, find the header, then take
//! the entries.

mod delimiter;
mod header;
mod normalize;
mod records;
mod rows;
mod sheet;
mod table;

use super::collector::Collector;
use super::comments::Comments;
use super::missing::Missing;
use super::{Error, Format, Reader};
use normalize::normalize;
pub(super) use records::read_records;
use sheet::Sheet;
use table::Table;

/// What stands between two cells of normalized text. No decoded file holds it.
pub(super) const CELL_END: char = '\0';

/// What the options say about a file's rows.
#[derive(Clone, Debug, Default)]
pub(super) struct Dialect {
    pub(super) delimiter: Option<String>,
    /// The most cells in a row. The last takes the rest of the line.
    pub(super) columns: Option<usize>,
    pub(super) comments: Comments,
    pub(super) header: Option<bool>,
    /// The number of lines to drop at the end.
    pub(super) footer: Option<usize>,
    pub(super) no_quoting: bool,
    pub(super) ragged: bool,
    pub(super) missing: Missing,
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
    let (text, separator) = split(text, format, reader)?;
    let sheet = Sheet::new(&text, separator, reader, collector)?;
    let mut table = Table::new(&sheet, reader, collector)?;
    sheet.for_each_row(collector, |row, collector| table.take(row, collector))?;
    table.finish(collector)
}

/// The normalized text, and what stood between its cells.
fn split<'a>(
    text: &'a str,
    format: Format,
    reader: &'a Reader,
) -> Result<(String, Separator<'a>), Error> {
    let Reader { dialect, columns, .. } = reader;
    let (separator, text) = match format {
        Format::Columns => (Separator::Blanks, text),
        Format::Tsv => delimiter::find(text, "\t", dialect, columns)?,
        _ => delimiter::find(text, ",", dialect, columns)?,
    };
    let (text, error) = normalize(text, separator, dialect);
    error.map_or(Ok((text, separator)), Err)
}
