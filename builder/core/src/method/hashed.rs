//! `compact`, for any keys: the whole key is hashed.

use crate::{ATTEMPTS, Descriptors, Failure, Input, Layout, Search, Summary, Writer};
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::table::compact::hashed::{self, Hashed, MAX_KEYS_FOR_I16};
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
    // More buckets may put a table over its budget, so one that has a budget keeps few for longer.
    // So may wider offsets, which depend on the order of the slots, so it also has some more tries.
    let is_patient = input.budget.is_some() && input.len <= PATIENT_KEYS;
    let (mut attempt, mut spare_tries) =
        (0, if is_patient { 4 * PATIENT_KEYS / input.len } else { 0 });
    while attempt < ATTEMPTS {
        let mut hashed = Hashed {
            // The hash multiplies by the seed, which must be odd to lose no bit.
            seed: input.config.seeds[attempt] as u32 | 1,
            first_level: first_level_with(fewest_buckets(
                input.len,
                if is_patient { attempt / 4 } else { attempt },
            )),
            slot_shift: 0,
            is_wide: input.has_fields() && matches!(input.config.layout, Layout::Fast),
        };
        writer.restart();
        let start = writer.reserve(hashed.first_level.buckets(), width as usize);
        fingerprint(input, search.draw(), &hashed);
        let descriptors = Descriptors { start, stride: width as usize, width };
        if let Some(slot_shift) =
            ok!(search.interleave(input, hashed.first_level, descriptors, writer))
        {
            writer.number_entries(input, search.slots(), input.len as u32);
            writer.store_keys(input);
            hashed.slot_shift = slot_shift;
            let table = Ok(writer.finish(input, Parameters::Hashed(hashed), input.key_format));
            if spare_tries == 0 || input.is_settled(&table) {
                return table;
            }
            spare_tries -= 1;
        }
        attempt += if input.keys.pool.len() > CHEAP_BYTES && !is_patient { 8 } else { 1 };
    }
    Err(Failure::Exhausted)
}

#[inline]
const fn fingerprint(input: &Input<'_>, fingerprints: &mut [u64], method: &Hashed) {
    let (has_integers, fold, seed, mut at) =
        (input.has_integers(), input.config.fold, method.seed, 0);
    while at < input.len {
        fingerprints[at] = match fold {
            _ if has_integers => hashed::hash_integer(input.integers[at], input.width, seed),
            _ if input.has_fields() => {
                input.keys.fields(at).hash(method.hashing(), fold, input.longest)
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
