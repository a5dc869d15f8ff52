//! `compact`, for any keys: the whole key is hashed.

use crate::{ATTEMPTS, Descriptors, Draft, Failure, Job, Outline, Search};
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::hash::narrow;
use perfect_map_runtime::table::levels::Spread;
use perfect_map_runtime::table::method::Name;
use perfect_map_runtime::table::method::hashed::MAX_NARROW_KEYS;

/// Past this many bytes of keys an attempt is dear, so each that fails adds buckets for the next.
const CHEAP_BYTES: usize = 4096;

#[inline]
pub(crate) const fn build(
    job: &Job<'_>,
    search: &mut Search<'_>,
    draft: &mut Draft<'_>,
) -> Result<Outline, Failure> {
    let width = if job.len as u32 <= MAX_NARROW_KEYS { 2 } else { 4 };
    let mut attempt = 0;
    while attempt < ATTEMPTS {
        // The hash multiplies by the seed, which must be odd to lose no bit.
        let seed = job.options.seeds[attempt] as u32 | 1;
        let spread = spread_over(fewest_buckets(job.len, attempt));
        draft.restart();
        let start = draft.reserve(spread.buckets(), width as usize);
        fingerprint(job, search.draw(), seed);
        let descriptors = Descriptors { start, stride: width as usize, width };
        if let Some(narrowing) = ok!(search.interleave(job, spread, descriptors, draft)) {
            draft.number_entries(job, search.slots(), job.len as u32);
            draft.store_keys(job);
            let parameters = [seed, spread.scale as u32, spread.shift as u32, narrowing as u32];
            return Ok(draft.finish(job, Name::Hashed, job.form, &parameters));
        }
        attempt += if job.keys.pool.len() > CHEAP_BYTES { 8 } else { 1 };
    }
    Err(Failure::Exhausted)
}

#[inline]
const fn fingerprint(job: &Job<'_>, fingerprints: &mut [u64], seed: u32) {
    let (has_words, fold, mut at) = (job.has_words(), job.options.fold, 0);
    while at < job.len {
        fingerprints[at] = match fold {
            _ if has_words => narrow::word(job.words[at], job.width, seed),
            Fold::Unicode => narrow::folded_text(job.keys.folded(at, fold), seed),
            _ => narrow::text(job.keys.get(at), seed, fold.is_on()),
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

/// The spread over the fewest buckets that are at least `buckets`: under 1% more.
#[inline]
const fn spread_over(buckets: u32) -> Spread {
    let mut doublings = 0;
    while buckets > 255 << doublings {
        doublings += 1;
    }
    Spread { scale: buckets.div_ceil(1 << doublings) as u8, shift: 24 - doublings }
}
