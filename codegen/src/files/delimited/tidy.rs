//! The pass before the `csv` crate, which by design accepts any quoting: left alone it would let
//! one stray quote swallow the rows below, and read `a, "b, c"` as three cells.

use super::Dialect;
use crate::files::decode::Lines;
use crate::files::{Cause, Error};

/// Copies `text` without comments and without the padding around cells, keeping every line in its
/// place. At a quote that does not close properly, it returns the rows so far and the fault.
pub(super) fn tidy(text: &str, delimiter: char, dialect: Dialect) -> (String, Option<Error>) {
    let padding: &[char] = match delimiter {
        '\t' => &[' '],
        ' ' => &['\t'],
        _ => &crate::files::PADDING,
    };
    let ends = [delimiter, '\n'];
    let mut tidied = String::with_capacity(text.len());
    let mut rest = text;
    let mut at_row_start = true;
    while !rest.is_empty() {
        if at_row_start && dialect.is_comment(rest) {
            rest = &rest[rest.find('\n').unwrap_or(rest.len())..];
        }
        rest = rest.trim_start_matches(padding);
        let len = if rest.starts_with('"') && !dialect.no_quoting {
            quoted_len(rest).filter(|&len| !swallows_a_row(&rest[..len], delimiter))
        } else {
            Some(rest.find(ends).unwrap_or(rest.len()))
        };
        let split = len.map(|len| (&rest[..len], rest[len..].trim_start_matches(padding)));
        let Some((cell, after)) =
            split.filter(|(_, after)| after.is_empty() || after.starts_with(ends))
        else {
            let line = Lines::new(text).line_at(text.len() - rest.len());
            tidied.truncate(tidied.rfind('\n').unwrap_or(0));
            return (tidied, Some(Cause::UnclosedQuote.at(line)));
        };
        let (end, next) = after.split_at(after.len().min(1));
        tidied.push_str(cell.trim_end_matches(padding));
        tidied.push_str(end);
        (rest, at_row_start) = (next, end == "\n");
    }
    (tidied, None)
}

/// The length, with both quotes, of the quoted cell that starts `text`.
pub(super) fn quoted_len(text: &str) -> Option<usize> {
    let mut len = 0;
    // A doubled quote is one stretch in quotes directly after another.
    while text[len..].starts_with('"') {
        len += text[len + 1..].find('"')? + 2;
    }
    Some(len)
}

/// Most programs write TSV without quoting, so two lone quotes on different rows are far more
/// likely than one cell with both a line break and a tab in it.
fn swallows_a_row(cell: &str, delimiter: char) -> bool {
    delimiter == '\t' && cell.contains('\n') && cell.contains('\t')
}
