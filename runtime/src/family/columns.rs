//! A random number below m for each bit of a fingerprint, combined over the bits that are set.
//!
//! Combined by exclusive or, the numbers are the columns of a binary matrix. Combined by addition,
//! they are the coefficients of a dot product.

use super::Draws;
use crate::bytes::chunk;

pub(super) const BYTES: usize = 64 * 4;

#[inline]
pub(super) const fn draw(draws: &mut Draws, slots: u32, parameters: &mut [u8]) {
    let mut columns = parameters.as_chunks_mut().0;
    while let [column, rest @ ..] = columns {
        *column = (draws.below(slots as u64) as u32).to_le_bytes();
        columns = rest;
    }
}

/// The exclusive or, or else the sum, of the columns that `fingerprint` picks.
#[inline(always)]
pub(super) const fn combine<const XOR: bool>(parameters: &[u8], fingerprint: u64) -> Option<u32> {
    let low = half::<XOR>(0, some!(chunk(parameters, 0)), fingerprint as u32);
    Some(match (fingerprint >> 32) as u32 {
        0 => low,
        high => half::<XOR>(low, some!(chunk(parameters, 1)), high),
    })
}

/// Masks in place of branches, and a fixed count, let the compiler use vector instructions.
#[inline(always)]
const fn half<const XOR: bool>(mut total: u32, columns: &[u8; BYTES / 2], bits: u32) -> u32 {
    let columns = columns.as_chunks().0;
    let mut at = 0;
    while at < 32 {
        let mask = if bits & 1 << at == 0 { 0 } else { u32::MAX };
        let column = u32::from_le_bytes(columns[at]) & mask;
        total = if XOR { total ^ column } else { total.wrapping_add(column) };
        at += 1;
    }
    total
}
