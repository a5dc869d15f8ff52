//! A built table, which turns a key into the number of its entry. It knows no key or value types.
//!
//! A lookup goes from key to fingerprint to bucket to slot to entry, and then compares the key with
//! that entry's. A [`method`] takes it as far as the slot, and the [`store`] has the keys.
//! `dispatch` picks the method's lookup.

pub(crate) mod batch;
mod contents;
mod data;
mod dispatch;
mod format;
mod found;
mod header;
pub mod levels;
pub mod method;
mod pieces;
pub mod store;
mod text;
mod v1;
mod version;

pub use batch::BATCH;
pub use data::{Aligned, Data, RowAligned};
pub use found::Found;
pub use version::{FORMAT, RELEASE};

use crate::WIDE;
use crate::form::Form;
use crate::hash::block::Block;
use batch::Staged;
use contents::Contents;
use dispatch::Lookup;
use format::Format::{Current, V1};
use method::Method;
use pieces::Pieces;
use store::Store;
use text::Loaded;

/// A table of any format and method.
#[derive(Clone, Copy)]
pub struct Table<'a> {
    lookup: Lookup<'a>,
    form: Form,
    len: u32,
}

/// Opening. Generated code does so in a constant, where a panic is a compile error.
impl<'a> Table<'a> {
    /// The table with no entries.
    pub const EMPTY: Self = {
        let header = [0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
        Self::from_parts(&header, &Aligned([]), "")
    };

    /// The table that generated code describes.
    #[track_caller]
    #[inline]
    pub const fn open<const LEN: usize, const TEXT: usize, A>(
        header: &[u32],
        data: &'a Data<LEN, TEXT, A>,
    ) -> Self {
        Self::from_parts(header, data.bytes(), data.text())
    }

    /// The table with this header and data. `text` is empty, or the end of the data.
    #[track_caller]
    #[inline]
    pub const fn from_parts(header: &[u32], data: &'a Aligned<[u8]>, text: &'a str) -> Self {
        let Some((form, contents, method)) = header::read(header, data, text) else {
            version::newer_format()
        };
        Self { lookup: Lookup::current(Current(contents, method), form), form, len: contents.len }
    }

    /// A table of format 1. Every release has this function, so later tables pass it their format
    /// or their release alone, and get a clear error from any release that cannot read them.
    #[track_caller]
    #[inline]
    pub const fn from_numbers(numbers: &[u32], data: &'a [u8]) -> Self {
        let [1, numbers @ ..] = numbers else {
            version::check(numbers);
            return Self::EMPTY;
        };
        match v1::Table::open(numbers, data) {
            Ok(table) => Self { lookup: Lookup::v1(table), form: table.form, len: table.len },
            Err(v1::Refusal::NotStored) => version::other_release([0, 1, 0]),
            Err(v1::Refusal::Unknown) => version::newer_format(),
        }
    }
}

/// Looking up. `EAGER` says that the caller will branch on the outcome.
impl Table<'_> {
    /// Looks up the word of an integer key, in a table of words.
    #[inline(always)]
    pub fn find_word<const EAGER: bool>(&self, key: u64) -> Found {
        self.lookup.find_word::<EAGER>(key)
    }

    /// Looks up a key of bytes, in a table of bytes.
    #[inline(always)]
    pub fn find_bytes<const EAGER: bool>(&self, key: &[u8]) -> Found {
        self.lookup.find_text::<EAGER, _>(key)
    }

    /// Looks up a key of bytes, given the block of its first sixteen.
    #[inline(always)]
    pub(crate) fn find_loaded<const EAGER: bool>(&self, key: &[u8], head: Block) -> Found {
        if WIDE {
            self.lookup.find_text::<EAGER, _>(Loaded { key, head })
        } else {
            self.find_bytes::<true>(key)
        }
    }

    /// The table, if looking many keys up in it pays for staging them.
    #[inline(always)]
    pub(crate) fn staged(&self) -> Option<Staged<'_>> {
        match &self.lookup.format {
            Current(
                table @ Contents { store: Store::Rows(rows), .. },
                Method::Filtered(method),
            ) if WIDE => Some(Staged { table, method, rows }),
            _ => None,
        }
    }

    /// Looks up a key that is given byte by byte, in a table with keys too long to gather. Other
    /// tables give nothing.
    #[inline(always)]
    pub(crate) fn find_in_pieces(&self, key: Pieces<'_>) -> Option<Found> {
        Some(self.lookup.in_pieces?(&self.lookup, key))
    }

    /// As [`find_word`](Self::find_word), in a `const fn`.
    #[inline]
    pub const fn find_word_plainly(&self, key: u64) -> Option<usize> {
        match &self.lookup.format {
            Current(table, method) => method.find_word(table, key),
            V1(table) => table.find_word(table.method, key),
        }
    }

    /// As [`find_bytes`](Self::find_bytes), in a `const fn`.
    #[inline]
    pub const fn find_bytes_plainly(&self, key: &[u8]) -> Option<usize> {
        match &self.lookup.format {
            Current(table, method) => method.find_bytes(table, key),
            V1(table) => table.find_bytes_plainly(key),
        }
    }
}

/// Reading. An `entry` is below [`entries`](Self::entries).
impl<'a> Table<'a> {
    /// The number of entries.
    #[inline(always)]
    pub const fn entries(&self) -> usize {
        self.len as usize
    }

    /// How it takes its keys.
    #[inline(always)]
    pub const fn form(&self) -> Form {
        self.form
    }

    /// The numbers of buckets and of slots, and the size of the data.
    #[inline]
    pub const fn shape(&self) -> (usize, usize, usize) {
        let ((buckets, slots), bytes) = match &self.lookup.format {
            Current(table, method) => (method.shape(table), table.data.0.len()),
            V1(table) => (table.shape(), table.data.len()),
        };
        (buckets, slots, bytes)
    }

    /// The key of an entry, in a table of words.
    #[inline(always)]
    pub(crate) const fn word(&self, entry: usize) -> Option<u64> {
        match &self.lookup.format {
            Current(table, Method::Dense(dense)) => dense.word(table, entry),
            Current(table, _) => table.word(entry),
            V1(table) => table.word(entry),
        }
    }

    /// The key of an entry, in a table of bytes.
    #[inline(always)]
    pub(crate) const fn bytes(&self, entry: usize) -> Option<&'a [u8]> {
        match &self.lookup.format {
            Current(table, _) => table.bytes(entry),
            V1(table) => table.bytes(entry),
        }
    }

    /// The key of an entry, in a table of strings.
    #[inline(always)]
    pub(crate) fn string(&self, entry: usize) -> Option<&'a str> {
        match &self.lookup.format {
            Current(table, _) => table.string(entry),
            V1(table) => table.string(entry),
        }
    }
}
