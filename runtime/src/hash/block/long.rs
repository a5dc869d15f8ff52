//! Keys that are too long for one [`Block`].
//!
//! Two blocks, at the start and at the end, cover any key of 16 to 32 bytes, and a third in the
//! middle any of up to 48, so those take no branch on their length. A longer key adds a loop over
//! what lies between its ends.

use super::Block;
use crate::IS_64_BIT;
use crate::bytes::load;
use crate::hash::folded_multiply;

/// The longest keys that two blocks and three cover.
const TWO_BLOCKS: usize = 32;
const THREE_BLOCKS: usize = 48;

/// The fingerprint of a long key, in a table with this `longest` one.
#[inline(always)]
pub(crate) const fn long_fingerprint(key: &[u8], longest: u16, seed: u64, fold: bool) -> u64 {
    let Some(last) = key.len().checked_sub(16) else { return 0 };
    let mut state = absorb((key.len() as u64).wrapping_mul(seed), Block::at(key, 0), seed, fold);
    if longest as usize > TWO_BLOCKS {
        state = absorb(state, Block::at(key, last / 2), seed, fold);
    }
    let mut at = 16;
    while key.len() > THREE_BLOCKS && at < last {
        state = absorb(state, Block::at(key, at), seed, fold);
        at += 16;
    }
    absorb(state, Block::at(key, last), seed, fold)
}

/// On a 32-bit target this and [`difference_at`] are not inlined, as each copy takes hundreds of bytes.
#[cfg_attr(any(target_pointer_width = "64", target_family = "wasm"), inline(always))]
const fn absorb(state: u64, block: Block, seed: u64, fold: bool) -> u64 {
    let Block { low, high } = block.folded(fold);
    folded_multiply(low ^ seed, high ^ state)
}

/// The ends of a long key and its length, in 64 bits. The rotation keeps the ends from cancelling.
#[inline(always)]
pub(crate) const fn long_digest(key: &[u8], fold: bool) -> u64 {
    let last = Block::at(key, key.len().wrapping_sub(16)).digest(fold).rotate_left(29);
    Block::at(key, 0).digest(fold).wrapping_add(last).wrapping_add(key.len() as u64)
}

/// Zero if two long keys of one length match. That length is at most `longest`.
#[inline(always)]
pub(crate) fn long_difference(key: &[u8], stored: &[u8], longest: usize, fold: bool) -> u64 {
    let Some(last) = key.len().checked_sub(16) else { return 1 };
    let mut difference =
        difference_at(key, stored, 0, fold) | difference_at(key, stored, last, fold);
    if longest > TWO_BLOCKS {
        difference |= difference_at(key, stored, last / 2, fold);
    }
    let mut at = 16;
    // The test of `difference` keeps the compiler from unrolling a loop that is seldom run.
    while key.len() > THREE_BLOCKS && at < last && difference == 0 {
        difference = difference_at(key, stored, at, fold);
        at += 16;
    }
    difference
}

#[cfg_attr(any(target_pointer_width = "64", target_family = "wasm"), inline(always))]
fn difference_at(key: &[u8], stored: &[u8], at: usize, fold: bool) -> u64 {
    if IS_64_BIT && !fold {
        // This becomes a comparison of two vectors.
        return (load::<16>(key, at) != load::<16>(stored, at)).into();
    }
    Block::at(key, at).difference(Block::at(stored, at), fold)
}
