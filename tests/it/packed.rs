//! Maps whose values are packed: `str`, `[T]` and `StrList`.

use perfect_map::*;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

static FIXES: OrderedMap<&str, str> = perfect_ordered_map! {
    <&str, str>
    "teh" | "hte" => "the",
    "adn" => "and",
    "" => "",
    "naive" => "na\u{ef}ve \"é\"\n",
    "raw" => r#"a\"b"#,
};

static PARTS: OrderedMap<char, [u16]> = perfect_ordered_map! {
    <char, [u16]>
    'x' => [1, 2],
    'y' => &[],
    'z' => &[u16::MAX, 1 << 4, { 3 }, if true { 4 } else { 5 },],
    'r' => [7; 3],
};

static GUESSES: OrderedMap<&str, StrList> = perfect_ordered_map! {
    <&str, StrList>
    "wich" => ["which", "witch"],
    "teh" => &["the"],
    "none" => [],
    "blank" => ["", "é", ""],
};

#[test]
fn every_lookup_gives_the_value() {
    let text: &'static str = FIXES.get(String::from("hte")).unwrap();
    assert_eq!((text, &FIXES["naive"], &FIXES["raw"]), ("the", "naïve \"é\"\n", "a\\\"b"));
    assert_eq!(["adn", "", "x"].map(|key| FIXES.get_or(key, "?")), ["and", "", "?"]);
    let typed = String::from("word");
    assert_eq!(FIXES.get_or(&typed, &typed), "word");
    assert!(FIXES.get_many(["x", "adn"]).eq([None, Some("and")]));
    assert_eq!(FIXES.get_entry("teh"), Some(("teh", "the")));
    assert_eq!((FIXES.index(2), FIXES.index(6)), (Some(("adn", "and")), None));

    assert_eq!((&PARTS['z'], &PARTS['r']), (&[u16::MAX, 16, 3, 4][..], &[7, 7, 7][..]));
    assert_eq!(['x', 'y', 'q'].map(|key| PARTS.get_or(key, &[9])), [&[1, 2][..], &[], &[9]]);

    let guesses = &GUESSES["blank"];
    assert_eq!((guesses.len(), guesses.get(1), guesses.get(3)), (3, Some("é"), None));
    assert!(GUESSES["none"].is_empty() && !guesses.is_empty());
    assert!(GUESSES["wich"].iter().eq(["which", "witch"]));
}

#[test]
#[expect(clippy::comparison_to_empty, clippy::op_ref, reason = "each spelling must compile")]
fn a_str_list_reads_as_a_slice_does() {
    const LONG: &str = "0123456789012345678901234567890123456789012345678901234567890123456789";
    let lists = perfect_ordered_map! {
        <u8, StrList> 0 => [], 1 => [""], 2 => ["a", "é"], 3 => ["", "b", ""],
        4 => ["c", "0123456789012345678901234567890123456789012345678901234567890123456789", "d", "e"],
    };
    let slices: [&[&str]; 5] = [&[], &[""], &["a", "é"], &["", "b", ""], &["c", LONG, "d", "e"]];
    for (list, slice) in lists.values().zip(slices) {
        assert_eq!((list.first(), list.last()), (slice.first().copied(), slice.last().copied()));
        assert!((0..slice.len()).all(|at| list[at] == *slice[at]));
        for other in slices {
            assert_eq!([list == other, other == list], [slice == other; 2]);
            assert!(other.iter().all(|text| list.contains(text) == slice.contains(text)));
        }
        // Each bit says from which end the next string is taken.
        for ends in 0..32 {
            let (mut ours, mut theirs) = (list.iter(), slice.iter().copied());
            for step in 0..5 {
                match ends >> step & 1 {
                    0 => assert_eq!(ours.next(), theirs.next()),
                    _ => assert_eq!(ours.next_back(), theirs.next_back()),
                }
                assert_eq!(ours.len(), theirs.len());
            }
        }
    }
    assert!(lists[0] == [] && lists[2] == &["a", "é"] && ["", "b"] != lists[3]);
    assert_eq!(lists.get(1).unwrap(), [""]);
    assert_eq!(lists[1], vec![String::new()][..]);
}

#[test]
#[should_panic = "past the end of the list"]
fn indexing_past_a_str_list_panics() {
    let _ = &GUESSES["teh"][1];
}

#[test]
fn lookups_work_in_constants() {
    const WORDS: Map<u8, str> = perfect_map! { <u8, str> 1 => "one", 2 => "two" };
    const LISTS: Map<&str, [i8]> = perfect_map! { <&str, [i8]> "a" => [-1], "b" => [2, 3] };
    const NAMES: Map<char, StrList> = perfect_map! { <char, StrList> 'a' => ["b", "c"] };
    let (two, three, list, names) = const {
        (WORDS.get_const(2), WORDS.get_const(3), LISTS.get_const("b"), NAMES.get_const('a'))
    };
    assert_eq!((two, three, list), (Some("two"), None, Some(&[2, 3][..])));
    assert_eq!(names.and_then(|names| names.get(1)), Some("c"));
}

#[test]
fn they_iterate_print_and_compare() {
    assert!(FIXES.values().rev().skip(2).eq(["", "and", "the", "the"]));
    assert_eq!(
        format!("{GUESSES:?}"),
        r#"{"wich": ["which", "witch"], "teh": ["the"], "none": [], "blank": ["", "é", ""]}"#
    );
    let map = perfect_map! { <u8, str> 1 => "a", 2 => "b" };
    assert_eq!(map, perfect_map! { #![layout(compact)] <u8, str> 2 => "b", 1 => "a" });
    assert_ne!(map, perfect_map! { <u8, str> 1 => "ab", 2 => "" });
    let lists = perfect_map! { <u8, StrList> 1 => ["a", "b"], 2 => ["ab"], 3 => ["a", "b"] };
    assert!(lists[1] != lists[2] && lists[1] == lists[3]);
}

#[test]
#[cfg(feature = "serde")]
fn they_serialize() {
    let json = serde_json::to_string(&(&PARTS, &GUESSES, perfect_map! { <u8, str> 1 => "a" }));
    let parts = r#"{"x":[1,2],"y":[],"z":[65535,16,3,4],"r":[7,7,7]}"#;
    let guesses = r#"{"wich":["which","witch"],"teh":["the"],"none":[],"blank":["","é",""]}"#;
    assert_eq!(json.unwrap(), format!(r#"[{parts},{guesses},{{"1":"a"}}]"#));
}

#[test]
fn they_may_be_empty() {
    static TEXTS: Map<u8, str> = perfect_map! { <u8, str> };
    static LISTS: Map<u8, [u8]> = perfect_map! { <u8, [u8]> #[cfg(any())] 1 => [1] };
    static NAMES: Map<u8, StrList> = perfect_map! { <u8, StrList> };
    assert_eq!((&TEXTS, &LISTS, &NAMES), (&Map::new(), &Map::new(), &Map::new()));
    assert_eq!((TEXTS.get_or(0, "?"), LISTS.get(1), NAMES.get(0)), ("?", None, None));
    assert_eq!(Map::<&str, str>::default().get_or("", "?"), "?");
}

#[test]
fn every_option_and_kind_of_key_applies() {
    #[derive(Clone, Copy, Key)]
    enum Suit {
        Clubs,
        Hearts,
    }
    let suits = perfect_map! { <Suit, str> Suit::Hearts => "♥", Suit::Clubs => "♣" };
    assert_eq!((&suits[Suit::Clubs], &suits[Suit::Hearts]), ("♣", "♥"));
    let pairs = perfect_map! { <(u8, &str), [bool]> (1, "a") => [true], (1, "b") => [false; 2] };
    assert_eq!(pairs[(1, "b")], [false, false]);
    let ranges = perfect_map! { <u8, str> 0..=9 => "digit", #[cfg(any())] 10 => "ten", 11 => "" };
    assert_eq!([9, 10].map(|key| ranges.get(key)), [Some("digit"), None]);
    let folded = perfect_map! { #![ignore_ascii_case] <&str, StrList> "Get" => ["a"], concat!("P", "ut") => [] };
    assert!(folded["GET"].iter().eq(["a"]) && folded["put"].is_empty());
    let textbook = perfect_map! {
        #![layout(textbook)] #![family(DotProduct)] <u64, core::primitive::str> 1 => "a", 99 => "b"
    };
    assert_eq!([1, 99, 2].map(|key| textbook.get_or(key, "?")), ["a", "b", "?"]);
    let nested = perfect_map! { 1u8 => perfect_map! { <u8, str> 2 => "inner" } };
    assert_eq!(&nested[1][2], "inner");
}

#[test]
fn elements_are_any_constants() {
    let bytes = perfect_map! { <u8, [u8]> 1 => b"a\xff", 2 => *b"b", 3 => [b'c'] };
    assert_eq!([1, 2, 3].map(|key| bytes.get_or(key, b"")), [&b"a\xff"[..], b"b", b"c"]);
    let steps = perfect_map! { <u8, [fn(u8, u8) -> u8]> 0 => [|a, b| a + b, u8::max] };
    assert!(steps[0].iter().map(|step| step(2, 3)).eq([5, 3]));
    let units = perfect_map! { <u8, [()]> 1 => [(), ()], 2 => [()] };
    assert_eq!((units[1].len(), units[2].len()), (2, 1));
    let inferred = perfect_map! { <u8, [_]> 1 => [Some(1u128), None] };
    assert_eq!(inferred[1], [Some(1), None]);

    struct Limits;
    impl Limits {
        const LOW: u8 = 3;
        const ALL: Map<u8, [u8]> = perfect_map! { <u8, [u8]> 0 => [Self::LOW, 9] };
    }
    assert_eq!(Limits::ALL[0], [3, 9]);
}

#[test]
fn forwarded_values_are_read() {
    macro_rules! maps {
        ($text:expr, $list:expr, $type:ty, $a:expr, $b:expr) => {
            (
                perfect_map! { <u8, $type> 0 => $text },
                perfect_map! { <u8, StrList> 0 => $list, 1 => [$text] },
                perfect_map! { <u8, [i8]> 0 => [$a - $b], 1 => [5 - 3 - 1] },
            )
        };
    }
    let (text, names, numbers) = maps!("a", &["b", "c"], str, 5, 3 - 1);
    assert_eq!((&text[0], names[0].get(1), names[1].get(0)), ("a", Some("c"), Some("a")));
    assert_eq!((&numbers[0], &numbers[1]), (&[3][..], &[1][..]));
}

#[test]
fn equal_literals_are_stored_once_and_nothing_else_is() {
    assert!(std::ptr::eq(&FIXES["teh"], &FIXES["hte"]));
    let lists = perfect_map! { <u8, [(i8, char)]> 1 => [(-1, 'a')], 2 => &[(-1, 'a')] };
    assert!(std::ptr::eq(&lists[1], &lists[2]));

    static COUNTS: Map<u8, [AtomicU8]> = perfect_map! {
        <u8, [AtomicU8]> 1 => [AtomicU8::new(0)], 2 => [AtomicU8::new(0)]
    };
    COUNTS[1][0].fetch_add(1, Relaxed);
    assert_eq!([1, 2].map(|key| COUNTS[key][0].load(Relaxed)), [1, 0]);
}

#[test]
fn the_keys_of_an_entry_share_a_list_only_if_it_is_copy() {
    type Counter = AtomicU8;
    #[expect(clippy::declare_interior_mutable_const)]
    const ZERO: Counter = Counter::new(0);
    static COUNTS: Map<u8, [Counter]> = perfect_map! {
        <u8, [Counter]> 1 | 2 => [AtomicU8::new(0)], 3..=5 => [ZERO; 2]
    };
    static BY_CONSTANT: Map<u8, [Counter]> = perfect_map! { <u8, [Counter]> 1 | u8::MAX => [ZERO] };
    for key in 1..=5 {
        COUNTS[key][0].fetch_add(key, Relaxed);
    }
    assert_eq!([1, 2, 3, 4, 5].map(|key| COUNTS[key][0].load(Relaxed)), [1, 2, 3, 4, 5]);
    BY_CONSTANT[1][0].store(7, Relaxed);
    assert_eq!(BY_CONSTANT[255][0].load(Relaxed), 0);

    let limits = perfect_map! { <u8, [Option<i64>]> 0..100 => [Some(i64::MIN), None] };
    assert!(std::ptr::eq(&limits[0], &limits[99]) && limits[7] == [Some(i64::MIN), None]);
    assert!(limits.stats().bytes < 600);
    // Too many copies to write out, so the elements have to be `Copy`.
    let wide = perfect_map! { <u8, [i8]> 0..100 => [i8::MIN; 2000] };
    assert!(std::ptr::eq(&wide[0], &wide[99]));
}

#[test]
fn bytes_and_other_elements_mix() {
    const SEVEN: u8 = 7;
    static MIXED: OrderedMap<u8, [u8]> = perfect_ordered_map! {
        <u8, [u8]>
        1 => [1, SEVEN, 0x10, 0b11, b'a', 2u8], 2 => b"a b", 3 => br"\n", 4 => [SEVEN + 1], 5 => b"a b",
        #[allow(overflowing_literals)]
        6 => [0x101],
    };
    assert!(MIXED.values().eq([&[1, 7, 16, 3, 97, 2][..], b"a b", b"\\n", &[8], b"a b", &[1]]));
    assert!(std::ptr::eq(&MIXED[2], &MIXED[5]));
    let long = perfect_map! { <u8, [u8]> 1 => [255; 300], 2 => [SEVEN, 0] };
    assert_eq!((&long[1], &long[2]), (&[255; 300][..], &[7, 0][..]));
    assert_eq!(perfect_map! { <u8, [_]> 1 => b"a", 2 => [98] }[2], *b"b");
}

#[test]
#[allow(clippy::useless_concat)]
fn text_may_come_from_concat_and_stringify() {
    let texts = perfect_map! { <u8, str> 1 => concat!("a", 1, 'b'), 2 => stringify!(two) };
    assert_eq!((&texts[1], &texts[2]), ("a1b", "two"));
    let lists = perfect_map! { <u8, StrList> 1 => [stringify!(+=), concat!()], 2 => ["a"] };
    assert!(lists[1].iter().eq(["+=", ""]));
}

#[test]
fn the_size_counts_the_pool() {
    let short = perfect_map! { <u8, str> 1 => "a", 2 => "b" }.stats().bytes;
    let long = perfect_map! { <u8, str> 1 => "a", 2 => "b12345678" }.stats().bytes;
    assert_eq!(long - short, 8);
    let short = perfect_map! { <u8, [u64]> 1 => [1], 2 => [2] }.stats().bytes;
    let long = perfect_map! { <u8, [u64]> 1 => [1], 2 => [2, 3, 4] }.stats().bytes;
    assert_eq!(long - short, 16);
}

#[test]
fn code_that_is_generic_over_sized_values_needs_no_new_bound() {
    fn first<K: Key, V: Copy>(map: &Map<K, V>, key: K, default: V) -> V {
        map.get_or(key, default)
    }
    fn count<K, V>(map: &Map<K, V>) -> usize {
        map.len()
    }
    struct Node(Map<u8, Node>);
    static TREE: Node = Node(perfect_map! { 1 => Node(Map::new()) });
    assert_eq!((first(&perfect_map! { 1 => 'a' }, 1u8, '?'), count(&TREE.0)), ('a', 1));
}

#[test]
fn a_type_of_the_users_own_may_be_called_str_list() {
    mod slices {
        pub type StrList = &'static [&'static str];
    }
    mod arrays {
        pub type StrList = [&'static str; 2];
    }
    struct StrList(u8);
    impl StrList {
        const ALL: Map<u8, StrList> = perfect_map! { <u8, StrList> 1 => Self(8) };
    }
    assert_eq!(StrList::ALL[1].0, 8);
    const B: &str = "b";
    assert_eq!(perfect_map! { <u8, slices::StrList> 1 => &["a"], 2 => &[] }[1], ["a"]);
    assert_eq!(perfect_map! { <u8, slices::StrList> 1 => &["a"], 2 => &[B] }[2], ["b"]);
    assert_eq!(perfect_map! { <u8, arrays::StrList> 1 => ["a", "b"] }[1], ["a", "b"]);
    assert_eq!(perfect_map! { <u8, StrList> 1 => StrList(7) }[1].0, 7);
}

#[test]
#[allow(non_camel_case_types)]
fn a_type_of_the_users_own_may_be_generic_or_called_str() {
    struct StrList<T>(T);
    mod own {
        pub struct str(pub u8);
    }
    mod alias {
        pub type str = &'static core::primitive::str;
    }
    mod export {
        pub use core::primitive::str;
    }
    assert_eq!(perfect_map! { <u8, StrList<_>> 1 => StrList('a') }[1].0, 'a');
    assert_eq!(perfect_map! { <u8, own::str> 1 => own::str(2) }[1].0, 2);
    let sized: Map<u8, &str> = perfect_map! { <u8, alias::str> 1 => "a" };
    let packed: Map<u8, str> = perfect_map! { <u8, export::str> 1 => "a" };
    assert_eq!(sized[1], &packed[1]);
}

/// More values than the macro puts in one basic block, and offsets of more than one byte.
#[test]
fn long_tables_keep_each_value_with_its_key() {
    static SLICES: Map<u16, &[u16]> = perfect_map! { <u16, &[u16]> 0..600 => &[1, 2], 600 => &[3] };
    assert!((0..600).all(|key| SLICES[key] == [1, 2]) && SLICES[600] == [3]);
    static LISTS: Map<u8, [&[u8]]> = perfect_map! { <u8, [&[u8]]> 0 => [&[1]; 600], 1 => [&[]] };
    assert_eq!((&LISTS[0], &LISTS[1]), (&[&[1][..]; 600][..], &[&[][..]][..]));
}
