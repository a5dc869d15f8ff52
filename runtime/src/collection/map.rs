//! [`Map`] and [`OrderedMap`].

use super::Stats;
use super::iter::{Entries, GetMany, Keys, Values};
use crate::bytes::element;
use crate::family::Fitted;
use crate::key::{IsText, Key, Query};
use crate::table::{BRANCHING, BRANCHLESS, Table};
use crate::value::{self, ListPool, OutputOf, StrList, TextPool, Value};
use core::fmt;
use core::marker::PhantomData;
use core::ops::Index;

// If a packed map lacks its header, the compiler's error prints the last line of the definition.
// The comment on that line therefore serves as a hint.
collection! {
    /// An immutable map, built at compile time by `perfect_map!`.
    ///
    /// A lookup takes any [`Query`] for the key type. In the worst case it costs two hash
    /// evaluations and one key comparison; it never panics or allocates. The order of the entries
    /// is arbitrary, and the same in every build. `F` is the hash [family](crate::family). `V` is any sized
    /// type, or for a dictionary one of the [packed](Value) types `str`, `[T]` and [`StrList`].
    ///
    /// ```
    /// use perfect_map::{Map, perfect_map};
    ///
    /// static BAUD: Map<u32, u16> = perfect_map! { 9600 => 833, 115_200 => 69 };
    ///
    /// assert_eq!(BAUD.get(9600), Some(&833));
    /// assert_eq!(BAUD[&115_200], 69);
    /// assert!(!BAUD.contains_key(300));
    /// ```
    Map<K, V> { values } // For packed values, name the type in a header: `<&str, str>`.
}

collection! {
    /// A [`Map`] that keeps its entries in the order written, built by `perfect_ordered_map!`.
    ///
    /// The order costs up to four bytes a key, and a lookup one more load.
    ///
    /// ```
    /// use perfect_map::{OrderedMap, perfect_ordered_map};
    ///
    /// static DAYS: OrderedMap<&str, u8> = perfect_ordered_map! { "jan" => 31, "feb" => 28 };
    ///
    /// assert_eq!(DAYS.get_index("feb"), Some(1));
    /// assert_eq!(DAYS.index(0), Some(("jan", &31)));
    /// ```
    OrderedMap<K, V> { values } // For packed values, name the type in a header: `<&str, str>`.
}

/// A `const fn` cannot call a trait's method, so each kind of value has a `get_const` of its own.
macro_rules! get_const {
    ($doc:tt, $name:ident, $($key:tt)*) => {
        get_const!(@impl $doc [V,] V, element, $name, $($key)*);
        get_const!(@impl [#[doc(hidden)]] [] str, TextPool::string, $name, $($key)*);
        get_const!(@impl [#[doc(hidden)]] [] StrList, TextPool::str_list, $name, $($key)*);
        get_const!(@impl [#[doc(hidden)]] [T,] [T], ListPool::list, $name, $($key)*);
    };
    (
        @impl [$($doc:tt)*] [$($generics:tt)*] $value:ty, $read:path, $name:ident,
        $key:ty, |$table:ident, $query:ident: $type:ty| $find:expr $(, const $len:ident)?
    ) => {
        $($doc)*
        impl<$($generics)* F $(, const $len: usize)?> $name<$key, $value, F> {
            /// [`get`](Self::get) as a `const fn`. At run time it is slower.
            ///
            /// It is shown here once, but exists for packed values too, and for keys that are byte
            /// strings, integers, `char` or `bool`. A `const fn` cannot look inside any other key
            /// type, so in place of an enum, use its numbers: `Suit::Clubs as u8`.
            #[must_use]
            #[inline]
            pub const fn get_const(&self, $query: $type) -> Option<&'static $value> {
                let $table = &self.table;
                $read(self.values, some!($find))
            }
        }
    };
}

macro_rules! map {
    ($name:ident) => {
        impl<K, V: Value + ?Sized, F> $name<K, V, F> {
            /// As `__new`, for values of any kind.
            #[doc(hidden)]
            #[inline]
            pub const fn __packed(
                table: Table<'static>,
                values: &'static V::MapValues,
                _: &[K],
            ) -> Self {
                Self { table, values, types: PhantomData }
            }
        }

        impl<K: Key, V: Value + ?Sized, F> $name<K, V, F> {
            /// The value of a key.
            #[must_use]
            #[inline(always)]
            pub fn get(&self, key: impl Query<K>) -> Option<&'static V> {
                V::get(self.values, some!(self.table.find::<K, BRANCHING>(&key).entry()))
            }

            /// The value of a key, or `default`. In the `fast` layout it takes no branch on which.
            ///
            /// For a packed value, `default` and the result are references, such as `&str`.
            ///
            /// It beats [`get`](Self::get) where hits and misses are mixed unpredictably. It loses
            /// where each lookup waits for the last, and on tables of about a million keys, because
            /// a miss takes as many steps as a hit.
            ///
            /// ```
            /// let digits = perfect_map::perfect_map! { "one" => 1, "two" => 2 };
            /// assert_eq!(["two", "many"].map(|word| digits.get_or(word, 0)), [2, 0]);
            /// ```
            #[must_use]
            #[inline(always)]
            pub fn get_or<'a, D>(&self, key: impl Query<K>, default: D) -> D
            where
                V: Value<Output<'a> = D>,
                D: Copy + OutputOf<V>,
            {
                V::__value_or(self.values, self.table.find::<K, BRANCHLESS>(&key), default)
            }

            /// The value of each key in turn, as [`get`](Self::get) would give it.
            ///
            /// It takes the keys in batches and overlaps their cache misses, which pays on
            /// tables of a hundred thousand keys and more.
            ///
            /// ```
            /// let digits = perfect_map::perfect_map! { "one" => 1, "two" => 2 };
            /// assert!(digits.get_many(["two", "many"]).eq([Some(&2), None]));
            /// ```
            #[inline]
            pub fn get_many<I>(&self, keys: I) -> GetMany<'_, K, V, I::IntoIter>
            where
                I: IntoIterator<Item: Query<K>>,
            {
                GetMany::new(&self.table, self.values, keys.into_iter())
            }

            /// The longest key that `text` starts with: the number of bytes of `text` that it
            /// covers, and its value. The keys must be strings or byte strings.
            ///
            /// A `&str` key never ends inside a character, so the number can slice a `str`. It costs
            /// up to one lookup for each byte of the longest key, or usually one or two in all if the
            /// table was built with `#![prefixes]`.
            ///
            /// ```
            /// let operators = perfect_map::perfect_map! { "<" => 1, "<<" => 2, "<<=" => 3 };
            /// assert_eq!(operators.longest_prefix("<<2"), Some((2, &2)));
            /// assert_eq!(operators.longest_prefix(b"= 1"), None);
            /// ```
            #[must_use]
            #[inline(always)]
            pub fn longest_prefix(&self, text: impl AsRef<[u8]>) -> Option<(usize, &'static V)>
            where
                K: IsText,
            {
                let (len, entry) = some!(self.table.longest_prefix(text.as_ref()));
                Some((len, some!(V::get(self.values, entry))))
            }

            /// A key as the map has it: with its `'static` lifetime, and spelled as written.
            #[must_use]
            #[inline]
            pub fn get_key(&self, key: impl Query<K>) -> Option<K> {
                Some(self.get_entry(key)?.0)
            }

            /// A key as the map has it, and its value.
            #[must_use]
            #[inline]
            pub fn get_entry(&self, key: impl Query<K>) -> Option<(K, &'static V)> {
                self.entry(self.table.find::<K, BRANCHING>(&key).entry()?)
            }

            /// Whether the map has a key. In the `fast` layout it takes no branch on the answer.
            #[must_use]
            #[inline(always)]
            pub fn contains_key(&self, key: impl Query<K>) -> bool {
                self.table.find::<K, BRANCHLESS>(&key).is_hit()
            }

            /// The keys with their values.
            #[inline]
            pub fn iter(&self) -> Entries<'_, K, V> {
                Entries::new(self.len(), &self.table, self.values)
            }

            /// The same as [`iter`](Self::iter), under its name in `phf`.
            #[inline]
            pub fn entries(&self) -> Entries<'_, K, V> {
                self.iter()
            }

            /// The keys, in the order of [`iter`](Self::iter).
            #[inline]
            pub fn keys(&self) -> Keys<'_, K> {
                Keys::new(self.len(), &self.table)
            }

            /// The values, in the order of [`iter`](Self::iter).
            #[inline]
            pub fn values(&self) -> Values<V> {
                Values::new(self.len(), self.values)
            }

            #[inline(always)]
            fn entry(&self, entry: usize) -> Option<(K, &'static V)> {
                let value = V::get(self.values, entry)?;
                Some((self.table.key(entry)?, value))
            }
        }

        for_const_keys!(get_const!($name));

        /// Panics if the map does not have the key.
        impl<K: Key, V: Value + ?Sized, F, Q: Query<K>> Index<Q> for $name<K, V, F> {
            type Output = V;

            #[track_caller]
            #[inline(always)]
            fn index(&self, key: Q) -> &V {
                // A hit is expected, so a filter would only be in the way.
                let entry = self.table.find::<K, BRANCHLESS>(&key).entry();
                entry.and_then(|entry| V::get(self.values, entry)).expect("the map has no such key")
            }
        }

        impl<'a, K: Key, V: Value + ?Sized, F> IntoIterator for &'a $name<K, V, F> {
            type Item = (K, &'static V);
            type IntoIter = Entries<'a, K, V>;

            #[inline]
            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }

        impl<K: Key + fmt::Debug, V: Value + fmt::Debug + ?Sized, F> fmt::Debug for $name<K, V, F> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_map().entries(self).finish()
            }
        }

        impl<K: Key + Eq, V: Value + Eq + ?Sized, F> Eq for $name<K, V, F> {}
    };
}

// The handle is copied into each `static` and each nested map, so its size is kept in check.
const _: () = assert!(size_of::<Map<&str, [u8]>>() <= if usize::BITS == 64 { 96 } else { 64 });

map!(Map);
map!(OrderedMap);

impl<K: Key, V: Value + ?Sized, F> OrderedMap<K, V, F> {
    /// The place of a key in the order written, from 0.
    #[must_use]
    #[inline(always)]
    pub fn get_index(&self, key: impl Query<K>) -> Option<usize> {
        self.table.find::<K, BRANCHING>(&key).entry()
    }

    /// The entry at a place in the order written.
    #[must_use]
    #[inline(always)]
    pub fn index(&self, index: usize) -> Option<(K, &'static V)> {
        self.entry(index)
    }
}

/// Maps are equal when they have the same keys, spelled the same, with equal values.
impl<K: Key + PartialEq, V: Value + PartialEq + ?Sized, F> PartialEq for Map<K, V, F> {
    fn eq(&self, other: &Self) -> bool {
        let in_other = |(key, value): (K, _)| {
            let entry = other.table.find::<K, BRANCHING>(&key).entry();
            entry.and_then(|entry| other.entry(entry)) == Some((key, value))
        };
        self.len() == other.len() && self.iter().all(in_other)
    }
}

/// Ordered maps are equal when they have equal entries in the same order.
impl<K: Key + PartialEq, V: Value + PartialEq + ?Sized, F> PartialEq for OrderedMap<K, V, F> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}
