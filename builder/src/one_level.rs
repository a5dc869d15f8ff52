//! Small sets in the `fast` layout: one multiply, and a sparse index of bytes.
//!
//! With m slots, a draw has no collision with probability about e^(-n²/2m). A draw is so cheap that
//! one success in a few hundred is enough, which takes far fewer than n² slots.

use alloc::vec::Vec;
use perfect_map_runtime::construct::Construction;
use perfect_map_runtime::hash::block::MAX_INLINE;
use perfect_map_runtime::hash::{Samples, multiply_shift};
use perfect_map_runtime::table::Form;
use rand::Rng;

/// Past this many keys the index would outgrow the rest of the table.
const MAX_KEYS: usize = 128;
const MAX_SLOTS: usize = 2048;
const DRAWS: usize = 8192;
/// The most that the index and the copy of the keys take.
pub(crate) const MAX_BYTES: usize = 9 * MAX_SLOTS;

/// Finds a function and writes the index, if the keys suit one level.
pub(crate) fn build(construction: &mut Construction<'_>, generator: &mut impl Rng) -> Option<()> {
    let len = construction.positions.len();
    if len > MAX_KEYS {
        return None;
    }
    let is_text = construction.header.plan.form == Form::Bytes;
    let inputs = match is_text {
        true => choose_samples(construction)?,
        false => Some(construction.words.to_vec()).filter(|words| all_differ(words))?,
    };
    // For text, empty slots are what settles misses early.
    let slots = (len * len / 10).max(if is_text { 8 * len } else { 2 * len }).next_power_of_two();
    let shift = if is_text { 32 } else { 64 } - slots.ilog2() as u8;
    let slot = |input: u64, seed| match is_text {
        true => Samples::slot(input as u32, seed, shift),
        false => multiply_shift(input, seed, shift),
    };
    let seed = (0..DRAWS).map(|_| generator.next_u64() | 1).find(|&seed| {
        construction.effort.first_level_draws += 1;
        let mut taken = [false; MAX_SLOTS];
        inputs.iter().all(|&input| !core::mem::replace(&mut taken[slot(input, seed)], true))
    })?;

    (construction.header.plan.seed, construction.header.plan.shift) = (seed, shift);
    for (place, &input) in construction.places.iter_mut().zip(&inputs) {
        *place = slot(input, seed) as u32;
    }
    construction.write_index(slots as u32);
    if !is_text {
        copy_words(construction, slots);
    }
    Some(())
}

/// Picks the fewest bytes that tell the keys apart, and returns each key's samples.
fn choose_samples(construction: &mut Construction<'_>) -> Option<Vec<u64>> {
    let (keys, plan) = (construction.keys, &mut construction.header.plan);
    if usize::from(plan.longest) > MAX_INLINE {
        return None;
    }
    let inner = || 1..plan.longest.saturating_sub(1) as u8;
    let ones = inner().map(|first| (1, [first, 0]));
    let twos = inner().flat_map(|second| (1..second).map(move |first| (2, [first, second])));
    let (samples, inputs) =
        [(0, [0, 0])].into_iter().chain(ones).chain(twos).find_map(|(count, positions)| {
            let samples = Samples { positions, count };
            let take = |position| samples.take(keys.get(position), plan.folds()).map(u64::from);
            let inputs: Vec<u64> = (0..keys.ends.len()).map(take).collect::<Option<_>>()?;
            all_differ(&inputs).then_some((samples, inputs))
        })?;
    plan.samples = samples;
    Some(inputs)
}

fn all_differ(inputs: &[u64]) -> bool {
    (0..inputs.len()).all(|at| !inputs[..at].contains(&inputs[at]))
}

/// Repeats the keys in slot order. An empty slot gets the first key and the first entry: no query
/// that lands there equals that key, and a lookup without branches needs some entry to read.
fn copy_words(construction: &mut Construction<'_>, slots: usize) {
    let Construction { header, out, words, .. } = construction;
    let width = header.plan.row_width;
    header.extra = out.reserve(slots * usize::from(width));
    for slot in 0..slots {
        let entry = &mut out.get_mut(header.index)[slot];
        if usize::from(*entry) >= words.len() {
            *entry = 0;
        }
        let word = words[usize::from(*entry)];
        out.set(header.extra, width, slot, word);
    }
}
