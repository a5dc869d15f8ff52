//! Text in the `fast` layout: a row for each entry, which one or two loads compare.
//!
//! Rows take 4, 8 or 16 bytes: the fewest that hold the longest key and its length. A key of over
//! 15 bytes lies after all the rows, and its row says where.
//!
//! ```text
//! a short key   w h i l e 0 0 0 | 0 0 0 0 0 0 0 5      its bytes, zeros, its length
//! a long key    start           | length        @      two numbers, then a mark
//! ```
//!
//! Those two numbers are spelled in ASCII, so the rows of strings are one valid string.

use super::Column;
use crate::bytes::{read, span};
use crate::hash::block::{Block, Loader, MAX_SHORT, long_difference};
use crate::hint::select;
use crate::table::data::Aligned;
use crate::table::found::Found;
use crate::table::text::Text;

/// The longest query that is marked with its length.
const MAX_MARK: usize = 63;
/// The last byte of a long key's row. No query is marked so.
const LONG: u64 = (b'@' as u64) << 56;

/// Where the rows lie in a table's data, and what their keys' lengths suggest to a lookup.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rows {
    pub(crate) column: Column,
    /// The lengths of the shortest and of the longest short key.
    pub(crate) shortest: u8,
    pub(crate) longest: u8,
    pub(crate) loader: Loader,
    /// Whether long keys are so common that their lookup is worth inlining.
    pub(crate) many_long: bool,
}

/// The row of a long key, which starts this far into the data.
#[inline]
pub const fn long_row(start: u32, len: u32) -> [u8; 16] {
    (spell(start) as u128 | ((spell(len) | LONG) as u128) << 64).to_le_bytes()
}

/// A number in eight bytes below 128: the top bit of each of its bytes moves to a second word.
#[inline(always)]
const fn spell(number: u32) -> u64 {
    (number & 0x7f7f_7f7f) as u64 | ((number & 0x8080_8080) as u64) << 31
}

#[inline(always)]
const fn unspell(spelled: u64) -> usize {
    (spelled as u32).wrapping_add(((spelled >> 32) as u32) << 1) as usize
}

impl Rows {
    /// A query as its row would be, unless its length rules out every short key.
    ///
    /// Lengths past the longest are common among misses. A lookup that is not `EAGER` therefore
    /// cuts such a query short, and marks it with a length that no key has.
    #[inline(always)]
    pub(crate) fn block<const EAGER: bool, T: Text>(&self, key: T) -> Option<Block> {
        let (len, longest, width) = (key.bytes().len(), self.longest as usize, self.column.width);
        if T::IS_PADDED {
            let mark = if len < width as usize { len } else { width as usize };
            return Some(key.block(mark, self.loader).marked(mark, width));
        } else if len < self.shortest as usize || len > if EAGER { longest } else { MAX_MARK } {
            return None;
        }
        Some(key.block(if len < longest { len } else { longest }, self.loader).marked(len, width))
    }

    /// Compares a short query with an entry's key.
    #[inline(always)]
    pub(crate) fn confirm(
        &self,
        data: &Aligned<[u8]>,
        entry: usize,
        block: Block,
        fold: bool,
    ) -> Option<Found> {
        Some(Found::unless(entry, block.difference(some!(self.row(data, entry)), fold)))
    }

    /// Compares a long query with an entry's key. If the row is not that of a key of this length,
    /// the start of the data is compared instead and the result ignored: that spares a branch.
    #[inline(always)]
    pub(crate) fn confirm_long<const EAGER: bool>(
        &self,
        data: &Aligned<[u8]>,
        entry: usize,
        key: &[u8],
        longest: u16,
        fold: bool,
    ) -> Option<Found> {
        let row = Block::from_bytes(some!(read(&data.0, self.start(entry, 16))));
        let mismatch = row.high ^ (spell(key.len() as u32) | LONG);
        if EAGER && mismatch != 0 {
            return None;
        }
        let start = select(mismatch == 0, unspell(row.low), 0);
        let stored = some!(span(&data.0, start, start.wrapping_add(key.len())));
        Some(Found::unless(entry, mismatch | long_difference(key, stored, longest.into(), fold)))
    }

    /// Where an entry's key starts and ends in the data.
    #[inline(always)]
    pub(crate) const fn range(&self, data: &Aligned<[u8]>, entry: usize) -> Option<(usize, usize)> {
        let (width, start) = (self.column.width, self.start(entry, self.column.width));
        let [len] = some!(read(&data.0, start.wrapping_add(width as usize).wrapping_sub(1)));
        if len as usize <= MAX_SHORT {
            return Some((start, start.wrapping_add(len as usize)));
        }
        let row = Block::at(&data.0, start);
        Some((unspell(row.low), unspell(row.low).wrapping_add(unspell(row.high ^ LONG))))
    }

    /// Where an entry's row starts in the data.
    #[inline(always)]
    pub(crate) const fn start(&self, entry: usize, width: u8) -> usize {
        self.column.first_byte().wrapping_add(entry.wrapping_mul(width as usize))
    }

    #[inline(always)]
    const fn row(&self, data: &Aligned<[u8]>, entry: usize) -> Option<Block> {
        Some(match self.column.width {
            4 | 8 => Block { low: some!(self.column.word(data, entry)), high: 0 },
            _ => Block::from_bytes(some!(read(&data.0, self.start(entry, 16)))),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_spelled_number_is_ascii_and_reads_back() {
        for number in [0, 127, 128, 65_535, 0x8080_8080, 0x1234_5678, u32::MAX] {
            assert!(spell(number).to_le_bytes().is_ascii());
            assert_eq!(unspell(spell(number)), number as usize);
        }
        assert_eq!(spell(0x80ff_01a5), 0x4040_0040_007f_0125);
    }
}
