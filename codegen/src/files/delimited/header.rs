//! Where the entries start. A row is skipped only on evidence, because it may be an entry.

use super::rows::Row;
use crate::files::columns::{Columns, is_heading, is_usual_heading};
use crate::files::types::Notation;
use crate::files::{Cause, Error, Type};

/// What the first rows of a file are.
#[derive(Clone, Copy)]
pub(super) enum Start {
    /// Every row is an entry.
    Entries,
    /// The row with this index is the header, and those above it are titles.
    Header(usize),
}

/// Decides from the first rows, of which there is at least one, and from what the options say.
pub(super) fn find(
    sample: &[Row<'_>],
    stated: Option<bool>,
    columns: &Columns,
) -> Result<Start, Error> {
    if stated == Some(false) {
        return Ok(Start::Entries);
    }
    let is_certain = stated.is_some() || columns.names().next().is_some();
    if let Some(index) = sample.iter().position(|row| is_named(row, columns)) {
        let is_credible = is_certain || are_titles(&sample[..index], &sample[index]);
        let header_line = sample[index].line;
        return match is_credible {
            true => Ok(Start::Header(index)),
            false => Err(Cause::RowAboveHeader { header_line }.at(sample[0].line)),
        };
    }
    let index = match titles(sample) {
        Some((count, true)) => count,
        Some((_, false)) if stated.is_some() => return Err(Cause::UnclearTitle.at(sample[0].line)),
        _ => 0,
    };
    let row = &sample[index];
    if is_certain {
        Ok(Start::Header(index))
    } else if index == 0 && looks_like_entry(sample) {
        Ok(Start::Entries)
    } else {
        let cause = Cause::UnclearHeader {
            row: row.source(),
            likely_header: index > 0 || looks_like_header(sample),
        };
        Err(cause.at(row.line))
    }
}

/// Whether the row has the headings that were asked for, or else `key` and `value`, or `key` alone.
pub(super) fn is_named(row: &Row<'_>, columns: &Columns) -> bool {
    let has = |name: &str| row.cells.iter().any(|cell| is_heading(cell, name));
    match columns.names().next() {
        Some(_) => columns.names().all(has),
        None => has("key") && (has("value") || row.cells.len() == 1),
    }
}

/// Whether the rows above a named header cannot be entries, or are set apart from it.
fn are_titles(above: &[Row<'_>], header: &Row<'_>) -> bool {
    let is_title = |row: &Row<'_>| row.filled() < header.filled().min(2) || is_comment(row);
    above.iter().all(is_title)
        || (header.filled() > 1 && above.last().is_some_and(|last| header.is_apart_from(last)))
}

/// How many one-cell rows stand above a wider row of words, and whether anything sets them apart
/// from entries that lack a value.
fn titles(sample: &[Row<'_>]) -> Option<(usize, bool)> {
    let is_narrow = |row: &&Row<'_>| row.width() == 1;
    let (titles, table) = sample.split_at(sample.iter().take_while(is_narrow).count());
    let (last, first) = (titles.last()?, table.first()?);
    let is_wide = 2 * table.iter().filter(is_narrow).count() < table.len();
    let has_only_words = !first.cells.iter().any(is_number);
    let is_apart = first.is_apart_from(last) || is_comment(last) || looks_like_header(table);
    (is_wide && has_only_words).then_some((titles.len(), is_apart))
}

/// Whether the first row has a word above a column of numbers, or a usual heading and no number.
fn looks_like_header(rows: &[Row<'_>]) -> bool {
    let cells = &rows[0].cells;
    let is_word = |cell: &str| cell.starts_with(char::is_alphabetic);
    (rows.len() > 1 && numeric_columns(rows).any(|(_, cell)| is_word(cell)))
        || (cells.iter().any(is_usual_heading) && !cells.iter().any(is_number))
}

/// Whether the first row continues a column of numbers, and nothing speaks for a header.
fn looks_like_entry(rows: &[Row<'_>]) -> bool {
    let has_heading = rows[0].cells.iter().any(is_usual_heading) || looks_like_header(rows);
    numeric_columns(rows).any(|(_, cell)| is_number(cell)) && !has_heading
}

/// The index and the first cell of each column that has nothing but numbers below that.
fn numeric_columns<'a>(rows: &'a [Row<'_>]) -> impl Iterator<Item = (usize, &'a str)> {
    let is_numeric =
        |index| (rows[1..].iter()).all(|row| row.cells.get(index).is_some_and(is_number));
    let cells = rows[0].cells.iter().enumerate();
    cells.filter(move |&(index, _)| is_numeric(index))
}

/// A warning about a first row that is read as an entry for its numbers, if each of them is unlike
/// most below it: a year as in `City,2023`, or no plain number as in `Item,3D`.
pub(super) fn unlike_the_rest(rows: &[Row<'_>], radix: u32) -> Option<Error> {
    let is_year = |cell: &str| {
        let digits = cell.split(|c: char| !c.is_ascii_digit()).next().unwrap_or(cell);
        digits.len() == 4 && ("1950".."2040").contains(&digits)
    };
    let is_not_plain = |cell: &str| {
        let is_integer = |radix| Notation { of: Type::I128, radix }.key(cell).is_ok();
        !(is_integer(None) || is_integer(Some(radix)) || cell.parse::<f64>().is_ok())
    };
    let has_letters = |cell: &str| is_not_plain(cell) && cell.contains(char::is_alphabetic);
    let stands_out = |(index, first)| {
        let marks: [&dyn Fn(&str) -> bool; 3] = [&is_year, &is_not_plain, &has_letters];
        marks.iter().any(|has_mark| {
            let below = rows[1..].iter().filter(|row| has_mark(&row.cells[index]));
            has_mark(first) && 2 * below.count() < rows.len() - 1
        })
    };
    let cause = Cause::UnclearHeader { row: rows[0].source(), likely_header: false };
    let mut numbers = numeric_columns(rows).filter(|(_, cell)| is_number(cell));
    numbers.all(stands_out).then(|| cause.at(rows[0].line))
}

/// The space tells `# Exported today` from the key `#fff`.
fn is_comment(row: &Row<'_>) -> bool {
    let source = row.source();
    source == "#" || source.starts_with("# ")
}

/// Loosely: dates, versions and hexadecimal count too, since none of them makes a heading.
fn is_number(cell: &str) -> bool {
    let unsigned = cell.trim_start_matches(['+', '-']);
    unsigned.starts_with(|c: char| c.is_ascii_digit())
}
