//! How the `fast` layout stores text: in a *row* of fixed size for each entry.
//!
//! A row takes 4, 8 or 16 bytes: the fewest that hold the longest key and its length. A lookup puts
//! the query into the same form, in two registers. Comparing it with a key then takes one or two
//! loads, with no loop and no separate test of the length.
//!
//! A key of over 15 bytes is *long*. It lies after all the rows, and its row says where.
//!
//! ```text
//! a short key   w h i l e 0 0 0 | 0 0 0 0 0 0 0 5      its bytes, zeros, its length
//! a long key    start           | length        @      two numbers, and `@` as the length
//! ```

use crate::HAS_64_BIT_ARITHMETIC;
use crate::bytes::{read, read_unchecked, span, starts_char, substring};
use crate::hash::block::{Block, Loader, MAX_SHORT, long_difference};
use crate::hint::{opaque, select};
use crate::table::{Aligned, Found, Method, Table};
use core::str::from_utf8_unchecked;

/// The last byte of a long key's row, in its place.
const LONG: u64 = (b'@' as u64) << 56;
/// The greatest length that the row of a query gets. It keeps a query from passing for a long key.
const MAX_LENGTH_BYTE: usize = b'@' as usize - 1;

/// Where the rows lie in a table's data, and what the builder saw of their keys' lengths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rows {
    /// The first byte of the first row.
    pub start: u32,
    /// The bytes in a row.
    pub width: u8,
    /// The length of the shortest key that is not long.
    pub shortest: u8,
    /// The length of the longest key that is not long.
    pub longest: u8,
    /// The quickest way to load a query, if its length is like those of the keys.
    pub loader: Loader,
    /// Whether long keys are so common that their lookup is worth inlining. Out of line, it halves
    /// the code at a call site, and leaves the registers to short keys.
    pub many_long: bool,
}

/// What a caller has loaded of its query: nothing, which is `()`, or in a lexer its first sixteen
/// bytes, with zeros after its end.
pub trait Preloaded: Copy + 'static {
    /// Those bytes, if there are any.
    #[inline(always)]
    fn block(self) -> Option<Block> {
        None
    }
}

impl Preloaded for () {}

impl Preloaded for Block {
    #[inline(always)]
    fn block(self) -> Option<Block> {
        Some(self)
    }
}

impl Rows {
    /// The row that a query would have, unless its length rules out every short key.
    #[inline(always)]
    pub(super) fn row_for<const EARLY_EXIT: bool>(
        &self,
        query: &[u8],
        preloaded: impl Preloaded,
    ) -> Option<Block> {
        let (len, longest, width) = (query.len(), self.longest as usize, self.width as usize);
        if let Some(preloaded) = preloaded.block() {
            // No truncation is needed: an overlong query gets a length byte that matches no row.
            return Some(preloaded.with_length(if len < width { len } else { width }, self.width));
        }
        // Overlong queries are common among misses, so a branchless lookup does not return early for
        // them. It loads what fits in a row, and the length byte then matches no key.
        if len < self.shortest as usize || len > if EARLY_EXIT { longest } else { MAX_LENGTH_BYTE }
        {
            return None;
        }
        let fitting = some!(span(query, 0, if len < longest { len } else { longest }));
        Some(self.loader.load(fitting).with_length(len, self.width))
    }

    /// Compares the row of a short query with that of an entry. A number past all entries misses.
    #[inline(always)]
    pub(super) fn compare(&self, table: &Table, entry: usize, query: Block, fold: bool) -> Found {
        if entry >= table.len as usize {
            return Found::MISS;
        }
        // SAFETY: the entry has just been tested, and the module is given only a table's own rows.
        unsafe { self.compare_unchecked(table, entry, query, fold) }
    }

    /// The same, with no test.
    ///
    /// # Safety
    ///
    /// These must be the table's own rows, and `entry` must be below its number of entries.
    #[inline(always)]
    pub(super) unsafe fn compare_unchecked(
        &self,
        table: &Table,
        entry: usize,
        query: Block,
        fold: bool,
    ) -> Found {
        debug_assert!(self.belong_to(table) && entry < table.len as usize);
        let (data, start) = (&table.data.0, self.start_of(entry));
        // SAFETY: the data has a row of 4, 8 or 16 bytes for each entry.
        let stored = unsafe {
            match self.width {
                4 => Block { low: u32::from_le_bytes(read_unchecked(data, start)).into(), high: 0 },
                8 => Block { low: u64::from_le_bytes(read_unchecked(data, start)), high: 0 },
                _ => Block::from_bytes(read_unchecked(data, start)),
            }
        };
        Found::hit_if_zero(entry, query.difference(stored, fold))
    }

    /// Compares a long query with the key of an entry. If that key has another length, a branchless
    /// lookup compares the start of the data instead, and ignores the result.
    #[inline(always)]
    pub(super) fn compare_long<const EARLY_EXIT: bool>(
        &self,
        table: &Table,
        entry: usize,
        query: &[u8],
        fold: bool,
    ) -> Found {
        if entry >= table.len as usize || self.width < 16 {
            return Found::MISS;
        }
        debug_assert!(self.belong_to(table));
        // SAFETY: the data has a row for each entry, and these take 16 bytes.
        let row = unsafe { read_unchecked(&table.data.0, self.first_byte() + 16 * entry) };
        let row = Block::from_bytes(row);
        let mismatch = row.high ^ (encode_ascii(query.len() as u32) | LONG);
        if EARLY_EXIT && mismatch != 0 {
            return Found::MISS;
        }
        let start = select(mismatch == 0, decode_ascii(row.low), 0);
        let stored = or_miss!(span(&table.data.0, start, start.wrapping_add(query.len())));
        // Loading the query again is cheaper than keeping it in registers since it was hashed.
        let query = if fold || !HAS_64_BIT_ARITHMETIC { query } else { opaque(query) };
        Found::hit_if_zero(
            entry,
            mismatch | long_difference(query, stored, table.longest.into(), fold),
        )
    }

    /// Where the key of an entry starts and ends in the data.
    #[inline(always)]
    pub(crate) const fn range(&self, data: &Aligned<[u8]>, entry: usize) -> Option<(usize, usize)> {
        let start = self.start_of(entry);
        let [len] = some!(read(&data.0, start.wrapping_add(self.width as usize).wrapping_sub(1)));
        if len as usize <= MAX_SHORT {
            return Some((start, start.wrapping_add(len as usize)));
        }
        let (start, len) = long_key(Block::from_bytes(some!(read(&data.0, start))));
        Some((start, start.wrapping_add(len)))
    }

    /// The key of an entry as a string.
    ///
    /// # Safety
    ///
    /// These must be the table's own rows, and its data must be valid UTF-8 from the first of them on.
    #[inline(always)]
    pub(crate) const unsafe fn string<'a>(
        &self,
        table: &Table<'a>,
        entry: usize,
    ) -> Option<&'a str> {
        debug_assert!(self.belong_to(table) && table.tail.has_strings());
        if entry >= table.len as usize {
            return None;
        }
        let (first, width) = (self.first_byte(), self.width as usize);
        // SAFETY: the caller vouches for the text. It has a row for each entry, and none is empty.
        let (text, row, len) = unsafe {
            let text = from_utf8_unchecked(table.data.0.split_at_unchecked(first).1);
            let row =
                text.as_bytes().split_at_unchecked(entry * width).1.split_at_unchecked(width).0;
            (text, row, read_unchecked::<1>(row, width - 1)[0] as usize)
        };
        if let (Some(&head), Some((key, &[next, ..]))) = (row.first(), row.split_at_checked(len)) {
            if !starts_char(head) || !starts_char(next) {
                return None;
            }
            // SAFETY: the key lies in the text, and neither of its ends is inside a character.
            return Some(unsafe { from_utf8_unchecked(key) });
        }
        let (start, len) = long_key(Block::from_bytes(*some!(row.first_chunk())));
        let start = start.wrapping_sub(first);
        substring(text, start, start.wrapping_add(len))
    }

    /// Whether these rows lie where the table's own do, which is what `fits` has checked.
    #[inline(always)]
    const fn belong_to(&self, table: &Table) -> bool {
        matches!(&table.method, Method::SparseText(_, own) | Method::FilteredText(_, own)
            if own.start == self.start && own.width == self.width)
    }

    /// Where the first row starts in the data. The mask shows the compiler that it is aligned.
    #[inline(always)]
    pub(crate) const fn first_byte(&self) -> usize {
        self.start as usize & !3
    }

    /// Where the row of an entry starts in the data.
    #[inline(always)]
    pub(super) const fn start_of(&self, entry: usize) -> usize {
        self.first_byte().wrapping_add(entry.wrapping_mul(self.width as usize))
    }
}

/// The row of a long key, which starts this far into the data.
#[inline]
pub const fn long_row(start: u32, len: u32) -> [u8; 16] {
    (encode_ascii(start) as u128 | ((encode_ascii(len) | LONG) as u128) << 64).to_le_bytes()
}

/// Where the long key of a row starts in the data, and its length.
#[inline(always)]
const fn long_key(row: Block) -> (usize, usize) {
    (decode_ascii(row.low), decode_ascii(row.high) as u16 as usize)
}

/// Encodes a `u32` as eight ASCII bytes, so that the rows of strings stay valid UTF-8. The top bit of
/// each byte moves to a byte of its own.
#[inline(always)]
const fn encode_ascii(number: u32) -> u64 {
    (number & 0x7f7f_7f7f) as u64 | ((number & 0x8080_8080) as u64) << 31
}

#[inline(always)]
const fn decode_ascii(encoded: u64) -> usize {
    (encoded as u32).wrapping_add(((encoded >> 32) as u32) << 1) as usize
}

#[test]
fn an_encoded_number_is_ascii_and_reads_back() {
    for number in [0, 127, 128, 65_535, 0x8080_8080, 0x1234_5678, u32::MAX] {
        assert!(encode_ascii(number).to_le_bytes().is_ascii());
        assert_eq!(decode_ascii(encode_ascii(number)), number as usize);
    }
    assert_eq!(encode_ascii(0x80ff_01a5), 0x4040_0040_007f_0125);
}
