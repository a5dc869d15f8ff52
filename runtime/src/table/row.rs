//! The sixteen-byte rows that hold text in the `fast` layout.
//!
//! A short key's row is its [`Block`](crate::hash::block::Block). A long key lives in the pool, and
//! its row holds its start and its length, four bytes each, with [`LONG`] in the last byte.

use crate::bytes::{chunk, span};
use crate::hash::block::MAX_INLINE;

/// The size of a row.
pub const WIDTH: usize = 16;

/// Marks a long key. No block has this in its last byte.
const LONG: u8 = 0xff;

/// The row of a long key.
#[inline]
pub const fn long(start: u32, len: u32) -> [u8; WIDTH] {
    (start as u128 | (len as u128) << 32 | (LONG as u128) << 120).to_le_bytes()
}

/// The start and the length of a long key, and whether the row is a long key's at all.
#[inline(always)]
pub(super) const fn place(row: &[u8; WIDTH]) -> (usize, usize, bool) {
    let bits = u128::from_le_bytes(*row);
    let (start, len) = (bits as u32, (bits >> 32) as u32);
    (start as usize, len as usize, row[MAX_INLINE] == LONG)
}

/// The key of an entry.
#[inline]
pub(super) const fn key<'a>(rows: &'a [u8], pool: &'a [u8], entry: usize) -> Option<&'a [u8]> {
    let row = some!(chunk::<WIDTH>(rows, entry));
    match place(row) {
        (start, len, true) => span(pool, start, start.wrapping_add(len)),
        _ => span(row, 0, row[MAX_INLINE] as usize),
    }
}
