//! Keys of several fields, which a table packs into an integer or hashes a field at a time.

use crate::oracle::{AsText, Random, all_options, build, check, distinct, key_set, options};
use perfect_map::*;
use perfect_map_builder::{Config, KeySet, Layout};
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::key::{KeyFormat, Shape, Sink};
use std::fmt::Debug;

/// The values of one field: some bits in a row vary, and the others are the same in every key.
#[derive(Clone, Copy)]
struct Spread {
    constant: u128,
    varying: u128,
}

impl Spread {
    fn new(random: &mut Random) -> Self {
        let bits = [0, 1, 3, 7, 8, 11, 16, 21, 32, 40, 64, 100, 128][random.below(13)];
        let varying =
            u128::MAX.checked_shr(128 - bits).unwrap_or(0) << [0, 0, 0, 5, 24][random.below(5)];
        let constant = [0, 0, 0, u128::MAX, wide(random)][random.below(5)];
        Self { constant: constant & !varying, varying }
    }
}

fn wide(random: &mut Random) -> u128 {
    u128::from(random.word()) << 64 | u128::from(random.word())
}

/// Checks tables of seeded keys, which `make` casts from the numbers of `N` fields, against a
/// `BTreeMap` and the reference lookup. Returns how many of 100 had the `expected` format.
fn check_shapes<K, const N: usize>(make: fn([u128; N]) -> K, expected: KeyFormat) -> usize
where
    K: Key + AsText + Copy + Ord + Debug,
{
    let (mut quick, mut all) = (0, 0);
    for seed in 0..14 {
        let random = &mut Random::new(seed * 131 + N as u64);
        let spreads = [(); N].map(|()| Spread::new(random));
        let count = [2, 9, 40, 70, 150, 300, 1100][seed as usize % 7];
        let mut draw = |_| spreads.map(|it| it.constant | it.varying & wide(random));
        let numbers: Vec<_> = (0..count).map(&mut draw).collect();
        let keys = distinct(numbers.iter().copied().map(make));
        // Any one bit flipped, and what a field that spilled into the next would be taken for.
        let near = |(at, mut fields): (usize, [u128; N])| {
            let (field, bit) = (random.below(N), [8, 16, 32, 64, 128][random.below(5)]);
            fields[field] ^= 1 << random.below(bit);
            fields[(field + 1) % N] ^= at as u128 % 2;
            make(fields)
        };
        let others: Vec<_> =
            numbers.iter().copied().cycle().take(200).enumerate().map(near).collect();
        for config in all_options(seed)
            .iter()
            .take(if count > 70 { 4 } else { 7 })
            .skip(seed as usize % 2)
            .step_by(2)
        {
            let map = check(&keys, &others, config);
            let built = build(&keys, config).1;
            let encoded = key_set(&others);
            for (at, other) in others.iter().enumerate() {
                assert_eq!(built.position(encoded.get(at)), map.get(*other).map(|&it| it as usize));
            }
            let format = built.summary.header.key_format;
            if format == expected && built.summary.header.longest <= 64 {
                assert!(built.summary.data_len <= size_as_text(&keys, config), "{config:?}");
            }
            if config.family.is_none() && keys.len() >= 30 && K::SHAPE == Shape::Composite {
                (quick, all) = (quick + usize::from(format == expected), all + 1);
            }
        }
    }
    100 * quick / all.max(1)
}

/// The size of a table of the keys' encodings, which is what releases before 0.1.3 built.
fn size_as_text<K: Key + AsText>(keys: &[K], config: &Config) -> usize {
    let (encoded, mut texts) = (key_set(keys), KeySet::new(Shape::Text));
    for at in 0..keys.len() {
        texts.write(encoded.get(at));
        texts.end_key();
    }
    perfect_map_builder::build(&texts, config).unwrap().summary.data_len
}

fn text(number: u128) -> &'static str {
    let letters = number.to_le_bytes().into_iter().take_while(|&byte| byte > 0);
    let repeat = |byte: u8| ["a", "B", "é", "\0", "cd", "0123456789"][usize::from(byte) % 6];
    letters.map(repeat).collect::<String>().leak()
}

impl AsText for (u16, i8) {}
impl AsText for (u8, i32, bool, u16, i16, u64) {}
impl AsText for (u64, i64) {}
impl AsText for [u8; 6] {}
impl AsText for [u8; 16] {}
impl AsText for (u8, u128, [i8; 4]) {}
impl AsText for u128 {}
impl AsText for (i128, &str, u8, &str) {}

#[test]
fn integer_fields_are_packed() {
    let shares = [
        check_shapes(|[a, b]| (a as u16, b as i8), KeyFormat::Packed),
        check_shapes(|[a, b]| (a as u64, b as i64), KeyFormat::Packed),
        check_shapes(|bytes: [_; 6]| bytes.map(|it| it as u8), KeyFormat::Packed),
        check_shapes(|[all]| all.to_le_bytes(), KeyFormat::Packed),
    ];
    assert!(shares.iter().all(|&share| share >= 80), "{shares:?}");
}

#[test]
fn wide_integers_and_many_fields_are_found() {
    check_shapes(|[all]| all, KeyFormat::Packed);
    let past_128_bits =
        |[a, b, c]: [u128; 3]| (a as u8, b >> 8, (c as u32).to_le_bytes().map(|it| it as i8));
    assert!(check_shapes(past_128_bits, KeyFormat::Packed) >= 50);
    let make = |[a, b, c, d, e, f]: [u128; 6]| {
        (a as u8, b as i32, c & 1 == 1, d as u16, e as i16, f as u64 >> 50)
    };
    assert!(check_shapes(make, KeyFormat::Packed) > 0);
}

#[test]
fn fields_with_text_are_hashed_in_place() {
    let share =
        check_shapes(|[a, b, c, d]| (a as i128, text(b), c as u8, text(d)), KeyFormat::Fields);
    assert!(share >= 80, "{share}");
}

#[test]
fn a_field_that_is_out_of_range_does_not_spill_into_the_next() {
    let keys: Vec<(u64, i64)> = (0..60).map(|at| (at * 37 % 256, at as i64 % 7)).collect();
    let others: Vec<_> = (keys.iter())
        .flat_map(|&(a, b)| {
            [
                (a + 256, b - 1),
                (a + 256, b),
                (a + (1 << 32), b),
                (a, b - 256),
                (a, b + (1 << 56)),
                (a, -b),
            ]
        })
        .collect();
    for layout in [Layout::Fast, Layout::Compact] {
        assert_eq!(build(&keys, &options(layout)).1.summary.header.key_format, KeyFormat::Packed);
        check(&keys, &others, &options(layout));
    }
}

#[test]
fn a_slice_of_another_length_misses() {
    let set = perfect_set! { <([u8; 2], u8)> ([0, 0], 0), ([1, 0], 0), ([1, 2], 3), ([1, 2], 0) };
    assert!(set.contains((&[1, 2][..], 3)));
    let wrong: [&[u8]; 4] = [&[], &[1], &[1, 2, 3], &[1, 0, 0]];
    assert!(wrong.iter().all(|&slice| !set.contains((slice, 0)) && !set.contains((slice, 3))));
    let named = perfect_set! { <([u8; 2], &str)> ([1, 1], "a"), ([1, 0], ""), ([0, 0], "") };
    assert!(
        wrong.iter().all(|&slice| !named.contains((slice, "")) && !named.contains((slice, "a")))
    );
}

#[test]
fn only_text_fields_ignore_case() {
    // 65 and 97 are `A` and `a`, as a field and as the length of a text.
    let (short, long) = (&*"x".repeat(65).leak(), &*"x".repeat(97).leak());
    let mut keys = vec![
        (65, "Get", 97, ""),
        (97, "Get", 97, ""),
        (65, "Get", 65, ""),
        (0x41_41, "É", 0, short),
    ];
    keys.extend([
        (0x61_41, "É", 0, short),
        (0x41_41, "É", 0, long),
        (1, "[", 1, "A-Long-Header-Name"),
    ]);
    for config in all_options(1) {
        let (map, _) =
            build::<(i128, &str, u8, &str)>(&keys, &Config { fold: Fold::Ascii, ..config });
        for (position, &key @ (a, b, c, d)) in (0..).zip(&keys) {
            let shouted = (a, b.to_ascii_uppercase(), c, d.to_ascii_uppercase());
            assert_eq!(map.get_entry(&shouted), Some((key, &position)), "{config:?}");
            assert_eq!(map.get_or((a, b.to_ascii_lowercase(), c, d), 99), position);
        }
        let misses = [
            (97, "get", 65, ""),
            (0x61_61, "É", 0, short),
            (0x41_41, "é", 0, short),
            (1, "{", 1, "a-long-header-name"),
        ];
        assert!(misses.iter().all(|miss| !map.contains_key(miss)), "{config:?}");
    }
}

#[test]
fn macros_ignore_the_case_of_literal_and_constant_fields() {
    #[derive(Clone, Copy, Debug, PartialEq, Key)]
    struct Media<'a>(&'a str, &'a str, u8);
    let literal =
        perfect_map! { #![ignore_ascii_case] ("text", "HTML") => 1, ("text", "css") => 2 };
    assert_eq!(literal.get_entry(("TEXT", "html")), Some((("text", "HTML"), &1)));
    let constant =
        perfect_set! { #![ignore_ascii_case] <Media> Media("a", "B", b'a'), Media("a", "b", b'A') };
    assert_eq!(constant.get_key(Media("A", "b", b'a')), Some(Media("a", "B", b'a')));
    assert!(constant.contains(Media("A", "B", b'A')) && !constant.contains(Media("a", "b", b'b')));

    const UPPER: (u8, &str) = (b'A', "X");
    #[expect(non_upper_case_globals, reason = "such a name could also be a binding")]
    const lower: (u8, &str) = (b'b', "y");
    let arm = |subject: (u8, &str), guard| {
        perfect_match!(subject, #![ignore_ascii_case] <(u8, &str)>
            UPPER if guard => 1, (b'A', "x") => 2, (b'a', "x") => 3, lower => 4, _ => 0)
    };
    assert_eq!(
        [arm((b'A', "x"), true), arm((b'A', "X"), false), arm((b'a', "X"), true)],
        [1, 2, 3]
    );
    assert_eq!([arm((b'b', "Y"), true), arm((b'B', "y"), true)], [4, 0]);
}

#[test]
fn wide_integers_are_looked_up_in_constants() {
    const BASE: u128 = 0x0000_1000_8000_0080_5f9b_34fb;
    macro_rules! check {
        ($($key:expr),*) => {{
            const SET: OrderedSet<u128> = perfect_ordered_set! { <u128> $($key),* };
            let keys = [$($key),*];
            assert!(SET.iter().eq(keys) && SET.stats().bytes < size_of_val(&SET) + 13 * keys.len());
            assert!(keys.iter().all(|&key| SET.contains_const(key) && !SET.contains_const(key ^ 1)));
        }};
    }
    check!(
        0x1800 << 96 ^ BASE,
        0x180a << 96 ^ BASE,
        0x180f << 96 ^ BASE,
        0x2a00 << 96 ^ BASE,
        0x2a19 << 96 ^ BASE
    );
}

#[test]
fn a_few_close_integers_take_the_dense_method() {
    let letters: Set<u8> = perfect_set! { #![layout(fast)] b'A'..=b'Z', b'a'..=b'z' };
    let digits: Set<char> = perfect_set! { #![layout(fast)] '0'..='9', 'A'..='F', 'a'..='f' };
    assert!(letters.stats().bytes <= 400 && digits.stats().bytes <= 400);
    assert!((0..=255).all(|byte| letters.contains(byte) == byte.is_ascii_alphabetic()));
    assert!(('\0'..'\u{200}').all(|it| digits.contains(it) == it.is_ascii_hexdigit()));
}
