//! Keys of bytes, end to end, with nothing between them.
//!
//! ```text
//! offsets   2 1 1 0 2          distances from a line of step 3 and bias 2
//! pool      if for as while    starts 0, 2, 5, 7, and the end, 12
//! ```

use super::Column;
use crate::bytes::{load, read, span};
use crate::hash::block::{Block, Loader, MAX_SHORT, long_difference};
use crate::hash::fold::fold_byte;
use crate::table::data::Aligned;
use crate::{UNALIGNED, WIDE};

/// Where a pool and its offsets lie in a table's data.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pool {
    /// For each entry and then for the end: how far its start is above the line.
    pub(crate) offsets: Column,
    /// The rise of the line: see [`line`].
    pub(crate) step: u32,
    /// Where the line starts: at the pool's first byte, less its bias, modulo 2^32.
    pub(crate) origin: u32,
}

/// The height at an entry of a line that rises by `step` 256ths for each. `entry` is below 2^24.
///
/// A sum of n random lengths strays about √n from such a line, which halves the width of offsets.
#[inline(always)]
pub const fn line(step: u32, entry: u32) -> u32 {
    if WIDE {
        return ((entry as u64 * step as u64) >> 8) as u32;
    }
    entry.wrapping_mul(step >> 8).wrapping_add(entry.wrapping_mul(step & 0xff) >> 8)
}

impl Pool {
    /// Where an entry's key starts and ends in the data.
    #[inline(always)]
    pub(crate) const fn range(self, data: &Aligned<[u8]>, entry: usize) -> Option<(usize, usize)> {
        Some((some!(self.start(data, entry)), some!(self.start(data, entry.wrapping_add(1)))))
    }

    #[inline(always)]
    const fn start(self, data: &Aligned<[u8]>, entry: usize) -> Option<usize> {
        let predicted = self.origin.wrapping_add(line(self.step, entry as u32));
        Some(predicted.wrapping_add(some!(self.offsets.number(data, entry))) as usize)
    }
}

/// Zero if `key` stands in `data` at `start`. The caller has compared the lengths.
#[inline(always)]
pub(crate) fn difference(key: &[u8], data: &[u8], start: usize, fold: bool) -> Option<u64> {
    if let (true, ..=MAX_SHORT, Some(stored)) = (WIDE, key.len(), read(data, start)) {
        // As one block, so that no loop depends on the length.
        let stored = Block::from_bytes(stored).masked(key.len());
        return Some(Loader::FromTwo.load(key).difference(stored, fold));
    }
    let stored = some!(span(data, start, start.wrapping_add(key.len())));
    Some(match key.len() {
        16.. if WIDE => long_difference(key, stored, fold),
        4.. if UNALIGNED && !fold => difference_by_words(key, stored) as u64,
        _ => difference_by_bytes(key, stored, fold) as u64,
    })
}

/// Compares keys of at least four bytes, from the end, in words that overlap as they must.
#[inline(always)]
fn difference_by_words(key: &[u8], stored: &[u8]) -> u32 {
    let word = |bytes, at| u32::from_ne_bytes(load(bytes, at));
    let (mut difference, mut end) = (word(key, 0) ^ word(stored, 0), key.len());
    while end > 4 {
        end -= 4;
        difference |= word(key, end) ^ word(stored, end);
    }
    difference
}

/// Compares keys. On a microcontroller `==` would link in a `memcmp` that is no faster than this.
#[inline(always)]
fn difference_by_bytes(key: &[u8], stored: &[u8], fold: bool) -> u8 {
    if key.len() != stored.len() {
        return 1;
    }
    // With one way out, the loop takes an instruction less for each byte.
    let (mut left, mut difference) = (key.len(), 0);
    while left > 0 {
        left -= 1;
        difference |= fold_byte(key[left], fold) ^ fold_byte(stored[left], fold);
    }
    difference
}

#[cfg(test)]
mod tests {
    /// Stored tables of over 65,536 keys rely on this, and are too large to keep as files.
    #[test]
    fn a_line_is_the_one_in_the_stored_format() {
        assert_eq!(super::line(0x37f, 100_000), 349_609);
        assert_eq!(super::line(0xff_ff81, 0xff_ffff), 0xff80_0000);
    }
}
