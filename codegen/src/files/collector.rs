//! Where every format delivers its rows, and its warnings about them.

use super::values::Value;
use super::{Cause, Entry, Error, MAX_FILE_LEN};
use crate::{MAX_KEY_LEN, MAX_KEYS};

/// Gathers the entries of any format, and stops at the first one past a limit.
pub(super) struct Collector<'a> {
    skips_missing: bool,
    warnings: &'a mut Vec<Error>,
    list: Vec<Entry>,
    skipped: usize,
    /// The bytes of values that were copied for a row's further keys.
    copied: usize,
}

impl<'a> Collector<'a> {
    pub(super) fn new(skips_missing: bool, warnings: &'a mut Vec<Error>) -> Self {
        Self { skips_missing, warnings, list: Vec::new(), skipped: 0, copied: 0 }
    }

    /// Adds an entry for each of a row's keys.
    pub(super) fn push(
        &mut self,
        line: usize,
        keys: &[impl AsRef<str>],
        mut value: Option<Value>,
    ) -> Result<(), Error> {
        if self.skips_missing {
            value = value.map(Value::without_empty_elements);
        }
        let size = value.as_ref().map(Value::size);
        let copies = keys.len().saturating_sub(1).saturating_mul(size.unwrap_or(0));
        self.copied = self.copied.saturating_add(copies);
        if self.copied > MAX_FILE_LEN {
            return Err(Cause::ValuesTooLarge.at(line));
        }
        let before = self.list.len();
        let values = std::iter::repeat_n(value, keys.len());
        for (key, value) in keys.iter().map(AsRef::as_ref).zip(values) {
            if self.skips_missing && (key.is_empty() || size == Some(0)) {
                continue;
            } else if self.list.len() == MAX_KEYS {
                return Err(Cause::TooManyKeys.at(line));
            } else if key.len() > MAX_KEY_LEN {
                return Err(Cause::KeyTooLong { len: key.len() }.at(line));
            }
            self.list.push(Entry { line, key: key.into(), value });
        }
        self.skipped += usize::from(self.list.len() == before);
        Ok(())
    }

    /// Skips a row that lacks its key or its value, or else fails with `error`.
    pub(super) fn missing(&mut self, error: Error) -> Result<(), Error> {
        self.skipped += 1;
        if self.skips_missing { Ok(()) } else { Err(error) }
    }

    /// Notes a reading that is only a guess, if there is one. A new check must warn and not fail,
    /// because some build script may depend on a file that it suspects wrongly.
    pub(super) fn warn(&mut self, warning: Option<Error>) {
        self.warnings.extend(warning);
    }

    /// Fails if `is_fatal`, and otherwise warns.
    pub(super) fn fail_or_warn(&mut self, is_fatal: bool, error: Error) -> Result<(), Error> {
        if is_fatal {
            return Err(error);
        }
        self.warnings.push(error);
        Ok(())
    }

    /// The entries, and the number of rows that gave none.
    pub(super) fn finish(self) -> Result<(Vec<Entry>, usize), Error> {
        if self.list.is_empty() && self.skipped > 0 {
            return Err(Cause::AllRowsSkipped.without_line());
        }
        Ok((self.list, self.skipped))
    }
}
