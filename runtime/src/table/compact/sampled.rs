//! The `compact` method for up to 1,024 keys that 32 bits tell apart: integers of that size, or
//! texts that differ in their length or in a few bytes. The builder *picks* those bytes, and two or
//! three settle most sets of keywords. So a lookup hashes its query with one multiply and no loop.
//!
//! ```text
//! head          16 bytes: the seed, and the numbers that `mod field` lists
//! descriptors   two bytes for each bucket
//! index         for each slot, its entry, if the keys keep their order
//! keys          for each entry, its integer; or offsets of one byte, and a pool
//! ```
//!
//! Here is `get("while")` among keywords whose picks are the first byte and the last:
//!
//! 1. Its *sample* is its length plus those bytes, shifted apart: `5 + (b'w' << 6) + (b'e' << 12)`.
//! 2. The sample is multiplied by the seed. The top bits of the product are its bucket, say 9.
//! 3. The descriptor of bucket 9 says how far to rotate the product, and what offset to add to the
//!    top bits of that. The sum is the slot, say 23. [`levels`] explains why no two keys share one.
//! 4. Without an index, that is entry 23. Its key in the [pool] is compared with the query, first by
//!    length and then byte by byte. If they are equal, the value is `values[23]`.
//!
//! In a microcontroller, code and parameters can outweigh the keys. So only step 1 is inlined, and
//! the head holds all that the others need. Every such table in a program then shares one function
//! that takes the data alone. Where the compiler can see the table, it resolves the link, and drops
//! the `Table` itself from the flash. In a program with one such table, the compiler folds the head
//! into the code too.

use self::field::{BUCKET_SHIFT, INDEX, KEYS, LEN, ORIGIN, SLOT_SHIFT, STEP};
use super::pool;
use crate::IS_64_BIT;
use crate::bytes::{load, number, read};
use crate::table::{Aligned, Found, Method, Table, levels};

/// The size of the head.
pub const HEAD_BYTES: usize = 16;
/// The most bytes that a sample takes.
pub const MAX_PICKS: usize = 8;

/// Where the fields of the head start. The seed comes first, and takes four bytes.
#[allow(missing_docs)]
pub mod field {
    pub const LEN: usize = 4; // The number of entries.
    pub const BUCKET_SHIFT: usize = 6; // One byte: there are 2^(32 - shift) buckets.
    pub const SLOT_SHIFT: usize = 7; // One byte, for the second level.
    pub const INDEX: usize = 8; // The index: its start, with its width in the low two bits, or 0.
    pub const KEYS: usize = 10; // The start of the integers or the offsets.
    pub const STEP: usize = 12; // The width of an integer, or the pool's step.
    pub const ORIGIN: usize = 14; // The pool's origin.
}

/// What the shared functions give for a miss. It is past all values, so the compiler merges the
/// test for a miss with the bounds check of the values.
const NO_ENTRY: usize = usize::MAX;

/// The parameters of a sampled table that are not in its head.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sampled {
    /// The number of each [`Pick`].
    pub picks: [u8; MAX_PICKS],
    /// The length of the shortest key. Testing it first spares most picks a bounds check.
    pub shortest: u16,
    /// Whether the keys are so evenly spaced that they are [scrambled](scramble) first.
    pub scrambled: bool,
}

#[inline(always)]
pub(crate) fn find_text<const FOLD: bool>(table: &Table, query: &[u8], _: impl Copy) -> Found {
    let Method::SampledText(sampled, _) = &table.method else { return Found::MISS };
    if query.len() < sampled.shortest as usize {
        return Found::MISS;
    }
    let input = sampled.hash_input(sampled.sample(query, FOLD));
    let entry = match FOLD {
        _ if IS_64_BIT => or_miss!(entry_of_text(table.data, query, input, FOLD)),
        false => shared_text(query, input, table.data),
        true => shared_folded_text(query, input, table.data),
    };
    Found::new(entry, entry < table.len as usize)
}

#[inline(always)]
pub(crate) fn find_integer(table: &Table, query: u64) -> Found {
    let Method::SampledIntegers(sampled, keys) = &table.method else { return Found::MISS };
    let low = query as u32;
    let entry = match low as u64 == query {
        _ if IS_64_BIT => {
            return keys.compare(table.data, or_miss!(sampled.candidate(table, low)), query);
        }
        true => shared_integer(table.data, low, sampled.hash_input(low)),
        false => NO_ENTRY,
    };
    Found::new(entry, entry < table.len as usize)
}

// A 64-bit target never calls these three, and with `inline` it does not compile them either.
#[cfg_attr(target_pointer_width = "64", inline)]
fn shared_integer(data: &Aligned<[u8]>, query: u32, input: u32) -> usize {
    let Some(head) = Head::of(data) else { return NO_ENTRY };
    let stored = |entry| number(&data.0, head.get(KEYS) & !3, head.get(STEP) as u8, entry);
    head.candidate(input).filter(|&entry| stored(entry) == Some(query)).unwrap_or(NO_ENTRY)
}

#[cfg_attr(target_pointer_width = "64", inline)]
fn shared_text(query: &[u8], input: u32, data: &Aligned<[u8]>) -> usize {
    entry_of_text(data, query, input, false).unwrap_or(NO_ENTRY)
}

#[cfg_attr(target_pointer_width = "64", inline)]
fn shared_folded_text(query: &[u8], input: u32, data: &Aligned<[u8]>) -> usize {
    entry_of_text(data, query, input, true).unwrap_or(NO_ENTRY)
}

/// Steps 2 to 4, from the data alone.
#[inline(always)]
fn entry_of_text(data: &Aligned<[u8]>, query: &[u8], input: u32, fold: bool) -> Option<usize> {
    let head = Head::of(data)?;
    let entry = head.candidate(input)?;
    let [next] = read(&data.0, head.get(KEYS).wrapping_add(entry).wrapping_add(1))?;
    let [offset] = read(&data.0, head.get(KEYS).wrapping_add(entry))?;
    if usize::from(next.wrapping_sub(offset)) != query.len() {
        return None;
    }
    let estimate = (entry as u32 * head.get(STEP) as u32) >> 8;
    let start = head.get(ORIGIN).wrapping_add(pool::restore(offset.into(), 1, estimate) as usize);
    (pool::difference(query, &data.0, start, fold)? == 0).then_some(entry)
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

    /// The one entry that could have this integer or sample.
    #[inline(always)]
    const fn candidate(self, input: u32) -> Option<usize> {
        let data = &self.0.0;
        let fingerprint = fingerprint(input, u32::from_le_bytes(load(data, 0)));
        let descriptor = some!(number(data, HEAD_BYTES, 2, self.bucket(fingerprint as u32)));
        let [slot_shift] = load(data, SLOT_SHIFT);
        let slot = levels::slot(descriptor as i16 as i32, fingerprint, slot_shift) as usize;
        // Where this is inlined, the one test lets the compiler drop those on the keys and values.
        let (start, width) = match self.get(INDEX) {
            _ if slot >= self.get(LEN) => return None,
            0 => return Some(slot),
            index => (index & !3, index & 3),
        };
        // The keys follow the index, so its last entry too has a byte after it.
        let pair @ [low, _] = some!(read(data, start.wrapping_add(slot.wrapping_mul(width))));
        Some(if width == 1 { low as usize } else { u16::from_le_bytes(pair) as usize })
    }

    #[inline(always)]
    const fn bucket(self, product: u32) -> usize {
        let [shift] = load(&self.0.0, BUCKET_SHIFT);
        product.wrapping_shr(shift as u32) as usize
    }
}

impl Sampled {
    /// The sample of a key: its length plus a term for each pick. The loop is written out, as a
    /// build for size unrolls none, even over picks that are constants.
    #[inline(always)]
    const fn sample(&self, key: &[u8], fold: bool) -> u32 {
        let mut sample = key.len() as u32;
        macro_rules! add {
            ($($nth:literal)*) => {$(
                if self.picks[$nth] == Pick::NONE.0 {
                    return sample;
                }
                sample = sample.wrapping_add(Pick(self.picks[$nth]).term($nth, key, fold));
            )*};
        }
        add!(0 1 2 3 4 5 6 7);
        sample
    }

    #[inline(always)]
    const fn hash_input(&self, sample: u32) -> u32 {
        if self.scrambled { scramble(sample) } else { sample }
    }

    /// The one entry that could have this integer or sample.
    #[inline(always)]
    pub(crate) const fn candidate(&self, table: &Table, sample: u32) -> Option<usize> {
        some!(Head::of(table.data)).candidate(self.hash_input(sample))
    }

    #[inline]
    pub(crate) const fn text_candidate(&self, table: &Table, key: &[u8]) -> Option<usize> {
        self.candidate(table, self.sample(key, table.fold.is_on()))
    }
}

#[inline]
pub(crate) const fn buckets(table: &Table) -> u32 {
    match Head::of(table.data) {
        Some(head) => (head.bucket(u32::MAX) as u32).wrapping_add(1),
        None => 0,
    }
}

/// The place of a byte in a key. The lowest two bits say where to count from: 0 is the start, 1 the
/// middle and 2 the end. The other six are a signed distance. A place outside the key gives its
/// first byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pick(pub u8);

impl Pick {
    /// Fills the picks that a table does not need.
    pub const NONE: Self = Self(3);

    /// The index of the byte in a key of `len` bytes.
    #[inline(always)]
    pub const fn index(self, len: usize) -> usize {
        let anchor = match self.0 & 3 {
            0 => 0,
            1 => len / 2,
            _ => len,
        };
        anchor.wrapping_add((self.0 as i8 >> 2) as usize)
    }

    /// What this byte of `key` adds to a sample, as its `nth` pick. The first four have room of
    /// their own for the five bits in which letters differ. With `fold`, bit 5 is set, which merges
    /// the two cases of a letter.
    #[inline(always)]
    #[expect(clippy::indexing_slicing, reason = "the index has just been tested")]
    pub const fn term(self, nth: usize, key: &[u8], fold: bool) -> u32 {
        let at = self.index(key.len());
        let byte = match key {
            // A processor that predicts branches does better without one on the length.
            _ if IS_64_BIT => load::<1>(key, if at < key.len() { at } else { 0 })[0],
            _ if at < key.len() => key[at],
            [first, ..] => *first,
            [] => 0,
        };
        let shift = if nth < 4 { 6 + 6 * nth } else { 6 * (nth % 4) + 3 };
        ((byte | (fold as u8) << 5) as u32) << shift
    }
}

/// The fingerprint of 32 bits: one product, in both halves, as the first level reads the high half
/// and the second level the low one. No two inputs share it.
#[inline(always)]
pub const fn fingerprint(input: u32, seed: u32) -> u64 {
    let product = input.wrapping_mul(seed) as u64;
    product << 32 | product
}

/// Breaks up evenly spaced inputs, which a multiply would keep evenly spaced. It loses no bit.
#[inline(always)]
pub const fn scramble(input: u32) -> u32 {
    let product = input.wrapping_mul(0x9e37_79b1);
    product ^ product >> 16
}
