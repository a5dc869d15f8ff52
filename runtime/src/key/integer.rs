//! An integer of any type, by value, and its encoding.
//!
//! 0 to 223 take one byte. Any other value takes a tag and then as many bytes as it needs, lowest
//! first. The tag is 224, plus 16 if the value is negative, plus one less than the number of bytes.
//! Stored tables depend on this: see `docs/format.md`.

use super::Sink;
use core::fmt;

/// The least integer that takes more than a byte.
pub(crate) const FIRST_TAG: u8 = 224;

/// Any value from `i128::MIN` to `u128::MAX`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integer {
    /// Whether it is below zero.
    pub negative: bool,
    /// The value, or if it is negative, -1 minus the value.
    pub bits: u128,
}

/// Whether a table keeps its keys as bytes or as 64-bit integers, and how it treats their sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyFormat {
    /// As bytes: text, or the encoding of a tuple, an array or an integer past 64 bits.
    Bytes,
    /// As integers. No key is negative.
    Unsigned,
    /// As integers with the sign in bit 0, so that small negative keys take few bytes.
    Zigzag,
    /// As integers in two's complement, which keeps neighbours together.
    Signed,
    /// As integers into which their fields are [packed](super::packing).
    Packed,
    /// As bytes, but they are hashed and compared a field at a time.
    Fields,
}

impl Integer {
    /// The value of an unsigned type.
    #[inline(always)]
    pub const fn unsigned(value: u128) -> Self {
        Self { negative: false, bits: value }
    }

    /// The value of a signed type.
    #[inline(always)]
    pub const fn signed(value: i128) -> Self {
        Self { negative: value < 0, bits: (value ^ value >> 127) as u128 }
    }

    /// The value in two's complement, from which `as` gives any type that it fits.
    #[inline(always)]
    pub const fn wrapped(self) -> u128 {
        self.bits ^ (self.negative as u128).wrapping_neg()
    }

    /// A value that sorts as the integers do.
    #[inline]
    pub const fn rank(self) -> (bool, u128) {
        (!self.negative, self.wrapped())
    }

    /// Whether a type with this greatest value holds it.
    #[inline(always)]
    pub const fn fits(self, signed: bool, max: u128) -> bool {
        (signed || !self.negative) && self.bits <= max
    }

    /// The value as a table of this format keeps it, if it fits.
    #[inline(always)]
    pub const fn to_u64(self, format: KeyFormat) -> Option<u64> {
        match format {
            KeyFormat::Unsigned if self.fits(false, u64::MAX as u128) => Some(self.bits as u64),
            KeyFormat::Signed if self.fits(true, i64::MAX as u128) => Some(self.wrapped() as u64),
            KeyFormat::Zigzag if self.fits(true, i64::MAX as u128) => {
                Some((self.bits as u64) << 1 | self.negative as u64)
            }
            _ => None,
        }
    }

    #[inline]
    pub(crate) const fn from_u64(number: u64, format: KeyFormat) -> Self {
        match format {
            KeyFormat::Signed => Self::signed(number as i64 as i128),
            KeyFormat::Zigzag => Self { negative: number & 1 == 1, bits: (number >> 1) as u128 },
            _ => Self::unsigned(number as u128),
        }
    }

    /// The first byte of the encoding, and how many bytes of `bits` follow it.
    #[inline(always)]
    pub const fn tag(self) -> (u8, usize) {
        if !self.negative && self.bits < FIRST_TAG as u128 {
            return (self.bits as u8, 0);
        }
        let more = (self.bits | 1).ilog2() as u8 / 8;
        (FIRST_TAG + 16 * self.negative as u8 + more, more as usize + 1)
    }

    /// The encoding, and how many of those bytes it takes.
    #[inline]
    pub const fn encode(self) -> ([u8; 17], usize) {
        let (tag, more) = self.tag();
        let mut bytes = [tag; 17];
        if let Some(body) = bytes.last_chunk_mut() {
            *body = self.bits.to_le_bytes();
        }
        (bytes, 1 + more)
    }

    /// Writes the encoding.
    #[inline(always)]
    pub fn write_to(self, sink: &mut (impl Sink + ?Sized)) {
        let (tag, more) = self.tag();
        sink.write(&[tag]);
        if let Some(body @ [_, ..]) = self.bits.to_le_bytes().get(..more) {
            sink.write(body);
        }
    }

    /// Reads an encoded integer, and steps past it.
    #[inline]
    pub const fn decode(bytes: &mut &[u8]) -> Option<Self> {
        let (&tag, rest) = some!(bytes.split_first());
        let Some(tag) = tag.checked_sub(FIRST_TAG) else {
            *bytes = rest;
            return Some(Self::unsigned(tag as u128));
        };
        let (mut body, rest) = some!(rest.split_at_checked(tag as usize % 16 + 1));
        *bytes = rest;
        let mut bits = 0;
        while let [lower @ .., byte] = body {
            (bits, body) = (bits << 8 | *byte as u128, lower);
        }
        Some(Self { negative: tag >= 16, bits })
    }
}

impl fmt::Display for Integer {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.negative {
            true => (self.wrapped() as i128).fmt(f),
            false => self.bits.fmt(f),
        }
    }
}
