//! Settling most misses one load after hashing, in the `fast` layout.
//!
//! Whether a lookup hits is rarely predictable, and a wrong guess costs the processor all the time
//! until the answer is in. A filter gives nearly the same answer as the key comparison, much
//! sooner; after it, the comparison is predictable.

use super::Table;
use crate::bytes::chunk;
use crate::hash::{block, multiply_shift};

/// Two levels: the 64-bit word of the filter that a fingerprint uses, and its two bits in that word.
/// The bits of every key are cleared, so one `and` tests both.
#[inline(always)]
pub const fn place(fingerprint: u64, shift: u8) -> (usize, u64) {
    let word = fingerprint.wrapping_shr(shift as u32) as usize;
    (word, 1 << (fingerprint % 64) | 1 << (fingerprint / 64 % 64))
}

/// One level: the byte of the filter that a text uses. It is zero unless some key uses it too.
#[inline(always)]
pub const fn sketch_place(key: &[u8], seed: u64, shift: u8, fold: bool) -> usize {
    multiply_shift(block::sketch(key, fold), seed, shift)
}

impl Table<'_> {
    /// Whether the filter of two levels shows that no key has this fingerprint.
    #[inline(always)]
    pub(super) fn rules_out(&self, fingerprint: u64) -> bool {
        let (word, bits) = place(fingerprint, self.plan.filter_shift);
        chunk(self.extra, word).is_none_or(|word| u64::from_le_bytes(*word) & bits != 0)
    }

    /// Whether the filter of one level shows that this is no key.
    #[inline(always)]
    pub(super) fn rules_out_by_sketch(&self, key: &[u8], fold: bool) -> bool {
        let place = sketch_place(key, self.plan.seed, self.plan.filter_shift, fold);
        self.extra.get(place).is_none_or(|&byte| byte == 0)
    }
}
