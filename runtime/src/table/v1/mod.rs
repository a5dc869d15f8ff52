//! The reader of stored format 1. It is frozen: the fixtures under `tests/generated/stored/v1` hold
//! it in place, and it calls no code that may be tuned. Only tables of that format link to it.
//!
//! The header is twenty-three numbers, with packed fields listed from the lowest byte:
//!
//! | At | Holds |
//! |---|---|
//! | 0 | the format, 1 |
//! | 1 | a byte each: method, key format, fold, prefix |
//! | 2 | a byte each: the widths of a row, of a descriptor and of an index entry; 0 |
//! | 3 | the first level: scale in two bytes, shift in one; 0 |
//! | 4 | the number of entries |
//! | 5, 6 | the seed, low half first |
//! | 7 | two bytes each: the length of the longest key, and of the foldings |
//! | 8 | the step for estimating a bucket's first slot; the bias is 2^15 unless the step is 0 |
//! | 9, 10 | the step and the bias for estimating where a key starts in the pool |
//! | 11 to 22 | start and length in the data of: rows, pool, buckets, index, extra; 0, 0 |
//!
//! *Rows* are the integers, or the offsets of the pool. *Extra* is the foldings and then the drawn
//! functions. Key formats, folds, estimates, the index and the families are as in format 2.
//!
//! | Method | Fingerprint | Descriptor, from the lowest bit |
//! |---|---|---|
//! | 0, dense | the key minus the seed, which is the slot | none |
//! | 1, small | `hash::prefix` or `hash::integer` | offset 8 bits, seed 5, size 3 |
//! | 2, narrow | `hash::Lanes` or `hash::integer` | distance from the estimate 16 bits, seed 11, size 5 |
//! | 3, 4, 5: the families | the polynomial | first slot 32 bits, function 8 |

mod hash;

use super::dispatch::{LINKED, Lookup};
use super::encoded::{BUFFER_BYTES, Stream, compare_streamed};
use super::{Found, Method, Table};
use crate::bytes::{number, number64, read, span};
use crate::compile_time::version;
use crate::family::Kind;
use crate::hash::fold::{Fold, Folded, fold_byte};
use crate::hash::polynomial;
use crate::key::KeyFormat;

const DENSE: u8 = 0;
const SMALL: u8 = 1;
const NARROW: u8 = 2;

/// A table as it was stored. Its header is too large to copy into the handle.
#[derive(Clone, Copy)]
pub(super) struct Parts<'a> {
    header: &'a [u32; 22],
    data: &'a [u8],
}

/// Opens a table from the numbers that follow the format.
#[track_caller]
#[inline]
pub(super) const fn open<'a>(numbers: &'a [u32], data: &'a [u8]) -> Table<'a> {
    let Some((header @ [kinds, ..], [])) = numbers.split_first_chunk::<22>() else {
        version::newer_format()
    };
    let key_format = match kinds.to_le_bytes() {
        // These are the `fast` methods, which were never stored.
        [6 | 7, ..] => version::other_release([0, 1, 0]),
        [0..6, 0, 0..3, _] => KeyFormat::Bytes,
        [0..6, 1, 0..3, _] => KeyFormat::Unsigned,
        [0..6, 2, 0..3, _] => KeyFormat::Zigzag,
        _ => version::newer_format(),
    };
    let parts = Parts { header, data };
    let (method, Reader { len, longest, fold, .. }) = (Method::V1(parts), parts.reader());
    let (route, link) = (LINKED, Some(parts.link(longest as usize > BUFFER_BYTES)));
    Table { len, method, longest, key_format, fold, route, link, ..Table::EMPTY }
}

/// A header's fields. A section is known by its start in the data.
#[derive(Clone, Copy)]
pub(super) struct Reader<'a> {
    data: &'a [u8],
    method: u8,
    has_integers: bool,
    len: u32,
    longest: u16,
    fold: Fold,
    prefix: u8,
    seed: u64,
    scale: u16,
    shift: u8,
    slot_step: u32,
    pool_step: u32,
    /// The pool's start, less its bias.
    pool_origin: u32,
    rows: u32,
    row_width: u8,
    buckets: u32,
    buckets_len: u32,
    bucket_width: u8,
    index: u32,
    index_len: u32,
    index_width: u8,
    extra: u32,
    foldings_len: u16,
}

impl<'a> Parts<'a> {
    #[rustfmt::skip]
    #[inline(always)]
    pub(super) const fn reader(self) -> Reader<'a> {
        let &[
            kinds, widths, spread, len, seed_low, seed_high, lengths, slot_step, pool_step, bias,
            rows, _, pool, _, buckets, buckets_len, index, index_len, extra, ..
        ] = self.header;
        let [method, key_format, fold, prefix] = kinds.to_le_bytes();
        let [row_width, bucket_width, index_width, _] = widths.to_le_bytes();
        Reader {
            data: self.data, method, len, prefix, slot_step, pool_step, rows, row_width,
            buckets, buckets_len, bucket_width, index, index_len, index_width, extra,
            has_integers: key_format != 0,
            fold: match fold { 0 => Fold::None, 1 => Fold::Ascii, _ => Fold::Unicode },
            seed: seed_low as u64 | (seed_high as u64) << 32,
            scale: spread as u16, shift: (spread >> 16) as u8,
            longest: lengths as u16, foldings_len: (lengths >> 16) as u16,
            pool_origin: pool.wrapping_sub(bias),
        }
    }

    /// A link in which the method is a constant, so that a program has the code of no other.
    #[inline]
    pub(super) const fn link(self, is_long: bool) -> &'static Lookup {
        macro_rules! by_method {
            ($($method:literal)*) => {
                match (self.reader().method, self.reader().has_integers, is_long) { $(
                    ($method, true, _) => &Lookup::Integers(find_integer::<$method>),
                    ($method, _, true) => &Lookup::LongText(find_text::<$method>, find_streamed::<$method>),
                    ($method, ..) => &Lookup::Text(find_text::<$method>),
                )* _ => version::newer_format() }
            };
        }
        by_method!(0 1 2 3 4 5)
    }
}

#[inline(always)]
fn reader<'a, const METHOD: u8>(table: &Table<'a>) -> Option<Reader<'a>> {
    let Method::V1(stored) = table.method else { return None };
    Some(Reader { method: METHOD, ..stored.reader() })
}

fn find_integer<const METHOD: u8>(table: &Table, key: u64) -> Found {
    Found::new(or_miss!(or_miss!(reader::<METHOD>(table)).entry_of_integer(key)), true)
}

fn find_text<const METHOD: u8>(table: &Table, key: &[u8], (): ()) -> Found {
    let reader = or_miss!(reader::<METHOD>(table));
    let entry = or_miss!(reader.candidate(key));
    let (stored, fold) = (or_miss!(reader.bytes(entry)), reader.fold.is_on());
    let is_same = match reader.fold {
        Fold::Unicode => or_miss!(reader.folded(key)).equals(or_miss!(reader.folded(stored))),
        _ if stored.len() != key.len() => false,
        _ => stored.iter().zip(key).all(|(&a, &b)| fold_byte(a, fold) == fold_byte(b, fold)),
    };
    Found::new(entry, is_same)
}

fn find_streamed<const METHOD: u8>(table: &Table, key: Stream<'_>) -> Found {
    let reader = or_miss!(reader::<METHOD>(table));
    let fingerprint = if METHOD == NARROW {
        let mut lanes = hash::Lanes::new(reader.seed as u32);
        key(&mut |byte| lanes.push_byte(byte));
        lanes.finish()
    } else {
        let mut hasher = polynomial::ByteHasher::new(reader.seed);
        key(&mut |byte| hasher.push(byte));
        hasher.finish()
    };
    let entry = or_miss!(reader.entry(fingerprint));
    compare_streamed(entry, or_miss!(reader.bytes(entry)), key)
}

impl<'a> Reader<'a> {
    #[inline(always)]
    pub(super) const fn entry_of_integer(&self, key: u64) -> Option<usize> {
        let entry = some!(self.entry(match self.method {
            DENSE => key.wrapping_sub(self.seed),
            SMALL | NARROW => hash::integer(key, self.row_width, self.seed as u32),
            _ => polynomial::integer(key, self.seed),
        }));
        if some!(self.integer(entry)) == key { Some(entry) } else { None }
    }

    #[inline]
    pub(super) const fn entry_of_text(&self, key: &[u8]) -> Option<usize> {
        let entry = some!(self.candidate(key));
        let stored = some!(self.folded(some!(self.bytes(entry))));
        if some!(self.folded(key)).equals(stored) { Some(entry) } else { None }
    }

    /// The one entry that could have this text.
    #[inline(always)]
    const fn candidate(&self, key: &[u8]) -> Option<usize> {
        let (seed, fold) = (self.seed, self.fold.is_on());
        let fingerprint = match (self.method, self.fold) {
            (DENSE, _) => return None,
            _ if self.fold.is_too_long(key, self.longest) => return None,
            (SMALL, _) => hash::prefix(key, self.prefix, seed as u32, fold),
            (NARROW, Fold::Unicode) => hash::folded_text(some!(self.folded(key)), seed as u32),
            (NARROW, _) => hash::text(key, seed as u32, fold),
            (_, Fold::Unicode) => polynomial::folded_text(some!(self.folded(key)), seed),
            _ => polynomial::text(key, seed, fold),
        };
        self.entry(fingerprint)
    }

    /// The one entry that could have this fingerprint.
    #[inline(always)]
    const fn entry(&self, fingerprint: u64) -> Option<usize> {
        let slot = match self.method {
            DENSE if fingerprint >= self.shape().1 as u64 => return None,
            DENSE => fingerprint as u32,
            SMALL => some!(self.fitted_slot(fingerprint, 2)),
            NARROW => some!(self.fitted_slot(fingerprint, 4)),
            3 => some!(self.universal_slot(fingerprint, Kind::CarterWegman)),
            4 => some!(self.universal_slot(fingerprint, Kind::DotProduct)),
            _ => some!(self.universal_slot(fingerprint, Kind::BinaryMatrix)),
        };
        let entry = match self.index_width {
            0 => slot,
            width => some!(number(self.data, self.index as usize, width, slot as usize)),
        };
        if entry < self.len { Some(entry as usize) } else { None }
    }

    #[inline(always)]
    const fn fitted_slot(&self, fingerprint: u64, width: u8) -> Option<u32> {
        let bucket = hash::bucket(fingerprint, self.scale, self.shift);
        let descriptor = some!(number(self.data, self.buckets as usize, width, bucket as usize));
        Some(hash::slot(fingerprint, bucket, descriptor, width, self.slot_step))
    }

    #[inline(always)]
    const fn universal_slot(&self, fingerprint: u64, kind: Kind) -> Option<u32> {
        let first = kind.slot(some!(self.function(0, kind)), fingerprint);
        if self.bucket_width == 0 {
            return Some(first);
        }
        let descriptor = (self.buckets as usize).wrapping_add((first as usize).wrapping_mul(5));
        let [start @ .., function] = some!(read::<5>(self.data, descriptor));
        let place = kind.slot(some!(self.function(function, kind)), fingerprint);
        Some(u32::from_le_bytes(start).wrapping_add(place))
    }

    #[inline(always)]
    const fn function(&self, number: u8, kind: Kind) -> Option<&'a [u8]> {
        let first = self.extra.wrapping_add(self.foldings_len as u32);
        let start = first.wrapping_add(number as u32 * kind.record_bytes() as u32) as usize;
        span(self.data, start, start.wrapping_add(kind.record_bytes()))
    }

    #[inline(always)]
    const fn folded<'k>(&self, key: &'k [u8]) -> Option<Folded<'k>>
    where
        'a: 'k,
    {
        let (start, len) = (self.extra as usize, self.foldings_len as usize);
        Some(Folded::new(key, self.fold, some!(span(self.data, start, start.wrapping_add(len)))))
    }

    /// The numbers of buckets and of slots, and the size of the data.
    #[inline(always)]
    pub(super) const fn shape(&self) -> (usize, usize, usize) {
        let buckets = match self.bucket_width {
            0 => (self.len > 0) as u32,
            width => self.buckets_len / width as u32,
        };
        let slots = match self.index_width {
            0 => self.len,
            // Widths are 1, 2 or 4, and a small core has no instruction to divide.
            width => self.index_len >> (width / 2 % 32),
        };
        (buckets as usize, slots as usize, self.data.len())
    }

    /// The key of an entry, in a table of integers. A dense table without gaps does not store them.
    #[inline(always)]
    pub(super) const fn integer(&self, entry: usize) -> Option<u64> {
        match self.row_width {
            0 => Some(self.seed.wrapping_add(entry as u64)),
            width => number64(self.data, self.rows as usize, width, entry),
        }
    }

    /// The key of an entry, in a table of bytes.
    #[inline]
    pub(super) const fn bytes(&self, entry: usize) -> Option<&'a [u8]> {
        if self.has_integers {
            return None;
        }
        span(self.data, some!(self.start(entry)), some!(self.start(entry.wrapping_add(1))))
    }

    #[inline(always)]
    const fn start(&self, entry: usize) -> Option<usize> {
        let estimate = self.pool_origin.wrapping_add(hash::estimate(self.pool_step, entry as u32));
        let offset = some!(number(self.data, self.rows as usize, self.row_width, entry));
        Some(estimate.wrapping_add(offset) as usize)
    }
}
