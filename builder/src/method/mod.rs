//! The methods of the `fast` layout. Each writes what its namesake in the runtime reads.

pub(crate) mod filtered;
mod rows;
pub(crate) mod sparse;
pub(crate) mod universal;

use perfect_map_builder_core::{Draft, Job};

/// The bytes that a key's word or row takes. Words have two widths, so that a table out of sight
/// costs one branch.
fn width(job: &Job<'_>) -> u8 {
    match job.longest {
        _ if job.has_words() => job.width.max(4),
        ..4 => 4,
        4..8 => 8,
        _ => 16,
    }
}

/// Appends the keys, as words or as rows.
fn store_keys(job: &Job<'_>, draft: &mut Draft<'_>) {
    match job.has_words() {
        true => draft.store_words(job.words, width(job)),
        false => rows::write(job, draft, width(job)),
    }
}

/// A seed as the two numbers of a header.
fn halves(seed: u64) -> [u32; 2] {
    [seed as u32, (seed >> 32) as u32]
}
