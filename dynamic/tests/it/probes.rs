//! Measured probe counts, beside what the theory says.

use perfect_map_dynamic::probe::{Double, Linear, Quadratic};
use perfect_map_dynamic::{ChainedMap, ProbedMap};

/// Not a power of two, so that the sequences have slots to skip.
const N: usize = 3000;
const SEEDS: u64 = 12;
const LOADS: [f64; 5] = [0.5, 0.6, 0.7, 0.8, 0.9];

/// The mean probes of a hit and of a miss at a load, after `churn` keys have come and gone. Keys
/// are evenly spaced, which is the hard case for a linear family.
macro_rules! measure {
    ($map:ty, $load:expr, $churn:expr) => {{
        let (len, mut hits, mut misses) = (($load * N as f64) as u32, 0, 0);
        for seed in 0..SEEDS {
            let mut map = <$map>::with_seed(seed);
            for key in 0..len + $churn {
                if let Some(oldest) = key.checked_sub(len) {
                    assert_eq!(map.remove(&(100 * oldest)), Some(()));
                }
                assert_eq!(map.insert(100 * key, ()), Ok(None));
            }
            hits += map.iter().map(|(key, _)| map.probes(key)).sum::<usize>();
            misses += (0..len).map(|key| map.probes(&(100 * key + 1))).sum::<usize>();
        }
        [hits, misses].map(|probes| probes as f64 / SEEDS as f64 / f64::from(len))
    }};
}

#[track_caller]
fn assert_near(measured: [f64; 2], predicted: [f64; 2], tolerance: f64) {
    let is_near = |at: usize| (measured[at] / predicted[at] - 1.0).abs() < tolerance;
    assert!(is_near(0) && is_near(1), "measured {measured:?}, predicted {predicted:?}");
}

fn uniform(load: f64) -> [f64; 2] {
    [(1.0 / (1.0 - load)).ln() / load, 1.0 / (1.0 - load)]
}

#[test]
fn chaining_takes_at_most_one_more_than_the_load() {
    for load in LOADS {
        let measured = measure!(ChainedMap<u32, (), N>, load, 0);
        assert!(measured.iter().all(|&probes| probes <= 1.0 + load));
        assert_near(measured, [1.0 + load / 2.0, 1.0], 0.06);
    }
}

#[test]
fn double_hashing_is_near_uniform_probing() {
    for load in LOADS {
        assert_near(measure!(ProbedMap<u32, (), N, Double>, load, 0), uniform(load), 0.05);
    }
}

#[test]
fn linear_probing_clusters() {
    for load in LOADS {
        let free = 1.0 - load;
        let linear = measure!(ProbedMap<u32, (), N, Linear>, load, 0);
        assert_near(linear, [0.5 + 0.5 / free, 0.5 + 0.5 / free / free], 0.25);
        let quadratic = measure!(ProbedMap<u32, (), N, Quadratic>, load, 0);
        assert!(linear[1] > quadratic[1] && quadratic[1] > uniform(load)[1]);
    }
}

#[test]
fn lookups_stay_fast_after_long_churn() {
    for load in [0.5, 0.9] {
        assert_near(
            measure!(ChainedMap<u32, (), N>, load, 3 * N as u32),
            [1.0 + load / 2.0, 1.0],
            0.06,
        );
        let [hit, miss] = measure!(ProbedMap<u32, (), N, Double>, load, 3 * N as u32);
        assert!(hit < 1.2 * uniform(load)[0] && miss < 1.4 * uniform(load)[1], "{hit}, {miss}");
    }
}
