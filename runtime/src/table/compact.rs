//! Lookups in tables that keep their keys in a pool or in narrow words.

use super::{Found, Table};
use crate::WIDE;
use crate::bytes::{span, window, word};
use crate::family::Kind;
use crate::hash::block::{Block, MAX_INLINE, long_difference};
use crate::hash::fold::fold_byte;
use crate::hash::{narrow, polynomial};

impl Table<'_> {
    /// [`Method::Narrow`](super::Method::Narrow), for bytes.
    #[inline(always)]
    pub(super) fn find_pooled<const EAGER: bool>(&self, key: &[u8], fold: bool) -> Option<Found> {
        if WIDE && key.len() <= MAX_INLINE {
            return self.find_pooled_short::<EAGER>(key, fold);
        } else if key.len() > self.plan.longest.into() {
            return None;
        } else if WIDE {
            return self.find_pooled_long(key, fold);
        }
        let entry = self.descend(narrow::text(key, self.plan.seed, fold), 4)?;
        Some(Found::new(self.confirm_pooled(entry, key, fold)))
    }

    #[inline(always)]
    fn find_pooled_long(&self, key: &[u8], fold: bool) -> Option<Found> {
        let entry = self.descend(narrow::long_text(key, self.plan.seed, fold), 4)?;
        let (start, end) = self.pool_range(entry)?;
        let stored = span(self.pool, start, end).filter(|stored| stored.len() == key.len())?;
        Some(Found::unless(entry, long_difference(key, stored, fold)))
    }

    /// Hashes and compares a short key as one block, so that no loop depends on its length.
    #[inline(always)]
    fn find_pooled_short<const EAGER: bool>(&self, key: &[u8], fold: bool) -> Option<Found> {
        let block = Block::load(key);
        let fingerprint = narrow::short_text(block.folded(fold), key.len(), self.plan.seed);
        let entry = self.descend(fingerprint, 4)?;
        let (start, end) = self.pool_range(entry)?;
        // This layout has no filter, but the length settles most misses one load early.
        let mismatch = (end.wrapping_sub(start) ^ key.len()) as u64;
        if EAGER && mismatch != 0 {
            return None;
        }
        let Some(stored) = window(self.pool, start) else {
            return Some(Found::at(entry, same_bytes(key, span(self.pool, start, end)?, fold)));
        };
        // The mask for the query's length is ready long before the stored length is.
        let difference = block.difference(Block::masked(stored, key.len(), MAX_INLINE), fold);
        Some(Found::unless(entry, difference | mismatch))
    }

    /// [`Method::Narrow`](super::Method::Narrow), for integers.
    #[inline(always)]
    pub(super) fn find_narrow(&self, key: u64) -> Option<Found> {
        let fingerprint = narrow::word(key, self.plan.row_width, self.plan.seed);
        self.confirm_word(self.descend(fingerprint, 4)?, key)
    }

    /// [`Method::Universal`](super::Method::Universal), for integers.
    #[inline(always)]
    pub(super) fn find_universal_word(&self, key: u64, kind: Kind) -> Option<Found> {
        let entry = self.descend_universal(polynomial::word(key, self.plan.seed), kind)?;
        self.confirm_word(entry.min(self.entries().wrapping_sub(1)), key)
    }

    /// [`Method::Universal`](super::Method::Universal), for bytes.
    #[inline(always)]
    pub(super) fn find_universal_bytes(&self, key: &[u8], kind: Kind) -> Option<usize> {
        if key.len() > self.plan.longest.into() {
            return None;
        }
        let fold = self.plan.folds();
        let entry = self.descend_universal(polynomial::text(key, self.plan.seed, fold), kind)?;
        self.confirm_pooled(entry, key, fold)
    }

    #[inline(always)]
    fn confirm_word(&self, entry: usize, key: u64) -> Option<Found> {
        Some(Found::unless(entry, word(self.rows, self.plan.row_width, entry)? ^ key))
    }

    #[inline(always)]
    fn confirm_pooled(&self, entry: usize, key: &[u8], fold: bool) -> Option<usize> {
        let (start, end) = self.pool_range(entry)?;
        same_bytes(key, span(self.pool, start, end)?, fold).then_some(entry)
    }
}

/// Compares keys. On a microcontroller `==` would link in a `memcmp` that is no faster than this.
#[inline(always)]
pub(super) fn same_bytes(key: &[u8], stored: &[u8], fold: bool) -> bool {
    if WIDE && !fold {
        return key == stored;
    }
    if key.len() != stored.len() {
        return false;
    }
    // With one way out, the loop takes an instruction less for each byte.
    let (mut left, mut difference) = (key.len(), 0);
    while left > 0 {
        left -= 1;
        difference |= fold_byte(key[left], fold) ^ fold_byte(stored[left], fold);
    }
    difference == 0
}
