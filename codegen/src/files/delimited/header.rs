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
            true => Ok(Start::Header(index + aligned_titles(&sample[index..], columns))),
            false => Err(Cause::RowAboveHeader { header_line }.at(sample[0].line)),
        };
    }
    let index = match titles(sample) {
        Some((count, true)) => count,
        Some((_, false)) if stated.is_some() => return Err(Cause::UnclearTitle.at(sample[0].line)),
        _ if !is_certain && looks_like_entry(sample) => return Ok(Start::Entries),
        _ => aligned_titles(sample, columns),
    };
    let row = &sample[index];
    if is_certain {
        Ok(Start::Header(index))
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

/// How many rows are titles, though they split into cells as any words do in aligned text.
fn aligned_titles(rows: &[Row<'_>], columns: &Columns) -> usize {
    let likely = better_header(rows, columns).filter(|&(_, signs)| signs >= 2);
    likely.filter(|_| rows[0].is_aligned()).map_or(0, |(index, _)| index)
}

/// A warning that the first row, which is taken as the header, may be a title above it.
pub(super) fn possible_title(rows: &[Row<'_>], columns: &Columns) -> Option<Error> {
    // A title seldom holds a delimiter.
    let needed = if rows[0].is_aligned() { 1 } else { 2 };
    let (_, signs) = better_header(rows, columns)?;
    (signs >= needed).then(|| Cause::UnclearTitle.at(rows[0].line))
}

/// The index of a row near the top that could be the header, and how many more signs of that it
/// has than the first row. The signs are a gap above it, a word above a column of numbers, and usual
/// or chosen headings.
fn better_header(rows: &[Row<'_>], columns: &Columns) -> Option<(usize, usize)> {
    const MAX_TITLES: usize = 4;
    let is_apart =
        |index: usize| rows.get(index).is_some_and(|it| it.is_apart_from(&rows[index - 1]));
    let has_names = is_named(&rows[0], columns);
    let signs = |index: usize| {
        let (row, table) = (&rows[index], &rows[index..]);
        if row.filled() < 2
            || row.cells.iter().any(is_number)
            || (has_names && !is_named(row, columns))
        {
            return 0;
        }
        let starts_table = is_apart(index) && !is_apart(index + 1);
        let heads_numbers = table.len() > 1 && numeric_columns(table).next().is_some();
        let has_headings = has_names || row.cells.iter().all(is_usual_heading);
        let signs =
            [starts_table, heads_numbers, has_headings].into_iter().filter(|&sign| sign).count();
        signs.saturating_sub(usize::from(has_usual_heading(&rows[0]) && !has_names))
    };
    // Further titles need a gap below them, and must not be rows of the same table.
    let after_gap = (2..=MAX_TITLES).find(|&index| is_apart(index));
    let after_gap = after_gap.filter(|&index| {
        let continues =
            |column| rows[1..index].iter().any(|it| it.cells.get(column).is_some_and(is_number));
        looks_like_header(&rows[index..])
            && !numeric_columns(&rows[index..]).any(|(column, _)| continues(column))
    });
    let candidates = after_gap.into_iter().chain((rows.len() > 1).then_some(1));
    candidates.map(|index| (index, signs(index))).max_by_key(|&(_, signs)| signs)
}

/// Whether the first row has a word above a column of numbers, or a usual heading and no number.
fn looks_like_header(rows: &[Row<'_>]) -> bool {
    let is_word = |cell: &str| cell.starts_with(char::is_alphabetic);
    (rows.len() > 1 && numeric_columns(rows).any(|(_, cell)| is_word(cell)))
        || has_usual_heading(&rows[0])
}

fn has_usual_heading(row: &Row<'_>) -> bool {
    row.cells.iter().any(is_usual_heading) && !row.cells.iter().any(is_number)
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
