//! `compact`, for any keys: the whole key is hashed.

use crate::{ATTEMPTS, Descriptors, Failure, Input, Search, Summary, Writer};
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::table::compact::hashed::{self, Hashed, MAX_KEYS_FOR_I16};
use perfect_map_runtime::table::fields::Hashing;
use perfect_map_runtime::table::header::Parameters;
use perfect_map_runtime::table::levels::FirstLevel;

/// Past this many bytes of keys an attempt is expensive, so each that fails adds buckets for the next.
const CHEAP_BYTES: usize = 4096;
/// Past this many keys, the first attempt nearly always succeeds.
const PATIENT_KEYS: usize = 1024;

#[inline]
pub(crate) const fn build(
    input: &Input<'_>,
    search: &mut Search<'_>,
    writer: &mut Writer<'_>,
) -> Result<Summary, Failure> {
    let width = if input.len as u32 <= MAX_KEYS_FOR_I16 { 2 } else { 4 };
    // A table with more buckets may be over its budget, so one that has a budget keeps few for longer.
    let is_patient = input.budget.is_some() && input.len <= PATIENT_KEYS;
    let mut attempt = 0;
    while attempt < ATTEMPTS {
        // The hash multiplies by the seed, which must be odd to lose no bit.
        let seed = input.config.seeds[attempt] as u32 | 1;
        let first_level = first_level_with(fewest_buckets(
            input.len,
            if is_patient { attempt / 4 } else { attempt },
        ));
        writer.restart();
        let start = writer.reserve(first_level.buckets(), width as usize);
        fingerprint(input, search.draw(), seed);
        let descriptors = Descriptors { start, stride: width as usize, width };
        if let Some(slot_shift) = ok!(search.interleave(input, first_level, descriptors, writer)) {
            writer.number_entries(input, search.slots(), input.len as u32);
            writer.store_keys(input);
            let parameters = Hashed { seed, first_level, slot_shift };
            return Ok(writer.finish(input, Parameters::Hashed(parameters), input.key_format));
        }
        attempt += if input.keys.pool.len() > CHEAP_BYTES && !is_patient { 8 } else { 1 };
    }
    Err(Failure::Exhausted)
}

#[inline]
const fn fingerprint(input: &Input<'_>, fingerprints: &mut [u64], seed: u32) {
    let (has_integers, fold, mut at) = (input.has_integers(), input.config.fold, 0);
    while at < input.len {
        fingerprints[at] = match fold {
            _ if has_integers => hashed::hash_integer(input.integers[at], input.width, seed),
            _ if input.has_fields() => {
                input.keys.fields(at).hash(Hashing::Hashed(seed), fold, input.longest)
            }
            Fold::Unicode => hashed::hash_folded(input.keys.folded(at, fold), seed),
            _ => hashed::hash_text(input.keys.get(at), seed, fold.is_on()),
        };
        at += 1;
    }
}

/// The fewest buckets for an attempt: one for four keys at first, and more as attempts fail. At
/// four, a draw for 50 keys fits about one time in three, and one for thousands nearly always.
#[inline]
const fn fewest_buckets(keys: usize, attempt: usize) -> u32 {
    (keys.div_ceil(4) + attempt / 8 * keys.div_ceil(16)) as u32
}

/// The first level with the fewest buckets that are at least `buckets`: under 1% more.
#[inline]
const fn first_level_with(buckets: u32) -> FirstLevel {
    let mut doublings = 0;
    while buckets > 255 << doublings {
        doublings += 1;
    }
    FirstLevel { scale: buckets.div_ceil(1 << doublings) as u8, shift: 24 - doublings }
}
