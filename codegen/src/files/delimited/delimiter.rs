//! What separates the cells.

use std::cmp::Reverse;

use super::normalize::normalize;
use super::rows::{Row, rows};
use super::{Dialect, Separator, header};
use crate::files::columns::Columns;
use crate::files::{Cause, Error, SAMPLE_ROWS};

const CANDIDATES: [&str; 3] = [",", ";", "\t"];

/// The delimiter, and the text with Excel's `sep=;` line emptied.
pub(super) fn find<'a>(
    text: &'a str,
    usual: &'a str,
    dialect: &'a Dialect,
    columns: &Columns,
) -> Result<(Separator<'a>, &'a str), Error> {
    let (declared, text) = split_declaration(text);
    let delimiter = match dialect.delimiter.as_deref().or(declared) {
        Some(delimiter) => delimiter,
        None => detect(text, usual, dialect, columns).map_err(Cause::without_line)?,
    };
    if let Some(delimiter) = delimiter.chars().find(|c| matches!(c, '"' | '\n' | '\r')) {
        return Err(Cause::InvalidDelimiter { delimiter }.without_line());
    }
    Ok((Separator::Delimiter(delimiter), text))
}

fn split_declaration(text: &str) -> (Option<&str>, &str) {
    let (line, rest) = text.split_at(text.find('\n').unwrap_or(text.len()));
    let declared = line.trim_matches('"').strip_prefix("sep=");
    match declared.filter(|declared| declared.chars().count() == 1) {
        Some(delimiter) => (Some(delimiter), rest),
        None => (None, text),
    }
}

fn detect<'a>(
    text: &str,
    usual: &'a str,
    dialect: &Dialect,
    columns: &Columns,
) -> Result<&'a str, Cause> {
    let head_len = text.split_inclusive('\n').take(10 * SAMPLE_ROWS).map(str::len).sum();
    let mut ranking = CANDIDATES.map(|delimiter| {
        // A wrong delimiter makes sound quotes look unclosed, and so earns fewer rows.
        let separator = Separator::Delimiter(delimiter);
        let (head, _) = normalize(&text[..head_len], separator, dialect);
        let sample: Vec<_> =
            rows(&head, separator, dialect).filter(Row::is_filled).take(SAMPLE_ROWS).collect();
        // Commas in a TSV file are text, however regular, unless they give the header.
        let may_split = usual != "\t" || delimiter == "\t";
        let fit = Fit {
            gives_header: sample
                .iter()
                .any(|row| row.filled() > 1 && header::is_named(row, columns)),
            even_rows: if may_split { even_rows(&sample) } else { 0 },
        };
        (fit, delimiter)
    });
    ranking.sort_by_key(|&(fit, _)| Reverse(fit));
    let [(best, first), (runner_up, second), _] = ranking;
    if best == Fit::default() {
        Ok(usual)
    } else if best == runner_up {
        let [first, second] = [first, second].map(|it| char::from(it.as_bytes()[0]));
        Err(Cause::UnclearDelimiter { first, second })
    } else {
        Ok(first)
    }
}

/// The evidence for a delimiter, the strongest first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    gives_header: bool,
    even_rows: usize,
}

/// How many rows split into the same number of cells, or 0 if most rows do not split at all.
fn even_rows(sample: &[Row<'_>]) -> usize {
    let lengths = sample.iter().map(|row| row.cells.len());
    let split: Vec<usize> = lengths.filter(|&len| len > 1).collect();
    if 2 * split.len() < sample.len() {
        return 0;
    }
    let rows_of = |len| split.iter().filter(|&other| other == len).count();
    split.iter().map(rows_of).max().unwrap_or(0)
}
