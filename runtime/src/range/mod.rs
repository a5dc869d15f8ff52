//! [`RangeMap`] and [`RangeSet`]: a [`RangeTable`], and for a map the values that it numbers.

pub(crate) mod iter;
mod table;

pub use iter::MAX_STAGES;
pub use table::{RangeTable, Stage};

use crate::Stats;
use crate::hint::below_or_zero;
use crate::key::{Key, Probe, Query, Scalar};
use crate::table::Found;
use crate::value::{self, Value};
use core::fmt;
use core::marker::PhantomData;
use core::ops::Index;
use iter::{KeyRanges, RangeEntries};

/// A type that can be the key of a [`RangeMap`] or a [`RangeSet`]: `char`, or an integer of up to
/// 64 bits. Implementing this trait is not supported.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of a range table",
    label = "use `char`, or an integer type of up to 64 bits"
)]
pub trait RangeKey: Key + Scalar + Copy + Ord + fmt::Debug + 'static {
    #[doc(hidden)]
    const __GREATEST: Self;
}

macro_rules! range_keys {
    ($($type:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl RangeKey for $type {
            const __GREATEST: Self = Self::MAX;
        }
    )*};
}
range_keys!(char, u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);

#[inline(always)]
fn find<K: RangeKey>(table: &RangeTable<'_>, key: impl Query<K>) -> Found {
    let key = match key.probe() {
        Probe::Unsigned(key) => key,
        Probe::Signed(key) => key as u64,
        _ => return Found::MISS,
    };
    table.find(key, size_of::<K>() <= 4)
}

/// Defines a collection, and all that the two have in common.
macro_rules! collection {
    ($(#[$doc:meta])* $name:ident<K $(, $V:ident)?> { $($values:ident)? } $iter:ident, $debug:ident) => {
        $(#[$doc])*
        pub struct $name<K, $($V: Value + ?Sized + 'static)?> {
            table: RangeTable<'static>,
            $($values: &'static $V::MapValues,)?
            key: PhantomData<fn() -> K>,
        }

        impl<K: RangeKey, $($V)?> $name<K, $($V)?> {
            /// The keys in `_witnesses` tie the key type to the keys as they were written.
            #[doc(hidden)]
            #[inline]
            pub const fn __new(table: RangeTable<'static>, $($values: &'static [$V],)? _witnesses: &[K]) -> Self {
                $(assert!($values.len() == table.values as usize, "a map has each of its values once");)?
                Self { table, $($values,)? key: PhantomData }
            }
        }

        impl<K, $($V: Value + ?Sized)?> $name<K, $($V)?> {
            /// An empty collection.
            #[must_use]
            #[inline]
            pub const fn new() -> Self {
                Self { table: RangeTable::EMPTY, $($values: value::empty::<$V>(),)? key: PhantomData }
            }

            /// The number of ranges that [`iter`](Self::iter) gives.
            #[must_use]
            #[inline]
            pub const fn len(&self) -> usize {
                self.table.len as usize
            }

            /// Whether there are no ranges.
            #[must_use]
            #[inline]
            pub const fn is_empty(&self) -> bool {
                self.len() == 0
            }

            /// The size of the table. It counts ranges as `keys`, and stored values as `slots`.
            #[must_use]
            #[inline]
            pub const fn stats(&self) -> Stats {
                let table = self.table.data.0.len() + size_of_val(self.table.stages);
                let bytes = size_of::<Self>() + table $(+ value::size::<$V>(self.$values))?;
                Stats { keys: self.len(), buckets: 1, slots: self.table.values as usize, bytes }
            }
        }

        impl<K, $($V: Value + ?Sized)?> Default for $name<K, $($V)?> {
            fn default() -> Self {
                Self::new()
            }
        }

        /// Copies the handle. The table and its contents are shared.
        impl<K, $($V: Value + ?Sized)?> Clone for $name<K, $($V)?> {
            fn clone(&self) -> Self {
                Self { ..*self }
            }
        }

        impl<'a, K: RangeKey, $($V: Value + ?Sized)?> IntoIterator for &'a $name<K, $($V)?> {
            type Item = <Self::IntoIter as Iterator>::Item;
            type IntoIter = $iter<'a, K, $($V)?>;

            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }

        impl<K: RangeKey, $($V: Value + fmt::Debug + ?Sized)?> fmt::Debug for $name<K, $($V)?> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.$debug().entries(self).finish()
            }
        }
    };
}

collection! {
    /// An immutable map from ranges of keys to values, built at compile time by `perfect_range_map!`.
    ///
    /// A lookup takes the same number of steps for every key, and never panics or allocates. `V` is
    /// any sized type, or one of the [packed](Value) types.
    ///
    /// ```
    /// use perfect_map::{RangeMap, perfect_range_map};
    ///
    /// static PORTS: RangeMap<u16, &str> = perfect_range_map! { 0..1024 => "system", 49152..=65535 => "dynamic" };
    ///
    /// assert_eq!(PORTS.get(443), Some(&"system"));
    /// assert_eq!(PORTS.get_or(8080, "user"), "user");
    /// assert_eq!(PORTS.iter().next(), Some((0..=1023, &"system")));
    /// ```
    RangeMap<K, V> { values } RangeEntries, debug_map // For packed values, name the type in a header: `<char, str>`.
}

collection! {
    /// An immutable set of ranges of keys, built at compile time by `perfect_range_set!`.
    ///
    /// ```
    /// use perfect_map::{RangeSet, perfect_range_set};
    ///
    /// static HEX: RangeSet<char> = perfect_range_set! { '0'..='9', 'a'..='f', 'A'..='F' };
    /// assert!(HEX.contains('c'));
    /// ```
    RangeSet<K> {} KeyRanges, debug_set
}

const _: () = assert!(size_of::<RangeMap<u64, [u8]>>() <= if usize::BITS == 64 { 96 } else { 64 });

impl<K: RangeKey, V: Value + ?Sized> RangeMap<K, V> {
    /// As `__new`, for values of any kind.
    #[doc(hidden)]
    #[inline]
    pub const fn __packed(
        table: RangeTable<'static>,
        values: &'static V::MapValues,
        _: &[K],
    ) -> Self {
        Self { table, values, key: PhantomData }
    }

    /// The value of the range that holds a key.
    #[must_use]
    #[inline(always)]
    pub fn get(&self, key: impl Query<K>) -> Option<&'static V> {
        V::get(self.values, some!(find(&self.table, key).entry()))
    }

    /// The value of the range that holds a key, or `default`, with no branch on which. For a packed
    /// value, `default` and the result are references, such as `&str`.
    #[must_use]
    #[inline(always)]
    pub fn get_or<'a>(&self, key: impl Query<K>, default: V::Output<'a>) -> V::Output<'a>
    where
        V::Output<'a>: Copy,
    {
        // A miss gets the number of some value too, so that loading it needs no branch.
        let (found, len) = (find(&self.table, key), self.table.values);
        let found = match self.table.lengths.exists() {
            // After a search, LLVM would make a branch of the shorter way.
            true => Found::new(below_or_zero(found.entry as u32, len) as usize, found.is_hit()),
            false => found.clamped(len),
        };
        V::__value_or(self.values, found, default)
    }

    /// Whether a range holds the key.
    #[must_use]
    #[inline(always)]
    pub fn contains_key(&self, key: impl Query<K>) -> bool {
        find(&self.table, key).is_hit()
    }

    /// The ranges with their values, in ascending order. Neighbours that share a value are one
    /// range. A step may cost as much as some hundred lookups.
    pub fn iter(&self) -> RangeEntries<'_, K, V> {
        RangeEntries { ranges: KeyRanges::new(&self.table), values: self.values }
    }
}

/// Panics if no range holds the key.
impl<K: RangeKey, V: Value + ?Sized, Q: Query<K>> Index<Q> for RangeMap<K, V> {
    type Output = V;

    #[track_caller]
    #[inline(always)]
    #[expect(clippy::expect_used, reason = "`Index` is meant to panic")]
    fn index(&self, key: Q) -> &V {
        self.get(key).expect("the map has no such key")
    }
}

impl<K: RangeKey> RangeSet<K> {
    /// Whether a range holds the key.
    #[must_use]
    #[inline(always)]
    pub fn contains(&self, key: impl Query<K>) -> bool {
        find(&self.table, key).is_hit()
    }

    /// The ranges in ascending order, with neighbours joined. A step may cost as much as some
    /// hundred lookups.
    pub fn iter(&self) -> KeyRanges<'_, K> {
        KeyRanges::new(&self.table)
    }
}
