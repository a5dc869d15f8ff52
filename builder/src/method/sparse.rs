//! `fast`, for a few integers or short texts: one multiply, and a sparse index of bytes.
//!
//! With m slots, a draw has no collision with probability about e^(-n²/2m). A draw is so cheap that
//! one success in a few hundred is enough, which takes far fewer than n² slots.

use super::{halves, store_keys, width};
use alloc::vec::Vec;
use perfect_map_builder_core::{Draft, Job, Outline, Search};
use perfect_map_runtime::hash::block::{Block, MAX_SHORT};
use perfect_map_runtime::hash::multiply_shift;
use perfect_map_runtime::table::method::Name;
use perfect_map_runtime::table::method::sparse::EMPTY;
use rand::Rng;

/// Past this many keys the index would outgrow the rest of the table.
const MAX_KEYS: usize = EMPTY as usize;
const MAX_SLOTS: usize = 2048;
const DRAWS: usize = 8192;
/// The fewest slots for each text, as the empty ones are its filter. Tuned on the `lookup`
/// benchmark.
const SLOTS_PER_TEXT: usize = 16;

/// The most that the index and the copies of `keys` keys take.
pub(crate) fn data_bound(keys: usize) -> usize {
    9 * slots(keys.min(MAX_KEYS), 2).max(slots(keys.min(MAX_KEYS), SLOTS_PER_TEXT) / 8)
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
    let seed = (0..DRAWS).map(|_| generator.next_u64() | 1).find(|&seed| {
        search.draw();
        let mut taken = [false; MAX_SLOTS];
        words
            .iter()
            .all(|&word| !core::mem::replace(&mut taken[multiply_shift(word, seed, shift)], true))
    })?;
    let slots: Vec<_> =
        words.iter().map(|&word| multiply_shift(word, seed, shift) as u32).collect();
    draft.write_index(&slots, count as u32);
    let empty = if job.has_words() { 0 } else { EMPTY };
    draft.since(0).iter_mut().filter(|entry| **entry == u8::MAX).for_each(|entry| *entry = empty);
    if job.has_words() {
        copy_words(job, draft, count);
    }
    store_keys(job, draft);
    let [low, high] = halves(seed);
    Some(draft.finish(job, Name::Sparse, job.form, &[low, high, shift.into()]))
}

/// The word that each key is hashed by, if the keys are few and short and those all differ.
fn words(job: &Job<'_>) -> Option<Vec<u64>> {
    let merged =
        |key: &[u8]| Block::of(key).marked(key.len(), width(job)).merged(job.options.fold.is_on());
    let words: Vec<_> = match job.has_words() {
        _ if job.len > MAX_KEYS => return None,
        true => job.words.to_vec(),
        false if usize::from(job.longest) > MAX_SHORT => return None,
        false => (0..job.len).map(|at| merged(job.keys.get(at))).collect(),
    };
    (0..words.len()).all(|at| !words[..at].contains(&words[at])).then_some(words)
}

/// Repeats the keys in slot order. An empty slot gets the first key and its entry, so that a lookup
/// without branches has something to read. No query that lands there equals that key.
fn copy_words(job: &Job<'_>, draft: &mut Draft<'_>, slots: usize) {
    let width = width(job);
    let copies = draft.reserve(slots as u32, width.into());
    for slot in 0..slots {
        let word = job.words[usize::from(draft.since(0)[slot])];
        draft.set(copies + slot * usize::from(width), width, word);
    }
}
