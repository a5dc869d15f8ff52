//! Keys that are too long for one [`Block`].
//!
//! Three blocks, at the start, in the middle and at the end, cover any key of 16 to 48 bytes, so
//! those take no branch on their length. A longer key adds a loop over what lies between its ends.

use super::Block;

/// The longest key that three blocks cover.
const THREE_BLOCKS: usize = 48;
/// Each block has a seed of its own, this far from the last. Otherwise two could swap places.
const SEED_STEP: u64 = 0x9e37_79b9_7f4a_7c15;

/// The fingerprint of a long key.
#[inline(always)]
pub const fn long_fingerprint(key: &[u8], seed: u64, fold: bool) -> u64 {
    let Some(last) = key.len().checked_sub(16) else { return 0 };
    let (second, mut third) = (seed.wrapping_add(SEED_STEP), seed.wrapping_sub(SEED_STEP));
    let ends = Block::at(key, 0).fingerprint(16, seed, fold)
        ^ Block::at(key, last).fingerprint(16, second, fold);
    let middle = Block::at(key, last / 2).fingerprint(16, third, fold);
    let mut sum = (ends ^ middle).wrapping_add((key.len() as u64).wrapping_mul(seed));
    let mut at = 16;
    while key.len() > THREE_BLOCKS && at < last {
        third = third.wrapping_sub(SEED_STEP);
        sum = sum.wrapping_add(Block::at(key, at).fingerprint(16, third, fold));
        at += 16;
    }
    sum
}

/// Zero if two long keys of one length match.
#[inline(always)]
pub(crate) fn long_difference(key: &[u8], stored: &[u8], fold: bool) -> u64 {
    let Some(last) = key.len().checked_sub(16) else { return 1 };
    let mut difference = difference_at(key, stored, 0, fold)
        | difference_at(key, stored, last / 2, fold)
        | difference_at(key, stored, last, fold);
    let mut at = 16;
    // The test of `difference` keeps the compiler from unrolling a loop that is seldom run.
    while key.len() > THREE_BLOCKS && at < last && difference == 0 {
        difference = difference_at(key, stored, at, fold);
        at += 16;
    }
    difference
}

#[inline(always)]
fn difference_at(key: &[u8], stored: &[u8], at: usize, fold: bool) -> u64 {
    Block::at(key, at).difference(Block::at(stored, at), fold)
}
