//! [`Set`] and [`OrderedSet`].

use super::Stats;
use super::iter::Keys;
use crate::family::Fitted;
use crate::key::{IsText, Key, Query};
use crate::table::{BRANCHING, BRANCHLESS, Table};
use core::fmt;
use core::marker::PhantomData;

collection! {
    /// An immutable set, built at compile time by `perfect_set!`.
    ///
    /// Its lookups and its order are those of a [`Map`](super::Map).
    ///
    /// ```
    /// use perfect_map::{Set, perfect_set};
    ///
    /// static VERBS: Set<&str> = perfect_set! { #![ignore_ascii_case] "select", "insert" };
    ///
    /// assert!(VERBS.contains("SELECT"));
    /// assert_eq!(VERBS.get_key("Insert"), Some("insert"));
    /// ```
    Set<K> {}
}

collection! {
    /// A [`Set`] that keeps its keys in the order written, built by `perfect_ordered_set!`.
    ///
    /// The order costs up to four bytes a key, and a lookup one more load.
    ///
    /// ```
    /// use perfect_map::{OrderedSet, perfect_ordered_set};
    ///
    /// static LEVELS: OrderedSet<&str> = perfect_ordered_set! { "info", "warn", "error" };
    ///
    /// assert!(LEVELS.get_index("error") > LEVELS.get_index("warn"));
    /// assert_eq!(LEVELS.index(0), Some("info"));
    /// ```
    OrderedSet<K> {}
}

macro_rules! contains_const {
    ([$($doc:tt)*], $name:ident, $key:ty, |$table:ident, $query:ident: $type:ty| $find:expr $(, const $len:ident)?) => {
        $($doc)*
        impl<F $(, const $len: usize)?> $name<$key, F> {
            /// [`contains`](Self::contains) as a `const fn`. At run time it is slower.
            ///
            /// It is shown here once, but exists for the same key types as
            /// [`Map::get_const`](super::Map::get_const).
            #[must_use]
            #[inline]
            pub const fn contains_const(&self, $query: $type) -> bool {
                let $table = &self.table;
                $find.is_some()
            }
        }
    };
}

macro_rules! set {
    ($name:ident) => {
        impl<K: Key, F> $name<K, F> {
            /// Whether the set has a key. In the `fast` layout it takes no branch on the answer.
            #[must_use]
            #[inline(always)]
            pub fn contains(&self, key: impl Query<K>) -> bool {
                self.table.find::<K, BRANCHLESS>(&key).is_hit()
            }

            /// The number of bytes of `text` that are covered by the longest key that starts it. See
            /// [`Map::longest_prefix`](super::Map::longest_prefix).
            ///
            /// ```
            /// let schemes = perfect_map::perfect_set! { #![ignore_ascii_case] "http", "https" };
            /// assert_eq!(schemes.longest_prefix("HTTPS://"), Some(5));
            /// ```
            #[must_use]
            #[inline(always)]
            pub fn longest_prefix(&self, text: impl AsRef<[u8]>) -> Option<usize>
            where
                K: IsText,
            {
                Some(some!(self.table.longest_prefix(text.as_ref())).0)
            }

            /// A key as the set has it: with its `'static` lifetime, and spelled as written.
            #[must_use]
            #[inline]
            pub fn get_key(&self, key: impl Query<K>) -> Option<K> {
                self.table.key(self.table.find::<K, BRANCHING>(&key).entry()?)
            }

            /// The same as [`get_key`](Self::get_key), under its name in `std`.
            #[must_use]
            #[inline]
            pub fn get(&self, key: impl Query<K>) -> Option<K> {
                self.get_key(key)
            }

            /// The keys.
            #[inline]
            pub fn iter(&self) -> Keys<'_, K> {
                Keys::new(self.len(), &self.table)
            }

            /// Whether `other` contains every key of this set. One lookup a key.
            #[must_use]
            pub fn is_subset<G>(&self, other: &$name<K, G>) -> bool {
                self.iter().all(|key| other.contains(key))
            }

            /// Whether this set contains every key of `other`. One lookup a key.
            #[must_use]
            pub fn is_superset<G>(&self, other: &$name<K, G>) -> bool {
                other.is_subset(self)
            }

            /// Whether neither set contains a key of the other. One lookup a key.
            #[must_use]
            pub fn is_disjoint<G>(&self, other: &$name<K, G>) -> bool {
                // Both ways, as one of the sets may ignore case where the other does not.
                !self.iter().any(|key| other.contains(key))
                    && !other.iter().any(|key| self.contains(key))
            }
        }

        for_const_keys!(contains_const!($name));

        impl<'a, K: Key, F> IntoIterator for &'a $name<K, F> {
            type Item = K;
            type IntoIter = Keys<'a, K>;

            #[inline]
            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }

        impl<K: Key + fmt::Debug, F> fmt::Debug for $name<K, F> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_set().entries(self).finish()
            }
        }

        impl<K: Key + Eq, F> Eq for $name<K, F> {}
    };
}

set!(Set);
set!(OrderedSet);

impl<K, F> OrderedSet<K, F> {
    /// Its table, from which records read a key in a `const fn`.
    #[inline(always)]
    pub(crate) const fn table(&self) -> &Table<'static> {
        &self.table
    }
}

impl<K: Key, F> OrderedSet<K, F> {
    /// The place of a key in the order written, from 0.
    #[must_use]
    #[inline(always)]
    pub fn get_index(&self, key: impl Query<K>) -> Option<usize> {
        self.table.find::<K, BRANCHING>(&key).entry()
    }

    /// The key at a place in the order written.
    #[must_use]
    #[inline(always)]
    pub fn index(&self, index: usize) -> Option<K> {
        if index < self.len() { self.table.key(index) } else { None }
    }
}

/// Sets are equal when they have the same keys, spelled the same.
impl<K: Key + PartialEq, F> PartialEq for Set<K, F> {
    fn eq(&self, other: &Self) -> bool {
        let in_other = |key: K| {
            let entry = other.table.find::<K, BRANCHING>(&key).entry();
            entry.and_then(|entry| other.table.key(entry)) == Some(key)
        };
        self.len() == other.len() && self.iter().all(in_other)
    }
}

/// Ordered sets are equal when they have equal keys in the same order.
impl<K: Key + PartialEq, F> PartialEq for OrderedSet<K, F> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}
