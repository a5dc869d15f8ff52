//! The `fast` method for a few keys: up to 128 integers, or 255 texts. It has one level, with so
//! many slots that most are empty. A seed that keeps the keys apart is then easy to find, and most
//! misses of text end at an empty slot, before any key is read.
//!
//! ```text
//! index    a byte for each slot: its entry; if it is empty, all ones, or for integers 0
//! copies   for integers, each slot's key, or in an empty slot a key that belongs to another
//! keys     for each entry, its integer; or its row, and after the rows the long keys
//! ```
//!
//! Here is `get("if")` among four short keywords, which have 64 slots and [rows](super::rows) of
//! four bytes:
//!
//! 1. The query is loaded as the row that it would have: `i f 0 2`, which is 0x0200_6669.
//! 2. That number is multiplied by the seed, and the top six bits of the product are slot 40.
//! 3. Byte 40 of the index is entry 1. In an empty slot it would be 255, and the lookup would end.
//! 4. Row 1 equals the query's row, so it is a hit, and the value is `values[1]`.
//!
//! A row of 16 bytes is first reduced to 64 bits, its *digest*, by adding its two halves.
//!
//! An integer is multiplied as it is. It is compared with the copy in its slot, which can be loaded
//! without waiting for the index. [Packed](crate::table::packed) keys have no copies, which would make
//! their table larger than one of their encodings.

use super::rows::{Preloaded, Rows};
use crate::bytes::read_unchecked;
use crate::hash::block::{self, MAX_SHORT};
use crate::hash::multiply_shift;
use crate::hint::below_or_zero;
use crate::table::{BRANCHING, Found, Method, Table};
use core::hint::assert_unchecked;

/// The parameters of a sparse table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(Rust, packed(4))]
pub struct Sparse {
    /// What a key is multiplied by.
    pub seed: u64,
    /// There are `2^(64 - shift)` slots.
    pub shift: u8,
}

#[inline(always)]
pub(crate) fn find_text<const EARLY_EXIT: bool, const VARIANT: usize>(
    table: &Table,
    query: &[u8],
    preloaded: impl Preloaded,
) -> Found {
    let Method::SparseText(sparse, stored) = &table.method else { return Found::MISS };
    let (rows, fold) = stored.as_variant::<VARIANT>(table.fold);
    return_if_long!(sparse, table, rows, stored, query, fold);
    let row = or_miss!(rows.row_for::<EARLY_EXIT>(query, preloaded));
    let entry = sparse.entry::<EARLY_EXIT>(table, row.digest(fold));
    rows.compare(table, entry, row, fold)
}

#[inline(always)]
pub(crate) fn find_integer<const EARLY_EXIT: bool>(table: &Table, query: u64) -> Found {
    let Method::SparseIntegers(sparse, keys) = &table.method else { return Found::MISS };
    let (data, slot) = (&table.data.0, multiply_shift(query, sparse.seed, sparse.shift));
    // SAFETY: the slot is below `slots`, and each has a byte of index and a copy of this width.
    let (copy, [entry]) = unsafe {
        let copy = match keys.width {
            4 => u32::from_le_bytes(read_unchecked(data, sparse.slots() + 4 * slot)).into(),
            _ => u64::from_le_bytes(read_unchecked(data, sparse.slots() + 8 * slot)),
        };
        (copy, read_unchecked(data, slot))
    };
    if EARLY_EXIT && copy != query {
        return Found::MISS;
    }
    Found::hit_if_zero(entry as usize, copy ^ query)
}

#[inline(always)]
pub(crate) fn find_packed(table: &Table, query: u64) -> Found {
    let Method::SparseIntegers(sparse, keys) = &table.method else { return Found::MISS };
    // An empty slot names the first entry, so no branch is missed here.
    let entry = sparse.entry::<BRANCHING>(table, query);
    if entry < table.len as usize { keys.compare(table.data, entry, query) } else { Found::MISS }
}

impl Sparse {
    /// The entry in the slot of a digest, or a number past all entries if that slot is empty. A
    /// branchless lookup goes on with the first entry then, whose key no query that lands here equals.
    #[inline(always)]
    fn entry<const EARLY_EXIT: bool>(&self, table: &Table, digest: u64) -> usize {
        // SAFETY: the slot is below `slots`, and each has a byte of index.
        let [entry] =
            unsafe { read_unchecked(&table.data.0, multiply_shift(digest, self.seed, self.shift)) };
        if EARLY_EXIT {
            return entry.into();
        }
        let entry = below_or_zero(entry.into(), table.len);
        // SAFETY: the table has at least one entry, so zero is below their number too.
        unsafe { assert_unchecked(entry < table.len) };
        entry as usize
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
        let entry = self.entry::<EARLY_EXIT>(table, block::long_digest(query, fold));
        rows.compare_long::<EARLY_EXIT>(table, entry, query, fold)
    }

    #[cold]
    #[inline(never)]
    fn find_rare_long(&self, table: &Table, rows: &Rows, query: &[u8]) -> Found {
        self.find_long::<BRANCHING>(table, rows, query, table.fold.is_on())
    }

    #[inline(always)]
    pub(crate) const fn slots(&self) -> usize {
        (u64::MAX >> (self.shift % 64)) as usize + 1
    }

    /// For the reference lookup, the one entry that could have this integer.
    #[inline]
    pub(crate) const fn integer_candidate(&self, table: &Table, key: u64) -> Option<usize> {
        table.entry_in(multiply_shift(key, self.seed, self.shift) as u32)
    }

    /// The same for text.
    #[inline]
    pub(crate) const fn text_candidate(
        &self,
        table: &Table,
        rows: &Rows,
        key: &[u8],
    ) -> Option<usize> {
        self.integer_candidate(table, block::digest(key, rows.width, table.fold.is_on()))
    }
}
