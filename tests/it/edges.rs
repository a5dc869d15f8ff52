//! Queries that a lookup could mistake for a key, where it reads only part of them: it cuts a long
//! query short and marks it with its length, and it gathers a tuple only if that is short.

use crate::oracle::Method::{Filtered, Hashed, Sampled, Sparse};
use crate::oracle::*;
use perfect_map::{ByteSet, Lexeme, Map};
use perfect_map_builder::Layout::{Compact, Fast};
use perfect_map_builder::{Built, Config};
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::key::Probe;
use perfect_map_runtime::table::BUFFER_BYTES;
use std::collections::HashMap;

/// Ends a word in a source. No query has it.
const END: u8 = 0xff;

/// A key cut short or padded to every length up to 300, and spelled as a row with every mark.
fn lookalikes(key: &[u8]) -> Vec<Vec<u8>> {
    let padded = |len| {
        let mut query = key.to_vec();
        query.resize(len, 0);
        query
    };
    let marks = || (0..=16).chain([b' ' + key.len() as u8 % 16, b'@']);
    let rows = [3, 7, 15].map(|len| marks().map(move |mark| [padded(len), vec![mark]].concat()));
    (0..=300).map(padded).chain(rows.into_iter().flatten()).collect()
}

/// Asks for each query in every way, and compares the answers with what `expected` gives.
fn ask(
    (map, built): (&Map<&[u8], u32>, &Built),
    queries: &[Vec<u8>],
    expected: impl Fn(&[u8]) -> Option<u32>,
) {
    const WORD: ByteSet = ByteSet::EMPTY.with_range(0, END - 1);
    for (query, many) in queries.iter().zip(map.get_many(queries)) {
        let source = [&query[..], &[END; 16]].concat();
        let (cut, scanned) = (Lexeme::new(query, 0..query.len()), Lexeme::scan(&source, 0, WORD));
        let right = expected(query);
        let eager = [map.get(query), map.get(cut), map.get(scanned), map.get_const(query), many];
        assert_eq!(eager, [right.as_ref(); 5], "{query:?}");
        let no = u32::MAX;
        let others = [map.get_or(query, no), map.get_or(cut, no), map.get_or(scanned, no)];
        assert_eq!(others, [right.unwrap_or(no); 3], "{query:?}");
        assert_eq!(by_route(built, Probe::Text(query)), [right; 4], "{query:?}");
        assert_eq!(map.contains_key(query), right.is_some(), "{query:?}");
    }
}

#[test]
fn a_key_cut_short_or_padded_is_another_key() {
    let cases = [
        (Fast, Sparse, 5, 0..=3),
        (Fast, Sparse, 129, 2..=7),
        (Fast, Sparse, 255, 6..=15),
        (Fast, Sparse, 40, 0..=32),
        (Fast, Sparse, 200, 16..=290),
        (Fast, Filtered, 400, 3..=3),
        (Fast, Filtered, 400, 0..=7),
        (Fast, Filtered, 400, 0..=16),
        (Fast, Filtered, 300, 0..=48),
        (Fast, Filtered, 300, 10..=290),
        (Compact, Sampled, 30, 0..=20),
        (Compact, Hashed, 30, 0..=400),
    ];
    for (seed, (layout, method, len, lengths)) in (0..).zip(cases) {
        for fold in [Fold::None, Fold::Ascii] {
            let mut random = Random::new(seed);
            let lengths: Vec<_> = lengths.clone().collect();
            let keys = std::iter::repeat_with(|| {
                let len = lengths[random.below(lengths.len())];
                random.text(b"\0\0\x01\x03abcdez@[", len)
            });
            let keys = leak(distinct(keys.take(4 * len)).into_iter().take(len));
            let ordered = (seed % 2 == 0) == fold.is_on();
            let (map, built) = build(&keys, &Config { fold, ordered, ..options(layout) });
            assert_eq!((crate::oracle::method(built), map.len()), (method, len), "case {seed}");

            let model: HashMap<_, _> = keys.iter().copied().zip(0..).collect();
            let mut queries: Vec<_> = keys.iter().map(|key| key.to_ascii_uppercase()).collect();
            // A lookup that takes no branch compares some misses with the first entry.
            let extremes =
                [keys.iter().min_by_key(|k| k.len()), keys.iter().max_by_key(|k| k.len())];
            let chosen = extremes.map(|key| key.copied()).into_iter().chain([map.keys().next()]);
            queries.extend(chosen.flatten().flat_map(lookalikes));
            ask((&map, built), &queries, |query| match fold {
                Fold::None => model.get(query).copied(),
                _ => model.get(&*query.to_ascii_lowercase()).copied(),
            });
        }
    }
}

#[test]
fn a_tuple_is_found_on_either_side_of_the_buffer() {
    static ZEROS: [u8; 300] = [0; 300];
    let queries: Vec<_> = (0..=300).flat_map(|len| [0, 1].map(|n| (&ZEROS[..len], n))).collect();
    // The text's length and the number take a byte each, or from 224 on, the length takes more.
    for longest in [BUFFER_BYTES - 3, BUFFER_BYTES - 2, BUFFER_BYTES - 1, 224, 256] {
        let keys = [0, 1, longest - 1, longest].map(|len| (&ZEROS[..len], 0));
        for options in all_options(longest as u64) {
            check(&keys, &queries, &options);
        }
    }
}
