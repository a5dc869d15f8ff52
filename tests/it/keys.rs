//! Every kind of literal key, and every way of spelling it in a lookup.

use perfect_map::*;

/// Checks, in both everyday layouts, that a map of `$type` has just these keys, in this order.
macro_rules! check {
    ($type:ty: $($key:expr),+; absent: $($absent:expr),*) => {
        check!(@fast $type: $($key),+; $($absent),*);
        check!(@compact $type: $($key),+; $($absent),*);
    };
    (@$layout:ident $type:ty: $($key:expr),+; $($absent:expr),*) => {{
        let map: Map<$type, &str> = perfect_map! { #![layout($layout)] $($key => stringify!($key)),+ };
        let set: OrderedSet<$type> = perfect_ordered_set! { #![layout($layout)] $($key),+ };
        let keys: &[$type] = &[$($key),+];
        assert_eq!(set.iter().collect::<Vec<_>>(), keys);
        for (key, written) in keys.iter().zip([$(stringify!($key)),+]) {
            assert_eq!(map.get_entry(key), Some((*key, &written)));
        }
        let absent: &[$type] = &[$($absent),*];
        assert!(absent.iter().all(|key| map.get(key).is_none() && !set.contains(key)));
    }};
}

#[test]
fn integers_need_no_suffix() {
    macro_rules! each {
        ($($type:ty),*) => {$(check!($type: 0, 1, 0x7f, 1_0; absent: 2, <$type>::MAX - 1);)*};
    }
    each!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
}

#[test]
fn the_ends_of_each_width_are_found() {
    check!(u8: 0, 255, b'a'; absent: 254);
    check!(i8: -128, -1, 127; absent: 0, -127);
    check!(u16: 0, 65_535; absent: 255);
    check!(i16: -32_768, 32_767i16; absent: -1);
    check!(u32: 0, 0xffff_ffff; absent: 0xffff);
    check!(i32: -2_147_483_648, 2_147_483_647; absent: 0);
    check!(u64: 0, 0xffff_ffff_ffff_ffff, 0x2000_0000_0000_0000; absent: 1 << 32, 1);
    check!(i64: -0x8000_0000_0000_0000, 0x7fff_ffff_ffff_ffff; absent: -1, 0);
    check!(u128: 0, 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff; absent: u64::MAX.into());
    check!(i128: -0x8000_0000_0000_0000_0000_0000_0000_0000, -1, 0x7fff_ffff_ffff_ffff_ffff_ffff_ffff_ffff; absent: 0);
    check!(i128: -1, 0xffff_ffff_ffff_ffff; absent: 0);
    check!(isize: -0x8000, 0o7, 0b11; absent: isize::MIN, isize::MAX);
}

#[test]
fn a_query_is_not_cut_down_to_the_width_of_the_keys() {
    check!(u64: 1, 200; absent: 257, (1 << 32) + 1);
    check!(u128: 1, 70_000; absent: (1 << 64) + 1);
    check!(i64: 255, 0xffff_ffff; absent: -1);
    check!(i128: 0xffff_ffff_ffff_ffff, 7; absent: -1);
}

#[test]
fn characters_and_booleans() {
    check!(char: 'a', '\0', 'é', '\u{10ffff}'; absent: 'b');
    check!(bool: true; absent: false);
    check!(bool: true, false; absent:);
}

#[test]
fn text_that_nearly_agrees_is_distinct() {
    check!(&str: "a", "a\0", "a\0\0"; absent: "", "a\0\0\0", "\0");
    check!(&str: ""; absent: "\0", "a");
    check!(&str: "a"; absent: "");
    check!(&str: "", "abcXefg", "abcYefg", r#"q"\"#, "é\u{1f980}"; absent: "abcZefg");
    check!(&str: "the middle byte X of a long key", "the middle byte Y of a long key"; absent: "the middle byte Z of a long key");
}

#[test]
fn byte_strings_and_arrays_need_no_casts() {
    check!(&[u8]: b"a", b"abc", b"\xff\0", &[1, 2]; absent: b"", b"ab");
    check!([u8; 4]: *b"RIFF", [0, 1, 254, 255]; absent: *b"RIFX");
    check!([u64; 2]: [1u64, 2], [2, 1], [0xffff_ffff_ffff_ffff, 0]; absent: [1, 1]);
    check!([i8; 1]: [-1], [1]; absent: [0]);
    check!([u8; 0]: []; absent:);
    let tags = perfect_set! { *b"RIFF" };
    assert!(
        tags.contains(b"RIFF") && tags.contains(&b"RIFF...."[..4]) && !tags.contains(&b"RIF"[..])
    );
}

#[test]
fn tuple_fields_keep_their_boundaries() {
    check!((&str, &str): ("ab", "c"), ("a", "bc"), ("", "abc"); absent: ("abc", ""));
    check!((u8, (i64, char), bool): (1, (-1, 'a'), true), (1, (255, 'a'), true); absent: (1, (-1, 'a'), false));
    check!((u16,): (300,), (44,); absent: (0,));
    check!((&[u8], [u8; 2]): (b"a", [1, 2]); absent: (b"a\x01", [2, 0]));
    check!(
        (&str, u8): ("a key whose encoding is longer than the buffer that gathers short ones", 1), ("b", 2);
        absent: ("a key whose encoding is longer than the buffer that gathers short ones", 2), ("b", 1)
    );
    let pairs = perfect_set! { ([1u8, 2], [3u8, 4]) };
    assert!(
        pairs.contains((&[1, 2][..], &[3, 4][..])) && !pairs.contains((&[1][..], &[2, 3, 4][..]))
    );
}

#[test]
fn queries_borrow_for_any_lifetime() {
    static WORDS: Map<&str, u8> = perfect_map! { "fn" => 1 };
    static ROUTES: Map<(&str, u16), u8> = perfect_map! { ("fn", 404) => 2 };
    let local = String::from("fn");
    let (text, bytes): (&str, &[u8]) = (&local, local.as_bytes());
    let borrowed = &text;
    let found = [
        WORDS.get(&local),
        WORDS.get(text),
        WORDS.get(borrowed),
        WORDS.get(bytes),
        WORDS.get(b"fn"),
    ];
    assert_eq!(found, [Some(&1); 5]);
    let (lexeme, code) = (Lexeme::new("pub fn", 4..6), &404);
    assert_eq!([ROUTES.get((&local, 404)), ROUTES.get((lexeme, code))], [Some(&2); 2]);
    assert_eq!(ROUTES.get(("x".repeat(100), 404)), None);
}

#[test]
fn a_lexeme_outside_its_source_matches_nothing() {
    let (words, pairs) = (perfect_set! { "", "a" }, perfect_set! { ("", 0u8) });
    assert!(words.contains(Lexeme::new("a", 1..1)));
    for (start, end) in [(1, 0), (0, 2), (2, 2), (usize::MAX, 0), (0, usize::MAX)] {
        assert!(!words.contains(Lexeme::new("a", start..end)), "{start}..{end}");
        assert!(!pairs.contains((Lexeme::new("a", start..end), 0)), "{start}..{end}");
    }
}

#[test]
fn the_key_type_is_inferred_from_a_suffix_or_a_lookup() {
    assert_eq!(perfect_set! { 1, 2u8 }.iter().map(|key| size_of_val(&key)).sum::<usize>(), 2);
    assert!(perfect_set! { 0xffff_ffff_ffff }.contains(0xffff_ffff_ffff_u64));
}

#[test]
fn a_literal_means_what_it_means_to_the_compiler() {
    macro_rules! same {
        ($($key:literal)*) => {$(
            assert_eq!(perfect_set! { $key }.iter().collect::<Vec<_>>(), [$key]);
        )*};
    }
    same!("\u{1_F600}\x7f\0\t\r\n\\\'\"" r#"\n"é""# r##"#"#"## "one \
        two" "\
    \u{a0}c" "");
    same!('\'' '"' '\u{10_ffff}' '\x00' 'é' b'\xff' b'\\' b' ');
    same!(0x1f32 0xE_u8 0b10 0o17i8 1_000_u16 0_u8 0x_ffff_ffff_ffff_ffff_ffff_u128);
    let bytes = perfect_set! { <&[u8]> b"\xff\0\"", br#"\x"a"#, b"a\
    b" };
    assert!([&b"\xff\0\""[..], br#"\x"a"#, b"ab"].iter().all(|key| bytes.contains(key)));
}
