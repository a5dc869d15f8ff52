//! FKS with the slack squeezed out: exactly as many slots as keys.
//!
//! A bucket holds about three keys. Its table starts with as many slots as keys, and grows by one
//! whenever a bounded number of seeds has failed. That leaves a few holes, which are lent to the
//! buckets of one key: those fit anywhere.

use super::group::Draw;
use super::{ATTEMPTS, Construction, Failure};
use crate::table::Method;
use crate::table::levels::{Descriptor, Line, Spread, place};

/// The most keys for which two-byte descriptors are tried. Their 32 seeds and 7 slots cannot place
/// the largest buckets, so the chance that a draw has none falls with the number of keys.
pub(super) const MAX_SMALL_KEYS: usize = 96;
/// The attempts with four-byte descriptors, where one nearly always succeeds.
const WIDE_ATTEMPTS: usize = 8;
/// The seeds that are tried before a table grows. About six are needed for each key.
const SEEDS_PER_SIZE: u32 = 512;
/// How many slots the tables may lag behind the keys. The lag is what absorbs holes; beyond it,
/// slots are left free for the buckets of one key, whose offsets must stay near the slot line.
const MAX_LAG: u32 = 256;
const FREE: u32 = u32::MAX;

/// The fewest buckets that four-byte descriptors get. Three and a half keys a bucket take twice the
/// search of three, and save 0.2 bytes a key.
#[inline]
pub const fn fewest_buckets(keys: u32) -> u32 {
    (2 * keys).div_ceil(7)
}

impl Construction<'_> {
    /// Gives each key a slot of its own in `places`, and appends at least `buckets` descriptors of
    /// `width` bytes.
    #[inline]
    pub const fn squeeze(&mut self, buckets: u32, width: u8) -> Result<(), Failure> {
        let buckets = self.plan_buckets(buckets, width);
        let mut attempt = 0;
        while attempt < if width == 2 { ATTEMPTS } else { WIDE_ATTEMPTS } {
            // The hashes multiply by the seed, which must be odd to lose no bit.
            self.fingerprint(self.options.seeds[attempt] | 1);
            let mut at = 0;
            while at < self.places.len() {
                self.places[at] = self.header.plan.spread.bucket(self.fingerprints[at]);
                at += 1;
            }
            match ok!(self.group(buckets, u32::MAX as u64)) {
                Draw::Good if self.place_tables(buckets).is_some() => return Ok(()),
                Draw::Clash(first, second) => self.lengthen_prefix(first, second),
                _ => {}
            }
            attempt += 1;
        }
        Err(Failure::Exhausted)
    }

    /// Rounds the number of buckets up to one that a lookup can reach, and makes room for their
    /// descriptors.
    #[inline]
    const fn plan_buckets(&mut self, buckets: u32, width: u8) -> u32 {
        let plan = &mut self.header.plan;
        plan.spread = Spread::over(buckets);
        plan.bucket_width = width;
        let buckets = plan.spread.buckets();
        if plan.len > Descriptor::limits(width).0 {
            plan.slot_line = Line::for_slots((plan.len as u64 * 256 / buckets as u64) as u32);
        }
        self.header.buckets = self.out.reserve(buckets as usize * width as usize);
        buckets
    }

    /// Makes [`Method::Small`] hash enough of two keys to tell them apart.
    #[inline]
    const fn lengthen_prefix(&mut self, first: usize, second: usize) {
        let plan = &mut self.header.plan;
        if matches!(plan.method, Method::Small)
            && !plan.is_of_words()
            && self.keys.len_of(first) == self.keys.len_of(second)
        {
            let mut first = self.keys.folded(first, plan.fold);
            let mut second = self.keys.folded(second, plan.fold);
            let mut needed = 1;
            while matches!((first.next_byte(), second.next_byte()), (Some(a), Some(b)) if a == b) {
                needed += 1;
            }
            if needed > plan.prefix {
                plan.prefix = needed;
            }
        }
    }

    /// Lays the buckets' tables end to end, and then gives the free slots to the single keys.
    #[inline]
    const fn place_tables(&mut self, buckets: u32) -> Option<()> {
        let last = self.header.plan.len - 1;
        let mut at = 0;
        while at < self.positions.len() {
            self.positions[at] = FREE;
            at += 1;
        }
        let (mut bucket, mut cursor) = (0, 0);
        while bucket < buckets {
            let start = self.starts[bucket as usize];
            if start > cursor + MAX_LAG {
                cursor = start - MAX_LAG;
            }
            cursor += match self.starts[bucket as usize + 1] - start {
                // A miss must still lead to some slot.
                0 => some!(self.place(bucket, if cursor < last { cursor } else { last }, 0)),
                1 => 0,
                keys => some!(self.place(bucket, cursor, keys)),
            };
            bucket += 1;
        }
        (bucket, cursor) = (0, 0);
        while bucket < buckets {
            if self.starts[bucket as usize + 1] - self.starts[bucket as usize] == 1 {
                while self.positions[cursor as usize] != FREE {
                    cursor += 1;
                }
                some!(self.place(bucket, cursor, 1));
            }
            bucket += 1;
        }
        Some(())
    }

    /// Finds the smallest table from `first_slot` on that parts a bucket's keys, and returns its
    /// size.
    #[inline]
    const fn place(&mut self, bucket: u32, first_slot: u32, keys: u32) -> Option<u32> {
        let plan = &self.header.plan;
        let width = plan.bucket_width;
        let (offsets, sizes, seeds) = Descriptor::limits(width);
        let seeds = if seeds < SEEDS_PER_SIZE { seeds } else { SEEDS_PER_SIZE };
        let offset = first_slot.wrapping_sub(plan.slot_line.at(bucket));
        let start = self.starts[bucket as usize] as usize;
        let mut size = keys;
        while offset < offsets && size < sizes && first_slot + size <= plan.len {
            let mut descriptor = Descriptor::new(width, offset, size, 0).bits;
            let mut seed = 0;
            while seed < seeds {
                self.effort.second_level_draws += (keys > 1) as u64;
                let (mut taken, mut at, end) = (0u32, start, start + keys as usize);
                while at < end {
                    let place = place(self.grouped[at] as u32, descriptor, size);
                    if taken >> place & 1 == 1 {
                        break;
                    }
                    (taken, at) = (taken | 1 << place, at + 1);
                }
                if at == end {
                    self.claim_slots(
                        start,
                        end,
                        first_slot,
                        Descriptor { bits: descriptor, width },
                    );
                    self.out.set(self.header.buckets, width, bucket as usize, descriptor as u64);
                    return Some(size);
                }
                (seed, descriptor) = (seed + 1, descriptor + offsets);
            }
            size += 1;
        }
        None
    }

    #[inline]
    const fn claim_slots(
        &mut self,
        mut at: usize,
        end: usize,
        first_slot: u32,
        descriptor: Descriptor,
    ) {
        while at < end {
            let (position, slot) =
                (self.members[at], first_slot + descriptor.place(self.grouped[at]));
            (self.places[position as usize], self.positions[slot as usize]) = (slot, position);
            at += 1;
        }
    }
}
