//! What a table holds under any method: the way from a slot to its entry, and the entries' keys.

use super::data::Aligned;
use super::found::Found;
use super::pieces::{self, Pieces};
use super::store::{Column, Store, pool};
use crate::bytes::{span, substring};
use crate::hash::fold::{Fold, Folded};
use crate::hint::select;

/// A table's data, and how to read the parts of it that are not a method's own.
#[derive(Clone, Copy)]
pub(crate) struct Contents<'a> {
    pub(crate) data: &'a Aligned<[u8]>,
    /// The end of the data, which holds the keys, if they are known to be strings.
    pub(crate) text: &'a str,
    /// The number of entries.
    pub(crate) len: u32,
    /// The length of the longest key, in bytes.
    pub(crate) longest: u16,
    pub(crate) fold: Fold,
    /// Where the list that [`Fold::Unicode`] needs starts and ends.
    pub(crate) foldings: (u32, u32),
    /// For each slot, its entry, or all ones if it is empty. With no width, each slot is its own.
    pub(crate) index: Column,
    pub(crate) store: Store,
}

impl<'a> Contents<'a> {
    /// The entry in a slot, if it has one.
    #[inline(always)]
    pub(crate) const fn entry_in(&self, slot: u32) -> Option<usize> {
        let entry = match self.index.width {
            0 => slot,
            _ => some!(self.index.number(self.data, slot as usize)),
        };
        if entry < self.len { Some(entry as usize) } else { None }
    }

    /// The entry in a slot of a table with no empty ones. The slot of a miss may lie outside it,
    /// which ends an `EAGER` lookup. The other kind goes on with any entry, and spares the branch.
    #[inline(always)]
    pub(crate) fn entry_near<const EAGER: bool>(&self, slot: u32) -> Option<usize> {
        match slot < self.len {
            false if EAGER => None,
            inside => self.entry_in(select(inside, slot, 0)),
        }
    }

    /// The key of an entry, in a table that stores words.
    #[inline(always)]
    pub(crate) const fn word(&self, entry: usize) -> Option<u64> {
        let Store::Words(words) = self.store else { return None };
        words.word(self.data, entry)
    }

    /// Where an entry's key starts and ends in the data, in a table of bytes.
    #[inline(always)]
    const fn range(&self, entry: usize) -> Option<(usize, usize)> {
        match &self.store {
            Store::Words(_) => None,
            Store::Pool(pool) => pool.range(self.data, entry),
            Store::Rows(rows) => rows.range(self.data, entry),
        }
    }

    /// The key of an entry, in a table of bytes.
    #[inline(always)]
    pub(crate) const fn bytes(&self, entry: usize) -> Option<&'a [u8]> {
        let (start, end) = some!(self.range(entry));
        span(&self.data.0, start, end)
    }

    /// The key of an entry, in a table of strings.
    #[inline(always)]
    pub(crate) fn string(&self, entry: usize) -> Option<&'a str> {
        if self.text.is_empty() {
            return self.unknown_string(entry);
        }
        let ((start, end), before) = (self.range(entry)?, self.data.0.len() - self.text.len());
        substring(self.text, start.wrapping_sub(before), end.wrapping_sub(before))
    }

    /// As [`string`](Self::string), where the keys are not known to be strings.
    #[cold]
    #[inline]
    fn unknown_string(&self, entry: usize) -> Option<&'a str> {
        core::str::from_utf8(self.bytes(entry)?).ok()
    }

    /// Compares an integer with an entry's key.
    #[inline(always)]
    pub(crate) const fn confirm_word(&self, entry: usize, key: u64) -> Option<Found> {
        Some(Found::unless(entry, some!(self.word(entry)) ^ key))
    }

    /// Compares bytes with an entry's key in the pool. The length settles most misses one load
    /// early, so an `EAGER` lookup branches on it.
    #[inline(always)]
    pub(crate) fn confirm_pooled<const EAGER: bool>(
        &self,
        entry: usize,
        key: &[u8],
        fold: bool,
    ) -> Option<Found> {
        let Store::Pool(pool) = self.store else { return None };
        let (start, end) = some!(pool.range(self.data, entry));
        let mismatch = (end.wrapping_sub(start) ^ key.len()) as u64;
        if EAGER && mismatch != 0 {
            return None;
        }
        let difference = some!(pool::difference(key, &self.data.0, start, fold));
        Some(Found::unless(entry, mismatch | difference))
    }

    /// As [`confirm_pooled`](Self::confirm_pooled), for lookups that share it.
    #[inline]
    pub(crate) fn confirm_shared(&self, entry: usize, key: &[u8]) -> Option<Found> {
        self.confirm_pooled::<true>(entry, key, self.fold.is_on())
    }

    /// Compares a key in pieces with an entry's.
    #[inline]
    pub(crate) fn confirm_pieces(&self, entry: usize, key: Pieces<'_>) -> Option<Found> {
        Some(pieces::confirm(entry, self.bytes(entry)?, key))
    }

    /// Compares bytes with an entry's key one at a time, under any folding.
    #[inline]
    pub(crate) const fn confirm_plainly(&self, entry: usize, key: &[u8]) -> Option<Found> {
        let stored = some!(self.folded(some!(self.bytes(entry))));
        Some(Found::at(entry, some!(self.folded(key)).equals(stored)))
    }

    /// A key as this table compares it.
    #[inline]
    pub(crate) const fn folded<'k>(&self, key: &'k [u8]) -> Option<Folded<'k>>
    where
        'a: 'k,
    {
        let (start, end) = (self.foldings.0 as usize, self.foldings.1 as usize);
        Some(Folded::new(key, self.fold, some!(span(&self.data.0, start, end))))
    }
}
