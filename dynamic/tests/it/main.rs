//! The maps, against `HashMap` and against the theory.

#[cfg(feature = "alloc")]
mod frozen;
mod model;
mod probes;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// Seeded numbers, each below the bound that it is asked with.
fn dice(seed: u64) -> impl FnMut(u32) -> u32 {
    let mut generator = ChaCha8Rng::seed_from_u64(seed);
    move |bound| generator.random_range(0..bound)
}
