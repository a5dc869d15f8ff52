//! Testing sixteen bytes with NEON, which looks each one up in the set's own bits.

use super::ByteSet;
use super::scan::mask;
use core::arch::aarch64::{
    vandq_u8, vceqzq_u8, vdupq_n_u8, vget_lane_u64, vld1q_u8, vld1q_u8_x2, vqtbl2q_u8,
    vreinterpret_u64_u8, vreinterpretq_s8_u8, vreinterpretq_u16_u8, vshlq_u8, vshrn_n_u16,
    vshrq_n_u8,
};
use core::mem::transmute;

/// The place of the first byte that is not in the set.
#[inline(always)]
#[allow(unsafe_code)]
pub(super) fn first_outsider(chunk: &[u8; 16], set: &ByteSet) -> Option<usize> {
    // SAFETY: this module is compiled only for processors with NEON. The loads need no alignment,
    // and read the sixteen bytes of `chunk` and the thirty-two of `bits`.
    let outsiders = unsafe {
        let bytes = vld1q_u8(chunk.as_ptr());
        let rows = vqtbl2q_u8(vld1q_u8_x2(set.bits.as_ptr()), vshrq_n_u8::<3>(bytes));
        let bits = vshlq_u8(vdupq_n_u8(1), vreinterpretq_s8_u8(vandq_u8(bytes, vdupq_n_u8(7))));
        let outside = vceqzq_u8(vandq_u8(rows, bits));
        // No instruction gathers a bit from each byte, but a narrowing shift gathers four.
        let nibbles = vshrn_n_u16::<4>(vreinterpretq_u16_u8(outside));
        vget_lane_u64::<0>(vreinterpret_u64_u8(nibbles))
    };
    (outsiders != 0).then(|| outsiders.trailing_zeros() as usize / 4)
}

/// The first `len` bytes, which are fewer than sixteen, and then zeros.
#[inline(always)]
#[allow(unsafe_code)]
pub(super) fn truncated(chunk: &[u8; 16], len: usize) -> [u8; 16] {
    // SAFETY: as above. Each load has sixteen bytes to read, and any bits are valid as bytes.
    unsafe { transmute(vandq_u8(vld1q_u8(chunk.as_ptr()), vld1q_u8(mask(len).as_ptr()))) }
}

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
        true
    }
}
