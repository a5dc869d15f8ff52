//! The iterator behind `get_many`.

use crate::key::Query;
use crate::table::{BATCH, BRANCHING, Table};
use crate::value::Value;
use core::fmt;
use core::iter::{Fuse, FusedIterator};
use core::marker::PhantomData;
use core::ops::Range;

/// The value of each of a series of keys. It reads a batch of keys ahead of what it has yielded.
#[must_use = "iterators are lazy"]
pub struct GetMany<'a, K, V: Value + ?Sized + 'static, I> {
    table: &'a Table<'static>,
    values: &'static V::MapValues,
    keys: Fuse<I>,
    entries: [u32; BATCH],
    /// The part of `entries` that is still to be yielded.
    ready: Range<usize>,
    key: PhantomData<fn() -> K>,
}

impl<'a, K, V: Value + ?Sized, I: Iterator> GetMany<'a, K, V, I> {
    #[inline]
    pub(crate) fn new(table: &'a Table<'static>, values: &'static V::MapValues, keys: I) -> Self {
        Self {
            table,
            values,
            keys: keys.fuse(),
            entries: [0; BATCH],
            ready: 0..0,
            key: PhantomData,
        }
    }

    #[inline(always)]
    fn value(&self, at: usize) -> Option<&'static V> {
        V::get(self.values, usize::try_from(*self.entries.get(at % BATCH)?).ok()?)
    }
}

impl<K, V: Value + ?Sized, I: Iterator<Item: Query<K>>> Iterator for GetMany<'_, K, V, I> {
    type Item = Option<&'static V>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.ready.is_empty() {
            let prefetch = |entry| V::prefetch(self.values, entry);
            self.ready = 0..self.table.find_batch(&mut self.keys, prefetch, &mut self.entries);
        }
        self.ready.next().map(|at| self.value(at))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let ((least, most), ready) = (self.keys.size_hint(), self.ready.len());
        (least.saturating_add(ready), most.and_then(|most| most.checked_add(ready)))
    }
}

/// From the back, keys are looked up one at a time.
impl<K, V: Value + ?Sized, I: DoubleEndedIterator<Item: Query<K>>> DoubleEndedIterator
    for GetMany<'_, K, V, I>
{
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let Some(key) = self.keys.next_back() else {
            return self.ready.next_back().map(|at| self.value(at));
        };
        let entry = self.table.find::<K, BRANCHING>(&key).entry();
        Some(entry.and_then(|entry| V::get(self.values, entry)))
    }
}

impl<K, V: Value + ?Sized, I: ExactSizeIterator<Item: Query<K>>> ExactSizeIterator
    for GetMany<'_, K, V, I>
{
}

impl<K, V: Value + ?Sized, I: Iterator<Item: Query<K>>> FusedIterator for GetMany<'_, K, V, I> {}

impl<K, V: Value + ?Sized, I> fmt::Debug for GetMany<'_, K, V, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GetMany").finish_non_exhaustive()
    }
}
