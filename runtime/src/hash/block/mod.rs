//! Text in registers: a key of up to 15 bytes in one block of sixteen, and a longer one in several.

mod load;
mod long;

pub use load::Loader;
pub(crate) use long::long_difference;
pub(crate) use long::{long_digest, long_fingerprint};

use super::fold::letters;
use super::{folded_multiply, hash_u64, second_seed};
use crate::bytes::{load, rest};

/// The longest *short* key: one that fits in a [`Block`] beside its length.
pub const MAX_SHORT: usize = 15;

/// Sixteen bytes. A short key is its bytes and then zeros.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Block {
    /// The first eight.
    pub low: u64,
    /// The last eight.
    pub high: u64,
}

impl Block {
    /// The block of a short key.
    #[inline]
    pub const fn of(key: &[u8]) -> Self {
        match key.len() {
            ..8 => Self { low: rest(key, 0), high: 0 },
            _ => Self { low: u64::from_le_bytes(load(key, 0)), high: rest(key, 8) },
        }
    }

    /// The sixteen bytes from `start` on, which the caller knows to be there.
    #[inline(always)]
    pub(crate) const fn at(bytes: &[u8], start: usize) -> Self {
        Self::from_bytes(load(bytes, start))
    }

    /// The block of these bytes.
    #[inline(always)]
    pub(crate) const fn from_bytes(bytes: [u8; 16]) -> Self {
        let both = u128::from_le_bytes(bytes);
        Self { low: both as u64, high: (both >> 64) as u64 }
    }

    /// The block as a row of `width` bytes has it: with the key's length in the last of them.
    #[inline(always)]
    pub const fn with_length(self, len: usize, width: u8) -> Self {
        match width {
            4 => Self { low: self.low | (len as u64) << 24, high: 0 },
            8 => Self { low: self.low | (len as u64) << 56, high: 0 },
            _ => Self { low: self.low, high: self.high | (len as u64) << 56 },
        }
    }

    /// The block in lower case if `fold` is set, and as it is otherwise.
    #[inline(always)]
    pub const fn folded(self, fold: bool) -> Self {
        if !fold {
            return self;
        }
        Self { low: self.low | letters(self.low), high: self.high | letters(self.high) }
    }

    /// Zero if the blocks are equal, up to the case of letters if `fold` is set. Where `self` has a
    /// letter, only that letter in either case is within bit 5 of it, so `stored` needs no folding.
    #[inline(always)]
    pub(crate) const fn difference(self, stored: Self, fold: bool) -> u64 {
        let (low, high) = (self.low ^ stored.low, self.high ^ stored.high);
        if fold { low & !letters(self.low) | high & !letters(self.high) } else { low | high }
    }

    /// The block with bit 5 of each byte set, which makes the two cases of an ASCII letter equal.
    #[inline(always)]
    const fn with_bit_5(self) -> Self {
        const BITS: u64 = u64::MAX / 255 * 0x20;
        Self { low: self.low | BITS, high: self.high | BITS }
    }

    /// The sum of both halves, [without bit 5](CaseMode::IgnoreBit5) if `fold` is set.
    #[inline(always)]
    pub(crate) const fn digest(self, fold: bool) -> u64 {
        let Self { low, high } = if fold { self.with_bit_5() } else { self };
        low.wrapping_add(high)
    }

    /// The fingerprint of a block that fills `width` bytes. Sixteen need the whole folded multiply,
    /// or keys that differ only in the top byte of each half would crowd into 256 buckets.
    #[inline(always)]
    pub(crate) const fn fingerprint(self, width: u8, seed: u64, case: CaseMode) -> u64 {
        let Self { low, high } = match case {
            CaseMode::Exact => self,
            CaseMode::Folded => self.folded(true),
            CaseMode::IgnoreBit5 => self.with_bit_5(),
        };
        match width {
            4 | 8 => hash_u64(low, seed),
            _ => folded_multiply(low ^ seed, high ^ second_seed(seed)),
        }
    }
}

/// How a fingerprint treats the case of letters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CaseMode {
    /// It tells them apart.
    Exact,
    /// It takes ASCII letters in lower case.
    Folded,
    /// It ignores bit 5 of every byte of a short key. That takes a sixth of the instructions, but
    /// also merges `[` with `{`, and `É` with `é`.
    IgnoreBit5,
}

impl CaseMode {
    /// The treatment in a table that may `fold` its keys, and may do so by ignoring bit 5.
    #[inline(always)]
    pub const fn new(fold: bool, ignores_bit_5: bool) -> Self {
        match (fold, ignores_bit_5) {
            (false, _) => Self::Exact,
            (true, false) => Self::Folded,
            (true, true) => Self::IgnoreBit5,
        }
    }
}

/// The fingerprint of a key of any length, in a table with rows of `width` bytes and this
/// `longest` key.
#[inline]
pub const fn fingerprint(key: &[u8], width: u8, longest: u16, seed: u64, case: CaseMode) -> u64 {
    match key.len() {
        ..=MAX_SHORT => Block::of(key).with_length(key.len(), width).fingerprint(width, seed, case),
        _ => long_fingerprint(key, longest, seed, !matches!(case, CaseMode::Exact)),
    }
}

/// A key of any length as 64 bits, with no multiply. That tells the keys of most small sets apart.
#[inline]
pub const fn digest(key: &[u8], width: u8, fold: bool) -> u64 {
    match key.len() {
        ..=MAX_SHORT => Block::of(key).with_length(key.len(), width).digest(fold),
        _ => long_digest(key, fold),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn folding_matches_the_standard_library_on_every_pair_of_bytes() {
        for a in 0..=u8::MAX {
            let block = Block::from_bytes([a; 16]);
            assert_eq!(block.folded(true), Block::from_bytes([a.to_ascii_lowercase(); 16]));
            for b in 0..=u8::MAX {
                let other = Block::from_bytes([b; 16]);
                assert_eq!(block.difference(other, true) == 0, a.eq_ignore_ascii_case(&b));
            }
        }
    }
}
