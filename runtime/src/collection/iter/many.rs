//! The iterator behind `get_many`.

use crate::key::Query;
use crate::table::{BATCH, Found, Table};
use core::fmt;
use core::hint::select_unpredictable;
use core::iter::{Fuse, FusedIterator};
use core::marker::PhantomData;
use core::ops::Range;

/// The value of each of a series of keys. It reads a few keys ahead of what it has yielded.
#[must_use = "iterators are lazy"]
pub struct GetMany<'a, K, V: 'static, I> {
    table: &'a Table<'static>,
    values: &'static [V],
    keys: Fuse<I>,
    found: [Found; BATCH],
    /// The part of `found` that is still to be yielded.
    ready: Range<usize>,
    key: PhantomData<fn() -> K>,
}

impl<'a, K, V, I: Iterator> GetMany<'a, K, V, I> {
    #[inline]
    pub(crate) fn new(table: &'a Table<'static>, values: &'static [V], keys: I) -> Self {
        Self {
            table,
            values,
            keys: keys.fuse(),
            found: [Found::MISS; BATCH],
            ready: 0..0,
            key: PhantomData,
        }
    }

    #[inline(always)]
    fn value(&self, found: Found) -> Option<&'static V> {
        select_unpredictable(found.is_hit(), self.values.get(found.entry), None)
    }
}

impl<K, V, I: Iterator<Item: Query<K>>> Iterator for GetMany<'_, K, V, I> {
    type Item = Option<&'static V>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.ready.is_empty() {
            self.ready = 0..self.table.find_batch(&mut self.keys, &mut self.found);
        }
        let found = *self.found.get(self.ready.next()?)?;
        Some(self.value(found))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let ((least, most), ready) = (self.keys.size_hint(), self.ready.len());
        (least.saturating_add(ready), most.and_then(|most| most.checked_add(ready)))
    }
}

/// From the back, keys are looked up one at a time.
impl<K, V, I: DoubleEndedIterator<Item: Query<K>>> DoubleEndedIterator for GetMany<'_, K, V, I> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let found = match self.keys.next_back() {
            Some(key) => self.table.find::<K, false>(&key),
            None => *self.found.get(self.ready.next_back()?)?,
        };
        Some(self.value(found))
    }
}

impl<K, V, I: ExactSizeIterator<Item: Query<K>>> ExactSizeIterator for GetMany<'_, K, V, I> {}

impl<K, V, I: Iterator<Item: Query<K>>> FusedIterator for GetMany<'_, K, V, I> {}

impl<K, V, I> fmt::Debug for GetMany<'_, K, V, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GetMany").finish_non_exhaustive()
    }
}
