//! Footers: dropping the lines that the options name, and noticing one that they do not.

use super::comments::Comments;
use super::delimited::{CELL_END, Dialect};
use super::format::filled_lines;
use super::{Cause, Error};

/// More rows than this are a part of the table, however they start.
const MAX_FOOTER_ROWS: usize = 5;

/// `text` without its last `count` lines, not counting comments and rows of empty cells.
pub(super) fn strip<'a>(text: &'a str, count: usize, comments: &Comments) -> &'a str {
    let Some(skipped) = count.checked_sub(1) else { return text };
    let first = counted_lines(text, comments).into_iter().nth_back(skipped).unwrap_or(1);
    &text[..text.split_inclusive('\n').take(first - 1).map(str::len).sum()]
}

fn counted_lines(text: &str, comments: &Comments) -> Vec<usize> {
    let has_text =
        |line: &str| line.contains(|c| !matches!(c, ',' | ';' | '\t' | ' ' | '"' | CELL_END));
    filled_lines(text, comments)
        .filter(|(_, line)| has_text(line))
        .map(|(number, _)| number)
        .collect()
}

/// What a [`FooterFinder`] needs to know of a row.
pub(super) struct Outline<'a> {
    pub(super) line: usize,
    /// Whether an empty or skipped line lies above it.
    pub(super) is_apart: bool,
    pub(super) first_cell: &'a str,
    /// The number of cells up to the last one that is not empty.
    pub(super) width: usize,
    /// Whether it has no delimiter, where an entry usually needs one.
    pub(super) is_undivided: bool,
}

/// Looks for a row near the end that differs from all the rows above it in two ways or more.
pub(super) struct FooterFinder {
    /// Which of the [`marks`] any row has had.
    seen: [bool; 4],
    least_width: usize,
    rows: usize,
    suspect: Option<Suspect>,
}

struct Suspect {
    line: usize,
    width: usize,
    rows_above: usize,
}

impl FooterFinder {
    pub(super) fn new() -> Self {
        Self { seen: [false; 4], least_width: usize::MAX, rows: 0, suspect: None }
    }

    pub(super) fn see(&mut self, row: &Outline<'_>) {
        let mut differences = usize::from(row.width < self.least_width);
        for (seen, has_mark) in self.seen.iter_mut().zip(marks(row)) {
            differences += usize::from(has_mark && !*seen);
            *seen |= has_mark;
        }
        let (rows_above, closes_markdown) = (self.rows, row.first_cell == "```");
        self.suspect
            .take_if(|it| row.width > it.width || rows_above - it.rows_above >= MAX_FOOTER_ROWS);
        if rows_above > 0 && (differences >= 2 || closes_markdown) {
            self.suspect.get_or_insert(Suspect { line: row.line, width: row.width, rows_above });
        }
        (self.least_width, self.rows) = (self.least_width.min(row.width), rows_above + 1);
    }

    /// A warning about the footer of `text`, unless the options say that it has none.
    pub(super) fn warning(self, text: &str, dialect: &Dialect) -> Option<Error> {
        let is_short = |it: &Suspect| self.rows - it.rows_above <= it.rows_above + 1;
        let start = self.suspect.filter(|it| is_short(it) && dialect.footer != Some(0))?.line;
        let left = counted_lines(text, &dialect.comments).into_iter().filter(|&line| line >= start);
        let lines = left.count() + dialect.footer.unwrap_or(0);
        Some(Cause::UnclearFooter { lines }.at(start))
    }
}

fn marks(row: &Outline<'_>) -> [bool; 4] {
    let has_no_word = !row.first_cell.contains(char::is_alphanumeric);
    [row.is_apart, row.is_undivided, row.first_cell.contains(' '), has_no_word]
}
