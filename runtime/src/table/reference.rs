//! The reference lookup, which defines what a table means. It takes each step in the simplest way,
//! in a `const fn`. `get_const` runs it, and the tuned lookups are tested against it.

use super::Method::*;
use super::header::Store;
use super::packed::Packed;
use super::{Found, Table};
use crate::bytes::span;
use crate::hash::fold::Folded;
use crate::key::packing::Packer;
use crate::key::{Integer, KeyFormat};

impl<'a> Table<'a> {
    /// The entry of an integer key.
    #[inline]
    pub const fn entry_of_integer(&self, key: Integer) -> Option<usize> {
        if let KeyFormat::Bytes = self.key_format {
            let (bytes, len) = key.encode();
            return self.entry_of_text(some!(span(&bytes, 0, len)));
        }
        if let Some(packed) = Packed::of(self) {
            let mut packer = packed.packer();
            packer.push(key);
            return packed.entry(packer);
        }
        self.entry_of_u64(some!(key.to_u64(self.key_format)))
    }

    /// The entry of a key whose fields have been packed.
    #[inline]
    pub const fn entry_of_packed(&self, key: Packer) -> Option<usize> {
        some!(Packed::of(self)).entry(key)
    }

    /// The one entry that could have this fingerprint, in a table that hashes fields.
    #[inline]
    pub const fn candidate_of_fields(&self, fingerprint: u64) -> Option<usize> {
        match &self.method {
            FilteredFields(it, _) => self.entry_in_range(it.slot(self, fingerprint)),
            SampledText(it, _) => it.candidate(self, fingerprint as u32),
            HashedText(it, _) => it.candidate(self, fingerprint),
            UniversalText(it, _) => it.candidate(self, fingerprint, it.family),
            _ => None,
        }
    }

    /// The entry of an integer as the table keeps it.
    #[inline]
    pub(super) const fn entry_of_u64(&self, key: u64) -> Option<usize> {
        let entry = some!(match &self.method {
            Dense(dense, _) => return dense.entry(self, key),
            SparseIntegers(it, _) => it.integer_candidate(self, key),
            FilteredIntegers(it, _) => it.integer_candidate(self, key),
            SampledIntegers(it, _) => it.candidate(self, key as u32),
            HashedIntegers(it, keys) => it.integer_candidate(self, *keys, key),
            UniversalIntegers(it, ..) => it.integer_candidate(self, key, it.family),
            V1(parts) => return parts.reader().entry_of_integer(key),
            _ => None,
        });
        let Some(Store::Integers(keys)) = self.store() else { return None };
        keys.compare(self.data, entry, key).entry()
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
            V1(parts) => return parts.reader().entry_of_text(key),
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
