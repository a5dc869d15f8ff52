//! Comparing the fields of a query with a stored encoding.

use crate::IS_64_BIT;
use crate::bytes::{load, read, span};
use crate::hash::block::{Block, Loader, MAX_SHORT, long_difference};
use crate::hint::select;
use crate::key::{FIRST_TAG, Integer, Query, Sink};
use crate::table::compact::pool::{self, Pool};
use crate::table::{Found, Table};

/// An encoding shows where it ends, so a key that starts with all the fields of the query is the query.
/// `blocks` has what the hash has loaded of the first texts.
#[inline(always)]
pub(super) fn compare<K>(
    table: &Table,
    pool: &Pool,
    entry: usize,
    query: &impl Query<K>,
    blocks: &[Block],
) -> Found {
    let at = or_miss!(pool.start_of(table.data, entry, pool.offsets.width()));
    let mut comparer = Comparer { table, at, blocks: blocks.iter(), difference: 0 };
    query.encode(&mut comparer);
    Found::hit_if_zero(entry, comparer.difference as u64)
}

struct Comparer<'t> {
    table: &'t Table<'t>,
    /// Where the next field starts in the data.
    at: usize,
    blocks: core::slice::Iter<'t, Block>,
    /// Zero while all fields have matched. Only after one has not can `at` lie past the data.
    difference: usize,
}

impl Comparer<'_> {
    #[inline(always)]
    fn byte(&mut self, byte: u8) {
        self.difference |= usize::from(load::<1>(&self.table.data.0, self.at)[0] ^ byte);
        self.at = self.at.wrapping_add(1);
    }

    /// Compares a text and the one byte of its length, with a single test of bounds for a small core.
    #[inline(always)]
    fn short_text(&mut self, text: &[u8], len: u8, fold: bool) {
        let rest = self.table.data.0.get(self.at..).unwrap_or_default();
        self.difference = match rest {
            [stored_len, stored @ ..] if *stored_len == len => {
                pool::difference(text, stored, 0, fold).is_none_or(|bits| bits != 0).into()
            }
            _ => 1,
        };
        self.at = self.at.wrapping_add(1 + text.len());
    }

    /// Compares an encoding of up to five bytes as one word, with no branch on its length.
    #[inline(always)]
    fn word(&mut self, low: u32, negative: bool) {
        let has_tag = negative | (low >= FIRST_TAG.into());
        let above = |bits: u32| usize::from(low >> bits != 0);
        let more = usize::from(has_tag) + above(8) + above(16) + above(24);
        let tagged = u64::from(low) << 8
            | (usize::from(FIRST_TAG - 1 + 16 * u8::from(negative)) + more) as u64;
        let (encoding, data) = (select(has_tag, tagged, low.into()), &self.table.data.0);
        self.difference |= match read(data, self.at) {
            Some(stored) => (u64::from_le_bytes(stored) ^ encoding) << (56 - 8 * more),
            None => near_the_end(encoding.to_le_bytes().split_at(1 + more).0, data, self.at, false),
        } as usize;
        self.at = self.at.wrapping_add(1 + more);
    }
}

impl Sink for Comparer<'_> {
    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.byte(byte));
    }

    #[inline(always)]
    fn integer(&mut self, integer: Integer) {
        match u32::try_from(integer.bits) {
            Ok(low) if IS_64_BIT => self.word(low, integer.negative),
            Ok(low) if !integer.negative && low < FIRST_TAG.into() => self.byte(low as u8),
            Ok(mut low) => {
                // The bytes come first, as a small core is slow to count them beforehand.
                let (start, mut tag) = (self.at, FIRST_TAG + 16 * u8::from(integer.negative));
                self.at = start.wrapping_add(1);
                while low > 0xff {
                    self.byte(low as u8);
                    (low, tag) = (low >> 8, tag + 1);
                }
                self.byte(low as u8);
                self.difference |= usize::from(load::<1>(&self.table.data.0, start)[0] ^ tag);
            }
            Err(_) => integer.write_to(self),
        }
    }

    #[inline(always)]
    fn text(&mut self, text: &[u8]) {
        let (len, data, fold) = (text.len(), &self.table.data.0, self.table.fold.is_on());
        let (block, longest) = (self.blocks.next(), usize::from(self.table.longest));
        let difference = if IS_64_BIT && len <= MAX_SHORT && len < longest {
            self.byte(len as u8);
            let block = block.copied().unwrap_or_else(|| Loader::FromTwo.load(text));
            match read(data, self.at) {
                Some(stored) => block.difference(Block::from_bytes(stored).masked(len), fold),
                None => near_the_end(text, data, self.at, fold),
            }
        } else if len >= longest || !IS_64_BIT && self.difference != 0 {
            1
        } else {
            match u8::try_from(len) {
                Ok(len @ ..FIRST_TAG) if !IS_64_BIT => return self.short_text(text, len, fold),
                Ok(len @ ..FIRST_TAG) => self.byte(len),
                _ => self.integer(Integer::unsigned((len as u16).into())),
            }
            match span(data, self.at, self.at.wrapping_add(len)) {
                Some(stored) if IS_64_BIT => long_difference(text, stored, longest, fold),
                _ => pool::difference(text, data, self.at, fold).unwrap_or(1),
            }
        };
        self.difference |= difference as usize;
        self.at = self.at.wrapping_add(len);
    }
}

/// Compares bytes where a wider load would pass the end of the data.
#[cold]
#[inline]
fn near_the_end(bytes: &[u8], data: &[u8], start: usize, fold: bool) -> u64 {
    pool::difference(bytes, data, start, fold).unwrap_or(1)
}
