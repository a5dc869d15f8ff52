//! `fast`, for a few keys: one multiply, and a sparse index of bytes.
//!
//! With m slots, a draw has no collision with probability about e^(-n²/2m). A draw is so cheap that
//! one success in a few hundred is enough, which takes far fewer than n² slots.

use super::{halves, store_keys, width};
use alloc::vec;
use alloc::vec::Vec;
use perfect_map_builder_core::{Draft, FEW_INTEGERS, Job, Outline, Search};
use perfect_map_runtime::hash::block;
use perfect_map_runtime::hash::multiply_shift;
use perfect_map_runtime::table::method::Name;
use rand::Rng;

/// The most entries that a byte can number, with all ones left for an empty slot.
const MAX_TEXTS: usize = 255;
const DRAWS: usize = 8192;
/// The fewest slots for each text, as the empty ones are its filter. Tuned on the `lookup`
/// benchmark.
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
    job: &Job<'_>,
    search: &mut Search<'_>,
    draft: &mut Draft<'_>,
    generator: &mut impl Rng,
) -> Option<Outline> {
    let words = words(job)?;
    let count = slots(job.len, if job.has_words() { 2 } else { SLOTS_PER_TEXT });
    let shift = 64 - count.ilog2() as u8;
    let mut taken = vec![false; count];
    // This seed picks a key's low bits, which the compiler does without a multiply.
    let low_bits = job.has_words().then_some(1 << shift);
    let drawn = (0..DRAWS).map(|_| generator.next_u64() | 1);
    let seed = low_bits.into_iter().chain(drawn).find(|&seed| {
        search.draw();
        taken.fill(false);
        words
            .iter()
            .all(|&word| !core::mem::replace(&mut taken[multiply_shift(word, seed, shift)], true))
    })?;
    let slots: Vec<_> =
        words.iter().map(|&word| multiply_shift(word, seed, shift) as u32).collect();
    draft.write_index(&slots, count as u32);
    if job.has_words() {
        copy_words(job, draft, count);
    }
    store_keys(job, draft);
    let [low, high] = halves(seed);
    Some(draft.finish(job, Name::Sparse, job.form, &[low, high, shift.into()]))
}

/// The word that each key is hashed by, if the keys are few and those all differ.
fn words(job: &Job<'_>) -> Option<Vec<u64>> {
    let digest = |at| block::digest(job.keys.get(at), width(job), job.options.fold.is_on());
    let words: Vec<_> = match job.has_words() {
        true if job.len <= FEW_INTEGERS => job.words.to_vec(),
        false if job.len <= MAX_TEXTS => (0..job.len).map(digest).collect(),
        _ => return None,
    };
    (0..words.len()).all(|at| !words[..at].contains(&words[at])).then_some(words)
}

/// Repeats the keys in slot order. An empty slot gets the first key and its entry, so that a lookup
/// without branches has something to read. No query that lands there equals that key.
fn copy_words(job: &Job<'_>, draft: &mut Draft<'_>, slots: usize) {
    let width = width(job);
    let copies = draft.reserve(slots as u32, width.into());
    for slot in 0..slots {
        let entry = &mut draft.since(0)[slot];
        *entry = if *entry == u8::MAX { 0 } else { *entry };
        let word = job.words[usize::from(*entry)];
        draft.set(copies + slot * usize::from(width), width, word);
    }
}
