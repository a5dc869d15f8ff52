//! `fast`, for a few keys: one multiply, and a sparse index of bytes.
//!
//! With m slots, a draw has no collision with probability about e^(-n²/2m). A draw is so cheap that
//! one success in a few hundred is enough, which takes far fewer than n² slots.

use super::{store_keys, width};
use alloc::vec;
use alloc::vec::Vec;
use perfect_map_builder_core::{FEW_INTEGERS, Input, Search, Summary, Writer};
use perfect_map_runtime::hash::block;
use perfect_map_runtime::hash::multiply_shift;
use perfect_map_runtime::table::fast::sparse::Sparse;
use perfect_map_runtime::table::header::Parameters;
use rand::Rng;

/// The most entries that a byte can number, with all ones left for an empty slot.
const MAX_TEXTS: usize = 255;
const DRAWS: usize = 8192;
/// The fewest slots for each text, as it is the empty slots that make most misses end early. Tuned
/// on the `lookup` benchmark.
const SLOTS_PER_TEXT: usize = 16;

/// The most that the index and the copies of `keys` keys take.
pub(crate) fn data_bound(keys: usize) -> usize {
    slots(keys.min(MAX_TEXTS), SLOTS_PER_TEXT).max(9 * slots(keys.min(FEW_INTEGERS), 2))
}

fn slots(keys: usize, least_per_key: usize) -> usize {
    (keys * keys / 10).max(least_per_key * keys).max(4).next_power_of_two()
}

/// Builds the table, if the keys suit one level.
pub(crate) fn build(
    input: &Input<'_>,
    search: &mut Search<'_>,
    writer: &mut Writer<'_>,
    generator: &mut impl Rng,
) -> Option<Summary> {
    let digests = digests(input)?;
    let count = slots(input.len, if input.has_integers() { 2 } else { SLOTS_PER_TEXT });
    let shift = 64 - count.ilog2() as u8;
    let mut taken = vec![false; count];
    // This seed picks a key's low bits, which the compiler does without a multiply.
    let low_bits = input.has_integers().then_some(1 << shift);
    let drawn = (0..DRAWS).map(|_| generator.next_u64() | 1);
    let seed = low_bits.into_iter().chain(drawn).find(|&seed| {
        search.draw();
        taken.fill(false);
        digests.iter().all(|&digest| {
            !core::mem::replace(&mut taken[multiply_shift(digest, seed, shift)], true)
        })
    })?;
    let slots: Vec<_> =
        digests.iter().map(|&digest| multiply_shift(digest, seed, shift) as u32).collect();
    writer.write_index(&slots, count as u32);
    if input.has_integers() {
        // An empty slot gets the first entry, so that a lookup without branches has a key to read.
        // No query that lands there equals that key.
        writer.since(0).iter_mut().filter(|entry| **entry == u8::MAX).for_each(|entry| *entry = 0);
        if input.packing.is_none() {
            copy_keys(input, writer, count);
        }
    }
    store_keys(input, writer);
    Some(writer.finish(input, Parameters::Sparse(Sparse { seed, shift }), input.key_format))
}

/// The 64 bits that each key is hashed by, if the keys are few and those all differ.
fn digests(input: &Input<'_>) -> Option<Vec<u64>> {
    let digest = |at| block::digest(input.keys.get(at), width(input), input.config.fold.is_on());
    let digests: Vec<_> = match input.has_integers() {
        true if input.len <= FEW_INTEGERS => input.integers.to_vec(),
        false if input.len <= MAX_TEXTS && !input.has_fields() => {
            (0..input.len).map(digest).collect()
        }
        _ => return None,
    };
    (0..digests.len()).all(|at| !digests[..at].contains(&digests[at])).then_some(digests)
}

/// Repeats the keys in slot order.
fn copy_keys(input: &Input<'_>, writer: &mut Writer<'_>, slots: usize) {
    let width = width(input);
    let copies = writer.reserve(slots as u32, width.into());
    for slot in 0..slots {
        let digest = input.integers[usize::from(writer.since(0)[slot])];
        writer.set(copies + slot * usize::from(width), width, digest);
    }
}
