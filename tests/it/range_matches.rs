//! Ranges in `perfect_match!`, against the same arms in a `match`.

#![allow(clippy::match_overlapping_arm, non_contiguous_range_endpoints)]
#![allow(overlapping_range_endpoints, unreachable_patterns)]

use perfect_map::*;
use std::cell::RefCell;

/// Runs the arms through both on each subject, under every outcome of three guards, and logs those.
macro_rules! compare {
    ($subjects:expr, |$test:ident| $(<$key:ty>)? { $($arms:tt)* }) => {
        for (subject, outcomes) in $subjects.into_iter().flat_map(|it| (0..8).map(move |n| (it, n))) {
            let log = RefCell::new(Vec::new());
            let $test = |guard: u8| {
                log.borrow_mut().push(guard);
                outcomes >> guard & 1 == 1
            };
            let mut expected = (match subject { $($arms)* }, log.take());
            // A `match` runs a guard again for each alternative that matches.
            expected.1.dedup();
            assert_eq!((perfect_match!(subject, $(<$key>)? $($arms)*), log.take()), expected, "{subject:?}");
            let compact = perfect_match!(&subject, #![layout(compact)] $(<$key>)? $($arms)*);
            assert_eq!((compact, log.take()), expected, "{subject:?}");
        }
    };
}

/// These numbers and their neighbours, and the ends of the type.
macro_rules! around {
    ($type:ty: $($number:expr),*) => {
        [0, <$type>::MAX, <$type>::MIN, $($number),*]
            .into_iter()
            .flat_map(|it: $type| [it.wrapping_sub(1), it, it.wrapping_add(1)])
    };
}

#[test]
fn a_few_wide_ranges_may_stand_among_single_keys() {
    compare!(around!(u32: 7, 0x100, 0x200, 0x280, 0x1_0000, 0x8000_0000, 0x9000_0000), |test| {
        7 | 0x280 if test(0) => 0,
        0x100..0x1_0000 if test(1) => 1,
        0x200 | 0x9000_0000 => 2,
        0x8000_0000.. | 7 if test(2) => 3,
        ..=0x280 => 4,
        0x100 => 5,
        _ => 6,
    });
}

#[test]
fn many_ranges_go_in_a_table() {
    compare!(0..=u8::MAX, |test| {
        b'_' | b'a'..=b'z' | b'A'..=b'Z' => 0,
        b'0' if test(0) => 1,
        b'0'..=b'9' => 2,
        b' ' | b'\t'..=b'\r' => 3,
        b'(' | b'[' | b'{' if test(1) => 4,
        0xf8.. => 5,
        0xc0..0xf8 => 6,
        _ => 7,
    });
    compare!(around!(i64: -900, -70, -5, 5, 10, 20, 30, 40, 50, 60, 70, 1 << 32, (1 << 32) + 10, 1 << 40), |test| {
        ..-900 | -70..-5 | 5..10 => 0,
        -5..=5 if test(0) => 1,
        20 | 0x100_0000_0000 => 2,
        10..30 | 40..50 => 3,
        30..40 | 50..60 if test(1) => 4,
        60..70 => 5,
        70.. if test(2) => 6,
        70..=0xffff_ffff => 7,
        _ => 8,
    });
    // The table has narrow keys, and the subject is wide.
    compare!(around!(i128: 10, 50, 90, 900, (1 << 32) + 10, (1 << 64) + 10, 10 - (1 << 32)), |_test| {
        0..10 | 20..30 | 40..50 | 60..70 | 80..=900 => 0,
        10..20 | 30..40 | 50..60 | 70..80 => 1,
        _ => 2,
    });
    compare!(['\0', 'a', 'α', '\u{d7ff}', '\u{e000}', '\u{e001}', '語', '😀', char::MAX], |test| {
        '\u{e000}' if test(0) => 0,
        '\u{e000}'..='\u{f8ff}' if test(1) => 1,
        'a'..='z' | 'α'..='ω' | 'а'..='я' | 'א'..='ת' | 'ա'..='ֆ' => 2,
        '\u{4e00}'..='\u{9fff}' | '\u{20000}'..='\u{2a6df}' => 3,
        '\u{ac00}'..='\u{ffff}' => 4,
        '\u{100000}'.. => 5,
        _ => 6,
    });
}

#[test]
fn ranges_may_take_all_128_bits() {
    compare!(around!(u128: 1 << 64, 0xfe80 << 112, 0xff00 << 112), |test| {
        1 => 0,
        0xfe80_0000_0000_0000_0000_0000_0000_0000.. if test(0) => 1,
        ..0x1_0000_0000_0000_0000 | 0xff00_0000_0000_0000_0000_0000_0000_0000.. => 2,
        _ => 3,
    });
}

#[test]
fn a_constant_may_lie_in_a_range() {
    const INSIDE: i16 = 3;
    const OUTSIDE: i16 = -300;
    compare!(around!(i16: 3, 5, 9, -300, 1000), |test| <i16> {
        INSIDE | 1..=5 if test(0) => 0,
        4..=9 => 1,
        5 => 2,
        5 | INSIDE | OUTSIDE if test(1) => 3,
        _ if test(2) => 4,
        OUTSIDE | 1000.. | 2 => 5,
        ..0 => 6,
        _ => 7,
    });
}

#[test]
fn an_arm_may_bind_the_subject_beside_ranges() {
    let mut numbers = [5u32, 70_000, 12].into_iter();
    let mut next =
        || perfect_match!(numbers.next().unwrap(), 1..10 | 0x1_0000.. => 0, other => other);
    assert_eq!([next(), next(), next()], [0, 0, 12]);
}

#[test]
fn a_half_open_range_may_end_just_past_its_type() {
    assert_eq!(
        [249, 255].map(|it| perfect_match!(it, <u8> 250..256 => true, _ => false)),
        [false, true]
    );
    assert!(perfect_ordered_set! { <u8> 254..256 }.iter().eq([254, 255]));
    assert!(perfect_ordered_set! { <i8> 126..128 }.iter().eq([126, 127]));
    assert!(perfect_range_set! { <u64> 1..0x1_0000_0000_0000_0000 }.iter().eq([1..=u64::MAX]));
}
