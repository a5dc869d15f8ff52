//! A file as its header and the rows to be read, whatever is then made of them.

use super::Separator;
use super::header::{self, Start};
use super::rows::{Row, rows};
use crate::files::collector::Collector;
use crate::files::filter::Condition;
use crate::files::footer::{FooterFinder, Outline};
use crate::files::{Cause, Error, Reader, SAMPLE_ROWS, ranges, structure};

pub(super) struct Sheet<'a> {
    text: &'a str,
    reader: &'a Reader,
    pub(super) separator: Separator<'a>,
    pub(super) has_header: bool,
    /// The header if there is one, and then the first rows that meet the conditions. It has at
    /// least one row.
    pub(super) sample: Vec<Row<'a>>,
    /// The first line below the header.
    start: usize,
    /// The index of each condition's column.
    condition_columns: Vec<usize>,
}

impl<'a> Sheet<'a> {
    pub(super) fn new(
        text: &'a str,
        separator: Separator<'a>,
        reader: &'a Reader,
        collector: &mut Collector,
    ) -> Result<Self, Error> {
        let Reader { dialect, columns, .. } = reader;
        let mut rows = rows(text, separator, dialect).filter(Row::is_filled);
        let mut top: Vec<Row<'_>> = rows.by_ref().take(SAMPLE_ROWS).collect();
        if top.is_empty() {
            return Err(Cause::EmptyFile.without_line());
        }
        if reader.format.is_none() && dialect.delimiter.is_none() && dialect.columns.is_none() {
            collector.warn(unsplit_rows(&top));
        }
        let header = match start(&top, reader, collector)? {
            Start::Entries => None,
            Start::Header(index) => top.drain(..=index).next_back(),
        };
        let condition_columns = match &header {
            Some(row) => (columns.of_conditions(&Vec::from_iter(&row.cells), row.cells.len()))
                .map_err(|cause| cause.at(row.line)),
            None => columns.of_conditions(&[], usize::MAX).map_err(Cause::without_line),
        }?;
        let (has_header, start) = (header.is_some(), header.as_ref().map_or(0, Row::next_line));
        let sample = Vec::new();
        let mut sheet =
            Self { text, reader, separator, has_header, sample, start, condition_columns };
        let admitted = top.into_iter().chain(rows).filter(|row| sheet.admits(row, collector));
        sheet.sample = header.into_iter().chain(admitted).take(SAMPLE_ROWS).collect();
        match collector.filter.why_no_rows() {
            Some(error) if sheet.sample.is_empty() => Err(error),
            _ => Ok(sheet),
        }
    }

    /// Gives `take` each row below the header that meets the conditions.
    pub(super) fn for_each_row(
        &self,
        collector: &mut Collector,
        mut take: impl FnMut(&Row<'_>, &mut Collector) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let dialect = &self.reader.dialect;
        let mut footer = FooterFinder::new();
        let (mut next_line, first_width) = (None, self.sample[0].width());
        for row in rows(self.text, self.separator, dialect).skip_while(|it| it.line < self.start) {
            let gap = next_line.replace(row.next_line()).filter(|&line| line < row.line);
            if !row.is_filled() {
                // In a wider table, it is a blank row and no entry.
                let is_key = self.sample[0].cells.len() == 1;
                collector.warn_once(row.spaces_warning(&dialect.missing, |_| is_key));
                continue;
            } else if !self.admits(&row, collector) {
                self.check_not_shifted(&row, first_width)?;
                continue;
            }
            if let Some(line) = gap.filter(|_| !dialect.comments.are_skipped()) {
                collector.see_blank_line(line);
            }
            let taken = collector.taken_rows();
            take(&row, collector)?;
            if collector.taken_rows() > taken {
                footer.see(&Outline {
                    line: row.line,
                    is_apart: gap.is_some(),
                    first_cell: &row.cells[0],
                    width: row.width(),
                    is_undivided: row.cells.len() == 1 && !self.reader.columns.keys_are_onward(),
                });
            }
        }
        collector.warn(footer.warning(self.text, dialect));
        Ok(())
    }

    fn admits(&self, row: &Row<'_>, collector: &mut Collector) -> bool {
        collector
            .filter
            .admits(|index, _| [row.cells.get(self.condition_columns[index]).unwrap_or_default()])
    }

    /// Rows that are left out may have any length. But one that has another length, and a wanted
    /// text in another column, is likely to be a wanted row with a stray delimiter.
    fn check_not_shifted(&self, row: &Row<'_>, first_width: usize) -> Result<(), Error> {
        let (first, Reader { dialect, columns, .. }) = (&self.sample[0], self.reader);
        if dialect.ragged
            || columns.is_onward()
            || row.lines_up_with(first.cells.len(), first_width)
        {
            return Ok(());
        }
        let is_shifted = |(condition, &column): (&Condition, &usize)| {
            let mut cells = row.cells.iter().enumerate();
            cells.any(|(index, cell)| index != column && !cell.is_empty() && cell == condition.text)
        };
        match columns.conditions.iter().zip(&self.condition_columns).any(is_shifted) {
            true => Err(row.ragged_error(first)),
            false => Ok(()),
        }
    }
}

fn start(sample: &[Row<'_>], reader: &Reader, collector: &mut Collector) -> Result<Start, Error> {
    let Reader { dialect, columns, .. } = reader;
    let found = header::find(sample, dialect.header, columns);
    let is_unclear =
        |error: &Error| matches!(error.cause(), Cause::UnclearHeader { likely_header: false, .. });
    let is_range = |cell| reader.has_ranges && ranges::is_range(cell, reader.keys);
    let starts_with_entry = matches!(found, Ok(Start::Entries));
    if (starts_with_entry || found.as_ref().is_err_and(is_unclear))
        && sample[0].cells.iter().any(is_range)
    {
        return Ok(Start::Entries);
    } else if starts_with_entry && dialect.header.is_none() {
        let radix = reader.keys.radix.max(reader.values.notation.radix);
        collector.warn(header::unlike_the_rest(sample, radix.unwrap_or(10)));
    }
    let found = found.or_else(|error| {
        let (Cause::UnclearHeader { row, likely_header }, Some(line)) =
            (error.cause(), error.line())
        else {
            return Err(error);
        };
        let (row, likely_header) = (row.clone(), *likely_header || columns.needs_headings);
        let guess = Cause::UnclearHeader { row, likely_header }.at(line);
        collector.fail_or_warn(!reader.is_for_command, guess)?;
        header::find(sample, Some(likely_header), columns)
    })?;
    if let Start::Header(index) = found {
        collector.warn(header::possible_title(&sample[index..], columns));
    }
    Ok(found)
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
