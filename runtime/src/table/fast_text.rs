//! Looking text up in the `fast` layout.
//!
//! Mispredicted branches cost more than anything else here. An `EAGER` lookup serves a caller that
//! will branch on the outcome, and leaves as soon as a miss is certain. The other kind takes no
//! branch that depends on the outcome at all.

use super::found::or_miss;
use super::text::Text;
use super::{Found, Table, row};
use crate::WIDE;
use crate::bytes::chunk;
use crate::hash::block::{self, Block, MAX_INLINE};
use crate::hash::multiply_shift;
use core::hint::select_unpredictable;

impl Table<'_> {
    /// One level. Every key is short. An empty slot leads to the first entry, which no query that
    /// lands there can match.
    #[inline(always)]
    pub(super) fn find_in_one_level<const EAGER: bool>(
        &self,
        key: impl Text,
        fold: bool,
    ) -> Option<Found> {
        let longest = MAX_INLINE.min(self.plan.longest.into());
        if EAGER && WIDE && !self.filter.is_empty() {
            let entry = self.filter_by_sample(key.bytes()?, fold)?;
            // LLVM would move a test of the length before the filter, where it is unpredictable.
            let block = key.block(longest, |key| Some(Block::load_evenly(key)))?;
            return self.confirm_short(entry, block, fold);
        }
        let block = key.block(longest, |key| load_keyword(key, longest))?;
        let slot = multiply_shift(block.merged(fold), self.plan.seed, self.plan.shift);
        self.confirm_short(usize::from(*self.index.get(slot)?), block, fold)
    }

    /// Two levels, for any keys. `LONG` says that long ones are common.
    #[inline(always)]
    pub(super) fn find_in_two_levels<const EAGER: bool, const LONG: bool>(
        &self,
        key: impl Text,
        fold: bool,
    ) -> Option<Found> {
        if key.size() > MAX_INLINE {
            let bytes = key.bytes()?;
            return match LONG {
                true => self.find_long::<EAGER>(bytes, fold),
                false if self.pool.is_empty() => None,
                false => Some(self.find_rare_long(bytes).below(self.entries())),
            };
        }
        let block = key.block(MAX_INLINE, |key| Some(Block::load(key)))?;
        let entry = self.filter_and_descend::<EAGER>(block.fingerprint(self.plan.seed, fold))?;
        self.confirm_short(entry, block, fold)
    }

    #[inline(always)]
    fn find_long<const EAGER: bool>(&self, key: &[u8], fold: bool) -> Option<Found> {
        if key.len() > self.plan.longest.into() {
            return None;
        }
        let fingerprint = block::long_fingerprint(key, self.plan.seed, fold);
        self.confirm_long(self.filter_and_descend::<EAGER>(fingerprint)?, key, fold)
    }

    /// Out of line, it halves the code at a call site and leaves the registers to short keys.
    #[cold]
    #[inline(never)]
    fn find_rare_long(&self, key: &[u8]) -> Found {
        or_miss(self.find_long::<true>(key, self.plan.folds()))
    }

    #[inline(always)]
    pub(super) fn confirm_short(&self, entry: usize, block: Block, fold: bool) -> Option<Found> {
        let stored = Block::from_bytes(chunk(self.rows, entry)?);
        Some(Found::unless(entry, block.difference(stored, fold)))
    }

    /// If the row is not that of a key of this length, the start of the pool is compared instead
    /// and the result ignored, which is cheaper than a branch.
    #[inline(always)]
    pub(super) fn confirm_long(&self, entry: usize, key: &[u8], fold: bool) -> Option<Found> {
        let (start, mismatch) = row::long_key(chunk(self.rows, entry)?, key.len());
        let start = select_unpredictable(mismatch == 0, start, 0);
        let stored = self.pool.get(start..start.wrapping_add(key.len()))?;
        Some(Found::unless(entry, mismatch | block::long_difference(key, stored, fold)))
    }
}

/// A microcontroller has no predictions to save, and counts instructions.
#[inline(always)]
fn load_keyword(key: &[u8], longest: usize) -> Option<Block> {
    if key.len() > longest {
        return None;
    }
    Some(if WIDE { Block::load_evenly(key) } else { Block::load(key) })
}
