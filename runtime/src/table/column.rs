//! Numbers of one width that lie end to end in a table's data, from a multiple of four bytes on.

use super::{Aligned, Found};
use crate::bytes::{number, number64};

/// A column of numbers of up to 32 bits: the index, or a pool's offsets.
///
/// Its start leaves the two lowest bits free, and they hold its width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Column(u32);

impl Column {
    /// The column at `start` whose numbers take 0, 1, 2 or 4 bytes. With none, each is zero.
    #[inline]
    pub const fn new(start: u32, width: u8) -> Self {
        Self(start & !3 | if width < 4 { width as u32 } else { 3 })
    }

    /// Its first byte.
    #[inline(always)]
    pub const fn start(self) -> u32 {
        self.0 & !3
    }

    /// The bytes that each number takes.
    #[inline(always)]
    pub const fn width(self) -> u8 {
        if self.0 & 3 == 3 { 4 } else { self.0 as u8 & 3 }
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
}

impl Integers {
    /// The key of an entry.
    #[inline(always)]
    pub(super) const fn get(self, data: &Aligned<[u8]>, entry: usize) -> Option<u64> {
        // The mask changes nothing, but shows the compiler that the load is aligned.
        number64(&data.0, self.start as usize & !3, self.width, entry)
    }

    /// Compares a query with the key of an entry.
    #[inline(always)]
    pub(super) const fn compare(self, data: &Aligned<[u8]>, entry: usize, key: u64) -> Found {
        Found::unless(entry, or_miss!(self.get(data, entry)) ^ key)
    }
}
