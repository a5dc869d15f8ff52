//! The fallback for processors with no vector instructions. On the others, a file beside this one
//! takes its place.

use super::ByteSet;
use super::scan::mask;

/// What a set needs besides its bits in order to be tested: nothing.
#[derive(Clone, Copy)]
pub(super) struct Plan;

impl Plan {
    pub(super) const EMPTY: Self = Self;

    #[inline(always)]
    pub(super) const fn add(&mut self, _first: u8, _last: u8) {}

    /// Whether [`first_outsider`] can test the set.
    #[inline(always)]
    pub(super) fn works(&self) -> bool {
        false
    }
}

/// The place of the first byte that is not in the set.
#[inline(always)]
pub(super) fn first_outsider(chunk: &[u8; 16], set: &ByteSet) -> Option<usize> {
    chunk.iter().position(|&byte| !set.contains(byte))
}

/// The first `len` bytes, which are fewer than sixteen, and then zeros.
#[inline(always)]
pub(super) fn truncated(chunk: &[u8; 16], len: usize) -> [u8; 16] {
    (u128::from_ne_bytes(*chunk) & u128::from_ne_bytes(*mask(len))).to_ne_bytes()
}
