//! A random number below m for each bit of a fingerprint, combined over the bits that are set.
//!
//! Combined by exclusive or, the numbers are the columns of a binary matrix. Combined by addition,
//! they are the coefficients of a dot product.

use super::Draws;
use crate::bytes::load;

pub(super) const BYTES: usize = 64 * 4;

#[inline]
pub(super) const fn draw(draws: &mut Draws, slots: u32, parameters: &mut [u8]) {
    let mut columns = parameters;
    while let [a, b, c, d, rest @ ..] = columns {
        [*a, *b, *c, *d] = (draws.below(slots as u64) as u32).to_le_bytes();
        columns = rest;
    }
}

/// The exclusive or, or else the sum, of the columns that `fingerprint` picks.
#[inline(always)]
pub(super) const fn combine<const XOR: bool>(parameters: &[u8], fingerprint: u64) -> Option<u32> {
    let (first, second) = some!(parameters.split_first_chunk());
    let low = half::<XOR>(0, first, fingerprint as u32);
    Some(match (fingerprint >> 32) as u32 {
        0 => low,
        high => half::<XOR>(low, some!(second.first_chunk()), high),
    })
}

/// Masks in place of branches, and a fixed count, let the compiler use vector instructions.
#[inline(always)]
const fn half<const XOR: bool>(mut total: u32, columns: &[u8; BYTES / 2], bits: u32) -> u32 {
    let mut at = 0;
    while at < 32 {
        let mask = if bits & 1 << at == 0 { 0 } else { u32::MAX };
        let column = u32::from_le_bytes(load(columns, 4 * at)) & mask;
        total = if XOR { total ^ column } else { total.wrapping_add(column) };
        at += 1;
    }
    total
}
