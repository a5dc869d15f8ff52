//! This target's scan against the portable one, and both against a list of the members.

use super::scan::bytewise;
use super::{ByteSet, Lexeme};
use crate::HAS_64_BIT_ARITHMETIC;
use crate::hash::block::Block;
use std::boxed::Box;
use std::vec::Vec;
use std::{format, vec};

/// A set as the ranges that build it, in order.
type Ranges<'a> = &'a [(u8, u8)];

const WORD: Ranges = &[(b'A', b'Z'), (b'a', b'z'), (b'0', b'9'), (b'_', b'_')];

const SETS: [Ranges; 6] = [
    WORD,
    &[(b'a', b'z'), (b'A', b'Z'), (b'-', b'-'), (0x80, 0xff)],
    &[(0, 0xff)],
    &[(0, 0), (0x7f, 0x80), (0xff, 0xff), (9, 1)],
    &[(0, 9), (11, 0xff)],
    // Too many ranges for SSE2.
    &[(1, 1), (3, 3), (5, 6), (8, 8), (10, 10), (90, 99), (130, 131), (200, 200), (254, 254)],
];

fn build(ranges: Ranges) -> ByteSet {
    ranges.iter().fold(ByteSet::EMPTY, |set, &(first, last)| set.with_range(first, last))
}

fn holds(ranges: Ranges, byte: u8) -> bool {
    ranges.iter().any(|&(first, last)| (first..=last).contains(&byte))
}

#[track_caller]
fn check(text: &[u8], set: ByteSet, len: usize) {
    let word = Lexeme::scan(text, 0, set);
    assert_eq!((word.len(), bytewise(text, &set)), (len, len), "{text:?} in {set:?}");
    if HAS_64_BIT_ARITHMETIC {
        let mut head = [0; 16];
        head[..len.min(16)].copy_from_slice(&text[..len.min(16)]);
        let heads = [word.head, Lexeme::new(text, 0..len).head];
        assert_eq!(heads, [Block::from_bytes(head); 2], "{text:?} in {set:?}");
    }
}

/// Asks about each byte where a vector will test it.
fn check_members(set: ByteSet, ranges: Ranges) {
    for byte in 0..=u8::MAX {
        check(&[byte; 16], set, if holds(ranges, byte) { 16 } else { 0 });
    }
}

#[test]
fn the_named_sets_hold_what_they_say() {
    check_members(ByteSet::WORD, WORD);
    check_members(ByteSet::EMPTY, &[]);
    assert_eq!(format!("{:?}", ByteSet::EMPTY.with(b'b').with(b'\n')), r#"ByteSet("\nb")"#);
}

#[test]
fn every_byte_ends_a_word_of_any_length_or_joins_it() {
    for ranges in SETS {
        let set = build(ranges);
        let (members, others): (Vec<u8>, Vec<u8>) = (0..=255).partition(|&b| holds(ranges, b));
        for len in 0..=70 {
            let mut text: Vec<u8> = members.iter().copied().cycle().skip(len).take(len).collect();
            text.resize(len + 17, *others.first().unwrap_or(&0));
            let longer = if others.is_empty() { text.len() } else { len + 1 };
            for byte in 0..=u8::MAX {
                text[len] = byte;
                check(&text, set, if holds(ranges, byte) { longer } else { len });
            }
        }
    }
}

/// Each text is an allocation of its own, so AddressSanitizer sees a read past either end.
#[test]
fn a_word_near_the_end_of_a_buffer_stops_there() {
    for ranges in SETS {
        let (set, member) = (build(ranges), ranges[0].0);
        let other = (0..=u8::MAX).find(|&byte| !holds(ranges, byte));
        for len in 0..=70 {
            for after in 0..=17 {
                let mut text = vec![member; len];
                text.extend(other.into_iter().cycle().take(after));
                let text = Box::<[u8]>::from(text);
                check(&text, set, len);
                let start = len / 3;
                assert_eq!(Lexeme::scan(&text, start, set).as_bytes(), &text[start..len]);
            }
            // Members that follow the source are no part of it.
            check(&[member; 100][..len], set, len);
        }
    }
}

/// Ranges that touch, overlap or differ in case are merged, and no merger may change the set.
#[test]
fn a_set_is_the_union_of_its_ranges_in_any_order() {
    let mut state = 1u32;
    let mut draw = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 24) as u8
    };
    for _ in 0..400 {
        let mut ranges = vec![(draw(), draw())];
        for _ in 0..draw() % 12 {
            let (first, last) = ranges[usize::from(draw()) % ranges.len()];
            let (fresh, width) = (draw(), draw() % 40);
            ranges.push(match draw() % 5 {
                0 | 1 => (first ^ 0x20, last ^ 0x20),
                2 => (last.wrapping_add(1 + width % 2), last.saturating_add(width)),
                _ => (fresh, fresh.saturating_add(width)),
            });
        }
        check_members(build(&ranges), &ranges);
    }
}

#[test]
fn outside_the_source_there_are_no_bytes() {
    #[allow(clippy::reversed_empty_ranges)]
    let ranges = [2..1, 1..4, 4..4, 0..usize::MAX].map(|range| Lexeme::new("abc", range));
    let starts = [3, 4, usize::MAX].map(|start| Lexeme::scan("abc", start, ByteSet::WORD));
    for word in ranges.iter().chain(&starts) {
        assert_eq!((word.len(), word.is_empty(), word.as_bytes()), (0, true, &[][..]));
    }
    let word = Lexeme::new("abc", 1..3);
    assert_eq!((word.len(), word.is_empty(), word.as_bytes()), (2, false, &b"bc"[..]));
}

/// The long key makes `get_many` take its batched path, which prefetches.
#[test]
fn scanned_words_are_found_one_at_a_time_and_in_batches() {
    // The macro's tables take the types of the library as its users link it.
    use perfect_map::{ByteSet, Lexeme, perfect_map};
    let map = perfect_map! { #![ignore_ascii_case] "as" => 1, "current_timestamp" => 2 };
    let source = "AS ask current_timestamp current_timestamps as";
    let words = [0, 3, 7, 25, 44].map(|start| Lexeme::scan(source, start, ByteSet::WORD));
    let right = [Some(&1), None, Some(&2), None, Some(&1)];
    assert_eq!(words.map(|word| map.get(word)), right);
    assert!(map.get_many(words.repeat(40)).eq(right.repeat(40)));
}
