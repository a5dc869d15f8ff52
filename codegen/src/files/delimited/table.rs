//! Rows to entries.

use super::Separator;
use super::rows::Row;
use super::sheet::Sheet;
use crate::files::collector::Collector;
use crate::files::columns::Picked;
use crate::files::comments::CommentFinder;
use crate::files::ranges::Pairs;
use crate::files::values::Value;
use crate::files::{Cause, Column, Error, Reader};

/// Takes the entries of a file's rows, and looks for signs that they are misread.
pub(super) struct Table<'a> {
    /// What every row is compared with: the header, or else the first entry.
    first: &'a Row<'a>,
    first_width: usize,
    picked: Picked,
    separator: Separator<'a>,
    reader: &'a Reader,
    is_ragged: bool,
    /// Whether a list is read from the last column alone, though a longer row may go on with it.
    may_cut_lists: bool,
    comments: CommentFinder,
    pairs: Pairs,
    /// Present if nothing says that the second column, which is read, is meant to be empty.
    empty_cells: Option<EmptyCells>,
}

impl<'a> Table<'a> {
    pub(super) fn new(
        sheet: &'a Sheet<'a>,
        reader: &'a Reader,
        collector: &mut Collector,
    ) -> Result<Self, Error> {
        let Reader { dialect, columns, .. } = reader;
        let (rows, separator) = (&sheet.sample, sheet.separator);
        let headings = if sheet.has_header { rows[0].cells.iter().collect() } else { Vec::new() };
        // A delimiter at the end of each row adds empty columns, which do not count.
        let widest = rows.iter().map(Row::width).max().unwrap_or(0);
        let may_be_short =
            headings.is_empty() && (dialect.missing.skips_empty() || columns.is_onward());
        let width = match may_be_short {
            true => widest.max(columns.last_number()),
            false if headings.is_empty() && separator == Separator::Blanks => widest,
            false => widest.min(rows[0].cells.len()),
        };
        let headings = &headings[..width.min(headings.len())];
        let picked = columns.pick(headings, width).map_err(|cause| cause.at(rows[0].line))?;
        collector.warn(columns.warning(headings).map(|cause| cause.at(rows[0].line)));

        let is_whole = |row: &&Row<'_>| row.cells.len() >= picked.width();
        let has_tabs = separator == Separator::Delimiter("\t");
        let is_ragged = dialect.ragged || picked.is_onward();
        let reads_second = (picked.value == Some(1) && columns.value.is_none())
            || (picked.keys_are_onward
                && picked.key == 1
                && has_tabs
                && dialect.delimiter.is_none());
        let is_headed = headings.get(1).is_some_and(|heading| !heading.is_empty());
        let first = rows.iter().find(is_whole).unwrap_or(&rows[0]);
        // In aligned text with no header, further cells are likely to be words of the value.
        let is_unexplained = separator == Separator::Blanks
            && headings.is_empty()
            && !is_ragged
            && dialect.columns.is_none()
            && columns.value.is_none();
        if is_unexplained
            && picked.value.is_some_and(|at| at > picked.key && at + 1 < first.width())
        {
            collector.warn(Some(Cause::UnreadCells.at(first.line)));
        }
        Ok(Self {
            first,
            first_width: first.width(),
            picked,
            separator,
            is_ragged,
            reader,
            may_cut_lists: reader.values.are_lists
                && !picked.is_onward()
                && picked.value.is_some_and(|at| at + 1 == first.width())
                && columns.value.as_ref().and_then(Column::number).is_none(),
            pairs: Pairs::default(),
            comments: CommentFinder::new(&dialect.comments),
            empty_cells: (reads_second && !is_headed)
                .then(|| EmptyCells::new(has_tabs && is_ragged)),
        })
    }

    pub(super) fn take(&mut self, row: &Row<'_>, collector: &mut Collector) -> Result<(), Error> {
        let Picked { key, key_end, value, keys_are_onward, .. } = self.picked;
        self.look_at(row, collector);
        let keys: Vec<&str> = match keys_are_onward {
            true => (row.cells.iter().enumerate())
                .filter(|&(index, cell)| self.picked.is_key(index) && !cell.is_empty())
                .map(|(_, cell)| cell)
                .collect(),
            false => row.cells.get(key).into_iter().collect(),
        };
        let is_short =
            row.cells.len() < self.picked.width() && !(keys_are_onward && keys.is_empty());
        let is_uneven =
            !self.is_ragged && !row.lines_up_with(self.first.cells.len(), self.first_width);
        if is_short || is_uneven {
            // A comment that was taken for a row is the likely cause, so it is named first.
            collector.warn(self.comments.line_warning());
        }
        if is_short {
            return collector.missing(row.ragged_error(self.first));
        } else if is_uneven {
            if self.separator != Separator::Blanks {
                return Err(row.ragged_error(self.first));
            }
            let first_line = self.first.line;
            collector.warn(Some(Cause::UnevenColumns { first_line }.at(row.line)));
            self.is_ragged = true;
        }
        if keys == [""] && !row.is_quoted(key) {
            return collector.missing(Cause::EmptyKey.at(row.line));
        }
        if self.may_cut_lists && row.width() > self.first_width.max(key + 1) {
            let first_line = self.first.line;
            collector.warn_once(Some(Cause::UnreadElements { first_line }.at(row.line)));
        }
        let cells = row.cells.iter().enumerate().filter(|&(index, _)| self.picked.is_value(index));
        let value = value.map(|_| self.reader.values.of_cells(cells.map(|(_, cell)| cell)));
        match (key_end, &keys[..]) {
            (Some(end), &[key]) => collector.push_range(row.line, [key, &row.cells[end]], value),
            (None, &[key]) if self.reader.has_ranges => self.take_range(row, key, value, collector),
            _ => collector.push(row.line, &keys, value),
        }
    }

    /// Takes a row that has a whole range in one cell, or is one of a pair.
    fn take_range(
        &mut self,
        row: &Row<'_>,
        key: &str,
        mut value: Option<Value>,
        collector: &mut Collector,
    ) -> Result<(), Error> {
        let Some((line, range)) = self.pairs.range(row.line, key, row.cells.iter())? else {
            return Ok(());
        };
        if let Some(Value::Text(text)) = &mut value {
            if let Some(name) = Pairs::whole_name(text) {
                *text = name.into();
            }
        }
        collector.push(line, &[range], value)
    }

    /// Gives the warnings that only the whole file can raise.
    pub(super) fn finish(self, collector: &mut Collector) -> Result<(), Error> {
        collector.warn(self.comments.warning(self.separator == Separator::Blanks));
        collector.warn(self.empty_cells.and_then(EmptyCells::warning));
        self.pairs.finish()
    }

    fn look_at(&mut self, row: &Row<'_>, collector: &mut Collector) {
        let is_read = |index| self.picked.is_key(index) || self.picked.is_value(index);
        collector.warn_once(row.spaces_warning(&self.reader.dialect.missing, is_read));
        let last = match self.picked.values_are_onward {
            true => (0..row.cells.len()).rfind(|&index| is_read(index)).unwrap_or(0),
            false => self.picked.width() - 1,
        };
        row.show_to(&mut self.comments, last, self.first);
        if let Some(empty_cells) = &mut self.empty_cells {
            empty_cells.see(row);
        }
    }
}

/// Counts the rows whose second cell is empty while a later one is not, as when tabs align text.
struct EmptyCells {
    /// Whether it is enough that most rows have one. Long keys are followed by just one tab.
    is_uneven: bool,
    first: Option<usize>,
    with: usize,
    without: usize,
}

impl EmptyCells {
    fn new(is_uneven: bool) -> Self {
        Self { is_uneven, first: None, with: 0, without: 0 }
    }

    fn see(&mut self, row: &Row<'_>) {
        if row.width() > 1 && row.cells[1].is_empty() {
            self.first.get_or_insert(row.line);
            self.with += 1;
        } else if row.width() > 1 {
            self.without += 1;
        }
    }

    fn warning(self) -> Option<Error> {
        let is_odd = self.without == 0 || (self.is_uneven && self.with >= self.without);
        self.first.filter(|_| is_odd).map(|line| Cause::EmptyColumn.at(line))
    }
}
