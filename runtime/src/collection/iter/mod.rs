//! The iterators of the collections.

mod many;

pub use crate::range::iter::{KeyRanges, RangeEntries};
pub use crate::value::Strs;
pub use many::GetMany;

use crate::key::Key;
use crate::table::Table;
use crate::value::Value;
use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;

/// Defines an iterator over entries, given the way from an entry's number to its item.
macro_rules! iterator {
    (
        $(#[$doc:meta])*
        $name:ident[$($parameter:tt),*][$($bound:tt)*] { $($field:ident: $type:ty),* }
        |$entry:ident| -> $item:ty { $get:expr }
    ) => {
        $(#[$doc])*
        #[must_use = "iterators are lazy"]
        pub struct $name<$($bound)*> {
            entries: Range<usize>,
            $($field: $type,)*
            item: PhantomData<fn() -> $item>,
        }

        impl<$($bound)*> $name<$($parameter),*> {
            #[inline]
            pub(super) fn new(len: usize, $($field: $type),*) -> Self {
                Self { entries: 0..len, $($field,)* item: PhantomData }
            }

            #[inline(always)]
            fn item(&self, $entry: usize) -> Option<$item> {
                let Self { $($field,)* .. } = *self;
                $get
            }
        }

        impl<$($bound)*> Iterator for $name<$($parameter),*> {
            type Item = $item;

            #[inline(always)]
            fn next(&mut self) -> Option<$item> {
                self.nth(0)
            }

            #[inline(always)]
            fn nth(&mut self, n: usize) -> Option<$item> {
                let entry = self.entries.nth(n)?;
                self.item(entry)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.entries.size_hint()
            }
        }

        impl<$($bound)*> DoubleEndedIterator for $name<$($parameter),*> {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                self.entries.next_back().and_then(|entry| self.item(entry))
            }
        }

        impl<$($bound)*> ExactSizeIterator for $name<$($parameter),*> {}

        impl<$($bound)*> FusedIterator for $name<$($parameter),*> {}

        impl<$($bound)*> Clone for $name<$($parameter),*> {
            #[inline]
            fn clone(&self) -> Self {
                Self { entries: self.entries.clone(), ..*self }
            }
        }

        impl<$($bound)*> fmt::Debug for $name<$($parameter),*>
        where
            $item: fmt::Debug,
        {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }
    };
}

iterator! {
    /// The keys of a map with their values.
    Entries['a, K, V]['a, K: Key, V: Value + ?Sized + 'static]
    { table: &'a Table<'static>, values: &'static V::MapValues }
    |entry| -> (K, &'static V) { table.key(entry).zip(V::get(values, entry)) }
}

iterator! {
    /// The keys of a map or a set.
    Keys['a, K]['a, K: Key] { table: &'a Table<'static> }
    |entry| -> K { table.key(entry) }
}

iterator! {
    /// The values of a map.
    Values[V][V: Value + ?Sized + 'static] { values: &'static V::MapValues }
    |entry| -> &'static V { V::get(values, entry) }
}
