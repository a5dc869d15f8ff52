//! `compact`, for up to 1,024 keys that 32 bits tell apart.

use super::picks;
use crate::writer::Line;
use crate::{ATTEMPTS, Descriptors, Failure, Input, Search, Summary, Writer};
use perfect_map_runtime::table::compact::hashed::MAX_KEYS_FOR_I16;
use perfect_map_runtime::table::compact::sampled::{
    self, HEAD_BYTES, MAX_PICKS, Pick, Sampled, field, scramble,
};
use perfect_map_runtime::table::fields::Hashing;
use perfect_map_runtime::table::header::Parameters;
use perfect_map_runtime::table::levels::FirstLevel;

/// Attempts from this one on scramble the keys, which costs a lookup four instructions.
const SCRAMBLED: usize = 24;
/// Attempts from this one on have twice the buckets, which costs up to a byte a key.
const LOOSE: usize = 48;
/// Past this many keys an attempt is expensive, and if one fails, the next with the same settings
/// is likely to fail too. So most attempts are skipped.
const CHEAP_KEYS: usize = 128;

#[inline]
pub(crate) const fn build(
    input: &Input<'_>,
    search: &mut Search<'_>,
    writer: &mut Writer<'_>,
) -> Result<Summary, Failure> {
    let is_small = input.len as u32 <= MAX_KEYS_FOR_I16 && input.width <= 4 && input.longest <= 255;
    if !is_small || input.keys.pool.len() as u64 > u16::MAX as u64 || input.is_streamed() {
        return Err(Failure::Exhausted);
    }
    let picks = if input.has_integers() {
        [Pick::NONE.0; MAX_PICKS]
    } else if input.has_fields() {
        ok!(sample_fields(input, search))
    } else {
        ok!(picks::choose(input, search))
    };
    let mut attempt = 0;
    while attempt < ATTEMPTS {
        // The hash multiplies by the seed, which must be odd to lose no bit.
        let (seed, scrambled) = (input.config.seeds[attempt] as u32 | 1, attempt >= SCRAMBLED);
        // With a power of two, one shift finds a bucket. It has two to four keys.
        let bits = ((input.len - 1) | 4).ilog2() as u8 - 1 + (attempt >= LOOSE) as u8;
        writer.restart();
        writer.reserve(1, HEAD_BYTES);
        let descriptors = Descriptors { start: writer.reserve(1 << bits, 2), stride: 2, width: 2 };
        fingerprint(input, search, seed, scrambled);
        let first_level = FirstLevel { scale: 1, shift: 24 - bits };
        if let Some(slot_shift) = ok!(search.interleave(input, first_level, descriptors, writer)) {
            let index = writer.column(0, 0, 4);
            let width = writer.number_entries(input, search.slots(), input.len as u32);
            let keys = writer.column(0, 0, 4);
            let (step, origin) = ok!(store_keys(input, writer));
            writer.set(0, 4, seed as u64);
            writer.set(field::LEN, 2, input.len as u64);
            writer.set(field::BUCKET_SHIFT, 1, 32 - bits as u64);
            writer.set(field::SLOT_SHIFT, 1, slot_shift as u64);
            writer.set(field::INDEX, 2, if width > 0 { index as u64 + width as u64 } else { 0 });
            writer.set(field::KEYS, 2, keys as u64);
            writer.set(field::STEP, 2, step as u64);
            writer.set(field::ORIGIN, 2, origin as u64);
            let parameters = Sampled { picks, shortest: input.shortest, scrambled };
            return Ok(writer.finish(input, Parameters::Sampled(parameters), input.key_format));
        }
        attempt += if input.len > CHEAP_KEYS { 6 } else { 1 };
    }
    Err(Failure::Exhausted)
}

/// Fields are always sampled at the same places, so they need no picks. Fails unless the samples differ.
#[inline]
const fn sample_fields(
    input: &Input<'_>,
    search: &mut Search<'_>,
) -> Result<[u8; MAX_PICKS], Failure> {
    let mut at = 0;
    while at < input.len {
        let sample =
            input.keys.fields(at).hash(Hashing::Sampled, input.config.fold, input.longest) as u32;
        (search.samples[at], search.fingerprints[at]) = (sample, scramble(sample) as u64);
        at += 1;
    }
    if ok!(search.slots_differ(input)) {
        Ok([Pick::NONE.0; MAX_PICKS])
    } else {
        Err(Failure::Exhausted)
    }
}

#[inline]
const fn fingerprint(input: &Input<'_>, search: &mut Search<'_>, seed: u32, scrambled: bool) {
    let (has_integers, mut at) = (input.has_integers(), 0);
    search.draw();
    while at < input.len {
        let sample = if has_integers { input.integers[at] as u32 } else { search.samples[at] };
        search.fingerprints[at] =
            sampled::fingerprint(if scrambled { scramble(sample) } else { sample }, seed);
        at += 1;
    }
}

/// Appends the keys, and returns the last two numbers of the head. It fails for texts whose lengths
/// vary too much for the pool's offsets to fit in one byte.
#[inline]
const fn store_keys(input: &Input<'_>, writer: &mut Writer<'_>) -> Result<(u16, u16), Failure> {
    if input.has_integers() {
        writer.store_integers(input.integers, input.width);
        return Ok((input.width as u16, 0));
    }
    let line @ Line { width: ..=1, .. } = writer.narrowest_line(input) else {
        return Err(Failure::Exhausted);
    };
    match writer.store_pool(input, Line { width: 1, ..line }) {
        origin @ ..=0xffff => Ok((line.step as u16, origin as u16)),
        _ => Err(Failure::Exhausted),
    }
}
