//! Text in the `fast` layout: sixteen bytes at a time, as two words.

use super::folded_multiply;
use crate::bytes::{padded, window};
use core::hint::select_unpredictable;

/// The longest key that fits in a [`Block`] beside its length.
pub const MAX_INLINE: usize = 15;

/// Sixteen bytes. A short key is its bytes, then zeros, then its length in the last byte.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Block {
    low: u64,
    high: u64,
}

impl Block {
    /// The block of a key of at most [`MAX_INLINE`] bytes. The other loaders must agree with it.
    #[inline]
    pub const fn of(key: &[u8]) -> Self {
        let (low, high) = key.split_at(if key.len() < 8 { key.len() } else { 8 });
        Self { low: padded(low), high: padded(high) | (key.len() as u64) << 56 }
    }

    /// Loads a key that is not empty, without a branch on its length: each width of load reads
    /// either the key or, if the key is too short for it, zeros.
    ///
    /// Widths that no key of the table needs are left out. A key longer than `longest` gives a
    /// block that equals no key's.
    #[inline(always)]
    pub fn load(key: &[u8], longest: usize) -> Self {
        let len = key.len();
        let three = u32::from_le_bytes([key[0], key[len / 2], key[len - 1], 0]);
        let mut low = u64::from(three) & mask(len).low;
        let mut high = (len.min(MAX_INLINE + 1) as u64) << 56;
        if longest >= 4 {
            let (first, last) = ends::<4>(key);
            let last = u64::from(u32::from_le_bytes(last)).wrapping_shl(bits(len, 4));
            low = select_unpredictable(len < 4, low, u64::from(u32::from_le_bytes(first)) | last);
        }
        if longest >= 8 {
            let (first, last) = ends::<8>(key);
            low = select_unpredictable(len < 8, low, u64::from_le_bytes(first));
            high |= (u64::from_le_bytes(last) >> 8).wrapping_shr(bits(MAX_INLINE, len));
        }
        Self { low, high }
    }

    /// The block of the first `len` of sixteen bytes. Past [`MAX_INLINE`] it equals no key's.
    #[inline(always)]
    pub fn masked(bytes: &[u8; 16], len: usize) -> Self {
        let (Self { low, high }, mask) = (Self::from_bytes(bytes), mask(len));
        Self {
            low: low & mask.low,
            high: high & mask.high | (len.min(MAX_INLINE + 1) as u64) << 56,
        }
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

    /// Whether the blocks are equal, up to the case of letters if `fold` is set. Where `self` has a
    /// letter, only that letter in either case is within bit 5 of it, so `stored` needs no folding.
    #[inline(always)]
    pub const fn matches(self, stored: Self, fold: bool) -> bool {
        let case = self.case_bits(fold);
        (self.low ^ stored.low) & !case.low | (self.high ^ stored.high) & !case.high == 0
    }

    /// The fingerprint of a short key.
    #[inline(always)]
    pub const fn fingerprint(self, seed: u64, fold: bool) -> u64 {
        let Self { low, high } = self.folded(fold);
        folded_multiply(low ^ seed, high ^ seed.rotate_left(32))
    }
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

/// A long key is always read as at least this many blocks, overlapping if they must, so that
/// lengths up to 64 bytes share one path. Tuned on the character names workload.
const MIN_BLOCKS: usize = 4;

/// The fingerprint of a key longer than [`MAX_INLINE`].
#[inline(always)]
pub const fn long_fingerprint(key: &[u8], mut seed: u64, fold: bool) -> u64 {
    let mut sum = (key.len() as u64).wrapping_mul(seed);
    let mut at = 0;
    while at < MIN_BLOCKS || at * 16 < key.len() {
        sum = sum.wrapping_add(nth_block(key, at).fingerprint(seed, fold));
        // A seed of its own for each block, or swapping two blocks would keep the sum.
        seed = seed.wrapping_add(0x9e37_79b9_7f4a_7c15);
        at += 1;
    }
    sum
}

/// Whether two keys of one length, longer than [`MAX_INLINE`], match.
#[inline(always)]
pub fn long_matches(key: &[u8], stored: &[u8], fold: bool) -> bool {
    let same = |all, at| all & nth_block(key, at).matches(nth_block(stored, at), fold);
    let head = (0..MIN_BLOCKS).fold(true, same);
    (MIN_BLOCKS..key.len().div_ceil(16)).fold(head, same)
}

/// The block from byte `16 * at` of a long key, moved back as far as it must to end inside it.
#[inline(always)]
const fn nth_block(key: &[u8], at: usize) -> Block {
    let last = key.len().saturating_sub(16);
    match window(key, if at * 16 < last { at * 16 } else { last }) {
        Some(bytes) => Block::from_bytes(bytes),
        None => Block { low: 0, high: 0 },
    }
}

/// The first and the last `N` bytes of a key, or zeros if it is shorter.
#[inline(always)]
fn ends<const N: usize>(key: &[u8]) -> ([u8; N], [u8; N]) {
    let zeros = const { &[0; N] };
    let fits = key.len() >= N;
    let first = select_unpredictable(fits, key.first_chunk().unwrap_or(zeros), zeros);
    let last = select_unpredictable(fits, key.last_chunk().unwrap_or(zeros), zeros);
    (*first, *last)
}

/// The number of bits in `more - fewer` bytes. It wraps only where the caller discards the result.
#[inline(always)]
const fn bits(more: usize, fewer: usize) -> u32 {
    more.wrapping_sub(fewer).wrapping_mul(8) as u32
}

/// Ones in the first `len` bytes, up to [`MAX_INLINE`].
#[inline(always)]
fn mask(len: usize) -> &'static Block {
    const MASKS: &[Block; 16] = &{
        let mut masks = [Block { low: 0, high: 0 }; 16];
        let mut len = 0;
        while len < 16 {
            masks[len] = Block::from_bytes(&((1u128 << (8 * len)) - 1).to_le_bytes());
            len += 1;
        }
        masks
    };
    &MASKS[len % 16]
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
    fn every_loader_agrees_with_the_plain_one() {
        let source: [u8; 16] = core::array::from_fn(|at| 0xf0 - 7 * at as u8);
        for len in 1..=MAX_INLINE {
            let key = &source[..len];
            assert_eq!(Block::masked(&source, len), Block::of(key), "{len}");
            for longest in len..=MAX_INLINE {
                assert_eq!(Block::load(key, longest), Block::of(key), "{len}");
            }
        }
    }

    #[test]
    fn a_key_past_the_longest_loads_a_length_past_it() {
        let source = [0xff; 300];
        for longest in 1..=MAX_INLINE {
            for len in longest + 1..source.len() {
                assert!(Block::load(&source[..len], longest).to_bytes()[15] as usize > longest);
                assert!(Block::masked(&[0xff; 16], len).to_bytes()[15] as usize > longest);
            }
        }
    }

    #[test]
    fn folding_matches_the_standard_library_on_every_pair_of_bytes() {
        for a in 0..=u8::MAX {
            let block = Block::from_bytes(&[a; 16]);
            assert_eq!(block.folded(true).to_bytes(), [a.to_ascii_lowercase(); 16]);
            for b in 0..=u8::MAX {
                let other = Block::from_bytes(&[b; 16]);
                assert_eq!(block.matches(other, true), a.eq_ignore_ascii_case(&b));
            }
        }
    }
}
