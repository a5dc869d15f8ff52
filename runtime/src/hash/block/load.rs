//! Loading a key of unknown length into a [`Block`], without reading outside it.
//!
//! The loaders trade branches on the length against instructions. Each is the quickest on some
//! workload of the benchmark, and all agree with [`Block::of`].

use super::{Block, MAX_INLINE};
use crate::WIDE;
use core::hint::select_unpredictable;

impl Block {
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

    /// As [`load`](Self::load), but the lengths of most words, four and up, take one path: a load
    /// of eight reads zeros if the key is too short for it. It pays where nothing else would
    /// branch.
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

    /// The bytes after the last whole block of a long key, without a length.
    #[inline(always)]
    pub(crate) fn tail(key: &[u8]) -> Self {
        let last = u128::from_le_bytes(read(key, key.len().wrapping_sub(16)));
        Self::from_bytes(&(last >> 8 >> (8 * (15 - key.len() % 16))).to_le_bytes())
    }
}

/// The `N` bytes from `start` on. As a reference in an `Option`, they would cost a test for null.
#[inline(always)]
pub(super) fn read<const N: usize>(key: &[u8], start: usize) -> [u8; N] {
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
}
