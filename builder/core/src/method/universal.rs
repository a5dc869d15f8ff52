//! FKS over a universal family, where every step has a proof.
//!
//! A function from a family is too large to store one for each bucket. So buckets whose tables have
//! one size share a list of functions, which grows when all of them have failed a bucket. Each is
//! drawn without regard to any keys, so to a bucket the list is a series of independent draws.

use crate::{ATTEMPTS, Draft, Failure, Job, Layout, Options, Outline, Search};
use perfect_map_runtime::family::{Draws, Kind};
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::hash::polynomial;
use perfect_map_runtime::table::method::Name;
use perfect_map_runtime::table::method::universal::DESCRIPTOR_BYTES;

/// The functions that a squeezed table tries before it grows toward n_j² slots.
const DRAWS_PER_SIZE: u32 = 8;
/// The attempts at a squeezed table, before the textbook's sizes take over.
const SQUEEZED_ATTEMPTS: usize = 8;

/// One attempt, and the functions that it has drawn. Their records are the last thing written.
struct Attempt<'r, 's, 'd> {
    search: &'r mut Search<'s>,
    draft: &'r mut Draft<'d>,
    kind: Kind,
    draws: Draws,
    /// Where the records start.
    records: usize,
    /// The number of slots of each function.
    sizes: [u32; 256],
    functions: usize,
    max_functions: usize,
}

#[inline]
pub(crate) const fn build(
    job: &Job<'_>,
    search: &mut Search<'_>,
    draft: &mut Draft<'_>,
) -> Result<Outline, Failure> {
    let (kind, keys, mut number) = (job.options.kind(), job.len as u32, 0);
    while number < ATTEMPTS {
        let mut draws = Draws::new(job.options.seeds[number]);
        let seed = draws.word();
        fingerprint(job, search.draw(), seed);
        let (buckets, squeezed) = match job.options.layout {
            Layout::Quadratic => (0, false),
            Layout::Fast | Layout::Compact if number < SQUEEZED_ATTEMPTS => {
                (kind.round_up(keys.div_ceil(2)), true)
            }
            _ => (kind.round_up(keys), false),
        };
        draft.restart();
        let records =
            draft.reserve(buckets, DESCRIPTOR_BYTES) + buckets as usize * DESCRIPTOR_BYTES;
        let (sizes, max_functions) = ([0; 256], Options::max_functions(job.len));
        let mut attempt =
            Attempt { search, draft, kind, draws, records, sizes, functions: 0, max_functions };
        let outcome = if buckets == 0 {
            attempt.one_level(job)
        } else {
            attempt.two_levels(job, buckets, squeezed)
        };
        if let Some(slots) = ok!(outcome) {
            draft.number_entries(job, search.slots(), slots);
            draft.store_keys(job);
            let parameters = [kind as u32, seed as u32, (seed >> 32) as u32, buckets, slots, 0, 0];
            return Ok(draft.finish(job, Name::Universal, job.form, &parameters));
        }
        number += 1;
    }
    Err(Failure::Exhausted)
}

#[inline]
const fn fingerprint(job: &Job<'_>, fingerprints: &mut [u64], seed: u64) {
    let (has_words, fold, mut at) = (job.has_words(), job.options.fold, 0);
    while at < job.len {
        fingerprints[at] = match fold {
            _ if has_words => polynomial::word(job.words[at], seed),
            Fold::Unicode => polynomial::folded_text(job.keys.folded(at, fold), seed),
            _ => polynomial::text(job.keys.get(at), seed, fold.is_on()),
        };
        at += 1;
    }
}

impl Attempt<'_, '_, '_> {
    /// Tries n² slots without a collision. Returns the number of slots.
    #[inline]
    const fn one_level(&mut self, job: &Job<'_>) -> Result<Option<u32>, Failure> {
        let slots = self.kind.round_up((job.len as u32).pow(2));
        self.first_level(job, slots);
        let mut at = 0;
        while at < job.len {
            self.search.fingerprints[at] = self.search.places[at] as u64;
            at += 1;
        }
        Ok(if ok!(self.search.slots_differ(job)) { Some(slots) } else { None })
    }

    /// Tries two levels. Returns the number of slots.
    #[inline]
    const fn two_levels(
        &mut self,
        job: &Job<'_>,
        buckets: u32,
        squeezed: bool,
    ) -> Result<Option<u32>, Failure> {
        self.first_level(job, buckets);
        if !ok!(self.search.group(job, buckets, u64::MAX)) {
            return Ok(None);
        }
        let (mut bucket, mut slots) = (0, 0);
        while bucket < buckets as usize {
            let (start, end) =
                (self.search.starts[bucket] as usize, self.search.starts[bucket + 1] as usize);
            let Some(function) = self.second_level(start, end, squeezed) else { return Ok(None) };
            // An empty bucket has no slots of its own, and sends its misses to the first.
            let first_slot = if start == end { 0 } else { slots };
            let descriptor = first_slot as u64 | (function as u64) << 32;
            self.draft.set(bucket * DESCRIPTOR_BYTES, DESCRIPTOR_BYTES as u8, descriptor);
            let mut at = start;
            while at < end {
                self.search.places[self.search.members[at] as usize] += first_slot;
                at += 1;
            }
            slots += if start == end { 0 } else { self.sizes[function] };
            bucket += 1;
        }
        Ok(Some(slots))
    }

    /// Draws function 0, and sets the keys' places to its values.
    #[inline]
    const fn first_level(&mut self, job: &Job<'_>, size: u32) {
        self.draw(size);
        let (record, mut at) = (self.draft.since(self.records), 0);
        while at < job.len {
            self.search.places[at] = self.kind.slot(record, self.search.fingerprints[at]);
            at += 1;
        }
    }

    /// Finds a function that parts the keys in `members[start..end]`, and sets their places.
    #[inline]
    const fn second_level(&mut self, start: usize, end: usize, squeezed: bool) -> Option<usize> {
        let keys = if start == end { 1 } else { (end - start) as u32 };
        let mut wanted = if squeezed { rung(keys) } else { keys * keys };
        loop {
            let size = self.kind.round_up(wanted);
            let (mut function, mut tried) = (1, 0);
            while tried < DRAWS_PER_SIZE || wanted >= keys * keys {
                if function == self.max_functions {
                    return None;
                } else if function == self.functions {
                    self.draw(size);
                }
                if self.sizes[function] == size {
                    self.search.effort.second_level_draws += (keys > 1) as u64;
                    if self.parts(function, start, end) {
                        return Some(function);
                    }
                    tried += 1;
                }
                function += 1;
            }
            wanted = rung(wanted + 1);
        }
    }

    #[inline]
    const fn parts(&mut self, function: usize, start: usize, end: usize) -> bool {
        let record = self.draft.since(self.records + function * self.kind.record_bytes());
        let Search { places, members, fingerprints, .. } = self.search;
        let mut later = start;
        while later < end {
            let key = members[later] as usize;
            places[key] = self.kind.slot(record, fingerprints[key]);
            let mut earlier = start;
            while earlier < later {
                if places[members[earlier] as usize] == places[key] {
                    return false;
                }
                earlier += 1;
            }
            later += 1;
        }
        true
    }

    #[inline]
    const fn draw(&mut self, size: u32) {
        let record = self.draft.reserve(1, self.kind.record_bytes());
        self.kind.draw(&mut self.draws, size, self.draft.since(record));
        self.sizes[self.functions] = size;
        self.functions += 1;
    }
}

/// The least of 1, 2, 3, 4, 6, 8, 12, 16, … that is at least `size`. Few sizes need few functions.
#[inline]
const fn rung(size: u32) -> u32 {
    let power = size.next_power_of_two();
    if power / 4 * 3 >= size { power / 4 * 3 } else { power }
}
