//! `fast`, for any keys: two levels, with a filter beside each descriptor.

use super::{halves, store_keys, width};
use perfect_map_builder_core::{ATTEMPTS, Descriptors, Draft, Failure, Job, Outline, Search};
use perfect_map_runtime::hash::block::{self, Case};
use perfect_map_runtime::hash::wide_word;
use perfect_map_runtime::table::levels::Spread;
use perfect_map_runtime::table::method::Name;
use perfect_map_runtime::table::method::filtered::{BUCKET_BYTES, place};

/// Up to this many keys, a table lies in the cache, and a bucket has 1.25 to 2.5 of them: its
/// filter then lets one miss in 17 through. Past it, a bucket has 2 to 4. Tuned on the `lookup`
/// benchmark.
const CACHED_KEYS: usize = 20_000;
/// Attempts past these fold case exactly, as two keys may differ only in bit 5 of other bytes.
const BLURRED_ATTEMPTS: usize = 2;
/// Attempts past these have a bucket for each key or two.
const TIGHT_ATTEMPTS: usize = 4;
/// An attempt at a large table is dear, and nearly always succeeds.
const LARGE_ATTEMPTS: usize = 8;

pub(crate) fn build(
    job: &Job<'_>,
    search: &mut Search<'_>,
    draft: &mut Draft<'_>,
) -> Result<Outline, Failure> {
    let fold = job.options.fold.is_on();
    for attempt in 0..if job.len > CACHED_KEYS { LARGE_ATTEMPTS } else { ATTEMPTS } {
        let fewest = match job.len {
            _ if attempt >= TIGHT_ATTEMPTS => job.len / 2,
            ..=CACHED_KEYS => 2 * job.len / 5,
            _ => job.len / 4,
        };
        // With a power of two, one shift finds a bucket.
        let buckets = (fewest as u32 + 1).next_power_of_two().max(2);
        let (seed, bits) = (job.options.seeds[attempt] | 1, buckets.ilog2() as u8);
        let blur = fold && attempt < BLURRED_ATTEMPTS;
        draft.restart();
        draft.reserve(buckets, BUCKET_BYTES);
        fingerprint(job, search.draw(), seed, Case::new(fold, blur));
        let descriptors = Descriptors { start: 4, stride: BUCKET_BYTES, width: 4 };
        let spread = Spread { scale: 1, shift: 24 - bits };
        let Some(narrowing) = search.interleave(job, spread, descriptors, draft)? else { continue };
        write_filter(search.fingerprints(), 64 - bits, BUCKET_BYTES, draft.since(0));
        draft.number_entries(job, search.slots(), job.len as u32);
        store_keys(job, draft);
        let [low, high] = halves(seed);
        let parameters = [low, high, 64 - u32::from(bits), narrowing.into(), blur.into()];
        return Ok(draft.finish(job, Name::Filtered, job.form, &parameters));
    }
    Err(Failure::Exhausted)
}

fn fingerprint(job: &Job<'_>, fingerprints: &mut [u64], seed: u64, case: Case) {
    let (has_words, width) = (job.has_words(), width(job));
    for (at, fingerprint) in fingerprints.iter_mut().enumerate() {
        *fingerprint = match has_words {
            true => wide_word(job.words[at], seed),
            false => block::fingerprint(job.keys.get(at), width, job.longest, seed, case),
        };
    }
}

/// Makes the first 32 bits of each `stride` bytes a filter that lets the fingerprints through.
pub(super) fn write_filter(fingerprints: &[u64], shift: u8, stride: usize, filter: &mut [u8]) {
    filter.chunks_mut(stride).for_each(|bucket| bucket[..4].fill(0));
    for &fingerprint in fingerprints {
        let (bucket, bit) = place(fingerprint, shift);
        let bit = bit.trailing_zeros() as usize;
        filter[bucket * stride + bit / 8] |= 1 << (bit % 8);
    }
}
