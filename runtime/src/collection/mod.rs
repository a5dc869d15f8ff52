//! The four collections: a [`Table`] that finds entries, and for maps, the values of those entries.

/// Defines a collection, and all that maps and sets have in common.
macro_rules! collection {
    ($(#[$doc:meta])* $name:ident<K $(, $V:ident)?> { $($values:ident)? }) => {
        $(#[$doc])*
        pub struct $name<K, $($V: Value + ?Sized + 'static,)? F = Fitted> {
            table: Table<'static>,
            $($values: &'static $V::MapValues,)?
            types: PhantomData<fn() -> (K, F)>,
        }

        impl<K, $($V,)? F> $name<K, $($V,)? F> {
            /// The keys in `_witnesses` tie the key type to the keys as they were written.
            #[doc(hidden)]
            #[inline]
            pub const fn __new(table: Table<'static>, $($values: &'static [$V],)? _witnesses: &[K]) -> Self {
                $(assert!($values.len() == table.entries(), "a map has one value for each key");)?
                Self { table, $($values,)? types: PhantomData }
            }
        }

        impl<K, $($V: Value + ?Sized,)? F> $name<K, $($V,)? F> {
            /// An empty collection.
            #[must_use]
            #[inline]
            pub const fn new() -> Self {
                Self { table: Table::EMPTY, $($values: value::empty::<$V>(),)? types: PhantomData }
            }

            /// The number of keys.
            #[must_use]
            #[inline]
            pub const fn len(&self) -> usize {
                self.table.entries()
            }

            /// Whether there are no keys.
            #[must_use]
            #[inline]
            pub const fn is_empty(&self) -> bool {
                self.len() == 0
            }

            /// The shape and the size of the table.
            #[must_use]
            #[inline]
            pub const fn stats(&self) -> Stats {
                let (buckets, slots, data) = self.table.shape();
                let bytes = size_of::<Self>() + data $(+ value::size::<$V>(self.$values))?;
                Stats { keys: self.len(), buckets, slots, bytes }
            }
        }

        impl<K, $($V: Value + ?Sized,)? F> Default for $name<K, $($V,)? F> {
            fn default() -> Self {
                Self::new()
            }
        }

        /// Copies the handle. The table and its contents are shared.
        impl<K, $($V: Value + ?Sized,)? F> Clone for $name<K, $($V,)? F> {
            fn clone(&self) -> Self {
                Self { ..*self }
            }
        }
    };
}

/// Calls a macro with each key type that `get_const` takes: the type, the type of the query, and
/// the way from a table and a query to an entry. Rustdoc shows only the first.
macro_rules! for_const_keys {
    ($callback:ident!($name:ident)) => {
        $callback!([], $name, &str, |table, key: &str| table.entry_of_text(key.as_bytes()));
        $callback!([#[doc(hidden)]], $name, &[u8], |table, key: &[u8]| table.entry_of_text(key));
        $callback!([#[doc(hidden)]], $name, &[u8; N], |table, key: &[u8]| table.entry_of_text(key), const N);
        for_const_keys!($callback $name u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char bool);
    };
    ($callback:ident $name:ident $($type:ident)+) => {$(
        $callback!([#[doc(hidden)]], $name, $type, |table, key: $type| {
            table.entry_of_integer(crate::compile_time::keys::Builtin::<$type>::integer(key))
        });
    )+};
}

#[cfg(feature = "defmt")]
mod defmt;
pub mod iter;
mod map;
#[cfg(feature = "serde")]
mod serde;
mod set;

pub use map::{Map, OrderedMap};
pub use set::{OrderedSet, Set};

#[cfg(doc)]
use crate::table::Table;

/// The shape and the size of a table. It is known at compile time, so it can hold a budget:
///
/// ```
/// use perfect_map::{Map, perfect_map};
///
/// const UNITS: Map<&str, u32> = perfect_map! { #![layout(compact)] "s" => 1, "min" => 60 };
/// const _: () = assert!(UNITS.stats().bytes <= 256);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stats {
    /// The number of keys.
    pub keys: usize,
    /// The number of first-level buckets. A table of one level counts as one bucket.
    pub buckets: usize,
    /// The number of slots, empty ones included.
    pub slots: usize,
    /// All of its data: the keys, both levels, the values and the collection itself. It leaves out
    /// code, and whatever the values point to: the text of `&str` values is not counted, and that of
    /// packed `str` values is. An optimiser may drop the collection itself.
    pub bytes: usize,
}
