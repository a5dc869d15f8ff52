//! Looking text up in the `fast` layout.
//!
//! Mispredicted branches cost more than anything else here. An `EAGER` lookup serves a caller that
//! will branch on the outcome, and leaves as soon as a miss is certain. The other kind takes no
//! branch that depends on the outcome at all.

use super::compact::WIDE;
use super::{Found, Table, row};
use crate::bytes::chunk;
use crate::hash::Samples;
use crate::hash::block::{self, Block, MAX_INLINE};
use core::hint::select_unpredictable;

/// A key to look up, and maybe the bytes after it, which make loading it cheaper.
pub(super) trait Text: Copy {
    fn bytes(&self) -> &[u8];

    /// The block of a key that is not empty. See [`Block::load`] for `longest`.
    fn block(self, longest: usize) -> Block;
}

impl Text for &[u8] {
    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self
    }

    #[inline(always)]
    fn block(self, longest: usize) -> Block {
        Block::load(self, longest)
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
    fn block(self, _: usize) -> Block {
        Block::masked(self.window, self.key.len())
    }
}

impl Table<'_> {
    /// One level. Every key is short and none is empty. Most slots are empty, so an eager lookup
    /// settles most misses in the index.
    #[inline(always)]
    pub(super) fn find_sampled<const EAGER: bool>(&self, key: impl Text) -> Option<Found> {
        let (plan, rows) = (&self.plan, self.rows.as_chunks::<{ row::WIDTH }>().0);
        let packed = plan.samples.take(key.bytes(), plan.folds())?;
        let slot = Samples::slot(packed, plan.seed, plan.shift);
        let mut entry = usize::from(*self.index.get(slot)?);
        if !EAGER {
            entry = entry.min(rows.len().wrapping_sub(1));
        }
        let row = rows.get(entry)?;
        let hit = if WIDE || plan.folds() {
            let block = key.block(plan.longest.into());
            block.matches(Block::from_bytes(row), plan.folds())
        } else {
            row_holds(row, key.bytes())
        };
        Some(Found { entry, hit })
    }

    /// Two levels, for any keys.
    #[inline(always)]
    pub(super) fn find_text<const EAGER: bool>(&self, key: impl Text) -> Option<Found> {
        let (plan, bytes) = (&self.plan, key.bytes());
        let longest = usize::from(plan.longest);
        if longest > MAX_INLINE && bytes.len() > MAX_INLINE {
            return self.find_long::<EAGER>(bytes);
        }
        let block = match bytes {
            [] => Block::default(),
            _ => key.block(longest),
        };
        let entry = self.filter_and_descend::<EAGER>(block.fingerprint(plan.seed, plan.folds()))?;
        self.confirm_short(entry, block)
    }

    #[inline(always)]
    fn find_long<const EAGER: bool>(&self, key: &[u8]) -> Option<Found> {
        if key.len() > self.plan.longest.into() {
            return None;
        }
        let fingerprint = block::long_fingerprint(key, self.plan.seed, self.plan.folds());
        self.confirm_long(self.filter_and_descend::<EAGER>(fingerprint)?, key)
    }

    /// The entry for a fingerprint, unless the lookup is eager and the filter rules it out.
    #[inline(always)]
    pub(super) fn filter_and_descend<const EAGER: bool>(&self, fingerprint: u64) -> Option<usize> {
        if EAGER && !self.may_hold(fingerprint) {
            return None;
        }
        self.descend(fingerprint, 4)
    }

    #[inline(always)]
    pub(super) fn confirm_short(&self, entry: usize, block: Block) -> Option<Found> {
        let stored = Block::from_bytes(chunk(self.rows, entry)?);
        let hit = block.matches(stored, self.plan.folds());
        Some(Found { entry, hit })
    }

    /// If the row is not that of a key of this length, the start of the pool is compared instead
    /// and the result ignored, which is cheaper than a branch.
    #[inline(always)]
    pub(super) fn confirm_long(&self, entry: usize, key: &[u8]) -> Option<Found> {
        let (start, len, is_long) = row::place(chunk(self.rows, entry)?);
        let plausible = is_long & (len == key.len());
        let start = select_unpredictable(plausible, start, 0);
        let stored = self.pool.get(start..)?.get(..key.len())?;
        let hit = plausible & block::long_matches(key, stored, self.plan.folds());
        Some(Found { entry, hit })
    }
}

/// Compares a key that is not empty with a row, in the fewest instructions: for cores that have no
/// branch predictor to defeat. The loads overlap where the length is not a multiple of theirs.
#[inline(always)]
fn row_holds(row: &[u8; row::WIDTH], key: &[u8]) -> bool {
    let len = key.len();
    if len != row[MAX_INLINE].into() || len > MAX_INLINE {
        return false;
    }
    let stored = &row[..len];
    match len {
        8.. => same_ends::<8>(key, stored),
        4.. => same_ends::<4>(key, stored),
        2.. => same_ends::<2>(key, stored),
        _ => same_ends::<1>(key, stored),
    }
}

#[inline(always)]
fn same_ends<const N: usize>(a: &[u8], b: &[u8]) -> bool {
    a.first_chunk::<N>() == b.first_chunk() && a.last_chunk::<N>() == b.last_chunk()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_row_holds_its_own_key_and_no_other() {
        let source = *b"abcdefghijklmnopqrst";
        for len in 1..=MAX_INLINE {
            let row = Block::of(&source[..len]).to_bytes();
            for other in 1..=source.len() {
                assert_eq!(row_holds(&row, &source[..other]), other == len);
            }
            for at in 0..len {
                let mut changed = source;
                changed[at] ^= 1;
                assert!(!row_holds(&row, &changed[..len]), "{len}, {at}");
            }
        }
    }
}
