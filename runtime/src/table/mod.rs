//! A built table, which turns a key into the number of its entry. It knows nothing of values.
//!
//! The builder chooses one of six *methods* for each table. Each has a file with its parameters, a
//! picture of its data and its whole lookup: [`dense`], [`fast::sparse`], [`fast::filtered`],
//! [`compact::sampled`], [`compact::hashed`] and [`universal`]. A lookup starts in `dispatch`,
//! which calls the right one. A key of several fields gets there by way of [`packed`], [`fields`] or
//! `encoded`.

pub mod column;
pub mod compact;
mod data;
pub mod dense;
mod dispatch;
mod encoded;
pub mod fast;
pub mod fields;
mod found;
pub mod header;
mod keys;
pub mod levels;
pub mod packed;
pub mod prefix;
mod reference;
#[cfg(test)]
pub(crate) mod tests;
pub mod universal;
mod v1;

pub use data::{Aligned, Data, RowAligned};
pub use dispatch::{BRANCHING, BRANCHLESS, Routed};
pub use encoded::BUFFER_BYTES;
pub use fast::batch::BATCH;
pub use found::Found;

use crate::compile_time::version;
use crate::hash::fold::Fold;
use crate::key::KeyFormat;
use column::{Column, Integers};
use compact::{hashed::Hashed, pool::Pool, sampled::Sampled};
use dense::Dense;
use dispatch::Lookup;
use fast::{filtered::Filtered, rows::Rows, sparse::Sparse};
use header::{Header, Parameters, Store};
use universal::Universal;

/// A table's data, and the numbers that say how to read it. It takes 72 bytes on a 64-bit target
/// and 56 on a 32-bit one, which is why some fields are packed.
#[derive(Clone, Copy)]
pub struct Table<'a> {
    data: &'a Aligned<[u8]>,
    /// The number of entries.
    len: u32,
    method: Method<'a>,
    /// The entry in each slot. A table without an index has slot 0 for entry 0, and so on.
    index: Column,
    /// The length of the longest key, in bytes.
    longest: u16,
    key_format: KeyFormat,
    fold: Fold,
    /// How many bytes before the pool's offsets the list of Unicode foldings starts.
    foldings: u16,
    tail: Tail,
    /// The two ways to this table's lookup, which `dispatch` explains.
    route: u8,
    link: Option<&'static Lookup>,
}

/// Two facts about the end of the data, which share a byte.
#[derive(Clone, Copy)]
struct Tail(u8);

impl Tail {
    #[inline]
    const fn new(has_strings: bool, prefix_bits: u8) -> Self {
        Self(prefix_bits << 1 | has_strings as u8)
    }

    /// Whether the data is valid UTF-8 from its first key on. Only [`Table::open`] sets this.
    #[inline(always)]
    const fn has_strings(self) -> bool {
        self.0 & 1 != 0
    }

    /// See [`Header::prefix_bits`].
    #[inline(always)]
    const fn prefix_bits(self) -> u8 {
        self.0 >> 1
    }
}

/// A method's parameters, with the store that holds its keys. *Text* is any key that is kept as
/// bytes, which includes tuples and arrays.
#[derive(Clone, Copy)]
enum Method<'a> {
    Dense(Dense, Integers),
    SparseIntegers(Sparse, Integers),
    SparseText(Sparse, Rows),
    FilteredIntegers(Filtered, Integers),
    FilteredText(Filtered, Rows),
    FilteredFields(Filtered, Pool),
    SampledIntegers(Sampled, Integers),
    SampledText(Sampled, Pool),
    HashedIntegers(Hashed, Integers),
    HashedText(Hashed, Pool),
    /// With the start and the width of its keys. They are never packed, as the handle has no room.
    UniversalIntegers(Universal, u32, u8),
    UniversalText(Universal, Pool),
    /// A table that release 0.1.0 stored. It has its own data, which is not aligned.
    V1(v1::Parts<'a>),
}

impl<'a> Table<'a> {
    /// The table with no entries.
    pub const EMPTY: Self = Self::new(&Header::EMPTY, &Aligned([]));

    /// The table that generated code describes. It runs in a constant, so a panic is a compile error.
    #[track_caller]
    #[inline]
    pub const fn open<const LEN: usize, const TEXT: usize, A>(
        header: &[u32],
        data: &'a Data<LEN, TEXT, A>,
    ) -> Self {
        let Some(header) = Header::read(header) else { version::newer_format() };
        let table = Self::new(&header, data.bytes());
        let has_strings = matches!(table.text_start(), Some(start) if start == LEN - TEXT);
        Self { tail: Tail::new(has_strings, header.prefix_bits), ..table }
    }

    /// The table with this header and data.
    #[rustfmt::skip]
    #[track_caller]
    #[inline]
    pub const fn new(header: &Header, data: &'a Aligned<[u8]>) -> Self {
        use {Method::*, Parameters as With};
        let method = match (header.parameters, header.store) {
            (With::Dense(it), Store::Integers(keys)) => Dense(it, keys),
            (With::Sparse(it), Store::Integers(keys)) => SparseIntegers(it, keys),
            (With::Sparse(it), Store::Rows(keys)) => SparseText(it, keys),
            (With::Filtered(it), Store::Integers(keys)) => FilteredIntegers(it, keys),
            (With::Filtered(it), Store::Rows(keys)) => FilteredText(it, keys),
            (With::Filtered(it), Store::Pool(keys)) => FilteredFields(it, keys),
            (With::Sampled(it), Store::Integers(keys)) => SampledIntegers(it, keys),
            (With::Sampled(it), Store::Pool(keys)) => SampledText(it, keys),
            (With::Hashed(it), Store::Integers(keys)) => HashedIntegers(it, keys),
            (With::Hashed(it), Store::Pool(keys)) => HashedText(it, keys),
            (With::Universal(it), Store::Integers(keys)) => {
                UniversalIntegers(it.pack(header.index, keys.start), keys.start, keys.width)
            }
            (With::Universal(it), Store::Pool(keys)) => {
                UniversalText(it.pack(header.index, keys.offsets.start()), keys)
            }
            _ => version::newer_format(),
        };
        let foldings = match header.store {
            Store::Pool(pool) => pool.offsets.start().wrapping_sub(header.foldings_start) as u16,
            _ => 0,
        };
        let Header { len, index, longest, key_format, fold, .. } = *header;
        assert!(fast::fits(header, data.0.len()), "{}", data::EDITED);
        let (route, link) = dispatch::choose(&method, key_format, fold, longest);
        Self {
            data, len, method, index, longest, key_format, fold, foldings, route, link,
            tail: Tail::new(false, header.prefix_bits),
        }
    }

    /// A table of format 1. Every release has this function, so later tables pass it their format
    /// or their release alone, and get a clear error from any release that cannot read them.
    #[track_caller]
    #[inline]
    pub const fn from_numbers(numbers: &'a [u32], data: &'a [u8]) -> Self {
        let [1, numbers @ ..] = numbers else {
            version::check(numbers);
            return Self::EMPTY;
        };
        v1::open(numbers, data)
    }

    /// The number of entries.
    #[inline(always)]
    pub const fn entries(&self) -> usize {
        self.len as usize
    }

    /// Whether the keys are kept as bytes or as integers, and how.
    #[inline(always)]
    pub const fn key_format(&self) -> KeyFormat {
        self.key_format
    }

    /// The numbers of buckets and of slots, and the size of the data. A table of one level counts
    /// as one bucket.
    #[inline]
    pub const fn shape(&self) -> (usize, usize, usize) {
        use Method::*;
        let (buckets, slots) = match &self.method {
            Dense(dense, _) => ((self.len > 0) as u32, dense.slots),
            SparseIntegers(it, _) | SparseText(it, _) => (1, it.slots() as u32),
            FilteredIntegers(it, _) | FilteredText(it, _) | FilteredFields(it, _) => {
                (it.buckets(), self.len)
            }
            SampledIntegers(..) | SampledText(..) => (compact::sampled::buckets(self), self.len),
            HashedIntegers(it, _) | HashedText(it, _) => (it.first_level.buckets(), self.len),
            UniversalIntegers(it, start, _) => it.shape(self, *start),
            UniversalText(it, keys) => it.shape(self, keys.offsets.start()),
            V1(parts) => return parts.reader().shape(),
        };
        (buckets as usize, slots as usize, self.data.0.len())
    }

    /// The entry in a slot, unless the slot is empty.
    #[inline(always)]
    const fn entry_in(&self, slot: u32) -> Option<usize> {
        let entry = match self.index.width() {
            0 => slot,
            _ => some!(self.index.get(self.data, slot as usize)),
        };
        if entry < self.len { Some(entry as usize) } else { None }
    }

    /// The same in a table with no empty slots, where the slot of a miss may lie outside it.
    #[inline(always)]
    const fn entry_in_range(&self, slot: u32) -> Option<usize> {
        if slot < self.len { self.entry_in(slot) } else { None }
    }
}
