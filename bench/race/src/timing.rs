//! Timing on a noisy machine: entrants take turns, so that a slow spell falls on all alike.

use std::hint::black_box;
use std::time::Instant;

/// Times `work` once a round for each number below `count`, in shuffled order, and returns the
/// median seconds of each. What `work` returns is dropped after the clock stops.
pub fn interleave<T>(rounds: usize, count: usize, work: impl Fn(usize) -> T) -> Vec<f64> {
    interleave_rehearsed(rounds, count, &work, &work)
}

/// The same, with a shorter piece of work to warm the caches before each turn.
pub(crate) fn interleave_rehearsed<T>(
    rounds: usize,
    count: usize,
    rehearsal: impl Fn(usize) -> T,
    work: impl Fn(usize) -> T,
) -> Vec<f64> {
    let mut rng = fastrand::Rng::with_seed(0);
    let mut order: Vec<usize> = (0..count).collect();
    let mut samples = vec![Vec::with_capacity(rounds); count];
    for _ in 0..rounds {
        rng.shuffle(&mut order);
        for &at in &order {
            // Several loops may share a table. Without the rehearsal, only they would
            // find theirs in the cache.
            black_box(rehearsal(at));
            let start = Instant::now();
            let _result = black_box(work(at));
            samples[at].push(start.elapsed().as_secs_f64());
        }
    }
    samples.into_iter().map(median).collect()
}

/// Panics if there are no samples.
pub fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    (samples[(samples.len() - 1) / 2] + samples[samples.len() / 2]) / 2.0
}
