//! A bit for each key, which settles most misses one load after hashing.
//!
//! Whether a lookup hits is rarely predictable, and a wrong guess costs the processor all the time
//! until the answer is in. The filter gives nearly the same answer as the key comparison, much
//! sooner; after it, the comparison is predictable.

use super::Table;
use crate::bytes::chunk;

/// The 64-bit word of a filter that a fingerprint uses, and its bit in that word.
#[inline(always)]
pub const fn place(fingerprint: u64, shift: u8) -> (usize, u64) {
    let word = fingerprint.wrapping_shr(shift as u32) as usize;
    (word, 1 << (fingerprint % 64))
}

impl Table<'_> {
    /// False only if no key has this fingerprint.
    #[inline(always)]
    pub(super) const fn may_hold(&self, fingerprint: u64) -> bool {
        let (word, bit) = place(fingerprint, self.plan.shift);
        match chunk(self.extra, word) {
            Some(word) => u64::from_le_bytes(*word) & bit != 0,
            None => false,
        }
    }
}
