//! What the two mutable maps have in common: an array of optional entries, and the API over it.

use core::fmt;
use core::iter::{Flatten, FusedIterator};

/// Implements the methods that need only the fields `entries` and `len`, and the method
/// `search(key, visit)`, which gives the index of a key's entry and calls `visit` at each probe.
macro_rules! mutable_map {
    ($name:ident<K, V, N, $($more:ident: $bound:path),+>) => {
        impl<K, V, const N: usize, $($more: $bound),+> $name<K, V, N, $($more),+> {
            /// The number of entries.
            #[must_use]
            pub const fn len(&self) -> usize {
                self.len
            }

            /// Whether there are no entries.
            #[must_use]
            pub const fn is_empty(&self) -> bool {
                self.len == 0
            }

            /// The most entries that the map holds: `N`.
            #[must_use]
            pub const fn capacity(&self) -> usize {
                N
            }

            /// The keys with their values, in no particular order, in time linear in `N`.
            pub fn iter(&self) -> Iter<'_, K, V> {
                Iter::new(&self.entries, self.len)
            }
        }

        impl<K: Hash + Eq, V, const N: usize, $($more: $bound),+> $name<K, V, N, $($more),+> {
            /// The value of a key.
            #[must_use]
            #[inline]
            pub fn get<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<&V>
            where
                K: Borrow<Q>,
            {
                let (_, value) = self.entries.get(self.find(key)?)?.as_ref()?;
                Some(value)
            }

            /// The value of a key, to be changed.
            #[must_use]
            #[inline]
            pub fn get_mut<Q: Hash + Eq + ?Sized>(&mut self, key: &Q) -> Option<&mut V>
            where
                K: Borrow<Q>,
            {
                self.value_mut(self.find(key)?)
            }

            /// Whether the map has a key.
            #[must_use]
            #[inline]
            pub fn contains_key<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> bool
            where
                K: Borrow<Q>,
            {
                self.find(key).is_some()
            }

            /// What a lookup of this key costs, in the probes that the type's docs count.
            #[must_use]
            pub fn probes<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> usize
            where
                K: Borrow<Q>,
            {
                let mut probes = 0;
                if let Some(code) = self.hashing.code(key) {
                    self.search(code, key, || probes += 1);
                }
                probes
            }

            #[inline(always)]
            fn find<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<usize>
            where
                K: Borrow<Q>,
            {
                self.search(self.hashing.code(key)?, key, || {})
            }

            #[inline(always)]
            fn holds<Q: Eq + ?Sized>(&self, index: usize, key: &Q) -> bool
            where
                K: Borrow<Q>,
            {
                matches!(self.entries.get(index), Some(Some((own, _))) if own.borrow() == key)
            }

            #[inline]
            fn value_mut(&mut self, index: usize) -> Option<&mut V> {
                let (_, value) = self.entries.get_mut(index)?.as_mut()?;
                Some(value)
            }
        }

        impl<'a, K, V, const N: usize, $($more: $bound),+> IntoIterator
            for &'a $name<K, V, N, $($more),+>
        {
            type Item = (&'a K, &'a V);
            type IntoIter = Iter<'a, K, V>;

            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }

        /// Leaves the seed out, as it may be a secret.
        impl<K: fmt::Debug, V: fmt::Debug, const N: usize, $($more: $bound),+> fmt::Debug
            for $name<K, V, N, $($more),+>
        {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_map().entries(self).finish()
            }
        }
    };
}
pub(crate) use mutable_map;

/// The entries of a [`ChainedMap`](crate::ChainedMap) or a [`ProbedMap`](crate::ProbedMap).
#[must_use = "iterators are lazy"]
pub struct Iter<'a, K, V> {
    entries: Flatten<core::slice::Iter<'a, Option<(K, V)>>>,
    len: usize,
}

impl<'a, K, V> Iter<'a, K, V> {
    pub(crate) fn new(entries: &'a [Option<(K, V)>], len: usize) -> Self {
        Self { entries: entries.iter().flatten(), len }
    }
}

impl<'a, K, V> Iterator for Iter<'a, K, V> {
    type Item = (&'a K, &'a V);

    fn next(&mut self) -> Option<Self::Item> {
        self.len = self.len.checked_sub(1)?;
        self.entries.next().map(|(key, value)| (key, value))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }
}

impl<K, V> DoubleEndedIterator for Iter<'_, K, V> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.len = self.len.checked_sub(1)?;
        self.entries.next_back().map(|(key, value)| (key, value))
    }
}

impl<K, V> ExactSizeIterator for Iter<'_, K, V> {}

impl<K, V> FusedIterator for Iter<'_, K, V> {}

impl<K, V> Clone for Iter<'_, K, V> {
    fn clone(&self) -> Self {
        Self { entries: self.entries.clone(), len: self.len }
    }
}

impl<K: fmt::Debug, V: fmt::Debug> fmt::Debug for Iter<'_, K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
