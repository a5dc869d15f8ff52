//! The sixteen-byte rows that hold text in the `fast` layout.
//!
//! A short key's row is its [`Block`](crate::hash::block::Block). A long key lives in the pool, and
//! its row is two words: its start, and its length with a mark in the top byte.

use crate::bytes::{chunk, span};
use crate::hash::block::MAX_INLINE;

/// The size of a row.
pub const WIDTH: usize = 16;

/// Marks a long key. No block has this in its last byte.
const LONG: u8 = 0xff;

/// The row of a long key.
#[inline]
pub const fn long(start: u32, len: u32) -> [u8; WIDTH] {
    (start as u128 | (len as u128) << 64 | (LONG as u128) << 120).to_le_bytes()
}

/// Where a long key starts, and zero if the row is that of a long key of `len` bytes at all.
#[inline(always)]
pub(super) const fn long_key(row: &[u8; WIDTH], len: usize) -> (usize, u64) {
    let bits = u128::from_le_bytes(*row);
    (bits as u32 as usize, (bits >> 64) as u64 ^ (len as u64 | (LONG as u64) << 56))
}

/// The key of an entry.
#[inline]
pub(super) const fn key<'a>(rows: &'a [u8], pool: &'a [u8], entry: usize) -> Option<&'a [u8]> {
    let row = some!(chunk::<WIDTH>(rows, entry));
    let bits = u128::from_le_bytes(*row);
    let (start, len) = (bits as u32 as usize, (bits >> 64) as u32 as usize);
    match row[MAX_INLINE] {
        LONG => span(pool, start, start.wrapping_add(len)),
        len => span(row, 0, len as usize),
    }
}
