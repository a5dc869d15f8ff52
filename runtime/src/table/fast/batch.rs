//! Looking many keys up together, so that their cache misses overlap.
//!
//! In a large table, a lookup waits for its bucket and then for its row, and a mispredicted branch
//! throws away the lookups behind it. So a batch of text goes through three steps: hashing, finding
//! the entries, and comparing. Each step prefetches what the next will load, and none branches on
//! what it has loaded.

use super::filtered::{BUCKET_BYTES, Filtered, filter_bit};
use super::rows::Rows;
use crate::IS_64_BIT;
use crate::hash::block::{self, Block, CaseMode, Loader, MAX_SHORT};
use crate::hint::{prefetch, select};
use crate::key::Query;
use crate::table::{BRANCHLESS, Found, Method, Table};

/// The number of keys in a batch. Tuned on the `many` benchmark; a microcontroller has no cache
/// misses to overlap, and little stack.
pub const BATCH: usize = if usize::BITS == 64 { 128 } else { 4 };
/// How many keys the second step runs behind the first. It spaces out the prefetches, of which the
/// processor drops some if they come in a burst.
const LAG: usize = BATCH / 8;

impl Table<'_> {
    /// Looks up the next batch of `keys`, and returns its size. Each gets its entry, or a number
    /// past all entries. `prefetch_value` is told each entry that is likely to be found.
    #[inline]
    pub fn find_batch<K>(
        &self,
        keys: impl Iterator<Item: Query<K>>,
        prefetch_value: impl Fn(usize),
        entries: &mut [u32; BATCH],
    ) -> usize {
        if let (Method::FilteredText(filtered, rows), true) = (&self.method, IS_64_BIT && LAG > 0) {
            return find_in_steps(self, (filtered, rows), keys, prefetch_value, entries);
        }
        // Other tables are small, or take so few instructions that lookups overlap as they are.
        let mut len = 0;
        for (entry, key) in entries.iter_mut().zip(keys) {
            *entry = entry_or_max(self.find::<K, BRANCHLESS>(&key));
            len += 1;
        }
        len
    }
}

#[inline(always)]
#[expect(clippy::indexing_slicing, reason = "every index is below `BATCH`, the arrays' length")]
fn find_in_steps<K>(
    table: &Table,
    (filtered, rows): (&Filtered, &Rows),
    keys: impl Iterator<Item: Query<K>>,
    prefetch_value: impl Fn(usize),
    entries: &mut [u32; BATCH],
) -> usize {
    let (fold, longest) = (table.fold.is_on(), table.longest);
    let (width, seed, shift) = (rows.width, filtered.seed, filtered.bucket_shift);
    // The entry for a fingerprint, with its row and its value on their way into the cache.
    let candidate = |fingerprint| {
        let entry = filtered.entry::<BRANCHLESS>(table, fingerprint).unwrap_or(0);
        prefetch(&table.data.0, rows.start_of(entry));
        prefetch_value(entry);
        entry as u32
    };
    let (mut blocks, mut fingerprints) = ([Block::default(); BATCH], [0; BATCH]);
    // The keys that fit no row, each after its place in the batch.
    let (mut others, mut other_count) = ([const { None }; BATCH], 0);
    let (mut candidates, mut len) = ([0; BATCH], 0);
    for (at, key) in (0..BATCH).zip(keys) {
        fingerprints[at] = match key.probe().text() {
            Some(text) if text.len() <= MAX_SHORT && text.len() < width as usize => {
                blocks[at] = Loader::FromFour.load(text).with_length(text.len(), width);
                blocks[at].fingerprint(width, seed, CaseMode::new(fold, filtered.ignores_bit_5))
            }
            text => {
                let long = text.filter(|text| text.len() <= longest as usize);
                let fingerprint = block::long_fingerprint(long.unwrap_or(&[]), longest, seed, fold);
                others[other_count % BATCH] = Some((at, key));
                other_count += 1;
                fingerprint
            }
        };
        prefetch(&table.data.0, BUCKET_BYTES * filter_bit(fingerprints[at], shift).0);
        if let Some(behind) = at.checked_sub(LAG) {
            candidates[behind] = candidate(fingerprints[behind]);
        }
        len = at + 1;
    }
    for at in len.saturating_sub(LAG)..len {
        candidates[at] = candidate(fingerprints[at]);
    }
    for at in 0..len {
        entries[at] = entry_or_max(rows.compare(table, candidates[at] as usize, blocks[at], fold));
    }
    for (at, key) in others.iter().map_while(Option::as_ref) {
        let candidate = candidates[at % BATCH] as usize;
        entries[at % BATCH] = entry_or_max(match key.probe().text() {
            Some(text) if text.len() > longest as usize => Found::MISS,
            Some(text) => rows.compare_long::<BRANCHLESS>(table, candidate, text, fold),
            None => table.find::<K, BRANCHLESS>(key),
        });
    }
    len
}

#[inline(always)]
fn entry_or_max(found: Found) -> u32 {
    select(found.is_hit(), found.entry as u32, u32::MAX)
}
