//! Loading a short key of unknown length into a [`Block`], without reading outside it.
//!
//! A load has a fixed size, so a key takes two that overlap: of its first bytes and of its last.
//! Which size fits depends on the length, and a wrong guess at that branch costs as much as the
//! rest of the lookup. So a loader may make loads of several sizes and combine them, with those
//! that do not fit pointed at zeros. All agree with [`Block::of`].

use super::{Block, MAX_SHORT};
use crate::bytes::load;
use crate::hint::select;
use crate::{HAS_64_BIT_ARITHMETIC, IS_64_BIT};

/// Which lengths are loaded without a branch between them. The builder chooses by the lengths of the
/// keys. Any other length is still loaded, after a branch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loader {
    /// 2 to 8, as in most keywords.
    TwoToEight = 1,
    /// 4 to 15, as in most words.
    FromFour = 2,
    /// 2 to 15.
    FromTwo = 3,
}

impl Loader {
    /// The loader with this number. It changes no answer, so an unknown one is no fault.
    #[inline]
    pub(crate) const fn from_number(number: u8) -> Self {
        match number {
            1 => Self::TwoToEight,
            3 => Self::FromTwo,
            _ => Self::FromFour,
        }
    }

    /// The block of a short key.
    #[inline(always)]
    pub(crate) fn load(self, key: &[u8]) -> Block {
        let with_twos = HAS_64_BIT_ARITHMETIC && matches!(self, Self::TwoToEight | Self::FromTwo);
        let with_eights = HAS_64_BIT_ARITHMETIC && matches!(self, Self::FromFour | Self::FromTwo);
        let len = key.len();
        if !with_eights && len >= 8 + with_twos as usize {
            return eights(key, 0);
        } else if len < if with_twos { 2 } else { 4 } {
            return Block { low: up_to_three(key), high: 0 };
        }
        let low = if with_twos { twos(key) | fours(key) } else { fours(key) };
        if with_eights { eights(key, low) } else { Block { low, high: 0 } }
    }
}

impl Block {
    /// The first `len` bytes of the block, for a `len` of up to 16.
    #[inline(always)]
    #[expect(clippy::indexing_slicing, reason = "there are 17 masks")]
    pub(crate) const fn masked(self, len: usize) -> Self {
        let mask = &MASKS[if len < 16 { len } else { 16 }];
        Self { low: self.low & mask.low, high: self.high & mask.high }
    }
}

/// The first `N` bytes of a key and its last `N`, or zeros if it has too few. There is no branch.
#[inline(always)]
#[allow(unsafe_code)]
fn ends<const N: usize>(key: &[u8]) -> ([u8; N], [u8; N]) {
    const ZEROS: &[u8; 16] = &[0; 16];
    const { assert!(N <= 8) };
    // SAFETY: if the key has `N` bytes, both loads lie in it. If not, they lie within eight bytes
    // of the middle of the zeros. Choosing between two slices would take two instructions more.
    unsafe {
        let start = select(key.len() >= N, key.as_ptr(), ZEROS.as_ptr().add(8));
        (*start.cast(), *start.add(key.len()).sub(N).cast())
    }
}

/// A key's block, given what smaller loads have made of it if it is shorter than eight bytes.
#[inline(always)]
fn eights(key: &[u8], low: u64) -> Block {
    let (first, last) = ends(key);
    let high = moved::<8>(u64::from_le_bytes(last), key.len()).high;
    Block { low: low | u64::from_le_bytes(first), high }
}

/// The first four bytes and the last four, as far as they lie in the first eight.
#[inline(always)]
fn fours(key: &[u8]) -> u64 {
    let (first, last) = ends(key);
    u32::from_le_bytes(first) as u64 | moved::<4>(u32::from_le_bytes(last).into(), key.len()).low
}

/// The same for two bytes.
#[inline(always)]
fn twos(key: &[u8]) -> u64 {
    let (first, last) = ends(key);
    u16::from_le_bytes(first) as u64 | moved::<2>(u16::from_le_bytes(last).into(), key.len()).low
}

/// A key of up to three bytes, from its first, its middle and its last.
#[inline(always)]
fn up_to_three(key: &[u8]) -> u64 {
    let (&[first, ..], &[.., last]) = (key, key) else { return 0 };
    let [middle] = load(key, key.len() / 2);
    if !IS_64_BIT {
        // These bytes fit in one register, where `moved` would shift a pair of them.
        let place = |byte: u8, at: usize| u32::from(byte).wrapping_shl(8 * at as u32);
        return (place(first, 0) | place(middle, key.len() / 2) | place(last, key.len() - 1))
            .into();
    }
    let rest =
        moved::<1>(middle.into(), key.len() / 2 + 1).low | moved::<1>(last.into(), key.len()).low;
    first as u64 | rest
}

/// The `N` bytes that end at `end`, moved to their place in a block. Those that start past the
/// first eight are dropped.
#[inline(always)]
#[expect(clippy::indexing_slicing, reason = "the index is below 24, the table's length")]
fn moved<const N: usize>(bytes: u64, end: usize) -> Block {
    const PLACES: &[u64; 24] = &{
        let (mut places, mut at) = ([0; 24], 0);
        while at < 8 {
            places[8 + at] = 1 << (8 * at);
            at += 1;
        }
        places
    };
    if !IS_64_BIT {
        let start = end.wrapping_sub(N);
        let (bytes, shift) = (
            if HAS_64_BIT_ARITHMETIC { select(start < 8, bytes, 0) } else { bytes },
            8 * (start % 8),
        );
        return Block { low: bytes << shift, high: bytes >> 8 >> (56 - shift) };
    }
    // On x86 a multiply from memory is one instruction, and a shift by a variable is three.
    let both = (bytes as u128).wrapping_mul(PLACES[end % 16 + 8 - N] as u128);
    Block { low: both as u64, high: (both >> 64) as u64 }
}

/// At each length, ones in that many bytes.
#[expect(clippy::indexing_slicing, reason = "it runs only at compile time")]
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
            for loader in [TwoToEight, FromFour, FromTwo] {
                assert_eq!(loader.load(key), expected, "{loader:?}, {len}");
            }
        }
    }
}
