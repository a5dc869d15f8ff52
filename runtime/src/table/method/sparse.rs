//! `fast`, for up to 128 integers or short texts: one level, with so many slots that most are
//! empty.
//!
//! A lookup multiplies the key by the seed, and takes the top bits as its slot.
//!
//! ```text
//! index   a byte for each slot: its entry; if it is empty, 128, or for integers 0
//! copies  for integers, each slot's key, or in an empty slot a key that belongs to another
//! words   for each entry, its key; or for text, its row
//! ```
//!
//! The index settles most misses of text one load after hashing, as a filter would. An integer is
//! settled outright by its copy, which does not wait for the index.

use crate::bytes::{read, word};
use crate::hash::block::{Block, MAX_SHORT};
use crate::hash::multiply_shift;
use crate::table::contents::Contents;
use crate::table::found::Found;
use crate::table::store::Store;
use crate::table::text::Text;

/// The index's byte for an empty slot of text: past all entries, and one bit from the first.
pub const EMPTY: u8 = 128;

#[derive(Clone, Copy)]
pub(crate) struct Sparse {
    seed: u64,
    /// There are `2^(64 - shift)` slots.
    shift: u8,
}

impl Sparse {
    #[inline]
    pub(crate) const fn open(numbers: &[u32]) -> Option<Self> {
        let &[low, high, shift] = numbers else { return None };
        Some(Self { seed: low as u64 | (high as u64) << 32, shift: shift as u8 })
    }

    #[inline(always)]
    pub(crate) const fn slots(&self) -> usize {
        (u64::MAX >> (self.shift % 64)) as usize + 1
    }

    #[inline(always)]
    pub(crate) fn find_word<const EAGER: bool>(&self, table: &Contents<'_>, key: u64) -> Option<Found> {
        let Store::Words(words) = table.store else { return None };
        let (data, slot) = (&table.data.0, multiply_shift(key, self.seed, self.shift));
        let copy = some!(word(data, self.slots(), if words.width == 4 { 4 } else { 8 }, slot));
        if EAGER && copy != key {
            return None;
        }
        Some(Found::unless(some!(read::<1>(data, slot))[0] as usize, copy ^ key))
    }

    #[inline(always)]
    pub(crate) fn find_text<const EAGER: bool>(
        &self,
        table: &Contents<'_>,
        key: impl Text,
        fold: bool,
    ) -> Option<Found> {
        let Store::Rows(rows) = &table.store else { return None };
        let block = some!(rows.block::<EAGER, _>(key));
        let slot = multiply_shift(block.merged(fold), self.seed, self.shift);
        let entry = some!(read::<1>(&table.data.0, slot))[0] as usize;
        // No query that lands in an empty slot equals the first key.
        let entry = if EAGER { entry } else { entry % EMPTY as usize };
        if entry < table.len as usize { rows.confirm(table.data, entry, block, fold) } else { None }
    }

    /// The one entry that could have this integer.
    #[inline]
    pub(crate) const fn entry_of_word(&self, table: &Contents<'_>, key: u64) -> Option<usize> {
        table.entry_in(multiply_shift(key, self.seed, self.shift) as u32)
    }

    /// The one entry that could have this text.
    #[inline]
    pub(crate) const fn entry_of_text(&self, table: &Contents<'_>, key: &[u8]) -> Option<usize> {
        let (Store::Rows(rows), ..=MAX_SHORT) = (&table.store, key.len()) else { return None };
        let block = Block::of(key).marked(key.len(), rows.column.width);
        self.entry_of_word(table, block.merged(table.fold.is_on()))
    }
}
