//! Small sets in the `fast` layout: one multiply, and a sparse index of bytes.
//!
//! With m slots, a draw has no collision with probability about e^(-n²/2m). A draw is so cheap that
//! one success in a few hundred is enough, which takes far fewer than n² slots.

use alloc::vec::Vec;
use perfect_map_runtime::construct::Construction;
use perfect_map_runtime::hash::block::{Block, MAX_INLINE};
use perfect_map_runtime::hash::multiply_shift;
use perfect_map_runtime::table::filter;
use rand::Rng;

/// Past this many keys the index would outgrow the rest of the table.
const MAX_KEYS: usize = 128;
const MAX_SLOTS: usize = 2048;
const DRAWS: usize = 8192;
/// The least bytes of filter for each text. Tuned on the `rust` workload.
const FILTER_BYTES_PER_KEY: usize = 16;
/// The most that the index takes, with the filter or the copy of the keys.
pub(crate) const MAX_BYTES: usize = 9 * MAX_SLOTS;

/// Finds a function and writes the index, if the keys suit one level.
pub(crate) fn build(construction: &mut Construction<'_>, generator: &mut impl Rng) -> Option<()> {
    let words = distinct_words(construction)?;
    let slots = (words.len().pow(2) / 10).max(2 * words.len()).next_power_of_two();
    let shift = 64 - slots.ilog2() as u8;
    let seed = (0..DRAWS).map(|_| generator.next_u64() | 1).find(|&seed| {
        construction.effort.first_level_draws += 1;
        let mut taken = [false; MAX_SLOTS];
        let is_new =
            |&word| !core::mem::replace(&mut taken[multiply_shift(word, seed, shift)], true);
        words.iter().all(is_new)
    })?;

    (construction.header.plan.seed, construction.header.plan.shift) = (seed, shift);
    for (place, &word) in construction.places.iter_mut().zip(&words) {
        *place = multiply_shift(word, seed, shift) as u32;
    }
    construction.write_index(slots as u32);
    // A lookup without branches needs some entry to read. No query that lands in an empty slot
    // equals the first key.
    let index = construction.out.get_mut(construction.header.index);
    index.iter_mut().filter(|entry| **entry == u8::MAX).for_each(|entry| *entry = 0);
    match construction.header.plan.is_of_words() {
        true => copy_words(construction, slots),
        false => write_filter(construction),
    }
    Some(())
}

/// The word that each key is hashed by, if there are few enough and they all differ.
fn distinct_words(construction: &Construction<'_>) -> Option<Vec<u64>> {
    let (keys, plan) = (construction.keys, &construction.header.plan);
    let len = Some(keys.ends.len()).filter(|&len| len <= MAX_KEYS)?;
    let words = match plan.is_of_words() {
        true => construction.words.to_vec(),
        false if usize::from(plan.longest) > MAX_INLINE => return None,
        false => (0..len).map(|at| Block::of(keys.get(at)).merged(plan.folds())).collect(),
    };
    (0..len).all(|at| !words[..at].contains(&words[at])).then_some(words)
}

/// Repeats the keys in slot order.
fn copy_words(construction: &mut Construction<'_>, slots: usize) {
    let Construction { header, out, words, .. } = construction;
    let width = header.plan.row_width;
    header.extra = out.reserve(slots * usize::from(width));
    for slot in 0..slots {
        let word = words[usize::from(out.get_mut(header.index)[slot])];
        out.set(header.extra, width, slot, word);
    }
}

fn write_filter(construction: &mut Construction<'_>) {
    let Construction { header, out, keys, .. } = construction;
    let (plan, bytes) =
        (&mut header.plan, (keys.ends.len() * FILTER_BYTES_PER_KEY).next_power_of_two());
    plan.filter_shift = 64 - bytes.ilog2() as u8;
    header.extra = out.reserve(bytes);
    out.fill(header.extra, 0);
    for key in (0..keys.ends.len()).map(|position| keys.get(position)) {
        let place = filter::sketch_place(key, plan.seed, plan.filter_shift, plan.folds());
        out.set(header.extra, 1, place, 1);
    }
}
