//! The first level: sorting keys into buckets, and judging the draw.

use super::{Construction, Failure};

/// What a first-level draw came to.
pub(super) enum Draw {
    Good,
    /// The buckets are too uneven.
    Lopsided,
    /// No second-level function could part the distinct keys at these positions.
    Clash(usize, usize),
}

/// How far back a key is compared within a lopsided bucket, where comparing every pair could take
/// quadratic time. It is enough to notice that the cause is one key repeated.
const LOPSIDED_REACH: usize = 32;

impl Construction<'_> {
    /// Groups the keys by the bucket in `places`. The second level will see the bits of each
    /// fingerprint that `mask` keeps.
    #[inline]
    pub(super) const fn group(&mut self, buckets: u32, mask: u64) -> Result<Draw, Failure> {
        let (n, m) = (self.header.plan.len as u64, buckets as u64);
        let squares = self.sort(buckets as usize);
        // Twice the expected sum of squares, n + n(n-1)/m, so at least half of all draws pass.
        let balanced = squares <= 2 * n + 2 * n * (n - 1) / m;
        let reach = if balanced { usize::MAX } else { LOPSIDED_REACH };
        Ok(match ok!(self.find_clash(buckets as usize, mask, reach)) {
            Some((first, second)) => Draw::Clash(first, second),
            None if balanced => Draw::Good,
            None => Draw::Lopsided,
        })
    }

    /// For a table of one level, where `fingerprints` are slots: whether they all differ. If so,
    /// they become the `places`.
    #[inline]
    pub(super) const fn slots_differ(&mut self) -> Result<bool, Failure> {
        let len = self.places.len();
        self.reduce_fingerprints(len as u64);
        self.sort(len);
        let clash = ok!(self.find_clash(len, u64::MAX, usize::MAX));
        self.reduce_fingerprints(u64::MAX);
        Ok(clash.is_none())
    }

    #[inline]
    const fn reduce_fingerprints(&mut self, modulus: u64) {
        let mut at = 0;
        while at < self.places.len() {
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
        // Filling each bucket from its end leaves its start behind, and its members in order.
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

    /// Two keys of one bucket whose fingerprints agree under `mask`. Equal keys always do.
    #[inline]
    const fn find_clash(
        &self,
        buckets: usize,
        mask: u64,
        reach: usize,
    ) -> Result<Option<(usize, usize)>, Failure> {
        let mut bucket = 0;
        while bucket < buckets {
            let (start, end) = (self.starts[bucket] as usize, self.starts[bucket + 1] as usize);
            let mut later = start + 1;
            while later < end {
                let mut earlier = if later - start > reach { later - reach } else { start };
                while earlier < later {
                    if (self.grouped[earlier] ^ self.grouped[later]) & mask == 0 {
                        return self
                            .clash(self.members[earlier] as usize, self.members[later] as usize);
                    }
                    earlier += 1;
                }
                later += 1;
            }
            bucket += 1;
        }
        Ok(None)
    }

    #[inline]
    const fn clash(&self, first: usize, second: usize) -> Result<Option<(usize, usize)>, Failure> {
        let fold = self.options.fold;
        match self.keys.folded(first, fold).equals(self.keys.folded(second, fold)) {
            true => Err(Failure::Duplicate(first, second)),
            false => Ok(Some((first, second))),
        }
    }
}
