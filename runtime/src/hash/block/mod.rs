//! Text in the `fast` layout: sixteen bytes at a time, as two words.

mod load;
mod long;

pub use long::{long_difference, long_fingerprint};

use super::folded_multiply;
use crate::bytes::padded;
use load::read;

/// The longest key that fits in a [`Block`] beside its length.
pub const MAX_INLINE: usize = 15;

/// Sixteen bytes. A short key is its bytes, then zeros, then its length in the last byte.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Block {
    low: u64,
    high: u64,
}

impl Block {
    /// The block of a key of at most [`MAX_INLINE`] bytes.
    #[inline]
    pub const fn of(key: &[u8]) -> Self {
        let (low, high) = key.split_at(if key.len() < 8 { key.len() } else { 8 });
        Self { low: padded(low), high: padded(high) | (key.len() as u64) << 56 }
    }

    /// Reads a block as a row stores it.
    #[inline(always)]
    pub const fn from_bytes(bytes: &[u8; 16]) -> Self {
        let both = u128::from_le_bytes(*bytes);
        Self { low: both as u64, high: (both >> 64) as u64 }
    }

    /// The block as a row stores it.
    #[inline(always)]
    pub const fn to_bytes(self) -> [u8; 16] {
        (self.low as u128 | (self.high as u128) << 64).to_le_bytes()
    }

    /// The four 32-bit words of a short key, without its length.
    #[inline(always)]
    pub(crate) const fn words(self) -> [u32; 4] {
        let high = self.high << 8 >> 8;
        [self.low as u32, (self.low >> 32) as u32, high as u32, (high >> 32) as u32]
    }

    /// Bit 5 of each ASCII letter if `fold` is set, and nothing otherwise.
    #[inline(always)]
    const fn case_bits(self, fold: bool) -> Self {
        Self {
            low: if fold { letters(self.low) } else { 0 },
            high: if fold { letters(self.high) } else { 0 },
        }
    }

    /// The block in lower case if `fold` is set, and as it is otherwise.
    #[inline(always)]
    pub const fn folded(self, fold: bool) -> Self {
        let case = self.case_bits(fold);
        Self { low: self.low | case.low, high: self.high | case.high }
    }

    /// Zero if the blocks are equal, up to the case of letters if `fold` is set. Where `self` has a
    /// letter, only that letter in either case is within bit 5 of it, so `stored` needs no folding.
    #[inline(always)]
    pub const fn difference(self, stored: Self, fold: bool) -> u64 {
        let case = self.case_bits(fold);
        (self.low ^ stored.low) & !case.low | (self.high ^ stored.high) & !case.high
    }

    /// Both words in one, which is enough to tell the keys of most small sets apart.
    #[inline(always)]
    pub const fn merged(self, fold: bool) -> u64 {
        let blur = if fold { u64::MAX / 255 * 0x20 } else { 0 };
        (self.low | blur).wrapping_add(self.high | blur)
    }

    /// The fingerprint of a short key.
    #[inline(always)]
    pub const fn fingerprint(self, seed: u64, fold: bool) -> u64 {
        let Self { low, high } = self.folded(fold);
        folded_multiply(low ^ seed, high ^ seed.rotate_left(32))
    }
}

/// The length of a key and two bytes from each end, which tell most sets of keywords apart.
///
/// With `fold`, bit 5 of each byte is set, which merges the two cases of an ASCII letter.
#[inline(always)]
pub fn sample(key: &[u8], fold: bool) -> Option<u32> {
    let pair = |at| u32::from(u16::from_le_bytes(read(key, at)));
    let ends = pair(0) | pair(key.len().checked_sub(2)?) << 16;
    let blur = if fold { 0x2020_2020 } else { 0 };
    Some((ends | blur).wrapping_add((key.len() as u32) << 3))
}

/// The fingerprint of a key of any length.
#[inline]
pub const fn fingerprint(key: &[u8], seed: u64, fold: bool) -> u64 {
    if key.len() <= MAX_INLINE {
        Block::of(key).fingerprint(seed, fold)
    } else {
        long_fingerprint(key, seed, fold)
    }
}

/// Bit 5 of each of the eight bytes that is an ASCII letter.
#[inline(always)]
pub(super) const fn letters(bytes: u64) -> u64 {
    const EACH: u64 = u64::MAX / 255;
    // With the top bits cleared, adding to each byte cannot carry into the next.
    let lower = (bytes | (0x20 * EACH)) & (0x7f * EACH);
    let from_a = lower + (0x80 - b'a' as u64) * EACH;
    let past_z = lower + (0x7f - b'z' as u64) * EACH;
    (from_a & !(past_z | bytes) & (0x80 * EACH)) >> 2
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn folding_matches_the_standard_library_on_every_pair_of_bytes() {
        for a in 0..=u8::MAX {
            let block = Block::from_bytes(&[a; 16]);
            assert_eq!(block.folded(true).to_bytes(), [a.to_ascii_lowercase(); 16]);
            for b in 0..=u8::MAX {
                let other = Block::from_bytes(&[b; 16]);
                assert_eq!(block.difference(other, true) == 0, a.eq_ignore_ascii_case(&b));
            }
        }
    }
}
