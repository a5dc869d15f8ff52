//! Settling most misses one load after hashing, in the `fast` layout.
//!
//! Whether a lookup hits is rarely predictable, and a wrong guess costs the processor all the time
//! until the answer is in. A filter gives nearly the same answer as the key comparison, much
//! sooner; after it, the comparison is predictable.

use super::Table;
use crate::bytes::chunk;
use crate::hash::block;

/// Two levels: a fingerprint's bucket, and its bit in the 64 that the filter has for that bucket.
/// The buckets are a power of two.
#[inline(always)]
pub const fn place(fingerprint: u64, shift: u8) -> (usize, u64) {
    (fingerprint.wrapping_shr(shift as u32) as usize, 1 << (fingerprint % 64))
}

/// One level: the byte of the filter for a text's [sample](crate::hash::block::sample). It holds
/// the entry of the one key that has that byte, or a number past all entries.
#[inline(always)]
pub const fn sample_place(sample: u32, seed: u64, shift: u8) -> usize {
    sample.wrapping_mul(seed as u32).wrapping_shr(shift as u32) as usize
}

impl Table<'_> {
    /// The entry for a fingerprint, unless the lookup is eager and the filter rules it out.
    #[inline(always)]
    pub(super) fn filter_and_descend<const EAGER: bool>(&self, fingerprint: u64) -> Option<usize> {
        if EAGER && self.rules_out(fingerprint) {
            return None;
        }
        self.enter(place(fingerprint, self.plan.filter_shift).0 as u32, fingerprint, 4)
    }

    /// Whether the filter shows that no key has this fingerprint.
    #[inline(always)]
    pub(super) fn rules_out(&self, fingerprint: u64) -> bool {
        let (word, bit) = place(fingerprint, self.plan.filter_shift);
        chunk(self.filter, word).is_none_or(|word| u64::from_le_bytes(*word) & bit == 0)
    }

    /// The entry for a text in a table of one level, unless the filter rules it out.
    #[inline(always)]
    pub(super) fn filter_by_sample(&self, key: &[u8], fold: bool) -> Option<usize> {
        let place = sample_place(block::sample(key, fold)?, self.plan.seed, self.plan.filter_shift);
        Some(usize::from(*self.filter.get(place)?)).filter(|&entry| entry < self.entries())
    }
}
