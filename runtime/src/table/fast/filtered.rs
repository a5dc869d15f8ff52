//! The `fast` method for any number of keys: the [two levels](levels) of FKS, behind a filter.
//!
//! ```text
//! buckets   eight bytes each: 32 bits of filter, then the descriptor
//! index     for each slot, its entry, if the keys keep their order
//! keys      for each entry, its integer; or its row, and after the rows the long keys
//! ```
//!
//! Whether a lookup hits is rarely predictable, and a mispredicted branch costs all the time until
//! the answer is known. So each key sets one bit in the filter of its bucket. That bit gives nearly
//! the same answer as comparing the key, one load sooner, from a cache line that a hit needs anyway.
//!
//! Here is `get("zebra")` in a dictionary:
//!
//! 1. The query is loaded as the [row](super::rows) that it would have, and hashed to a fingerprint.
//! 2. The fingerprint's top bits are its bucket, say 1,207, and its lowest five its bit, say 9.
//! 3. If bit 9 of that bucket's filter is clear, no key has this fingerprint, and the lookup ends.
//! 4. Otherwise the bucket's descriptor gives a slot, whose row is compared with the query's.
//!
//! A branchless lookup skips step 3, unless the table is larger than the cache. Then it sends what
//! the filter rejects to the first slot, whose row and value stay in the cache.

use super::rows::{Preloaded, Rows};
use crate::IS_64_BIT;
use crate::bytes::number;
use crate::hash::block::{self, CaseMode, MAX_SHORT};
use crate::hash::hash_u64;
use crate::hint::select;
use crate::table::{BRANCHING, Found, Method, Table, levels};

/// The size of a bucket: its filter and its descriptor.
pub const BUCKET_BYTES: usize = 8;

/// The most data that is taken to stay in the cache. Tuned on the `lookup` benchmark.
const CACHED_BYTES: u64 = 512 * 1024;

/// The parameters of a filtered table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(Rust, packed(4))]
pub struct Filtered {
    /// The seed of the fingerprints.
    pub seed: u64,
    /// There are `2^(64 - bucket_shift)` buckets.
    pub bucket_shift: u8,
    /// See [`levels::slot`].
    pub slot_shift: u8,
    /// Whether case is ignored in the [quick way](CaseMode::IgnoreBit5).
    pub ignores_bit_5: bool,
}

#[inline(always)]
pub(crate) fn find_text<const EARLY_EXIT: bool, const SMALL: bool, const FOLD: bool>(
    table: &Table,
    key: &[u8],
    head: impl Preloaded,
) -> Found {
    let Method::FilteredText(filtered, rows) = &table.method else { return Found::MISS };
    if !SMALL && key.len() > MAX_SHORT && table.longest as usize > MAX_SHORT {
        return match IS_64_BIT && rows.many_long {
            true => filtered.find_long::<EARLY_EXIT>(table, rows, key, FOLD),
            false => filtered.find_rare_long(table, rows, key).clamped(table.len),
        };
    }
    let rows = rows.with_known_width::<SMALL, FOLD>();
    let row = or_miss!(rows.row_for::<EARLY_EXIT>(key, head));
    let case = CaseMode::new(FOLD, filtered.ignores_bit_5);
    let fingerprint = row.fingerprint(rows.width, filtered.seed, case);
    let entry = or_miss!(filtered.entry::<EARLY_EXIT>(table, fingerprint));
    rows.compare(table, entry, row, FOLD)
}

#[inline(always)]
pub(crate) fn find_integer<const EARLY_EXIT: bool>(table: &Table, key: u64) -> Found {
    let Method::FilteredIntegers(filtered, keys) = &table.method else { return Found::MISS };
    let entry = or_miss!(filtered.entry::<EARLY_EXIT>(table, hash_u64(key, filtered.seed)));
    keys.compare(table.data, entry, key)
}

/// A fingerprint's filter, of `2^(64 - shift)`, and its bit in that filter.
#[inline(always)]
pub const fn filter_bit(fingerprint: u64, shift: u8) -> (usize, u32) {
    ((fingerprint >> (shift % 64)) as usize, 1 << (fingerprint % 32))
}

impl Filtered {
    /// The entry to compare a query with. Where a miss is certain already, a branchless lookup goes
    /// on with the first slot.
    #[inline(always)]
    pub(super) fn entry<const EARLY_EXIT: bool>(
        &self,
        table: &Table,
        fingerprint: u64,
    ) -> Option<usize> {
        if EARLY_EXIT && !self.filter_accepts(table, fingerprint) {
            return None;
        }
        let mut slot = some!(self.slot(table, fingerprint));
        if !EARLY_EXIT && table.data.0.len() as u64 > CACHED_BYTES {
            slot = select(self.filter_accepts(table, fingerprint), slot, 0);
        }
        match slot < table.len {
            false if EARLY_EXIT => None,
            inside => table.entry_in(select(inside, slot, 0)),
        }
    }

    #[inline(always)]
    const fn filter_accepts(&self, table: &Table, fingerprint: u64) -> bool {
        let (bucket, bit) = filter_bit(fingerprint, self.bucket_shift);
        matches!(number(&table.data.0, 0, 4, bucket << 1), Some(filter) if filter & bit != 0)
    }

    #[inline(always)]
    const fn slot(&self, table: &Table, fingerprint: u64) -> Option<u32> {
        let bucket = filter_bit(fingerprint, self.bucket_shift).0;
        let descriptor = some!(number(&table.data.0, 4, 4, bucket << 1));
        Some(levels::slot(descriptor as i32, fingerprint, self.slot_shift))
    }

    /// The lookup of a query that is too long for a row.
    #[inline(always)]
    fn find_long<const EARLY_EXIT: bool>(
        &self,
        table: &Table,
        rows: &Rows,
        key: &[u8],
        fold: bool,
    ) -> Found {
        if key.len() > table.longest as usize {
            return Found::MISS;
        }
        let fingerprint = block::long_fingerprint(key, table.longest, self.seed, fold);
        let entry = or_miss!(self.entry::<EARLY_EXIT>(table, fingerprint));
        rows.compare_long::<EARLY_EXIT>(table, entry, key, fold)
    }

    #[cold]
    #[inline(never)]
    fn find_rare_long(&self, table: &Table, rows: &Rows, key: &[u8]) -> Found {
        self.find_long::<BRANCHING>(table, rows, key, table.fold.is_on())
    }

    #[inline]
    pub(crate) const fn buckets(&self) -> u32 {
        (u64::MAX >> (self.bucket_shift % 64)) as u32 + 1
    }

    /// For the reference lookup, the one entry that could have this integer.
    #[inline]
    pub(crate) const fn integer_candidate(&self, table: &Table, key: u64) -> Option<usize> {
        table.entry_in_range(some!(self.slot(table, hash_u64(key, self.seed))))
    }

    /// The same for text.
    #[inline]
    pub(crate) const fn text_candidate(
        &self,
        table: &Table,
        rows: &Rows,
        key: &[u8],
    ) -> Option<usize> {
        let case = CaseMode::new(table.fold.is_on(), self.ignores_bit_5);
        let fingerprint = block::fingerprint(key, rows.width, table.longest, self.seed, case);
        table.entry_in_range(some!(self.slot(table, fingerprint)))
    }
}
