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
//! A branchless lookup, or one in rows of four bytes, skips step 3 unless the table is larger than
//! the cache. Then it sends what the filter rejects to the first slot, which stays in the cache.

use super::rows::{Preloaded, Rows};
use crate::IS_64_BIT;
use crate::bytes::read_unchecked;
use crate::hash::block::{self, CaseMode, Loader, MAX_SHORT};
use crate::hash::fold::Fold;
use crate::hash::hash_u64;
use crate::hint::select;
use crate::table::{BRANCHING, BRANCHLESS, Found, Method, Table, levels};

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
pub(crate) fn find_text<const EARLY_EXIT: bool, const VARIANT: usize>(
    table: &Table,
    query: &[u8],
    preloaded: impl Preloaded,
) -> Found {
    let Method::FilteredText(filtered, stored) = &table.method else { return Found::MISS };
    let (rows, fold) = stored.as_variant::<VARIANT>(table.fold);
    return_if_long!(filtered, table, rows, stored, query, fold);
    let row = or_miss!(rows.row_for::<EARLY_EXIT>(query, preloaded));
    let case = CaseMode::new(fold, filtered.ignores_bit_5);
    let fingerprint = row.fingerprint(rows.width, filtered.seed, case);
    // A row of four bytes is compared so soon that the filter would gain less than its false hits
    // cost in mispredictions. Tuned on the `lookup` benchmark.
    let entry = or_miss!(match IS_64_BIT && !fold && rows.width == 4 {
        true => filtered.entry::<BRANCHLESS>(table, fingerprint),
        false => filtered.entry::<EARLY_EXIT>(table, fingerprint),
    });
    // SAFETY: `entry` gives only entries, and a variant keeps the start and the width of the rows.
    unsafe { rows.compare_unchecked(table, entry, row, fold) }
}

#[inline(always)]
pub(crate) fn find_integer<const EARLY_EXIT: bool>(table: &Table, query: u64) -> Found {
    let Method::FilteredIntegers(filtered, keys) = &table.method else { return Found::MISS };
    let entry = or_miss!(filtered.entry::<EARLY_EXIT>(table, hash_u64(query, filtered.seed)));
    let (data, start) = (&table.data.0, keys.start as usize & !3);
    // SAFETY: `entry` gives only entries, and the data has a key of this width for each.
    let stored = unsafe {
        match keys.width {
            4 => u32::from_le_bytes(read_unchecked(data, start + 4 * entry)).into(),
            _ => u64::from_le_bytes(read_unchecked(data, start + 8 * entry)),
        }
    };
    Found::hit_if_zero(entry, stored ^ query)
}

/// A fingerprint's filter, of `2^(64 - shift)`, and its bit in that filter.
#[inline(always)]
pub const fn filter_bit(fingerprint: u64, shift: u8) -> (usize, u32) {
    ((fingerprint >> (shift % 64)) as usize, 1 << (fingerprint % 32))
}

impl Filtered {
    /// The entry to compare a query with, which is below the number of entries. Where a miss is
    /// certain already, a branchless lookup goes on with the first slot.
    #[inline(always)]
    pub(crate) fn entry<const EARLY_EXIT: bool>(
        &self,
        table: &Table,
        fingerprint: u64,
    ) -> Option<usize> {
        if EARLY_EXIT && !self.filter_accepts(table, fingerprint) {
            return None;
        }
        let mut slot = self.slot(table, fingerprint);
        if !EARLY_EXIT && table.data.0.len() as u64 > CACHED_BYTES {
            slot = select(self.filter_accepts(table, fingerprint), slot, 0);
        }
        let slot = match slot < table.len {
            false if EARLY_EXIT => return None,
            inside => select(inside, slot, 0),
        };
        if table.index.width() == 0 {
            return Some(slot as usize);
        }
        let entry = some!(table.index.get_masked(table.data, slot));
        (entry < table.len).then_some(entry as usize)
    }

    #[inline(always)]
    const fn filter_accepts(&self, table: &Table, fingerprint: u64) -> bool {
        let (bucket, bit) = filter_bit(fingerprint, self.bucket_shift);
        // SAFETY: the shift keeps the bucket below the number of buckets, which all lie in the data.
        u32::from_le_bytes(unsafe { read_unchecked(&table.data.0, BUCKET_BYTES * bucket) }) & bit
            != 0
    }

    #[inline(always)]
    pub(crate) const fn slot(&self, table: &Table, fingerprint: u64) -> u32 {
        let bucket = filter_bit(fingerprint, self.bucket_shift).0;
        // SAFETY: as above.
        let descriptor = unsafe { read_unchecked(&table.data.0, BUCKET_BYTES * bucket + 4) };
        levels::slot(i32::from_le_bytes(descriptor), fingerprint, self.slot_shift)
    }

    /// The lookup of a query of 4 to 15 bytes in rows of 16, if case matters. It is the usual case,
    /// and needs few of the table's numbers. Any other gives nothing.
    #[inline(always)]
    pub(crate) fn find_short<const EARLY_EXIT: bool>(
        &self,
        table: &Table,
        rows: &Rows,
        query: &[u8],
    ) -> Option<Found> {
        if !matches!((query.len(), rows.width, table.fold), (4..=MAX_SHORT, 16, Fold::None)) {
            return None;
        }
        let row = Loader::FromFour.load(query).with_length(query.len(), 16);
        Some(
            match self.entry::<EARLY_EXIT>(table, row.fingerprint(16, self.seed, CaseMode::Exact)) {
                // SAFETY: `entry` gives only entries, and the rows are the table's.
                Some(entry) => unsafe { rows.compare_unchecked(table, entry, row, false) },
                None => Found::MISS,
            },
        )
    }

    /// The lookup of a query that is too long for a row.
    #[inline(always)]
    fn find_long<const EARLY_EXIT: bool>(
        &self,
        table: &Table,
        rows: &Rows,
        query: &[u8],
        fold: bool,
    ) -> Found {
        if query.len() > table.longest as usize {
            return Found::MISS;
        }
        let fingerprint = block::long_fingerprint(query, table.longest, self.seed, fold);
        let entry = or_miss!(self.entry::<EARLY_EXIT>(table, fingerprint));
        rows.compare_long::<EARLY_EXIT>(table, entry, query, fold)
    }

    #[cold]
    #[inline(never)]
    fn find_rare_long(&self, table: &Table, rows: &Rows, query: &[u8]) -> Found {
        self.find_long::<BRANCHING>(table, rows, query, table.fold.is_on())
    }

    #[inline]
    pub(crate) const fn buckets(&self) -> u32 {
        (u64::MAX >> (self.bucket_shift % 64)) as u32 + 1
    }

    /// For the reference lookup, the one entry that could have this integer.
    #[inline]
    pub(crate) const fn integer_candidate(&self, table: &Table, key: u64) -> Option<usize> {
        table.entry_in_range(self.slot(table, hash_u64(key, self.seed)))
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
        table.entry_in_range(self.slot(table, fingerprint))
    }
}
