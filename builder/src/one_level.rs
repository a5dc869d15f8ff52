//! Small sets in the `fast` layout: one multiply, and a sparse index of bytes.
//!
//! With m slots, a draw has no collision with probability about e^(-n²/2m). A draw is so cheap that
//! one success in a few hundred is enough, which takes far fewer than n² slots.

use alloc::vec::Vec;
use perfect_map_runtime::construct::Construction;
use perfect_map_runtime::hash::block::{self, Block, MAX_INLINE};
use perfect_map_runtime::hash::multiply_shift;
use perfect_map_runtime::table::filter::sample_place;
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
    let words = words(construction)?;
    let slots = (words.len().pow(2) / 10).max(2 * words.len()).next_power_of_two();
    let shift = 64 - slots.ilog2() as u8;
    let slot = |word, seed| multiply_shift(word, seed, shift);
    // A filter settles the low half of the seed, and the index must make do with the high half.
    let filtered = Filter::find(construction, generator).and_then(|filter| {
        let draw = || generator.next_u64() << 32 | filter.seed;
        Some((search(construction, &words, draw, slot)?, Some(filter)))
    });
    let (seed, filter) = filtered.or_else(|| {
        Some((search(construction, &words, || generator.next_u64() | 1, slot)?, None))
    })?;

    (construction.header.plan.seed, construction.header.plan.shift) = (seed, shift);
    for (place, &word) in construction.places.iter_mut().zip(&words) {
        *place = slot(word, seed) as u32;
    }
    construction.write_index(slots as u32);
    // A lookup without branches needs some entry to read. No query that lands in an empty slot
    // equals the first key.
    let index = construction.out.get_mut(construction.header.index);
    index.iter_mut().filter(|entry| **entry == u8::MAX).for_each(|entry| *entry = 0);
    match filter {
        Some(filter) => filter.write(construction),
        None if construction.header.plan.is_of_words() => copy_words(construction, slots),
        None => {}
    }
    Some(())
}

/// The word that each key is hashed by, if the keys are few and short.
fn words(construction: &Construction<'_>) -> Option<Vec<u64>> {
    let (keys, plan) = (construction.keys, &construction.header.plan);
    let len = Some(keys.ends.len()).filter(|&len| len <= MAX_KEYS)?;
    match plan.is_of_words() {
        true => Some(construction.words.to_vec()),
        false if usize::from(plan.longest) > MAX_INLINE => None,
        false => Some((0..len).map(|at| Block::of(keys.get(at)).merged(plan.folds())).collect()),
    }
}

/// A seed that gives each input a slot of its own.
fn search<T: Copy + PartialEq>(
    construction: &mut Construction<'_>,
    inputs: &[T],
    draw: impl FnMut() -> u64,
    slot: impl Fn(T, u64) -> usize,
) -> Option<u64> {
    if (0..inputs.len()).any(|at| inputs[..at].contains(&inputs[at])) {
        return None;
    }
    core::iter::repeat_with(draw).take(DRAWS).find(|&seed| {
        construction.effort.first_level_draws += 1;
        let mut taken = [false; MAX_SLOTS];
        inputs.iter().all(|&input| !core::mem::replace(&mut taken[slot(input, seed)], true))
    })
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

/// A second, sparser index, for texts whose samples differ.
struct Filter {
    samples: Vec<u32>,
    seed: u64,
    shift: u8,
}

impl Filter {
    fn find(construction: &mut Construction<'_>, generator: &mut impl Rng) -> Option<Self> {
        let (keys, plan) = (construction.keys, construction.header.plan);
        let sample = |at| block::sample(keys.get(at), plan.folds()).filter(|_| !plan.is_of_words());
        let samples: Vec<u32> = (0..keys.ends.len()).map(sample).collect::<Option<_>>()?;
        let shift = 32 - (samples.len() * FILTER_BYTES_PER_KEY).next_power_of_two().ilog2() as u8;
        let place = |sample, seed| sample_place(sample, seed, shift);
        let seed = search(construction, &samples, || u64::from(generator.next_u32() | 1), place)?;
        Some(Self { samples, seed, shift })
    }

    fn write(&self, Construction { header, out, .. }: &mut Construction<'_>) {
        header.plan.filter_shift = self.shift;
        header.filter = out.reserve(1 << (32 - self.shift));
        out.fill(header.filter, u8::MAX);
        for (entry, &sample) in (0..).zip(&self.samples) {
            out.set(header.filter, 1, sample_place(sample, self.seed, self.shift), entry);
        }
    }
}
