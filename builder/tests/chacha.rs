//! The builder draws its seeds from the ChaCha8 of `chacha20`, which builds sooner than `rand` or
//! `rand_chacha`. This shows that all three have one generator.

use rand::{Rng, SeedableRng};

/// Draws of each size in turn, so that some straddle the generators' blocks and buffers.
fn stream<G: Rng + SeedableRng>(seed: u64) -> Vec<(u64, u32, [u8; 7])> {
    let mut generator = G::seed_from_u64(seed);
    let draw = |_| {
        let mut bytes = [0; 7];
        generator.fill_bytes(&mut bytes);
        (generator.next_u64(), generator.next_u32(), bytes)
    };
    (0..1000).map(draw).collect()
}

#[test]
fn rand_and_rand_chacha_give_one_stream_for_a_seed() {
    for seed in [0, 1, 7, 1 << 32, u64::MAX] {
        let ours = stream::<chacha20::ChaCha8Rng>(seed);
        assert!(ours == stream::<rand::rngs::ChaCha8Rng>(seed), "seed {seed}");
        assert!(ours == stream::<rand_chacha::ChaCha8Rng>(seed), "seed {seed}");
        assert!(ours != stream::<rand_chacha::ChaCha12Rng>(seed), "seed {seed}");
    }
}
