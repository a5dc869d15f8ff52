//! Key sets at the edges: of each index width, of the limits, and of what a weak hash can take.

use crate::oracle::*;
use perfect_map_builder::{Config, Error, Layout, build as try_build};

const EVERYDAY: [Layout; 2] = [Layout::Fast, Layout::Compact];

#[test]
fn no_index_wraps() {
    for len in [255, 256, 257, 65_535, 65_536, 65_537] {
        let words: Vec<u64> = (0..len).map(|at| at * 3).collect();
        let descending: Vec<u64> = (0..len).rev().collect();
        for (layout, ordered) in EVERYDAY.into_iter().zip([len % 2 == 0, len % 2 == 1]) {
            let map = check(&words, &[1, len * 3], &Config { ordered, ..options(layout) });
            assert!(len < 1000 || map.stats().slots == words.len());
        }
        check(&descending, &[len, u64::MAX], &Config { ordered: true, ..options(Layout::Compact) });
    }
}

#[test]
fn no_offset_wraps() {
    for pool in [255, 256, 257, 65_535, 65_536, 65_537] {
        for filler in [pool - 3, pool / 2] {
            let keys =
                leak([vec![b'a'; filler], vec![b'b'; pool - filler - 1], vec![b'c'], vec![]]);
            let others = leak([vec![b'a'; filler + 1], vec![b'a'; filler - 1]]);
            for options in all_options(pool as u64) {
                check(&keys, &others, &options);
            }
        }
    }
}

/// Regular keys must neither exhaust the search nor push it back on the universal family.
#[test]
fn regular_integers_build_at_once() {
    let sets: [Vec<u64>; 5] = [
        (0..1000).map(|at| at * 100).collect(),
        (0..5000).map(|at| at << 32).collect(),
        (0..5000).map(|at| at << 51).collect(),
        (0..4000).map(|at| at << 20).collect(),
        (0..64).map(|bit| 1 << bit).collect(),
    ];
    for (words, layout) in sets.iter().flat_map(|words| EVERYDAY.map(|layout| (words, layout))) {
        check(words, &[3], &options(layout));
        let method = method(build(words, &options(layout)).1);
        assert_ne!(method, Method::Universal, "{}, {layout:?}", words[1]);
    }
}

#[test]
fn regular_text_builds_at_once() {
    let thue_morse =
        |flip: u32| (0..2048u32).map(|at| b'a' + ((at.count_ones() + flip) % 2) as u8).collect();
    let one_byte_set = |at| (0..10_000).map(|place| u8::from(place == at * 97)).collect();
    let top_bytes = |at: u32| [&[0; 7][..], &[at as u8], &[0; 7], &[(at >> 8) as u8]].concat();
    let crowded = leak((0..5000).map(top_bytes));
    let one_hot = |bit: usize| (0..32).map(|at| u8::from(at == bit / 8) << (bit % 8)).collect();
    let triple = |at: u32| [at % 67, at / 67 % 67, at / 67 / 67].map(u32::to_be_bytes).concat();
    let sets = [
        crowded,
        leak((0..256).map(one_hot)),
        leak((0..300_000).map(triple)),
        leak([thue_morse(0), thue_morse(1)]),
        leak((0..100).map(one_byte_set)),
        leak((0..300).map(|len| vec![0; len])),
        leak((0..20_000).map(|at| format!("https://example.org/items/{at:08}/detail").into())),
        leak((0..20_000).map(|at| format!("k{at}").into())),
    ];
    for (keys, layout) in sets.iter().flat_map(|keys| EVERYDAY.map(|layout| (keys, layout))) {
        if keys.len() < 100_000 {
            check(keys, &[b"k"], &options(layout));
        }
        let method = method(build(keys, &options(layout)).1);
        let expected = if layout == Layout::Fast {
            [Method::Filtered; 2]
        } else {
            [Method::Sampled, Method::Hashed]
        };
        assert!(expected.contains(&method), "{}, {layout:?}: {method:?}", keys.len());
    }
}

#[test]
fn what_is_past_a_limit_is_refused() {
    let long = leak([vec![0], vec![0; 65_536]]);
    assert_eq!(
        try_build(&key_set(&long), &options(Layout::Fast)).unwrap_err(),
        Error::KeyTooLong(1)
    );
    let words: Vec<u64> = (0..1025).collect();
    assert_eq!(
        try_build(&key_set(&words), &options(Layout::Quadratic)).unwrap_err(),
        Error::TooManyKeys
    );
    check(&words[1..], &[0], &options(Layout::Quadratic));
}

#[test]
fn one_key_many_times_over_is_refused_quickly() {
    let words = vec![1u64 << 40; 50_000];
    let keys = [&words[..], &[7]].concat();
    for layout in [Layout::Fast, Layout::Compact, Layout::Textbook] {
        let error = try_build(&key_set(&keys), &options(layout)).unwrap_err();
        assert!(matches!(error, Error::Duplicates(pairs) if pairs.len() == words.len() - 1));
    }
}
