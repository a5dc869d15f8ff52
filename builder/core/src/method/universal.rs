//! FKS over a universal family, where every step has a proof.
//!
//! A function from a family is too large to store one for each bucket. So buckets whose tables have
//! one size share a list of functions, which grows when all of them have failed a bucket. No
//! function depends on any key, so trying them in turn is as good for a bucket as drawing new ones,
//! and the proof still holds.

use crate::{ATTEMPTS, Failure, Input, Layout, Search, SeededConfig, Summary, Writer};
use perfect_map_runtime::family::{Draws, Kind};
use perfect_map_runtime::hash::fold::Fold;
use perfect_map_runtime::hash::polynomial;
use perfect_map_runtime::table::header::Parameters;
use perfect_map_runtime::table::universal::{DESCRIPTOR_BYTES, UniversalHeader};

/// In `fast` and `compact`, a bucket's table starts with about as many slots as keys. It tries this
/// many functions at each size before it grows toward n_j² slots.
const DRAWS_PER_SIZE: u32 = 8;
/// The attempts with such small tables, before the textbook's sizes take over.
const SMALL_ATTEMPTS: usize = 8;

/// One attempt, and the functions that it has drawn. The parameters of each function are appended
/// to the data as a *record*.
struct Attempt<'r, 's, 'd> {
    search: &'r mut Search<'s>,
    writer: &'r mut Writer<'d>,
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
    input: &Input<'_>,
    search: &mut Search<'_>,
    writer: &mut Writer<'_>,
) -> Result<Summary, Failure> {
    let (kind, keys, mut number) = (input.config.kind(), input.len as u32, 0);
    while number < ATTEMPTS {
        let mut draws = Draws::new(input.config.seeds[number]);
        let seed = draws.word();
        fingerprint(input, search.draw(), seed);
        let (buckets, starts_small) = match input.config.layout {
            Layout::Quadratic => (0, false),
            Layout::Fast | Layout::Compact if number < SMALL_ATTEMPTS => {
                (kind.round_up(keys.div_ceil(2)), true)
            }
            _ => (kind.round_up(keys), false),
        };
        writer.restart();
        let records =
            writer.reserve(buckets, DESCRIPTOR_BYTES) + buckets as usize * DESCRIPTOR_BYTES;
        let (sizes, max_functions) = ([0; 256], SeededConfig::max_functions(input.len));
        let mut attempt =
            Attempt { search, writer, kind, draws, records, sizes, functions: 0, max_functions };
        let outcome = if buckets == 0 {
            attempt.one_level(input)
        } else {
            attempt.two_levels(input, buckets, starts_small)
        };
        if let Some(slots) = ok!(outcome) {
            writer.number_entries(input, search.slots(), slots);
            writer.store_keys(input);
            let parameters = UniversalHeader {
                family: kind,
                seed,
                buckets,
                slots,
                filter_start: 0,
                filter_shift: 0,
            };
            return Ok(writer.finish(input, Parameters::Universal(parameters), input.key_format));
        }
        number += 1;
    }
    Err(Failure::Exhausted)
}

#[inline]
const fn fingerprint(input: &Input<'_>, fingerprints: &mut [u64], seed: u64) {
    let (has_integers, fold, mut at) = (input.has_integers(), input.config.fold, 0);
    while at < input.len {
        fingerprints[at] = match fold {
            _ if has_integers => polynomial::integer(input.integers[at], seed),
            _ if input.has_fields() => input.keys.fields(at).polynomial(seed),
            Fold::Unicode => polynomial::folded_text(input.keys.folded(at, fold), seed),
            _ => polynomial::text(input.keys.get(at), seed, fold.is_on()),
        };
        at += 1;
    }
}

impl Attempt<'_, '_, '_> {
    /// Tries n² slots without a collision. Returns the number of slots.
    #[inline]
    const fn one_level(&mut self, input: &Input<'_>) -> Result<Option<u32>, Failure> {
        let slots = self.kind.round_up((input.len as u32).pow(2));
        self.first_level(input, slots);
        let mut at = 0;
        while at < input.len {
            self.search.fingerprints[at] = self.search.places[at] as u64;
            at += 1;
        }
        Ok(if ok!(self.search.slots_differ(input)) { Some(slots) } else { None })
    }

    /// Tries two levels. Returns the number of slots.
    #[inline]
    const fn two_levels(
        &mut self,
        input: &Input<'_>,
        buckets: u32,
        starts_small: bool,
    ) -> Result<Option<u32>, Failure> {
        self.first_level(input, buckets);
        if !ok!(self.search.group(input, buckets, u64::MAX)) {
            return Ok(None);
        }
        let (mut bucket, mut slots) = (0, 0);
        while bucket < buckets as usize {
            let (start, end) =
                (self.search.starts[bucket] as usize, self.search.starts[bucket + 1] as usize);
            let Some(function) = self.second_level(start, end, starts_small) else {
                return Ok(None);
            };
            // An empty bucket has no slots of its own, and sends its misses to the first.
            let first_slot = if start == end { 0 } else { slots };
            let descriptor = first_slot as u64 | (function as u64) << 32;
            self.writer.set(bucket * DESCRIPTOR_BYTES, DESCRIPTOR_BYTES as u8, descriptor);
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
    const fn first_level(&mut self, input: &Input<'_>, size: u32) {
        self.draw(size);
        let (record, mut at) = (self.writer.since(self.records), 0);
        while at < input.len {
            self.search.places[at] = self.kind.slot(record, self.search.fingerprints[at]);
            at += 1;
        }
    }

    /// Finds a function that separates the keys in `members[start..end]`, and sets their places.
    #[inline]
    const fn second_level(
        &mut self,
        start: usize,
        end: usize,
        starts_small: bool,
    ) -> Option<usize> {
        let keys = if start == end { 1 } else { (end - start) as u32 };
        let mut wanted = if starts_small { round_up_size(keys) } else { keys * keys };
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
                    if self.separates(function, start, end) {
                        return Some(function);
                    }
                    tried += 1;
                }
                function += 1;
            }
            wanted = round_up_size(wanted + 1);
        }
    }

    #[inline]
    const fn separates(&mut self, function: usize, start: usize, end: usize) -> bool {
        let record = self.writer.since(self.records + function * self.kind.record_bytes());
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
        let record = self.writer.reserve(1, self.kind.record_bytes());
        self.kind.draw(&mut self.draws, size, self.writer.since(record));
        self.sizes[self.functions] = size;
        self.functions += 1;
    }
}

/// The least of 1, 2, 3, 4, 6, 8, 12, 16, … that is at least `size`. Few sizes need few functions.
#[inline]
const fn round_up_size(size: u32) -> u32 {
    let power = size.next_power_of_two();
    if power / 4 * 3 >= size { power / 4 * 3 } else { power }
}
