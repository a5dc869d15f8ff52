//! Fitting the `fast` layout to a key set.

use crate::one_level;
use perfect_map_runtime::construct::{Construction, Failure, Layout};
use perfect_map_runtime::hash::block::{Block, MAX_INLINE};
use perfect_map_runtime::table::{Form, Method, filter, row};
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
    construction.squeeze(4)?;
    construction.number_entries(construction.header.plan.len);

    let buckets = construction.header.plan.spread.buckets();
    let shift = 64 - buckets.ilog2() as u8;
    construction.header.plan.filter_shift = shift;
    construction.header.extra = construction.out.reserve(8 * buckets as usize);
    construction.out.fill(construction.header.extra, 0);
    let filter = construction.out.get_mut(construction.header.extra).as_chunks_mut().0;
    for &fingerprint in &*construction.fingerprints {
        let (word, bit) = filter::place(fingerprint, shift);
        filter[word] = (u64::from_le_bytes(filter[word]) | bit).to_le_bytes();
    }
    Ok(())
}

fn write_rows(construction: &mut Construction<'_>) {
    let Construction { header, out, keys, words, positions, .. } = construction;
    let pool = out.len;
    for (entry, &position) in positions.iter().enumerate() {
        if header.plan.form != Form::Bytes {
            out.set(header.rows, header.plan.row_width, entry, words[position as usize]);
            continue;
        }
        let key = keys.get(position as usize);
        let row = if key.len() <= MAX_INLINE {
            Block::of(key).to_bytes()
        } else {
            row::long(out.section(key).start - pool as u32, key.len() as u32)
        };
        out.get_mut(header.rows).as_chunks_mut().0[entry] = row;
    }
    header.pool = out.since(pool);
}
