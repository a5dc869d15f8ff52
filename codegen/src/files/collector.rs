//! Where every format delivers its rows, and its doubts about them.

use super::{Cause, Entry, Error, MAX_FILE_LEN};
use crate::{MAX_KEY_LEN, MAX_KEYS};

/// Hears of a reading that is only a guess. It gives the error back to refuse it.
pub(super) type OnGuess<'a> = &'a mut dyn FnMut(Error) -> Result<(), Error>;

/// Gathers the entries of any format, and stops at the first one past a limit.
pub(super) struct Collector<'a> {
    pub(super) skips_missing: bool,
    on_guess: OnGuess<'a>,
    list: Vec<Entry>,
    skipped: usize,
    /// The bytes of values that were copied for a row's further keys.
    copied: usize,
}

impl<'a> Collector<'a> {
    pub(super) fn new(skips_missing: bool, on_guess: OnGuess<'a>) -> Self {
        Self { skips_missing, on_guess, list: Vec::new(), skipped: 0, copied: 0 }
    }

    /// Adds an entry for each of a row's keys.
    pub(super) fn push(
        &mut self,
        line: usize,
        keys: &[impl AsRef<str>],
        value: Option<&str>,
    ) -> Result<(), Error> {
        let copies = keys.len().saturating_sub(1).saturating_mul(value.map_or(0, str::len));
        self.copied = self.copied.saturating_add(copies);
        if self.copied > MAX_FILE_LEN {
            return Err(Cause::ValuesTooLarge.at(line));
        }
        let before = self.list.len();
        for key in keys.iter().map(AsRef::as_ref) {
            if self.skips_missing && (key.is_empty() || value == Some("")) {
                continue;
            } else if self.list.len() == MAX_KEYS {
                return Err(Cause::TooManyKeys.at(line));
            } else if key.len() > MAX_KEY_LEN {
                return Err(Cause::KeyTooLong { len: key.len() }.at(line));
            }
            self.list.push(Entry { line, key: key.into(), value: value.map(Box::from) });
        }
        self.skipped += usize::from(self.list.len() == before);
        Ok(())
    }

    /// Skips a row that lacks its key or its value, or else fails with `error`.
    pub(super) fn missing(&mut self, error: Error) -> Result<(), Error> {
        self.skipped += 1;
        if self.skips_missing { Ok(()) } else { Err(error) }
    }

    /// Reports a doubt, if there is one. Reading goes on only if guesses are allowed.
    pub(super) fn guess(&mut self, doubt: Option<Error>) -> Result<(), Error> {
        doubt.map_or(Ok(()), &mut self.on_guess)
    }

    /// The entries, and the number of rows that gave none.
    pub(super) fn finish(self) -> Result<(Vec<Entry>, usize), Error> {
        if self.list.is_empty() && self.skipped > 0 {
            return Err(Cause::AllRowsSkipped.in_whole());
        }
        Ok((self.list, self.skipped))
    }
}
