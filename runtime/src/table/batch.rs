//! Looking many keys up together, so that their cache misses overlap.
//!
//! One lookup waits for its descriptor and then for its row. Here each step is a short loop over
//! the whole batch, with no branch on what it loads, so the processor has many loads in flight.

use super::route::or_miss;
use super::{Form, Found, Method, Table};
use crate::hash::block::{self, Block, MAX_INLINE};
use crate::hash::wide_word;
use crate::key::{Probe, Query};

/// The number of keys in a batch. Tuned on the `many` benchmark.
pub const BATCH: usize = 32;

impl Table<'_> {
    /// Looks up the next batch of `keys`, and returns its size.
    #[inline]
    pub(crate) fn find_batch<K, Q: Query<K>>(
        &self,
        keys: &mut impl Iterator<Item = Q>,
        found: &mut [Found; BATCH],
    ) -> usize {
        let mut batch = [const { None }; BATCH];
        let mut len = 0;
        for (place, key) in batch.iter_mut().zip(keys) {
            *place = Some(key);
            len += 1;
        }
        let batch = || batch.iter().map_while(Option::as_ref);
        if self.plan.method != Method::TwoLevel {
            for (found, key) in found.iter_mut().zip(batch()) {
                *found = self.find::<K, false>(key);
            }
            return len;
        }

        let mut hashed = [(0, Block::default()); BATCH];
        for (hashed, key) in hashed.iter_mut().zip(batch()) {
            *hashed = self.hash(key.probe());
        }
        for (found, &(fingerprint, _)) in found.iter_mut().zip(&hashed[..len]) {
            found.entry = self.filter_and_descend::<false>(fingerprint).unwrap_or(0);
        }
        for ((found, &(_, block)), key) in found.iter_mut().zip(&hashed).zip(batch()) {
            *found = self.confirm(found.entry, block, key);
        }
        len
    }

    /// The fingerprint of a key and, if it is short, its block. Composite keys are not staged.
    #[inline(always)]
    fn hash(&self, probe: Probe<'_>) -> (u64, Block) {
        let (seed, fold) = (self.plan.seed, self.plan.folds());
        match probe.text() {
            Some(key) if key.len() > MAX_INLINE => {
                // Whatever a longer query hashes to, it will not be confirmed.
                let key = key.get(..self.plan.longest.into()).unwrap_or(key);
                (block::long_fingerprint(key, seed, fold), Block::default())
            }
            Some(key) => {
                let block = Block::load(key);
                (block.fingerprint(seed, fold), block)
            }
            None => (wide_word(probe.word(self.plan.form).unwrap_or(0), seed), Block::default()),
        }
    }

    #[inline(always)]
    fn confirm<K>(&self, entry: usize, block: Block, key: &impl Query<K>) -> Found {
        let (probe, fold) = (key.probe(), self.plan.folds());
        match (probe.text(), probe.word(self.plan.form)) {
            (Some(key), _) if key.len() > MAX_INLINE => {
                or_miss(self.confirm_long(entry, key, fold))
            }
            (Some(_), _) => or_miss(self.confirm_short(entry, block, fold)),
            (_, Some(word)) if self.plan.form != Form::Bytes => {
                or_miss(self.confirm_fast_word(entry, word))
            }
            _ => self.find::<K, false>(key),
        }
    }
}
