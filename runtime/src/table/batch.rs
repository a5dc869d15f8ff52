//! Looking many keys up together, so that their cache misses overlap.
//!
//! One lookup waits for its descriptor and then for its row, and a wrong guess at a branch throws
//! away the lookups behind it. Here each step is a loop over the whole batch, with no branch on
//! what it loads, so the processor has many loads in flight.

use super::route::or_miss;
use super::{Found, Method, Table};
use crate::hash::block::{self, Block, MAX_INLINE};
use crate::key::Query;
use core::hint::select_unpredictable;

/// The number of keys in a batch. Tuned on the `many` benchmark.
pub(crate) const BATCH: usize = 64;

/// The entry of each key of a batch, or [`ABSENT`].
type Entries = [u32; BATCH];
const ABSENT: u32 = u32::MAX;

impl Table<'_> {
    /// Looks up the next batch of `keys`, and returns its size.
    #[inline]
    pub(crate) fn find_batch<K, Q: Query<K>>(
        &self,
        keys: impl Iterator<Item = Q>,
        entries: &mut Entries,
    ) -> usize {
        if self.plan.method == Method::TwoLevel && !self.plan.is_of_words() {
            return match self.plan.folds() {
                true => self.find_in_steps(keys, entries, true),
                false => self.find_in_steps(keys, entries, false),
            };
        }
        // These are small, or have so few instructions that they overlap as they are.
        let mut len = 0;
        for (entry, key) in entries.iter_mut().zip(keys) {
            *entry = entry_or_absent(self.find::<K, false>(&key));
            len += 1;
        }
        len
    }

    #[inline(always)]
    fn find_in_steps<K, Q: Query<K>>(
        &self,
        keys: impl Iterator<Item = Q>,
        entries: &mut Entries,
        fold: bool,
    ) -> usize {
        let (mut blocks, mut len) = ([Block::default(); BATCH], 0);
        // The keys that a block does not hold, each with its place in the batch.
        let (mut others, mut other_count) = ([const { None }; BATCH], 0);
        for (at, key) in (0..BATCH).zip(keys) {
            let fingerprint = match key.probe().text() {
                Some(text) if text.len() <= MAX_INLINE => {
                    blocks[at] = Block::load_in_bulk(text);
                    blocks[at].fingerprint(self.plan.seed, fold)
                }
                text => {
                    let text = text.filter(|text| text.len() <= self.plan.longest.into());
                    let fingerprint = block::long_fingerprint(text.unwrap_or(&[]), self.plan.seed, fold);
                    others[other_count % BATCH] = Some((at, key));
                    other_count += 1;
                    fingerprint
                }
            };
            entries[at] = self.filter_and_descend::<false>(fingerprint).unwrap_or(0) as u32;
            len += 1;
        }
        let candidates = *entries;
        for (entry, &block) in entries.iter_mut().zip(&blocks).take(len) {
            *entry = entry_or_absent(or_miss(self.confirm_short(*entry as usize, block, fold)));
        }
        for (at, key) in others.iter().map_while(Option::as_ref) {
            entries[at % BATCH] = entry_or_absent(match key.probe().text() {
                Some(text) => or_miss(self.confirm_long(candidates[at % BATCH] as usize, text, fold)),
                None => self.find::<K, false>(key),
            });
        }
        len
    }
}

#[inline(always)]
fn entry_or_absent(found: Found) -> u32 {
    select_unpredictable(found.is_hit(), found.entry as u32, ABSENT)
}
