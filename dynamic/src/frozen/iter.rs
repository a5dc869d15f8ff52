//! Iterating over a [`FrozenMap`](super::FrozenMap).

use core::fmt;
use core::iter::{FusedIterator, Zip};
use core::slice;

/// The entries of a [`FrozenMap`](super::FrozenMap).
#[must_use = "iterators are lazy"]
pub struct Iter<'a, K, V> {
    keys: &'a [K],
    /// Each value, after the position of its key.
    entries: Zip<slice::Iter<'a, u32>, slice::Iter<'a, V>>,
}

impl<'a, K, V> Iter<'a, K, V> {
    pub(super) fn new(keys: &'a [K], positions: &'a [u32], values: &'a [V]) -> Self {
        Self { keys, entries: positions.iter().zip(values) }
    }
}

impl<'a, K, V> Iterator for Iter<'a, K, V> {
    type Item = (&'a K, &'a V);

    fn next(&mut self) -> Option<Self::Item> {
        let (&position, value) = self.entries.next()?;
        Some((self.keys.get(position as usize)?, value))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.entries.size_hint()
    }
}

impl<K, V> DoubleEndedIterator for Iter<'_, K, V> {
    fn next_back(&mut self) -> Option<Self::Item> {
        let (&position, value) = self.entries.next_back()?;
        Some((self.keys.get(position as usize)?, value))
    }
}

impl<K, V> ExactSizeIterator for Iter<'_, K, V> {}

impl<K, V> FusedIterator for Iter<'_, K, V> {}

impl<K, V> Clone for Iter<'_, K, V> {
    fn clone(&self) -> Self {
        Self { keys: self.keys, entries: self.entries.clone() }
    }
}

impl<K: fmt::Debug, V: fmt::Debug> fmt::Debug for Iter<'_, K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
