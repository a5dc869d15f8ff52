//! `fast`, for any keys: two levels, with a filter beside each descriptor.

use super::{store_keys, width};
use perfect_map_builder_core::{ATTEMPTS, Descriptors, Failure, Input, Search, Summary, Writer};
use perfect_map_runtime::hash::block::{self, CaseMode};
use perfect_map_runtime::hash::hash_u64;
use perfect_map_runtime::table::fast::filtered::{BUCKET_BYTES, Filtered, filter_bit};
use perfect_map_runtime::table::fields::Hashing;
use perfect_map_runtime::table::header::Parameters;
use perfect_map_runtime::table::levels::FirstLevel;

/// Up to this many keys, a table lies in the cache, and a bucket has 1.25 to 2.5 of them: its
/// filter then lets one miss in 17 through. Past it, a bucket has 2 to 4. Tuned on the `lookup`
/// benchmark.
const CACHED_KEYS: usize = 20_000;
/// Attempts past these fold case exactly, as two keys may differ only in bit 5 of other bytes.
const BIT_5_ATTEMPTS: usize = 2;
/// Attempts past these have a bucket for each key or two.
const TIGHT_ATTEMPTS: usize = 4;
/// An attempt at a large table is expensive, and nearly always succeeds.
const LARGE_ATTEMPTS: usize = 8;

pub(crate) fn build(
    input: &Input<'_>,
    search: &mut Search<'_>,
    writer: &mut Writer<'_>,
) -> Result<Summary, Failure> {
    let fold = input.config.fold.is_on();
    for attempt in 0..if input.len > CACHED_KEYS { LARGE_ATTEMPTS } else { ATTEMPTS } {
        let fewest = match input.len {
            _ if attempt >= TIGHT_ATTEMPTS => input.len / 2,
            ..=CACHED_KEYS => 2 * input.len / 5,
            _ => input.len / 4,
        };
        // With a power of two, one shift finds a bucket.
        let buckets = (fewest as u32 + 1).next_power_of_two().max(2);
        let (seed, bits) = (input.config.seeds[attempt] | 1, buckets.ilog2() as u8);
        let ignores_bit_5 = fold && !input.has_fields() && attempt < BIT_5_ATTEMPTS;
        writer.restart();
        writer.reserve(buckets, BUCKET_BYTES);
        fingerprint(input, search.draw(), seed, CaseMode::new(fold, ignores_bit_5));
        let descriptors = Descriptors { start: 4, stride: BUCKET_BYTES, width: 4 };
        let first_level = FirstLevel { scale: 1, shift: 24 - bits };
        let Some(slot_shift) = search.interleave(input, first_level, descriptors, writer)? else {
            continue;
        };
        write_filter(search.fingerprints(), 64 - bits, BUCKET_BYTES, writer.since(0));
        writer.number_entries(input, search.slots(), input.len as u32);
        store_keys(input, writer);
        let parameters = Filtered { seed, bucket_shift: 64 - bits, slot_shift, ignores_bit_5 };
        return Ok(writer.finish(input, Parameters::Filtered(parameters), input.key_format));
    }
    Err(Failure::Exhausted)
}

fn fingerprint(input: &Input<'_>, fingerprints: &mut [u64], seed: u64, case: CaseMode) {
    let (has_integers, width) = (input.has_integers(), width(input));
    for (at, fingerprint) in fingerprints.iter_mut().enumerate() {
        *fingerprint = match has_integers {
            true => hash_u64(input.integers[at], seed),
            false if input.has_fields() => {
                input.keys.fields(at).hash(Hashing::Wide(seed), input.config.fold, input.longest)
            }
            false => block::fingerprint(input.keys.get(at), width, input.longest, seed, case),
        };
    }
}

/// Makes the first 32 bits of each `stride` bytes a filter that lets the fingerprints through.
pub(super) fn write_filter(fingerprints: &[u64], shift: u8, stride: usize, filter: &mut [u8]) {
    filter.chunks_mut(stride).for_each(|bucket| bucket[..4].fill(0));
    for &fingerprint in fingerprints {
        let (bucket, bit) = filter_bit(fingerprint, shift);
        let bit = bit.trailing_zeros() as usize;
        filter[bucket * stride + bit / 8] |= 1 << (bit % 8);
    }
}
