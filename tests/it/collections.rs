//! The methods and traits of the four collections.

use perfect_map::*;

static MAP: Map<&str, u8> = perfect_map! { "a" => 1, "bb" | "ccc" => 2 };
static ORDERED: OrderedMap<&str, u8> = perfect_ordered_map! { "z" => 1, "y" | "x" => 2, "w" => 3 };
static SET: Set<u32> = perfect_set! { 1, 1000, 1_000_000 };
static ORDERED_SET: OrderedSet<i8> = perfect_ordered_set! { 3, -1, 2 };

#[test]
fn a_map_looks_up() {
    assert_eq!((MAP.get("bb"), MAP.get("b")), (Some(&2), None));
    assert_eq!((MAP.get_or("a", 9), MAP.get_or("A", 9)), (1, 9));
    assert_eq!((MAP.get_key(String::from("a")), MAP.get_key("")), (Some("a"), None));
    assert_eq!((MAP.get_entry("ccc"), MAP.get_entry("cc")), (Some(("ccc", &2)), None));
    assert_eq!((MAP.contains_key("a"), MAP.contains_key("aa")), (true, false));
    assert_eq!((MAP["a"], MAP.len(), MAP.is_empty()), (1, 3, false));
}

#[test]
#[should_panic = "the map has no such key"]
fn indexing_by_an_absent_key_panics() {
    let _ = MAP["nothing"];
}

#[test]
fn a_set_looks_up() {
    assert_eq!((SET.contains(1000), SET.contains(1001)), (true, false));
    assert_eq!((SET.get_key(1), SET.get(1), SET.get(2)), (Some(1), Some(1), None));
}

#[test]
fn order_is_as_written() {
    assert!(ORDERED.iter().eq([("z", &1), ("y", &2), ("x", &2), ("w", &3)]));
    assert_eq!((ORDERED.get_index("x"), ORDERED.get_index("v")), (Some(2), None));
    assert_eq!((ORDERED.index(3), ORDERED.index(4)), (Some(("w", &3)), None));
    assert!(ORDERED_SET.iter().eq([3, -1, 2]));
    assert_eq!((ORDERED_SET.get_index(-1), ORDERED_SET.get_index(1)), (Some(1), None));
    assert_eq!((ORDERED_SET.index(2), ORDERED_SET.index(3)), (Some(2), None));
    assert_eq!(perfect_ordered_set! { 5, 6, 7 }.index(3), None);
    assert_eq!(perfect_ordered_map! { 5 => 0, 6 => 0 }.index(usize::MAX), None);
}

#[test]
fn iterators_are_exact_double_ended_and_fused() {
    let mut entries = ORDERED.entries();
    assert_eq!((entries.len(), entries.next_back()), (4, Some(("w", &3))));
    assert_eq!((entries.nth(1), entries.len()), (Some(("y", &2)), 1));
    assert_eq!(format!("{:?}", entries.clone()), r#"[("x", 2)]"#);
    assert_eq!(
        (entries.next(), entries.next(), entries.next_back()),
        (Some(("x", &2)), None, None)
    );
    assert!(ORDERED.values().rev().eq(&[3, 2, 2, 1]));
    assert!(MAP.keys().zip(MAP.values()).eq(&MAP));
    assert_eq!((&SET).into_iter().sum::<u32>(), 1_001_001);
}

#[test]
fn get_many_is_exact_and_double_ended() {
    let keys = ["a", "?", "bb"].repeat(30);
    let mut many = MAP.get_many(&keys);
    assert_eq!((many.next(), many.len()), (Some(Some(&1)), 89));
    assert!(many.rev().eq(keys[1..].iter().rev().map(|key| MAP.get(key))));
}

#[test]
fn sets_relate() {
    let (small, apart) = (perfect_set! { 1, 1000 }, perfect_set! { 7 });
    assert!(small.is_subset(&SET) && SET.is_superset(&small) && SET.is_subset(&SET));
    assert!(!SET.is_subset(&small) && !small.is_superset(&SET));
    assert!(apart.is_disjoint(&SET) && !small.is_disjoint(&SET));
    let (exact, folded) = (perfect_set! { "A" }, perfect_set! { #![ignore_ascii_case] "a" });
    assert!(!exact.is_disjoint(&folded) && !folded.is_disjoint(&exact));
}

#[test]
fn equality_is_by_content() {
    assert_eq!(MAP, perfect_map! { #![seed(9)] #![layout(compact)] "ccc" | "bb" => 2, "a" => 1 });
    assert_ne!(MAP, perfect_map! { "a" => 1, "bb" => 2, "ccc" => 3 });
    assert_ne!(perfect_map! { "a" => 1 }, MAP);
    assert_eq!(SET, perfect_set! { #![layout(textbook)] 1_000_000, 1000, 1 });
    assert_ne!(SET, perfect_set! { 1, 2, 3 });
    assert_ne!(perfect_set! { 1 }, SET);
    assert_ne!(perfect_set! { "A" }, perfect_set! { #![ignore_ascii_case] "a" });
    assert_eq!(ORDERED, ORDERED.clone());
    assert_ne!(ORDERED, perfect_ordered_map! { "w" => 3, "z" => 1, "y" | "x" => 2 });
    assert_eq!(ORDERED_SET, perfect_ordered_set! { 3, -1, 2 });
    assert_ne!(ORDERED_SET, perfect_ordered_set! { -1, 2, 3 });
}

#[test]
fn debug_is_like_std() {
    assert_eq!(format!("{ORDERED:?}"), r#"{"z": 1, "y": 2, "x": 2, "w": 3}"#);
    assert_eq!(format!("{ORDERED_SET:?}"), "{3, -1, 2}");
    assert_eq!(format!("{:?}", Lexeme::new("a b", 2..3)), r#"Lexeme("b")"#);
}

#[test]
fn empty_collections_find_nothing() {
    const NEW: Map<&str, u8> = Map::new();
    let written: Map<u64, u8> = perfect_map! {};
    assert_eq!((NEW.get(""), NEW.get_or("a", 7), NEW.get_const("")), (None, 7, None));
    assert_eq!((written.get(0), written.get_or(0, 7), written.get_const(0)), (None, 7, None));
    assert!(NEW.is_empty() && NEW.iter().next().is_none() && written == Map::default());
    assert!(!Set::<(u8, &str)>::default().contains((0, "")));
    assert!(!OrderedSet::<u128>::new().contains(0));
    assert_eq!(NEW.get(Lexeme::new("a long enough source", 0..0)), None);
    assert!(NEW.get_many([""]).eq([None]));
}

#[test]
fn collections_go_anywhere() {
    struct Language {
        words: Set<&'static str>,
    }
    fn size<K, V>(map: &Map<K, V>) -> usize {
        map.len()
    }
    fn shared<T: Send + Sync + Unpin + std::panic::UnwindSafe>(_: &T) {}
    const NESTED: Map<u8, Map<&str, Set<char>>> = perfect_map! {
        1 => perfect_map! { "x" => perfect_set! { 'y' } },
        2 => Map::new(),
    };
    static BORROWED: Map<u8, &Set<u8>> = perfect_map! { 1 => &perfect_set! { 2 } };
    let language = Language { words: perfect_set! { "fn" } };
    shared(&language);
    assert!(
        language.words.contains("fn") && NESTED[1]["x"].contains('y') && BORROWED[1].contains(2)
    );
    assert_eq!(size(&NESTED), 2);
}

#[test]
fn lookups_and_stats_work_in_constants() {
    const BYTES: Map<&[u8], u8> = perfect_map! { b"a" => 1, b"sixteen bytes or more" => 2 };
    const WIDE: OrderedMap<i128, u8> =
        perfect_ordered_map! { -1 => 1, 0x1_0000_0000_0000_0000 => 2 };
    const FOUND: [Option<&u8>; 7] = [
        MAP.get_const("bb"),
        MAP.get_const("b"),
        BYTES.get_const(b"sixteen bytes or more"),
        WIDE.get_const(-1),
        WIDE.get_const(1 << 64),
        WIDE.get_const(0),
        perfect_map! { <i16, u8> -300 => 3, 300 => 4 }.get_const(-300),
    ];
    assert_eq!(FOUND, [Some(&2), None, Some(&2), Some(&1), Some(&2), None, Some(&3)]);
    let found = const { [SET.contains_const(1000), SET.contains_const(2)] };
    assert_eq!(found, [true, false]);

    const DENSE: Map<u8, u32> = perfect_map! { 7 => 0, 8 => 0, 9 => 0 };
    let Stats { keys, buckets, slots, bytes, .. } = const { DENSE.stats() };
    assert_eq!((keys, buckets, slots, bytes), (3, 1, 3, size_of_val(&DENSE) + 12));
}

#[test]
fn compact_bytes_are_exact() {
    let map: Map<&str, u16> =
        perfect_map! { #![layout(compact)] "one" => 1, "two" => 2, "three" => 3 };
    let (head, descriptors, offsets, pool, values) = (16, 4, 4, 12, 6);
    assert_eq!(map.stats().bytes, size_of_val(&map) + head + descriptors + offsets + pool + values);
}

#[cfg(feature = "serde")]
#[test]
fn all_four_serialise() {
    use serde_json::{json, to_string, to_value};
    assert_eq!(to_value(&MAP).unwrap(), json!({ "a": 1, "bb": 2, "ccc": 2 }));
    assert_eq!(to_string(&ORDERED).unwrap(), r#"{"z":1,"y":2,"x":2,"w":3}"#);
    assert_eq!(to_value(&SET).unwrap(), json!(SET.iter().collect::<Vec<_>>()));
    assert_eq!(to_string(&ORDERED_SET).unwrap(), "[3,-1,2]");
}
