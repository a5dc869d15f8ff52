//! Keys that are packed or hashed by their fields, which format 4 added.

#[allow(clippy::all, clippy::pedantic, reason = "as the command marks its output")]
mod stored {
    include!("../../../stored/v4/fields.rs");
}
include!("keys.rs");

use std::fmt::Debug;
use tables::{Key, OrderedSet};

#[track_caller]
fn check<K: Key + Copy + PartialEq + Debug, F>(
    set: &OrderedSet<K, F>,
    keys: &[K],
    near: fn(K) -> K,
) {
    assert!(set.iter().eq(keys.iter().copied()));
    for (at, &key) in keys.iter().enumerate() {
        assert_eq!((set.get_index(key), set.contains(near(key))), (Some(at), false), "{key:?}");
    }
}

#[test]
fn packed_keys_are_found() {
    check(&stored::GRID, &grid(), |(a, b)| (a + 128, b));
    for (set, count) in
        [(&stored::SIGNED, 40), (&stored::SIGNED_SPARSE, 40), (&stored::SIGNED_FILTERED, 140)]
    {
        check(set, &signed(count), |(a, b)| (a, !b));
    }
    check(&stored::ADDRESSES, &addresses(), |[a, b, c, d, e, f]| [a, b, c, d, e, !f]);
    for set in [&stored::UUIDS, &stored::UUIDS_FAST] {
        check(set, &uuids(), |uuid| uuid ^ 1);
        check(set, &uuids(), |uuid| uuid ^ 1 << 100);
    }
    for set in [&stored::WIDE, &stored::WIDE_FAST] {
        check(set, &wide(), |(a, b, c)| (a, b, c + 1));
    }
}

#[test]
fn keys_with_text_are_found() {
    let near = |(number, text): (i64, _)| (number ^ 2, text);
    for (set, alike) in
        [(&stored::SAMPLED, false), (&stored::HASHED, true), (&stored::FILTERED, true)]
    {
        check(set, &named(alike), near);
        assert!(!set.contains((0, "tcp")));
    }
    let folded = [
        (&stored::SAMPLED_ASCII, false),
        (&stored::HASHED_ASCII, true),
        (&stored::FILTERED_ASCII, true),
    ];
    for (set, alike) in folded {
        check(set, &named(alike), near);
        assert!(
            set.iter().all(|key| set.get_key((key.0, key.1.to_ascii_uppercase())) == Some(key))
        );
    }
    check(&stored::HASHED_WIDE, &long(), near);
    check(&stored::UNIVERSAL_ASCII, &named(true), near);
    assert_eq!(stored::UNIVERSAL_ASCII.get_key((97, "TCP")), Some((97, "Tcp")));
}
