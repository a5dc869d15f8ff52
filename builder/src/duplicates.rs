//! Listing every duplicate, once the construction has met one.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use perfect_map_builder_core::Keys;
use perfect_map_runtime::hash::fold::Fold;

/// For each key that repeats an earlier one, in order: where it first stood, and where it stands.
pub(crate) fn list(keys: Keys<'_>, fold: Fold) -> Vec<(usize, usize)> {
    let mut firsts = BTreeMap::new();
    let repeat = |position| {
        let mut folded = keys.folded(position, fold);
        let key: Vec<u8> = core::iter::from_fn(|| folded.next_byte()).collect();
        let first = *firsts.entry(key).or_insert(position);
        (first != position).then_some((first, position))
    };
    (0..keys.ends.len()).filter_map(repeat).collect()
}
