//! What FKS promises on average, over seeded draws on random, sequential, strided and real keys.

use crate::oracle::{Random, build, options};
use perfect_map::family::{BinaryMatrix, CarterWegman, DotProduct, Universal};
use perfect_map_builder::{Built, Config, Layout};
use perfect_map_runtime::family::Kind;
use perfect_map_runtime::hash::{block, hash_u64};
use perfect_map_runtime::table::compact::hashed;
use perfect_map_runtime::table::levels::{FirstLevel, ROTATIONS, slot};
use std::collections::BTreeSet;

/// Every family has a size at or just above this, so m = n.
const N: usize = 256;

enum Keys {
    Words(Vec<u64>),
    Text(Vec<&'static [u8]>),
}

fn key_sets() -> [(&'static str, Keys); 5] {
    let mut random = Random::new(1);
    let rows = include_str!("../../examples/build-script/mime.types").lines();
    let rows = rows.filter(|row| !row.starts_with('#'));
    let extensions: BTreeSet<_> = rows.flat_map(|row| row.split_whitespace().skip(1)).collect();
    let extensions = extensions.into_iter().step_by(5).map(str::as_bytes);
    [
        ("random", Keys::Words((0..N).map(|_| random.word()).collect())),
        ("sequential", Keys::Words((0..N as u64).collect())),
        ("strided", Keys::Words((0..N as u64).map(|at| at * 100).collect())),
        ("strided past 32 bits", Keys::Words((0..N as u64).map(|at| at << 32).collect())),
        ("real", Keys::Text(extensions.take(N).collect())),
    ]
}

/// Fails if the mean is above `bound` by more than three standard errors.
#[track_caller]
fn assert_mean_at_most(samples: impl Iterator<Item = f64>, bound: f64, what: &str) {
    let samples: Vec<f64> = samples.collect();
    let count = samples.len() as f64;
    let mean = samples.iter().sum::<f64>() / count;
    let variance = samples.iter().map(|it| (it - mean).powi(2)).sum::<f64>() / (count - 1.0);
    let error = (variance / count).sqrt();
    assert!(mean <= bound + 3.0 * error, "{what}: {mean} ± {error} is above {bound}");
    // A few wild samples must not widen the error until anything passes.
    assert!(mean <= 1.25 * bound, "{what}: {mean} is far above {bound}");
}

fn sum_of_squares(buckets: impl Iterator<Item = u32>) -> f64 {
    let mut sizes = [0.0f64; 2 * N];
    buckets.for_each(|bucket| sizes[bucket as usize] += 1.0);
    sizes.iter().map(|size| size * size).sum()
}

fn spreads_keys_evenly<F: Universal>() {
    for (name, keys) in key_sets() {
        let sample = |seed| {
            let function = F::draw(seed, N as u32);
            match &keys {
                Keys::Words(keys) => sum_of_squares(keys.iter().map(|key| function.slot(key))),
                Keys::Text(keys) => sum_of_squares(keys.iter().map(|key| function.slot(key))),
            }
        };
        assert_mean_at_most((0..400).map(sample), 2.0 * N as f64, name);
    }
}

#[test]
fn each_family_keeps_the_sum_of_squares_under_2n() {
    spreads_keys_evenly::<CarterWegman>();
    spreads_keys_evenly::<DotProduct>();
    spreads_keys_evenly::<BinaryMatrix>();
}

#[test]
fn each_family_needs_at_most_two_draws_at_each_level() {
    for kind in [Kind::CarterWegman, Kind::DotProduct, Kind::BinaryMatrix] {
        for (name, keys) in key_sets() {
            let table = |seed| {
                let options = Config { seed, family: Some(kind), ..options(Layout::Textbook) };
                match &keys {
                    Keys::Words(keys) => build(keys, &options).1,
                    Keys::Text(keys) => build(keys, &options).1,
                }
            };
            let (tables, what): (Vec<&Built>, _) =
                ((0..24).map(table).collect(), format!("{kind:?}, {name}"));
            let first = tables.iter().map(|table| table.effort.first_level_draws as f64);
            assert_mean_at_most(first, 2.0, &what);
            let second = tables.iter().map(|table| {
                let shared: usize = table.bucket_sizes.iter().skip(2).sum();
                table.effort.second_level_draws as f64 / shared.max(1) as f64
            });
            assert_mean_at_most(second, 2.0, &what);
            // The other two round each table up, to less than twice its size.
            let most = if kind == Kind::CarterWegman { 4 * N } else { 8 * N };
            assert!(tables.iter().all(|table| table.table().shape().1 < most), "{what}");
        }
    }
}

/// The default family's hashes, put to the textbook's use: n buckets, and n_j² slots for each.
#[test]
fn the_fitted_hashes_do_as_well() {
    for layout in [Layout::Fast, Layout::Compact] {
        for (name, keys) in key_sets() {
            let (mut random, what) = (Random::new(2), format!("{layout:?}, {name}"));
            let draws = (0..100).map(|_| fingerprints(&keys, layout, random.word() | 1));
            let draws: Vec<Vec<u64>> = draws.collect();
            let bucket =
                |fingerprint: &u64| FirstLevel { scale: 1, shift: 16 }.bucket(*fingerprint);
            let squares = || draws.iter().map(|draw| sum_of_squares(draw.iter().map(bucket)));
            assert_mean_at_most(squares(), 2.0 * N as f64, &what);
            let passed = squares().filter(|&squares| squares < 4.0 * N as f64).count();
            assert!(2 * passed >= draws.len(), "{what}: {passed} first-level draws passed");

            let mut second_level = Vec::new();
            for mut draw in draws {
                draw.sort_by_key(bucket);
                let buckets = draw.chunk_by(|a, b| bucket(a) == bucket(b));
                second_level.extend(buckets.filter(|bucket| bucket.len() > 1).map(draws_to_part));
            }
            assert_mean_at_most(second_level.into_iter(), 2.0, &what);
        }
    }
}

fn fingerprints(keys: &Keys, layout: Layout, seed: u64) -> Vec<u64> {
    let of_text = |key: &&[u8]| match layout {
        Layout::Fast => block::fingerprint(key, 16, u16::MAX, seed, block::CaseMode::Exact),
        _ => hashed::hash_text(key, seed as u32, false),
    };
    match keys {
        Keys::Text(keys) => keys.iter().map(of_text).collect(),
        Keys::Words(keys) if layout == Layout::Fast => {
            keys.iter().map(|&key| hash_u64(key, seed)).collect()
        }
        Keys::Words(keys) => {
            let width = if keys.iter().all(|&key| key >> 32 == 0) { 4 } else { 8 };
            keys.iter().map(|&key| hashed::hash_integer(key, width, seed as u32)).collect()
        }
    }
}

/// The rotations that a bucket takes, in a table of at least n_j² places.
fn draws_to_part(bucket: &[u64]) -> f64 {
    let slot_shift = 32 - bucket.len().pow(2).next_power_of_two().ilog2() as u8;
    let parts = |rotation| {
        let places = bucket.iter().map(|&key| slot(rotation, key, slot_shift));
        places.collect::<BTreeSet<_>>().len() == bucket.len()
    };
    (0..ROTATIONS).position(parts).map_or(ROTATIONS.into(), |rotation| rotation as f64 + 1.0)
}
