//! What is known of a table before any method is tried.

use crate::{Failure, Keys, MAX_KEY_LEN, SeededConfig};
use perfect_map_runtime::hash::fold::Fold;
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
}

impl<'a> Input<'a> {
    #[inline]
    pub(crate) const fn new(
        keys: Keys<'a>,
        config: &'a SeededConfig,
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
        let (key_format, width) = decode_integers(&keys, integers);
        let (shortest, longest) = (shortest as u16, longest as u16);
        Ok(Self { keys, config, len, key_format, integers, width, shortest, longest })
    }

    /// Whether the keys are kept as integers.
    #[inline]
    pub const fn has_integers(&self) -> bool {
        !matches!(self.key_format, KeyFormat::Bytes)
    }

    /// Whether lookups must hash a key a byte at a time, which only some methods can.
    #[inline]
    pub const fn is_streamed(&self) -> bool {
        let encoded = !self.has_integers() && !matches!(self.keys.shape, Shape::Text);
        matches!(self.config.fold, Fold::Unicode) || encoded && self.longest as usize > BUFFER_BYTES
    }

    /// Fails if the keys at two positions are the same.
    #[inline]
    pub(crate) const fn differ(&self, first: usize, second: usize) -> Result<(), Failure> {
        let fold = self.config.fold;
        match self.keys.folded(first, fold).equals(self.keys.folded(second, fold)) {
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
