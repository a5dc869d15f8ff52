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
//! An `EAGER` lookup serves a caller that will branch on the outcome, and leaves as soon as a miss
//! is certain. The other kind skips the filter, and takes no branch that depends on the outcome.

use crate::WIDE;
use crate::bytes::number;
use crate::hash::block::{self, MAX_SHORT};
use crate::hash::wide_word;
use crate::table::contents::Contents;
use crate::table::found::Found;
use crate::table::levels;
use crate::table::store::{Rows, Store};
use crate::table::text::Text;

/// The size of a bucket: its filter and its descriptor.
pub const BUCKET_BYTES: usize = 8;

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
    /// Whether long keys are so common that their lookup is worth inlining.
    many_long: bool,
}

impl Filtered {
    #[inline]
    pub(crate) const fn open(numbers: &[u32]) -> Option<Self> {
        let &[low, high, shift, narrowing, many_long] = numbers else { return None };
        let (seed, many_long) = (low as u64 | (high as u64) << 32, many_long != 0);
        Some(Self { seed, shift: shift as u8, narrowing: narrowing as u8, many_long })
    }

    #[inline(always)]
    pub(crate) fn find_word<const EAGER: bool>(
        &self,
        table: &Contents<'_>,
        key: u64,
    ) -> Option<Found> {
        table.confirm_word(some!(self.descend::<EAGER>(table, wide_word(key, self.seed))), key)
    }

    #[inline(always)]
    pub(crate) fn find_text<const EAGER: bool>(
        &self,
        table: &Contents<'_>,
        key: impl Text,
        fold: bool,
    ) -> Option<Found> {
        let Store::Rows(rows) = &table.store else { return None };
        if key.bytes().len() > MAX_SHORT && table.longest as usize > MAX_SHORT {
            let key = key.bytes();
            return match WIDE && self.many_long {
                true => self.find_long::<EAGER>(table, rows, key, fold),
                false => Some(self.find_rare_long(table, rows, key).below(table.len as usize)),
            };
        }
        let block = some!(rows.block::<EAGER, _>(key));
        let fingerprint = block.fingerprint(rows.column.width, self.seed, fold);
        rows.confirm(table.data, some!(self.descend::<EAGER>(table, fingerprint)), block, fold)
    }

    #[inline(always)]
    fn find_long<const EAGER: bool>(
        &self,
        table: &Contents<'_>,
        rows: &Rows,
        key: &[u8],
        fold: bool,
    ) -> Option<Found> {
        if key.len() > table.longest as usize {
            return None;
        }
        let fingerprint = block::long_fingerprint(key, table.longest, self.seed, fold);
        rows.confirm_long::<EAGER>(table.data, some!(self.descend::<EAGER>(table, fingerprint)), key, table.longest, fold)
    }

    /// Out of line, it halves the code at a call site and leaves the registers to short keys.
    #[cold]
    #[inline(never)]
    fn find_rare_long(&self, table: &Contents<'_>, rows: &Rows, key: &[u8]) -> Found {
        Found::or_miss(self.find_long::<true>(table, rows, key, table.fold.is_on()))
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
        table.entry_near::<EAGER>(some!(self.slot(table, fingerprint)))
    }

    /// Whether the filter allows that a key has this fingerprint.
    #[inline(always)]
    pub(crate) const fn lets_through(&self, table: &Contents<'_>, fingerprint: u64) -> bool {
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
        self.entry(table, block::fingerprint(key, rows.column.width, table.longest, self.seed, table.fold.is_on()))
    }

    #[inline]
    const fn entry(&self, table: &Contents<'_>, fingerprint: u64) -> Option<usize> {
        let slot = some!(self.slot(table, fingerprint));
        if slot < table.len { table.entry_in(slot) } else { None }
    }
}
