//! Looking many keys up together, so that their cache misses overlap.
//!
//! One lookup waits for its descriptor and then for its row, and a wrong guess at a branch throws
//! away the lookups behind it. Here a batch goes through three steps: hashing, descending and
//! comparing. Each asks for what the next will load, and none branches on what it has loaded.

use super::found::or_miss;
use super::{Found, Method, Table, filter, row};
use crate::WIDE;
use crate::hash::block::{self, Block, MAX_INLINE};
use crate::key::Query;
use crate::prefetch::prefetch;
use core::hint::select_unpredictable;

/// The number of keys in a batch. Tuned on the `many` benchmark; a microcontroller has no cache
/// misses to overlap, and little stack.
pub const BATCH: usize = if WIDE { 128 } else { 4 };
/// How many keys descending runs behind hashing. It spaces out the requests for memory, of which
/// the processor drops some if they come in a burst.
const LAG: usize = BATCH / 8;

/// For each key of a batch, its entry or a number past all entries.
type Entries = [u32; BATCH];

impl Table<'_> {
    /// Looks up the next batch of `keys`, and returns its size. `values` are only prefetched.
    #[inline]
    pub fn find_batch<K, V>(
        &self,
        keys: impl Iterator<Item: Query<K>>,
        values: &[V],
        entries: &mut Entries,
    ) -> usize {
        if WIDE && self.plan.method == Method::TwoLevel && !self.plan.is_of_words() {
            return match self.plan.folds() {
                true => self.find_in_steps(keys, values, entries, true),
                false => self.find_in_steps(keys, values, entries, false),
            };
        }
        // Other tables are small, or take so few instructions that lookups overlap as they are.
        let mut len = 0;
        for (entry, key) in entries.iter_mut().zip(keys) {
            *entry = entry_or_past(self.find::<K, false>(&key));
            len += 1;
        }
        len
    }

    #[inline(always)]
    fn find_in_steps<K, V>(
        &self,
        keys: impl Iterator<Item: Query<K>>,
        values: &[V],
        entries: &mut Entries,
        fold: bool,
    ) -> usize {
        let (mut blocks, mut fingerprints) = ([Block::default(); BATCH], [0; BATCH]);
        // The keys that no block holds, each after its place in the batch.
        let (mut others, mut other_count) = ([const { None }; BATCH], 0);
        let (mut candidates, mut len) = ([0; BATCH], 0);
        for (at, key) in (0..BATCH).zip(keys) {
            fingerprints[at] = match key.probe().text() {
                Some(text) if text.len() <= MAX_INLINE => {
                    blocks[at] = Block::load_in_bulk(text);
                    blocks[at].fingerprint(self.plan.seed, fold)
                }
                text => {
                    let fingerprint = self.bounded_fingerprint(text.unwrap_or(&[]), fold);
                    others[other_count % BATCH] = Some((at, key));
                    other_count += 1;
                    fingerprint
                }
            };
            prefetch(self.buckets, 4 * filter::place(fingerprints[at], self.plan.filter_shift).0);
            if let Some(behind) = at.checked_sub(LAG) {
                candidates[behind] = self.descend_ahead(fingerprints[behind]);
            }
            len = at + 1;
        }
        for at in len.saturating_sub(LAG)..len {
            candidates[at] = self.descend_ahead(fingerprints[at]);
        }
        for at in 0..len {
            let found = self.confirm_short(candidates[at] as usize, blocks[at], fold);
            entries[at] = entry_or_past(or_miss(found));
            prefetch(values, values.len().min(entries[at] as usize));
        }
        for (at, key) in others.iter().map_while(Option::as_ref) {
            let candidate = candidates[at % BATCH] as usize;
            entries[at % BATCH] = entry_or_past(match key.probe().text() {
                Some(text) => or_miss(self.confirm_long(candidate, text, fold)),
                None => self.find::<K, false>(key),
            });
        }
        len
    }

    /// The fingerprint of a long key, or any number if it is longer than every key.
    #[inline(always)]
    fn bounded_fingerprint(&self, key: &[u8], fold: bool) -> u64 {
        match key.len() <= self.plan.longest.into() {
            true => block::long_fingerprint(key, self.plan.seed, fold),
            false => 0,
        }
    }

    /// The entry for a fingerprint, with its row on its way.
    #[inline(always)]
    fn descend_ahead(&self, fingerprint: u64) -> u32 {
        let entry = self.filter_and_descend::<false>(fingerprint).unwrap_or(0);
        prefetch(self.rows, entry.wrapping_mul(row::WIDTH));
        entry as u32
    }
}

#[inline(always)]
fn entry_or_past(found: Found) -> u32 {
    select_unpredictable(found.is_hit(), found.entry as u32, u32::MAX)
}
