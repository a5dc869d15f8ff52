//! The pass before the `csv` crate, which by design accepts any quoting: left alone it would let
//! one stray quote swallow the rows below, and read `a, "b, c"` as three cells. It also takes only
//! one byte as its delimiter, so this pass replaces the file's own.

use super::{CELL_END, Dialect, Separator};
use crate::files::decode::Lines;
use crate::files::{Cause, Error, PADDING};

/// What aligns columns. Text that was copied from a web page has no-break spaces for that.
const BLANKS: [char; 3] = [' ', '\t', '\u{a0}'];

/// Copies `text` with [`CELL_END`] between cells, and without comments and the padding around
/// cells. Every line keeps its number. At a quote that does not close properly, it returns the rows
/// so far and the error.
pub(super) fn normalize(
    text: &str,
    separator: Separator<'_>,
    dialect: &Dialect,
) -> (String, Option<Error>) {
    let syntax = Syntax::new(separator, dialect);
    let mut output = String::with_capacity(text.len());
    let (mut rest, mut column) = (text, 1);
    while !rest.is_empty() {
        if column == 1 && dialect.comments.is_line(rest, syntax.padding) {
            rest = line_end(rest);
        }
        let is_last = dialect.columns == Some(column);
        let copied = match is_last {
            true => syntax.copy_rest_of_line(rest, &mut output),
            false => syntax.copy_cell(rest, &mut output),
        };
        let Some((end, next)) = copied else {
            let line = Lines::new(text).line_at(text.len() - rest.len());
            output.truncate(output.rfind('\n').unwrap_or(0));
            return (output, Some(Cause::UnclosedQuote.at(line)));
        };
        output.push(end);
        (rest, column) = (next, if end == '\n' { 1 } else { column + 1 });
    }
    (output, None)
}

/// What ends a cell, which is [`CELL_END`] or a line end, and the text after that.
type Remainder<'t> = (char, &'t str);

struct Syntax<'a> {
    separator: Separator<'a>,
    padding: &'a [char],
    trailing_comment: Option<&'a str>,
    dialect: &'a Dialect,
}

impl<'a> Syntax<'a> {
    fn new(separator: Separator<'a>, dialect: &'a Dialect) -> Self {
        let padding: &[char] = match separator {
            Separator::Delimiter("\t") => &[' '],
            Separator::Delimiter(" ") => &['\t'],
            Separator::Delimiter(_) => &PADDING,
            Separator::Blanks => &BLANKS,
        };
        Self { separator, padding, trailing_comment: dialect.comments.trailing_prefix(), dialect }
    }

    /// Copies the cell that starts `text`, unless its quotes are wrong.
    fn copy_cell<'t>(&self, text: &'t str, output: &mut String) -> Option<Remainder<'t>> {
        let text = self.skip_padding(text);
        let len = match self.is_quoted(text) {
            true => self.quoted_len(text)?,
            false => self.len_before(text, |rest| match self.separator {
                Separator::Delimiter(delimiter) => rest.starts_with(delimiter),
                Separator::Blanks => rest.starts_with(BLANKS),
            }),
        };
        output.push_str(text[..len].trim_end_matches(self.padding));
        self.remainder(&text[len..])
    }

    /// Copies the rest of a line as one cell. Its quotes are data, unless they enclose all of it.
    fn copy_rest_of_line<'t>(&self, text: &'t str, output: &mut String) -> Option<Remainder<'t>> {
        let padding: &[char] = if self.separator == Separator::Blanks { &BLANKS } else { &PADDING };
        let text = text.trim_start_matches(padding);
        let quoted_len = self.is_quoted(text).then(|| self.quoted_len(text)).flatten();
        if let Some((cell, after)) = quoted_len.map(|len| text.split_at(len)) {
            if let Some(('\n', next)) = self.remainder(after.trim_start_matches(padding)) {
                output.push_str(cell);
                return Some(('\n', next));
            }
        }
        let (cell, after) = text.split_at(self.len_before(text, |_| false));
        let cell = cell.trim_end_matches(padding);
        match self.is_quoted(cell) {
            true => output.extend(["\"", &cell.replace('"', "\"\""), "\""]),
            false => output.push_str(cell),
        }
        Some(('\n', line_end(after).get(1..).unwrap_or_default()))
    }

    /// The length of `text` up to the line end, a comment, or the first place where `stops` holds.
    fn len_before(&self, text: &str, stops: impl Fn(&str) -> bool) -> usize {
        let is_end = |rest: &str| rest.starts_with('\n') || stops(rest) || self.is_comment(rest);
        text.char_indices().map(|(at, _)| at).find(|&at| is_end(&text[at..])).unwrap_or(text.len())
    }

    /// Passes the end of the cell that `text` follows, unless something else comes first.
    fn remainder<'t>(&self, text: &'t str) -> Option<Remainder<'t>> {
        let mut after = self.skip_padding(text);
        if self.is_comment(text) || self.is_comment(after) {
            after = line_end(after);
        }
        if after.is_empty() || after.starts_with('\n') {
            return Some(('\n', after.get(1..).unwrap_or_default()));
        }
        let next = match self.separator {
            Separator::Delimiter(delimiter) => after.strip_prefix(delimiter),
            Separator::Blanks => (after.len() < text.len()).then_some(after),
        };
        next.map(|next| (CELL_END, next))
    }

    /// Stops at a delimiter that starts with a space, such as ` - `.
    fn skip_padding<'t>(&self, mut text: &'t str) -> &'t str {
        while !matches!(self.separator, Separator::Delimiter(it) if text.starts_with(it)) {
            let Some(rest) = text.strip_prefix(self.padding) else { break };
            text = rest;
        }
        text
    }

    /// Most programs write TSV without quoting, so two lone quotes on different rows are far more
    /// likely than one cell with both a line break and a tab in it. Aligned cells span no lines.
    fn quoted_len(&self, text: &str) -> Option<usize> {
        let swallows_a_row = |cell: &str| match self.separator {
            Separator::Delimiter(it) => it == "\t" && cell.contains('\n') && cell.contains('\t'),
            Separator::Blanks => cell.contains('\n'),
        };
        quoted_len(text).filter(|&len| !swallows_a_row(&text[..len]))
    }

    fn is_quoted(&self, text: &str) -> bool {
        text.starts_with('"') && !self.dialect.no_quoting
    }

    fn is_comment(&self, text: &str) -> bool {
        self.trailing_comment.is_some_and(|prefix| text.starts_with(prefix))
    }
}

/// `text` from the end of its first line.
fn line_end(text: &str) -> &str {
    &text[text.find('\n').unwrap_or(text.len())..]
}

/// The length, with both quotes, of the quoted cell that starts `text`.
fn quoted_len(text: &str) -> Option<usize> {
    let mut len = 0;
    // A doubled quote is one stretch in quotes directly after another.
    while text[len..].starts_with('"') {
        len += text[len + 1..].find('"')? + 2;
    }
    Some(len)
}
