//! Keys of bytes, end to end, with nothing between them.
//!
//! An entry's key starts about where a straight line says, so its offset keeps only the low bytes of
//! the start. The line supplies the rest.
//!
//! ```text
//! lengths   120  150  110  140
//! starts      0  120  270  380  520      the last is the end
//! line        0  130  260  390  520      a step of 130, which is at most 10 above a start
//! offsets    10  130   24  134   18      the starts plus that bias of 10, modulo 256
//! ```

use super::Column;
use crate::bytes::{load, read, span};
use crate::hash::block::{Block, Loader, MAX_SHORT, long_difference};
use crate::hash::fold::fold_byte;
use crate::hint::opaque;
use crate::table::data::Aligned;
use crate::{UNALIGNED, WIDE};

/// Where a pool and its offsets lie in a table's data.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pool {
    /// For each entry and then for the end: the low bytes of its start, counted from the origin.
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

/// The start of an entry's key from its low `width` bytes: the first at or above the line's `height`.
#[inline(always)]
pub(crate) const fn restore(offset: u32, width: u8, height: u32) -> u32 {
    match width {
        0 => height,
        1 => height.wrapping_add(offset.wrapping_sub(height) as u8 as u32),
        2 => height.wrapping_add(offset.wrapping_sub(height) as u16 as u32),
        _ => offset,
    }
}

impl Pool {
    /// Where an entry's key starts and ends in the data.
    #[inline(always)]
    pub(crate) const fn range(self, data: &Aligned<[u8]>, entry: usize) -> Option<(usize, usize)> {
        let end = some!(self.start(data, entry.wrapping_add(1)));
        Some((some!(self.start(data, entry)), end))
    }

    #[inline(always)]
    const fn start(self, data: &Aligned<[u8]>, entry: usize) -> Option<usize> {
        let offset = some!(self.offsets.number(data, entry));
        let start = restore(offset, self.offsets.width, line(self.step, entry as u32));
        Some(self.origin.wrapping_add(start) as usize)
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
    let stored = opaque(some!(span(data, start, start.wrapping_add(key.len()))));
    Some(match key.len() {
        16.. if WIDE => long_difference(key, stored, usize::MAX, fold),
        4.. if UNALIGNED && !fold => difference_by_words(key, stored) as u64,
        _ => difference_by_bytes(key, stored, fold) as u64,
    })
}

/// Compares keys of at least four bytes in words, of which the last overlaps as it must.
#[inline(always)]
fn difference_by_words(key: &[u8], stored: &[u8]) -> u32 {
    let word = |bytes, at| u32::from_ne_bytes(load(bytes, at));
    let (mut at, last) = (0, key.len().wrapping_sub(4));
    while at < last {
        if word(key, at) != word(stored, at) {
            return 1;
        }
        at += 4;
    }
    word(key, last) ^ word(stored, last)
}

/// Compares keys. On a microcontroller `==` would link in a `memcmp` that is no faster than this.
#[inline(always)]
fn difference_by_bytes(key: &[u8], stored: &[u8], fold: bool) -> u32 {
    // On a Cortex-M0 a second way out costs an instruction for each byte. On larger ones it is shorter.
    let (mut left, mut difference) = (key.len(), 0);
    while left > 0 {
        left -= 1;
        let ([ours], [theirs]) = (load(key, left), load(stored, left));
        match fold_byte(ours, fold) ^ fold_byte(theirs, fold) {
            1.. if UNALIGNED && !WIDE => return 1,
            bits => difference |= bits,
        }
    }
    difference.into()
}

#[cfg(test)]
mod tests {
    /// Stored tables of over 65,536 keys rely on this, and are too large to keep as files.
    #[test]
    fn a_line_is_the_one_in_the_stored_format() {
        assert_eq!(super::line(0x37f, 100_000), 349_609);
        assert_eq!(super::line(0xff_ff81, 0xff_ffff), 0xff80_0000);
        assert_eq!(super::restore(0x0123, 2, 0x7_fff0), 0x8_0123);
        assert_eq!(super::restore(0x5_0123, 4, 0x7_fff0), 0x5_0123);
    }
}
