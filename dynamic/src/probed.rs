//! Open addressing.
//!
//! A removal leaves a tombstone, because other keys may have probed past its slot. Tombstones make
//! misses longer, so when they are more than a quarter of the free slots, [`ProbedMap::sweep`]
//! puts every entry in place again. Each slot keeps its key's code, so that needs no hashing.

use crate::hashing::Hashing;
use crate::mutable::{Iter, mutable_map};
use crate::probe::{self, Probe, sequence};
use core::borrow::Borrow;
use core::hash::Hash;
use core::marker::PhantomData;
use core::{fmt, mem};
use perfect_map_runtime::family::{CarterWegman, Universal};

// A slot's tag is its key's code, or has one of these bits, which no code has.
const EMPTY: u32 = 1 << 31;
const TOMBSTONE: u32 = 1 << 30;
/// During a sweep, beside the code of an entry that is not in place yet.
const MISPLACED: u32 = 1 << 29;

/// A map of up to `N` entries, held inline in `N` slots that are tried in the order `P`.
///
/// See [`probe`] for the slots that a lookup is expected to probe; removals add at most a third to
/// a miss's 1/(1-α). In a full map a miss probes all `N`, so leave a quarter free, or use a
/// [`ChainedMap`](crate::ChainedMap). The map takes 4 bytes an entry beyond an `Option<(K, V)>`,
/// and `N` is at most 2^24.
///
/// Now and then an insertion or a removal puts all entries in place again, which takes as many
/// probes as inserting them did. At load α, that is at most once in (1-α)·N/5 of them. While a fixed
/// share of the slots is free, it takes time linear in `N`. A map that is all but full does it at
/// every removal, in about N·ln N probes, or N·√N with [`probe::Linear`].
///
/// ```
/// use perfect_map_dynamic::{ProbedMap, probe};
///
/// let mut leases = ProbedMap::<u32, &str, 100, probe::Double>::with_seed(7);
/// assert_eq!(leases.insert(0x0a00_0002, "printer"), Ok(None));
/// assert_eq!(leases.insert(0x0a00_0002, "camera"), Ok(Some("printer")));
/// assert_eq!(leases.remove(&0x0a00_0002), Some("camera"));
/// ```
#[derive(Clone)]
pub struct ProbedMap<K, V, const N: usize, P = probe::Quadratic, F = CarterWegman> {
    hashing: Hashing<F>,
    len: usize,
    tombstones: usize,
    tags: [u32; N],
    entries: [Option<(K, V)>; N],
    probe: PhantomData<P>,
}

mutable_map!(ProbedMap<K, V, N, P: Probe, F: Universal>);

impl<K, V, const N: usize, P: Probe, F: Universal> ProbedMap<K, V, N, P, F> {
    /// An empty map, with the hash function that the [seed](crate#seeds) names.
    #[must_use]
    pub const fn with_seed(seed: u64) -> Self {
        Self {
            hashing: Hashing::new::<N>(seed),
            len: 0,
            tombstones: 0,
            tags: [EMPTY; N],
            entries: [const { None }; N],
            probe: PhantomData,
        }
    }

    /// Drops every entry, in time linear in `N`.
    pub fn clear(&mut self) {
        (self.len, self.tombstones) = (0, 0);
        self.tags.fill(EMPTY);
        self.entries.fill_with(|| None);
    }

    /// The first slot in the order of a code that holds no entry in its place.
    fn vacancy(&self, code: u32) -> Option<usize> {
        sequence::<P, N>(code).find(|&slot| self.tags[slot] >= MISPLACED)
    }

    fn sweep(&mut self) {
        if self.tombstones <= (N - self.len) / 4 {
            return;
        }
        self.tombstones = 0;
        for tag in &mut self.tags {
            *tag = if *tag < MISPLACED { *tag | MISPLACED } else { EMPTY };
        }
        for slot in 0..N {
            // Each round settles one entry, and may bring another that is misplaced to this slot.
            while self.tags[slot] != EMPTY && self.tags[slot] >= MISPLACED {
                let code = self.tags[slot] - MISPLACED;
                let place = self.vacancy(code).unwrap_or(slot);
                self.tags[slot] = self.tags[place];
                self.tags[place] = code;
                self.entries.swap(slot, place);
            }
        }
    }
}

impl<K: Hash + Eq, V, const N: usize, P: Probe, F: Universal> ProbedMap<K, V, N, P, F> {
    /// Sets the value of a key, and gives the value that it had.
    ///
    /// # Errors
    ///
    /// The key and the value, if the key is new and the map has `N` entries.
    pub fn insert(&mut self, key: K, value: V) -> Result<Option<V>, (K, V)> {
        let code = self.hashing.code_to_insert(&key);
        if let Some(old) = self.search(code, &key, || {}).and_then(|at| self.value_mut(at)) {
            return Ok(Some(mem::replace(old, value)));
        }
        let Some(slot) = self.vacancy(code) else {
            return Err((key, value));
        };
        self.tombstones -= usize::from(self.tags[slot] == TOMBSTONE);
        (self.tags[slot], self.entries[slot]) = (code, Some((key, value)));
        self.len += 1;
        self.sweep();
        Ok(None)
    }

    /// Takes a key out, and gives its value.
    pub fn remove<Q: Hash + Eq + ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        let slot = self.find(key)?;
        let entry = self.entries[slot].take();
        self.tags[slot] = TOMBSTONE;
        (self.len, self.tombstones) = (self.len - 1, self.tombstones + 1);
        self.sweep();
        entry.map(|(_, value)| value)
    }

    #[inline(always)]
    fn search<Q: Eq + ?Sized>(&self, code: u32, key: &Q, mut visit: impl FnMut()) -> Option<usize>
    where
        K: Borrow<Q>,
    {
        for slot in sequence::<P, N>(code) {
            visit();
            match *self.tags.get(slot)? {
                tag if tag == code && self.holds(slot, key) => return Some(slot),
                EMPTY => break,
                _ => {}
            }
        }
        None
    }
}
