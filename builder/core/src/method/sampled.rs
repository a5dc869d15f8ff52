//! `compact`, for up to 1,024 keys that 32 bits tell apart.

use super::picks;
use crate::draft::Line;
use crate::{ATTEMPTS, Descriptors, Draft, Failure, Job, Outline, Search};
use perfect_map_runtime::hash::narrow::{half_word, scramble};
use perfect_map_runtime::hash::sample::{MAX_PICKS, Pick};
use perfect_map_runtime::table::levels::Spread;
use perfect_map_runtime::table::method::Name;
use perfect_map_runtime::table::method::hashed::MAX_NARROW_KEYS;
use perfect_map_runtime::table::method::sampled::{HEAD_BYTES, field};

/// Attempts from this one on scramble the keys, which costs a lookup four instructions.
const SCRAMBLED: usize = 24;
/// Attempts from this one on have twice the buckets, which costs up to a byte a key.
const LOOSE: usize = 48;
/// Past this many keys an attempt is dear and says more about the next, so most are skipped.
const CHEAP_KEYS: usize = 128;

#[inline]
pub(crate) const fn build(
    job: &Job<'_>,
    search: &mut Search<'_>,
    draft: &mut Draft<'_>,
) -> Result<Outline, Failure> {
    let is_small = job.len as u32 <= MAX_NARROW_KEYS && job.width <= 4 && job.longest <= 255;
    if !is_small || job.keys.pool.len() as u64 > u16::MAX as u64 || job.is_streamed() {
        return Err(Failure::Exhausted);
    }
    let picks =
        if job.has_words() { [Pick::NONE; MAX_PICKS] } else { ok!(picks::choose(job, search)) };
    let mut attempt = 0;
    while attempt < ATTEMPTS {
        // The hash multiplies by the seed, which must be odd to lose no bit.
        let (seed, scrambled) = (job.options.seeds[attempt] as u32 | 1, attempt >= SCRAMBLED);
        // With a power of two, one shift finds a bucket. It has two to four keys.
        let bits = ((job.len - 1) | 4).ilog2() as u8 - 1 + (attempt >= LOOSE) as u8;
        draft.restart();
        draft.reserve(1, HEAD_BYTES);
        let descriptors = Descriptors { start: draft.reserve(1 << bits, 2), stride: 2, width: 2 };
        fingerprint(job, search, seed, scrambled);
        let spread = Spread { scale: 1, shift: 24 - bits };
        if let Some(narrowing) = ok!(search.interleave(job, spread, descriptors, draft)) {
            let index = draft.column(0, 0, 4);
            let width = draft.number_entries(job, search.slots(), job.len as u32);
            let keys = draft.column(0, 0, 4);
            let (step, origin) = ok!(store_keys(job, draft));
            draft.set(0, 4, seed as u64);
            draft.set(field::LEN, 2, job.len as u64);
            draft.set(field::SHIFT, 1, 32 - bits as u64);
            draft.set(field::NARROWING, 1, narrowing as u64);
            draft.set(field::INDEX, 2, if width > 0 { index as u64 + width as u64 } else { 0 });
            draft.set(field::KEYS, 2, keys as u64);
            draft.set(field::STEP, 2, step as u64);
            draft.set(field::ORIGIN, 2, origin as u64);
            let parameters = parameters(job, picks, scrambled);
            return Ok(draft.finish(job, Name::Sampled, job.form, &parameters));
        }
        attempt += if job.len > CHEAP_KEYS { 6 } else { 1 };
    }
    Err(Failure::Exhausted)
}

#[inline]
const fn fingerprint(job: &Job<'_>, search: &mut Search<'_>, seed: u32, scrambled: bool) {
    let (has_words, mut at) = (job.has_words(), 0);
    search.draw();
    while at < job.len {
        let word = if has_words { job.words[at] as u32 } else { search.samples[at] };
        search.fingerprints[at] = half_word(if scrambled { scramble(word) } else { word }, seed);
        at += 1;
    }
}

/// Appends the keys, and returns the last two numbers of the head. It fails for texts whose lengths
/// stray too far from a line for offsets of a byte.
#[inline]
const fn store_keys(job: &Job<'_>, draft: &mut Draft<'_>) -> Result<(u16, u16), Failure> {
    if job.has_words() {
        draft.store_words(job.words, job.width);
        return Ok((job.width as u16, 0));
    }
    let line @ Line { width: ..=1, .. } = draft.narrowest_line(job) else {
        return Err(Failure::Exhausted);
    };
    match draft.store_pool(job, Line { width: 1, ..line }) {
        origin @ ..=0xffff => Ok((line.step as u16, origin as u16)),
        _ => Err(Failure::Exhausted),
    }
}

#[inline]
const fn parameters(job: &Job<'_>, picks: [Pick; MAX_PICKS], scrambled: bool) -> [u32; 4] {
    let [Pick(a), Pick(b), Pick(c), Pick(d), Pick(e), Pick(f), Pick(g), Pick(h)] = picks;
    let (first, last) = (u32::from_le_bytes([a, b, c, d]), u32::from_le_bytes([e, f, g, h]));
    [first, last, job.shortest as u32, scrambled as u32]
}
