//! `compact`, for up to 1,020 keys that 32 bits tell apart.

use super::{fewest_buckets, picks};
use crate::draft::Line;
use crate::{ATTEMPTS, Descriptors, Draft, Failure, Job, Outline, Search};
use perfect_map_runtime::bytes::copy;
use perfect_map_runtime::hash::narrow::half_word;
use perfect_map_runtime::hash::sample::{MAX_PICKS, Pick};
use perfect_map_runtime::table::levels::Spread;
use perfect_map_runtime::table::method::Name;
use perfect_map_runtime::table::method::sampled::HEAD_BYTES;

/// The head has a byte for the number of buckets, which is even to keep what follows aligned.
const MAX_BUCKETS: u32 = 254;
const MAX_KEYS: usize = 1020;

#[inline]
pub(crate) const fn build(
    job: &Job<'_>,
    search: &mut Search<'_>,
    draft: &mut Draft<'_>,
) -> Result<Outline, Failure> {
    let is_small = job.len <= MAX_KEYS && job.width <= 4 && job.longest <= u8::MAX as u16;
    if !is_small || job.keys.pool.len() as u64 > u16::MAX as u64 || job.is_streamed() {
        return Err(Failure::Exhausted);
    }
    let picks =
        if job.has_words() { [Pick::NONE; MAX_PICKS] } else { ok!(picks::choose(job, search)) };
    let mut attempt = 0;
    while attempt < ATTEMPTS {
        // The hash multiplies by the seed, which must be odd to lose no bit.
        let seed = job.options.seeds[attempt] as u32 | 1;
        let buckets = fewest_buckets(job.len, attempt).next_multiple_of(2);
        let scale = if buckets < MAX_BUCKETS { buckets } else { MAX_BUCKETS } as u8;
        draft.restart();
        draft.reserve(1, HEAD_BYTES);
        let descriptors =
            Descriptors { start: draft.reserve(scale as u32, 2), stride: 2, width: 2 };
        fingerprint(job, search, seed);
        if let Some(narrowing) =
            ok!(search.interleave(job, Spread { scale, shift: 24 }, descriptors, draft))
        {
            let index_width = draft.number_entries(job, search.slots(), job.len as u32);
            let Line { step, bias, width } = store_keys(job, draft);
            let ([a, b, c, d], [e, f]) = (seed.to_le_bytes(), (job.len as u16).to_le_bytes());
            let (shape, [g, h]) = (narrowing + 32 * index_width, (step as u16).to_le_bytes());
            copy(&[a, b, c, d, e, f, scale, shape, width, bias as u8, g, h], draft.since(0), 0);
            return Ok(draft.finish(job, Name::Sampled, job.form, &parameters(job, picks)));
        }
        attempt += 1;
    }
    Err(Failure::Exhausted)
}

#[inline]
const fn fingerprint(job: &Job<'_>, search: &mut Search<'_>, seed: u32) {
    let (has_words, mut at) = (job.has_words(), 0);
    search.draw();
    while at < job.len {
        let bits = if has_words { job.words[at] as u32 } else { search.samples[at] };
        search.fingerprints[at] = half_word(bits, seed);
        at += 1;
    }
}

/// Appends the keys, and returns what the head says of them. Offsets take a byte, or else two and
/// no line.
#[inline]
const fn store_keys(job: &Job<'_>, draft: &mut Draft<'_>) -> Line {
    if job.has_words() {
        draft.store_words(job.words, job.width);
        return Line { step: 0, bias: 0, width: job.width };
    }
    let line = match draft.narrowest_line(job) {
        line @ Line { width: ..=1, .. } => Line { width: 1, ..line },
        _ => Line { step: 0, bias: 0, width: 2 },
    };
    draft.store_pool(job, line);
    line
}

#[inline]
const fn parameters(job: &Job<'_>, picks: [Pick; MAX_PICKS]) -> [u32; 3] {
    let [Pick(a), Pick(b), Pick(c), Pick(d), Pick(e), Pick(f), Pick(g), Pick(h)] = picks;
    [u32::from_le_bytes([a, b, c, d]), u32::from_le_bytes([e, f, g, h]), job.shortest as u32]
}
