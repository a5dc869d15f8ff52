//! Reading the key of an entry back, for iteration and `get_key`.

use super::Method::*;
use super::Table;
use super::column::Integers;
use super::header::Store;
use super::packed::Packed;
use crate::bytes::{span, substring};
use crate::key::{Decoder, EntryKey, Integer, Key, KeyFormat};
use core::str::from_utf8_unchecked;

impl Table<'static> {
    /// The key of an entry, which must be below [`entries`](Self::entries).
    #[inline(always)]
    pub(crate) fn key<K: Key>(&self, entry: usize) -> Option<K> {
        K::__from_entry(Entry(self, entry))
    }
}

impl<'a> Table<'a> {
    /// Where the keys are. A table of format 1 has a reader of its own.
    #[inline(always)]
    pub(super) const fn store(&self) -> Option<Store> {
        Some(match self.method {
            SparseText(_, rows) | FilteredText(_, rows) => Store::Rows(rows),
            SampledText(_, pool) | HashedText(_, pool) | UniversalText(_, pool) => {
                Store::Pool(pool)
            }
            FilteredFields(_, pool) => Store::Pool(pool),
            Dense(_, keys) | SparseIntegers(_, keys) | FilteredIntegers(_, keys) => {
                Store::Integers(keys)
            }
            SampledIntegers(_, keys) | HashedIntegers(_, keys) => Store::Integers(keys),
            UniversalIntegers(_, start, width) => Store::Integers(Integers::new(start, width)),
            V1(_) => return None,
        })
    }

    /// The key of an entry, in a table of text.
    #[inline(always)]
    pub const fn bytes(&self, entry: usize) -> Option<&'a [u8]> {
        if let V1(parts) = self.method {
            return parts.reader().bytes(entry);
        }
        let (start, end) = some!(match some!(self.store()) {
            Store::Rows(rows) => rows.range(self.data, entry),
            Store::Pool(pool) => pool.range(self.data, entry),
            Store::Integers(_) => None,
        });
        span(&self.data.0, start, end)
    }

    /// Where the first key of a table of text starts. Only keys and ASCII follow it.
    #[inline(always)]
    pub(super) const fn text_start(&self) -> Option<usize> {
        match some!(self.store()) {
            Store::Rows(rows) => Some(rows.first_byte()),
            Store::Pool(pool) => Some(pool.start(self.len)),
            Store::Integers(_) => None,
        }
    }

    /// The data from the first key on, if it is known to be a string, and otherwise the empty string.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) const fn text(&self) -> &'a str {
        let (true, Some(first)) = (self.tail.has_strings(), self.text_start()) else { return "" };
        // SAFETY: `open` sets `has_strings` only if the data is a string from this byte on.
        unsafe { from_utf8_unchecked(self.data.0.split_at_unchecked(first).1) }
    }

    /// The key of an entry as a string, with no check of its UTF-8 if the table needs none.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(crate) const fn string(&self, entry: usize) -> Option<&'a str> {
        match &self.method {
            SparseText(_, rows) | FilteredText(_, rows) if self.tail.has_strings() => {
                // SAFETY: they are its rows, and `open` found the data a string from the first on.
                unsafe { rows.string(self, entry) }
            }
            SampledText(_, pool) | HashedText(_, pool) | UniversalText(_, pool)
                if self.tail.has_strings() =>
            {
                let ((start, end), first) =
                    (some!(pool.range(self.data, entry)), pool.start(self.len));
                substring(self.text(), start.wrapping_sub(first), end.wrapping_sub(first))
            }
            _ => self.checked_string(entry),
        }
    }

    #[cold]
    #[inline]
    const fn checked_string(&self, entry: usize) -> Option<&'a str> {
        match core::str::from_utf8(some!(self.bytes(entry))) {
            Ok(text) => Some(text),
            Err(_) => None,
        }
    }
}

#[derive(Clone, Copy)]
struct Entry<'a>(&'a Table<'static>, usize);

impl Entry<'_> {
    #[inline(always)]
    fn bits(self) -> Option<u64> {
        let Self(table, entry) = self;
        match (table.method, table.store()) {
            (Dense(dense, distances), _) => dense.key(table, distances, entry),
            (V1(parts), _) => parts.reader().integer(entry),
            (_, Some(Store::Integers(keys))) => keys.get(table.data, entry),
            _ => None,
        }
    }
}

impl EntryKey for Entry<'_> {
    #[inline(always)]
    fn integer(self) -> Option<Integer> {
        Some(Integer::from_u64(self.bits()?, self.0.key_format))
    }

    #[inline(always)]
    fn fields(self) -> Option<Decoder> {
        match self.0.key_format {
            KeyFormat::Packed => Packed::of(self.0)?.key(self.1, self.bits()?).map(Decoder::Packed),
            _ => self.bytes().map(Decoder::Encoded),
        }
    }

    #[inline(always)]
    fn bytes(self) -> Option<&'static [u8]> {
        self.0.bytes(self.1)
    }

    #[inline(always)]
    fn string(self) -> Option<&'static str> {
        self.0.string(self.1)
    }
}
