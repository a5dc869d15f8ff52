//! Loading a short key of unknown length into a [`Block`], without reading outside it.
//!
//! A load has a fixed size, so a key takes two that overlap: of its first bytes and of its last.
//! Which size fits depends on the length, and a wrong guess at that branch costs as much as the
//! rest of the lookup. So a loader may make loads of several sizes and combine them, with those
//! that do not fit pointed at zeros. All agree with [`Block::of`].

use super::{Block, MAX_SHORT};
use crate::WIDE;
use crate::bytes::load;
use crate::hint::select;

/// The lengths that take one path. The construction chooses by the lengths of the keys; any other
/// length still loads, after a branch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loader {
    /// 1 to 3, 4 to 7, or 8 to 15: the fewest instructions, where one of those prevails.
    Branching,
    /// 2 to 8, as in most keywords.
    TwoToEight,
    /// 4 to 15, as in most words.
    FromFour,
    /// 2 to 15.
    FromTwo,
}

impl Loader {
    /// The block of a short key.
    #[inline(always)]
    pub(crate) fn load(self, key: &[u8]) -> Block {
        match (self, key.len()) {
            _ if !WIDE => branching(key),
            (Self::TwoToEight, 2..=8) => Block { low: four_pairs(key), high: 0 },
            (Self::FromFour, 4..) => from_eight(key, four_or_more(key)),
            (Self::FromTwo, 2..) => {
                let fours = four_or_more(select(key.len() >= 4, key, &[0; 4]));
                from_eight(key, fours | pair(key, 0) | pair(key, key.len() - 2))
            }
            _ => branching(key),
        }
    }
}

impl Block {
    /// The first `len` bytes of the block, for a `len` of up to 16.
    #[inline(always)]
    pub(crate) const fn masked(self, len: usize) -> Self {
        let mask = &MASKS[if len < 16 { len } else { 16 }];
        Self { low: self.low & mask.low, high: self.high & mask.high }
    }
}

#[inline(always)]
fn branching(key: &[u8]) -> Block {
    match key.len() {
        8.. => eight_or_more(key),
        4..8 => Block { low: four_or_more(key), high: 0 },
        1..4 => Block { low: one_to_three(key), high: 0 },
        0 => Block { low: 0, high: 0 },
    }
}

/// A key's block, given what narrower loads have made of it if it is shorter than eight bytes.
#[inline(always)]
fn from_eight(key: &[u8], low: u64) -> Block {
    let block = eight_or_more(select(key.len() >= 8, key, &[0; 8]));
    Block { low: low | block.low, high: block.high }
}

#[inline(always)]
fn eight_or_more(key: &[u8]) -> Block {
    // A shift by 16 - len bytes would be worked out in part of a register, and on x86 wait for
    // whatever the lookup before left in the rest.
    let last = u64::from_le_bytes(load(key, key.len().wrapping_sub(8)));
    let high = last.rotate_left((key.len() as u32) << 3) & TAILS[key.len() % 16];
    Block { low: u64::from_le_bytes(load(key, 0)), high }
}

/// The first four bytes and the last four, as far as they lie in the first eight.
#[inline(always)]
fn four_or_more(key: &[u8]) -> u64 {
    let start = key.len().wrapping_sub(4);
    let last = u32::from_le_bytes(load(key, start));
    u32::from_le_bytes(load(key, 0)) as u64 | placed(last as u64, start)
}

/// A key of two to eight bytes.
#[inline(always)]
fn four_pairs(key: &[u8]) -> u64 {
    let last = key.len().wrapping_sub(2);
    let (second, third) = (if last < 2 { last } else { 2 }, if last < 4 { last } else { 4 });
    pair(key, 0) | pair(key, second) | pair(key, third) | pair(key, last)
}

#[inline(always)]
fn pair(key: &[u8], start: usize) -> u64 {
    placed(u16::from_le_bytes(load(key, start)) as u64, start)
}

/// A key of one to three bytes, from its first, its middle and its last.
#[inline(always)]
fn one_to_three(key: &[u8]) -> u64 {
    let (middle, last) = (load::<1>(key, key.len() / 2), load::<1>(key, key.len().wrapping_sub(1)));
    let bytes = load::<1>(key, 0)[0] as u64 | (middle[0] as u64) << 8 | (last[0] as u64) << 16;
    bytes & TAILS[key.len() % 16]
}

/// Bytes moved to their place in the first word of a block. What lies past it is dropped.
#[inline(always)]
fn placed(bytes: u64, start: usize) -> u64 {
    // On x86 a multiply from memory is one instruction, and a shift by a variable is three.
    const PLACES: &[u64; 16] = &{
        let (mut places, mut at) = ([0; 16], 0);
        while at < 8 {
            places[at] = 1 << (8 * at);
            at += 1;
        }
        places
    };
    bytes.wrapping_mul(PLACES[start % 16])
}

/// At each length, ones in the bytes of a short key that are in the last word that it reaches.
const TAILS: &[u64; 16] = &{
    let (mut tails, mut len) = ([0; 16], 0);
    while len <= MAX_SHORT {
        tails[len] = if len < 8 { MASKS[len].low } else { MASKS[len].high };
        len += 1;
    }
    tails
};

/// At each length, ones in that many bytes.
const MASKS: &[Block; 17] = &{
    let (mut masks, mut len) = ([Block { low: u64::MAX, high: u64::MAX }; 17], 0);
    while len <= MAX_SHORT {
        masks[len] = Block::from_bytes(((1u128 << (8 * len)) - 1).to_le_bytes());
        len += 1;
    }
    masks
};

#[cfg(test)]
mod tests {
    use super::{Loader::*, *};

    #[test]
    fn every_loader_agrees_with_the_plain_one() {
        let source: [u8; 16] = core::array::from_fn(|at| 0xf0 - 7 * at as u8);
        for len in 0..=MAX_SHORT {
            let (key, mut padded) = (&source[..len], [0; 16]);
            padded[..len].copy_from_slice(key);
            let expected = Block::from_bytes(padded);
            assert_eq!(Block::of(key), expected, "{len}");
            assert_eq!(Block::from_bytes(source).masked(len), expected, "{len}");
            for loader in [Branching, TwoToEight, FromFour, FromTwo] {
                assert_eq!(loader.load(key), expected, "{loader:?}, {len}");
            }
        }
    }
}
