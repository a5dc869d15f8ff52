//! The method with a proof: FKS over a universal [family](crate::family). It takes any keys, so the
//! other methods fall back on it, and it serves `#![family(..)]` and the textbook's layouts.
//!
//! ```text
//! descriptors   five bytes for each bucket: its first slot, then the number of its function
//! functions     the parameters of each; function 0 is the first level, or the only one
//! index         for each slot, its entry
//! foldings      under Unicode folding
//! keys          for each entry, its integer; or offsets and a pool
//! filter        for integers in the `fast` layout, words of 32 bits in which each key sets one
//! ```
//!
//! A lookup reduces the key to a [fingerprint](polynomial) below 2^61. Say that function 0 takes
//! that to bucket 4, whose descriptor has first slot 2 and function 3. If function 3 gives 7, the
//! slot is 9, and the index has the one entry whose key is compared with the query.

use super::column::{self, Column};
use super::dispatch::Lookup::{self, Integers, LongText, Text};
use super::encoded::{Stream, compare_streamed};
use super::fast::filtered::filter_bit;
use super::{Found, Method, Table};
use crate::IS_64_BIT;
use crate::bytes::{number, read, span};
use crate::family::Kind;
use crate::hash::fold::Fold;
use crate::hash::{hash_u64, polynomial};

/// The size of a descriptor.
pub const DESCRIPTOR_BYTES: usize = 5;

/// The parameters of a universal table, as its header has them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UniversalHeader {
    /// The family that the functions were drawn from.
    pub family: Kind,
    /// The seed of the fingerprints.
    pub seed: u64,
    /// The number of descriptors: none in a table of one level.
    pub buckets: u32,
    /// The number of slots.
    pub slots: u32,
    /// Where the filter starts. It ends with the data.
    pub filter_start: u32,
    /// The filter has `2^(64 - filter_shift)` words. This is 0 if there is none.
    pub filter_shift: u8,
}

/// The same, less what can be worked out again, as the handle has no room for that.
#[derive(Clone, Copy)]
#[repr(Rust, packed(4))]
pub(super) struct Universal {
    pub(super) family: Kind,
    seed: u64,
    buckets: u32,
    filter_shift: u8,
    /// The bytes between the index and the keys, from which the number of slots follows.
    after_index: u16,
}

impl UniversalHeader {
    #[inline]
    pub(super) const fn pack(self, index: Column, keys_start: u32) -> Universal {
        let Self { family, seed, buckets, slots, filter_shift, .. } = self;
        let index_end = index.start().wrapping_add(slots.wrapping_mul(index.width() as u32));
        let after_index = keys_start.wrapping_sub(index_end) as u16;
        Universal { family, seed, buckets, filter_shift, after_index }
    }
}

/// A link in which `FAMILY` is a constant, so that a program has the code of no other family.
macro_rules! link {
    ($family:ident, $lookup:expr) => { link!($family, $lookup, CarterWegman DotProduct BinaryMatrix) };
    ($family:ident, $lookup:expr, $($name:ident)*) => {
        match $family { $(Kind::$name => { const FAMILY: Kind = Kind::$name; &$lookup })* }
    };
}

#[inline]
pub(super) const fn integer_link(family: Kind) -> &'static Lookup {
    link!(family, Integers(|table, key| find_integer(table, key, FAMILY)))
}

#[inline]
pub(super) const fn text_link(family: Kind, is_long: bool) -> &'static Lookup {
    if !is_long {
        return link!(family, Text(|table, key, ()| find_text(table, key, FAMILY)));
    }
    link!(
        family,
        LongText(
            |table, key, ()| find_text(table, key, FAMILY),
            |table, key| find_streamed(table, key, FAMILY)
        )
    )
}

#[inline(always)]
fn find_integer(table: &Table, key: u64, family: Kind) -> Found {
    let Method::UniversalIntegers(universal, start, width) = &table.method else {
        return Found::MISS;
    };
    let keys = column::Integers::new(*start, *width);
    if universal.filter_rejects(table, key) {
        return Found::MISS;
    }
    keys.compare(table.data, or_miss!(universal.integer_candidate(table, key, family)), key)
}

#[inline(always)]
fn find_text(table: &Table, key: &[u8], family: Kind) -> Found {
    let Method::UniversalText(universal, pool) = &table.method else { return Found::MISS };
    if key.len() > table.longest as usize {
        return Found::MISS;
    }
    let fingerprint = polynomial::text(key, universal.seed, table.fold.is_on());
    pool.compare_shared(table, or_miss!(universal.candidate(table, fingerprint, family)), key)
}

#[inline(always)]
fn find_streamed(table: &Table, key: Stream<'_>, family: Kind) -> Found {
    let Method::UniversalText(universal, pool) = &table.method else { return Found::MISS };
    let mut hasher = polynomial::ByteHasher::new(universal.seed);
    key(&mut |byte| hasher.push(byte));
    let entry = or_miss!(universal.candidate(table, hasher.finish(), family));
    compare_streamed(entry, or_miss!(pool.key(table.data, entry)), key)
}

#[inline]
pub(super) fn find_unicode(table: &Table, key: &[u8], (): ()) -> Found {
    let Method::UniversalText(universal, pool) = &table.method else { return Found::MISS };
    let entry = or_miss!(universal.text_candidate(table, key));
    table.compare_folded(entry, or_miss!(pool.key(table.data, entry)), key)
}

impl Universal {
    /// Whether the filter shows that no key is this integer, which spares most misses the family's
    /// functions. It never decides a hit, so smaller targets can ignore it.
    #[inline(always)]
    fn filter_rejects(&self, table: &Table, key: u64) -> bool {
        IS_64_BIT && self.filter_shift > 0 && {
            let size = 4_usize.wrapping_shl(u32::from(self.filter_shift).wrapping_neg() % 64);
            let (word, bit) = filter_bit(hash_u64(key, self.seed), self.filter_shift);
            let bits = number(&table.data.0, table.data.0.len().wrapping_sub(size), 4, word);
            bits.is_none_or(|bits| bits & bit == 0)
        }
    }

    #[inline(always)]
    pub(super) const fn integer_candidate(
        &self,
        table: &Table,
        key: u64,
        family: Kind,
    ) -> Option<usize> {
        self.candidate(table, polynomial::integer(key, self.seed), family)
    }

    #[inline]
    pub(super) const fn text_candidate(&self, table: &Table, key: &[u8]) -> Option<usize> {
        let fingerprint = match table.fold {
            fold if fold.is_too_long(key, table.longest) => return None,
            Fold::Unicode => polynomial::folded_text(table.folded(key), self.seed),
            fold => polynomial::text(key, self.seed, fold.is_on()),
        };
        self.candidate(table, fingerprint, self.family)
    }

    /// The one entry that could have this fingerprint.
    #[inline(always)]
    pub(super) const fn candidate(
        &self,
        table: &Table,
        fingerprint: u64,
        family: Kind,
    ) -> Option<usize> {
        let data = &table.data.0;
        let functions = (self.buckets as usize).wrapping_mul(DESCRIPTOR_BYTES);
        let first = some!(evaluate(data, functions, fingerprint, family));
        if self.buckets == 0 {
            return table.entry_in(first);
        }
        let descriptor = (first as usize).wrapping_mul(DESCRIPTOR_BYTES);
        let [start @ .., function] = some!(read::<DESCRIPTOR_BYTES>(data, descriptor));
        let record =
            functions.wrapping_add((function as usize).wrapping_mul(family.record_bytes()));
        let within_bucket = some!(evaluate(data, record, fingerprint, family));
        table.entry_in(u32::from_le_bytes(start).wrapping_add(within_bucket))
    }

    /// The numbers of buckets and of slots.
    #[inline]
    pub(super) const fn shape(&self, table: &Table, keys_start: u32) -> (u32, u32) {
        let index_end = keys_start.wrapping_sub(self.after_index as u32);
        let slots = match table.index.width() {
            0 => table.len,
            // The width is 1, 2 or 4, and a small core has no instruction to divide.
            width => index_end.wrapping_sub(table.index.start()) >> (width / 2),
        };
        (if self.buckets == 0 { 1 } else { self.buckets }, slots)
    }
}

/// The value of the function whose parameters start at `start`.
#[inline(always)]
const fn evaluate(data: &[u8], start: usize, fingerprint: u64, family: Kind) -> Option<u32> {
    let record = some!(span(data, start, start.wrapping_add(family.record_bytes())));
    Some(family.slot(record, fingerprint))
}
