//! Σ aᵢ·xᵢ mod m, for a prime m.
//!
//! The proof needs every digit xᵢ below m. Bits are, for every prime, so bits are the digits.

use super::{Draws, MAX_SLOTS, columns};
use crate::bytes::copy;
use crate::hash::polynomial::BITS;

/// The reciprocal of m, then the coefficients.
pub(super) const BYTES: usize = 8 + columns::BYTES;

// The sum fits in 32 bits, with room for rounding the largest size up to a prime.
const _: () = assert!(BITS as u64 * (MAX_SLOTS as u64 + 1000) < 1 << 32);

#[inline]
pub(super) const fn draw(draws: &mut Draws, slots: u32, parameters: &mut [u8]) {
    let (reciprocal, coefficients) = parameters.split_at_mut(8);
    copy(&(u64::MAX / slots as u64).wrapping_add(1).to_le_bytes(), reciprocal, 0);
    columns::draw(draws, slots, coefficients);
}

#[inline]
pub(super) const fn slot(parameters: &[u8], slots: u32, fingerprint: u64) -> Option<u32> {
    let (reciprocal, coefficients) = some!(parameters.split_first_chunk());
    let sum = some!(columns::combine::<false>(coefficients, fingerprint));
    // The fraction of sum / m, times m, is the remainder: exact for 32-bit operands.
    let fraction = u64::from_le_bytes(*reciprocal).wrapping_mul(sum as u64);
    Some(((fraction as u128 * slots as u128) >> 64) as u32)
}

/// The least prime of at least `from`, except that 1 stays 1: one slot needs no hashing.
#[inline]
pub(super) const fn next_prime(from: u32) -> u32 {
    let (mut candidate, mut divisor) = (from, 2);
    while divisor * divisor <= candidate {
        if candidate % divisor == 0 {
            (candidate, divisor) = (candidate + 1, 2);
        } else {
            divisor += 1;
        }
    }
    candidate
}
