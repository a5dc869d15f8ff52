//! The reference lookup, which defines what a table means. It takes each step in the simplest way,
//! in a `const fn`. `get_const` runs it, and the tuned lookups are tested against it.

use super::Method::*;
use super::header::Store;
use super::{Found, Table};
use crate::bytes::span;
use crate::hash::fold::Folded;
use crate::key::{Integer, KeyFormat};

impl<'a> Table<'a> {
    /// The entry of an integer key.
    #[inline]
    pub const fn entry_of_integer(&self, key: Integer) -> Option<usize> {
        if let KeyFormat::Bytes = self.key_format {
            let (bytes, len) = key.encode();
            return self.entry_of_text(some!(span(&bytes, 0, len)));
        }
        let key = some!(key.to_u64(self.key_format));
        let (entry, keys) = match &self.method {
            Dense(dense, _) => return dense.entry(self, key),
            SparseIntegers(it, keys) => (it.integer_candidate(self, key), keys),
            FilteredIntegers(it, keys) => (it.integer_candidate(self, key), keys),
            SampledIntegers(it, keys) => (it.candidate(self, key as u32), keys),
            HashedIntegers(it, keys) => (it.integer_candidate(self, *keys, key), keys),
            UniversalIntegers(it, keys) => (it.integer_candidate(self, key, it.family), keys),
            V1(stored) => return stored.reader().entry_of_integer(key),
            _ => return None,
        };
        keys.compare(self.data, some!(entry), key).entry()
    }

    /// The entry of a key of bytes.
    #[inline]
    pub const fn entry_of_text(&self, key: &[u8]) -> Option<usize> {
        let entry = some!(match &self.method {
            SparseText(it, rows) => it.text_candidate(self, rows, key),
            FilteredText(it, rows) => it.text_candidate(self, rows, key),
            SampledText(it, _) => it.text_candidate(self, key),
            HashedText(it, _) => it.text_candidate(self, key),
            UniversalText(it, _) => it.text_candidate(self, key),
            V1(stored) => return stored.reader().entry_of_text(key),
            _ => None,
        });
        self.compare_folded(entry, some!(self.bytes(entry)), key).entry()
    }

    /// Compares a query with the `stored` key of an entry a byte at a time, under any folding.
    #[inline]
    pub(super) const fn compare_folded(&self, entry: usize, stored: &[u8], key: &[u8]) -> Found {
        Found::new(entry, self.folded(key).equals(self.folded(stored)))
    }

    /// A key as this table compares it.
    #[inline]
    pub(super) const fn folded<'k>(&self, key: &'k [u8]) -> Folded<'k>
    where
        'a: 'k,
    {
        let Some(Store::Pool(pool)) = self.store() else { return Folded::new(key, self.fold, &[]) };
        // This takes in up to three bytes of padding, which are too few to be read as a folding.
        let end = pool.offsets.start() as usize;
        let foldings = span(&self.data.0, end.wrapping_sub(self.foldings as usize), end);
        Folded::new(key, self.fold, if let Some(list) = foldings { list } else { &[] })
    }
}
