//! `fast`, for up to 128 integers or 255 texts: one level, with so many slots that most are empty.
//!
//! A lookup multiplies the key, or the [digest](block::digest) of a text, by the seed, and takes
//! the top bits as its slot.
//!
//! ```text
//! index   a byte for each slot: its entry; if it is empty, all ones, or for integers 0
//! copies  for integers, each slot's key, or in an empty slot a key that belongs to another
//! words   for each entry, its key; or for text, its row, and after the rows the long keys
//! ```
//!
//! The index settles most misses of text one load after hashing, as a filter would. An integer is
//! settled outright by its copy, which does not wait for the index.

use super::OverRows;
use crate::bytes::{read, word};
use crate::hash::block::{self, Block};
use crate::hash::multiply_shift;
use crate::hint::below_or_zero;
use crate::table::contents::Contents;
use crate::table::found::Found;
use crate::table::store::Store;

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
    pub(crate) fn find_word<const EAGER: bool>(
        &self,
        table: &Contents<'_>,
        key: u64,
    ) -> Option<Found> {
        let Store::Words(words) = table.store else { return None };
        let (data, slot) = (&table.data.0, multiply_shift(key, self.seed, self.shift));
        let copy = some!(word(data, self.slots(), if words.width == 4 { 4 } else { 8 }, slot));
        if EAGER && copy != key {
            return None;
        }
        Some(Found::unless(some!(read::<1>(data, slot))[0] as usize, copy ^ key))
    }

    /// The entry in the slot of a word. If that is empty, a lookup that is not `EAGER` goes on with
    /// the first entry, whose key equals no query that lands there.
    #[inline(always)]
    fn entry_near<const EAGER: bool>(&self, table: &Contents<'_>, word: u64) -> Option<usize> {
        let [entry] = some!(read(&table.data.0, multiply_shift(word, self.seed, self.shift)));
        let entry = if EAGER { entry as u32 } else { below_or_zero(entry as u32, table.len) };
        if entry < table.len { Some(entry as usize) } else { None }
    }

    /// The one entry that could have this integer.
    #[inline]
    pub(crate) const fn entry_of_word(&self, table: &Contents<'_>, key: u64) -> Option<usize> {
        table.entry_in(multiply_shift(key, self.seed, self.shift) as u32)
    }

    /// The one entry that could have this text.
    #[inline]
    pub(crate) const fn entry_of_text(&self, table: &Contents<'_>, key: &[u8]) -> Option<usize> {
        let Store::Rows(rows) = &table.store else { return None };
        self.entry_of_word(table, block::digest(key, rows.column.width, table.fold.is_on()))
    }
}

impl OverRows for Sparse {
    #[inline(always)]
    fn entry_of_short<const EAGER: bool>(
        &self,
        table: &Contents<'_>,
        block: Block,
        _: u8,
        fold: bool,
    ) -> Option<usize> {
        self.entry_near::<EAGER>(table, block.merged(fold))
    }

    #[inline(always)]
    fn entry_of_long<const EAGER: bool>(
        &self,
        table: &Contents<'_>,
        key: &[u8],
        fold: bool,
    ) -> Option<usize> {
        self.entry_near::<EAGER>(table, block::long_digest(key, fold))
    }
}
