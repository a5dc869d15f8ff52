//! The pass before the `csv` crate, which by design accepts any quoting: left alone it would let
//! one stray quote swallow the rows below, and read `a, "b, c"` as three cells.

use super::{Dialect, Separator};
use crate::files::decode::Lines;
use crate::files::{Cause, Error, PADDING};

/// What aligns columns. Text that was copied from a web page has no-break spaces for that.
const BLANKS: [char; 3] = [' ', '\t', '\u{a0}'];

/// Copies `text` without comments and without the padding around cells, keeping every line in its
/// place. At a quote that does not close properly, it returns the rows so far and the fault.
pub(super) fn tidy(text: &str, separator: Separator, dialect: &Dialect) -> (String, Option<Error>) {
    let padding: &[char] = match separator {
        Separator::One('\t') => &[' '],
        Separator::One(' ') => &['\t'],
        Separator::One(_) => &PADDING,
        Separator::Blanks => &BLANKS,
    };
    let syntax = Syntax { separator, padding, trailing: dialect.comments.trailing_prefix() };
    let mut tidied = String::with_capacity(text.len());
    let mut rest = text;
    let mut at_row_start = true;
    while !rest.is_empty() {
        if at_row_start && dialect.comments.is_line(rest, padding) {
            rest = line_end(rest);
        }
        rest = rest.trim_start_matches(padding);
        let len = if rest.starts_with('"') && !dialect.no_quoting {
            quoted_len(rest).filter(|&len| !swallows_a_row(&rest[..len], separator))
        } else {
            Some(syntax.bare_len(rest))
        };
        let Some((len, (end, next))) = len.and_then(|len| Some((len, syntax.end(&rest[len..])?)))
        else {
            let line = Lines::new(text).line_at(text.len() - rest.len());
            tidied.truncate(tidied.rfind('\n').unwrap_or(0));
            return (tidied, Some(Cause::UnclosedQuote.at(line)));
        };
        tidied.push_str(rest[..len].trim_end_matches(padding));
        tidied.push_str(end);
        (rest, at_row_start) = (next, end == "\n");
    }
    (tidied, None)
}

/// What ends a cell.
struct Syntax<'a> {
    separator: Separator,
    padding: &'a [char],
    /// The prefix of trailing comments.
    trailing: Option<&'a str>,
}

impl Syntax<'_> {
    /// The length of the cell without quotes that starts `text`.
    fn bare_len(&self, text: &str) -> usize {
        let separates = |c| match self.separator {
            Separator::One(delimiter) => c == delimiter,
            Separator::Blanks => BLANKS.contains(&c),
        };
        let is_end =
            |&(at, c): &(usize, char)| c == '\n' || separates(c) || self.is_comment(&text[at..]);
        text.char_indices().find(is_end).map_or(text.len(), |(at, _)| at)
    }

    /// Splits what follows a cell into its tidied end and the rest, unless the cell goes on.
    fn end<'t>(&self, text: &'t str) -> Option<(&'t str, &'t str)> {
        let mut after = text.trim_start_matches(self.padding);
        if self.is_comment(text) || self.is_comment(after) {
            after = line_end(after);
        }
        if after.is_empty() || after.starts_with([self.separator.tidied(), '\n']) {
            return Some(after.split_at(after.len().min(1)));
        }
        (self.separator == Separator::Blanks && after.len() < text.len()).then_some((" ", after))
    }

    fn is_comment(&self, text: &str) -> bool {
        self.trailing.is_some_and(|prefix| text.starts_with(prefix))
    }
}

/// `text` from the end of its first line.
fn line_end(text: &str) -> &str {
    &text[text.find('\n').unwrap_or(text.len())..]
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
/// likely than one cell with both a line break and a tab in it. Aligned cells span no lines at all.
fn swallows_a_row(cell: &str, separator: Separator) -> bool {
    match separator {
        Separator::One(delimiter) => {
            delimiter == '\t' && cell.contains('\n') && cell.contains('\t')
        }
        Separator::Blanks => cell.contains('\n'),
    }
}
