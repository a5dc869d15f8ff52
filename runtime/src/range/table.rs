//! A built range table, which turns a key into the number of its value.
//!
//! A key's *offset* is the key minus the table's origin, and at most its limit. A lookup runs the
//! table's stages, and then its search. A table has either, or both.
//!
//! A *stage* is one level of a trie. It has blocks of 2^bits numbers, and takes the block that the
//! stage before it named, and in that the number that some bits of the offset name. Equal blocks
//! are stored once, and a block may begin inside another. For `1..=2 => a, 9..=10 => a, 11 => b`:
//!
//! ```text
//! stage 0, bits 3 and 2    0 3 7 3                 offset 11 is 0b10_11, and number 0b10 here is 7
//! stage 1, bits 1 and 0    - a a - - - - - a a b   number 7 + 0b11 here is `b`
//! ```
//!
//! The *search* is a binary search for the last *segment* that starts at or before the offset. It
//! covers a window of a fixed number of segments, and any stages say where that starts. Either each
//! gap is a segment too, or a column of lengths says where each segment ends:
//!
//! ```text
//! firsts    1  9  11
//! lengths   1  1   0       the last offset of the segment, minus its first
//! numbers   a  a   b
//! ```
//!
//! Each load is checked, by the lookup or else when the table is made, so corrupted data gives wrong
//! answers and nothing worse.

use crate::bytes::{read, span};
use crate::compile_time::version;
use crate::hint::select;
use crate::table::{Aligned, Found};
use crate::{HAS_64_BIT_ARITHMETIC, IS_64_BIT};

/// A table's data, and the numbers that say how to read it.
#[derive(Clone, Copy)]
pub struct RangeTable<'a> {
    pub(super) data: &'a Aligned<[u8]>,
    pub(super) stages: &'a [Stage],
    pub(super) origin: u64,
    pub(super) limit: u64,
    /// The number of ranges.
    pub(super) len: u32,
    /// The number of values. Any number from this on stands for a miss.
    pub(super) values: u32,
    /// How many segments the search covers, or 0 if there is no search.
    pub(super) window: u32,
    pub(super) firsts: Column,
    pub(super) lengths: Column,
    /// Without it, each segment has a value of its own, or all have the only one.
    numbers: Column,
    /// Whether the stages [stay in bounds](stay_in_bounds). Smaller targets do not ask.
    is_verified: [bool; IS_64_BIT as usize],
}

/// One level of the trie.
#[derive(Clone, Copy)]
pub struct Stage {
    pub(super) column: Column,
    /// It is indexed by `bits` bits of the offset, from bit `shift` up.
    pub(super) shift: u8,
    pub(super) bits: u8,
    /// Its blocks start at multiples of 2^unit, which lets the stage before name more in a byte.
    pub(super) unit: u8,
}

/// Numbers of one width that lie end to end, from a multiple of four bytes on. The width is a power
/// of two up to 32 bits, or in a search also 24 or 64.
///
/// It is a quarter of its start, above seven bits for its width. A width of 0 leaves it out.
#[derive(Clone, Copy)]
pub(super) struct Column(u32);

impl<'a> RangeTable<'a> {
    /// The table with no ranges.
    pub const EMPTY: Self = Self::new(&[0; 13], &[], &Aligned([]));

    /// The table with this header, which `docs/format.md` lists. Generated code calls this in a
    /// constant, so a panic is a compile error.
    #[rustfmt::skip]
    #[track_caller]
    #[inline]
    pub const fn new(header: &[u32], stages: &'a [Stage], data: &'a Aligned<[u8]>) -> Self {
        let &[
            len, values, origin, origin_high, limit, limit_high, window,
            firsts, firsts_width, lengths, lengths_width, numbers, numbers_width,
        ] = header else { version::newer_format() };
        let limit = limit as u64 | (limit_high as u64) << 32;
        Self {
            data, stages, len, values, limit, window,
            origin: origin as u64 | (origin_high as u64) << 32,
            is_verified: [IS_64_BIT && stay_in_bounds(stages, limit, data); IS_64_BIT as usize],
            firsts: Column::new(firsts, firsts_width),
            lengths: Column::new(lengths, lengths_width),
            numbers: Column::new(numbers, numbers_width),
        }
    }

    /// The number of a key's value. A negative key is in two's complement. `is_narrow` says that
    /// its type has at most 32 bits, which spares a 32-bit core all 64-bit arithmetic.
    #[inline(always)]
    pub fn find(&self, key: u64, is_narrow: bool) -> Found {
        let offset = key.wrapping_sub(self.origin);
        self.at_offset(if is_narrow { offset as u32 as u64 } else { offset })
    }

    #[inline(always)]
    pub(super) fn at_offset(&self, offset: u64) -> Found {
        let offset = self.limited(offset);
        let at = or_miss!(self.locate(offset));
        let number = match self.numbers.exists() {
            true => or_miss!(self.numbers.get(self.data, at)) as u32,
            false if self.lengths.exists() && self.values == 1 => 0,
            false => at,
        };
        if !self.lengths.exists() {
            return Found::new(number as usize, number < self.values);
        }
        let past_first = offset.wrapping_sub(or_miss!(self.firsts.get(self.data, at)));
        Found::new(number as usize, past_first <= or_miss!(self.lengths.get(self.data, at)))
    }

    #[inline(always)]
    fn limited(&self, offset: u64) -> u64 {
        if offset < self.limit { offset } else { self.limit }
    }

    /// The segment that the search finds, or without a search, the number in the last stage.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub(super) fn locate(&self, offset: u64) -> Option<u32> {
        let (offset, mut at, mut stages) = (self.limited(offset), 0, self.stages);
        while let [stage, later @ ..] = stages {
            let number = stage.get(self.data, at, stage.index(offset));
            if self.is_verified.first() == Some(&true) {
                // SAFETY: `new` found that no offset up to the limit makes a stage fail, and nothing
                // changes the fields or the data after that. Without this, the `ranges` benchmark
                // takes a tenth longer on text, and up to a third longer on `u32`.
                unsafe { core::hint::assert_unchecked(number.is_some()) };
            }
            (at, stages) = (some!(number), later);
        }
        if self.window < 2 {
            return Some(at);
        }
        // One check of the whole window lets the compiler drop those of the steps.
        let (bytes, mut window) = (self.firsts.width() as usize / 8, self.window);
        let start = self.firsts.start().wrapping_add((at as usize).wrapping_mul(bytes));
        let end = start.wrapping_add((window as usize).wrapping_mul(bytes)).wrapping_add(1);
        let (firsts, mut found) = (some!(span(&self.data.0, start, end)), 0u32);
        while window > 1 {
            let middle = found + window / 2;
            let first = some!(number(firsts, 0, self.firsts.width(), middle));
            (found, window) = (select(first <= offset, middle, found), window - window / 2);
        }
        Some(at.wrapping_add(found))
    }
}

/// Whether every stage has every number that an offset up to `limit` can ask it for. A table with
/// more than `MAX_READS` numbers before its last stage is not examined.
#[inline]
const fn stay_in_bounds(mut stages: &[Stage], limit: u64, data: &Aligned<[u8]>) -> bool {
    /// Const evaluation takes under a second for these.
    const MAX_READS: u64 = 1 << 15;
    let (mut greatest_block, mut reads) = (0u32, 0);
    while let [stage, later @ ..] = stages {
        let (mask, high) = (stage.index(u64::MAX) as u64, limit.wrapping_shr(stage.shift as u32));
        let last =
            ((greatest_block as u64) << (stage.unit % 32)) + if high < mask { high } else { mask };
        // Below this bound nothing wraps around, so a column that has `last` has all before it.
        if last >= 1 << 24 || stage.column.get(data, last as u32).is_none() {
            return false;
        }
        let mut left = if later.is_empty() { 0 } else { last + 1 };
        (greatest_block, reads, stages) = (0, reads + left, later);
        if reads > MAX_READS {
            return false;
        }
        while left > 0 {
            left -= 1;
            let Some(block) = stage.get(data, 0, left as u32) else { return false };
            greatest_block = if block > greatest_block { block } else { greatest_block };
        }
    }
    true
}

impl Stage {
    /// The stage whose numbers take `width` bits each, from byte `start` on.
    #[inline]
    pub const fn new([start, width, shift, bits, unit]: [u32; 5]) -> Self {
        let column = Column::new(start, width);
        Self { column, shift: shift as u8, bits: bits as u8, unit: unit as u8 }
    }

    /// The place of an offset in a block.
    #[inline(always)]
    pub(super) const fn index(&self, offset: u64) -> u32 {
        // On a 32-bit core, a 64-bit shift is a call.
        let high = match !HAS_64_BIT_ARITHMETIC && offset >> 32 == 0 {
            true if self.shift >= 32 => 0,
            true => offset as u32 >> self.shift,
            false => offset.wrapping_shr(self.shift as u32) as u32,
        };
        high & !u32::MAX.wrapping_shl(self.bits as u32)
    }

    /// The number at a place in a block.
    #[inline(always)]
    pub(super) const fn get(&self, data: &Aligned<[u8]>, block: u32, index: u32) -> Option<u32> {
        let at = block.wrapping_shl(self.unit as u32).wrapping_add(index);
        // On a small core the stages are a loop, where a branch for each width would cost flash.
        match HAS_64_BIT_ARITHMETIC {
            true => Some(some!(self.column.get(data, at)) as u32),
            false => bits(&data.0, self.column.start(), self.column.width(), at),
        }
    }
}

impl Column {
    #[inline]
    const fn new(start: u32, width: u32) -> Self {
        Self((start / 4) << 7 | width & 127)
    }

    #[inline(always)]
    pub(super) fn exists(self) -> bool {
        self.width() != 0
    }

    #[inline(always)]
    const fn width(self) -> u32 {
        self.0 & 127
    }

    #[inline(always)]
    const fn start(self) -> usize {
        ((self.0 >> 7) as usize).wrapping_mul(4)
    }

    #[inline(always)]
    pub(super) const fn get(self, data: &Aligned<[u8]>, at: u32) -> Option<u64> {
        number(&data.0, self.start(), self.width(), at)
    }
}

/// The `at`-th of the numbers from byte `start` on, which take `width` bits each.
#[inline(always)]
const fn number(bytes: &[u8], start: usize, width: u32, at: u32) -> Option<u64> {
    let byte = start.wrapping_add((at as usize).wrapping_mul(width as usize / 8));
    Some(match width {
        8 => u8::from_le_bytes(some!(read(bytes, byte))) as u64,
        16 => u16::from_le_bytes(some!(read(bytes, byte))) as u64,
        24 => u32::from_le_bytes(some!(read(bytes, byte))) as u64 & 0xff_ffff,
        32 => u32::from_le_bytes(some!(read(bytes, byte))) as u64,
        64 => u64::from_le_bytes(some!(read(bytes, byte))),
        _ => some!(bits(bytes, start, width, at)) as u64,
    })
}

/// The same for any width that divides 32, by one load, a shift and a mask.
#[inline(always)]
const fn bits(bytes: &[u8], start: usize, width: u32, at: u32) -> Option<u32> {
    let bit = at.wrapping_mul(width);
    let word = some!(read(bytes, start.wrapping_add((bit / 32 * 4) as usize)));
    Some(u32::from_le_bytes(word) >> (bit % 32) & u32::MAX.wrapping_shr(32u32.wrapping_sub(width)))
}

#[cfg(test)]
mod tests {
    use super::{Aligned, Stage, stay_in_bounds};

    #[test]
    fn stages_are_verified_only_if_their_last_load_is_in_bounds() {
        // Two blocks of four bytes, in steps of two, after a first stage of four.
        let stages = [Stage::new([0, 8, 2, 2, 0]), Stage::new([4, 8, 0, 2, 1])];
        let check = |top: [u8; 4], limit| {
            let [a, b, c, d] = top;
            stay_in_bounds(&stages, limit, &Aligned([a, b, c, d, 0, 0, 0, 0, 0, 0, 0, 0]))
        };
        assert!(check([0, 2, 1, 2], 15) && check([0, 2, 1, 3], 11));
        assert!(
            !check([0, 2, 1, 3], 12) && !check([3, 0, 0, 0], 15) && !check([0, 0, 3, 0], u64::MAX)
        );
        let wraps = [Stage::new([0, 8, 2, 2, 0]), Stage::new([4, 8, 0, 2, 31])];
        assert!(!stay_in_bounds(&wraps, 3, &Aligned([2; 12])));
    }
}
