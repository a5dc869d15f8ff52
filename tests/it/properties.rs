//! Seeded random key sets, in every layout and family, against an oracle.

use crate::oracle::*;
use perfect_map::Lexeme;
use perfect_map_builder::{Config, Error, Layout};
use perfect_map_runtime::hash::fold::Fold;

const SIZES: [usize; 8] = [1, 2, 3, 9, 40, 90, 130, 400];
const ALPHABETS: [&[u8]; 3] = [b"abcdefghijklmnopqrstuvwxyz_", b"\0a", b"aAzZ@[`{\x80\xc1\xe1\xff"];

/// The key with one byte changed, dropped or added.
fn near_misses(key: &[u8], random: &mut Random) -> Vec<Vec<u8>> {
    let mut misses = vec![[key, b"\0"].concat(), [key, key].concat()];
    if !key.is_empty() {
        let mut changed = key.to_vec();
        changed[random.below(key.len())] ^= 1 << random.below(8);
        misses.extend([changed, key[1..].to_vec(), key[..key.len() - 1].to_vec()]);
    }
    misses
}

/// The 32-bit targets run under an emulator, so they get fewer: two for each size.
const SEEDS: u64 = if usize::BITS == 64 { 48 } else { 16 };

#[test]
fn text_agrees_with_the_oracle() {
    for seed in 0..SEEDS {
        let mut random = Random::new(seed);
        let (alphabet, longest) =
            (ALPHABETS[random.below(3)], [3, 7, 15, 16, 40, 90][random.below(6)]);
        let shortest = random.below(2);
        let keys = (0..SIZES[seed as usize % 8]).map(|_| {
            let len = shortest + random.below(longest + 1 - shortest);
            random.text(alphabet, len)
        });
        let keys = leak(distinct(keys));
        let others =
            leak(keys.iter().flat_map(|key| near_misses(key, &mut random)).chain([vec![]]));
        for options in all_options(seed) {
            let map = check(&keys, &others, &options);
            assert!(keys.iter().chain(&others).all(|key| map.get_const(key) == map.get(key)));
        }
    }
}

/// In a table of this size, `get_or` and `get_many` use the filter too.
#[test]
fn a_table_that_outgrows_the_cache_agrees_with_the_oracle() {
    let mut random = Random::new(0);
    let keys = leak(distinct((0..24_000).map(|at| random.text(ALPHABETS[0], 4 + at % 20))));
    let others = leak(keys[..2000].iter().flat_map(|key| near_misses(key, &mut random)));
    let map = check(&keys, &others, &options(Layout::Fast));
    assert!(map.stats().bytes > 640 * 1024);
}

#[test]
fn integers_agree_with_the_oracle() {
    for seed in 0..SEEDS {
        let mut random = Random::new(seed);
        let (len, bits) = (SIZES[seed as usize % 8], [7, 9, 16, 31, 33, 64][random.below(6)]);
        let words = distinct((0..len).map(|_| random.word() >> (64 - bits)));
        let others: Vec<_> =
            words.iter().flat_map(|word| [word ^ 1 << random.below(64), !word, 0]).collect();
        let signed = |words: &[u64]| -> Vec<_> {
            words.iter().map(|&word| (word as i64).wrapping_sub(60)).collect()
        };
        let wide = |words: &[u64]| -> Vec<_> {
            signed(words).iter().map(|&word| i128::from(word) << 50).collect()
        };
        for options in all_options(seed) {
            let map = check(&words, &others, &options);
            assert!(words.iter().chain(&others).all(|&key| map.get_const(key) == map.get(key)));
            check(&signed(&words), &signed(&others), &options);
            let map = check(&wide(&words), &wide(&others), &options);
            assert!(wide(&words).into_iter().all(|key| map.get_const(key) == map.get(key)));
        }
    }
}

#[test]
fn tuples_agree_with_the_oracle() {
    for seed in 0..16 {
        let mut random = Random::new(seed);
        let longest = [4, 62, 300][seed as usize % 3];
        let mut pair = |_| {
            let len = random.below(longest + 1);
            (&*random.text(b"\0\x01\xe0", len).leak(), random.below(600) as i64 - 300)
        };
        let keys = distinct((0..SIZES[seed as usize % 8]).map(&mut pair));
        let others: Vec<_> = keys
            .iter()
            .map(|&(text, number)| (text, number + 1))
            .chain((0..50).map(pair))
            .collect();
        for options in all_options(seed) {
            check(&keys, &others, &options);
        }
    }
}

/// Each tuned lookup against the plain one: at each length, with each byte wrong in turn, and with
/// the key at the very end of its buffer as well as well inside it.
#[test]
fn every_length_agrees_with_the_plain_lookup() {
    let mut random = Random::new(1);
    for (lengths, copies) in
        [(1..=3, 1), (1..=7, 1), (1..=15, 1), (0..=15, 12), (0..=70, 1), (0..=70, 3)]
    {
        let keys =
            lengths.flat_map(|len| vec![len; copies]).map(|len| random.text(b"abcdefgh1234", len));
        let keys = leak(distinct(keys));
        for (layout, fold) in [Layout::Fast, Layout::Compact]
            .into_iter()
            .flat_map(|layout| [(layout, Fold::None), (layout, Fold::Ascii)])
        {
            let (map, _) = build(&keys, &Config { fold, ..options(layout) });
            let agree = |query: &[u8]| {
                let exact: Box<[u8]> = query.into();
                let padded = [b"..", query, b"abcdefghabcdefgh"].concat();
                let expected = map.get_const(query);
                assert_eq!(map.get(&*exact), expected, "{query:?}");
                assert_eq!(
                    map.get_or(&*exact, u32::MAX),
                    *expected.unwrap_or(&u32::MAX),
                    "{query:?}"
                );
                for lexeme in
                    [Lexeme::new(&*exact, 0..query.len()), Lexeme::new(&padded, 2..2 + query.len())]
                {
                    assert_eq!(
                        (map.get(lexeme), map.contains_key(lexeme)),
                        (expected, expected.is_some()),
                        "{query:?}"
                    );
                    assert!(map.get_many([lexeme]).eq([expected]), "{query:?}");
                }
                expected.copied()
            };
            for (position, key) in (0..).zip(&keys) {
                assert_eq!(agree(key), Some(position));
                for at in 0..key.len() {
                    let mut changed = key.to_vec();
                    changed[at] ^= 0x20;
                    let same = fold == Fold::Ascii && key[at].is_ascii_alphabetic();
                    assert_eq!(agree(&changed), same.then_some(position));
                    agree(&key[..at]);
                }
                for more in [1, 8, 16, 256] {
                    assert_eq!(agree(&[key, &*vec![0; more]].concat()), None);
                }
            }
        }
    }
}

#[test]
fn every_duplicate_is_listed_in_every_layout() {
    for (seed, len) in [(0, 3), (1, 50), (2, 900)] {
        let mut words: Vec<u64> = (0..len).map(|at| at * [1, 1000][seed % 2]).collect();
        words.extend([words[2], words[0], words[2]]);
        let texts = leak(words.iter().map(|word| word.to_string().into()));
        let len = len as usize;
        let expected = Error::Duplicates(vec![(2, len), (0, len + 1), (2, len + 2)]);
        for options in all_options(seed as u64) {
            for set in [key_set(&words), key_set(&texts)] {
                assert_eq!(perfect_map_builder::build(&set, &options).unwrap_err(), expected);
            }
        }
    }
}
