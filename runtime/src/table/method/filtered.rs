//! `fast`, for any keys: the [two levels](levels), behind a filter.
//!
//! ```text
//! buckets   eight bytes each: 32 bits of filter, then the descriptor
//! index     for each slot, its entry, if the keys keep their order
//! words     for each entry, its key; or for text, its row, and after the rows the long keys
//! ```
//!
//! Mispredicted branches cost more than anything else here. Whether a lookup hits is rarely
//! predictable, and a wrong guess costs all the time until the answer is in. So each key sets one
//! bit in the filter of its bucket, which gives nearly the same answer as comparing the key, a
//! load sooner and in the cache line that a hit needs anyway. After it, the comparison is
//! predictable.
//!
//! A lookup that is not `EAGER` skips the filter, unless the table outgrows the cache. Then what
//! the filter rules out goes on to the first slot, whose row and value stay there.

use super::OverRows;
use crate::bytes::number;
use crate::hash::block::{self, Block, Case};
use crate::hash::wide_word;
use crate::hint::select;
use crate::table::contents::Contents;
use crate::table::found::Found;
use crate::table::levels;
use crate::table::store::Store;

/// The size of a bucket: its filter and its descriptor.
pub const BUCKET_BYTES: usize = 8;

/// The most data that is taken to stay in the cache. Tuned on the `lookup` benchmark.
const CACHED_BYTES: u64 = 512 * 1024;

/// A fingerprint's bucket, of `2^(64 - shift)`, and its bit in that bucket's filter.
#[inline(always)]
pub const fn place(fingerprint: u64, shift: u8) -> (usize, u32) {
    ((fingerprint >> (shift % 64)) as usize, 1 << (fingerprint % 32))
}

#[derive(Clone, Copy)]
pub(crate) struct Filtered {
    pub(crate) seed: u64,
    pub(crate) shift: u8,
    narrowing: u8,
    /// Whether keys that ignore case stay apart when [blurred](Case::Blurred).
    pub(crate) blur: bool,
}

impl Filtered {
    #[inline]
    pub(crate) const fn open(numbers: &[u32]) -> Option<Self> {
        let &[low, high, shift, narrowing, blur] = numbers else { return None };
        let seed = low as u64 | (high as u64) << 32;
        Some(Self { seed, shift: shift as u8, narrowing: narrowing as u8, blur: blur != 0 })
    }

    #[inline(always)]
    pub(crate) fn find_word<const EAGER: bool>(
        &self,
        table: &Contents<'_>,
        key: u64,
    ) -> Option<Found> {
        table.confirm_word(some!(self.descend::<EAGER>(table, wide_word(key, self.seed))), key)
    }

    /// The entry for a fingerprint, unless the lookup is eager and the filter rules it out.
    #[inline(always)]
    pub(crate) fn descend<const EAGER: bool>(
        &self,
        table: &Contents<'_>,
        fingerprint: u64,
    ) -> Option<usize> {
        if EAGER && !self.lets_through(table, fingerprint) {
            return None;
        }
        let mut slot = some!(self.slot(table, fingerprint));
        if !EAGER && table.data.0.len() as u64 > CACHED_BYTES {
            slot = select(self.lets_through(table, fingerprint), slot, 0);
        }
        table.entry_near::<EAGER>(slot)
    }

    /// Whether the filter allows that a key has this fingerprint.
    #[inline(always)]
    const fn lets_through(&self, table: &Contents<'_>, fingerprint: u64) -> bool {
        let (bucket, bit) = place(fingerprint, self.shift);
        matches!(number(&table.data.0, 0, 4, bucket << 1), Some(filter) if filter & bit != 0)
    }

    #[inline(always)]
    const fn slot(&self, table: &Contents<'_>, fingerprint: u64) -> Option<u32> {
        let bucket = place(fingerprint, self.shift).0;
        let descriptor = some!(number(&table.data.0, 4, 4, bucket << 1));
        Some(levels::slot(descriptor as i32, fingerprint, self.narrowing))
    }

    /// The one entry that could have this integer.
    #[inline]
    pub(crate) const fn entry_of_word(&self, table: &Contents<'_>, key: u64) -> Option<usize> {
        self.entry(table, wide_word(key, self.seed))
    }

    /// The one entry that could have this text.
    #[inline]
    pub(crate) const fn entry_of_text(&self, table: &Contents<'_>, key: &[u8]) -> Option<usize> {
        let Store::Rows(rows) = &table.store else { return None };
        let (width, case) = (rows.column.width, Case::new(table.fold.is_on(), self.blur));
        self.entry(table, block::fingerprint(key, width, table.longest, self.seed, case))
    }

    #[inline]
    const fn entry(&self, table: &Contents<'_>, fingerprint: u64) -> Option<usize> {
        let slot = some!(self.slot(table, fingerprint));
        if slot < table.len { table.entry_in(slot) } else { None }
    }
}

impl OverRows for Filtered {
    #[inline(always)]
    fn entry_of_short<const EAGER: bool>(
        &self,
        table: &Contents<'_>,
        block: Block,
        width: u8,
        fold: bool,
    ) -> Option<usize> {
        self.descend::<EAGER>(
            table,
            block.fingerprint(width, self.seed, Case::new(fold, self.blur)),
        )
    }

    #[inline(always)]
    fn entry_of_long<const EAGER: bool>(
        &self,
        table: &Contents<'_>,
        key: &[u8],
        fold: bool,
    ) -> Option<usize> {
        self.descend::<EAGER>(table, block::long_fingerprint(key, table.longest, self.seed, fold))
    }
}
