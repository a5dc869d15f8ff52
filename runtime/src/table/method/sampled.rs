//! `compact`, for up to 1,024 keys that 32 bits tell apart: integers of that size as they are, and
//! text by a [sample](crate::hash::sample) of its bytes.
//!
//! A lookup multiplies those bits by the seed, goes through the [two levels](levels), and compares
//! one key.
//!
//! ```text
//! head          the seed, and the fields below
//! descriptors   two bytes for each of 2^(32 - shift) buckets
//! index         for each slot, its entry, if the keys keep their order
//! words         for each entry, its key, from a multiple of four; or for text:
//! offsets       a byte for each entry and for the end, from a multiple of four
//! pool          the keys
//! ```
//!
//! In a microcontroller, code and parameters can outweigh the keys. So the head holds all that a
//! lookup needs after sampling, and every such table in a program shares one function that takes
//! the data alone. The sampling is inlined, and the [`Table`](crate::table::Table) never reaches
//! the image. In a program with one such table, the compiler folds the head into the code too.

use self::field::{INDEX, KEYS, LEN, NARROWING, ORIGIN, SHIFT, STEP};
use crate::WIDE;
use crate::bytes::{load, number, read};
use crate::hash::narrow::{half_word, scramble};
use crate::hash::sample::{self, MAX_PICKS, Pick};
use crate::table::contents::Contents;
use crate::table::data::Aligned;
use crate::table::found::Found;
use crate::table::levels;
use crate::table::store::pool;

/// The size of the head.
pub const HEAD_BYTES: usize = 16;

/// Where the fields of the head start. The seed comes first, and takes four bytes.
pub mod field {
    /// The number of entries.
    pub const LEN: usize = 4;
    /// One byte: there are `2^(32 - shift)` buckets.
    pub const SHIFT: usize = 6;
    /// One byte, for the second level.
    pub const NARROWING: usize = 7;
    /// The start of the index plus its width, or 0 if there is none.
    pub const INDEX: usize = 8;
    /// The start of the words or the offsets.
    pub const KEYS: usize = 10;
    /// The width of a word, or the step of the pool's line.
    pub const STEP: usize = 12;
    /// The origin of that line.
    pub const ORIGIN: usize = 14;
}

/// What the shared functions give for a miss. It is past all values, which spares `get` a test.
const NO_ENTRY: usize = usize::MAX;

#[derive(Clone, Copy)]
pub(crate) struct Sampled {
    picks: [Pick; MAX_PICKS],
    /// The length of the shortest key. Testing it first spares most picks a test of their own.
    shortest: u16,
    /// Whether the keys are so evenly spaced that their bits are [scrambled](scramble) first.
    scrambled: bool,
}

impl Sampled {
    #[inline]
    pub(crate) const fn open(numbers: &[u32]) -> Option<Self> {
        let &[first, last, shortest, scrambled] = numbers else { return None };
        let ([a, b, c, d], [e, f, g, h]) = (first.to_le_bytes(), last.to_le_bytes());
        let picks = [Pick(a), Pick(b), Pick(c), Pick(d), Pick(e), Pick(f), Pick(g), Pick(h)];
        Some(Self { picks, shortest: shortest as u16, scrambled: scrambled != 0 })
    }

    #[inline(always)]
    pub(crate) fn find_word(&self, table: &Contents<'_>, key: u64) -> Option<Found> {
        let half = key as u32;
        let entry = match half as u64 == key {
            _ if WIDE => return table.confirm_word(some!(self.entry(table, half)), key),
            true => shared_word(table.data, half, self.bits(half)),
            false => NO_ENTRY,
        };
        Some(Found::at(entry, entry < table.len as usize))
    }

    #[inline(always)]
    pub(crate) fn find_text(&self, table: &Contents<'_>, key: &[u8], fold: bool) -> Option<Found> {
        if key.len() < self.shortest as usize {
            return None;
        }
        let sample = sample::unrolled(key, &self.picks, fold);
        let entry = match (WIDE, fold) {
            (true, _) => {
                return table.confirm_pooled::<true>(some!(self.entry(table, sample)), key, fold);
            }
            (_, false) => shared_text(key, self.bits(sample), table.data),
            (_, true) => shared_folded_text(key, self.bits(sample), table.data),
        };
        Some(Found::at(entry, entry < table.len as usize))
    }

    /// The one entry that could have this text.
    #[inline]
    pub(crate) const fn entry_of_text(&self, table: &Contents<'_>, key: &[u8]) -> Option<usize> {
        self.entry(table, sample::of(key, &self.picks, table.fold.is_on()))
    }

    /// The one entry that could have this integer or sample.
    #[inline(always)]
    pub(crate) const fn entry(&self, table: &Contents<'_>, word: u32) -> Option<usize> {
        some!(Head::of(table.data)).entry(self.bits(word))
    }

    #[inline(always)]
    const fn bits(&self, word: u32) -> u32 {
        if self.scrambled { scramble(word) } else { word }
    }

    #[inline]
    pub(crate) const fn buckets(table: &Contents<'_>) -> usize {
        match Head::of(table.data) {
            Some(head) => head.bucket(u32::MAX) + 1,
            None => 0,
        }
    }
}

/// A 64-bit target never calls these three, and marked so, does not compile them.
#[cfg_attr(target_pointer_width = "64", inline)]
fn shared_word(data: &Aligned<[u8]>, key: u32, bits: u32) -> usize {
    let Some(head) = Head::of(data) else { return NO_ENTRY };
    let word = |entry| number(&data.0, head.get(KEYS) & !3, head.get(STEP) as u8, entry);
    head.entry(bits).filter(|&entry| word(entry) == Some(key)).unwrap_or(NO_ENTRY)
}

#[cfg_attr(target_pointer_width = "64", inline)]
fn shared_text(key: &[u8], bits: u32, data: &Aligned<[u8]>) -> usize {
    find_text(data, key, bits, false).unwrap_or(NO_ENTRY)
}

#[cfg_attr(target_pointer_width = "64", inline)]
fn shared_folded_text(key: &[u8], bits: u32, data: &Aligned<[u8]>) -> usize {
    find_text(data, key, bits, true).unwrap_or(NO_ENTRY)
}

#[inline(always)]
fn find_text(data: &Aligned<[u8]>, key: &[u8], bits: u32, fold: bool) -> Option<usize> {
    let head = Head::of(data)?;
    let entry = head.entry(bits)?;
    let [next] = read(&data.0, head.get(KEYS) + entry + 1)?;
    let [offset] = read(&data.0, head.get(KEYS) + entry)?;
    if usize::from(next.wrapping_sub(offset)) != key.len() {
        return None;
    }
    let height = (entry as u32 * head.get(STEP) as u32) >> 8;
    let start = head.get(ORIGIN) + pool::restore(offset.into(), 1, height) as usize;
    (pool::difference(key, &data.0, start, fold)? == 0).then_some(entry)
}

/// Data that is long enough to have a head. Each field is read where it is used, to spare registers.
#[derive(Clone, Copy)]
struct Head<'a>(&'a Aligned<[u8]>);

impl<'a> Head<'a> {
    #[inline(always)]
    const fn of(data: &'a Aligned<[u8]>) -> Option<Self> {
        if data.0.len() >= HEAD_BYTES { Some(Self(data)) } else { None }
    }

    /// A field of two bytes.
    #[inline(always)]
    const fn get(self, field: usize) -> usize {
        u16::from_le_bytes(load(&self.0.0, field)) as usize
    }

    #[inline(always)]
    const fn entry(self, bits: u32) -> Option<usize> {
        let data = &self.0.0;
        let fingerprint = half_word(bits, u32::from_le_bytes(load(data, 0)));
        let descriptor = some!(number(data, HEAD_BYTES, 2, self.bucket(fingerprint as u32)));
        let [narrowing] = load(data, NARROWING);
        let slot = levels::slot(descriptor as i16 as i32, fingerprint, narrowing) as usize;
        // Where the table is in sight, this one test stands in for those on the keys and values.
        let (start, width) = match self.get(INDEX) {
            _ if slot >= self.get(LEN) => return None,
            0 => return Some(slot),
            index => (index & !3, index & 3),
        };
        // The keys follow the index, so its last entry too has a byte after it.
        let pair = some!(read(data, start + slot * width));
        Some(if width == 1 { pair[0] as usize } else { u16::from_le_bytes(pair) as usize })
    }

    #[inline(always)]
    const fn bucket(self, product: u32) -> usize {
        let [shift] = load(&self.0.0, SHIFT);
        product.wrapping_shr(shift as u32) as usize
    }
}
