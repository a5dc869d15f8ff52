//! The numbers that generated code passes with a table's data, as `docs/format.md` lists them.
//!
//! The builder fills a [`Header`] in and [writes](Header::write) it, and the runtime
//! [reads](Header::read) it back while the user's crate is compiled.

use super::column::{Column, Integers};
use super::compact::{hashed::Hashed, pool::Pool, sampled::Sampled};
use super::dense::Dense;
use super::fast::{filtered::Filtered, rows::Rows, sparse::Sparse};
use super::levels::FirstLevel;
use super::prefix::long_index::FOR_LONG_KEYS;
use super::universal::UniversalHeader;
use crate::bytes::element;
use crate::family::Kind;
use crate::hash::block::Loader;
use crate::hash::fold::Fold;
use crate::key::KeyFormat;
use crate::key::packing::{Packing, Width};

/// The most numbers in a header.
pub const MAX_NUMBERS: usize = 22;

/// All that describes a table's data. Each `start` counts bytes from the beginning of the data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Header {
    /// The method.
    pub parameters: Parameters,
    /// Whether the keys are kept as bytes or as integers, and how.
    pub key_format: KeyFormat,
    /// Which spellings of a key match.
    pub fold: Fold,
    /// The data ends in a [prefix index](super::prefix::index) of `2^prefix_bits` bytes, unless this is 0.
    /// [One bit](FOR_LONG_KEYS) is no part of that number.
    pub prefix_bits: u8,
    /// The number of entries.
    pub len: u32,
    /// The length of the longest key in bytes, as encoded.
    pub longest: u16,
    /// The entry in each slot.
    pub index: Column,
    /// Where the list of Unicode foldings starts.
    pub foldings_start: u32,
    /// Where it ends.
    pub foldings_end: u32,
    /// Where the keys are.
    pub store: Store,
}

/// A method with its parameters. The file of each method explains them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Parameters {
    Dense(Dense),
    Sampled(Sampled),
    Hashed(Hashed),
    Sparse(Sparse),
    Filtered(Filtered),
    Universal(UniversalHeader),
}

/// How a table keeps its keys, in the order of their entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Store {
    /// As integers of one width.
    Integers(Integers),
    /// As bytes, in the least room.
    Pool(Pool),
    /// As bytes, for the quickest comparison.
    Rows(Rows),
}

#[rustfmt::skip]
impl Header {
    /// The header of the table with no entries.
    pub const EMPTY: Self = Self {
        parameters: Parameters::Dense(Dense { least: 0, slots: 0 }),
        key_format: KeyFormat::Unsigned, fold: Fold::None, prefix_bits: 0, len: 0, longest: 0,
        index: Column::new(0, 0), foldings_start: 0, foldings_end: 0,
        store: Store::Integers(Integers::new(0, 0)),
    };

    /// Reads a header, unless something in it is unknown to this release.
    #[inline]
    pub const fn read(numbers: &[u32]) -> Option<Self> {
        use KeyFormat::*;
        let &[
            method, key_format, fold, len, longest, index_start, index_width,
            foldings_start, foldings_end, ref rest @ ..
        ] = numbers else { return None };
        let (&store, parameters) = some!(rest.split_first_chunk());
        let [fold, prefix_bits @ ..64, 0, 0] = fold.to_le_bytes() else { return None };
        Some(Self {
            parameters: some!(Parameters::read(method, parameters)),
            key_format: some!(nth(&[Bytes, Unsigned, Zigzag, Signed, Packed, Fields], key_format)),
            fold: some!(nth(&[Fold::None, Fold::Ascii, Fold::Unicode], fold as u32)), prefix_bits,
            len, longest: longest as u16, index: Column::new(index_start, index_width as u8),
            foldings_start, foldings_end, store: some!(Store::read(store)),
        })
    }

    /// Whether a stored table with this header has format 4, as release 0.1.2 could not read it.
    #[inline]
    pub const fn needs_format_4(&self) -> bool {
        self.prefix_bits >= FOR_LONG_KEYS || matches!(self.key_format, KeyFormat::Packed | KeyFormat::Fields)
    }

    /// The header as numbers, and how many of those it takes.
    #[inline]
    pub const fn write(&self) -> ([u32; MAX_NUMBERS], usize) {
        let (method, [p0, p1, p2, p3, p4, p5, p6], count) = self.parameters.write();
        let [s0, s1, s2, s3, s4, s5] = self.store.write();
        let fold = u32::from_le_bytes([self.fold as u8, self.prefix_bits, 0, 0]);
        let numbers = [
            method, self.key_format as u32, fold, self.len, self.longest as u32,
            self.index.start(), self.index.width() as u32, self.foldings_start, self.foldings_end,
            s0, s1, s2, s3, s4, s5, p0, p1, p2, p3, p4, p5, p6,
        ];
        (numbers, 15 + count)
    }
}

#[rustfmt::skip]
impl Store {
    #[inline]
    const fn read(numbers: [u32; 6]) -> Option<Self> {
        Some(match numbers {
            [0, start, width, widths, window, _] => {
                let ([a, b, c, d], [is_packed, shift, last_bit, constant]) = (widths.to_le_bytes(), window.to_le_bytes());
                let widths = [Width(a), Width(b), Width(c), Width(d)];
                let packing = Packing { widths, shift, last_bit, has_constant_bits: constant != 0 };
                let packing = if is_packed != 0 { Some(packing) } else { None };
                Self::Integers(Integers { start, width: width as u8, packing })
            }
            [1, start, width, step, origin, _] => {
                Self::Pool(Pool { offsets: Column::new(start, width as u8), step, origin })
            }
            [2, start, width, shortest, longest, advice] => {
                let [loader, many_long, ..] = advice.to_le_bytes();
                Self::Rows(Rows {
                    start, width: width as u8, shortest: shortest as u8, longest: longest as u8,
                    loader: Loader::from_number(loader), many_long: many_long != 0,
                })
            }
            _ => return None,
        })
    }

    #[inline]
    const fn write(self) -> [u32; 6] {
        match self {
            Self::Integers(Integers { start, width, packing: None }) => [0, start, width as u32, 0, 0, 0],
            Self::Integers(Integers { start, width, packing: Some(packing) }) => {
                let Packing { widths: [a, b, c, d], shift, last_bit, has_constant_bits } = packing;
                let window = u32::from_le_bytes([1, shift, last_bit, has_constant_bits as u8]);
                [0, start, width as u32, u32::from_le_bytes([a.0, b.0, c.0, d.0]), window, 0]
            }
            Self::Pool(Pool { offsets, step, origin }) => {
                [1, offsets.start(), offsets.width() as u32, step, origin, 0]
            }
            Self::Rows(Rows { start, width, shortest, longest, loader, many_long }) => {
                let advice = u32::from_le_bytes([loader as u8, many_long as u8, 0, 0]);
                [2, start, width as u32, shortest as u32, longest as u32, advice]
            }
        }
    }
}

#[rustfmt::skip]
impl Parameters {
    #[inline]
    const fn read(method: u32, numbers: &[u32]) -> Option<Self> {
        use Kind::*;
        Some(match (method, numbers) {
            (0, &[low, high, slots]) => Self::Dense(Dense { least: join(low, high), slots }),
            (1, &[low, high, shortest, scrambled]) => Self::Sampled(Sampled {
                picks: join(low, high).to_le_bytes(),
                shortest: shortest as u16, scrambled: scrambled != 0,
            }),
            (2, &[seed, scale, shift, slot_shift]) => Self::Hashed(Hashed {
                seed, first_level: FirstLevel { scale: scale as u8, shift: shift as u8 },
                slot_shift: slot_shift as u8, is_wide: slot_shift > 0xff,
            }),
            (3, &[low, high, shift]) => Self::Sparse(Sparse { seed: join(low, high), shift: shift as u8 }),
            (4, &[low, high, bucket_shift, slot_shift, ignores_bit_5]) => Self::Filtered(Filtered {
                seed: join(low, high), bucket_shift: bucket_shift as u8,
                slot_shift: slot_shift as u8, ignores_bit_5: ignores_bit_5 != 0,
            }),
            (5, &[family, low, high, buckets, slots, filter_start, filter_shift]) => {
                Self::Universal(UniversalHeader {
                    family: some!(nth(&[CarterWegman, DotProduct, BinaryMatrix], family)),
                    seed: join(low, high), buckets, slots, filter_start, filter_shift: filter_shift as u8,
                })
            }
            _ => return None,
        })
    }

    /// The method's number, its parameters, and how many of those it has.
    #[inline]
    const fn write(self) -> (u32, [u32; 7], usize) {
        match self {
            Self::Dense(Dense { least, slots }) => (0, [least as u32, high(least), slots, 0, 0, 0, 0], 3),
            Self::Sampled(Sampled { picks, shortest, scrambled }) => {
                let picks = u64::from_le_bytes(picks);
                (1, [picks as u32, high(picks), shortest as u32, scrambled as u32, 0, 0, 0], 4)
            }
            Self::Hashed(Hashed { seed, first_level: FirstLevel { scale, shift }, slot_shift, is_wide }) => {
                (2, [seed, scale as u32, shift as u32, slot_shift as u32 | (is_wide as u32) << 8, 0, 0, 0], 4)
            }
            Self::Sparse(Sparse { seed, shift }) => (3, [seed as u32, high(seed), shift as u32, 0, 0, 0, 0], 3),
            Self::Filtered(Filtered { seed, bucket_shift, slot_shift, ignores_bit_5 }) => {
                (4, [seed as u32, high(seed), bucket_shift as u32, slot_shift as u32, ignores_bit_5 as u32, 0, 0], 5)
            }
            Self::Universal(UniversalHeader { family, seed, buckets, slots, filter_start, filter_shift }) => {
                (5, [family as u32, seed as u32, high(seed), buckets, slots, filter_start, filter_shift as u32], 7)
            }
        }
    }
}

#[inline]
const fn join(low: u32, high: u32) -> u64 {
    low as u64 | (high as u64) << 32
}

#[inline]
const fn high(number: u64) -> u32 {
    (number >> 32) as u32
}

#[inline]
const fn nth<T: Copy>(choices: &[T], number: u32) -> Option<T> {
    if number < choices.len() as u32 { element(choices, number as usize).copied() } else { None }
}
