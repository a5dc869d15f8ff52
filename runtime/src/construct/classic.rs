//! FKS over a universal family, where every step has a proof.
//!
//! A function from a family is too large to store one for each bucket. So buckets whose tables have
//! one size share a list of functions, which grows when all of them have failed a bucket. Each is
//! drawn without regard to any keys, so to a bucket the list is a series of independent draws.

use super::group::Draw;
use super::{ATTEMPTS, Construction, Failure, Layout};
use crate::family::{Draws, Kind};
use crate::table::plain::UNIVERSAL_DESCRIPTOR;
use crate::table::{Method, Section};

/// A descriptor names its function in one byte. Eight million keys need about half of these.
pub(super) const MAX_FUNCTIONS: usize = 256;
/// The functions that a squeezed table tries before it grows toward n_j² slots.
const DRAWS_PER_SIZE: u32 = 8;
/// The attempts at a squeezed table, before the textbook's sizes take over.
const SQUEEZED_ATTEMPTS: usize = 8;

/// The functions of one attempt. Their records are the last thing written.
struct Functions {
    kind: Kind,
    draws: Draws,
    start: usize,
    /// The number of slots of each.
    sizes: [u32; MAX_FUNCTIONS],
    len: usize,
}

impl Construction<'_> {
    /// Builds the table from functions of `kind` alone.
    #[inline]
    pub(super) const fn classic(&mut self, kind: Kind) -> Result<(), Failure> {
        self.header.plan.method = Method::Universal(kind);
        let mut attempt = 0;
        while attempt < ATTEMPTS {
            let mut draws = Draws::new(self.options.seeds[attempt]);
            self.fingerprint(draws.word());
            self.out.len = 0;
            let slots = match self.options.layout {
                Layout::Quadratic => ok!(self.one_level(kind, draws)),
                Layout::Textbook => ok!(self.two_levels(kind, draws, false)),
                _ => ok!(self.two_levels(kind, draws, attempt < SQUEEZED_ATTEMPTS)),
            };
            if let Some(slots) = slots {
                self.header.extra = self.out.since(self.header.buckets.len as usize);
                self.number_entries(slots);
                self.store_keys();
                return Ok(());
            }
            attempt += 1;
        }
        Err(Failure::Exhausted)
    }

    /// One attempt at n² slots without a collision. Returns the number of slots.
    #[inline]
    const fn one_level(&mut self, kind: Kind, draws: Draws) -> Result<Option<u32>, Failure> {
        let slots = kind.round_up(self.header.plan.len.pow(2));
        self.first_level(kind, draws, slots);
        let mut at = 0;
        while at < self.places.len() {
            self.fingerprints[at] = self.places[at] as u64;
            at += 1;
        }
        Ok(if ok!(self.slots_differ()) { Some(slots) } else { None })
    }

    /// One attempt at two levels. Returns the number of slots.
    #[inline]
    const fn two_levels(
        &mut self,
        kind: Kind,
        draws: Draws,
        squeezed: bool,
    ) -> Result<Option<u32>, Failure> {
        let keys = self.header.plan.len;
        let buckets = kind.round_up(if squeezed { keys.div_ceil(2) } else { keys });
        self.header.plan.bucket_width = UNIVERSAL_DESCRIPTOR as u8;
        self.header.buckets = self.out.reserve(buckets as usize * UNIVERSAL_DESCRIPTOR);
        let mut functions = self.first_level(kind, draws, buckets);
        if !matches!(ok!(self.group(buckets, u64::MAX)), Draw::Good) {
            return Ok(None);
        }
        let (mut bucket, mut slots) = (0, 0);
        while bucket < buckets as usize {
            let (start, end) = (self.starts[bucket] as usize, self.starts[bucket + 1] as usize);
            let Some(function) = self.second_level(&mut functions, start, end, squeezed) else {
                return Ok(None);
            };
            // An empty bucket has no slots of its own, and sends its misses to the first.
            let first_slot = if start == end { 0 } else { slots };
            let descriptor = first_slot as u64 | (function as u64) << 32;
            self.out.set(self.header.buckets, UNIVERSAL_DESCRIPTOR as u8, bucket, descriptor);
            let mut at = start;
            while at < end {
                self.places[self.members[at] as usize] += first_slot;
                at += 1;
            }
            slots += if start == end { 0 } else { functions.sizes[function] };
            bucket += 1;
        }
        Ok(Some(slots))
    }

    /// Draws function 0, and sets `places` to its values.
    #[inline]
    const fn first_level(&mut self, kind: Kind, draws: Draws, size: u32) -> Functions {
        self.out.bytes(self.keys.foldings);
        let (start, sizes) = (self.out.len, [0; MAX_FUNCTIONS]);
        let mut functions = Functions { kind, draws, start, sizes, len: 0 };
        self.draw(&mut functions, size);
        let record = self.out.get_mut(functions.record(0));
        let mut at = 0;
        while at < self.places.len() {
            self.places[at] = kind.slot(record, self.fingerprints[at]);
            at += 1;
        }
        functions
    }

    /// Finds a function that parts the keys in `members[start..end]`, and sets their `places`.
    #[inline]
    const fn second_level(
        &mut self,
        functions: &mut Functions,
        start: usize,
        end: usize,
        squeezed: bool,
    ) -> Option<usize> {
        let keys = if start == end { 1 } else { (end - start) as u32 };
        let mut wanted = if squeezed { rung(keys) } else { keys * keys };
        loop {
            let size = functions.kind.round_up(wanted);
            let (mut function, mut tried) = (1, 0);
            while tried < DRAWS_PER_SIZE || wanted >= keys * keys {
                if function == MAX_FUNCTIONS {
                    return None;
                } else if function == functions.len {
                    self.draw(functions, size);
                }
                if functions.sizes[function] == size {
                    self.effort.second_level_draws += (keys > 1) as u64;
                    if self.parts(functions, function, start, end) {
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
    const fn parts(
        &mut self,
        functions: &Functions,
        function: usize,
        start: usize,
        end: usize,
    ) -> bool {
        let record = self.out.get_mut(functions.record(function));
        let mut later = start;
        while later < end {
            let key = self.members[later] as usize;
            self.places[key] = functions.kind.slot(record, self.fingerprints[key]);
            let mut earlier = start;
            while earlier < later {
                if self.places[self.members[earlier] as usize] == self.places[key] {
                    return false;
                }
                earlier += 1;
            }
            later += 1;
        }
        true
    }

    #[inline]
    const fn draw(&mut self, functions: &mut Functions, size: u32) {
        let record = self.out.reserve(functions.kind.record_bytes());
        functions.kind.draw(&mut functions.draws, size, self.out.get_mut(record));
        functions.sizes[functions.len] = size;
        functions.len += 1;
    }
}

impl Functions {
    #[inline]
    const fn record(&self, function: usize) -> Section {
        let len = self.kind.record_bytes();
        Section { start: (self.start + function * len) as u32, len: len as u32 }
    }
}

/// The least of 1, 2, 3, 4, 6, 8, 12, 16, … that is at least `size`. Few sizes need few functions.
#[inline]
const fn rung(size: u32) -> u32 {
    let power = size.next_power_of_two();
    if power / 4 * 3 >= size { power / 4 * 3 } else { power }
}
