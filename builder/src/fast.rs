//! Fitting the `fast` layout to a key set.

use crate::one_level;
use perfect_map_runtime::construct::{Construction, Failure, Layout, fewest_buckets};
use perfect_map_runtime::hash::block::{Block, MAX_INLINE};
use perfect_map_runtime::hash::wide_word;
use perfect_map_runtime::table::{Method, filter, row};
use rand::Rng;

/// Builds the table by the quickest method that suits the keys. If none does, or another layout was
/// asked for, it is [`Failure::Exhausted`].
pub(crate) fn build(
    construction: &mut Construction<'_>,
    generator: &mut impl Rng,
) -> Result<(), Failure> {
    let options = construction.options;
    let wanted = options.layout == Layout::Fast && options.is_fitted();
    if !wanted || construction.is_streamed() || construction.positions.is_empty() {
        return Err(Failure::Exhausted);
    }
    match construction.dense() {
        Err(Failure::Exhausted) => {}
        outcome => return outcome,
    }
    start(construction, Method::OneLevel);
    if one_level::build(construction, generator).is_none() {
        start(construction, Method::TwoLevel);
        two_levels(construction)?;
    }
    write_rows(construction);
    Ok(())
}

/// Starts afresh with room for the rows, which come first to share the alignment of the data.
fn start(construction: &mut Construction<'_>, method: Method) {
    construction.restart();
    let Construction { header, out, .. } = construction;
    header.plan.method = method;
    header.plan.row_width =
        if header.plan.is_of_words() { header.plan.row_width.max(4) } else { row::WIDTH as u8 };
    header.rows = out.reserve(header.plan.len as usize * usize::from(header.plan.row_width));
}

fn two_levels(construction: &mut Construction<'_>) -> Result<(), Failure> {
    // With a power of two, one shift finds both a bucket and its part of the filter.
    let buckets = (fewest_buckets(construction.header.plan.len) + 1).next_power_of_two();
    construction.squeeze(buckets, 4)?;
    construction.keep_order();
    write_filter(construction, buckets);
    Ok(())
}

/// Puts a filter before a finished table of integers over a universal family, so that most misses
/// cost no evaluation of it. The family still decides every hit.
pub(crate) fn guard(construction: &mut Construction<'_>) {
    let plan = construction.header.plan;
    let is_universal = matches!(plan.method, Method::Universal(_));
    if construction.options.layout == Layout::Fast && is_universal && plan.is_of_words() {
        for (fingerprint, &word) in construction.grouped.iter_mut().zip(&*construction.words) {
            *fingerprint = wide_word(word, plan.seed);
        }
        write_filter(construction, (plan.len / 4 + 2).next_power_of_two());
    }
}

/// Appends a filter of 64-bit `words`, a power of two, that lets the `grouped` fingerprints
/// through.
fn write_filter(construction: &mut Construction<'_>, words: u32) {
    let Construction { header, out, grouped, .. } = construction;
    header.plan.filter_shift = 64 - words.ilog2() as u8;
    header.filter = out.reserve(8 * words as usize);
    out.fill(header.filter, 0);
    let filter = out.get_mut(header.filter).as_chunks_mut().0;
    for &fingerprint in &**grouped {
        let (word, bit) = filter::place(fingerprint, header.plan.filter_shift);
        filter[word] = (u64::from_le_bytes(filter[word]) | bit).to_le_bytes();
    }
}

/// Goes in the order of the input, as scattered writes cost a large table less than scattered
/// reads.
fn write_rows(construction: &mut Construction<'_>) {
    let pool = construction.out.len;
    for position in 0..construction.places.len() {
        let is_indexed = construction.header.plan.index_width > 0;
        let entry = if is_indexed { position } else { construction.places[position] as usize };
        let Construction { header, out, keys, words, .. } = construction;
        if header.plan.is_of_words() {
            out.set(header.rows, header.plan.row_width, entry, words[position]);
            continue;
        }
        let key = keys.get(position);
        let row = if key.len() <= MAX_INLINE {
            Block::of(key).to_bytes()
        } else {
            row::long(out.section(key).start - pool as u32, key.len() as u32)
        };
        out.get_mut(header.rows).as_chunks_mut().0[entry] = row;
    }
    construction.header.pool = construction.out.since(pool);
}
