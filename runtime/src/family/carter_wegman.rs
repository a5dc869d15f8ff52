//! (a·x + b) mod p, cut into m parts.
//!
//! Over the draw of a and b, two distinct fingerprints go to a uniform pair of distinct numbers
//! below p. The textbook then takes those modulo m. The proof asks only that no slot gets more than
//! ⌈p/m⌉ of the numbers, so equal runs serve as well as residues, and need no division.

use super::Draws;
use crate::bytes::{copy, number64};
use crate::hash::polynomial::{BITS, PRIME, multiply_add};

/// a, then b.
pub(super) const BYTES: usize = 16;

#[inline]
pub(super) const fn draw(draws: &mut Draws, parameters: &mut [u8]) {
    copy(&(1 + draws.below(PRIME - 1)).to_le_bytes(), parameters, 0);
    copy(&draws.below(PRIME).to_le_bytes(), parameters, 8);
}

#[inline]
pub(super) const fn slot(parameters: &[u8], slots: u32, fingerprint: u64) -> Option<u32> {
    let (a, b) = (some!(number64(parameters, 0, 8, 0)), some!(number64(parameters, 0, 8, 1)));
    Some(evaluate::<BITS>(a, b, slots, fingerprint))
}

/// The function for p = 2^BITS - 1. Tests enumerate the family for a small p.
#[inline(always)]
pub(super) const fn evaluate<const BITS: u32>(a: u64, b: u64, slots: u32, x: u64) -> u32 {
    let scaled = multiply_add::<BITS>(a, x, b) << (64 - BITS);
    ((scaled as u128 * slots as u128) >> 64) as u32
}
