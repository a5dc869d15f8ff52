//! Text in the `fast` layout: sixteen bytes at a time, as two words.

use super::folded_multiply;
use crate::WIDE;
use crate::bytes::padded;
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

    /// Loads a short key, with a branch to the widest load that fits it. The branches are settled
    /// early, and what they say about the length helps to predict whether the lookup will hit.
    #[inline(always)]
    pub fn load(key: &[u8]) -> Self {
        let len = key.len();
        let (low, high) = if len >= 8 {
            (u64::from_le_bytes(read(key, 0)), after_eight(key))
        } else if len >= 4 {
            (four_to_seven(key), 0)
        } else {
            (up_to_three(key), 0)
        };
        Self { low, high: high | (len as u64) << 56 }
    }

    /// As [`load`](Self::load), but the lengths of most keywords, two to eight, take one path: four
    /// loads of two bytes, which overlap as they must. It pays where the rest of a lookup is short.
    /// A long key gives a block that equals no key's.
    #[inline(always)]
    pub fn load_evenly(key: &[u8]) -> Self {
        // On x86 a multiply from memory is one instruction, and a shift by a variable is three.
        const PLACES: &[u64; 7] = &[1, 1 << 8, 1 << 16, 1 << 24, 1 << 32, 1 << 40, 1 << 48];
        let last @ 0..=6 = key.len().wrapping_sub(2) else {
            return Self::load(key.get(..MAX_INLINE + 1).unwrap_or(key));
        };
        let pair = |at: usize| u64::from(u16::from_le_bytes(read(key, at))) * PLACES[at];
        let low = pair(0) | pair(last.min(2)) | pair(last.min(4)) | pair(last);
        Self { low, high: (key.len() as u64) << 56 }
    }

    /// As [`load`](Self::load), but the lengths of most words, four and up, take one path: a load of
    /// eight reads zeros if the key is too short for it. It pays where nothing else would branch.
    #[inline(always)]
    pub fn load_in_bulk(key: &[u8]) -> Self {
        let len = key.len();
        if len < 4 {
            return Self::load(key);
        }
        let start = (len - 4).min(4);
        let half = |at| u64::from(u32::from_le_bytes(read(key, at)));
        let high = after_eight(select_unpredictable(len >= 8, key, &[0; 8]));
        Self { low: half(0) | half(start) << (8 * start), high: high | (len as u64) << 56 }
    }

    /// The block of the first `len` of sixteen bytes. Past `longest` it equals no key's.
    #[inline(always)]
    pub fn masked(bytes: &[u8; 16], len: usize, longest: usize) -> Self {
        let len = len.min(MAX_INLINE + 1);
        let (Self { low, high }, mask) = (Self::from_bytes(bytes), &MASKS[len]);
        let high = if longest > 8 { high & mask.high } else { 0 };
        Self { low: low & mask.low, high: high | (len as u64) << 56 }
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

    /// The bytes after the last whole block of a long key, without a length.
    #[inline(always)]
    pub(crate) fn tail(key: &[u8]) -> Self {
        let last = u128::from_le_bytes(read(key, key.len().wrapping_sub(16)));
        Self::from_bytes(&(last >> 8 >> (8 * (15 - key.len() % 16))).to_le_bytes())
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

/// The fingerprint of a key longer than [`MAX_INLINE`]: of its last block, and of whole blocks from
/// its start until they meet that one.
#[inline(always)]
pub const fn long_fingerprint(key: &[u8], mut seed: u64, fold: bool) -> u64 {
    let Some(last) = key.last_chunk() else { return 0 };
    let mut sum = (key.len() as u64).wrapping_mul(seed);
    sum = sum.wrapping_add(Block::from_bytes(last).fingerprint(seed, fold));
    let mut rest = key;
    while let Some((block, after)) = rest.split_first_chunk() {
        // A seed of its own for each block, or swapping two blocks would keep the sum.
        seed = seed.wrapping_add(0x9e37_79b9_7f4a_7c15);
        sum = sum.wrapping_add(Block::from_bytes(block).fingerprint(seed, fold));
        if after.len() <= 16 {
            break;
        }
        rest = after;
    }
    sum
}

/// Zero if two keys of one length, longer than [`MAX_INLINE`], match.
#[inline(always)]
pub fn long_difference(key: &[u8], stored: &[u8], fold: bool) -> u64 {
    let (last, mut at) = (key.len().wrapping_sub(16), 16);
    while at < last {
        if difference_at(key, stored, at, fold) != 0 {
            return 1;
        }
        at += 16;
    }
    difference_at(key, stored, 0, fold) | difference_at(key, stored, last, fold)
}

#[inline(always)]
fn difference_at(key: &[u8], stored: &[u8], at: usize, fold: bool) -> u64 {
    Block::from_bytes(&read(key, at)).difference(Block::from_bytes(&read(stored, at)), fold)
}

/// The `N` bytes from `start` on. As a reference in an `Option`, they would cost a test for null.
#[inline(always)]
fn read<const N: usize>(key: &[u8], start: usize) -> [u8; N] {
    match key.len().checked_sub(start) {
        Some(left) if left >= N => key[start..][..N].try_into().unwrap_or([0; N]),
        _ => [0; N],
    }
}

/// The bytes of a short key after its first eight.
#[inline(always)]
fn after_eight(key: &[u8]) -> u64 {
    // A shift by 16 - len bytes would be worked out in part of a register, and on x86 wait for
    // whatever the lookup before left in the rest.
    let last = u64::from_le_bytes(read(key, key.len().wrapping_sub(8)));
    last.rotate_left(8 * key.len() as u32) & tail_mask(key.len())
}

/// A key of four to seven bytes, from two loads that overlap.
#[inline(always)]
fn four_to_seven(key: &[u8]) -> u64 {
    let start = key.len() - 4;
    let (first, last) = (u32::from_le_bytes(read(key, 0)), u32::from_le_bytes(read(key, start)));
    match WIDE {
        true => u64::from(first) | u64::from(last) << (8 * start),
        // A 32-bit core takes ten instructions to shift 64 bits.
        false => u64::from(first) | u64::from(last >> 8 >> (8 * (3 - start))) << 32,
    }
}

/// A key of up to three bytes, from its first, its middle and its last.
#[inline(always)]
fn up_to_three(key: &[u8]) -> u64 {
    match key.len() {
        0 => 0,
        len => {
            u64::from(u32::from_le_bytes([key[0], key[len / 2], key[len - 1], 0])) & tail_mask(len)
        }
    }
}

/// Ones in the bytes of a short key that are in the last word that it reaches.
#[inline(always)]
fn tail_mask(len: usize) -> u64 {
    const TAILS: &[u64; 16] = &{
        let (mut tails, mut len) = ([0; 16], 0);
        while len < 16 {
            tails[len] = if len < 8 { MASKS[len].low } else { MASKS[len].high };
            len += 1;
        }
        tails
    };
    TAILS[len % 16]
}

/// At each length up to [`MAX_INLINE`], ones in that many bytes. The last is for all longer keys.
const MASKS: &[Block; MAX_INLINE + 2] = &{
    let mut masks = [Block { low: 0, high: 0 }; MAX_INLINE + 2];
    let mut len = 0;
    while len <= MAX_INLINE {
        masks[len] = Block::from_bytes(&((1u128 << (8 * len)) - 1).to_le_bytes());
        len += 1;
    }
    masks
};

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
        for len in 0..=MAX_INLINE {
            let key = &source[..len];
            assert_eq!(
                [Block::load, Block::load_evenly, Block::load_in_bulk].map(|load| load(key)),
                [Block::of(key); 3],
                "{len}"
            );
            for longest in len..=MAX_INLINE {
                assert_eq!(Block::masked(&source, len, longest), Block::of(key), "{len}");
            }
        }
    }

    #[test]
    fn a_key_past_the_longest_loads_a_length_past_it() {
        for longest in 1..=MAX_INLINE {
            for len in longest + 1..300 {
                assert!(Block::load_evenly(&[0xff; 300][..len]).to_bytes()[15] as usize > longest);
                assert!(Block::masked(&[0xff; 16], len, longest).to_bytes()[15] as usize > longest);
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
                assert_eq!(block.difference(other, true) == 0, a.eq_ignore_ascii_case(&b));
            }
        }
    }
}
