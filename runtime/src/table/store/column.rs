//! A column: numbers of one width, end to end.

use crate::bytes::{number, word};
use crate::table::data::Aligned;

/// Where a column lies in a table's data.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Column {
    /// Its first byte, a multiple of four.
    pub(crate) start: u32,
    /// The bytes that each number takes. With none, each is zero.
    pub(crate) width: u8,
}

impl Column {
    /// Its first byte, in a way that shows the compiler its alignment.
    #[inline(always)]
    pub(crate) const fn first_byte(self) -> usize {
        self.start as usize & !3
    }

    /// A number of up to four bytes.
    #[inline(always)]
    pub(crate) const fn number(self, data: &Aligned<[u8]>, at: usize) -> Option<u32> {
        number(&data.0, self.first_byte(), self.width, at)
    }

    /// A number of up to eight bytes.
    #[inline(always)]
    pub(crate) const fn word(self, data: &Aligned<[u8]>, at: usize) -> Option<u64> {
        word(&data.0, self.first_byte(), self.width, at)
    }
}
