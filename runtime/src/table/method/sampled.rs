//! `compact`, for up to 1,020 keys that 32 bits tell apart: integers of that size as they are, and
//! text by a [sample](crate::hash::sample) of its bytes.
//!
//! A lookup hashes those bits, goes through the [two levels](levels), and compares one key.
//!
//! ```text
//! head          0 seed | 4 entries | 6 buckets | 7 narrowing + 32 × the index's width
//!               8 the width of a word or an offset | 9 bias | 10 step
//! descriptors   two bytes for each bucket
//! index         for each slot, its entry, if the keys keep their order
//! words         for each entry, its key, from a multiple of four; or for text:
//! offsets       one or two bytes for each entry and for the end, from a multiple of four
//! pool          the keys
//! ```
//!
//! In a microcontroller, code and parameters can outweigh the keys. So the head repeats all that
//! a lookup needs after sampling, and every such table in a program shares one function that takes
//! the data alone. The sampling is inlined, and the [`Table`](crate::table::Table) never reaches
//! the image. In a program with one such table, the compiler folds the head into the code too.

use crate::WIDE;
use crate::bytes::{number, read};
use crate::hash::narrow::half_word;
use crate::hash::sample::{self, MAX_PICKS, Pick};
use crate::table::contents::Contents;
use crate::table::data::Aligned;
use crate::table::found::Found;
use crate::table::levels::{self, Spread};
use crate::table::store::pool;

/// The size of the head.
pub const HEAD_BYTES: usize = 12;

/// What the shared functions give for a miss. It is past all values, which spares `get` a test.
const NO_ENTRY: usize = usize::MAX;

#[derive(Clone, Copy)]
pub(crate) struct Sampled {
    picks: [Pick; MAX_PICKS],
    /// The length of the shortest key. Testing it first spares most picks a test of their own.
    shortest: u16,
}

impl Sampled {
    #[inline]
    pub(crate) const fn open(numbers: &[u32]) -> Option<Self> {
        let &[first, last, shortest] = numbers else { return None };
        let ([a, b, c, d], [e, f, g, h]) = (first.to_le_bytes(), last.to_le_bytes());
        let picks = [Pick(a), Pick(b), Pick(c), Pick(d), Pick(e), Pick(f), Pick(g), Pick(h)];
        Some(Self { picks, shortest: shortest as u16 })
    }

    #[inline(always)]
    pub(crate) fn find_word(table: &Contents<'_>, key: u64) -> Option<Found> {
        let half = key as u32;
        if WIDE {
            return table.confirm_word(some!(Self::entry(table, half)), key);
        }
        let entry = if half as u64 == key { shared_word(table.data, half) } else { NO_ENTRY };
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
                return table.confirm_pooled::<true>(some!(Self::entry(table, sample)), key, fold);
            }
            (_, false) => shared_text(table.data, key, sample),
            (_, true) => shared_folded_text(table.data, key, sample),
        };
        Some(Found::at(entry, entry < table.len as usize))
    }

    /// The one entry that could have this text.
    #[inline]
    pub(crate) const fn entry_of_text(&self, table: &Contents<'_>, key: &[u8]) -> Option<usize> {
        Self::entry(table, sample::of(key, &self.picks, table.fold.is_on()))
    }

    /// The one entry that could have these 32 bits.
    #[inline(always)]
    pub(crate) const fn entry(table: &Contents<'_>, bits: u32) -> Option<usize> {
        some!(Head::read(table.data)).entry(table.data, bits)
    }

    #[inline]
    pub(crate) const fn buckets(table: &Contents<'_>) -> usize {
        table.data.0[6] as usize
    }
}

fn shared_word(data: &Aligned<[u8]>, key: u32) -> usize {
    let Some(head) = Head::read(data) else { return NO_ENTRY };
    match head.entry(data, key) {
        Some(entry) if number(&data.0, head.keys(), head.width, entry) == Some(key) => entry,
        _ => NO_ENTRY,
    }
}

fn shared_text(data: &Aligned<[u8]>, key: &[u8], sample: u32) -> usize {
    find_text(data, key, sample, false).unwrap_or(NO_ENTRY)
}

fn shared_folded_text(data: &Aligned<[u8]>, key: &[u8], sample: u32) -> usize {
    find_text(data, key, sample, true).unwrap_or(NO_ENTRY)
}

#[inline(always)]
fn find_text(data: &Aligned<[u8]>, key: &[u8], sample: u32, fold: bool) -> Option<usize> {
    let head = Head::read(data)?;
    let entry = head.entry(data, sample)?;
    let (start, end) = match head.width {
        1 => read(&data.0, head.keys() + entry).map(|[start, end]| (start.into(), end.into()))?,
        _ => read(&data.0, head.keys() + 2 * entry)
            .map(|[a, b, c, d]| (u16::from_le_bytes([a, b]), u16::from_le_bytes([c, d])))?,
    };
    let (height, step) = (entry as u32 * head.step as u32, head.step as u32);
    let (start, end) = (start as u32 + (height >> 8), end as u32 + ((height + step) >> 8));
    if end.wrapping_sub(start) as usize != key.len() {
        return None;
    }
    let pool = head.keys() + (head.len + 1) * head.width as usize;
    let start = pool.wrapping_add(start as usize).wrapping_sub(head.bias as usize);
    (pool::difference(key, &data.0, start, fold)? == 0).then_some(entry)
}

struct Head {
    seed: u32,
    len: usize,
    buckets: u8,
    narrowing: u8,
    index_width: u8,
    width: u8,
    bias: u8,
    step: u16,
}

impl Head {
    #[inline(always)]
    const fn read(data: &Aligned<[u8]>) -> Option<Self> {
        let [a, b, c, d, e, f, buckets, narrowing, width, bias, g, h] = some!(read(&data.0, 0));
        let (seed, len) = (u32::from_le_bytes([a, b, c, d]), u16::from_le_bytes([e, f]) as usize);
        let (index_width, step) = (narrowing / 32, u16::from_le_bytes([g, h]));
        Some(Self { seed, len, buckets, narrowing, index_width, width, bias, step })
    }

    #[inline(always)]
    const fn entry(&self, data: &Aligned<[u8]>, bits: u32) -> Option<usize> {
        let fingerprint = half_word(bits, self.seed);
        let bucket = Spread { scale: self.buckets, shift: 24 }.bucket(fingerprint) as usize;
        let descriptor = i16::from_le_bytes(some!(read(&data.0, HEAD_BYTES + 2 * bucket)));
        let slot = levels::slot(descriptor as i32, fingerprint, self.narrowing) as usize;
        // Where the table is in sight, this one test stands in for those on the keys and values.
        match self.index_width {
            _ if slot >= self.len => None,
            0 => Some(slot),
            1 => Some(some!(number(&data.0, self.index(), 1, slot)) as usize),
            _ => Some(some!(number(&data.0, self.index(), 2, slot)) as usize),
        }
    }

    /// Where the index starts.
    #[inline(always)]
    const fn index(&self) -> usize {
        HEAD_BYTES + 2 * self.buckets as usize
    }

    /// Where the words or the offsets start.
    #[inline(always)]
    const fn keys(&self) -> usize {
        (self.index() + self.len * self.index_width as usize + 3) & !3
    }
}
