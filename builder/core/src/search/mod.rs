//! The first level: sorting keys into buckets, and checking that the buckets are even enough.

mod interleave;

pub use interleave::Descriptors;

use crate::{Failure, Input};

/// How far back a key is compared within an overfull bucket, where comparing every pair could take
/// quadratic time. It is enough to notice that the cause is one key repeated.
const MAX_COMPARISONS: usize = 32;

/// The search for a slot for each key. A field that is "by position" has an element for each key,
/// in the order that the keys were given.
pub struct Search<'a> {
    /// By position: the key's fingerprint.
    pub(crate) fingerprints: &'a mut [u64],
    /// By position: the key's bucket, and later its slot.
    pub(crate) places: &'a mut [u32],
    /// By position: the 32 bits that stand for the key under the `sampled` method.
    pub(crate) samples: &'a mut [u32],
    /// By bucket: where it starts in `members`.
    pub(crate) starts: &'a mut [u32],
    /// Positions, bucket by bucket.
    pub(crate) members: &'a mut [u32],
    /// Their fingerprints, in the same order, so that a large table is searched within the cache.
    pub(crate) grouped: &'a mut [u64],
    /// A bit for each slot that is still free.
    free: &'a mut [u64],
    /// The number of buckets in the last draw of two levels, or 0.
    buckets: usize,
    pub(crate) effort: Effort,
}

/// The functions that were drawn or tried.
#[derive(Clone, Copy, Debug)]
pub struct Effort {
    /// At the first level, over all attempts.
    pub first_level_draws: u64,
    /// For the buckets of two keys or more, in the attempt that succeeded.
    pub second_level_draws: u64,
}

impl<'a> Search<'a> {
    #[inline]
    pub(crate) const fn words(keys: usize) -> usize {
        2 * keys + keys / 64 + interleave::SPARE_WORDS
    }

    /// There are at most 2n + 2 buckets.
    #[inline]
    pub(crate) const fn numbers(keys: usize) -> usize {
        5 * keys + 3
    }

    #[inline]
    pub(crate) const fn new(len: usize, words: &'a mut [u64], numbers: &'a mut [u32]) -> Self {
        let (fingerprints, words) = words.split_at_mut(len);
        let (grouped, free) = words.split_at_mut(len);
        let (places, numbers) = numbers.split_at_mut(len);
        let (samples, numbers) = numbers.split_at_mut(len);
        let (members, starts) = numbers.split_at_mut(len);
        let effort = Effort { first_level_draws: 0, second_level_draws: 0 };
        Self { fingerprints, places, samples, starts, members, grouped, free, buckets: 0, effort }
    }

    /// Starts an attempt. The caller fills in each key's fingerprint, by position.
    #[inline]
    pub const fn draw(&mut self) -> &mut [u64] {
        self.effort.first_level_draws += 1;
        (self.effort.second_level_draws, self.buckets) = (0, 0);
        self.fingerprints
    }

    /// By position: each key's fingerprint in the last attempt.
    #[inline]
    pub const fn fingerprints(&self) -> &[u64] {
        self.fingerprints
    }

    /// By position: each key's slot, once an attempt has succeeded.
    #[inline]
    pub const fn slots(&self) -> &[u32] {
        self.places
    }

    /// Where each bucket starts among the keys, and where the last ends, if there are two levels.
    #[inline]
    pub const fn bucket_bounds(&self) -> &[u32] {
        self.starts.split_at(self.buckets + 1).0
    }

    /// What the search has cost.
    #[inline]
    pub const fn effort(&self) -> Effort {
        self.effort
    }

    /// Groups the keys by the bucket in `places`, and says whether a second level can follow. That
    /// will see the bits of each fingerprint that `mask` keeps.
    #[inline]
    pub(crate) const fn group(
        &mut self,
        input: &Input<'_>,
        buckets: u32,
        mask: u64,
    ) -> Result<bool, Failure> {
        let (n, m) = (input.len as u64, buckets as u64);
        self.buckets = buckets as usize;
        // Twice the expected sum of squares, n + n(n-1)/m, so at least half of all draws pass.
        let balanced = self.sort(self.buckets) <= 2 * n + 2 * n * (n - 1) / m;
        let reach = if balanced { usize::MAX } else { MAX_COMPARISONS };
        Ok(!ok!(self.has_collision(input, self.buckets, mask, reach)) && balanced)
    }

    /// For a table of one level, where the fingerprints are slots: whether they all differ.
    #[inline]
    pub(crate) const fn slots_differ(&mut self, input: &Input<'_>) -> Result<bool, Failure> {
        self.gather_equals();
        let differ = !ok!(self.has_collision(input, input.len, u64::MAX, usize::MAX));
        self.reduce_fingerprints(u64::MAX);
        Ok(differ)
    }

    /// Sorts the keys into one bucket for each, so that equal fingerprints share theirs.
    #[inline]
    pub(crate) const fn gather_equals(&mut self) {
        let len = self.places.len();
        self.reduce_fingerprints(len as u64);
        self.sort(len);
    }

    #[inline]
    const fn reduce_fingerprints(&mut self, modulus: u64) {
        let (len, mut at) = (self.places.len(), 0);
        while at < len {
            self.places[at] = (self.fingerprints[at] % modulus) as u32;
            at += 1;
        }
    }

    /// A counting sort into `starts`, `members` and `grouped`. Returns the sum of the squared
    /// bucket sizes.
    #[inline]
    const fn sort(&mut self, buckets: usize) -> u64 {
        let len = self.places.len();
        let mut at = 0;
        while at <= buckets {
            self.starts[at] = 0;
            at += 1;
        }
        at = 0;
        while at < len {
            self.starts[self.places[at] as usize] += 1;
            at += 1;
        }
        let (mut squares, mut end) = (0, 0);
        at = 0;
        while at <= buckets {
            let size = self.starts[at];
            (squares, end) = (squares + size as u64 * size as u64, end + size);
            self.starts[at] = end;
            at += 1;
        }
        // Each bucket is filled from its end. Afterwards `starts` has its start, and its members
        // are in the order given.
        at = len;
        while at > 0 {
            at -= 1;
            let start = &mut self.starts[self.places[at] as usize];
            *start -= 1;
            self.members[*start as usize] = at as u32;
            self.grouped[*start as usize] = self.fingerprints[at];
        }
        squares
    }

    /// Whether the fingerprints of two keys in one bucket agree under `mask`, so that no function
    /// could separate them. Equal keys always do, and are a failure.
    #[inline]
    const fn has_collision(
        &self,
        input: &Input<'_>,
        buckets: usize,
        mask: u64,
        reach: usize,
    ) -> Result<bool, Failure> {
        let mut bucket = 0;
        while bucket < buckets {
            let (start, end) = (self.starts[bucket] as usize, self.starts[bucket + 1] as usize);
            let mut later = start + 1;
            while later < end {
                let mut earlier = if later - start > reach { later - reach } else { start };
                while earlier < later {
                    if (self.grouped[earlier] ^ self.grouped[later]) & mask == 0 {
                        ok!(input
                            .differ(self.members[earlier] as usize, self.members[later] as usize));
                        return Ok(true);
                    }
                    earlier += 1;
                }
                later += 1;
            }
            bucket += 1;
        }
        Ok(false)
    }
}
