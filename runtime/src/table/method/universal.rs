//! Any keys, in one or two levels of functions from a universal [family](crate::family).
//!
//! ```text
//! descriptors   five bytes for each bucket: its first slot, then the number of its function
//! functions     a record for each; function 0 is the first level, or the only one
//! index         for each slot, its entry
//! foldings      under Unicode folding
//! words         for each entry, its key; or offsets and a pool
//! filter        for integers in the `fast` layout, 32 bits at each place
//! ```

use super::filtered::place;
use crate::bytes::{number, read, span};
use crate::family::Kind;
use crate::hash::fold::Fold;
use crate::hash::{polynomial, wide_word};
use crate::table::contents::Contents;
use crate::table::found::Found;
use crate::table::pieces::Pieces;

/// The size of a descriptor.
pub const DESCRIPTOR_BYTES: usize = 5;

#[derive(Clone, Copy)]
pub(crate) struct Universal {
    pub(crate) kind: Kind,
    pub(crate) seed: u64,
    /// The number of descriptors: none in a table of one level.
    pub(crate) buckets: u32,
    pub(crate) slots: u32,
    /// Where the filter starts, and the shift that gives a place in it, or 0 if there is none.
    filter: u32,
    filter_shift: u8,
}

impl Universal {
    #[inline]
    pub(crate) const fn open(numbers: &[u32]) -> Option<Self> {
        let &[kind, low, high, buckets, slots, filter, filter_shift] = numbers else { return None };
        let kind = match kind {
            0 => Kind::CarterWegman,
            1 => Kind::DotProduct,
            2 => Kind::BinaryMatrix,
            _ => return None,
        };
        let (seed, filter_shift) = (low as u64 | (high as u64) << 32, filter_shift as u8);
        Some(Self { kind, seed, buckets, slots, filter, filter_shift })
    }

    /// `kind` is the table's own, as a constant, so that a program links in no other family.
    #[inline(always)]
    pub(crate) fn find_word(&self, table: &Contents<'_>, key: u64, kind: Kind) -> Option<Found> {
        if self.rules_out(table, key) {
            return None;
        }
        table.confirm_word(some!(self.entry(table, polynomial::word(key, self.seed), kind)), key)
    }

    #[inline(always)]
    pub(crate) fn find_text(&self, table: &Contents<'_>, key: &[u8], kind: Kind) -> Option<Found> {
        if key.len() > table.longest as usize {
            return None;
        }
        let fold = table.fold.is_on();
        let entry = some!(self.entry(table, polynomial::text(key, self.seed, fold), kind));
        table.confirm_shared(entry, key)
    }

    #[inline(always)]
    pub(crate) fn find_in_pieces(
        &self,
        table: &Contents<'_>,
        key: Pieces<'_>,
        kind: Kind,
    ) -> Option<Found> {
        let mut stream = polynomial::Stream::new(self.seed);
        key(&mut |byte| stream.push(byte));
        let entry = self.entry(table, stream.finish(), kind)?;
        table.confirm_pieces(entry, key)
    }

    /// Whether the filter shows that no key is this integer, which spares most misses the family's
    /// functions. It never decides a hit, so narrow targets can do without.
    #[inline(always)]
    fn rules_out(&self, table: &Contents<'_>, key: u64) -> bool {
        crate::WIDE && self.filter_shift > 0 && {
            let (at, bit) = place(wide_word(key, self.seed), self.filter_shift);
            number(&table.data.0, self.filter as usize, 4, at).is_none_or(|bits| bits & bit == 0)
        }
    }

    /// The one entry that could have this text.
    #[inline]
    pub(crate) const fn entry_of_text(&self, table: &Contents<'_>, key: &[u8]) -> Option<usize> {
        if table.fold.outgrows(key, table.longest) {
            return None;
        }
        let fingerprint = match table.fold {
            Fold::Unicode => polynomial::folded_text(some!(table.folded(key)), self.seed),
            fold => polynomial::text(key, self.seed, fold.is_on()),
        };
        self.entry(table, fingerprint, self.kind)
    }

    /// The one entry that could have this fingerprint.
    #[inline(always)]
    pub(crate) const fn entry(
        &self,
        table: &Contents<'_>,
        fingerprint: u64,
        kind: Kind,
    ) -> Option<usize> {
        let data = &table.data.0;
        let functions = (self.buckets as usize).wrapping_mul(DESCRIPTOR_BYTES);
        let first = some!(evaluate(data, functions, fingerprint, kind));
        if self.buckets == 0 {
            return table.entry_in(first);
        }
        let descriptor = (first as usize).wrapping_mul(DESCRIPTOR_BYTES);
        let [start @ .., function] = some!(read::<DESCRIPTOR_BYTES>(data, descriptor));
        let record = functions.wrapping_add((function as usize).wrapping_mul(kind.record_bytes()));
        let place = some!(evaluate(data, record, fingerprint, kind));
        table.entry_in(u32::from_le_bytes(start).wrapping_add(place))
    }
}

/// The value of the function whose record starts at `start`.
#[inline(always)]
const fn evaluate(data: &[u8], start: usize, fingerprint: u64, kind: Kind) -> Option<u32> {
    Some(kind.slot(some!(span(data, start, start.wrapping_add(kind.record_bytes()))), fingerprint))
}
