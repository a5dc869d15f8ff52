//! Packed values, which format 3 added.

#[allow(clippy::all, clippy::pedantic, reason = "as the command marks its output")]
mod stored {
    include!("../../stored/v3/packed.rs");
}
use stored::{DISTINCT, EMPTY, LISTS, NAMES, SHARED, THREE_BYTES, TWO_BYTES, UNTYPED_LISTS};

#[test]
fn strings_keep_their_text() {
    assert!(DISTINCT.iter().eq([("teh", "the"), ("", ""), ("naive", "naïve \"é\"")]));
    assert_eq!([1, 300, 7000, 2].map(|key| SHARED.get_or(key, "?")), ["one", "many", "many", "?"]);
    assert!(TWO_BYTES.values().eq([&"a".repeat(300), "b", &"a".repeat(300)]));
    assert!(THREE_BYTES.values().eq([&"a".repeat(66_000), "b"]));
    assert_eq!((EMPTY.len(), EMPTY.get(0)), (0, None));
}

#[test]
fn lists_keep_their_elements() {
    assert!(NAMES['a'].iter().eq(["which", "witch"]) && NAMES['b'].is_empty());
    assert!(NAMES['c'].iter().eq([&"é".repeat(40), "", "z"]) && NAMES['d'].iter().eq(["x"; 70]));
    assert!(LISTS.values().eq([&[1, -300][..], &[], &[1, -300], &[7]]));
    assert!(UNTYPED_LISTS.values().eq([&[70_000, 2][..], &[3]]));
}
