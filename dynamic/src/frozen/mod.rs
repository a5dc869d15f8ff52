//! [`FrozenMap`], with its keys and its error.

mod error;
mod iter;
mod key;

pub use error::Error;
pub use iter::Iter;
pub use key::{Family, Key};
#[doc(inline)]
pub use perfect_map_runtime::{Lexeme, Query};

use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;
use core::ops::Index;
use perfect_map_builder::{Built, Config, KeySet, Layout, MAX_KEYS};
use perfect_map_runtime::family::Fitted;
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::hint::prefetch;
use perfect_map_runtime::table::{BATCH, BRANCHING, BRANCHLESS, Table};

self_cell::self_cell! {
    /// The builder's output, and the table that reads it.
    struct Owned {
        owner: Built,
        #[covariant]
        dependent: Table,
    }
}

/// An immutable map with the tables and the lookups of `perfect_map!`, built at run time.
///
/// A lookup hashes twice and compares one key, in the worst case, whatever the seed and the keys.
/// With the default [`Family`], hashing is fitted to the keys and verified; a key set that defeats
/// it gets [`CarterWegman`](crate::family::CarterWegman), whose construction has a proof.
///
/// ```
/// use perfect_map_dynamic::FrozenMap;
///
/// let config = "timeout=30 retries=5";
/// let settings = config.split(' ').filter_map(|setting| setting.split_once('='));
/// let map = FrozenMap::new(settings.map(|(name, value)| (name.to_owned(), value)))?;
/// assert_eq!(map.get("retries"), Some(&"5"));
/// # Ok::<(), perfect_map_dynamic::frozen::Error<String>>(())
/// ```
pub struct FrozenMap<K, V, F = Fitted> {
    table: Owned,
    /// In the order given.
    keys: Vec<K>,
    /// In the order of the table's entries.
    values: Vec<V>,
    family: PhantomData<fn() -> F>,
}

impl<K: Key, V> FrozenMap<K, V> {
    /// Builds the map with a fixed seed, in time and memory linear in the keys.
    ///
    /// # Errors
    ///
    /// If a key is repeated, or the keys are past a limit.
    pub fn new(entries: impl IntoIterator<Item = (K, V)>) -> Result<Self, Error<K>> {
        Self::with_seed(entries, 0)
    }
}

impl<K: Key, V, F: Family> FrozenMap<K, V, F> {
    /// As [`new`](FrozenMap::new), with any family. Someone who knows the seed and chooses the keys
    /// can make the build slow or make it fail, but can never slow a lookup.
    ///
    /// # Errors
    ///
    /// If a key is repeated, or the keys are past a limit.
    pub fn with_seed(
        entries: impl IntoIterator<Item = (K, V)>,
        seed: u64,
    ) -> Result<Self, Error<K>> {
        // One past the limit is enough for the builder to refuse.
        let entries = entries.into_iter().take(MAX_KEYS as usize + 1);
        let (keys, mut values): (Vec<K>, Vec<_>) = entries.map(|(k, v)| (k, Some(v))).unzip();
        let mut set = KeySet::new(<K::Packed as perfect_map_runtime::Key>::SHAPE);
        for key in &keys {
            key.write(&mut set);
            set.end_key();
        }
        let layout = if usize::BITS >= 64 { Layout::Fast } else { Layout::Compact };
        let config = Config {
            seed,
            layout,
            family: F::KIND,
            fold: Fold::None,
            ordered: false,
            prefixes: false,
        };
        let built = match perfect_map_builder::build(&set, &config) {
            Ok(built) => built,
            Err(error) => return Err(Error::new(error, keys)),
        };
        let values = built.positions.iter().filter_map(|&at| values[at as usize].take()).collect();
        Ok(Self { table: Owned::new(built, Built::table), keys, values, family: PhantomData })
    }
}

impl<K: Key, V, F> FrozenMap<K, V, F> {
    /// The value of a key.
    #[must_use]
    #[inline(always)]
    pub fn get(&self, key: impl Query<K::Packed>) -> Option<&V> {
        self.values
            .get(self.table.borrow_dependent().find_in_unknown::<_, BRANCHING>(&key).entry()?)
    }

    /// The value of a key, or `default`, without a branch on which.
    #[must_use]
    #[inline(always)]
    pub fn get_or(&self, key: impl Query<K::Packed>, default: V) -> V
    where
        V: Copy,
    {
        self.table
            .borrow_dependent()
            .find_in_unknown::<_, BRANCHLESS>(&key)
            .value_or(&self.values, default)
    }

    /// The value of each key in turn. It takes the keys in batches and overlaps their cache misses,
    /// which pays on large maps.
    pub fn get_many<I>(&self, keys: I) -> impl Iterator<Item = Option<&V>>
    where
        I: IntoIterator<Item: Query<K::Packed>>,
    {
        let (table, mut keys) = (self.table.borrow_dependent(), keys.into_iter().fuse());
        let batches = core::iter::from_fn(move || {
            let mut entries = [0; BATCH];
            let len =
                table.find_batch(&mut keys, |entry| prefetch(&self.values, entry), &mut entries);
            (len > 0).then(|| entries.into_iter().take(len))
        });
        batches.flatten().map(|entry| self.values.get(entry as usize))
    }

    /// A key as the map has it.
    #[must_use]
    pub fn get_key(&self, key: impl Query<K::Packed>) -> Option<&K> {
        Some(self.get_entry(key)?.0)
    }

    /// A key as the map has it, and its value.
    #[must_use]
    pub fn get_entry(&self, key: impl Query<K::Packed>) -> Option<(&K, &V)> {
        let entry = self.table.borrow_dependent().find::<_, BRANCHING>(&key).entry()?;
        let position = *self.table.borrow_owner().positions.get(entry)?;
        self.keys.get(position as usize).zip(self.values.get(entry))
    }

    /// Whether the map has a key, without a branch on the answer.
    #[must_use]
    #[inline(always)]
    pub fn contains_key(&self, key: impl Query<K::Packed>) -> bool {
        self.table.borrow_dependent().find_in_unknown::<_, BRANCHLESS>(&key).is_hit()
    }
}

impl<K, V, F> FrozenMap<K, V, F> {
    /// The number of entries.
    #[must_use]
    pub fn len(&self) -> usize {
        self.keys.len()
    }

    /// Whether there are no entries.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.keys.is_empty()
    }

    /// The keys with their values, in no particular order.
    pub fn iter(&self) -> Iter<'_, K, V> {
        Iter::new(&self.keys, &self.table.borrow_owner().positions, &self.values)
    }
}

/// Panics if the map does not have the key.
impl<K: Key, V, F, Q: Query<K::Packed>> Index<Q> for FrozenMap<K, V, F> {
    type Output = V;

    #[track_caller]
    fn index(&self, key: Q) -> &V {
        self.get(key).expect("the map has no such key")
    }
}

impl<K: Clone, V: Clone, F> Clone for FrozenMap<K, V, F> {
    fn clone(&self) -> Self {
        let table = Owned::new(self.table.borrow_owner().clone(), Built::table);
        Self { table, keys: self.keys.clone(), values: self.values.clone(), family: PhantomData }
    }
}

impl<K: fmt::Debug, V: fmt::Debug, F> fmt::Debug for FrozenMap<K, V, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

impl<'a, K, V, F> IntoIterator for &'a FrozenMap<K, V, F> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
