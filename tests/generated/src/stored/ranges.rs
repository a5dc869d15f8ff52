//! Range tables, which format 4 added.

#[allow(clippy::all, clippy::pedantic, reason = "as the command marks its output")]
mod stored {
    include!("../../stored/v4/ranges.rs");
}
use std::ops::RangeInclusive;
use stored::*;
use tables::{RangeKey, RangeMap};

/// The `count` ranges that most of the tables were built from: the one at `n` starts at
/// `start + n² × step`, has `len(n)` keys more, and has the value `n % values`.
fn check<K>(
    map: &RangeMap<K, u16>,
    (start, step): (i128, i128),
    len: fn(i128) -> i128,
    [count, values]: [u16; 2],
) where
    K: RangeKey + TryFrom<i128>,
{
    let key = |number: i128| K::try_from(number).ok();
    let range = |n: u16| {
        let first = start + i128::from(n).pow(2) * step;
        RangeInclusive::new(key(first).unwrap(), key(first + len(n.into())).unwrap())
    };
    assert!(
        map.iter()
            .map(|(keys, &value)| (keys, value))
            .eq((0..count).map(|n| (range(n), n % values)))
    );
    for n in 0..i128::from(count) {
        let first = start + n * n * step;
        for query in
            [first - 1, first, first + len(n), first + len(n) + 1].into_iter().filter_map(key)
        {
            let value = (0..count).find(|&n| range(n).contains(&query)).map(|n| n % values);
            assert_eq!(map.get(query).copied(), value, "{query:?}");
        }
    }
}

#[test]
fn stages_keep_their_ranges() {
    check(&ONE_STAGE, (-100, 1), |n| n, [15, 3]);
    check(&TWO_BYTE_VALUES, (0, 1), |n| 2 * n, [260, 260]);
    check(&WIDE_STAGES, (i64::MIN.into(), 1 << 50), |_| (1 << 50) - 1, [40, 7]);
    for letters in [&FAST_LETTERS, &COMPACT_LETTERS] {
        let cyrillic = ('\u{400}'..'\u{500}').step_by(2).map(|letter| letter..=letter);
        let others = ['\u{4e00}'..='\u{9fff}', '\u{d000}'..='\u{e0ff}', '\u{f0000}'..=char::MAX];
        assert!(letters.iter().eq(cyrillic.chain(others)));
        assert_eq!(
            ['\u{402}', '\u{403}', '\u{e000}', char::MAX].map(|it| letters.contains(it)),
            [true, false, true, true]
        );
    }
}

#[test]
fn searches_keep_their_ranges() {
    check(&WITH_LENGTHS, (1000, 10_007), |n| 9 * n, [30, 30]);
    check(&ONE_VALUE, (5, 1_000_003), |n| 50_000 * n, [30, 1]);
    check(&WITH_GAPS, (0, 0x1_0000_0001), |n| (2 * n + 1) * 0x1_0000_0001 - 1, [20, 5]);
    check(&STAGES_AND_SEARCH, (7, 100_003), |n| n, [200, 20]);
}

#[test]
fn values_keep_their_text() {
    assert!(NAMES.iter().eq([(0..=9, "low"), (10..=10, "ten"), (200..=255, "low")]));
    assert_eq!((EMPTY.len(), EMPTY.get(0)), (0, None));
}
