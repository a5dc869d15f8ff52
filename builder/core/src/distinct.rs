//! Merging equal constant keys, for a `perfect_match!` in which a key stands in several arms.
//!
//! Only the compiler knows the values of such keys, so only it can tell which are equal.

use crate::constant::{Encoded, Outcome};
use crate::{Failure, Keys};
use perfect_map_runtime::bytes::copy;
use perfect_map_runtime::hash::fold::Fold;

/// `LEN` keys of `POOL` bytes, without the repeats that are allowed.
pub struct Distinct<const LEN: usize, const POOL: usize> {
    /// The keys that are kept, of which there are `len`.
    kept: Encoded<LEN, POOL>,
    len: usize,
    /// For each key that is kept, its position among all.
    positions: [usize; LEN],
    /// For each of all keys, its entry in the table of those that are kept.
    pub entries: [usize; LEN],
}

impl<const LEN: usize, const POOL: usize> Distinct<LEN, POOL> {
    /// Merges the repeats in `all`. The key at position `p` may stand again at `repeatable_from[p]`
    /// or later. Any other repeat is kept, for the construction to report as a duplicate.
    #[inline]
    pub const fn new(all: &Encoded<LEN, POOL>, fold: Fold, repeatable_from: &[usize; LEN]) -> Self {
        let kept = Encoded { shape: all.shape, texts: all.texts, pool: [0; POOL], ends: [0; LEN] };
        let mut this = Self { kept, len: 0, positions: [0; LEN], entries: [0; LEN] };
        let (keys, mut position) = (all.keys(), 0);
        // A hash table with chaining. Each chain has the latest position first, and ends at `LEN`.
        let (mut heads, mut next) = ([LEN; LEN], [LEN; LEN]);
        while position < LEN {
            let chain = hash(keys.get(position), fold) % LEN;
            let mut previous = heads[chain];
            (next[position], heads[chain]) = (previous, position);
            while previous < LEN && !keys.are_equal(previous, position, fold) {
                previous = next[previous];
            }
            this.entries[position] = match previous < LEN && position >= repeatable_from[previous] {
                true => this.entries[previous],
                false => this.keep(keys.get(position), position),
            };
            position += 1;
        }
        this
    }

    /// Appends a key, and returns its entry.
    const fn keep(&mut self, key: &[u8], position: usize) -> usize {
        let (entry, start) = (self.len, self.pool_len());
        copy(key, &mut self.kept.pool, start);
        (self.kept.ends[entry], self.positions[entry]) = ((start + key.len()) as u32, position);
        self.len += 1;
        entry
    }

    const fn pool_len(&self) -> usize {
        if self.len == 0 { 0 } else { self.kept.ends[self.len - 1] as usize }
    }

    /// The keys that are kept.
    #[inline]
    pub const fn keys(&self) -> Keys<'_> {
        let pool = self.kept.pool.split_at(self.pool_len()).0;
        Keys { pool, ends: self.kept.ends.split_at(self.len).0, ..self.kept.keys() }
    }

    /// The `outcome` of building a table of the kept keys, with any culprit's position among all.
    #[inline]
    pub const fn with_written_positions(&self, outcome: Outcome) -> Outcome {
        Outcome(match outcome.0 {
            Err(Failure::Duplicate(first, second)) => {
                Err(Failure::Duplicate(self.positions[first], self.positions[second]))
            }
            Err(Failure::KeyTooLong(long)) => Err(Failure::KeyTooLong(self.positions[long])),
            other => other,
        })
    }
}

/// FNV-1a. Under case folding it leaves out the bit that tells the cases of an ASCII letter apart.
#[inline]
const fn hash(mut key: &[u8], fold: Fold) -> usize {
    let (mut hash, case_bit) = (0x811c_9dc5_u64, if fold.is_on() { 0x20 } else { 0 });
    while let [byte, rest @ ..] = key {
        // Unlike a call of `wrapping_mul`, plain arithmetic is one step of const evaluation.
        (hash, key) = (((hash ^ (*byte | case_bit) as u64) * 0x0100_0193) & 0xffff_ffff, rest);
    }
    (hash ^ hash >> 16) as usize
}
