//! The reader of stored format 1. It is frozen: the fixtures under `tests/generated/stored/v1` hold
//! it in place, and only tables of that format link to its lookups.
//!
//! The header is twenty-three numbers, with packed fields listed from the lowest byte:
//!
//! | At | Holds |
//! |---|---|
//! | 0 | the format, 1 |
//! | 1 | a byte each: method, form, fold, prefix |
//! | 2 | a byte each: the widths of a row, of a descriptor and of an index entry; 0 |
//! | 3 | the first level: scale in two bytes, shift in one; 0 |
//! | 4 | the number of entries |
//! | 5, 6 | the seed, low half first |
//! | 7 | two bytes each: the length of the longest key, and of the foldings |
//! | 8 | the step of the slot line, whose bias is 2^15 unless the step is 0 |
//! | 9, 10 | the step and the bias of the pool line |
//! | 11 to 22 | start and length in the data of: rows, pool, buckets, index, extra; 0, 0 |
//!
//! *Rows* are the words, or the offsets of the pool. *Extra* is the foldings and then the drawn
//! functions. Forms, folds, lines, the index and the families are as in format 2.
//!
//! | Method | Fingerprint | Descriptor, from the lowest bit |
//! |---|---|---|
//! | 0, dense | the word minus the seed, which is the slot | none |
//! | 1, small | `hash::prefix` or `hash::word` | offset 8 bits, seed 5, size 3 |
//! | 2, narrow | `hash::Lanes` or `hash::word` | distance from the slot line 16 bits, seed 11, size 5 |
//! | 3, 4, 5: the families | the polynomial | first slot 32 bits, function 8 |

mod hash;

use super::found::Found;
use super::pieces::{self, Pieces};
use super::store::pool::{self, line};
use crate::bytes::{number, read, span, word};
use crate::family::Kind;
use crate::form::Form;
use crate::hash::fold::{Fold, Folded};
use crate::hash::polynomial;

const DENSE: u8 = 0;
const SMALL: u8 = 1;
const NARROW: u8 = 2;

/// A header's fields. A section is known by its start in the data.
#[derive(Clone, Copy)]
pub(super) struct Table<'a> {
    pub(super) data: &'a [u8],
    pub(super) method: u8,
    pub(super) form: Form,
    pub(super) len: u32,
    pub(super) longest: u16,
    fold: Fold,
    prefix: u8,
    seed: u64,
    scale: u16,
    shift: u8,
    slot_step: u32,
    pool_step: u32,
    /// The pool's start, less the bias of its line.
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

/// Why a header is not that of a stored table.
pub(super) enum Refusal {
    /// It has one of the `fast` methods, which only release 0.1.0 reads.
    NotStored,
    Unknown,
}

impl<'a> Table<'a> {
    /// Reads the numbers that follow the format.
    #[rustfmt::skip]
    #[inline]
    pub(super) const fn open(numbers: &[u32], data: &'a [u8]) -> Result<Self, Refusal> {
        let &[
            kinds, widths, spread, len, seed_low, seed_high, lengths, slot_step, pool_step, bias,
            rows, _, pool, _, buckets, buckets_len, index, index_len, extra, _, _, _,
        ] = numbers else { return Err(Refusal::Unknown) };
        let [method, form, fold, prefix] = kinds.to_le_bytes();
        let [row_width, bucket_width, index_width, _] = widths.to_le_bytes();
        match (method, form, fold) {
            (6 | 7, ..) => Err(Refusal::NotStored),
            (..6, ..3, ..3) => Ok(Self {
                data, method, len, prefix, slot_step, pool_step, rows, row_width,
                buckets, buckets_len, bucket_width, index, index_len, index_width, extra,
                form: [Form::Bytes, Form::Unsigned, Form::Zigzag][form as usize],
                fold: [Fold::None, Fold::Ascii, Fold::Unicode][fold as usize],
                seed: seed_low as u64 | (seed_high as u64) << 32,
                scale: spread as u16, shift: (spread >> 16) as u8,
                longest: lengths as u16, foldings_len: (lengths >> 16) as u16,
                pool_origin: pool.wrapping_sub(bias),
            }),
            _ => Err(Refusal::Unknown),
        }
    }

    #[inline(always)]
    pub(super) const fn has_words(&self) -> bool {
        !matches!(self.form, Form::Bytes)
    }

    /// The entry of an integer. `method` is the table's own, as a constant where that can be.
    #[inline(always)]
    pub(super) const fn find_word(&self, method: u8, key: u64) -> Option<usize> {
        let fingerprint = match method {
            DENSE => key.wrapping_sub(self.seed),
            SMALL | NARROW => hash::word(key, self.row_width, self.seed as u32),
            _ => polynomial::word(key, self.seed),
        };
        let entry = some!(self.entry(method, fingerprint));
        if some!(self.word(entry)) == key { Some(entry) } else { None }
    }

    /// The entry of a key of bytes.
    #[inline(always)]
    pub(super) fn find_bytes(&self, method: u8, key: &[u8]) -> Option<usize> {
        let entry = self.entry_of_bytes(method, key)?;
        let (start, end) = self.range(entry)?;
        let is_same = match self.fold {
            Fold::Unicode => self.folded(key)?.equals(self.folded(self.bytes(entry)?)?),
            _ if end.wrapping_sub(start) != key.len() => false,
            fold => pool::difference(key, self.data, start, fold.is_on())? == 0,
        };
        is_same.then_some(entry)
    }

    #[inline]
    pub(super) const fn find_bytes_plainly(&self, key: &[u8]) -> Option<usize> {
        let entry = some!(self.entry_of_bytes(self.method, key));
        let stored = some!(self.folded(some!(self.bytes(entry))));
        if some!(self.folded(key)).equals(stored) { Some(entry) } else { None }
    }

    #[inline(always)]
    const fn entry_of_bytes(&self, method: u8, key: &[u8]) -> Option<usize> {
        let (seed, fold) = (self.seed, self.fold.is_on());
        let fingerprint = match (method, self.fold) {
            (DENSE, _) => return None,
            _ if self.fold.outgrows(key, self.longest) => return None,
            (SMALL, _) => hash::prefix(key, self.prefix, seed as u32, fold),
            (NARROW, Fold::Unicode) => hash::folded_text(some!(self.folded(key)), seed as u32),
            (NARROW, _) => hash::text(key, seed as u32, fold),
            (_, Fold::Unicode) => polynomial::folded_text(some!(self.folded(key)), seed),
            _ => polynomial::text(key, seed, fold),
        };
        self.entry(method, fingerprint)
    }

    #[inline(always)]
    pub(super) fn find_in_pieces(&self, method: u8, key: Pieces<'_>) -> Option<Found> {
        let fingerprint = if method == NARROW {
            let mut lanes = hash::Lanes::new(self.seed as u32);
            key(&mut |byte| lanes.push_byte(byte));
            lanes.finish()
        } else {
            let mut stream = polynomial::Stream::new(self.seed);
            key(&mut |byte| stream.push(byte));
            stream.finish()
        };
        let entry = self.entry(method, fingerprint)?;
        Some(pieces::confirm(entry, self.bytes(entry)?, key))
    }

    /// The key of an entry, in a table of strings. This format does not vouch for their UTF-8.
    #[inline]
    pub(super) fn string(&self, entry: usize) -> Option<&'a str> {
        core::str::from_utf8(self.bytes(entry)?).ok()
    }

    /// The one entry that could have this fingerprint.
    #[inline(always)]
    const fn entry(&self, method: u8, fingerprint: u64) -> Option<usize> {
        let slot = match method {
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
        let first = self.extra + self.foldings_len as u32;
        let start = (first + number as u32 * kind.record_bytes() as u32) as usize;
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

    /// The numbers of buckets and of slots.
    #[inline(always)]
    pub(super) const fn shape(&self) -> (usize, usize) {
        let buckets = match self.bucket_width {
            0 => (self.len > 0) as u32,
            width => self.buckets_len / width as u32,
        };
        let slots = match self.index_width {
            0 => self.len,
            // Widths are 1, 2 or 4, and a small core has no instruction to divide.
            width => self.index_len >> (width / 2 % 32),
        };
        (buckets as usize, slots as usize)
    }

    /// The key of an entry, in a table of words. A dense table without gaps does not store them.
    #[inline(always)]
    pub(super) const fn word(&self, entry: usize) -> Option<u64> {
        match self.row_width {
            0 => Some(self.seed.wrapping_add(entry as u64)),
            width => word(self.data, self.rows as usize, width, entry),
        }
    }

    /// The key of an entry, in a table of bytes.
    #[inline]
    pub(super) const fn bytes(&self, entry: usize) -> Option<&'a [u8]> {
        let (start, end) = some!(self.range(entry));
        span(self.data, start, end)
    }

    #[inline(always)]
    const fn range(&self, entry: usize) -> Option<(usize, usize)> {
        Some((some!(self.start(entry)), some!(self.start(entry.wrapping_add(1)))))
    }

    #[inline(always)]
    const fn start(&self, entry: usize) -> Option<usize> {
        let predicted = self.pool_origin.wrapping_add(line(self.pool_step, entry as u32));
        let offset = some!(number(self.data, self.rows as usize, self.row_width, entry));
        Some(predicted.wrapping_add(offset) as usize)
    }
}
