//! Keys that are too long for one [`Block`].

use super::Block;
use super::load::read;

/// The fingerprint of a key longer than [`MAX_INLINE`](super::MAX_INLINE): of its last block, and
/// of whole blocks from its start until they meet that one.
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

/// Zero if two keys of one length, longer than [`MAX_INLINE`](super::MAX_INLINE), match.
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
