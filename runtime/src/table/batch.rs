//! Looking many texts up together, so that their cache misses overlap.
//!
//! One lookup waits for its descriptor and then for its row, and a wrong guess at a branch throws
//! away the lookups behind it. Here a batch goes through three steps: hashing, descending and
//! comparing. Each asks for what the next will load, and none branches on what it has loaded.

use super::contents::Contents;
use super::found::Found;
use super::method::Filtered;
use super::method::filtered::{BUCKET_BYTES, place};
use super::store::Rows;
use crate::WIDE;
use crate::hash::block::{self, Block, Case, Loader, MAX_SHORT};
use crate::hint::{prefetch, select};

/// The number of keys in a batch. Tuned on the `many` benchmark; a microcontroller has no cache
/// misses to overlap, and little stack.
pub const BATCH: usize = if WIDE { 128 } else { 4 };
/// How many keys descending runs behind hashing. It spaces out the requests for memory, of which
/// the processor drops some if they come in a burst.
const LAG: usize = BATCH / 8;

/// A table whose lookups are worth staging: one of text, behind a filter.
pub(crate) struct Staged<'a> {
    pub(super) table: &'a Contents<'a>,
    pub(super) method: &'a Filtered,
    pub(super) rows: &'a Rows,
}

impl Staged<'_> {
    /// Looks up the next batch of `keys`, and returns its size. Each gets its entry or a number
    /// past all entries. A key with no `text` goes to `find`, and `values` are only prefetched.
    #[inline(always)]
    pub(crate) fn find<T, V>(
        &self,
        keys: impl Iterator<Item = T>,
        text: impl Fn(&T) -> Option<&[u8]>,
        find: impl Fn(&T) -> Found,
        values: &[V],
        entries: &mut [u32; BATCH],
    ) -> usize {
        let Self { table, method, rows } = *self;
        let (fold, width) = (table.fold.is_on(), rows.column.width);
        let (mut blocks, mut fingerprints) = ([Block::default(); BATCH], [0; BATCH]);
        // The keys that no row holds, each after its place in the batch.
        let (mut others, mut other_count) = ([const { None }; BATCH], 0);
        let (mut candidates, mut len) = ([0; BATCH], 0);
        for (at, key) in (0..BATCH).zip(keys) {
            fingerprints[at] = match text(&key) {
                Some(text) if text.len() <= MAX_SHORT && text.len() < width as usize => {
                    blocks[at] = Loader::FromFour.load(text).marked(text.len(), width);
                    blocks[at].fingerprint(width, method.seed, Case::new(fold, method.blur))
                }
                text => {
                    let long = text.filter(|text| text.len() <= table.longest as usize);
                    let fingerprint = block::long_fingerprint(
                        long.unwrap_or(&[]),
                        table.longest,
                        method.seed,
                        fold,
                    );
                    others[other_count % BATCH] = Some((at, key));
                    other_count += 1;
                    fingerprint
                }
            };
            prefetch(&table.data.0, BUCKET_BYTES * place(fingerprints[at], method.shift).0);
            if let Some(behind) = at.checked_sub(LAG) {
                candidates[behind] = self.descend_ahead(fingerprints[behind], values);
            }
            len = at + 1;
        }
        for at in len.saturating_sub(LAG)..len {
            candidates[at] = self.descend_ahead(fingerprints[at], values);
        }
        for at in 0..len {
            let found = rows.confirm(table.data, candidates[at] as usize, blocks[at], fold);
            entries[at] = entry_or_past(Found::or_miss(found));
        }
        for (at, key) in others.iter().map_while(Option::as_ref) {
            let candidate = candidates[at % BATCH] as usize;
            entries[at % BATCH] = entry_or_past(match text(key) {
                Some(text) if width < 16 || text.len() > table.longest as usize => Found::MISS,
                Some(text) => Found::or_miss(rows.confirm_long::<false>(
                    table.data,
                    candidate,
                    text,
                    table.longest,
                    fold,
                )),
                None => find(key),
            });
        }
        len
    }

    /// The entry for a fingerprint, with its row and its value on their way.
    #[inline(always)]
    fn descend_ahead<V>(&self, fingerprint: u64, values: &[V]) -> u32 {
        let Self { table, method, rows } = *self;
        let entry = method.descend::<false>(table, fingerprint).unwrap_or(0);
        prefetch(&table.data.0, rows.start(entry, rows.column.width));
        prefetch(values, entry);
        entry as u32
    }
}

/// The entry of a hit, or a number past all entries.
#[inline(always)]
pub(crate) fn entry_or_past(found: Found) -> u32 {
    select(found.is_hit(), found.entry as u32, u32::MAX)
}
