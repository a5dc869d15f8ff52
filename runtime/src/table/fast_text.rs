//! Looking text up in the `fast` layout.
//!
//! Mispredicted branches cost more than anything else here. An `EAGER` lookup serves a caller that
//! will branch on the outcome, and leaves as soon as a miss is certain. The other kind takes no
//! branch that depends on the outcome at all.

use super::{Found, Table, WIDE, row};
use crate::bytes::chunk;
use crate::hash::block::{self, Block, MAX_INLINE};
use crate::hash::multiply_shift;
use core::hint::select_unpredictable;

/// A key to look up, and maybe the bytes after it, which make loading it cheaper.
pub(super) trait Text: Copy {
    fn bytes(&self) -> &[u8];

    /// The block of a key, unless it is known to be longer than `longest`, which is short.
    fn block(self, longest: usize, load: impl Fn(&[u8]) -> Block) -> Option<Block>;
}

impl Text for &[u8] {
    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self
    }

    #[inline(always)]
    fn block(self, longest: usize, load: impl Fn(&[u8]) -> Block) -> Option<Block> {
        if self.len() <= longest { Some(load(self)) } else { None }
    }
}

/// A key with sixteen readable bytes at its start.
#[derive(Clone, Copy)]
pub(super) struct Padded<'a> {
    pub(super) key: &'a [u8],
    pub(super) window: &'a [u8; 16],
}

impl Text for Padded<'_> {
    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.key
    }

    #[inline(always)]
    fn block(self, longest: usize, _: impl Fn(&[u8]) -> Block) -> Option<Block> {
        Some(Block::masked(self.window, self.key.len(), longest))
    }
}

impl Table<'_> {
    /// One level. Every key is short. An empty slot leads to the first entry, which no query that
    /// lands there can match.
    #[inline(always)]
    pub(super) fn find_in_one_level<const EAGER: bool>(
        &self,
        key: impl Text,
        fold: bool,
    ) -> Option<Found> {
        // A microcontroller has no predictions to save, and counts instructions.
        if EAGER && WIDE && self.rules_out_by_sketch(key.bytes(), fold) {
            return None;
        }
        let block = match WIDE {
            true => key.block(self.longest_inline(), Block::load_evenly)?,
            false => key.block(self.longest_inline(), Block::load)?,
        };
        let slot = multiply_shift(block.merged(fold), self.plan.seed, self.plan.shift);
        self.confirm_short(usize::from(*self.index.get(slot)?), block, fold)
    }

    /// Two levels, for any keys.
    #[inline(always)]
    pub(super) fn find_in_two_levels<const EAGER: bool>(
        &self,
        key: impl Text,
        fold: bool,
    ) -> Option<Found> {
        let (seed, bytes) = (self.plan.seed, key.bytes());
        if bytes.len() > MAX_INLINE {
            if bytes.len() > self.plan.longest.into() {
                return None;
            }
            let fingerprint = block::long_fingerprint(bytes, seed, fold);
            return self.confirm_long(self.filter_and_descend::<EAGER>(fingerprint)?, bytes, fold);
        }
        let block = key.block(MAX_INLINE, Block::load)?;
        let entry = self.filter_and_descend::<EAGER>(block.fingerprint(seed, fold))?;
        self.confirm_short(entry, block, fold)
    }

    /// The entry for a fingerprint, unless the lookup is eager and the filter rules it out.
    #[inline(always)]
    pub(super) fn filter_and_descend<const EAGER: bool>(&self, fingerprint: u64) -> Option<usize> {
        if EAGER && self.rules_out(fingerprint) {
            return None;
        }
        self.descend(fingerprint, 4)
    }

    #[inline(always)]
    pub(super) fn confirm_short(&self, entry: usize, block: Block, fold: bool) -> Option<Found> {
        let hit = block.matches(Block::from_bytes(chunk(self.rows, entry)?), fold);
        Some(Found { entry, hit })
    }

    /// If the row is not that of a key of this length, the start of the pool is compared instead
    /// and the result ignored, which is cheaper than a branch.
    #[inline(always)]
    pub(super) fn confirm_long(&self, entry: usize, key: &[u8], fold: bool) -> Option<Found> {
        let (start, plausible) = row::long_key(chunk(self.rows, entry)?, key.len());
        let start = select_unpredictable(plausible, start, 0);
        let stored = self.pool.get(start..start.wrapping_add(key.len()))?;
        Some(Found { entry, hit: plausible & block::long_matches(key, stored, fold) })
    }

    #[inline(always)]
    fn longest_inline(&self) -> usize {
        MAX_INLINE.min(self.plan.longest.into())
    }
}
