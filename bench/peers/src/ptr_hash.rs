//! ptr_hash only numbers the keys, so a map needs rows to check each query against.

use crate::run_time::by_kind;
use foldhash::fast::FixedState;
use ptr_hash::hash::{FastIntHash, KeyHasher};
use ptr_hash::{FastPtrHash, PtrHashParams};
use std::hash::{BuildHasher, Hash};
use std::ops::Range;
use workloads::{Caller, Entrant, KeySet, MISS, Queries, Query, entrant, tally};

pub fn entrant(set: &KeySet) -> Entrant {
    by_kind!(
        set,
        entrant!("ptr_hash", table: Checked<Key, Fold> = Checked::new(set),
            |key| map "index" => table.value_at(table.slots.index(&key), key)),
        entrant!("ptr_hash", table: Checked<Key, FastIntHash> = Checked::new(set),
            |key| map "index" => table.value_at(table.slots.index(&key), key))
    )
}

/// The form that prefetches for the queries ahead. It takes text.
pub fn streaming(set: &KeySet) -> Entrant {
    #[inline(never)]
    fn stream(map: &Checked<&'static str, Fold>, queries: &Queries, range: Range<usize>) -> u32 {
        let keys = &<&str>::all(queries)[range];
        let slots = map.slots.index_stream::<32, _>(keys).enumerate();
        slots.fold(0, |sum, (at, slot)| tally(sum, *map.value_at(slot, keys[at]).unwrap_or(&MISS)))
    }
    Entrant::new("ptr_hash/stream", Checked::new(set), vec![(Caller::Selects, "stream", stream)])
}

struct Checked<K: Hash + Send + Sync, H: KeyHasher<K>> {
    slots: FastPtrHash<H, K>,
    rows: Vec<(K, u32)>,
}

impl<K: Query + Eq + Hash + Send + Sync, H: KeyHasher<K>> Checked<K, H> {
    fn new(set: &KeySet) -> Self {
        let keys: Vec<K> = set.entries().map(|(key, _)| key).collect();
        let slots = FastPtrHash::new(&keys, PtrHashParams::default_fast());
        // A spare row holds a key that belongs elsewhere, so no query that lands on it matches.
        let mut rows = vec![(keys[0], MISS); slots.max_index()];
        for (key, value) in set.entries() {
            rows[slots.index(&key)] = (key, value);
        }
        Self { slots, rows }
    }

    #[inline(always)]
    fn value_at(&self, slot: usize, key: K) -> Option<&u32> {
        let (stored, value) = &self.rows[slot];
        (*stored == key).then_some(value)
    }
}

/// ptr_hash's own choice for strings, gxhash, does not build without `target-cpu`.
#[derive(Clone)]
struct Fold;

impl<K: Hash> KeyHasher<K> for Fold {
    type H = u64;

    #[inline(always)]
    fn hash(key: &K, seed: u64) -> u64 {
        FixedState::with_seed(seed).hash_one(key)
    }
}
