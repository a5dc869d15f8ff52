//! What the `fast` layout adds to a table over a universal family.

use super::filtered::write_filter;
use alloc::vec::Vec;
use perfect_map_builder_core::{Draft, Job, Outline};
use perfect_map_runtime::hash::wide_word;
use perfect_map_runtime::table::method::Name;

/// Puts a filter before a finished table of integers, so that most misses cost no evaluation of
/// the family. The family still decides every hit.
pub(crate) fn add_filter(job: &Job<'_>, draft: &mut Draft<'_>, outline: Outline) -> Outline {
    let (Name::Universal, true, &[kind, low, high, buckets, slots, _, _]) =
        (outline.method, job.has_words(), outline.parameters())
    else {
        return outline;
    };
    let seed = u64::from(low) | u64::from(high) << 32;
    let fingerprints: Vec<_> = job.words.iter().map(|&word| wide_word(word, seed)).collect();
    let places = (job.len as u32 / 2 + 2).next_power_of_two();
    let (start, shift) = (draft.column(places, 4, 4), 64 - places.ilog2());
    write_filter(&fingerprints, shift as u8, 4, draft.since(start));
    let parameters = [kind, low, high, buckets, slots, start as u32, shift];
    draft.finish(job, Name::Universal, job.form, &parameters)
}
