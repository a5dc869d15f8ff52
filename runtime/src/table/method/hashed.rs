//! `compact`, for any keys: the whole key is hashed, with 32-bit arithmetic.
//!
//! A lookup goes from the [fingerprint](narrow) through the [two levels](levels), and compares one
//! key.
//!
//! ```text
//! descriptors   two bytes for each bucket, or four past 1,024 keys
//! index         for each slot, its entry, if the keys keep their order
//! foldings      under Unicode folding
//! words         for each entry, its key; or offsets and a pool
//! ```

use crate::WIDE;
use crate::bytes::read;
use crate::hash::block::{Loader, MAX_SHORT};
use crate::hash::fold::Fold;
use crate::hash::narrow;
use crate::table::contents::Contents;
use crate::table::found::Found;
use crate::table::levels::{self, Spread};
use crate::table::pieces::Pieces;
use crate::table::store::Store;

/// The most keys whose offsets fit in descriptors of two bytes.
pub const MAX_NARROW_KEYS: u32 = 1024;

#[derive(Clone, Copy)]
pub(crate) struct Hashed {
    pub(crate) seed: u32,
    pub(crate) spread: Spread,
    narrowing: u8,
}

impl Hashed {
    #[inline]
    pub(crate) const fn open(numbers: &[u32]) -> Option<Self> {
        let &[seed, scale, shift, narrowing] = numbers else { return None };
        let spread = Spread { scale: scale as u8, shift: shift as u8 };
        Some(Self { seed, spread, narrowing: narrowing as u8 })
    }

    #[inline(always)]
    pub(crate) fn find_word(&self, table: &Contents<'_>, key: u64) -> Option<Found> {
        table.confirm_word(some!(self.entry_of_word(table, key)), key)
    }

    #[inline(always)]
    pub(crate) fn find_text<const EAGER: bool>(
        &self,
        table: &Contents<'_>,
        key: &[u8],
        fold: bool,
    ) -> Option<Found> {
        let fingerprint = if WIDE && key.len() <= MAX_SHORT {
            narrow::short_text(Loader::FromTwo.load(key).folded(fold), key.len(), self.seed)
        } else if key.len() <= table.longest as usize {
            narrow::text(key, self.seed, fold)
        } else {
            return None;
        };
        table.confirm_pooled::<EAGER>(some!(self.entry(table, fingerprint)), key, fold)
    }

    #[inline]
    pub(crate) fn find_in_pieces(&self, table: &Contents<'_>, key: Pieces<'_>) -> Option<Found> {
        let mut stream = narrow::Stream::new(self.seed);
        key(&mut |byte| stream.push(byte));
        let entry = self.entry(table, stream.finish())?;
        table.confirm_pieces(entry, key)
    }

    /// The one entry that could have this integer.
    #[inline(always)]
    pub(crate) const fn entry_of_word(&self, table: &Contents<'_>, key: u64) -> Option<usize> {
        let Store::Words(words) = table.store else { return None };
        self.entry(table, narrow::word(key, words.width, self.seed))
    }

    /// The one entry that could have this text.
    #[inline]
    pub(crate) const fn entry_of_text(&self, table: &Contents<'_>, key: &[u8]) -> Option<usize> {
        if table.fold.outgrows(key, table.longest) {
            return None;
        }
        let fingerprint = match table.fold {
            Fold::Unicode => narrow::folded_text(some!(table.folded(key)), self.seed),
            fold => narrow::text(key, self.seed, fold.is_on()),
        };
        self.entry(table, fingerprint)
    }

    /// The one entry that could have this fingerprint.
    #[inline(always)]
    pub(crate) const fn entry(&self, table: &Contents<'_>, fingerprint: u64) -> Option<usize> {
        let (data, bucket) = (&table.data.0, self.spread.bucket(fingerprint) as usize);
        let descriptor = match table.len {
            ..=MAX_NARROW_KEYS => i16::from_le_bytes(some!(read(data, bucket << 1))) as i32,
            _ => i32::from_le_bytes(some!(read(data, bucket << 2))),
        };
        let slot = levels::slot(descriptor, fingerprint, self.narrowing);
        if slot < table.len { table.entry_in(slot) } else { None }
    }
}
