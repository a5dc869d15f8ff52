//! In each format, a table for each key type, method, fold, family, width and collection, asked in
//! every way that a user can ask.
//!
//! Each module in the files that this one includes records a table and its answers:
//!
//! - `TABLE`, in which a key's value is its entry;
//! - `BUCKETS_AND_SLOTS`, as `stats` counts them;
//! - `KEYS`, in the order of iteration;
//! - `OTHERS`: misses and other spellings, each with the entry that it finds.

use std::fmt::Debug;

/// The tests of one table, given its collection and the kind of its keys.
macro_rules! check {
    ($collection:ident, $kind:ident) => {
        #[test]
        fn keeps_its_shape_and_order() {
            let stats = TABLE.stats();
            assert_eq!((stats.buckets, stats.slots), BUCKETS_AND_SLOTS);
            assert_eq!((stats.keys, TABLE.len()), (KEYS.len(), KEYS.len()));
            order!($collection);
        }

        #[test]
        fn keeps_its_answers() {
            let queries = crate::stored::kinds::queries(KEYS, OTHERS);
            for &(query, entry) in &queries {
                lookups!($collection, query, entry);
                spellings!($kind, $collection, query, entry);
            }
            many!($collection, queries);
        }
    };
}

macro_rules! order {
    (Set) => {
        crate::stored::kinds::assert_order(|| TABLE.iter(), KEYS);
    };
    (Map) => {
        let values: Vec<u16> = (0..).take(KEYS.len()).collect();
        let entries: Vec<_> = KEYS.iter().copied().zip(0..).collect();
        crate::stored::kinds::assert_order(|| TABLE.keys(), KEYS);
        crate::stored::kinds::assert_order(|| TABLE.values().copied(), &values);
        crate::stored::kinds::assert_order(|| TABLE.iter().map(|(k, &v)| (k, v)), &entries);
    };
    (OrderedSet) => {
        order!(Set);
        assert!((0..=KEYS.len()).all(|entry| TABLE.index(entry) == TABLE.iter().nth(entry)));
    };
    (OrderedMap) => {
        order!(Map);
        assert!((0..=KEYS.len()).all(|entry| TABLE.index(entry) == TABLE.iter().nth(entry)));
    };
}

/// Every lookup that takes any query.
macro_rules! lookups {
    (Set, $query:expr, $entry:expr) => {
        assert_eq!(TABLE.get_key($query), $entry.map(|entry| KEYS[entry]), "{:?}", $query);
        assert_eq!(TABLE.contains($query), $entry.is_some(), "{:?}", $query);
    };
    (Map, $query:expr, $entry:expr) => {
        let (key, value) = $entry.map(|entry| (KEYS[entry], entry as u16)).unzip();
        assert_eq!(TABLE.get($query), value.as_ref(), "{:?}", $query);
        assert_eq!(TABLE.get_or($query, u16::MAX), value.unwrap_or(u16::MAX), "{:?}", $query);
        assert_eq!(TABLE.get_key($query), key, "{:?}", $query);
        assert_eq!(TABLE.get_entry($query), key.zip(value.as_ref()), "{:?}", $query);
        assert_eq!(TABLE.contains_key($query), key.is_some(), "{:?}", $query);
    };
    (OrderedSet, $query:expr, $entry:expr) => {
        lookups!(Set, $query, $entry);
        assert_eq!(TABLE.get_index($query), $entry, "{:?}", $query);
    };
    (OrderedMap, $query:expr, $entry:expr) => {
        lookups!(Map, $query, $entry);
        assert_eq!(TABLE.get_index($query), $entry, "{:?}", $query);
    };
}

/// The lookups that only some kinds of key have.
macro_rules! spellings {
    (composite, $collection:ident, $query:ident, $entry:ident) => {};
    (scalar, $collection:ident, $query:ident, $entry:ident) => {
        constant!($collection, $query, $entry);
    };
    (text, $collection:ident, $query:ident, $entry:ident) => {
        constant!($collection, $query, $entry);
        // A lookup may load past a word's end, if the source goes on.
        for rest in ["", " and then more than sixteen bytes"] {
            let source = [b"<", AsRef::<[u8]>::as_ref($query), rest.as_bytes()].concat();
            let word = tables::Lexeme::new(&source, 1..1 + $query.len());
            lookups!($collection, word, $entry);
            let text = &source[1..];
            let is_key = |&len: &usize| TABLE.get_key(&text[..len]).is_some();
            assert_eq!(covered!($collection, text), (0..=text.len()).rfind(is_key), "{text:?}");
        }
    };
}

/// The length of the longest prefix.
macro_rules! covered {
    (Set, $text:ident) => {
        TABLE.longest_prefix($text)
    };
    (Map, $text:ident) => {
        TABLE.longest_prefix($text).map(|(len, _)| len)
    };
    (OrderedSet, $text:ident) => {
        covered!(Set, $text)
    };
    (OrderedMap, $text:ident) => {
        covered!(Map, $text)
    };
}

macro_rules! constant {
    (Set, $query:ident, $entry:ident) => {
        assert_eq!(TABLE.contains_const($query), $entry.is_some(), "{:?}", $query);
    };
    (Map, $query:ident, $entry:ident) => {
        assert_eq!(TABLE.get_const($query).map(|&value| value.into()), $entry, "{:?}", $query);
    };
    (OrderedSet, $($rest:tt)+) => { constant!(Set, $($rest)+) };
    (OrderedMap, $($rest:tt)+) => { constant!(Map, $($rest)+) };
}

macro_rules! many {
    (Map, $queries:ident) => {
        let (queries, entries): (Vec<_>, Vec<_>) = $queries.into_iter().unzip();
        let found = TABLE.get_many(queries).map(|value| value.map(|&value| usize::from(value)));
        assert_eq!(found.collect::<Vec<_>>(), entries);
    };
    (OrderedMap, $queries:ident) => {
        many!(Map, $queries)
    };
    ($set:ident, $queries:ident) => {};
}

macro_rules! files {
    ($folder:literal: $($file:ident),+) => {$(
        #[allow(clippy::all, clippy::pedantic, reason = "as the command marks its output")]
        mod $file {
            include!(concat!("../../stored/", $folder, "/", stringify!($file), ".rs"));
        }
    )+};
}

mod v1 {
    files!("v1/kinds": text, scalars, composites, carter_wegman, dot_product, binary_matrix);
}

mod v2 {
    files!("v2": dense, sampled, hashed, sparse, filtered, universal);
}

mod v3 {
    files!("v3": prefixes);
}

/// Each key and each other query, with the entry that it finds.
fn queries<K: Copy>(keys: &[K], others: &[(K, Option<usize>)]) -> Vec<(K, Option<usize>)> {
    keys.iter().copied().zip((0..).map(Some)).chain(others.iter().copied()).collect()
}

#[track_caller]
fn assert_order<I>(items: impl Fn() -> I, expected: &[I::Item])
where
    I: DoubleEndedIterator<Item: Copy + PartialEq + Debug>,
{
    assert_eq!(items().collect::<Vec<_>>(), expected);
    assert!(items().rev().eq(expected.iter().copied().rev()));
}
