//! Rows to records.

use super::rows::Row;
use super::sheet::Sheet;
use super::split;
use crate::files::collector::Collector;
use crate::files::comments::CommentFinder;
use crate::files::records::{Placed, Rows};
use crate::files::values::Value;
use crate::files::{Cause, Error, Format, Reader};

pub(in crate::files) fn read_records(
    text: &str,
    format: Format,
    reader: &Reader,
    collector: &mut Collector,
) -> Result<Rows, Error> {
    let dialect = &reader.dialect;
    let (text, separator) = split(text, format, reader)?;
    let sheet = Sheet::new(&text, separator, reader, collector)?;
    let first = &sheet.sample[0];
    // A delimiter at the end of each row adds empty columns, which do not count.
    let widest = sheet.sample.iter().map(Row::width).max().unwrap_or(0);
    let (headings, width) = match sheet.has_header {
        true => (first.cells.iter().take(widest).collect(), widest.min(first.cells.len())),
        false => (Vec::new(), widest.max(first.cells.len())),
    };
    let mut rows = Rows::new(&headings, width, first.line, reader)?;
    let has_one_column = |field: &Placed| field.columns.len() == 1;
    if reader.values.list_separator.is_none()
        && rows.fields.iter().any(|it| it.values.are_lists && has_one_column(it))
    {
        let reason = "a list in one column needs a separator between its elements; choose one";
        return Err(Cause::InvalidOption { reason }.without_line());
    }
    let is_ragged = dialect.ragged || !rows.fields.iter().all(has_one_column);
    let read_columns: Vec<_> = rows.fields.iter().map(|field| field.columns.clone()).collect();
    let is_read = |index: usize| read_columns.iter().any(|columns| columns.contains(&index));

    let (mut comments, first_width) = (CommentFinder::new(&dialect.comments), first.width());
    sheet.for_each_row(collector, |row, collector| {
        row.show_to(
            &mut comments,
            (0..row.cells.len()).rfind(|&it| is_read(it)).unwrap_or(0),
            first,
        );
        collector.warn_once(row.spaces_warning(&dialect.missing, is_read));
        let is_skipped = dialect.missing.skips_rows && row.cells.len() < first_width;
        if !is_ragged && !row.lines_up_with(first.cells.len(), first_width) {
            // A comment that was taken for a row is the likely cause, so it is named first.
            collector.warn(comments.line_warning());
            return if is_skipped {
                collector.missing(row.ragged_error(first))
            } else {
                Err(row.ragged_error(first))
            };
        } else if reader.schema.takes_every_column() && !dialect.ragged && row.width() > width {
            return Err(
                Cause::UnnamedField { column: row.width(), heading: String::new() }.at(first.line)
            );
        }
        rows.push(row.line, |field| Ok(value(row, field, reader)), reader, collector)
    })?;
    collector.warn(comments.warning(first.is_aligned()));
    Ok(rows)
}

/// What a field's cells hold, unless they are all empty or missing.
fn value(row: &Row<'_>, field: &Placed, reader: &Reader) -> Option<Value> {
    let cells = || field.columns.clone().map_while(|index| row.cells.get(index));
    let is_filled = |cell: &str| !cell.is_empty() && !reader.dialect.missing.is_marker(cell);
    cells().any(is_filled).then(|| field.values.of_cells(cells()))
}
