//! Numbers of one width that lie end to end in a table's data, from a multiple of four bytes on.

use super::{Aligned, Found};
use crate::bytes::{number, number64, read};
use crate::key::packing::Packing;

/// A column of numbers of up to 32 bits: the index, or a pool's offsets.
///
/// It is a quarter of its start, above three bits for its width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Column(u32);

impl Column {
    /// The column at `start` whose numbers take 0, 1, 2 or 4 bytes. With none, each is zero.
    #[inline]
    pub const fn new(start: u32, width: u8) -> Self {
        Self((start / 4) << 3 | if width < 3 { width as u32 } else { 4 })
    }

    /// Its first byte.
    #[inline(always)]
    pub const fn start(self) -> u32 {
        (self.0 >> 3) * 4
    }

    /// The bytes that each number takes.
    #[inline(always)]
    pub const fn width(self) -> u8 {
        self.0 as u8 & 7
    }

    /// As [`get`](Self::get), if at least three bytes follow the column. One load and a mask then do
    /// for every width, which keeps a lookup that is not inlined short.
    #[inline(always)]
    pub(super) const fn get_masked(self, data: &Aligned<[u8]>, at: u32) -> Option<u32> {
        let width = self.width() as usize;
        let start = (self.start() as usize).wrapping_add((at as usize).wrapping_mul(width));
        Some(u32::from_le_bytes(some!(read(&data.0, start))) & !(u64::MAX << (8 * width)) as u32)
    }

    #[inline(always)]
    pub(super) const fn get(self, data: &Aligned<[u8]>, at: usize) -> Option<u32> {
        number(&data.0, self.start() as usize, self.width(), at)
    }
}

/// The store for integer keys: a column with the key of each entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integers {
    /// Its first byte.
    pub start: u32,
    /// The bytes that each key takes: 1, 2, 4 or 8.
    pub width: u8,
    /// How the fields of a key make its integer, if keys have fields.
    pub packing: Option<Packing>,
}

impl Integers {
    /// Keys that are not packed.
    #[inline(always)]
    pub const fn new(start: u32, width: u8) -> Self {
        Self { start, width, packing: None }
    }

    /// The key of an entry.
    #[inline(always)]
    pub(super) const fn get(self, data: &Aligned<[u8]>, entry: usize) -> Option<u64> {
        // The mask changes nothing, but shows the compiler that the load is aligned.
        number64(&data.0, self.start as usize & !3, self.width, entry)
    }

    /// Compares a query with the key of an entry.
    #[inline(always)]
    pub(super) const fn compare(self, data: &Aligned<[u8]>, entry: usize, query: u64) -> Found {
        Found::hit_if_zero(entry, or_miss!(self.get(data, entry)) ^ query)
    }
}
