//! How the `compact` layout stores text: in a *pool*, where the keys lie end to end.
//!
//! An offset for each entry says where its key starts, and the next one where it ends. To keep the
//! offsets small, each holds only the low bytes of a start. The rest is estimated from the entry's
//! number and the mean length of a key, the *step*. A bias is added to every start, so that none is
//! below its estimate. The biased start is then the first number at or above the estimate that ends
//! in the offset.
//!
//! ```text
//! lengths     120  150  110  140
//! starts        0  120  270  380  520      the last is the end
//! estimates     0  130  260  390  520      with a step of 130; none is more than 10 too high
//! offsets      10  130   24  134   18      the starts plus that bias of 10, modulo 256
//! ```
//!
//! For entry 2, the first number from 260 on that is 24 modulo 256 is 280. Less the bias, that is 270.

use crate::bytes::{load, number, read, span};
use crate::hash::block::{Block, Loader, MAX_SHORT, long_difference};
use crate::hash::fold::fold_byte;
use crate::hint::opaque;
use crate::table::column::Column;
use crate::table::{Aligned, BRANCHING, Found, Table};
use crate::{HAS_UNALIGNED_LOADS, IS_64_BIT};

/// Where a pool and its offsets lie in a table's data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pool {
    /// An offset for each entry, and one for the end. The pool follows them.
    pub offsets: Column,
    /// What each entry adds to the estimate, in 256ths of a byte.
    pub step: u32,
    /// The pool's first byte, less the bias, modulo 2^32.
    pub origin: u32,
}

impl Pool {
    /// Compares a query with the key of an entry. The length settles most misses one load sooner.
    #[inline(always)]
    pub(super) fn compare<const EARLY_EXIT: bool>(
        &self,
        table: &Table,
        entry: usize,
        query: &[u8],
        fold: bool,
    ) -> Found {
        let (start, end) = or_miss!(self.range(table.data, entry));
        let mismatch = (end.wrapping_sub(start) ^ query.len()) as u64;
        if EARLY_EXIT && mismatch != 0 {
            return Found::MISS;
        }
        Found::hit_if_zero(
            entry,
            mismatch | or_miss!(difference(query, &table.data.0, start, fold)),
        )
    }

    /// As [`compare`](Self::compare), but not always inlined, so that lookups can share one copy.
    #[inline]
    pub(crate) fn compare_shared(&self, table: &Table, entry: usize, query: &[u8]) -> Found {
        self.compare::<BRANCHING>(table, entry, query, table.fold.is_on())
    }

    /// The key of an entry.
    #[inline(always)]
    pub(crate) fn key<'a>(&self, data: &'a Aligned<[u8]>, entry: usize) -> Option<&'a [u8]> {
        let (start, end) = self.range(data, entry)?;
        span(&data.0, start, end)
    }

    /// Where the key of an entry starts and ends in the data.
    #[inline(always)]
    pub(crate) const fn range(&self, data: &Aligned<[u8]>, entry: usize) -> Option<(usize, usize)> {
        // With an arm for each usual width, a lookup that is not inlined tests the width once.
        match self.offsets.width() {
            1 if IS_64_BIT => self.range_for_width(data, entry, 1),
            2 if IS_64_BIT => self.range_for_width(data, entry, 2),
            width => self.range_for_width(data, entry, width),
        }
    }

    #[inline(always)]
    const fn range_for_width(
        &self,
        data: &Aligned<[u8]>,
        entry: usize,
        width: u8,
    ) -> Option<(usize, usize)> {
        let end = some!(self.start_of(data, entry.wrapping_add(1), width));
        Some((some!(self.start_of(data, entry, width)), end))
    }

    /// Where the key of an entry starts, given the `width` of the offsets.
    #[inline(always)]
    pub(crate) const fn start_of(
        &self,
        data: &Aligned<[u8]>,
        entry: usize,
        width: u8,
    ) -> Option<usize> {
        let offset = some!(number(&data.0, self.offsets.start() as usize, width, entry));
        let start = restore(offset, width, estimate(self.step, entry as u32));
        Some(self.origin.wrapping_add(start) as usize)
    }

    /// The first byte of a pool of `len` keys.
    #[inline(always)]
    pub(crate) const fn start(&self, len: u32) -> usize {
        let offsets = len.wrapping_add(1).wrapping_mul(self.offsets.width() as u32);
        self.offsets.start().wrapping_add(offsets) as usize
    }
}

/// About where the key of an entry starts: `step` 256ths of a byte for each entry before it, of which
/// there are fewer than 2^24. A sum of n random lengths strays only about √n from that, which halves
/// the width of the offsets.
#[inline(always)]
pub const fn estimate(step: u32, entry: u32) -> u32 {
    if IS_64_BIT {
        return ((entry as u64 * step as u64) >> 8) as u32;
    }
    entry.wrapping_mul(step >> 8).wrapping_add(entry.wrapping_mul(step & 0xff) >> 8)
}

/// The first number at or above `estimate` whose low `width` bytes are `offset`.
#[inline(always)]
pub(super) const fn restore(offset: u32, width: u8, estimate: u32) -> u32 {
    match width {
        0 => estimate,
        1 => estimate.wrapping_add(offset.wrapping_sub(estimate) as u8 as u32),
        2 => estimate.wrapping_add(offset.wrapping_sub(estimate) as u16 as u32),
        _ => offset,
    }
}

/// Zero if `key` stands in `data` at `start`. The caller has compared the lengths.
#[inline(always)]
pub(crate) fn difference(query: &[u8], data: &[u8], start: usize, fold: bool) -> Option<u64> {
    if let (true, ..=MAX_SHORT, Some(stored)) = (IS_64_BIT, query.len(), read(data, start)) {
        // As one block, so that no loop depends on the length.
        let stored = Block::from_bytes(stored).masked(query.len());
        return Some(Loader::FromTwo.load(query).difference(stored, fold));
    }
    // A Cortex-M would compute the address again in each turn of the loop, which adds an eighth.
    let stored = opaque(some!(span(data, start, start.wrapping_add(query.len()))));
    Some(match query.len() {
        16.. if IS_64_BIT => long_difference(query, stored, usize::MAX, fold),
        4.. if HAS_UNALIGNED_LOADS && !fold => difference_by_words(query, stored) as u64,
        _ => difference_by_bytes(query, stored, fold) as u64,
    })
}

/// Compares keys of at least four bytes in words, of which the last overlaps as it must.
#[inline(always)]
fn difference_by_words(query: &[u8], stored: &[u8]) -> u32 {
    let word = |bytes, at| u32::from_ne_bytes(load(bytes, at));
    let (mut at, last) = (0, query.len().wrapping_sub(4));
    while at < last {
        if word(query, at) != word(stored, at) {
            return 1;
        }
        at += 4;
    }
    word(query, last) ^ word(stored, last)
}

/// Compares keys. On a microcontroller `==` would link in a `memcmp` that is no faster than this.
#[inline(always)]
fn difference_by_bytes(query: &[u8], stored: &[u8], fold: bool) -> u32 {
    // On a Cortex-M0, which has no unaligned loads, an early exit from the loop costs an
    // instruction for each byte. On larger Cortex-Ms it makes the code shorter.
    let (mut left, mut difference) = (query.len(), 0);
    while left > 0 {
        left -= 1;
        let ([ours], [theirs]) = (load(query, left), load(stored, left));
        match fold_byte(ours, fold) ^ fold_byte(theirs, fold) {
            1.. if HAS_UNALIGNED_LOADS && !IS_64_BIT => return 1,
            bits => difference |= bits,
        }
    }
    difference.into()
}

#[cfg(test)]
mod tests {
    /// Stored tables of over 65,536 keys rely on this, and are too large to keep as files.
    #[test]
    fn an_estimate_is_the_one_in_the_stored_format() {
        assert_eq!(super::estimate(0x37f, 100_000), 349_609);
        assert_eq!(super::estimate(0xff_ff81, 0xff_ffff), 0xff80_0000);
        assert_eq!(super::restore(0x0123, 2, 0x7_fff0), 0x8_0123);
        assert_eq!(super::restore(0x5_0123, 4, 0x7_fff0), 0x5_0123);
    }
}
