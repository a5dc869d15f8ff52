//! Where every format delivers its rows, and its warnings about them.

use std::mem::discriminant;

use super::filter::Filter;
use super::types::Notation;
use super::values::Value;
use super::{Cause, Entry, Error, MAX_FILE_LEN, Reader, ranges};
use crate::{MAX_KEY_LEN, MAX_KEYS};

/// Gathers the entries of any format, and stops at the first one past a limit.
pub(super) struct Collector<'a> {
    reader: &'a Reader,
    pub(super) filter: Filter<'a>,
    warnings: &'a mut Vec<Error>,
    collected: Collected,
    taken: usize,
    /// The bytes of values that were copied for a row's further keys.
    copied: usize,
}

/// The entries of a file, and what was left out.
#[derive(Default)]
pub(super) struct Collected {
    pub(super) list: Vec<Entry>,
    /// The number of rows that gave no entry.
    pub(super) skipped: usize,
    pub(super) first_blank_line: Option<usize>,
}

impl<'a> Collector<'a> {
    pub(super) fn new(reader: &'a Reader, warnings: &'a mut Vec<Error>) -> Self {
        let filter = Filter::new(&reader.columns.conditions);
        Self { reader, filter, warnings, collected: Collected::default(), taken: 0, copied: 0 }
    }

    /// Adds an entry for each of a row's keys.
    pub(super) fn push(
        &mut self,
        line: usize,
        keys: &[impl AsRef<str>],
        value: Option<Value>,
    ) -> Result<(), Error> {
        let (Reader { dialect, values, .. }, list) = (self.reader, &mut self.collected.list);
        let missing = &dialect.missing;
        let value = value.map(|value| missing.without_elements(value));
        let is_skipped = |text: &str, notation: Notation| {
            missing.skips(text) || (self.reader.skips_surrogates && notation.is_surrogate(text))
        };
        let lacks_value = value.as_ref().is_some_and(|value| match value {
            Value::Text(text) => is_skipped(text, values.notation),
            Value::List(elements) => elements.is_empty() && missing.skips_empty(),
        });
        let size = value.as_ref().map(Value::size);
        let copies = keys.len().saturating_sub(1).saturating_mul(size.unwrap_or(0));
        self.copied = self.copied.saturating_add(copies);
        if self.copied > MAX_FILE_LEN {
            return Err(Cause::ValuesTooLarge.at(line));
        }
        let before = list.len();
        let values = std::iter::repeat_n(value, keys.len());
        for (key, value) in keys.iter().map(AsRef::as_ref).zip(values) {
            if lacks_value || is_skipped(key, self.reader.keys) {
                continue;
            } else if list.len() == MAX_KEYS {
                return Err(Cause::TooManyKeys.at(line));
            } else if key.len() > MAX_KEY_LEN {
                return Err(Cause::KeyTooLong { len: key.len() }.at(line));
            }
            list.push(Entry { line, key: key.into(), value });
        }
        let is_taken = list.len() > before;
        self.count_row(is_taken);
        Ok(())
    }

    /// Adds the range whose ends are in two cells.
    pub(super) fn push_range(
        &mut self,
        line: usize,
        ends: [&str; 2],
        value: Option<Value>,
    ) -> Result<(), Error> {
        if ends.iter().any(|end| self.reader.dialect.missing.skips(end)) {
            self.count_row(false);
            return Ok(());
        }
        self.push(line, &[ranges::joined(ends[0], ends[1])], value)
    }

    /// Skips a row that lacks its key or its value, or else fails with `error`.
    pub(super) fn missing(&mut self, error: Error) -> Result<(), Error> {
        self.count_row(false);
        if self.reader.dialect.missing.skips_empty() { Ok(()) } else { Err(error) }
    }

    pub(super) fn count_row(&mut self, is_taken: bool) {
        self.taken += usize::from(is_taken);
        self.collected.skipped += usize::from(!is_taken);
    }

    /// The number of rows so far that gave an entry or a record.
    pub(super) fn taken_rows(&self) -> usize {
        self.taken
    }

    pub(super) fn see_blank_line(&mut self, line: usize) {
        self.collected.first_blank_line.get_or_insert(line);
    }

    /// Notes a reading that is only a guess, if there is one. A new check must warn and not fail,
    /// because some build script may depend on a file that it suspects wrongly.
    pub(super) fn warn(&mut self, warning: Option<Error>) {
        self.warnings.extend(warning);
    }

    /// As [`warn`](Self::warn), unless an earlier row has raised a warning of the same kind.
    pub(super) fn warn_once(&mut self, warning: Option<Error>) {
        let kind = |warning: &Error| discriminant(warning.cause());
        let is_new = |new: &Error| self.warnings.iter().all(|old| kind(old) != kind(new));
        self.warn(warning.filter(is_new));
    }

    /// Fails if `is_fatal`, and otherwise warns.
    pub(super) fn fail_or_warn(&mut self, is_fatal: bool, error: Error) -> Result<(), Error> {
        if is_fatal {
            return Err(error);
        }
        self.warnings.push(error);
        Ok(())
    }

    pub(super) fn finish(mut self) -> Result<Collected, Error> {
        if self.taken == 0 {
            let all_skipped =
                (self.collected.skipped > 0).then(|| Cause::AllRowsSkipped.without_line());
            all_skipped.or_else(|| self.filter.why_no_rows()).map_or(Ok(()), Err)?;
        }
        self.warnings.extend(self.filter.warning());
        Ok(self.collected)
    }
}
