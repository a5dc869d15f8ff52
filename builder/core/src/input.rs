//! What is known of a table before any method is tried.

use crate::form::Form;
use crate::packing::{self, Goal};
use crate::{Failure, Keys, MAX_KEY_LEN, Plan, SeededConfig, Summary};
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::key::packing::Packing;
use perfect_map_runtime::key::{Integer, KeyFormat, Shape};
use perfect_map_runtime::table::BUFFER_BYTES;

/// The keys and the config, with what one pass over the keys has found.
#[non_exhaustive]
pub struct Input<'a> {
    /// The keys.
    pub keys: Keys<'a>,
    /// What was asked for.
    pub config: &'a SeededConfig,
    /// The number of keys.
    pub len: usize,
    /// The format that they all fit.
    pub key_format: KeyFormat,
    /// Each key as an integer, in the order given, if the keys are integers.
    pub integers: &'a [u64],
    /// The bytes that the widest key takes.
    pub width: u8,
    /// The length of the shortest key.
    pub shortest: u16,
    /// The length of the longest key.
    pub longest: u16,
    /// How the keys' fields make their integers, if they do.
    pub packing: Option<Packing>,
    /// See [`Plan::budget`].
    pub(crate) budget: Option<usize>,
}

impl<'a> Input<'a> {
    #[inline]
    pub(crate) const fn new(
        keys: Keys<'a>,
        config: &'a SeededConfig,
        Plan { form, budget }: Plan,
        integers: &'a mut [u64],
    ) -> Result<Self, Failure> {
        let len = keys.ends.len();
        let (mut shortest, mut longest, mut start, mut at) = (u32::MAX, 0, 0, 0);
        while at < len {
            let size = keys.ends[at] - start;
            if size > MAX_KEY_LEN as u32 {
                return Err(Failure::KeyTooLong(at));
            }
            shortest = if size < shortest { size } else { shortest };
            longest = if size > longest { size } else { longest };
            (start, at) = (keys.ends[at], at + 1);
        }
        let ((key_format, width), packing) = match form {
            Form::Plain => (decode_integers(&keys, integers), None),
            Form::Fields => ((KeyFormat::Fields, 0), None),
            Form::Packed(goal) => {
                let Some(packing) = packing::choose(&keys, goal) else {
                    return Err(Failure::Exhausted);
                };
                ((KeyFormat::Packed, pack_integers(&keys, &packing, goal, integers)), Some(packing))
            }
        };
        let (shortest, longest) = (shortest as u16, longest as u16);
        Ok(Self {
            keys,
            config,
            len,
            key_format,
            integers,
            width,
            shortest,
            longest,
            packing,
            budget,
        })
    }

    /// Whether the keys are kept as integers.
    #[inline]
    pub const fn has_integers(&self) -> bool {
        !matches!(self.key_format, KeyFormat::Bytes | KeyFormat::Fields)
    }

    /// Whether the keys are hashed a field at a time, which only some methods can do.
    #[inline]
    pub const fn has_fields(&self) -> bool {
        matches!(self.key_format, KeyFormat::Fields)
    }

    /// Whether a method has given a table within the budget, or found a fault in the keys.
    #[inline]
    pub const fn is_settled(&self, outcome: &Result<Summary, Failure>) -> bool {
        match (outcome, self.budget) {
            (Ok(summary), Some(budget)) => summary.data_len <= budget,
            _ => !matches!(outcome, Err(Failure::Exhausted)),
        }
    }

    /// Whether lookups must hash a key a byte at a time, which only some methods can.
    #[inline]
    pub const fn is_streamed(&self) -> bool {
        let encoded =
            matches!(self.key_format, KeyFormat::Bytes) && !matches!(self.keys.shape, Shape::Text);
        matches!(self.config.fold, Fold::Unicode) || encoded && self.longest as usize > BUFFER_BYTES
    }

    /// Fails if the keys at two positions are the same.
    #[inline]
    pub(crate) const fn differ(&self, first: usize, second: usize) -> Result<(), Failure> {
        match self.keys.are_equal(first, second, self.config.fold) {
            true => Err(Failure::Duplicate(first, second)),
            false => Ok(()),
        }
    }
}

/// Decodes the keys as 64-bit integers, if they all fit one format. Returns it, and their width.
#[inline]
const fn decode_integers(keys: &Keys<'_>, integers: &mut [u64]) -> (KeyFormat, u8) {
    if matches!(keys.shape, Shape::Integer) {
        if let Some(width) = decode_as(KeyFormat::Unsigned, keys.pool, integers) {
            return (KeyFormat::Unsigned, width);
        } else if let Some(width) = decode_as(KeyFormat::Zigzag, keys.pool, integers) {
            return (KeyFormat::Zigzag, width);
        }
    }
    (KeyFormat::Bytes, 0)
}

#[inline]
const fn decode_as(key_format: KeyFormat, mut pool: &[u8], mut integers: &mut [u64]) -> Option<u8> {
    let mut bits = 0;
    while let [key, rest @ ..] = integers {
        let Some(integer) = Integer::decode(&mut pool) else { return None };
        let Some(decoded) = integer.to_u64(key_format) else { return None };
        (*key, bits, integers) = (decoded, bits | decoded, rest);
    }
    Some(width_of(bits))
}

/// Packs each key into an integer, and returns their width.
#[inline]
const fn pack_integers(keys: &Keys<'_>, packing: &Packing, goal: Goal, integers: &mut [u64]) -> u8 {
    let mut at = 0;
    while at < integers.len() {
        integers[at] = packing::split_key(keys.get(at), packing, goal.width()).0;
        at += 1;
    }
    if packing.bits() > 32 { goal.width() } else { width_of((1 << packing.bits()) - 1) }
}

/// The bytes that a number takes: 1, 2, 4 or 8.
#[inline]
pub(crate) const fn width_of(number: u64) -> u8 {
    match number {
        ..=0xff => 1,
        0x100..=0xffff => 2,
        0x1_0000..=0xffff_ffff => 4,
        _ => 8,
    }
}
