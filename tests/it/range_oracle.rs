//! Range tables, straight from the builder, against a naive search.

use perfect_map::__private::{Aligned, RangeTable, Stage};
use perfect_map::{RangeKey, RangeMap};
use perfect_map_builder::range::{self, Built, Input, Range};
use perfect_map_builder::{Buffer, Layout};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::collections::BTreeSet;

/// A key type, with its values as numbers.
trait Numbered: RangeKey {
    const ENDS: [i128; 2];
    const IS_CHAR: bool = Self::ENDS[1] == char::MAX as i128;
    fn from_number(number: i128) -> Option<Self>;
    fn number(self) -> i128;
}

macro_rules! numbered {
    ($($type:ident as $via:ty),*) => {$(
        impl Numbered for $type {
            const ENDS: [i128; 2] = [$type::MIN as i128, $type::MAX as i128];

            fn from_number(number: i128) -> Option<Self> {
                <$via>::try_from(number).ok()?.try_into().ok()
            }

            fn number(self) -> i128 {
                self as i128
            }
        }
    )*};
}
numbered!(char as u32, u8 as u64, u16 as u64, u32 as u64, u64 as u128, usize as u64);
numbered!(i8 as i64, i16 as i64, i32 as i64, i64 as i128, isize as i64);

/// Ranges in a few clusters, which often lie at the ends of the type or around the surrogates.
fn random_ranges<K: Numbered>(rng: &mut ChaCha8Rng, values: u32) -> Vec<Range> {
    let [least, most] = K::ENDS;
    let bits = (most - least).ilog2() + 1;
    let (mut cuts, alignment) =
        (BTreeSet::new(), rng.random_range(0..bits) * rng.random_range(0..2));
    for _ in 0..rng.random_range(1..4) {
        let centre = [least, most + 1, 0, 0xd800, 0xe000, rng.random_range(least..=most)];
        let (centre, spread) =
            (centre[rng.random_range(0..6)], 1i128 << rng.random_range(0..=bits));
        cuts.insert(centre);
        for _ in 0..[2, 12, 150][rng.random_range(0..3)] {
            cuts.insert((centre + rng.random_range(-spread..=spread)) >> alignment << alignment);
        }
    }
    let (cuts, coverage) = (Vec::from_iter(cuts), [0.5, 0.9, 1.0][rng.random_range(0..3)]);
    let (in_order, mut ranges) = (rng.random_bool(0.2), Vec::new());
    for pair in cuts.windows(2) {
        let (mut first, mut last) = (pair[0].max(least), (pair[1] - 1).min(most));
        if K::IS_CHAR {
            first = if (0xd800..0xe000).contains(&first) { 0xe000 } else { first };
            last = if (0xd800..0xe000).contains(&last) { 0xd7ff } else { last };
        }
        let number =
            if in_order { ranges.len() as u32 % values } else { rng.random_range(0..values) };
        if first <= last && rng.random_bool(coverage) {
            ranges.push(Range { first, last, number });
        }
    }
    ranges
}

/// The map with these parts, whose values are their own numbers.
fn map<K: RangeKey>(header: &[u32], stages: &[[u32; 5]], data: &[u8]) -> RangeMap<K, u32> {
    let stages = Vec::from_iter(stages.iter().map(|&numbers| Stage::new(numbers))).leak();
    let data = Aligned::from_bytes(Box::leak(Box::new(Buffer::new(data))).bytes()).unwrap();
    RangeMap::__new(RangeTable::new(header, stages, data), Vec::from_iter(0..header[1]).leak(), &[])
}

fn build<K: Numbered>(rng: &mut ChaCha8Rng, layout: Layout) -> (Vec<Range>, Built) {
    let values = [1, 2, 4, 15, 200, 300][rng.random_range(0..6)];
    let ranges = random_ranges::<K>(rng, values);
    let built = range::build(&Input { ranges: &ranges, values, is_char: K::IS_CHAR, layout });
    let built = built.unwrap_or_else(|| panic!("{layout:?} {ranges:?}"));
    (ranges, built)
}

/// Checks tables of one key type, and notes whether each has stages and a search.
fn check<K: Numbered>(forms: &mut BTreeSet<(bool, bool)>) {
    let rng = &mut ChaCha8Rng::seed_from_u64(K::ENDS[1] as u64);
    for layout in [Layout::Fast, Layout::Compact].repeat(30) {
        let (ranges, built) = build::<K>(rng, layout);
        forms.insert((!built.stages.is_empty(), built.search_steps > 0));
        let map = map::<K>(&built.header, &built.stages, built.data.bytes());
        let near = ranges.iter().flat_map(|it| [it.first - 1, it.first, it.last, it.last + 1]);
        let inside = ranges.iter().map(|it| it.first + (it.last - it.first) / 3);
        let anywhere = (0..50).map(|_| rng.random_range(K::ENDS[0]..=K::ENDS[1]));
        for key in near.chain(inside).chain(anywhere).chain(K::ENDS).filter_map(K::from_number) {
            let range = ranges.iter().find(|it| (it.first..=it.last).contains(&key.number()));
            let number = range.map(|it| it.number);
            assert_eq!(map.get(key).copied(), number, "{key:?} in {layout:?} {ranges:?}");
            assert_eq!(map.get_or(key, 999), number.unwrap_or(999));
            assert_eq!(map.contains_key(key), number.is_some());
        }

        let mut joined = ranges.clone();
        joined.dedup_by(|next, range| {
            let is_next = range.last + 1 == next.first
                || K::IS_CHAR && (range.last, next.first) == (0xd7ff, 0xe000);
            (is_next && next.number == range.number).then(|| range.last = next.last).is_some()
        });
        let listed = map.iter().map(|(keys, &number)| Range {
            first: keys.start().number(),
            last: keys.end().number(),
            number,
        });
        assert_eq!((listed.len(), Vec::from_iter(listed)), (joined.len(), joined), "{layout:?}");
    }
}

#[test]
fn every_key_type_agrees_with_a_naive_search() {
    let mut forms = BTreeSet::new();
    let unsigned =
        [check::<char>, check::<u8>, check::<u16>, check::<u32>, check::<u64>, check::<usize>];
    let signed = [check::<i8>, check::<i16>, check::<i32>, check::<i64>, check::<isize>];
    unsigned.iter().chain(&signed).for_each(|check| check(&mut forms));
    assert_eq!(forms.len(), 4, "a form was never built: {forms:?}");
}

#[test]
fn a_corrupted_table_never_panics() {
    fn corrupt<K: Numbered>(rng: &mut ChaCha8Rng, layout: Layout) {
        let (ranges, Built { mut header, mut stages, data, .. }) = build::<K>(rng, layout);
        let mut data = data.bytes().to_vec();
        for round in 0..8 {
            let number = rng.random::<u32>() >> rng.random_range(0..32);
            match (round % 4, data.len(), stages.len()) {
                (0, len @ 1.., _) => {
                    (0..8).for_each(|_| data[rng.random_range(0..len)] = rng.random())
                }
                (1, _, len @ 1..) => {
                    stages[rng.random_range(0..len)][rng.random_range(0..5)] = number
                }
                (2, len, _) => data.truncate(len / 5 / 4 * 16),
                // The compiler checks the number of values, which comes second.
                _ => header[(rng.random_range(2..14)) % 13] = number,
            }
            let map = map::<K>(&header, &stages, &data);
            let keys = ranges.iter().take(40).map(|it| it.first).chain(K::ENDS);
            for key in keys.filter_map(K::from_number) {
                let answers = [map.get(key).copied().unwrap_or(999), map.get_or(key, 999)];
                assert!(answers.iter().all(|&it| it < header[1] || it == 999));
            }
            assert!(map.iter().take(200).count() <= map.len());
        }
    }
    let rng = &mut ChaCha8Rng::seed_from_u64(0);
    for layout in [Layout::Fast, Layout::Compact].repeat(25) {
        corrupt::<char>(rng, layout);
        corrupt::<i16>(rng, layout);
        corrupt::<u64>(rng, layout);
    }
}
